import inspect
import pickle
import sys

import numpy as np
import pytest

from explorer.core import NotRegularError, Partition, WorkLimitError, work_limit
from explorer.core.representations.blocks import Block
from explorer.core.representations.bounds import Bounds
from explorer.core.representations.dimensions import specht_dimension
from explorer.core.representations.primes import NotPrimeError
from explorer.core.representations.rules import Rule, Solver, is_specht_simple, schaper_sum
from explorer.core.representations.rules_only import modular_column, modular_matrix
from tests.core.definitions import regular_up_to


def history(label, p, nu):
    deductions = modular_column(label, p).deductions
    return [(each.rule, each.changes[nu]) for each in deductions if nu in each.changes]


def test_a_column_with_an_adjustment():
    assert modular_column([11], 3).adjustment == {(11,): (1, 1), (8, 3): (1, 1)}


def test_the_sum_gives_a_lower_bound():
    assert history([5], 2, (3, 2)) == [(Rule.INDUCTION, (0, 1)), (Rule.SCHAPER, (1, 1))]


def test_a_single_normal_box_can_give_a_better_bound_than_all():
    deductions = modular_column([8, 3], 2).deductions
    highs = {d.partition: d.changes[6, 3, 2].high for d in deductions if (6, 3, 2) in d.changes}
    assert (highs[7, 2], highs[7, 3]) == (2, 1)


@pytest.mark.parametrize(
    ("label", "nu", "rule"), [([8], (4, 3, 1), Rule.PARITY), ([11], (5, 4, 2), Rule.PRIME_POWER)]
)
def test_the_rule_that_settles_a_coefficient_of_2(label, nu, rule):
    assert history(label, 2, nu)[-1] == (rule, (2, 2))
    assert modular_column(label, 2).reasons(nu)[0].rule is rule


@pytest.mark.parametrize(("label", "p", "nu"), [([7, 5], 2, (5, 4, 2, 1)), ([15], 3, (9, 4, 1, 1))])
def test_what_the_rules_cannot_prove_stays_open(label, p, nu):
    column = modular_column(label, p)
    assert column.adjustment[nu] == Bounds(0, 1)
    assert column.rows[nu].value is None
    assert not column.determined


def test_an_open_column_leaves_a_dimension_open():
    matrix = modular_matrix(Block.of([7, 5], 2))
    assert not matrix.determined
    assert matrix.dimensions[5, 4, 2, 1].value is None


@pytest.mark.parametrize("p", [2, 3])
def test_the_reason_for_a_bound_is_the_first_deduction_that_reached_it(p):
    solver = Solver(p, 15)
    for label in regular_up_to(15, p):
        column = solver.column(label)
        for nu in column.deductions[0].changes:
            low, high = column.adjustment.get(nu, (0, 0))
            about = [each for each in column.deductions if nu in each.changes]
            lower = next(each for each in about if each.changes[nu].low == low)
            upper = next(each for each in about if each.changes[nu].high == high)
            assert column.reasons(nu) == (lower if low else None, upper)
        assert column.reasons(Partition([99])) == (None, column.deductions[0])


def test_sharing_a_solver_changes_nothing():
    solver = Solver(3, 20)
    for label in regular_up_to(12, 3)[::-7]:
        assert solver.column(label) == modular_column(label, 3)


def test_lists_and_numpy_integers_are_accepted():
    parts, two = np.array([5, 2]), np.int64(2)
    column = modular_column(parts, two)
    assert column == modular_column([5, 2], 2) == Solver(two, np.int64(70)).column(parts)
    assert {type(column.p), *map(type, column.label)} == {int}
    assert schaper_sum(parts, two, two) == schaper_sum([5, 2], 2, 2)
    assert is_specht_simple(parts, two, two)
    assert specht_dimension(parts) == 14


@pytest.mark.parametrize(
    ("p", "error"),
    [(4, NotPrimeError), (49, NotPrimeError), (2.0, TypeError), ("3", TypeError)]
    + [(p, ValueError) for p in (1, 0, -3)],
)
def test_a_bad_characteristic_is_refused(p, error):
    with pytest.raises(error):
        modular_column([3, 1], p)


def test_other_bad_arguments_are_refused():
    with pytest.raises(NotRegularError):
        modular_column([2, 2], 2)
    with pytest.raises(ValueError, match="stops at size 3"):
        Solver(2, 3).column([4])
    with pytest.raises(NotPrimeError):
        modular_matrix(Block([], 1, 4))
    with pytest.raises(ValueError, match="solver is for p = 3"):
        modular_matrix(Block([], 1, 2), Solver(3, 9))


def test_the_error_for_a_composite_pickles():
    error = pickle.loads(pickle.dumps(NotPrimeError(15)))
    assert (type(error), error.number, error.factor) == (NotPrimeError, 15, 3)
    assert str(error) == "the characteristic must be prime, but 3 divides 15"


def test_a_long_chain_of_smaller_columns_does_not_deepen_the_stack():
    # The chain is about as long as the staircase, so a low limit stands in for a huge core.
    label, limit = Partition([44, *range(39, 0, -1)]), sys.getrecursionlimit()
    sys.setrecursionlimit(len(inspect.stack(0)) + 30)
    try:
        with work_limit(3_000_000):
            column = modular_column(label, 2)
    finally:
        sys.setrecursionlimit(limit)
    assert column.rows[label] == column.rows[label.conjugate()] == (1, 1)


@pytest.mark.parametrize(("parts", "p"), [([60], 2), ([3000], 3), ([100_000], 5)])
def test_a_work_limit_stops_a_huge_column(parts, p):
    with pytest.raises(WorkLimitError), work_limit(100_000):
        modular_column(parts, p)
