import random
import tracemalloc
from itertools import pairwise

import pytest

from explorer.core import NotCoreError, Partition, WorkLimitError, work_limit
from explorer.core.families.extremes import to_max_steps, to_min_steps
from explorer.core.families.family import Family
from explorer.core.families.realisability import NotRealisableError
from tests.core import family_definitions as brute

WEIGHT_23 = Partition([50, 43, 33, 27, 20, 13, 12, 10, 9, 8, 6, 5, 3, 2, 1])
# Found by climbing towards the most choices at e = 13 and weight 40.
HARD = [
    ([24, 14, 13, 7, 4, 4, 4, 4, 4, 2, 2, 2], [[0, 0, 1, 1, 0, 1, 2, 1, 0, 2, 3, 1, 0]]),
    (
        [27, 15, 11, 5, 5, 4, 2, 1],
        [[2, 0, 0, 1, 0, 0, 1, 1, 2, 0, 0, 1, 1], [2, 2, 1, 0, 1, 1, 1, 1, 2, 1, 1, 0, 0]],
    ),
]


@pytest.mark.parametrize(("e", "d"), brute.MODULI)
def test_every_small_family_with_proposition_6_14(e, d):
    for (core, matrix), members in brute.families(e, d).items():
        family = Family(Partition(core), matrix)
        assert family.maximal == brute.greatest(members)
        assert family.minimal == (brute.least(members) if brute.has_zeros(matrix) else None)
        assert family.weight == len(brute.divisible_arms(members[0], e))
        assert list(family) == sorted(members, key=brute.transpose)
        assert [family.rank(member) for member in family] == list(range(family.count))


@pytest.mark.parametrize(("e", "d"), [(2, 2), (3, 2), (2, 3), (4, 6)])
def test_membership(e, d):
    everything = brute.small_partitions(8)
    for p in everything:
        family = Family.of(p, e, d)
        assert [q for q in everything if q in family] == brute.family_of(p, e, d)


def test_example_1_10():
    family = Family.of(Partition([6, 4, 2]), 5, 3)
    assert family == Family(Partition([1, 1]), [[0, 0, 1, 0, 0], [0, 0, 0, 0, 1]])
    assert set(family) == {(6, 4, 2), (6, 3, 2, 1), (5, 4, 3), (5, 3, 3, 1)}
    assert (family.weight, family.maximal, family.minimal) == (2, (6, 4, 2), (5, 3, 3, 1))


@pytest.mark.parametrize(
    ("p", "e", "weight", "count"),
    [(Partition([21, 17, 12, 7]), 5, 9, 72), (WEIGHT_23, 7, 23, 20520)],
)
def test_larger_families(p, e, weight, count):
    family = Family.of(p, e, 2)
    members = list(family)
    assert (family.weight, family.count, len(set(members))) == (weight, count, count)
    assert (members[0], members[-1]) == (family.maximal, family.minimal)
    assert members[family.rank(p)] == p


@pytest.mark.parametrize(("core", "matrix"), HARD)
def test_hundreds_of_millions_are_counted_and_paged_on_a_small_budget(core, matrix):
    with work_limit(2_000_000):
        family = Family(Partition(core), matrix)
        page = list(family.members(100_000_000, 100_000_200))
    assert (family.weight, len(page)) == (40, 200)
    assert all(a.conjugate() < b.conjugate() for a, b in pairwise(page))
    assert family.member(family.count - 1) == family.minimal
    for rank in random.Random(1).sample(range(family.count), 10):
        member = family.member(rank)
        assert brute.core_of(member, 13) == tuple(core)
        assert brute.matrix_of(member, 13, family.d) == family.matrix
        assert brute.dominates(family.maximal, member)
        assert brute.dominates(member, family.minimal)
        assert family.rank(member) == rank


def test_extremes_agree_with_a1_and_a2_on_random_partitions():
    rng = random.Random(2)
    for _ in range(200):
        e, d = rng.randint(2, 9), rng.randint(2, 6)
        p = Partition(sorted((rng.randint(1, 30) for _ in range(rng.randint(1, 14))), reverse=True))
        family = Family.of(p, e, d)
        assert list(to_max_steps(p, e, d))[-1].partition == family.maximal
        if family.minimal is not None:
            assert list(to_min_steps(p, e, d))[-1].partition == family.minimal


def test_ranks_outside_the_family():
    family = Family.of(Partition([6, 4, 2]), 5, 3)
    assert list(family.members(3, 200)) == [(5, 3, 3, 1)]
    assert list(family.members(10**30, 10**31)) == []
    for rank in (-1, 4):
        with pytest.raises(IndexError):
            family.member(rank)
    with pytest.raises(ValueError, match="not a member"):
        family.rank(Partition([12]))


def test_refusals():
    with pytest.raises(NotCoreError):
        Family(Partition([2]), [[0, 0]])
    with pytest.raises(NotRealisableError) as error:
        Family(Partition(), [[1, 0]])
    assert error.value.realisability.failure.j == 0


@pytest.mark.parametrize("row", [[10**30, 0, 0], [3000, 0, 0], [10_000] * 3, [300, 200, 0, 90, 7]])
def test_a_budget_bounds_memory(row):
    tracemalloc.start()
    try:
        with pytest.raises(WorkLimitError), work_limit(60_000):
            Family(Partition(), [row]).member(0)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < 30 * 60_000


def test_a_count_that_was_stopped_can_be_asked_for_again():
    family = Family.of(WEIGHT_23, 7, 2)
    with pytest.raises(WorkLimitError), work_limit(2000):
        family.member(0)
    assert family.count == 20520
