"""The Murnaghan–Nakayama rule for a character value χ^λ(ρ) of the symmetric group, step by step.

If ρ has a cycle of length k, then χ^λ(ρ) is the sum of (−1)^leg χ^μ(ρ without that cycle), over
the partitions μ that are left when a rim hook of size k is removed from λ. The trace takes the
cycles longest first and merges equal partitions, so it meets each partition at most once.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from explorer.core._eager import checked_at_call
from explorer.core.integer_partitions import RimHook, e_core, remove_rim_hook, rim_hook
from explorer.core.integer_partitions.hooks import hook_lengths
from explorer.core.integer_partitions.partition import Partition, Parts
from explorer.core.representations.dimensions import specht_dimension
from explorer.core.work import spend

MOST_SINGLE_BOXES = 5
"""More fixed points than this are not removed box by box, but by the hook length formula."""


@dataclass(frozen=True, slots=True)
class Evaluation:
    """A step, which works on the term `coefficient` · χ^partition(cycles) of a signed sum."""

    partition: Partition
    coefficient: int
    cycles: Partition


@dataclass(frozen=True, slots=True)
class DeadEnd(Evaluation):
    """The partition has no rim hook as long as the first cycle, so the term is 0."""


@dataclass(frozen=True, slots=True)
class Contribution(Evaluation):
    """A step that adds to the next sum, where the coefficient of `result` was `before`."""

    result: Partition
    factor: int
    before: int

    @property
    def added(self) -> int:
        """What the coefficient of `result` gains."""
        return self.coefficient * self.factor

    @property
    def after(self) -> int:
        """The coefficient of `result` so far."""
        return self.before + self.added


@dataclass(frozen=True, slots=True)
class HookRemoved(Contribution):
    """A rim hook as long as the first cycle is removed. The `factor` is its sign, (−1)^leg."""

    hook: RimHook


@dataclass(frozen=True, slots=True)
class FixedPoints(Contribution):
    """All the cycles left are fixed points, and go at once. The `factor` is the dimension."""


def _hooks_of_size(partition: Partition, size: int) -> Iterator[RimHook]:
    """One for each bead that has an empty space `size` before it, from the top row down."""
    spend(5 + len(partition) // 2)
    beads = [part - row for row, part in enumerate(partition, 1)]
    occupied = set(beads)
    for row, bead in enumerate(beads, 1):
        gap = bead - size
        if gap >= -len(partition) and gap not in occupied:
            spend(20 + len(partition) // 4)
            column = gap + 1 + sum(other > gap for other in beads)
            yield rim_hook(partition, row, column)


@checked_at_call
def murnaghan_nakayama_steps(partition: Parts, cycle_type: Parts) -> Iterator[Evaluation]:
    """Each `HookRemoved`, `DeadEnd` and `FixedPoints` on the way to χ^partition(cycle_type).

    The value is the last coefficient of ∅; `characters.character_value` gives it without the steps.
    Raises `ValueError` if the two have different sizes.

    Source: Murnaghan (1937) and Nakayama (1941).

    >>> [(list(step.result), step.after) for step in murnaghan_nakayama_steps([2, 2], [2, 2])]
    [([1, 1], -1), ([2], 1), ([], 1), ([], 2)]
    """
    partition, cycles = Partition(partition), Partition(cycle_type)
    if cycles.size != partition.size:
        raise ValueError(f"the cycle type has size {cycles.size}, and not {partition.size}")
    terms, empty = {partition: 1}, Partition()
    while cycles and terms:
        at_once = cycles[0] == 1 and len(cycles) > MOST_SINGLE_BOXES
        total: Counter[Partition] = Counter()
        for shape, coefficient in terms.items():
            term = shape, coefficient, cycles
            if at_once:
                spend(20 + 2 * len(cycles))
                counted = FixedPoints(*term, empty, specht_dimension(shape), total[empty])
                total[empty] = counted.after
                yield counted
                continue
            hooks = list(_hooks_of_size(shape, cycles[0]))
            if not hooks:
                yield DeadEnd(*term)
            for hook in hooks:
                rest = remove_rim_hook(shape, hook)
                removed = HookRemoved(*term, rest, (-1) ** hook.leg, total[rest], hook)
                total[rest] = removed.after
                yield removed
        terms = {shape: coefficient for shape, coefficient in total.items() if coefficient}
        cycles = empty if at_once else Partition.unchecked(cycles[1:])


def example_class(partition: Parts) -> Partition:
    """A cycle type on which χ^λ is not 0, and whose run is short but has a choice of hooks.

    For the greatest k > 1 that divides two or more hook lengths, it has a k-cycle for each of them.
    Its other cycles are the diagonal hook lengths of the k-core, or of λ if there is no such k.

    Source: the explorer's own. Links without a class depend on it, so it never changes.

    >>> example_class([6, 4, 2]), example_class([2, 1])
    (Partition([5, 5, 2]), Partition([3]))
    """
    partition = Partition(partition)
    spend(15 + 4 * partition.size)
    lengths = Counter(hook_lengths(partition).values())
    longest = max(lengths, default=0)
    core, cycles = partition, []
    for k in range(longest, 1, -1):
        weight = sum(lengths[multiple] for multiple in range(k, longest + 1, k))
        if weight > 1:
            core, cycles = e_core(partition, k), [k] * weight
            break
    cycles += [rim_hook(core, i, i).size for i, part in enumerate(core, 1) if part >= i]
    return Partition(sorted(cycles, reverse=True))
