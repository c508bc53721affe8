"""A column in characteristic p beside the family of its label.

This is an observation from computed cases, not a theorem: if λ is p-regular, d-balanced and not a
core, then its column is 1 on each member of its family, and 0 elsewhere.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import Enum

from explorer.core._arguments import require_kind, require_mapping
from explorer.core.families import Family
from explorer.core.integer_partitions.partition import Partition, Parts, require_partitions
from explorer.core.integer_partitions.partition_dict import PartitionDict, PartitionSet
from explorer.core.representations.bounds import ZERO, Bounds
from explorer.core.representations.rules import ModularColumn


class Verdict(Enum):
    """Whether a column is 1 on the family and 0 elsewhere.

    Source: the observation that Turek, Example 1.11, suggests.

    >>> from explorer.core.modular import modular_column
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

    >>> from explorer.core.modular import modular_column
    >>> compare_modular_column(modular_column([6, 4, 2], p=5), d=3).verdict
    <Verdict.COINCIDES: 'coincides'>
    """
    require_kind(column, ModularColumn, "column", "modular_column(partition, p)")
    family = Family.of(column.label, column.p, d)
    return ModularComparison.of(column.rows, family, family)
