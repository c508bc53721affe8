"""The explorer's own links open a plain diagram, unless the reader asks or comes from the paper."""

import re
from html import unescape
from urllib.parse import parse_qs, urlsplit

import pytest

from tests.markup import Document

PLAIN = "entries=hide&hooks=hide"


def hidden_marks(link):
    given = parse_qs(urlsplit(link).query)
    return {name for name in ("hooks", "entries") if given.get(name) == ["hide"]}


def marks_hidden_by_links(client, address):
    """What the page's links to partitions hide, apart from the control that changes just that."""
    links = Document(client.get(address)).all("a")
    return {
        frozenset(hidden_marks(link["href"]))
        for link in links
        if link["href"].startswith("/partition?") and link.get("id") != "paper-marks"
        if not link["href"].endswith("#field-d")
    }


@pytest.mark.parametrize(
    "address",
    [
        *("/", "/block", "/crystal", "/census", "/module", "/runner-moves", "/search?q=4,2"),
        *("/steps/core?step=last&d=4", "/steps/abacus-mullineux", "/steps/xu?p=1^6"),
        f"/partition?{PLAIN}",
    ],
)
def test_links_open_a_plain_diagram(client, address):
    assert marks_hidden_by_links(client, address) == {frozenset({"hooks", "entries"})}


@pytest.mark.parametrize(
    "address",
    [
        *("/results", "/family", "/pair", "/odd-parts", "/steps/a1", "/steps/greedy"),
        *("/steps/abacus-mullineux?combined=show", "/partition", "/?hooks=show&entries=show"),
    ],
)
def test_links_from_the_paper_or_a_marked_diagram_keep_the_marks(client, address):
    assert marks_hidden_by_links(client, address) == {frozenset()}


def test_one_mark_alone_is_kept_too(client):
    assert marks_hidden_by_links(client, "/partition?entries=hide") == {frozenset({"entries"})}


@pytest.mark.parametrize("address", ["/paper", "/search?q=Figure 2"])
def test_the_papers_figures_open_as_the_tour_draws_them(client, address):
    opened = Document(client.get(address)).links
    assert "/partition?p=6,4,2&e=5&d=3#theorems" in opened


def test_one_control_brings_the_marks_and_d_and_takes_them_away(client):
    def signs(address):
        page = Document(client.get(address))
        has_d = any(field.get("id") == "field-d" for field in page.all("input"))
        return [has_d, "its arm mod" in page.text, "row labelled" in page.text]

    marked = "/partition?p=7,4,2&e=5&d=4"
    plain = Document(client.get(marked)).by_id("paper-marks")["href"]
    assert (signs(marked), signs(plain)) == ([True] * 3, [False] * 3)
    assert Document(client.get(plain)).by_id("paper-marks")["href"] == marked
    assert signs(f"{plain}&beads=emptiness") == [True, False, False]


@pytest.mark.parametrize(("marks", "hidden"), [("", set()), (PLAIN, {"hooks", "entries"})])
def test_the_choice_survives_a_move_and_a_random_partition(client, marks, hidden):
    assert hidden_marks(client.get(f"/partition?move=5,6&{marks}").location) == hidden
    page = client.get(f"/partition?{marks}").text
    random = unescape(re.search('href="([^"]*)"[^>]*>Random partition', page)[1])
    assert hidden_marks(client.get(random).location) == hidden


def test_a_random_partition_is_plain_unless_it_is_to_be_balanced(client):
    assert hidden_marks(client.get("/random").location) == {"hooks", "entries"}
    assert not hidden_marks(client.get("/random?kind=balanced").location)
