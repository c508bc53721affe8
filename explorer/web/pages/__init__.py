"""One module for each page. A module's `PAGE` is served without further registration."""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from explorer.web.page import Page


@cache
def all_pages() -> tuple[type[Page], ...]:
    return tuple(import_module(f"{__name__}.{found.name}").PAGE for found in iter_modules(__path__))


def all_paths() -> list[str]:
    """The explorer's own pages: the only places that a redirect or a deck may lead to."""
    return [path for page in all_pages() for path in page.paths()]
