"""The `census` command."""

from argparse import ArgumentParser, Namespace
from collections.abc import Mapping

from explorer.commands import CommandError
from explorer.commands._options import (
    add_json,
    add_moduli,
    add_where,
    at_least,
    print_table,
    read_argument,
)
from explorer.commands.sweeps.census import (
    count_slice,
    count_storage,
    counts_by_size,
    list_slice,
    row_storage,
)
from explorer.commands.sweeps.running import add_sweep_options, sweep
from explorer.commands.sweeps.slices import Slice
from explorer.core import NotCoreError
from explorer.core.experiments.census import (
    Selection,
    candidate_counts,
    counts_by_formula,
    every_candidate_passes,
)
from explorer.core.experiments.profiles import Profile
from explorer.notation.reading.filters import read_filters, write_filters
from explorer.notation.writing import plain
from explorer.notation.writing.tables import Table

SUMMARY = "list or count the partitions of n that pass some filters"


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("n", type=at_least(0, "n"), help="the size of the partitions")
    add_moduli(parser)
    add_where(parser)
    parser.add_argument("--core", help="keep only partitions with this e-core")
    parser.add_argument(
        "--weight", type=at_least(0, "weight"), help="keep only partitions of this e-weight"
    )
    parser.add_argument(
        "--counts", action="store_true", help="print only how many there are, for each size up to n"
    )
    add_json(parser)
    add_sweep_options(parser)


def _known_counts(n: int, selection: Selection) -> list[int] | None:
    """The counts, if there is a formula or every candidate passes."""
    all_pass = every_candidate_passes(selection)
    return counts_by_formula(n, selection) or (candidate_counts(n, selection) if all_pass else None)


def _print_counts(
    selection: Selection, arguments: Mapping[str, object], options: Namespace
) -> None:
    known = _known_counts(options.n, selection)
    visited = [] if known else candidate_counts(options.n, selection)
    ranges = [Slice(selection, size, 0, count) for size, count in enumerate(visited)]
    with sweep(count_slice, ranges, count_storage(arguments), options) as counted:
        counts = known if known else counts_by_size(counted, ranges)
        print_table(Table(("n", "count"), enumerate(counts)), options.json)


def _print_rows(selection: Selection, arguments: Mapping[str, object], options: Namespace) -> None:
    whole = Slice(selection, options.n, 0, candidate_counts(options.n, selection)[-1])
    with sweep(list_slice, [whole], row_storage(arguments), options) as found:
        rows = (row for _, some in found for row in some)
        print_table(Table(Profile._fields, rows), options.json)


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
    arguments = {
        "command": "census",
        "n": options.n,
        "e": options.e,
        "d": options.d,
        "where": write_filters(filters),
        "core": core,
        "weight": options.weight,
        "counts": options.counts,
    }
    (_print_counts if options.counts else _print_rows)(selection, arguments, options)
    return 0
