import pytest

from explorer.core import work_limit
from explorer.web.page import Page
from tests.markup import Document


def test_json_of_the_running_example(client):
    expected = {
        "partition": [6, 4, 2],
        "size": 12,
        "conjugate": [3, 3, 2, 2, 1, 1],
        "core": [1, 1],
        "weight": 2,
        "quotient": [[1], [], [1], [], []],
        "regular": True,
        "restricted": True,
        "runner_matrix": [[0, 0, 1, 0, 0], [0, 0, 0, 0, 1]],
        "balanced": True,
        "shift_balanced": False,
        "skewed": False,
        "shift_skewed": True,
        "mullineux": [4, 3, 3, 1, 1],
        "mullineux_transpose": [5, 3, 3, 1],
    }
    for address in ["/partition.json", "/partition.json?p=6,4,2&e=5&d=3&fbclid=x", "/index.json"]:
        assert expected.items() <= client.get(address).json.items()


def test_a_partition_that_is_not_regular_has_a_full_page(client):
    facts = client.get("/partition.json?p=2,2,2&e=3").json
    assert (facts["regular"], facts["mullineux"], facts["mullineux_transpose"]) == (
        False,
        None,
        None,
    )
    page = Document(client.get("/partition?p=2,2,2&e=3"))
    assert "The part 2 occurs 3 times." in page.text
    assert "/partition?p=3,2,1&e=3&d=3" in page.links


def test_a_failed_class_names_its_witness(client):
    text = Document(client.get("/partition?p=6,6,2,1,1")).text
    assert "The 10-hook R1,1 has arm 5 ≢ 0 (mod 3)." in text
    assert "The 5-hook R1,3 has arm 3 ≢ −1 (mod 3)." in text


def test_the_empty_partition_is_its_own_image(client):
    facts = client.get("/partition.json?p=").json
    assert (facts["partition"], facts["mullineux"], facts["weight"]) == ([], [], 0)


@pytest.mark.parametrize("p", ["", "1", "100000", "1^100000", "316^316", "9,7,7,4,1"])
@pytest.mark.parametrize(
    "options",
    [
        "e=2&d=2&boxes=hooks&beads=emptiness",
        "e=100&d=100&boxes=residues&diagram=french&notation=plain&shift=-7",
        "e=4&d=6&boxes=arms&diagram=russian&runners=horizontal&bead_count=8",
    ],
)
@pytest.mark.slow
def test_any_size_gives_a_page_of_bounded_size(client, p, options):
    response = client.get(f"/partition?p={p}&{options}")
    assert response.status_code == 200
    assert len(response.data) < 600_000
    assert "$" not in Document(response).text


def test_how_the_input_was_read_is_shown(client):
    assert "increasing order" in Document(client.get("/partition?p=2,4,6")).text
    assert "/partition?p=6,4,2" in Document(client.get("/partition?p=642")).links


def test_links_spell_out_inputs_and_only_unusual_options(client):
    page = Document(client.get("/partition?p=(6 4 2)&boxes=none&diagram=french&utm_source=x"))
    assert page.by_id("page")["data-address"] == "/partition?p=6,4,2&e=5&d=3&diagram=french"
    assert "/partition?p=1,1&e=5&d=3&diagram=french" in page.links


def test_the_theorems_are_checked_on_both_sides(client):
    theorems = client.get("/partition.json").json["theorems"]
    assert theorems["theorem-1.5"]["conclusions"] == [
        {"name": "image_is_minimal", "left": [5, 3, 3, 1], "right": [5, 3, 3, 1]}
    ]
    assert not theorems["corollary-1.9"]["applies"]


def test_a_skewed_partition_is_given_its_form(client):
    assert (
        "μ = (1), l = lcm(d, e) = 4 and a = (2)"
        in Document(client.get("/partition?p=9&e=4&d=2")).text
    )


