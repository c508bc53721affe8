"""The composition factors of one Specht or Weyl module: a row of the decomposition matrix."""

from collections.abc import Mapping
from dataclasses import dataclass

from explorer.core._arguments import require_kind
from explorer.core.integer_partitions import PartitionDict
from explorer.core.integer_partitions.partition import Partition, Parts, regularise
from explorer.core.representations.blocks import Block
from explorer.core.representations.modules.entries import Entry, EntrySolver
from explorer.core.representations.modules.simplicity import is_simple_by_hooks
from explorer.core.status import Status
from explorer.core.work import spend


@dataclass(frozen=True)
class Row:
    """What is known of the composition factors of one module."""

    partition: Partition
    factors: Mapping[Partition, Entry]
    """Those that occur or may, by label, in increasing lexicographic order. All have bounds."""
    is_complete: bool
    """Whether no other simple module occurs. If not, the rest were out of reach."""
    status: Status
    """It is computed if any entry is, even a 0."""
    is_simple: bool | None
    """None if that is not known."""

    @property
    def multiplicities(self) -> Mapping[Partition, int] | None:
        """How often each factor occurs, if all of that is known exactly."""
        known = {label: x for label, each in self.factors.items() if (x := each.value) is not None}
        return (
            PartitionDict(known) if self.is_complete and len(known) == len(self.factors) else None
        )


class RowSolver:
    """Rows, from the entries of only those labels that can occur in them.

    Source: James (1976): an e-regular label must dominate the regularisation of the row.

    >>> from explorer.core import SymmetricGroup
    >>> RowSolver(EntrySolver(SymmetricGroup(2), size=5)).row([3, 1, 1]).multiplicities
    {Partition([3, 2]): 1, Partition([5]): 2}
    """

    def __init__(self, entries: EntrySolver) -> None:
        require_kind(entries, EntrySolver, "entries")
        self.entries, self.algebra = entries, entries.algebra
        self._rows: dict[Partition, Row] = {}

    def _least_label(self, partition: Partition) -> Partition:
        """It occurs once, and every other factor dominates it."""
        if self.algebra.has_simple_module(partition):
            return partition
        return regularise(partition, self.algebra.e)

    def at_sight(self, partition: Parts) -> Row:
        """What takes no search, at any size: the factors λ and λ^R, and the test by hooks."""
        partition = Partition(partition)
        labels = sorted({self._least_label(partition), regularise(partition, self.algebra.e)})
        factors = PartitionDict({label: self.entries.entry(partition, label) for label in labels})
        is_simple = is_simple_by_hooks(self.algebra, partition)
        return Row(partition, factors, bool(is_simple), Status.PROVED, is_simple)

    def row(self, partition: Parts) -> Row:
        """The whole row, or as much of it as the `EntrySolver` reaches."""
        partition = Partition(partition)
        if partition not in self._rows:
            start = self.at_sight(partition)
            self._rows[partition] = start if start.is_complete else self._searched(start)
        return self._rows[partition]

    def labels_dominating(self, partition: Parts) -> list[Partition]:
        """Those of simple modules in its block, in decreasing lexicographic order."""
        labels = []
        for member in Block.of(partition, self.algebra.e).members_dominating(partition):
            spend(4 + len(member) // 4)
            if self.algebra.has_simple_module(member):
                labels.append(member)
        return labels

    def _searched(self, start: Row) -> Row:
        partition = start.partition
        labels = self.labels_dominating(self._least_label(partition))
        found, is_complete = dict(start.factors), True
        for label in reversed(labels):  # the nearest to the row are the cheapest
            entry = self.entries.entry(partition, label)
            if entry.bounds is None:
                is_complete = False
            else:
                found[label] = entry
        bounds = {label: entry.bounds for label, entry in sorted(found.items()) if entry.bounds}
        factors = PartitionDict({label: found[label] for label, x in bounds.items() if x.high})
        is_simple = start.is_simple
        if is_simple is None and sum(x.low for x in bounds.values()) > 1:
            is_simple = False
        elif is_simple is None and is_complete and len(factors) == 1:
            is_simple = True
        status = Status.weakest(entry.status for entry in found.values())
        return Row(partition, factors, is_complete, status, is_simple)
