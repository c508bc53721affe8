"""All that can be found by name, gathered from the lists that the explorer already keeps."""

import re
import tomllib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from importlib.resources import files
from operator import contains

from explorer.core import Partition
from explorer.figures.look import Look
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import spans, without_links
from explorer.steppers import GROUPS, STEPPERS
from explorer.web.html.navigation import SECTIONS
from explorer.web.inputs.limits import Limits
from explorer.web.inputs.query import Query
from explorer.web.pages import all_paths
from explorer.web.pages.glossary import TERMS
from explorer.web.pages.paper import SECTIONS as TOUR
from explorer.web.pages.random_example import RandomPage
from explorer.web.pages.results import RESULTS
from explorer.web.search.question import Question
from explorer.web.search.result import Hit
from explorer.web.search.words import words

EXTRAS = tomllib.loads(files("explorer.web.search").joinpath("extras.toml").read_text("utf-8"))
_IN_TITLE, _IN_NAME, _IN_KEYWORD, _IN_TEXT = 10, 8, 5, 2


@dataclass(frozen=True)
class IndexEntry:
    result: Hit
    names: frozenset[tuple[str, ...]]
    """The words of its title, and of each other name."""
    weights: dict[str, int]
    """Each of its words, with how much a match there counts."""
    inputs: Sequence[str]
    """The parameters that its page takes."""
    synonyms: Sequence[str] = ()

    def found_as(self, typed: Sequence[Mapping[str, float]]) -> "IndexEntry":
        """Itself, saying so if the typed words, each with its readings, are a synonym."""

        def is_typed(name: str) -> bool:
            parts = _words_of(name)
            return len(parts) == len(typed) and all(map(contains, typed, parts))

        synonym = next(filter(is_typed, self.synonyms), None)
        if synonym is None or is_typed(self.result.title):
            return self
        about = f"Also called “{synonym}”. {self.result.about}"
        return replace(self, result=replace(self.result, about=about))

    def opened_on(self, question: Question, partition: Partition | None = None) -> Hit:
        """Its result, with those of the question's values that its page takes."""
        values = {"p": partition, "e": question.given_e, "d": question.given_d}
        taken = {name: value for name, value in values.items() if name in self.inputs}
        return replace(self.result, address=address(self.result.address, **taken))


def _words_of(markup: str) -> tuple[str, ...]:
    # Scripts are kept apart, or the words would have "me" for m_e.
    pieces = spans(Look().worded(markup))
    return words("".join(f" {span.text} " if span.script else span.text for span in pieces))


def _entry(
    result: Hit,
    names: Sequence[str] = (),
    keywords: Sequence[str] = (),
    text: Sequence[str] = (),
    inputs: Sequence[str] = (),
) -> IndexEntry:
    extra = EXTRAS.get(result.address, {})
    about = f"{extra.get('about', '')} {result.about}".strip()
    result = replace(result, title=extra.get("title", result.title), about=about)
    names = [*names, *extra.get("names", ())]
    places = {
        _IN_TEXT: [result.about, *text],
        _IN_KEYWORD: [result.kind, *keywords, *extra.get("keywords", ())],
        _IN_NAME: names,
        _IN_TITLE: [result.title],
    }
    weights: dict[str, int] = {}
    for weight, texts in places.items():  # a later, weightier place overrides an earlier one
        weights |= {word: weight for each in texts for word in _words_of(each)}
    return IndexEntry(result, frozenset(map(_words_of, [result.title, *names])), weights, inputs)


def _terms() -> Iterator[IndexEntry]:
    for slug, term in TERMS.items():
        result = Hit("Term", term["name"], f"/glossary#{slug}", term["text"])
        also = term.get("also", ())
        entry = _entry(result, [slug, *also, *term.get("defines", ())])
        yield replace(entry, synonyms=also)


def _pages() -> Iterator[IndexEntry]:
    """The algorithms too."""
    labels = {path: label for pages in SECTIONS.values() for path, label in pages.items()}
    groups = {stepper.name: group for group, steppers in GROUPS.items() for stepper in steppers}
    paths = {**all_paths()}
    paths[RandomPage.rule] = RandomPage, {}  # it only redirects, so that list leaves it out
    for path, (page, route) in paths.items():
        form = page.form(Query({}, Limits()), **route)
        inputs = [*form.fields, *form.carried]
        if stepper := STEPPERS.get(route.get("name", "")):
            source = f"Source: {without_links(stepper.source)}."
            result = Hit("Algorithm", stepper.title, path, source)
            keywords = [stepper.source, groups[stepper.name], "steps"]
            yield _entry(result, [stepper.name], keywords, stepper.lines, inputs)
        elif path != "/search":
            names = [path, labels.get(path, "")]
            yield _entry(Hit("Page", form.heading, path), names, (), [form.lead], inputs)


def _statements() -> Iterator[IndexEntry]:
    for each in RESULTS.values():
        title, statement = f"{each.name}: {each.title}", " ".join(each.text.split())
        names = [each.name, each.name.rpartition(" ")[2], each.title]
        yield _entry(Hit("Statement", title, each.address, statement), names, (), [each.note])


def _tour() -> Iterator[IndexEntry]:
    """The paper's figures, each as the page that redraws it."""
    for section in TOUR:
        for stop in section["stop"]:
            figures = re.findall(r"[0-9]+", stop.get("label", "").partition("Figure")[2])
            if names := [f"Figure {number}" for number in figures]:
                title = f"{' and '.join(names)}: {stop['title']}"
                result = Hit("Figure", title, stop["page"], stop["text"])
                yield _entry(result, names, [stop["label"]])


@cache
def entries() -> tuple[IndexEntry, ...]:
    """Of two that match equally well, the earlier is listed first."""
    return (*_terms(), *_pages(), *_statements(), *_tour())


@cache
def vocabulary() -> frozenset[str]:
    return frozenset(word for entry in entries() for word in entry.weights)
