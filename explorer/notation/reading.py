"""Reading a partition or an integer from what people type and paste."""

import re
from dataclasses import dataclass

from explorer.core.partition import Partition
from explorer.notation.errors import Fix, InputError
from explorer.notation.parts import flat_runs, is_increasing, offer, short, sorted_partition
from explorer.notation.syntax import parse_items, require_short, to_integer
from explorer.notation.text import plain_characters, quote, split_name, tidy


@dataclass(frozen=True)
class Reading:
    """A partition, how it was read if that needs saying, and what else the text may mean."""

    partition: Partition
    note: str = ""
    alternative: Partition | None = None


def read_partition(text: str, *, field: str = "p", max_size: int | None = None) -> Reading:
    """Read a partition in any usual notation, or raise `InputError`."""
    _, body = split_name(tidy(text))
    if re.search(r"[)\]}] */ *[(\[{]", body):
        raise InputError("This is a skew shape, and only a partition fits here.", field)
    runs = flat_runs(parse_items(body, field), field)
    partition = sorted_partition(runs, field, max_size)
    if is_increasing(runs, field, offer(partition, field)):
        return Reading(partition, "The parts were given in increasing order and read in reverse.")
    digits = str(partition[0]) if len(partition) == 1 else ""
    if len(digits) > 1 and "0" not in digits and list(digits) == sorted(digits, reverse=True):
        return Reading(partition, alternative=Partition(map(int, digits)))
    return Reading(partition)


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
    fix = Fix(f"Use {field} = {short(nearest)}", {field: str(nearest)})
    raise InputError(f"{field} {bound} {short(nearest)}.", field, fix)
