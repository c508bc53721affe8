"""What each letter on a form stands for, in the words that are set beside its field."""

from explorer.core.representations.algebras import ALGEBRAS, SymmetricGroup
from explorer.notation.algebras import ALGEBRA, CHARACTERISTIC
from explorer.web.inputs.query import Query
from explorer.web.page import Form

_USUAL = {
    "e": "number of runners",
    "d": "modulus for arm lengths",
    "n": "size of the partitions",
    "class": "a cycle type or a permutation",
    "R": "runner matrix",
    "B": "a $β$-set",
    "C": "a finite set of beads",
}


def field_meanings(form: Form, query: Query) -> dict[str, str]:
    """By field, in prose markup. Where the reader chooses an algebra, that says what e is."""
    meanings = {**_USUAL, "e": form.meaning_of_e or _USUAL["e"]}
    if ALGEBRA.name in form.carried:
        algebra = ALGEBRAS.get(query.raw(ALGEBRA.name), ALGEBRAS[ALGEBRA.default])
        meanings["e"] = algebra.meaning_of_e
        if query.raw(CHARACTERISTIC).strip() == query.raw("e").strip() != "":
            meanings["e"] = SymmetricGroup.meaning_of_e  # the root of unity is 1
    return meanings
