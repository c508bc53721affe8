"""A few short lines of text as a figure, so that they project and export with the pictures."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from explorer.figures.scene import CELL, Circle, Label, Path, Point, Scene, Shape

_LEADING = 32


class Line(NamedTuple):
    """Prose markup, in a tone, perhaps after a tick or a cross."""

    text: str
    tone: Literal["ink", "muted", "active", "result"] = "ink"
    holds: bool | None = None


def verdict_mark(centre: Point, holds: bool, against: str = "bad") -> list[Shape]:
    """A tick in a disc, or a cross in the tone `against`."""
    tone = "good" if holds else against
    tick = [[(-5, 0), (-2, 4), (5, -4)]]
    cross = [[(-4, -4), (4, 4)], [(-4, 4), (4, -4)]]
    x, y = centre
    strokes = [[(x + dx, y + dy) for dx, dy in line] for line in (tick if holds else cross)]
    return [Circle(centre, 11, f"{tone}-tint"), Path(strokes, f"{tone}-line")]


def panel_scene(title: str, lines: Sequence[Line], rows: int, width: int = 6 * CELL) -> Scene:
    """Room for `rows` lines, whatever the number given, so that a run's panel keeps its size."""
    shapes: list[Shape] = []
    for index, line in enumerate(lines):
        left, middle = 8, 4 + index * _LEADING + _LEADING // 2
        if line.holds is not None:
            shapes += verdict_mark((left + 11, middle), line.holds)
            left += 30
        if line.text:
            shapes.append(Label((left, middle), line.text, f"{line.tone}-text", 20, "start"))
    endings = {None: "", True: " holds", False: " fails"}
    spoken = "; ".join(line.text + endings[line.holds] for line in lines if line.text)
    return Scene(width, rows * _LEADING + 8, shapes, title, f"{title}: {spoken}.")
