"""The values printed in the paper, and its statements over all small partitions."""

from collections import defaultdict

import pytest

from explorer.core import (
    BetaSet,
    HookClass,
    Partition,
    abacus_mullineux_steps,
    divisible_hooks,
    e_core,
    e_weight,
    is_core,
    leading_beads,
    mullineux,
    mullineux_bead,
    mullineux_shift,
    mullineux_transpose,
    residue,
    rim_hook,
    rim_hook_boxes,
    runner_matrix,
    stable_index,
)
from explorer.core.integer_partitions.rims import e_rim
from explorer.core.mullineux_map.xu import mullineux_by_xu, xu_map
from tests.core.definitions import beads_of, regular_up_to, up_to

RUNNING = Partition([6, 4, 2])
each_e = pytest.mark.parametrize("e", range(2, 8))


def test_figure_1():
    *_, last = abacus_mullineux_steps(Partition([3, 1, 1]), 5)
    assert last.t == (1, -1, -2, -3)
    assert last.transpose_so_far == (2, 1, 1, 1)


@each_e
def test_figure_1_formula_for_hooks(e):
    for a in range(2, e + 1):
        assert mullineux_transpose(Partition([a] + [1] * (e - a)), e) == (a - 1, *[1] * (e + 1 - a))


def test_figure_4():
    rim = rim_hook_boxes(RUNNING, rim_hook(RUNNING, 1, 1))
    assert rim == [(1, 6), (1, 5), (1, 4), (2, 4), (2, 3), (2, 2), (3, 2), (3, 1)]
    found = [(h.row, h.column, h.top, h.bottom, h.arm, h.leg) for h in divisible_hooks(RUNNING, 5)]
    assert found == [(1, 3, 1, 2, 3, 1), (2, 1, 2, 3, 3, 1)]


def test_figure_6():
    assert (e_core(RUNNING, 5), e_weight(RUNNING, 5)) == ((1, 1), 2)


def test_figure_7():
    assert [residue(box, 5) for box in RUNNING.boxes()] == [0, 1, 2, 3, 4, 0, 4, 0, 1, 2, 3, 4]
    for of in (RUNNING, BetaSet(RUNNING)):
        assert runner_matrix(of, 5, 3) == ((0, 0, 1, 0, 0), (0, 0, 0, 0, 1))


def test_figure_10():
    beta = BetaSet(RUNNING)
    assert (leading_beads(beta, 5), stable_index(beta, 5)) == ((5, -1), 1)
    assert mullineux_bead(beta, 5) == 4
    assert mullineux_shift(beta, 5).beads(-7) == [2, 0, -4, -5, -6, -7]


def test_figure_12():
    rim = e_rim(RUNNING, 5)
    assert rim.boxes() == [(1, 6), (1, 5), (1, 4), (2, 4), (2, 3), (3, 2), (3, 1)]
    assert [rim_hook_boxes(RUNNING, hook) for hook in rim.proper_hooks()] == [rim.boxes()[:5]]


def test_figure_16():
    steps = list(abacus_mullineux_steps(RUNNING, 5))
    assert [step.s.partition for step in steps] == [(6, 4, 2), (4, 3), (3, 1), (1,), (), ()]
    assert [step.t for step in steps] == [(4, 1, 0, -3)[:k] for k in (0, 1, 2, 3, 4, 4)]
    assert [step.merged for step in steps] == [False] * 5 + [True]
    assert steps[-1].transpose_so_far == (5, 3, 3, 1)


@pytest.mark.parametrize(
    ("parts", "sizes_and_arms", "balanced", "shift_balanced"),
    [
        ([6, 4, 2], [(5, 3), (5, 3)], True, False),
        ([5, 3, 3, 1], [(5, 2), (5, 2)], False, True),
        ([6, 6, 2, 1, 1], [(5, 3), (10, 5)], False, False),
    ],
)
def test_figure_17(parts, sizes_and_arms, balanced, shift_balanced):
    p = Partition(parts)
    assert sorted((hook.size, hook.arm) for hook in divisible_hooks(p, 5)) == sizes_and_arms
    assert HookClass.BALANCED.holds(p, 5, 3) is balanced
    assert HookClass.SHIFT_BALANCED.holds(p, 5, 3) is shift_balanced


