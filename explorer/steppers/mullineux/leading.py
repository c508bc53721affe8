"""The leading beads that a picture of an abacus has to show."""

from explorer.core import BetaSet, leading_beads


def leading_down_to(beta: BetaSet, e: int, low: int) -> list[int]:
    """The leading beads above `low`; none for ∅, where the algorithms stop."""
    if not beta.partition:
        return []
    leading = leading_beads(beta, e)
    return [*leading, *range(leading[-1] - e, low, -e)]
