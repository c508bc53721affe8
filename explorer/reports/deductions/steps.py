"""What a step of Why consists of, and how its sums and bounds are written. All is prose markup."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from explorer.core import Algebra, Bounds, Partition
from explorer.notation.writing.prose import counted, number, shown


class Line(NamedTuple):
    text: str
    is_equation: bool = False
    summary: str = ""
    """If there is one, the line is long and is folded away under it."""
    matrix: Sequence[Sequence[int]] = ()
    """It stands after the text."""


class Step(NamedTuple):
    lines: Sequence[Line]
    """The argument, from the rule's name to the bounds that it gives."""
    details_title: str = ""
    details: Sequence[str] = ()
    """Equations that the argument's own come from, to be folded away."""
    principle: str = ""
    """Why the rule holds. It is given where the rule is first used."""


_MOST_UNFOLDED = 10
_LONGEST_DETAILS = 6000  # characters of markup, or about 300 terms


def if_short(details: Iterable[str]) -> list[str]:
    """All of a step's details, or a word that they are too long. Its argument needs none."""
    kept, length = [], 0
    for line in details:
        kept.append(line)
        length += len(line)
        if length > _LONGEST_DETAILS:
            return ["This has hundreds of terms, too many to show."]
    return kept


def equation(text: str, term_count: int = 0, summary: str = "") -> Line:
    return Line(text, True, summary if term_count > _MOST_UNFOLDED else "")


def named(letter: str, partition: Partition) -> str:
    """Such as a(3,2)."""
    return f"${letter}{shown(partition)}$" if partition else f"${letter}(∅)$"


def unknown(nu: Partition) -> str:
    return named("a", nu)


def signed_sum(terms: Iterable[tuple[int, str]]) -> str:
    """Multiples of things, where a blank thing is the number 1."""
    text = ""
    for times, thing in terms:
        if times:
            sign = (" − " if text else "−") if times < 0 else (" + " if text else "")
            text += sign + (thing if thing and abs(times) == 1 else number(abs(times)) + thing)
    return text or "0"


def combination(vector: Mapping[Partition, int], name: Callable[[Partition], str]) -> str:
    return signed_sum((times, name(key)) for key, times in vector.items())


def in_a_list(items: Sequence[str]) -> str:
    return f"{', '.join(items[:-1])} and {items[-1]}" if len(items) > 1 else items[0]


def _bounds_on(coefficients: Mapping[Partition, Bounds]) -> list[str]:
    said = []
    for nu, (low, high) in coefficients.items():
        relation = "=" if low == high else "≤"
        said.append(f"{f'{low} ≤ ' if 0 < low < high else ''}{unknown(nu)} {relation} {high}")
    return said


def conclusion(changes: Mapping[Partition, Bounds], last: str = "") -> Line:
    """The new bounds, every one of them, and perhaps a `last` clause."""
    said = _bounds_on(changes) + ([last] if last else [])
    summary = f"This gives {len(changes)} bounds" if len(changes) > _MOST_UNFOLDED else ""
    return Line(f"So {in_a_list(said)}.", summary=summary)


def recalled(known: Mapping[Partition, Bounds]) -> list[Line]:
    """The bounds of earlier steps that this one uses."""
    if not known:
        return []
    summary = f"{len(known)} bounds from above" if len(known) > _MOST_UNFOLDED else ""
    return [Line(f"From above, {in_a_list(_bounds_on(known))}.", summary=summary)]


def mullineux_images(images: Mapping[Partition, Partition], algebra: Algebra) -> list[Line]:
    """Why the column of the image may be used, and the images that a step needs."""
    image = f"m_{{{algebra.e}}}"
    source = "Ford and Kleshchev" if algebra.e == algebra.characteristic else "Brundan"
    pairs = [f"{named(image, nu)} = {shown(each)}" for nu, each in images.items()]
    return [
        Line(
            f"The column $P({image}(λ))$ holds $G({image}(ν))$ exactly $a(ν)$ times ({source}), "
            "so it serves as well. The Mullineux images are:"
        ),
        equation("; ".join(pairs), len(pairs), counted(len(pairs), "image")),
    ]
