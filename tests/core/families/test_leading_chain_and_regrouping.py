"""Lemmas 3.6, 4.4 and 6.3, and Figures 27 and 29, from their statements."""

from itertools import pairwise

import pytest

from explorer.core import (
    BetaSet,
    HookClass,
    SwapAlgorithm,
    divisible_hooks,
    mullineux_bead,
    swap_run,
)
from explorer.core.families.regrouping import paired_moves, permuted_intervals
from explorer.core.mullineux_map.leading_chain import leading_jumps, wall_stretches
from tests.core.definitions import beads_of, diagram, e_rim_boxes, shape, up_to


def leading_by_definition(beads, e, count):
    found = [max(beads)]
    while len(found) < count:
        found.append(max(bead for bead in beads if bead <= found[-1] - e))
    return found


@pytest.mark.parametrize("e", [2, 3, 4])
def test_the_jumps_remove_the_pieces_of_the_proper_rim(e):
    for partition in up_to(13):
        beta, removed = BetaSet(partition, 2), []
        for bead, gap in leading_jumps(beta, e):
            assert [place in beta for place in range(bead, gap - 1, -e)][-2:] == [True, False]
            before, beta = beta.partition, beta.swap(bead, gap)
            removed += sorted(diagram(before) - diagram(beta.partition), key=lambda b: b[0] - b[1])
        rim = e_rim_boxes(partition, e)
        assert removed == rim[: len(removed)]
        rest = rim[len(removed) :]  # one connected piece, of a size that e does not divide
        assert not rest or len(rest) % e
        assert all(abs(a[0] - b[0]) + abs(a[1] - b[1]) == 1 for a, b in pairwise(rest))
        assert shape(diagram(partition) - set(removed)) == beta.partition


@pytest.mark.parametrize(("e", "d"), [(3, 2), (5, 3), (4, 2)])
def test_the_wall_is_clear_for_balanced_partitions_and_not_for_all(e, d):
    blocked = 0
    for partition in up_to(14):
        beta, beads = BetaSet(partition, -1), beads_of(partition, -1, 100)
        leading, square = leading_by_definition(beads, e, 15), mullineux_bead(beta, e)
        expected = [
            (wall, bead, tuple(sorted((b for b in beads if wall < b < bead), reverse=True)))
            for i, bead in enumerate(leading)
            if (wall := square - i * e) != bead
        ]
        assert wall_stretches(beta, e) == expected
        clear = all(not between and bead - wall <= e for wall, bead, between in expected)
        assert clear or not HookClass.BALANCED.holds(partition, e, d)
        blocked += not clear
    assert blocked


def runs(e, d):
    for algorithm in SwapAlgorithm:
        for partition in up_to(10):
            for hook in divisible_hooks(partition, e):
                if not algorithm.never_ends(hook, d):
                    yield swap_run(algorithm, partition, hook, d)


@pytest.mark.parametrize(("e", "d"), [(2, 2), (3, 2), (2, 5), (4, 3)])
def test_pairs_of_moves_go_one_way_in_dominance_and_end_where_the_run_does(e, d):
    for run in runs(e, d):
        beads = beads_of(run.start)
        for pair in paired_moves(run):
            assert beads_of(pair.before) == beads
            for start, end in filter(None, (pair.up, pair.down)):
                assert (start in beads, end in beads) == (True, False)
                beads ^= {start, end}
            ends = (pair.after, pair.before)[:: run.algorithm.direction]
            assert ends[0].dominates(ends[1]) == (pair.down is not None)
        assert beads == beads_of(run.result)


@pytest.mark.parametrize(("e", "d"), [(2, 2), (3, 2), (2, 5), (4, 3)])
def test_a_run_permutes_its_three_intervals(e, d):
    for run in runs(e, d):
        moved = {v: v + offset for places, offset in permuted_intervals(run) for v in places}
        assert sorted(moved) == sorted(moved.values()) == list(run.touched)
        assert {moved.get(bead, bead) for bead in beads_of(run.start)} == beads_of(run.result)
        if run.algorithm.is_eligible(run.hook, d):
            before, after = BetaSet(run.start), BetaSet(run.result)
            changes = (
                after.emptiness(moved[v]) - before.emptiness(v) for v in moved if v in before
            )
            assert {change % d for change in changes} == {0}
