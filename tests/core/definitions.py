"""Slow restatements of the paper's definitions on sets of boxes, and inputs to try them on."""

from collections import Counter
from functools import cache

from explorer.core import Partition, partitions


@cache
def up_to(size):
    return tuple(p for n in range(size + 1) for p in partitions(n))


def regular_up_to(size, e):
    return [p for p in up_to(size) if p.is_regular(e)]


def diagram(parts):
    return {(i, j) for i, part in enumerate(parts, 1) for j in range(1, part + 1)}


def is_diagram(boxes):
    return all(
        (i == 1 or (i - 1, j) in boxes) and (j == 1 or (i, j - 1) in boxes) for i, j in boxes
    )


def shape(boxes):
    assert is_diagram(boxes)
    return Partition(sorted(Counter(i for i, _ in boxes).values(), reverse=True))


def rim_from(parts, row, column):
    """The rim hook R_{row,column}, from its top right end."""
    boxes = diagram(parts)
    rim = [(i, j) for i, j in boxes if i >= row and j >= column and (i + 1, j + 1) not in boxes]
    return sorted(rim, key=lambda box: box[0] - box[1])


def hooks_by_box(parts):
    """Each box with its arm and its leg."""
    boxes = diagram(parts)
    return {
        (i, j): (sum(a == i and b > j for a, b in boxes), sum(b == j and a > i for a, b in boxes))
        for i, j in boxes
    }


def beads_of(parts, shift=0, rows=40):
    """The greatest beads of B_s(λ)."""
    padded = [*parts, *[0] * (rows - len(parts))]
    return {part - i + shift for i, part in enumerate(padded, 1)}


def e_rim_boxes(parts, e):
    taken, rim = [], rim_from(parts, 1, 1)
    while rim:
        taken += rim[:e]
        rim = [box for box in rim if box[0] > taken[-1][0]]
    return taken
