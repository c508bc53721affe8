"""A headline names its algebra, and the reading that may have been meant is a click away."""

import re
from html import unescape

import pytest

from tests.markup import text_of

PAGES = [
    "/module?p=4,2,1",
    "/module?p=",
    "/two?p=4,2,1&q=7",
    "/two?p=4,2,1&q=3",
    "/column?p=4,2,1",
    "/column?p=8,4,2&d=2",
    "/block?p=4,2,1",
    "/matrix?n=7",
    "/steps/schaper?p=4,2,1&step=last",
]
ALGEBRAS = {
    "e=3": "Hecke algebra",
    "e=3&char=2": "Hecke algebra",
    "e=3&algebra=symmetric": "symmetric group",
    "e=3&algebra=schur": "q-Schur algebra",
    "e=3&algebra=schur&char=3": "Schur algebra",
}
HEADLINES = {
    **{f"{page}&{inputs}": name for page in PAGES for inputs, name in ALGEBRAS.items()},
    "/steps/llt?p=5&e=2&step=last": "Hecke algebra",
    **{
        f"/characters?n=5&{kind}&{place}": "symmetric group"
        for kind in ("", "kind=brauer&e=2")
        for place in ("", "p=3,2", "class=3,1,1", "p=3,2&class=3,1,1")
    },
}
NAMES = re.compile("Hecke algebra|symmetric group|(?:q-)?Schur algebra")


def first_sentence(html):
    return text_of(html, '(?:id="verdict"|id="answer"|class="(?:runner-)?answer")').split(". ")[0]


@pytest.mark.parametrize("view", ["page", "present"])
@pytest.mark.parametrize("address", HEADLINES)
def test_the_first_sentence_and_the_title_name_the_algebra(client, address, view):
    html = client.get(f"{address}&view={view}").text
    title = re.search("<title>(.*?)</title>", html)[1]
    assert NAMES.findall(first_sentence(html)) == NAMES.findall(title) == [HEADLINES[address]]


@pytest.mark.parametrize("view", ["page", "present"])
@pytest.mark.parametrize(
    ("move", "names"),
    [
        ("change=swap", ["symmetric group", "Hecke algebra"]),
        ("change=swap&p=5&runner=4", ["symmetric group", "Hecke algebra"]),
        ("change=empty", ["Hecke algebra"]),
        ("change=full", ["Hecke algebra"]),
    ],
)
def test_a_runner_move_says_whose_numbers_it_keeps(client, move, names, view):
    html = client.get(f"/runner-moves?{move}&view={view}").text
    assert NAMES.findall(first_sentence(html)) == names


@pytest.mark.parametrize("hidden", ["", "answer=hide", "caption=hide", "reveal=end"])
@pytest.mark.parametrize("inputs", ALGEBRAS)
@pytest.mark.parametrize("page", ["/module?p=4,2", "/column?p=4,2", "/block?p=4,2", "/matrix?n=6"])
def test_a_wall_names_the_algebra_just_once(client, page, inputs, hidden):
    html = client.get(f"{page}&{inputs}&view=present&{hidden}").text
    said = " ".join(map(text_of, re.findall('<p id="(?:caption|answer)".*?</p>', html, re.S)))
    assert NAMES.findall(said) == [ALGEBRAS[inputs]]


def other_reading(client, address):
    """The sentence under the headline, and its link if it has one."""
    found = re.search('<p id="other-reading".*?</p>', client.get(address).text, re.S)
    link = found and re.search('href="(.*?)"', found[0])
    return text_of(found[0]) if found else "", link and unescape(link[1])


def facts(client, link):
    return client.get(link.replace("?", ".json?")).json


def test_the_hecke_algebra_points_to_the_symmetric_group(client):
    address = "/module?p=6,3,1&e=2"
    assert first_sentence(client.get(address).text).endswith("it has 4 composition factors")
    said, link = other_reading(client, address)
    assert said == "For the symmetric group in characteristic 2, see here."
    assert first_sentence(client.get(link).text).endswith("it has 6 composition factors")


@pytest.mark.parametrize("page", ["/two?p=4,2", "/column?p=4,2", "/block?p=4,2", "/matrix?n=6"])
def test_it_does_so_only_if_that_is_another_algebra(client, page):
    assert facts(client, other_reading(client, f"{page}&e=3&char=2")[1])["algebra"] == "symmetric"
    for inputs in ("e=4", "e=3&char=3", "e=3&algebra=symmetric"):
        assert other_reading(client, f"{page}&{inputs}") == ("", None)


SCHUR = "e=3&algebra=schur&char=3"


def test_an_entry_can_be_read_by_highest_weights(client):
    address = f"/two?p=6,3&q=3,3,3&{SCHUR}"
    said, link = other_reading(client, f"{address}&notation=plain")
    assert said.endswith(
        "If (6,3) and (3,3,3) are highest weights, see [W(2,2,2,1,1,1) : L(3,3,3)]."
    )
    assert link.startswith(f"/two?p=2,2,2,1,1,1&q=3,3,3&{SCHUR}")
    assert [facts(client, each)["entry"]["low"] for each in (address, link)] == [0, 2]


def test_a_module_can_be_read_by_its_highest_weight(client):
    # The highest weight (3) gives the symmetric cube, with the Frobenius twist of V inside it.
    found = facts(client, other_reading(client, f"/module?p=3&{SCHUR}")[1])
    assert (found["weyl_dimension"], found["simple"]["dimension"]["low"]) == (10, 3)


@pytest.mark.parametrize(
    ("page", "conjugate"),
    [
        ("/column?p=4,1", "/column?p=2,1,1,1&"),
        ("/block?p=4,1", "/block?p=2,1,1,1&"),
        ("/block?core=2&w=1", "/block?core=1,1&w=1&"),
        ("/module?p=2,1", None),
        ("/matrix?n=4", None),
    ],
)
def test_the_other_schur_pages_lead_to_the_conjugate(client, page, conjugate):
    said, link = other_reading(client, f"{page}&{SCHUR}")
    assert "highest weight" in said
    assert link == (conjugate and f"{conjugate}e=3&d=3&algebra=schur&char=3")


def test_char_gives_the_brauer_table_its_prime(client):
    html = client.get("/characters?n=7&char=2&kind=brauer").text
    assert "in characteristic 2, the table has 5 irreducible" in first_sentence(html)
