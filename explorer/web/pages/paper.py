"""/paper: a guided tour, in which each example opens as a live page."""

import tomllib
from collections.abc import Mapping
from importlib.resources import files
from typing import Any, NamedTuple

from explorer.figures.look import DIAGRAM, NOTATION, RUNNERS
from explorer.figures.scene import Scene
from explorer.web.links import Links
from explorer.web.page import Form, Page
from explorer.web.query import Query
from explorer.web.rendering import Typesetter
from explorer.web.subpages import Address

SECTIONS = tomllib.loads(files("explorer.web.pages").joinpath("tour.toml").read_text("utf-8"))[
    "section"
]


class Stop(NamedTuple):
    label: str
    link: str
    text: str
    scenes: Mapping[str, Scene]
    typesetter: Typesetter


class PaperPage(Page):
    rule = "/paper"
    template = "pages/paper.html"
    illustrated = False

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        return Form(
            "A tour of the paper",
            lead="Pavel Turek’s [Mullineux map: $d$-balanced partitions and $d$-runner matrices]"
            "(https://arxiv.org/abs/2504.03864), retold through its examples. Each opens as a page "
            "on which you can change the input.",
        )

    def __init__(self, query: Query, **route: str) -> None:
        self.limits, self.look = query.limits, query.look
        # The text quotes the paper's positions, so the reader's shift is left out.
        self.conventions = query.known(DIAGRAM.name, RUNNERS.name, NOTATION.name)

    def title(self) -> str:
        return "A tour of the paper"

    def contents(self) -> Mapping[str, object]:
        sections = [
            (
                section["heading"],
                self.look.worded(section["intro"]),
                list(map(self._stop, section["stop"])),
            )
            for section in SECTIONS
        ]
        return {"sections": sections}

    def _stop(self, stop: Mapping[str, Any]) -> Stop:
        address = Address.read(stop["page"], "p")
        subpage = address.open(self.limits, **self.conventions)
        scenes = {name: subpage.figure(name) for name in stop["figures"]}
        # The stop's links have its own e and d.
        query = Query(self.conventions, self.limits)
        query.read_conventions()
        query.canonical |= {
            name: text for name, text in address.arguments.items() if name in ("e", "d")
        }
        links = Links(query, self.rule, subpage.links.root)
        text = self.look.worded(stop["text"])
        return Stop(stop["label"], links.resolve(stop["page"]), text, scenes, Typesetter(links))


PAGE = PaperPage
