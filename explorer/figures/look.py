"""How a reader wants things drawn: the conventions, and the shape of any display option."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeVar

from explorer.figures.directions import with_directions
from explorer.notation.options import Option

_Item = TypeVar("_Item")


DIAGRAM = Option(
    "diagram", "Diagrams", {"english": "English", "french": "French", "russian": "Russian"}
)
RUNNERS = Option("runners", "Runners", {"vertical": "vertical", "horizontal": "horizontal"})
NOTATION = Option("notation", "Repeated parts", {"exponent": "exponents", "plain": "written out"})


@dataclass(frozen=True)
class Look:
    """The conventions, which carry from page to page.

    Source: the defaults are those of Turek, Section 2.

    >>> Look(diagram="french").worded("the «lowest» box")
    'the highest box'
    """

    diagram: str = DIAGRAM.default
    runners: str = RUNNERS.default
    notation: str = NOTATION.default
    shift: int = 0
    """The s of the β-sets B_s(λ) that abaci show."""
    from_zero: bool = False
    """Whether abaci start at position 0, as for a β-set given by its bead count (the shift)."""

    def __post_init__(self) -> None:
        for option in (DIAGRAM, RUNNERS, NOTATION):
            option.require(getattr(self, option.name))

    @property
    def exponents(self) -> bool:
        return self.notation == "exponent"

    def worded(self, text: str) -> str:
        """The text with its «direction words» as they are true of this reader's pictures."""
        return with_directions(text, self.diagram, self.runners)

    def by_runner(self, canonical: Sequence[_Item]) -> tuple[_Item, ...]:
        """An item for each runner of the canonical β-set, in the order of the runners drawn.

        Runner y is drawn as runner y + s (Lemma 2.6).

        >>> Look(shift=1).by_runner("abc")
        ('c', 'a', 'b')
        """
        cut = -self.shift % len(canonical)
        return (*canonical[cut:], *canonical[:cut])
