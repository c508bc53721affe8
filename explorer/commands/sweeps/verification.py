"""The sweep of `verify`: the work on a slice, and its stored form."""

from collections.abc import Mapping, Sequence
from functools import lru_cache, partial
from typing import Any

from explorer.commands.sweeps.journal import Storage, natural
from explorer.commands.sweeps.running import SLICE_LENGTH
from explorer.commands.sweeps.slices import Slice
from explorer.commands.sweeps.user_code import UserCode
from explorer.core import Partition
from explorer.core.experiments.census import Selection, is_searched
from explorer.core.experiments.verify import Case, Counterexample, Statement, Verification, verify
from explorer.core.families.family_order import FamilyOrders

_CLASS_SLICE_LENGTH = 50  # nearly every member of a generated class is a case, perhaps a column


def slice_length(selection: Selection) -> int:
    return SLICE_LENGTH if is_searched(selection) else _CLASS_SLICE_LENGTH


@lru_cache(maxsize=1)
def _orders(e: int, d: int, work: int | None) -> FamilyOrders:
    """Each process keeps its comparisons, since neighbouring slices meet the same families."""
    return FamilyOrders(e, d, work)


def check_slice(
    statements: Sequence[str | Statement],
    code: UserCode,
    work: int | None,
    exact_work: int,
    piece: Slice,
) -> Verification:
    within, size, start, stop = piece
    e, d = within.e, within.d
    orders = _orders(e, d, work)
    with code.importable():
        return verify(
            size, e, d, start, stop, statements, within=within, orders=orders, exact_work=exact_work
        )


def _write(result: Verification) -> dict[str, object]:
    computed = [[each.identifier, each.partition] for each in result.computed]
    return {
        "examined": result.examined,
        "cases": result.cases,
        "undecided": result.undecided,
        "compared": result.compared,
        "uncompared": result.uncompared,
        "counterexamples": [[each.identifier, each.partition] for each in result.counterexamples],
        **({"computed": computed} if computed else {}),
    }


def _read(names: Sequence[str], stored: Any, piece: Slice) -> Verification:
    e, d = piece.selection.e, piece.selection.d
    undecided, failures = stored["undecided"], stored["counterexamples"]
    computed = stored.get("computed", [])
    if not {*undecided, *(name for name, _ in [*failures, *computed])} <= set(names):
        raise ValueError("an unknown statement")
    return Verification(
        natural(stored["examined"]),
        {name: natural(stored["cases"][name]) for name in names},
        tuple(Counterexample(name, Partition(parts), e, d) for name, parts in failures),
        natural(stored["compared"]),
        natural(stored["uncompared"]),
        {name: natural(undecided[name]) for name in undecided},
        tuple(Case(name, Partition(parts), e, d) for name, parts in computed),
    )


def verification_storage(
    arguments: Mapping[str, object], names: Sequence[str], code: UserCode
) -> Storage[Verification]:
    """For a sweep of the statements with these names."""
    digests = {name: source.digest for name, source in code.helpers.items()}
    return Storage(arguments, _write, partial(_read, names), digests)
