"""A decomposition column beside the family E_R(γ) of its label.

Example 1.11 of the paper suggests that the two are related. What is checked here is an
observation from computed cases, not a theorem: if λ is e-regular and d-balanced, then its column
is a power of v on each member of its family, and 0 elsewhere. That power is the member's number of
e-divisible hooks with arm ≡ −1 (mod d).

The observation in characteristic p is that if λ is p-regular, d-balanced and not a core, then its
column is 1 on each member of its family, and 0 elsewhere.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import Enum

from explorer.core._arguments import require_kind, require_mapping
from explorer.core.experiments.census import Property
from explorer.core.families import Family
from explorer.core.integer_partitions import Partition
from explorer.core.integer_partitions.hooks import RimHook, divisible_arms, divisible_hooks
from explorer.core.integer_partitions.partition import Parts, require_modulus, require_partitions
from explorer.core.integer_partitions.partition_dict import PartitionDict, PartitionSet
from explorer.core.representations.bounds import ZERO, Bounds
from explorer.core.representations.fock.graded_columns import Column, decomposition_column
from explorer.core.representations.rules import ModularColumn
from explorer.core.work import spend


@dataclass(frozen=True, slots=True)
class ColumnComparison:
    """How a column and a family differ. Partitions are in decreasing lexicographic order."""

    column: Column
    family: Family
    only_in_column: tuple[Partition, ...]
    only_in_family: tuple[Partition, ...]

    @classmethod
    def of(cls, column: Column, family: Family) -> "ColumnComparison":
        """Compare a column that is already known."""
        require_mapping(column, "column", "partitions and polynomials")
        require_kind(family, Family, "family", "Family.of(partition, e, d)")
        column = PartitionDict(column)
        members = set(family)
        return cls(
            column,
            family,
            only_in_column=tuple(row for row in column if row not in members),
            only_in_family=tuple(sorted(members.difference(column), reverse=True)),
        )

    @property
    def coincide(self) -> bool:
        """Whether the rows with a non-zero entry are exactly the members of the family."""
        return not self.only_in_column and not self.only_in_family

    @property
    def not_powers(self) -> tuple[Partition, ...]:
        """The rows whose entry is neither 0 nor a power of v."""
        return tuple(row for row, polynomial in self.column.items() if sum(polynomial) != 1)

    @property
    def as_observed(self) -> bool:
        """Whether the observation's conclusion is true here, whether or not it applies."""
        return self.coincide and not self.not_powers

    @property
    def mispredicted(self) -> tuple[Partition, ...]:
        """The non-zero rows whose entry is not v to their `predicted_power`."""
        e, d = self.family.e, self.family.d
        return tuple(
            row
            for row, entry in self.column.items()
            if entry != (0,) * predicted_power(row, e, d) + (1,)
        )


def power_hooks(partition: Parts, e: int, d: int) -> list[RimHook]:
    """The e-divisible hooks with arm ≡ −1 (mod d)."""
    d = require_modulus(d, "d")
    return [hook for hook in divisible_hooks(partition, e) if (hook.arm + 1) % d == 0]


def predicted_power(partition: Parts, e: int, d: int) -> int:
    """The number of e-divisible hooks with arm ≡ −1 (mod d).

    For a member of the family of an e-regular, d-balanced λ, it is observed, and not proved, to be
    the power of v in that row of λ's column.

    Source: computed cases; Turek, Example 1.11, suggests the support.

    >>> [predicted_power(member, 5, 3) for member in Family.of([6, 4, 2], 5, 3)]
    [0, 1, 1, 2]
    """
    partition, d = Partition(partition), require_modulus(d, "d")
    spend(10 + (partition.part(1) + len(partition)) // 4)
    return sum((arm + 1) % d == 0 for arm in divisible_arms(partition, e))


def column_observation_applies(partition: Parts, e: int, d: int) -> bool:
    """Whether λ is e-regular, d-balanced and not an e-core, whose column would say nothing."""
    partition = Partition(partition)
    return (
        Property.REGULAR.holds(partition, e, d)
        and Property.BALANCED.holds(partition, e, d)
        and not Property.CORE.holds(partition, e, d)
    )


def compare_column(partition: Parts, e: int, d: int) -> ColumnComparison:
    """Compare the column of any e-regular λ with the family that has λ's core and matrix.

    Source: suggested by Turek, Example 1.11.

    >>> compare_column([6, 4, 2], e=5, d=3).as_observed
    True
    >>> compare_column([2, 1], e=3, d=2).only_in_column
    (Partition([1, 1, 1]),)
    """
    partition = Partition(partition)
    return ColumnComparison.of(decomposition_column(partition, e), Family.of(partition, e, d))


class Verdict(Enum):
    """Whether a column is 1 on the family and 0 elsewhere.

    Source: the observation that Turek, Example 1.11, suggests.

    >>> from explorer.core.representations.rules_only import modular_column
    >>> compare_modular_column(modular_column([2, 1], p=3), d=2).verdict
    <Verdict.DIFFERS: 'differs'>
    """

    COINCIDES = "coincides"
    DIFFERS = "differs"
    UNDECIDED = "undecided"


@dataclass(frozen=True, slots=True)
class ModularComparison:
    """Partitions are in decreasing lexicographic order."""

    family: Family
    members: PartitionSet
    differing: tuple[Partition, ...]
    """Where the entry is proved not to be what the observation says."""
    undecided: tuple[Partition, ...]
    """Where it may or may not be."""

    @classmethod
    def of(
        cls, rows: Mapping[Partition, Bounds], family: Family, members: Iterable[Parts]
    ) -> "ModularComparison":
        """Compare a column's entries with a family whose members are already listed."""
        require_mapping(rows, "rows", "partitions and bounds")
        require_kind(family, Family, "family", "Family.of(partition, e, d)")
        rows, listed = PartitionDict(rows), PartitionSet(require_partitions(members, "members"))
        differing, undecided = [], []
        for row in sorted(listed.union(rows), reverse=True):
            low, high = rows.get(row, ZERO)
            expected = 1 if row in listed else 0
            if not low <= expected <= high:
                differing.append(row)
            elif low < high:
                undecided.append(row)
        return cls(family, listed, tuple(differing), tuple(undecided))

    @property
    def verdict(self) -> Verdict:
        """It coincides or differs only if that is proved."""
        if self.differing:
            return Verdict.DIFFERS
        return Verdict.UNDECIDED if self.undecided else Verdict.COINCIDES


def compare_modular_column(column: ModularColumn, d: int) -> ModularComparison:
    """Compare any column with the family that has its label's core and d-runner matrix.

    Source: suggested by Turek, Example 1.11.

    >>> from explorer.core.representations.rules_only import modular_column
    >>> compare_modular_column(modular_column([6, 4, 2], p=5), d=3).verdict
    <Verdict.COINCIDES: 'coincides'>
    """
    require_kind(column, ModularColumn, "column", "modular_column(partition, p)")
    family = Family.of(column.label, column.p, d)
    return ModularComparison.of(column.rows, family, family)
