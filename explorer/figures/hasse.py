"""The Hasse diagram of some partitions in the dominance order, as in Figure 3."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise

from explorer.core import Partition, RimHook, dominance_covers
from explorer.core.experiments.column_family import power_hooks
from explorer.core.work import spend
from explorer.figures.hook_dots import dots
from explorer.figures.layering import Layering, layer
from explorer.figures.look import Look
from explorer.figures.partition_figures import PartitionFigures
from explorer.figures.scene import (
    CELL,
    Group,
    Label,
    Path,
    Point,
    Scene,
    Shape,
    arrow,
    rectangle,
    target,
    text_width,
)
from explorer.figures.writers.svg import inline_svg
from explorer.figures.young import Diagram
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import counted, shown

MOST_NODES = 150
_MOST_DETAILED = 8
_MOST_DRAWN = 16
_MOST_BOLD = 150  # edges; more would drown the labels
_ASPECT = 2.0  # of the room that a screen has for a figure
_LANE = 12  # the width of an edge that passes through a layer
_MOST_WIDTH = 80 * CELL
_LARGEST_DETAILED = 30  # boxes
_LARGEST_DRAWN = 400
_SMALL_CELL = 12
_SMALL_ROOM = (14 * _SMALL_CELL, 12 * _SMALL_CELL)


@dataclass(frozen=True)
class Hasse:
    """Few members get diagrams with hooks and row entries, more get plain ones, and many labels.

    `notes` go beside members' names, and `tones` frames some members. For the script that lights
    covers, nodes are numbered, the edges list their ends, and a bare label carries its diagram.
    """

    members: Collection[Partition]
    e: int
    d: int
    look: Look
    notes: Mapping[Partition, str] = field(default_factory=dict)
    tones: Mapping[Partition, str] = field(default_factory=dict)
    mullineux_arrow: bool = False
    plain: bool = False
    """Whether to leave hooks and entries out even when the members are few."""
    dotted: bool = False
    """Whether every diagram marks its e-divisible hooks with arm ≡ −1 (mod d)."""

    @property
    def detailed(self) -> bool:
        few = len(self.members) <= _MOST_DETAILED and not self.plain
        return few and max(self.members).size <= _LARGEST_DETAILED

    @property
    def _text_size(self) -> int:
        return 30 if self.detailed else 20

    def _has_picture(self, partition: Partition) -> bool:
        return len(self.members) <= _MOST_DRAWN and partition.size <= _LARGEST_DRAWN

    def _dotted_hooks(self, partition: Partition) -> list[RimHook]:
        return power_hooks(partition, self.e, self.d) if self.dotted else []

    def _thumbnail(self, partition: Partition) -> Scene:
        diagram = Diagram(partition, self.look, room=_SMALL_ROOM, cell=_SMALL_CELL, compact=True)
        shapes = [*diagram.draw(partition), *dots(diagram, self._dotted_hooks(partition))]
        return diagram.scene(shapes, "", shown(partition))

    def _node_data(self, number: int, partition: Partition) -> dict[str, str]:
        if self._has_picture(partition):
            return {"node": str(number)}
        diagram = inline_svg(self._thumbnail(partition), "", exponents=self.look.exponents)
        return {"node": str(number), "diagram": diagram}

    def _node(self, partition: Partition) -> Scene:
        picture = Scene(0, 0, [])
        if self.detailed:
            # With no abacus beside them, rows are labelled by the entries of R itself.
            canonical = replace(self.look, shift=0)
            hooks = self._dotted_hooks(partition)
            figures = PartitionFigures(partition, self.e, self.d, canonical, dotted=hooks)
            picture = figures.young_scene()
        elif self._has_picture(partition):
            picture = self._thumbnail(partition)
        size, note = self._text_size, self.notes.get(partition, "")
        gap = size // 2 if note else 0
        name_width = text_width(shown(partition), size, self.look.exponents)
        line = name_width + gap + text_width(note, size)
        width, height = max(picture.width, line + 16), picture.height + size * 3 // 2
        left, baseline = (width - line) // 2, picture.height + size * 3 // 4
        tone = self.tones.get(partition)
        shapes: list[Shape] = [
            rectangle((0, 0), width, height, f"{tone}-ring" if tone else "paper"),
            Group(picture.shapes, ((width - picture.width) // 2, 0)),
            Label((left + name_width // 2, baseline), shown(partition), size=size),
        ]
        if note:
            at = (left + name_width + gap, baseline)
            shapes.append(Label(at, note, "result-text", size, "start"))
        area = rectangle((0, 0), width, height, "target")
        link = target(area, address("/partition", p=partition), f"{shown(partition)} {note}")
        return Scene(width, height, [*shapes, link])

    def scene(self, title: str = "") -> Scene | None:
        """The diagram, or None if it would be too large to read."""
        if len(self.members) > MOST_NODES:
            return None
        ordered = sorted(self.members, reverse=True)
        index = {partition: i for i, partition in enumerate(ordered)}
        edges = [(index[upper], index[lower]) for upper, lower in dominance_covers(ordered)]
        layering = layer(len(ordered), edges)
        nodes = dict(enumerate(map(self._node, ordered)))
        width, height, boxes = self._place(layering, nodes)
        if not (_fits(width, height) or (self.dotted and self._fits_bare(layering, ordered))):
            return None
        style = "outline" if self.detailed else "thread" if len(edges) > _MOST_BOLD else "runner"
        lines = Path(_lines(layering, boxes), style)
        covers = " ".join(f"{upper}-{lower}" for upper, lower in edges)
        shapes: list[Shape] = [Group([lines], data={"covers": covers})]
        for i, node in nodes.items():
            at = boxes[i].middle - node.width // 2, boxes[i].top
            shapes.append(Group(node.shapes, at, data=self._node_data(i, ordered[i])))
        if self.mullineux_arrow and len(ordered) > 1:
            last = len(ordered) - 1
            shapes += self._arrow(boxes[0].right, boxes[last].right, width + 10)
            width += 4 * self._text_size
        description = (
            f"The Hasse diagram of {counted(len(ordered), 'partition')}, "
            f"from {shown(ordered[0])} down to {shown(ordered[-1])}."
        )
        return Scene(width, height, shapes, title, description)

    def _fits_bare(self, layering: Layering, ordered: list[Partition]) -> bool:
        """Whether it would fit without notes: counts of hooks should cost no family its diagram."""
        bare = replace(self, notes={}, dotted=False)
        width, height, _ = self._place(layering, dict(enumerate(map(bare._node, ordered))))
        return _fits(width, height)

    def _place(
        self, layering: Layering, nodes: Mapping[int, Scene]
    ) -> tuple[int, int, dict[int, "_Box"]]:
        layers, size = layering.layers, self._text_size
        heights = [max(nodes[n].height for n in row if n in nodes) for row in layers]

        def spaced(gap: int) -> tuple[dict[int, int], int]:
            own = {n: nodes[n].width + gap if n in nodes else _LANE for row in layers for n in row}
            return own, max(sum(own[n] for n in row) for row in layers)

        # A wide diagram spends spare height on steeper edges, and a tall one spare width on gaps.
        widths, room = spaced(size if self.detailed else 4)
        spare = round(room / _ASPECT - sum(heights)) // len(layers)
        least = size * 2 if self.detailed else size * 3 // 2
        down = min(max(spare, least, room // 40), 5 * size)
        if spare < 0:
            widths, room = spaced(size)
        middles = layering.middles(widths, room)
        left = min(middles[n] - widths[n] // 2 for n in middles)
        boxes, top = {}, 4
        for row, height in zip(layers, heights, strict=True):
            for n in row:
                wide, high = (nodes[n].width, nodes[n].height) if n in nodes else (0, height)
                upper = top + (height - high) // 2
                boxes[n] = _Box(middles[n] - left, upper, upper + high, wide, top, top + height)
            top += height + down
        return max(middles[n] + widths[n] // 2 for n in middles) - left, top - down + 4, boxes

    def _arrow(self, start: Point, end: Point, x: int) -> list[Shape]:
        size = self._text_size
        return [
            Path([[start, (x, start[1]), (x, end[1]), (end[0] + size, end[1])]], "result-dash"),
            *arrow((end[0] + size, end[1]), end, "result", head=size // 2),
            Label(
                (x + 8, (start[1] + end[1]) // 2),
                f"$m_{{{self.e}}}′$",
                "result-text",
                size,
                "start",
            ),
        ]


@dataclass(frozen=True)
class _Box:
    middle: int
    top: int
    bottom: int
    width: int
    layer_top: int
    layer_bottom: int

    @property
    def right(self) -> Point:
        return self.middle + self.width // 2 + 6, (self.top + self.bottom) // 2

    def is_in_the_way(self, upper: Point, lower: Point) -> bool:
        (x, y), (far_x, far_y) = upper, lower
        if self.bottom <= y or self.top >= far_y:
            return False
        levels = max(y, self.top), min(far_y, self.bottom)
        xs = [x + (far_x - x) * (level - y) / (far_y - y) - self.middle for level in levels]
        return min(xs) < self.width / 2 + 2 and max(xs) > -self.width / 2 - 2


def _fits(width: int, height: int) -> bool:
    return width <= _MOST_WIDTH and height <= 3 * _MOST_WIDTH


def _ports(boxes: Mapping[int, _Box], ends: Mapping[int, list[int]]) -> dict[tuple[int, int], int]:
    """Where the edges on one side of each node meet it: fanned out, in the order of their ends."""
    ports = {}
    for node, others in ends.items():
        box = boxes[node]
        apart = min(_LANE, box.width * 2 // 3 // len(others))
        for k, other in enumerate(sorted(others, key=lambda n: boxes[n].middle)):
            ports[node, other] = box.middle + apart * (2 * k + 1 - len(others)) // 2
    return ports


def _lines(layering: Layering, boxes: Mapping[int, _Box]) -> list[list[Point]]:
    above, below = layering.neighbours()
    port = _ports(boxes, above) | _ports(boxes, below)
    solid = [box for box in boxes.values() if box.width]
    lines = []
    for route in layering.routes:
        # Within a layer a line runs straight down, and so passes behind no neighbour.
        line = [(port[route[0], route[1]], boxes[route[0]].bottom + 2)]
        for upper, lower in pairwise(route):
            line.append((port[upper, lower], boxes[upper].layer_bottom + 2))
            line.append((port[lower, upper], boxes[lower].layer_top - 2))
        line.append((line[-1][0], boxes[route[-1]].top - 2))
        lines.append(_pulled_tight(list(dict.fromkeys(line)), solid))
    return lines


def _pulled_tight(line: list[Point], boxes: list[_Box]) -> list[Point]:
    """The line without those of its bends that no node makes necessary."""
    spend(len(line) * len(boxes) // 8)
    tight = line[:1]
    for bend, after in pairwise(line[1:]):
        if any(box.is_in_the_way(tight[-1], after) for box in boxes):
            tight.append(bend)
    return [*tight, line[-1]]
