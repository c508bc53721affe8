"""The paper's main results, each tried on one partition by computing both of its sides.

"Maximal" and "minimal" are decided by comparing all the members of the family, if they are few
enough. Otherwise two constructions stand in for them, and each check's `basis` says so.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from math import gcd, lcm
from types import MappingProxyType

from explorer.core._arguments import require_kind
from explorer.core.budgets import COMPARISON_WORK
from explorer.core.families.extremes import SkewedForm, form_over
from explorer.core.families.family import Family
from explorer.core.families.family_order import Basis, Comparison, FamilyOrder, sole
from explorer.core.families.realisability import rows_without_zero
from explorer.core.integer_partitions import BetaSet, HookClass, Matrix, e_core, runner_matrix
from explorer.core.integer_partitions.partition import Partition, Parts
from explorer.core.mullineux_map import mullineux_shift, mullineux_transpose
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
    comparisons: tuple[Conclusion, ...] = ()
    """Further conclusions, such as uniqueness, that need all the members of the family."""
    basis: Basis | None = None
    """How the family's extremes were found; None if this check had no use for them."""

    @property
    def applies(self) -> bool:
        """Whether every hypothesis holds."""
        return all(hypothesis.holds for hypothesis in self.hypotheses)

    @property
    def holds(self) -> bool:
        """False just for a counterexample: the result applies, and a conclusion fails."""
        return all(conclusion.holds for conclusion in self.conclusions + self.comparisons)


class _Subject:
    """A partition λ with what the results ask about it, each computed at most once."""

    def __init__(self, partition: Partition, order: FamilyOrder) -> None:
        self.partition, self.order, self.family = partition, order, order.family
        self.e, self.d = self.family.e, self.family.d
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

    @cached_property
    def form(self) -> SkewedForm | None:
        """λ as μ + l·a with any a_i ≥ 0, if each row of R has a 0 and λ can be so written."""
        least = self.order.least if self.fact("zero_in_each_row") else None
        return None if least is None else form_over(self.partition, least, self.e, self.d)

    @property
    def is_heavier(self) -> bool:
        return self.partition.size > self.family.size


_FACTS: dict[str, Callable[[_Subject], bool]] = {
    "regular": lambda s: s.partition.is_regular(s.e),
    "l_restricted": lambda s: s.partition.is_restricted(lcm(s.d, s.e)),
    "balanced": lambda s: s.is_in(HookClass.BALANCED, s.partition),
    "skewed": lambda s: s.is_in(HookClass.SKEWED, s.partition),
    "shift_skewed": lambda s: s.is_in(HookClass.SHIFT_SKEWED, s.partition),
    "zero_in_each_row": lambda s: not rows_without_zero(s.family.matrix),
    "row_without_zero": lambda s: not s.fact("zero_in_each_row"),
    "maximal": lambda s: s.order.is_maximal(s.partition),
    "minimal": lambda s: bool(s.order.is_minimal(s.partition)),
    "d_is_2": lambda s: s.d == 2,
    "coprime": lambda s: gcd(s.d, s.e) == 1,
}


def _image_is_minimal(s: _Subject) -> list[Conclusion]:
    return [Conclusion("image_is_minimal", s.image, s.order.least)]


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
    short = s.form is not None and s.form.is_short
    return [Conclusion("skewed_iff_form", s.fact("skewed"), short)]


def _has_unique_extremes(s: _Subject) -> list[Conclusion]:
    if s.order.comparison is not None:
        return _extremes_are_unique(s, s.order.comparison)
    # With no list, only the members at hand can be compared.
    first, last = s.family.maximal, s.family.minimal
    found = [Conclusion("below_greedy", s.is_heavier or first.dominates(s.partition), True)]
    if last is not None:
        lowest = first.dominates(last) and (s.is_heavier or s.partition.dominates(last))
        found.append(Conclusion("above_last", lowest, True))
    return found


def _extremes_are_unique(s: _Subject, found: Comparison) -> list[Conclusion]:
    unique = [Conclusion("one_maximal", len(found.maximal) == 1, True)]
    if s.fact("zero_in_each_row"):
        unique.append(Conclusion("one_minimal", len(found.minimal) == 1, True))
    return unique


def _image_is_determined(s: _Subject, found: Comparison) -> list[Conclusion]:
    """Every member has λ's core and matrix, so only the other two properties are in question."""

    def fits(member: Partition) -> bool:
        spend(len(member) + member.part(1))  # nearly all fail at one of their first hooks
        return member.is_restricted(s.e) and HookClass.SHIFT_BALANCED.holds(member, s.e, s.d)

    return [Conclusion("only_such_member", sole(filter(fits, found.members)), s.image)]


def _maximal_is_greedy(s: _Subject, found: Comparison) -> list[Conclusion]:
    return [
        Conclusion("only_maximal_is_greedy", sole(found.maximal), s.family.maximal),
        # Tried on all partitions up to a size, this shows that the weight and the list are right.
        Conclusion("listed_or_heavier", s.is_heavier or s.partition in found.members, True),
    ]


def _minimal_is_last(s: _Subject, found: Comparison) -> list[Conclusion]:
    return [Conclusion("only_minimal_is_last", sole(found.minimal), s.family.minimal)]


@dataclass(frozen=True, slots=True)
class _Result:
    hypotheses: tuple[str, ...]
    conclude: Callable[[_Subject], list[Conclusion]]
    compare: Callable[[_Subject, Comparison], list[Conclusion]] | None = None
    about_extremes: bool = True


