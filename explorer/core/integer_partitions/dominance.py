"""The Hasse diagram of a set of partitions in the dominance order."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from explorer.core.integer_partitions.partition import Partition, Parts, require_partitions
from explorer.core.work import spend


def dominance_covers(partitions: Iterable[Parts]) -> list[tuple[Partition, Partition]]:
    """The pairs (λ, μ) with λ ⊳ μ and none of the given partitions between them.

    Pairs are in decreasing lexicographic order. Partitions of different sizes are not comparable.

    Source: Turek, Section 2 and Figure 3.

    >>> dominance_covers([[1, 1, 1], [3], [2, 1]])
    [(Partition([3]), Partition([2, 1])), (Partition([2, 1]), Partition([1, 1, 1]))]
    """
    ordered = sorted(set(require_partitions(partitions)), reverse=True)
    rows = max(map(len, ordered), default=0)
    spend(len(ordered) * (rows + 4) * (1 + len(ordered) // 1000))
    # Sets of partitions are bit masks: bit i stands for ordered[i].
    sizes = [partition.size for partition in ordered]
    no_larger, no_smaller = _at_most(sizes), _at_most([-size for size in sizes])
    below = [(no_larger[i] & no_smaller[i]) ^ (1 << i) for i in range(len(ordered))]
    totals = [0] * len(ordered)
    for row in range(1, rows):
        totals = [total + p.part(row) for total, p in zip(totals, ordered, strict=True)]
        below = [mask & allowed for mask, allowed in zip(below, _at_most(totals), strict=True)]
    covers = []
    for upper, left in zip(ordered, below, strict=True):
        while left:
            # The lexicographically greatest that is left has nothing left above it.
            lowest_bit = left & -left
            index = lowest_bit.bit_length() - 1
            covers.append((upper, ordered[index]))
            left &= ~(lowest_bit | below[index])
    return covers


def _at_most(values: Sequence[int]) -> list[int]:
    """For each value, the mask of the values that do not exceed it."""
    masks: dict[int, int] = defaultdict(int)
    for index, value in enumerate(values):
        masks[value] |= 1 << index
    so_far = 0
    for value in sorted(masks):
        so_far = masks[value] = so_far | masks[value]
    return [masks[value] for value in values]
