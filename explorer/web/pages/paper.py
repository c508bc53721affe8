"""/paper: a guided tour, in which each example opens as a live page."""

import tomllib
from collections.abc import Mapping, Sequence
from importlib.resources import files

from explorer.figures.look import DIAGRAM, NOTATION, RUNNERS
from explorer.figures.scene import Scene
from explorer.web.links import Links
from explorer.web.page import Form, Page
from explorer.web.query import Query
from explorer.web.subpages import Address

SECTIONS = tomllib.loads(files("explorer.web.pages").joinpath("tour.toml").read_text("utf-8"))[
    "section"
]


class PaperPage(Page):
    rule = "/paper"
    template = "pages/paper.html"
    illustrated = False
    sections = SECTIONS

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        return Form(
            "A tour of the paper",
            lead="Pavel Turek’s [Mullineux map: $d$-balanced partitions and $d$-runner matrices]"
            "(https://arxiv.org/abs/2504.03864), retold through its examples. Each opens as a page "
            "on which you can change the input.",
        )

    def __init__(self, query: Query, **route: str) -> None:
        self.limits = query.limits
        # The text quotes the paper's positions, so the reader's shift is left out.
        self.conventions = query.known(DIAGRAM.name, RUNNERS.name, NOTATION.name)

    def title(self) -> str:
        return "A tour of the paper"

    def links_at(self, address: str, root: str) -> Links:
        """The links of one stop, which have its own e and d."""
        query, given = Query(self.conventions, self.limits), Address.read(address, "p").arguments
        query.read_conventions()
        query.canonical |= {name: given[name] for name in "ed" if name in given}
        return Links(query, self.rule, root)

    def pictures(self, address: str, names: Sequence[str]) -> Mapping[str, Scene]:
        subpage = Address.read(address, "p").open(self.limits, **self.conventions)
        return {name: subpage.figure(name) for name in names}


PAGE = PaperPage
