"""One module for each page. A module's `PAGE` is served without further registration."""

from importlib import import_module
from pkgutil import iter_modules

from explorer.web.page import Page


def all_pages() -> list[type[Page]]:
    return [import_module(f"{__name__}.{module.name}").PAGE for module in iter_modules(__path__)]
