"""One module for each page. A module's `PAGE` is served without further registration."""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from explorer.web.page import Page

# A rule is known from its module's name, so that a page is imported only when it is asked for.
_OTHER_RULES = {
    "home": "/",
    "random_example": "/random",
    "runners": "/runner-moves",
    "steps": "/steps/<name>",
}


@cache
def page_in(module: str) -> type[Page]:
    page: type[Page] = import_module(f"{__name__}.{module}").PAGE
    return page


@cache
def all_rules() -> dict[str, str]:
    """Each page's rule, with the name of its module."""
    modules = (found.name for found in iter_modules(__path__) if found.name[0] != "_")
    return {_OTHER_RULES.get(module, f"/{module.replace('_', '-')}"): module for module in modules}


@cache
def all_pages() -> tuple[type[Page], ...]:
    return tuple(map(page_in, all_rules().values()))


@cache
def all_paths() -> dict[str, tuple[type[Page], dict[str, str]]]:
    """The explorer's own pages: the only places that a redirect or a deck may lead to."""
    return {path: (page, route) for page in all_pages() for path, route in page.paths().items()}
