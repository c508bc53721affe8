"""Every mention of a numbered result opens its statement."""

import ast
import re
from html.parser import HTMLParser
from pathlib import Path

import pytest

import explorer
from explorer.core.families.theorems import THEOREMS
from explorer.notation.writing.prose import mentions, plain_text, spans, with_citations
from explorer.web.pages.results import RESULTS
from tests.markup import Document, text_of
from tests.pages import ILLUSTRATED, OTHERS

PACKAGE = Path(explorer.__file__).parent

# Looser than the typesetter's own pattern, so that it finds what that one misses.
MENTION = re.compile(
    r"\b(theorem|thm|prop|lemma|cor|def|remark|example|equation|conjecture)[a-z]*\.?\s\(?\d+\.\d+",
    re.IGNORECASE,
)
WITHOUT_LINKS = ("dfn", "title", "desc")  # a statement's own name, and tags for bare text
RARER = [
    "/search?q=wall",
    "/partition?p=5&e=5&d=3&shift=1",
    "/partition?p=4,2&e=3&d=2",
    "/family?p=10&e=5&d=3",
    "/family?core=&R=1,1,1&e=3&d=2",
    "/odd-parts?core=&k=5&e=3",
    "/steps/wall?p=5,4,3&step=last",
    "/steps/xu?step=2",
]


class Mentions(HTMLParser):
    """The slugs that a page's mentions open, and its text outside those links and the headings."""

    def __init__(self, html, is_search):
        super().__init__()
        self._is_search = is_search  # whose hits lead to the statements' own page
        self.slugs, self.rest, self._until = [], "", None
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        attributes = dict(attrs)
        path, _, slug = (attributes.get("href") or "").partition("#")
        in_place = attributes.get("class") == "term"
        if tag == "a" and path.startswith("/results") and slug and (in_place or self._is_search):
            self.slugs.append(slug)
            self._until = tag
        elif not self._until and (tag in WITHOUT_LINKS or path.startswith("/search?q=")):
            self._until = tag

    def handle_endtag(self, tag):
        if tag == self._until:
            self._until = None

    def handle_data(self, data):
        self.rest += "|" if self._until else data


@pytest.mark.parametrize("address", [*ILLUSTRATED, *OTHERS, *RARER])
def test_no_page_has_an_unlinked_or_unknown_mention(client, address):
    response = client.get(address)
    assert response.status_code == 200
    found = Mentions(response.text, is_search=address.startswith("/search"))
    assert [mention[0] for mention in MENTION.finditer(" ".join(found.rest.split()))] == []
    assert set(found.slugs) <= set(RESULTS)


def test_every_mention_in_the_source_of_a_page_has_a_statement():
    """A crawl cannot reach every branch of every caption."""
    folders = ("figures", "steppers", "reports", "web")
    paths = [path for name in folders for path in (PACKAGE / name).rglob("*.py")]
    sentences = [text for path in paths for text in _strings(path)]
    named = {slug for text in sentences for _, _, slug in mentions(text)}
    assert "lemma-6.15" in named
    assert named <= set(RESULTS)


def _strings(path):
    nodes = list(ast.walk(ast.parse(path.read_text("utf-8"))))
    docstrings = {node.value for node in nodes if isinstance(node, ast.Expr)}
    constants = [
        node for node in nodes if isinstance(node, ast.Constant) and node not in docstrings
    ]
    return [node.value for node in constants if isinstance(node.value, str)]


@pytest.mark.parametrize(
    ("markup", "linked"),
    [
        ("By Theorem 1.3.", {"Theorem 1.3": "theorem-1.3"}),
        ("**Lemma 6.15**, 6.16", {"Lemma 6.15": "lemma-6.15"}),
        ("if equation (2.3) holds", {"equation (2.3)": "equation-2.3"}),
        (
            "Corollaries 1.9 and 2.11",
            {"Corollaries 1.9": "corollary-1.9", "2.11": "corollary-2.11"},
        ),
        ("Theorem 1.35, Example 2 and Figure 1.3", {}),
    ],
)
def test_just_the_mentions_become_links(markup, linked):
    pieces = list(with_citations(spans(markup), RESULTS))
    assert {s.text: s.link.removeprefix("/results#") for s in pieces if s.link} == linked
    assert "".join(span.text for span in pieces) == plain_text(markup)


@pytest.mark.parametrize("slug", RESULTS)
def test_a_mention_finds_its_own_statement(client, slug):
    result = RESULTS[slug]
    assert re.sub("[()]", "", result.name).lower().replace(" ", "-") == slug
    assert Document(client.get(f"/results?term={slug}")).text.count(f"{result.name}. ") >= 1
    assert client.get(result.page or "/results").status_code == 200


def test_without_scripts_a_link_leads_to_the_statement(client):
    page, glossary = Document(client.get("/results")), Document(client.get("/glossary"))
    for result in RESULTS.values():
        assert page.by_id(result.address.removeprefix("/results#"))
    for link in page.links:
        if link.startswith("/glossary") and "#" in link:
            assert glossary.by_id(link.partition("#")[2])
    assert set(THEOREMS) <= set(RESULTS)


def test_a_file_carries_the_statements_that_it_mentions(client):
    html = client.get("/steps/wall.html?p=9,7,5,2&e=5&d=3").text
    assert 'href="#term-lemma-4.4"' in html
    statement = html.partition('<div id="term-lemma-4.4">')[2].partition("</section>")[0]
    assert "Where the leading beads of a balanced set lie" in text_of(statement)


@pytest.mark.parametrize("suffix", ["svg", "tikz"])
def test_an_exported_figure_keeps_the_name_and_drops_the_link(client, suffix):
    exported = client.get(f"/partition.{suffix}?fig=theorems").text
    assert "Proposition 1.6" in exported
    assert "/results" not in exported
