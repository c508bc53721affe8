"""What the steps show on the way, checked on the diagram from the definitions."""

from collections import Counter, defaultdict
from fractions import Fraction
from itertools import pairwise

import pytest

from explorer.core import BetaSet, Partition, mullineux, mullineux_shift, residue, rim_hook_boxes
from explorer.core.integer_partitions.rims import e_rim
from explorer.core.mullineux_map.brundan_kujawa import brundan_kujawa_steps
from explorer.core.mullineux_map.fayers import fayers_steps
from explorer.core.mullineux_map.good_nodes import good_node_steps
from explorer.core.mullineux_map.jacon import JaconMatching, JaconRecursion, jacon_steps
from explorer.core.mullineux_map.symbol import mullineux_symbol_steps
from explorer.core.mullineux_map.xu import xu_steps
from tests.core.definitions import (
    beads_of,
    diagram,
    e_rim_boxes,
    hooks_by_box,
    regular_up_to,
    rim_from,
    up_to,
)

each_e = pytest.mark.parametrize("e", [2, 3, 4, 5])


def inputs(e):
    return regular_up_to(12, e)[1:]


@each_e
def test_the_e_rim_and_the_proper_e_rim(e):
    for p in up_to(12):
        rim, boxes = e_rim(p, e), e_rim_boxes(p, e)
        assert rim.boxes() == [box for segment in rim.segments() for box in segment] == boxes
        assert [box for hook in rim.hooks() for box in rim_hook_boxes(p, hook)] == boxes
        proper, row = [], 1
        while fits := [
            hook for j in range(p.part(row), 0, -1) if len(hook := rim_from(p, row, j)) % e == 0
        ]:
            proper.append(fits[0])
            row = fits[0][-1][0] + 1
        assert [rim_hook_boxes(p, hook) for hook in rim.proper_hooks()] == proper


@each_e
def test_xu(e):
    for p in inputs(e):
        _, *rounds, last = xu_steps(p, e)
        left, rows = p, ()
        for marked, done in zip(rounds[::2], rounds[1::2], strict=True):
            assert marked.rim == done.rim == e_rim(left, e)
            assert set(done.put_back) == diagram(done.after) - diagram(done.rim.inner)
            assert done.after == mullineux_shift(BetaSet(left), e).partition
            assert marked.extended_rim.is_proper
            assert marked.extended_rim.inner == done.after  # Lemma 3.8
            assert marked.transpose_so_far == rows
            left, rows = done.after, (*rows, left.size - done.after.size)
            assert done.transpose_so_far == rows
        assert (left, last.before) == ((), rows)


@each_e
def test_the_symbol_is_rebuilt_by_undoing_the_peeling_of_the_image(e):
    def phases(p):
        _, *steps = mullineux_symbol_steps(p, e)
        half = len(steps) // 2
        return steps[:half], steps[half], steps[half + 1 :]

    for p in inputs(e):
        peels, change, rebuilds = phases(p)
        image_peels, change_back, _ = phases(mullineux(p, e))
        assert (change.before, change.after) == (change_back.after, change_back.before)
        for k, peel in enumerate(peels):
            left = peel.rim.partition
            assert peel.column == (len(e_rim_boxes(left, e)), len(left))
            assert peel.symbol_so_far == change.before[: k + 1]
        assert [(s.rim, s.index, s.column) for s in reversed(rebuilds)] == [
            (s.rim, s.index, s.column) for s in image_peels
        ]


def check_signature(signature, p, e):
    signed = [(box, True) for box in p.addable_boxes()] + [(b, False) for b in p.removable_boxes()]
    word = sorted(node for node in signed if residue(node[0], e) == signature.residue)
    assert list(signature.nodes) == word
    for plus, minus in signature.cancelled:
        at = word.index((plus, True))
        assert word[at + 1] == (minus, False)
        del word[at : at + 2]
    assert word == [(b, False) for b in signature.normal] + [(b, True) for b in signature.conormal]


