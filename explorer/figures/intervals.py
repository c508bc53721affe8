"""Intervals of positions before and after they are permuted, as in Figures 27 and 29."""

from collections.abc import Sequence

from explorer.core.families.regrouping import Interval
from explorer.figures.scene import CELL, Label, Scene, Shape, arrow, rectangle, text_width
from explorer.notation.writing.prose import number

INTERVAL_TONES = ("active", "result", "ink")
_BAR, _UPPER, _LOWER = 36, 30, 170
_TEXT_SIZE = 19
_SHARED_WIDTH = 3 * CELL  # what the intervals get in proportion to their lengths


def _ends(positions: range, offset: int) -> str:
    first, last = positions[0] + offset, positions[-1] + offset
    return number(first) if first == last else f"{number(first)} … {number(last)}"


def intervals_scene(intervals: Sequence[Interval], shift: int, title: str) -> Scene:
    """Two bars of the same blocks, with an arrow for each. An empty interval is left out."""
    named = [(k, interval) for k, interval in enumerate(intervals, 1) if interval.positions]
    total = sum(len(interval.positions) for interval in intervals)
    widths = {}
    for k, (positions, offset) in named:
        labels = (text_width(_ends(positions, shift + by), _TEXT_SIZE) for by in (0, offset))
        widths[k] = max(CELL, *labels) + 10 + _SHARED_WIDTH * len(positions) // total
    shapes: list[Shape] = []
    offsets: list[Shape] = []
    middles = {}
    for moved, top, beside in ((False, _UPPER, -14), (True, _LOWER, _BAR + 16)):
        left = 8
        for start, k, (positions, _) in sorted(
            (each.positions[0] + (each.offset if moved else 0), k, each) for k, each in named
        ):
            middle = middles[k, moved] = left + widths[k] // 2
            ends = _ends(positions, shift + start - positions[0])
            shapes += [
                rectangle((left + 2, top), widths[k] - 4, _BAR, f"{INTERVAL_TONES[k - 1]}-bead"),
                Label((middle, top + _BAR // 2 - 2), f"$I_{k}$", size=22),
                Label((middle, top + beside), ends, "ink-text", _TEXT_SIZE),
            ]
            left += widths[k]
    for k, (_, offset) in named:
        start_point, end = (middles[k, False], _UPPER + _BAR + 5), (middles[k, True], _LOWER - 5)
        shapes += arrow(start_point, end, INTERVAL_TONES[k - 1])
        if offset:
            x, y = (
                start + (stop - start) // 5 for start, stop in zip(start_point, end, strict=True)
            )
            by = f"${offset:+}$"
            half = text_width(by, _TEXT_SIZE) // 2 + 2
            offsets.append(rectangle((x - half, y - 10), 2 * half, 20, "paper"))
            offsets.append(Label((x, y), by, f"{INTERVAL_TONES[k - 1]}-text", _TEXT_SIZE))
    shapes += offsets
    moves = "; ".join(
        f"{_ends(positions, shift)} to {_ends(positions, shift + offset)}"
        for _, (positions, offset) in named
    )
    width = sum(widths.values()) + 16
    return Scene(width, _LOWER + _BAR + 32, shapes, title, f"The positions move: {moves}.")
