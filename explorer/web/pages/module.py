"""/module: a Specht or Weyl module's composition factors, and the simple module of its label."""

from collections.abc import Mapping

from explorer.core import Partition, Status
from explorer.figures.legend import CHANGE, Key, unused_keys
from explorer.figures.modules import branching_keys
from explorer.figures.scene import Scene
from explorer.notation.algebras import ALGEBRA_PARAMETERS, read_algebra
from explorer.notation.writing.snippets import module_snippets
from explorer.notation.writing.tables import Table
from explorer.reports.algebras import algebra_choices, other_reading
from explorer.reports.modules.findings import ModuleFindings
from explorer.reports.modules.simple import SimpleReport
from explorer.reports.modules.standard import StandardReport
from explorer.web.inputs.query import Query
from explorer.web.page import Form, Page

_KEYS = {
    "regularisation": CHANGE,
    "restriction": branching_keys(is_restriction=True),
    "induction": branching_keys(is_restriction=False),
}


class ModulePage(Page):
    rule = "/module"
    template = "pages/module.html"

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        return Form("Module", ("p", "e"), carried=ALGEBRA_PARAMETERS)

    def __init__(self, query: Query, **route: str) -> None:
        self.partition, self.look, limits = query.partition(), query.look, query.limits
        self.algebra = read_algebra(query)
        self.algebra_in_words = self.algebra.description(self.partition.size)
        self.found = ModuleFindings(self.algebra, self.partition, limits.work, limits.tilting_work)
        self.standard, self.simple = StandardReport(self.found), SimpleReport(self.found)

    def title(self) -> str:
        return f"The {self.algebra.standard_module} {self.standard.name} of {self.algebra_in_words}"

    def facts(self) -> Mapping[str, object]:
        return self.found.facts()

    def table(self) -> Table:
        fields = ("partition", "low", "high", "dimension_low", "dimension_high", "proved")
        statuses = ("status", "dimension_status", "list_status")
        return Table((*fields, "list_complete", *statuses), map(self._line, self.found.row.factors))

    def _line(self, label: Partition) -> tuple[object, ...]:
        row, size = self.found.row, self.found.dimensions.get(label)
        entry, size_status = row.factors[label], size.status if size else Status.UNKNOWN
        numbers = (*(entry.bounds or ()), *(size.bounds if size else (None, None)))
        is_proved = Status.COMPUTED not in (entry.status, size_status)
        return label, *numbers, is_proved, row.is_complete, entry.status, size_status, row.status

    def answer(self) -> str:
        return self.standard.answer()

    def brief_answer(self) -> str:
        return self.standard.headline()

    def caption(self) -> str:
        return self.standard.caption()

    def brief(self) -> str:
        return self.standard.brief()

    def figures(self) -> Mapping[str, Scene]:
        return self.standard.figures(self.look)

    def more_figures(self) -> Mapping[str, Scene]:
        return {**self.standard.more_figures(self.look), **self.simple.figures(self.look)}

    def contents(self) -> Mapping[str, object]:
        simple, more = self.simple, self.more_figures()
        about = [simple.absence()]
        if self.found.has_simple:
            about = [simple.dimension(), simple.expansion(), simple.twist(), simple.no_branching()]
        return {
            "algebras": algebra_choices(self.algebra),
            "other_reading": other_reading(self.algebra, "$W^{{{p}}}$", p=self.partition),
            "basis": self.standard.basis(),
            "lines": self.standard.lines(),
            "dimension": self.standard.dimension(),
            "regularisation": self.standard.regularisation(),
            "about_simple": list(filter(None, about)),
            "branching": simple.branching(),
            "more": more,
            "keys": {name: _used_keys(name, scene) for name, scene in more.items()},
        }

    def snippets(self) -> Mapping[str, str]:
        found = self.found
        summands = [each for summands in found.branching.values() for each in summands]
        return module_snippets(
            self.algebra, found.row, found.standard_dimension, found.dimensions, summands
        )


def _used_keys(name: str, scene: Scene) -> list[Key]:
    unused = unused_keys(_KEYS[name], [scene])
    return [key for key in _KEYS[name] if key not in unused]


PAGE = ModulePage
