"""The hooks that are observed to give the powers of v, counted on a family's members."""

from explorer.core import Family, Partition, Status
from explorer.core.experiments.column_family import column_observation_applies, predicted_power
from explorer.figures.hook_dots import DOT
from explorer.figures.legend import Key
from explorer.notation.writing.prose import number, shown, term


def power_of_v(power: int) -> str:
    """With its exponent written even if that is 0 or 1, since it is a count."""
    return f"$v^{{{power}}}$"


def hooks_in_words(e: int, d: int, noun: str = "hooks") -> str:
    return f"{e}-divisible {noun} with arm $≡ -1 (mod {d})$"


class FamilyPowers:
    def __init__(self, family: Family) -> None:
        self.maximal, self.e, self.d = family.maximal, family.e, family.d
        self.predicts = column_observation_applies(self.maximal, self.e, self.d)

    def count(self, member: Partition) -> int:
        return predicted_power(member, self.e, self.d)

    def note(self, member: Partition) -> str:
        count = self.count(member)
        return power_of_v(count) if self.predicts else number(count)

    def heading(self) -> str:
        """For a figure, which may be shown without the page's words."""
        return f"Predicted powers of $v$: {Status.OBSERVED.words}" if self.predicts else ""

    def key(self) -> Key:
        return Key("circle", DOT, f"counted: box of each {hooks_in_words(self.e, self.d, 'hook')}")

    def explanation(self) -> str:
        hooks = hooks_in_words(self.e, self.d)
        balanced = term(f"{self.d}-balanced", "balanced")
        if not self.predicts:
            return (
                f"Beside each member is its number of {hooks}. Here these are only counts of "
                "hooks. They predict a column of the decomposition matrix only when the maximal "
                f"element is {self.e}-regular, {balanced} and not an $e$-core."
            )
        return (
            f"{Status.OBSERVED.opening} since {shown(self.maximal)} is "
            f"{self.e}-regular and {balanced}, we expect its column of "
            f"{term('decomposition numbers', 'decomposition-number')} to be $v^k$ in the row of "
            f"each member, and 0 in all other rows. Here $k$ is the member’s number of {hooks}. "
            "This is a prediction: the column is not computed here."
        )
