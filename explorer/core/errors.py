"""What the library's errors have in common."""

from typing import Any


def _restored(kind: type[Exception], args: tuple[object, ...]) -> Exception:
    return kind.__new__(kind, *args)


class PicklableError(Exception):
    """An error with a constructor of its own, which can still cross to another process.

    Unpickling would otherwise call that constructor with the message, and hang a process pool.
    """

    def __reduce__(self) -> tuple[Any, ...]:
        return _restored, (type(self), self.args), self.__dict__
