"""Reading a partition or an integer from what people type and paste."""

import re
from contextlib import suppress
from dataclasses import dataclass, replace

from explorer.core import Partition
from explorer.notation.errors import Fix, InputError
from explorer.notation.reading.abacus import (
    BETA_NAME,
    CORE_OR_QUOTIENT,
    read_beta_numbers,
    read_core_and_quotient,
)
from explorer.notation.reading.brackets import is_balanced
from explorer.notation.reading.cleaning import plain_characters, quote, signed, split_name, tidy
from explorer.notation.reading.compact import compact_runs
from explorer.notation.reading.grammar import BracketError, parse_items, require_short, to_integer
from explorer.notation.reading.guesses import CONJUGATE_MARK, is_skew, likely_fixes, other_reading
from explorer.notation.reading.macros import UnknownOptionError
from explorer.notation.reading.translating import translated
from explorer.notation.reading.validation import (
    SKEW_SHAPE,
    flat_runs,
    is_increasing,
    offer,
    sorted_partition,
)

READ_IN_REVERSE = "The parts were given in increasing order and read in reverse."
_SAGE_KEYWORDS = re.compile(r"Partition *\(\s*((?:beta_numbers|core|quotient) *=.*)\)", re.DOTALL)
_STATED_SIZE = re.compile(r"^([0-9]++) *+=(?=.)|⊢ *+([0-9]++)$")
_USUAL_NAME = re.compile(
    r"(?i:\\?(?:lambda|lam|la|mu|nu|gamma|partition|core|shape)|[pqlmλμνγ])(?![A-Za-z]).*|"
)


@dataclass(frozen=True)
class Reading:
    """A partition, and how it was read if that needs saying.

    `alternative` is what else the text may mean, and `doubt` is a sentence that says why.
    """

    partition: Partition
    note: str = ""
    alternative: Partition | None = None
    doubt: str = ""


def read_partition(
    text: str,
    *,
    field: str = "p",
    max_size: int | None = None,
    e: int | None = None,
    compact: bool = False,
) -> Reading:
    """Read a partition in any of the notations of docs/notation.md.

    With `compact`, each digit of `421^2` is a part. Raises `InputError` for other text, for more
    than `max_size` boxes, and for a quotient whose length is not `e`.

    >>> read_partition("642").alternative
    Partition([6, 4, 2])
    """
    with suppress(InputError):
        return _read_plain(text, field, max_size, e, compact)
    try:
        plain_text, notes = translated(text, field, max_size)
        reading = _read_plain(plain_text, field, max_size, e, compact)
    except UnknownOptionError as error:
        fixes = []
        with suppress(InputError):
            rest = read_partition(error.rest, max_size=max_size, e=e, compact=compact)
            fixes.append(offer(rest.partition, field))
        raise InputError(error.message, field, *fixes) from None
    except BracketError:
        if not is_balanced(plain_characters(text)):
            raise
        message = "A name or a command in these brackets cannot be read; give only the parts."
        raise InputError(message, field) from None
    return replace(reading, note=" ".join([*notes, reading.note]).strip())


def _read_plain(
    text: str, field: str, max_size: int | None, e: int | None, compact: bool
) -> Reading:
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
    partition, increasing = _read_parts(body, field, max_size, compact)
    notes = []
    if increasing:
        notes.append(READ_IN_REVERSE)
    if not _USUAL_NAME.fullmatch(name):
        notes.append(f"The name {quote(name)} was ignored and the numbers read as parts.")
    in_latex = not compact and re.search(r"\$|\\\S", text)
    if in_latex and (exponent := re.search(r"\^([0-9]{2,})", body)):
        notes.append(f"All of {quote(exponent[1])} was read as an exponent, unlike in LaTeX.")
    other = other_reading(name, _STATED_SIZE.sub("", body), partition, max_size)
    return Reading(partition, " ".join(notes), *other)


def _read_parts(
    text: str, field: str, max_size: int | None, compact: bool
) -> tuple[Partition, bool]:
    """The partition, and whether its parts were given in increasing order."""
    stated = _STATED_SIZE.search(text)
    if stated:
        text = text[: stated.start()] + text[stated.end() :]
    try:
        if is_skew(text):
            raise InputError(SKEW_SHAPE, field)
        if CONJUGATE_MARK.search(text):
            raise InputError("This asks for a conjugate; give its parts.", field)
        runs = (compact and compact_runs(text)) or flat_runs(parse_items(text, field), field)
        partition = sorted_partition(runs, field, max_size)
        increasing = is_increasing(runs, field)
    except InputError as error:
        raise type(error)(error.message, field, *likely_fixes(text, field, max_size)) from None
    if stated and to_integer(size := stated[1] or stated[2]) != partition.size:
        message = f"The parts add up to {signed(partition.size)}, not {quote(size)}."
        # 7 = 421 has the right size once it is read compactly.
        meant = other_reading("", text, partition, max_size)[0]
        fits = meant is not None and meant.size == to_integer(size)
        raise InputError(message, field, offer(meant if meant and fits else partition, field))
    return partition, increasing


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
