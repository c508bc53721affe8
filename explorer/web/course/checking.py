"""Comparing a typed answer with the right one, and saying where to look again."""

from collections.abc import Sequence
from itertools import zip_longest

from explorer.core import Partition
from explorer.notation.errors import InputError
from explorer.notation.reading import read_integer, read_partition
from explorer.notation.reading.partitions import READ_IN_REVERSE
from explorer.notation.writing.prose import counted
from explorer.web.course.example import Quoted

_LARGEST = 1000


def how_to_type(right: Quoted) -> str:
    """Words for an empty answer field. Nothing is typed for a yes or a no."""
    if isinstance(right, bool):
        return ""
    if isinstance(right, Partition):
        return "parts, with commas"
    return "numbers, with commas" if isinstance(right, list) else "a number"


def mistake(typed: str, right: Quoted) -> str | None:
    """None if the answer is right. Otherwise prose that says what is wrong, if that can be told.

    >>> mistake("3 2 1", Partition([3, 2, 1])), mistake("4, 0", [4, -1])
    (None, 'The first number is right, but not the next.')
    """
    if isinstance(right, bool):
        return None if typed.strip().lower() == ("yes" if right else "no") else ""
    try:
        if isinstance(right, Partition):
            return _in_partition(typed, right)
        pieces = typed.strip().strip("()[]{}").replace(",", " ").split()
        numbers = [read_integer(piece, field="guess") for piece in pieces]
    except InputError:
        order = ", from largest to smallest" if isinstance(right, Partition) else ""
        return f"That could not be read. Type {how_to_type(right)}{order}."
    wanted = right if isinstance(right, list) else [int(right)]
    if len(numbers) != len(wanted):
        return f"The answer has {counted(len(wanted), 'number')}."
    return _first_difference(numbers, wanted, "number")


def _in_partition(text: str, right: Partition) -> str | None:
    reading = read_partition(text, max_size=_LARGEST)
    if READ_IN_REVERSE in reading.note:  # allowed elsewhere, but here the order is being taught
        return "Write the largest part first."
    typed = reading.partition
    if typed.size != right.size:
        return f"Your parts add up to {typed.size}, and they should add up to {right.size}."
    if typed == right.conjugate() != right:
        return "That is the conjugate of the answer."
    return _first_difference(typed, right, "part")


def _first_difference(typed: Sequence[int], right: Sequence[int], noun: str) -> str | None:
    place = next((k for k, (a, b) in enumerate(zip_longest(typed, right)) if a != b), None)
    if place is None:
        return None
    if not place:
        return ""
    agreeing = f"{noun} is" if place == 1 else f"{place} {noun}s are"
    return f"The first {agreeing} right, but not the next."
