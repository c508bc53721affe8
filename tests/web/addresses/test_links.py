"""Links keep the reader's input, and fixes lead somewhere."""

from urllib.parse import quote

import pytest

from explorer.web import Limits
from explorer.web.addresses.links import Links
from explorer.web.inputs.query import Query
from tests.markup import Document


@pytest.mark.parametrize(
    ("address", "link"),
    [
        ("/paper", "/partition?p=4,4,4&e=7&d=2"),
        ("/family?p=3,1&e=3&d=2", "/census?e=3&d=2"),
        ("/family?core=1,1&R=0,0,1,0,0;0,0,0,0,1", "/partition?p=6,4,2&e=5&d=3"),
        ("/steps/greedy?core=1,1&R=0,0,1,0,0;0,0,0,0,1", "/steps/xu?p=6,4,2&e=5&d=3"),
        ("/steps/core?p=5,1&e=3", "/glossary?p=5,1&e=3#rim-hook"),
        ("/steps/core?p=500&e=3", "/glossary?e=3#rim-hook"),
    ],
)
def test_a_link_has_the_input_at_hand(client, address, link):
    assert link in Document(client.get(address)).links


def test_the_tour_leaves_the_readers_shift_out_of_its_stops(client):
    links = Document(client.get("/paper?shift=3&diagram=french")).links
    stops = [link for link in links if "step=" in link]
    assert stops
    assert all("shift" not in link and "diagram=french" in link for link in stops)


@pytest.mark.parametrize(
    ("address", "stray"),
    [("/block.json?p=6,4,2", "R=1"), ("/family.json?p=7,1", "w=2"), ("/steps/greedy.json?", "w=2")],
)
def test_another_pages_parameter_is_ignored(client, address, stray):
    assert client.get(f"{address}&{stray}").json == client.get(address).json


def test_a_weight_beside_a_partition_keeps_its_core(client):
    block = client.get("/block.json?p=6,4,2&w=3", follow_redirects=True).json
    assert (block["core"], block["weight"]) == ([1, 1], 3)


@pytest.mark.parametrize(
    "address",
    [
        "/export?link=" + quote("/partition?p=5,32,1"),
        "/export?link=" + quote("/steps/xu?p=1^6"),
        "/odd-parts?e=100&k=1",
        "/census?with_core=5",
        "/deck?" + "&".join(f"a{n}=/partition" for n in range(1, 45)),
    ],
)
def test_every_fix_mends_the_address(client, address):
    refused = client.get(address)
    assert refused.status_code == 400
    error = refused.text.partition('id="error"')[2].partition("</p>")[0]
    fixes = [link for link in Document(refused).links if link.replace("&", "&amp;") in error]
    fixes = [link for link in fixes if link.startswith(address.partition("?")[0] + "?")]
    assert {client.get(link).status_code for link in fixes} == {200}


def test_the_census_form_survives_an_error(client):
    page = client.get("/census?n=999&where=Regular,shift-balanced").text
    assert page.count("<option selected>yes") == 2
    field = client.get("/census?with_core=5").text.partition('id="field-with_core"')[2]
    assert "aria-invalid" in field.partition(">")[0]


@pytest.mark.parametrize("typed", ["{12,11,7}", "12 11 7", r"\{12, 11, 7\}"])
def test_a_set_is_read_as_it_is_shown(client, typed):
    assert client.get(f"/pair.json?C={quote(typed)}").json == client.get("/pair.json").json


def test_a_deck_follows_the_readers_conventions_unless_its_example_has_its_own(client):
    def picture(example, conventions=""):
        page = client.get(f"/deck?v=1&a1={quote(example)}&at=1&{conventions}").text
        return page.partition('id="figure-abacus"')[2].partition("</svg>")[0].partition("<svg")[2]

    shifted = picture("/steps/xu?bead_count=9")
    assert picture("/steps/xu") != shifted == picture("/steps/xu", "bead_count=9")
    assert picture("/steps/xu?bead_count=9", "shift=2") == shifted


def test_a_decks_numbers_may_have_gaps(client):
    assert "3 of 3" in client.get("/deck?a1=/partition&a3=/family&a42=/block&at=3").text


def test_only_what_works_is_offered(client):
    def export(link):
        return client.get(f"/export?link={quote(link)}").text

    assert "Every step" in export("/steps/good-nodes?p=15")
    assert "Every step" not in export("/steps/good-nodes?p=150")
    assert "iframe" in client.get("/share?link=/deck").text
    assert "iframe" not in client.get("/share?link=/glossary").text


def test_of_the_teaching_pages_only_drawing_takes_the_partition(client):
    links = Document(client.get("/steps/xu?p=3,1&e=3")).links
    assert {"/learn", "/deck"} <= set(links)
    assert {"/sheet", "/draw"} <= set(Document(client.get("/deck")).links)
    query = Query({"p": "3,1", "e": "3"}, Limits())
    query.partition()
    onward = Links(query, "/partition", "").onward
    assert (onward("/sheet"), onward("/draw")) == ("/sheet", "/draw?p=3,1&e=3")
