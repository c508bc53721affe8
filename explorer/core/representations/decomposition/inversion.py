"""Each simple module as an integer sum of Specht or Weyl modules.

The rows that label simple modules form a unitriangular matrix. It is inverted in its two factors,
that of characteristic 0 and the adjustment matrix. An open or computed adjustment coefficient then
touches only the modules that depend on it: in the product it would reach more rows, and cancel.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import NamedTuple

from explorer.core.integer_partitions import Partition, PartitionDict
from explorer.core.representations.bounds import Bounds
from explorer.core.representations.decomposition.columns import DecompositionColumn
from explorer.core.representations.rules.vectors import Vector
from explorer.core.status import Status
from explorer.core.work import spend


class Combination(NamedTuple):
    """An integer combination of modules, by their labels in increasing lexicographic order."""

    terms: Vector
    status: Status


def _less(whole: Vector, parts: Iterable[tuple[int, Vector]]) -> Vector:
    left = dict(whole)
    for times, part in parts:
        spend(1 + len(part) // 3)
        for label, count in part.items():
            left[label] = left.get(label, 0) - times * count
    return {label: count for label, count in left.items() if count}


class Inversion:
    """A label can be expanded, or its column added, once those of all labels above it are."""

    def __init__(self, is_label: Callable[[Partition], bool]) -> None:
        self._is_label = is_label
        self.added: set[Partition] = set()
        # What the columns so far put in each lower row, in the two factors of the matrix.
        self._in_zero: dict[Partition, list[tuple[int, Vector]]] = defaultdict(list)
        self._in_adjustment: dict[Partition, dict[Partition, Bounds]] = defaultdict(dict)
        self._settled: set[Partition] = set()
        self._unadjusted: dict[Partition, Vector] = {}
        self._known: dict[Partition, Combination] = {}

    def expansion(self, label: Partition) -> Combination | None:
        """None if it depends on an open coefficient."""
        if label not in self._unadjusted:
            own = self._unadjusted[label] = _less({label: 1}, self._in_zero.pop(label, ()))
            others = self._in_adjustment.pop(label, {})
            if all(a.value is not None and mu in self._known for mu, a in others.items()):
                terms = _less(own, ((a.low, self._known[mu].terms) for mu, a in others.items()))
                statuses = [self._known[mu].status for mu in others]
                status = Status.weakest([*statuses, Status.computed_if(label in self._settled)])
                self._known[label] = Combination(PartitionDict(sorted(terms.items())), status)
        return self._known.get(label)

    def add(self, column: DecompositionColumn) -> None:
        label = column.label
        self.expansion(label)
        spend(len(column.characteristic_zero))
        for row, entry in column.characteristic_zero.items():
            if row != label and self._is_label(row):
                self._in_zero[row].append((entry, self._unadjusted[label]))
        for row, times in column.adjustment.items():
            if row != label:
                self._in_adjustment[row][label] = times
        self._settled.update(column.settled)  # even a coefficient that was found to be 0
        self.added.add(label)
