"""Counting work, so that a caller can stop a computation whose cost the input does not reveal.

The library has no limits of its own: `spend` does nothing outside `metered` or `work_limit`.
"""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar

_meter: ContextVar[Callable[[int], None] | None] = ContextVar("meter", default=None)


class WorkLimitError(Exception):
    """A computation used more units of work than `work_limit` allowed."""


def spend(units: int) -> None:
    """Report work. A unit is about a microsecond of CPython on a laptop."""
    meter = _meter.get()
    if meter is not None:
        meter(units)


@contextmanager
def metered(meter: Callable[[int], None]) -> Iterator[None]:
    """Tell `meter`, and any meter further out, of all work in the block. It may raise."""
    outer = _meter.get()

    def both(units: int) -> None:
        if outer is not None:
            outer(units)
        meter(units)

    token = _meter.set(both)
    try:
        yield
    finally:
        _meter.reset(token)


def work_limit(units: int) -> AbstractContextManager[None]:
    """Raise `WorkLimitError` in the block once it has spent more than `units`.

    >>> with work_limit(10):
    ...     spend(11)
    Traceback (most recent call last):
    explorer.core.work.WorkLimitError: more than 10 units of work
    """
    spent = 0

    def count(more: int) -> None:
        nonlocal spent
        spent += more
        if spent > units:
            raise WorkLimitError(f"more than {units} units of work")

    return metered(count)
