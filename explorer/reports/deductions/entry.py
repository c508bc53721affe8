"""Why for one entry [S^λ : D^μ]: only the steps that its row depends on."""

from collections.abc import Mapping

from explorer.core import Algebra, Bounds, Partition, Status, budgets, mullineux
from explorer.core.representations.modules import Entry
from explorer.core.representations.rules import Solver
from explorer.core.representations.rules.working import worked_steps
from explorer.core.work import Allowance
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import number, sentences, shown, term
from explorer.reports.deductions import Why
from explorer.reports.deductions.computed import counting_lines, introduced
from explorer.reports.deductions.rules import rule_steps
from explorer.reports.deductions.steps import Line, Step, equation, named, signed_sum, unknown

_EXCHANGED = str.maketrans("λμ", "μλ")


def _relettered(step: Step) -> Step:
    """A column's steps call its label λ and a row μ. For one entry it is the other way round."""
    return Step(
        [line._replace(text=line.text.translate(_EXCHANGED)) for line in step.lines],
        step.details_title.translate(_EXCHANGED),
        [text.translate(_EXCHANGED) for text in step.details],
        step.principle.translate(_EXCHANGED),
    )


def _sum(entry: Entry, terms: Mapping[Partition, tuple[Bounds, int]]) -> str:
    """`terms` has each coefficient that counts, with the entry of its G in this row."""
    assert entry.bounds is not None
    unknowns = signed_sum(
        (times, "" if nu == entry.label else unknown(nu)) for nu, (_, times) in terms.items()
    )
    if entry.value is None:
        return f"entry = {unknowns}, which is from {entry.bounds.low} to {entry.bounds.high}"
    values = signed_sum((a.low * times, "") for a, times in terms.values())
    return " = ".join(dict.fromkeys(["entry", unknowns, values, number(entry.value)]))


def by_rules(entry: Entry, algebra: Algebra, rules: Solver) -> Why:
    assert entry.column is not None
    row, label = entry.row, entry.label
    terms = {
        nu: (a, times)
        for nu, a in entry.column.adjustment.items()
        if (times := rules.basis[nu].get(row))
    }
    answer = (
        "The entry is in row $λ$ of the column $P(μ)$. That column is a sum of columns $G(ν)$ of "
        f"the {term('Hecke algebra', 'hecke-algebra')} in characteristic 0, each taken $a(ν)$ "
        f"times; these are the {term('adjustment coefficients', 'adjustment-matrix')}, and "
        "$a(μ) = 1$."
    )
    found = "; ".join(
        f"[{named('G', nu)}]({address('/two', p=row, q=nu, algebra='', char='')}) has {times}"
        for nu, (_, times) in terms.items()
    )
    reach = f"Of those that {'occur' if entry.value is not None else 'may occur'}, "
    which = "only one is" if len(terms) == 1 else "these are"
    reach += f"{which} not 0 in row $λ$: {found}." if terms else "all are 0 in row $λ$."
    steps: list[Step] = []
    with Allowance(budgets.WHY_RULES).attempt():
        steps = rule_steps(worked_steps(label, rules, row), label, algebra)
    introduction = "These steps prove as much about the coefficients as this row needs."
    if not steps:
        introduction = (
            "The rules’ steps are too long to write out here. The column’s JSON download lists "
            "each one."
        )
    return Why(f"{answer} {reach}", _sum(entry, terms), introduction, [*map(_relettered, steps)])


def by_tilting(entry: Entry, algebra: Algebra) -> Why:
    assert entry.working is not None
    row, label, lines = entry.row, entry.label, [Line(Status.COMPUTED.opening)]
    if entry.mirrored:
        row, label = row.conjugate(), mullineux(label, algebra.e)
        lines.append(
            Line(
                f"Conjugating the row and taking the {term('Mullineux image', 'mullineux-map')} of "
                f"the column keeps an entry. This gives row {shown(row)}, which has fewer parts, "
                f"and column {shown(label)}."
            )
        )
    counting = [Line("Its working is too long to show."), equation(f"entry = {entry.value}")]
    with Allowance(budgets.WHY_GRAM_MATRICES).attempt():
        counting = counting_lines(entry.working(), row, label, algebra.characteristic)
    step = _relettered(introduced(Step([*lines, *counting]), algebra))
    return Why(sentences(_why_not_proved(entry, algebra), "So it is computed."), steps=[step])


def _why_not_proved(entry: Entry, algebra: Algebra) -> str:
    if not entry.label.is_regular(algebra.e):
        return f"As $μ$ is not {algebra.e}-regular, the explorer has no proof for this entry."
    if entry.column is None:
        return "Proving this entry takes the whole column of $μ$, which is past the work limit."
    low, high = entry.column.rows[entry.row]
    return f"The explorer’s rules prove only that this entry is from {low} to {high}."
