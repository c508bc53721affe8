"""Going through partitions on all cores, in order, with progress on standard error."""

import sys
from argparse import ArgumentParser
from collections.abc import Callable, Iterator, Sequence
from time import monotonic
from typing import NamedTuple, TypeVar

from explorer.commands._options import at_least
from explorer.commands._resources import allowed_cores
from explorer.commands._workers import map_in_workers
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
        "--jobs",
        type=at_least(1, "jobs"),
        default=allowed_cores(),
        help="default %(default)s, the cores that it may use",
    )


def _slices(counts: dict[int, int]) -> Iterator[Slice]:
    for size, count in counts.items():
        for start in range(0, count, _SLICE):
            yield Slice(size, start, min(start + _SLICE, count))


def in_slices(
    work: Callable[[Slice], _Result], sizes: Sequence[int], jobs: int
) -> Iterator[tuple[Slice, _Result]]:
    """Each slice with its result. Only a few are in hand at once, however many there are."""
    counts = {size: partition_count(size) for size in sizes}
    total, done = sum(counts.values()), 0
    on_terminal, reported = sys.stderr.isatty(), monotonic()
    for piece, result in map_in_workers(work, _slices(counts), jobs):
        yield piece, result
        done += piece.stop - piece.start
        if done == total or monotonic() - reported > (0.2 if on_terminal else 5):
            reported, end = monotonic(), "\r" if on_terminal and done < total else "\n"
            print(f"{done:,} of {total:,} partitions", end=end, file=sys.stderr, flush=True)
