"""Reaching the e-core one e-hook at a time, in any order (Section 2 of the paper, Figure 6)."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from explorer.core._arguments import require_integers
from explorer.core._eager import checked_at_call
from explorer.core.errors import PicklableError
from explorer.core.integer_partitions.beta_set import BetaSet
from explorer.core.integer_partitions.hooks import RimHook, hook_at, remove_rim_hook
from explorer.core.integer_partitions.partition import Partition, Parts, require_modulus
from explorer.core.work import spend


class NoSuchHookError(PicklableError, ValueError):
    """Choice number `index`, from 0, named a bead of `partition` that cannot slide up.

    `movable` has the beads that can, greatest first; there are none if `partition` is the core.
    """

    def __init__(
        self, partition: Partition, e: int, index: int, bead: int, movable: tuple[int, ...]
    ) -> None:
        self.partition, self.e = partition, e
        self.index, self.bead, self.movable = index, bead, movable
        super().__init__(f"no {e}-hook has the bead {bead}; those that do are {list(movable)}")


@dataclass(frozen=True, slots=True)
class HookRemovalStep:
    """`after` is what is left once `removed` hooks have gone, the last being `hook` of `before`.

    At the start there is no hook, and `before` and `after` are both the input.
    """

    before: Partition
    after: Partition
    hook: RimHook | None
    e: int
    removed: int
    # Steps share one growing list: a copy each would make a long run quadratic.
    _choices: list[int] = field(repr=False, compare=False)

    @property
    def choices(self) -> tuple[int, ...]:
        """The beads moved so far, in order: the choices that lead to this step."""
        return tuple(self._choices[: self.removed])

    def next_hooks(self) -> list[RimHook]:
        """The e-hooks of `after` from the top down, of which the core has none."""
        movable = sorted(_movable_beads(self.after, self.e), reverse=True)
        return [hook_at(self.after, self.e, bead, 1) for bead in movable]


def _movable_beads(partition: Partition, e: int) -> set[int]:
    floor = -len(partition)
    beads = set(BetaSet(partition).beads(floor))
    return {bead for bead in beads if bead - e >= floor and bead - e not in beads}


@checked_at_call
def hook_removal_steps(
    partition: Parts, e: int, choices: Iterable[int] = ()
) -> Iterator[HookRemovalStep]:
    """Removing e-hooks one at a time, down to the e-core.

    Yields the start and a step for each e-hook removed. The last has the e-core and the e-weight.

    Each choice names a hook by its bead in the canonical β-set of what is then left. Once the
    choices run out the highest hook goes first. An impossible choice raises `NoSuchHookError`
    when its turn comes. The partition need not be e-regular.

    Source: James and Kerber, Section 2.7, as in Turek, Figure 6.

    >>> [list(step.after) for step in hook_removal_steps([6, 4, 2], 5)]
    [[6, 4, 2], [3, 2, 2], [1, 1]]
    >>> [list(step.after) for step in hook_removal_steps([6, 4, 2], 5, [2])]
    [[6, 4, 2], [6, 1], [1, 1]]
    """
    partition, e = Partition(partition), require_modulus(e)
    chosen = iter(require_integers(choices, "choices"))
    moved: list[int] = []
    yield HookRemovalStep(partition, partition, None, e, 0, moved)
    movable = _movable_beads(partition, e)
    while (bead := next(chosen, max(movable, default=None))) is not None:
        if bead not in movable:
            others = tuple(sorted(movable, reverse=True))
            raise NoSuchHookError(partition, e, len(moved), bead, others)
        spend(20 + len(partition) // 30 + e // 10)
        hook = hook_at(partition, e, bead, 1)
        before, partition = partition, remove_rim_hook(partition, hook)
        # Only the moved bead and its neighbour below on the runner can gain a space to move into.
        beta = BetaSet(partition)
        movable.remove(bead)
        movable.update(b for b in (bead - e, bead + e) if b in beta and b - e not in beta)
        moved.append(bead)
        yield HookRemovalStep(before, partition, hook, e, len(moved), moved)
