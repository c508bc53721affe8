"""The Lascoux–Leclerc–Thibon algorithm as it is taught: ladders, then subtractions.

It shares nothing with `columns`, which goes along the crystal and is much quicker.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from explorer.core._arguments import require_kind
from explorer.core._eager import checked_at_call
from explorer.core.integer_partitions import Box, Partition, residue
from explorer.core.integer_partitions.partition import Parts, as_regular, require_modulus
from explorer.core.representations.fock.polynomials import Polynomial
from explorer.core.representations.fock.space import FockVector, induce
from explorer.core.work import spend


@dataclass(frozen=True, slots=True)
class Ladder:
    """The boxes of a partition on one of James's ladders, from the top down, and their residue."""

    boxes: tuple[Box, ...]
    residue: int


@dataclass(frozen=True, slots=True)
class Induction:
    """The divided power of one ladder. `filled` has the boxes of λ on the ladders so far."""

    ladder: Ladder
    filled: Partition
    before: FockVector
    after: FockVector


@dataclass(frozen=True, slots=True)
class Subtraction:
    """`after` is `before` less `multiple` times `column`, which is G(`row`)."""

    row: Partition
    multiple: Polynomial
    column: FockVector
    before: FockVector
    after: FockVector


def ladders(partition: Parts, e: int) -> list[Ladder]:
    """The ladders that meet a partition, outwards from its corner."""
    partition, e = Partition(partition), require_modulus(e)
    spend(10 + 3 * partition.size)
    found = defaultdict(list)
    for row, column in partition.boxes():
        found[row + (e - 1) * column].append((row, column))
    return [Ladder(tuple(boxes), residue(boxes[0], e)) for _, boxes in sorted(found.items())]


def faulty_rows(vector: FockVector, partition: Parts) -> list[Partition]:
    """The rows other than λ that have a term of degree at most 0, the greatest first."""
    require_kind(vector, FockVector, "vector")
    partition = Partition(partition)
    return [row for row in vector.up_to_degree(0) if row != partition]


class _Run:
    """The vectors A(μ) and G(ν) that one run meets, each computed once."""

    def __init__(self, e: int) -> None:
        self._e = e
        self._approximations: dict[Partition, FockVector] = {}
        self._columns: dict[Partition, FockVector] = {}

    def steps(self, partition: Partition) -> Iterator[Induction | Subtraction]:
        filled, vector = Partition(), FockVector([])
        for ladder in ladders(partition, self._e):
            spend(8 + len(ladder.boxes) * (3 + len(filled) // 3))
            for box in ladder.boxes:
                filled = filled.with_part(*box)
            if filled not in self._approximations:
                power = len(ladder.boxes)
                self._approximations[filled] = induce(vector, self._e, ladder.residue, power)
            before, vector = vector, self._approximations[filled]
            yield Induction(ladder, filled, before, vector)
        while faulty := faulty_rows(vector, partition):
            row = faulty[0]
            low = {power: value for power, value in vector[row].terms().items() if power <= 0}
            multiple = Polynomial.from_terms(low | {-power: value for power, value in low.items()})
            column = self._column(row)
            before, vector = vector, vector + column * -multiple
            yield Subtraction(row, multiple, column, before, vector)

    def _column(self, partition: Partition) -> FockVector:
        if partition not in self._columns:
            for step in self.steps(partition):
                self._columns[partition] = step.after
        return self._columns[partition]


@checked_at_call
def llt_steps(partition: Parts, e: int) -> Iterator[Induction | Subtraction]:
    """The steps from the vector ∅ to the canonical basis vector G(λ), for an e-regular λ.

    Each ladder of λ, with k boxes of residue i, applies f_i^(k). That gives a bar-invariant vector
    A(λ). While a row ν other than λ has a term of degree at most 0, the lexicographically greatest
    is cleared of them by subtracting a bar-invariant multiple of G(ν), found in the same way.

    Source: Lascoux, Leclerc and Thibon (1996).

    >>> *_, last = llt_steps([5], e=2)
    >>> last.before
    (5) + (3,2) + 2v (3,1,1) + v^2 (2,2,1) + v^2 (1,1,1,1,1)
    >>> last.row, last.multiple
    (Partition([3, 2]), 1)
    >>> last.after
    (5) + v (3,1,1) + v^2 (1,1,1,1,1)
    """
    partition, e = as_regular(partition, e), require_modulus(e)
    yield from _Run(e).steps(partition)
