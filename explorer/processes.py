"""A pool of worker processes that each run one task at a time, for the server and the sweeps.

Unlike the standard library's pools, this one can kill a single worker that times out, and it
survives the loss of one: each has a pipe of its own, which closes when it dies.
"""

import gc
import os
import re
import signal
import sys
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager, suppress
from multiprocessing import get_context, parent_process, resource_tracker
from pathlib import Path
from threading import Lock, Thread
from typing import Any, Generic, NoReturn, TypeVar, cast

_Task = TypeVar("_Task")
_Result = TypeVar("_Result")
_Setup = Callable[[], Callable[[_Task], _Result]]

_SPAWN = get_context("spawn")  # the one method that every system has, and safe beside threads
# This leaves a worker a quarter of a core that another process wants too. At 19 it would get 1.5%.
_NICE_INCREMENT = 5
_LOW_PRIORITY_SLOWDOWN = 5  # so two such workers on a busy core each run this many times slower
_NO_MEMORY_STATUS = 12


class LostError(Exception):
    """The worker died, or was killed at its timeout."""


class OutOfMemoryError(LostError):
    """The task needs more memory than a worker may have."""


def exit_for_lack_of_memory() -> NoReturn:
    """End this worker, which is the one sure way to give back all that its task took."""
    os._exit(_NO_MEMORY_STATUS)


def _limit_memory(extra: int) -> None:
    """Have the system refuse this process more than `extra` further bytes. Only Linux can."""
    if sys.platform == "linux" and extra:
        import resource

        with suppress(OSError, ValueError, OverflowError):  # no /proc, or a lower limit already
            if held := re.search(rb"VmData:\s*(\d+)", Path("/proc/self/status").read_bytes()):
                most = int(held[1]) * 1024 + extra
                resource.setrlimit(resource.RLIMIT_DATA, (most, most))
                resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def _limit_cpu_time(seconds: float | None) -> None:
    """Have the system kill this process once it has computed for so much longer."""
    if seconds and sys.platform != "win32":
        signal.setitimer(signal.ITIMER_PROF, seconds)


def _exit_with_parent() -> None:
    if parent := parent_process():
        parent.join()
        os._exit(1)


@contextmanager
def _ctrl_c_delayed() -> Iterator[None]:
    """A process started in this block prints no traceback if Ctrl-C comes during its imports."""
    if sys.platform == "win32":
        yield
        return
    resource_tracker.ensure_running()  # now, because starting it unblocks the signal
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _worker_main(pipe: Any, setup: _Setup[Any, Any], timeout: float | None, memory: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent
    Thread(target=_exit_with_parent, daemon=True).start()
    handle = setup()
    gc.freeze()  # so that garbage collection skips all that was imported
    gc.set_threshold(20_000)  # and is rare, since a task makes few cycles
    _limit_memory(memory)
    try:
        with suppress(EOFError, ConnectionError):  # the parent has gone
            pipe.send("ready")
            while True:
                task = pipe.recv()
                _limit_cpu_time(timeout)
                pipe.send(handle(task))
    except MemoryError:
        exit_for_lack_of_memory()


class _Worker:
    """A place in the pool. It starts a new process whenever it has no live one."""

    def __init__(
        self, setup: _Setup[Any, Any], timeout: float | None, low_priority: bool, memory: int
    ) -> None:
        self._arguments, self._low_priority = (setup, timeout, memory), low_priority
        self._longest_wait = timeout and timeout * (_LOW_PRIORITY_SLOWDOWN if low_priority else 1)
        self._has_memory_limit, self._is_abandoned = bool(memory), False
        self._process: Any = None
        self._lock = Lock()

    def start(self) -> None:
        with self._lock:
            if self._is_abandoned:
                raise LostError
            if self._process and self._process.is_alive():
                return
            self.kill()
            self._pipe, child_pipe = _SPAWN.Pipe()
            arguments = child_pipe, *self._arguments
            process = _SPAWN.Process(target=_worker_main, args=arguments, daemon=True)
            with child_pipe, _ctrl_c_delayed():
                process.start()
            self._process, self._ready, self.is_used = process, False, False
        if self._low_priority and process.pid and sys.platform != "win32":
            with suppress(OSError):  # it may have died already
                os.setpriority(os.PRIO_PROCESS, process.pid, os.nice(0) + _NICE_INCREMENT)

    def wait_until_ready(self) -> None:
        self._ready = self._ready or self._pipe.recv() == "ready"

    def run(self, task: object) -> Any:
        self.start()
        with suppress(EOFError, OSError):
            self.wait_until_ready()
            self._pipe.send(task)
            if self._pipe.poll(self._longest_wait):
                result = self._pipe.recv()
                self.is_used = True
                return result
        self.kill()
        status = self._process.exitcode
        # The library that draws PNG aborts when it is refused memory.
        if status == _NO_MEMORY_STATUS or (self._has_memory_limit and status == -signal.SIGABRT):
            raise OutOfMemoryError
        raise LostError

    def abandon(self) -> None:
        """From any thread. The one that waits for its task then finds it lost."""
        with self._lock:
            self._is_abandoned = True
            if self._process:
                self._process.kill()

    def kill(self) -> None:
        if self._process:
            self._process.kill()
            self._process.join()
            self._pipe.close()


class Pool(Generic[_Task, _Result]):
    """`size` workers, each of which calls `setup` once to get the function that handles tasks.

    A task may use `timeout` seconds of CPU time. Workers of `low_priority` give way to other
    processes, so the pool waits longer for their results, and does not wait for them to start.
    A worker may grow by `memory` bytes, or freely if that is 0. They all start now, unless they
    are to start `on_demand`.
    """

    def __init__(
        self,
        setup: _Setup[_Task, _Result],
        size: int,
        timeout: float | None = None,
        low_priority: bool = False,
        memory: int = 0,
        on_demand: bool = False,
    ) -> None:
        self._parent_pid, self._lock = os.getpid(), Lock()
        self._workers = [_Worker(setup, timeout, low_priority, memory) for _ in range(size)]
        self._idle = self._workers.copy()
        self._waiting: deque[Future[_Worker]] = deque()
        for worker in [] if on_demand else self._workers:
            worker.start()
        for worker in [] if on_demand or low_priority else self._workers:
            worker.wait_until_ready()

    def _take(self) -> _Worker:
        """The one that worked last, whose caches are warm; or else the next to finish."""
        with self._lock:
            if self._idle:
                return self._idle.pop()
            turn: Future[_Worker] = Future()
            self._waiting.append(turn)
        return turn.result()

    def _give_back(self, worker: _Worker) -> None:
        with self._lock:
            if self._waiting:
                self._waiting.popleft().set_result(worker)
            else:
                self._idle.append(worker)

    def run(self, task: _Task) -> _Result:
        """Wait for the result of a task. Tasks start in the order in which they come."""
        if os.getpid() != self._parent_pid:
            raise RuntimeError("A pool cannot be forked: start the server without --preload.")
        worker = self._take()
        try:
            return cast(_Result, worker.run(task))
        except OutOfMemoryError:
            if not worker.is_used:
                raise
            return cast(_Result, worker.run(task))  # earlier tasks may have left it too little
        finally:
            self._give_back(worker)

    def abandon(self) -> None:
        """Kill the workers now. Every task, running or yet to come, raises `LostError`."""
        for worker in self._workers:
            worker.abandon()

    def close(self) -> None:
        """Stop the workers once they finish their tasks. They also stop if this process does."""
        workers, self._workers = self._workers, []
        for _ in workers:
            self._take().kill()
