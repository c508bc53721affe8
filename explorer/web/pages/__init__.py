"""One module for each page. A module's `PAGE` is served without further registration."""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from explorer.web.page import Page


@cache
def all_pages() -> tuple[type[Page], ...]:
    return tuple(import_module(f"{__name__}.{found.name}").PAGE for found in iter_modules(__path__))


@cache
def all_paths() -> dict[str, tuple[type[Page], dict[str, str]]]:
    """The explorer's own pages: the only places that a redirect or a deck may lead to."""
    return {path: (page, route) for page in all_pages() for path, route in page.paths().items()}
