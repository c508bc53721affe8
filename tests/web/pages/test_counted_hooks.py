"""The counted hooks on /family and /column, against hooks found box by box."""

import csv
import io
import re

import pytest

from explorer.core import Family, Partition, Polynomial, decomposition_column
from explorer.figures.hasse import Hasse
from explorer.figures.hook_dots import DOT
from explorer.figures.look import Look
from explorer.figures.scene import Circle, descendants
from explorer.notation.lists import read_partition_list
from explorer.web.pages.family import FamilyPage
from tests.core.definitions import rim_from
from tests.figures.readback import DrawnDiagram, DrawnHasse
from tests.markup import Document, text_of

CONVENTIONS = ["english", "french", "russian"]
MILLIONS = "p=49,45,40,36,32,27,23,18,14,9,5&e=5&d=2"


def counted_boxes(parts, e, d):
    return {
        (i, j)
        for i, part in enumerate(parts, 1)
        for j in range(1, part + 1)
        if (part - j + sum(p >= j for p in parts[i:]) + 1) % e == 0 and (part - j) % d == d - 1
    }


def dotted(diagram):
    return sorted(diagram.box_at(dot.centre) for dot in diagram.all(Circle, DOT))


@pytest.fixture
def figures_of(client, monkeypatch):
    """The scenes that a request for /family draws."""
    seen, figures = {}, FamilyPage.figures

    def recording(page):
        seen.update(figures(page))
        return figures(page)

    def get(inputs):
        assert client.get(f"/family?{inputs}").status_code == 200
        return seen

    monkeypatch.setattr(FamilyPage, "figures", recording)
    return get


@pytest.mark.parametrize("convention", CONVENTIONS)
@pytest.mark.parametrize(
    ("p", "e", "d", "letter"),
    [
        ("6,4,2", 5, 3, "v"),
        ("2,1", 3, 3, ""),
        ("13,9,4", 5, 2, None),
        ("15,10,5", 5, 3, None),
        ("14,9,5", 5, 2, None),
    ],
)
def test_dots_and_notes(figures_of, convention, p, e, d, letter):
    scene = figures_of(f"p={p}&e={e}&d={d}&diagram={convention}&shift=2")["hasse"]
    for member, node in DrawnHasse(scene, convention).nodes.items():
        boxes = counted_boxes(member, e, d)
        assert dotted(node.diagram) == sorted(boxes)
        count = node.note.translate(str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789", "v^"))
        assert int(count) == len(boxes)
        if letter is not None:
            assert ("v" in node.note) == ("observed" in scene.title) == bool(letter)
            rims = sorted(map(sorted, node.diagram.threads("result-line")))
            assert rims == sorted(sorted(rim_from(member, *box)) for box in boxes)


@pytest.mark.parametrize("convention", CONVENTIONS)
def test_the_extremes_of_a_large_family_have_dots(figures_of, convention):
    scenes = figures_of(f"p=25,20,15,10,5&e=5&d=2&diagram={convention}")
    assert list(scenes) == ["maximal", "minimal"]
    for scene in scenes.values():
        diagram = DrawnDiagram(scene, convention)
        assert dotted(diagram) == sorted(counted_boxes(diagram.partition, 5, 2))


def test_the_diagram_shown_on_pointing_has_dots():
    members = sorted(Family.of([21, 17, 12, 7], 5, 2), reverse=True)
    scene = Hasse(members, 5, 2, Look(), dotted=True).scene()
    tips = [
        s.data["diagram"] for s in descendants(scene.shapes) if "node" in getattr(s, "data", ())
    ]
    assert [tip.count("<circle") for tip in tips] == [len(counted_boxes(m, 5, 2)) for m in members]


@pytest.mark.parametrize("inputs", [MILLIONS, f"{MILLIONS}&page=5000", "core=&R=1,1,1,1,1&e=5&d=2"])
def test_the_list_and_json(client, inputs):
    facts = client.get(f"/family.json?{inputs}").json
    expected = [len(counted_boxes(member, 5, 2)) for member in facts["members"]]
    assert facts["powers"] == expected
    html = client.get(f"/family?{inputs}").text
    notes = [text_of(note) for note in re.findall('class="power">(.*?)</li>', html, re.DOTALL)]
    letter = "v" * (MILLIONS in inputs)
    assert facts["powers_predict_column"] == bool(letter)
    assert notes == [f"{letter}{count}" for count in expected]
    assert ("Observed, not proved" in text_of(html, 'id="powers"')) == bool(letter)


def test_millions_of_members_have_a_predicted_column(client):
    facts = client.get(f"/family.json?{MILLIONS}").json
    assert facts["count"] > 2_000_000
    assert facts["powers_predict_column"]


def test_the_table_ends_with_powers_and_reads_back(client):
    inputs = "p=21,17,12,7&e=5&d=2"
    members = client.get(f"/family.json?{inputs}").json["members"]
    response = client.get(f"/family.csv?{inputs}")
    last = [row[-1] for row in csv.reader(io.StringIO(response.text))]
    assert last == ["powers", *(str(len(counted_boxes(m, 5, 2))) for m in members)]
    assert [list(entry.result) for entry in read_partition_list(response.data)] == members


def test_the_column_checks_the_prediction(client):
    facts = client.get("/column.json?p=21,17,12,7&e=5&d=2").json
    found = facts["prediction"]
    assert (found["status"], found["holds"], found["fails_on"]) == ("observed", True, [])
    assert found["powers"] == [
        {"partition": row["partition"], "power": len(counted_boxes(row["partition"], 5, 2))}
        for row in facts["rows"]
    ]
    text = Document(client.get("/column?p=6,4,2&e=5&d=3")).text
    assert "with the predicted power of v in each" in text


def test_no_prediction_where_the_observation_does_not_apply(client):
    assert client.get("/column.json?p=2,1&e=3&d=2").json["prediction"] is None
    assert "predicted" not in Document(client.get("/column?p=2,1&e=3&d=2")).text


def test_a_wrong_power_would_be_reported(client, monkeypatch):
    wrong = {**decomposition_column([6, 4, 2], 5), Partition([5, 4, 3]): Polynomial((0, 0, 1))}
    monkeypatch.setattr(
        "explorer.core.representations.fock._basis.CanonicalBasis.column", lambda *_: wrong
    )
    found = client.get("/column.json?p=6,4,2&e=5&d=3").json["prediction"]
    assert (found["holds"], found["fails_on"]) == (False, [[5, 4, 3]])
    assert (
        "counterexample to our observation on families, in 1 row"
        in Document(client.get("/column?p=6,4,2&e=5&d=3")).text
    )
