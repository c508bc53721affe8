from collections import Counter

import pytest

from explorer.core import NotRegularError, partitions
from explorer.core.representations.blocks import Block
from explorer.core.representations.fock.graded_columns import decomposition_matrix
from explorer.core.representations.rules import is_specht_simple, schaper_sum, schaper_terms
from explorer.core.representations.rules._schaper_bounds import SchaperBounds
from tests.core.definitions import diagram, up_to
from tests.core.representations.oracles import gap_columns


def test_examples():
    assert schaper_sum([2, 2], 2, 2) == {(3, 1): 1, (4,): -1}
    assert list(schaper_sum([4, 3, 2], 3, 3).items()) == [
        ((8, 1), -1),
        ((7, 1, 1), 1),
        ((6, 3), 1),
        ((5, 2, 2), 1),
        ((4, 4, 1), 1),
    ]
    from_row = {each: schaper_sum(each, 2, 2).get((4,)) for each in partitions(4) if each != (4,)}
    assert from_row == {(3, 1): 2, (2, 2): -1, (2, 1, 1): -1, (1, 1, 1, 1): 2}


@pytest.mark.parametrize("e", range(2, 7))
def test_in_characteristic_0_the_sum_is_the_derivative_of_the_graded_entry(e):
    for block in {Block.of(each, e) for each in up_to(12)}:
        sums = {row: schaper_sum(row, e) for row in block}
        matrix = dict(decomposition_matrix(block))
        for label, column in matrix.items():
            for row, terms in sums.items():
                bound = sum(times * sum(column.get(tau, ())) for tau, times in terms.items())
                assert bound == sum(k * c for k, c in enumerate(column.get(row, ())))
            assert is_specht_simple(label, e) == (sum(label in c for c in matrix.values()) == 1)


@pytest.mark.parametrize("p", [2, 3])
def test_the_sum_bounds_the_entries_from_gap_and_vanishes_with_them(p):
    sums = {row: schaper_sum(row, p, p) for row in up_to(13)}
    for label, (_, column) in gap_columns(p).items():
        for row in set(partitions(label.size)) - {label}:
            bound = sum(times * column.get(tau, 0) for tau, times in sums[row].items())
            assert 0 < column[row] <= bound if row in column else bound == 0


@pytest.mark.parametrize("p", [2, 3, 5])
def test_the_two_directions_of_the_sum_agree(p):
    upwards, downwards = Counter(), Counter()
    for each in up_to(12):
        upwards.update({(each, tau): c for tau, c in schaper_sum(each, p, p).items()})
        downwards.update({(low, each): c for low, c in SchaperBounds(p, p).of({each: 1}).items()})
    assert upwards
    assert upwards == downwards


def test_a_term_moves_a_hook_up():
    for each in up_to(9):
        for term in schaper_terms(each, 2, 2):
            assert diagram(term.between) <= diagram(each) & diagram(term.result)
            assert term.unwrapped.size == term.wrapped.size == each.size - term.between.size
            assert term.result != each
            assert term.result.dominates(each)


def test_when_e_is_not_the_characteristic_a_hook_of_e_times_p_counts_twice():
    assert schaper_sum([5, 1], 2, 3) == schaper_sum([5, 1], 3, 2) == {(6,): 2}
    assert schaper_sum([5, 1], 2, 5) == {(6,): 1}


@pytest.mark.parametrize(("e", "characteristic"), [(1, 0), (4, 4), (4, 2), (3, 1), (3, -3)])
def test_an_impossible_field_is_refused_at_the_call(e, characteristic):
    with pytest.raises(ValueError, match=r"at least 2|must be prime|no root of unity"):
        schaper_terms([3, 1], e, characteristic)


def test_simplicity_is_decided_only_for_a_regular_label():
    with pytest.raises(NotRegularError):
        is_specht_simple([2, 2], 2, 2)
