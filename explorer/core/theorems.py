"""The paper's main results, each tried on one partition by computing both of its sides."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from math import gcd, lcm
from types import MappingProxyType

from explorer.core.abacus_mullineux import mullineux_shift, mullineux_transpose
from explorer.core.beta_set import BetaSet
from explorer.core.cores import e_core
from explorer.core.extremes import SkewedForm, skewed_form
from explorer.core.family import Family
from explorer.core.hooks import HookClass
from explorer.core.matrices import Matrix, runner_matrix
from explorer.core.partition import Partition
from explorer.core.realisability import rows_without_zero
from explorer.core.work import spend

Side = bool | Partition | Matrix | None


@dataclass(frozen=True, slots=True)
class Hypothesis:
    """An assumption of a result, and whether the partition meets it."""

    name: str
    holds: bool


@dataclass(frozen=True, slots=True)
class Conclusion:
    """Two values that a result says are equal. A plain assertion has True on the right."""

    name: str
    left: Side
    right: Side

    @property
    def holds(self) -> bool:
        """Whether the two sides agree."""
        return self.left == self.right


@dataclass(frozen=True, slots=True)
class TheoremCheck:
    """One result tried on one partition. There are conclusions only if it applies."""

    identifier: str
    hypotheses: tuple[Hypothesis, ...]
    conclusions: tuple[Conclusion, ...]

    @property
    def applies(self) -> bool:
        """Whether every hypothesis holds."""
        return all(hypothesis.holds for hypothesis in self.hypotheses)

    @property
    def holds(self) -> bool:
        """False just for a counterexample: the result applies, and a conclusion fails."""
        return all(conclusion.holds for conclusion in self.conclusions)


class _Subject:
    """A partition λ with what the results ask about it, each computed at most once."""

    def __init__(self, partition: Partition, e: int, d: int) -> None:
        self.partition, self.e, self.d = partition, e, d
        self.family = Family.of(partition, e, d)
        self._facts: dict[str, bool] = {}

    def fact(self, name: str) -> bool:
        if name not in self._facts:
            self._facts[name] = _FACTS[name](self)
        return self._facts[name]

    def is_in(self, hook_class: HookClass, partition: Partition) -> bool:
        spend(len(partition) + partition.part(1) + 2 * partition.size // self.e)
        return hook_class.holds(partition, self.e, self.d)

    @cached_property
    def image(self) -> Partition | None:
        """m_e(λ)′, or None, which fails every conclusion, if λ is not e-regular."""
        if not self.fact("regular"):
            return None
        spend(self.partition.size)
        return mullineux_transpose(self.partition, self.e)


_FACTS: dict[str, Callable[[_Subject], bool]] = {
    "regular": lambda s: s.partition.is_regular(s.e),
    "l_restricted": lambda s: s.partition.is_restricted(lcm(s.d, s.e)),
    "balanced": lambda s: s.is_in(HookClass.BALANCED, s.partition),
    "skewed": lambda s: s.is_in(HookClass.SKEWED, s.partition),
    "shift_skewed": lambda s: s.is_in(HookClass.SHIFT_SKEWED, s.partition),
    "zero_in_each_row": lambda s: not rows_without_zero(s.family.matrix),
    "row_without_zero": lambda s: not s.fact("zero_in_each_row"),
    "maximal": lambda s: s.partition == s.family.maximal,
    "minimal": lambda s: s.partition in s.family and s.partition == s.family.minimal,
    "d_is_2": lambda s: s.d == 2,
    "coprime": lambda s: gcd(s.d, s.e) == 1,
}


def _image_is_minimal(s: _Subject) -> list[Conclusion]:
    return [Conclusion("image_is_minimal", s.image, s.family.minimal)]


def _image_is_shift_balanced(s: _Subject) -> list[Conclusion]:
    image = s.image
    assert image is not None, "the hypotheses include e-regularity"
    return [
        Conclusion("image_restricted", image.is_restricted(s.e), True),
        Conclusion("image_shift_balanced", s.is_in(HookClass.SHIFT_BALANCED, image), True),
        Conclusion("same_matrix", runner_matrix(image, s.e, s.d), s.family.matrix),
        Conclusion("same_core", e_core(image, s.e), s.family.core),
        # The paper's reason why these four determine the image.
        *_image_is_minimal(s),
    ]


def _describes_maximal(s: _Subject) -> list[Conclusion]:
    first = Conclusion("shift_skewed_iff_maximal", s.fact("shift_skewed"), s.fact("maximal"))
    if not s.fact("shift_skewed"):
        return [first]
    return [first, Conclusion("regular_iff_zeros", s.fact("regular"), s.fact("zero_in_each_row"))]


def _describes_minimal(s: _Subject) -> list[Conclusion]:
    described = s.fact("l_restricted") and s.fact("skewed")
    return [Conclusion("restricted_skewed_iff_minimal", described, s.fact("minimal"))]


def _shift_is_balanced(s: _Subject) -> list[Conclusion]:
    shifted = mullineux_shift(BetaSet(s.partition), s.e).partition
    return [Conclusion("shifted_set_balanced", s.is_in(HookClass.BALANCED, shifted), True)]


def _is_not_skewed(s: _Subject) -> list[Conclusion]:
    return [Conclusion("not_skewed", not s.fact("skewed"), True)]


def _is_l_restricted(s: _Subject) -> list[Conclusion]:
    return [Conclusion("l_restricted", s.fact("l_restricted"), True)]


def _classifies_skewed(s: _Subject) -> list[Conclusion]:
    form = skewed_form(s.partition, s.family)
    return [Conclusion("skewed_iff_form", s.fact("skewed"), form is not None and form.is_short)]


_RESULTS: dict[str, tuple[tuple[str, ...], Callable[[_Subject], list[Conclusion]]]] = {
    "theorem-1.3": (("regular", "balanced"), _image_is_shift_balanced),
    "theorem-1.5": (("zero_in_each_row", "maximal", "balanced"), _image_is_minimal),
    "proposition-1.6": ((), _describes_maximal),
    "proposition-1.7": (("zero_in_each_row",), _describes_minimal),
    "corollary-1.9": (("d_is_2", "zero_in_each_row", "maximal"), _image_is_minimal),
    "proposition-4.7": (("balanced",), _shift_is_balanced),
    "lemma-6.15": (("row_without_zero",), _is_not_skewed),
    "lemma-6.16": (("coprime", "skewed"), _is_l_restricted),
    "skewed-classification": ((), _classifies_skewed),
}

THEOREMS: Mapping[str, tuple[str, ...]] = MappingProxyType(
    {identifier: hypotheses for identifier, (hypotheses, _) in _RESULTS.items()}
)
"""The identifier of each result, in the paper's order, with the names of its hypotheses."""


