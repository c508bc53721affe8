"""/family: the set E_R(γ)."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from explorer.core import Family, Partition, budgets
from explorer.core.experiments.column_family import power_hooks
from explorer.core.families.family_order import FamilyOrder
from explorer.core.families.realisability import Equation, realisability
from explorer.figures import realisability as equation_figures
from explorer.figures.hasse import MOST_NODES, Hasse
from explorer.figures.hook_dots import MOST_DOTS, dotted_scene
from explorer.figures.legend import Key
from explorer.figures.partition_figures import hook_keys
from explorer.figures.scene import Scene
from explorer.figures.young import Diagram
from explorer.notation.options import Option
from explorer.notation.writing import matrix_for_address
from explorer.notation.writing.briefs import first_sentences
from explorer.notation.writing.prose import counted, number, shown, term
from explorer.notation.writing.snippets import family_snippets
from explorer.notation.writing.tables import Table, family_table
from explorer.reports.family import FamilyReport, minimal_in_words
from explorer.reports.powers import FamilyPowers
from explorer.web.inputs.paging import Paging, require_listable
from explorer.web.inputs.query import Query
from explorer.web.page import Form, Page

_COMPARE = Option("compare", "", {"quick": "", "all": ""})
_MOST_COLUMNS_ABREAST = 7
_MOST_SUMS_LISTED = 10


class _Instance(NamedTuple):
    j: int
    holds: bool
    name: str
    sums: str = ""


class FamilyPage(Page):
    rule = "/family"
    template = "pages/family.html"

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        fields = ("core", "R", "e", "d") if query.by_core else ("p", "e", "d")
        return Form("Family of partitions", fields)

    def __init__(self, query: Query, **route: str) -> None:
        self.query, self.e, self.d, self.look = query, query.e, query.d, query.look
        self.core, self.matrix = query.core_and_matrix()
        self.origin = None if query.by_core else query.readings["p"].partition
        self.inputs = {"core": self.core, "R": matrix_for_address(self.matrix)}
        self.verdict = realisability(self.core, self.matrix)
        self.failure = self.verdict.failure
        self.family = None if self.failure else Family(self.core, self.matrix)
        self.paging = Paging.read(query, self.family.count if self.family else 0)
        self.main_partition = self.family.maximal if self.family else None
        self.equation = self._chosen_equation()
        self._most_work = budgets.FULL_FAMILY_COMPARISON.of(query.limits.work)
        work = self._most_work
        if query.choice(_COMPARE) != "all":
            work = budgets.QUICK_FAMILY_COMPARISON.of(min(budgets.REQUEST, query.limits.work))
        self.report = FamilyReport(FamilyOrder(self.family, work)) if self.family else None

    def _chosen_equation(self) -> Equation:
        """The instance of (2.3) that is drawn: by default the first that fails, or else j = 0."""
        equations = self.verdict.equations
        j = self.query.integer("j", 0, len(equations) - 1)
        return (self.failure or equations[0]) if j is None else equations[j]

    def title(self) -> str:
        subject = f"core {shown(self.core)}" if self.origin is None else shown(self.origin)
        return f"The family of {subject}, $e = {self.e}$, $d = {self.d}$"

    @cached_property
    def members(self) -> list[Partition]:
        return list(self.family.members(self.paging.start, self.paging.stop)) if self.family else []

    @cached_property
    def _powers(self) -> FamilyPowers:
        assert self.family is not None
        return FamilyPowers(self.family)

    @cached_property
    def _notes(self) -> Mapping[Partition, str]:
        return {member: self._powers.note(member) for member in self.members}

    def facts(self) -> Mapping[str, object]:
        facts: dict[str, object] = {
            "core": self.core,
            "runner_matrix": self.matrix,
            "realisable": self.family is not None,
            "difference": self.verdict.difference,
            "equations": [
                {"j": each.j, "left": each.left, "right": each.right}
                for each in self.verdict.equations
            ],
        }
        if self.family is None or self.report is None:
            return facts | {"failure": self.failure}
        return facts | {
            "weight": self.family.weight,
            "count": self.family.count,
            "maximal": self.family.maximal,
            "minimal": self.family.minimal,
            "page": self.paging.number,
            "pages": self.paging.pages,
            "members": self.members,
            "powers": [self._powers.count(member) for member in self.members],
            "powers_predict_column": self._powers.predicts,
            **self.report.facts(),
        }

    def table(self) -> Table:
        require_listable(self.query, self.paging.count, "This family", "p" if self.origin else "R")
        return family_table(self.family or (), self.e, self.d)

    def contents(self) -> Mapping[str, object]:
        equation = {
            "criterion": equation_figures.criterion(self.verdict),
            "instances": self._instances(),
            "rows": self._equation_rows(),
            "legend": equation_figures.LEGEND,
            "sums": equation_figures.sums_in_words(self.verdict, self.equation),
        }
        if self.report is None:
            return {"lead": self._lead(), "equation": equation, "family": None}
        family = self.report.family
        found = {
            "weight": family.weight,
            "count": family.count,
            "size": family.size,
            "maximal": family.maximal,
            "minimal": minimal_in_words(self.report.order),
            "has_zeros": family.minimal is not None,
            "members": self.members,
            "notes": self._notes,
            "powers": self._powers.explanation(),
            "origin": self._origin_verdict(),
            "theorem": self.report.theorem_verdict(),
            "method": self.report.method(),
            "can_compare_more": self._can_compare_more(self.report.order),
        }
        return {"lead": self._lead(), "equation": equation, "family": found}

    def _lead(self) -> str:
        """What a family is, and how large this one is."""
        core = term(f"{self.e}-core", "core")
        matrix = term(f"{self.d}-runner matrix", "runner-matrix")
        shared = f"{core} {shown(self.core)} and this {matrix}"
        if self.family is None:
            return f"**No partition** has {shared}."
        return (
            f"The {term('family', 'family')} has **{counted(self.family.count, 'member')}**: "
            f"the smallest partitions with {shared}."
        )

    def snippets(self) -> Mapping[str, str]:
        return family_snippets(self.family) if self.family else {}

    def _can_compare_more(self, order: FamilyOrder) -> bool:
        """Whether `compare=all` would compare the members, which this request has not done."""
        is_affordable = order.comparison is None and order.cost <= self._most_work
        return is_affordable and self.query.choice(_COMPARE) != "all"

    def _instances(self) -> list[_Instance]:
        """Each j to choose from, with its name and, unless there are many, its two sums."""
        equations = self.verdict.equations
        if len(equations) > _MOST_SUMS_LISTED:
            return [_Instance(q.j, q.holds, f"{q.j}{'' if q.holds else ' ≠'}") for q in equations]
        return [
            _Instance(
                q.j,
                q.holds,
                f"$j = {q.j}$",
                f"{number(q.left)} {'=' if q.holds else '≠'} {number(q.right)}",
            )
            for q in equations
        ]

    @cached_property
    def _equation_scenes(self) -> Mapping[str, Scene]:
        return equation_figures.equation_scenes(self.verdict, self.equation)

    def _equation_rows(self) -> list[Mapping[str, Scene]]:
        """The three matrices side by side, or with D below if they are wide."""
        scenes = dict(self._equation_scenes)
        if self.e <= _MOST_COLUMNS_ABREAST:
            return [scenes]
        difference = scenes.pop("difference")
        return [scenes, {"difference": difference}]

    def _origin_verdict(self) -> str:
        """Where the partition that one came from stands."""
        if self.origin is None or self.family is None:
            return ""
        if self.origin not in self.family:
            excess = (self.origin.size - self.family.size) // self.e
            return (
                f"{shown(self.origin)} has this core and matrix, but it is too large to be a "
                f"member: its weight is {number(self.family.weight + excess)}."
            )
        rank = self.family.rank(self.origin)
        page = Paging.page_of(rank)
        where = f", on [page {number(page)}](?page={page}#members)" if self.paging.pages > 1 else ""
        return f"{shown(self.origin)} is member {number(rank + 1)} in the list{where}."

    @cached_property
    def _hasse(self) -> Hasse | None:
        if self.report is None or self.paging.count > MOST_NODES:
            return None
        tones = {} if self.origin is None else {self.origin: "active"}
        arrow = self.report.theorem.applies and self.report.theorem.holds
        return Hasse(
            self.members, self.e, self.d, self.look, self._notes, tones, arrow, dotted=True
        )

    @cached_property
    def _figures(self) -> Mapping[str, Scene]:
        if self.failure:
            return self._equation_scenes
        if self._hasse and (scene := self._hasse.scene(self._powers.heading())):
            return {"hasse": scene}
        return {name: self._extreme_scene(name, each) for name, each in self._extremes.items()}

    @cached_property
    def _extremes(self) -> Mapping[str, Partition]:
        assert self.report is not None
        extremes = {"maximal": self.report.family.maximal, "minimal": self.report.order.least}
        return {name: each for name, each in extremes.items() if each is not None}

    def _extreme_scene(self, name: str, member: Partition) -> Scene:
        hooks = power_hooks(member, self.e, self.d)
        note = counted(len(hooks), "counted hook")
        if self._powers.predicts:
            note = f"{self._powers.note(member)} predicted"
        title = f"The {name} element: {note}"
        return dotted_scene(Diagram(member, self.look), member, hooks, title)

    def figures(self) -> Mapping[str, Scene]:
        return self._figures

    def more_figures(self) -> Mapping[str, Scene]:
        return {} if self.failure else self._equation_scenes

    def legend(self) -> Sequence[Key]:
        if self.failure:
            return equation_figures.LEGEND
        hasse = self._hasse if "hasse" in self._figures else None
        drawn = self.members if hasse else self._extremes.values()
        has_dots = any(0 < self._powers.count(member) <= MOST_DOTS for member in drawn)
        dots = [self._powers.key()] if has_dots else []
        if hasse is None:
            return dots
        keys = [Key("line", "runner", f"higher {term('dominates', 'dominance')} lower")]
        if hasse.detailed:
            keys += hook_keys(self.e, self.d)
            if any(map(any, self.matrix)):
                keys.append(Key("none", "", "$(x, y)$: the entry of $R$ that counts the row"))
        keys += dots
        if hasse.detailed and dots:
            keys.append(Key("line", "result-line", "the rim of that hook"))
        if self.origin in self.members:
            keys.append(Key("square", "active-ring", "your partition"))
        return keys

    def answer(self) -> str:
        if self.failure:
            failing = self.failure if self.equation.holds else self.equation
            caption = equation_figures.failure_caption(self.verdict, failing)
            if self.equation.holds:
                caption += f" The picture is of $j = {self.equation.j}$, for which it holds."
            return caption
        assert self.family is not None
        assert self.report is not None
        return (
            f"The family has {counted(self.family.count, 'partition')} with core "
            f"{shown(self.core)} and weight {number(self.family.weight)}. "
            f"{self.report.theorem_verdict()}"
        )

    def brief_answer(self) -> str:
        opening = first_sentences(self.answer())
        if self.failure:
            failing = self.failure if self.equation.holds else self.equation
            sides = f"{failing.left} ≠ {failing.right}"
            return f"{opening} Equation (2.3) fails for $j = {failing.j}$, as ${sides}$."
        assert self.report is not None
        return f"{opening} {self.report.brief_verdict()}"


PAGE = FamilyPage
