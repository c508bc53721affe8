"""/search: pages, algorithms, terms and results by name, and the pages of a partition or group."""

from collections.abc import Mapping
from dataclasses import replace

from flask import request

from explorer.notation.errors import InputError
from explorer.notation.writing.prose import in_example, plain_text
from explorer.web.addresses.links import Links
from explorer.web.inputs.query import Query
from explorer.web.page import Form
from explorer.web.pages._text_base import TextPage
from explorer.web.search.finding import find

EXAMPLES = {
    "A term": ("p-core", "border strip", "hook length"),
    "An algorithm or an author": ("LLT", "Kleshchev"),
    "A result of the paper": ("Theorem 1.5", "Lemma 4.4"),
    "A partition": ("6,4,2", "(5,3^2,1) mod 3", "3-core of 7,4,2"),
    "A module or one entry": ("S^(3,2,2,2) mod 3", "dim D(6,3,1) p=2", "[S^(6,4,2):D^(8,4)] p=2"),
    "A group or an algebra": ("S_9 mod 3", "H_8, e = 4", "Schur algebra S(6,6) mod 2"),
    "Something to do": ("make a lecture", "export to TikZ"),
}
_LONGEST = 500  # characters
_MOST_RESULTS = 30


class SearchPage(TextPage):
    rule = "/search"
    template = "pages/search.html"
    fixed_form = Form("Search", ("q",))

    def __init__(self, query: Query, **route: str) -> None:
        self.text, self.look = query.raw("q").strip(), query.look
        if len(self.text) > _LONGEST:
            message = (
                f"A search can have at most {_LONGEST} characters. A longer partition can go in "
                "the λ field of any page."
            )
            raise InputError(message, "q")
        if self.text:
            query.canonical["q"] = self.text
        found, self.note = find(self.text, query.limits)
        self.count = len(found)
        links = Links(query, self.rule, request.script_root)
        self.results = [
            replace(
                each,
                address=links.resolve(each.address),
                about=self.look.worded(in_example(each.about, each.address)),
            )
            for each in found[:_MOST_RESULTS]
        ]

    def plain_title(self, exponents: bool) -> str:
        return f"Search: {self.text}" if self.text else "Search"

    def facts(self) -> Mapping[str, object]:
        results = [
            {
                "title": plain_text(result.title, self.look.exponents),
                "address": result.address,
                "kind": result.kind.lower(),
                "about": plain_text(result.about, self.look.exponents),
            }
            for result in self.results
        ]
        return {"q": self.text, "count": self.count, "results": results, "note": self.note or None}

    def contents(self) -> Mapping[str, object]:
        return {"examples": EXAMPLES}


PAGE = SearchPage
