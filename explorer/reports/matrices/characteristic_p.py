"""Decomposition matrices in characteristic p, set beside those of characteristic 0."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cache

from explorer.core import Block, Partition, Polynomial, Status, budgets
from explorer.core.representations.bounds import ZERO, Bounds
from explorer.core.representations.decomposition import (
    ColumnSolver,
    DecompositionColumn,
    DecompositionMatrix,
)
from explorer.core.work import spend
from explorer.figures.labelled_matrix import matrix_keys
from explorer.figures.legend import Key
from explorer.notation.options import Option
from explorer.notation.writing.labelled_matrix import Cell, Heading, LabelledMatrix
from explorer.notation.writing.prose import counted, number, polynomial, sentences, term
from explorer.notation.writing.snippets import (
    bounds_program,
    bounds_snippets,
    comment,
    grading_snippets,
    joined,
    matrix_program,
)
from explorer.reports.matrices.base import COST_OF_WRITING_AN_ENTRY, MatrixReporter, status_facts

LARGER, OPEN = "active", "result"
MEANINGS = {
    "": "as in characteristic 0",
    LARGER: "larger than in characteristic 0, with a star",
    OPEN: "open: known only to lie in a range, such as 0–1",
}
_MOST_DIGITS = 30
GRADED = Option("graded", "Gradings", {"hide": "ungraded", "show": "graded"})


def dimension_text(bounds: Bounds) -> str:
    """A dimension or its bounds, or only its length if that would not fit a margin."""
    low, high = (len(str(end)) for end in bounds)
    if high > _MOST_DIGITS:
        return f"{Bounds(low, high)} digits"
    return "–".join(dict.fromkeys(map(number, bounds)))


def _marked(text: str, is_larger: bool, is_open: bool = False) -> Cell:
    text = f"{text}*" if is_larger else text
    if is_open:
        return Cell(text, OPEN, "hollow")
    return Cell(text, LARGER, "disc") if is_larger else Cell(text)


@cache
def marked_entry(bounds: Bounds, is_larger: bool) -> Cell:
    return _marked(str(bounds), is_larger, bounds.value is None)


def written_entry(column: DecompositionColumn, row: Partition, graded: bool) -> Cell:
    """Among polynomials, a bare 2 would be read as 2v⁰; so an ungraded number has brackets."""
    bounds, is_larger = column.rows.get(row, ZERO), row in column.larger_rows
    if not graded or not bounds.high:
        return marked_entry(bounds, is_larger)
    if column.graded is None:
        return _marked(f"[{bounds}]", is_larger, bounds.value is None)
    spend(COST_OF_WRITING_AN_ENTRY)
    entry = column.graded[row]
    # Without brackets, the star would seem to belong to the last power.
    is_bracketed = is_larger and entry != bounds.low
    return _marked(f"({polynomial(entry)})" if is_bracketed else polynomial(entry), is_larger)


def graded_terms(column: DecompositionColumn, row: Partition) -> tuple[tuple[int, int], ...] | None:
    """Each power of v with its coefficient, or None if the grading was past the work limit."""
    if column.graded is None:
        return None
    return tuple(column.graded.get(row, Polynomial()).terms().items())


def compared_with_characteristic_zero(larger: int, left_open: int, status: Status) -> str:
    """A sentence on a column or a matrix with so many entries of each kind."""
    starred, unknown = (
        counted(count, "entry is", "entries are") if count else "no entry is"
        for count in (larger, left_open)
    )
    if status is Status.PROVED and not left_open:
        if not larger:
            return "Every entry is proved, and is the same as in characteristic 0."
        return f"Every entry is proved, and {starred} larger than in characteristic 0."
    proved = "proved " if status is Status.PROVED else ""
    said = f"{starred[0].upper()}{starred[1:]} {proved}larger"
    return f"{said} than in characteristic 0{f', and {unknown} left open' if left_open else ''}."


def bounds_facts(entries: Mapping[Partition, Bounds]) -> list[dict[str, object]]:
    spend(COST_OF_WRITING_AN_ENTRY * len(entries))
    return [{"partition": row, **bounds._asdict()} for row, bounds in entries.items()]


def row_facts(column: DecompositionColumn, graded: bool) -> list[dict[str, object]]:
    facts = bounds_facts(column.rows)
    if graded:
        for row, own in zip(column.rows, facts, strict=True):
            own["graded"] = graded_terms(column, row)
    return facts


def _marks(matrix: DecompositionMatrix) -> str:
    star = "A star marks an entry that is larger than in characteristic 0."
    interval = "A range gives the bounds on a number that is left open."
    return sentences(star if matrix.larger_count else "", interval if matrix.open_count else "")


class ModularMatrixReporter(MatrixReporter):
    options = (GRADED,)
    fields = ("partition", "column", "value", "low", "high", "in_characteristic_0")
    fact_keys = ("determined", "status", "columns")
    share_of_work = budgets.MATRIX

    @property
    def asks_for_gradings(self) -> bool:
        return self.chosen.get(GRADED.name) == "show"

    @property
    def numbers(self) -> str:
        """What a caption starts with."""
        return "Graded decomposition numbers" if self.asks_for_gradings else "Decomposition numbers"

    def brackets(self, columns: Iterable[DecompositionColumn]) -> str:
        """What they mean, if `written_entry` gives these columns any."""
        if self.asks_for_gradings and any(column.graded is None for column in columns):
            return "A number in square brackets is at $v = 1$: its grading is past the work limit."
        return ""

    def caveats(self, columns: Collection[DecompositionColumn], marked: bool = False) -> str:
        return sentences(super().caveats(columns, marked), self.brackets(columns))

    def computed_dimensions(self, matrices: Iterable[DecompositionMatrix]) -> str:
        if any(Status.COMPUTED in matrix.dimension_statuses.values() for matrix in matrices):
            return f"{Status.COMPUTED.mark} marks a computed dimension."
        return ""

    def reaches(self, block: Block) -> bool:
        return block.size <= self.algebra.largest_written_size

    def at_most(
        self, entries: int, block: Block, solver: ColumnSolver | None = None
    ) -> DecompositionMatrix | None:
        matrix = super().at_most(entries, block, solver)
        if matrix:  # under the caller's work limit, since dimensions can cost more than entries
            _ = matrix.standard_dimensions, matrix.simple_dimensions, matrix.dimension_statuses
        return matrix

    def caption(self, n: int) -> str:
        return (
            f"{self.numbers} of {self.algebra.description(n)}, with the dimensions of the "
            "modules. A blank is 0."
        )

    def note(self) -> str:
        module = self.algebra.standard_module
        defined = term("decomposition number", "decomposition-number")
        entry = f"Each entry is a {defined}: how often"
        if self.asks_for_gradings:
            entry = f"Each entry is a graded {defined}. At $v = 1$ it says how often"
        return sentences(
            f"{entry} the simple module of its column occurs in the {module} of its row. The "
            f"dimensions of the {module}s are on the right, and those of the simple modules are "
            "underneath.",
            self.algebra.labelling,
        )

    def summary(self, matrix: DecompositionMatrix) -> str:
        return sentences(
            compared_with_characteristic_zero(
                matrix.larger_count, matrix.open_count, matrix.status
            ),
            super().summary(matrix),
            self.computed_dimensions([matrix]),
            self.brackets(matrix.columns.values()),
        )

    def row_heading(self, row: Partition, dimension: int | None = None) -> Heading:
        dimension = dimension or self.algebra.standard_dimension(row)
        return super().row_heading(row)._replace(note=dimension_text(Bounds(dimension, dimension)))

    def labelled(self, matrix: DecompositionMatrix, d: int | None = None) -> LabelledMatrix:
        spend(COST_OF_WRITING_AN_ENTRY * matrix.entry_count)
        place = {row: i for i, row in enumerate(matrix.rows)}
        return self.with_axes(
            [self.row_heading(*each) for each in matrix.standard_dimensions.items()],
            [
                self.column_heading(label)._replace(
                    note=dimension_text(bounds) + matrix.dimension_statuses[label].mark
                )
                for label, bounds in matrix.simple_dimensions.items()
            ],
            {
                (place[row], j): written_entry(column, row, self.asks_for_gradings)
                for j, column in enumerate(matrix.columns.values())
                for row in column.rows
            },
            self.name(
                "graded decomposition" if self.asks_for_gradings else "decomposition",
                matrix,
                "Each row and column ends with the dimension of its module.",
                _marks(matrix),
                self.computed_dimensions([matrix]),
                self.brackets(matrix.columns.values()),
            ),
        )

    def adjustment(self, matrix: DecompositionMatrix) -> LabelledMatrix:
        place = {label: j for j, label in enumerate(matrix.columns)}
        headings = [self.column_heading(label) for label in place]
        entries = {
            (place[nu], place[label]): marked_entry(bounds, nu != label and bounds.low > 0)
            for label, column in matrix.columns.items()
            for nu, bounds in column.adjustment.items()
        }
        caption = self.name("adjustment", matrix, _marks(matrix))
        return LabelledMatrix(headings, headings, entries, caption)

    def keys(self, matrix: LabelledMatrix, d: int | None = None) -> list[Key]:
        return matrix_keys(matrix, MEANINGS, {})

    def facts(self, matrix: DecompositionMatrix) -> dict[str, object]:
        return {
            "determined": matrix.determined,
            "status": matrix.status,
            "columns": [
                {
                    "partition": label,
                    **status_facts(column),
                    "rows": row_facts(column, self.asks_for_gradings),
                    "adjustment": bounds_facts(column.adjustment),
                    "dimension": {
                        **matrix.simple_dimensions[label]._asdict(),
                        "status": matrix.dimension_statuses[label],
                    },
                }
                for label, column in matrix.columns.items()
            ],
            f"{self.algebra.dimension_key}s": [
                {"partition": row, "dimension": dimension}
                for row, dimension in matrix.standard_dimensions.items()
            ],
        }

    @property
    def further_fields(self) -> Sequence[str]:
        return (*super().further_fields, *(["graded"] if self.asks_for_gradings else []))

    def further_cells(self, column: DecompositionColumn, row: Partition) -> Sequence[object]:
        graded = [graded_terms(column, row)] if self.asks_for_gradings else []
        return (*super().further_cells(column, row), *graded)

    def records(self, columns: Iterable[DecompositionColumn]) -> Iterator[Sequence[object]]:
        """An open entry has no value."""
        for column in columns:
            spend(COST_OF_WRITING_AN_ENTRY * len(column))
            for row, at in column.rows.items():
                unadjusted = column.characteristic_zero.get(row, 0)
                yield row, column.label, at.value, *at, unadjusted, *self.further_cells(column, row)

    def _program(
        self, rows: Sequence[Partition], columns: Sequence[DecompositionColumn], language: str
    ) -> str:
        graded = {column.label: column.graded for column in columns if column.graded}
        if self.asks_for_gradings and len(graded) == len(columns):
            return matrix_program(rows, graded, True, language)
        program = bounds_program(rows, {column.label: column.rows for column in columns}, language)
        if self.asks_for_gradings:
            remark = comment("Some gradings are past the work limit, so this matrix is at v = 1.")
            return f"{remark}\n{program}"
        return program

    def column_snippets(
        self, columns: Sequence[DecompositionColumn], dimensions: Mapping[Partition, Bounds]
    ) -> dict[str, str]:
        """Programs that check these columns, and these dimensions of simple modules."""
        rows = {column.label: column.rows for column in columns}
        graded = {column.label: column.graded for column in columns if column.graded}
        ungraded = bounds_snippets(self.algebra, rows, dimensions)
        return joined(ungraded, grading_snippets(self.algebra, graded)) if graded else ungraded

    def _entry_snippets(self, matrices: Sequence[DecompositionMatrix]) -> dict[str, str]:
        columns = [column for matrix in matrices for column in matrix.columns.values()]
        dimensions = {mu: each for m in matrices for mu, each in m.simple_dimensions.items()}
        return self.column_snippets(columns, dimensions)
