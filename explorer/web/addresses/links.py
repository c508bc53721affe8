"""Turning the explorer's own addresses into links for one request."""

import re
from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property, lru_cache
from typing import TypeVar
from urllib.parse import parse_qsl

from explorer.core import Partition, SymmetricGroup
from explorer.notation.algebras import ALGEBRA, ALGEBRA_PARAMETERS, CHARACTERISTIC, named_algebra
from explorer.notation.errors import Fix, InputError
from explorer.notation.writing.addresses import Value, query_string
from explorer.steppers import STEPPERS
from explorer.web.inputs.partition_input import with_fix
from explorer.web.inputs.query import CONVENTIONS, DEFAULTS, SCREEN, Query

_INPUTS = ("p", "q", "class", "core", "R", "k", "w", "n", "B", "C", "e", "d")
_LAST = ("step", *CONVENTIONS, "focus", *SCREEN)
_WITH_GRADINGS = ("/column", "/block", "/matrix")
_WITH_ALGEBRA = (*_WITH_GRADINGS, "/steps/schaper", "/module", "/two")
_MARKS = ("hooks", "entries")
_FROM_THE_PAPER = ("/paper", "/results", "/family", "/pair", "/odd-parts", "/verify")
_DECK_FIRST = ("v", "title")
_PLACES = {
    name: (rank, index, "")
    for rank, names in ((0, _INPUTS + _DECK_FIRST), (3, _LAST))
    for index, name in enumerate(names)
}
_EXAMPLE = re.compile(r"[at]([0-9]{1,9})")
_ONE_PARTITION = re.compile(r"/partition\?p=[0-9,]*")
_LARGEST_IN_GLOSSARY = 50
_LARGEST_CHARACTER = 30
_LARGEST_MATRIX = 41  # under the default limits
_Value = TypeVar("_Value")


def _place(name: str) -> tuple[int, int, str]:
    """Inputs come first, so that a printed link reads well, and how it is shown comes last."""
    if name in _PLACES:
        return _PLACES[name]
    if example := _EXAMPLE.fullmatch(name):
        return 1, int(example[1]), name
    return 2, 0, name


def _ordered(parameters: Mapping[str, _Value]) -> dict[str, _Value]:
    return {name: parameters[name] for name in sorted(parameters, key=_place)}


def _join(path: str, parameters: Mapping[str, Value]) -> str:
    query = query_string(_ordered(parameters))
    return f"{path}?{query}" if query else path


def _marks(query: Query, path: str) -> dict[str, str]:
    """Whether links from a page "show" or "hide" each of the paper's marks on a diagram."""
    if path in ("/", "/partition"):  # where the reader chooses
        usual = "hide" if path == "/" else "show"
        return {name: query.raw(name) or usual for name in _MARKS}
    stepper = STEPPERS.get(path.removeprefix("/steps/"))
    uses_d = stepper and "d" in stepper.form_fields(query)
    return dict.fromkeys(_MARKS, "show" if uses_d or path in _FROM_THE_PAPER else "hide")


@lru_cache(maxsize=256)  # a page may have thousands of links
def _exists(name: str, e: str, characteristic: str | None) -> bool:
    with suppress(InputError):
        named_algebra(name, int(e), int(characteristic) if characteristic else None)
        return True
    return False


