"""Reading a partition from its Mullineux symbol."""

import re
from collections.abc import Sequence
from contextlib import suppress

from explorer.core import Partition
from explorer.core.mullineux_map.symbol import (
    Symbol,
    SymbolColumn,
    SymbolCondition,
    failed_condition,
    partition_with_symbol,
)
from explorer.notation.errors import Fix, InputError
from explorer.notation.matrices import read_matrix
from explorer.notation.reading.cleaning import plain_characters, shorten, signed, tidy
from explorer.notation.reading.partitions import Reading
from explorer.notation.reading.validation import require_limits
from explorer.notation.writing import matrix_for_address, plain
from explorer.notation.writing.prose import counted

SYMBOL_NAME = re.compile(r"\s*+(?:Mullineux )?symbol(?: of .{1,12}, by rows)?\b *+[:=]?", re.I)

_USUAL_MODULI = range(2, 14)
_EMPTY = re.compile(r"[\s()\[\]{},;/∅]*+|0|-|empty")
_PRINTED_COLUMN = re.compile(r"SymbolColumn\(size=([0-9]++), rows=([0-9]++)\)")
_DECORATION = re.compile(r"\\[dt]?binom|\b(?:boxes|rows|and)\b:?")
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_TWO_ROWS = "A Mullineux symbol is two rows of equal length, as in 8,4;3,2."


def written_symbol(symbol: Symbol) -> str:
    """The two rows as an address has them; nothing for the symbol of ∅."""
    return matrix_for_address(tuple(zip(*symbol, strict=True)))


def read_symbol(text: str, e: int, max_size: int, field: str = "p") -> Reading:
    """The e-regular partition with this symbol: the sizes of its e-rims, over their rows.

    Raises `InputError` if there is none. A fix changes e, or gives another symbol.

    >>> read_symbol("8 4 / 3 2", 3, max_size=100).partition
    Partition([6, 4, 2])
    """
    name = SYMBOL_NAME.match(text)
    symbol, *by_columns = _arrays(plain_characters(text[name.end() if name else 0 :]), field)
    other = None
    for columns in by_columns:
        with suppress(InputError):
            other = _partition(columns, e, max_size, field)
    try:
        partition = _partition(symbol, e, max_size, field)
    except InputError as error:
        if other is None:
            raise
        fix = Fix("Read each pair as a column", {field: written_symbol(by_columns[0])})
        raise InputError(error.message, field, fix) from None
    note = (
        f"For e = {e}, the Mullineux symbol {shorten(written_symbol(symbol)) or 'with no columns'} "
        f"is that of {shorten(plain(partition))}."
    )
    if other is None or other == partition:
        return Reading(partition, note)
    return Reading(partition, note, other, "Each pair may be a column, and not a row.")


def _arrays(text: str, field: str) -> list[Symbol]:
    """The array in the text; then its transpose, if it may list two columns as our JSON does."""
    if _EMPTY.fullmatch(tidy(text)):
        return [()]
    text, printed = _PRINTED_COLUMN.subn(r"[\1,\2]", text)
    try:
        rows = read_matrix(_DECORATION.sub(" ", text), field=field)
    except InputError as error:
        raise InputError(f"{error.message} {_TWO_ROWS}", field) from None
    first, half = rows[0], len(rows[0]) // 2
    pairs = len(first) == 2 and (printed or re.search(r"\[\s*+[(\[]", text))
    if pairs and (printed or len(rows) != 2):
        return [_symbol(rows)]
    # A one-line field turns the line break of a paste into a space.
    if len(rows) == 1 and len(first) == 2 * half and re.search(r"[0-9]\s++[0-9]", text):
        rows = first[:half], first[half:]
    if len(rows) != 2:
        raise InputError(f"{_TWO_ROWS} This has {counted(len(rows), 'row')}.", field)
    return [_symbol(list(zip(*rows, strict=True))), *([_symbol(rows)] if pairs else [])]


def _symbol(columns: Sequence[Sequence[int]]) -> Symbol:
    return tuple(SymbolColumn(*column) for column in columns)


def _partition(symbol: Symbol, e: int, max_size: int, field: str) -> Partition:
    require_limits(sum(column.size for column in symbol), 0, field, max_size)
    for number, column in enumerate(symbol, 1):
        if 0 in column:
            message = f"Column {number} has a 0, but every rim has at least one box and one row."
            raise InputError(message, field)
    if failed := failed_condition(symbol, e):
        suitable = [other for other in _USUAL_MODULI if not failed_condition(symbol, other)]
        fixes = (Fix(f"Use e = {other}", {"e": str(other)}) for other in suitable[:2])
        raise InputError(_explained(failed, symbol, e), field, *fixes)
    return partition_with_symbol(symbol, e)


def _explained(failed: SymbolCondition, symbol: Symbol, e: int) -> str:
    """What is wrong, with this symbol's numbers; and then the condition in letters."""
    i, on_rows = failed.index + 1, failed.entry == "rows"
    columns = symbol[i - 1 : i + 1]
    row, letter = ("bottom", "r") if on_rows else ("top", "a")
    entries = " − ".join(signed(getattr(column, failed.entry)) for column in columns)
    allowed = f"between {signed(failed.low)} and {signed(failed.low + e - 1)}"
    if len(columns) == 2:
        wrong = f"From column {i} to {i + 1}, the {row} row must drop by {allowed}, not "
        wrong += f"{entries} = {signed(failed.value)}"
    else:
        wrong = f"In column {i}, the last, the {row} entry must be {allowed}, not {entries}"

    def drop(letter: str) -> str:
        return " − ".join(f"{letter}{i + k}".translate(_SUBSCRIPTS) for k in range(len(columns)))

    low, why = drop("r"), ""
    if on_rows or len(columns) == 2:
        k = i if on_rows else i + 1
        epsilon, column = f"ε{k}".translate(_SUBSCRIPTS), symbol[k - 1]
        low = epsilon if on_rows else f"{low} + {epsilon}"
        divides = "does not divide" if column.epsilon(e) else "divides"
        why = f"; here {epsilon} = {column.epsilon(e)}, as {e} {divides} {column.size}"
    return (
        f"No {e}-regular partition has this symbol. {wrong}. Mullineux’s condition on columns a "
        f"over r is {low} ≤ {drop(letter)} < e + {low}{why}."
    )
