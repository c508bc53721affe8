"""Restricting and inducing a simple module, residue by residue."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from explorer.core._arguments import require_kind
from explorer.core.integer_partitions import Box, Partition, PartitionDict, residue
from explorer.core.integer_partitions.partition import Parts, as_regular
from explorer.core.mullineux_map.crystal import signatures
from explorer.core.representations.modules.simples import Combination, SimpleSolver
from explorer.core.status import Status
from explorer.core.work import spend


@dataclass(frozen=True)
class Branch:
    """The i-restriction or the i-induction of a simple module, where it is not 0."""

    label: Partition
    residue: int
    nodes: tuple[Box, ...]
    """The normal or the conormal nodes. The socle occurs once as a factor for each."""
    box: Box
    """The good or the cogood node."""
    socle: Partition
    """The label without that node, or with it. Its simple module is also the head."""

    @property
    def is_simple(self) -> bool:
        return len(self.nodes) == 1


def restriction_branches(label: Parts, e: int) -> list[Branch]:
    """The summands of the restriction of D^label to one degree less, by residue.

    Source: Kleshchev (1995, 1997); Brundan (1998) and Grojnowski and Vazirani (2001) for any e.

    >>> [(each.residue, each.socle, each.is_simple) for each in restriction_branches([3, 1], 3)]
    [(2, Partition([3]), False)]
    """
    label = as_regular(label, e)
    found = ((each, each.normal[-1]) for each in signatures(label, e) if each.normal)
    return [Branch(label, s.residue, s.normal, box, _without(label, box)) for s, box in found]


def induction_branches(label: Parts, e: int) -> list[Branch]:
    """The summands of the module that D^label induces to one degree more, by residue.

    Source: Brundan and Kleshchev (2000); Grojnowski (1999) for any e.

    >>> [(each.residue, each.socle) for each in induction_branches([1], 3)]
    [(1, Partition([2])), (2, Partition([1, 1]))]
    """
    label = as_regular(label, e)
    found = ((each, each.conormal[0]) for each in signatures(label, e) if each.conormal)
    return [Branch(label, s.residue, s.conormal, box, label.with_part(*box)) for s, box in found]


def _without(partition: Partition, box: Box) -> Partition:
    return partition.with_part(box[0], box[1] - 1)


def _neighbours(partition: Partition, branch: Branch, e: int) -> Iterator[Partition]:
    """The branching rule for a Specht module: each way to add, or remove, a box of the residue."""
    spend(15 + 2 * len(partition))
    if branch.socle.size > branch.label.size:
        boxes = (box for box in partition.addable_boxes() if residue(box, e) == branch.residue)
        return (partition.with_part(*box) for box in boxes)
    boxes = (box for box in partition.removable_boxes() if residue(box, e) == branch.residue)
    return (_without(partition, box) for box in boxes)


def branch_factors(simples: SimpleSolver, branch: Branch) -> Combination | None:
    """The composition factors of a branch, or None if they are out of reach.

    For an induction, the solver's size must be one more than the label's.

    Source: the branching rule for Specht modules (James 1978, Section 9), by linearity.

    >>> from explorer.core import SymmetricGroup
    >>> from explorer.core.representations.modules import EntrySolver, RowSolver
    >>> simples = SimpleSolver(RowSolver(EntrySolver(SymmetricGroup(3), size=4)))
    >>> branch_factors(simples, restriction_branches([3, 1], 3)[0]).terms
    {Partition([2, 1]): 1, Partition([3]): 2}
    """
    require_kind(simples, SimpleSolver, "simples")
    require_kind(branch, Branch, "branch", "restriction_branches(label, e)")
    if not simples.algebra.has_branching:
        raise ValueError(f"these rules are not those of the {simples.algebra.noun}")
    if branch.is_simple:
        return Combination(PartitionDict({branch.socle: 1}), Status.PROVED)
    if (expansion := simples.expansion(branch.label)) is None:
        return None
    in_rows: Counter[Partition] = Counter()
    for partition, times in expansion.terms.items():
        in_rows.update(dict.fromkeys(_neighbours(partition, branch, simples.algebra.e), times))
    total: Counter[Partition] = Counter()
    statuses = [expansion.status]
    for partition, times in in_rows.items():
        if times:
            row = simples.rows.row(partition)
            if (factors := row.multiplicities) is None:
                return None
            spend(2 * len(factors))
            total.update({label: times * x for label, x in factors.items()})
            statuses.append(row.status)
    terms = PartitionDict({label: total[label] for label in sorted(total) if total[label]})
    return Combination(terms, Status.weakest(statuses))
