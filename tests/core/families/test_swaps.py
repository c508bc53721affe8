import pytest

from explorer.core import BetaSet, Partition, divisible_hooks
from explorer.core.families.swaps import EndlessError, SwapAlgorithm, swap_run
from explorer.core.integer_partitions.hooks import NotHookError, hook_at
from tests.core import family_definitions as brute

A1, A2 = SwapAlgorithm
DEPTH = 120


def by_definition(algorithm, p, b, length, d):
    """The result and the sign of each swap, or None if it runs off a very deep abacus."""
    beads, signs = brute.beads_of(p, DEPTH), []
    lone = algorithm is A1 and beads.isdisjoint(range(b - length, b))
    while b - length >= -DEPTH:
        signs.append((b in beads) - (b - length in beads))
        if signs[-1]:
            beads ^= {b, b - length}
        if lone or sum(signs) % d == 0:
            parts = (bead + row for row, bead in enumerate(sorted(beads, reverse=True), 1))
            return tuple(filter(None, parts)), signs
        b += 1 if algorithm is A1 else -1
    return None


@pytest.mark.parametrize("algorithm", SwapAlgorithm)
@pytest.mark.parametrize(("e", "d"), brute.MODULI)
def test_runs_with_lemmas_6_4_to_6_8(algorithm, e, d):
    for p in brute.small_partitions(10):
        matrix, beads, eligible = brute.matrix_of(p, e, d), brute.beads_of(p, len(p)), []
        for hook in divisible_hooks(p, e):
            assert hook_at(p, e, hook.bead, hook.size // e) == hook
            emp = sum(f not in beads for f in range(hook.gap + (algorithm is A2), hook.bead))
            assert algorithm.is_eligible(hook, d) == (emp % d == 0)
            eligible += [hook] * (emp % d == 0)
            expected = by_definition(algorithm, p, hook.bead, hook.size, d)
            if expected is None:
                with pytest.raises(EndlessError) as error:
                    swap_run(algorithm, p, hook, d)
                assert algorithm is A2
                assert all(matrix[error.value.row - 1])
                assert len(error.value.gaps) == error.value.row < d
                assert set(error.value.beads) <= beads
                continue
            result, signs = expected
            run = swap_run(algorithm, p, hook, d)
            assert (run.result, run.swaps) == (result, len(signs))
            assert run.up_moves == tuple(i for i, sign in enumerate(signs) if sign > 0)
            assert run.down_moves == tuple(i for i, sign in enumerate(signs) if sign < 0)
            higher, lower = (result, p) if algorithm is A1 else (p, result)
            assert sum(result) < sum(p) or (result != p and brute.dominates(higher, lower))
            assert brute.core_of(result, e) == brute.core_of(p, e)
            assert emp % d or brute.matrix_of(result, e, d) == matrix
        assert list(algorithm.eligible_hooks(p, e, d)) == eligible


@pytest.mark.parametrize(("e", "d"), brute.MODULI)
def test_corollary_6_6(e, d):
    for members in brute.families(e, d).values():
        assert all((arm + 1) % d for arm in brute.divisible_arms(brute.greatest(members), e))


@pytest.mark.parametrize(
    ("algorithm", "start", "b", "swaps", "ups", "downs", "result"),
    [
        (A1, (6, 6, 5, 4, 3, 3, 2, 2), -3, 14, (0, 1, 5), (2, 12, 13), (11, 11, 3, 3, 2, 1)),
        (A2, (13, 13, 12, 12, 7, 5), 9, 11, (0, 1, 6, 10), (2,), (13, 13, 10, 8, 3)),
    ],
)
def test_figures_25_and_28(algorithm, start, b, swaps, ups, downs, result):
    start = Partition(start)
    run = swap_run(algorithm, start, hook_at(start, 5, b, 1), 3)
    assert (run.swaps, run.up_moves, run.down_moves, run.result) == (swaps, ups, downs, result)
    first, *rest = run.steps()
    assert (first.beta, rest[-1].beta) == (BetaSet(start), BetaSet(Partition(result)))
    assert (rest[-1].swaps, rest[-1].ups, rest[-1].downs) == (swaps, len(ups), len(downs))
    assert {position for step in rest for position in step.pair} == set(run.touched)
    assert b - 5 * (algorithm is A1) in first.propagating

    def carried(step):
        return {position % 5: position in step.beta for position in step.propagating}

    # Each runner carries one and the same object from start to end.
    assert len(carried(first)) == 5
    assert all(carried(step) == carried(first) for step in rest)


def test_the_smallest_endless_run():
    p = Partition([1, 1])
    with pytest.raises(EndlessError) as error:
        swap_run(A2, p, hook_at(p, 2, 0, 1), 2)
    assert (list(error.value.beads), error.value.gaps, error.value.row) == ([-1, 0], (-2,), 1)


@pytest.mark.parametrize(
    ("b", "a", "field"),
    [(4, 1, "b"), (10**30, 1, "b"), (5, 0, "a"), (5, -1, "a"), (5, 2, "a"), (5, 10**30, "a")],
)
def test_what_is_no_hook(b, a, field):
    with pytest.raises(NotHookError) as error:
        hook_at(Partition([6, 4, 2]), 5, b, a)
    assert error.value.field == field
