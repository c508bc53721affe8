"""/results: the paper's numbered statements in our own words; `term=` gives just one."""

import tomllib
from dataclasses import dataclass
from importlib.resources import files

from explorer.notation.options import Option
from explorer.notation.writing.prose import in_example, result_address
from explorer.web.inputs.query import Query
from explorer.web.page import Form, Page


@dataclass(frozen=True)
class PaperStatement:
    """A theorem, lemma, definition or example. Its title, text and note are prose markup."""

    slug: str
    name: str
    title: str
    text: str
    note: str = ""
    page: str = ""
    """The address of a page that shows it at work."""

    @property
    def address(self) -> str:
        return result_address(self.slug)


_WRITTEN = tomllib.loads(files("explorer.web.pages").joinpath("results.toml").read_text("utf-8"))
RESULTS = {
    slug: PaperStatement(slug, **entry | {"text": in_example(entry["text"], entry.get("page", ""))})
    for slug, entry in _WRITTEN.items()
}
_TERM = Option("term", "", dict.fromkeys(("all", *RESULTS), ""))
_TITLE = "The paper’s statements"


class ResultsPage(Page):
    rule = "/results"
    template = "pages/results.html"
    illustrated = False

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        return Form(
            _TITLE,
            lead="The results, definitions and examples that the explorer cites, in our own words "
            "and with the numbers that they have in [Turek’s paper]"
            "(https://arxiv.org/abs/2504.03864). Throughout, $d$ and $e$ are integers, both at "
            "least 2.",
        )

    def __init__(self, query: Query, **route: str) -> None:
        chosen = query.choice(_TERM)
        self.entries = list(RESULTS.values()) if chosen == "all" else [RESULTS[chosen]]

    def title(self) -> str:
        return _TITLE


PAGE = ResultsPage
