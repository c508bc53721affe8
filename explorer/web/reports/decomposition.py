"""A block's decomposition matrix, and how it is labelled and marked."""

from dataclasses import dataclass
from functools import cache
from typing import Self

from explorer.core import (
    Block,
    Partition,
    Polynomial,
    WorkLimitError,
    decomposition_matrix,
    work_limit,
)
from explorer.core.columns import Column
from explorer.core.hooks import HookClass
from explorer.figures.labelled_matrix import MOST_ENTRIES, MOST_ROWS
from explorer.notation.addresses import address
from explorer.notation.labelled_matrix import Entry, Heading, LabelledMatrix
from explorer.notation.prose import number, polynomial, shown

_BALANCED, _ABOVE_ONE = "good", "active"


@dataclass(frozen=True)
class Decomposition:
    block: Block
    d: int
    graded: bool
    rows: list[Partition]
    columns: dict[Partition, Column]

    @classmethod
    def within(cls, block: Block, d: int, graded: bool, work: int) -> Self | None:
        """The matrix, unless it is too large to draw or to compute with this much work."""
        if block.count() > MOST_ROWS:
            return None
        columns, entries = {}, 0
        try:
            with work_limit(work):
                for label, column in decomposition_matrix(block):
                    columns[label], entries = column, entries + len(column)
                    if entries > MOST_ENTRIES:
                        return None
        except WorkLimitError:
            return None
        return cls(block, d, graded, list(block.members()), columns)

    def _entry(self, value: Polynomial) -> Entry:
        text = polynomial(value if self.graded else [value(1)])
        return Entry(text, _ABOVE_ONE if value(1) > 1 else "")

    def _column_heading(self, label: Partition) -> Heading:
        tone = _BALANCED if HookClass.BALANCED.holds(label, self.block.e, self.d) else ""
        return Heading(shown(label), address("/column", p=label), tone=tone)

    def labelled(self) -> LabelledMatrix:
        block, entry = self.block, cache(self._entry)
        place = {row: i for i, row in enumerate(self.rows)}
        return LabelledMatrix(
            [Heading(shown(row), address("/partition", p=row)) for row in self.rows],
            [self._column_heading(label) for label in self.columns],
            {
                (place[row], j): entry(value)
                for j, column in enumerate(self.columns.values())
                for row, value in column.items()
            },
            f"The {'graded ' * self.graded}decomposition matrix of the block with core "
            f"{shown(block.core)} and weight {number(block.weight)}, for the Hecke algebra with "
            f"$e = {block.e}$ in characteristic 0.",
        )

    def meanings(self) -> tuple[dict[str, str], dict[str, str]]:
        """What the tones of `labelled` mean, on entries and on columns."""
        one, more = "an entry 1", "an entry greater than 1"
        if self.graded:
            one, more = "1 or a power of $v$", "an entry greater than 1 at $v = 1$"
        balanced = f"a column whose label is {self.d}-balanced"
        return {"": one, _ABOVE_ONE: more}, {_BALANCED: balanced}
