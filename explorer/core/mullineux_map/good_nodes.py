"""Kleshchev's algorithm: the Mullineux map negates the residues on a path of good nodes.

For a prime e it comes from his modular branching rules (1996), and describes tensoring with the
sign. For any other e it describes an involution of the Hecke algebra (Brundan 1998).
"""

from collections.abc import Iterator
from dataclasses import dataclass

from explorer.core._eager import checked_at_call
from explorer.core.integer_partitions import Box, Partition
from explorer.core.integer_partitions.partition import Parts, as_regular, require_modulus
from explorer.core.mullineux_map.common_steps import Start
from explorer.core.mullineux_map.crystal import Signature as Signature
from explorer.core.mullineux_map.crystal import SignedNode as SignedNode
from explorer.core.mullineux_map.crystal import signature, signatures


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


@checked_at_call
def good_node_steps(partition: Parts, e: int) -> Iterator[GoodNodeStep]:
    """The Mullineux map by negating the residues on a path of good nodes.

    Yields the start, a step for each box removed, the negation, and a step for each box added.

    Any good node would do; the one of least residue is taken. The empty partition has only
    the start.

    Source: Kleshchev (1996) for a prime e; Brundan (1998) for any e.

    >>> list(good_node_steps([3, 1], 3))[5]
    ResidueNegation(before=(2, 2, 1, 0), after=(1, 1, 2, 0))
    """
    partition, e = as_regular(partition, e), require_modulus(e)
    yield Start(partition)
    removed: tuple[int, ...] = ()
    while partition:
        chosen = next(each for each in signatures(partition, e) if each.normal)
        row, column = box = chosen.normal[-1]
        removed += (chosen.residue,)
        before, partition = partition, partition.with_part(row, column - 1)
        yield GoodNodeRemoval(before, partition, box, chosen, removed)
    negated = tuple(-i % e for i in removed)
    if negated:
        yield ResidueNegation(removed, negated)
    for index in reversed(range(len(negated))):
        chosen = signature(partition, e, negated[index])
        box = chosen.conormal[0]
        before, partition = partition, partition.with_part(*box)
        yield GoodNodeAddition(before, partition, box, chosen, negated, index)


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
