"""One module for each page. A module's `PAGE` is served without further registration."""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from explorer.web.page import Page

# A module that is named here is imported when its page is first asked for, and any other at once.
_KNOWN_RULES = {
    "block": "/block",
    "census": "/census",
    "characters": "/characters",
    "column": "/column",
    "compare": "/compare",
    "crystal": "/crystal",
    "deck": "/deck",
    "export": "/export",
    "family": "/family",
    "glossary": "/glossary",
    "home": "/",
    "keys": "/keys",
    "matrix": "/matrix",
    "module": "/module",
    "odd_parts": "/odd-parts",
    "pair": "/pair",
    "paper": "/paper",
    "partition": "/partition",
    "random_example": "/random",
    "results": "/results",
    "runners": "/runner-moves",
    "search": "/search",
    "share": "/share",
    "steps": "/steps/<name>",
    "two": "/two",
    "verify": "/verify",
}


@cache
def page_in(module: str) -> type[Page]:
    page: type[Page] = import_module(f"{__name__}.{module}").PAGE
    return page


@cache
def all_rules() -> dict[str, str]:
    """Each page's rule, with the name of its module."""
    modules = (found.name for found in iter_modules(__path__) if found.name[0] != "_")
    return {_KNOWN_RULES.get(module) or page_in(module).rule: module for module in modules}


@cache
def all_pages() -> tuple[type[Page], ...]:
    return tuple(map(page_in, all_rules().values()))


@cache
def all_paths() -> dict[str, tuple[type[Page], dict[str, str]]]:
    """The explorer's own pages: the only places that a redirect or a deck may lead to."""
    return {path: (page, route) for page in all_pages() for path, route in page.paths().items()}