def test_the_page_is_served_when_the_theorems_are_too_costly(client, monkeypatch):
    monkeypatch.setattr("explorer.core.budgets.THEOREMS", 1)
    assert "more work than this page allows" in client.get("/partition").text


@pytest.mark.parametrize(("move", "p"), [("move=5,0", "3,2,2"), ("move=8,9&shift=3", "7,4,2")])
def test_a_move_leads_to_the_new_partition(client, move, p):
    location = client.get(f"/partition?{move}").location
    assert location.startswith(f"/partition?p={p}&")
    assert "move" not in location


@pytest.mark.parametrize("move", ["4,0", "5,2", "5", "5,99999999"])
def test_an_impossible_move_is_refused(client, move):
    assert client.get(f"/partition.json?move={move}").json["field"] == "move"


@pytest.mark.parametrize(("p", "regular"), [("", True), ("6,4,2", True), ("3,3,1%5E5", False)])
def test_the_other_notations_offered_read_back(client, p, regular):
    elements = Document(client.get(f"/partition?p={p}")).elements
    offered = [marks for _, marks in elements if "data-kind" in marks]
    assert len(offered) == (4 if regular else 3)  # only a regular partition has a symbol
    for choice in offered:
        assert Document(client.get(choice["href"])).by_id("field-p")["value"] == choice["data-text"]
        typed = {"p": choice["data-text"], "typed_as": choice["data-kind"]}
        address = Document(client.get("/partition", query_string=typed)).by_id("page")
        assert address["data-address"].startswith(f"/partition?p={p}&e=5&d=3")


@pytest.mark.parametrize("kind", ["regular", "balanced"])
def test_a_random_example_lands_on_a_permalink(client, kind):
    responses = [client.get(f"/random?kind={kind}&e=3&d=2&diagram=french") for _ in range(12)]
    assert len({response.location for response in responses}) > 1
    for response in responses:
        assert response.cache_control.no_store
        assert "diagram=french" in response.location
        assert client.get(response.location.replace("?", ".json?")).json[kind]


@pytest.mark.parametrize("to", ["//example.org", "https://example.org", "/random", "/x"])
def test_a_random_example_stays_on_the_site(client, to):
    assert client.get("/random", query_string={"to": to}).status_code == 400


def test_a_small_family_is_compared(client):
    facts = client.get("/partition.json").json
    assert facts["comparison"] == {"count": 4, "maximal": [[6, 4, 2]], "minimal": [[5, 3, 3, 1]]}
    assert facts["theorems"]["proposition-6.14"]["basis"] == "dominance"
    assert "comparing all 4 members" in Document(client.get("/partition")).text


def test_a_large_family_is_said_not_to_be_compared_and_the_page_stays_light(client):
    inputs = "p=50,43,33,27,20,13,12,10,9,8,6,5,3,2,1&e=7&d=2"
    with work_limit(Page.light_work):
        text = Document(client.get(f"/partition?{inputs}")).text
    assert "were not compared" in text
    assert "shift skewed, and it is maximal" not in text
    assert "shift skewed, and it is the first member listed" in text
    facts = client.get(f"/partition.json?{inputs}").json
    assert facts["comparison"] is None
    assert facts["theorems"]["theorem-1.5"]["basis"] == "construction"


def test_the_classification_is_given_with_its_condition_and_its_status(client):
    text = Document(client.get("/partition?p=15&e=5&d=3")).text
    assert "λ is not 3-skewed, and it is not of the form that the classification" in text
    assert "a 3-skewed partition has ai = 0 for i ≥ gcd(d, e) = 1" in text
    assert "μ = ∅, l = lcm(d, e) = 15 and a = (1). But a1 = 1" in text
    assert "stated without a full proof" in text
    facts = client.get("/partition.json?p=15&e=5&d=3").json
    assert facts["skewed_form"] is None
    assert not facts["theorems"]["skewed-classification"]["proved"]
