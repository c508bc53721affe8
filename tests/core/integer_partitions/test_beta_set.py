from itertools import combinations

import pytest

from explorer.core import BetaSet, Partition
from tests.core.definitions import beads_of, up_to

WINDOW = range(-12, 13)


@pytest.mark.parametrize("shift", [-3, 0, 4])
def test_against_an_explicit_set(shift):
    for p in up_to(6):
        beta, beads = BetaSet(p, shift), beads_of(p, shift)
        gaps = [v for v in WINDOW if v not in beads]
        assert (beta.first_gap, beta.last_bead) == (gaps[0], max(beads))
        assert BetaSet.from_beads(beads, min(beads)) == beta
        for v in WINDOW:
            assert (v in beta) is (v in beads)
            assert beta.beads(v) == sorted((b for b in beads if b >= v), reverse=True)
            assert beta.emptiness(v) == sum(gap <= v for gap in gaps)
        for u, end in [*combinations(WINDOW[::3], 2), (1, 1)]:
            assert beta.bd(u, end - 1) == len(beads.intersection(range(u, end)))
            assert beta.emp(u, end - 1) == sum(u <= gap < end for gap in gaps)


def test_swap_exchanges_two_positions():
    for p in up_to(5):
        beads = {b for b in beads_of(p, 1) if b >= -9}
        for i, j in combinations(range(-7, 8), 2):
            expected = {{i: j, j: i}.get(b, b) for b in beads}
            assert set(BetaSet(p, 1).swap(i, j).beads(-9)) == expected


@pytest.mark.parametrize("beads", [[2, 2], [3, -1]])
def test_repeated_beads_and_beads_below_the_floor_are_refused(beads):
    with pytest.raises(ValueError, match="distinct and at least 0"):
        BetaSet.from_beads(beads)


def test_a_backward_interval_is_refused():
    with pytest.raises(ValueError, match="not an interval"):
        BetaSet(Partition([2])).bd(3, 1)
