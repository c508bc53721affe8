"""Giannelli and Wildon's set E_k(γ), as a disjoint union of families (Example 1.11)."""

from dataclasses import dataclass

from explorer.core._arguments import require_integer, require_not_negative
from explorer.core.families.family import Family
from explorer.core.integer_partitions.cores import require_core, runners
from explorer.core.integer_partitions.partition import Partition, Parts, require_modulus
from explorer.core.work import spend

_OPEN = -1


@dataclass(frozen=True, slots=True)
class OddParts:
    """The partitions with e-core `core` and k odd parts whose e-weight is least, w_k(γ).

    `families` are in decreasing lexicographic order of their maximal elements.
    """

    core: Partition
    k: int
    weight: int
    families: tuple[Family, ...]

    @property
    def count(self) -> int:
        """The number of partitions in E_k(γ)."""
        return sum(family.count for family in self.families)


def odd_parts(core: Parts, k: int, e: int) -> OddParts:
    """The set E_k(γ), for odd e.

    >>> found = odd_parts(Partition([4, 4, 4]), k=6, e=7)
    >>> found.weight, [(family.matrix, family.count) for family in found.families]
    (2, [(((1, 1, 1, 2, 0, 0, 1),), 4), (((0, 2, 2, 2, 0, 0, 0),), 3)])
    """
    core, k, e = Partition(core), require_integer(k, "k"), require_modulus(e)
    require_core(core, e)
    if e % 2 == 0:
        raise ValueError(f"e must be odd, not {e}")
    require_not_negative(k, "k")
    spend(8 * e + len(core) + k)
    shifts = [runner.shift for runner in runners(core, e)]
    # The size has the parity of k, which fixes that of the weight.
    limit = (k + core.size) % 2
    while not (found := _lightest_rows(shifts, k, limit)):
        limit += 2 + limit // 16 * 2
    families = sorted((Family(core, [row]) for row in found), key=lambda f: f.maximal, reverse=True)
    return OddParts(core, k, families[0].weight, tuple(families))


def _lightest_rows(shifts: list[int], k: int, limit: int) -> list[tuple[int, ...]]:
    """The 2-runner matrices with sum k of least weight, if that is at most `limit`.

    Only greedy layouts (Lemma 2.9) are tried, one for each family. In these, a runner's first
    empty space shuts it to the parity offered there, and it takes every later offer of the other.
    So the one choice on each runner is where to shut it, and that settles its entry of the matrix.
    """
    e = len(shifts)
    # A first empty space weighs as much as the beads after it, so none has more than `limit`.
    floor = min((shift - limit) * e + y for y, shift in enumerate(shifts))
    stock = [shift + (y - floor) // e for y, shift in enumerate(shifts)]
    found: list[tuple[int, ...]] = []
    branches = [(floor, 0, 0, k, sum(stock), stock, [0] * e, [_OPEN] * e)]
    while branches:
        # `wanted` odd parts are still to be settled, among the `free` beads on open runners.
        position, gaps, weight, wanted, free, left, row, takes = branches.pop()
        while position < gaps and weight <= limit and 0 <= wanted <= free:
            y, parity = position % e, gaps % 2
            if y == 0:
                spend(1 + e // 2)
            beads = left[y]
            if beads and takes[y] == _OPEN:
                odd = 0 if parity else beads
                if weight + beads <= limit and 0 <= wanted - odd <= free - beads:
                    spend(16 + e)
                    shut_row, shut = row.copy(), takes.copy()
                    shut_row[y], shut[y] = row[y] + odd, 1 - parity
                    state = (weight + beads, wanted - odd, free - beads, left.copy())
                    branches.append((position + 1, gaps + 1, *state, shut_row, shut))
                left[y], row[y] = beads - 1, row[y] + parity
                wanted, free = wanted - parity, free - 1
            elif beads and takes[y] == parity:
                left[y] = beads - 1
            else:
                gaps, weight = gaps + 1, weight + beads
            position += 1
        # In a canonical β-set, the position equals the gaps before it once every bead is laid.
        if position == gaps and weight <= limit and wanted == 0:
            if weight < limit:
                found, limit = [], weight
            found.append(tuple(row))
    return found
