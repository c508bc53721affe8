"""Numbers that describe a partition without being its parts.

Each reader gives runs, so that the size can be checked before anything is expanded.
"""

import re
from collections.abc import Callable
from itertools import pairwise

from explorer.notation.errors import InputError
from explorer.notation.reading.brackets import inside
from explorer.notation.reading.cleaning import SUBSCRIPT_DIGITS
from explorer.notation.reading.grammar import (
    Item,
    Run,
    parse_items,
    require_short,
    to_integer,
    unwrap,
)
from explorer.notation.reading.validation import flat_runs, require_limits

_LONGEST_RANGE = 100_000
_BAR = re.compile(r"\||∣|\\(?:mid|vert)\b")
_PAIR = r"([0-9]++) *+(?::|[-=]>) *+([0-9]++)"
_PAIRS = re.compile(rf"(?:{_PAIR}\s*+(?:,\s*+|$))++")
_SUBSCRIPTED = re.compile(r"([0-9]++)([₀-₉]++)[, ]*+")
_RANGE = re.compile(r"([0-9]++) *+(?:, *+([0-9]++) *+)?\.\. *+([0-9]++)")

Described = tuple[list[Run], str]
"""The parts, and a note on how they were found."""


def described_runs(text: str, field: str, max_size: int | None = None) -> Described | None:
    """The parts that tidy text gives by Frobenius coordinates, multiplicities or a range.

    >>> described_runs("{3: 2}", "p")[0]
    [Run(value=3, times=2)]
    """
    body = inside(text)
    if text.startswith("<|") and text.endswith("|>"):
        body = text[2:-2].strip()
    if body != text and _PAIRS.fullmatch(body) and (text[0] == "{" or ">" in body or "{" in text):
        return _counted(re.findall(_PAIR, body), field)
    if re.fullmatch(f"(?:{_SUBSCRIPTED.pattern})++", body):
        pairs = _SUBSCRIPTED.findall(body)
        return _counted([(part, times.translate(SUBSCRIPT_DIGITS)) for part, times in pairs], field)
    if bounds := _RANGE.fullmatch(body):
        return _range(bounds, field, max_size)
    sides = _BAR.split(body)  # without brackets, 6|2 may be two cells of a table
    if body != text and len(sides) == 2 and not re.search(r"[^0-9,\s]", "".join(sides)):
        return _frobenius([parse_items(side, field) for side in sides], field)
    return None


def keyword_runs(keyword: str, text: str, field: str) -> Described | None:
    """The parts that one of Sage's keywords, such as `exp=`, describes."""
    readers: dict[str, Callable[[list[Item], str], Described]] = {
        "exp": _exponents,
        "zero_one": _boundary,
        "frobenius": _frobenius,
        "frobenius_coordinates": _frobenius,
    }
    read = readers.get(keyword.lower())
    if read is None or _BAR.search(text):
        return None
    return read(unwrap(parse_items(text, field)), field)


def frobenius_runs(arms: list[int], legs: list[int], field: str) -> list[Run]:
    """The parts of the partition with these arms and legs along its diagonal."""
    if len(arms) != len(legs):
        message = "Frobenius notation has as many numbers after the bar as before it."
        raise InputError(message, field)
    if any(a <= b for side in (arms, legs) for a, b in pairwise(side)):
        raise InputError("Frobenius coordinates decrease strictly on each side.", field)
    heights = [*(leg + column for column, leg in enumerate(legs, 1)), len(legs)]
    below = [Run(column, a - b) for column, (a, b) in enumerate(pairwise(heights), 1)]
    return [*(Run(arm + row) for row, arm in enumerate(arms, 1)), *reversed(below)]


def _numbers(items: list[Item], field: str) -> list[int]:
    runs = flat_runs(items, field)
    if any(run.times != 1 or run.value < 0 for run in runs):
        raise InputError("These must be whole numbers from 0 up, with no exponents.", field)
    for run in runs:
        require_short(run.value, field)
    return [run.value for run in runs]


def _frobenius(sides: list[Item], field: str) -> Described:
    if len(sides) != 2:
        raise InputError("Frobenius coordinates are two lists, as in (4,1|3,0).", field)
    arms, legs = (_numbers([side], field) for side in sides)
    return frobenius_runs(arms, legs, field), "Read as Frobenius coordinates."


def _exponents(items: list[Item], field: str) -> Described:
    runs = [Run(part, times) for part, times in enumerate(_numbers(items, field), 1)]
    return runs[::-1], "Read as the multiplicities of 1, 2, 3 and so on."


def _boundary(items: list[Item], field: str) -> Described:
    runs, width = [], 0
    for step in _numbers(items, field):
        if step > 1:
            raise InputError("A 0–1 sequence has no other numbers.", field)
        width += step
        runs.append(Run(width, 1 - step))
    return runs[::-1], "Read as a 0–1 sequence."


def _counted(pairs: list[tuple[str, str]], field: str) -> Described:
    runs = sorted((Run(*map(to_integer, pair)) for pair in pairs), reverse=True)
    if len({run.value for run in runs}) < len(runs):
        raise InputError("A part is given two multiplicities.", field)
    return runs, "Read as parts with their multiplicities."


def _range(bounds: re.Match[str], field: str, max_size: int | None) -> Described:
    first, last = to_integer(bounds[1]), to_integer(bounds[3])
    step = to_integer(bounds[2]) - first if bounds[2] else 1
    require_short(max(first, last), field)
    if not step or (last - first) % step or (last - first) // step < 0:
        message = "The steps of this range miss its end; write it like [4,3..1] or [1..4]."
        raise InputError(message, field)
    length = (last - first) // step + 1
    require_limits((first + last) * length // 2, 0, field, max_size)
    if length > _LONGEST_RANGE:
        raise InputError(f"This range is past the limit of {_LONGEST_RANGE:,} parts.", field)
    values = range(max(first, last), min(first, last) - 1, -abs(step))
    return [Run(value) for value in values], "Read as a range."
