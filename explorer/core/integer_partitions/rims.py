"""Mullineux's e-rim, and the proper e-rim (Section 3 of the paper, Figure 12)."""

from dataclasses import dataclass

from explorer.core.integer_partitions.hooks import RimHook, rim_hook
from explorer.core.integer_partitions.partition import Box, Partition, Parts, require_modulus
from explorer.core.work import spend


@dataclass(frozen=True, slots=True)
class ERim:
    """The e-rim of `partition`, which is all that lies outside `inner`. It meets every row."""

    partition: Partition
    inner: Partition
    e: int

    @property
    def size(self) -> int:
        """The number of boxes."""
        return self.partition.size - self.inner.size

    @property
    def is_proper(self) -> bool:
        """Whether e divides the size, so that the e-rim and the proper e-rim coincide."""
        return self.size % self.e == 0

    def boxes(self) -> list[Box]:
        """The boxes, in order from the top right end."""
        return [
            (row, column)
            for row, length in enumerate(self.partition, 1)
            for column in range(length, self.inner.part(row), -1)
        ]

    def segments(self) -> list[list[Box]]:
        """The boxes as they are counted off, e at a time. Only the last run may be short."""
        boxes = self.boxes()
        return [boxes[start : start + self.e] for start in range(0, len(boxes), self.e)]

    def hooks(self) -> list[RimHook]:
        """The connected pieces, from the top down. Segments that touch make one rim hook."""
        hooks, top = [], 1
        for row in range(1, len(self.partition) + 1):
            column = self.inner.part(row) + 1
            if column > self.partition.part(row + 1):
                hooks.append(rim_hook(self.partition, top, column))
                top = row + 1
        return hooks

    def proper_hooks(self) -> list[RimHook]:
        """The proper e-rim: the pieces, less the last one unless e divides its size.

        >>> e_rim(Partition([6, 4, 2]), 5).proper_hooks()
        [RimHook(row=1, column=3, arm=3, leg=1)]
        """
        return self.hooks() if self.is_proper else self.hooks()[:-1]


def e_rim(partition: Parts, e: int) -> ERim:
    """Walk down the rim from the top right, jumping to the next row after every e boxes.

    >>> e_rim(Partition([6, 4, 2]), 5).segments()
    [[(1, 6), (1, 5), (1, 4), (2, 4), (2, 3)], [(3, 2), (3, 1)]]
    """
    partition, e = Partition(partition), require_modulus(e)
    spend(5 + len(partition) // 2)
    inner, wanted = [], e
    for length, below in zip(partition, (*partition[1:], 1), strict=False):
        taken = min(wanted, length - below + 1)
        inner.append(length - taken)
        wanted = wanted - taken or e
    return ERim(partition, Partition.unchecked(filter(None, inner)), e)
