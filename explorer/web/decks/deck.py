"""A deck: a lecturer's examples in order, held wholly in one link. Pages call it a lecture.

Format 1 is `v=1`, an optional `title`, and for example number N its address `aN` and title `tN`.
Links are printed in lecture notes, so every format that has been released is read for ever.
"""

import re
from dataclasses import dataclass, replace
from typing import NamedTuple

from explorer.notation.errors import Fix, InputError
from explorer.notation.reading import read_integer
from explorer.web.addresses.subpages import Address
from explorer.web.inputs.query import SCREEN, Query

MOST_EXAMPLES = 40
LONGEST_TITLE = 120
_FORMAT = "1"
_EXAMPLE = re.compile(r"a[1-9][0-9]{0,5}")
_MOMENTARY = (*SCREEN, "step", "guess")


class Example(NamedTuple):
    address: Address
    title: str


def read_title(query: Query, field: str) -> str:
    title = " ".join(query.raw(field).split())
    if len(title) > LONGEST_TITLE:
        fix = Fix("Shorten it", {field: title[:LONGEST_TITLE]})
        raise InputError(f"A title may have at most {LONGEST_TITLE} characters.", field, fix)
    return title


def _address(query: Query, field: str) -> Address:
    fix = Fix("Leave it out", {field: None})
    try:
        address = Address.read(query.raw(field), field)
    except InputError as error:
        raise InputError(error.message, field, fix) from error
    if not address.illustrated:
        raise InputError("Only a page with pictures to project can go in a lecture.", field, fix)
    return address.without(*_MOMENTARY)


@dataclass(frozen=True)
class Deck:
    title: str
    examples: tuple[Example, ...]

    @classmethod
    def read(cls, query: Query) -> "Deck":
        """The deck in an address, with the example or the deck in `add` put at its end."""
        if read_integer(query.raw("v") or _FORMAT, field="v", low=1) > int(_FORMAT):
            raise InputError("This lecture was made by a later release of the explorer.", "v")
        numbers = sorted(int(name[1:]) for name in query.arguments if _EXAMPLE.fullmatch(name))
        examples = [Example(_address(query, f"a{n}"), read_title(query, f"t{n}")) for n in numbers]
        title = read_title(query, "title")
        if query.raw("add").strip():
            added = _added(query)
            title, examples = title or added.title, [*examples, *added.examples]
        if len(examples) > MOST_EXAMPLES:
            surplus = ["add", *(f"a{n}" for n in numbers[MOST_EXAMPLES:])]
            fix = Fix("Leave the rest out", dict.fromkeys(surplus))
            raise InputError(f"A lecture holds at most {MOST_EXAMPLES} examples.", "add", fix)
        return cls(title, tuple(examples))

    def parameters(self) -> dict[str, str]:
        written = {"v": _FORMAT, "title": self.title}
        for n, example in enumerate(self.examples, 1):
            written |= {f"a{n}": str(example.address), f"t{n}": example.title}
        return {name: text for name, text in written.items() if text}

    def moved(self, start: int, end: int | None) -> "Deck":
        """With example number `start` at number `end`, or taken out."""
        examples = list(self.examples)
        example = examples.pop(start - 1)
        if end is not None:
            examples.insert(end - 1, example)
        return replace(self, examples=tuple(examples))


def _added(query: Query) -> Deck:
    try:
        address = Address.read(query.raw("add"), "add")
        if address.path == "/deck" and address.arguments:
            return Deck.read(Query(address.without("add").arguments, query.limits))
    except InputError as error:
        raise InputError(error.message, "add", Fix("Leave it out", {"add": None})) from error
    return Deck("", (Example(_address(query, "add"), ""),))
