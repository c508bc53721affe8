"""/search: the answer to a question, and a list of the pages, terms and results that bear on it."""

from collections.abc import Mapping
from contextlib import nullcontext
from dataclasses import replace

from flask import request

from explorer.core import Status, budgets
from explorer.notation.algebras import ALGEBRA_PARAMETERS
from explorer.notation.errors import InputError
from explorer.notation.options import Option
from explorer.notation.writing.prose import in_example, plain_text, sentences, term, verbatim
from explorer.web.addresses.links import Links
from explorer.web.html.rendering import Typesetter
from explorer.web.inputs.query import Query
from explorer.web.page import Form
from explorer.web.pages._text_base import TextPage
from explorer.web.search.answering import CostlyError, SearchAnswer, answer, at_most
from explorer.web.search.finding import find
from explorer.web.search.result import OTHER_READING, Hit

EXAMPLES = {
    "A partition": ("3-core of 7 4 2", "conjugate of 5 3 1", "is (6,4,2) 3-regular?"),
    "The Mullineux map": ("Mullineux image of (6,4,2), e = 5", "is (4,2) self-Mullineux mod 3?"),
    "Two partitions": ("does (4,2) dominate (3,3)?", "are (5,2) and (3,3,1) in the same 2-block?"),
    "A count": ("how many partitions of 10", "standard tableaux of shape (3,2)"),
    "A module": ("S^(3,2,2,2) mod 3", "dim D(6,3,1) p=2", "[S^(6,4,2):D^(8,4)] p=2"),
    "A character": ("character of (4,2) at (3,3)", "character table of S_5"),
    "A group or an algebra": ("S_9 mod 3", "H_8, e = 4", "Schur algebra S(6,6) mod 2"),
    "A name": ("border strip", "Kleshchev", "Theorem 1.5", "export to TikZ"),
}
_WORK = Option("work", "", {"quick": "", "full": ""})
_LONGEST = 500  # characters
_MOST_RESULTS = 30
_USUAL_MODULI = (2, 3, 4, 5, 7)
_STATUSES = {
    Status.PROVED: "proved",
    Status.COMPUTED: f"{term('computed', 'tilting-module')} by an unrefereed method",
    Status.UNKNOWN: "not all within the work limit",
}
_COSTLY = "The answer takes a little longer than the list."


class SearchPage(TextPage):
    rule = "/search"
    template = "pages/search.html"
    fixed_form = Form("Search", ("q",), carried=("e", *ALGEBRA_PARAMETERS))
    light_work = budgets.SEARCH_WORK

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
        if query.has("e"):
            query.canonical["e"] = str(query.e)
        waits = query.choice(_WORK) == "full"
        self.links = Links(query, self.rule, request.script_root)
        # An e that is only assumed must not enter the links.
        context = Query(query.arguments, query.limits)
        context.read_conventions()
        self.found = find(self.text, context)
        self.answers: list[SearchAnswer] = []
        self.is_pending = False
        try:
            with nullcontext() if waits else at_most(budgets.SEARCH_ANSWER):
                self.answers = [answer(plan, context) for plan in self.found.plans]
        except CostlyError:
            self.is_pending = True
        except InputError as error:
            self._withdraw_plans(error)
        distinct: dict[str, Hit] = {}
        for hit in self.found.results:
            distinct.setdefault(self.links.resolve(hit.address), hit)
        self.count = len(distinct)
        self.results = [
            replace(hit, address=link, about=self.look.worded(in_example(hit.about, hit.address)))
            for link, hit in list(distinct.items())[:_MOST_RESULTS]
        ]

    def _withdraw_plans(self, error: InputError) -> None:
        """The page that owns the answer refuses, and says why."""
        refused = {plan.address for plan in self.found.plans}
        results = [hit for hit in self.found.results if hit.address not in refused]
        warning = sentences(verbatim(error.message), self.found.warning)
        self.found = replace(self.found, results=results, warning=warning, plans=())

    def plain_title(self, exponents: bool) -> str:
        return f"Search: {self.text}" if self.text else "Search"

    def _plain(self, *markup: str) -> str:
        return plain_text(sentences(*markup), self.look.exponents)

    def _assumptions(self) -> dict[str, str]:
        return {
            name: f"The question gives no ${name}$, so ${name} = {value}$ is assumed."
            for name, value in self.found.assumed.items()
        }

    def _answer_facts(self) -> dict[str, object]:
        first, texts = self.answers[0], (each.found.text for each in self.answers)
        return {
            "reading": self._plain("; and ".join(each.plan.reading for each in self.answers)),
            "text": self._plain(*texts, *self._assumptions().values()),
            "value": first.found.value,
            "status": Status.weakest(each.found.status for each in self.answers),
            "address": self.links.resolve(first.plan.address),
        }

    def facts(self) -> Mapping[str, object]:
        results = [
            {
                "title": self._plain(result.title),
                "address": result.address,
                "kind": result.kind.lower(),
                "about": self._plain(result.about),
            }
            for result in self.results
        ]
        found, costly = self.found, _COSTLY if self.is_pending else ""
        note = self._plain(found.warning, *self._assumptions().values(), *found.remarks, costly)
        return {
            "q": self.text,
            "answer": self._answer_facts() if self.answers else None,
            "pending": self.links.here(".json", work="full") if self.is_pending else None,
            "unused": found.unused,
            "note": note or None,
            "count": self.count,
            "results": results,
        }

    def contents(self) -> Mapping[str, object]:
        answered = {self.links.resolve(each.plan.address) for each in self.answers}
        is_other = [bool(self.answers) and hit.kind == OTHER_READING for hit in self.results]
        return {
            "examples": EXAMPLES,
            "answers": [(each, Typesetter(each.owner.links)) for each in self.answers],
            "statuses": _STATUSES,
            "assumptions": self._assumptions(),
            "moduli": _USUAL_MODULI,
            "costly": _COSTLY,
            "others": [hit for hit, other in zip(self.results, is_other, strict=True) if other],
            "listed": [
                hit
                for hit, other in zip(self.results, is_other, strict=True)
                if not other and hit.address not in answered
            ],
        }


PAGE = SearchPage
