"""The Mullineux map as a chain of regularisations of λ′, after Fayers.

Matthew Fayers, "Crystals, regularisation and the Mullineux map", arXiv:2105.06302. The notation
and the order of steps may differ from his. The regularisations are Diego Millan Berdasco's:
"Generalised regularisation maps on partitions", arXiv:2105.05550.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import count

from explorer.core._arguments import require_box
from explorer.core._eager import checked_at_call
from explorer.core.integer_partitions import BetaSet, Box, Partition, RimHook, divisible_hooks
from explorer.core.integer_partitions.partition import Parts, as_regular, require_modulus
from explorer.core.mullineux_map.common_steps import Conjugation, Start
from explorer.core.work import spend


@dataclass(frozen=True, slots=True)
class Ladder:
    """All the places on a ladder from the bottom up, with those that boxes leave and enter."""

    places: tuple[Box, ...]
    vacated: tuple[Box, ...]
    filled: tuple[Box, ...]


@dataclass(frozen=True, slots=True)
class Regularisation:
    """`after` is the most dominant partition with as many boxes on each ladder as `before`.

    A hook of size et and arm a has slope (a + 1)/t. `hooks` are those of `before` with this
    step's slope; `after` has none.
    """

    before: Partition
    after: Partition
    e: int
    slope: Fraction
    hooks: tuple[RimHook, ...]

    @property
    def columns_right(self) -> int:
        """How far right each place on a ladder is from the one below: Y, for the slope Y/b."""
        return self.slope.numerator

    @property
    def rows_up(self) -> int:
        """How far above the one below it is: eb − Y."""
        return self.e * self.slope.denominator - self.slope.numerator

    def ladder_through(self, box: Box) -> tuple[Box, ...]:
        """The places on the ladder of a box, from the bottom up."""
        (row, column), up, right = require_box(box), self.rows_up, self.columns_right
        rungs = range(-((column - 1) // right), (row - 1) // up + 1)
        return tuple((row - rung * up, column + rung * right) for rung in rungs)

    def ladders(self) -> list[Ladder]:
        """The ladders on which a box moves."""
        old, new = set(self.before.boxes()), set(self.after.boxes())
        vacated, filled = old - new, new - old
        return [
            Ladder(
                places,
                tuple(box for box in places if box in vacated),
                tuple(box for box in places if box in filled),
            )
            for places in sorted({self.ladder_through(box) for box in vacated})
        ]


FayersStep = Start | Conjugation | Regularisation


def _hooks(partition: Partition, e: int) -> list[RimHook]:
    hooks = list(divisible_hooks(partition, e))
    spend(10 + len(partition) + partition.part(1) + 2 * len(hooks))
    return hooks


def _with_slope(hooks: list[RimHook], e: int, slope: Fraction) -> tuple[RimHook, ...]:
    rise, run = slope.numerator, e * slope.denominator
    return tuple(hook for hook in hooks if (hook.arm + 1) * run == hook.size * rise)


def _undo_hook(partition: Partition, hook: RimHook) -> Partition:
    """Move beads on an abacus with as many runners as the hook is long, keeping ladder counts."""
    n, beta = hook.size, BetaSet(partition)
    spend(20 + n // 4 + len(partition))
    floor = beta.first_gap - n
    beads = set(beta.beads(floor))
    open_runners = {spot % n for spot in range(hook.gap, hook.bead) if spot not in beads}
    rising = sorted(bead for bead in beads if bead >= hook.bead and bead % n in open_runners)
    gaps = (t for t in count(hook.bead) if t not in beads and t % n not in open_runners)
    moved: set[int] = set()
    for k, (bead, gap) in enumerate(zip(rising, gaps, strict=False), 1):
        moved ^= {bead, bead - n}
        moved ^= {gap - n, gap}
        if k < len(rising) and gap < rising[k]:
            break
    return BetaSet.from_beads(beads ^ moved, floor).partition


@checked_at_call
def fayers_steps(partition: Parts, e: int) -> Iterator[FayersStep]:
    """The Mullineux map as a chain of regularisations of λ′.

    Yields the start, the conjugation, and a step for each slope that occurs, from e − 1 down to 1.

    The empty partition has only the start.

    Source: Fayers, arXiv:2105.06302, with Millan Berdasco's regularisations.

    >>> for step in list(fayers_steps([6, 2, 1], 3))[2:]:
    ...     print(step.slope, list(step.after))
    2 [4, 1, 1, 1, 1, 1]
    4/3 [5, 1, 1, 1, 1]
    1 [5, 2, 2]
    """
    partition, e = as_regular(partition, e), require_modulus(e)
    yield Start(partition)
    if partition:
        yield Conjugation(partition)
    partition, last_slope = partition.conjugate(), Fraction(e)
    hooks = _hooks(partition, e)
    while True:
        pairs = {(hook.arm + 1, hook.size // e) for hook in hooks}
        spend(3 * len(pairs))
        slopes = (Fraction(rise, t) for rise, t in pairs if t <= rise <= (e - 1) * t)
        slope = max((y for y in slopes if y < last_slope), default=None)
        if slope is None:
            return
        before, found = partition, _with_slope(hooks, e, slope)
        while left := _with_slope(hooks, e, slope):
            # Longest first: the shortest hooks alone are not enough, as (3,2,1) shows for e = 3.
            partition = _undo_hook(partition, max(left, key=lambda h: (h.size, h.bead)))
            hooks = _hooks(partition, e)
        yield Regularisation(before, partition, e, slope, found)
        last_slope = slope


def mullineux_by_fayers(partition: Parts, e: int) -> Partition:
    """The image m_e(λ), as what λ′ becomes once it is regularised at every slope.

    >>> mullineux_by_fayers([6, 2, 1], 3)
    Partition([5, 2, 2])
    """
    image = Partition()
    for step in fayers_steps(partition, e):
        if not isinstance(step, Start):
            image = step.after
    return image
