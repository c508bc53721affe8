"""Where the boxes of a Young diagram go, in any convention and at any size."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import groupby, islice, starmap, zip_longest

from explorer.core import Box, Partition
from explorer.core.work import spend
from explorer.figures.legend import Key
from explorer.figures.look import Look
from explorer.figures.scene import CELL, Group, Label, Path, Point, Scene, Shape, fine_print, target
from explorer.notation.writing.prose import counted, shown

BESIDE_ABACUS = (10 * CELL, 7 * CELL)
"""The room for a diagram when the abacus is the main picture."""

LARGE_CELL = 52
"""Boxes for a diagram that is as much the main picture as its abacus, which is usually taller."""

START = Key("square", "runner-omitted", "outline of $λ$")
"""The legend's entry for `Diagram.trace` of the partition that a run began with."""

_MARGIN = 8
_LEAST_WIDTH = 4 * CELL  # leaves room for a title above a thin diagram
_LEAST_HEIGHT = CELL + 2 * _MARGIN  # and for the words under ∅
_LEAST_THICKNESS = 0.2  # of the room: an outline any thinner would hide its shape
_GRID_FROM = 6
_TEXT_FROM = 18
_LEAST_TEXT = 14  # what a phone can still show
_MOST_NUMBERS = 600
_BESIDE_ROWS = 28  # the room for a number at either end of a row
_ROW_NUMBER_SIZE = 17
_SLANT = 0.7  # about 1/√2


def union(partitions: Iterable[Partition]) -> Partition:
    """The least partition that contains all of these: the room that a whole run needs."""
    return Partition.unchecked(map(max, zip_longest((), *partitions, fillvalue=0)))


