"""What is proved and what is found about a family's extremes, in words."""

from collections.abc import Mapping, Sequence
from functools import cached_property

from explorer.core import Partition
from explorer.core.families.family_order import Comparison, FamilyOrder
from explorer.core.families.realisability import rows_without_zero
from explorer.core.families.theorems import TheoremCheck, check_in_family
from explorer.notation.writing.briefs import first_sentences
from explorer.notation.writing.prose import counted, number, shown, term

_MOST_NAMED = 3


def comparison_facts(found: Comparison | None) -> Mapping[str, object] | None:
    """A comparison as JSON."""
    if found is None:
        return None
    return {"count": len(found.members), "maximal": found.maximal, "minimal": found.minimal}


def _named(partitions: Sequence[Partition]) -> str:
    names = ", ".join(map(shown, partitions[:_MOST_NAMED]))
    more = len(partitions) - _MOST_NAMED
    return f"{names} and {number(more)} more" if more > 0 else names


def minimal_in_words(order: FamilyOrder) -> str:
    """The minimal element, for a table. Members are compared only where the paper is silent."""
    if order.family.minimal is not None:
        return shown(order.family.minimal)
    if order.comparison is None:
        return "not covered by the paper, and not compared"
    return f"{_named(order.comparison.minimal)}, found by comparing the members"


class FamilyReport:
    def __init__(self, order: FamilyOrder) -> None:
        self.order, self.family = order, order.family

    @cached_property
    def theorem(self) -> TheoremCheck:
        """Theorem 1.5, tried on the maximal element."""
        found = self.order.comparison
        top = found.maximal[0] if found else self.family.maximal
        return check_in_family(top, self.order, "theorem-1.5")["theorem-1.5"]

    def theorem_verdict(self) -> str:
        """Theorem 1.5 for this family: its conclusion checked, or the hypothesis that fails."""
        if rows := rows_without_zero(self.family.matrix):
            return (
                f"Theorem 1.5 does not apply: row {rows[0]} of $R$ has no 0. In that case the "
                "paper proves the maximal element unique, and does not cover the minimal one."
            )
        if not self.theorem.applies:
            balanced = term(f"{self.family.d}-balanced", "balanced")
            return (
                "Theorem 1.5 says nothing about the Mullineux map here: the maximal element is "
                f"not {balanced}."
            )
        image = self.theorem.conclusions[0].left
        assert isinstance(image, Partition)
        outcome = "the only minimal element, as comparing the members shows"
        if self.order.comparison is None:
            outcome = "the last member listed"
        if not self.theorem.conclusions[0].holds:
            outcome = f"**not** {outcome}"
        return (
            "Theorem 1.5 applies: each row of $R$ has a 0, and the maximal element $λ$ is "
            f"{self.family.d}-balanced. It says that the minimal element is $m_e(λ)′$, the "
            f"conjugate of the {term('Mullineux image', 'mullineux-map')}. The abacus algorithm "
            f"gives $m_e(λ)′$ = {shown(image)}, which is {outcome}."
        )

    def brief_verdict(self) -> str:
        if rows_without_zero(self.family.matrix) or not self.theorem.applies:
            return first_sentences(self.theorem_verdict())
        conclusion = self.theorem.conclusions[0]
        if not conclusion.holds:
            return self.theorem_verdict()
        assert isinstance(conclusion.left, Partition)
        return (
            f"Its maximal element $λ$ is {self.family.d}-balanced, so by Theorem 1.5 its minimal "
            f"element is $m_e(λ)′$ = {shown(conclusion.left)}."
        )

    def method(self) -> str:
        """What comparing the members found, or what stands in for it."""
        found, family = self.order.comparison, self.family
        weight = (
            "The weight comes from the greedy construction; by Proposition 1.6, no smaller "
            "weight is possible."
        )
        if found is None:
            last = "" if family.minimal is None else " and the last is minimal"
            return (
                "The members were not compared, because that would take too long. The paper "
                f"proves that the first is maximal{last} (Propositions 1.6 and 6.14). {weight}"
            )
        finding = "The only member is both maximal and minimal."
        if len(found.members) > 1:
            finding = (
                f"Comparing all {number(len(found.members))} members in the "
                f"{term('dominance order', 'dominance')} finds "
                f"{counted(len(found.maximal), 'maximal element')} and "
                f"{counted(len(found.minimal), 'minimal element')}."
            )
        if found.maximal != (family.maximal,):
            finding += (
                " **This contradicts the greedy construction**: comparison gives "
                f"{_named(found.maximal)}."
            )
        if family.minimal is not None and found.minimal != (family.minimal,):
            finding += (
                " **The last member listed should be minimal**, but comparison gives "
                f"{_named(found.minimal)}."
            )
        return f"{finding} {weight}"

    def facts(self) -> Mapping[str, object]:
        check = self.theorem
        return {
            "comparison": comparison_facts(self.order.comparison),
            "theorem": {"applies": check.applies, "holds": check.holds, "basis": check.basis},
        }
