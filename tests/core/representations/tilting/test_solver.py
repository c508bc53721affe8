"""Precision, depth, interruption and the working that a solver shows."""

import sys
from random import Random

import numpy as np
import pytest

from explorer.core import Block, Partition, decomposition_column, e_weight, partitions
from explorer.core.representations.primes import NoSuchAlgebraError, NotPrimeError
from explorer.core.representations.tilting import TiltingSolver
from explorer.core.work import WorkLimitError, work_limit
from tests.core.representations.oracles import gap_table, rank_mod, two_part_entry


@pytest.mark.parametrize("graded", [False, True])
@pytest.mark.parametrize("digits", [1, 3, 5, 7])
@pytest.mark.parametrize(("p", "n"), [(2, 12), (3, 14)])
def test_too_few_digits_cost_a_restart_and_never_a_wrong_number(p, n, digits, graded):
    solver = TiltingSolver(p, p, n, graded, digits)
    for label, (_, rows) in gap_table(p, n).items():
        assert solver.column(label) == rows, label
    assert solver.restarts or digits > 1


@pytest.mark.parametrize(("p", "graded", "digits"), [(2, False, None), (2, True, 2), (3, False, 2)])
def test_a_solver_that_is_interrupted_again_and_again_is_still_right(p, graded, digits):
    solver, random, stops = TiltingSolver(p, p, 12, graded, digits), Random(p), 0
    for label, (_, rows) in gap_table(p, 12).items():
        units, found = 1, None
        while found is None:
            try:
                with work_limit(random.randrange(units)):
                    found = solver.column(label)
            except WorkLimitError:
                units, stops = units + 20 + units // 20, stops + 1
        assert found == rows, label
    assert stops > 100


@pytest.mark.parametrize(("e", "p"), [(2, 2), (3, 3), (3, 2), (2, 0)])
def test_the_order_of_the_questions_does_not_matter(e, p):
    labels, orderly, shuffled = list(partitions(10)), *(TiltingSolver(e, p, 10, True) for _ in "ab")
    columns = {label: orderly.graded_column(label) for label in labels}
    for row, label in Random(e).sample([(a, b) for a in labels for b in labels], 800):
        assert shuffled.graded_entry(row, label) == columns[label].get(row, ()), (row, label)


@pytest.fixture
def default_recursion_limit(monkeypatch):
    before, set_limit = sys.getrecursionlimit(), sys.setrecursionlimit
    set_limit(1000)
    monkeypatch.delattr(sys, "setrecursionlimit")
    yield
    set_limit(before)


@pytest.mark.usefixtures("default_recursion_limit")
@pytest.mark.parametrize(("p", "n", "rows"), [(2, 201, 20), (3, 200, 40), (5, 1004, 8)])
def test_two_rows_of_a_large_size_follow_the_formula_of_james(p, n, rows):
    solver = TiltingSolver(p, p, n)
    for j in (0, 1, 6):
        found = [solver.entry([n - m, m], [n - j, j] if j else [n]) for m in range(1, rows)]
        assert found == [two_part_entry(n, m, j, p) for m in range(1, rows)]
        assert any(found)


@pytest.mark.usefixtures("default_recursion_limit")
@pytest.mark.parametrize(("p", "core"), [(11, [30, 20, 10]), (13, [36, 24, 12])])
def test_a_light_block_of_a_large_size_needs_no_list_of_all_partitions(p, core):
    """In weight 2 and an odd characteristic, the numbers are those of LLT (Richards)."""
    label = next(Block(core, 2, p).members())
    assert (label.size > 80, e_weight(label, p)) == (True, 2)
    with work_limit(10_000_000):  # there are more than 15,000,000 partitions of 80
        found = TiltingSolver(p, p, label.size).column(label)
    assert found == {row: entry(1) for row, entry in decomposition_column(label, p).items()}


@pytest.mark.parametrize("graded", [False, True])
@pytest.mark.parametrize(("p", "n"), [(2, 9), (3, 11)])
def test_the_working_adds_up_and_its_matrix_has_the_rank_that_it_says(p, n, graded):
    solver, ranks = TiltingSolver(p, p, n, graded), set()
    for label, (_, rows) in gap_table(p, n).items():
        for row in partitions(n):
            shown = solver.working(row, label, most=100)
            assert shown.leaf_count - shown.in_higher_summands - shown.rank == rows.get(row, 0)
            assert shown.in_higher_summands >= 0
            if shown.gram_matrix is not None:
                gram = np.array(shown.gram_matrix)
                assert (len(gram), rank_mod(gram, p)) == (shown.leaf_count, shown.rank)
                assert (gram == gram.T).all()
                ranks.add(shown.rank)
    assert ranks >= {0, 1}


def test_the_gram_matrices_of_the_worked_examples():
    solver = TiltingSolver(2, 2, 5)
    assert solver.working([3, 2], [5]).gram_matrix == ((0,),)
    assert solver.working([3, 1, 1], [5]).gram_matrix == ((0, 0), (0, 0))
    assert solver.working([3, 1, 1], [5], most=1).gram_matrix is None
    shown = TiltingSolver(3, 3, 15, graded=True).working([9, 4, 1, 1], [15])
    assert (shown.leaf_count, shown.in_higher_summands, shown.rank) == (4, 0, 2)


def test_the_empty_partition_and_rows_of_other_sizes():
    solver = TiltingSolver(2, 2, 4)
    assert solver.column([]) == {Partition(): 1}
    assert solver.entry([1, 1], [4]) == solver.entry([4], [1, 1]) == solver.entry([], [2]) == 0


def test_what_does_not_exist_is_refused():
    for e in (4, 6):
        with pytest.raises(NoSuchAlgebraError):
            TiltingSolver(e, 2, 5)
    with pytest.raises(NotPrimeError):
        TiltingSolver(4, 4, 5)
    with pytest.raises(ValueError, match="stops at size 5"):
        TiltingSolver(2, 2, 5).column([6])
    with pytest.raises(ValueError, match="graded"):
        TiltingSolver(2, 2, 5).graded_entry([3, 2], [5])
