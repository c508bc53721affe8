"""Each claim about a move is checked on decomposition columns computed on both sides."""

import pytest

from explorer.core import (
    BetaSet,
    Block,
    SchurAlgebra,
    SymmetricGroup,
    decomposition_column,
    e_core,
    e_weight,
    partitions,
)
from explorer.core.integer_partitions.runner_moves import (
    full_runner_length,
    insert_runner,
    most_parts_in_block,
    runner_excess,
    swap_runners,
)
from explorer.core.representations.tilting import TiltingSolver

SMALL = [p for n in range(8) for p in partitions(n)]


def regular(e):
    return [p for p in SMALL if p.is_regular(e)]


def moved(column, move, shift, *arguments):
    return {move(BetaSet(row, shift), *arguments).partition: x for row, x in column.items()}


@pytest.mark.parametrize("e", [2, 3, 4])
@pytest.mark.parametrize("shift", [0, 7, -2])
def test_a_swap_adds_and_removes_every_box_of_one_residue(e, shift):
    for p in SMALL:
        for runner in range(e):
            beta, i = BetaSet(p, shift), (runner + 1 - shift) % e
            parts = [*p, 0]
            for row, part in enumerate(parts, 1):
                if (part + 1 - row) % e == i and (row == 1 or p.part(row - 1) > part):
                    parts[row - 1] += 1
                elif (part - row) % e == i and part > p.part(row + 1):
                    parts[row - 1] -= 1
            after = swap_runners(beta, e, runner)
            assert after == BetaSet(parts, shift)
            assert e_weight(after.partition, e) == e_weight(p, e)
            core = BetaSet(e_core(p, e), shift)
            assert runner_excess(beta, e, runner) == runner_excess(core, e, runner)


@pytest.mark.parametrize("e", [2, 3, 4])
def test_scopes_condition_keeps_columns_and_one_less_need_not(e):
    kept, lost_just_short = 0, 0
    for p in [p for n in range(12) for p in partitions(n) if p.is_regular(e)]:
        for runner in range(e):
            spare = abs(runner_excess(p, e, runner)) - e_weight(p, e)
            image = swap_runners(p, e, runner).partition
            if spare < -1:
                continue
            expected = moved(decomposition_column(p, e), swap_runners, 0, e, runner)
            same = image.is_regular(e) and dict(decomposition_column(image, e)) == expected
            assert same or spare < 0
            kept += spare >= 0 and len(expected) > 2
            lost_just_short += not same
    assert kept
    assert lost_just_short


def test_scopes_condition_keeps_columns_of_the_symmetric_group():
    group = SymmetricGroup(2)
    assert runner_excess([5], 2, 0) == 2 == e_weight([5], 2)
    for label in ([5], [3, 2]):
        image = swap_runners(label, 2, 0).partition
        expected = moved(group.column(label).rows, swap_runners, 0, 2, 0)
        assert dict(group.column(image).rows) == expected


@pytest.mark.parametrize("e", [2, 3])
def test_an_empty_runner_keeps_the_entries_of_partitions_that_fit_the_beads(e):
    for p in regular(e):
        column = decomposition_column(p, e)
        for beads in {len(p), len(p) + 1, most_parts_in_block(p, e)}:
            fitting = {row: x for row, x in column.items() if len(row) <= beads}
            for runner in range(e + 1):
                image = insert_runner(BetaSet(p, beads), e, runner, 0).partition
                assert e_weight(image, e + 1) == e_weight(p, e)
                new = decomposition_column(image, e + 1)
                expected = moved(fitting, insert_runner, beads, e, runner, 0)
                assert {row: x for row, x in new.items() if len(row) <= beads} == expected


@pytest.mark.parametrize("e", [2, 3])
def test_a_full_runner_keeps_the_column(e):
    for p in regular(e):
        column = decomposition_column(p, e)
        for beads in (len(p), len(p) + 1):
            count = full_runner_length(BetaSet(p, beads), e)
            for runner in range(e + 1):
                image = insert_runner(BetaSet(p, beads), e, runner, count).partition
                assert e_weight(image, e + 1) == e_weight(p, e)
                expected = moved(column, insert_runner, beads, e, runner, count)
                assert dict(decomposition_column(image, e + 1)) == expected


def test_a_runner_that_is_neither_empty_nor_full_can_change_the_column():
    image = insert_runner(BetaSet([2], 2), 2, 1, 1).partition
    expected = moved(decomposition_column([2], 2), insert_runner, 2, 2, 1, 1)
    assert dict(decomposition_column(image, 3)) != expected


@pytest.mark.parametrize("e", [2, 3, 5])
def test_the_bounds_hold_for_the_whole_block(e):
    for p in SMALL:
        block = list(Block.of(p, e))
        assert most_parts_in_block(p, e) == max(map(len, block))
        last_row = max(BetaSet(member, 4).last_bead for member in block) // e
        assert full_runner_length(BetaSet(p, 4), e) - 1 == last_row + 1


def test_a_runner_must_exist():
    with pytest.raises(ValueError, match="from 0 to 2"):
        swap_runners([2], 3, 3)
    with pytest.raises(ValueError, match="from 0 to 3"):
        insert_runner([2], 3, 4, 0)


@pytest.mark.parametrize("e", [2, 3])
def test_both_insertions_keep_the_singular_columns_of_the_q_schur_algebra(e):
    singular = [p for p in partitions(6) if not p.is_regular(e)]
    for p in singular:
        column, beads = SchurAlgebra(e).column(p).graded, most_parts_in_block(p, e)
        for count in (0, full_runner_length(BetaSet(p, beads), e)):
            image = insert_runner(BetaSet(p, beads), e, 1, count).partition
            new = TiltingSolver(e + 1, 0, image.size)
            for row, entry in moved(column, insert_runner, beads, e, 1, count).items():
                assert new.graded_entry(row, image) == entry
    assert len(singular) >= 4
