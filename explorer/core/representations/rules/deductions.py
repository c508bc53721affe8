"""The rules, and the deductions by which they narrow the bounds on a column."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum

from explorer.core.integer_partitions import PartitionDict
from explorer.core.integer_partitions.partition import Box, Partition, Parts
from explorer.core.representations.bounds import ZERO, Bounds


class Rule(Enum):
    """A theorem that bounds the adjustment coefficients of the column of μ.

    There are seven. For p > 2 all but the first and parity are applied to m_p(μ) too, whose column
    has the same coefficients on the Mullineux images (Ford and Kleshchev).

    Source: named with each rule; not checked against the original papers.

    >>> [rule.value for rule in Rule]
    ['small-weight', 'induction', 'branching', 'dominance', 'parity', 'schaper', 'prime-power']
    """

    SMALL_WEIGHT = "small-weight"
    """None is needed at weight 0 or 1, at 2 if p > 2 (Richards), or at 3 or 4 if p > 3 (Fayers)."""
    INDUCTION = "induction"
    """The column is part of f_i^(k) applied to that of μ less its k normal i-boxes (Kleshchev)."""
    BRANCHING = "branching"
    """f_i applied to the column of μ less its h-th normal box holds it h times (Kleshchev)."""
    DOMINANCE = "dominance"
    """a(ν) = 0 unless μ dominates ν (James); so too for their Mullineux images."""
    PARITY = "parity"
    """a(ν) is even if the p-signs of μ and ν differ (from Brundan and Kleshchev's grading)."""
    SCHAPER = "schaper"
    """An entry is at most its Jantzen–Schaper bound, and is 0 only if that is."""
    PRIME_POWER = "prime-power"
    """The column is also a sum of columns in characteristic 0 for e = p², p³, … (James; Geck)."""


# The fields that the earlier names `partition` and `number` stand for.
_PARTITION_FIELD = {
    Rule.INDUCTION: "smaller",
    Rule.BRANCHING: "smaller",
    Rule.SCHAPER: "row",
    Rule.PRIME_POWER: "column",
}
_NUMBER_FIELD = {
    Rule.SMALL_WEIGHT: "weight",
    Rule.INDUCTION: "box_count",
    Rule.BRANCHING: "normal_rank",
    Rule.PRIME_POWER: "prime_power",
}


@dataclass(frozen=True, slots=True, init=False)
class Deduction:
    """One use of a rule, with the bounds that it left on each coefficient that it changed.

    The first of a column also sets to 0 every coefficient that it does not name. A field that its
    rule has no use for is None.

    Source: see `Rule`.

    >>> from explorer.core.representations.rules_only import modular_column
    >>> why = modular_column([6], p=2).deductions[0]
    >>> why.rule, why.smaller, why.residue, why.box_count
    (<Rule.INDUCTION: 'induction'>, Partition([5]), 1, 1)
    """

    __match_args__ = ("rule", "mirrored", "partition", "residue", "number", "box", "changes")

    rule: Rule
    mirrored: bool
    """Whether the rule was applied to m_p(μ). The `changes` are always to μ's own coefficients."""
    changes: Mapping[Partition, Bounds]
    weight: int | None
    """The weight of a block that needs no adjustment."""
    smaller: Partition | None
    """The label of the column that was induced."""
    residue: int | None
    """The residue i by which it was induced."""
    box_count: int | None
    """How many normal i-boxes were removed together: the k of f_i^(k)."""
    box: Box | None
    """The normal i-box that was removed alone."""
    normal_rank: int | None
    """The place h of that box among the normal i-boxes, counted from 1 in the order of the rows."""
    row: Partition | None
    """The row whose Jantzen–Schaper bound was used."""
    prime_power: int | None
    """The e = p², p³, … in whose columns this one was expanded."""
    column: Partition | None
    """The label of the column for that e whose coefficient cannot be negative."""

    def __init__(
        self,
        rule: Rule,
        mirrored: bool = False,
        partition: Partition | None = None,
        residue: int | None = None,
        number: int | None = None,
        box: Box | None = None,
        changes: Mapping[Partition, Bounds] | None = None,
        *,
        weight: int | None = None,
        smaller: Partition | None = None,
        box_count: int | None = None,
        normal_rank: int | None = None,
        row: Partition | None = None,
        prime_power: int | None = None,
        column: Partition | None = None,
    ) -> None:
        values = {
            "rule": rule,
            "mirrored": mirrored,
            "changes": PartitionDict(changes or {}),
            "weight": weight,
            "smaller": smaller,
            "residue": residue,
            "box_count": box_count,
            "box": box,
            "normal_rank": normal_rank,
            "row": row,
            "prime_power": prime_power,
            "column": column,
        }
        if partition is not None:
            if rule not in _PARTITION_FIELD:
                raise ValueError(f"{rule} takes no partition")
            values[_PARTITION_FIELD[rule]] = partition
        if number is not None:
            if rule not in _NUMBER_FIELD:
                raise ValueError(f"{rule} takes no number")
            values[_NUMBER_FIELD[rule]] = number
        for name, value in values.items():
            object.__setattr__(self, name, value)

    @property
    def partition(self) -> Partition | None:
        """The earlier name for whichever of `smaller`, `row` and `column` the rule uses."""
        return getattr(self, _PARTITION_FIELD[self.rule]) if self.rule in _PARTITION_FIELD else None

    @property
    def number(self) -> int | None:
        """The same for `weight`, `box_count`, `normal_rank` and `prime_power`."""
        return getattr(self, _NUMBER_FIELD[self.rule]) if self.rule in _NUMBER_FIELD else None


@dataclass(frozen=True)
class ModularColumn:
    """The numbers [S^λ : D^μ] by row λ, and the adjustment coefficients a(ν) that give them.

    Both are in decreasing lexicographic order, and leave out what is proved to be 0.

    Source: James (1990) for the adjustment matrix.

    >>> from explorer.core.representations.rules_only import modular_column
    >>> column = modular_column([5], p=2)
    >>> column.rows[3, 1, 1].value, [list(nu) for nu in column.adjustment]
    (2, [[5], [3, 2]])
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

    def reasons(self, label: Parts) -> tuple[Deduction | None, Deduction]:
        """What gave a(label) its lower and its upper bound. A lower bound of 0 needs no reason."""
        label = Partition(label)
        lower, upper = None, self.deductions[0]
        so_far = Bounds(0, upper.changes.get(label, ZERO).high)
        for deduction in self.deductions:
            now = deduction.changes.get(label, so_far)
            lower = deduction if now.low > so_far.low else lower
            upper = deduction if now.high < so_far.high else upper
            so_far = now
        return lower, upper
