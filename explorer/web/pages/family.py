"""/family: the set E_R(γ)."""

from collections.abc import Mapping, Sequence
from functools import cached_property

from explorer.core import Family, Partition, check_theorems
from explorer.core.realisability import realisability, rows_without_zero
from explorer.core.theorems import TheoremCheck
from explorer.figures import realisability as equation_figures
from explorer.figures.hasse import MOST_NODES, Hasse
from explorer.figures.legend import Key
from explorer.figures.partition_figures import hook_keys
from explorer.figures.scene import Scene
from explorer.figures.young import young_scene
from explorer.notation.prose import counted, number, shown, term
from explorer.notation.tables import Table, partition_table
from explorer.notation.writing import matrix_for_address
from explorer.web.page import Form, Page
from explorer.web.paging import Paging, require_listable
from explorer.web.query import Query


class FamilyPage(Page):
    rule = "/family"
    template = "pages/family.html"

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        fields = ("core", "R", "e", "d") if query.by_core else ("p", "e", "d")
        return Form("The family $E_R(γ)$", fields)

    def __init__(self, query: Query, **route: str) -> None:
        self.query, self.e, self.d, self.look = query, query.e, query.d, query.look
        self.core, self.matrix = query.core_and_matrix()
        self.origin = None if query.by_core else query.readings["p"].partition
        self.inputs = {"core": self.core, "R": matrix_for_address(self.matrix)}
        self.verdict = realisability(self.core, self.matrix)
        self.failure = self.verdict.failure
        self.family = None if self.failure else Family(self.core, self.matrix)
        self.paging = Paging.read(query, self.family.count if self.family else 0)
        self.at_hand = self.family.maximal if self.family else None

    def title(self) -> str:
        subject = f"core {shown(self.core)}" if self.origin is None else shown(self.origin)
        return f"The family of {subject}, $e = {self.e}$, $d = {self.d}$"

    @cached_property
    def members(self) -> list[Partition]:
        return list(self.family.members(self.paging.start, self.paging.stop)) if self.family else []

    def facts(self) -> Mapping[str, object]:
        facts: dict[str, object] = {
            "core": self.core,
            "runner_matrix": self.matrix,
            "realisable": self.family is not None,
        }
        if self.family is None:
            return facts | {"failure": self.failure}
        return facts | {
            "weight": self.family.weight,
            "count": self.family.count,
            "maximal": self.family.maximal,
            "minimal": self.family.minimal,
            "page": self.paging.number,
            "pages": self.paging.pages,
            "members": self.members,
        }

    def table(self) -> Table:
        require_listable(self.query, self.paging.count, "This family", "p" if self.origin else "R")
        return partition_table(self.family or (), self.e, self.d)

    @cached_property
    def theorem(self) -> TheoremCheck | None:
        if self.family is None:
            return None
        return check_theorems(self.family.maximal, self.e, self.d, "theorem-1.5")["theorem-1.5"]

    def theorem_verdict(self) -> str:
        """Theorem 1.5 for this family: its conclusion checked, or the hypothesis that fails."""
        assert self.theorem is not None
        if rows := rows_without_zero(self.matrix):
            return f"Theorem 1.5 does not apply: row {rows[0]} of $R$ has no 0."
        if not self.theorem.applies:
            balanced = term(f"{self.d}-balanced", "balanced")
            return f"Theorem 1.5 does not apply: the maximal element is not {balanced}."
        image = self.theorem.conclusions[0].left
        assert isinstance(image, Partition)
        outcome = "the minimal element" if self.theorem.holds else "**not** the minimal element"
        return (
            f"Theorem 1.5 applies: each row of $R$ has a 0, and the maximal element $λ$ is "
            f"{self.d}-balanced. Computed on the abacus, $m_e(λ)′$ = {shown(image)} is {outcome}."
        )

    def origin_verdict(self) -> str:
        """Where the partition that one came from stands."""
        if self.origin is None or self.family is None:
            return ""
        if self.origin not in self.family:
            excess = (self.origin.size - self.family.size) // self.e
            return (
                f"{shown(self.origin)} has this core and matrix but is heavier than the family: "
                f"its weight is {number(self.family.weight + excess)}."
            )
        rank = self.family.rank(self.origin)
        page = Paging.page_of(rank)
        where = f", on [page {number(page)}](?page={page}#members)" if self.paging.pages > 1 else ""
        return f"{shown(self.origin)} is member {number(rank + 1)}{where}."

    @cached_property
    def _hasse(self) -> Hasse | None:
        if self.theorem is None or self.paging.count > MOST_NODES:
            return None
        tones = {} if self.origin is None else {self.origin: "active"}
        arrow = self.theorem.applies and self.theorem.holds
        return Hasse(self.members, self.e, self.d, self.look, tones=tones, mullineux_arrow=arrow)

    @cached_property
    def _figures(self) -> Mapping[str, Scene]:
        if self.failure:
            return equation_figures.equation_scenes(self.verdict, self.failure)
        if self._hasse and (scene := self._hasse.scene()):
            return {"hasse": scene}
        assert self.family is not None
        extremes = {"maximal": self.family.maximal, "minimal": self.family.minimal}
        return {
            name: young_scene(partition, self.look, f"The {name} element")
            for name, partition in extremes.items()
            if partition is not None
        }

    def figures(self) -> Mapping[str, Scene]:
        return self._figures

    def legend(self) -> Sequence[Key]:
        if self.failure:
            return equation_figures.LEGEND
        if not self._hasse or "hasse" not in self._figures:
            return ()
        keys = [Key("line", "runner", f"higher {term('dominates', 'dominance')} lower")]
        if self._hasse.detailed:
            keys += hook_keys(self.e, self.d)
        if self.origin in self.members:
            keys.append(Key("square", "active-ring", "your partition"))
        return keys

    def answer(self) -> str:
        if self.failure:
            return equation_figures.failure_caption(self.verdict, self.failure)
        assert self.family is not None
        return (
            f"{counted(self.family.count, 'partition')} with core {shown(self.core)} and weight "
            f"{number(self.family.weight)}. {self.theorem_verdict()}"
        )


PAGE = FamilyPage
