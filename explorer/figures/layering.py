"""Laying an acyclic graph out in layers with few crossings (after Sugiyama, Tagawa and Toda)."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise
from statistics import fmean

from explorer.core.work import spend

_SWEEPS = 8
Edge = tuple[int, int]


@dataclass(frozen=True)
class Layering:
    """Nodes from left to right in each layer, and each edge as the nodes that it runs through.

    An edge that skips layers bends at extra nodes, numbered after the real ones.
    """

    layers: list[list[int]]
    routes: list[list[int]]

    def crossings(self) -> int:
        place = {
            node: (y, x) for y, layer in enumerate(self.layers) for x, node in enumerate(layer)
        }
        by_layer = defaultdict(list)
        for route in self.routes:
            for upper, lower in pairwise(route):
                by_layer[place[upper][0]].append((place[upper][1], place[lower][1]))
        spend(sum(len(edges) ** 2 for edges in by_layer.values()) // 10)
        pairs = (pair for edges in by_layer.values() for pair in combinations(edges, 2))
        return sum((a - c) * (b - d) < 0 for (a, b), (c, d) in pairs)


def layer(count: int, edges: Sequence[Edge]) -> Layering:
    """Layer the nodes 0, …, count − 1. Every edge goes from a lower number to a higher one."""
    depth = [0] * count
    for upper, lower in sorted(edges):
        depth[lower] = max(depth[lower], depth[upper] + 1)
    routes = []
    for upper, lower in edges:
        skipped = range(depth[upper] + 1, depth[lower])
        routes.append([upper, *range(len(depth), len(depth) + len(skipped)), lower])
        depth += skipped
    layers: list[list[int]] = [[] for _ in range(max(depth) + 1)]
    for node, y in enumerate(depth):
        layers[y].append(node)
    above, below = defaultdict(list), defaultdict(list)
    for upper, lower in (edge for route in routes for edge in pairwise(route)):
        above[lower].append(upper)
        below[upper].append(lower)
    tried = [Layering(layers, routes)]
    for _ in range(_SWEEPS):
        spend(10 * len(depth))
        layers = _sweep(_sweep(layers, above)[::-1], below)[::-1]
        tried.append(Layering(layers, routes))
    return min(tried, key=Layering.crossings)


def _sweep(layers: list[list[int]], neighbours: dict[int, list[int]]) -> list[list[int]]:
    """Sort each layer by the mean place of its nodes' neighbours in the layer before."""
    place: dict[int, float] = {}
    swept = []
    for nodes in layers:
        own = {node: x - (len(nodes) - 1) / 2 for x, node in enumerate(nodes)}
        pull = {
            n: fmean(place[m] for m in neighbours[n]) if neighbours[n] else own[n] for n in nodes
        }
        swept.append(sorted(nodes, key=pull.__getitem__))
        place |= {node: x - (len(nodes) - 1) / 2 for x, node in enumerate(swept[-1])}
    return swept
