"""Generators that refuse bad arguments when they are called, and not when first iterated."""

from collections.abc import Callable, Iterator
from functools import wraps
from itertools import islice
from typing import ParamSpec, TypeVar

_Arguments = ParamSpec("_Arguments")
_Item = TypeVar("_Item")


def checked_at_call(
    generator: Callable[_Arguments, Iterator[_Item]],
) -> Callable[_Arguments, Iterator[_Item]]:
    """Run a generator up to its first item at once. The rest stay lazy."""

    def resumed(first: list[_Item], rest: Iterator[_Item]) -> Iterator[_Item]:
        yield from first
        yield from rest

    @wraps(generator)
    def started(*args: _Arguments.args, **kwargs: _Arguments.kwargs) -> Iterator[_Item]:
        items = generator(*args, **kwargs)
        return resumed(list(islice(items, 1)), items)

    return started
