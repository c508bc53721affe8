"""The ordinary characters of the symmetric group, by the Murnaghan–Nakayama rule."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from math import factorial, prod

from explorer.core._arguments import require_integer, require_not_negative
from explorer.core.integer_partitions import Partition, partition_count, partitions
from explorer.core.integer_partitions.partition import Parts, require_partitions
from explorer.core.integer_partitions.partition_dict import PartitionDict, PartitionSet
from explorer.core.representations.dimensions import specht_dimension
from explorer.core.representations.primes import require_prime
from explorer.core.status import Status
from explorer.core.work import spend


@dataclass(frozen=True)
class CharacterTable:
    """Irreducible characters of S_n, ordinary or Brauer, on some classes.

    Source: James, The representation theory of the symmetric groups (1978).

    >>> table = character_table(3)
    >>> table.rows[2, 1], table.value([2, 1], [3])
    ((2, 0, -1), -1)
    """

    n: int
    characteristic: int
    """0 for ordinary characters, and p for Brauer characters."""
    classes: Sequence[Partition]
    """The cycle types."""
    rows: Mapping[Partition, tuple[int, ...] | None]
    """Each label's values on `classes`, or None if a work limit left them unknown."""
    computed: PartitionSet
    """The labels of the rows that rest on the tilting method. Other known rows are proved."""

    def status(self, label: Parts) -> Status:
        """What a row rests on."""
        if self.rows[label := Partition(label)] is None:
            return Status.UNKNOWN
        return Status.computed_if(label in self.computed)

    def value(self, partition: Parts, cycle_type: Parts) -> int | None:
        """One entry, or None if its row is unknown."""
        partition, cycle_type = Partition(partition), Partition(cycle_type)
        if partition not in self.rows:
            raise ValueError(f"this table has no row {list(partition)}")
        if cycle_type not in self.classes:
            raise ValueError(f"this table has no class {list(cycle_type)}")
        row = self.rows[partition]
        return None if row is None else row[self.classes.index(cycle_type)]


def cycle_types(n: int, characteristic: int = 0) -> list[Partition]:
    """The classes of S_n in increasing lexicographic order, so that the identity comes first.

    In characteristic p, only the p-regular classes: those with no cycle length divisible by p.

    Source: James (1978).

    >>> [list(each) for each in cycle_types(4, 2)]
    [[1, 1, 1, 1], [3, 1]]
    """
    n, p = require_integer(n, "n"), require_integer(characteristic, "characteristic")
    require_not_negative(n, "n")
    if p:
        require_prime(p)
    spend(4 * partition_count(n))
    return [each for each in partitions(n) if not p or all(part % p for part in each)][::-1]


def class_sign(cycle_type: Parts) -> int:
    """1 if the permutations of this cycle type are even, and −1 if they are odd.

    Source: the definition; a cycle of length k is a product of k − 1 transpositions.

    >>> class_sign([2, 1]), class_sign([3])
    (-1, 1)
    """
    cycle_type = Partition(cycle_type)
    return -1 if (cycle_type.size - len(cycle_type)) % 2 else 1


