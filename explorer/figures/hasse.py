"""The Hasse diagram of some partitions in the dominance order, as in Figure 3."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise

from explorer.core import Partition, dominance_covers
from explorer.figures.layering import layer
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
from explorer.figures.young import thumbnail
from explorer.notation.addresses import address
from explorer.notation.prose import counted, shown

MOST_NODES = 150
_MOST_DETAILED = 8
_MOST_DRAWN = 16
_MOST_CLOSE = 30  # beyond this, edges need more room between layers
_MOST_WIDTH = 80 * CELL
_LARGEST_DETAILED = 30  # boxes
_LARGEST_DRAWN = 400


@dataclass(frozen=True)
class Hasse:
    """Few members get diagrams with hooks and row entries, more get plain ones, and many labels.

    `notes` go beside members' names, and `tones` frames some members.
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

    @property
    def detailed(self) -> bool:
        few = len(self.members) <= _MOST_DETAILED and not self.plain
        return few and max(self.members).size <= _LARGEST_DETAILED

    @property
    def _text_size(self) -> int:
        return 30 if self.detailed else 20

    def _node(self, partition: Partition) -> Scene:
        picture = Scene(0, 0, [])
        if self.detailed:
            # With no abacus beside them, rows are labelled by the entries of R itself.
            canonical = replace(self.look, shift=0)
            picture = PartitionFigures(partition, self.e, self.d, canonical).young_scene()
        elif len(self.members) <= _MOST_DRAWN and partition.size <= _LARGEST_DRAWN:
            picture = thumbnail(partition, self.look)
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
        width, height, boxes = self._place(layering.layers, nodes)
        if width > _MOST_WIDTH or height > 3 * _MOST_WIDTH:
            return None
        lines = [_route(boxes[node] for node in route) for route in layering.routes]
        shapes: list[Shape] = [Path(lines, "outline" if self.detailed else "runner")]
        for i, node in nodes.items():
            shapes.append(Group(node.shapes, (boxes[i].middle - node.width // 2, boxes[i].top)))
        if self.mullineux_arrow and len(ordered) > 1:
            last = len(ordered) - 1
            shapes += self._arrow(boxes[0].right, boxes[last].right, width + 10)
            width += 4 * self._text_size
        description = (
            f"The Hasse diagram of {counted(len(ordered), 'partition')}, "
            f"from {shown(ordered[0])} down to {shown(ordered[-1])}."
        )
        return Scene(width, height, shapes, title, description)

    def _place(
        self, layers: list[list[int]], nodes: Mapping[int, Scene]
    ) -> tuple[int, int, dict[int, "_Box"]]:
        across = self._text_size if self.detailed else 8
        down = self._text_size * (2 if len(self.members) <= _MOST_CLOSE else 4)
        widths = {n: (nodes[n].width if n in nodes else 0) + across for row in layers for n in row}
        width, top = max(sum(widths[n] for n in row) for row in layers), 4
        boxes = {}
        for row in layers:
            height = max(nodes[n].height for n in row if n in nodes)
            left = (width - sum(widths[n] for n in row)) // 2
            for n in row:
                own = nodes[n].height if n in nodes else height
                upper = top + (height - own) // 2
                boxes[n] = _Box(left + widths[n] // 2, upper, upper + own, widths[n] - across)
                left += widths[n]
            top += height + down
        return width, top - down + 4, boxes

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

    @property
    def right(self) -> Point:
        return self.middle + self.width // 2 + 6, (self.top + self.bottom) // 2


def _route(boxes: Iterable[_Box]) -> list[Point]:
    ends = (((a.middle, a.bottom + 3), (b.middle, b.top - 3)) for a, b in pairwise(boxes))
    return [point for pair in ends for point in pair]
