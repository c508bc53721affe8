"""The entries of a figure's legend."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from explorer.figures.scene import Circle, Curve, Path, Scene, Shape, arrow, descendants, square


@dataclass(frozen=True)
class Key:
    """A mark and what it means. `style` is the style of the mark; an arrow's is of its shaft."""

    mark: Literal["circle", "square", "line", "gap", "arrow", "none"]
    style: str
    meaning: str

    def swatch(self) -> Scene:
        """The mark alone, as a tiny scene."""
        marks: dict[str, list[Shape]] = {
            "circle": [Circle((16, 16), 11, self.style)],
            "square": [square((16, 16), 11, self.style)],
            "line": [Path([[(2, 16), (30, 16)]], self.style)],
            "gap": [Path([[(16, 2), (16, 30)], [(8, 16), (24, 16)]], self.style)],
            "arrow": arrow((2, 16), (30, 16), self.style.removesuffix("-line")),
            "none": [],  # for a label, which the meaning itself shows
        }
        return Scene(32, 32, marks[self.mark])


def _marks(shapes: Sequence[Shape]) -> set[tuple[bool, str]]:
    """The style of each visible shape, and whether it is round."""
    return {
        (isinstance(shape, Circle), shape.style)
        for shape in descendants(shapes)
        if isinstance(shape, Circle | Curve) or (isinstance(shape, Path) and shape.lines)
    }


@lru_cache(maxsize=128)
def _marks_of(key: Key) -> set[tuple[bool, str]]:
    return _marks(key.swatch().shapes)


def unused_keys(keys: Iterable[Key], scenes: Iterable[Scene]) -> frozenset[Key]:
    """The keys whose marks are nowhere in these figures."""
    drawn = _marks([shape for scene in scenes for shape in scene.shapes])
    return frozenset(key for key in keys if not _marks_of(key) <= drawn)


BEAD = Key("circle", "bead", "bead")
GAP = Key("gap", "runner", "empty space")
CHANGE = (
    Key("square", "active-dash", "boxes that left"),
    Key("square", "result-tint", "boxes that came"),
)
