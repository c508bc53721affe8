"""β-sets: a partition as infinitely many beads on the integers (Section 2 of the paper)."""

from bisect import bisect_left
from collections.abc import Iterable
from dataclasses import dataclass

from explorer.core._arguments import require_integer, require_integers
from explorer.core.integer_partitions.partition import Partition, Parts


@dataclass(frozen=True, slots=True, init=False)
class BetaSet:
    """The set B_s(λ) = {λ_i − i + s : i ≥ 1}. Shift s = 0 gives the canonical β-set.

    Source: James and Kerber, Section 2.7, as in Turek, Section 2.

    >>> beta = BetaSet([6, 4, 2])
    >>> beta.beads(-5), 2 in beta, -100 in beta
    ([5, 2, -1, -4, -5], True, True)
    """

    partition: Partition
    shift: int

    def __init__(self, partition: Parts, shift: int = 0) -> None:
        object.__setattr__(self, "partition", Partition(partition))
        object.__setattr__(self, "shift", require_integer(shift, "shift"))

    @classmethod
    def of(cls, given: "BetaSet | Parts") -> "BetaSet":
        """A β-set as it is, or a partition's canonical one. A list is always read as parts."""
        return given if isinstance(given, BetaSet) else cls(given)

    @classmethod
    def from_beads(cls, beads: Iterable[int], floor: int = 0) -> "BetaSet":
        """The β-set made of `beads`, all at least `floor`, and every integer below `floor`.

        >>> BetaSet.from_beads([8, 5, 2])
        BetaSet(partition=Partition([6, 4, 2]), shift=3)
        """
        ordered = sorted(require_integers(beads, "beads"), reverse=True)
        floor = require_integer(floor, "floor")
        if len(set(ordered)) < len(ordered) or (ordered and ordered[-1] < floor):
            raise ValueError(f"beads must be distinct and at least {floor}")
        shift = floor + len(ordered)
        parts = (bead + row - shift for row, bead in enumerate(ordered, 1))
        return cls(Partition.unchecked(filter(None, parts)), shift)

    @property
    def first_gap(self) -> int:
        """The least empty space."""
        return self.shift - len(self.partition)

    @property
    def last_bead(self) -> int:
        """The greatest bead."""
        return self.bead(1)

    def bead(self, row: int) -> int:
        """The bead of a row of the diagram: the row-th greatest."""
        row = require_integer(row, "row")
        return self.partition.part(row) - row + self.shift

    def beads(self, low: int) -> list[int]:
        """The beads that are at least `low`, greatest first."""
        return [self.bead(row) for row in range(1, self.beads_from(low) + 1)]

    def beads_from(self, low: int) -> int:
        """How many beads are at least `low`; for a bead, this is its row."""
        low = require_integer(low, "low")
        if low <= self.first_gap:
            return self.shift - low
        parts = self.partition
        if not parts or low >= parts[0] + self.shift:
            return 0
        return bisect_left(range(len(parts)), self.shift - low, key=lambda i: i - parts[i])

    def __contains__(self, position: int) -> bool:
        position = require_integer(position, "position")
        row = self.beads_from(position)
        return row > 0 and self.bead(row) == position

    def bd(self, u: int, v: int) -> int:
        """The number of beads from u to v inclusive, where u ≤ v + 1 (Definition 2.2)."""
        u, v = require_integer(u, "u"), require_integer(v, "v")
        if u > v + 1:
            raise ValueError(f"{u} to {v} is not an interval")
        return self.beads_from(u) - self.beads_from(v + 1)

    def emp(self, u: int, v: int) -> int:
        """The number of empty spaces from u to v inclusive, where u ≤ v + 1 (Definition 2.2).

        >>> beta = BetaSet([6, 4, 2])
        >>> beta.bd(-6, 8), beta.emp(-6, 8)
        (6, 9)
        """
        u, v = require_integer(u, "u"), require_integer(v, "v")
        return 1 + v - u - self.bd(u, v)

    def emptiness(self, v: int) -> int:
        """The number of empty spaces up to v: a bead's part, or an empty space's column."""
        v = require_integer(v, "v")
        return v + 1 - self.shift + self.beads_from(v + 1)

    def swap(self, i: int, j: int) -> "BetaSet":
        """Exchange what lies at positions i and j.

        >>> BetaSet([6, 4, 2]).swap(5, 0).partition
        Partition([3, 2, 2])
        """
        i, j = require_integer(i, "i"), require_integer(j, "j")
        if (i in self) == (j in self):
            return self
        floor = min(i, j, self.first_gap)
        return BetaSet.from_beads(set(self.beads(floor)) ^ {i, j}, floor)
