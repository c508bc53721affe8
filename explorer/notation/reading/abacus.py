"""Reading a partition as the abacus describes it: by β-numbers, or by core and quotient."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from explorer.core import BetaSet, Partition, e_core, from_core_and_quotient, is_core
from explorer.notation.errors import Fix, InputError
from explorer.notation.reading.cleaning import shorten, signed, split_name, tidy
from explorer.notation.reading.grammar import Item, Run, parse_items, require_short, unwrap
from explorer.notation.reading.labels import unindexed
from explorer.notation.reading.validation import (
    flat_runs,
    is_increasing,
    measure,
    require_limits,
    sorted_partition,
)
from explorer.notation.writing import plain

BETA_NAME = re.compile(
    r"""(?: (?i:\\?beta|β)(?:[-_ ]?(?i:numbers?|set))?
          | B(?=[^=]{0,30}=\s*+\{) )  # the paper's B(λ) = {…}
        (?:[_(][^=:]{0,30}(?=[=:]))? \s*+ [=:]? \s*+ (?![^\W\d])""",
    re.VERBOSE,
)
CORE_OR_QUOTIENT = re.compile(r"(?<![\w-])(?:([0-9]{1,9})-|e-)?(core|quotient)\b\s*+[=:]?", re.I)

_DOTS_LAST = re.compile(r"\.{3,9}(?=[\s)\]}]{0,9}$)")
_DOTS_FIRST = re.compile(r"^([\s(\[{]*+)\.{3,9}\s*+,?")


def read_beta_numbers(text: str, *, field: str = "beta", max_size: int | None = None) -> BetaSet:
    """Read a finite set of β-numbers, or an infinite one that runs down into dots.

    >>> read_beta_numbers("2, 8, 5")
    BetaSet(partition=Partition([6, 4, 2]), shift=3)
    >>> read_beta_numbers("{5,2,-1,-4,-5,...}")
    BetaSet(partition=Partition([6, 4, 2]), shift=0)
    """
    text = unindexed(tidy(text), field)
    name = BETA_NAME.match(text)
    body = text[name.end() :] if name else split_name(text)[1]
    body, dots_last = _DOTS_LAST.subn("", body)
    body, dots_first = (body, 0) if dots_last else _DOTS_FIRST.subn(r"\1", body)
    beads = _beads(unwrap(parse_items(body, field)), field)
    infinite = bool(dots_last or dots_first)
    if infinite and not beads:
        raise InputError("The dots need some β-numbers to continue from.", field)
    floor = min(beads) if infinite else 0
    size = sum(bead - floor - below for below, bead in enumerate(beads))
    if min(beads, default=0) >= floor:
        require_limits(size, 0, field, max_size)
    require_short(max(map(abs, beads), default=0), field)
    if repeated := [bead for bead, times in Counter(beads).items() if times > 1]:
        message = f"β-numbers are all different, but {signed(repeated[0])} is repeated."
        raise InputError(message, field)
    if infinite:
        _require_clear_tail(beads if dots_last else beads[::-1], field)
    elif min(beads, default=0) < 0:
        raise InputError(
            "A finite set of β-numbers has no negative ones; an infinite set ends in dots.",
            field,
            _continued(beads, field),
        )
    return BetaSet.from_beads(beads, floor)


def _beads(items: list[Item], field: str) -> list[int]:
    beads = [item.value for item in items if isinstance(item, Run) and item.times == 1]
    if len(beads) < len(items):
        raise InputError("β-numbers are one list of different numbers, with no exponents.", field)
    return beads


def _require_clear_tail(beads: list[int], field: str) -> None:
    if any(above < below for above, below in pairwise(beads)):
        message = "The β-numbers must decrease towards the dots."
        raise InputError(message, field, _continued(beads, field))
    # In 5,2,-1,... the dots might go on in threes, unless the set is the canonical one.
    if len(beads) > 1 and beads[-2] != beads[-1] + 1 and beads[-1] != -len(beads):
        message = "The dots stand for every smaller integer, so put two consecutive ones by them."
        raise InputError(message, field, _continued(beads, field))


def _continued(beads: list[int], field: str) -> Fix:
    ordered = ",".join(map(str, [*sorted(beads, reverse=True), min(beads) - 1]))
    label = f"Put a bead at every position below {signed(min(beads))}"
    return Fix(label, {field: f"β={{{ordered},...}}"})


def read_quotient(
    text: str, *, field: str = "quotient", max_size: int | None = None, e: int | None = None
) -> tuple[Partition, ...]:
    """Read an e-quotient. `max_size` bounds the boxes it adds to a core: e times its own.

    >>> read_quotient("((2,1), ∅)")
    (Partition([2, 1]), Partition([]))
    """
    text = tidy(text)
    name = CORE_OR_QUOTIENT.match(text)
    body = text[name.end() :] if name else split_name(text)[1]
    return _expand([], _components(body, field, e), field, max_size)[1]


def read_core_and_quotient(
    text: str, field: str, max_size: int | None, e: int | None
) -> tuple[Partition, str]:
    """The partition that tidy text gives by naming its quotient and core, and a note saying so."""
    before, *pieces = CORE_OR_QUOTIENT.split(text)
    names = [name.lower() for name in pieces[1::3]]
    if before.strip() or sorted(names) != ["core", "quotient"]:
        message = "Give one core and one quotient, as in core (1) quotient ((2),∅)."
        raise InputError(message, field)
    bodies = {
        name: body.strip().removesuffix("and").rstrip(",; \t\n")
        for name, body in zip(names, pieces[2::3], strict=True)
    }
    components = _components(bodies["quotient"], field, e)
    e = len(components)
    for stated in filter(None, pieces[::3]):
        _require_e(e, int(stated), field)
    core_runs = flat_runs(parse_items(bodies["core"], field), field)
    core, quotient = _expand(core_runs, components, field, max_size)
    if not is_core(core, e):
        true_core = e_core(core, e)
        fix = Fix(
            f"Use its {e}-core, {shorten(plain(true_core))}",
            {field: f"core {plain(true_core)} quotient {_written(quotient)}"},
        )
        message = f"The core {shorten(plain(core))} still has a hook of size {e}."
        raise InputError(message, field, fix)
    note = (
        f"Read as the partition with {e}-core {shorten(plain(core))} "
        f"and {e}-quotient {shorten(_written(quotient))}."
    )
    return from_core_and_quotient(core, quotient), note


def _components(text: str, field: str, e: int | None) -> list[list[Run]]:
    text = text.strip()
    if "|" in text:
        # The outer brackets of (2,1|1) enclose every component; those of (2,1)|(1) do not.
        first = text.partition("|")[0]
        if sum(map(first.count, "([")) > sum(map(first.count, ")]")) and text[-1] in ")]":
            text = text[1:-1]
        items: list[Item] = [parse_items(piece, field) for piece in text.split("|")]
    else:
        items = unwrap(parse_items(text, field))
    lists = [item if isinstance(item, list) else [] for item in items]
    if len(items) < 2 or any(isinstance(item, Run) and item != Run(0) for item in items):
        message = "A quotient lists a bracketed partition for each runner, as in ((2,1),∅,(1))."
        raise InputError(message, field)
    if e is not None:
        _require_e(len(lists), e, field, Fix(f"Use e = {len(lists)}", {"e": str(len(lists))}))
    return [flat_runs(component, field) for component in lists]


def _require_e(length: int, e: int, field: str, *fixes: Fix) -> None:
    if length != e:
        raise InputError(
            f"For e = {e}, a quotient has {e} partitions, but this has {length}.", field, *fixes
        )


def _expand(
    core: list[Run], components: list[list[Run]], field: str, max_size: int | None
) -> tuple[Partition, tuple[Partition, ...]]:
    e = len(components)
    core_size, core_length = measure(core, field)
    sizes, lengths = zip(*(measure(runs, field) for runs in components), strict=True)
    require_limits(core_size + e * sum(sizes), core_length + e * max(lengths), field, max_size)
    for runs in (core, *components):
        is_increasing(runs, field)
    quotient = tuple(sorted_partition(runs, field, None) for runs in components)
    return sorted_partition(core, field, None), quotient


def _written(quotient: Sequence[Partition]) -> str:
    return f"({','.join(map(plain, quotient))})"
