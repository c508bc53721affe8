"""What a newcomer follows from the home page, and finds on a partition's page."""

import re
from html import unescape
from urllib.parse import parse_qs, urlsplit

import pytest

from tests.markup import Document, text_of

FOR_ANY = ["the composition factors", "Draw a figure"]
FOR_REGULAR = ["Project an algorithm"]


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


def test_the_way_to_a_matrix_opens_the_one_that_it_names(client):
    table = client.get(link(client, "/", "the decomposition matrix").replace("?", ".json?")).json
    assert (table["n"], table["characteristic"]) == (9, 3)


def test_a_beginner_is_told_what_a_partition_is_and_led_to_the_course(client):
    response = client.get("/?p=3,1&e=3")
    assert text_of(response.text, 'class="lead"').startswith("A partition is")
    primary = [a["href"] for a in Document(response).all("a") if "primary" in a.get("class", "")]
    assert primary == ["/learn"]
    assert link(client, "/", "the Mullineux map") == "/learn?lesson=mullineux"
    assert link(client, "/", "a problem sheet") == "/sheet"


def test_a_singular_partition_is_explained_and_its_regularisation_offered(client):
    response = client.get("/?p=3,2,2,2,2&e=3&boxes=hooks")
    assert text_of(response.text, 'id="no-image"').startswith("The part 2 occurs 4 times.")
    offer = "/?p=4,3,2,1,1&e=3&d=3&boxes=hooks"
    assert offer in Document(response).links
    assert 'id="no-image"' not in client.get(offer).text


def test_the_numbers_in_the_boxes_follow_to_the_partitions_page(client):
    assert "boxes=residues" in link(client, "/?boxes=residues", "All about this partition")


def test_the_input_menu_mentions_beads(client):
    assert "Typeβ-numbers(beads)" in "".join(Document(client.get("/")).text.split())


def test_the_notes_name_d_and_the_runner_that_the_shift_moves(client):
    text = Document(client.get("/partition?p=7,3&e=5&d=3&shift=7")).text
    assert "modd(hered=3)" in "".join(text.split())
    assert "runner 2 here is runner 0 there" in text
