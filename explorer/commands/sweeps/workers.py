"""Running tasks in order on a pool of processes, and again if a worker is killed."""

from collections import deque
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import closing, suppress
from functools import partial
from itertools import islice
from traceback import format_exc
from typing import Any, TypeAlias, TypeVar

from explorer.commands import IncompleteError
from explorer.processes import LostError, Pool

_Task = TypeVar("_Task")
_Result = TypeVar("_Result")

Executor: TypeAlias = Callable[
    [Callable[[Any], Any], Iterator[Any]], Generator[tuple[Any, Any], None, None]
]
"""Given a function and tasks, it yields each task with its result, once and in order."""

_MAX_ATTEMPTS = 3
_POLL_SECONDS = 0.2  # on Windows, Ctrl-C does not interrupt an endless wait


def _attempt(function: Callable[[_Task], _Result], task: _Task) -> _Result | Exception:
    """In a worker: what the task returns, or what it raises."""
    try:
        return function(task)
    except MemoryError:
        pass  # leaving this block frees what the task took
    except Exception as error:
        error.add_note(format_exc())  # a traceback does not cross the pipe
        return error
    return MemoryError()


def _handler(function: Callable[[_Task], _Result]) -> Callable[[_Task], _Result | Exception]:
    return partial(_attempt, function)


def _result(pool: Pool[_Task, _Result | Exception], task: _Task) -> _Result:
    for _ in range(_MAX_ATTEMPTS):
        with suppress(LostError):
            try:
                outcome = pool.run(task)
            except OSError as error:
                raise IncompleteError(
                    f"Cannot start a worker process: {error.strerror}."
                ) from error
            if isinstance(outcome, Exception):
                raise outcome
            return outcome
    raise IncompleteError(
        f"A worker process died {_MAX_ATTEMPTS} times on the same part of the work, "
        "so the output is incomplete. If memory ran out, try fewer --jobs."
    )


def map_in_workers(
    function: Callable[[_Task], _Result], tasks: Iterator[_Task], count: int
) -> Generator[tuple[_Task, _Result], None, None]:
    """The `Executor` on `count` local processes. Only a few tasks are in memory at a time."""
    pool = Pool(partial(_handler, function), count, on_demand=True)
    jobs: deque[tuple[_Task, Future[_Result]]] = deque()
    with closing(pool), ThreadPoolExecutor(count) as threads:  # a thread waits for each worker
        try:
            while True:
                for task in islice(tasks, 2 * count - len(jobs)):
                    jobs.append((task, threads.submit(_result, pool, task)))
                if not jobs:
                    return
                if wait([jobs[0][1]], _POLL_SECONDS).done:
                    task, finished = jobs.popleft()
                    yield task, finished.result()
        finally:
            pool.abandon()
