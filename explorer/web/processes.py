"""A few processes that each answer one question at a time.

Unlike the standard library's pools, this one can end a single process that overruns, and it
survives the loss of one.
"""

import gc
import os
import signal
import sys
from collections.abc import Callable
from contextlib import suppress
from multiprocessing import get_context
from queue import LifoQueue
from typing import Any, Generic, TypeVar

_Question = TypeVar("_Question")
_Answer = TypeVar("_Answer")
_Setup = Callable[[], Callable[[_Question], _Answer]]

_SPAWN = get_context("spawn")  # the one method that every system has, and safe beside threads
_LOW_PRIORITY = 19


class LostError(Exception):
    """The process died, or was ended at its deadline."""


def _answer_all(pipe: Any, setup: _Setup[Any, Any]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent
    answer = setup()
    gc.freeze()  # so that collections pass over all that was imported
    with suppress(EOFError, ConnectionError):  # the parent has gone
        pipe.send("ready")
        while True:
            pipe.send(answer(pipe.recv()))


class _Process:
    def __init__(self, setup: _Setup[Any, Any], background: bool) -> None:
        self.pipe, far_end = _SPAWN.Pipe()
        self.process = _SPAWN.Process(target=_answer_all, args=(far_end, setup), daemon=True)
        with far_end:
            self.process.start()
        if background and self.process.pid and sys.platform != "win32":
            with suppress(OSError):  # it may have a lower one already
                os.setpriority(os.PRIO_PROCESS, self.process.pid, _LOW_PRIORITY)
        self.ready = False

    def wait_until_ready(self) -> None:
        self.ready = self.ready or self.pipe.recv() == "ready"

    def end(self) -> None:
        self.process.kill()
        self.process.join()
        self.pipe.close()


class Pool(Generic[_Question, _Answer]):
    """`size` processes, each of which calls `setup` once for the function that answers.

    An answer may take `deadline` seconds. In the `background`, processes yield to all others.
    """

    def __init__(
        self,
        setup: _Setup[_Question, _Answer],
        size: int,
        deadline: float,
        background: bool = False,
    ) -> None:
        self._recipe, self._deadline = (setup, background), deadline
        self._processes = [_Process(*self._recipe) for _ in range(size)]
        self._idle: LifoQueue[int] = LifoQueue()
        for index in range(size):
            self._idle.put(index)

    def wait_until_ready(self) -> None:
        for each in self._processes:
            each.wait_until_ready()

    def ask(self, question: _Question) -> _Answer:
        """Wait for a free process, and then for its answer."""
        index = self._idle.get()
        try:
            if not self._processes[index].process.is_alive():
                self._replace(index)
            chosen = self._processes[index]
            with suppress(EOFError, ConnectionError):
                chosen.wait_until_ready()
                chosen.pipe.send(question)
                if chosen.pipe.poll(self._deadline):
                    answer: _Answer = chosen.pipe.recv()
                    return answer
            self._replace(index)
            raise LostError
        finally:
            self._idle.put(index)

    def _replace(self, index: int) -> None:
        self._processes[index].end()
        self._processes[index] = _Process(*self._recipe)

    def close(self) -> None:
        for each in self._processes:
            each.end()
