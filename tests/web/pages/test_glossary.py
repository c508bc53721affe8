"""The glossary's index, and the mathematics of its basic entries."""

import re

import pytest

from explorer.core import decomposition_column
from explorer.figures.definitions import legs, partial_sums
from explorer.figures.look import Look
from explorer.figures.scene import Label, descendants
from explorer.web.pages.glossary import TERMS
from tests.core.definitions import regular_up_to
from tests.markup import text_of


def labels(scene):
    return [int(shape.text) for shape in descendants(scene.shapes) if isinstance(shape, Label)]


def test_the_index_has_every_term_in_alphabetical_order(client):
    index = client.get("/glossary").text.partition("term-index")[2].partition("</nav>")[0]
    lines = re.findall(r'<a href="#(.*?)">(.*?)</a>', index)
    assert {slug for slug, _ in lines} == set(TERMS)
    names = [text_of(name) for _, name in lines]
    some = ["Abacus", "d-balanced", "β-set", "Block", "e-core", "Leg", "Partial sums", "e-weight"]
    assert [name for name in names if name in some] == some


def test_a_single_term_comes_without_the_index(client):
    assert "term-index" not in client.get("/glossary?term=core").text


def test_the_picture_of_dominance_shows_partial_sums():
    assert labels(partial_sums(Look(), **TERMS["dominance"]["example"])) == [4, 6, 7, 3, 6, 7]


@pytest.mark.parametrize("e", [2, 3])
def test_parity_as_drawn_decides_the_powers_of_v(e):
    def parity(partition):
        scene = legs(Look(), partition, e)
        assert scene.title.endswith("odd" if sum(labels(scene)) % 2 else "even")
        return sum(labels(scene)) % 2

    seen = set()
    for label in regular_up_to(7, e):
        column = decomposition_column(label, e)
        for row, polynomial in column.items() if len(column) > 1 else ():
            powers = {power % 2 for power, coefficient in enumerate(polynomial) if coefficient}
            assert powers == {parity(row) ^ parity(label)}
            seen |= powers
    assert seen == {0, 1}


def test_three_specht_modules_build_the_projective_in_the_picture(client):
    rows = client.get(TERMS["projective-module"]["page"].replace("?", ".json?")).json["rows"]
    # Their dimensions, 3 + 2 + 3, make 8, the order of a Sylow 2-subgroup.
    assert [(row["partition"], row["low"], row["high"]) for row in rows] == [
        ([3, 1], 1, 1),
        ([2, 2], 1, 1),
        ([2, 1, 1], 1, 1),
    ]


BASIC = "partition e conjugate regular hook-length rim-hook abacus core weight block mullineux-map"


@pytest.mark.parametrize("slug", BASIC.split())
def test_a_basic_entry_opens_with_its_combinatorial_meaning(slug):
    opening = " ".join(TERMS[slug]["text"].split(". ")[: 1 if slug == "block" else 2])
    assert not re.search(r"module|algebra|symmetric group|field|[Tt]ensor", opening)
