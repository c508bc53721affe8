"""Arrays of numbers as figures: runner matrices, symbols and small tables."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from explorer.core import BetaSet, Matrix, runner_matrix
from explorer.figures.scene import CELL, Label, Path, Scene, Shape, square, text_width
from explorer.notation.prose import listed, number

_MOST_COLUMNS = 13
_MOST_ROWS = 9
_NAME_SIZE = 17


def _window(length: int, most: int, middle: int) -> range:
    start = max(0, min(middle - most // 2, length - most))
    return range(start, min(length, start + most))


@dataclass(frozen=True)
class Array:
    """Rows of numbers, where None is a blank. `marks` styles places (row, column), from 0.

    Of a large array, the part around the first mark is shown.
    """

    rows: Sequence[Sequence[int | None]]
    row_names: Sequence[str]
    marks: Mapping[tuple[int, int], str] = field(default_factory=dict)
    first_column: int | None = None
    """The number above the first column, if columns are numbered."""
    bracketed: bool = True

    def scene(self, title: str) -> Scene:
        middle_row, middle_column = next(iter(self.marks), (0, 0))
        rows = _window(len(self.rows), _MOST_ROWS, middle_row)
        columns = _window(len(self.rows[0]), _MOST_COLUMNS, middle_column)
        margin = 16 + max(text_width(name, _NAME_SIZE) for name in self.row_names)
        natural = margin + max(1, len(columns)) * CELL + 20
        width = max(natural, 4 * CELL)
        left, top = margin + (width - natural) // 2, 8 if self.first_column is None else 30
        right, bottom = left + natural - margin - 12, top + len(rows) * CELL
        across = {y: left + 4 + place * CELL + CELL // 2 for place, y in enumerate(columns)}

        sides = [(left, left + 7), (right, right - 7)]
        brackets = [[(tip, top), (x, top), (x, bottom), (tip, bottom)] for x, tip in sides]
        shapes: list[Shape] = [Path(brackets, "outline")] if self.bracketed else []
        if self.first_column is not None:
            shapes += [
                Label((x, 14), str(y + self.first_column), "muted-text", _NAME_SIZE)
                for y, x in across.items()
            ]
        for place, row in enumerate(rows):
            down = top + place * CELL + CELL // 2
            name = self.row_names[row]
            shapes.append(Label((left - 8, down), name, "muted-text", _NAME_SIZE, "end"))
            for y, x in across.items():
                shapes += self._entry(row, y, (x, down))
        if cut := len(rows) < len(self.rows) or len(columns) < len(self.rows[0]):
            whole = f"part of {len(self.rows)} × {number(len(self.rows[0]))}"
            shapes.append(
                Label(((left + right) // 2, bottom + 18), whole, "muted-text", _NAME_SIZE)
            )
        seen = ([n for y in columns if (n := self.rows[row][y]) is not None] for row in rows)
        spoken = "; ".join(listed(entries, _MOST_COLUMNS) or "empty" for entries in seen)
        return Scene(
            width, bottom + (34 if cut else 8), shapes, title, f"{title}, by rows: {spoken}."
        )

    def _entry(self, row: int, column: int, at: tuple[int, int]) -> list[Shape]:
        entry, mark = self.rows[row][column], self.marks.get((row, column), "")
        if entry is None:
            return []
        ink = "paper" if mark.endswith("-solid") else "ink" if entry or mark else "muted"
        label = Label(at, number(entry), f"{ink}-text", min(22, 64 // len(number(entry))))
        return [square(at, 16, mark), label] if mark else [label]


def matrix_scene(
    matrix: Matrix,
    title: str,
    marks: Mapping[tuple[int, int], str] | None = None,
    first_row: int = 1,
) -> Scene:
    """A runner matrix. `marks` styles entries (x, y), where x counts from `first_row`."""
    names = [str(x) for x, _ in enumerate(matrix, first_row)]
    places = {(x - first_row, y): style for (x, y), style in (marks or {}).items()}
    return Array(matrix, names, places, first_column=0).scene(title)


def runner_matrix_scene(beta: BetaSet, e: int, d: int, earlier: BetaSet | None = None) -> Scene:
    """The matrix to stand beside an abacus, marked where it differs from that of `earlier`."""
    matrix = runner_matrix(beta, e, d)
    marks = differences(matrix, runner_matrix(earlier, e, d), "active-bead") if earlier else {}
    of = f" of $B_{{{beta.shift}}}$" if beta.shift % e else ""
    return matrix_scene(matrix, f"{d}-runner matrix{of}", marks)


def differences(matrix: Matrix, other: Matrix, style: str) -> dict[tuple[int, int], str]:
    """Marks for the entries (x, y) in which two runner matrices differ."""
    return {
        (x, y): style
        for x, (row, other_row) in enumerate(zip(matrix, other, strict=True), 1)
        for y, entry in enumerate(row)
        if entry != other_row[y]
    }
