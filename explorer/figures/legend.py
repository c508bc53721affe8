"""The entries of a figure's legend."""

from dataclasses import dataclass
from typing import Literal

from explorer.figures.scene import Circle, Path, Scene, Shape, arrow, square


@dataclass(frozen=True)
class Key:
    """A mark and what it means. `style` names a style, or for an arrow a tone."""

    mark: Literal["circle", "square", "line", "gap", "arrow"]
    style: str
    meaning: str

    def swatch(self) -> Scene:
        """The mark alone, as a tiny scene."""
        marks: dict[str, list[Shape]] = {
            "circle": [Circle((16, 16), 11, self.style)],
            "square": [square((16, 16), 11, self.style)],
            "line": [Path([[(2, 16), (30, 16)]], self.style)],
            "gap": [Path([[(16, 2), (16, 30)], [(8, 16), (24, 16)]], self.style)],
            "arrow": arrow((2, 16), (30, 16), self.style),
        }
        return Scene(32, 32, marks[self.mark])


BEAD = Key("circle", "bead", "bead")
GAP = Key("gap", "runner", "empty space")
CHANGE = (
    Key("square", "active-dash", "boxes that left"),
    Key("square", "result-tint", "boxes that came"),
)
