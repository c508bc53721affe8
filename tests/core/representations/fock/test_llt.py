"""The algorithm as it is taught, against the fast path and against what each step claims."""

import pytest

from explorer.core import NotRegularError, decomposition_column, llt_steps
from explorer.core.representations.fock.llt import Induction, Subtraction
from tests.core.definitions import diagram, regular_up_to


@pytest.mark.parametrize(("e", "size"), [(2, 13), (3, 14), (4, 14), (5, 14), (7, 12)])
def test_every_small_column_is_that_of_the_fast_path(e, size):
    for p in filter(None, regular_up_to(size, e)):
        *_, last = llt_steps(p, e)
        assert list(last.after.items()) == list(decomposition_column(p, e).items())


@pytest.mark.parametrize("e", [2, 3, 4])
def test_the_ladders_fill_the_diagram_in_order(e):
    for p in regular_up_to(10, e):
        steps = [step for step in llt_steps(p, e) if isinstance(step, Induction)]
        heights = sorted({r + (e - 1) * c for r, c in diagram(p)})
        for step, height in zip(steps, heights, strict=True):
            boxes = {(r, c) for r, c in diagram(p) if r + (e - 1) * c == height}
            assert set(step.ladder.boxes) == boxes
            assert {(c - r) % e for r, c in boxes} == {step.ladder.residue}
            assert (max(step.after), step.after[step.filled]) == (step.filled, 1)


def test_each_subtraction_clears_the_greatest_faulty_row():
    steps = [step for step in llt_steps([15], 2) if isinstance(step, Subtraction)]
    assert any(step.multiple.lowest < 0 for step in steps)
    for step in steps:
        faulty = [row for row, entry in step.before.items() if min(entry.terms()) <= 0]
        assert step.row == faulty[1]
        assert step.multiple == step.multiple.bar()
        assert step.column == decomposition_column(step.row, 2)
        assert step.before - step.after == step.column * step.multiple
        assert step.row not in step.after or min(step.after[step.row].terms()) > 0


def test_the_fast_path_is_not_used(monkeypatch):
    monkeypatch.delattr("explorer.core.representations.fock._basis.CanonicalBasis.column")
    assert [step.row for step in llt_steps([5], 2) if isinstance(step, Subtraction)] == [(3, 2)]


def test_the_empty_partition_has_no_step_and_a_singular_one_is_refused():
    assert list(llt_steps([], 3)) == []
    with pytest.raises(NotRegularError):
        llt_steps([1, 1], 2)
