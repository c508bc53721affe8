"""What the pages of decomposition matrices have in common."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress

from explorer.core.representations.decomposition import DecompositionMatrix
from explorer.figures.labelled_matrix import matrix_scene, rows_for_projector
from explorer.figures.scene import Scene
from explorer.notation.algebras import ALGEBRA_PARAMETERS, read_algebra
from explorer.notation.errors import InputError
from explorer.notation.options import Option
from explorer.notation.writing.labelled_matrix import LabelledMatrix
from explorer.notation.writing.latex_table import latex_tables
from explorer.reports.algebras import algebra_choices, matrix_reporter
from explorer.reports.matrices.characteristic_p import GRADED
from explorer.reports.matrices.characteristic_zero import NUMBERS
from explorer.web.inputs.query import Query
from explorer.web.page import Form, Page

COPY_AS = Option("as", "", {"none": "", "latex": "LaTeX", "sage": "Sage", "gap": "GAP"})


class MatrixPageBase(Page):
    def __init__(self, query: Query, **route: str) -> None:
        self.query, self.e = query, query.e
        self.algebra = read_algebra(query)
        reporter = matrix_reporter(self.algebra, query.limits.tilting_work)
        self.reporter = reporter.choosing(query.choice)
        self.language = query.choice(COPY_AS)

    @staticmethod
    def matrix_form(query: Query, heading: str, fields: Sequence[str]) -> Form:
        """The display options depend on the algebra, which may itself be refused."""
        with suppress(InputError):
            algebra = read_algebra(Query(query.arguments, query.limits))
            options = matrix_reporter(algebra).options
            return Form(heading, fields, options, carried=ALGEBRA_PARAMETERS)
        return Form(heading, fields, carried=(*ALGEBRA_PARAMETERS, NUMBERS.name, GRADED.name))

    def _scenes_of(self, matrices: Mapping[str, LabelledMatrix]) -> dict[str, Scene]:
        """A page can scroll, but on a projector tall matrices are folded."""
        exponents, rows = self.query.look.exponents, None
        if self.query.view in ("present", "embed"):
            focused = matrices.get(self.query.focus)
            rows = rows_for_projector([focused] if focused else matrices.values(), exponents)
        return {name: matrix_scene(matrix, exponents, rows) for name, matrix in matrices.items()}

    def _copy(self, tables: Iterable[LabelledMatrix], found: Sequence[DecompositionMatrix]) -> str:
        """The matrices in the language that `as=` asks for."""
        if self.language == "latex":
            return "".join(latex_tables(table, self.query.look.exponents) for table in tables)
        return self.reporter.program(found, self.language)

    def _is_unfinished(self, matrices: Iterable[DecompositionMatrix]) -> bool:
        columns = (column for matrix in matrices for column in matrix.columns.values())
        return any(map(self.reporter.is_unfinished, columns))

    def contents(self) -> Mapping[str, object]:
        return {
            "algebras": algebra_choices(self.algebra),
            "switches": [
                (option, self.reporter.chosen[option.name]) for option in self.reporter.options
            ],
            "command": self.query.command,
            "languages": COPY_AS.choices,
            "note": self.reporter.note(),
        }
