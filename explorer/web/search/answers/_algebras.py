"""The algebra of an answer: its address, and the other algebras and labels that may be meant."""

from collections.abc import Callable
from dataclasses import replace

from explorer.core import Algebra, HeckeAlgebra, Partition, SchurAlgebra, SymmetricGroup
from explorer.core.representations.primes import is_prime
from explorer.notation.algebras import (
    ALGEBRA,
    GREATEST_CHARACTERISTIC,
    algebra_parameters,
    algebra_switch,
    named_algebra,
)
from explorer.notation.reading import read_integer
from explorer.notation.writing.addresses import Value, address
from explorer.web.search.question import Question
from explorer.web.search.result import OTHER_READING, Plan
from explorer.web.search.sentence import SCHUR_LETTERS


def names_schur(question: Question) -> bool:
    letters = (each.letter in SCHUR_LETTERS for each in question.all("label"))
    algebras = (not each.letter for each in question.all("algebra"))
    return any([*letters, *algebras, *question.all("schur", "weyl", "highest_weight", "rank")])


def names_hecke(question: Question) -> bool:
    """By its name or its letter, by q or a root of unity, or by a grading with no field."""
    letters = {each.letter.upper() for each in question.all("algebra", "e")}
    is_graded = question.all("graded") and not question.fields
    return bool(question.all("hecke") or is_graded or letters & {"H", "Q", "ROOT"})


def algebra_of(question: Question) -> Algebra:
    """The one that is named. For a prime e it is otherwise the reader's, or the symmetric group."""
    e, fields = question.e(), question.fields[:1]
    p = next(
        (
            read_integer(each.value, field="p", low=2, high=GREATEST_CHARACTERISTIC)
            for each in fields
        ),
        None,
    )
    p = None if p == e and not is_prime(e) else p  # "mod 4" can only mean e
    question.use(*(fields or question.all("characteristic")))
    question.take("module", "brauer", "group")
    if names_schur(question):
        question.take("schur", "weyl")
        is_classical = (
            "e" in question.assumed and is_prime(e) and not question.all("characteristic")
        )
        return named_algebra(SchurAlgebra.name, e, e if is_classical else p)
    question.take("specht", "hecke")
    if names_hecke(question) or question.is_characteristic_zero:
        # In "H_9 mod 3" the 3 is only e.
        return named_algebra(HeckeAlgebra.name, e, p if question.all("e") else None)
    is_chosen = question.context.raw(ALGEBRA.name) == HeckeAlgebra.name
    if is_prime(e) and (p == e or not (p or is_chosen)):
        return SymmetricGroup(e)
    if fields and not p:
        question.remark(f"No field has characteristic {e}, but the Hecke algebra takes any $e$.")
    return named_algebra(HeckeAlgebra.name, e, p)


def in_algebra(path: str, algebra: Algebra, **inputs: Value) -> str:
    """It names its algebra, so that the link does not lead to the reader’s usual one instead."""
    parameters = (algebra_switch if is_prime(algebra.e) else algebra_parameters)(algebra)
    return address(path, **inputs, e=algebra.e, **parameters)


def note_rank(question: Question, n: int) -> None:
    """Only S(n, n) is computed, which is GL_n in degree n."""
    ranks = [each.other or each.value for each in question.all("rank", "algebra")]
    question.take("rank")
    for rank in {int(each) for each in ranks} - {n}:
        less = f"keep the highest weights with at most {rank} parts" if rank < n else "they agree"
        question.remark(
            f"Only $S({n}, {n})$ is shown. For the decomposition numbers of $S({rank}, {n})$, "
            f"{less}. The dimensions differ."
        )


def planned(
    question: Question, plan: Callable[..., Plan], *labels: Partition, algebra: Algebra
) -> Plan:
    """`plan(algebra, *labels)`, offering what else may be meant."""
    others = []
    if algebra.labelling and labels:
        note_rank(question, labels[0].size)
        conjugates = tuple(label.conjugate() for label in labels)
        why = "Your labels may be highest weights. Ours are their conjugates, as in James’s tables."
        if question.take("highest_weight", "rank"):
            labels, conjugates = conjugates, labels
            question.remark(
                "Our labels are the conjugates of highest weights, as in James’s tables."
            )
            why = "Your labels may be James’s instead."
        if conjugates != labels:
            others.append(plan(algebra, *conjugates).as_hit(OTHER_READING, why))
    elif is_prime(algebra.e) and not (question.all("characteristic") or names_hecke(question)):
        for kind in (SymmetricGroup, HeckeAlgebra):
            if not (algebra.labelling or isinstance(algebra, kind)):
                why = f"You may have meant the {kind.noun}."
                others.append(plan(kind(algebra.e), *labels).as_hit(OTHER_READING, why))
    return replace(plan(algebra, *labels), others=others)
