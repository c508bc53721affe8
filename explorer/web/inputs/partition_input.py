"""The ways to type λ: by its parts, β-numbers, core and quotient, or Mullineux symbol.

`input` is the reader's lasting choice, and only decides how the field writes λ. The form adds
`typed_as`, which says how to read the text that it sends. Links never have `typed_as`, so their
`p` is always read in the usual way.
"""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from explorer.core import BetaSet, Partition, e_core, e_quotient, from_core_and_quotient
from explorer.core.mullineux_map.symbol import mullineux_symbol
from explorer.figures.look import Look
from explorer.notation.errors import Fix, InputError
from explorer.notation.options import Option
from explorer.notation.reading import Reading, read_beta_numbers, read_partition
from explorer.notation.reading.cleaning import tidy
from explorer.notation.reading.pairs import is_inside, skew_shape, two_partitions
from explorer.notation.reading.symbols import read_symbol, written_symbol
from explorer.notation.reading.validation import SKEW_SHAPE
from explorer.notation.writing import for_address
from explorer.notation.writing.prose import number, plain_text, shown
from explorer.web.inputs.limits import Limits

_KINDS = {
    "parts": "parts",
    "beta": "$β$-numbers",
    "quotient": "core and quotient",
    "symbol": "Mullineux symbol",
}
INPUT = Option("input", "Type $λ$ as", _KINDS)
TYPED_AS = Option("typed_as", "", _KINDS)

_MOST_BEADS_WRITTEN = 200
_MOST_BOXES_AS_SYMBOL = 1_000
_SEMICOLON_FORM = re.compile(r"([^;]*);(.*)", re.DOTALL)


def read_beads(text: str, limits: Limits, most: int | None = None) -> BetaSet:
    """Typed β-numbers, if an abacus may be drawn with their shift."""
    beta = read_beta_numbers(text, field="p", max_size=most or limits.partition_size)
    if abs(beta.shift) > limits.shift:
        raise InputError(
            f"These β-numbers have shift {number(beta.shift)}, and the limit is "
            f"{number(limits.shift)} either way. The shift of a finite set is its number of beads.",
            "p",
        )
    return beta


def drawing_beads(text: str, limits: Limits) -> dict[str, str]:
    """The `shift` and `bead_count` that draw typed β-numbers at the positions given."""
    shift = str(read_beads(text, limits).shift)
    if "..." in tidy(text):
        return {"shift": shift, "bead_count": ""}
    return {"shift": "", "bead_count": shift}


def read_typed(
    text: str, kind: str, most: int, e: int | None, look: Look, limits: Limits
) -> Reading:
    """Text that was typed otherwise than as parts, for at most `most` boxes. A symbol needs e."""
    try:
        if kind == "symbol":
            assert e is not None
            return read_symbol(text, e, most)
        if kind == "quotient":
            return Reading(_read_core_and_quotient(text, most, e, look))
        return Reading(read_beads(text, limits, most).partition)
    except InputError as error:
        # These fixes are written in the same way as the text, unlike any others.
        fixes = (replace(fix, changes={**fix.changes, TYPED_AS.name: kind}) for fix in error.fixes)
        raise InputError(error.message, error.field, *fixes) from error


def with_comparison(error: InputError, text: str, limits: Limits) -> InputError:
    """If the refused text of λ is two partitions, the error with a link to compare or draw them."""
    if error.field != "p":
        return error
    if skew := skew_shape(text, limits.partition_size):
        return _with_drawing(error, *skew)
    two = two_partitions(text, limits.partition_size)
    if two is None:
        return error
    first, second = two
    label = plain_text(f"Compare {shown(first)} with {shown(second)}")
    changes = {"p": for_address(first), "q": for_address(second), "focus": None}
    fix = Fix(label, changes, "/two")
    # Two lists of different sizes are as likely to be one partition, badly punctuated.
    fixes = (fix, *error.fixes) if first.size == second.size else (*error.fixes, fix)
    return InputError(error.message, error.field, *fixes)


def with_symbol(error: InputError, text: str, most: int, e: int | None) -> InputError:
    """If the refused text of λ is a Mullineux symbol, the error with a link to its partition."""
    if error.field == "p" and e is not None:
        with suppress(InputError):
            if partition := read_symbol(text, e, most).partition:
                label = plain_text(f"Read it as the Mullineux symbol of {shown(partition)}")
                fix = Fix(label, {"p": for_address(partition)})
                return InputError(error.message, "p", *error.fixes, fix)
    return error


def _with_drawing(error: InputError, outer: Partition, inner: Partition) -> InputError:
    if not is_inside(inner, outer):
        message = plain_text(
            f"This is not a skew shape, since {shown(inner)} does not fit inside {shown(outer)}."
        )
        return InputError(message, "p", *error.fixes) if error.message == SKEW_SHAPE else error
    label = plain_text(f"Draw the skew shape {shown(outer)}/{shown(inner)}")
    changes = {"p": for_address(outer), "inner": for_address(inner), "focus": None}
    return InputError(SKEW_SHAPE, "p", Fix(label, changes, "/draw"), *error.fixes)


def with_fix(arguments: Mapping[str, str], fix: Fix) -> dict[str, str | None]:
    """The arguments once a fix is applied. Its `p` is in the usual notation unless it says not."""
    return {**arguments, **({TYPED_AS.name: None} if "p" in fix.changes else {}), **fix.changes}


def _read_core_and_quotient(text: str, most: int, e: int | None, look: Look) -> Partition:
    if "quotient" not in text.lower():
        halves = _SEMICOLON_FORM.fullmatch(text)
        if halves is None:
            raise InputError(
                "Give the core, a semicolon, and then a partition for each runner. "
                "With 2 runners, for example: (1); ((2),()).",
                "p",
            )
        text = f"core {halves[1]} quotient {halves[2]}"
    partition = read_partition(text, max_size=most, e=e).partition
    if e is None:
        return partition
    # The quotient was typed for the runners as they are drawn, so turn it back.
    quotient = Look(shift=-look.shift).by_runner(e_quotient(partition, e))
    return from_core_and_quotient(e_core(partition, e), quotient)


def _bracketed(partition: Partition) -> str:
    return f"({for_address(partition)})"


def written_as(partition: Partition, kind: str, e: int | None, look: Look) -> str | None:
    """λ as the field shows it, to match the abacus on screen. None if too long or undefined.

    >>> written_as(Partition([6, 4, 2]), "beta", 5, Look(shift=4, from_zero=True))
    '{0,3,6,9}'
    >>> written_as(Partition([6, 4, 2]), "beta", 5, Look())
    '{5,2,-1,-4,-5,...}'
    """
    if kind == "parts":
        return for_address(partition)
    if len(partition) > _MOST_BEADS_WRITTEN:
        return None
    if kind == "symbol":
        if e is None or partition.size > _MOST_BOXES_AS_SYMBOL or not partition.is_regular(e):
            return None
        return written_symbol(mullineux_symbol(partition, e))
    if kind == "quotient":
        if e is None:
            return None
        parts = ",".join(map(_bracketed, look.by_runner(e_quotient(partition, e))))
        return f"{_bracketed(e_core(partition, e))}; ({parts})"
    beta = BetaSet(partition, look.shift)
    if look.from_zero and beta.first_gap >= 0:
        return f"{{{','.join(map(str, reversed(beta.beads(0))))}}}"
    return f"{{{','.join(map(str, beta.beads(beta.first_gap - 2)))},...}}"
