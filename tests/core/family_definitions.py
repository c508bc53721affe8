"""Families by brute force, straight from the paper's definitions. Only `partitions` is borrowed."""

from collections import defaultdict
from functools import cache
from itertools import accumulate, product

from explorer.core import partitions

MAX_SIZE = 13
MODULI = list(product(range(2, 7), repeat=2))
"""Every (e, d) up to 6: coprime or not, and with d on either side of e."""


def small_partitions(max_size=MAX_SIZE):
    return [p for n in range(max_size + 1) for p in partitions(n)]


def transpose(p):
    return tuple(sum(part > column for part in p) for column in range(max(p, default=0)))


def beads_of(p, depth):
    """The canonical β-set from −depth on."""
    return {part - row for row, part in enumerate([*p, *[0] * (depth - len(p))], 1)}


def partition_of(beads, depth):
    parts = (sum(f not in beads for f in range(-depth, bead)) for bead in beads)
    return tuple(sorted(filter(None, parts), reverse=True))


@cache
def divisible_arms(p, e):
    columns = transpose(p)
    hooks = [(part - j - 1, columns[j] - i - 1) for i, part in enumerate(p) for j in range(part)]
    return [arm for arm, leg in hooks if (arm + leg + 1) % e == 0]


@cache
def core_of(p, e):
    beads = beads_of(p, len(p))
    while movable := [b for b in beads if b - e >= -len(p) and b - e not in beads]:
        beads ^= {movable[0], movable[0] - e}
    return partition_of(beads, len(p))


def matrix_of(p, e, d):
    ends = [(part % d, (part - row) % e) for row, part in enumerate(p, 1)]
    return tuple(tuple(ends.count((x, y)) for y in range(e)) for x in range(1, d))


def dominates(p, q):
    return sum(p) == sum(q) and all(map(int.__ge__, accumulate(p), accumulate(q)))


def lightest(key, max_size):
    """For each value of `key`, the partitions of least size that have it."""
    groups = defaultdict(list)
    for p in small_partitions(max_size):
        group = groups[key(p)]
        if not group or sum(group[0]) == sum(p):
            group.append(p)
    return dict(groups)


@cache
def families(e, d):
    """Every E_R(γ) of size at most MAX_SIZE, by (γ, R)."""
    return lightest(lambda p: (core_of(p, e), matrix_of(p, e, d)), MAX_SIZE)


def family_of(p, e, d):
    return families(e, d)[core_of(p, e), matrix_of(p, e, d)]


def greatest(members):
    """The member that dominates all the others; it is an error if there is none."""
    (top,) = (p for p in members if all(dominates(p, q) for q in members))
    return top


def least(members):
    (bottom,) = (p for p in members if all(dominates(q, p) for q in members))
    return bottom


def has_zeros(matrix):
    return all(0 in row for row in matrix)
