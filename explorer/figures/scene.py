"""A figure as plain shapes on whole-number coordinates, with y growing downwards.

A scene knows no format: each writer draws the same shapes. Styles are named in `styles`.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from math import hypot
from typing import Literal
from unicodedata import combining

from explorer.notation.writing.prose import Span, spans

CELL = 40
"""The side of a box and the distance between beads, when there is room."""

Point = tuple[int, int]

BASELINE = 0.33
"""How far below a label's middle its baseline is, in font sizes: not all renderers centre text."""
SCRIPT_SIZE = 0.7
SCRIPT_DROP = {-1: 0.2, 0: 0, 1: -0.36}


@dataclass(frozen=True, slots=True)
class Path:
    """One or more polylines in one style. A whole grid is one path, which keeps SVG small."""

    lines: Sequence[Sequence[Point]]
    style: str
    closed: bool = False


@dataclass(frozen=True, slots=True)
class Curve:
    """A quadratic Bézier curve."""

    start: Point
    control: Point
    end: Point
    style: str

    def cubic_control(self, end: Point) -> Point:
        """The control point beside one end, for formats that have only cubic curves."""
        return round((end[0] + 2 * self.control[0]) / 3), round((end[1] + 2 * self.control[1]) / 3)


@dataclass(frozen=True, slots=True)
class Circle:
    """A circle. One that keeps its `key` from step to step slides to its new place."""

    centre: Point
    radius: int
    style: str
    key: str = ""


@dataclass(frozen=True, slots=True)
class Label:
    """One line of prose markup, centred vertically on `at`."""

    at: Point
    text: str
    style: str = "ink-text"
    size: int = 20
    anchor: Literal["start", "middle", "end"] = "middle"


@dataclass(frozen=True, slots=True)
class TurnedLabel(Label):
    """A label turned a quarter about `at`, so that it reads upwards."""


@dataclass(frozen=True, slots=True)
class UserLabel(Label):
    """A label that holds a user's own text, as `prose.verbatim`."""


@dataclass(frozen=True, slots=True)
class Group:
    """Shapes moved by `at`. Like a circle, a group with a `key` slides."""

    shapes: Sequence["Shape"]
    at: Point = (0, 0)
    key: str = ""
    link: str = ""
    """An address (see `notation.writing.addresses`) that a click leads to."""
    name: str = ""
    """What a screen reader calls the link or the button."""
    data: Mapping[str, str] = field(default_factory=dict)
    """`data-*` attributes for scripts."""
    screen_only: bool = False
    """Whether these are controls that an exported figure leaves out."""
    is_button: bool = False
    """Whether a script answers a click on it."""


Shape = Path | Curve | Circle | Label | Group


@dataclass(frozen=True, slots=True)
class Scene:
    """A figure. `title` stands above it and `description` is its text alternative; both prose."""

    width: int
    height: int
    shapes: Sequence[Shape]
    title: str = ""
    description: str = ""


@dataclass(frozen=True, slots=True)
class Emphasis:
    """Which of a page's figures get the most room, by name. With none named, all are equal."""

    main: tuple[str, ...] = ()
    side_by_side: bool = False
    """Whether the main figures must stay in one row, even on a phone."""


def descendants(shapes: Sequence[Shape]) -> Iterator[Shape]:
    """Every shape, with the contents of groups."""
    for shape in shapes:
        yield shape
        if isinstance(shape, Group):
            yield from descendants(shape.shapes)


def fine_print(labels: Sequence[Label]) -> list[Shape]:
    """Labels too small for a figure's usual size. A page shows them once they can be read."""
    if not labels:
        return []
    size = min(label.size for label in labels)
    return [Group(labels, data={"fine": str(size)}, screen_only=True)]


def _drawn(shapes: Sequence[Shape], zoomable: bool) -> list[Shape]:
    return [
        replace(shape, shapes=_drawn(shape.shapes, zoomable)) if isinstance(shape, Group) else shape
        for shape in shapes
        if not (isinstance(shape, Group) and shape.screen_only)
        or (zoomable and "fine" in shape.data)
    ]


def without_controls(scene: Scene, zoomable: bool = False) -> Scene:
    """The picture alone, for paper and for pages that only quote it.

    If it will be `zoomable`, it keeps its fine print.
    """
    return replace(scene, shapes=_drawn(scene.shapes, zoomable))


def script_scale(span: Span) -> float:
    """The size of a run of text, as a share of its label's."""
    return SCRIPT_SIZE ** (abs(span.script) + abs(span.inner))


def script_drop(span: Span) -> float:
    """How far below its label's baseline a run of text stands, in the label's font sizes."""
    return SCRIPT_DROP[span.script] + SCRIPT_SIZE * SCRIPT_DROP[span.inner]


def text_width(markup: str, size: int, exponents: bool = True) -> int:
    """About how wide a label will be: enough to lay out by, since no font is at hand."""
    ems = sum(
        (0.3 if character in " ,.()" else 0.54) * script_scale(span)
        for span in spans(markup, exponents)
        for character in span.text
        if not combining(character)
    )
    return round(ems * size)


def rectangle(corner: Point, width: int, height: int, style: str) -> Path:
    """A rectangle, given its top left corner."""
    x, y = corner
    return Path([[(x, y), (x + width, y), (x + width, y + height), (x, y + height)]], style, True)


def square(centre: Point, half: int, style: str) -> Path:
    """A square, given its centre and half its side."""
    return rectangle((centre[0] - half, centre[1] - half), 2 * half, 2 * half, style)


def target(area: Shape, link: str, name: str) -> Group:
    """A link over an `area` in the style "target", which shows only when pointed at or focused."""
    return Group([area], link=link, name=name, screen_only=True)


def _towards(start: Point, end: Point, distance: float, sideways: float = 0) -> Point:
    dx, dy = end[0] - start[0], end[1] - start[1]
    length = hypot(dx, dy) or 1
    return (
        round(start[0] + (dx * distance - dy * sideways) / length),
        round(start[1] + (dy * distance + dx * sideways) / length),
    )


def arrow(
    start: Point,
    end: Point,
    tone: str = "ink",
    *,
    bend: int = 0,
    clear: int | tuple[int, int] = 0,
    head: int = 10,
) -> list[Shape]:
    """An arrow that bulges `bend` to its right and stops `clear` short of both points, or each."""
    before, after = clear if isinstance(clear, tuple) else (clear, clear)
    half = hypot(end[0] - start[0], end[1] - start[1]) / 2
    control = _towards(start, end, half, 2 * bend)
    tail, tip = _towards(start, control, before), _towards(end, control, after)
    neck = _towards(tip, control, head - 1)
    barbs = [_towards(tip, control, head, side * head / 2) for side in (-1, 1)]
    style = f"{tone}-line"
    shaft = Curve(tail, control, neck, style) if bend else Path([[tail, neck]], style)
    return [shaft, Path([[tip, *barbs]], f"{tone}-solid", True)]
