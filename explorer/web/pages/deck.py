"""/deck: edits a deck, or with `at=` plays one of its examples."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from explorer.core import WorkLimitError, budgets, work_limit
from explorer.core.budgets import STEPPING_WORK
from explorer.figures.legend import Key
from explorer.figures.scene import Emphasis, Scene
from explorer.notation.errors import Fix, InputError
from explorer.notation.writing.addresses import Value
from explorer.notation.writing.prose import plain_text
from explorer.web.addresses.links import Links
from explorer.web.addresses.subpages import Address, Subpage
from explorer.web.decks.deck import LONGEST_TITLE, Deck
from explorer.web.decks.lectures import lectures
from explorer.web.inputs.query import CONVENTIONS, Query
from explorer.web.page import Algorithm, Form, Position
from explorer.web.pages import all_paths
from explorer.web.pages._text_base import TextPage


def _subject(address: Address, query: Query) -> str:
    """What an example shows. If it is costly or refused, its page's heading has to do."""
    with suppress(InputError, WorkLimitError), work_limit(budgets.DECK_TITLE):
        return address.open(query.limits).page.plain_subject(query.look.exponents)
    kind, route = all_paths()[address.path]
    return plain_text(kind.form(Query(address.arguments, query.limits), **route).heading)


class DeckPage(TextPage):
    rule = "/deck"
    template = "pages/deck.html"
    fixed_form = Form("Lecture")
    longest_title = LONGEST_TITLE
    light_work = STEPPING_WORK

    def __init__(self, query: Query, **route: str) -> None:
        self.query, self.deck = query, Deck.read(query)
        count = len(self.deck.examples)
        # Without JavaScript the editor's buttons come as these parameters.
        for name, offset in (("up", -1), ("down", 1), ("remove", None)):
            if count and (place := query.integer(name, 1, count)):
                self.deck = self.deck.moved(place, offset and max(1, place + offset))
                del query.canonical[name]
                break
        query.canonical.update(self.deck.parameters())
        self.count = len(self.deck.examples)
        self.at = query.integer("at", 1, self.count) if self.count else None
        if self.at is None and self.count and query.view in ("present", "embed"):
            self.at, query.canonical["at"] = 1, "1"
        if self.at is not None:
            self.shown = self._open(query, self.at)
            own = self.deck.examples[self.at - 1].title
            self.label = own or self.shown.page.plain_subject(query.look.exponents)
            self.shown.links.query.view = self.screen_view(query.view)
            self.algebra_in_words = self.shown.page.algebra_in_words
            self.progress = f"{self.at} of {self.count}"
            query.canonical["step"] = self.shown.links.query.canonical.get("step", "0")

    def _open(self, query: Query, at: int) -> Subpage:
        try:
            address = self.deck.examples[at - 1].address
            look = query.known(*CONVENTIONS)
            if {"shift", "bead_count"} & address.arguments.keys():
                look |= {"shift": "", "bead_count": ""}
            if query.focus:
                address = address.without("focus")
            return address.open(query.limits, step=query.raw("step"), focus=query.focus, **look)
        except InputError as error:
            fixes = [
                Fix("Edit the lecture", {"at": None, "step": None, "view": None, "focus": None})
            ]
            if at < self.count:
                fixes.insert(0, Fix("Skip it", {"at": str(at + 1), "step": None, "focus": None}))
            raise InputError(f"Example {at} cannot be shown. {error}", "at", *fixes) from error

    def plain_title(self, exponents: bool) -> str:
        return self.deck.title or "Lecture"

    def contents(self) -> Mapping[str, object]:
        return {
            "subjects": [_subject(example.address, self.query) for example in self.deck.examples],
            "lectures": [] if self.count else list(lectures(self.query)),
        }

    @property
    def portable(self) -> bool:
        return self.count > 0

    def screen_view(self, view: str) -> str:
        return "page" if self.at is None else "embed" if view == "embed" else "present"

    def content_links(self, links: Links) -> Links:
        return links if self.at is None else self.shown.links

    def position(self) -> Position | None:
        if self.at is None:
            return None
        within = self.shown.page.position() or Position(0, 0)
        afresh: dict[str, Value] = {"focus": None}
        if "answer" not in self.query.hidden:
            afresh["answer"] = None  # to show one answer early is not to show them all
        return replace(
            within,
            before={**afresh, "at": self.at - 1, "step": "last"} if self.at > 1 else None,
            after={**afresh, "at": self.at + 1, "step": 0} if self.at < self.count else None,
        )

    def figures(self) -> Mapping[str, Scene]:
        return {} if self.at is None else self.shown.page.figures()

    def more_figures(self) -> Mapping[str, Scene]:
        return {} if self.at is None else self.shown.page.more_figures()

    def emphasis(self) -> Emphasis:
        return self.shown.page.emphasis()

    def algorithm(self) -> Algorithm | None:
        return self.shown.page.algorithm()

    def legend(self) -> Sequence[Key]:
        return self.shown.page.legend()

    def caption(self) -> str:
        return self.shown.page.caption()

    def brief(self) -> str:
        return self.shown.page.brief()

    def answer(self) -> str:
        return self.shown.page.answer()

    def brief_answer(self) -> str:
        return self.shown.page.brief_answer()

    def withholds_answer(self, query: Query) -> bool:
        return self.shown.page.withholds_answer(self.shown.links.query)


PAGE = DeckPage
