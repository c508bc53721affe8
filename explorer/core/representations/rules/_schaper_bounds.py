"""The Jantzen–Schaper bounds on all the rows of a column at once.

`schaper` starts from one row and finds the partitions above it. This goes the other way, from each
row of the column. A partition of n is a bit mask of n beads.
"""

from collections.abc import Mapping
from itertools import accumulate

from explorer.core.integer_partitions import Partition
from explorer.core.representations.rules.schaper import valuation
from explorer.core.work import spend


def _places(mask: int) -> list[int]:
    places = []
    while mask:
        places.append(mask.bit_length() - 1)
        mask ^= 1 << places[-1]
    return places


class SchaperBounds:
    def __init__(self, e: int, p: int) -> None:
        self._e, self._p = e, p
        self._terms: dict[Partition, tuple[tuple[int, ...], tuple[int, ...]]] = {}
        self._masks: dict[int, int] = {}  # shared, to save memory
        self._partitions: dict[int, Partition] = {}

    def of(self, column: Mapping[Partition, int]) -> dict[Partition, int]:
        """The bound in each row where it is not 0."""
        total: dict[int, int] = {}
        for row, entry in column.items():
            if row not in self._terms:
                masks, weights = self._contributions(row)
                self._terms[row] = tuple(map(self._masks.setdefault, masks, masks)), tuple(weights)
            spend(2 + len(self._terms[row][0]) // 3)
            for lower, times in zip(*self._terms[row], strict=True):
                total[lower] = total.get(lower, 0) + entry * times
        return {self._partition(mask): value for mask, value in total.items() if value}

    def _partition(self, mask: int) -> Partition:
        if mask not in self._partitions:
            gaps = f"{mask:b}".rstrip("1").split("1")[:0:-1]
            spend(2 + len(gaps) // 4)
            self._partitions[mask] = Partition.unchecked([*accumulate(map(len, gaps))][::-1])
        return self._partitions[mask]

    def _contributions(self, row: Partition) -> tuple[list[int], list[int]]:
        """The coefficient of S^row in lower rows’ sums: one bead falls, and a lesser one rises."""
        count = row.size
        beads = [part + count - j for j, part in enumerate(row, 1)]
        mask = sum(1 << bead for bead in beads) + (1 << count - len(row)) - 1
        masks, weights = [], []
        for x in beads:
            for t in range(self._e, x + 1, self._e):
                if mask >> x - t & 1:
                    continue
                jumped, weight = (1 << t - 1) - 1, valuation(t, self._e, self._p)
                first_leg = (mask >> x - t + 1 & jumped).bit_count()
                moved = mask ^ 1 << x ^ 1 << x - t
                risers = _places(mask & ~(moved >> t) & (1 << x - t) - 1)
                spend((3 + len(risers)) * (1 + count // 50))
                for y in risers:
                    legs = first_leg + (moved >> y + 1 & jumped).bit_count()
                    masks.append(moved ^ 1 << y ^ 1 << y + t)
                    weights.append(weight if legs % 2 else -weight)
        return masks, weights
