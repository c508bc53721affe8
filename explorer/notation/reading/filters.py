"""The census filters as text: `regular,balanced,-core`."""

from collections.abc import Mapping

from explorer.core import Property
from explorer.notation.errors import InputError
from explorer.notation.reading.cleaning import quote


def read_filters(text: str, field: str = "where") -> dict[Property, bool]:
    """Each property named, with whether it is wanted; a minus sign before it means not.

    >>> read_filters("regular, -core")
    {<Property.REGULAR: 'regular'>: True, <Property.CORE: 'core'>: False}
    """
    names = {each.value: each for each in Property}
    filters: dict[Property, bool] = {}
    for word in text.replace("−", "-").replace(",", " ").split():
        name, wanted = word.removeprefix("-").replace("-", "_").lower(), not word.startswith("-")
        if name not in names:
            raise InputError(f"{quote(word)} is not a filter; they are {', '.join(names)}.", field)
        if filters.setdefault(names[name], wanted) != wanted:
            raise InputError(f"The filter {name} is asked for both ways.", field)
    return filters


def write_filters(filters: Mapping[Property, bool]) -> str:
    return ",".join(("" if filters[p] else "-") + p.value for p in Property if p in filters)
