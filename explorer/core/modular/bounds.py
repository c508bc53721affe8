"""What is known of a column: intervals, and the deductions that narrowed them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

from explorer.core.partition import Box, Partition


class Bounds(NamedTuple):
    """An integer that is proved to lie from `low` to `high`.

    >>> str(Bounds(0, 1)), Bounds(0, 1).value, Bounds(2, 2).value
    ('0–1', None, 2)
    """

    low: int
    high: int

    @property
    def value(self) -> int | None:
        """The integer, if the bounds meet."""
        return self.low if self.low == self.high else None

    def __str__(self) -> str:
        return f"{self.low}–{self.high}" if self.value is None else str(self.low)


ZERO = Bounds(0, 0)


class Rule(Enum):
    """A theorem that bounds the adjustment coefficients of the column of μ."""

    SMALL_WEIGHT = "small-weight"
    """None is needed at weight 0 or 1, at 2 if p > 2 (Richards), or at 3 or 4 if p > 3 (Fayers)."""
    INDUCTION = "induction"
    """The column is part of f_i^(k) applied to that of μ less its k normal i-boxes."""
    BRANCHING = "branching"
    """f_i applied to the column of μ less its h-th normal box holds it h times (Kleshchev)."""
    DOMINANCE = "dominance"
    """a(ν) = 0 unless μ dominates ν (James); so too for their Mullineux images."""
    PARITY = "parity"
    """a(ν) is even if the p-signs of μ and ν differ (from Brundan and Kleshchev's grading)."""
    SCHAPER = "schaper"
    """An entry is at most its Jantzen–Schaper bound, and is 0 only if that is."""
    PRIME_POWER = "prime-power"
    """The column is also a sum of columns in characteristic 0 for e = p², p³, …."""


@dataclass(frozen=True, slots=True)
class Deduction:
    """One use of a rule, with the bounds that it left on each coefficient that it changed.

    The first of a column also sets to 0 every coefficient that it does not name.
    """

    rule: Rule
    mirrored: bool = False
    """Whether the rule was applied to m_p(μ). The `changes` are always to μ's own coefficients."""
    partition: Partition | None = None
    """The smaller column that was induced, or the row or the column whose inequality was used."""
    residue: int | None = None
    number: int | None = None
    """The weight, k, h, or the prime power, as the rule has it."""
    box: Box | None = None
    changes: Mapping[Partition, Bounds] = field(default_factory=dict)


@dataclass(frozen=True)
class ModularColumn:
    """The numbers [S^λ : D^μ] by row λ, and the adjustment coefficients a(ν) that give them.

    Both are in decreasing lexicographic order, and leave out what is proved to be 0.
    """

    label: Partition
    p: int
    rows: Mapping[Partition, Bounds]
    adjustment: Mapping[Partition, Bounds]
    deductions: tuple[Deduction, ...]

    @property
    def determined(self) -> bool:
        """Whether every entry is known."""
        return all(low == high for low, high in self.adjustment.values())

    def reasons(self, label: Partition) -> tuple[Deduction | None, Deduction]:
        """What gave a(label) its lower and its upper bound. A lower bound of 0 needs no reason."""
        lower, upper = None, self.deductions[0]
        so_far = Bounds(0, upper.changes.get(label, ZERO).high)
        for deduction in self.deductions:
            now = deduction.changes.get(label, so_far)
            lower = deduction if now.low > so_far.low else lower
            upper = deduction if now.high < so_far.high else upper
            so_far = now
        return lower, upper
