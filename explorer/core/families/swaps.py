"""Turek's swapping algorithms A1 and A2 (Section 6), on the canonical β-set."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum
from itertools import count

from explorer.core._arguments import require_kind, wrong_kind
from explorer.core.errors import PicklableError
from explorer.core.integer_partitions import BetaSet
from explorer.core.integer_partitions.hooks import HookClass, RimHook, require_hook
from explorer.core.integer_partitions.partition import Partition, Parts, require_modulus
from explorer.core.work import spend


class SwapAlgorithm(Enum):
    """A1 swaps its way down the abacus, and A2 up.

    Source: Turek, Section 6.

    >>> SwapAlgorithm.A1.arm_residue, SwapAlgorithm.A2.arm_residue
    (-1, 0)
    """

    A1 = "a1"
    A2 = "a2"

    @property
    def direction(self) -> int:
        """Swap number i exchanges b + direction·i with the position ae before it."""
        return 1 if self is SwapAlgorithm.A1 else -1

    @property
    def arm_residue(self) -> int:
        """The arm modulo d, −1 or 0, of the hooks that it is meant for."""
        return self._stops_at.arm_residue

    def eligible_hooks(self, partition: Parts, e: int, d: int) -> Iterator[RimHook]:
        """The hooks from which the d-runner matrix is sure to be kept (Lemmas 6.5 and 6.8).

        Their arms are −1 modulo d for A1, and 0 for A2.

        >>> [h.bead for h in SwapAlgorithm.A2.eligible_hooks([6, 4, 2], e=5, d=3)]
        [5, 2]
        """
        return self._stops_at.violations(partition, e, d)

    def is_eligible(self, hook: RimHook, d: int) -> bool:
        """Whether an e-divisible hook is one of `eligible_hooks`."""
        require_kind(hook, RimHook, "hook", "rim_hook(partition, row, column)")
        d = require_modulus(d, "d")
        return (hook.arm - self.arm_residue) % d == 0

    def never_ends(self, hook: RimHook, d: int) -> bool:
        """Whether a run from this e-divisible hook would go on for ever: see `EndlessError`."""
        require_kind(hook, RimHook, "hook", "rim_hook(partition, row, column)")
        d = require_modulus(d, "d")
        return self is SwapAlgorithm.A2 and hook.arm == 0 and hook.column < d

    @property
    def _stops_at(self) -> HookClass:
        return HookClass.SHIFT_SKEWED if self is SwapAlgorithm.A1 else HookClass.SKEWED


class Move(Enum):
    """What a swap did."""

    UP = "up"
    DOWN = "down"
    TWO_BEADS = "two_beads"
    TWO_GAPS = "two_gaps"


class EndlessError(PicklableError, ValueError):
    """A2 would never end, which happens exactly in this way.

    The propagating objects, at `beads`, are all beads, so there is no down-move. Each empty space
    in `gaps` gives one up-move, and there are fewer than d. The beads cover every runner, so the
    row `row` = len(gaps) of the d-runner matrix has no 0.
    """

    def __init__(self, partition: Partition, hook: RimHook) -> None:
        beta = BetaSet(partition)
        self.partition, self.hook, self.row = partition, hook, hook.column
        self.beads = range(hook.gap + 1, hook.bead + 1)
        self.gaps = tuple(f for f in range(beta.first_gap, hook.gap + 1) if f not in beta)
        super().__init__(f"A2 never ends: no down-moves, and only {self.row} up-moves")


@dataclass(frozen=True, slots=True)
class SwapStep:
    """The β-set after `swaps` swaps; the last, number i = swaps − 1, exchanged `pair`.

    `pair` has the lesser position first; it and `move` are None at the start. The propagating
    objects now lie at `propagating`, and `ups` and `downs` count the moves so far.
    """

    beta: BetaSet
    swaps: int
    pair: tuple[int, int] | None
    move: Move | None
    ups: int
    downs: int
    propagating: range


@dataclass(frozen=True, slots=True)
class SwapRun:
    """A whole run from the bead b = `hook.bead` and the empty space b − ae = `hook.gap`.

    `moves[i]` is what swap number i did. `lone_swap` marks the case in which A1 makes one swap
    and stops, because no bead lies between the two.
    """

    algorithm: SwapAlgorithm
    start: Partition
    hook: RimHook
    moves: tuple[Move, ...]
    lone_swap: bool
    result: Partition

    @property
    def swaps(self) -> int:
        """The number of swaps."""
        return len(self.moves)

    @property
    def up_moves(self) -> tuple[int, ...]:
        """The values of i at which a bead moved up."""
        return tuple(i for i, move in enumerate(self.moves) if move is Move.UP)

    @property
    def down_moves(self) -> tuple[int, ...]:
        """The values of i at which a bead moved down."""
        return tuple(i for i, move in enumerate(self.moves) if move is Move.DOWN)

    @property
    def touched(self) -> range:
        """The positions that take part in some swap."""
        last = self.algorithm.direction * (self.swaps - 1)
        return range(self.hook.gap + min(last, 0), self.hook.bead + max(last, 0) + 1)

    def steps(self) -> Iterator[SwapStep]:
        """The start, then the state after each swap."""
        direction, length = self.algorithm.direction, self.hook.size
        first = self.hook.gap + 1 if direction < 0 else self.hook.gap
        beta, ups, downs = BetaSet(self.start), 0, 0
        yield SwapStep(beta, 0, None, None, 0, 0, range(first, first + length))
        for i, move in enumerate(self.moves):
            pair = self.hook.gap + direction * i, self.hook.bead + direction * i
            spend(3)
            if move in (Move.UP, Move.DOWN):
                spend(len(beta.partition) + length)
                beta = beta.swap(*pair)
            if move is Move.UP:
                ups += 1
            elif move is Move.DOWN:
                downs += 1
            first += direction
            yield SwapStep(beta, i + 1, pair, move, ups, downs, range(first, first + length))


def swap_run(algorithm: SwapAlgorithm, partition: Parts, hook: RimHook, d: int) -> SwapRun:
    """Swap until the numbers of up- and down-moves agree modulo d, or raise `EndlessError`.

    Source: Turek, Section 6.

    >>> from explorer.core import hook_at
    >>> start = Partition([13, 13, 12, 12, 7, 5])
    >>> run = swap_run(SwapAlgorithm.A2, start, hook_at(start, e=5, b=9, a=1), d=3)
    >>> run.swaps, run.up_moves, run.down_moves, run.result
    (11, (0, 1, 6, 10), (2,), Partition([13, 13, 10, 8, 3]))
    """
    if not isinstance(algorithm, SwapAlgorithm):
        raise wrong_kind("algorithm", "SwapAlgorithm.A1 or SwapAlgorithm.A2", algorithm)
    partition, d = Partition(partition), require_modulus(d, "d")
    require_hook(partition, hook)
    if algorithm.never_ends(hook, d):
        raise EndlessError(partition, hook)
    spend(10 + len(partition))
    floor = -len(partition)  # every integer below it is a bead
    beads = set(BetaSet(partition).beads(floor))
    lone_swap = algorithm is SwapAlgorithm.A1 and hook.leg == 0
    moves, surplus = [], 0
    for upper in count(hook.gap, algorithm.direction):
        spend(2)
        lower = upper + hook.size
        if upper < floor:
            floor = upper
            beads.add(upper)
        if (upper in beads) == (lower in beads):
            moves.append(Move.TWO_BEADS if upper in beads else Move.TWO_GAPS)
            continue
        moves.append(Move.UP if lower in beads else Move.DOWN)
        surplus += 1 if lower in beads else -1
        beads ^= {upper, lower}
        if lone_swap or surplus % d == 0:
            break
    result = BetaSet.from_beads(beads, floor).partition
    return SwapRun(algorithm, partition, hook, tuple(moves), lone_swap, result)
