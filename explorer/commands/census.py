"""The `census` command."""

from argparse import ArgumentParser, Namespace
from functools import partial
from itertools import groupby

from explorer.commands import CommandError
from explorer.commands._options import add_json, add_moduli, at_least, print_table, read_argument
from explorer.commands._parallel import Slice, add_jobs, in_slices
from explorer.core import NotCoreError
from explorer.core.census import Selection, census
from explorer.core.profiles import Profile, profile
from explorer.notation.filters import read_filters
from explorer.notation.tables import Table
from explorer.notation.writing import plain

SUMMARY = "list or count the partitions of n that pass some filters"


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("n", type=at_least(0, "n"))
    add_moduli(parser)
    parser.add_argument(
        "--where",
        action="append",
        default=[],
        help="such as --where=regular,-core; all of them apply",
    )
    parser.add_argument("--core", help="keep only this e-core")
    parser.add_argument("--weight", type=at_least(0, "weight"), help="keep only this e-weight")
    parser.add_argument("--counts", action="store_true", help="just count, for each size up to n")
    add_json(parser)
    add_jobs(parser)


def _profiles(selection: Selection, piece: Slice) -> list[Profile]:
    kept = census(piece.size, selection, piece.start, piece.stop)
    return [profile(partition, selection.e, selection.d) for partition in kept]


def _count(selection: Selection, piece: Slice) -> int:
    return sum(1 for _ in census(piece.size, selection, piece.start, piece.stop))


def run(options: Namespace) -> int:
    core = None if options.core is None else read_argument(options.core, "core")
    try:
        filters = read_filters(",".join(options.where))
        selection = Selection.of(options.e, options.d, filters, core, options.weight)
    except NotCoreError as error:
        message = (
            f"{plain(error.partition)} is not a core: its {error.e}-core is {plain(error.core)}."
        )
        raise CommandError(message) from error
    if options.counts:
        counted = in_slices(partial(_count, selection), range(options.n + 1), options.jobs)
        by_size = groupby(counted, lambda pair: pair[0].size)
        table = Table(("n", "count"), ((n, sum(c for _, c in run)) for n, run in by_size))
    else:
        found = in_slices(partial(_profiles, selection), [options.n], options.jobs)
        table = Table(Profile._fields, (row for _, rows in found for row in rows))
    print_table(table, options.json)
    return 0
