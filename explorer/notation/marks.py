"""What a reader has drawn on a diagram and an abacus, to and from the parameters of an address."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from explorer.core import Box, Partition
from explorer.notation.errors import Fix, InputError
from explorer.notation.reading.cleaning import quote
from explorer.notation.writing import for_address
from explorer.notation.writing.user_text import beyond_tex

_BOX = r" *\(? *([1-9][0-9]{0,8}) *, *([1-9][0-9]{0,8}) *\)? *"
_POSITION = r" *([-−]?[0-9]{1,9}) *"
# kind: (how one mark is written, the same in words)
_FORMS = {
    "shade": (
        rf"{_BOX}(?:: *(?P<value>[1-4]) *)?",
        "a row and a column from 1, and perhaps a colour from 1 to 4, as in 1,3;2,2:2",
    ),
    "labels": (
        rf"{_BOX}:\s*+(?P<value>.+)",
        "a row and a column from 1, and then the text, as in 1,3:x;2,1:7. "
        "Write a semicolon in a label twice",
    ),
    "ring": (_POSITION, "positions on the abacus, as in 5;-1"),
    "arrows": (f"{_POSITION}:{_POSITION}", "two different positions for each, as in 5:0;2:-3"),
}
LISTS = tuple(_FORMS)
"""The parameters that list marks."""

KINDS = ("inner", *LISTS)


class Mark(NamedTuple):
    """`kind` is its parameter, and `place` a box, a position, an arrow's ends or an inner shape."""

    kind: str
    place: tuple[int, ...]
    value: str = ""
    """A label's text, or the number of a colour."""

    @property
    def box(self) -> Box:
        return self.place[0], self.place[1]

    def written(self) -> str:
        """The mark as an item of its parameter.

        >>> Mark("labels", (1, 3), "a;b").written(), Mark("shade", (1, 3), "1").written()
        ('1,3:a;;b', '1,3')
        """
        if self.kind == "inner":
            return for_address(Partition(self.place))
        place = (":" if self.kind == "arrows" else ",").join(map(str, self.place))
        if not self.value or (self.kind, self.value) == ("shade", "1"):
            return place
        return f"{place}:{self.value.replace(';', ';;')}"


def _read_mark(kind: str, item: str, longest: int) -> Mark:
    pattern, advice = _FORMS[kind]
    found = re.fullmatch(pattern, item, re.DOTALL)
    place = tuple(int(n.replace("−", "-")) for n in found.groups()[:2]) if found else ()
    if not found or (kind == "arrows" and place[0] == place[1]):
        raise InputError(f"{quote(item)} cannot be read. In {kind}, give {advice}.", kind)
    if kind != "labels":
        return Mark(kind, place, (found["value"] or "1") if kind == "shade" else "")
    text = unicodedata.normalize("NFC", " ".join(found["value"].replace(";;", ";").split()))
    if len(text) > longest:
        message = f"The label {quote(text)} is too long: the limit is {longest} characters."
        raise InputError(message, kind)
    # The fonts of PNG and PDF files have all that TeX has.
    if lacking := beyond_tex(text):
        raise InputError(
            f"A label cannot have {quote(lacking)}, which LaTeX could not set. Latin and Greek "
            "letters, digits and the usual signs all work.",
            kind,
        )
    return Mark(kind, place, text)


def read_marks(kind: str, text: str, *, most: int, longest: int) -> list[Mark]:
    """One of the `LISTS`. Of marks at one place the last counts. `longest` limits a label.

    >>> [mark.place for mark in read_marks("ring", "5; -1", most=9, longest=9)]
    [(5,), (-1,)]
    """
    found = re.findall(r"[^;](?:[^;]|;;)*+" if kind == "labels" else "[^;]+", text)
    items = [item for item in found if item.strip()]
    if len(items) > most:
        fix = Fix(f"Keep the first {most}", {kind: ";".join(items[:most])})
        raise InputError(f"The limit is {most} marks of each kind.", kind, fix)
    marks = {}
    for item in items:
        try:
            mark = _read_mark(kind, item, longest)
        except InputError as error:
            rest = ";".join(other for other in items if other != item)
            raise InputError(
                error.message, kind, Fix("Leave it out", {kind: rest or None})
            ) from None
        marks[mark.place] = mark
    return list(marks.values())


def parameters(marks: Sequence[Mark]) -> dict[str, str | None]:
    """The parameters that hold exactly these marks, with None for each that is not needed."""
    return {kind: ";".join(m.written() for m in marks if m.kind == kind) or None for kind in KINDS}


def of_kind(marks: Iterable[Mark], *kinds: str) -> list[Mark]:
    return [mark for mark in marks if mark.kind in kinds]


def toggled(marks: Sequence[Mark], mark: Mark) -> list[Mark]:
    """The marks with this one in place of any like it, or without it if they have it."""
    others = [other for other in marks if (other.kind, other.place) != (mark.kind, mark.place)]
    return others if mark in marks else [*others, mark]


def with_box_toggled(inner: Partition, box: Box) -> Partition:
    """The nearest inner shape that has the box if this one lacks it, and the other way round.

    >>> with_box_toggled(Partition([3]), (2, 2)), with_box_toggled(Partition([3, 2]), (1, 2))
    (Partition([3, 2]), Partition([1, 1]))
    """
    row, column = box
    if column <= inner.part(row):
        return Partition([*inner[: row - 1], *(min(n, column - 1) for n in inner[row - 1 :])])
    return Partition([*(max(inner.part(i), column) for i in range(1, row + 1)), *inner[row:]])
