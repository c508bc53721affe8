"""Rim hooks, and the four classes of partitions that their arms define (Definition 1.1)."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum
from itertools import starmap
from operator import itemgetter, neg

from explorer.core._arguments import require_integer, require_kind
from explorer.core.errors import PicklableError
from explorer.core.integer_partitions.beta_set import BetaSet
from explorer.core.integer_partitions.partition import Box, Partition, Parts, require_modulus
from explorer.core.work import spend


@dataclass(frozen=True, slots=True)
class RimHook:
    """The rim hook R_{row,column}: the rim from the end of that row to the foot of that column.

    Source: Turek, Section 2 and Figure 4.

    >>> hook = rim_hook([6, 4, 2], 2, 1)
    >>> hook.size, hook.arm, hook.leg
    (5, 3, 1)
    """

    row: int
    column: int
    arm: int
    leg: int

    @property
    def size(self) -> int:
        """The number of boxes, which is the hook length of (row, column)."""
        return self.arm + self.leg + 1

    @property
    def top(self) -> int:
        """The first row that the hook meets."""
        return self.row

    @property
    def bottom(self) -> int:
        """The last row that the hook meets."""
        return self.row + self.leg

    @property
    def bead(self) -> int:
        """The bead of the canonical β-set whose move to `gap` removes the hook."""
        return self.column + self.arm - self.row

    @property
    def gap(self) -> int:
        """The empty space of the canonical β-set where the hook ends."""
        return self.bead - self.size


def rim_hook(partition: Parts, row: int, column: int) -> RimHook:
    """The rim hook of a box.

    Source: Turek, Section 2.

    >>> rim_hook([6, 4, 2], 2, 1)
    RimHook(row=2, column=1, arm=3, leg=1)
    """
    partition = Partition(partition)
    row, column = require_integer(row, "row"), require_integer(column, "column")
    if not 1 <= column <= partition.part(row):
        raise ValueError(f"({row}, {column}) is not a box of the partition")
    height = bisect_left(partition, 1 - column, key=neg)
    return RimHook(row, column, partition[row - 1] - column, height - row)


def require_hook(partition: Parts, hook: RimHook) -> None:
    """Refuse a rim hook of another partition."""
    require_kind(hook, RimHook, "hook", "rim_hook(partition, row, column)")
    partition = Partition(partition)
    is_box = 1 <= hook.column <= partition.part(hook.row)
    if not (is_box and hook == rim_hook(partition, hook.row, hook.column)):
        raise ValueError(f"{hook} is not a rim hook of this partition")


def rim_hook_boxes(partition: Parts, hook: RimHook) -> list[Box]:
    """The boxes of a rim hook, in order from its top right end.

    Source: Turek, Section 2.

    >>> rim_hook_boxes([2, 2], rim_hook([2, 2], 1, 1))
    [(1, 2), (2, 2), (2, 1)]
    """
    partition = Partition(partition)
    require_hook(partition, hook)
    return [
        (row, column)
        for row in range(hook.top, hook.bottom + 1)
        for column in range(partition[row - 1], max(hook.column, partition.part(row + 1)) - 1, -1)
    ]


def remove_rim_hook(partition: Parts, hook: RimHook) -> Partition:
    """What is left when a rim hook is taken away. Only the rows that it meets are visited.

    Source: Turek, Section 2.

    >>> remove_rim_hook([6, 4, 2], RimHook(row=2, column=1, arm=3, leg=1))
    Partition([6, 1])
    """
    partition = Partition(partition)
    require_hook(partition, hook)
    shortened = [part - 1 for part in partition[hook.top : hook.bottom]] + [hook.column - 1]
    above, below = partition[: hook.top - 1], partition[hook.bottom :]
    return Partition.unchecked(above + tuple(filter(None, shortened)) + below)


def divisible_hooks(partition: Parts, e: int) -> Iterator[RimHook]:
    """The rim hooks whose size e divides, from the top row down and shortest first.

    Their number is the e-weight; the other boxes are never visited.

    Source: Turek, Definition 1.1.

    >>> [(h.row, h.column, h.arm) for h in divisible_hooks([6, 4, 2], 5)]
    [(1, 3, 3), (2, 1, 3)]
    """
    partition, e = Partition(partition), require_modulus(e)
    return starmap(RimHook, _divisible(partition, e))


def divisible_arms(partition: Parts, e: int) -> Iterator[int]:
    """The arms of those hooks, for tables that need no more."""
    partition, e = Partition(partition), require_modulus(e)
    return map(itemgetter(2), _divisible(partition, e))


def hook_lengths(partition: Parts) -> dict[Box, int]:
    """The hook length of each box, row by row.

    >>> hook_lengths([2, 1])
    {(1, 1): 3, (1, 2): 1, (2, 1): 1}
    """
    partition = Partition(partition)
    spend(5 + partition.size)
    heights = partition.conjugate()
    return {(r, c): partition[r - 1] - c + heights[c - 1] - r + 1 for r, c in partition.boxes()}


def _divisible(partition: Partition, e: int) -> Iterator[tuple[int, int, int, int]]:
    heights = partition.conjugate()
    columns_by_runner: dict[int, list[int]] = defaultdict(list)
    for column, height in enumerate(heights, 1):
        columns_by_runner[(column - 1 - height) % e].append(column)
    for row, length in enumerate(partition, 1):
        columns = columns_by_runner[(length - row) % e]
        for column in reversed(columns[: bisect_left(columns, length + 1)]):
            yield row, column, length - column, heights[column - 1] - row


class HookClass(Enum):
    """A condition modulo d on the arm of every e-divisible hook.

    Source: Turek, Definition 1.1.

    >>> HookClass.BALANCED.holds([6, 4, 2], e=5, d=3)
    True
    >>> HookClass.SKEWED.witness([6, 4, 2], e=5, d=3)
    RimHook(row=1, column=3, arm=3, leg=1)
    """

    BALANCED = "balanced"
    SHIFT_BALANCED = "shift_balanced"
    SKEWED = "skewed"
    SHIFT_SKEWED = "shift_skewed"

    @property
    def arm_residue(self) -> int:
        """The residue, 0 or −1, that arms are compared with."""
        return 0 if self in (HookClass.BALANCED, HookClass.SKEWED) else -1

    @property
    def demands_residue(self) -> bool:
        """Whether every arm must have that residue, as against none."""
        return self in (HookClass.BALANCED, HookClass.SHIFT_BALANCED)

    def violations(self, partition: Parts, e: int, d: int) -> Iterator[RimHook]:
        """The e-divisible hooks that break the condition."""
        partition, e, d = Partition(partition), require_modulus(e), require_modulus(d, "d")
        target, demanded = self.arm_residue % d, self.demands_residue
        return (RimHook(*h) for h in _divisible(partition, e) if (h[2] % d == target) != demanded)

    def witness(self, partition: Parts, e: int, d: int) -> RimHook | None:
        """A hook that breaks the condition, or None if the partition is in the class."""
        return next(self.violations(partition, e, d), None)

    def holds(self, partition: Parts, e: int, d: int) -> bool:
        """Whether the partition is in the class."""
        return self.witness(partition, e, d) is None


class NotHookError(PicklableError, ValueError):
    """(b, a) gives no hook. `field` is "b" if b is empty, "a" if a < 1 or b − ae is a bead."""

    def __init__(self, field: str, b: int, a: int, e: int) -> None:
        self.field, self.b, self.a, self.e = field, b, a, e
        super().__init__(f"b = {b} must be a bead and b − ae = {b - a * e} an earlier empty space")


def hook_at(partition: Parts, e: int, b: int, a: int) -> RimHook:
    """The rim hook of the bead b and the empty space b − ae, or else `NotHookError`.

    Source: Turek, Section 3, before Lemma 3.6.

    >>> hook_at([6, 4, 2], e=5, b=2, a=1)
    RimHook(row=2, column=1, arm=3, leg=1)
    """
    partition, e = Partition(partition), require_modulus(e)
    b, a = require_integer(b, "b"), require_integer(a, "a")
    beta = BetaSet(partition)
    if b not in beta:
        raise NotHookError("b", b, a, e)
    if a < 1 or b - a * e in beta:
        raise NotHookError("a", b, a, e)
    return rim_hook(partition, beta.beads_from(b), beta.emptiness(b - a * e))
