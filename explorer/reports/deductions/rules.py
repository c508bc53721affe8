"""Each use of a rule in words, with its equations."""

from collections.abc import Iterable, Mapping, Sequence
from functools import partial

from explorer.core import Algebra, Partition
from explorer.core.representations.rules import Rule
from explorer.core.representations.rules.inequalities import Form
from explorer.core.representations.rules.working import (
    Ground,
    HookRemovals,
    InducedSum,
    Inequality,
    PowerCoefficient,
    SchaperRow,
    Undominated,
    WorkedStep,
)
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import number, shown, term
from explorer.reports.deductions.steps import (
    Line,
    Step,
    combination,
    conclusion,
    equation,
    if_short,
    in_a_list,
    mullineux_images,
    named,
    recalled,
    signed_sum,
    unknown,
)

_GROUNDS = {
    Ground.ENTRY_AT_MOST_BOUND: "The entry is at most the bound",
    Ground.BOUND_IS_POSITIVE: "The bound is positive, so the entry is too",
    Ground.ENTRY_IS_ZERO: "The entry is 0, so the bound is too",
    Ground.NOT_NEGATIVE: "It cannot be negative",
}
_hecke_column = partial(named, "G")


class _Writer:
    def __init__(self, step: WorkedStep, label: Partition, algebra: Algebra) -> None:
        self.step, self.why, self.label, self.algebra = step, step.deduction, label, algebra
        self.subject = f"m_{{{algebra.e}}}(λ)" if self.why.mirrored else "λ"
        """The label of the column that the rule is applied to, inside a formula."""
        self.column = f"$P({self.subject})$"

    def written(self) -> Step:
        match self.step.equation:
            case InducedSum() as induced:
                return self._induction(induced)
            case Undominated(row_counts):
                return self._dominance(row_counts)
            case HookRemovals(paths):
                return self._parity(paths)
            case SchaperRow() as row:
                return self._schaper(row)
            case PowerCoefficient() as coefficient:
                return self._prime_power(coefficient)
        return self._small_weight()

    def _opening(self, name: str, sentence: str, labels: Iterable[Partition]) -> list[Line]:
        """The first sentence, after the Mullineux images of `labels` if the step uses them."""
        if not self.why.mirrored:
            return [Line(f"**{name}.** {sentence}")]
        images = {nu: self.step.images[nu] for nu in (self.label, *labels)}
        return [
            Line(f"**{name}, on the Mullineux image.**"),
            *mullineux_images(images, self.algebra),
            Line(sentence),
        ]

    def _conclusion(self) -> Line:
        changes = {nu: now for nu, now in self.step.changes.items() if nu != self.label}
        if self.step.before:
            return conclusion(changes)
        if changes:
            return conclusion(changes, "every other $a(ν)$ with $ν ≠ λ$ is 0")
        return Line("So every $a(ν)$ with $ν ≠ λ$ is 0.")

    def _small_weight(self) -> Step:
        weight = self.why.weight or 0
        reason = "and such a block is the same in every characteristic"
        if weight > 1:
            proved = "Richards proved for $p > 2$" if weight == 2 else "Fayers proved for $p > 3$"
            reason = f"where no adjustment is needed, as {proved}"
        said = f"**Small weight.** The block has weight {weight}, {reason}."
        return Step([Line(said), self._conclusion()])

    def _induction(self, induced: InducedSum) -> Step:
        why, normal = self.why, term("normal", "normal-node")
        assert why.smaller is not None
        count, copies = why.box_count or 1, why.normal_rank or 1
        if why.rule is Rule.BRANCHING:
            name = "Branching"
            boxes = f"its {normal} box number {copies} of residue {why.residue}, at ${why.box}$,"
        else:
            name = "Induction"
            boxes = f"{count} {normal} boxes" if count > 1 else f"one {normal} box"
            boxes = f"its {boxes} of residue {why.residue}"
        link = f"[whose column]({address('/column', p=why.smaller)})"
        is_exact = all(low == high for low, high in induced.smaller.values())
        relation = "=" if is_exact else "≤"
        removal = (
            f"Removing from ${self.subject}$ {boxes} leaves {shown(why.smaller)}, {link} "
            f"{'is' if is_exact else 'has, by these rules, at most these coefficients'}:"
        )
        operator = f"f_{{{why.residue}}}{f'^{{({count})}}' if count > 1 else ''}"
        highs = {nu: bounds.high for nu, bounds in induced.smaller.items()}
        added = f"{count} boxes" if count > 1 else "a box"
        held = f"The column {self.column} is part of this sum"
        if copies > 1:
            held += (
                f" at least {copies} times, so divide each coefficient by {copies} and round down"
            )
        lines = [
            *self._opening(name, removal, self.step.images),
            self._sum_of_columns(f"{named('P', why.smaller)} {relation}", highs),
            Line(
                f"Induce it: replace each row’s partition by all those made by adding {added} of "
                f"residue {why.residue}. As a sum of the $G(ν)$, this gives:"
            ),
            self._sum_of_columns(
                f"{named(f'{operator} P', why.smaller)} {relation}", induced.total
            ),
            Line(f"{held}."),
            self._conclusion(),
        ]
        details = if_short(
            f"{named(f'{operator} G', nu)} = {combination(part, _hecke_column)}"
            for nu, part in induced.parts.items()
        )
        return Step(
            lines, "The induced sum, term by term", details if len(induced.parts) > 1 else ()
        )

    @staticmethod
    def _sum_of_columns(start: str, vector: Mapping[Partition, int]) -> Line:
        text = f"{start} {combination(vector, _hecke_column)}"
        return equation(text, len(vector), f"{start} a sum of {len(vector)} terms")

    def _dominance(self, row_counts: Mapping[Partition, int]) -> Step:
        ours = self.step.images.get(self.label, self.label)
        sentence = (
            f"{self.column} holds only columns whose labels ${self.subject}$ "
            f"{term('dominates', 'dominance')}. It does not dominate "
            f"{'these' if len(self.step.changes) > 1 else 'this one'}:"
        )
        lines = self._opening("Dominance", sentence, self.step.changes)
        for nu in self.step.changes:
            theirs, k = self.step.images.get(nu, nu), row_counts[nu]
            rows = f"{k} rows" if k > 1 else "row"
            lines.append(
                equation(
                    f"{shown(theirs)} has {sum(theirs[:k])} boxes in its first {rows}, "
                    f"and {shown(ours)} has only {sum(ours[:k])}"
                )
            )
        return Step([*lines, self._conclusion()])

    def _parity(self, paths: Mapping[Partition, Sequence[tuple[int, Partition]]]) -> Step:
        lines = [
            Line(
                f"**Parity.** Remove {self.algebra.e}-hooks until the core is left, and add up "
                "their leg lengths:"
            )
        ]
        details = []
        for nu in (self.label, *self.step.changes):
            legs = [leg for leg, _ in paths[nu]]
            total = f"{' + '.join(map(str, legs))} = {sum(legs)}"
            lines.append(equation(f"{shown(nu)}: {total}, {'odd' if sum(legs) % 2 else 'even'}"))
            details.append(" → ".join(map(shown, (nu, *(left for _, left in paths[nu])))))
        even = in_a_list([unknown(nu) for nu in self.step.changes])
        verb = "are" if len(self.step.changes) > 1 else "is"
        lines.append(Line(f"The parity differs from that of $λ$, so {even} {verb} even."))
        lines += [*self._recalled(self.step.changes), self._conclusion()]
        return Step(lines, "The hooks removed", details)

    def _recalled(self, labels: Iterable[Partition]) -> list[Line]:
        wanted = set(labels) - {self.label}
        return recalled({nu: at for nu, at in self.step.before.items() if nu in wanted})

    def _form(self, form: Form) -> str:
        """With 1 for a(λ), and without the coefficients that are known to be 0."""
        return signed_sum(
            (times, "" if nu == self.label else unknown(nu))
            for nu, times in form.items()
            if nu in self.step.before
        )

    def _substituted(self, form: Form) -> tuple[int, Form]:
        """The sum of the terms that are known, and the other terms."""
        before = self.step.before
        constant = sum(
            times * (before[nu].value or 0) for nu, times in form.items() if nu in before
        )
        return constant, {nu: form[nu] for nu in before if nu in form and before[nu].value is None}

    def _evaluated(self, name: str, form: Form) -> Line:
        constant, rest = self._substituted(form)
        value = signed_sum([(constant, ""), *((times, unknown(nu)) for nu, times in rest.items())])
        return equation(" = ".join(dict.fromkeys((name, self._form(form), value))))

    def _inequality(self, inequality: Inequality) -> Line:
        constant, rest = self._substituted(inequality.form)
        least = inequality.least - constant
        if all(times < 0 for times in rest.values()):
            negated = {nu: -times for nu, times in rest.items()}
            solved = f"{combination(negated, unknown)} ≤ {number(-least)}"
        else:
            solved = f"{combination(rest, unknown)} ≥ {number(least)}"
        return Line(f"{_GROUNDS[inequality.ground]}: {solved}.")

    def _solved(self, *forms: Form) -> list[Line]:
        return [
            *self._recalled(nu for form in forms for nu in form),
            *map(self._inequality, self.step.inequalities),
            self._conclusion(),
        ]

    def _schaper(self, found: SchaperRow) -> Step:
        row = self.why.row
        assert row is not None
        link = f"[Jantzen–Schaper bound]({address('/steps/schaper', p=row)})"
        sentence = f"Compare the entry in row {shown(row)} of {self.column} with its {link}:"
        lines = [
            *self._opening("Jantzen–Schaper", sentence, self.step.before),
            self._evaluated("entry", found.entry),
            self._evaluated("bound", found.bound),
            *self._solved(found.entry, found.bound),
        ]
        entries = {tau: self._form(form) for tau, form in found.higher_entries.items()}
        details = [f"bound = {combination(found.terms, partial(named, 'd'))}"]
        details += [f"{named('d', tau)} = {form}" for tau, form in entries.items() if form != "0"]
        if zeros := [named("d", tau) for tau, form in entries.items() if form == "0"]:
            details.append(" = ".join([*zeros, "0"]))
        return Step(
            lines, "The bound, from the entry $d(τ)$ in each higher row $τ$", if_short(details)
        )

    def _prime_power(self, found: PowerCoefficient) -> Step:
        power, other = self.why.prime_power, self.why.column
        assert other is not None
        coarser = partial(named, f"G_{{{power}}}")
        page = address("/column", p=other, e=power, algebra="", char="")
        link = f"[Hecke algebra for $e = {power}$]({page})"
        sentence = (
            f"Write {self.column} in the columns $G_{{{power}}}$ of the {link}, and take the "
            f"coefficient of {coarser(other)}:"
        )
        lines = [
            *self._opening("Prime powers", sentence, self.step.before),
            self._evaluated("coefficient", found.form),
            *self._solved(found.form),
        ]
        possible = {self.step.images.get(nu, nu) for nu in self.step.before}
        details = if_short(
            f"{_hecke_column(nu)} = {combination(expansion, coarser)}"
            for nu, expansion in found.expansions.items()
            if nu in possible
        )
        return Step(lines, f"Each $G(ν)$ in which {coarser(other)} occurs", details)


