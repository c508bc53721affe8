"""Scenes as SVG. This is the only module that knows svgwrite."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Any
from xml.etree.ElementTree import tostring

from svgwrite import Drawing

from explorer.core.work import spend
from explorer.figures.scene import (
    BASELINE,
    CELL,
    SCRIPT_DROP,
    SCRIPT_SIZE,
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
from explorer.figures.styles import STYLES, Colours
from explorer.notation.prose import Span, plain_text, spans

_FONTS = "STIX Two Text, DejaVu Serif, Times New Roman, serif"
_COST_OF_AN_ELEMENT = 25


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
        element.attribs.update(self.paint(shape.style))
        return element

    def paint(self, style: str) -> dict[str, object]:
        return {"class": style}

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
        return self.filled(element, group.shapes)

    def filled(self, element: Any, shapes: Sequence[Shape]) -> Any:
        spend(_COST_OF_AN_ELEMENT * len(shapes))
        element.elements += map(self.element, shapes)
        return element

    def _label(self, label: Label) -> Any:
        is_number = label.text.lstrip("−").isdigit()
        pieces = [Span(label.text)] if is_number else list(spans(label.text, self.exponents))
        simple = not any(piece.italic or piece.script or piece.bold for piece in pieces)
        element = self.drawing.text("".join(piece.text for piece in pieces) if simple else "")
        element["x"], element["y"] = label.at[0], label.at[1] + round(label.size * BASELINE)
        element["font-size"] = label.size
        if label.anchor != "middle":
            element["text-anchor"] = label.anchor
        drop = 0
        for piece in [] if simple else pieces:
            run = element.add(self.drawing.tspan(piece.text))
            wanted = round(label.size * SCRIPT_DROP[piece.script])
            if wanted != drop:
                run["dy"], drop = wanted - drop, wanted
            if piece.script:
                run["font-size"] = round(label.size * SCRIPT_SIZE)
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
    return tostring(writer.filled(root, scene.shapes).get_xml(), encoding="unicode")


class _PaintingWriter(_Writer):
    """Writes colours on each element, since a file has no stylesheet."""

    def __init__(self, colours: Colours, exponents: bool) -> None:
        super().__init__("", str, exponents)
        self.colours = colours

    def paint(self, style: str) -> dict[str, object]:
        look = STYLES[style]
        attributes = super().paint(style) | {"fill": self.colours.get(look.fill or "", "none")}
        if look.stroke:
            attributes |= {"stroke": self.colours[look.stroke], "stroke-width": look.width}
        if look.dash:
            attributes["stroke-dasharray"] = "{} {}".format(*look.dash)
        return attributes


def standalone_svg(scene: Scene, colours: Colours, exponents: bool = True) -> str:
    """A file that needs nothing else. The scene must have no controls and no keys."""
    writer = _PaintingWriter(colours, exponents)
    root = writer.drawing
    root.attribs |= {
        "width": scene.width,
        "height": scene.height,
        "viewBox": f"0 0 {scene.width} {scene.height}",
        "font-family": _FONTS,
        "text-anchor": "middle",
        "stroke-linejoin": "round",
        "stroke-linecap": "round",
        "xml:space": "preserve",
    }
    root.set_desc(title=plain_text(scene.description, exponents))
    document = tostring(writer.filled(root, scene.shapes).get_xml(), encoding="unicode")
    return f'<?xml version="1.0" encoding="utf-8"?>\n{document}\n'
