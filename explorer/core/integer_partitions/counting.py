"""Counting partitions exactly, and taking any slice of the partitions of n without the rest."""

from bisect import bisect_left
from collections.abc import Iterator
from itertools import count
from operator import mul

from explorer.core._arguments import optional_integer, require_integer, require_not_negative
from explorer.core._eager import checked_at_call
from explorer.core.integer_partitions.partition import Partition, Parts, next_parts
from explorer.core.work import spend


def multipartition_count(n: int, components: int) -> int:
    """The number of tuples of `components` partitions whose sizes add up to n.

    The generating function is a power of Euler's pentagonal series, so J. C. P. Miller's
    recurrence for the powers of a series needs about √n terms for each coefficient.

    >>> multipartition_count(23, 7)
    1985506775
    """
    n, components = require_integer(n, "n"), require_integer(components, "components")
    if n < 0:
        return 0
    pentagonal = ((k * (3 * k + side) // 2, (-1) ** (k + 1)) for k in count(1) for side in (-1, 1))
    terms: dict[int, list[int]] = {1: [], -1: []}  # how far back each is, by its sign
    upcoming = next(pentagonal)
    counts = [1]
    for size in range(1, n + 1):
        if upcoming[0] == size:
            terms[upcoming[1]].append(size)
            upcoming = next(pentagonal)
        spend(1 + sum(map(len, terms.values())) * (1000 + counts[-1].bit_length()) // 5000)
        plain = weighted = 0
        for sign, backs in terms.items():
            earlier = [counts[-back] for back in backs]
            plain += sign * sum(earlier)
            if components != 1:
                weighted += sign * sum(map(mul, backs, earlier))
        counts.append(plain + (components - 1) * weighted // size)
    return counts[n]


def partition_count(n: int) -> int:
    """The number p(n) of partitions of n.

    Source: Euler's pentagonal number theorem.

    >>> partition_count(100)
    190569292
    """
    return multipartition_count(n, 1)


def regular_counts(n: int, e: int) -> list[int]:
    """How many partitions of 0, 1, …, n are e-regular: as many as have no part divisible by e.

    That is Glaisher's theorem. The e-restricted partitions are their conjugates.

    >>> regular_counts(7, e=2)
    [1, 1, 1, 2, 2, 3, 4, 5]
    """
    n, e = require_integer(n, "n"), require_integer(e, "e")
    spend(n * n // 20)
    counts = [1] + [0] * n
    for part in range(1, n + 1):
        for size in range(part, n + 1) if part % e else ():
            counts[size] += counts[size - part]
    return counts


def core_counts(n: int, e: int) -> list[int]:
    """How many partitions of 0, 1, …, n are e-cores, from the product ∏ (1 − q^(ek))^e / (1 − q^k).

    >>> core_counts(10, e=2)
    [1, 1, 0, 1, 0, 0, 1, 0, 0, 0, 1]
    """
    n, e = require_integer(n, "n"), require_integer(e, "e")
    spend(n * n // 10)
    counts = regular_counts(n, e)
    for part in range(e, n + 1, e):
        for _ in range(e - 1):
            for size in range(n, part - 1, -1):
                counts[size] -= counts[size - part]
    return counts


def _bounded_counts(n: int) -> list[list[int]]:
    """The entry [m][k], for k ≤ m ≤ n, counts the partitions of m with no part above k."""
    spend(n * n // 2)
    table = [[1]]
    for size in range(1, n + 1):
        row = [0]
        for first in range(1, size + 1):
            row.append(row[-1] + table[size - first][min(first, size - first)])
        table.append(row)
    return table


def partition_rank(partition: Parts) -> int:
    """How many partitions of the same size come earlier in decreasing lexicographic order.

    >>> partition_rank([2, 2])
    2
    """
    partition = Partition(partition)
    left = bound = partition.size
    table = _bounded_counts(left)
    rank = 0
    for part in partition:
        rank += table[left][min(bound, left)] - table[left][part]
        left, bound = left - part, part
    return rank


@checked_at_call
def partition_slice(n: int, start: int = 0, stop: int | None = None) -> Iterator[Partition]:
    """The partitions of n whose rank is at least `start` and less than `stop`.

    The order is that of `partitions`, and the earlier ones are never visited.

    >>> [list(p) for p in partition_slice(4, 1, 3)]
    [[3, 1], [2, 2]]
    """
    stop = optional_integer(stop, "stop")
    n, start = require_integer(n, "n"), require_integer(start, "start")
    require_not_negative(start, "start")
    parts = _unrank(n, start)
    for _ in count(start) if stop is None else range(start, stop):
        if parts is None:
            return
        spend(2 + len(parts) // 30)
        yield Partition.unchecked(parts)
        parts = next_parts(parts)


def _unrank(n: int, rank: int) -> list[int] | None:
    if n < 0:
        return None
    if rank == 0:  # needs no table, however large n is
        return [n] if n else []
    table = _bounded_counts(n)
    from_end = table[n][n] - rank
    if from_end <= 0:
        return None
    parts = []
    while n:
        part = bisect_left(table[n], from_end)
        parts.append(part)
        from_end -= table[n][part - 1]
        n -= part
    return parts
