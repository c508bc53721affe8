"""Two partitions compared: by their blocks, and in the dominance order."""

from itertools import accumulate, zip_longest
from typing import Literal

from explorer.core._arguments import require_integer
from explorer.core.integer_partitions.cores import e_core
from explorer.core.integer_partitions.partition import Partition, Parts, require_modulus
from explorer.core.work import spend

Dominance = Literal["above", "below", "equal", "incomparable"]


def _lead(ours: Partition, theirs: Partition) -> int | None:
    excess = accumulate(a - b for a, b in zip_longest(ours, theirs, fillvalue=0))
    return next((k for k, boxes in enumerate(excess, 1) if boxes > 0), None)


class Comparison:
    """Whether two partitions share a block, where the first lies, and the rows that decide it.

    Source: James and Kerber (1981), for the dominance order and Nakayama's conjecture.

    >>> two = Comparison([4, 1, 1], [3, 3], e=2)
    >>> two.same_block, two.dominance, two.leads, two.partial_sums(2)
    (True, 'incomparable', (1, 2), (5, 6))
    """

    def __init__(self, first: Parts, second: Parts, e: int) -> None:
        first, second = self.partitions = Partition(first), Partition(second)
        self.e = require_modulus(e)
        spend(len(first) + len(second))
        self.cores = e_core(first, e), e_core(second, e)
        self.same_size = first.size == second.size
        self.same_block = self.same_size and self.cores[0] == self.cores[1]
        self.leads = (
            (_lead(first, second), _lead(second, first)) if self.same_size else (None, None)
        )
        """For each, the least k for which its first k rows have more boxes than the other's."""

    @property
    def dominance(self) -> Dominance | None:
        """Where the first lies. None if the sizes differ."""
        if not self.same_size:
            return None
        if self.leads[0]:
            return "incomparable" if self.leads[1] else "above"
        return "below" if self.leads[1] else "equal"

    def partial_sums(self, rows: int) -> tuple[int, int]:
        """The number of boxes that each has in so many first rows."""
        rows = max(0, require_integer(rows, "rows"))
        return sum(self.partitions[0][:rows]), sum(self.partitions[1][:rows])
