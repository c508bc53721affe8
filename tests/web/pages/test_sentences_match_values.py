"""Sentences on pages, the glossary and the tour that must agree with what stands beside them."""

import re
from collections import Counter

import pytest

from explorer.core import decomposition_column, is_core
from explorer.core.families.odd_parts import odd_parts
from explorer.notation.writing.prose import plain_text
from explorer.steppers.mullineux.brundan_kujawa import BrundanKujawa
from explorer.web.pages.paper import SECTIONS
from tests.core.definitions import regular_up_to, up_to
from tests.figures.readback import DrawnAbacus
from tests.markup import Document, text_of
from tests.steppers.transcript import run_of

STOPS = {stop.get("label", stop["id"]): stop for section in SECTIONS for stop in section["stop"]}


def text(client, address):
    return Document(client.get(address)).text


@pytest.mark.parametrize("page", ["/glossary", "/paper"])
def test_the_glossary_and_the_tour_follow_the_runners(client, page):
    upright = r"slid up|bead up|all up|move up|moves up|above it|below it|down the abacus"
    assert len(re.findall(upright, text(client, page))) >= 3
    assert re.findall(f"«|{upright}", text(client, f"{page}?runners=horizontal")) == []


@pytest.mark.parametrize(
    ("diagram", "node", "ladder"),
    [
        ("english", "lowest", "higher"),
        ("french", "highest", "lower"),
        ("russian", "leftmost", "back"),
    ],
)
def test_the_glossary_follows_the_diagram(client, diagram, node, ladder):
    words = text(client, f"/glossary?diagram={diagram}")
    assert f"the {node} uncancelled − is the good node" in words
    assert f"rows {ladder} and columns" in words


@pytest.mark.parametrize("turn", ["shift=2", "bead_count=7", "shift=-3"])
def test_a_partitions_quotient_matrix_and_row_labels_turn_with_its_abacus(client, turn):
    page = client.get(f"/partition?p=6,4,2&e=5&d=3&{turn}").text
    # The beads 5, 2 and −1 of the canonical β-set are now on runners 2, 4 and 1.
    assert "(∅, ∅, (1), ∅, (1))" in text_of(page)
    cells = re.findall(r"<td[^>]*>(\d)</td>", page.partition('id="runner-matrix"')[2])
    assert "".join(cells[:10]) == "0000101000"
    assert re.findall(r">(\(\d, \d\))</text>", page) == ["(1, 4)", "(2, 1)"]
    assert {"1,4", "2,1"} <= set(re.findall(r'data-entry="(.*?)"', page))
    facts = client.get(f"/partition.json?{turn}").json
    assert facts == client.get("/partition.json").json


def test_a_familys_row_labels_stay_those_of_its_matrix(client):
    labels = re.findall(r">(\(\d, \d\))</text>", client.get("/family?shift=2").text)
    assert set(labels) == {"(1, 2)", "(2, 4)"}


@pytest.mark.parametrize(
    ("sentence", "with_subject", "without"),
    [
        ("A row labelled", "/partition", "/partition?entries=hide"),
        ("A row labelled", "/partition?p=40,2", "/partition?p=400,2"),
        ("A row labelled", "/partition?p=7,3", "/partition?p=6,3"),
        ("★ marks", "/block", "/block?core=&w=1&e=3&d=4"),
        *(
            ("does not change its runner matrix", f"{run}&step=3", f"{run}&step={step}")
            for run in ["/steps/abacus-mullineux?combined=show"]
            for step in (4, 5)
        ),
    ],
)
def test_a_sentence_goes_with_its_subject(client, sentence, with_subject, without):
    assert sentence in text(client, with_subject)
    assert sentence not in text(client, without)