@each_e
def test_good_nodes(e):
    for p in inputs(e):
        _, *steps = good_node_steps(p, e)
        removals, negation, additions = steps[: p.size], steps[p.size], steps[p.size + 1 :]
        for step in removals + additions:
            check_signature(step.signature, step.before, e)
            assert diagram(step.before) ^ diagram(step.after) == {step.box}
        assert negation.before == tuple(residue(step.box, e) for step in removals)
        assert negation.after == tuple(residue(step.box, e) for step in reversed(additions))
        assert all((i + j) % e == 0 for i, j in zip(negation.before, negation.after, strict=True))
        for k, (removal, addition) in enumerate(zip(removals, reversed(additions), strict=True)):
            assert (removal.residues, addition.index) == (negation.before[: k + 1], k)
            assert mullineux(removal.before, e) == addition.after


def test_the_odd_reflections_of_one_pass():
    step = list(brundan_kujawa_steps(Partition([6, 2, 1]), 3))[2]
    assert (step.before, step.after) == ((3, 2, 1, 1, 1, 1), (3, 1, 1, 1))
    assert step.visits == (
        (6, 1, 0, True),
        (5, 1, 1, True),
        (4, 1, 2, False),
        (3, 1, 2, False),
        (2, 2, 2, True),
        (1, 3, 3, False),
    )


@each_e
def test_each_regularisation_is_the_top_of_its_ladder_class(e):
    def ladder_counts(p, up, right):
        feet = ((i + (j - 1) // right * up, (j - 1) % right) for i, j in diagram(p))
        return frozenset(Counter(feet).items())

    def with_slope(p, slope):
        hooks = hooks_by_box(p).items()
        sizes = {box: (arm, arm + leg + 1) for box, (arm, leg) in hooks}
        return {b for b, (arm, n) in sizes.items() if n % e == 0 and (arm + 1) * e == slope * n}

    classes = {}
    for p in inputs(e):
        _, _, *steps = fayers_steps(p, e)
        assert all(a.slope > b.slope and a.after == b.before for a, b in pairwise(steps))
        for step in steps:
            rung = step.rows_up, step.columns_right
            assert Fraction(e * step.columns_right, sum(rung)) == step.slope
            if rung not in classes:
                classes[rung] = defaultdict(list)
                for q in up_to(12):
                    classes[rung][ladder_counts(q, *rung)].append(q)
            rivals = classes[rung][ladder_counts(step.before, *rung)]
            assert step.after in rivals
            assert all(step.after.dominates(q) for q in rivals)
            assert {(h.row, h.column) for h in step.hooks} == with_slope(step.before, step.slope)
            assert step.hooks
            assert not with_slope(step.after, step.slope)
            moved = [box for ladder in step.ladders() for box in ladder.vacated + ladder.filled]
            assert sorted(moved) == sorted(diagram(step.before) ^ diagram(step.after))
            assert all(len(ladder.vacated) == len(ladder.filled) for ladder in step.ladders())


def test_jacon_on_an_example():
    _, split, *middle, merge = jacon_steps(Partition([6, 2, 1]), 3)
    recursion = next(step for step in middle if isinstance(step, JaconRecursion))
    assert (split.alpha_rows, split.after) == ((1, 2), ((6, 2), (1,)))
    assert (recursion.before, recursion.after) == (((2, 1), (5, 1)), ((3,), (3, 2, 1)))
    assert merge.before == ((5,), (2, 2))


def check_matching(step):
    count = len(step.alpha_beads)
    for part, beads, n in (
        (step.before.alpha, step.alpha_beads, count),
        (step.before.beta, step.beta_beads, count + step.charge),
    ):
        assert list(beads) == sorted(beads_of(part, n, rows=n))
    assert [x for x, _ in step.pairs] == sorted(step.alpha_beads, reverse=not step.up)
    free = set(step.beta_beads)
    for x, z in step.pairs:
        allowed = [w for w in free if (w <= x if step.up else w >= x)] or free
        assert z == (max(allowed) if step.up else min(allowed))
        free.remove(z)
    assert beads_of(step.after.alpha, count, rows=count) == {z for _, z in step.pairs}
    assert step.after != step.before


@each_e
def test_jacon(e):
    for p in inputs(e):
        _, *steps = jacon_steps(p, e)
        assert all(a.after == b.before for a, b in pairwise(steps))
        for step in steps:
            if isinstance(step, JaconMatching):
                check_matching(step)
            elif isinstance(step, JaconRecursion):
                assert all(call.size < p.size for call in step.before)
                assert step.after == tuple(mullineux(call, e) for call in step.before)
