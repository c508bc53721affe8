"""Partitions and their Young diagrams (Section 2 of the paper)."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import accumulate, groupby, pairwise
from operator import index
from typing import Self, SupportsIndex

from explorer.core._arguments import (
    require_box,
    require_integer,
    require_integers,
    require_list,
    require_mapping,
    wrong_kind,
)
from explorer.core._eager import checked_at_call
from explorer.core.errors import PicklableError

Box = tuple[int, int]
"""A box (row, column) of a Young diagram; both count from 1."""


def _integers(parts: Iterable[SupportsIndex]) -> list[int]:
    if isinstance(parts, Mapping):
        raise TypeError("a dictionary is not a list of parts: use Partition.from_multiplicities")
    if isinstance(parts, str | bytes):
        raise TypeError("text is not a list of parts: use notation.reading.parse_partition")
    try:
        return [index(part) for part in parts]
    except TypeError as error:
        raise TypeError(f"a partition is a list of integers, but {error}") from None


class Partition(tuple[int, ...]):
    """A weakly decreasing tuple of positive integers. Trailing zeros are dropped.

    Any list of integers will do, and any function that takes a partition takes such a list too.
    `<` is the lexicographic order of tuples; see `dominates` for the dominance order.

    Source: Turek, Section 2.

    >>> Partition([6, 4, 2, 0])
    Partition([6, 4, 2])
    """

    __slots__ = ()

    def __new__(cls, parts: Iterable[SupportsIndex] = ()) -> Self:
        if type(parts) is cls:
            return parts
        values = _integers(parts)
        if any(above < below for above, below in pairwise([*values, 0])):
            raise ValueError("parts must be non-negative and weakly decreasing")
        return tuple.__new__(cls, filter(None, values))

    @classmethod
    def from_multiplicities(cls, multiplicities: Mapping[int, int]) -> Self:
        """The partition in which each part occurs so many times, as SymPy writes partitions.

        >>> Partition.from_multiplicities({5: 1, 1: 1, 3: 2})
        Partition([5, 3, 3, 1])
        """
        require_mapping(multiplicities, "multiplicities", "parts and how often each occurs")
        parts = require_integers(multiplicities, "the parts")
        counts = require_integers(multiplicities.values(), "the multiplicities")
        if any(times < 0 for times in counts):
            raise ValueError("a multiplicity cannot be negative")
        ordered = sorted(zip(parts, counts, strict=True), reverse=True)
        return cls(part for part, times in ordered for _ in range(times))

    @classmethod
    def unchecked(cls, parts: Iterable[int]) -> Self:
        """Skip validation, for inner loops whose parts are known to be positive and in order."""
        return tuple.__new__(cls, parts)

    def __repr__(self) -> str:
        return f"Partition({list(self)})"

    def _repr_latex_(self) -> str:
        """What a notebook displays."""
        runs = (f"{p}^{{{times}}}" if times > 1 else str(p) for p, times in self.multiplicities())
        return f"$({','.join(runs)})$" if self else r"$\varnothing$"

    @property
    def size(self) -> int:
        """The number of boxes."""
        return sum(self)

    def part(self, row: int) -> int:
        """The length of a row, counted from 1; zero past the last."""
        row = row if type(row) is int else require_integer(row, "row")
        return self[row - 1] if 1 <= row <= len(self) else 0

    def multiplicities(self) -> list[tuple[int, int]]:
        """Each distinct part with how often it occurs, largest first.

        >>> Partition([5, 3, 3, 1]).multiplicities()
        [(5, 1), (3, 2), (1, 1)]
        """
        return [(part, len(list(run))) for part, run in groupby(self)]

    def boxes(self) -> Iterator[Box]:
        """The boxes of the Young diagram, row by row."""
        for row, length in enumerate(self, 1):
            for column in range(1, length + 1):
                yield row, column

    def conjugate(self) -> "Partition":
        """The partition λ′ whose rows are the columns of λ.

        >>> Partition([6, 4, 2]).conjugate()
        Partition([3, 3, 2, 2, 1, 1])
        """
        columns: list[int] = []
        for height in range(len(self), 0, -1):
            if self[height - 1] > len(columns):
                columns += [height] * (self[height - 1] - len(columns))
        return Partition.unchecked(columns)

    def dominates(self, other: "Parts") -> bool:
        """Whether λ ⊵ μ. Partitions of different sizes are never comparable.

        >>> Partition([6, 4, 2]).dominates([5, 4, 3])
        True
        """
        other = other if type(other) is Partition else Partition(other)
        totals = zip(accumulate(self), accumulate(other), strict=False)
        return self.size == sum(other) and all(mine >= theirs for mine, theirs in totals)

    def repeated_part(self, e: int) -> int | None:
        """The largest part that occurs e or more times, if there is one."""
        e = require_modulus(e)
        return next((a for a, b in zip(self, self[e - 1 :], strict=False) if a == b), None)

    def is_regular(self, e: int) -> bool:
        """Whether no part occurs e times.

        >>> Partition([3, 1, 1]).is_regular(2)
        False
        """
        return self.repeated_part(e) is None

    def is_restricted(self, e: int) -> bool:
        """Whether each part exceeds the next by less than e, that is, λ′ is e-regular."""
        e = require_modulus(e)
        return all(above - below < e for above, below in pairwise((*self, 0)))

    def addable_boxes(self) -> list[Box]:
        """The boxes whose addition leaves a partition, from the top row down."""
        rows = range(1, len(self) + 2)
        return [(i, self.part(i) + 1) for i in rows if i == 1 or self.part(i - 1) > self.part(i)]

    def removable_boxes(self) -> list[Box]:
        """The boxes whose removal leaves a partition, from the top row down."""
        return [(i, part) for i, part in enumerate(self, 1) if part > self.part(i + 1)]

    def with_part(self, row: int, length: int) -> "Partition":
        """The partition with one row changed, or with a new last row."""
        row, length = require_integer(row, "row"), require_integer(length, "length")
        if not 1 <= row <= len(self) + 1:
            raise ValueError(f"there is no row {row}")
        return Partition((*self[: row - 1], length, *self[row:]))


Parts = Partition | Iterable[SupportsIndex]
"""What may stand for a partition: a list, a tuple, a NumPy array or a partition of Sage."""


def require_partitions(given: Iterable[Parts], name: str = "partitions") -> list[Partition]:
    """Several partitions, each of which may be any list of parts."""
    listed = require_list(given, name, "partitions")
    if listed and not isinstance(listed[0], Iterable) and isinstance(listed[0], SupportsIndex):
        raise wrong_kind(name, "a list of partitions", listed)  # and not just one
    return list(map(Partition, listed))


class NotRegularError(PicklableError, ValueError):
    """An operation that needs an e-regular partition met `part` repeated `count` ≥ e times.

    Source: Turek, Section 2, for e-regular partitions.

    >>> require_regular([1, 1, 1], 3)  # doctest: +ELLIPSIS
    Traceback (most recent call last):
    explorer...NotRegularError: not 3-regular: the part 1 occurs 3 times
    """

    def __init__(self, partition: Partition, e: int, part: int) -> None:
        self.partition, self.e, self.part, self.count = partition, e, part, partition.count(part)
        super().__init__(f"not {e}-regular: the part {part} occurs {self.count} times")


def require_modulus(value: SupportsIndex, name: str = "e") -> int:
    """An e or a d as a plain integer, which must be at least 2."""
    modulus = value if type(value) is int else require_integer(value, name)
    if modulus < 2:
        raise ValueError(f"{name} must be at least 2, not {modulus}")
    return modulus


def require_regular(partition: Parts, e: int) -> None:
    """Raise `NotRegularError` unless the partition is e-regular."""
    partition, e = Partition(partition), require_modulus(e)
    part = partition.repeated_part(e)
    if part is not None:
        raise NotRegularError(partition, e, part)


def as_regular(parts: Parts, e: int) -> Partition:
    """Any list of parts as a partition, which must be e-regular."""
    partition = Partition(parts)
    require_regular(partition, e)
    return partition


def residue(box: Box, e: int) -> int:
    """The e-residue of a box: column minus row, modulo e.

    Source: Turek, Section 2 and Figure 7.

    >>> residue((2, 1), 5)
    4
    """
    e = require_modulus(e)
    row, column = require_box(box)
    return (column - row) % e


def regularise(partition: Parts, e: int) -> Partition:
    """James's e-regularisation: every box moves as high as it can on its ladder.

    Source: James (1976).

    >>> regularise([2, 2, 2], 3)
    Partition([3, 2, 1])
    """
    partition, e = Partition(partition), require_modulus(e)
    on_ladder: dict[int, int] = {}
    rows = [0] * len(partition)
    for row, column in partition.boxes():
        ladder = row - 1 + (e - 1) * (column - 1)
        placed = on_ladder.get(ladder, 0)
        on_ladder[ladder] = placed + 1
        rows[ladder % (e - 1) + (e - 1) * placed] += 1
    return Partition(rows)


@checked_at_call
def partitions(n: int) -> Iterator[Partition]:
    """All partitions of n, in decreasing lexicographic order.

    Source: Turek, Section 2, for the order.

    >>> [list(p) for p in partitions(4)]
    [[4], [3, 1], [2, 2], [2, 1, 1], [1, 1, 1, 1]]
    """
    n = require_integer(n, "n")
    parts = None if n < 0 else [n] if n else []
    while parts is not None:
        yield Partition.unchecked(parts)
        parts = next_parts(parts)


def next_parts(parts: list[int]) -> list[int] | None:
    """The parts of the next partition in the order of `partitions`, or None after the last."""
    ones = parts.count(1)
    kept = len(parts) - ones - 1
    if kept < 0:
        return None
    largest = parts[kept] - 1
    copies, rest = divmod(parts[kept] + ones, largest)
    return parts[:kept] + [largest] * copies + ([rest] if rest else [])