class Links:
    """Links from the page at `path`, under the path prefix `root`.

    They carry the `parameters` that the page has read by now, in one fixed order. What is read
    later, such as the figure to export, changes no link.
    """

    def __init__(self, query: Query, path: str, root: str) -> None:
        self.query, self.path, self.root = query, path, root
        self.parameters = _ordered(query.canonical)
        self.marks = _marks(query, path)

    def here(self, suffix: str = "", /, **changes: Value) -> str:
        """This page with some parameters changed or (by None) dropped, perhaps as `.json`."""
        path = "/index" if suffix and self.path == "/" else self.path
        return _join(self.root + path + suffix, {**self.parameters, **changes})

    def own(self, **changes: Value) -> str:
        """This page's address without the prefix, to hand to another page as a parameter."""
        return _join(self.path, {**self.parameters, **changes})

    def to(self, path: str, /, **parameters: Value) -> str:
        """Another page, in the same conventions. Given any input, it also inherits e and d."""
        inherited = [*CONVENTIONS]
        if parameters.keys() & _INPUTS:
            inherited += ["e", "d"]
        if path in _WITH_GRADINGS and "algebra" not in parameters:
            inherited.append("graded")
        known = {name: self.parameters[name] for name in inherited if name in self.parameters}
        linked = {**known, **self._marks_for(path, parameters), **parameters}
        return _join(self.root + path, {**linked, **self.algebra_for(path, linked)})

    def algebra_for(self, path: str, parameters: Mapping[str, Value]) -> Mapping[str, Value]:
        """The algebra of a link: its own, or else the reader's, or else the symmetric group.

        A link to numbers that only the Hecke algebra has gives a blank `algebra`.
        """
        chosen = self.query.chosen_algebra
        if path not in _WITH_ALGEBRA:
            return chosen
        name = chosen.get(ALGEBRA.name)
        if parameters.keys() & ALGEBRA_PARAMETERS:
            is_kept = name == ALGEBRA.default and not parameters.get(ALGEBRA.name)
            return {ALGEBRA.name: name} if is_kept else {}
        e, p = str(parameters.get("e") or DEFAULTS["e"]), self.parameters.get(CHARACTERISTIC)
        if name or (self.path in _WITH_ALGEBRA and not self.query.raw(ALGEBRA.name)):
            fits = p and _exists(name or ALGEBRA.default, e, p)
            return {ALGEBRA.name: name, CHARACTERISTIC: p if fits else None}
        group = SymmetricGroup.name
        return {ALGEBRA.name: group if _exists(group, e, None) else None, CHARACTERISTIC: None}

    def _marks_for(self, path: str, parameters: Mapping[str, Value]) -> dict[str, str | None]:
        """A link to a partition's page that names a mark, or d, has already made its choice."""
        if path != "/partition" or parameters.get("d") or parameters.keys() & _MARKS:
            return {}
        return {name: choice for name, choice in self.marks.items() if choice == "hide"}

    @cached_property
    def _after_a_partition(self) -> str:
        """How every link to one partition ends. A list may have thousands."""
        return self.to("/partition", p="").partition("?p=")[2]

    def onward(self, path: str, otherwise: Value = None) -> str:
        """A page of the navigation, on this page's partition, or `otherwise` if it has none."""
        match path:
            case "/glossary":
                return self.glossary()
            case "/paper" | "/results" | "/learn" | "/sheet" | "/deck":
                return self.to(path)
            case "/census":
                return self.to(path, n=None)
            case "/characters" if (self._size(otherwise) or 0) > _LARGEST_CHARACTER:
                return self.to(path, n=None)
            case "/matrix":
                size = self._size(otherwise)
                return self.to(path, n=size if size is None or size <= _LARGEST_MATRIX else None)
        return self.to(path, p=self.parameters.get("p", otherwise))

    def _size(self, otherwise: Value) -> int | None:
        """The size of the partitions on this page."""
        readings, known = self.query.readings, self.parameters
        if "p" in readings:
            return readings["p"].partition.size
        if "core" in readings and "w" in known:
            return readings["core"].partition.size + self.query.e * int(known["w"])
        return otherwise.size if isinstance(otherwise, Partition) else None

    def glossary(self) -> str:
        """The glossary, whose pictures show this page's input if it is small enough to read."""
        reading = self.query.readings.get("p")
        small = reading is not None and reading.partition.size <= _LARGEST_IN_GLOSSARY
        return self.to("/glossary", p=self.parameters["p"] if small else None)

    def resolve(self, address: str) -> str:
        """The link for an address from a caption or a figure (see `notation.writing.addresses`)."""
        if address.startswith("https://"):
            return address
        if _ONE_PARTITION.fullmatch(address):
            return self.root + address + self._after_a_partition
        address, mark, anchor = address.partition("#")
        path, _, query = address.partition("?")
        parameters = dict(parse_qsl(query, keep_blank_values=True))
        changes = {
            name: text if text or name in _INPUTS else None for name, text in parameters.items()
        }
        if path == "/glossary" and not parameters:
            return self.glossary() + mark + anchor
        link = self.to(path, **changes) if path else self.here(**changes)
        return link + mark + anchor

    def fixed(self, fix: Fix) -> str:
        """The address as it was typed, with a fix applied."""
        parameters = self._marks_for(fix.path, fix.changes) | with_fix(self.query.arguments, fix)
        if any(name in _INPUTS for name in fix.changes):
            parameters |= {
                name: None for name in ("step", "page", "columns") if name not in fix.changes
            }
        if fix.path and self.path not in _WITH_ALGEBRA:
            asked = {"e": self.parameters.get("e"), **fix.changes}
            return _join(self.root + fix.path, {**parameters, **self.algebra_for(fix.path, asked)})
        return _join(self.root + (fix.path or self.path), parameters)
