from math import gcd, lcm

import pytest

from explorer.core import Family, Partition, mullineux_transpose
from explorer.core.families import theorems
from explorer.core.families.theorems import THEOREMS, check_theorems, survey
from tests.core import family_definitions as brute


def facts_by_definition(p, e, d):
    arms, members = brute.divisible_arms(p, e), brute.family_of(p, e, d)
    zeros = brute.has_zeros(brute.matrix_of(p, e, d))
    return {
        "regular": all(p.count(part) < e for part in p),
        "l_restricted": all(brute.transpose(p).count(n) < lcm(d, e) for n in range(len(p) + 1)),
        "balanced": all(arm % d == 0 for arm in arms),
        "skewed": all(arm % d for arm in arms),
        "shift_skewed": all((arm + 1) % d for arm in arms),
        "zero_in_each_row": zeros,
        "row_without_zero": not zeros,
        "maximal": p == brute.greatest(members),
        "minimal": zeros and p == brute.least(members),
        "d_is_2": d == 2,
        "coprime": gcd(d, e) == 1,
    }


@pytest.mark.parametrize(("e", "d"), brute.MODULI)
def test_the_results_hold_by_brute_force(e, d):
    for p in brute.small_partitions():
        fact = facts_by_definition(p, e, d)
        assert fact["shift_skewed"] == fact["maximal"], "Proposition 1.6"
        if fact["shift_skewed"]:
            assert fact["regular"] == fact["zero_in_each_row"], "Proposition 1.6"
        if fact["zero_in_each_row"]:
            assert (fact["l_restricted"] and fact["skewed"]) == fact["minimal"], "Proposition 1.7"
            if fact["maximal"] and (fact["balanced"] or d == 2):
                bottom = brute.least(brute.family_of(p, e, d))
                assert mullineux_transpose(p, e) == bottom, "Theorem 1.5, Corollary 1.9"
        else:
            assert not fact["skewed"], "Lemma 6.15"
        if fact["coprime"] and fact["skewed"]:
            assert fact["l_restricted"], "Lemma 6.16"


@pytest.mark.parametrize(("e", "d"), brute.MODULI)
def test_the_checks_report_what_brute_force_finds(e, d):
    for p in brute.small_partitions(10):
        fact, checks = facts_by_definition(p, e, d), check_theorems(p, e, d)
        assert list(checks) == list(THEOREMS)
        for identifier, check in checks.items():
            expected = [(name, fact[name]) for name in THEOREMS[identifier]]
            assert [(h.name, h.holds) for h in check.hypotheses] == expected
            assert check.holds, (p, check)
            assert bool(check.conclusions) == check.applies
        assert checks["proposition-1.6"].conclusions[0].right == fact["maximal"]
        assert checks["skewed-classification"].conclusions[0].right == fact["skewed"]


def test_example_1_10():
    checks = check_theorems(Partition([6, 4, 2]), 5, 3, "theorem-1.3")
    assert [(c.name, c.left) for c in checks.pop("theorem-1.3").conclusions] == [
        ("image_restricted", True),
        ("image_shift_balanced", True),
        ("same_matrix", ((0, 0, 1, 0, 0), (0, 0, 0, 0, 1))),
        ("same_core", (1, 1)),
        ("image_is_minimal", (5, 3, 3, 1)),
    ]
    assert not checks


def test_a_wrong_mullineux_map_would_be_caught(monkeypatch):
    monkeypatch.setattr(theorems, "mullineux_transpose", lambda partition, e: partition)
    checks = check_theorems(Partition([21, 17, 12, 7]), 5, 2)
    failing = [identifier for identifier, check in checks.items() if not check.holds]
    assert failing == ["theorem-1.3", "theorem-1.5", "corollary-1.9"]


def failures(partition, e, d, **options):
    checks = check_theorems(Partition(partition), e, d, **options).values()
    return {
        c.name for check in checks for c in check.conclusions + check.comparisons if not c.holds
    }


@pytest.mark.parametrize(
    ("extreme", "caught_by"),
    [("maximal", "only_maximal_is_greedy"), ("minimal", "only_minimal_is_last")],
)
def test_a_wrong_construction_is_caught_and_does_not_sway_the_comparison(
    monkeypatch, extreme, caught_by
):
    middle = Partition([5, 4, 3])
    monkeypatch.setattr(Family, extreme, middle)
    assert failures([6, 4, 2], 5, 3) == failures(middle, 5, 3) == {caught_by}
    assert not getattr(survey(middle, 5, 3).standing, extreme)


@pytest.mark.parametrize(
    ("lost", "caught_by"),
    [
        ((6, 4, 2), {"one_maximal", "listed_or_heavier"}),
        ((5, 3, 3, 1), {"one_minimal", "only_such_member", "image_is_minimal"}),
    ],
)
def test_a_family_with_two_extremes_would_be_caught(monkeypatch, lost, caught_by):
    rest = [p for p in Family.of(Partition([6, 4, 2]), 5, 3) if p != lost]
    monkeypatch.setattr(Family, "__iter__", lambda self: iter(rest))
    assert caught_by <= failures([6, 4, 2], 5, 3)


@pytest.mark.parametrize(("e", "d"), brute.MODULI)
def test_theorem_1_3_determines_the_image_among_partitions_of_any_weight(e, d):
    fitting = {}
    for p in brute.small_partitions():
        if p.is_restricted(e) and all((arm + 1) % d == 0 for arm in brute.divisible_arms(p, e)):
            fitting.setdefault((brute.core_of(p, e), brute.matrix_of(p, e, d)), []).append(p)
    for p in brute.small_partitions():
        if p.is_regular(e) and all(arm % d == 0 for arm in brute.divisible_arms(p, e)):
            (only,) = check_theorems(p, e, d, "theorem-1.3")["theorem-1.3"].comparisons
            assert [only.left] == fitting[brute.core_of(p, e), brute.matrix_of(p, e, d)]


@pytest.mark.parametrize(("e", "d"), [(3, 2), (4, 2), (5, 3), (2, 4)])
def test_without_a_list_the_checks_hold_and_claim_no_comparison(e, d):
    for p in brute.small_partitions(10):
        checks = check_theorems(p, e, d, work=0)
        assert all(check.holds for check in checks.values())
        if Family.of(p, e, d).weight:
            assert checks["proposition-6.14"].basis == "construction"
            assert not any(c.comparisons or c.basis == "dominance" for c in checks.values())


def test_a_member_is_minimal_by_comparison_where_the_paper_is_silent():
    assert survey(Partition([1, 1, 1]), 3, 2).standing.minimal
    assert not survey(Partition([1, 1, 1]), 3, 2, work=0).standing.minimal_known
