"""The text and the lines in an exported file, in one form for every vector format.

Places are measured from the top left of the page, in the file's own units.
"""

import re
import subprocess
from io import BytesIO
from math import hypot
from typing import NamedTuple
from xml.etree import ElementTree

from pypdf import PdfReader, Transformation

from tests.system_tools import require


class Run(NamedTuple):
    """Text in one font. SVG leaves widths to the viewer, so there `x` is where its anchor is."""

    text: str
    x: float
    baseline: float
    size: float
    colour: str
    font: str
    anchor: str = "start"


class Outline(NamedTuple):
    """One unbroken line or region. A curve gives its middle and its end as points."""

    points: list[tuple[float, float]]
    closed: bool
    fill: str | None
    stroke: str | None
    width: float
    dash: list[float]


class Sheet(NamedTuple):
    width: float
    height: float
    runs: list[Run]
    outlines: list[Outline]


def _numbers(text):
    return [float(number) for number in re.findall(r"-?[\d.]+", text)]


def _blend(points, weights):
    return tuple(
        sum(value * weight for value, weight in zip(values, weights, strict=True)) / sum(weights)
        for values in zip(*points, strict=True)
    )


def _svg_lines(tag, look, x, y):
    if tag == "circle":
        x, y, r = x + float(look["cx"]), y + float(look["cy"]), float(look["r"])
        yield [(x + r, y), (x, y + r), (x - r, y), (x, y - r)], True
    for piece in look.get("d", "").split("M")[1:]:
        points = []
        for command, text in re.findall(r"([MQhvl])([-\d ]+)", f"M{piece}"):
            values = _numbers(text)
            if command in "MQ":
                *control, end = [(x + a, y + b) for a, b in _pairs(values)]
                middle = [_blend([points[-1], *control, end], (1, 2, 1))] if control else []
                points += [*middle, end]
            else:
                dx, dy = {"h": [*values, 0], "v": [0, *values], "l": values}[command]
                points.append((points[-1][0] + dx, points[-1][1] + dy))
        yield points, piece.endswith("z")


def _pairs(values):
    return zip(values[::2], values[1::2], strict=True)


def _read_element(element, inherited, x, y, sheet):
    tag, look = element.tag.rpartition("}")[2], inherited | element.attrib
    dx, dy = _numbers(element.get("transform", "0 0"))
    x, y = x + dx, y + dy
    if tag == "text":
        x, y = x + float(look["x"]), y + float(look["y"])
        for piece in list(element) or [element]:
            own = look | piece.attrib
            y += float(own.get("dy", 0))
            font = f"{own.get('font-style', '')} {own.get('font-weight', '')}"
            size = float(own["font-size"])
            sheet.runs.append(Run(piece.text, x, y, size, own["fill"], font, own["text-anchor"]))
        return
    for points, closed in _svg_lines(tag, look, x, y):
        fill = None if look["fill"] == "none" else look["fill"]
        pen = float(look.get("stroke-width", 0)), _numbers(look.get("stroke-dasharray", ""))
        sheet.outlines.append(Outline(points, closed, fill, look.get("stroke"), *pen))
    for child in element:
        _read_element(child, look, x, y, sheet)


def read_svg(data):
    root = ElementTree.fromstring(data)
    left, top, width, height = _numbers(root.get("viewBox"))
    sheet = Sheet(width, height, [], [])
    _read_element(root, {}, -left, -top, sheet)
    return sheet


class _PdfPage:
    """Follows a page's operators, since pypdf's own extraction merges runs and skips lines."""

    def __init__(self, page):
        self.sheet = Sheet(float(page.mediabox.width), float(page.mediabox.height), [], [])
        self.fonts = page["/Resources"].get("/Font", {})
        self.state = {"cm": Transformation((1, 0, 0, -1, 0, self.sheet.height)), "w": [1]}
        self.state |= {"rg": [0, 0, 0], "RG": [0, 0, 0], "d": [[]]}
        self.saved, self.lines, self.pen = [], [], Transformation()
        for operands, operator in page.get_contents().operations:
            self.follow(operator.decode(), operands)

    def follow(self, operator, operands):
        match operator:
            case "q":
                self.saved.append(dict(self.state))
            case "Q":
                self.state = self.saved.pop()
            case "cm":
                self.state["cm"] = Transformation(operands).transform(self.state["cm"])
            case "rg" | "RG" | "w" | "d" | "Tf":
                self.state[operator] = operands
            case "BT" | "Tm":
                self.pen = Transformation(operands or (1, 0, 0, 1, 0, 0))
            case "Td":
                self.pen = Transformation().translate(*operands).transform(self.pen)
            case "Tj" | "TJ":
                self.write(operands[0] if operator == "TJ" else operands)
            case "m" | "l" | "c":
                points = [self.state["cm"].apply_on(point) for point in _pairs(operands)]
                if operator == "m":
                    self.lines.append([[], False])
                line = self.lines[-1][0]
                middle = [_blend([line[-1], *points], (1, 3, 3, 1))] if operator == "c" else []
                line += [*middle, points[-1]]
            case "h":
                self.lines[-1][1] = True
            case "S" | "f" | "f*" | "B" | "B*" | "n":
                self.paint(operator[0])

    def colour(self, operator):
        return "#" + bytes(round(255 * value) for value in self.state[operator]).hex()

    def write(self, pieces):
        matrix, (font, size) = self.pen.transform(self.state["cm"]), self.state["Tf"]
        a, b, c, d, x, y = matrix.ctm
        assert a > 0 > d, "text is mirrored or upside down"
        assert b == c == 0, "text is turned"
        # Both reportlab and TeX keep ASCII letters and digits at their own codes.
        text = b"".join(getattr(piece, "original_bytes", b"") for piece in pieces).decode("latin-1")
        name = self.fonts[font]["/BaseFont"]
        self.sheet.runs.append(Run(text, x, y, size * a, self.colour("rg"), name))

    def paint(self, how):
        scale = hypot(*self.state["cm"].ctm[:2])
        fill = self.colour("rg") if how in "fB" else None
        stroke = self.colour("RG") if how in "SB" else None
        pen = self.state["w"][0] * scale, [length * scale for length in self.state["d"][0]]
        for points, closed in self.lines:
            if points[1:] and how != "n":
                self.sheet.outlines.append(Outline(points, closed, fill, stroke, *pen))
        self.lines = []


def read_pdf(data):
    """A sheet for each page."""
    return [_PdfPage(page).sheet for page in PdfReader(BytesIO(data)).pages]


def typeset(source, folder):
    """The PDF that pdflatex makes of a document."""
    require("TeX")
    (folder / "figure.tex").write_bytes(source)
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "figure.tex"]
    run = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    assert run.returncode == 0, run.stdout[-2000:]
    return (folder / "figure.pdf").read_bytes()
