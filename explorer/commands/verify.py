"""The `verify` command."""

from argparse import ArgumentParser, Namespace
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import product

from explorer.commands import CommandError, ExitStatus
from explorer.commands._options import add_json, add_moduli, add_where, at_least
from explorer.commands.sweeps.conjectures import Conjecture, checked_code
from explorer.commands.sweeps.running import add_sweep_options, sweep
from explorer.commands.sweeps.slices import Slice
from explorer.commands.sweeps.tallies import JsonTallies, TextTallies
from explorer.commands.sweeps.verification import check_slice, slice_length, verification_storage
from explorer.core.budgets import COMPARISON_WORK, EXACT_WORK
from explorer.core.experiments.census import Selection, candidate_counts
from explorer.core.experiments.verify import MAIN_STATEMENTS, STATEMENTS, Statement, domain
from explorer.notation.reading.filters import read_filters, write_filters

SUMMARY = "check the paper's main results, or your own, on all partitions up to size n"
_FOUND_COUNTEREXAMPLE = 1


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("n", type=at_least(0, "n"), help="the largest size to check")
    add_moduli(parser, several=True)
    parser.add_argument(
        "--statement",
        action="append",
        default=[],
        choices=STATEMENTS,
        help="a statement to check; may be repeated; default: the main results and the column "
        "observation",
    )
    parser.add_argument(
        "--conjecture",
        action="append",
        default=[],
        metavar="FILE.py:FUNCTION",
        help="your own statement: FUNCTION(partition, e, d) returns True, False, or None where it "
        "does not apply",
    )
    add_where(parser)
    parser.add_argument(
        "--compare-all",
        action="store_true",
        help="compare the members of every family by dominance, however many there are",
    )
    parser.add_argument(
        "--exact-work",
        type=at_least(0, "exact-work"),
        default=EXACT_WORK,
        metavar="UNITS",
        help="the work, in units of about a microsecond, that the tilting method may spend on each "
        "case that the rules leave undecided (default %(default)s; 0 for the rules alone)",
    )
    add_json(parser)
    add_sweep_options(parser)
    parser.set_defaults(refusal_status=ExitStatus.USAGE)  # so that 1 means a counterexample alone


def run(options: Namespace) -> int:
    filters = read_filters(",".join(options.where))
    conjectures = list(dict.fromkeys(map(Conjecture.read, options.conjecture)))
    digests = {each.name: each.source.digest for each in conjectures}
    code = checked_code(conjectures)
    known = list(dict.fromkeys(options.statement or (() if conjectures else MAIN_STATEMENTS)))
    names = [*known, *(each.name for each in conjectures)]
    if len(set(names)) < len(names):
        raise CommandError("Two statements have the same name; rename one of the functions.")
    statements = [*known, *(Statement(each.name, each) for each in conjectures)]

    ranges = []
    for e, d in product(options.e, options.d):
        asked = Selection.of(e, d, filters, None, None)
        within = replace(asked, having=asked.having | domain(statements, e, d).having)
        counts = candidate_counts(options.n, within)
        ranges += [Slice(within, size, 0, count) for size, count in enumerate(counts)]
    arguments = {
        "command": "verify",
        "n": options.n,
        "e": options.e,
        "d": options.d,
        "where": write_filters(filters),
        "statements": known,
        "conjectures": digests,
        "compare_all": options.compare_all,
    }
    if options.exact_work != EXACT_WORK:  # so that files from before this flag still resume
        arguments["exact_work"] = options.exact_work
    comparison_work = None if options.compare_all else COMPARISON_WORK
    work = partial(check_slice, statements, code, comparison_work, options.exact_work)
    storage = verification_storage(arguments, names, code)
    tallies = JsonTallies(ranges, names) if options.json else TextTallies(ranges, names)
    with sweep(work, ranges, storage, options, slice_length(within)) as results:
        try:
            for piece, result in results:
                tallies.add(piece, result)
        except BaseException:
            with suppress(OSError):  # which must not hide why the sweep stopped
                tallies.finish()
            raise
        tallies.finish()
    return _FOUND_COUNTEREXAMPLE if tallies.total.counterexamples else 0
