"""Scenes as SVG. This is the only module that knows svgwrite."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from html import escape
from itertools import groupby
from typing import Any

from svgwrite import Drawing

from explorer.core.work import spend
from explorer.figures.scene import (
    BASELINE,
    CELL,
    Circle,
    Curve,
    Group,
    Label,
    Path,
    Point,
    Scene,
    Shape,
    TurnedLabel,
    descendants,
    script_drop,
    script_scale,
)
from explorer.figures.styles import STYLES, Colours
from explorer.notation.writing.prose import Span, opens_in_place, plain_text, spans

_FONTS = "STIX Two Text, DejaVu Serif, Times New Roman, serif"
_COST_OF_AN_ELEMENT = 25
_SHORT_LABEL = 12
_ZERO = re.compile(r' c?[xy]="0"')
_PLAIN_VALUE = re.compile(r'="([\w.-]+)"')
_DRAWING = Drawing(debug=False)  # validation is slow, and rejects data-* and aria-* attributes


def _path_data(lines: Sequence[Sequence[Point]], closed: bool) -> str:
    commands = []
    for line in lines:
        x, y = line[0]
        commands.append(f"M{x} {y}")
        for next_x, next_y in line[1:]:
            dx, dy, x, y = next_x - x, next_y - y, next_x, next_y
            commands.append(f"h{dx}" if not dy else f"v{dy}" if not dx else f"l{dx} {dy}")
        if closed:
            commands.append("z")
    return "".join(commands)


def _markup(element: Any, content: str = "") -> str:
    """An element around finished markup. svgwrite's own `tostring` takes longer than drawing."""
    name = element.elementname
    attributes = "".join(
        [
            f' {attribute}="{escape(value) if isinstance(value, str) else value}"'
            for attribute, value in sorted(element.attribs.items())
        ]
    )
    return f"<{name}{attributes}>{content}</{name}>" if content else f"<{name}{attributes} />"


def _runs(pieces: Sequence[Span], size: int) -> Iterator[str]:
    drop = 0
    for piece in pieces:
        run = _DRAWING.tspan("")
        wanted = round(size * script_drop(piece))
        if wanted != drop:
            run["dy"], drop = wanted - drop, wanted
        if piece.script:
            run["font-size"] = round(size * script_scale(piece))
        if piece.italic:
            run["font-style"] = "italic"
        if piece.bold:
            run["font-weight"] = "bold"
        yield _markup(run, escape(piece.text))


class _Writer:
    def __init__(self, name: str, resolve: Callable[[str], str], exponents: bool) -> None:
        self.name, self.resolve, self.exponents = name, resolve, exponents

    def shapes(self, shapes: Sequence[Shape]) -> str:
        spend(_COST_OF_AN_ELEMENT * len(shapes))
        return "".join(map(self.shape, shapes))

    def shape(self, shape: Shape) -> str:
        if isinstance(shape, Group):
            return self._group(shape)
        content = ""
        if isinstance(shape, Path):
            element = _DRAWING.path()
            element["d"] = _path_data(shape.lines, shape.closed)
        elif isinstance(shape, Curve):
            element = _DRAWING.path()
            element["d"] = "M{} {}Q{} {} {} {}".format(*shape.start, *shape.control, *shape.end)
        elif isinstance(shape, Circle):
            element = _DRAWING.circle((0, 0) if shape.key else shape.centre, shape.radius)
            if shape.key:
                self._place(element, shape.centre, shape.key)
        else:
            element, content = self._label(shape)
        element.attribs.update(self.paint(shape.style))
        return _markup(element, content)

    def paint(self, style: str) -> dict[str, object]:
        return {"class": style}

    def _place(self, element: Any, at: Point, key: str) -> None:
        if key or at != (0, 0):
            element["transform"] = f"translate({at[0]} {at[1]})"
        if key:
            element["id"] = f"{self.name}-{key}"

    def _group(self, group: Group) -> str:
        if group.link:
            element = _DRAWING.a(self.resolve(group.link), target=None)
            element["href"] = element.attribs.pop("xlink:href")
            if opens_in_place(group.link):
                element["class"] = "term"
        else:
            element = _DRAWING.g()
            if group.is_button:
                element.attribs |= {"role": "button", "tabindex": "-1"}
        if group.name:
            element["aria-label"] = plain_text(group.name, self.exponents)
        self._place(element, group.at, group.key)
        element.attribs.update(
            {f"data-{name}": value for name, value in group.data.items() if value}
        )
        return _markup(element, self.shapes(group.shapes))

    def _label(self, label: Label) -> tuple[Any, str]:
        element = _DRAWING.text("")
        element["x"], element["y"] = label.at[0], label.at[1] + round(label.size * BASELINE)
        element["font-size"] = label.size
        if label.anchor != "middle":
            element["text-anchor"] = label.anchor
        if isinstance(label, TurnedLabel):
            element["transform"] = "rotate(-90 {} {})".format(*label.at)
        if label.text.isdigit():
            return element, label.text
        pieces = list(spans(label.text, self.exponents))
        if any(piece.italic or piece.script or piece.bold for piece in pieces):
            return element, "".join(_runs(pieces, label.size))
        return element, escape("".join(piece.text for piece in pieces))


