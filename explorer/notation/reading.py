"""Reading a partition or an integer from what people type and paste."""

import re
from dataclasses import dataclass

from explorer.core.partition import Partition
from explorer.notation.abacus import (
    BETA_NAME,
    CORE_OR_QUOTIENT,
    read_beta_numbers,
    read_core_and_quotient,
    read_quotient,
)
from explorer.notation.errors import Fix, InputError
from explorer.notation.guesses import CONJUGATE_MARK, likely_fixes
from explorer.notation.parts import flat_runs, is_increasing, offer, sorted_partition
from explorer.notation.syntax import parse_items, require_short, to_integer
from explorer.notation.text import plain_characters, quote, signed, split_name, tidy

__all__ = [
    "Reading",
    "parse_partition",
    "read_beta_numbers",
    "read_integer",
    "read_partition",
    "read_quotient",
]

_SAGE_KEYWORDS = re.compile(r"Partition *\(\s*((?:beta_numbers|core|quotient) *=.*)\)", re.DOTALL)
_STATED_SIZE = re.compile(r"^([0-9]++) *+=(?=.)|⊢ *+([0-9]++)$")
_USUAL_NAME = re.compile(
    r"(?i:\\?(?:lambda|lam|la|mu|nu|gamma|partition|core|shape)|[pqlmλμνγ])(?![A-Za-z]).*|"
)


@dataclass(frozen=True)
class Reading:
    """A partition, how it was read if that needs saying, and what else the text may mean."""

    partition: Partition
    note: str = ""
    alternative: Partition | None = None


def read_partition(
    text: str, *, field: str = "p", max_size: int | None = None, e: int | None = None
) -> Reading:
    """Read a partition by its parts, its β-numbers or its core and quotient.

    Raises `InputError` for anything else, for more than `max_size` boxes, and for a quotient
    whose length is not `e`.

    >>> read_partition("642").alternative
    Partition([6, 4, 2])
    """
    tidied = tidy(text)
    name, body = split_name(tidied)
    if keywords := _SAGE_KEYWORDS.fullmatch(tidied) or _SAGE_KEYWORDS.fullmatch(body):
        tidied = body = keywords[1]
    if BETA_NAME.match(tidied):
        beta = read_beta_numbers(tidied, field=field, max_size=max_size)
        return Reading(beta.partition, f"Read as a β-set with shift {signed(beta.shift)}.")
    if "quotient" in tidied.lower():
        described = tidied if CORE_OR_QUOTIENT.match(tidied) else body
        return Reading(*read_core_and_quotient(described, field, max_size, e))
    partition, increasing = _read_parts(body, field, max_size)
    notes = []
    if increasing:
        notes.append("The parts were given in increasing order and read in reverse.")
    if not _USUAL_NAME.fullmatch(name):
        notes.append(f"The name {quote(name)} was ignored and the numbers read as parts.")
    if re.search(r"\$|\\\S", text) and (exponent := re.search(r"\^([0-9]{2,})", body)):
        notes.append(f"All of {quote(exponent[1])} was read as an exponent, unlike in LaTeX.")
    return Reading(partition, " ".join(notes), _digits_as_parts(partition))


def _read_parts(text: str, field: str, max_size: int | None) -> tuple[Partition, bool]:
    """The partition, and whether its parts were given in increasing order."""
    stated = _STATED_SIZE.search(text)
    if stated:
        text = text[: stated.start()] + text[stated.end() :]
    try:
        if re.search(r"[)\]}] *+(?:/|\\setminus|\\) *+[(\[{∅]", text):
            raise InputError("This is a skew shape, and only a partition fits here.", field)
        if CONJUGATE_MARK.search(text):
            raise InputError("The mark at the end asks for a conjugate; give its parts.", field)
        runs = flat_runs(parse_items(text, field), field)
        partition = sorted_partition(runs, field, max_size)
        increasing = is_increasing(runs, field)
    except InputError as error:
        raise InputError(error.message, field, *likely_fixes(text, field, max_size)) from None
    if stated and to_integer(size := stated[1] or stated[2]) != partition.size:
        message = f"The parts add up to {signed(partition.size)}, not {quote(size)}."
        raise InputError(message, field, offer(partition, field))
    return partition, increasing


def _digits_as_parts(partition: Partition) -> Partition | None:
    digits = [int(digit) for digit in str(partition[0])] if len(partition) == 1 else []
    if len(digits) > 1 and all(digits) and digits == sorted(digits, reverse=True):
        return Partition(digits)
    return None


def parse_partition(text: str) -> Partition:
    """The partition that the text describes.

    >>> parse_partition("(5,3²,1)")
    Partition([5, 3, 3, 1])
    """
    return read_partition(text).partition


def read_integer(text: str, *, field: str, low: int | None = None, high: int | None = None) -> int:
    """Read a whole number from `low` to `high` inclusive, or raise `InputError`.

    >>> read_integer(" −１２ ", field="b")
    -12
    """
    text = plain_characters(text).strip()
    number = re.fullmatch(r"(?:\+|(-))? *([0-9]+)(?:\.00?)?", text)
    if number is None:
        found = f"not {quote(text)}" if text else "but it is empty"
        raise InputError(f"{field} must be a whole number, {found}.", field)
    value = to_integer((number[1] or "") + number[2])
    if low is not None and value < low:
        bound, nearest = "must be at least", low
    elif high is not None and value > high:
        bound, nearest = "is past its limit: it can be at most", high
    else:
        require_short(value, field)
        return value
    fix = Fix(f"Use {field} = {signed(nearest)}", {field: str(nearest)})
    raise InputError(f"{field} {bound} {signed(nearest)}.", field, fix)
