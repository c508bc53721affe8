"""Entries, rows, simple modules and branching, against GAP's hecke and its character library."""

import json
from collections import Counter
from functools import cache
from pathlib import Path

import pytest

from explorer.core import (
    Block,
    HeckeAlgebra,
    NotRegularError,
    Partition,
    SchurAlgebra,
    SymmetricGroup,
    partitions,
    work_limit,
)
from explorer.core.representations.modules import (
    EntrySolver,
    Reason,
    RowSolver,
    SimpleSolver,
    branch_factors,
    induction_branches,
    is_simple_by_hooks,
    restriction_branches,
)
from tests.core.representations.oracles import gap_table, two_part_entry

GAP = json.loads((Path(__file__).parents[3] / "fixtures" / "gap_modules.json").read_text())
BRANCHES = {"restriction": restriction_branches, "induction": induction_branches}
HECKE = [*map(HeckeAlgebra, (2, 3, 4)), *map(SymmetricGroup, (2, 3, 5))]
SCHUR = [SchurAlgebra(2), SchurAlgebra(3)]


@cache
def simples(algebra, size=14, **budgets):
    return SimpleSolver(RowSolver(EntrySolver(algebra, size, **budgets)))


def records(algebra, key="factors"):
    wanted = algebra.name, algebra.e, algebra.characteristic
    mine = [x for x in GAP["hecke"] if (x["algebra"], x["e"], x["characteristic"]) == wanted]
    found = [each for each in mine if key in each]
    assert len(found) > 25
    return found


def terms(pairs):
    return {Partition(label): times for label, times in pairs}


@pytest.mark.parametrize("proof_work", [None, 0])
@pytest.mark.parametrize("algebra", HECKE + SCHUR, ids=repr)
def test_rows_are_heckes_by_either_method(algebra, proof_work):
    for record in records(algebra):
        row = simples(algebra, proof_work=proof_work).rows.row(record["partition"])
        assert row.multiplicities == terms(record["factors"])
        assert row.is_simple == (sum(row.multiplicities.values()) == 1)


@pytest.mark.parametrize("algebra", HECKE + SCHUR, ids=repr)
def test_expansions_are_heckes(algebra):
    for record in records(algebra, "expansion"):
        assert simples(algebra).expansion(record["partition"]).terms == terms(record["expansion"])


@pytest.mark.parametrize("algebra", HECKE, ids=repr)
def test_dimensions_and_branching_are_heckes(algebra):
    solver = simples(algebra)
    for record in records(algebra, "dimension"):
        assert solver.dimension(record["partition"]).bounds.value == record["dimension"]
        for name, branches in BRANCHES.items():
            expected = {i: terms(pairs) for i, pairs in enumerate(record[name]) if pairs}
            found = branches(record["partition"], algebra.e)
            assert {x.residue: branch_factors(solver, x).terms for x in found} == expected
            assert all(expected[x.residue][x.socle] == len(x.nodes) for x in found)


@pytest.mark.parametrize("p", [2, 3])
def test_branching_is_that_of_the_brauer_characters(p):
    mine = [record for record in GAP["brauer"] if record["p"] == p]
    assert len(mine) > 30
    for record in mine:
        for name, branches in BRANCHES.items():
            total = Counter()
            for branch in branches(record["partition"], p):
                total.update(branch_factors(simples(SymmetricGroup(p)), branch).terms)
            assert total == terms(record[name])


@pytest.mark.parametrize(("p", "n"), [(2, 12), (2, 14), (3, 13), (5, 13)])
def test_rows_and_dimensions_are_the_character_librarys(p, n):
    table, solver = gap_table(p, n), simples(SymmetricGroup(p))
    for row in partitions(n):
        expected = {label: column[row] for label, (_, column) in table.items() if row in column}
        assert solver.rows.row(row).multiplicities == expected
    for label, (dimension, _) in table.items():
        assert solver.dimension(label).bounds.value == dimension


@pytest.mark.parametrize("p", [2, 3, 5])
def test_hook_lengths_say_which_specht_modules_the_library_has_simple(p):
    for n in range(2 + p, 18):
        lengths = Counter()
        for _, column in gap_table(p, n).values():
            lengths.update(column)
        assert len(lengths) > n
        for row, length in lengths.items():
            assert is_simple_by_hooks(SymmetricGroup(p), row) == (length == 1)


