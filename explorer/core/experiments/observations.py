"""Statements that have held in every case computed, and are not proved.

Each is about the e-regular, d-balanced partitions that are not e-cores.
"""

from collections import Counter
from collections.abc import Collection, Iterator
from functools import cached_property
from math import comb

from explorer.core._arguments import optional_integer, require_integer, require_kind, require_list
from explorer.core._eager import checked_at_call
from explorer.core.budgets import EXACT_WORK
from explorer.core.experiments.census import Property, Selection, blocks_of, census
from explorer.core.experiments.column_family import (
    ColumnComparison,
    ModularComparison,
    Verdict,
    column_observation_applies,
)
from explorer.core.families import Family
from explorer.core.integer_partitions import e_core
from explorer.core.integer_partitions.partition import Partition, Parts, require_modulus
from explorer.core.representations import Block, SymmetricGroup
from explorer.core.representations.decomposition import ColumnSolver
from explorer.core.representations.fock._basis import CanonicalBasis
from explorer.core.representations.primes import is_prime
from explorer.core.work import spend

COLUMN_OBSERVATION = "column-observation"
"""The graded column is a power of v on each member of the family, and 0 elsewhere."""
POWERS_OBSERVATION = "powers-observation"
"""Moreover each power is the member's `predicted_power`."""
MODULAR_OBSERVATION = "modular-column-observation"
"""For a prime e, the symmetric group's column is 1 on the family, and 0 elsewhere."""
BLOCK_OBSERVATION = "block-count-observation"
"""A block has `predicted_balanced_count` such partitions."""

OBSERVATIONS = (COLUMN_OBSERVATION, POWERS_OBSERVATION, MODULAR_OBSERVATION, BLOCK_OBSERVATION)
OBSERVED_CLASS = frozenset({Property.REGULAR, Property.BALANCED})


def predicted_balanced_count(weight: int, e: int, d: int) -> int:
    """C(w + q − 1, w), where q = ⌊(e − 1)/d⌋, for a block of weight w > 0.

    >>> predicted_balanced_count(3, e=7, d=2), predicted_balanced_count(3, e=3, d=3)
    (10, 0)
    """
    weight = require_integer(weight, "weight")
    e, d = require_modulus(e), require_modulus(d, "d")
    return comb(weight + (e - 1) // d - 1, weight)


@checked_at_call
def block_verdicts(n: int, e: int, d: int) -> Iterator[tuple[Block, bool]]:
    """Each block of size n and positive weight, with whether its count is as predicted."""
    found: Counter[Partition] = Counter()
    for partition in census(n, Selection(e, d, OBSERVED_CLASS)):
        spend(15 + len(partition))
        found[e_core(partition, e)] += 1
    for block in blocks_of(n, e):
        if block.weight:
            yield block, found[block.core] == predicted_balanced_count(block.weight, e, d)


class ColumnObserver:
    """Tries the observations about columns on partitions of one size, which share their work.

    The tilting method has `exact_work` units for each case that needs it. None is no limit.
    """

    def __init__(
        self,
        n: int,
        e: int,
        d: int,
        identifiers: Collection[str],
        exact_work: int | None = EXACT_WORK,
    ) -> None:
        n, e, d = require_integer(n, "n"), require_modulus(e), require_modulus(d, "d")
        identifiers = require_list(identifiers, "identifiers", "names")
        for identifier in identifiers:
            require_kind(identifier, str, "each identifier")
        self.n, self.e, self.d = n, e, d
        self._graded = [each for each in OBSERVATIONS[:2] if each in identifiers]
        self._modular = MODULAR_OBSERVATION in identifiers and is_prime(e)
        self._exact_work = optional_integer(exact_work, "exact_work")
        self.computed: list[Partition] = []
        """The partitions so far whose verdict in characteristic p rests on the tilting method."""

    @cached_property
    def _basis(self) -> CanonicalBasis:
        return CanonicalBasis(self.e, self.n)

    @cached_property
    def _by_rules(self) -> ColumnSolver:
        return SymmetricGroup(self.e).solver(self.n, work=0)

    @checked_at_call
    def verdicts(self, partition: Parts) -> Iterator[tuple[str, bool | None]]:
        """Each that applies, with whether it holds; None if open entries leave that undecided."""
        partition, e, d = Partition(partition), self.e, self.d
        if not (self._graded or self._modular) or not column_observation_applies(partition, e, d):
            return
        if self._graded:
            found = ColumnComparison.of(self._basis.column(partition), Family.of(partition, e, d))
            if COLUMN_OBSERVATION in self._graded:
                yield COLUMN_OBSERVATION, found.as_observed
            if POWERS_OBSERVATION in self._graded:
                yield POWERS_OBSERVATION, found.coincide and not found.mispredicted
        if self._modular:
            verdict = self._modular_verdict(partition)
            is_open = verdict is Verdict.UNDECIDED
            yield MODULAR_OBSERVATION, None if is_open else verdict is Verdict.COINCIDES

    def _modular_verdict(self, partition: Partition) -> Verdict:
        family = Family.of(partition, self.e, self.d)
        by_rules = ModularComparison.of(self._by_rules.column(partition).rows, family, family)
        if by_rules.verdict is not Verdict.UNDECIDED or self._exact_work == 0:
            return by_rules.verdict
        # A new solver, or what the budget reaches would depend on the cases that came before.
        rows = SymmetricGroup(self.e).solver(self.n, work=self._exact_work).column(partition).rows
        verdict = ModularComparison.of(rows, family, by_rules.members).verdict
        if verdict is not Verdict.UNDECIDED:
            self.computed.append(partition)
        return verdict