def _principle(rule: Rule, e: int, p: int) -> str:
    larger = "symmetric group" if e == p else "Hecke algebra"
    projectives = (
        "A column lists the Specht modules in a projective module. Inducing to a larger "
        f"{larger} takes free modules to free modules, and so projectives to projectives. The "
        "part in one block is projective too, so it is a sum of columns."
    )
    return {
        Rule.INDUCTION: (
            f"{projectives} By Kleshchev’s branching rule, putting all the normal boxes of one "
            "residue back gives a sum that contains the column they were taken from."
        ),
        Rule.BRANCHING: (
            f"{projectives} By Kleshchev’s branching rule, putting back normal box number $h$, "
            "counted from row 1, gives a sum that contains the column it was taken from $h$ times."
        ),
        Rule.PARITY: (
            "In Brundan and Kleshchev’s grading, $a(ν)$ is the value at $v = 1$ of a polynomial "
            "that is symmetric in $v$ and $v^{-1}$. If the parities differ, it has only odd "
            "powers, so its terms pair off."
        ),
        Rule.SCHAPER: (
            "The bound counts each copy of the simple module in the row’s Specht module once for "
            "each level that it lies below the top of the Jantzen filtration. Only the column’s "
            "own row has a copy at the top. So in any other row the entry is at most the bound, "
            "and is 0 only if the bound is."
        ),
        Rule.PRIME_POWER: (
            f"A root of unity whose order is a power of {p} becomes 1 in characteristic {p}. So "
            f"the Hecke algebras in characteristic 0 for $e = {e * p}, {e * p * p}, …$ reduce to "
            f"this algebra, just as that for $e = {e}$ does. A projective module lifts to each of "
            "them, so the column is a sum of their columns too, with no negative coefficient."
        ),
    }.get(rule, "")


def rule_steps(worked: Sequence[WorkedStep], label: Partition, algebra: Algebra) -> list[Step]:
    steps, seen = [], set()
    for each in worked:
        rule = each.deduction.rule
        principle = "" if rule in seen else _principle(rule, algebra.e, algebra.characteristic)
        steps.append(_Writer(each, label, algebra).written()._replace(principle=principle))
        seen.add(rule)
    return steps
