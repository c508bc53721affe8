"""The greedy construction of a partition with a given core and runner matrix (Lemma 2.9)."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import Enum

from explorer.core._arguments import require_integer, require_matrix
from explorer.core._eager import checked_at_call
from explorer.core.families.realisability import require_realisable
from explorer.core.integer_partitions import BetaSet, Matrix
from explorer.core.integer_partitions.cores import runners
from explorer.core.integer_partitions.partition import Partition, Parts
from explorer.core.work import spend


class GreedyOutcome(Enum):
    """What became of a position."""

    START = "start"
    TAKEN = "taken"
    WRONG_RUNNER = "wrong_runner"  # no bead is left for this runner
    WRONG_EMPTINESS = "wrong_emptiness"  # some are, but none of this d-emptiness


@dataclass(frozen=True, slots=True)
class GreedyStep:
    """The set S after `position` of the canonical β-set was tried.

    Every integer below `floor` was in S from the start, whose `position` is `floor` − 1.
    `emptiness` counts the empty spaces before `position`: the part that a bead there would give.
    `remaining[x][y]` beads of d-emptiness x are still to be placed on runner y; x counts from 0.
    """

    s: BetaSet
    floor: int
    position: int
    emptiness: int
    outcome: GreedyOutcome
    remaining: Matrix


def beads_to_place(core: Parts, matrix: Matrix, spare: int = 0) -> tuple[int, Matrix]:
    """A floor, and R with a row 0 on top so that it counts all beads from that floor on.

    The floor is the greatest that leaves each runner enough beads for R, less `spare`.
    """
    core, matrix, spare = Partition(core), require_matrix(matrix), require_integer(spare, "spare")
    e = len(matrix[0])
    spend(8 * e + len(core))
    columns = zip(runners(core, e), zip(*matrix, strict=True), strict=True)
    limits = [(runner.shift - sum(column)) * e + y for y, (runner, column) in enumerate(columns)]
    floor = min(limits) - spare
    return floor, (tuple((limit - floor) // e for limit in limits), *matrix)


@checked_at_call
def greedy_steps(core: Parts, matrix: Iterable[Iterable[int]]) -> Iterator[GreedyStep]:
    """The greedy construction of a partition with a given core and runner matrix.

    Yields the start, then each position in turn: it takes a bead whenever one that is left fits.

    The last S is the canonical β-set of the maximal element of E_R(γ) (Remark 2.10).

    Source: Turek, Lemma 2.9.

    >>> steps = list(greedy_steps([1, 1], [[0, 0, 1, 0, 0], [0, 0, 0, 0, 1]]))
    >>> [step.position for step in steps if step.outcome is GreedyOutcome.TAKEN], steps[-1].s
    ([-1, 2, 5], BetaSet(partition=Partition([6, 4, 2]), shift=0))
    """
    core = Partition(core)
    floor, remaining = beads_to_place(core, require_realisable(core, matrix))
    e, d = len(remaining[0]), len(remaining)
    on_runner = [sum(column) for column in zip(*remaining, strict=True)]
    s, position = BetaSet(Partition(), floor), floor
    spend(-floor)
    yield GreedyStep(s, floor, floor - 1, 0, GreedyOutcome.START, remaining)
    while s.shift < 0:
        spend(3)
        emptiness = position - s.shift
        x, y = emptiness % d, position % e
        row = remaining[x]
        if row[y]:
            spend((len(s.partition) + e + d) // 4)
            outcome = GreedyOutcome.TAKEN
            parts = Partition.unchecked((emptiness, *s.partition)) if emptiness else s.partition
            s = BetaSet(parts, s.shift + 1)
            remaining = (*remaining[:x], (*row[:y], row[y] - 1, *row[y + 1 :]), *remaining[x + 1 :])
            on_runner[y] -= 1
        else:
            outcome = GreedyOutcome.WRONG_EMPTINESS if on_runner[y] else GreedyOutcome.WRONG_RUNNER
        yield GreedyStep(s, floor, position, emptiness, outcome, remaining)
        position += 1