@pytest.mark.parametrize("e", [2, 3, 5])
def test_three_algorithms_are_one_recursion(e):
    for partition in regular_up_to(9, e):
        names = ("abacus-mullineux", "xu", "brundan-kujawa")
        chains = [run_of(name, f"p={list(partition)}&e={e}")[0].recursion() for name in names]
        assert chains[0] == chains[1] == chains[2]
        assert (chains[0][0], chains[0][-1]) == (partition, ())


def test_compare_says_so_from_the_traces(client, monkeypatch):
    assert "all three pass through (6,4,2) → (4,3) → (3,1) → (1) → ∅" in text(client, "/compare")
    monkeypatch.setattr(BrundanKujawa, "recursion", lambda run: [run.partition])
    assert "their rounds differ" in text(client, "/compare")


@pytest.mark.parametrize(
    ("label", "picture"),
    [
        ("Figure 25", ["ooooo", "--oo-", "oo-o-", "o-oo-", "-----"]),
        ("Figure 28", ["ooooo", "-----", "o--o-", "----o", "o-oo-"]),
    ],
)
def test_the_tour_has_the_papers_own_runners(label, picture):
    name, _, inputs = STOPS[label]["page"].removeprefix("/steps/").partition("?")
    abacus = DrawnAbacus(run_of(name, inputs)[0].frame(0).figures["abacus"])
    drawn = "".join("o" if position in abacus.beads else "-" for position in abacus.positions)
    assert re.fullmatch(f"(ooooo)*{''.join(picture)}(.....)*", drawn)


@pytest.mark.parametrize("label", [k for k, stop in STOPS.items() if "/steps/" in stop["page"]])
def test_a_run_in_the_tour_shows_every_partition_that_is_quoted(client, label):
    stop = STOPS[label]
    run = client.get(stop["page"].replace("?", ".json?")).json
    said = " ".join(step["caption"] for step in run["steps"])
    assert [p for p in re.findall("⟦.*?⟧", stop["text"]) if plain_text(p) not in said] == []


def test_the_tour_states_the_hypothesis_that_giannelli_and_wildon_need():
    assert "$w_{k-e}(γ) ≠ w_k(γ) - 1$" in STOPS["Example 1.11, second part"]["text"]
    outcomes = Counter()
    for core in (partition for partition in up_to(6) if is_core(partition, 3)):
        for k in range(6):
            found = odd_parts(core, k, 3)
            tops = [f.maximal for f in found.families if f.maximal.is_regular(3)]
            rows = sorted(row for top in tops for row in decomposition_column(top, 3))
            is_sum = rows == sorted(member for family in found.families for member in family)
            outcomes[k < 3 or odd_parts(core, k - 3, 3).weight != found.weight - 1, is_sum] += 1
    assert set(outcomes) == {(True, True), (False, False)}


@pytest.mark.parametrize("e", range(2, 10))
def test_the_crystal_credits_kleshchev_only_for_a_prime(client, e):
    said, is_prime = text(client, f"/crystal?p=&n=3&e={e}"), e in (2, 3, 5, 7)
    assert ("Kleshchev (1996) showed" in said) == is_prime
    assert (f"symmetric group in characteristic {e}" in said) == is_prime
    assert ("Brundan (1998) showed" in said) == (not is_prime)


@pytest.mark.parametrize("page", ["/steps/good-nodes", "/compare", "/glossary"])
def test_wherever_kleshchev_is_credited_so_is_brundan(client, page):
    sentences = r"[^.]*Kleshchev(?!’s good nodes)[^.]*\.[^.]*\."
    credits = re.findall(sentences, text(client, f"{page}?e=4"))
    assert credits
    assert all(word in credit for credit in credits for word in ("prime", "Brundan"))


def test_each_position_of_a_touchable_abacus_is_a_named_button(client):
    groups = Document(client.get("/partition")).all("g")
    positions = [group for group in groups if group.get("data-touch") in ("bead", "gap")]
    assert {group.get("role") for group in positions} == {"button"}
    assert "Bead at 5" in [group["aria-label"] for group in positions]
