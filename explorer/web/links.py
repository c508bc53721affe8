"""Turning the explorer's own addresses into links for one request."""

from collections.abc import Mapping
from functools import lru_cache
from urllib.parse import parse_qsl

from explorer.notation.addresses import Value, query_string
from explorer.notation.errors import Fix
from explorer.web.query import CONVENTIONS, Query

_INPUTS = ("p", "core", "R", "k", "w", "n", "B", "C", "e", "d")
_LARGEST_IN_GLOSSARY = 50
_RANK = {name: rank for rank, name in enumerate(_INPUTS)}


@lru_cache(maxsize=16)  # a menu's links differ only in their paths
def _in_order(parameters: tuple[tuple[str, Value], ...]) -> str:
    """The mathematical inputs come first, so that a printed link reads well."""
    return query_string(dict(sorted(parameters, key=lambda item: _RANK.get(item[0], len(_RANK)))))


def _join(path: str, parameters: Mapping[str, Value]) -> str:
    query = _in_order(tuple(parameters.items()))
    return f"{path}?{query}" if query else path


class Links:
    """Links from the page at `path`, under the path prefix `root`."""

    def __init__(self, query: Query, path: str, root: str) -> None:
        self.query, self.path, self.root = query, path, root

    def here(self, suffix: str = "", /, **changes: Value) -> str:
        """This page with some parameters changed or (by None) dropped, perhaps as `.json`."""
        path = "/index" if suffix and self.path == "/" else self.path
        return _join(self.root + path + suffix, {**self.query.canonical, **changes})

    def own(self, **changes: Value) -> str:
        """This page's address without the prefix, to hand to another page as a parameter."""
        return _join(self.path, {**self.query.canonical, **changes})

    def to(self, path: str, /, **parameters: Value) -> str:
        """Another page, in the same conventions. Given any input, it also inherits e and d."""
        inherited = [*CONVENTIONS]
        if any(name in _RANK for name in parameters):
            inherited += ["e", "d"]
        return _join(self.root + path, {**self.query.known(*inherited), **parameters})

    def glossary(self) -> str:
        """The glossary, whose pictures show this page's input if it is small enough to read."""
        reading, known = self.query.readings.get("p"), self.query.canonical
        small = reading is not None and reading.partition.size <= _LARGEST_IN_GLOSSARY
        return self.to("/glossary", p=known["p"] if small else None)

    def resolve(self, address: str) -> str:
        """The link for an address from a caption or a figure (see `notation.addresses`)."""
        if address.startswith("https://"):
            return address
        address, mark, anchor = address.partition("#")
        path, _, query = address.partition("?")
        parameters = dict(parse_qsl(query, keep_blank_values=True))
        changes = {
            name: text if text or name in _RANK else None for name, text in parameters.items()
        }
        if path == "/glossary" and not parameters:
            return self.glossary() + mark + anchor
        link = self.to(path, **parameters) if path else self.here(**changes)
        return link + mark + anchor

    def fixed(self, fix: Fix) -> str:
        """The address as it was typed, with a fix applied."""
        parameters = {**self.query.arguments, **fix.changes}
        if any(name in _RANK for name in fix.changes):
            parameters |= {name: None for name in ("step", "page") if name not in fix.changes}
        return _join(self.root + (fix.path or self.path), parameters)
