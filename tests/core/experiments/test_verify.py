import pickle

import pytest

from explorer.core import (
    Family,
    HookClass,
    WorkLimitError,
    mullineux_transpose,
    partitions,
    work_limit,
)
from explorer.core.experiments.verify import (
    COLUMN_OBSERVATION,
    MAIN_STATEMENTS,
    STATEMENTS,
    Counterexample,
    Statement,
    Verification,
    verify,
)
from explorer.core.families import family_order, theorems
from explorer.core.representations.fock import graded_columns as columns


def image_is_shift_balanced(p, e, d):
    """Theorem 1.3 without the hypothesis that λ is balanced, which is false."""
    if not p.is_regular(e):
        return None
    return HookClass.SHIFT_BALANCED.holds(mullineux_transpose(p, e), e, d)


FALSE = Statement("false", image_is_shift_balanced)


@pytest.mark.parametrize(("e", "d"), [(2, 2), (3, 2), (4, 2), (5, 3), (3, 4)])
def test_the_statements_hold_and_their_cases_are_counted(e, d):
    result = verify(12, e, d, statements=STATEMENTS)
    balanced = [p for p in partitions(12) if p.is_regular(e) and HookClass.BALANCED.holds(p, e, d)]
    assert result.counterexamples == ()
    assert result.examined == result.cases["proposition-1.6"] == 77
    assert result.cases["theorem-1.3"] == len(balanced)
    assert tuple(result.cases) == STATEMENTS


def test_a_false_statement_fails():
    result = verify(3, 3, 2, statements=[FALSE, "theorem-1.3"])
    assert result.cases == {"false": 2, "theorem-1.3": 1}
    assert result.counterexamples == (Counterexample("false", (2, 1), 3, 2),)


def test_a_wrong_mullineux_map_fails_the_theorems(monkeypatch):
    monkeypatch.setattr(theorems, "mullineux_transpose", lambda p, e: p)
    failed = {c.identifier for c in verify(6, 3, 2).counterexamples}
    assert failed == {"theorem-1.3", "theorem-1.5", "corollary-1.9"}


def test_a_wrong_column_fails_the_observation(monkeypatch):
    monkeypatch.setattr(columns.CanonicalBasis, "column", lambda self, p: {p: (1,)})
    assert {c.identifier for c in verify(6, 3, 2).counterexamples} == {COLUMN_OBSERVATION}


def test_pickled_slices_add_up_to_the_whole():
    def sent(value):
        return pickle.loads(pickle.dumps(value))

    statements = (*MAIN_STATEMENTS, FALSE)
    pieces = [sent(verify(9, 4, 3, at, at + 7, sent(statements))) for at in range(0, 30, 7)]
    assert sum(pieces, Verification()) == verify(9, 4, 3, statements=statements)


def test_a_work_limit_stops_a_long_run():
    with pytest.raises(WorkLimitError), work_limit(20_000):
        verify(60, 5, 3)


@pytest.mark.parametrize(
    ("statements", "message"), [(["theorem-9"], "no statement"), ([FALSE, FALSE], "same")]
)
def test_unknown_and_repeated_statements_are_refused(statements, message):
    with pytest.raises(ValueError, match=message):
        verify(3, 3, 2, statements=statements)


def test_the_way_that_extremes_were_found_is_counted():
    whole, hurried = (
        verify(12, 5, 3),
        verify(12, 5, 3, orders=family_order.FamilyOrders(5, 3, work=0)),
    )
    assert (whole.compared, whole.uncompared) == (77, 0)
    assert hurried.compared + hurried.uncompared == 77 > hurried.compared
    assert hurried.cases == whole.cases
    assert verify(12, 5, 3, statements=["lemma-6.15"]).compared == 0


def test_each_family_is_compared_once(monkeypatch):
    compare, calls = family_order.compare, []
    monkeypatch.setattr(family_order, "compare", lambda found: calls.append(1) or compare(found))
    verify(16, 3, 2)
    assert len(calls) == len({Family.of(p, 3, 2) for p in partitions(16)})


@pytest.mark.parametrize(
    ("extreme", "other", "caught_by"),
    [("maximal", min, "proposition-1.6"), ("minimal", max, "proposition-1.7")],
)
def test_a_wrong_construction_fails(monkeypatch, extreme, other, caught_by):
    wrong = {family: other(family) for family in (Family.of(p, 5, 3) for p in partitions(12))}
    monkeypatch.setattr(Family, extreme, property(wrong.get))
    assert {c.identifier for c in verify(12, 5, 3).counterexamples} == {caught_by}
