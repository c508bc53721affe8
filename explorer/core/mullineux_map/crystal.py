"""The crystal of e-regular partitions, and its operators (Misra and Miwa; Kleshchev).

Kleshchev's branching rules are for the symmetric group, where e is prime. Brundan (1998) extended
them to the Hecke algebra, and so to any e.

The operators are defined on all partitions. Those that they reach from ∅ are the e-regular ones.
A residue i may be any integer, and is read modulo e.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from explorer.core._arguments import require_integer, require_not_negative
from explorer.core.integer_partitions import Box, Partition
from explorer.core.integer_partitions.partition import (
    Parts,
    as_regular,
    require_modulus,
    require_partitions,
)
from explorer.core.work import spend


class SignedNode(NamedTuple):
    """An addable box, with sign +, or a removable one, with sign −."""

    box: Box
    addable: bool


@dataclass(frozen=True, slots=True)
class Signature:
    """The addable and removable boxes of one residue, from the top row down.

    A + cancels with a − that directly follows it, again and again, which leaves − … − + … +.
    `cancelled` has the pairs (addable box, removable box) in the order in which they cancel;
    `normal` and `conormal` are the removable and the addable boxes that are left.
    """

    residue: int
    nodes: tuple[SignedNode, ...]
    cancelled: tuple[tuple[Box, Box], ...]
    normal: tuple[Box, ...]
    conormal: tuple[Box, ...]

    def __str__(self) -> str:
        return "".join("+" if node.addable else "-" for node in self.nodes)


class CrystalEdge(NamedTuple):
    """`larger` is `smaller` with its cogood node of this residue."""

    smaller: Partition
    larger: Partition
    residue: int


class CrystalGraph(NamedTuple):
    """Vertices by size, and within a size in decreasing lexicographic order; edges likewise."""

    vertices: list[Partition]
    edges: list[CrystalEdge]


def _nodes_by_residue(partition: Partition, e: int) -> dict[int, list[SignedNode]]:
    spend(20 + 2 * len(partition))
    nodes = [SignedNode(box, True) for box in partition.addable_boxes()]
    nodes += [SignedNode(box, False) for box in partition.removable_boxes()]
    by_residue = defaultdict(list)
    for node in sorted(nodes):
        by_residue[(node.box[1] - node.box[0]) % e].append(node)
    return by_residue


def _cancel(i: int, nodes: Iterable[SignedNode]) -> Signature:
    nodes = tuple(nodes)
    cancelled, normal = [], []
    conormal: list[Box] = []
    for box, addable in nodes:
        if addable:
            conormal.append(box)
        elif conormal:
            cancelled.append((conormal.pop(), box))
        else:
            normal.append(box)
    return Signature(i, nodes, tuple(cancelled), tuple(normal), tuple(conormal))


def signatures(partition: Parts, e: int) -> Iterator[Signature]:
    """The signatures that are not empty, by increasing residue."""
    by_residue = _nodes_by_residue(Partition(partition), require_modulus(e))
    return (_cancel(i, by_residue[i]) for i in sorted(by_residue))


def signature(partition: Parts, e: int, i: int) -> Signature:
    """The i-signature: + for each addable and − for each removable i-box, from row 1 on.

    Source: Kleshchev (1995), who reads it so for e-regular partitions; Brundan (1998) for any e.

    >>> found = signature([2, 1, 1], e=2, i=1)
    >>> str(found), found.cancelled
    ('-+', ())
    >>> found = signature([2, 1, 1], e=2, i=0)
    >>> str(found), found.cancelled
    ('++-', (((2, 2), (3, 1)),))
    """
    partition, e = Partition(partition), require_modulus(e)
    i = require_integer(i, "i") % e
    return _cancel(i, _nodes_by_residue(partition, e)[i])


def normal_nodes(partition: Parts, e: int, i: int) -> tuple[Box, ...]:
    """The removable i-boxes that no addable i-box above them cancels, from the top down.

    Source: Kleshchev (1995) for a prime e; Brundan (1998) for any e.

    >>> normal_nodes([3, 1], e=3, i=2)
    ((1, 3), (2, 1))
    """
    return signature(partition, e, i).normal


def conormal_nodes(partition: Parts, e: int, i: int) -> tuple[Box, ...]:
    """The addable i-boxes that no removable i-box below them cancels, from the top down.

    Source: Kleshchev (1995) and Brundan and Kleshchev (2000), for a prime e.

    >>> conormal_nodes([3, 1], e=3, i=0)
    ((1, 4), (2, 2))
    """
    return signature(partition, e, i).conormal


def good_node(partition: Parts, e: int, i: int) -> Box | None:
    """The lowest normal i-box, or None if there is none.

    Source: Kleshchev (1995) for a prime e; Brundan (1998) for any e.

    >>> good_node([3, 1], e=3, i=2), good_node([3, 1], e=3, i=0)
    ((2, 1), None)
    """
    return next(reversed(normal_nodes(partition, e, i)), None)


def cogood_node(partition: Parts, e: int, i: int) -> Box | None:
    """The highest conormal i-box, or None if there is none.

    Source: Kleshchev (1995) and Brundan and Kleshchev (2000), for a prime e.

    >>> cogood_node([3, 1], e=3, i=0)
    (1, 4)
    """
    return next(iter(conormal_nodes(partition, e, i)), None)


def crystal_e(partition: Parts, e: int, i: int) -> Partition | None:
    """Kashiwara's operator ẽ_i: the partition without its good i-node, or None.

    Source: Misra and Miwa (1990).

    >>> crystal_e([3, 1], e=3, i=2)
    Partition([3])
    """
    partition = Partition(partition)
    box = good_node(partition, e, i)
    return None if box is None else partition.with_part(box[0], box[1] - 1)


def crystal_f(partition: Parts, e: int, i: int) -> Partition | None:
    """Kashiwara's operator f̃_i: the partition with its cogood i-node, or None.

    Source: Misra and Miwa (1990).

    >>> crystal_f([1], e=3, i=-1), crystal_f([1], e=3, i=0)
    (Partition([1, 1]), None)
    """
    partition = Partition(partition)
    box = cogood_node(partition, e, i)
    return None if box is None else partition.with_part(*box)


def crystal_epsilon(partition: Parts, e: int, i: int) -> int:
    """The number ε_i of normal i-boxes, which is how often ẽ_i can be applied.

    Source: Misra and Miwa (1990).

    >>> crystal_epsilon([3, 1], e=3, i=2)
    2
    """
    return len(normal_nodes(partition, e, i))


def crystal_phi(partition: Parts, e: int, i: int) -> int:
    """The number φ_i of conormal i-boxes, which is how often f̃_i can be applied.

    Source: Misra and Miwa (1990).

    >>> crystal_phi([3, 1], e=3, i=0)
    2
    """
    return len(conormal_nodes(partition, e, i))


def edges_from(partition: Parts, e: int) -> list[CrystalEdge]:
    """The edges to partitions with one box more, by residue."""
    partition = Partition(partition)
    found = (each for each in signatures(partition, e) if each.conormal)
    return [CrystalEdge(partition, partition.with_part(*s.conormal[0]), s.residue) for s in found]


def edges_to(partition: Parts, e: int) -> list[CrystalEdge]:
    """The edges from partitions with one box fewer, by residue."""
    partition = Partition(partition)
    good = ((each.normal[-1], each.residue) for each in signatures(partition, e) if each.normal)
    return [CrystalEdge(partition.with_part(r, c - 1), partition, i) for (r, c), i in good]


def good_node_path(partition: Parts, e: int) -> list[CrystalEdge]:
    """A path from ∅ to an e-regular partition. Read backwards, it always takes the least residue.

    Source: Kleshchev (1996) for a prime e; Brundan (1998) for any e.

    >>> [edge.residue for edge in good_node_path([3, 1], e=3)]
    [0, 1, 2, 2]
    """
    partition, e = as_regular(partition, e), require_modulus(e)
    path = []
    while partition:
        path.append(edges_to(partition, e)[0])
        partition = path[-1].smaller
    return path[::-1]


def _by_size(vertices: Iterable[Partition]) -> list[Partition]:
    return sorted(sorted(vertices, reverse=True), key=sum)


def crystal_graph(n: int, e: int) -> CrystalGraph:
    """The crystal up to size n: the e-regular partitions, with an edge for each good node.

    Source: Misra and Miwa (1990).

    >>> for smaller, larger, i in crystal_graph(2, e=3).edges:
    ...     print(list(smaller), i, list(larger))
    [] 0 [1]
    [1] 1 [2]
    [1] 2 [1, 1]
    """
    n, e = require_integer(n, "n"), require_modulus(e)
    require_not_negative(n, "n")
    level = [Partition()]
    graph = CrystalGraph(list(level), [])
    for _ in range(n):
        onward = [edge for vertex in level for edge in edges_from(vertex, e)]
        spend(12 * len(onward))
        level = _by_size({edge.larger for edge in onward})
        graph.vertices.extend(level)
        graph.edges.extend(onward)
    return graph


def neighbourhood(centres: Iterable[Parts], e: int, radius: int) -> CrystalGraph:
    """The partitions at most `radius` edges from one of the centres, and all edges among them."""
    e, radius = require_modulus(e), require_integer(radius, "radius")
    reached = newest = set(require_partitions(centres, "centres"))
    for _ in range(radius):
        above = {edge.smaller for vertex in newest for edge in edges_to(vertex, e)}
        below = {edge.larger for vertex in newest for edge in edges_from(vertex, e)}
        newest, reached = (above | below) - reached, reached | above | below
    vertices = _by_size(reached)
    edges = (edge for vertex in vertices for edge in edges_from(vertex, e))
    return CrystalGraph(vertices, [edge for edge in edges if edge.larger in reached])
