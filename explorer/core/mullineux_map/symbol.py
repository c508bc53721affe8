"""Mullineux's own algorithm: record the e-rims in a symbol, change it, and build it back.

It dates from 1979.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal, NamedTuple

from explorer.core._eager import checked_at_call
from explorer.core.integer_partitions import Partition
from explorer.core.integer_partitions.partition import Parts, as_regular, require_modulus
from explorer.core.integer_partitions.rims import ERim, e_rim
from explorer.core.mullineux_map.common_steps import Start
from explorer.core.work import spend


class SymbolColumn(NamedTuple):
    """A column of a Mullineux symbol: the size of an e-rim, over the number of rows it meets."""

    size: int
    rows: int

    def epsilon(self, e: int) -> int:
        """The correction ε: 0 if e divides the size, and otherwise 1."""
        return 1 if self.size % require_modulus(e) else 0

    def image(self, e: int) -> "SymbolColumn":
        """The column of m_e(λ) in the same place: the same size, over size − rows + ε.

        >>> SymbolColumn(7, 3).image(5)
        SymbolColumn(size=7, rows=5)
        """
        return SymbolColumn(self.size, self.size - self.rows + self.epsilon(e))


Symbol = tuple[SymbolColumn, ...]
"""A Mullineux symbol: one column for each e-rim, the outermost first."""


@dataclass(frozen=True, slots=True)
class SymbolPeel:
    """An e-rim comes off `rim.partition` and gives the symbol its column `index`, from 0."""

    rim: ERim
    index: int
    # Steps share one growing list: a copy each would make a long run quadratic.
    _columns: list[SymbolColumn] = field(repr=False, compare=False)

    @property
    def column(self) -> SymbolColumn:
        """The new column."""
        return self._columns[self.index]

    @property
    def symbol_so_far(self) -> Symbol:
        """The columns up to the new one."""
        return tuple(self._columns[: self.index + 1])


@dataclass(frozen=True, slots=True)
class SymbolTransform:
    """The symbol of λ becomes that of m_e(λ)."""

    before: Symbol
    after: Symbol


@dataclass(frozen=True, slots=True)
class SymbolRebuild:
    """Column `index` of the new symbol wraps `rim.inner` in an e-rim, to make `rim.partition`."""

    rim: ERim
    index: int
    symbol: Symbol

    @property
    def column(self) -> SymbolColumn:
        """The column in use."""
        return self.symbol[self.index]


SymbolStep = Start | SymbolPeel | SymbolTransform | SymbolRebuild


def _wrap(inner: Partition, column: SymbolColumn, e: int) -> ERim:
    """Lay an e-rim from its bottom row up, beginning with the segment that may be short."""
    spend(5 + column.rows // 2)
    parts = [*inner, *[0] * (column.rows - len(inner))]
    wanted = column.size % e or e
    for at in range(column.rows - 1, 0, -1):
        laid = min(wanted, parts[at - 1] + 1 - parts[at])
        parts[at] += laid
        wanted = wanted - laid or e
    parts[0] += wanted
    return ERim(Partition.unchecked(parts), inner, e)


@dataclass(frozen=True, slots=True)
class SymbolCondition:
    """Mullineux's condition `low` ≤ `value` < `low` + e on the `entry` of column `index`, from 0.

    The value is the entry less the one to its right, which is 0 after the last column.
    """

    index: int
    entry: Literal["size", "rows"]
    low: int
    value: int


def failed_condition(symbol: Symbol, e: int) -> SymbolCondition | None:
    """The first condition that keeps positive columns from being an e-regular partition's symbol.

    With sizes a, rows r and a last column of zeros, they are ε_i ≤ r_i − r_{i+1} < e + ε_i
    and r_i − r_{i+1} + ε_{i+1} ≤ a_i − a_{i+1} < e + r_i − r_{i+1} + ε_{i+1}.

    Source: Mullineux (1979), as stated by Bessenrodt and Olsson (1998).

    >>> failed_condition((SymbolColumn(8, 2), SymbolColumn(4, 2)), 3)
    SymbolCondition(index=0, entry='rows', low=1, value=0)
    """
    for index, (column, after) in enumerate(pairwise([*symbol, SymbolColumn(0, 0)])):
        drop = column.rows - after.rows
        for condition in (
            SymbolCondition(index, "rows", column.epsilon(e), drop),
            SymbolCondition(index, "size", drop + after.epsilon(e), column.size - after.size),
        ):
            if not condition.low <= condition.value < condition.low + e:
                return condition
    return None


def partition_with_symbol(symbol: Symbol, e: int) -> Partition:
    """The e-regular partition with a symbol that has no `failed_condition`.

    >>> partition_with_symbol((SymbolColumn(8, 3), SymbolColumn(4, 2)), 3)
    Partition([6, 4, 2])
    """
    partition = Partition()
    for column in reversed(symbol):
        partition = _wrap(partition, column, e).partition
    return partition


def mullineux_symbol(partition: Parts, e: int) -> Symbol:
    """The symbol of an e-regular partition.

    >>> mullineux_symbol([6, 4, 2], 3)
    (SymbolColumn(size=8, rows=3), SymbolColumn(size=4, rows=2))
    """
    steps = mullineux_symbol_steps(partition, e)
    return next((step.before for step in steps if isinstance(step, SymbolTransform)), ())


@checked_at_call
def mullineux_symbol_steps(partition: Parts, e: int) -> Iterator[SymbolStep]:
    """The Mullineux map by the symbol that records the e-rims.

    Yields the start, a step for each e-rim peeled, the change of symbol, and one for each e-rim
    laid.

    The empty partition has no symbol to change, and so only the start.

    Source: Mullineux (1979).

    >>> steps = list(mullineux_symbol_steps([6, 4, 2], 5))
    >>> len(steps), [tuple(column) for column in steps[4].after]
    (8, [(7, 5), (4, 3), (1, 1)])
    """
    partition, e = as_regular(partition, e), require_modulus(e)
    yield Start(partition)
    columns: list[SymbolColumn] = []
    while partition:
        rim = e_rim(partition, e)
        columns.append(SymbolColumn(rim.size, len(partition)))
        yield SymbolPeel(rim, len(columns) - 1, columns)
        partition = rim.inner
    symbol = tuple(column.image(e) for column in columns)
    if symbol:
        yield SymbolTransform(tuple(columns), symbol)
    for index in reversed(range(len(symbol))):
        rim = _wrap(partition, symbol[index], e)
        yield SymbolRebuild(rim, index, symbol)
        partition = rim.partition


def mullineux_by_symbol(partition: Parts, e: int) -> Partition:
    """The image m_e(λ), as the partition with the transformed symbol.

    >>> mullineux_by_symbol([6, 4, 2], 5)
    Partition([4, 3, 3, 1, 1])
    """
    image = Partition()
    for step in mullineux_symbol_steps(partition, e):
        if isinstance(step, SymbolRebuild):
            image = step.rim.partition
    return image
