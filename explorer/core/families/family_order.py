"""The extremes of a family E_R(γ), found by comparing its members in the dominance order.

`Family.maximal` and `Family.minimal` are constructions, which are the extremes only because of the
paper's results. A check of those results needs the extremes from the definition, as found here.

The list of members is not independent of the paper: it takes its weight from the greedy layout, and
prunes its search by it (Remark 2.10). The tests compare it with a search of all partitions.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal

from explorer.core._arguments import require_kind, require_number
from explorer.core.budgets import COMPARISON_WORK, FAMILY_COUNT
from explorer.core.families.family import Family
from explorer.core.integer_partitions import Matrix, Partition, e_core, runner_matrix
from explorer.core.integer_partitions.partition import Parts, require_modulus, require_partitions
from explorer.core.integer_partitions.partition_dict import PartitionSet
from explorer.core.work import metered, spend

_REMEMBERED_ENTRIES = 100_000  # of matrices, since a family's memory grows with e·d

Basis = Literal["dominance", "construction"]
"""How extremes were found: by comparing all members, or as the greedy and the last layout."""


@dataclass(frozen=True, slots=True)
class Comparison:
    """Some partitions, those that no other dominates, and those that dominate no other."""

    members: PartitionSet
    maximal: tuple[Partition, ...]
    minimal: tuple[Partition, ...]


def compare(partitions: Iterable[Parts]) -> Comparison:
    """Find all maximal and all minimal elements, each in decreasing lexicographic order.

    >>> found = compare(map(Partition, [[3, 3], [4, 1, 1], [3, 2, 1]]))
    >>> found.maximal, found.minimal
    ((Partition([4, 1, 1]), Partition([3, 3])), (Partition([3, 2, 1]),))
    """
    members = PartitionSet(require_partitions(partitions))
    ordered = sorted(members, reverse=True)  # so each comes before all that it dominates
    maximal = _unbeaten(ordered, Partition.dominates)
    minimal = _unbeaten(reversed(ordered), lambda lower, upper: upper.dominates(lower))
    return Comparison(members, tuple(maximal), tuple(reversed(minimal)))


def _unbeaten(
    ordered: Iterable[Partition], beats: Callable[[Partition, Partition], bool]
) -> list[Partition]:
    """Whatever is beaten at all is beaten by something unbeaten, which comes earlier."""
    found: list[Partition] = []
    for partition in ordered:
        spend(len(found) * (3 + len(partition) // 4))
        if not any(beats(earlier, partition) for earlier in found):
            found.append(partition)
    return found


def sole(partitions: Iterable[Partition]) -> Partition | None:
    """The only one of these partitions, or None if there are none or several."""
    found = require_partitions(partitions)
    return found[0] if len(found) == 1 else None


class _TooCostlyError(Exception):
    """Not a `WorkLimitError`, so that a caller's own limit is never mistaken for ours."""


def _give_up(_units: int) -> None:
    raise _TooCostlyError


class FamilyOrder:
    """A family's extremes: by comparison within about `work` units, and else by construction.

    With `work=None` the members are always compared, however many there are.

    >>> order = FamilyOrder(Family.of(Partition([1, 1, 1]), e=3, d=2))
    >>> order.basis, order.least, order.family.minimal
    ('dominance', Partition([1, 1, 1]), None)
    """

    def __init__(self, family: Family, work: int | None = COMPARISON_WORK) -> None:
        require_kind(family, Family, "family", "Family.of(partition, e, d)")
        if work is not None:
            require_number(work, "work")
        self.family, self.work = family, work

    @property
    def _member_cost(self) -> int:
        """About the work to lay one member, compare it and look at its hooks."""
        first = self.family.maximal
        return 25 + self.family.e // 2 + 2 * (len(first) + first.part(1))

    @property
    def cost(self) -> int:
        """About the work that the comparison takes. This counts the members."""
        return self.family.count * self._member_cost

    @cached_property
    def comparison(self) -> Comparison | None:
        """All the members compared, or None if that is too much work."""
        if self.family.weight == 0:
            return compare([self.family.core])
        if self.work is None:
            return compare(self.family)
        if self._member_cost > self.work:
            return None
        try:
            # Even counting can be too much.
            with metered(_give_up, after=FAMILY_COUNT.of(self.work)):
                if self.cost > self.work:
                    return None
            with metered(_give_up, after=self.work):
                return compare(self.family)
        except _TooCostlyError:
            return None

    @property
    def basis(self) -> Basis:
        """What the answers below rest on."""
        return "construction" if self.comparison is None else "dominance"

    @property
    def least(self) -> Partition | None:
        """The member that all others dominate; None if there is none, or none is known."""
        return self.family.minimal if self.comparison is None else sole(self.comparison.minimal)

    def is_maximal(self, partition: Parts) -> bool:
        """Whether this is a member that no other dominates."""
        partition = Partition(partition)
        if self.comparison is None:
            return partition == self.family.maximal
        return partition in self.comparison.maximal

    def is_minimal(self, partition: Parts) -> bool | None:
        """Whether this is a member that dominates no other; None if nothing here can tell."""
        partition = Partition(partition)
        if self.comparison is not None:
            return partition in self.comparison.minimal
        if partition not in self.family:
            return False
        return None if self.family.minimal is None else partition == self.family.minimal


class FamilyOrders:
    """The orders of families for one e and d. Those met lately are not worked out again.

    >>> orders = FamilyOrders(e=5, d=3)
    >>> orders.of(Partition([6, 4, 2])) is orders.of(Partition([5, 4, 3]))
    True
    """

    def __init__(self, e: int, d: int, work: int | None = COMPARISON_WORK) -> None:
        if work is not None:
            require_number(work, "work")
        e, d = require_modulus(e), require_modulus(d, "d")
        self.e, self.d, self.work = e, d, work
        self._find = lru_cache(maxsize=1 + _REMEMBERED_ENTRIES // (e * d))(self._new)

    def _new(self, core: Partition, matrix: Matrix) -> FamilyOrder:
        return FamilyOrder(Family(core, matrix), self.work)

    def of(self, partition: Parts) -> FamilyOrder:
        """The order of the family with this partition's core and matrix."""
        partition = Partition(partition)
        e, d = self.e, self.d
        spend(e * d + 10 * e + len(partition))
        return self._find(e_core(partition, e), runner_matrix(partition, e, d))
