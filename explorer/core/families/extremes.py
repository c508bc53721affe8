"""From any partition to the extremes of its family (the end of Section 6)."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import gcd, lcm

from explorer.core._arguments import require_kind
from explorer.core._eager import checked_at_call
from explorer.core.errors import PicklableError
from explorer.core.families.family import Family
from explorer.core.families.realisability import rows_without_zero
from explorer.core.families.swaps import SwapAlgorithm, SwapRun, swap_run
from explorer.core.integer_partitions import Matrix, RimHook, rim_hook, runner_matrix
from explorer.core.integer_partitions.partition import Partition, Parts, require_modulus
from explorer.core.work import spend


class RowWithoutZeroError(PicklableError, ValueError):
    """A minimal element was asked for, but the `rows` of `matrix`, counted from 1, have no 0."""

    def __init__(self, matrix: Matrix) -> None:
        self.matrix, self.rows = matrix, rows_without_zero(matrix)
        super().__init__(f"row {self.rows[0]} of the runner matrix has no 0")


@dataclass(frozen=True, slots=True)
class ExtremeStep:
    """A partition on the way, and the `run` that led to it; there is none at the start."""

    partition: Partition
    run: SwapRun | None


@checked_at_call
def to_max_steps(partition: Parts, e: int, d: int) -> Iterator[ExtremeStep]:
    """Apply A1 to the first eligible hook until there is none: the end is the maximal element.

    Source: Turek, after Proposition 6.14.

    >>> [list(step.partition) for step in to_max_steps([5, 3, 3, 1], e=5, d=3)]
    [[5, 3, 3, 1], [6, 3, 2, 1], [6, 4, 2]]
    """
    partition, e, d = Partition(partition), require_modulus(e), require_modulus(d, "d")
    hook = _first_eligible(SwapAlgorithm.A1, partition, e, d)
    yield ExtremeStep(partition, None)
    while hook:
        run = swap_run(SwapAlgorithm.A1, partition, hook, d)
        partition = run.result
        yield ExtremeStep(partition, run)
        hook = _first_eligible(SwapAlgorithm.A1, partition, e, d)


@checked_at_call
def to_min_steps(partition: Parts, e: int, d: int) -> Iterator[ExtremeStep]:
    """Apply A2 to the first eligible hook until there is none: the end is the minimal element.

    A d-skewed partition on the way that is not l-restricted, for l = lcm(d, e), loses l boxes from
    one row by A1 instead. Raise `RowWithoutZeroError` if a row of the runner matrix has no 0.

    Source: Turek, after Proposition 6.14.

    >>> [(s.run.algorithm.name, s.partition) for s in to_min_steps([2], 2, 2) if s.run]
    [('A1', Partition([]))]
    """
    partition, e, d = Partition(partition), require_modulus(e), require_modulus(d, "d")
    spend(e * d)
    matrix = runner_matrix(partition, e, d)
    if rows_without_zero(matrix):
        raise RowWithoutZeroError(matrix)
    yield ExtremeStep(partition, None)
    while True:
        if hook := _first_eligible(SwapAlgorithm.A2, partition, e, d):
            run = swap_run(SwapAlgorithm.A2, partition, hook, d)
        elif hook := _overhang(partition, lcm(d, e)):
            run = swap_run(SwapAlgorithm.A1, partition, hook, d)
        else:
            return
        partition = run.result
        yield ExtremeStep(partition, run)


def _first_eligible(
    algorithm: SwapAlgorithm, partition: Partition, e: int, d: int
) -> RimHook | None:
    spend(10 + partition.part(1) // 2 + len(partition) + partition.size // e)
    return next(algorithm.eligible_hooks(partition, e, d), None)


def _overhang(partition: Partition, length: int) -> RimHook | None:
    """The first rim hook of this length that lies in one row."""
    for row, part in enumerate(partition, 1):
        if part - partition.part(row + 1) >= length:
            return rim_hook(partition, row, part - length + 1)
    return None


@dataclass(frozen=True, slots=True)
class SkewedForm:
    """A partition as μ + l·a, where μ is the minimal element of its family and l = lcm(d, e).

    `multiples` is a without trailing zeros, and g = gcd(d, e).
    """

    minimal: Partition
    lcm: int
    gcd: int
    multiples: tuple[int, ...]

    @property
    def is_short(self) -> bool:
        """Whether a_i = 0 for all i ≥ g, which is to hold just for d-skewed partitions.

        The paper states this at the end of Section 6, and leaves out the proof.
        """
        return len(self.multiples) < self.gcd


def skewed_form(partition: Parts, family: Family) -> SkewedForm | None:
    """Write a partition as μ + l·a with every a_i ≥ 0, if its family allows that.

    >>> skewed_form([9], Family.of([9], e=4, d=2))
    SkewedForm(minimal=Partition([1]), lcm=4, gcd=2, multiples=(2,))
    """
    require_kind(family, Family, "family", "Family.of(partition, e, d)")
    partition = Partition(partition)
    minimal = family.minimal
    return None if minimal is None else form_over(partition, minimal, family.e, family.d)


def form_over(partition: Parts, minimal: Parts, e: int, d: int) -> SkewedForm | None:
    """Write a partition as μ + l·a with every a_i ≥ 0 for a given μ, if that can be done."""
    partition, minimal = Partition(partition), Partition(minimal)
    e, d = require_modulus(e), require_modulus(d, "d")
    period = lcm(d, e)
    if len(minimal) > len(partition):
        return None
    excess = [part - minimal.part(row) for row, part in enumerate(partition, 1)]
    if any(boxes < 0 or boxes % period for boxes in excess):
        return None
    while excess and not excess[-1]:
        excess.pop()
    multiples = tuple(boxes // period for boxes in excess)
    return SkewedForm(minimal, period, gcd(d, e), multiples)
