"""Kleshchev's algorithm: the Mullineux map negates the residues on a path of good nodes.

It comes from his modular branching rules (1996).
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from explorer.core._eager import checked_at_call
from explorer.core.common_steps import Start
from explorer.core.partition import Box, Partition, Parts, require_modulus, require_regular, residue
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


@dataclass(frozen=True, slots=True)
class GoodNodeRemoval:
    """The good node `box`, the lowest normal one in a signature of `before`, is removed.

    `residues` are those removed so far, ending with this one.
    """

    before: Partition
    after: Partition
    box: Box
    signature: Signature
    residues: tuple[int, ...]


@dataclass(frozen=True, slots=True)
class ResidueNegation:
    """Each residue i becomes −i modulo e. Both sequences are in the order of removal."""

    before: tuple[int, ...]
    after: tuple[int, ...]


@dataclass(frozen=True, slots=True)
class GoodNodeAddition:
    """The cogood node `box`, the highest conormal one in a signature of `before`, is added.

    Its residue is `residues[index]`: the negated residues are used from last to first.
    """

    before: Partition
    after: Partition
    box: Box
    signature: Signature
    residues: tuple[int, ...]
    index: int


GoodNodeStep = Start | GoodNodeRemoval | ResidueNegation | GoodNodeAddition


def _nodes_by_residue(partition: Partition, e: int) -> dict[int, list[SignedNode]]:
    spend(20 + 2 * len(partition))
    nodes = [SignedNode(box, True) for box in partition.addable_boxes()]
    nodes += [SignedNode(box, False) for box in partition.removable_boxes()]
    by_residue = defaultdict(list)
    for node in sorted(nodes):
        by_residue[residue(node.box, e)].append(node)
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


@checked_at_call
def good_node_steps(partition: Parts, e: int) -> Iterator[GoodNodeStep]:
    """The Mullineux map by negating the residues on a path of good nodes.

    Yields the start, a step for each box removed, the negation, and a step for each box added.

    Any good node would do; the one of least residue is taken. The empty partition has only
    the start.

    Source: Kleshchev (1996).

    >>> list(good_node_steps([3, 1], 3))[5]
    ResidueNegation(before=(2, 2, 1, 0), after=(1, 1, 2, 0))
    """
    partition, e = Partition(partition), require_modulus(e)
    require_regular(partition, e)
    yield Start(partition)
    removed: tuple[int, ...] = ()
    while partition:
        signatures = (_cancel(*pair) for pair in sorted(_nodes_by_residue(partition, e).items()))
        signature = next(candidate for candidate in signatures if candidate.normal)
        row, column = box = signature.normal[-1]
        removed += (signature.residue,)
        before, partition = partition, partition.with_part(row, column - 1)
        yield GoodNodeRemoval(before, partition, box, signature, removed)
    negated = tuple(-i % e for i in removed)
    if negated:
        yield ResidueNegation(removed, negated)
    for index in reversed(range(len(negated))):
        signature = _cancel(negated[index], _nodes_by_residue(partition, e)[negated[index]])
        box = signature.conormal[0]
        before, partition = partition, partition.with_part(*box)
        yield GoodNodeAddition(before, partition, box, signature, negated, index)


def mullineux_by_good_nodes(partition: Parts, e: int) -> Partition:
    """The image m_e(λ), as the end of the path with negated residues.

    >>> mullineux_by_good_nodes([6, 4, 2], 5)
    Partition([4, 3, 3, 1, 1])
    """
    image = Partition()
    for step in good_node_steps(partition, e):
        if isinstance(step, GoodNodeAddition):
            image = step.after
    return image
