"""Practice: a step hides its next move and asks for it. The clicks so far are in `guess=`."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from explorer.notation.options import Option
from explorer.notation.writing.addresses import address
from explorer.steppers.stepper import Inputs

PRACTICE = Option("practice", "Next move", {"off": "shown", "on": "asked for"})

Pick = tuple[int, ...]
"""Something to click: (position,) on an abacus, or (row, column) in a diagram."""


@dataclass(frozen=True)
class Attempt:
    """The right picks so far, the latest pick if it was wrong, and how many are still to find."""

    found: tuple[Pick, ...]
    wrong: Pick | None
    missing: int

    def link(self, pick: Pick) -> str:
        """The address of one more click. Wrong picks are forgotten."""
        return address(guess=",".join(str(n) for each in (*self.found, pick) for n in each))


class Practice:
    """Whether the viewer is practising, and what they have clicked on this step."""

    def __init__(self, inputs: Inputs, numbers_per_pick: int = 1) -> None:
        self.on = inputs.choice(PRACTICE) == "on"
        numbers = iter(inputs.integers("guess") if self.on else ())
        self._picks: Sequence[Pick] = list(zip(*[numbers] * numbers_per_pick, strict=False))

    def check(self, expected: Collection[Pick]) -> Attempt:
        found = tuple(pick for pick in dict.fromkeys(self._picks) if pick in expected)
        wrong = self._picks[-1] if self._picks and self._picks[-1] not in expected else None
        return Attempt(found, wrong, len(expected) - len(found))

    def asides(self, *others: str) -> list[str]:
        """The switch. Links to `others` would give a move away, so practice does without them."""
        return [self.switch()] if self.on else [*others, self.switch()]

    def switch(self) -> str:
        """A link that turns practice on or off."""
        if self.on:
            return f"[Stop practising]({address(practice='', guess='')})"
        return f"[Practise]({address(practice='on')})"
