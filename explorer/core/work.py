"""Counting work, so that a caller can stop a computation whose cost the input does not reveal.

The library has no limits of its own: `spend` does nothing outside `metered` or `work_limit`.

The constants in calls of `spend` are estimates of time, in microseconds, and need only be right to
a factor of two or three. To choose one, time the loop on a small and on a large input, and fit a
fixed cost plus a cost for each row, bead or term: `spend(20 + len(partition) // 4)`. Where a loop
keeps what it makes, charge at least a unit for 50 bytes, so that the limit bounds memory too. Spend
before the work, and in batches if a turn of the loop costs less than the call. Raising a constant
can refuse an address that was served before; `tests/benchmarks/costliest.py` shows the effect.
"""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass
from math import inf

from explorer.core._arguments import optional_integer, require_function, require_number


class WorkLimitError(Exception):
    """A computation used more units of work than `work_limit` allowed.

    Source: the explorer's own; see `work_limit`.

    >>> try:
    ...     with work_limit(10):
    ...         spend(11)
    ... except WorkLimitError as error:
    ...     print(error)
    more than 10 units of work
    """


@dataclass(slots=True)
class _Alarm:
    mark: float
    ring: Callable[[int], None]
    once: bool
    is_limit: bool


@dataclass(slots=True)
class _Account:
    """`spend` is called in inner loops, so it makes one comparison however many alarms are set."""

    alarms: list[_Alarm]  # outermost first
    spent: int = 0
    nearest: float = inf

    def find_nearest(self) -> None:
        self.nearest = min((alarm.mark for alarm in self.alarms), default=inf)


_account: ContextVar[_Account | None] = ContextVar("account", default=None)


def spend(units: int) -> None:
    """Report work. A unit is about a microsecond of CPython on a laptop."""
    account = _account.get()
    if account is None:
        return
    account.spent += units
    if account.spent > account.nearest:
        for alarm in account.alarms:
            if account.spent > alarm.mark:
                alarm.ring(units)
                if alarm.once:
                    alarm.mark = inf
                    account.find_nearest()


def metered(
    meter: Callable[[int], None], after: int = 0, once: bool = False
) -> AbstractContextManager[None]:
    """Tell `meter` of the block's work beyond the first `after` units, or `once`. It may raise."""
    require_function(meter, "meter")
    require_number(after, "after")
    return _alarmed(after, meter, once, is_limit=False)


@contextmanager
def _alarmed(after: int, ring: Callable[[int], None], once: bool, is_limit: bool) -> Iterator[None]:
    account = _account.get() or _Account([])
    token = _account.set(account)
    account.alarms.append(_Alarm(account.spent + after, ring, once, is_limit))
    account.find_nearest()
    try:
        yield
    finally:
        account.alarms.pop()
        account.find_nearest()
        _account.reset(token)


def work_limit(units: int) -> AbstractContextManager[None]:
    """Raise `WorkLimitError` in the block once it has spent more than `units`.

    Source: the explorer's own; `spend` says what a unit is.

    >>> with work_limit(10):
    ...     spend(11)
    Traceback (most recent call last):
    explorer.core.work.WorkLimitError: more than 10 units of work
    """
    require_number(units, "units")

    def stop(_: int) -> None:
        raise WorkLimitError(f"more than {units} units of work")

    return _alarmed(units, stop, once=False, is_limit=True)


class Allowance:
    """Units for work that can be given up, such as settling an entry that already has bounds.

    It has a limit of its own, and does not count against an enclosing `work_limit`. So whatever
    fits a limit without it still does. With None for its units, the work is ordinary work.
    """

    def __init__(self, units: int | None) -> None:
        self.left = optional_integer(units, "units")

    @property
    def has_units(self) -> bool:
        return self.left is None or self.left > 0

    @contextmanager
    def attempt(self) -> Iterator[None]:
        """Leave the block quietly when the units run out."""
        if self.left is None:
            yield
            return
        account = _account.get() or _Account([])
        token, start = _account.set(account), account.spent
        limits = [(alarm, alarm.mark) for alarm in account.alarms if alarm.is_limit]
        for alarm, _ in limits:
            alarm.mark = inf
        try:
            with suppress(WorkLimitError), work_limit(self.left):
                yield
        finally:
            used = account.spent - start
            self.left -= used
            for alarm, mark in limits:
                alarm.mark = mark + used
            account.find_nearest()
            _account.reset(token)
