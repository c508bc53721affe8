"""Answers in characteristic p that use none of the rules."""

import json
from functools import cache
from itertools import accumulate, combinations, permutations, product
from math import prod
from pathlib import Path

import numpy as np

from explorer.core import Partition, partitions

FIXTURES = Path(__file__).parents[2] / "fixtures"
GAP = json.loads((FIXTURES / "gap_decomposition.json").read_text())
GAP_TABLES = sorted({(p, n) for p, n, *_ in GAP["columns"]})


@cache
def gap_table(p, n):
    """Each label with the dimension of its simple module, and its column."""
    ordered, table = sorted(partitions(n), reverse=True), {}
    for prime, size, dimension, steps, entries in GAP["columns"]:
        if (prime, size) == (p, n):
            rows = {ordered[k]: x for k, x in zip(accumulate(steps), entries, strict=True)}
            table[max(rows)] = dimension, rows
    return table


def gap_columns(p):
    """The tables of the sizes up to 13, together."""
    return {label: column for n in range(14) for label, column in gap_table(p, n).items()}


def standard_tableaux(parts):
    """Each as the list of the boxes of 1, 2, …, counted from 0."""
    if not any(parts):
        yield []
    for row, (part, below) in enumerate(zip(parts, [*parts[1:], 0], strict=True)):
        if part > below:
            for smaller in standard_tableaux([*parts[:row], part - 1, *parts[row + 1 :]]):
                yield [*smaller, (row, part - 1)]


def sign(permutation):
    return (-1) ** sum(a > b for a, b in combinations(permutation, 2))


@cache
def gram_matrix(partition):
    """Of the standard polytabloids. A tabloid is the row in which each number lies."""
    shuffles = product(*(permutations(range(height)) for height in partition.conjugate()))
    signed = [(shuffle, prod(map(sign, shuffle))) for shuffle in shuffles]
    tableaux, places, terms = list(standard_tableaux(partition)), {}, []
    for number, tableau in enumerate(tableaux):
        for shuffle, value in signed:
            tabloid = tuple(shuffle[column][row] for row, column in tableau)
            terms.append((number, places.setdefault(tabloid, len(places)), value))
    polytabloids = np.zeros((len(tableaux), len(places)), dtype=np.int64)
    for number, place, value in terms:
        polytabloids[number, place] = value
    return polytabloids @ polytabloids.T


def rank_mod(matrix, p):
    matrix, rank = matrix % p, 0
    while matrix.any():
        row, column = np.argwhere(matrix)[0]
        pivot = matrix[row] * pow(int(matrix[row, column]), -1, p)
        matrix, rank = (matrix - np.outer(matrix[:, column], pivot)) % p, rank + 1
    return rank


def two_part_entry(n, m, j, p):
    """[S^(n−m,m) : D^(n−j,j)], by Theorem 24.15 of James's lecture notes (1978)."""
    if m < j:
        return 0
    a, b = n - 2 * j + 1, m - j
    while b:
        if b % p not in (0, a % p):
            return 0
        a, b = a // p, b // p
    return int(a > 0)


@cache
def gap_dimensions(n, p):
    """Of the simple modules of S_n by label, for 3 ≤ n ≤ 17. With p = 0, of the Specht modules."""
    tables = json.loads((FIXTURES / "gap_dimensions.json").read_text())["tables"]
    (table,) = [each for each in tables if (each["n"], each["p"]) == (n, p)]
    return {Partition(label): dimension for label, dimension in table["dimensions"]}
