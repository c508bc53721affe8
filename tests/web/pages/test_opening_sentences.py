"""What a newcomer reads first: the home page, a partition's answer, and a lecture's examples."""

import random
import re
from html import unescape
from pathlib import Path
from urllib.parse import urlencode

import pytest

from explorer.core import partitions
from tests.markup import Document, text_of
from tests.pages import DECK, OTHERS


def diagram_labels(response):
    figure = response.text.partition('id="figure-young"')[2].partition("</figure>")[0]
    return [text for text in re.findall(r">([^<>]*)</text>", figure) if text not in "+−"]


def test_the_home_diagram_is_plain_until_marks_are_asked_for(client):
    assert diagram_labels(client.get("/")) == []
    assert diagram_labels(client.get("/?hooks=hide&entries=hide")) == []
    marked = diagram_labels(client.get("/?hooks=show&entries=show"))
    assert marked == diagram_labels(client.get("/partition")) == ["0", "0", "(1, 2)", "(2, 4)"]


@pytest.mark.parametrize("name", ["young", "abacus", "mullineux", "transpose", "conjugate"])
def test_every_figure_of_the_home_page_keeps_its_address(client, name):
    assert client.get(f"/index.svg?fig={name}").status_code == 200
    assert client.get(f"/?focus={name}").status_code == 200


@pytest.mark.parametrize("shift", [0, 3, -2])
@pytest.mark.parametrize("parts", [(), (1,), (6, 4, 2), (3, 3, 1, 1)])
def test_the_home_page_says_where_the_beads_are(client, parts, shift):
    page = client.get(f"/?p={','.join(map(str, parts))}&shift={shift}").text
    said = text_of(page, 'id="beads"').replace("−", "-")
    beads = [part - row + shift for row, part in enumerate(parts, 1)]
    numbers = re.findall(r"-?\d+", said.rpartition("here")[2])
    assert list(map(int, numbers)) == [*beads, shift - len(parts)]


def test_a_partitions_page_opens_with_its_answer(client):
    def summary(inputs):
        return text_of(client.get(f"/partition?{inputs}&notation=plain").text, 'id="summary"')

    assert summary("p=6,4,2&e=5") == (
        "λ is a partition of 12. Removing 2 rim hooks of size 5 leaves its 5-core (1,1), so its "
        "weight is 2. It is 5-regular, and the Mullineux map sends it to (4,3,3,1,1), whose "
        "conjugate is (5,3,3,1)."
    )
    for p in random.Random(1).sample(list(partitions(8)), 12):
        said = summary(f"p={','.join(map(str, p))}&e=3")
        hooks = [
            part - j + sum(below >= j for below in p[i:]) + 1
            for i, part in enumerate(p, 1)
            for j in range(1, part + 1)
        ]
        weight = sum(hook % 3 == 0 for hook in hooks)
        assert (f"Removing {weight} rim hook" if weight else "its own 3-core") in said
        assert ("no Mullineux image" in said) == any(p.count(part) >= 3 for part in p)


def test_a_lecture_lists_its_examples_by_title(client):
    examples = {"a1": "/partition?p=3,1&e=2", "a2": "/steps/xu?p=1,1&e=2", "a3": "/matrix?n=5&e=3"}
    response = client.get("/deck?" + urlencode({**examples, "t3": "Mine"}))
    page = Document(response)
    titles = [page.by_id(f"title-{n}")["placeholder"] for n in (1, 2, 3)]
    assert titles[0] == "The partition (3,1), e = 2, d = 3"
    assert "Xu" in titles[1]  # refused, since it is not 2-regular, but still named
    assert page.by_id("title-3")["value"] == "Mine"
    assert titles[2] in page.text
    assert not any(address in page.text for address in examples.values())


@pytest.mark.parametrize("address", ["/", "/deck", "/deck?v=2", "/deck?a1=/keys", DECK, *OTHERS])
def test_no_page_calls_a_lecture_a_deck(client, address):
    html = client.get(address).text
    labels = re.findall(r'(?:placeholder|aria-label|title)="(.*?)"', html)
    assert not re.search(r"(?<![/\w])decks?\b", unescape(" ".join([text_of(html), *labels])), re.I)


def test_no_manual_calls_a_lecture_a_deck():
    root = Path(__file__).parents[3]
    for manual in [root / "README.md", *(root / "docs").glob("*.md")]:
        words = re.sub("`[^`]*`", "", manual.read_text("utf-8"))
        assert not re.search(r"\bdecks?\b", words, re.I), manual.name
