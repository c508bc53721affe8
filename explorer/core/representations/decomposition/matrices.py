"""The decomposition matrix of one block."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

from explorer.core.integer_partitions import Partition, PartitionDict
from explorer.core.representations.blocks import Block
from explorer.core.representations.bounds import Bounds
from explorer.core.representations.decomposition.columns import DecompositionColumn
from explorer.core.representations.dimensions import (
    hecke_dimensions,
    simple_dimensions,
    specht_dimension,
)
from explorer.core.status import Status


@dataclass(frozen=True)
class DecompositionMatrix:
    """All the columns of a block, by their labels, in the order of `Block.members`."""

    block: Block
    columns: Mapping[Partition, DecompositionColumn]
    standard_dimension: Callable[[Partition], int] = specht_dimension
    """The algebra's formula for the dimension of a row's module."""

    @cached_property
    def rows(self) -> list[Partition]:
        """The members of the block."""
        return list(self.block.members())

    @property
    def entry_count(self) -> int:
        """How many entries are not known to be 0."""
        return sum(map(len, self.columns.values()))

    @property
    def larger_count(self) -> int:
        """How many entries are known to exceed those of characteristic 0."""
        return sum(len(column.larger_rows) for column in self.columns.values())

    @property
    def open_count(self) -> int:
        """How many entries have only bounds."""
        return sum(len(column.open_rows) for column in self.columns.values())

    @property
    def determined(self) -> bool:
        """Whether every entry is known."""
        return all(column.determined for column in self.columns.values())

    @property
    def status(self) -> Status:
        """It is proved only if every column is."""
        return Status.weakest(column.status for column in self.columns.values())

    @property
    def is_adjusted(self) -> bool:
        """False if the adjustment matrix is known to be the identity."""
        return any(len(column.adjustment) > 1 for column in self.columns.values())

    @cached_property
    def standard_dimensions(self) -> Mapping[Partition, int]:
        """The dimension of each row's Specht or Weyl module."""
        return PartitionDict({row: self.standard_dimension(row) for row in self.rows})

    @cached_property
    def simple_dimensions(self) -> Mapping[Partition, Bounds]:
        """The dimension of each column's simple module."""
        unadjusted = {label: column.characteristic_zero for label, column in self.columns.items()}
        dimensions = hecke_dimensions(unadjusted, self.standard_dimension)
        return simple_dimensions(self.columns.values(), dimensions)

    @cached_property
    def dimension_statuses(self) -> Mapping[Partition, Status]:
        """What each of `simple_dimensions` rests on: the columns above it, and never its own."""
        statuses, affected, singular = PartitionDict[Status](), set[Partition](), list[Partition]()
        for label, column in self.columns.items():
            # Even the zeros in a singular label's column are computed.
            is_affected = label in affected or any(each.dominates(label) for each in singular)
            statuses[label] = Status.computed_if(is_affected)
            affected.update(column.settled)
            if is_affected:
                affected.update(column.adjustment)
            if not label.is_regular(self.block.e):
                singular.append(label)
        return statuses
