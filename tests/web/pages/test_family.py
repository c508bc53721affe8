import csv
import io
from itertools import combinations, pairwise

import pytest

from explorer.core import Family, Partition, dominance_covers
from explorer.figures.hasse import Hasse
from explorer.figures.layering import Layering, layer
from explorer.figures.look import Look
from tests.figures.checks import assert_well_drawn
from tests.markup import Document, text_of

WEIGHT_23 = "p=50,43,33,27,20,13,12,10,9,8,6,5,3,2,1&e=7&d=2"


@pytest.mark.parametrize("inputs", ["", "core=1,1&R=0,0,1,0,0;0,0,0,0,1", "p=5,4,3"])
def test_example_1_10(client, inputs):
    family = client.get(f"/family.json?{inputs}").json
    assert (family["realisable"], family["weight"], family["count"]) == (True, 2, 4)
    assert (family["maximal"], family["minimal"]) == ([6, 4, 2], [5, 3, 3, 1])
    assert family["members"] == [[6, 4, 2], [5, 4, 3], [6, 3, 2, 1], [5, 3, 3, 1]]


def test_a_large_family_is_paged(client):
    last = client.get(f"/family.json?{WEIGHT_23}&page=103").json
    assert (last["weight"], last["count"], len(last["members"])) == (23, 20520, 120)
    assert last["members"][-1] == last["minimal"]
    assert client.get(f"/family.json?{WEIGHT_23}&page=104").json["field"] == "page"
    assert "20,520" in Document(client.get(f"/family?{WEIGHT_23}")).text


def test_a_matrix_that_is_not_realisable_is_an_answer(client):
    inputs = "core=&R=1,0&e=2&d=2"
    assert client.get(f"/family.json?{inputs}").json["realisable"] is False
    for path in ("/family", "/steps/greedy"):
        response = client.get(f"{path}?{inputs}")
        assert response.status_code == 200
        assert (
            "for j = 0 the left-hand sum is 1 and the right-hand sum is 0"
            in Document(response).text
        )


@pytest.mark.parametrize(
    ("inputs", "said"),
    [
        ("", "Theorem 1.5 applies"),
        ("p=15", "too large to be a member: its weight is 3"),
        ("core=&R=1,1,1&e=3&d=2", "row 1 of R has no 0"),
        ("p=2,1&e=3&d=3", "the maximal element is not 3-balanced"),
    ],
)
def test_what_the_page_says(client, inputs, said):
    assert said in Document(client.get(f"/family?{inputs}")).text


def test_no_minimal_element_is_claimed_without_a_zero_in_each_row(client):
    assert client.get("/family.json?core=&R=1,1,1&e=3&d=2").json["minimal"] is None


def test_a_core_that_is_not_one_links_to_its_core(client):
    response = client.get("/family?core=6,4,2&R=0,0,1,0,0;0,0,0,0,1")
    assert response.status_code == 400
    assert "/family?core=1,1&R=0,0,1,0,0;0,0,0,0,1" in Document(response).links


def test_the_whole_family_downloads(client):
    rows = list(csv.DictReader(io.StringIO(client.get("/family.csv?p=21,17,12,7&d=2").text)))
    assert (len(rows), rows[0]["partition"], rows[0]["weight"]) == (72, "[21, 17, 12, 7]", "9")


def test_example_1_11(client):
    found = client.get("/odd-parts.json?core=4,4,4&k=6&e=7").json
    assert (found["weight"], found["count"]) == (2, 7)
    assert [(family["runner_matrix"], family["count"]) for family in found["families"]] == [
        ([[1, 1, 1, 2, 0, 0, 1]], 4),
        ([[0, 2, 2, 2, 0, 0, 0]], 3),
    ]
    assert client.get("/odd-parts.json?core=3,1,1&k=0&e=3").json["count"] == 4


@pytest.mark.parametrize(("inputs", "field"), [("e=4", "e"), ("k=-1", "k"), ("core=5", "core")])
def test_odd_parts_refusals(client, inputs, field):
    assert client.get(f"/odd-parts.json?{inputs}").json["field"] == field


@pytest.mark.parametrize(
    ("parts", "d"), [([], 3), ([6, 4, 2], 3), ([14, 10, 6], 2), ([21, 17, 12, 7], 2)]
)
def test_hasse_diagrams_stay_in_frame(parts, d):
    members = list(Family.of(Partition(parts), 5, d))
    assert_well_drawn(Hasse(members, 5, d, Look(), mullineux_arrow=True).scene())


