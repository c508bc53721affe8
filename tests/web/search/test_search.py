"""The search finds what a newcomer would type, and all that it offers opens."""

import random

import pytest

from explorer.notation.writing.prose import plain_text
from explorer.steppers import STEPPERS
from explorer.web import create_app
from explorer.web.pages import all_paths
from explorer.web.pages.glossary import TERMS
from explorer.web.pages.results import RESULTS
from explorer.web.pages.search import EXAMPLES
from explorer.web.search.index import EXTRAS, entries
from tests.markup import Document
from tests.web.search.asking import addresses, search

PLAIN = "entries=hide&hooks=hide"


BEST = {
    "/glossary#core": ["p-core", "P-CORES", "p core", "ℓ-core", "3-core", "definition of a core"],
    "/glossary#rim-hook": ["rim hook", "rim-hooks", "rimhook", "border strip", "boarder strips"],
    "/glossary#hook-length": ["hook lengths", "hook lenght"],
    "/glossary#abacus": ["abaci", "abacsu", "runners"],
    "/glossary#beta-set": ["β-numbers", "beta numbers"],
    "/glossary#regularisation": ["regularization", "regularisat"],
    "/glossary#dominance": ["partial sums"],
    "/glossary#e": ["e", "what is e?", "characteristic"],
    "/glossary#d": ["What does d mean"],
    "/glossary#mullineux-map": ["Müllineux map", "mulineux involution"],
    "/steps/good-nodes": ["Kleshchev", "kleschev", "Kleshchëv"],
    "/steps/llt": ["LLT", "Leclerc"],
    "/steps/a2": ["algorithm A2"],
    "/steps/core": ["how do I compute the core of a partition?"],
    "/paper": ["Turek"],
    "/compare": ["Seven ways to the Mullineux map"],
    "/deck": ["deck", "lectures", "slides"],
    "/matrix?algebra=symmetric": ["decomposition matrices"],
    "/results#theorem-1.5": ["Theorem 1.5", "thm1.5", "1.5"],
    "/results#equation-2.3": ["eq. (2.3)"],
    "/steps/core?p=6,4,2&e=5": ["Fig. 6"],
    "/matrix?n=9&e=3&algebra=symmetric": [
        "S_9 mod 3",
        "s9 mod3",
        "S_{9}, p = 3",
        "𝔖₉ (mod 3)",
        "Σ_9 char 3",
        r"\mathfrak{S}_{9} \pmod{3}",
        "Sym(9) in characteristic 3",
        "SymmetricGroup(9) over GF(3)",
        "F_3 S_9",
        "S(9) mod 3",
        "3-modular decomposition matrix of S9",
    ],
    "/matrix?n=9&e=4": ["S_9 mod 4", "H_9, e = 4"],
    f"/partition?p=6,4,2&e=5&{PLAIN}": [
        "6,4,2",
        "(6, 4, 2)",
        "[6,4,2]",
        "6 4 2",
        "p=6,4,2",
        "6+4+2",
    ],
    f"/partition?p=4,2,2&e=3&{PLAIN}": ["λ = (4,2²), e=3", "4,2^2 mod 3"],
    "/module?p=4,2,2&e=3&algebra=symmetric": [
        "D^(4,2,2) p=3",
        "S^{(4,2^2)} mod 3",
        "Specht module (4,2,2) mod 3",
    ],
    "/module?p=3,2,2,2&e=3&algebra=symmetric": ["S^(3,2,2,2) mod 3"],
    "/module?p=6,3,1&e=2&algebra=symmetric": ["dim D(6,3,1) p=2"],
    "/module?p=9&e=4": ["S^(9), e = 4", "S^9 mod 4"],
    "/module?p=2,2&e=2&algebra=schur&char=2": ["L(2,2) mod 2"],
    "/two?p=6,4,2&q=8,4&e=2&algebra=symmetric": [
        "[S^(6,4,2):D^(8,4)] p=2",
        "D^(8,4) in S^(6,4,2) mod 2",
    ],
    "/characters?n=6": ["character table of S_6"],
    "/characters?n=6&e=3&kind=brauer": ["Brauer characters of S_6 mod 3"],
    f"/partition?p=&e=5&{PLAIN}": ["∅"],
    "/steps/core?p=7,4,2&e=3": ["3-core of 7,4,2"],
    "/compare?p=6,4,2&e=3": ["Mullineux image of (6,4,2) for e = 3"],
    "/column?p=5,2&e=2&algebra=symmetric": ["column of (5,2) mod 2"],
    "/census?n=9": ["partitions of 9"],
}


