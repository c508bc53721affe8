"""Columns in characteristic 0 at v = 1, and how other vectors are made of them."""

from bisect import insort
from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from itertools import combinations
from operator import eq, methodcaller

from explorer.core._arguments import require_integer, require_mapping
from explorer.core.integer_partitions import Partition, PartitionDict
from explorer.core.integer_partitions.partition import Parts, as_regular, require_modulus
from explorer.core.representations.bounds import Bounds
from explorer.core.representations.fock._basis import CanonicalBasis
from explorer.core.representations.fock.graded_columns import Column
from explorer.core.work import spend

Vector = Mapping[Partition, int]


def adjusted_rows(
    adjustment: Mapping[Partition, Bounds], unadjusted: Callable[[Partition], Vector]
) -> Mapping[Partition, Bounds]:
    """The sum of so many of each column, in decreasing lexicographic order of its rows."""
    lows: dict[Partition, int] = {}
    highs: dict[Partition, int] = {}
    for nu, (low, high) in adjustment.items():
        column = unadjusted(nu)
        spend(2 * len(column))
        for row, entry in column.items():
            lows[row] = lows.get(row, 0) + low * entry
            highs[row] = highs.get(row, 0) + high * entry
    shared = cache(Bounds)  # a column has many rows and few values
    return PartitionDict({row: shared(lows[row], highs[row]) for row in sorted(lows, reverse=True)})


def _regular_additions(
    e: int, shared: Callable[[tuple[int, ...]], Partition], row: Partition, residue: int, count: int
) -> Sequence[Partition]:
    """The e-regular partitions that so many more boxes of one residue make, each `shared`."""
    spend(4 + len(row) // 2)
    parts, found = [*row, 0], []
    rows = [r for r, part in enumerate(parts) if (part - r) % e == residue]
    for chosen in combinations([r for r in rows if not r or parts[r - 1] > parts[r]], count):
        spend(2 + len(row) // 10)
        longer = parts.copy()
        for r in chosen:
            longer[r] += 1
        larger = tuple(filter(None, longer))
        if not any(map(eq, larger, larger[e - 1 :])):
            found.append(shared(larger))
    return tuple(found)


class Basis:
    """The columns G(ν) for one e, up to a size, each computed once."""

    def __init__(self, e: int, size: int) -> None:
        self.e = require_modulus(e)
        self._graded = CanonicalBasis(self.e, require_integer(size, "size"))
        self._columns: dict[Partition, Vector] = {}
        self._regular_parts: dict[Partition, tuple[Sequence[Partition], Sequence[int]]] = {}
        """Rows and entries as two tuples, which take a third of a dictionary's memory."""
        self._is_regular = cache(methodcaller("is_regular", self.e))
        self._additions = cache(partial(_regular_additions, self.e, cache(Partition.unchecked)))
        self._induced: dict[tuple[Partition, int, int], Vector] = {}

    def __getitem__(self, label: Parts) -> Vector:
        label = Partition(label)
        if label not in self._columns:
            self._columns[label] = PartitionDict(self._at_one(label))
        return self._columns[label]

    def _at_one(self, label: Partition) -> dict[Partition, int]:
        column = self._graded.column(label)
        return dict(zip(column, map(sum, column.values()), strict=True))

    def graded(self, label: Parts) -> Column:
        """The same column with its polynomials."""
        return self._graded.column(as_regular(label, self.e))

    def _on_regular_rows(self, vector: Vector) -> dict[Partition, int]:
        spend(len(vector))
        return {row: entry for row, entry in vector.items() if entry and self._is_regular(row)}

    def expanded(self, vector: Vector) -> Vector:
        """The coefficients of a combination of the G's, which its regular rows decide."""
        require_mapping(vector, "vector", "partitions and integers")
        left, found = self._on_regular_rows(PartitionDict(vector)), {}
        waiting = sorted(left)
        while waiting:
            label = waiting.pop()
            if not (times := left[label]):
                continue
            found[label] = times
            if label not in self._regular_parts:
                column = self._columns.get(label) or self._at_one(label)
                regular = self._on_regular_rows(column)
                self._regular_parts[label] = tuple(regular), tuple(regular.values())
            spend(2 + len(self._regular_parts[label][0]) // 4)
            for row, entry in zip(*self._regular_parts[label], strict=True):
                if row not in left:
                    insort(waiting, row)
                left[row] = left.get(row, 0) - times * entry
        return PartitionDict(found)

    def induced(self, label: Parts, residue: int, count: int) -> Vector:
        """The coefficients in the G's of the divided power f_i^(k) G(label)."""
        label = Partition(label)
        residue, count = require_integer(residue, "residue"), require_integer(count, "count")
        key = label, residue, count
        if key not in self._induced:
            total: dict[Partition, int] = {}
            spend(len(self[label]))
            for row, entry in self[label].items():
                for larger in self._additions(row, residue, count):
                    total[larger] = total.get(larger, 0) + entry
            self._induced[key] = self.expanded(total)
        return self._induced[key]
