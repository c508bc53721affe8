"""A runner matrix as a figure: in brackets, with its indices and any marked entries."""

from collections.abc import Mapping

from explorer.core import Matrix
from explorer.figures.scene import CELL, Label, Path, Scene, Shape, square
from explorer.notation.prose import listed, number

_MOST_COLUMNS = 14
_MOST_ROWS = 9
_MARGIN = 30


def _window(length: int, most: int, middle: int) -> range:
    start = max(0, min(middle - most // 2, length - most))
    return range(start, min(length, start + most))


def brackets(left: int, top: int, right: int, bottom: int) -> Path:
    """A pair of square brackets."""
    sides = [(left, left + 7), (right, right - 7)]
    return Path([[(tip, top), (x, top), (x, bottom), (tip, bottom)] for x, tip in sides], "outline")


def matrix_scene(
    matrix: Matrix,
    title: str,
    marks: Mapping[tuple[int, int], str] | None = None,
    first_row: int = 1,
) -> Scene:
    """The entries (x, y), with x from `first_row`; `marks` gives some of them a style.

    Of a large matrix, the part around the first mark is shown.
    """
    marks = marks or {}
    middle_x, middle_y = next(iter(marks), (first_row, 0))
    rows = _window(len(matrix), _MOST_ROWS, middle_x - first_row)
    columns = _window(len(matrix[0]), _MOST_COLUMNS, middle_y)
    right, bottom = _MARGIN + len(columns) * CELL + 8, _MARGIN + len(rows) * CELL
    shapes: list[Shape] = [brackets(_MARGIN, _MARGIN, right, bottom)]
    across = {y: _MARGIN + 4 + place * CELL + CELL // 2 for place, y in enumerate(columns)}
    shapes += [Label((left, 14), str(y), "muted-text", 17) for y, left in across.items()]
    for place, row in enumerate(rows):
        x, down = row + first_row, _MARGIN + place * CELL + CELL // 2
        shapes.append(Label((_MARGIN - 8, down), str(x), "muted-text", 17, "end"))
        for y, left in across.items():
            text, style = number(matrix[row][y]), "ink-text" if matrix[row][y] else "muted-text"
            if (x, y) in marks:
                shapes.append(square((left, down), 16, marks[x, y]))
                style = "paper-text" if marks[x, y].endswith("-solid") else "ink-text"
            shapes.append(Label((left, down), text, style, min(22, 64 // len(text))))
    cut = len(rows) < len(matrix) or len(columns) < len(matrix[0])
    if cut:
        whole = f"part of {len(matrix)} × {len(matrix[0])}"
        shapes.append(Label(((_MARGIN + right) // 2, bottom + 18), whole, "muted-text", 17))
    entries = "; ".join(listed(matrix[row], _MOST_COLUMNS) for row in rows)
    width, height = max(right + 12, 4 * CELL), bottom + (34 if cut else 8)
    return Scene(width, height, shapes, title, f"{title}: a matrix with rows {entries}.")
