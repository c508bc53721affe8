"""Blocks: all the partitions with one e-core and one e-weight."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate

from explorer.core._arguments import require_integer, require_kind, require_not_negative
from explorer.core.integer_partitions import Matrix, runner_matrix
from explorer.core.integer_partitions.cores import e_core, e_weight, require_core, runners
from explorer.core.integer_partitions.counting import multipartition_count
from explorer.core.integer_partitions.partition import Partition, Parts, require_modulus
from explorer.core.mullineux_map import mullineux
from explorer.core.work import spend


@dataclass(frozen=True, slots=True, init=False)
class Block:
    """The partitions with this e-core and e-weight.

    Source: James and Kerber, Section 2.7 and Chapter 6.

    >>> block = Block.of([6, 4, 2], e=5)
    >>> block, block.count(), block.regular_count()
    (Block(core=Partition([1, 1]), weight=2, e=5), 20, 14)
    >>> [5, 4, 3] in block, next(iter(block))
    (True, Partition([11, 1]))
    """

    core: Partition
    weight: int
    e: int

    def __init__(self, core: Parts, weight: int, e: int) -> None:
        object.__setattr__(self, "core", Partition(core))
        object.__setattr__(self, "weight", require_integer(weight, "weight"))
        object.__setattr__(self, "e", require_modulus(e))
        require_core(self.core, self.e)
        require_not_negative(self.weight, "the weight")

    def __contains__(self, partition: Parts) -> bool:
        partition = Partition(partition)
        return partition.size == self.size and e_core(partition, self.e) == self.core

    def __iter__(self) -> Iterator[Partition]:
        return self.members()

    @classmethod
    def of(cls, partition: Parts, e: int) -> "Block":
        """The block in which a partition lies."""
        partition, e = Partition(partition), require_modulus(e)
        return cls(e_core(partition, e), e_weight(partition, e), e)

    @property
    def size(self) -> int:
        """The size of every member."""
        return self.core.size + self.e * self.weight

    def count(self) -> int:
        """The number of members, found without listing them: there is one for each e-quotient."""
        return multipartition_count(self.weight, self.e)

    def regular_count(self) -> int:
        """The number of e-regular members, and so of columns in the decomposition matrix."""
        return multipartition_count(self.weight, self.e - 1)

    def conjugate(self) -> "Block":
        """The block of the members' conjugates, and of their Mullineux images."""
        return Block(self.core.conjugate(), self.weight, self.e)

    def members(self) -> Iterator[Partition]:
        """The members, lazily, in decreasing lexicographic order, which refines dominance.

        >>> [list(p) for p in Block([1], weight=1, e=3).members()]
        [[4], [2, 2], [1, 1, 1, 1]]
        """
        return self._members(least_sums=())

    def members_dominating(self, partition: Parts) -> Iterator[Partition]:
        """Those `members` that dominate a partition, found without listing the others.

        >>> [list(p) for p in Block([1], weight=1, e=3).members_dominating([2, 1, 1])]
        [[4], [2, 2]]
        """
        partition = Partition(partition)
        candidates = self._members(list(accumulate(partition)))
        return (member for member in candidates if member.dominates(partition))

    def _members(self, least_sums: Sequence[int]) -> Iterator[Partition]:
        """A search that gives up on first parts which add up to less than `least_sums`."""
        if not self.weight:
            yield self.core
            return
        e = self.e
        # The core's beads are slid down greatest first; these are the next on each runner.
        waiting = [(runner.shift - 1) * e + y for y, runner in enumerate(runners(self.core, e))]
        parts: list[int] = []

        def least_bead() -> int | None:
            row = len(parts)
            return least_sums[row] - sum(parts) - row - 1 if row < len(least_sums) else None

        stack = [_slides(waiting, self.weight, max(waiting) + self.weight * e + 1, least_bead())]
        while stack:
            del parts[len(stack) - 1 :]
            slide = next(stack[-1], None)
            if slide is None:
                stack.pop()
                continue
            bead, weight_left = slide
            parts.append(bead + len(stack))
            if weight_left:
                stack.append(_slides(waiting, weight_left, bead, least_bead()))
            else:
                yield _completed(parts, waiting)

    def by_runner_matrix(self, d: int) -> dict[Matrix, list[Partition]]:
        """The members grouped by d-runner matrix, all in the order of `members`.

        A group is the family E_R(γ) only if no smaller weight has a partition with its matrix.

        >>> groups = Block([1, 1], weight=2, e=5).by_runner_matrix(d=3)
        >>> [list(p) for p in groups[(0, 0, 1, 0, 0), (0, 0, 0, 0, 1)]]
        [[6, 4, 2], [6, 3, 2, 1], [5, 4, 3], [5, 3, 3, 1]]
        """
        d = require_modulus(d, "d")
        groups: dict[Matrix, list[Partition]] = {}
        shared_rows: dict[tuple[int, ...], tuple[int, ...]] = {}  # large matrices are mostly zero
        for member in self.members():
            spend(5 + len(member) // 4 + d * (20 + self.e) // 40)
            rows = runner_matrix(member, self.e, d)
            matrix = tuple(shared_rows.setdefault(row, row) for row in rows)
            groups.setdefault(matrix, []).append(member)
        return groups

    def mullineux_pairs(self) -> Iterator[tuple[Partition, Partition]]:
        """Each e-regular member λ with m_e(λ), which lies in the conjugate block.

        >>> list(Block([1], weight=1, e=3).mullineux_pairs())[0]
        (Partition([4]), Partition([2, 2]))
        """
        for member in self.members():
            if member.is_regular(self.e):
                spend(15 + member.size // self.e + (member.part(1) + len(member)) // 4)
                yield member, mullineux(member, self.e)


def require_block(block: Block) -> None:
    """Raise a `TypeError` that says how to make a block, unless this is one."""
    require_kind(block, Block, "block", "Block.of(partition, e) or Block(core, weight, e)")


def _slides(
    waiting: list[int], weight: int, ceiling: int, floor: int | None
) -> Iterator[tuple[int, int]]:
    """Each place from `floor` to below `ceiling` for the next bead, with the weight then left.

    Every choice can be completed. While a choice is out, its bead is missing from `waiting`.
    """
    e, last = len(waiting), max(waiting)
    lowest = last if floor is None else max(last, floor)
    places = range(min(ceiling - 1, last + weight * e), lowest - 1, -1)
    spend(2 + e // 20)
    for place in places:
        spend(1)
        runner = place % e
        distance = (place - waiting[runner]) // e
        # Weight that is left over needs an empty space before this bead, and one is enough.
        if distance <= weight and (distance or min(waiting) + e < place):
            waiting[runner] -= e
            yield place, weight - distance
            waiting[runner] += e


def _completed(parts: list[int], waiting: list[int]) -> Partition:
    """The partition that begins with `parts` and has the waiting beads where they lie."""
    e = len(waiting)
    first_gap = min(waiting) + e
    beads = [bead for top in waiting if top > first_gap for bead in range(top, first_gap, -e)]
    spend(3 + e // 20 + len(parts) // 20 + len(beads) // 4)
    beads.sort(reverse=True)
    return Partition.unchecked(parts + [b + row for row, b in enumerate(beads, len(parts) + 1)])
