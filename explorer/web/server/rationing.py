"""Letting only a few heavy requests compute at once, so that light ones stay quick.

No request is heavy in advance: it becomes so when its metered work passes a threshold.
"""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from threading import BoundedSemaphore

from explorer.core.work import metered

RETRY_AFTER = 5
_MOST_WAITING = 12
_LONGEST_WAIT = 3  # seconds


class BusyError(Exception):
    """Every turn for heavy work is taken."""


class Rationing:
    def __init__(self, at_once: int) -> None:
        self._turns = BoundedSemaphore(at_once)
        # Waiting holds a thread of the server, so the queue is short.
        self._places = BoundedSemaphore(at_once and at_once + _MOST_WAITING)

    @contextmanager
    def turn(self) -> Iterator[None]:
        """Wait a little for a turn at heavy work, or be refused."""
        with ExitStack() as held:
            for gate, wait in ((self._places, 0), (self._turns, _LONGEST_WAIT)):
                if not gate.acquire(timeout=wait):
                    raise BusyError
                held.callback(gate.release)
            yield

    @contextmanager
    def request(self, light: int) -> Iterator[None]:
        """Once the block has spent more than `light` units of work, it needs a turn."""
        with (
            ExitStack() as held,
            metered(lambda _: held.enter_context(self.turn()), after=light, once=True),
        ):
            yield
