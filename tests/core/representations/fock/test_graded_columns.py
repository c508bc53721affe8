import json
from pathlib import Path

import pytest

from explorer.core import (
    NotRegularError,
    Partition,
    WorkLimitError,
    e_weight,
    mullineux_transpose,
    partitions,
    work_limit,
)
from explorer.core.representations.blocks import Block
from explorer.core.representations.fock._basis import CanonicalBasis
from explorer.core.representations.fock.graded_columns import (
    decomposition_column,
    decomposition_matrix,
)

SAGE = json.loads((Path(__file__).parents[3] / "fixtures" / "sage_columns.json").read_text())


def sage_columns(e):
    return [[(Partition(row), tuple(entry)) for row, entry in column] for column in SAGE[str(e)]]


@pytest.mark.parametrize("e", range(2, 8))
def test_columns_agree_with_sage(e):
    assert sage_columns(e)
    for rows in sage_columns(e):
        assert list(decomposition_column(rows[0][0], e).items()) == rows


@pytest.mark.parametrize("e", [2, 3])
def test_the_fixture_has_entries_that_are_not_monomials(e):
    assert any(sum(map(bool, entry)) > 1 for rows in sage_columns(e) for _, entry in rows)


@pytest.mark.parametrize("e", range(2, 8))
def test_a_column_runs_from_one_down_to_the_mullineux_transpose(e):
    for block in {Block.of(p, e) for n in range(19) for p in partitions(n)}:
        for label, column in decomposition_matrix(block):
            rows = list(column.items())
            assert rows[0] == (label, (1,))
            assert rows[-1] == (mullineux_transpose(label, e), (0,) * block.weight + (1,))
            for row, entry in rows[1:-1]:
                assert label.dominates(row)
                assert entry[0] == 0 < entry[-1]
                assert len(entry) <= block.weight


@pytest.mark.parametrize(("core", "weight", "e"), [([1], 6, 2), ([2], 4, 3), ([3, 1], 0, 3)])
def test_the_matrix_holds_the_column_of_each_regular_member(core, weight, e):
    block = Block(Partition(core), weight, e)
    expected = [(p, decomposition_column(p, e)) for p in block.members() if p.is_regular(e)]
    assert list(decomposition_matrix(block)) == expected


def test_coefficients_that_outgrow_their_bits_are_still_right():
    block = Block(Partition(), 9, 2)
    matrix = dict(decomposition_matrix(block))
    assert max(max(entry) for column in matrix.values() for entry in column.values()) > 1
    assert {p: CanonicalBasis(2, block.size, bits=1).column(p) for p in matrix} == matrix


@pytest.mark.parametrize("parts", [[30], [16, 12, 8, 4]])
def test_large_columns_take_little_work(parts):
    label = Partition(parts)
    with work_limit(500_000):
        column = decomposition_column(label, 3)
    assert column[mullineux_transpose(label, 3)] == (0,) * e_weight(label, 3) + (1,)


def test_a_long_chain_of_smaller_columns_does_not_overflow_the_stack():
    hook = Partition([1500])
    assert decomposition_column(hook, 1500) == {hook: (1,), Partition([1499, 1]): (0, 1)}


@pytest.mark.parametrize("e", [2, 3, 100])
@pytest.mark.parametrize("parts", [[3000], [100_000], range(630, 0, -2)])
def test_a_work_limit_stops_a_huge_column(parts, e):
    with pytest.raises(WorkLimitError), work_limit(100_000):
        decomposition_column(Partition([parts[0] + e, *parts[1:]]), e)


def test_a_singular_partition_has_no_column():
    with pytest.raises(NotRegularError):
        decomposition_column(Partition([1, 1, 1]), 3)


def test_a_block_has_many_hashes_when_python_would_give_it_one():
    label, basis = Partition([183]), CanonicalBasis(61, 183)
    assert basis.column(label)[mullineux_transpose(label, 61)] == (0, 0, 0, 1)
    rows = basis._known[basis._mask(label)]
    assert len({hash(int(row)) for row in rows}) == 1 < len(rows) == len(set(map(hash, rows)))
