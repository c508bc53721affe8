import pytest

from explorer.core import Partition, e_core, partitions, runner_matrix
from explorer.core.experiments.column_family import column_observation_applies, compare_column


def test_the_observation_holds_up_to_size_18():
    cases = [
        (p, e, d)
        for n in range(19)
        for p in partitions(n)
        for e in range(2, 8)
        for d in range(2, 6)
        if column_observation_applies(p, e, d)
    ]
    assert len(cases) == 2297
    assert [case for case in cases if not compare_column(*case).as_observed] == []


@pytest.mark.parametrize(("e", "d"), [(2, 2), (3, 2), (4, 2), (3, 4)])
def test_differences_agree_with_a_search_for_the_family(e, d):
    lightest = {}
    for n in range(10):
        for p in partitions(n):
            members = lightest.setdefault((e_core(p, e), runner_matrix(p, e, d)), [])
            if not members or members[0].size == n:
                members.append(p)
        for p in filter(lambda p: p.is_regular(e), partitions(n)):
            members = lightest[e_core(p, e), runner_matrix(p, e, d)]
            found = compare_column(p, e, d)
            assert list(found.only_in_family) == [m for m in members if m not in found.column]
            assert list(found.only_in_column) == [r for r in found.column if r not in members]
            assert found.coincide == (members == list(found.column))


def test_entries_that_are_not_powers_of_v_are_reported():
    found = compare_column(Partition([6, 2]), 2, 2)
    assert found.not_powers
    for row, entry in found.column.items():
        assert (row in found.not_powers) == (entry != (0,) * (len(entry) - 1) + (1,))
    assert not found.as_observed
