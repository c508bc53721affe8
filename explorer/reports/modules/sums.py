"""Modules, their combinations and their dimensions, in prose markup."""

from collections.abc import Callable, Mapping

from explorer.core import Bounds, Partition, Status
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import counted, number, shown

OUT_OF_REACH = Status.UNKNOWN.words


def module(letter: str, label: Partition, link: str = "") -> str:
    """Such as D^(3,2). It leads to its own page unless told otherwise."""
    return f"[${letter}^{{{shown(label)}}}$]({link or address('/module', p=label)})"


def amount(bounds: Bounds) -> str:
    return number(bounds.low) if bounds.value is not None else " to ".join(map(number, bounds))


def coefficient(times: Bounds) -> str:
    """What stands before a module in a sum: nothing for 1."""
    if times.value is None:
        return f"({times})"
    return "" if times.value == 1 else number(times.low)


def written_sum(
    terms: Mapping[Partition, int | Bounds],
    write: Callable[[Partition], str],
    most: int = 40,
) -> str:
    """A combination whose first term is positive. It counts what comes after the `most`-th."""
    text = ""
    for label, times in list(terms.items())[:most]:
        sign = " − " if isinstance(times, int) and times < 0 else " + "
        size = Bounds(abs(times), abs(times)) if isinstance(times, int) else times
        text += f"{sign}{coefficient(size)}{write(label)}"
    rest = f" + … ({counted(len(terms) - most, 'more term')})" if len(terms) > most else ""
    return text.removeprefix(" + ") + rest
