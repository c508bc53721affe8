"""Laying an acyclic graph out in layers with few crossings (after Sugiyama, Tagawa and Toda)."""

from bisect import bisect_right, insort
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from statistics import fmean

from explorer.core.work import spend

_SWEEPS = 4
_MOST_SIFTS = 4
_SIFTING_BUDGET = 40_000  # pairs of nodes compared
_SETTLING_ROUNDS = 10
_BEND_WEIGHT = 3  # against 1 for each edge of a real node: long edges are straightened first
Edge = tuple[int, int]
_Neighbours = Mapping[int, list[int]]


@dataclass(frozen=True)
class Layering:
    """Nodes from left to right in each layer, and each edge as the nodes that it runs through.

    An edge that skips layers bends at extra nodes, numbered after the real ones.
    """

    layers: list[list[int]]
    routes: list[list[int]]

    def neighbours(self) -> tuple[_Neighbours, _Neighbours]:
        """The nodes just above each node, and those just below it."""
        return _neighbours(edge for route in self.routes for edge in pairwise(route))

    def crossings(self) -> int:
        place = {node: x for nodes in self.layers for x, node in enumerate(nodes)}
        _, below = self.neighbours()
        spend(5 * len(place))
        total = 0
        for nodes in self.layers:
            ends: list[int] = []
            for end in (x for node in nodes for x in sorted(place[m] for m in below[node])):
                total += len(ends) - bisect_right(ends, end)
                insort(ends, end)
        return total

    def middles(self, widths: Mapping[int, int], room: int) -> dict[int, int]:
        """Where each node stands between 0 and `room`: as near its neighbours as the order lets."""
        above, below = self.neighbours()
        bends = {node for route in self.routes for node in route[1:-1]}
        middle: dict[int, float] = {}
        for nodes in self.layers:
            middle |= {node: room * (x + 0.5) / len(nodes) for x, node in enumerate(nodes)}
        for _ in range(_SETTLING_ROUNDS):
            spend(12 * len(middle))
            for nodes in self.layers + self.layers[::-1]:
                pulls = []
                for node in nodes:
                    near = [middle[m] for m in above[node] + below[node]] or [middle[node]]
                    weight = len(near) * (_BEND_WEIGHT if node in bends else 1)
                    pulls.append((sum(near) / len(near), weight))
                places = _nearest_in_order(pulls, [widths[node] for node in nodes], room)
                middle.update(zip(nodes, places, strict=True))
        return {node: round(x) for node, x in middle.items()}


def layer(count: int, edges: Sequence[Edge]) -> Layering:
    """Layer the nodes 0, …, count − 1. Every edge goes from a lower number to a higher one."""
    depth = _depths(count, edges)
    routes = []
    for upper, lower in edges:
        skipped = range(depth[upper] + 1, depth[lower])
        routes.append([upper, *range(len(depth), len(depth) + len(skipped)), lower])
        depth += skipped
    layers: list[list[int]] = [[] for _ in range(max(depth) + 1)]
    for node, y in enumerate(depth):
        layers[y].append(node)
    tried = [Layering(layers, routes)]
    above, below = tried[0].neighbours()
    for _ in range(_SWEEPS):
        spend(10 * len(depth))
        layers = _sweep(_sweep(layers, above)[::-1], below)[::-1]
        tried.append(Layering(layers, routes))
    best = min(tried, key=Layering.crossings)
    pairs = sum(len(nodes) ** 2 for nodes in layers)
    for _ in range(min(_MOST_SIFTS, _SIFTING_BUDGET // pairs)):
        if not best.crossings():
            break
        spend(3 * pairs)
        best = Layering(_sift(best.layers, above, below), routes)
    return best


def _neighbours(edges: Iterable[Edge]) -> tuple[_Neighbours, _Neighbours]:
    above, below = defaultdict(list), defaultdict(list)
    for upper, lower in edges:
        above[lower].append(upper)
        below[upper].append(lower)
    return above, below


def _depths(count: int, edges: Sequence[Edge]) -> list[int]:
    """As few layers as can be, with nodes lowered wherever that shortens the edges in all."""
    above, below = _neighbours(edges)
    depth = [0] * count
    for upper, lower in sorted(edges):
        depth[lower] = max(depth[lower], depth[upper] + 1)
    last, lowered = max(depth), True
    while lowered:
        lowered = False
        for node in reversed(range(count)):
            pushed = front = {node}
            while front := {m for n in front for m in below[n] if depth[m] == depth[n] + 1}:
                pushed = pushed | front
            spend(2 * len(pushed))
            gain = sum(len(below[n]) - len(above[n]) for n in pushed)
            if gain > 0 and all(depth[n] < last for n in pushed):
                lowered = True
                for n in pushed:
                    depth[n] += 1
    return depth


def _sweep(layers: list[list[int]], neighbours: _Neighbours) -> list[list[int]]:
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


def _sift(layers: list[list[int]], above: _Neighbours, below: _Neighbours) -> list[list[int]]:
    """Move each node in turn to the place in its layer where its edges cross fewest others."""
    place = {node: x for nodes in layers for x, node in enumerate(nodes)}

    def cost_of_passing(node: int, other: int) -> int:
        return sum(
            1 if place[a] < place[b] else -1 if place[a] > place[b] else 0
            for side in (above, below)
            for a in side[node]
            for b in side[other]
        )

    sifted = [list(nodes) for nodes in layers]
    for nodes in sifted:
        for node in list(nodes):
            nodes.remove(node)
            costs = list(accumulate((cost_of_passing(node, other) for other in nodes), initial=0))
            nodes.insert(costs.index(min(costs)), node)
        place |= {node: x for x, node in enumerate(nodes)}
    return sifted


def _nearest_in_order(pulls: list[tuple[float, int]], widths: list[int], room: int) -> list[float]:
    """The middles, in order and without overlap, nearest in least squares to weighted places.

    Nodes that would overlap are pooled, and move as one.
    """
    packed = [right - width / 2 for right, width in zip(accumulate(widths), widths, strict=True)]
    pools: list[tuple[float, int, int]] = []  # shift from the packed places, weight, nodes
    for (wanted, weight), start in zip(pulls, packed, strict=True):
        shift, size = wanted - start, 1
        while pools and pools[-1][0] > shift:
            other, its_weight, its_size = pools.pop()
            shift = (shift * weight + other * its_weight) / (weight + its_weight)
            weight, size = weight + its_weight, size + its_size
        pools.append((shift, weight, size))
    slack = room - sum(widths)
    shifts = (min(max(shift, 0), slack) for shift, _, size in pools for _ in range(size))
    return [start + shift for start, shift in zip(packed, shifts, strict=True)]
