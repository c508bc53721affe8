"""Placing a graph in levels so that an involution of it is the left–right mirror."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from statistics import fmean
from typing import TypeVar

from explorer.core.work import spend

_Node = TypeVar("_Node")
_SWEEPS = 3


def mirrored_order(
    levels: Sequence[Sequence[_Node]],
    edges: Iterable[tuple[_Node, _Node]],
    image: Mapping[_Node, _Node],
    leaning: Mapping[_Node, float],
) -> list[list[_Node]]:
    """Each level from left to right: some nodes, the fixed ones, and the first ones' images.

    A node goes towards its neighbours, or as it is `leaning`, which is negative for the left.
    """
    above: dict[_Node, list[_Node]] = defaultdict(list)
    both: dict[_Node, list[_Node]] = defaultdict(list)
    for upper, lower in edges:
        above[lower].append(upper)
        both[lower].append(upper)
        both[upper].append(lower)
    place: dict[_Node, float] = {}

    def arranged(level: Sequence[_Node], neighbours: Mapping[_Node, list[_Node]]) -> list[_Node]:
        spend(15 * len(level))
        pull = {
            node: fmean([place[other] for other in neighbours[node]] or [0]) + leaning.get(node, 0)
            for node in level
        }
        fixed = sorted((node for node in level if image[node] == node), key=pull.__getitem__)
        left: list[_Node] = []
        for node in sorted(level, key=lambda node: pull[node] - pull[image[node]]):
            if image[node] != node and image[node] not in left:
                left.append(node)
        row = [*left, *fixed, *(image[node] for node in reversed(left))]
        place.update({node: (x + 0.5) / len(row) - 0.5 for x, node in enumerate(row)})
        return row

    rows = [arranged(level, above) for level in levels]
    for _ in range(_SWEEPS):
        rows = [arranged(row, both) for row in reversed(rows)][::-1]
        rows = [arranged(row, above) for row in rows]
    return rows
