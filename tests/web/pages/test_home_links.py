"""What a newcomer follows from the home page, and finds on a partition's page."""

import re
from html import unescape
from urllib.parse import parse_qs, urlsplit

import pytest

from tests.markup import Document

FOR_ANY = [
    "a diagram become an abacus",
    "find a core",
    "try it yourself",
    "a family",
    "the composition factors",
]
FOR_REGULAR = ["the crystal", "Project an algorithm", "a handout", "its decomposition column"]


def link(client, address, words):
    return unescape(re.search(f'href="([^"]*)"[^>]*>{words}</a>', client.get(address).text)[1])


@pytest.mark.parametrize("words", FOR_ANY + FOR_REGULAR)
@pytest.mark.parametrize("p", ["5,3,1", "2,1,1,1,1", "6000"])
def test_a_way_in_carries_what_its_page_can_take(client, words, p):
    target = link(client, f"/?p={p}&e=4", words)
    given = parse_qs(urlsplit(target).query)
    taken = p == "5,3,1" or (p == "2,1,1,1,1" and words in FOR_ANY)
    assert given["e"] == ["4"]
    assert ("p" in given) == taken
    assert client.get(target).status_code == 200


def test_the_way_to_characters_opens_the_table_that_it_names(client):
    table = client.get(link(client, "/", "characters").replace("?", ".json?")).json
    assert (table["n"], table["characteristic"]) == (9, 3)


def test_the_numbers_in_the_boxes_follow_to_the_partitions_page(client):
    assert "boxes=residues" in link(client, "/?boxes=residues", "All about this partition")


def test_the_input_menu_mentions_beads(client):
    assert "Typeβ-numbers(beads)" in "".join(Document(client.get("/")).text.split())


def test_the_theorems_come_straight_after_the_hooks(client):
    html = client.get("/partition").text
    assert (
        html.index('aria-label="Hooks"')
        < html.index('id="theorems"')
        < html.index("<h2>Properties")
    )


@pytest.mark.parametrize(
    ("marks", "sign"), [("dashed hooks and circles", "its arm mod"), ("row labels", "row labelled")]
)
def test_marks_on_the_diagram_can_be_turned_off_and_on(client, marks, sign):
    off = link(client, "/partition?p=7,4,2", f"Hide {marks}")
    assert sign not in Document(client.get(off)).text
    assert sign in Document(client.get(link(client, off, f"Show {marks}"))).text


def test_the_notes_name_d_and_the_runner_that_the_shift_moves(client):
    text = Document(client.get("/partition?p=7,3&e=5&d=3&shift=7")).text
    assert "modd(hered=3)" in "".join(text.split())
    assert "runner 2 here is runner 0 there" in text
