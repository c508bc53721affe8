"""A column in characteristic p, set beside that of characteristic 0."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import cached_property

from explorer.core import Block, Partition, WorkLimitError, budgets, work_limit
from explorer.core.experiments.column_family import ModularComparison, Verdict
from explorer.core.representations.bounds import ZERO
from explorer.core.representations.decomposition import DecompositionMatrix
from explorer.figures.legend import Key
from explorer.notation.writing.labelled_matrix import Cell
from explorer.notation.writing.prose import counted, number, sentences, term
from explorer.notation.writing.tables import Table
from explorer.reports.basis import resting_on
from explorer.reports.columns.base import Cells, ColumnReport
from explorer.reports.matrices.characteristic_p import (
    LARGER,
    MEANINGS,
    OPEN,
    ModularMatrixReporter,
    bounds_facts,
    compared_with_characteristic_zero,
    row_facts,
    written_entry,
)

_LARGEST_WITH_DIMENSIONS = 40
_TRUTH = {Verdict.COINCIDES: True, Verdict.DIFFERS: False, Verdict.UNDECIDED: None}


class ModularColumnReport(ColumnReport):
    reporter: ModularMatrixReporter

    @cached_property
    def _comparison(self) -> ModularComparison:
        return ModularComparison.of(self.column.rows, self.family, self.members)

    def entry(self, row: Partition) -> Cell:
        return written_entry(self.column, row, self.reporter.asks_for_gradings)

    def ring(self, row: Partition) -> str:
        return self.entry(row).tone

    def legend(self) -> list[Key]:
        return [Key("square", f"{tone}-ring", MEANINGS[tone]) for tone in (LARGER, OPEN)]

    def further_cells(self, rows: Sequence[Partition]) -> Mapping[str, Cells]:
        cells: dict[str, Cells] = {}
        if self.reporter.asks_for_gradings:
            cells["at $v = 1$"] = [str(self.column.rows.get(row, ZERO)) for row in rows]
        cells["in char. 0"] = [str(self.column.characteristic_zero.get(row, 0)) for row in rows]
        if self.observation_applies:
            cells["in the family"] = [row in self.members for row in rows]
        if self.label.size <= _LARGEST_WITH_DIMENSIONS:
            dimensions = map(self.algebra.standard_dimension, rows)
            cells[f"dim ${self.algebra.symbols[0]}^μ$"] = list(map(number, dimensions))
        return cells

    def facts(self) -> dict[str, object]:
        verdict = self._comparison.verdict
        return {
            "determined": self.column.determined,
            "rows": row_facts(self.column, self.reporter.asks_for_gradings),
            "adjustment": bounds_facts(self.column.adjustment),
            **self._family_facts(
                verdict=verdict.value,
                coincides_with_family=_TRUTH[verdict],
                only_in_column=[row for row in self.only_in_column if self.column.rows[row].low],
                only_in_family=self.only_in_family,
            ),
            "deductions": [
                {
                    "rule": each.rule.value,
                    "mirrored": each.mirrored,
                    "partition": each.partition,
                    "changes": bounds_facts(each.changes),
                }
                for each in self.column.deductions
            ],
        }

    def table(self) -> Table:
        entries, unadjusted = self.column.rows, self.column.characteristic_zero
        lines = (
            (row, *entries.get(row, ZERO), unadjusted.get(row, 0), *self._last_cells(row))
            for row in self.compared_rows
        )
        fields = ("partition", "low", "high", "characteristic_0", "in_family")
        return Table((*fields, *self.reporter.further_fields), lines)

    def caption(self) -> str:
        counts = len(self.column.larger_rows), len(self.column.open_rows)
        return sentences(
            f"{self.reporter.numbers} of {self.algebra.description(self.label.size)}.",
            compared_with_characteristic_zero(*counts, self.column.status),
            self.reporter.basis([self.column]),
            self.reporter.brackets([self.column]),
        )

    def _observation(self) -> str:
        return "its column is 1 in the row of each member of the family, and 0 in every other row."

    def _finding(self) -> str:
        found, family = self._comparison, term("family", "family")
        if found.differing:
            rows = counted(len(found.differing), "row")
            return f"**This is a counterexample to our observation on families**, in {rows}."
        if found.undecided:
            entries = counted(len(found.undecided), "open entry", "open entries")
            return f"Whether the column is 1 on the {family} of $λ$ alone depends on {entries}."
        return f"The non-zero rows are exactly the {family} of $λ$, and each entry is 1."

    def _block(self) -> DecompositionMatrix | None:
        """The simple module's dimension takes the whole block, so it is left out if costly."""
        if self.label.size <= _LARGEST_WITH_DIMENSIONS:
            with suppress(WorkLimitError), work_limit(budgets.DIMENSION_BESIDE_A_COLUMN):
                matrix = self.algebra.matrix(Block.of(self.label, self.algebra.e), self.solver)
                _ = matrix.simple_dimensions
                return matrix
        return None

    def _dimension_note(self) -> str:
        if not (matrix := self._block()):
            return ""
        low, high = matrix.simple_dimensions[self.label]
        dimension = number(low) if low == high else f"from {number(low)} to {number(high)}"
        return sentences(
            f"The simple module ${self.algebra.symbols[1]}^λ$ has dimension {dimension}.",
            resting_on(self.algebra, matrix.dimension_statuses[self.label]),
        )

    def notes(self) -> Mapping[str, str]:
        return {
            "numbers": self.caption(),
            "dimension": self._dimension_note(),
            "labelling": self.algebra.labelling,
        }

    def snippets(self) -> dict[str, str]:
        matrix = self._block()
        dimensions = {self.label: matrix.simple_dimensions[self.label]} if matrix else {}
        return self.reporter.column_snippets([self.column], dimensions)