def test_layers_respect_the_order_and_cut_crossings():
    members = sorted(Family.of(Partition([21, 17, 12, 7]), 5, 2), reverse=True)
    edges = [(members.index(a), members.index(b)) for a, b in dominance_covers(members)]
    found = layer(len(members), edges)
    depth = {node: y for y, nodes in enumerate(found.layers) for node in nodes}
    assert all(depth[b] == depth[a] + 1 for route in found.routes for a, b in pairwise(route))
    assert (
        found.crossings() < Layering(list(map(sorted, found.layers)), found.routes).crossings() / 2
    )
    assert layer(4, [(0, 3), (1, 2)]).crossings() == 0
    assert (
        layer(4, [edge for edge in combinations(range(4), 2) if edge[0] < 2 <= edge[1]]).crossings()
        == 1
    )


def test_a_pair_is_said_to_keep_its_matrix_only_under_proposition_5_6(client):
    assert "does not change its runner matrix" in client.get("/pair?B=7,4,1&C=12,11,7").text
    assert "does not change its runner matrix" not in client.get("/pair?B=&C=-1").text


@pytest.mark.parametrize("address", ["/family?p=1,1,1&e=3&d=2", "/odd-parts?core=&k=3&e=3"])
def test_a_case_that_the_paper_does_not_cover_is_settled_by_comparison(client, address):
    text = Document(client.get(address)).text
    assert "need not be unique" not in text
    assert "does not cover" in text
    assert "(13), found by comparing the members" in text


def test_comparison_has_its_own_key(client):
    facts = client.get("/family.json?p=1,1,1&e=3&d=2").json
    assert facts["minimal"] is None
    assert facts["comparison"] == {"count": 1, "maximal": [[1, 1, 1]], "minimal": [[1, 1, 1]]}


def test_a_large_family_is_compared_only_on_request(client):
    page = Document(client.get(f"/family?{WEIGHT_23}"))
    assert "The members were not compared" in page.text
    assert "is the last member listed" in page.text
    assert f"/family?{WEIGHT_23}&compare=all" in page.links
    facts = client.get(f"/family.json?{WEIGHT_23}&compare=all").json
    assert facts["comparison"]["minimal"] == [facts["minimal"]]
    assert facts["theorem"] == {"applies": True, "holds": True, "basis": "dominance"}


@pytest.mark.parametrize(
    ("extreme", "said"),
    [("maximal", "contradicts the greedy construction"), ("minimal", "should be minimal, but")],
)
def test_a_wrong_construction_shows_on_the_page(client, monkeypatch, extreme, said):
    monkeypatch.setattr(Family, extreme, Partition([5, 4, 3]))
    assert said in Document(client.get("/family")).text


@pytest.mark.parametrize(
    ("inputs", "said"),
    [
        ("", "so every matrix R is realisable"),
        ("p=5,3,3,1&e=4&d=6&j=1", "y ≡ x + 1 (mod 2)"),
        ("p=300,200,7&e=100&d=100&j=99", "gcd(d, e) − 1 = 99"),
    ],
)
def test_equation_2_3_is_shown_when_it_holds(client, inputs, said):
    text = Document(client.get(f"/family?{inputs}")).text
    assert "Equation (2.3) holds" in text
    assert said in text
    assert "$" not in text
    assert all(
        q["left"] == q["right"] for q in client.get(f"/family.json?{inputs}").json["equations"]
    )
    for name in ("matrix", "core-matrix", "difference"):
        assert client.get(f"/family.svg?{inputs}&fig={name}").status_code == 200


def test_j_is_below_the_greatest_common_divisor(client):
    assert client.get("/family.json?e=4&d=6&j=2").json["field"] == "j"


@pytest.mark.parametrize(
    ("inputs", "said"),
    [
        ("p=6,4,2&e=5&d=3", "The family has 4 members: the smallest partitions with 5-core"),
        ("core=&R=1,0&e=2&d=2", "No partition has 2-core ∅ and this 2-runner matrix."),
    ],
)
def test_the_family_page_opens_with_its_answer(client, inputs, said):
    html = client.get(f"/family?{inputs}").text
    assert text_of(html, 'id="lead"').startswith(said)
    assert html.index('id="lead"') < html.index('id="split"')