def check_theorems(
    partition: Partition, e: int, d: int, *identifiers: str
) -> dict[str, TheoremCheck]:
    """Try the named results of `THEOREMS` on a partition; all of them if none is named.

    The extremes of the family come from `Family`, which uses neither m_e nor arm lengths.

    >>> check = check_theorems(Partition([6, 4, 2]), 5, 3)["theorem-1.5"]
    >>> check.applies, check.conclusions[0].left, check.conclusions[0].right
    (True, Partition([5, 3, 3, 1]), Partition([5, 3, 3, 1]))
    """
    return _check(_Subject(partition, e, d), identifiers or THEOREMS)


def _check(subject: _Subject, identifiers: Iterable[str]) -> dict[str, TheoremCheck]:
    checks = {}
    for identifier in identifiers:
        names, conclude = _RESULTS[identifier]
        hypotheses = tuple(Hypothesis(name, subject.fact(name)) for name in names)
        conclusions = conclude(subject) if all(map(subject.fact, names)) else []
        checks[identifier] = TheoremCheck(identifier, hypotheses, tuple(conclusions))
    return checks


@dataclass(frozen=True, slots=True)
class Standing:
    """Where a partition stands in Figure 2; the extremes are those of λ's family."""

    balanced: bool
    shift_skewed: bool
    maximal: bool
    shift_balanced: bool
    skewed: bool
    minimal: bool


@dataclass(frozen=True, slots=True)
class Survey:
    """Every result tried on λ, where λ and m_e(λ)′ stand, and the form of a d-skewed λ."""

    checks: Mapping[str, TheoremCheck]
    standing: Standing
    image_standing: Standing | None
    form: SkewedForm | None


def survey(partition: Partition, e: int, d: int) -> Survey:
    """All that the main results say of one partition.

    >>> found = survey(Partition([6, 4, 2]), 5, 3)
    >>> found.standing.maximal, found.image_standing.minimal
    (True, True)
    """
    subject = _Subject(partition, e, d)

    def standing(other: Partition) -> Standing:
        member = other in subject.family
        return Standing(
            maximal=member and other == subject.family.maximal,
            minimal=member and other == subject.family.minimal,
            **{kind.value: subject.is_in(kind, other) for kind in HookClass},
        )

    image = None if subject.image is None else standing(subject.image)
    form = skewed_form(partition, subject.family) if subject.fact("skewed") else None
    return Survey(_check(subject, THEOREMS), standing(partition), image, form)
