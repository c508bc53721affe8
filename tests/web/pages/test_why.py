"""Why, on a column's page, proves what it says to a reader who checks every line."""

from collections import Counter
from functools import cache

import numpy as np
import pytest

from explorer.core import e_weight, partitions
from explorer.core.representations.algebras import HeckeAlgebra, SchurAlgebra, SymmetricGroup
from explorer.core.representations.rules import Solver
from explorer.core.representations.rules.working import worked_steps
from explorer.notation.writing.prose import plain_text, shown
from explorer.reports.deductions import explanation
from tests.core.definitions import regular_up_to
from tests.core.representations.oracles import gap_columns, rank_mod
from tests.markup import text_of
from tests.web.pages.why_checker import Reader, lines_of, steps_of, terms

true_columns = cache(gap_columns)
COMPUTED = "Computed by the tilting method"
RULES = {"Small weight", "Induction", "Branching", "Dominance", "Parity", "Jantzen–Schaper"}


@cache
def solver(p):
    return Solver(p, 18)


def page(client, label, e):
    response = client.get(f"/column?p={','.join(map(str, label))}&e={e}&algebra=symmetric")
    assert response.status_code == 200
    return response.text


@pytest.fixture
def page_for(client, monkeypatch):
    """The page of a column of any algebra."""

    def served(algebra, label):
        monkeypatch.setattr("explorer.web.pages.column.read_algebra", lambda _: algebra)
        return page(client, label, algebra.e)

    return served


def reader(label, p):
    return Reader(label, p, p, lambda smaller: true_columns(p).get(smaller, (0, None))[1])


def rules_read(client, labels, p):
    seen = Counter()
    for label in labels:
        checker, html = reader(label, p), page(client, label, p)
        found = checker.read(html)
        assert checker.by_rules == dict(solver(p).column(label).adjustment), label
        headline = text_of(html.replace("<sup>", "^"), 'id="adjustment"').split(" = ")[1]
        assert found == {nu: (a, a) for nu, a in terms(headline).items()}
        seen += checker.rules
    return set(seen)


def test_every_step_can_be_checked_in_characteristic_2(client):
    seen = rules_read(client, [*regular_up_to(13, 2)[1:], (14,), (14, 1), (15,)], 2)
    assert seen == {(name, False) for name in RULES | {"Prime powers", COMPUTED}}


def test_every_step_can_be_checked_in_characteristic_3(client):
    heavy = [label for label in regular_up_to(13, 3) if e_weight(label, 3) > 2]
    mirrored = [(7, 7), (8, 7), (16,), (9, 4, 3), (8, 8), (9, 8)]
    seen = rules_read(client, [(4, 2), (6,), *heavy, (15,), *mirrored], 3)
    assert seen >= {(name, False) for name in RULES}
    assert seen >= {
        (name, True) for name in ("Branching", "Dominance", "Jantzen–Schaper", COMPUTED)
    }


@pytest.mark.parametrize(
    ("label", "right", "wrong"),
    [
        ((8,), ", odd", ", even"),
        ((8,), " ≤ 2", " ≤ 1"),
        ((5,), "bound = 1", "bound = 2"),
        ((7, 5), "has rank ", "has rank 1"),
        ((11,), "cannot be negative", "is large"),
    ],
)
def test_the_checker_refuses_a_false_line(client, label, right, wrong):
    html = page(client, label, 2).replace("\N{NO-BREAK SPACE}", " ")
    assert right in html
    with pytest.raises(AssertionError):
        reader(label, 2).read(html.replace(right, wrong))


def test_no_step_is_idle_and_some_of_the_solvers_are_spared():
    spared = 0
    for label in regular_up_to(15, 2):
        steps = worked_steps(label, solver(2))
        assert all(step.changes for step in steps)
        spared += len(solver(2).column(label).deductions) - len(steps)
    assert spared > 0