@pytest.mark.parametrize(("text", "best"), [(t, best) for best in BEST for t in BEST[best]])
def test_the_best_result(client, text, best):
    assert addresses(client, text)[0] == best


def test_everything_in_a_registry_is_found_by_its_name(client):
    named = [(stepper.title, f"/steps/{name}") for name, stepper in STEPPERS.items()]
    named += [(each.name, each.address) for each in RESULTS.values()]
    for slug, term in TERMS.items():
        names = [term["name"], *term.get("also", ()), *term.get("defines", ())]
        named += [(name, f"/glossary#{slug}") for name in names]

    def best(name):
        return [link.removesuffix("?algebra=symmetric") for link in addresses(client, name)[:3]]

    lost = [name for name, link in named if link not in best(plain_text(name))]
    assert lost == []


def test_every_page_is_indexed_and_no_extra_is_stale():
    indexed = {entry.result.address for entry in entries()}
    assert set(all_paths()) - indexed == {"/search"}
    assert set(EXTRAS) <= indexed


@pytest.mark.parametrize("text", [text for texts in EXAMPLES.values() for text in texts])
def test_each_suggested_search_is_answered_in_full(client, text):
    found = search(client, text)
    assert found["note"] is None
    assert client.get(found["results"][0]["address"]).status_code == 200


@pytest.mark.parametrize("text", ["2,2,2 mod 3", "3,1 mod 4", "∅", "S_4", "S_5 mod 2", "400,1"])
def test_every_page_offered_for_an_object_opens(client, text):
    assert {client.get(link).status_code for link in addresses(client, text)} == {200}


@pytest.mark.parametrize(
    ("text", "said", "offered"),
    [
        ("2,5,3", "out of order", [f"/partition?p=5,3,2&e=5&{PLAIN}"]),
        ("S_99 mod 2", "up to n = 41", []),
        ("S_9, e = 3, p = " + "7" * 30, "past its limit", []),
        ("S_9 mod 1", "at least 2", []),
    ],
)
def test_an_object_that_no_page_takes_is_explained(client, text, said, offered):
    assert said in search(client, text)["note"]
    assert addresses(client, text)[:1] == offered


def test_a_partial_match_says_so(client):
    assert "Nothing has all" in search(client, "Theorem 9.9")["note"]
    assert "none has “zzzz”" in search(client, "rim hook zzzz")["note"]


@pytest.mark.parametrize("text", ["", "zzzz", "<b>$x</b>", "-"])
def test_with_no_result_the_page_says_what_can_be_typed(client, text):
    page = Document(client.get("/search", query_string={"q": text}))
    assert "What you can type" in page.text
    assert (f"Nothing was found for “{text}”" in page.text) == bool(text)
    assert page.by_id("field-q")["value"] == text


def test_a_search_that_is_too_long_is_refused(client):
    response = client.get("/search.json?q=" + "a" * 501)
    assert (response.status_code, response.json["field"]) == (400, "q")


def test_results_keep_the_prefix_and_the_conventions():
    client = create_app(public_url="https://example.org/maths").test_client()
    found = client.get("/maths/search.json?q=p-core&diagram=french").json
    assert found["results"][0]["address"] == "/maths/glossary?diagram=french#core"


def test_no_mixture_of_words_and_numbers_breaks_the_page(client):
    rng = random.Random(0)
    pieces = [*"()[]{}^_,-=$«⟦\\ 0239²٣Sλe", " mod ", "p=", "core", "H_", "3-", "(2,1)", "9" * 30]
    for _ in range(300):
        text = "".join(rng.choices(pieces, k=rng.randint(1, 6)))
        assert client.get("/search", query_string={"q": text}).status_code == 200, text


@pytest.mark.parametrize(
    "text", ["[S^(3,1,1):D^(5)] p=2", "D^(5) in S^(3,1,1) mod 2", "[W^(3,1,1):L^(5)] p=2"]
)
def test_an_entry_is_sought_in_the_row_of_the_specht_module(client, text):
    best = client.get("/search.json", query_string={"q": text}).json["results"][0]
    facts = client.get(best["address"].replace("?", ".json?", 1)).json
    assert (facts["p"], facts["q"], facts["entry"]["low"]) == ([3, 1, 1], [5], 2)
    assert best["title"].index("3,1") < best["title"].index(":")
