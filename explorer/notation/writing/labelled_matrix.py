"""A matrix with labelled rows and columns, as a figure or a table shows it. All text is prose."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple


class Heading(NamedTuple):
    """The label of a row or a column. Its `note` stands at the far end of that line."""

    label: str
    link: str = ""
    note: str = ""
    tone: str = ""
    key: str = ""
    """What stands for it in the address of a cell."""


class CellLinks(NamedTuple):
    """The page that cells open, and the parameters that take the keys of their headings."""

    path: str
    row: str
    column: str


class Cell(NamedTuple):
    """Its `mark` stands for it in a pattern, where a tone alone would be lost in black."""

    text: str
    tone: str = ""
    mark: Literal["square", "disc", "hollow"] = "square"


@dataclass(frozen=True)
class LabelledMatrix:
    """`entries` has the cells that are not blank, by row and column from 0."""

    rows: Sequence[Heading]
    columns: Sequence[Heading]
    entries: Mapping[tuple[int, int], Cell]
    caption: str
    axes: tuple[str, str] | None = None
    """The letters for the module of a row and of a column, whose dimensions any notes then are."""
    cell_links: CellLinks | None = None
    lit_row: int | None = None
    """The row that the reader asked about."""

    @property
    def area(self) -> int:
        return len(self.rows) * len(self.columns)

    def cells(self) -> list[list[str]]:
        """The text of every cell, row by row."""
        cells = [[""] * len(self.columns) for _ in self.rows]
        for (i, j), entry in self.entries.items():
            cells[i][j] = entry.text
        return cells


Entry = Cell  # its former name
