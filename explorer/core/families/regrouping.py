"""A run of A1 or A2 seen whole: as pairs of moves (Lemma 6.3), and as three intervals permuted."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import zip_longest
from typing import NamedTuple

from explorer.core._arguments import require_kind
from explorer.core._eager import checked_at_call
from explorer.core.families.swaps import SwapRun
from explorer.core.integer_partitions import BetaSet, Partition
from explorer.core.work import spend


@dataclass(frozen=True, slots=True)
class PairedMoves:
    """The j-th up-move and then the j-th down-move, if there is one, each as (from, to)."""

    before: Partition
    after: Partition
    up: tuple[int, int]
    down: tuple[int, int] | None


@checked_at_call
def paired_moves(run: SwapRun) -> Iterator[PairedMoves]:
    """The run's moves in the order U_1, D_1, U_2, D_2, …, which has the same result (Figure 26).

    A pair goes up in the dominance order for A1, and down for A2 (Lemma 6.3).

    >>> from explorer.core import SwapAlgorithm, hook_at, swap_run
    >>> start = Partition([6, 6, 5, 4, 3, 3, 2, 2])
    >>> run = swap_run(SwapAlgorithm.A1, start, hook_at(start, e=5, b=-3, a=1), d=3)
    >>> [list(pair.after) for pair in paired_moves(run)]
    [[6, 6, 5, 4, 4, 4, 2], [10, 7, 5, 4, 4, 1], [11, 11, 3, 3, 2, 1]]
    """
    require_kind(run, SwapRun, "run", "swap_run(algorithm, partition, hook, d)")

    def ends(i: int) -> tuple[int, int]:
        offset = run.algorithm.direction * i
        return run.hook.gap + offset, run.hook.bead + offset

    beta = BetaSet(run.start)
    for up_move, down_move in zip_longest(run.up_moves, run.down_moves):
        spend(10 + 2 * (len(beta.partition) + run.hook.size))
        before, (gap, bead) = beta.partition, ends(up_move)
        down = None if down_move is None else ends(down_move)
        beta = beta.swap(bead, gap)
        if down:
            beta = beta.swap(*down)
        yield PairedMoves(before, beta.partition, (bead, gap), down)


class Interval(NamedTuple):
    """Neighbouring positions whose beads and empty spaces all move by `offset`."""

    positions: range
    offset: int


def permuted_intervals(run: SwapRun) -> tuple[Interval, Interval, Interval]:
    """The intervals I_1, I_2 and I_3 of Figures 27 and 29; the second may be empty.

    The first two hold the propagating objects, and the third is what they pass.

    >>> from explorer.core import SwapAlgorithm, hook_at, swap_run
    >>> start = Partition([6, 6, 5, 4, 3, 3, 2, 2])
    >>> run = swap_run(SwapAlgorithm.A1, start, hook_at(start, e=5, b=-3, a=1), d=3)
    >>> [tuple(interval) for interval in permuted_intervals(run)]
    [(range(-8, -4), 15), (range(-4, -3), 10), (range(-3, 11), -5)]
    """
    require_kind(run, SwapRun, "run", "swap_run(algorithm, partition, hook, d)")
    length, gap, bead = run.hook.size, run.hook.gap, run.hook.bead
    laps, rest = divmod(run.swaps - 1, length)
    if run.algorithm.direction > 0:
        return (
            Interval(range(gap, gap + rest + 1), (laps + 1) * length),
            Interval(range(gap + rest + 1, bead), laps * length),
            Interval(range(bead, bead + run.swaps), -length),
        )
    return (
        Interval(range(bead - rest, bead + 1), -(laps + 1) * length),
        Interval(range(gap + 1, bead - rest), -laps * length),
        Interval(range(gap - run.swaps + 1, gap + 1), length),
    )
