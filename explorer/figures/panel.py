"""A few short lines of text as a figure, so that they project and export with the pictures."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

from explorer.figures.scene import CELL, Circle, Group, Label, Path, Point, Scene, Shape, text_width

_LEADING = 32
_QUIET_SIZE = 18
_QUIET_LEADING = 24


class PanelLine(NamedTuple):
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


def panel_scene(title: str, lines: Sequence[PanelLine], rows: int, width: int = 6 * CELL) -> Scene:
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


def quiet_words(words: str, centre: Point, width: int) -> list[Label]:
    """A muted phrase, broken into lines that fit `width`. No formula in it may have a space."""
    lines: list[str] = []
    for word in words.split():
        if lines and text_width(f"{lines[-1]} {word}", _QUIET_SIZE) <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    x, top = centre[0], centre[1] - (len(lines) - 1) * _QUIET_LEADING // 2
    return [
        Label((x, top + index * _QUIET_LEADING), line, "muted-text", _QUIET_SIZE)
        for index, line in enumerate(lines)
    ]


def placeholder(width: int, height: int, title: str, words: str) -> Scene:
    """A figure that has nothing to draw at this step, and says why or what will come."""
    labels = quiet_words(words, (width // 2, min(height // 2, CELL + 4)), width)
    return Scene(width, height, labels, title, f"{title}: {words}.")


def with_footnote(scene: Scene, words: str, width: int = 4 * CELL) -> Scene:
    """A scene with a line beneath it, at least `width` wide. Without words, it keeps the room."""
    width = max(width, scene.width)
    shapes: list[Shape] = [Group(scene.shapes, ((width - scene.width) // 2, 0))]
    if words:
        shapes.append(Label((width // 2, scene.height + 10), words, "muted-text", _QUIET_SIZE))
    return replace(scene, width=width, height=scene.height + _QUIET_LEADING, shapes=shapes)
