"""What questions about one module need from an algebra. `Algebra` is built on it, and on them."""

from dataclasses import dataclass
from typing import ClassVar

from explorer.core._arguments import optional_integer
from explorer.core.integer_partitions.partition import Partition, Parts
from explorer.core.representations.decomposition import (
    AdjustmentSolver,
    CanonicalBasisSolver,
    ColumnSolver,
)
from explorer.core.representations.dimensions import specht_dimension


@dataclass(frozen=True)
class CellularAlgebra:
    """It has a module for each partition, and a simple module for some."""

    e: int
    characteristic: int

    noun: ClassVar[str]
    """What a sentence calls it."""
    has_sign_twist: ClassVar[bool] = True
    """Whether an automorphism, for a group the product with sgn, takes D^λ to D^m(λ)."""
    has_branching: ClassVar[bool] = True
    """Whether restriction and induction between degrees follow Kleshchev's rules."""

    def solver(
        self, size: int, many: bool = False, graded: bool = False, work: int | None = None
    ) -> ColumnSolver:
        """For columns up to a size. It is quicker on whole blocks if told that `many` will come.

        In characteristic p, columns are `graded` only on request, and `work` is how many units the
        tilting method may spend in all on what the rules leave open. None is no limit.
        """
        work = optional_integer(work, "work")
        if self.characteristic:
            return AdjustmentSolver(self.e, self.characteristic, size, graded, work)
        return CanonicalBasisSolver(self.e, size, many)

    def standard_dimension(self, partition: Parts) -> int:
        """The dimension of a row's module."""
        return specht_dimension(partition)

    def has_simple_module(self, partition: Parts) -> bool:
        """Whether a partition labels a simple module, and so a column."""
        return Partition(partition).is_regular(self.e)
