"""Decomposition matrices in characteristic 0, whose entries are polynomials in v."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from explorer.core import HookClass, Partition, Polynomial, budgets
from explorer.core.representations.decomposition import DecompositionColumn, DecompositionMatrix
from explorer.core.representations.fock.graded_columns import Column
from explorer.core.work import spend
from explorer.figures.labelled_matrix import matrix_keys
from explorer.figures.legend import Key
from explorer.notation.options import Option
from explorer.notation.writing.labelled_matrix import Cell, Heading, LabelledMatrix
from explorer.notation.writing.prose import polynomial, sentences, term
from explorer.notation.writing.snippets import matrix_program, polynomial_snippets
from explorer.reports.matrices.base import COST_OF_WRITING_AN_ENTRY, MatrixReporter, status_facts

NUMBERS = Option("numbers", "Decomposition numbers", {"graded": "graded", "plain": "at $v = 1$"})
_BALANCED, _ABOVE_ONE = "good", "active"


def polynomials(column: DecompositionColumn) -> Column:
    """In characteristic 0 the grading is always known."""
    assert column.graded is not None
    return column.graded


def polynomial_facts(column: DecompositionColumn) -> list[dict[str, object]]:
    return [{"partition": row, "polynomial": entry} for row, entry in polynomials(column).items()]


class GradedMatrixReporter(MatrixReporter):
    options = (NUMBERS,)
    fields = ("partition", "column", "polynomial", "at_v_1")
    fact_keys = ("status", "columns")
    share_of_work = budgets.MATRIX_IN_CHARACTERISTIC_0

    @property
    def _graded(self) -> bool:
        return self.chosen.get(NUMBERS.name, NUMBERS.default) == "graded"

    def caption(self, n: int) -> str:
        numbers = "Graded decomposition numbers" if self._graded else "Decomposition numbers"
        return f"{numbers} of {self.algebra.description(n)}. A blank is 0."

    def note(self) -> str:
        algebra = self.algebra
        proved = "They" if algebra.is_always_proved else f"Those of {algebra.e}-regular columns"
        return sentences(
            f"These are the graded {term('decomposition numbers', 'decomposition-number')} of the "
            f"{algebra.full_noun} in characteristic 0, at a root of unity of order {algebra.e}.",
            f"{proved} are proved (Lascoux, Leclerc and Thibon; Ariki).",
            "Put $v = 1$ to count how often a simple module occurs in a "
            f"{algebra.standard_module}. In positive characteristic it can occur more often.",
            algebra.labelling,
        )

    def _entry(self, value: Polynomial) -> Cell:
        text = polynomial(value if self._graded else [value(1)])
        return Cell(text, _ABOVE_ONE if value(1) > 1 else "")

    def _toned_heading(self, label: Partition, d: int | None) -> Heading:
        is_balanced = d and HookClass.BALANCED.holds(label, self.algebra.e, d)
        tone = _BALANCED if is_balanced else ""
        return self.column_heading(label)._replace(tone=tone)

    def labelled(self, matrix: DecompositionMatrix, d: int | None = None) -> LabelledMatrix:
        entry = cache(self._entry)
        place = {row: i for i, row in enumerate(matrix.rows)}
        return self.with_axes(
            [self.row_heading(row) for row in matrix.rows],
            [self._toned_heading(label, d) for label in matrix.columns],
            {
                (place[row], j): entry(value)
                for j, column in enumerate(matrix.columns.values())
                for row, value in polynomials(column).items()
            },
            self.name("graded decomposition" if self._graded else "decomposition", matrix),
        )

    def keys(self, matrix: LabelledMatrix, d: int | None = None) -> list[Key]:
        one, more = "an entry 1", "an entry greater than 1"
        if self._graded:
            one, more = "1 or a power of $v$", "an entry greater than 1 at $v = 1$"
        balanced = f"a column whose label is {d}-balanced"
        return matrix_keys(matrix, {"": one, _ABOVE_ONE: more}, {_BALANCED: balanced})

    def facts(self, matrix: DecompositionMatrix) -> dict[str, object]:
        spend(COST_OF_WRITING_AN_ENTRY * matrix.entry_count)
        columns = [
            {"partition": label, **status_facts(column), "rows": polynomial_facts(column)}
            for label, column in matrix.columns.items()
        ]
        return {"status": matrix.status, "columns": columns}

    def records(self, columns: Iterable[DecompositionColumn]) -> Iterator[Sequence[object]]:
        for column in columns:
            spend(COST_OF_WRITING_AN_ENTRY * len(column))
            for row, entry in polynomials(column).items():
                yield row, column.label, entry, sum(entry), *self.further_cells(column, row)

    def _program(
        self, rows: Sequence[Partition], columns: Sequence[DecompositionColumn], language: str
    ) -> str:
        entries = {column.label: polynomials(column) for column in columns}
        return matrix_program(rows, entries, self._graded, language)

    def _entry_snippets(self, matrices: Sequence[DecompositionMatrix]) -> dict[str, str]:
        columns = {mu: polynomials(each) for m in matrices for mu, each in m.columns.items()}
        return polynomial_snippets(self.algebra, columns, self._graded)
