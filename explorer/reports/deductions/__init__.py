"""Why a column is what it is: each step in words, with its equations.

`steps` says what a step consists of. `rules` writes those of the rules, and `computed` those of the
tilting method. `entry` cuts them down to one entry.
"""

from collections.abc import Sequence
from typing import NamedTuple

from explorer.core import Algebra, Status, budgets
from explorer.core.representations.decomposition import ColumnSolver, DecompositionColumn
from explorer.core.representations.rules.working import worked_steps
from explorer.core.work import Allowance
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import term
from explorer.reports.basis import tilting_method
from explorer.reports.deductions.computed import LABELLING, computed_steps, principle
from explorer.reports.deductions.rules import rule_steps
from explorer.reports.deductions.steps import Step, named


class Why(NamedTuple):
    """The column as a sum of columns in characteristic 0, and the steps that find it."""

    answer: str
    formula: str = ""
    introduction: str = ""
    steps: Sequence[Step] = ()
    closing: str = ""


def _formula(column: DecompositionColumn) -> str:
    algebra = "" if column.deductions else "schur"
    terms = []
    for nu, bounds in column.adjustment.items():
        times = f"({bounds}) " if bounds.value is None else f"{bounds} "
        times = "" if bounds.value == 1 else times
        terms.append(
            f"{times}[{named('G', nu)}]({address('/column', p=nu, algebra=algebra, char='')})"
        )
    return f"{named('P', column.label)} = {' + '.join(terms)}"


def _answer(column: DecompositionColumn, e: int) -> str:
    other = term("Hecke algebra", "hecke-algebra") if column.deductions else "$q$-Schur algebra"
    other = f"the {other} with $e = {e}$ in characteristic 0, at $v = 1$"
    if len(column.adjustment) == 1:
        return f"This column, $P(λ)$, needs no adjustment. It equals the column $G(λ)$ of {other}:"
    return f"This column, $P(λ)$, is a sum of columns $G(ν)$ of {other}:"


def _introduction(column: DecompositionColumn, algebra: Algebra) -> str:
    coefficient = term("adjustment coefficient", "adjustment-matrix")
    notation = (
        f"The {coefficient} $a(ν)$ is the number of times that $G(ν)$ occurs in $P(λ)$. It is "
        "never negative, and $a(λ) = 1$."
    )
    if not column.deductions:
        return (
            f"{notation} The explorer’s rules need an $e$-regular $λ$, so none applies. Every "
            f"entry below the first is {tilting_method(algebra)}."
        )
    if column.settled:
        return (
            f"{notation} The first steps prove bounds on the others. Those marked as computed "
            "settle what these leave open."
        )
    if column.determined:
        return f"{notation} These steps prove what the others are."
    return f"{notation} These steps prove bounds on the others."


def _closing(column: DecompositionColumn) -> str:
    if not column.determined:
        return (
            "The rules narrow the rest no further, and computing it takes more work than a page is "
            "allowed. The command “mullineux-explorer matrix” has no limit if given --exact."
        )
    if column.settled and not column.deductions:
        return "These columns account for the entries in all the other rows too."
    return ""


def explanation(algebra: Algebra, solver: ColumnSolver, column: DecompositionColumn) -> Why | None:
    """None for a column that the LLT algorithm gives, whose working has a page of its own."""
    if not algebra.characteristic:
        if column.status is Status.PROVED:
            return None
        return Why(
            "As $λ$ is not $e$-regular, the LLT algorithm does not give its column. It is "
            f"{tilting_method(algebra)}.",
            introduction=f"{LABELLING} {principle(algebra)}",
        )
    steps: list[Step] = []
    introduction = _introduction(column, algebra)
    if column.deductions:
        assert solver.rules is not None
        with Allowance(budgets.WHY_RULES).attempt():
            steps = rule_steps(worked_steps(column.label, solver.rules), column.label, algebra)
        if not steps:
            introduction = (
                "The rules’ steps are too long to write out here. The JSON download lists each "
                "one, with the bounds that it gives."
            )
    steps += computed_steps(column, algebra, Allowance(budgets.WHY_GRAM_MATRICES))
    return Why(_answer(column, algebra.e), _formula(column), introduction, steps, _closing(column))