def test_example_2_1():
    low, other = Partition([5, 4, 3]), Partition([6, 3, 2, 1])
    assert RUNNING.dominates(low)
    assert not low.dominates(RUNNING)
    assert not low.dominates(other)
    assert not other.dominates(low)
    assert low < other


def test_example_2_3():
    beta = BetaSet(RUNNING)
    assert (beta.bd(-6, 8), beta.emp(-6, 8)) == (6, 9)
    assert [beta.emptiness(bead) for bead in beta.beads(-6)] == [6, 4, 2, 0, 0, 0]


@pytest.mark.parametrize(("e", "d"), [(2, 2), (5, 3), (4, 6), (6, 3), (2, 5)])
def test_lemma_2_6_a_shift_rotates_the_runner_matrix(e, d):
    for p in up_to(9):
        matrix = runner_matrix(p, e, d)
        assert matrix == tuple(
            tuple(
                sum(part % d == x and (part - i - y) % e == 0 for i, part in enumerate(p, 1))
                for y in range(e)
            )
            for x in range(1, d)
        )
        for s in (-4, 0, 3):
            shifted = runner_matrix(BetaSet(p, s), e, d)
            assert matrix == tuple(tuple(row[(y + s) % e] for y in range(e)) for row in shifted)


@each_e
def test_definitions_3_1_and_3_2(e):
    for p in up_to(10):
        beta, beads = BetaSet(p, 2), beads_of(p, 2, rows=100)
        leading = [max(beads)]
        while leading[-1] > -60:
            leading.append(max(b for b in beads if b <= leading[-1] - e))
        totals = [b + i * e for i, b in enumerate(leading)]
        z = totals.index(totals[-1])
        assert leading_beads(beta, e) == tuple(leading[: z + 1])
        assert mullineux_bead(beta, e) == totals[z]
        moved = beads - set(leading) | {b - e for b in leading}
        assert set(mullineux_shift(beta, e).beads(-50)) == {b for b in moved if b >= -50}


@each_e
def test_lemma_3_9_the_shift_of_the_leading_beads_is_j(e):
    for p in up_to(13):
        assert mullineux_shift(BetaSet(p, 3), e) == BetaSet(xu_map(p, e), 2)


@each_e
@pytest.mark.parametrize("shift", [0, 7, -3])
def test_proposition_3_11_and_remark_3_12(e, shift):
    for p in regular_up_to(11, e):
        steps = list(abacus_mullineux_steps(p, e, shift))
        s, t = steps[-1].s, steps[-1].t
        expected = BetaSet(mullineux_by_xu(p, e).conjugate(), shift)
        # Comparing lists shows too that T decreases and misses S: parts (i) and (ii).
        assert [*t, *s.beads(-30)] == expected.beads(-30)
        early = next(step for step in steps if is_core(step.s.partition, e))
        assert [*early.t, *early.s.beads(-30)] == expected.beads(-30)


@each_e
def test_the_map_is_an_involution_that_conjugates_the_core(e):
    for p in regular_up_to(15, e):
        image = mullineux(p, e)
        assert mullineux(image, e) == p
        assert (image.size, e_core(image, e)) == (p.size, e_core(p, e).conjugate())


@each_e
@pytest.mark.parametrize("d", [2, 3, 4, 6])
def test_theorem_1_3(e, d):
    def invariants(p):
        return e_core(p, e), runner_matrix(p, e, d)

    candidates = defaultdict(list)
    for p in up_to(16):
        if p.is_restricted(e) and HookClass.SHIFT_BALANCED.holds(p, e, d):
            candidates[invariants(p)].append(p)
    balanced = [p for p in regular_up_to(16, e) if HookClass.BALANCED.holds(p, e, d)]
    assert any(e_weight(p, e) for p in balanced) == (d < e)
    for p in balanced:
        assert candidates[invariants(p)] == [mullineux_transpose(p, e)]
