from itertools import product

import pytest

from explorer.core import NotCoreError, Partition, WorkLimitError, work_limit
from explorer.core.families.family import Family
from explorer.core.families.odd_parts import odd_parts
from tests.core import family_definitions as brute


def test_example_1_11():
    (family,) = odd_parts(Partition([3, 1, 1]), 0, 3).families
    assert set(family) == {(8, 4, 2), (6, 6, 2), (6, 4, 4), (6, 4, 2, 2)}
    first, second = odd_parts(Partition([4, 4, 4]), 6, 7).families
    assert (first.matrix, second.matrix) == (((1, 1, 1, 2, 0, 0, 1),), ((0, 2, 2, 2, 0, 0, 0),))
    assert set(first) == {
        (11, 4, 4, 3, 1, 1, 1, 1),
        (11, 4, 4, 2, 1, 1, 1, 1, 1),
        (10, 5, 4, 3, 1, 1, 1, 1),
        (10, 5, 4, 2, 1, 1, 1, 1, 1),
    }
    assert set(second) == {(9, 5, 5, 5, 1, 1), (9, 5, 5, 4, 1, 1, 1), (8, 5, 5, 5, 1, 1, 1)}


@pytest.mark.parametrize("e", [3, 5, 7])
def test_every_small_set(e):
    sets = brute.lightest(lambda p: (brute.core_of(p, e), sum(part % 2 for part in p)), 20)
    for (core, k), members in sets.items():
        found = odd_parts(Partition(core), k, e)
        assert sorted(p for family in found.families for p in family) == sorted(members)
        assert (found.count, found.weight * e) == (len(members), sum(members[0]) - sum(core))


@pytest.mark.parametrize("k", range(7))
def test_a_large_core_against_every_matrix(k):
    core = Partition([24, 20, 16, 12, 8, 4])
    families = [Family(core, [row]) for row in product(range(k + 1), repeat=5) if sum(row) == k]
    weight = min(family.weight for family in families)
    assert set(odd_parts(core, k, 5).families) == {f for f in families if f.weight == weight}


def test_many_odd_parts_need_no_search_of_the_matrices():
    with work_limit(100_000):
        found = odd_parts(Partition(), 130, 13)
    assert [list(family) for family in found.families] == [[(1,) * 130]]


def test_refusals():
    with pytest.raises(NotCoreError):
        odd_parts(Partition([3]), 1, 3)
    with pytest.raises(ValueError, match="e must be odd"):
        odd_parts(Partition(), 1, 4)
    with pytest.raises(ValueError, match="k must be"):
        odd_parts(Partition(), -1, 3)
    with pytest.raises(WorkLimitError), work_limit(100_000):
        odd_parts(Partition(), 10**30, 3)