@lru_cache(maxsize=4096)
def _recurring(shape: Circle | Label, name: str, exponents: bool) -> str:
    return _Writer(name, str, exponents).shape(shape)


class _PageWriter(_Writer):
    """Beads and numbers are most of a figure, and the same ones recur in every figure."""

    def shape(self, shape: Shape) -> str:
        if type(shape) is Circle:
            return _recurring(shape, shape.key and self.name, True)
        if type(shape) is Label and len(shape.text) <= _SHORT_LABEL:
            return _recurring(shape, "", self.exponents)
        return super().shape(shape)


def _text_style(shape: Shape) -> tuple[str, int, str] | None:
    return (shape.style, shape.size, shape.anchor) if type(shape) is Label else None


class _CompactWriter(_Writer):
    """For a file with every step of a run. A key is a `data-id`, since the steps share it."""

    def shapes(self, shapes: Sequence[Shape]) -> str:
        drawn = [shape for shape in shapes if not isinstance(shape, Path) or shape.lines]
        written = []
        for style, run in groupby(drawn, _text_style):
            alike = list(run)
            labels = [shape for shape in alike if style and isinstance(shape, Label)]
            written.append(self._labels(labels) if len(labels) > 1 else super().shapes(alike))
        return "".join(written)

    def _labels(self, labels: list[Label]) -> str:
        """Labels in one style share a group, and single digits one element."""
        spend(_COST_OF_AN_ELEMENT * len(labels))
        group, texts = _DRAWING.g(), []
        written = list(map(self._label, labels))
        for are_digits, run in groupby(written, lambda each: len(each[1]) == 1):
            for together in [list(run)] if are_digits else [[each] for each in run]:
                text = _DRAWING.text("")
                for axis in "xy":
                    text[axis] = " ".join(str(element[axis]) for element, _ in together)
                texts.append(_markup(text, "".join(content for _, content in together)))
        group.attribs |= {n: v for n, v in written[0][0].attribs.items() if n not in ("x", "y")}
        group["class"] = labels[0].style
        return _markup(group, "".join(texts))

    def _place(self, element: Any, at: Point, key: str) -> None:
        super()._place(element, at, "")
        if key:
            element["data-id"] = key


def _shortened(markup: str) -> str:
    """Without the attributes that are 0 anyway, and the quotes that HTML does not need."""
    return _PLAIN_VALUE.sub(r"=\1", _ZERO.sub("", markup)).replace('" />', '"/>')


def inline_svg(
    scene: Scene,
    name: str,
    resolve: Callable[[str], str] = str,
    exponents: bool = True,
    compact: bool = False,
) -> str:
    """An `<svg>` for a page, whose stylesheet paints it. A cell is 1em wide.

    `name` keeps its ids apart from other figures', and `resolve` turns an address into an href.
    """
    writer = (_CompactWriter if compact else _PageWriter)(name, resolve, exponents)
    shapes = writer.shapes(scene.shapes)
    root = _DRAWING.svg(size=(f"{scene.width / CELL}em", f"{scene.height / CELL}em"))
    root["viewBox"] = f"0 0 {scene.width} {scene.height}"
    root["class"] = "scene"
    if not compact:  # a file's stylesheet says this once for all its steps
        root["text-anchor"] = "middle"
    if scene.description:
        has_controls = any(isinstance(s, Group) and s.name for s in descendants(scene.shapes))
        root["role"] = "group" if has_controls else "img"
        root["aria-label"] = plain_text(scene.description, exponents)
    else:
        root["aria-hidden"] = "true"
    return _shortened(_markup(root, shapes)) if compact else _markup(root, shapes)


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
    root = _DRAWING.svg(size=(scene.width, scene.height))
    root.attribs |= {
        "xmlns": "http://www.w3.org/2000/svg",
        "viewBox": f"0 0 {scene.width} {scene.height}",
        "font-family": _FONTS,
        "text-anchor": "middle",
        "stroke-linejoin": "round",
        "stroke-linecap": "round",
        "xml:space": "preserve",
    }
    title = f"<title>{escape(plain_text(scene.description, exponents))}</title>"
    document = _markup(root, title + _PaintingWriter(colours, exponents).shapes(scene.shapes))
    return f'<?xml version="1.0" encoding="utf-8"?>\n{document}\n'