def test_a_step_has_this_columns_numbers(client):
    induction, schaper = map(lines_of, steps_of(page(client, (5,), 2)))
    assert "f_0 P(4) = G(5) + G(3,2)" in induction
    assert "so projectives to projectives" in induction[-1]
    assert schaper[1:6] == [
        "entry = a(3,2)",
        "bound = 1",
        "From above, a(3,2) ≤ 1.",
        "The bound is positive, so the entry is too: a(3,2) ≥ 1.",
        "So a(3,2) = 1.",
    ]


@pytest.mark.parametrize(("e", "p", "size"), [(3, 2, 11), (2, 3, 10)])
def test_the_steps_hold_for_hecke_algebras_in_characteristic_p(page_for, e, p, size):
    algebra, seen = HeckeAlgebra(e, p), Counter()
    for label in regular_up_to(size, e):
        if label.size >= size - 1 and e_weight(label, e) > 2:
            checker = Reader(label, e, p, lambda _: None)
            assert checker.read(page_for(algebra, label)) == dict(algebra.column(label).adjustment)
            seen += checker.rules
    assert seen.keys() >= {("Induction", False), ("Jantzen–Schaper", False)}


def why_of(algebra, label):
    finder = algebra.solver(sum(label))
    return explanation(algebra, finder, finder.column(label))


def test_a_singular_label_has_no_rules_and_says_so():
    why = why_of(SchurAlgebra(2, 2), (2, 2))
    assert "none applies" in why.introduction
    assert plain_text(why.formula) == "P(2²) = G(2²) + G(1⁴)"
    (step,) = why.steps
    assert [plain_text(line.text) for line in step.lines[-2:]] == ["1 = a(1⁴)", "So a(1⁴) = 1."]
    assert "the LLT algorithm does not give its column" in why_of(SchurAlgebra(2), (2, 2)).answer
    assert why_of(SchurAlgebra(2), (3, 1)) is None
    assert why_of(SchurAlgebra(2, 2), (5,)).steps == why_of(SymmetricGroup(2), (5,)).steps


@pytest.mark.parametrize(("e", "p"), [(2, 2), (3, 3), (3, 2)])
def test_a_singular_labels_steps_reach_its_coefficients(e, p):
    algebra, count = SchurAlgebra(e, p), 0
    finder = algebra.solver(9)
    for column in (finder.column(label) for label in partitions(9) if not label.is_regular(e)):
        steps = explanation(algebra, finder, column).steps
        for step, (nu, a) in zip(steps, list(column.adjustment.items())[1:], strict=True):
            assert plain_text(step.lines[-1].text) == plain_text(f"So a{shown(nu)} = {a}.")
            for line in (line for line in step.lines if line.matrix):
                assert f"has rank {rank_mod(np.array(line.matrix), p)}:" in line.text
                count += 1
    assert count


def test_a_needless_adjustment_is_said_in_words(client):
    words = lines_of(page(client, (6, 3), 2))
    answer = words[words.index("P(6,3) = G(6,3)") - 1]
    assert "needs no adjustment" in answer
    assert "Hecke algebra with e = 2 in characteristic 0" in answer


def test_working_that_is_too_costly_leaves_the_answer(client, monkeypatch):
    monkeypatch.setattr("explorer.core.budgets.WHY_RULES", 1)
    monkeypatch.setattr("explorer.core.budgets.WHY_GRAM_MATRICES", 1)
    words = " ".join(lines_of(page(client, (7, 5), 2)))
    assert "P(7,5) = G(7,5) + G(7,3,2)" in words
    assert "too long to write out" in words
    assert "too large to show. entry = 2" in words


def test_a_coefficient_left_open_is_said_to_be_so():
    algebra = SymmetricGroup(2)
    finder = algebra.solver(12, work=0)
    why = explanation(algebra, finder, finder.column([7, 5]))
    assert plain_text(why.formula).endswith("(0–1) G(5,4,2,1)")
    assert "--exact" in plain_text(why.closing)
    assert not any("Computed" in step.lines[0].text for step in why.steps)
