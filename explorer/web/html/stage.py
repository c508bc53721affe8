"""The figures that a page puts on its stage, and how they stand where no script lays them out."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import ceil

from explorer.figures.scene import CELL, Emphasis, Scene
from explorer.notation.errors import Fix, InputError
from explorer.web.html.assets import MOST_CELLS
from explorer.web.page import Page


@dataclass(frozen=True)
class Stage:
    scenes: Mapping[str, Scene]
    names: Sequence[str]
    """All the main figures, in the order of the number keys."""
    emphasis: Emphasis
    focus: str
    """The name of the one figure that is shown, if there is one."""

    @property
    def is_aside(self) -> bool:
        """Whether it shows a figure from further down the page."""
        return bool(self.focus) and self.focus not in self.names

    @classmethod
    def of(cls, page: Page, scenes: Mapping[str, Scene], focus: str) -> "Stage":
        """The stage of a page whose main figures are `scenes`, for a value of `focus=`."""
        if focus in ("", "all"):
            return cls(scenes, list(scenes), page.emphasis(), "")
        offered = scenes if focus in scenes else {**scenes, **page.more_figures()}
        if focus not in offered:
            message = f"focus must be one of: {', '.join(['all', *offered])}."
            raise InputError(message, "focus", Fix("Show all the figures", {"focus": "all"}))
        return cls({focus: offered[focus]}, list(scenes), Emphasis(), focus)


def extent_classes(rows: Sequence[Mapping[str, Scene]]) -> str:
    """How many cells some rows of figures span, as classes: the policy forbids `style=`."""
    width = max(sum(scene.width / CELL + 0.5 for scene in row.values()) for row in rows)
    height = sum(max(scene.height / CELL for scene in row.values()) for row in rows)
    across, down = (min(ceil(cells), MOST_CELLS) for cells in (width, height))
    return f"across-{across} down-{down}" + (" tall" if across < down * 1.3 else "")


def is_wide(scenes: Mapping[str, Scene]) -> bool:
    """Whether figures need the page's whole width to stay readable."""
    return sum(scene.width for scene in scenes.values()) > 40 * CELL
