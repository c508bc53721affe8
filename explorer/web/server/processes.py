"""A pool of worker processes that each run one task at a time.

Unlike the standard library's pools, this one can kill a single worker that times out, and it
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
# This leaves a worker a quarter of a core that another process wants too. At 19 it would get 1.5%.
_NICE_INCREMENT = 5
_LOW_PRIORITY_SLOWDOWN = 5  # so two such workers on a busy core each run this many times slower


class LostError(Exception):
    """The worker died, or was killed at its timeout."""


def _limit_cpu_time(seconds: float) -> None:
    """Have the system kill this process once it has computed for so much longer."""
    if sys.platform != "win32":
        signal.setitimer(signal.ITIMER_PROF, seconds)


def _worker_main(pipe: Any, setup: _Setup[Any, Any], timeout: float) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent
    handle = setup()
    gc.freeze()  # so that garbage collection skips all that was imported
    gc.set_threshold(20_000)  # and is rare, since a page makes few cycles
    with suppress(EOFError, ConnectionError):  # the parent has gone
        pipe.send("ready")
        while True:
            task = pipe.recv()
            _limit_cpu_time(timeout)
            pipe.send(handle(task))


class _Worker:
    def __init__(self, setup: _Setup[Any, Any], timeout: float, low_priority: bool) -> None:
        self._pipe, child_pipe = _SPAWN.Pipe()
        arguments = child_pipe, setup, timeout
        self._process = _SPAWN.Process(target=_worker_main, args=arguments, daemon=True)
        with child_pipe:
            self._process.start()
        if low_priority and self._process.pid and sys.platform != "win32":
            with suppress(OSError):  # it may have died already
                os.setpriority(os.PRIO_PROCESS, self._process.pid, os.nice(0) + _NICE_INCREMENT)
        self._longest_wait = timeout * (_LOW_PRIORITY_SLOWDOWN if low_priority else 1)
        self._ready = False

    def wait_until_ready(self) -> None:
        self._ready = self._ready or self._pipe.recv() == "ready"

    def is_alive(self) -> bool:
        return self._process.is_alive()

    def run(self, task: object) -> Any:
        with suppress(EOFError, OSError):
            self.wait_until_ready()
            self._pipe.send(task)
            if self._pipe.poll(self._longest_wait):
                return self._pipe.recv()
        self.kill()
        raise LostError

    def kill(self) -> None:
        self._process.kill()
        self._process.join()
        self._pipe.close()


class Pool(Generic[_Task, _Result]):
    """`size` workers, each of which calls `setup` once to get the function that handles tasks.

    A task may take `timeout` seconds. With `low_priority`, that is CPU time, since the workers give
    way to other processes, and the pool does not wait for them to start.
    """

    def __init__(
        self,
        setup: _Setup[_Task, _Result],
        size: int,
        timeout: float,
        low_priority: bool = False,
    ) -> None:
        self._start_worker = partial(_Worker, setup, timeout, low_priority)
        self._queue: SimpleQueue[tuple[_Task, Future[_Result]] | None] = SimpleQueue()
        self._parent_pid = os.getpid()
        workers = [self._start_worker() for _ in range(size)]
        for worker in [] if low_priority else workers:
            worker.wait_until_ready()
        self._threads = [Thread(target=self._supervise, args=[w], daemon=True) for w in workers]
        for thread in self._threads:
            thread.start()

    def run(self, task: _Task) -> _Result:
        """Wait for the result of a task. Tasks start in the order in which they come."""
        if os.getpid() != self._parent_pid:
            raise RuntimeError("A pool cannot be forked: start the server without --preload.")
        future: Future[_Result] = Future()
        self._queue.put((task, future))
        return future.result()

    def _supervise(self, worker: _Worker) -> None:
        """Pass queued tasks to one worker, and replace it if it dies."""
        for task, future in iter(self._queue.get, None):
            try:
                if not worker.is_alive():
                    worker.kill()
                    worker = self._start_worker()
                future.set_result(worker.run(task))
            except Exception as error:
                future.set_exception(error)
        worker.kill()

    def close(self) -> None:
        """Stop the workers once they finish their tasks. They also stop if this process does."""
        for _ in self._threads:
            self._queue.put(None)
        for thread in self._threads:
            thread.join()
