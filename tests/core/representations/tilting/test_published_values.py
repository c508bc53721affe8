"""The method alone, with no help from the rules, against values that were found elsewhere."""

import pytest

from explorer.core import BetaSet, Block, decomposition_column, partitions
from explorer.core.integer_partitions.runner_moves import insert_runner
from explorer.core.representations.fock.polynomials import v
from explorer.core.representations.tilting import TiltingSolver
from tests.core.definitions import regular_up_to
from tests.core.representations.oracles import GAP_TABLES, gap_table

HUGE_PRIME = 1_000_003


def test_the_fixture_has_every_column_of_every_table():
    primes = (2, 3, 5, 7, 11, 13, 17)
    expected = {(p, n) for p in primes for n in range(2, 18) if p <= max(n, 3)} | {(2, 19)}
    assert set(GAP_TABLES) == expected
    for p, n in GAP_TABLES:
        assert gap_table(p, n).keys() == {each for each in partitions(n) if each.is_regular(p)}


@pytest.mark.parametrize("graded", [False, True])
@pytest.mark.parametrize(
    ("p", "sizes"),
    [
        (2, range(2, 15)),
        (3, range(2, 16)),
        *((p, range(p, 18)) for p in (5, 7, 11, 13, 17)),
        pytest.param(2, [15, 16, 17, 19], marks=pytest.mark.slow),
        pytest.param(3, [16, 17], marks=pytest.mark.slow),
    ],
    ids=str,
)
def test_columns_are_those_of_gap(p, sizes, graded):
    """Long rows are dear, so n = 17 and 19 at p = 2 are left to tests/core/decomposition."""
    solver = TiltingSolver(p, p, max(sizes), graded)
    for n in sizes:
        for label, (_, rows) in gap_table(p, n).items():
            assert list(solver.column(label).items()) == list(rows.items()), label


@pytest.mark.parametrize(("p", "n"), [(2, 12), (3, 13)])
def test_an_entry_from_cold_is_that_of_gap(p, n):
    for label in ([n], [n - 5, 5]):
        _, rows = gap_table(p, n)[tuple(label)]
        for row in list(partitions(n))[::11]:
            assert TiltingSolver(p, p, n).entry(row, label) == rows.get(row, 0), (row, label)


@pytest.mark.parametrize("p", [0, HUGE_PRIME])
@pytest.mark.parametrize(("e", "most"), [(2, 12), (3, 13), (4, 14), (6, 14)])
def test_characteristic_zero_and_a_huge_prime_give_llt(e, most, p):
    solver = TiltingSolver(e, p, most)
    for label in regular_up_to(most, e):
        assert solver.graded_column(label) == decomposition_column(label, e), label


def with_empty_runner(partition, e):
    count = partition.size
    beta = BetaSet.from_beads([partition.part(k) + count - k for k in range(1, count + 1)])
    return insert_runner(beta, e, 0, 0).partition


@pytest.mark.parametrize("p", [0, HUGE_PRIME])
@pytest.mark.parametrize(("e", "n"), [(2, 7), (2, 8), (3, 9), (3, 10), (4, 12)])
def test_singular_columns_are_llt_columns_with_an_empty_runner_inserted(e, n, p):
    """James and Mathas (2002). The empty runner makes every label regular."""
    solver = TiltingSolver(e, p, n)
    for label in partitions(n):
        if not label.is_regular(e):
            wider = decomposition_column(with_empty_runner(label, e), e + 1)
            entries = {row: wider.get(with_empty_runner(row, e)) for row in Block.of(label, e)}
            assert solver.graded_column(label) == {row: x for row, x in entries.items() if x}, label


@pytest.mark.parametrize(
    ("e", "p", "row", "entry"),
    [
        (2, 2, [3, 2], v**0),
        (2, 2, [3, 1, 1], 2 * v),
        (3, 3, [9, 4, 1, 1], 1 + v**2),
        # Speyer's counterexample to James's conjecture, as a summary of arXiv:2601.08218 gives it.
        (4, 7, [12, 5, 4, 2, 1], 1 + 3 * v**2),
        (4, 0, [12, 5, 4, 2, 1], 3 * v**2),
    ],
)
def test_worked_examples_in_the_column_of_the_trivial_module(e, p, row, entry):
    n = sum(row)
    assert TiltingSolver(e, p, n, graded=True).graded_entry(row, [n]) == entry
    assert TiltingSolver(e, p, n).entry(row, [n]) == entry(1)
