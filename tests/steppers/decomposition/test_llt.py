"""/steps/llt: its pictures read back, its JSON, and its limits."""

import re
from itertools import pairwise

import pytest

from explorer.core import decomposition_column, induce
from explorer.core.representations.fock.polynomials import v
from explorer.figures.scene import Path
from explorer.notation.writing.prose import plain_text, polynomial
from explorer.steppers.decomposition.terms import fitted
from explorer.web import Limits, create_app
from tests.core.definitions import diagram, is_diagram, shape
from tests.figures.readback import Drawn, DrawnDiagram, read_integer, read_name
from tests.markup import Document
from tests.steppers.transcript import run_of

CASES = [("6,3,1", 2), ("9,7,4,2", 3), ("7,4,2,1", 4)]
every_case = pytest.mark.parametrize(("p", "e"), CASES)
every_convention = pytest.mark.parametrize("convention", ["english", "french", "russian"])


def read_terms(scene):
    """The coefficient beside each name, and how many terms are said to be folded away."""
    labels = Drawn(scene).labels
    left = {label.at[1]: label.text for label in labels if label.anchor == "end"}
    terms = {read_name(s.text): left[s.at[1]] for s in labels if s.anchor == "start"}
    folds = re.findall(r"(\d+) more terms", " ".join(label.text for label in labels))
    return terms, sum(map(int, folds))


@every_case
@every_convention
def test_each_ladder_is_marked_and_joined(p, e, convention):
    run, _ = run_of("llt", f"p={p}&e={e}&diagram={convention}")
    boxes = diagram(run.partition)
    for step, height in enumerate(sorted({r + (e - 1) * c for r, c in boxes}), 1):
        drawn = DrawnDiagram(run.frame(step).figures["young"], convention)
        assert drawn.boxes == {(r, c) for r, c in boxes if r + (e - 1) * c <= height}
        assert drawn.covered("result-bead") == {b for b in boxes if b[0] + (e - 1) * b[1] == height}
        assert drawn.texts() == {(r, c): str((c - r) % e) for r, c in drawn.boxes}
        joined = {tuple(map(drawn.box_at, s.lines[0])) for s in drawn.all(Path, "hook-line")}
        rungs = {((r, c), (r + e - 1, c - 1)) for r, c in drawn.boxes}
        assert joined == {rung for rung in rungs if rung[1] in drawn.boxes}


@every_case
@every_convention
def test_the_marked_boxes_explain_the_power_of_v(p, e, convention):
    run, _ = run_of("llt", f"p={p}&e={e}&diagram={convention}")
    powers = set()
    for step, move in enumerate(run.inductions, 1):
        drawn = DrawnDiagram(run.frame(step).figures["reason"], convention)
        new, texts, i = drawn.covered("result-bead"), drawn.texts(), move.ladder.residue
        old = drawn.boxes - new
        near = {(r, c) for r in range(1, max(new)[0]) for c in range(1, 24) if (c - r) % e == i}
        corners = {box for box in near - new if is_diagram(old ^ {box})}
        assert {box: text for box, text in texts.items() if box not in new} == {
            box: "−" if box in old else "+" for box in corners
        }
        assert drawn.covered("muted-dash") == corners - old
        assert drawn.covered("ink-tint") == corners & old
        power = sum(read_integer(texts[box]) for box in new)
        assert shape(old) in move.before
        assert induce(shape(old), e, i, len(new))[drawn.partition] == v**power
        said = f"= {plain_text(f'$v^{{{power}}}$')}:" if corners else "no power of v"
        assert said in plain_text(run.caption(step))
        powers.add(power)
    assert len(powers) > 1


@every_case
def test_the_lists_have_true_terms_and_count_the_rest(p, e):
    run, _ = run_of("llt", f"p={p}&e={e}")
    for step, move in enumerate(run.moves):
        figures = run.frame(step).figures
        lists = {"vector": run.vectors[step]}
        if move in run.subtractions:
            lists["reason"] = decomposition_column(move.row, e)
        for name, vector in lists.items():
            terms, hidden = read_terms(figures[name])
            assert terms == {row: plain_text(polynomial(vector.get(row, ()))) for row in terms}
            assert sum(text != "0" for text in terms.values()) + hidden == len(vector)
            assert all(a > b for a, b in pairwise(terms))


def test_the_last_step_writes_the_first_approximation_in_the_canonical_basis():
    run, _ = run_of("llt", "p=5&e=2")
    assert read_terms(run.frame(7).figures["reason"]) == ({(5,): "1", (3, 2): "1"}, 0)


def test_a_long_coefficient_keeps_its_ends():
    assert plain_text(fitted(sum(v**k for k in range(-2, 20)), 216)) == "v⁻² + v⁻¹ + … + v¹⁹"


@pytest.mark.parametrize("inputs", ["p=", "p=4,2&e=3", "p=15&e=2", "p=20&e=3"])
def test_the_rows_are_those_of_the_column_page(client, inputs):
    rows = client.get(f"/steps/llt.json?{inputs}").json["rows"]
    assert rows == client.get(f"/column.json?{inputs}").json["rows"]


def test_json_says_what_each_step_applies_or_subtracts(client):
    steps = client.get("/steps/llt.json?p=5&e=2").json["steps"]
    assert [step["terms"] for step in steps] == [1, 1, 2, 2, 4, 5, 3, 3]
    assert (steps[2]["ladder"], steps[2]["residue"]) == ([[1, 2]], 1)
    assert (steps[6]["subtracted"], steps[6]["multiple"]) == ([3, 2], [[0, 1]])


def test_the_column_page_links_here(client):
    links = Document(client.get("/column?p=5&e=2")).links
    assert any(link.startswith("/steps/llt?p=5&e=2") for link in links)


def test_past_the_work_limit_the_column_page_is_offered():
    client = create_app(Limits(work=200_000)).test_client()
    refused = client.get("/steps/llt.json?p=61&e=4")
    assert (refused.status_code, refused.json["field"]) == (400, "p")
    assert "work limit" in refused.json["error"]
    links = Document(client.get("/steps/llt?p=61&e=4")).links
    assert any(link.startswith("/column?p=61&e=4") for link in links)


def test_a_singular_partition_is_refused(client):
    assert "not 2-regular" in client.get("/steps/llt.json?p=1,1&e=2").json["error"]