class Diagram:
    """The geometry of diagrams that fit inside `extent`, with shapes to draw on it.

    Boxes shrink until the diagram fits `room`; past that only outlines are drawn. `gutter` keeps
    that many columns free before the rows, and `fringe` that many after them; `row_numbers`
    and `row_lengths` keep what those methods need. A `compact` diagram leaves no room for a title,
    and has no words.
    """

    def __init__(
        self,
        extent: Partition,
        look: Look,
        *,
        room: tuple[int, int] = (12 * CELL, 10 * CELL),
        cell: int = CELL,
        gutter: float = 0,
        fringe: float = 0,
        row_numbers: bool = False,
        row_lengths: bool = False,
        compact: bool = False,
    ) -> None:
        spend(30 + len(extent) // 4)
        self.look = look
        self.extent = extent or Partition([1])
        rows, columns = len(self.extent), self.extent[0]
        span = (rows + columns) * _SLANT
        across, down = (span, span * _SLANT) if look.diagram == "russian" else (columns, rows)
        fitted = min(cell, room[0] / across, room[1] / down)
        self.cell = int(fitted) if fitted >= _GRID_FROM else fitted
        self.has_grid = fitted >= min(cell, _GRID_FROM)
        self.has_text = fitted >= _TEXT_FROM
        """Whether a box can hold a number that anyone could read."""
        least = 0 if self.has_grid else _LEAST_THICKNESS * min(room)
        self._step = tuple(max(self.cell, min(cell / 2, least / n)) for n in (rows, columns))

        self._beside = _BESIDE_ROWS / self._step[1]
        if row_numbers:
            gutter += self._beside
        if row_lengths:
            fringe += self._beside
        self._compact = compact
        self._origin = (0, 0)
        hull = [self.point(0, -gutter), self.point(rows, -gutter)]
        hull += [self.point(row, column + fringe) for row, column in _corners(self.extent)]
        xs, ys = [x for x, _ in hull], [y for _, y in hull]
        self._has_footer = not (self.has_grid or compact)
        footer = CELL if self._has_footer else 0
        least_width = 0 if compact else _LEAST_WIDTH
        self.width = max(max(xs) - min(xs) + 2 * _MARGIN, 9 * footer, least_width)
        self.height = max(ys) - min(ys) + 2 * _MARGIN + footer
        if not compact:
            self.height = max(self.height, _LEAST_HEIGHT)
        self._origin = (self.width - max(xs) - min(xs)) // 2, _MARGIN - min(ys)

    def point(self, down: float, along: float) -> Point:
        """The point that many rows and columns away from the diagram's corner."""
        x, y = along * self._step[1], down * self._step[0]
        if self.look.diagram == "french":
            y = -y
        elif self.look.diagram == "russian":
            x, y = (x - y) * _SLANT, -(x + y) * _SLANT
        return self._origin[0] + round(x), self._origin[1] + round(y)

    def centre(self, box: Box, offset: float = 0) -> Point:
        """The middle of a box, moved `offset` of a box towards the rim."""
        return self.point(box[0] - 0.5 + offset, box[1] - 0.5 + offset)

    def boundary(self, partition: Partition) -> list[Point]:
        """The corners of the rim, from the end of the first row to the foot of the first column."""
        return [point for point, _ in groupby(starmap(self.point, _corners(partition)))]

    def draw(
        self,
        partition: Partition,
        *tints: Shape,
        fill: str = "box",
        if_empty: str = "the empty partition",
    ) -> list[Shape]:
        """A partition's diagram, with `tints` between its fill and its lines."""
        if not partition:
            return [*tints, *self._empty(if_empty)]
        outline = [[self.point(0, 0), *self.boundary(partition)]]
        shapes: list[Shape] = [Path(outline, fill, True), *tints]
        if self.has_grid:
            shapes.append(self._grid(partition))
        elif self._has_footer:
            shapes.append(self._dimensions(partition))
        return [*shapes, Path(outline, "outline", True)]

    def skew(self, outer: Partition, inner: Partition, *tints: Shape) -> list[Shape]:
        """A skew shape, drawn as `draw` would, with a faint trace of the boxes taken out."""
        if not inner:
            return self.draw(outer, *tints)
        outline = [list(starmap(self.point, piece)) for piece in _pieces(outer, inner)]
        shapes: list[Shape] = [self.trace(inner), Path(outline, "box", True), *tints]
        if self.has_grid:
            faint = Path(self._grid(inner).lines, "hairline")
            rows = [[(i, inner.part(i)), (i, n)] for i, n in enumerate(outer) if i]
            tops = inner.conjugate()
            columns = [[(tops.part(j), j), (n, j)] for j, n in enumerate(outer.conjugate()) if j]
            lines = [[self.point(*a), self.point(*b)] for a, b in rows + columns if a < b]
            shapes = [faint, *shapes, Path(lines, "grid")]
        elif self._has_footer:
            shapes.append(self._dimensions(outer))
        return [*shapes, Path(outline, "outline", True)]

    def _empty(self, words: str) -> list[Shape]:
        x = self.width // 2
        if self._compact:
            middle = x, min(self.height // 2, CELL * 3 // 4)
            return [Label(middle, "∅", "muted-text", max(16, round(self.cell * 0.8)))]
        sign = Label((x, 21), "∅", "muted-text", 24)
        return [sign, Label((x, 45), words, "muted-text", 17)] if words else [sign]

    def trace(self, partition: Partition) -> Path:
        """A faint outline, to lie under a diagram and show where a run came from."""
        outline = [[self.point(0, 0), *self.boundary(partition)]] if partition else []
        return Path(outline, START.style, True)

    def _grid(self, partition: Partition) -> Path:
        rows = [[self.point(i, 0), self.point(i, n)] for i, n in enumerate(partition) if i]
        heights = enumerate(partition.conjugate())
        return Path(rows + [[self.point(0, j), self.point(n, j)] for j, n in heights if j], "grid")

    def _dimensions(self, partition: Partition) -> Label:
        text = f"{counted(len(partition), 'row')}, {counted(partition[0], 'column')}"
        if self._step[0] != self._step[1]:
            text += ", stretched"
        return Label((self.width // 2, self.height - CELL // 2), text, "muted-text")

    def between(self, outer: Partition, inner: Partition, style: str) -> Path:
        """The boxes of `outer` that are not in `inner`."""
        region = self.boundary(outer) + self.boundary(inner)[::-1]
        return Path([region] if outer != inner else [], style, True)

    def boxes(self, boxes: Iterable[Box], style: str) -> Path:
        """Any set of boxes. Neighbours in a row are joined."""
        strips = []
        for _, run in groupby(enumerate(sorted(boxes)), lambda at: (at[1][0], at[1][1] - at[0])):
            strip = [box for _, box in run]
            row, start, end = strip[0][0], strip[0][1] - 1, strip[-1][1]
            corners = [(row - 1, start), (row - 1, end), (row, end), (row, start)]
            strips.append([self.point(*corner) for corner in corners])
        return Path(strips, style, True)

    def thread(self, boxes: Sequence[Box], style: str, offset: float = 0) -> Path:
        """A line through neighbouring boxes, as the paper draws a rim hook."""
        turns = [
            box
            for before, box, after in zip(boxes, boxes[1:], boxes[2:], strict=False)
            if before[0] != after[0] and before[1] != after[1]
        ]
        return Path([[self.centre(box, offset) for box in (boxes[0], *turns, boxes[-1])]], style)

    def numbered(self, boxes: Iterable[tuple[Box, int]], style: str = "ink-text") -> list[Shape]:
        """A number in each of some boxes: as fine print if they are small, unless too many."""
        if self.has_text:
            return [self._number(box, n, style) for box, n in boxes]
        first = list(islice(boxes, _MOST_NUMBERS + 1)) if self.has_grid else []
        if len(first) > _MOST_NUMBERS:
            return []
        return fine_print([self._number(box, n, style) for box, n in first])

    def _number(self, box: Box, n: int, style: str) -> Label:
        size = round(self.cell * (0.54 if n < 100 else 0.44))
        if self.has_text and n < 100:
            size = max(size, _LEAST_TEXT)
        return Label(self.centre(box), str(n), style, size)

    def row_numbers(self, partition: Partition, named: Collection[int] = ()) -> list[Label]:
        """Each row's number before it, the `named` ones bold. Of thin rows, only those."""
        rows = self._roomy_rows(partition, named)
        return self._by_rows({row: (-self._beside / 2, row) for row in rows}, named, "muted-text")

    def row_lengths(self, partition: Partition, named: Collection[int] = ()) -> list[Label]:
        """Each row's length after it, the `named` ones bold. Of thin rows, only those."""
        parts = {row: partition.part(row) for row in self._roomy_rows(partition, named)}
        places = {row: (part + self._beside / 2, part) for row, part in parts.items()}
        return self._by_rows(places, named, "result-text")

    def _roomy_rows(self, partition: Partition, named: Collection[int]) -> Sequence[int]:
        if self.has_text:
            return range(1, len(partition) + 1)
        rows: list[int] = []
        for row in sorted(named):
            if not rows or (row - rows[-1]) * self._step[0] >= _ROW_NUMBER_SIZE:
                rows.append(row)
        return rows

    def _by_rows(
        self, places: Mapping[int, tuple[float, int]], bold: Collection[int], style: str
    ) -> list[Label]:
        return [
            Label(
                self.point(row - 0.5, along),
                f"**{n}**" if row in bold else str(n),
                style,
                _ROW_NUMBER_SIZE,
            )
            for row, (along, n) in places.items()
        ]

    def target(self, box: Box, link: str, name: str) -> Group:
        """A link on a box."""
        return target(self.boxes([box], "target"), link, name)

    def change(self, before: Partition, after: Partition) -> list[Shape]:
        """The diagram of `after`, with the boxes that came, and a trace of those that left."""
        kept = Partition.unchecked(map(min, before, after))
        left = [self.between(before, kept, "active-tint")]
        if self.has_grid:
            gone = [box for box in before.boxes() if box[1] > after.part(box[0])]
            left.append(self.boxes(gone, "active-dash"))
        return [*left, *self.draw(after, self.between(after, kept, "result-tint"))]

    def scene(self, shapes: Sequence[Shape], title: str, description: str) -> Scene:
        return Scene(self.width, self.height, shapes, title, description)


def _corners(partition: Partition) -> list[tuple[int, int]]:
    corners, row = [], 0
    for part, count in partition.multiplicities():
        corners += [(row, part), (row + count, part)]
        row += count
    return [*corners, (row, 0)]


def _pieces(outer: Partition, inner: Partition) -> list[list[tuple[int, int]]]:
    """The corners of each connected piece of a skew shape, in order round it."""
    pieces: list[list[tuple[int, int]]] = []
    top, start_above = 0, outer.part(1)
    for (end, start), rows in groupby(zip_longest(outer, inner, fillvalue=0)):
        bottom = top + len(list(rows))
        if start < end:
            above = pieces.pop() if start_above < end else []
            pieces.append([(bottom, start), (top, start), *above, (top, end), (bottom, end)])
        top, start_above = bottom, start
    return pieces


def thumbnail(partition: Partition, look: Look, cell: int = 12, fill: str = "box") -> Scene:
    """A small diagram for lists and graphs, whose boxes are at most `cell` wide."""
    diagram = Diagram(partition, look, room=(14 * cell, 12 * cell), cell=cell, compact=True)
    return diagram.scene(diagram.draw(partition, fill=fill), "", shown(partition))


def young_scene(partition: Partition, look: Look, title: str = "", fill: str = "box") -> Scene:
    """A partition's diagram with nothing on it."""
    diagram = Diagram(partition, look)
    shapes = diagram.draw(partition, fill=fill)
    return diagram.scene(shapes, title, f"The Young diagram of {shown(partition)}.")
