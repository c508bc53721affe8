"""A decomposition column beside the family E_R(γ) of its label.

Example 1.11 of the paper suggests that the two are related. What is checked here is an
observation from computed cases, not a theorem: if λ is e-regular and d-balanced, then its column
is a power of v on each member of its family, and 0 elsewhere.
"""

from dataclasses import dataclass

from explorer.core.census import Property
from explorer.core.columns import Column, decomposition_column
from explorer.core.family import Family
from explorer.core.partition import Partition, Parts


@dataclass(frozen=True, slots=True)
class ColumnComparison:
    """How a column and a family differ. Partitions are in decreasing lexicographic order."""

    column: Column
    family: Family
    only_in_column: tuple[Partition, ...]
    only_in_family: tuple[Partition, ...]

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
    column = decomposition_column(partition, e)
    family = Family.of(partition, e, d)
    members = set(family)
    return ColumnComparison(
        column,
        family,
        only_in_column=tuple(row for row in column if row not in members),
        only_in_family=tuple(sorted(members.difference(column), reverse=True)),
    )
