"""`verify` on cases that the rules leave open."""

import json

import pytest

from explorer.cli import main
from explorer.core import Family
from explorer.core.experiments.census import candidate_counts
from explorer.core.experiments.observations import MODULAR_OBSERVATION
from explorer.core.experiments.verify import Verification, domain, verify
from explorer.core.representations.bounds import Bounds
from explorer.core.representations.rules import Solver

COMMAND = ["verify", "16", "-e5", "-d2", f"--statement={MODULAR_OBSERVATION}"]
COMPUTED = "computed by the unrefereed tilting method"


@pytest.fixture(autouse=True)
def _weak_rules(monkeypatch):
    """The real rules decide every small case. These leave one coefficient open where they can."""
    real = Solver.bounds

    def weak(solver, label):
        bounds, deductions = real(solver, label)
        lower = [row for row in solver.basis[label] if row != label and row.is_regular(solver.e)]
        return {**bounds, **{row: Bounds(0, 1) for row in lower[:1]}}, deductions

    def in_this_process(function, tasks, count):
        yield from ((task, function(task)) for task in tasks)

    monkeypatch.setattr(Solver, "bounds", weak)
    monkeypatch.setattr("explorer.commands.sweeps.running.map_in_workers", in_this_process)


def observed(*ranks, **options):
    return verify(16, 5, 2, *ranks, statements=[MODULAR_OBSERVATION], **options)


def test_the_method_decides_exactly_what_the_rules_leave():
    rules, both = observed(exact_work=0), observed()
    assert (rules.computed, both.undecided, both.counterexamples) == ((), {}, ())
    assert len(both.computed) == rules.undecided[MODULAR_OBSERVATION] > 0
    assert sum(both.cases.values()) == sum(rules.cases.values()) + len(both.computed)


def test_a_budget_reaches_the_same_cases_however_they_are_sliced():
    within, partly = domain([MODULAR_OBSERVATION], 5, 2), 0
    for work in (2**k for k in range(8, 16)):
        ranks = range(candidate_counts(16, within)[16])
        singly = (observed(k, k + 1, within=within, exact_work=work) for k in ranks)
        whole = observed(exact_work=work)
        assert sum(singly, Verification()) == whole
        partly += bool(whole.computed and whole.undecided)
    assert partly


def test_the_command_says_what_was_computed_and_what_was_left(capsys):
    assert main([*COMMAND, "--json"]) == 0
    count = len(json.loads(capsys.readouterr().out)["computed"])
    main(COMMAND)
    assert f" cases ({count} {COMPUTED})\n" in capsys.readouterr().out
    main([*COMMAND, "--exact-work=0"])
    assert f" cases, {count} undecided (see --exact-work)\n" in capsys.readouterr().out


def test_a_counterexample_says_if_it_rests_on_the_method(capsys, monkeypatch):
    label = observed().computed[0].partition
    rows = Solver(5, 16).column(label).rows
    spurious = min(row for row, bounds in rows.items() if bounds == (0, 1))
    real = Family.__iter__
    monkeypatch.setattr(Family, "__iter__", lambda family: iter({*real(family), spurious}))
    assert main(COMMAND) == 1
    output = capsys.readouterr().out
    assert output.count(f"COUNTEREXAMPLE to {MODULAR_OBSERVATION} ({COMPUTED}): ") >= 1
    assert f"COUNTEREXAMPLE to {MODULAR_OBSERVATION}: " in output


def test_a_resumed_sweep_remembers_what_was_computed_and_its_budget(capsys, tmp_path):
    resume = [*COMMAND, "--json", f"--resume={tmp_path / 'file'}"]
    first, second = ((main(resume), json.loads(capsys.readouterr().out)) for _ in range(2))
    assert first == second
    assert second[1]["computed"]
    assert main([*resume, "--exact-work=5"]) == 2
    assert "exact_work" in capsys.readouterr().err
