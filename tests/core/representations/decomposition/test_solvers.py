"""The algebras' columns, in which the rules and the tilting method work together."""

import pytest

from explorer.core import HeckeAlgebra, SymmetricGroup, partitions
from explorer.core.experiments.census import blocks_of
from explorer.core.representations.algebras import SchurAlgebra
from explorer.core.representations.fock.graded_columns import decomposition_column
from explorer.core.representations.fock.polynomials import v
from explorer.core.representations.rules import Solver
from explorer.core.representations.tilting import TiltingError, TiltingSolver
from tests.core.definitions import regular_up_to
from tests.core.representations.oracles import GAP_TABLES, gap_table


def values(bounds):
    return {key: each.value for key, each in bounds.items()}


def is_large(p, n):
    return n > {2: 14, 3: 15}.get(p, 17)


@pytest.mark.parametrize(
    ("p", "n"),
    [
        pytest.param(*each, marks=[pytest.mark.slow] if is_large(*each) else [])
        for each in GAP_TABLES
    ],
)
def test_matrices_and_dimensions_are_those_of_gap(p, n):
    algebra, found = SymmetricGroup(p), {}
    solver = algebra.solver(n)
    for block in blocks_of(n, p):
        matrix = algebra.matrix(block, solver)
        for label, column in matrix.columns.items():
            found[label] = matrix.simple_dimensions[label].value, values(column.rows)
    assert found == gap_table(p, n)


@pytest.mark.parametrize(
    ("e", "p", "most"),
    [(2, 2, 13), (3, 3, 16), (2, 3, 14), (2, 5, 14), (3, 2, 15), (4, 3, 16), (5, 2, 17)],
)
def test_the_rules_bound_the_method_and_together_they_give_its_graded_columns(e, p, most):
    rules, method = Solver(p, most, e), TiltingSolver(e, p, most, graded=True)
    both = HeckeAlgebra(e, p).solver(most, graded=True)
    for label in regular_up_to(most, e):
        bounds, exact, column = rules.column(label), method.graded_column(label), both.column(label)
        assert exact.keys() <= bounds.rows.keys(), label
        for row, (low, high) in bounds.rows.items():
            assert low <= sum(exact.get(row, ())) <= high, (row, label)
        assert column.graded == exact, label
        assert values(column.rows) == {row: entry(1) for row, entry in exact.items()}, label
        assert bounds.determined or column.status == "computed", label


@pytest.mark.parametrize(("e", "p", "n"), [(2, 2, 9), (3, 3, 10), (2, 3, 9), (3, 2, 9), (2, 0, 9)])
def test_a_schur_column_is_the_methods_and_is_the_sum_that_its_adjustment_says(e, p, n):
    solver = SchurAlgebra(e, p).solver(n, graded=True)
    method, zero = TiltingSolver(e, p, n, graded=True), TiltingSolver(e, 0, n)
    for label in partitions(n):
        column = solver.column(label)
        assert column.graded == method.graded_column(label)
        assert column.characteristic_zero == zero.column(label)
        assert label.is_regular(e) or column.status == "computed"
        terms = values(column.adjustment).items()
        sums = {row: sum(a * zero.entry(row, nu) for nu, a in terms) for row in partitions(n)}
        assert values(column.rows) == {row: x for row, x in sums.items() if x}


@pytest.mark.parametrize(
    ("p", "label", "others"),
    [
        (2, (7, 5), {(7, 3, 2): v**0}),
        (2, (9,), {(7, 2): v**0, (5, 3, 1): v + v**-1}),
        (5, (26,), {(11, 7, 5, 2, 1): v**0}),  # no table confirms this one
    ],
)
def test_worked_examples_of_graded_adjustment(p, label, others):
    column, terms = SymmetricGroup(p).column(label, graded=True), {label: v**0, **others}
    assert values(column.adjustment) == {nu: times(1) for nu, times in terms.items()}
    expected = {}
    for nu, times in terms.items():
        for row, entry in decomposition_column(nu, p).items():
            expected[row] = expected.get(row, 0) + times * entry
    assert column.graded == expected


def test_only_what_needs_the_method_is_called_computed():
    group = SymmetricGroup(2)
    assert group.column([9]).status == group.column([5], graded=True).status == "proved"
    assert group.column([7, 5]).status == group.column([9], graded=True).status == "computed"


@pytest.mark.parametrize(("p", "n"), [(2, 14), (3, 17)])
def test_each_settlement_is_a_true_equation(p, n):
    solver, table, count = SymmetricGroup(p).solver(n), gap_table(p, n), 0
    for column in map(solver.column, table):
        for nu, how in column.settled.items():
            assert how.entry == table[how.label][1].get(how.row, 0)
            for higher, (_, entry) in how.higher.items():
                assert decomposition_column(higher, p)[how.row](1) == entry
            left = how.entry - sum(a * x for a, x in how.higher.values())
            assert column.adjustment.get(nu, (0, 0)) == (left, left)
            count += 1
    assert count


def test_a_value_that_breaks_the_rules_is_an_error(monkeypatch):
    monkeypatch.setattr(TiltingSolver, "entry", lambda *_: 100)
    with pytest.raises(TiltingError):
        SymmetricGroup(2).column([7, 5])


@pytest.mark.parametrize("work", [0, 1_000, 30_000, 100_000, 10**9])
def test_whatever_the_work_allowed_the_bounds_hold_the_true_values(work):
    solver, columns = SymmetricGroup(2).solver(14, graded=True, work=work), []
    for label, (_, rows) in gap_table(2, 14).items():
        columns.append(column := solver.column(label))
        assert rows.keys() <= column.rows.keys()
        assert all(low <= rows.get(row, 0) <= high for row, (low, high) in column.rows.items())
        if column.graded is not None:
            assert {row: entry(1) for row, entry in column.graded.items()} == rows
    if work <= 1_000:
        assert not all(column.determined for column in columns)
    if work == 10**9:
        assert all(column.determined and column.graded for column in columns)
