"""/glossary: each term with its definition and a live picture; `term=` gives just one."""

import re
import tomllib
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from importlib.resources import files
from typing import NamedTuple

from explorer.core import WorkLimitError, budgets, work_limit
from explorer.figures.definitions import DRAWINGS
from explorer.figures.scene import Scene
from explorer.notation.errors import InputError
from explorer.notation.options import Option
from explorer.web.addresses.links import Links
from explorer.web.addresses.subpages import Address
from explorer.web.inputs.query import CONVENTIONS, DEFAULTS, Query
from explorer.web.page import Form
from explorer.web.pages._text_base import TextPage

TERMS = tomllib.loads(files("explorer.web.pages").joinpath("glossary.toml").read_text("utf-8"))
_TERM = Option("term", "", dict.fromkeys(("all", *TERMS), ""))


@dataclass(frozen=True)
class GlossaryEntry:
    slug: str
    name: str
    also: Sequence[str]
    text: str
    picture: Scene
    link: str
    is_stock: bool
    """Whether the picture shows the running example, because the reader's does not suit."""


class IndexLine(NamedTuple):
    letter: str
    name: str
    slug: str


def _filed_under(name: str) -> str:
    """A reader looks for the e-core under C, whether they call it e-core or p-core."""
    return re.sub(r"^\$[a-z]\$-|\$", "", name).replace("β", "beta").upper()


def _index() -> list[IndexLine]:
    lines = [
        IndexLine(_filed_under(name)[0], name, slug)
        for slug, term in TERMS.items()
        for name in (term["name"], *term.get("defines", ()))
    ]
    return sorted(lines, key=lambda line: _filed_under(line.name))


class GlossaryPage(TextPage):
    rule = "/glossary"
    template = "pages/glossary.html"
    fixed_form = Form("Glossary", ("p", "e", "d"))

    def __init__(self, query: Query, **route: str) -> None:
        self.query = query
        query.partition("run_size")
        query.canonical |= {"e": str(query.e), "d": str(query.d)}
        self._links = Links(query, self.rule, "")
        chosen = query.choice(_TERM)
        self.entries = [self._entry(slug) for slug in (TERMS if chosen == "all" else [chosen])]

    def contents(self) -> Mapping[str, object]:
        return {"index": _index() if len(self.entries) > 1 else []}

    def _entry(self, slug: str) -> GlossaryEntry:
        # The reader's partition may be irregular, too small for the step shown, or costly.
        with suppress(InputError, KeyError, WorkLimitError), work_limit(budgets.GLOSSARY_PICTURE):
            return self._illustrated(slug, is_stock=False)
        return self._illustrated(slug, is_stock=True)

    def _illustrated(self, slug: str, is_stock: bool) -> GlossaryEntry:
        term, known = TERMS[slug], self.query.canonical
        inputs = {name: (DEFAULTS if is_stock else known)[name] for name in ("p", "e", "d")}
        inputs |= self.query.known(*CONVENTIONS)
        address = Address.read(term["page"], "term")
        subpage = address.open(self.query.limits, **inputs)
        if "drawing" in term:
            picture = DRAWINGS[term["drawing"]](self.query.look, **term["example"])
        else:
            picture = subpage.figure(term["figure"])
        text = self.query.look.worded(f"{term['text']} {term.get('caption', '')}".strip())
        algebra = self._links.algebra_for(address.path, {**inputs, **address.arguments})
        also, link = term.get("also", ()), subpage.links.here(**algebra)
        return GlossaryEntry(slug, term["name"], also, text, picture, link, is_stock)


PAGE = GlossaryPage
