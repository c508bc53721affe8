"""All that can be asked about the modules of one partition."""

from collections.abc import Mapping
from functools import cached_property

from explorer.core.budgets import PROOF_WORK
from explorer.core.integer_partitions import PartitionDict
from explorer.core.integer_partitions.partition import Partition, Parts
from explorer.core.representations.cellular import CellularAlgebra
from explorer.core.representations.modules.branching import (
    Branch,
    branch_factors,
    induction_branches,
    restriction_branches,
)
from explorer.core.representations.modules.entries import EntrySolver
from explorer.core.representations.modules.rows import Row, RowSolver
from explorer.core.representations.modules.simples import Combination, Dimension, SimpleSolver
from explorer.core.status import Status


class Module:
    """The Specht or Weyl module of a partition, and its simple module if it labels one.

    Each answer is found when it is first asked for. The budgets are those of `EntrySolver`; an
    answer is None if it does not apply, or if the tilting method's `work` runs out.

    Source: see `RowSolver`, `SimpleSolver` and `branch_factors`.

    >>> from explorer.core import SymmetricGroup
    >>> module = SymmetricGroup(2).module([3, 2])
    >>> module.factors, module.dimension, module.simple_dimension
    ({Partition([3, 2]): 1, Partition([5]): 1}, 5, 4)
    """

    def __init__(
        self,
        algebra: CellularAlgebra,
        partition: Parts,
        work: int | None = None,
        proof_work: int | None = PROOF_WORK,
    ) -> None:
        self.algebra, self.partition = algebra, Partition(partition)
        size = self.partition.size + 1  # for induction
        self.simples = SimpleSolver(RowSolver(EntrySolver(algebra, size, work, proof_work)))
        self.has_simple = algebra.has_simple_module(self.partition)

    def __repr__(self) -> str:
        return f"{self.algebra!r}.module({list(self.partition)})"

    @cached_property
    def row(self) -> Row:
        """Its factors, each with its bounds, reason and status; and whether it is simple."""
        return self.simples.rows.row(self.partition)

    @property
    def factors(self) -> PartitionDict[int] | None:
        """How often each simple module occurs in it. `row.status` says what that rests on."""
        return None if (found := self.row.multiplicities) is None else PartitionDict(found)

    @property
    def dimension(self) -> int:
        return self.algebra.standard_dimension(self.partition)

    @cached_property
    def simple(self) -> Dimension | None:
        """Bounds on the dimension of the simple module, with their status."""
        return self.simples.dimension(self.partition) if self.has_simple else None

    @property
    def simple_dimension(self) -> int | None:
        return self.simple.bounds.value if self.simple else None

    @property
    def status(self) -> Status:
        """What `factors` and `simple_dimension` rest on, taken together."""
        return Status.weakest(each.status for each in (self.row, self.simple) if each)

    @cached_property
    def expansion(self) -> Combination | None:
        """The simple module as a combination of Specht or Weyl modules."""
        return self.simples.expansion(self.partition) if self.has_simple else None

    @cached_property
    def branches(self) -> Mapping[str, list[Branch]]:
        """The summands of the simple module's "restriction" and "induction", if those apply."""
        if not (self.has_simple and self.algebra.has_branching):
            return {}
        return {
            "restriction": restriction_branches(self.partition, self.algebra.e),
            "induction": induction_branches(self.partition, self.algebra.e),
        }

    def branch_factors(self, branch: Branch) -> Combination | None:
        """The composition factors of one of its `branches`."""
        return branch_factors(self.simples, branch)
