"""Every interval holds the true value, as found without the rules."""

from functools import cache

import pytest

from explorer.core import Partition, partitions
from explorer.core.representations.blocks import Block
from explorer.core.representations.dimensions import specht_dimension
from explorer.core.representations.rules import Solver, is_specht_simple
from explorer.core.representations.rules_only import modular_matrix
from tests.core.definitions import regular_up_to
from tests.core.representations.oracles import gap_columns, gram_matrix, rank_mod, two_part_entry


@cache
def solver(p):
    return Solver(p, 30)


@cache
def dimensions(n, p):
    blocks = {Block.of(each, p) for each in partitions(n)}
    matrices = [modular_matrix(block, solver(p)) for block in blocks]
    return {label: bounds for each in matrices for label, bounds in each.dimensions.items()}


def holds(bounds, value):
    return bounds[0] <= value <= bounds[1]


@pytest.mark.parametrize("p", [2, 3])
def test_columns_and_dimensions_agree_with_gap(p):
    table = gap_columns(p)
    assert table.keys() == {label for label in regular_up_to(13, p) if label.size > 1}
    for label, (dimension, rows) in table.items():
        column = solver(p).column(label)
        for row in rows.keys() | column.rows.keys():
            assert holds(column.rows.get(row, (0, 0)), rows.get(row, 0)), (label, row)
        assert column.determined == all(bounds.value for bounds in column.rows.values())
        assert holds(dimensions(label.size, p)[label], dimension), label
        assert is_specht_simple(label, p, p) == (dimension == specht_dimension(label))


@pytest.mark.parametrize("p", [2, 3])
def test_every_deduction_holds_of_the_adjustment_matrix_from_gap(p):
    for label, (_, rows) in gap_columns(p).items():
        true = solver(p).basis.expanded(rows)
        deductions = solver(p).column(label).deductions
        assert true.keys() <= deductions[0].changes.keys()
        for deduction in deductions:
            for nu, bounds in deduction.changes.items():
                assert holds(bounds, true.get(nu, 0)), (label, deduction)


@pytest.mark.parametrize("p", [2, 3, 5, 7])
def test_the_dimension_of_a_simple_module_is_the_rank_of_its_gram_matrix(p):
    for label in regular_up_to(8, p):
        if label and len(label) < 7:
            gram = gram_matrix(label)
            rank = rank_mod(gram, p)
            assert specht_dimension(label) == len(gram)
            assert dimensions(label.size, p)[label].value == rank, label
            assert is_specht_simple(label, p, p) == (rank == len(gram)), label


@pytest.mark.parametrize(("p", "most"), [(2, 18), (3, 20), (5, 27), (7, 30)])
def test_two_part_rows_follow_the_formula_of_james(p, most):
    for n in range(1, most + 1):
        shapes = [Partition([n - m, m] if m else [n]) for m in range(n // 2 + 1)]
        for j, label in enumerate(shapes):
            if label.is_regular(p):
                rows = solver(p).column(label).rows
                for m, row in enumerate(shapes):
                    assert holds(rows.get(row, (0, 0)), two_part_entry(n, m, j, p)), (label, row)


@pytest.mark.parametrize(("p", "most"), [(2, 11), (3, 14), (5, 25), (7, 30)])
def test_every_small_column_is_determined(p, most):
    assert all(solver(p).column(label).determined for label in regular_up_to(most, p))


@pytest.mark.parametrize(("p", "n", "least"), [(2, 14, 20), (2, 17, 31), (3, 15, 68), (3, 17, 104)])
def test_most_larger_columns_are_determined(p, n, least):
    labels = [label for label in partitions(n) if label.is_regular(p)]
    assert sum(solver(p).column(label).determined for label in labels) >= least