def class_size(cycle_type: Parts) -> int:
    """The number of permutations of this cycle type.

    Source: Cauchy's formula.

    >>> class_size([2, 2, 1])
    15
    """
    cycle_type = Partition(cycle_type)
    spend(5 + cycle_type.size**2 // 300)
    centraliser = prod(k**times * factorial(times) for k, times in cycle_type.multiplicities())
    return factorial(cycle_type.size) // centraliser


def _beads(partition: Partition) -> int:
    """A β-set with one bead for each part, as the set bits of an integer."""
    return sum(1 << (part + below) for below, part in enumerate(reversed(partition)))


def _partition(beads: int) -> Partition:
    places = (place for place in range(beads.bit_length()) if beads >> place & 1)
    return Partition([place - below for below, place in enumerate(places)][::-1])


def _without_a_hook(beads: int, size: int) -> Iterator[tuple[int, int]]:
    """What each rim hook of this size leaves, with −1 to the power of its leg."""
    gaps = beads >> size & ~beads
    while gaps:
        gap = gaps & -gaps
        gaps ^= gap
        bead = gap << size
        leg = (beads & (bead - gap)).bit_count()
        left = beads ^ bead ^ gap
        empty_rows = (left ^ (left + 1)).bit_length() - 1
        yield left >> empty_rows, -1 if leg % 2 else 1


def character_value(partition: Parts, cycle_type: Parts) -> int:
    """χ^λ(ρ): the trace on the Specht module S^λ of a permutation of cycle type ρ.

    Source: Murnaghan (1937) and Nakayama (1941).

    >>> character_value([3, 1], [2, 1, 1]), character_value([3, 1], [2, 2])
    (1, -1)
    """
    partition, cycle_type = Partition(partition), Partition(cycle_type)
    if partition.size != cycle_type.size:
        raise ValueError(
            f"the cycle type must be a partition of {partition.size}, not of {cycle_type.size}"
        )
    span = len(partition) + partition.part(1)
    spend(10 + span + span**2 // 20_000)
    terms = {_beads(partition): 1}
    for length in (part for part in cycle_type if part > 1):
        smaller: dict[int, int] = defaultdict(int)
        for beads, times in terms.items():
            spend((1 + (beads >> length & ~beads).bit_count()) * (2 + span // 200))
            for left, sign in _without_a_hook(beads, length):
                smaller[left] += sign * times
        terms = {beads: times for beads, times in smaller.items() if times}
    # Only fixed points are left, and on the identity a character's value is its degree.
    spend(len(terms) * (10 + span + span**2 // 20_000))
    return sum(times * specht_dimension(_partition(beads)) for beads, times in terms.items())


def _columns(classes: Iterable[Partition]) -> list[list[int]]:
    """Each class's values down the rows, from those of the class without its longest cycle."""

    @cache
    def places(size: int) -> dict[int, int]:
        spend(6 * partition_count(size))
        return {_beads(partition): i for i, partition in enumerate(partitions(size))}

    @cache
    def hooks(size: int, length: int) -> list[tuple[int, int, int]]:
        """For each rim hook of a length: its row, the row that it leaves, and its sign."""
        rows, smaller = places(size), places(size - length)
        spend(len(rows) + length * len(smaller))
        return [
            (i, smaller[left], sign)
            for beads, i in rows.items()
            for left, sign in _without_a_hook(beads, length)
        ]

    @cache
    def column(cycles: tuple[int, ...]) -> list[int]:
        if not cycles:
            return [1]
        size = sum(cycles)
        values = [0] * len(places(size))
        smaller, removals = column(cycles[1:]), hooks(size, cycles[0])
        spend(5 + (len(removals) + len(values)) // 6)
        for i, j, sign in removals:
            values[i] += sign * smaller[j]
        return values

    return [column(tuple(cycle_type)) for cycle_type in classes]


def character_table(n: int, classes: Iterable[Parts] | None = None) -> CharacterTable:
    """Every χ^λ, in decreasing lexicographic order, on `cycle_types(n)` or on some `classes`.

    Source: Murnaghan (1937) and Nakayama (1941).

    >>> list(character_table(3).rows.values())
    [(1, 1, 1), (2, 0, -1), (1, -1, 1)]
    """
    labels = cycle_types(n)[::-1]
    chosen = labels[::-1] if classes is None else require_partitions(classes, "classes")
    for cycle_type in chosen:
        if cycle_type.size != n:
            raise ValueError(f"a cycle type must be a partition of {n}, not of {cycle_type.size}")
    spend(len(labels) * len(chosen) // 8)
    rows = zip(*_columns(chosen), strict=True) if chosen else [()] * len(labels)
    return CharacterTable(
        labels[0].size, 0, chosen, PartitionDict(zip(labels, rows, strict=True)), PartitionSet()
    )
