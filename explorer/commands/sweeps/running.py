"""Going through partitions on all cores or on a cluster, in order, with progress and resumption."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from functools import partial
from itertools import chain
from pathlib import Path
from typing import TypeVar

from explorer.commands import CommandError
from explorer.commands._failures import is_closed_pipe
from explorer.commands._options import at_least
from explorer.commands._resources import allowed_cores
from explorer.commands.sweeps.cluster import cluster
from explorer.commands.sweeps.journal import Storage, open_journal
from explorer.commands.sweeps.progress import SweepProgress, stopping_place
from explorer.commands.sweeps.slices import Slice, cut
from explorer.commands.sweeps.workers import Executor, map_in_workers

_Result = TypeVar("_Result")
SLICE_LENGTH = 2_000


def add_sweep_options(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--jobs",
        type=at_least(1, "jobs"),
        default=allowed_cores(),
        help="how many processes to run (default %(default)s, one for each CPU core available)",
    )
    parser.add_argument(
        "--resume",
        type=Path,
        metavar="FILE",
        help="record the work done in this file, and go on from what it already holds",
    )
    parser.add_argument(
        "--repair",
        action="store_true",
        help="if the file of --resume is damaged, keep what comes before the damage",
    )
    parser.add_argument(
        "--scheduler", metavar="ADDRESS", help="run on the Dask cluster with this scheduler"
    )


@contextmanager
def sweep(
    work: Callable[[Slice], _Result],
    ranges: Sequence[Slice],
    storage: Storage[_Result],
    options: Namespace,
    length: int = SLICE_LENGTH,
) -> Iterator[Iterator[tuple[Slice, _Result]]]:
    """Each slice of the ranges with its result, those of an earlier run first.

    A bad file or scheduler is refused on entry, before there is any output. If the block ends
    early, standard error is told where.
    """
    if options.repair and options.resume is None:
        raise CommandError("--repair needs --resume FILE, the file to repair.")
    with ExitStack() as stack:
        journal = None
        if options.resume is not None:
            journal = stack.enter_context(
                open_journal(options.resume, storage, ranges, options.repair)
            )
        execute: Executor = partial(map_in_workers, count=options.jobs)
        if options.scheduler is not None:
            execute = stack.enter_context(cluster(options.scheduler))
        pieces = cut(journal.remaining if journal else ranges, length)
        fresh = stack.enter_context(closing(execute(work, pieces)))
        results = chain(journal.replay(), journal.recording(fresh)) if journal else fresh
        progress = SweepProgress(ranges)
        try:
            yield progress.follow(results)
        except BaseException as error:
            if not is_closed_pipe(error):
                with suppress(OSError):
                    _say_where_it_stopped(progress, options.resume)
            raise


def _say_where_it_stopped(progress: SweepProgress, file: Path | None) -> None:
    if progress.unfinished is None:
        return
    advice = (
        "With --resume FILE, a sweep that stops can go on later."
        if file is None
        else f"The same command goes on from what {file} holds."
    )
    place = stopping_place(progress.unfinished)
    print(f"Stopped after {progress}: {place}.", advice, sep="\n", file=sys.stderr)
