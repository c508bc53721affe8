"""Which algebra the explorer's own links lead to."""

from types import SimpleNamespace
from urllib.parse import urlencode, urlsplit

import pytest

from explorer.web import Limits, create_app
from tests.markup import Document, text_of

WITH_ALGEBRA = ("/module", "/two", "/column", "/block", "/matrix", "/steps/schaper")
WITHOUT = [
    "/?p=4,2",
    "/partition?p=4,2",
    "/steps/xu?p=4,2",
    "/steps/core?p=4,2",
    "/compare?p=4,2",
    "/family?p=4,2&d=2",
    "/census?n=4",
    "/characters?p=4,2",
    "/runner-moves?p=4,2",
    "/glossary?term=block&p=4,2",
    "/partition?p=(4,2) (3,3)",
]
NAMES_ITS_GROUP = "/matrix?n=9&e=3&d=3&algebra=symmetric"  # the home page's "S_9 mod 3"


def links_to(client, address, paths=WITH_ALGEBRA):
    links = set(Document(client.get(address)).links) - {NAMES_ITS_GROUP}
    found = sorted(link for link in links if urlsplit(link).path in paths)
    assert found, address
    return found


def named_link(client, address, words):
    anchors = client.get(address).text.split("<a ")[1:]
    anchor = next(each for each in anchors if words in text_of("<a " + each.partition("</a>")[0]))
    return anchor.partition('href="')[2].partition('"')[0].replace("&amp;", "&")


def algebra_at(client, link):
    parts = urlsplit(link)
    response = client.get(f"{parts.path}.json?{parts.query}")
    assert response.status_code == 200, link
    return response.json["algebra"], response.json["characteristic"]


def submitted(client, address, **typed):
    """The address that the page's form leads to."""
    form = client.get(address).text.partition('<form id="inputs"')[2].partition("</form>")[0]
    inputs = Document(SimpleNamespace(text=f"<form {form}")).all("input")
    fields = {each["name"]: each["value"] for each in inputs if "name" in each}
    return f"{urlsplit(address).path}?{urlencode(fields | typed)}"


@pytest.mark.parametrize("page", WITHOUT)
@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ("e=3", ("symmetric", 3)),
        ("", ("symmetric", 5)),
        ("e=4", ("hecke", 0)),
        ("e=4&algebra=symmetric", ("hecke", 0)),
        ("e=3&algebra=hecke", ("hecke", 0)),
        ("e=3&algebra=schur&char=2", ("schur", 2)),
        ("e=4&algebra=schur&char=2", ("schur", 0)),
        ("e=3&algebra=unheard-of", ("symmetric", 3)),
    ],
)
def test_links_lead_to_the_group_unless_the_reader_chose(client, page, inputs, expected):
    for link in links_to(client, f"{page}&{inputs}"):
        assert algebra_at(client, link) == expected, link
        assert client.get(link).status_code == 200, link


@pytest.mark.parametrize("page", ["/learn", "/deck", "/results", "/paper"])
def test_a_link_with_no_e_has_the_prime_default(client, page):
    assert algebra_at(client, named_link(client, page, "Modules")) == ("symmetric", 5)


@pytest.mark.parametrize("path", WITH_ALGEBRA)
def test_a_released_address_stays_in_the_hecke_algebra(client, path):
    links = links_to(client, f"{path}?p=3,2&n=5&e=2")
    onward = [link for link in links if urlsplit(link).path != path]
    assert {algebra_at(client, link) for link in onward} == {("hecke", 0)}


@pytest.mark.parametrize(
    ("switches", "expected"),
    [
        (["Hecke algebra"], ("hecke", 0)),
        (["Schur algebra"], ("schur", 2)),
        (["Hecke algebra", "Symmetric group"], ("symmetric", 2)),
    ],
)
def test_a_choice_survives_pages_with_no_algebra(client, switches, expected):
    address = named_link(client, "/partition?p=3,2&e=2", "Decompose its Specht module")
    for words in [*switches, "Partition", "Steps"]:
        address = named_link(client, address, words)
    address = submitted(client, address, p="4,1")
    for words in ["Modules", "Characters", "Brauer mod 3", "Brauer mod 2", "Block"]:
        address = named_link(client, address, words)
        assert 'id="ignored"' not in client.get(address).text
    assert algebra_at(client, address) == expected


def test_a_composite_e_is_one_click_from_the_hecke_algebra(client):
    refused = submitted(client, named_link(client, "/partition?e=3", "Modules"), e="4")
    assert client.get(refused).status_code == 400
    for words in ("Use the Hecke algebra", "Block"):
        assert algebra_at(client, named_link(client, refused, words)) == ("hecke", 0)


def test_a_column_past_the_groups_work_limit_offers_the_hecke_algebras():
    client = create_app(Limits(work=1_000_000)).test_client()
    refused = named_link(client, "/partition?p=60&e=2", "Decomposition column")
    assert client.get(refused).status_code == 400
    assert algebra_at(client, named_link(client, refused, "Try the Hecke algebra")) == ("hecke", 0)


@pytest.mark.parametrize("algebra", ["symmetric", "schur", ""])
def test_a_refusal_keeps_the_algebra(client, algebra):
    link = named_link(client, f"/column?p=3,2&e=2&page=9&algebra={algebra}", "Block")
    assert algebra_at(client, link)[0] == (algebra or "hecke")


@pytest.mark.parametrize("choice", ["", "algebra=schur&char=3"])
@pytest.mark.parametrize(
    ("page", "words"),
    [
        ("/steps/llt?p=5&e=2", "The whole column"),
        ("/verify?n=3&e=2", "column observation"),
        ("/paper?", "The column of the running example"),
        ("/glossary?term=hecke-algebra", "Try it"),
        ("/glossary?term=decomposition-number", "Try it"),
        ("/glossary?term=hasse-diagram", "Try it"),
        ("/runner-moves?p=4,2&e=2&change=empty", "Column of λ"),
        ("/runner-moves?p=4,2&e=2&change=full", "Column of μ"),
    ],
)
def test_a_link_to_the_hecke_algebras_numbers_has_them(client, page, words, choice):
    words = f"change it: {words}" if page == "/paper?" else words
    assert algebra_at(client, named_link(client, f"{page}&{choice}", words)) == ("hecke", 0)


def test_a_lectures_slide_keeps_its_algebra(client):
    slide = urlencode({"a1": "/module?p=6,3,1&e=2", "at": 1, "algebra": "schur"})
    answer = text_of(client.get(f"/deck?{slide}").text, 'id="answer"')
    assert answer.startswith("For the Hecke algebra")
