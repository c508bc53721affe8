"""One column of decomposition numbers, and what it rests on."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from functools import cached_property

from explorer.core.integer_partitions.partition import Partition, Parts
from explorer.core.integer_partitions.partition_dict import PartitionDict, PartitionSet
from explorer.core.representations.bounds import ONE, Bounds
from explorer.core.representations.fock.graded_columns import Column
from explorer.core.representations.rules import Deduction
from explorer.core.representations.rules.vectors import adjusted_rows
from explorer.core.representations.tilting import TiltingWorking
from explorer.core.status import Status
from explorer.core.work import spend


@dataclass(frozen=True)
class Settlement:
    """How the tilting method settled an adjustment coefficient a(ν) that the rules left open.

    a(ν) is the `entry` in `row`, less what the columns of higher labels put there.
    """

    label: Partition
    """The column's own label, or its Mullineux image if that made the rows shorter."""
    row: Partition
    """ν, or its image likewise."""
    entry: int
    higher: Mapping[Partition, tuple[int, int]]
    """For each higher label on the same side, its coefficient and its column's entry in `row`."""
    working: Callable[[], TiltingWorking]


class DecompositionColumn(ABC):
    """The numbers [S^λ : D^μ] of one label μ.

    Each mapping is in decreasing lexicographic order, and leaves out what is known to be 0.
    """

    label: Partition
    graded: Column | None = None
    """The entries as Laurent polynomials in v. In characteristic p they come only on request."""
    status: Status = Status.PROVED
    """That of the whole column. `entry_status` has each entry's own."""
    computed_parts: tuple[Collection[Partition], ...] = ()
    """The rows that each use of the tilting method reached."""
    deductions: tuple[Deduction, ...] = ()
    """What the rules prove of the adjustment coefficients, where they apply."""
    settled: Mapping[Partition, Settlement] = PartitionDict()
    """The coefficients that the tilting method found after them."""

    @property
    @abstractmethod
    def rows(self) -> Mapping[Partition, Bounds]:
        """The entry of each row λ."""

    @property
    @abstractmethod
    def characteristic_zero(self) -> Mapping[Partition, int]:
        """The same column in characteristic 0, at v = 1."""

    @property
    @abstractmethod
    def adjustment(self) -> Mapping[Partition, Bounds]:
        """How many times it holds each column of characteristic 0."""

    def __len__(self) -> int:
        """The number of rows that are not known to be 0."""
        return len(self.rows)

    @cached_property
    def computed_rows(self) -> PartitionSet:
        """Where the entry, or its grading, rests on the tilting method. Such an entry may be 0."""
        return PartitionSet(frozenset[Partition]().union(*self.computed_parts))

    def entry_status(self, row: Parts) -> Status:
        """What one entry rests on."""
        return Status.computed_if(Partition(row) in self.computed_rows)

    @property
    def determined(self) -> bool:
        """Whether every entry is known."""
        return all(low == high for low, high in self.adjustment.values())

    @cached_property
    def larger_rows(self) -> PartitionSet:
        """Where the entry is known to exceed that of characteristic 0. It may still be open."""
        spend(len(self.rows) // 2)
        lesser = self.characteristic_zero
        return PartitionSet(row for row, at in self.rows.items() if at.low > lesser.get(row, 0))

    @cached_property
    def open_rows(self) -> PartitionSet:
        """Where only bounds on the entry are known."""
        spend(len(self.rows) // 2)
        return PartitionSet(row for row, at in self.rows.items() if at.low < at.high)


class CharacteristicZeroColumn(DecompositionColumn):
    """A vector of the canonical basis of the Fock space."""

    graded: Column

    def __init__(self, label: Partition, graded: Column) -> None:
        self.label, self.graded = label, graded

    def __len__(self) -> int:
        return len(self.graded)

    @cached_property
    def rows(self) -> Mapping[Partition, Bounds]:
        return PartitionDict({row: Bounds(x, x) for row, x in self.characteristic_zero.items()})

    @cached_property
    def characteristic_zero(self) -> Mapping[Partition, int]:
        return PartitionDict({row: sum(entry) for row, entry in self.graded.items()})

    @property
    def adjustment(self) -> Mapping[Partition, Bounds]:
        return PartitionDict({self.label: ONE})


class AdjustedColumn(DecompositionColumn):
    """A column in characteristic p, as a sum of columns in characteristic 0."""

    def __init__(
        self,
        label: Partition,
        adjustment: Mapping[Partition, Bounds],
        unadjusted: Callable[[Partition], Mapping[Partition, int]],
    ) -> None:
        self.label, self._adjustment = label, PartitionDict(adjustment)
        self._unadjusted = {nu: unadjusted(nu) for nu in adjustment}

    @cached_property
    def rows(self) -> Mapping[Partition, Bounds]:
        return adjusted_rows(self._adjustment, self._unadjusted.__getitem__)

    @cached_property
    def characteristic_zero(self) -> Mapping[Partition, int]:
        return PartitionDict(self._unadjusted[self.label])

    @property
    def adjustment(self) -> Mapping[Partition, Bounds]:
        return self._adjustment
