"""One page showing another: decks, the glossary, the tour and the share and export panels."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from urllib.parse import parse_qsl, urlsplit

from flask import request

from explorer.figures.scene import Scene
from explorer.notation.errors import Fix, InputError
from explorer.notation.writing.addresses import query_string
from explorer.web.addresses.links import Links
from explorer.web.inputs.limits import Limits
from explorer.web.inputs.partition_input import with_fix
from explorer.web.inputs.query import Query
from explorer.web.inputs.refusals import within_limits
from explorer.web.page import Page, Redirect
from explorer.web.pages import all_paths

_LINK = re.compile(
    r"\s*<?(https?://|[\w.:-]*(/[\w.~%-]*)+\?\w+=|(/[a-z][\w.-]*)+\s*$)", re.IGNORECASE
)


def _own_path(path: str, has_input: bool) -> str | None:
    stem = "/" + re.sub(r"\.\w+$", "", path).strip("/")
    if endings := [known for known in all_paths() if known != "/" and stem.endswith(known)]:
        return max(endings, key=len)
    # The home page is known by its name, or under a prefix by its closing slash or its input.
    is_page = path.endswith("/") or (has_input and "." not in path.rpartition("/")[2])
    is_home = stem.endswith("/index") or (is_page and "/steps/" not in f"{stem}/")
    return "/" if is_home else None


def is_link(text: str) -> bool:
    """Whether text that was typed for a partition is a link instead."""
    return _LINK.match(text) is not None


@dataclass(frozen=True)
class Address:
    """A page of this explorer. It has no host, so it cannot lead anywhere else."""

    path: str
    arguments: Mapping[str, str]

    @classmethod
    def read(cls, text: str, field: str) -> "Address":
        """A link to a page or a file of any installation, whatever its host and path prefix."""
        try:
            parts = urlsplit(text.strip().strip("<>"))
        except ValueError:
            parts = urlsplit("no link")
        path = _own_path(parts.path, bool(parts.netloc) and "&p=" in f"&{parts.query}")
        if path is None:
            raise InputError("That is not the address of one of the explorer’s own pages.", field)
        # A self-contained file keeps its step after the "#", and a page's source has "&amp;".
        state = parts.fragment if parts.path.endswith(".html") and "=" in parts.fragment else ""
        query = f"{parts.query}&{state}".replace("&amp;", "&")
        return cls(path, dict(parse_qsl(query, keep_blank_values=True)))

    def __str__(self) -> str:
        return f"{self.path}?{query_string(self.arguments)}".removesuffix("?")

    def in_format(self, suffix: str) -> "Address":
        """The address of the page as `.json`, say; with no suffix, its own."""
        stem = "/index" if self.path == "/" else self.path
        return Address(f"{stem}.{suffix}", self.arguments) if suffix else self

    @property
    def illustrated(self) -> bool:
        return all_paths()[self.path][0].illustrated

    def without(self, *names: str) -> "Address":
        return Address(self.path, {k: v for k, v in self.arguments.items() if k not in names})

    def fixed(self, fix: Fix) -> "Address":
        changed = with_fix(self.without("step", "page").arguments, fix)
        return Address(fix.path or self.path, {k: v for k, v in changed.items() if v is not None})

    def open(self, limits: Limits, **defaults: str) -> "Subpage":
        """The page at this address; `defaults` stand in for parameters that it lacks."""
        kind, route = all_paths()[self.path]
        query = Query({**defaults, **self.arguments}, limits)
        try:
            with within_limits(limits, "p"):
                query.read_conventions()
                page = kind(query, **route)
        except Redirect as other:
            raise InputError(
                "That address only redirects to another page. Open it, and use the address that "
                "it leads to.",
                "p",
            ) from other
        return Subpage(page, Links(query, self.path, request.script_root))


@dataclass(frozen=True)
class Subpage:
    page: Page
    links: Links

    def figure(self, name: str) -> Scene:
        main = self.page.figures()
        return main[name] if name in main else self.page.more_figures()[name]


Quoted = Subpage  # its former name
