"""Scenes as SVG. This is the only module that knows svgwrite."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Any
from xml.etree.ElementTree import tostring

from svgwrite import Drawing

from explorer.figures.scene import (
    CELL,
    Circle,
    Curve,
    Group,
    Label,
    Path,
    Point,
    Scene,
    Shape,
    descendants,
)
from explorer.notation.prose import plain_text, spans

_BASELINE = 0.33  # of the font size below a label's middle; not all renderers centre text
_SCRIPT_SIZE = 0.7
_SCRIPT_DROP = {-1: 0.2, 0: 0, 1: -0.36}


def _path_data(lines: Sequence[Sequence[Point]], closed: bool) -> str:
    commands = []
    for line in lines:
        commands.append(f"M{line[0][0]} {line[0][1]}")
        for (x, y), (next_x, next_y) in pairwise(line):
            dx, dy = next_x - x, next_y - y
            commands.append(f"h{dx}" if not dy else f"v{dy}" if not dx else f"l{dx} {dy}")
        if closed:
            commands.append("z")
    return "".join(commands) or "M0 0"


class _Writer:
    def __init__(self, name: str, resolve: Callable[[str], str], exponents: bool) -> None:
        # Validation is slow, and rejects data-* and aria-* attributes.
        self.drawing = Drawing(debug=False)
        self.name, self.resolve, self.exponents = name, resolve, exponents

    def element(self, shape: Shape) -> Any:
        if isinstance(shape, Group):
            return self._group(shape)
        if isinstance(shape, Path):
            element = self.drawing.path(_path_data(shape.lines, shape.closed))
        elif isinstance(shape, Curve):
            points = (*shape.start, *shape.control, *shape.end)
            element = self.drawing.path("M{} {}Q{} {} {} {}".format(*points))
        elif isinstance(shape, Circle):
            element = self.drawing.circle((0, 0) if shape.key else shape.centre, shape.radius)
            if shape.key:
                self._place(element, shape.centre, shape.key)
        else:
            element = self._label(shape)
        element["class"] = shape.style
        return element

    def _place(self, element: Any, at: Point, key: str) -> None:
        if key or at != (0, 0):
            element["transform"] = f"translate({at[0]} {at[1]})"
        if key:
            element["id"] = f"{self.name}-{key}"

    def _group(self, group: Group) -> Any:
        if group.link:
            element = self.drawing.a(self.resolve(group.link), target=None)
            element["href"] = element.attribs.pop("xlink:href")
        else:
            element = self.drawing.g()
            if group.name:
                element.attribs |= {"role": "button", "tabindex": "-1"}
        if group.name:
            element["aria-label"] = plain_text(group.name, self.exponents)
        self._place(element, group.at, group.key)
        element.attribs.update({f"data-{name}": value for name, value in group.data.items()})
        element.elements += map(self.element, group.shapes)
        return element

    def _label(self, label: Label) -> Any:
        pieces = list(spans(label.text, self.exponents))
        simple = not any(piece.italic or piece.script or piece.bold for piece in pieces)
        element = self.drawing.text("".join(piece.text for piece in pieces) if simple else "")
        element["x"], element["y"] = label.at[0], label.at[1] + round(label.size * _BASELINE)
        element["font-size"] = label.size
        if label.anchor != "middle":
            element["text-anchor"] = label.anchor
        drop = 0
        for piece in [] if simple else pieces:
            run = element.add(self.drawing.tspan(piece.text))
            wanted = round(label.size * _SCRIPT_DROP[piece.script])
            if wanted != drop:
                run["dy"], drop = wanted - drop, wanted
            if piece.script:
                run["font-size"] = round(label.size * _SCRIPT_SIZE)
            if piece.italic:
                run["font-style"] = "italic"
            if piece.bold:
                run["font-weight"] = "bold"
        return element


def inline_svg(
    scene: Scene, name: str, resolve: Callable[[str], str] = str, exponents: bool = True
) -> str:
    """An `<svg>` for a page, whose stylesheet paints it. A cell is 1em wide.

    `name` keeps its ids apart from other figures', and `resolve` turns an address into an href.
    """
    writer = _Writer(name, resolve, exponents)
    root = writer.drawing.svg(size=(f"{scene.width / CELL}em", f"{scene.height / CELL}em"))
    root["viewBox"] = f"0 0 {scene.width} {scene.height}"
    root["class"], root["text-anchor"] = "scene", "middle"
    if scene.description:
        has_controls = any(isinstance(s, Group) and s.name for s in descendants(scene.shapes))
        root["role"] = "group" if has_controls else "img"
        root["aria-label"] = plain_text(scene.description, exponents)
    else:
        root["aria-hidden"] = "true"
    root.elements += map(writer.element, scene.shapes)
    return tostring(root.get_xml(), encoding="unicode")