_RESULTS = {
    "theorem-1.3": _Result(("regular", "balanced"), _image_is_shift_balanced, _image_is_determined),
    "theorem-1.5": _Result(
        ("zero_in_each_row", "maximal", "balanced"), _image_is_minimal, _extremes_are_unique
    ),
    "proposition-1.6": _Result((), _describes_maximal, _maximal_is_greedy),
    "proposition-1.7": _Result(("zero_in_each_row",), _describes_minimal, _minimal_is_last),
    "corollary-1.9": _Result(
        ("d_is_2", "zero_in_each_row", "maximal"), _image_is_minimal, _extremes_are_unique
    ),
    "proposition-4.7": _Result(("balanced",), _shift_is_balanced, about_extremes=False),
    "proposition-6.14": _Result((), _has_unique_extremes),
    "lemma-6.15": _Result(("row_without_zero",), _is_not_skewed, about_extremes=False),
    "lemma-6.16": _Result(("coprime", "skewed"), _is_l_restricted, about_extremes=False),
    "skewed-classification": _Result((), _classifies_skewed),
}

THEOREMS: Mapping[str, tuple[str, ...]] = MappingProxyType(
    {identifier: result.hypotheses for identifier, result in _RESULTS.items()}
)
"""The identifier of each result, in the paper's order, with the names of its hypotheses."""

STATED_WITHOUT_PROOF = frozenset({"skewed-classification"})
"""The results of which the paper leaves out part of the proof."""


def check_theorems(
    partition: Parts, e: int, d: int, *identifiers: str, work: int | None = COMPARISON_WORK
) -> dict[str, TheoremCheck]:
    """Try the named results of `THEOREMS` on a partition; all of them if none is named.

    The extremes of the family come from `FamilyOrder`, which uses neither m_e nor arm lengths. It
    compares all the members if that takes no more than about `work` units, or if `work` is None.

    Source: Turek, Sections 1, 4 and 6.

    >>> check = check_theorems([6, 4, 2], 5, 3)["theorem-1.5"]
    >>> check.applies, check.basis, check.conclusions[0].left, check.conclusions[0].right
    (True, 'dominance', Partition([5, 3, 3, 1]), Partition([5, 3, 3, 1]))
    """
    partition = Partition(partition)
    return check_in_family(partition, FamilyOrder(Family.of(partition, e, d), work), *identifiers)


def check_in_family(
    partition: Parts, order: FamilyOrder, *identifiers: str
) -> dict[str, TheoremCheck]:
    """`check_theorems`, given the order of the family with this partition's core and matrix."""
    require_kind(order, FamilyOrder, "order", "FamilyOrder(family)")
    for identifier in identifiers:
        require_kind(identifier, str, "each identifier")
    partition = Partition(partition)
    return _check(_Subject(partition, order), identifiers or THEOREMS)


def _check(subject: _Subject, identifiers: Iterable[str]) -> dict[str, TheoremCheck]:
    return {identifier: _check_one(subject, identifier) for identifier in identifiers}


def _check_one(subject: _Subject, identifier: str) -> TheoremCheck:
    result = _RESULTS[identifier]
    hypotheses = tuple(Hypothesis(name, subject.fact(name)) for name in result.hypotheses)
    if not all(map(subject.fact, result.hypotheses)):
        basis = subject.order.basis if "maximal" in result.hypotheses else None
        return TheoremCheck(identifier, hypotheses, (), (), basis)
    conclusions = tuple(result.conclude(subject))
    if not result.about_extremes:
        return TheoremCheck(identifier, hypotheses, conclusions)
    found = subject.order.comparison
    comparisons = tuple(result.compare(subject, found)) if result.compare and found else ()
    return TheoremCheck(identifier, hypotheses, conclusions, comparisons, subject.order.basis)


@dataclass(frozen=True, slots=True)
class Standing:
    """Where a partition stands in Figure 2; the extremes are those of λ's family."""

    balanced: bool
    shift_skewed: bool
    maximal: bool
    shift_balanced: bool
    skewed: bool
    minimal: bool
    minimal_known: bool = True
    """False for a member of a family that was not compared and has a row of R without 0."""


@dataclass(frozen=True, slots=True)
class Survey:
    """Every result tried on λ, where λ and m_e(λ)′ stand, and the form of a d-skewed λ."""

    checks: Mapping[str, TheoremCheck]
    standing: Standing
    image_standing: Standing | None
    form: SkewedForm | None
    comparison: Comparison | None = None
    """The members of the family compared, unless that was too much work."""
    any_form: SkewedForm | None = None
    """λ as μ + l·a, whether or not it is d-skewed."""
    image: Partition | None = None
    """m_e(λ)′, if λ is e-regular."""


def survey(partition: Parts, e: int, d: int, work: int | None = COMPARISON_WORK) -> Survey:
    """All that the main results say of one partition; `work` is as for `check_theorems`.

    >>> found = survey([6, 4, 2], 5, 3)
    >>> found.standing.maximal, found.image_standing.minimal
    (True, True)
    """
    partition = Partition(partition)
    order = FamilyOrder(Family.of(partition, e, d), work)
    subject = _Subject(partition, order)

    def standing(other: Partition) -> Standing:
        minimal = order.is_minimal(other)
        return Standing(
            maximal=order.is_maximal(other),
            minimal=bool(minimal),
            minimal_known=minimal is not None,
            **{kind.value: subject.is_in(kind, other) for kind in HookClass},
        )

    own = standing(partition)
    image = None if subject.image is None else standing(subject.image)
    form = subject.form if own.skewed else None
    checks = _check(subject, THEOREMS)
    return Survey(checks, own, image, form, order.comparison, subject.form, subject.image)
