"""Consecutive rows of a labelled matrix under its column labels: all of it, or one fold."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, partial
from itertools import accumulate, groupby

from explorer.core import Status
from explorer.figures.scene import (
    Circle,
    Group,
    Label,
    Path,
    Point,
    Shape,
    TurnedLabel,
    fine_print,
    rectangle,
    target,
    text_width,
)
from explorer.notation.writing.addresses import address
from explorer.notation.writing.labelled_matrix import Cell, Heading, LabelledMatrix
from explorer.notation.writing.prose import plain_text

LIT_ROW_STYLE = "result-line"

_MOST_WRITTEN = 70  # rows or columns
_NARROW = 120, 20  # so many rows are still written, if there are so few columns
_MOST_FINE_ENTRIES = 2_000
_MOST_FINE_HEADINGS = 1_000
_WRITTEN = 28, 20  # the height of a row, and the size of its text
_PATTERN = 10, 7
_SMALLEST_TEXT = 2
_SHORT_NOTE = 4  # characters, for which a column is widened
_CORNER = 60  # the least side of the corner that names the axes
_DIMENSION_SIZE = 16


def is_pattern(matrix: LabelledMatrix) -> bool:
    rows, columns = len(matrix.rows), len(matrix.columns)
    is_narrow = rows <= _NARROW[0] and columns <= _NARROW[1]
    return max(rows, columns) > _MOST_WRITTEN and not is_narrow


def mark_style(entry: Cell, pattern: bool) -> str:
    if not pattern:
        return f"{entry.tone or 'muted'}-tint"
    return f"{entry.tone or 'ink'}-{'ring' if entry.mark == 'hollow' else 'solid'}"


class Panel:
    """The first cell's corner is the origin; `xs` and `ys` are the edges of columns and rows."""

    def __init__(self, matrix: LabelledMatrix, span: range, exponents: bool) -> None:
        self.matrix, self.span, self.exponents = matrix, span, exponents
        self.rows = matrix.rows[span.start : span.stop]
        self.cells = {(i - span.start, j): x for (i, j), x in matrix.entries.items() if i in span}
        self.pattern = is_pattern(matrix)
        self.step, self.size = _PATTERN if self.pattern else _WRITTEN
        self.gap = self.size // 2
        self.width_of = cache(partial(text_width, size=self.size, exponents=exponents))
        self.widths = self._column_widths()
        self.xs = list(accumulate(self.widths, initial=0))
        self.ys = [i * self.step for i in range(len(span) + 1)]
        self.width, self.height = self.xs[-1], self.ys[-1]
        self.headed = len(matrix.rows) + len(matrix.columns) <= _MOST_FINE_HEADINGS
        self.axes = None if self.pattern else matrix.axes
        self.left, self.right, self.top, self.bottom = self._margins()

    @property
    def extent(self) -> Point:
        """Its width and height with its margins."""
        return self.left + self.width + self.right, self.top + self.height + self.bottom

    def _column_widths(self) -> list[int]:
        widths = [self.step] * len(self.matrix.columns)
        if self.pattern:
            return widths
        is_folded = len(self.rows) < len(self.matrix.rows)
        least, gap = (self.step, self.gap - 2) if is_folded else (self.size * 9 // 5, self.gap)
        notes = enumerate(column.note for column in self.matrix.columns)
        texts = [
            (j, note)
            for j, note in notes
            if 0 < len(note.rstrip(Status.COMPUTED.mark)) <= _SHORT_NOTE
        ]
        texts += [(j, entry.text) for (_, j), entry in self.matrix.entries.items()]
        for j, text in texts:
            widths[j] = max(widths[j], least, self.width_of(text) + gap)
        return widths

    def _is_upright(self, j: int) -> bool:
        """Whether a column's note fits under it. On its side, an 8 would be read as ∞."""
        return self.width_of(self.matrix.columns[j].note) + self.gap // 2 <= self.widths[j]

    def _margins(self) -> tuple[int, int, int, int]:
        if not self.headed:
            return self.gap, self.gap, self.gap, self.gap

        def before(headings: Sequence[Heading]) -> int:
            # TeX sets a space after each comma.
            label = max(self.width_of(heading.label) for heading in headings) * 8 // 7
            return max(label + 2 * self.gap, _CORNER if self.axes else 0)

        def after(lengths: Sequence[int]) -> int:
            return max(lengths) + 2 * self.gap if lengths else 2

        beside = [self.width_of(row.note) for row in self.rows if row.note]
        if beside and self.axes:
            beside.append(text_width(f"dim ${self.axes[0]}$", _DIMENSION_SIZE))
        below = [
            self.size if self._is_upright(j) else self.width_of(column.note)
            for j, column in enumerate(self.matrix.columns)
            if column.note
        ]
        return before(self.rows), after(beside), before(self.matrix.columns), after(below)

    def _area(self, i: int, j: int) -> list[Point]:
        left, right = self.xs[j], self.xs[j + 1]
        top, bottom = self.ys[i], self.ys[i + 1]
        return [(left, top), (right, top), (right, bottom), (left, bottom)]

    def bands(self) -> Iterator[Shape]:
        """The tints of whole rows and columns."""
        for i, row in enumerate(self.rows):
            if row.tone:
                yield rectangle((0, self.ys[i]), self.width, self.step, f"{row.tone}-tint")
        for j, column in enumerate(self.matrix.columns):
            if column.tone:
                yield rectangle((self.xs[j], 0), self.widths[j], self.height, f"{column.tone}-tint")

    def marks(self) -> Iterator[Shape]:
        """A path for each different entry, which can so be named when it is pointed at."""
        rows, columns = self.rows, self.matrix.columns
        areas: dict[Cell, list[list[Point]]] = defaultdict(list)
        for (i, j), entry in self.cells.items():
            if self.pattern or entry.tone or not (rows[i].tone or columns[j].tone):
                areas[entry].append(self._area(i, j))
        for entry, own in sorted(areas.items(), key=lambda item: item[0].tone):
            style, half = mark_style(entry, self.pattern), self.step // 2
            shapes: list[Shape] = [Path(own, style, True)]
            if self.pattern and entry.mark == "disc":
                discs = (Circle((x + half, y + half), half, style) for (x, y), *_ in own)
                shapes = [Path(own, "paper", True), *discs]  # the script asks the first shape
            yield Group(shapes, data={"entry": plain_text(entry.text) if self.pattern else ""})

    def rules(self) -> Iterator[Shape]:
        if not self.pattern:
            across = [[(0, y), (self.width, y)] for y in self.ys[1:-1]]
            yield Path(across + [[(x, 0), (x, self.height)] for x in self.xs[1:-1]], "hairline")
        yield rectangle((0, 0), self.width, self.height, "outline" if self.pattern else "grid")

    def entries(self) -> list[Shape]:
        if self.pattern and len(self.matrix.entries) > _MOST_FINE_ENTRIES:
            return []
        labels = []
        for (i, j), (text, tone, mark) in self.cells.items():
            at = (self.xs[j] + self.xs[j + 1]) // 2, self.ys[i] + self.step // 2
            if not self.pattern:
                labels.append(Label(at, text, size=self.size))
            elif (fitting := self.size * self.step // (self.width_of(text) + 1)) >= _SMALLEST_TEXT:
                style = f"{tone or 'ink'}-text" if mark == "hollow" else "paper-text"
                labels.append(Label(at, text, style, min(self.size, fitting)))
        if not self.pattern:
            return list(labels)
        by_size = groupby(sorted(labels, key=lambda label: label.size), lambda label: label.size)
        return [shape for _, own in by_size for shape in fine_print(list(own))]

    def _headings(self) -> Iterator[tuple[Heading, Label, Label, Path]]:
        """Each heading with its label, its note and the area of its link."""
        size, gap = self.size, self.gap
        for row, y in zip(self.rows, self.ys, strict=False):
            middle = y + self.step // 2
            yield (
                row,
                Label((-gap, middle), row.label, size=size, anchor="end"),
                Label((self.width + gap, middle), row.note, size=size, anchor="start"),
                rectangle((-self.left, y), self.left, self.step, "target"),
            )
        for j, column in enumerate(self.matrix.columns):
            middle, under = (self.xs[j] + self.xs[j + 1]) // 2, self.height + gap
            yield (
                column,
                TurnedLabel((middle, -gap), column.label, size=size, anchor="start"),
                Label((middle, under + size // 3), column.note, size=size)
                if self._is_upright(j)
                else TurnedLabel((middle, under), column.note, size=size, anchor="end"),
                rectangle((self.xs[j], -self.top), self.widths[j], self.top, "target"),
            )

    def headings(self) -> list[Shape]:
        if not self.headed:
            return []
        shapes: list[Shape] = []
        for heading, label, note, area in self._headings():
            if self.pattern:
                shapes.append(Group([label], link=heading.link))
            else:
                shapes.append(label)
                if heading.link:
                    shapes.append(target(area, heading.link, heading.label))
            if note.text:
                shapes.append(note)
        if self.pattern:
            return [Group(shapes, data={"fine": str(self.size)}, screen_only=True)]
        return shapes

    def axis_names(self) -> Iterator[Shape]:
        """A letter on either side of a diagonal in the corner, and what the notes are."""
        if not self.axes:
            return
        down, across = (f"${letter}$" for letter in self.axes)
        yield Path([[(4 - _CORNER, 4 - _CORNER), (0, 0)]], "grid")
        yield Label((-42, -15), down, size=self.size + 4)
        yield Label((-15, -43), across, size=self.size + 4)
        quiet = partial(Label, style="muted-text", size=_DIMENSION_SIZE)
        if any(row.note for row in self.rows):
            yield quiet((self.width + self.gap, -self.step // 2), f"dim {down}", anchor="start")
        if any(column.note for column in self.matrix.columns):
            under = self.height + self.gap + self.size // 3
            yield quiet((-self.gap, under), f"dim {across}", anchor="end")

    def lit_row(self) -> Iterator[Shape]:
        """A frame, with a tint behind the label alone, so that the entries keep their colours."""
        if self.matrix.lit_row is None or self.matrix.lit_row not in self.span:
            return
        corner = 2 - self.left, self.ys[self.matrix.lit_row - self.span.start]
        frame = rectangle(corner, self.extent[0] - 4, self.step, LIT_ROW_STYLE)
        tint = rectangle(corner, self.left - 2, self.step, "result-tint")
        yield Group([tint, frame], data={"typed": "row"})

    def cell_link(self) -> Iterator[Shape]:
        """One link over all the cells. It names the first, until a script aims it at another."""
        if links := self.matrix.cell_links:
            keys = [heading.key for heading in (*self.rows, *self.matrix.columns)]
            first = {links.row: keys[0], links.column: keys[len(self.rows)]}
            yield Group(
                [rectangle((0, 0), self.width, self.height, "target")],
                link=address(links.path, **first),
                name="Open an entry. The arrow keys choose it.",
                data={"cells": f"{links.row} {links.column}", "keys": ";".join(keys)},
                screen_only=True,
            )

    def data(self) -> dict[str, str]:
        """For the script that lights a row and a column, and names them if they cannot be read."""
        data = {
            "edges": " ".join(map(str, self.xs)),
            "rows": f"{len(self.rows)} {self.step}",
            "margins": f"{self.left} {self.top}",
        }
        if self.pattern:
            headings = (*self.rows, *self.matrix.columns)
            data["names"] = ";".join(plain_text(each.label, self.exponents) for each in headings)
        return data

    def drawn(self, corner: Point) -> Group:
        """The panel with the top left of its margins at `corner`."""
        shapes = [
            rectangle((0, 0), self.width, self.height, "paper"),
            *self.bands(),
            *self.marks(),
            *self.rules(),
            *self.lit_row(),
            *self.entries(),
            *self.axis_names(),
            *self.headings(),
            *self.cell_link(),
        ]
        return Group(shapes, (corner[0] + self.left, corner[1] + self.top), data=self.data())
