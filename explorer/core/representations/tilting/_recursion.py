"""Recursion of any depth, for functions that remember their results.

A chain of smaller partitions is as long as the first row. When calls nest too deeply, they are all
abandoned and then made again from the top level, innermost first.
"""

from collections.abc import Callable
from functools import partial
from typing import TypeVar, TypeVarTuple

_Arguments = TypeVarTuple("_Arguments")
_Result = TypeVar("_Result")
DEEPEST = 100  # each takes about four of Python's 1,000 frames


class _TooDeepError(Exception):
    """Calls have nested deeper than `DEEPEST`."""


class Recursion:
    def __init__(self) -> None:
        self._depth = 0
        self._unfinished: list[Callable[[], object]] = []  # innermost first

    def call(self, function: Callable[[*_Arguments], _Result], *arguments: *_Arguments) -> _Result:
        """From inside `run`."""
        self._depth += 1
        try:
            if self._depth > DEEPEST:
                raise _TooDeepError
            return function(*arguments)
        except _TooDeepError:
            self._unfinished.append(partial(function, *arguments))
            raise
        finally:
            self._depth -= 1

    def run(self, task: Callable[[], _Result]) -> _Result:
        waiting: list[Callable[[], object]] = []
        while True:
            try:
                if not waiting:
                    return task()
                waiting.pop()()
            except _TooDeepError:
                waiting += reversed(self._unfinished)
                self._unfinished.clear()
