"""A part of the crystal, drawn so that the Mullineux map is the left–right mirror."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate, groupby
from math import dist

from explorer.core import Partition
from explorer.core.mullineux_map.crystal import CrystalEdge, CrystalGraph
from explorer.core.work import spend
from explorer.figures.legend import Key
from explorer.figures.look import Look
from explorer.figures.mirrored import mirrored_order
from explorer.figures.scene import (
    Circle,
    Group,
    Label,
    Path,
    Point,
    Scene,
    Shape,
    rectangle,
    target,
    text_width,
)
from explorer.figures.styles import RESIDUE_COLOURS
from explorer.figures.young import thumbnail
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import counted, shown

_ASPECT = 2.2  # of the room that a screen has for a figure
_GAP = 14
_MARGIN = 44  # holds each level's size
_BADGE = 13
_NAME_SIZE = 18
_PLACES_ON_AN_EDGE = (0.5, 0.68, 0.32, 0.78, 0.22)
_TONES = ("active", "result")


def residue_style(residue: int, kind: str) -> str:
    return f"residue-{residue % len(RESIDUE_COLOURS)}-{kind}"


def residue_badge(at: Point, residue: int) -> list[Shape]:
    number = Label(at, str(residue), residue_style(residue, "text"), 20 if residue < 10 else 16)
    return [Circle(at, _BADGE, residue_style(residue, "ring")), number]


def _clearance(at: Point, taken: list[Point], has_twin: bool) -> float:
    """How far a badge would be from any other, its mirror image included, up to what is enough."""
    others = [*taken, (-at[0], at[1])] if has_twin else taken
    return min([2 * _BADGE + 2, *(dist(at, other) for other in others)])


@dataclass(frozen=True)
class CrystalFigure:
    """`graph` holds the `image` of each of its vertices.

    `paths` lead to λ and to m_e(λ). Nodes are numbered for the script that lights their images.
    """

    graph: CrystalGraph
    e: int
    image: Mapping[Partition, Partition]
    look: Look
    paths: Sequence[Sequence[CrystalEdge]] = ()
    framed: Collection[Partition] = ()
    named: bool = False
    """Whether each diagram has its parts under it."""
    leaning: Mapping[Partition, float] = field(default_factory=dict)

    @cached_property
    def _tones(self) -> dict[Partition, str]:
        """Where the paths meet, λ's has the say."""
        lit = list(zip(_TONES, self.paths, strict=False))[::-1]
        return {edge.larger: tone for tone, path in lit for edge in path}

    def _picture(self, vertex: Partition) -> Scene:
        tone = self._tones.get(vertex)
        if vertex:
            picture = thumbnail(vertex, self.look, 15, f"{tone}-tint" if tone else "box")
        else:
            picture = Scene(30, 30, [Label((15, 15), "∅", size=24)])
        ends = [path[-1].larger for path in self.paths]
        names = [name for name, end in zip(("λ", "m_e(λ)"), ends, strict=False) if end == vertex]
        words = [f"${' = '.join(names)}$"] if names else []
        if self.named:
            words.append(shown(vertex))
        text = " = ".join(words) if vertex else ""
        width = max(picture.width, text_width(text, _NAME_SIZE, self.look.exponents) + 8)
        shapes: list[Shape] = [Group(picture.shapes, ((width - picture.width) // 2, 0))]
        if text:
            shapes.append(Label((width // 2, picture.height + 6), text, size=_NAME_SIZE))
        return Scene(width, picture.height + (26 if text else 0), shapes)

    @cached_property
    def _pictures(self) -> dict[Partition, Scene]:
        return {vertex: self._picture(vertex) for vertex in self.graph.vertices}

    @cached_property
    def rows(self) -> list[list[Partition]]:
        levels = [list(level) for _, level in groupby(self.graph.vertices, sum)]
        edges = (edge[:2] for edge in self.graph.edges)
        return mirrored_order(levels, edges, self.image, self.leaning)

    def _slots(self, row: Sequence[Partition]) -> list[int]:
        """The width that each place needs, the same on both sides of the axis."""
        widths = [self._pictures[vertex].width + _GAP for vertex in row]
        return list(map(max, widths, widths[::-1]))

    @cached_property
    def _places(self) -> tuple[int, int, dict[Partition, Point]]:
        """Half the width, the height, and the middle of each node with the axis at x = 0."""
        heights = [max(self._pictures[vertex].height for vertex in row) for row in self.rows]
        needed = max(sum(self._slots(row)) for row in self.rows)
        down = min(max(46, round(needed / _ASPECT - sum(heights)) // len(heights)), 130)
        height = sum(heights) + down * (len(heights) - 1) + 8
        longest = max(map(len, self.rows))
        width = max(needed, min(round(height * _ASPECT), 135 * longest))
        middles, top = {}, 4
        for row, own in zip(self.rows, heights, strict=True):
            slots = self._slots(row)
            spare = min((width - sum(slots)) / len(row), 1.3 * width / longest - min(slots))
            slots = [slot + 2 * round(max(0, spare) / 2 - 0.5) for slot in slots]
            for vertex, right, slot in zip(row, accumulate(slots), slots, strict=True):
                middles[vertex] = round(right - slot / 2 - sum(slots) / 2), top + own // 2
            top += own + down
        return width // 2 + _MARGIN, height, middles

    def _ends(self, edge: CrystalEdge) -> list[Point]:
        def end(vertex: Partition, side: int) -> Point:
            x, y = self._places[2][vertex]
            return x, y + side * (self._pictures[vertex].height // 2 - 4)

        return [end(edge.smaller, 1), end(edge.larger, -1)]

    def _badges(self) -> Iterator[Shape]:
        """Each edge's residue, at the first clear place on it, and likewise its mirror's."""
        shares: dict[tuple[Partition, Partition], float] = {}
        for _, level in groupby(self.graph.edges, lambda edge: edge.smaller.size):
            taken: list[Point] = []
            for edge in level:
                spend(10 + 2 * len(taken))
                (x, y), (far_x, far_y) = self._ends(edge)
                places = {
                    share: (round(x + share * (far_x - x)), round(y + share * (far_y - y)))
                    for share in _PLACES_ON_AN_EDGE
                }
                mirror = self.image[edge.smaller], self.image[edge.larger]

                twin = mirror != edge[:2]
                clearest = max(places, key=lambda share: _clearance(places[share], taken, twin))
                share = shares[edge[:2]] = shares.get(mirror, clearest)
                at = places[share]
                taken += [at, (-at[0], at[1])] if twin else [at]
                yield from residue_badge(at, edge.residue)

    def _node(self, vertex: Partition, numbers: Mapping[Partition, int]) -> Group:
        picture, (x, y) = self._pictures[vertex], self._places[2][vertex]
        size = picture.width, picture.height
        frame = rectangle((0, 0), *size, "good-ring" if vertex in self.framed else "target")
        link = target(rectangle((0, 0), *size, "target"), address(p=vertex), shown(vertex))
        data = {"node": str(numbers[vertex]), "image": str(numbers[self.image[vertex]])}
        return Group(
            [frame, *picture.shapes, link], (x - size[0] // 2, y - size[1] // 2), data=data
        )

    def _background(self) -> Iterator[Shape]:
        half, height, middles = self._places
        for row in self.rows:
            yield Label((_MARGIN // 2 - half, middles[row[0]][1]), str(row[0].size), "muted-text")
        if self.e == 2:
            return
        yield Path([[(0, 0), (0, height)]], "runner-omitted")
        for row in self.rows:
            if fixed := [vertex for vertex in row if self.image[vertex] == vertex]:
                reach = max(abs(middles[v][0]) + self._pictures[v].width // 2 for v in fixed) + 4
                high = max(self._pictures[vertex].height for vertex in fixed) + 4
                corner = -reach, middles[row[0]][1] - high // 2
                yield rectangle(corner, 2 * reach, high, "muted-tint")

    def scene(self, title: str = "") -> Scene:
        half, height, _ = self._places
        vertices, edges = self.graph
        shapes = list(self._background())
        for tone, path in list(zip(_TONES, self.paths, strict=False))[::-1]:
            drawn = [edge for edge in path if edge in edges]
            shapes.append(Path(list(map(self._ends, drawn)), f"{tone}-band"))
        for residue in sorted({edge.residue for edge in edges}):
            lines = [self._ends(edge) for edge in edges if edge.residue == residue]
            shapes.append(Path(lines, residue_style(residue, "line")))
        numbers = {vertex: number for number, vertex in enumerate(vertices)}
        shapes += [*self._badges(), *(self._node(vertex, numbers) for vertex in vertices)]
        description = (
            f"The crystal for $e = {self.e}$, from size {vertices[0].size} to size "
            f"{vertices[-1].size}: {counted(len(vertices), 'partition')} and "
            f"{counted(len(edges), 'edge')}."
        )
        return Scene(2 * half, height, [Group(shapes, (half, 0))], title, description)

    def legend(self, framed: str) -> list[Key]:
        """`framed` says what a frame means."""
        residues = sorted({edge.residue for edge in self.graph.edges})
        keys = [Key("line", residue_style(i, "line"), f"residue {i}") for i in residues]
        if self.e > len(RESIDUE_COLOURS):
            keys = [Key("circle", residue_style(0, "ring"), "residue of the box added")]
        meanings = ("a path to $λ$", "its mirror image, to $m_e(λ)$")
        lit = zip(_TONES, meanings, self.paths[: 1 if self.e == 2 else 2], strict=False)
        keys += [Key("line", f"{tone}-band", meaning) for tone, meaning, _ in lit]
        if self.e > 2 and any(vertex == self.image[vertex] for vertex in self.graph.vertices):
            keys.append(Key("square", "muted-tint", "fixed by $m_e$"))
        if self.framed:
            keys.append(Key("square", "good-ring", framed))
        return keys