@pytest.mark.parametrize(
    "algebra", [HeckeAlgebra(2, 3), HeckeAlgebra(3, 2), SchurAlgebra(2, 2), *SCHUR], ids=repr
)
def test_rows_and_dimensions_agree_with_whole_blocks(algebra):
    for block in {Block.of(each, algebra.e) for each in partitions(8)}:
        matrix, solver = algebra.matrix(block), simples(algebra)
        for row in block:
            entries = {mu: x.rows[row].value for mu, x in matrix.columns.items() if row in x.rows}
            assert solver.rows.row(row).multiplicities == entries
        for label, bounds in matrix.simple_dimensions.items():
            assert solver.dimension(label).bounds == bounds


def test_without_the_tilting_method_bounds_are_proved_and_hold():
    solver, table, is_open = simples(SymmetricGroup(2), work=0), gap_table(2, 12), set()
    for label, (dimension, column) in table.items():
        found = solver.dimension(label)
        assert found.status == "proved"
        assert found.bounds.low <= dimension <= found.bounds.high
        is_open.add(found.bounds.value is None)
        for row in partitions(12):
            low, high = solver.rows.entries.entry(row, label).bounds
            assert low <= column.get(row, 0) <= high
    assert is_open == {True, False}
    assert solver.expansion([5, 4, 2, 1]) is None
    exact = simples(SymmetricGroup(2))
    assert exact.dimension([5, 4, 2, 1]).status == "computed"
    assert exact.expansion([5, 4, 2, 1]).status == "computed"


@pytest.mark.parametrize(
    ("row", "label", "value", "reason"),
    [
        ([3], [4], None, Reason.DIFFERENT_SIZES),
        ([2, 1, 1], [2, 2], None, Reason.NO_SIMPLE_MODULE),
        ([4, 1], [5], 0, Reason.DIFFERENT_BLOCKS),
        ([3, 2], [3, 2], 1, Reason.EQUAL),
        ([5], [3, 2], 0, Reason.NOT_DOMINATING),
        ([3, 1, 1], [3, 2], 1, Reason.REGULARISATION),
        ([1] * 5, [3, 2], 0, Reason.NOT_DOMINATING_REGULARISATION),
        ([3, 1, 1], [5], 2, Reason.RULES),
        ([5, 4, 2, 1], [7, 5], 2, Reason.TILTING),
    ],
)
def test_each_reason(row, label, value, reason):
    entry = simples(SymmetricGroup(2)).rows.entries.entry(row, label)
    assert (entry.value, entry.reason) == (value, reason)
    assert (entry.status == "computed") == (reason is Reason.TILTING)


def test_a_long_row_with_two_parts_needs_no_column():
    rows = simples(SymmetricGroup(2), 80, proof_work=0).rows
    entries = {(80 - j, j) if j else (80,): two_part_entry(80, 30, j, 2) for j in range(31)}
    expected = {label: x for label, x in entries.items() if x}
    with work_limit(3_000_000):
        assert rows.row([50, 30]).multiplicities == expected
        assert rows.row(Partition([50, 30]).conjugate()).multiplicities == expected


def test_with_no_work_only_what_is_seen_at_once_is_known():
    solver = simples(SymmetricGroup(2), work=0, proof_work=0)
    row = solver.rows.row([3, 1, 1])
    assert (list(row.factors), row.is_complete, row.is_simple) == ([(3, 2)], False, False)
    assert row.multiplicities is None
    assert solver.rows.entries.entry([3, 1, 1], [5]).reason is Reason.OUT_OF_REACH
    assert solver.dimension([3, 2]) is None
    assert branch_factors(solver, induction_branches([3, 2], 2)[0]).terms == {(3, 2, 1): 1}


@pytest.mark.parametrize("e", [2, 3, 4])
def test_the_dominating_members_of_a_block(e):
    for floor in partitions(11):
        block = Block.of(floor, e)
        assert list(block.members_dominating(floor)) == [x for x in block if x.dominates(floor)]


def test_they_are_listed_without_the_block():
    with work_limit(5_000):
        assert len(list(Block([], 100, 2).members_dominating([198, 2]))) == 3


def test_what_has_no_meaning_is_refused():
    with pytest.raises(NotRegularError):
        simples(SymmetricGroup(2)).dimension([1, 1])
    with pytest.raises(ValueError, match="Schur algebra"):
        branch_factors(simples(SchurAlgebra(2)), restriction_branches([2], 2)[0])
