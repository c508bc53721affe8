import pytest

from explorer.core import (
    Block,
    Family,
    HookClass,
    Partition,
    Statement,
    compare_column,
    e_core,
    mullineux,
    partitions,
    predicted_power,
)
from explorer.core.experiments import observations
from explorer.core.experiments.census import Selection, candidate_counts
from explorer.core.experiments.observations import (
    BLOCK_OBSERVATION,
    MODULAR_OBSERVATION,
    OBSERVATIONS,
    POWERS_OBSERVATION,
    ColumnObserver,
)
from explorer.core.experiments.verify import STATEMENTS, Verification, domain, verify
from explorer.core.representations.tilting import TiltingSolver


def test_the_powers_of_the_running_example():
    powers = {member: predicted_power(member, 5, 3) for member in Family.of([6, 4, 2], 5, 3)}
    assert powers == {(6, 4, 2): 0, (5, 4, 3): 1, (6, 3, 2, 1): 1, (5, 3, 3, 1): 2}
    assert compare_column([6, 4, 2], 5, 3).mispredicted == ()
    assert compare_column([2, 1], 3, 2).mispredicted != ()


@pytest.mark.parametrize(("e", "d"), [(3, 2), (5, 2), (5, 3), (4, 2), (3, 4)])
def test_a_class_has_all_the_cases_that_a_search_finds(e, d):
    for name in STATEMENTS:
        searched = verify(15, e, d, 0, 176, [name])
        found = verify(15, e, d, statements=[name])
        assert (found.cases, found.counterexamples) == (searched.cases, ()), name
    balanced = [p for p in partitions(15) if p.is_regular(e) and HookClass.BALANCED.holds(p, e, d)]
    result = verify(15, e, d, statements=OBSERVATIONS)
    assert result.examined == len(balanced)
    cores = {e_core(p, e) for p in partitions(15)}
    assert result.cases[BLOCK_OBSERVATION] == sum(core.size < 15 for core in cores)


def test_slices_of_a_class_add_up():
    within = domain(OBSERVATIONS, 5, 2)
    starts = range(0, candidate_counts(22, within)[22], 7)
    pieces = (verify(22, 5, 2, k, k + 7, OBSERVATIONS, within=within) for k in starts)
    assert sum(pieces, Verification()) == verify(22, 5, 2, statements=OBSERVATIONS)


def test_a_wrong_prediction_is_caught(monkeypatch):
    monkeypatch.setattr(observations, "predicted_balanced_count", lambda *_: 0)
    monkeypatch.setattr("explorer.core.experiments.column_family.predicted_power", lambda *_: 0)
    result = verify(12, 5, 3, statements=[BLOCK_OBSERVATION, POWERS_OBSERVATION])
    assert len(result.counterexamples) == sum(result.cases.values()) > 0


def test_ones_own_statement_sees_only_its_class_and_its_errors_name_the_partition():
    seen = []
    mine = Statement("mine", lambda p, e, d: seen.append(p), having="core")
    assert verify(6, 2, 2, statements=[mine, "proposition-1.6"]).examined == 11
    assert seen == [(3, 2, 1)]
    assert domain([mine], 2, 2) == Selection(2, 2, {"core"})
    with pytest.raises(IndexError) as caught:
        verify(3, 2, 2, statements=[Statement("second", lambda p, e, d: p[1] > 0)])
    assert caught.value.__notes__ == ["second was given [3], e = 2, d = 2"]


@pytest.mark.parametrize(
    ("d", "label"),
    [
        (2, (13, 9, 7, 7, 5, 4, 4, 2, 2, 2)),
        (2, (13, 9, 7, 7, 5, 4, 4, 3, 2, 2)),
        (2, (13, 9, 7, 7, 5, 5, 4, 2, 2, 2)),
        (2, (15, 11, 7, 5, 5, 3, 2, 2)),
        (2, (15, 11, 7, 5, 5, 3, 2, 2, 1)),
        (2, (15, 11, 7, 5, 5, 3, 3, 2)),
        (2, (15, 11, 7, 5, 5, 3, 3, 2, 1)),
        (2, (15, 11, 7, 5, 5, 3, 3, 2, 1, 1)),
        (2, (15, 11, 7, 6, 5, 3, 3, 2, 1)),
        (2, (15, 11, 7, 6, 5, 3, 3, 2, 1, 1)),
        (3, (16, 13, 10, 9, 6, 6, 3, 3)),
        (3, (16, 13, 10, 9, 7, 6, 3, 3)),
        (3, (16, 13, 11, 9, 6, 6, 3, 3)),
        (3, (16, 13, 11, 9, 7, 6, 3, 3)),
    ],
    ids=str,
)
def test_the_cases_that_the_rules_leave_open_hold_by_the_tilting_method(d, label):
    observer = ColumnObserver(sum(label), 5, d, [MODULAR_OBSERVATION], exact_work=1_000_000)
    assert list(observer.verdicts(label)) == [(MODULAR_OBSERVATION, True)]
    assert observer.computed == [label]


def test_the_case_on_which_the_rules_are_slow_holds_too():
    """A coefficient is 0 unless the label dominates on both sides of the Mullineux map."""
    label = Partition([16, 13, 10, 9, 7, 6, 4, 3])
    image, unadjusted = mullineux(label, 5), compare_column(label, 5, 3)
    below = (nu for nu in Block.of(label, 5) if nu.is_regular(5) and label.dominates(nu))
    (doubtful,) = [nu for nu in below if nu != label and image.dominates(mullineux(nu, 5))]
    assert unadjusted.as_observed
    assert TiltingSolver(5, 5, 68).entry(doubtful, label) == sum(
        unadjusted.column.get(doubtful, ())
    )
