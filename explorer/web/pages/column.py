"""/column: how often one simple module occurs in each Specht or Weyl module."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from explorer.core import NotRegularError, Partition, SchurAlgebra, e_core, mullineux_transpose
from explorer.figures.hasse import MOST_NODES, Hasse
from explorer.figures.legend import Key
from explorer.figures.scene import Scene
from explorer.figures.young import young_scene
from explorer.notation.algebras import (
    ALGEBRA_PARAMETERS,
    algebra_facts,
    algebra_parameters,
    read_algebra,
)
from explorer.notation.errors import Fix
from explorer.notation.writing.prose import shown
from explorer.notation.writing.snippets import joined, one_label, partition_snippets
from explorer.notation.writing.tables import Table
from explorer.reports.algebras import algebra_choices, column_report, matrix_reporter, other_reading
from explorer.reports.matrices.base import status_facts
from explorer.reports.matrices.characteristic_p import GRADED
from explorer.web.inputs.paging import Paging
from explorer.web.inputs.query import Query
from explorer.web.inputs.refusals import not_regular
from explorer.web.page import Form, Page


class ColumnPage(Page):
    rule = "/column"
    template = "pages/column.html"

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        return Form(
            "Decomposition column", ("p", "e", "d"), carried=(*ALGEBRA_PARAMETERS, GRADED.name)
        )

    def __init__(self, query: Query, **route: str) -> None:
        self.partition, self.e, self.d, self.look = query.partition(), query.e, query.d, query.look
        self.algebra = read_algebra(query)
        self.algebra_in_words = self.algebra.description(self.partition.size)
        reporter = matrix_reporter(self.algebra, query.limits.tilting_work)
        # In characteristic 0 the table has both the polynomials and their values.
        self._switches = [(GRADED, query.choice(GRADED))] if GRADED in reporter.options else []
        reporter = replace(reporter, chosen={option.name: x for option, x in self._switches})
        query.command = reporter.command(self.partition.size, e_core(self.partition, self.e))
        self.command = query.command
        try:
            self.found = column_report(reporter, self.partition, self.d)
        except NotRegularError as error:
            schur = SchurAlgebra(self.e, self.algebra.characteristic)
            changes = {name: text or None for name, text in algebra_parameters(schur).items()}
            fix = Fix("Use the Schur algebra, which has this column", changes)
            module = self.algebra.standard_module
            row = Fix(f"See its row: the composition factors of its {module}", {}, "/module")
            raise not_regular(error, row, fix) from error
        self.transpose = (
            mullineux_transpose(self.partition, self.e) if self.found.is_regular else None
        )
        self.rows = self.found.rows
        # Stored links may name a page of the longer list, which has the family's members too.
        self.paging = Paging.read(query, len(self.found.compared_rows)).of_fewer(len(self.rows))

    def title(self) -> str:
        return f"The decomposition column of {shown(self.partition)}, for {self.algebra_in_words}"

    def facts(self) -> Mapping[str, object]:
        inputs = {"partition": self.partition, "e": self.e, "d": self.d}
        return {
            **inputs,
            **algebra_facts(self.algebra),
            **status_facts(self.found.column),
            "mullineux_transpose": self.transpose,
            **self.found.facts(),
        }

    def table(self) -> Table:
        return self.found.table()

    def caption(self) -> str:
        return self.found.caption()

    def brief(self) -> str:
        return self.found.brief()

    def answer(self) -> str:
        return self.found.answer()

    def brief_answer(self) -> str:
        return self.found.answer(brief=True)

    def contents(self) -> Mapping[str, object]:
        on_page = self.rows[self.paging.start : self.paging.stop]
        return {
            "algebras": algebra_choices(self.algebra, self.partition),
            "other_reading": other_reading(
                self.algebra, "the column of $L^{{{p}}}$", p=self.partition
            ),
            "switches": self._switches,
            "command": self.command,
            "status_tag": self.found.column.status.tag,
            "is_unfinished": self.found.reporter.is_unfinished(self.found.column),
            "entries": {row: self.found.entry(row) for row in on_page},
            "further": self.found.further_cells(on_page),
            "notes": self.found.notes(),
            "family_remarks": self.found.family_remarks(),
            "why": self.found.why(),
            "onward": self.found.onward(),
        }

    def snippets(self) -> Mapping[str, str]:
        last_row: Mapping[str, str] = {}
        if self.transpose is not None:
            last_row = partition_snippets(self.partition, self.e, transpose=self.transpose)
        return joined(last_row, one_label(self.partition), self.found.snippets())

    @cached_property
    def _tones(self) -> dict[Partition, str]:
        return {row: tone for row in self.rows[:MOST_NODES] if (tone := self.found.ring(row))}

    @cached_property
    def _hasse(self) -> Scene | None:
        notes = {row: self.found.entry(row).text for row in self.rows[:MOST_NODES]}
        return Hasse(self.rows, self.e, self.d, self.look, notes, self._tones, plain=True).scene()

    def figures(self) -> Mapping[str, Scene]:
        if self._hasse:
            return {"hasse": self._hasse}
        last = ("The last row", self.rows[-1])
        bottom = last if self.transpose is None else ("$m_e(λ)′$", self.transpose)
        ends = {"top": ("$λ$", self.partition), "bottom": bottom}
        return {
            key: young_scene(row, self.look, f"{name}, with entry {self.found.entry(row).text}")
            for key, (name, row) in ends.items()
        }

    def legend(self) -> Sequence[Key]:
        styles = {f"{tone}-ring" for tone in self._tones.values()} if self._hasse else set()
        return [key for key in self.found.legend() if key.style in styles]


PAGE = ColumnPage
