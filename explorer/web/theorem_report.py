"""The paper's main results for one partition, in words."""

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from explorer.core import Partition, WorkLimitError, work_limit
from explorer.core.theorems import Conclusion, Side, Survey, survey
from explorer.figures.scene import Scene
from explorer.figures.theorem_map import theorem_map
from explorer.notation.prose import listed, shown
from explorer.notation.writing import write_matrix

_SHARE_OF_WORK = 2_000_000  # the rest of the page is served even if the theorems need more
_MOST_ENTRIES = 30

_HYPOTHESES = {
    "regular": "$e$-regular",
    "balanced": "$d$-balanced",
    "skewed": "$d$-skewed",
    "maximal": "maximal",
    "zero_in_each_row": "0 in each row of $R$",
    "row_without_zero": "a row of $R$ without 0",
    "d_is_2": "$d = 2$",
    "coprime": "$d$, $e$ coprime",
}
# The two sides of each conclusion; a plain assertion has only one.
_CONCLUSIONS = {
    "image_restricted": ("$m_e(λ)′$ is $e$-restricted",),
    "image_shift_balanced": ("$m_e(λ)′$ is $d$-shift balanced",),
    "same_matrix": ("matrix of $m_e(λ)′$", "of $λ$"),
    "same_core": ("core of $m_e(λ)′$", "of $λ$"),
    "image_is_minimal": ("$m_e(λ)′$", "minimal element"),
    "shift_skewed_iff_maximal": ("$d$-shift skewed", "maximal"),
    "regular_iff_zeros": ("$e$-regular", "0 in each row"),
    "restricted_skewed_iff_minimal": ("$l$-restricted and $d$-skewed", "minimal"),
    "shifted_set_balanced": ("$Ms_e(B)$ is $d$-balanced",),
    "not_skewed": ("$λ$ is not $d$-skewed",),
    "l_restricted": ("$λ$ is $l$-restricted",),
    "skewed_iff_form": ("$d$-skewed", "of the form $μ + l·a$"),
}


class Claim(NamedTuple):
    text: str
    holds: bool


class Result(NamedTuple):
    name: str
    hypotheses: list[Claim]
    conclusions: list[Claim]


def statement_name(identifier: str) -> str:
    """A result's name, such as "Theorem 1.3" for "theorem-1.3"."""
    return identifier.replace("-", " ").capitalize()


def _value(side: Side) -> str:
    if isinstance(side, Partition):
        return shown(side)
    if side is None or isinstance(side, bool):
        return "none" if side is None else "yes" if side else "no"
    if len(side) * len(side[0]) > _MOST_ENTRIES:
        return f"a {len(side)} × {len(side[0])} matrix"
    return f"({write_matrix(side, 'plain')})"


def _claim(conclusion: Conclusion) -> Claim:
    names = _CONCLUSIONS[conclusion.name]
    if len(names) == 1:
        return Claim(names[0], conclusion.holds)
    text = f"{names[0]}: {_value(conclusion.left)}; {names[1]}: {_value(conclusion.right)}"
    return Claim(text, conclusion.holds)


class TheoremReport:
    def __init__(self, partition: Partition, e: int, d: int) -> None:
        self.partition, self.e, self.d = partition, e, d

    @cached_property
    def survey(self) -> Survey | None:
        try:
            with work_limit(_SHARE_OF_WORK):
                return survey(self.partition, self.e, self.d)
        except WorkLimitError:
            return None

    def figures(self) -> Mapping[str, Scene]:
        if self.survey is None:
            return {}
        return {"theorems": theorem_map(self.survey.standing, self.survey.image_standing, self.d)}

    def results(self) -> list[Result]:
        """Those that apply come first."""
        checks = self.survey.checks.values() if self.survey else ()
        return [
            Result(
                statement_name(check.identifier),
                [Claim(_HYPOTHESES[h.name], h.holds) for h in check.hypotheses],
                list(map(_claim, check.conclusions)),
            )
            for check in sorted(checks, key=lambda check: not check.applies)
        ]

    def form(self) -> str:
        """A d-skewed partition as μ + l·a."""
        form = self.survey.form if self.survey else None
        if form is None:
            return ""
        return (
            f"Being {self.d}-skewed, $λ = μ + l·a$, with the minimal element $μ$ = "
            f"{shown(form.minimal)}, $l = lcm(d, e) = {form.lcm}$ and $a$ = "
            f"({listed(form.multiples or [0], 12)}); here $a_i = 0$ for "
            f"$i ≥ gcd(d, e) = {form.gcd}$."
        )

    def facts(self) -> Mapping[str, object]:
        if self.survey is None:
            return {"theorems": None, "skewed_form": None}
        theorems = {
            name: {"applies": check.applies, "holds": check.holds, "conclusions": check.conclusions}
            for name, check in self.survey.checks.items()
        }
        return {"theorems": theorems, "skewed_form": self.survey.form}
