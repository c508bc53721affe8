"""/two: two partitions side by side, and the decomposition number that they name."""

from collections.abc import Mapping, Sequence
from functools import cached_property

from explorer.core import Partition, e_core
from explorer.figures import two_partitions
from explorer.figures.legend import Key, unused_keys
from explorer.figures.scene import Scene
from explorer.notation.algebras import ALGEBRA_PARAMETERS, algebra_facts, read_algebra
from explorer.notation.writing import for_address
from explorer.notation.writing.prose import sentences, shown
from explorer.reports.algebras import OtherReading, algebra_choices, matrix_reporter, other_reading
from explorer.reports.two_partitions import TwoPartitionsReport
from explorer.web.inputs.query import Query
from explorer.web.page import Form, Page


def _top_of_block(partition: Partition, e: int) -> Partition:
    """The block's most dominant partition, which labels a simple module of every algebra."""
    core = e_core(partition, e)
    return Partition([core.part(1) + partition.size - core.size, *core[1:]])


class TwoPage(Page):
    rule = "/two"
    template = "pages/two.html"

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        return Form("Two partitions", ("p", "q", "e"), carried=ALGEBRA_PARAMETERS)

    def __init__(self, query: Query, **route: str) -> None:
        self.row, self.look = query.partition(), query.look
        if query.has("q"):
            self.column = query.partition(field="q")
        else:
            self.column = _top_of_block(self.row, query.e)
            query.canonical["q"] = for_address(self.column)
        self.algebra = read_algebra(query)
        work = query.limits.tilting_work
        self.found = TwoPartitionsReport(self.algebra, self.row, self.column, work)

    def title(self) -> str:
        both = f"{shown(self.row)} and {shown(self.column)}"
        if not self.found.comparison.same_size:
            return f"{both}, for the {self.algebra.full_noun} with $e = {self.algebra.e}$"
        return f"{both}, for {self.algebra.description(self.row.size)}"

    def facts(self) -> Mapping[str, object]:
        return {
            "p": self.row,
            "q": self.column,
            "e": self.algebra.e,
            **algebra_facts(self.algebra),
            **self.found.facts(),
        }

    def answer(self) -> str:
        return self.found.answer()

    def caption(self) -> str:
        return sentences(self.found.blocks(), self.found.dominance())

    def brief(self) -> str:
        return sentences(self.found.blocks(), self.found.dominance(brief=True))

    def contents(self) -> Mapping[str, object]:
        core = self.found.comparison.cores[0]
        return {
            "algebras": algebra_choices(self.algebra),
            "other_reading": self._other_reading(),
            "why": self.found.why(),
            "has_column": self.algebra.has_simple_module(self.column),
            "is_unfinished": self.found.is_unfinished,
            "command": matrix_reporter(self.algebra).command(self.row.size, core),
        }

    def _other_reading(self) -> OtherReading | None:
        if not self.found.comparison.same_size:
            return None
        return other_reading(self.algebra, "$[W^{{{p}}} : L^{{{q}}}]$", p=self.row, q=self.column)

    def snippets(self) -> Mapping[str, str]:
        return self.found.snippets()

    @cached_property
    def _figures(self) -> Mapping[str, Scene]:
        two = self.found.comparison
        return {
            "young": two_partitions.diagrams(two, self.look),
            "dominance": two_partitions.dominance(two),
            "abacus": two_partitions.abaci(two, self.look),
            "core": two_partitions.cores(two, self.look),
        }

    def figures(self) -> Mapping[str, Scene]:
        return self._figures

    def legend(self) -> Sequence[Key]:
        unused = unused_keys(two_partitions.LEGEND, self._figures.values())
        return [key for key in two_partitions.LEGEND if key not in unused]


PAGE = TwoPage
