import pytest

from explorer.core import Family, Partition, WorkLimitError, partitions, work_limit
from explorer.core.families.family_order import FamilyOrder, compare
from tests.core import family_definitions as brute

LARGE = Partition([50, 43, 33, 27, 20, 13, 12, 10, 9, 8, 6, 5, 3, 2, 1])  # 20,520 for e = 7, d = 2


def extremes_by_definition(members):
    ordered = sorted(members, reverse=True)
    strictly = [(p, q) for p in ordered for q in ordered if p != q and brute.dominates(p, q)]
    uppers, lowers = {p for p, _ in strictly}, {q for _, q in strictly}
    return tuple(tuple(p for p in ordered if p not in beaten) for beaten in (lowers, uppers))


@pytest.mark.parametrize("stride", range(1, 12))
def test_all_extremes_of_any_set_are_found(stride):
    chosen = list(partitions(13))[20:80:stride]
    found = compare(chosen)
    assert (found.maximal, found.minimal) == extremes_by_definition(chosen)


@pytest.mark.parametrize(("e", "d"), brute.MODULI)
def test_a_family_agrees_with_a_search_of_all_partitions(e, d):
    for (core, matrix), members in brute.families(e, d).items():
        found = FamilyOrder(Family(Partition(core), matrix)).comparison
        assert found.members == set(members)
        assert (found.maximal, found.minimal) == extremes_by_definition(members)


def test_a_large_family_is_given_up_cheaply_unless_work_is_unlimited():
    with work_limit(10_000):
        assert FamilyOrder(Family.of(LARGE, 7, 2), 15_000).basis == "construction"
    order = FamilyOrder(Family.of(LARGE, 7, 2), None)
    assert len(order.comparison.members) == 20_520
    assert order.least == order.family.minimal


def test_the_limit_of_a_caller_is_not_swallowed():
    order = FamilyOrder(Family.of(LARGE, 7, 2), 10**9)
    with pytest.raises(WorkLimitError), work_limit(50_000):
        order.is_maximal(LARGE)
