"""A simple module's dimension, and its expression in Specht or Weyl modules.

The rows whose partitions label simple modules form a unitriangular matrix. Both come from inverting
the part of it that lies above the label. Rows reach further, since an entry needs no whole column.
But where they rest on a computed or open entry, the rules' columns may still prove the answer.
"""

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

from explorer.core._arguments import require_kind
from explorer.core.integer_partitions import PartitionDict
from explorer.core.integer_partitions.partition import Partition, Parts, require_regular
from explorer.core.mullineux_map import mullineux
from explorer.core.representations.bounds import Bounds
from explorer.core.representations.decomposition.inversion import Combination as Combination
from explorer.core.representations.decomposition.inversion import Inversion
from explorer.core.representations.modules.rows import Row, RowSolver
from explorer.core.status import Status
from explorer.core.work import spend


class Dimension(NamedTuple):
    """Bounds that meet unless an entry behind them is open."""

    bounds: Bounds
    status: Status


class SimpleSolver:
    """Simple modules, from the rows above their labels. What is out of reach is None.

    Source: James, The representation theory of the symmetric groups (1978), Corollary 12.3.

    >>> from explorer.core import SymmetricGroup
    >>> from explorer.core.representations.modules import EntrySolver
    >>> simples = SimpleSolver(RowSolver(EntrySolver(SymmetricGroup(2), size=10)))
    >>> simples.dimension([6, 3, 1]).bounds.value
    198
    >>> simples.expansion([3, 2]).terms
    {Partition([3, 2]): 1, Partition([5]): -1}
    """

    def __init__(self, rows: RowSolver) -> None:
        require_kind(rows, RowSolver, "rows")
        self.rows, self.algebra = rows, rows.algebra
        self._dimensions: dict[Partition, Dimension] = {}
        self._inversion = Inversion(self.algebra.has_simple_module)

    def _label(self, label: Parts) -> Partition:
        label = Partition(label)
        if not self.algebra.has_simple_module(label):
            require_regular(label, self.algebra.e)
        return label

    def _higher_twin(self, label: Partition) -> Partition:
        """The label or its Mullineux image, whose module is as large and may need fewer rows."""
        if not self.algebra.has_sign_twist:
            return label
        spend(20 + label.size)
        return max(label, mullineux(label, self.algebra.e))

    def _proved_expansion(self, label: Partition) -> Combination | None:
        for higher in self.rows.labels_dominating(label):
            if higher != label and higher not in self._inversion.added:
                if (column := self.rows.entries.proved_column(higher)) is None:
                    return None
                self._inversion.add(column)
        return self._inversion.expansion(label)

    def dimension(self, label: Parts) -> Dimension | None:
        """That of the row's module, less those of its other factors."""
        label = self._higher_twin(self._label(label))
        found = self._dimension_by_rows(label)
        is_in_doubt = found and (found.status is not Status.PROVED or found.bounds.value is None)
        if is_in_doubt and (proved := self._proved_expansion(label)):
            size = sum(x * self.algebra.standard_dimension(row) for row, x in proved.terms.items())
            return Dimension(Bounds(size, size), proved.status)
        return found

    def _dimension_by_rows(self, wanted: Partition) -> Dimension | None:
        waiting = [wanted]  # a stack of our own, since a chain of labels can be long
        while waiting:
            if waiting[-1] in self._dimensions:
                waiting.pop()
                continue
            row = self.rows.row(waiting[-1])
            if not row.is_complete:
                return None
            twins = {mu: self._higher_twin(mu) for mu in row.factors if mu != row.partition}
            if missing := [twin for twin in twins.values() if twin not in self._dimensions]:
                waiting += missing
            else:
                others = {mu: self._dimensions[twin] for mu, twin in twins.items()}
                self._dimensions[row.partition] = self._remainder(row, others)
        return self._dimensions[wanted]

    def _remainder(self, row: Row, others: Mapping[Partition, Dimension]) -> Dimension:
        low = high = self.algebra.standard_dimension(row.partition)
        for label, (size, _) in others.items():
            times = row.factors[label].bounds
            assert times is not None
            low, high = low - times.high * size.high, high - times.low * size.low
        status = Status.weakest([row.status, *(each.status for each in others.values())])
        return Dimension(Bounds(max(1, low), high), status)

    def expansion(self, label: Parts) -> Combination | None:
        """The simple module as a combination of the rows' modules. It needs exact entries."""
        label = self._label(label)
        found = self._expansion_by_rows(label)
        if found and found.status is Status.PROVED:
            return found
        return self._proved_expansion(label) or found

    def _expansion_by_rows(self, label: Partition) -> Combination | None:
        left, terms, statuses = Counter({label: 1}), PartitionDict[int](), []
        while left:
            spend(2 + len(left) // 8)
            lowest = min(left)
            if times := left.pop(lowest):
                row = self.rows.row(lowest)
                if (factors := row.multiplicities) is None:
                    return None
                terms[lowest] = times
                statuses.append(row.status)
                spend(2 * len(factors))
                left.subtract({mu: times * x for mu, x in factors.items() if mu != lowest})
        return Combination(terms, Status.weakest(statuses))
