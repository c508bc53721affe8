"""Going through partitions on all cores, in order, with progress on standard error."""

import os
import signal
import sys
from argparse import ArgumentParser
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from multiprocessing import Pool
from multiprocessing.pool import AsyncResult
from time import monotonic
from typing import NamedTuple, TypeVar

from explorer.commands._options import at_least
from explorer.core import partition_count

_Result = TypeVar("_Result")
_SLICE = 2_000


class Slice(NamedTuple):
    """The partitions of `size` with ranks from `start` up to `stop`."""

    size: int
    start: int
    stop: int


def add_jobs(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--jobs", type=at_least(1, "jobs"), default=os.cpu_count() or 1, help="default: all cores"
    )


def _leave_interrupts_to_the_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _slices(counts: dict[int, int]) -> Iterator[Slice]:
    for size, count in counts.items():
        for start in range(0, count, _SLICE):
            yield Slice(size, start, min(start + _SLICE, count))


def in_slices(
    work: Callable[[Slice], _Result], sizes: Sequence[int], jobs: int
) -> Iterator[tuple[Slice, _Result]]:
    """Each slice with its result. Only a few are in hand at once, however many there are."""
    counts = {size: partition_count(size) for size in sizes}
    slices, total, done = _slices(counts), sum(counts.values()), 0
    waiting: deque[tuple[Slice, AsyncResult[_Result]]] = deque()
    on_terminal, reported = sys.stderr.isatty(), monotonic()
    with Pool(jobs, _leave_interrupts_to_the_parent) as pool:
        while True:
            while len(waiting) < 2 * jobs and (piece := next(slices, None)):
                waiting.append((piece, pool.apply_async(work, (piece,))))
            if not waiting:
                return
            piece, result = waiting.popleft()
            while not result.ready():
                result.wait(0.2)  # on Windows, Ctrl-C does not interrupt an endless wait
            yield piece, result.get()
            done += piece.stop - piece.start
            if done == total or monotonic() - reported > (0.2 if on_terminal else 5):
                reported, end = monotonic(), "\r" if on_terminal and done < total else "\n"
                print(f"{done:,} of {total:,} partitions", end=end, file=sys.stderr, flush=True)
