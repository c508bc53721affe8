"""A few processes that each run one task at a time.

Unlike the standard library's pools, this one can end a single process that overruns, and it
survives the loss of one.
"""

import gc
import os
import signal
import sys
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from functools import partial
from multiprocessing import get_context
from queue import SimpleQueue
from threading import Thread
from typing import Any, Generic, TypeVar

_Task = TypeVar("_Task")
_Result = TypeVar("_Result")
_Setup = Callable[[], Callable[[_Task], _Result]]

_SPAWN = get_context("spawn")  # the one method that every system has, and safe beside threads
_LOW_PRIORITY = 19


class LostError(Exception):
    """The process died, or was ended at its deadline."""


def _answer_all(pipe: Any, setup: _Setup[Any, Any]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent
    answer = setup()
    gc.freeze()  # so that collections pass over all that was imported
    gc.set_threshold(20_000)  # and are rare, since a page makes few cycles
    with suppress(EOFError, ConnectionError):  # the parent has gone
        pipe.send("ready")
        while True:
            pipe.send(answer(pipe.recv()))


class _Process:
    def __init__(self, setup: _Setup[Any, Any], background: bool) -> None:
        self._pipe, far_end = _SPAWN.Pipe()
        self._process = _SPAWN.Process(target=_answer_all, args=(far_end, setup), daemon=True)
        with far_end:
            self._process.start()
        if background and self._process.pid and sys.platform != "win32":
            with suppress(OSError):  # it may have a lower one already
                os.setpriority(os.PRIO_PROCESS, self._process.pid, _LOW_PRIORITY)
        self._ready = False

    def wait_until_ready(self) -> None:
        self._ready = self._ready or self._pipe.recv() == "ready"

    def is_alive(self) -> bool:
        return self._process.is_alive()

    def ask(self, task: object, deadline: float) -> Any:
        with suppress(EOFError, OSError):
            self.wait_until_ready()
            self._pipe.send(task)
            if self._pipe.poll(deadline):
                return self._pipe.recv()
        self.end()
        raise LostError

    def end(self) -> None:
        self._process.kill()
        self._process.join()
        self._pipe.close()


class Pool(Generic[_Task, _Result]):
    """`size` processes, each of which calls `setup` once for the function that answers.

    An answer may take `deadline` seconds. In the `background`, processes yield to all others, and
    nothing waits for them to start.
    """

    def __init__(
        self,
        setup: _Setup[_Task, _Result],
        size: int,
        deadline: float,
        background: bool = False,
    ) -> None:
        self._start, self._deadline = partial(_Process, setup, background), deadline
        self._queue: SimpleQueue[tuple[_Task, Future[_Result]] | None] = SimpleQueue()
        self._owner = os.getpid()
        processes = [self._start() for _ in range(size)]
        for process in [] if background else processes:
            process.wait_until_ready()
        self._feeders = [Thread(target=self._feed, args=[p], daemon=True) for p in processes]
        for feeder in self._feeders:
            feeder.start()

    def ask(self, task: _Task) -> _Result:
        """Tasks are taken in the order in which they come."""
        if os.getpid() != self._owner:
            raise RuntimeError("A pool cannot be forked: start the server without --preload.")
        answer: Future[_Result] = Future()
        self._queue.put((task, answer))
        return answer.result()

    def _feed(self, process: _Process) -> None:
        for task, answer in iter(self._queue.get, None):
            try:
                if not process.is_alive():
                    process.end()
                    process = self._start()
                answer.set_result(process.ask(task, self._deadline))
            except Exception as error:
                answer.set_exception(error)
        process.end()

    def close(self) -> None:
        """End the processes, once they have answered. They also end with this one."""
        for _ in self._feeders:
            self._queue.put(None)
        for feeder in self._feeders:
            feeder.join()
