"""/odd-parts: Giannelli and Wildon's set E_k(γ), split into families."""

from collections.abc import Mapping
from functools import cached_property

from explorer.core import Family, budgets
from explorer.core.families.family_order import FamilyOrder
from explorer.core.families.odd_parts import odd_parts
from explorer.figures.hasse import Hasse
from explorer.figures.scene import Scene
from explorer.notation.errors import Fix, InputError
from explorer.notation.writing.prose import counted, number, shown, term
from explorer.notation.writing.snippets import odd_parts_snippets
from explorer.notation.writing.tables import Table, partition_table
from explorer.reports.family import minimal_in_words
from explorer.web.inputs.paging import Paging, require_listable
from explorer.web.inputs.query import Query
from explorer.web.page import Form, Page

_MOST_DRAWN = 4  # families
_LARGEST_DRAWN = 30  # members


class OddPartsPage(Page):
    rule = "/odd-parts"
    template = "pages/odd_parts.html"

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        return Form("Partitions with $k$ odd parts", ("core", "k", "e"))

    def __init__(self, query: Query, **route: str) -> None:
        self.query, self.e = query, query.e
        if self.e % 2 == 0:
            odd = self.e + 1 if self.e < query.limits.modulus else self.e - 1
            fix = Fix(f"Use e = {odd}", {"e": str(odd)})
            raise InputError(
                "This page needs an odd e: Giannelli and Wildon’s sets are defined for odd e only.",
                "e",
                fix,
            )
        query.canonical["d"] = "2"  # the d of its families, for the links to their members
        self.core = query.core()
        self.k = query.required("k", 0, query.limits.partition_size)
        self.found = odd_parts(self.core, self.k, self.e)
        self.paging = Paging.read(query, len(self.found.families))
        self.families = self.found.families[self.paging.start : self.paging.stop]

    def title(self) -> str:
        return (
            f"The smallest partitions with core {shown(self.core)} and "
            f"{counted(self.k, 'odd part')}, $e = {self.e}$"
        )

    def facts(self) -> Mapping[str, object]:
        return {
            "core": self.core,
            "k": self.k,
            "weight": self.found.weight,
            "count": self.found.count,
            "families": [
                {"runner_matrix": f.matrix, "count": f.count, "maximal": f.maximal}
                for f in self.found.families
            ],
        }

    def table(self) -> Table:
        require_listable(self.query, self.found.count, "This set", "k")
        return partition_table((p for family in self.found.families for p in family), self.e, 2)

    def answer(self) -> str:
        families = counted(len(self.found.families), "family", "families")
        return (
            f"Among the partitions with core {shown(self.core)} and "
            f"{counted(self.k, 'odd part')}, the least {term('weight', 'weight')} is "
            f"{number(self.found.weight)}. It is reached by "
            f"**{counted(self.found.count, 'partition')}**, in {term(families, 'family')}."
        )

    def contents(self) -> Mapping[str, object]:
        uncovered = sum(family.minimal is None for family in self.families)
        work = budgets.ODD_PARTS_COMPARISONS // max(1, uncovered)
        rows = [
            (f.matrix[0], f.count, f.maximal, minimal_in_words(FamilyOrder(f, work)))
            for f in self.families
        ]
        return {"rows": rows, "uncovered": uncovered, "count": self.found.count}

    def snippets(self) -> Mapping[str, str]:
        return odd_parts_snippets(self.found, self.e)

    def _scene(self, family: Family) -> Scene | None:
        if family.count > _LARGEST_DRAWN:
            return None
        title = f"$R = ({' '.join(map(str, family.matrix[0]))})$"
        return Hasse(list(family), self.e, 2, self.query.look, plain=True).scene(title)

    @cached_property
    def _figures(self) -> Mapping[str, Scene]:
        scenes = enumerate(map(self._scene, self.families[:_MOST_DRAWN]), self.paging.start + 1)
        return {f"family-{place}": scene for place, scene in scenes if scene}

    def figures(self) -> Mapping[str, Scene]:
        return self._figures


PAGE = OddPartsPage
