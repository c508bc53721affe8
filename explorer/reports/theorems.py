"""The paper's main results for one partition, in words."""

from collections.abc import Mapping
from functools import cached_property
from math import lcm
from typing import NamedTuple

from explorer.core import Partition, WorkLimitError, budgets, runner_matrix, work_limit
from explorer.core.families.theorems import (
    STATED_WITHOUT_PROOF,
    Conclusion,
    Side,
    Standing,
    Survey,
    TheoremCheck,
    survey,
)
from explorer.core.integer_partitions.hooks import divisible_arms
from explorer.figures.scene import Scene
from explorer.figures.theorem_map import theorem_map
from explorer.notation.writing import write_matrix
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import listed, number, result_address, shown, term
from explorer.reports.family import comparison_facts

_MOST_ENTRIES = 30

_HYPOTHESES = {
    "regular": "{e}-regular",
    "balanced": "{d}-balanced",
    "skewed": "{d}-skewed",
    "maximal": "{maximal}",
    "zero_in_each_row": "a 0 in each row of $R$",
    "row_without_zero": "a row of $R$ has no 0",
    "d_is_2": "$d = 2$",
    "coprime": "$d$ and $e$ coprime",
}
# `left` and `right` are the two sides of a conclusion. A truth value reads "is" or "is not".
_CONCLUSIONS = {
    "image_restricted": "$m_e(λ)′$ {left} {e}-restricted.",
    "image_shift_balanced": "$m_e(λ)′$ {left} {d}-shift balanced.",
    "same_matrix": "The runner matrix of $m_e(λ)′$ is {left}, and that of $λ$ is {right}.",
    "same_core": "The core of $m_e(λ)′$ is {left}, and that of $λ$ is {right}.",
    "image_is_minimal": "$m_e(λ)′$ is {left}, and {least} is {right}.",
    "shift_skewed_iff_maximal": "$λ$ {left} {d}-shift skewed, and it {right} {maximal}.",
    "regular_iff_zeros": "$λ$ {left} {e}-regular, and there {right} a 0 in each row of $R$.",
    "restricted_skewed_iff_minimal": (
        "$λ$ {left} both {l}-restricted and {d}-skewed, and it {right} {minimal}."
    ),
    "shifted_set_balanced": "After its leading beads move, $λ$ {left} still {d}-balanced.",
    "not_skewed": "$λ$ is not {d}-skewed.",
    "l_restricted": "$λ$ {left} {l}-restricted.",
    "skewed_iff_form": (
        "$λ$ {left} {d}-skewed, and it {right} of the form that the classification describes."
    ),
    "only_such_member": (
        "The only member of the family with the four properties is {left}, "
        "and $m_e(λ)′$ is {right}."
    ),
    "one_maximal": "Exactly one member of the family is maximal.",
    "one_minimal": "Exactly one member of the family is minimal.",
    "only_maximal_is_greedy": (
        "The only maximal member is {left}, and the greedy construction gives {right}."
    ),
    "only_minimal_is_last": (
        "The only minimal member is {left}, and the last member listed is {right}."
    ),
    "listed_or_heavier": "$λ$ is a member of the family, or has more boxes than the members.",
    "below_greedy": "The first member listed dominates $λ$, or has fewer boxes than $λ$.",
    "above_last": (
        "The first member listed dominates the last. So does $λ$, if it is in the family."
    ),
}
_EXTREMES = {"maximal": "maximal", "minimal": "minimal", "least": "the minimal element"}
# Where the members were not compared, an extreme is called what it really is.
_STAND_INS = {
    "maximal": "the first member listed",
    "minimal": "the last member listed",
    "least": "the last member listed",
}
_MAIN_THEOREMS = ("theorem-1.3", "theorem-1.5")


class Claim(NamedTuple):
    text: str
    holds: bool


class AppliedTheorem(NamedTuple):
    name: str
    hypotheses: list[Claim]
    conclusions: list[Claim]
    caveat: str = ""


def statement_name(identifier: str) -> str:
    """A result's name, such as "Theorem 1.3" for "theorem-1.3"."""
    return identifier.replace("-", " ").capitalize()


