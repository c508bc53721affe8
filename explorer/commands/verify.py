"""The `verify` command."""

from argparse import ArgumentParser, Namespace
from functools import lru_cache, partial

from explorer.commands._options import add_moduli, at_least
from explorer.commands._parallel import Slice, add_jobs, in_slices
from explorer.core.family_order import COMPARISON_WORK, FamilyOrders
from explorer.core.verify import MAIN_STATEMENTS, STATEMENTS, Verification, verify
from explorer.notation.addresses import address
from explorer.notation.prose import counted

SUMMARY = "check the paper's main results on all partitions up to size n"


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("n", type=at_least(0, "n"))
    add_moduli(parser)
    parser.add_argument(
        "--statement",
        action="append",
        choices=STATEMENTS,
        help="may be repeated; default: the main results and the column observation",
    )
    parser.add_argument(
        "--compare-all",
        action="store_true",
        help="compare the members of every family by dominance, however many there are",
    )
    add_jobs(parser)


@lru_cache(maxsize=1)
def _orders(e: int, d: int, work: int | None) -> FamilyOrders:
    """Each process keeps its comparisons, since neighbouring slices meet the same families."""
    return FamilyOrders(e, d, work)


def _check(
    e: int, d: int, statements: tuple[str, ...], work: int | None, piece: Slice
) -> Verification:
    orders = _orders(e, d, work)
    return verify(piece.size, e, d, piece.start, piece.stop, statements, orders=orders)


def run(options: Namespace) -> int:
    statements = tuple(dict.fromkeys(options.statement or MAIN_STATEMENTS))
    allowed = None if options.compare_all else COMPARISON_WORK
    work, total = partial(_check, options.e, options.d, statements, allowed), Verification()
    try:
        for _, result in in_slices(work, range(options.n + 1), options.jobs):
            total += result
            for found in result.counterexamples:
                link = address("/partition", p=found.partition, e=found.e, d=found.d)
                print(f"COUNTEREXAMPLE to {found.identifier}: {link}", flush=True)
    finally:
        # After Ctrl-C too, what was checked is worth knowing.
        for name, cases in total.cases.items():
            undecided = total.undecided.get(name)
            print(
                f"{name}: {counted(cases, 'case')}" + f", {undecided} undecided" * bool(undecided)
            )
        if total.compared:
            print(f"extremes by dominance comparison: {counted(total.compared, 'partition')}")
        if total.uncompared:
            left = counted(total.uncompared, "partition")
            print(f"extremes by construction only: {left} (see --compare-all)")
        print(
            counted(total.examined, "partition"),
            counted(len(total.counterexamples), "counterexample"),
            sep=", ",
        )
    return 1 if total.counterexamples else 0