def _comparison_work(partition: Partition) -> int:
    """What keeps the page within `Page.light_work`, of which a large partition leaves less."""
    return max(budgets.THEOREM_COMPARISON // 10, budgets.THEOREM_COMPARISON - 3 * partition.size)


def _value(side: Side) -> str:
    if isinstance(side, Partition):
        return shown(side)
    if side is None or isinstance(side, bool):
        return "missing" if side is None else "is" if side else "is not"
    if len(side) * len(side[0]) > _MOST_ENTRIES:
        return f"a {len(side)} × {len(side[0])} matrix"
    return f"({write_matrix(side, 'plain')})"


def _caveat(check: TheoremCheck) -> str:
    if check.identifier in STATED_WITHOUT_PROOF:
        return "stated without a full proof"
    return "partly checked" if check.applies and check.basis == "construction" else ""


def _result(check: TheoremCheck, e: int, d: int) -> AppliedTheorem:
    extremes = _STAND_INS if check.basis == "construction" else _EXTREMES
    words = {"e": e, "d": d, "l": lcm(d, e), **extremes}

    def claim(conclusion: Conclusion) -> Claim:
        sides = {"left": _value(conclusion.left), "right": _value(conclusion.right)}
        return Claim(_CONCLUSIONS[conclusion.name].format_map(words | sides), conclusion.holds)

    return AppliedTheorem(
        f"[{statement_name(check.identifier)}]({result_address(check.identifier)})",
        [Claim(_HYPOTHESES[h.name].format_map(words), h.holds) for h in check.hypotheses],
        list(map(claim, check.conclusions + check.comparisons)),
        _caveat(check),
    )


class TheoremReport:
    def __init__(self, partition: Partition, e: int, d: int) -> None:
        self.partition, self.e, self.d = partition, e, d

    @cached_property
    def survey(self) -> Survey | None:
        try:
            with work_limit(budgets.THEOREMS):
                return survey(self.partition, self.e, self.d, _comparison_work(self.partition))
        except WorkLimitError:
            return None

    def contents(self) -> Mapping[str, object] | None:
        """What theorems.html arranges, or None if the checks would take too long."""
        if (found := self.survey) is None:
            return None
        applying_first = sorted(found.checks.values(), key=lambda check: not check.applies)
        return {
            "summary": self.summary(),
            "scenes": self.figures(),
            "method": self._method(found),
            "results": [_result(check, self.e, self.d) for check in applying_first],
            "form": self._form(found),
        }

    def summary(self) -> str:
        """What the two main theorems say of λ, or why they say nothing."""
        found = self.survey
        if found is None:
            return ""
        if found.image is None or found.image_standing is None:
            return (
                "Theorems 1.3 and 1.5 do not apply, because $λ$ is not "
                f"{term(f'{self.e}-regular', 'regular')}: it has no Mullineux image."
            )
        if not found.standing.balanced:
            outcome = self._outcome(found.image, found.standing, found.image_standing)
            return f"{self._why_not()} {outcome}"
        if not all(
            found.checks[name].applies and found.checks[name].holds for name in _MAIN_THEOREMS
        ):
            return (
                "**A check of Theorem 1.3 or Theorem 1.5 has failed**, although $λ$ is "
                f"{self.e}-regular and {self.d}-balanced. The checklist shows which."
            )
        family = f"[its family]({address('/family', p=self.partition)})"
        place = (
            f"$λ$ is the maximal element of {family}, and {shown(found.image)} is the minimal one"
        )
        if found.image == self.partition:
            place = f"$λ$ is the only member of {family}"
        return (
            f"$λ$ is {self.e}-regular and {term(f'{self.d}-balanced', 'balanced')}, so Theorem 1.3 "
            f"applies: {self._named(found.image)} is the only {self.e}-restricted, "
            f"{self._shift_balanced} partition with the same core and runner matrix as $λ$. "
            f"Theorem 1.5 applies too: {place}."
        )

    @property
    def _shift_balanced(self) -> str:
        return term(f"{self.d}-shift balanced", "shift-balanced")

    def _named(self, image: Partition) -> str:
        return f"$m_{{{self.e}}}(λ)′$ = {shown(image)}"

    def _why_not(self) -> str:
        arm = next(arm for arm in divisible_arms(self.partition, self.e) if arm % self.d)
        return (
            "Theorems 1.3 and 1.5 do not apply, because $λ$ is not "
            f"{term(f'{self.d}-balanced', 'balanced')}: one of its {self.e}-divisible hooks has "
            f"arm {number(arm)}, which is not a multiple of {self.d}."
        )

    def _outcome(self, image: Partition, own: Standing, of_image: Standing) -> str:
        """Whether the conclusions hold without their hypothesis."""
        faults = [] if of_image.shift_balanced else [f"is not {self._shift_balanced}"]
        if runner_matrix(image, self.e, self.d) != runner_matrix(self.partition, self.e, self.d):
            faults.append("has a different runner matrix from $λ$")
        first = (
            f"The conclusion of Theorem 1.3 fails too: {self._named(image)} {' and '.join(faults)}."
        )
        if not faults:
            first = (
                f"Even so, {self._named(image)} is {self._shift_balanced} and has the same runner "
                "matrix as $λ$, as in Theorem 1.3."
            )
        if not own.maximal:  # Theorem 1.5 concludes nothing about other partitions
            return first
        family = (
            f"$λ$ is the maximal element of [its family]({address('/family', p=self.partition)})"
        )
        if of_image.minimal:
            return (
                f"{first} The conclusion of Theorem 1.5 still holds: {family}, and "
                f"{shown(image)} is the minimal one."
            )
        return (
            f"{first} The conclusion of Theorem 1.5 fails: {family}, but {shown(image)} is not "
            "the minimal one."
        )

    def figures(self) -> Mapping[str, Scene]:
        if self.survey is None:
            return {}
        found, compared = self.survey, self.survey.comparison is not None
        return {"theorems": theorem_map(found.standing, found.image_standing, self.d, compared)}

    def _method(self, found: Survey) -> str:
        """How maximal and minimal were decided, and what that takes on trust."""
        link = address("/family", p=self.partition)
        if found.comparison is None:
            return (
                "**The members of the family were not compared**, because that is too much work "
                f"for this page. [The family’s page]({link}) can compare more. Here the first "
                "member listed, which the greedy construction gives, is taken as the maximal "
                "element, and the last member listed as the minimal one. That relies on the "
                "paper’s own results. So the checks show only that the arm lengths and $m_e$ "
                "agree with these two members. They do not test uniqueness."
            )
        count = len(found.comparison.members)
        how = f"[The family]({link}) has one member, so it is both maximal and minimal."
        if count > 1:
            members = "both" if count == 2 else f"all {number(count)}"
            how = (
                "The maximal and minimal elements were found by comparing "
                f"{members} members of [the family]({link}) in the "
                f"{term('dominance order', 'dominance')}. That uses neither arm lengths nor $m_e$."
            )
        return (
            f"{how} One step relies on the paper: the size of the members is taken from the greedy "
            "construction, which gives the least possible size by Remark 2.10."
        )

    def _form(self, found: Survey) -> str:
        """The partition as μ + l·a, and whether a is as the classification asks."""
        if (form := found.any_form) is None:
            return ""
        classification = result_address("skewed-classification")
        bound = f"$i ≥ gcd(d, e) = {form.gcd}$"
        verdict = f"So $a_i = 0$ for {bound}, as it must be in a {self.d}-skewed partition."
        if not form.is_short:
            verdict = (
                f"But $a_{{{len(form.multiples)}}} = {form.multiples[-1]}$, whereas a "
                f"{self.d}-skewed partition has $a_i = 0$ for {bound}."
            )
        return (
            f"To compare $λ$ with the [classification]({classification}) of skewed partitions, "
            "write $λ = μ + l·a$, part by part. The family’s minimal element is "
            f"$μ$ = {shown(form.minimal)}, "
            f"$l = lcm(d, e) = {form.lcm}$ and $a$ = ({listed(form.multiples or [0], 12)}). "
            f"{verdict} The paper states this condition on $a$ without proof."
        )

    def facts(self) -> Mapping[str, object]:
        if self.survey is None:
            return {"theorems": None, "skewed_form": None, "comparison": None}
        theorems = {
            name: {
                "applies": check.applies,
                "holds": check.holds,
                "conclusions": check.conclusions,
                "comparisons": check.comparisons,
                "basis": check.basis,
                "proved": name not in STATED_WITHOUT_PROOF,
            }
            for name, check in self.survey.checks.items()
        }
        return {
            "theorems": theorems,
            "skewed_form": self.survey.form,
            "comparison": comparison_facts(self.survey.comparison),
        }
