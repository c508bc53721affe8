import random

import pytest

from explorer.core import BetaSet, abacus_mullineux_steps, mullineux_bead, mullineux_shift
from explorer.core.families.combined import BeadPair
from tests.core import family_definitions as brute

DEPTH = 30


def judge(pair, e, d):
    """Definition 5.2 word for word: the witnesses against each part, and the matrix."""
    b, c = set(pair.b.beads(-DEPTH)), set(pair.c)

    def emp(u, v, also=()):
        return sum((f not in b) - (f in also) for f in range(u, v + 1))

    def gaps_above(bead):
        return [f for f in range(bead - e, -DEPTH, -e) if f not in b]

    barred = gaps_above(max(b)) if max(b) in c and len(gaps_above(max(b))) == 1 else []
    hooks = [(f, v, emp(f + 1, v)) for v in b for f in gaps_above(v)]
    spans = [(f, v, emp(f, v, c)) for v in c for f in gaps_above(v) if f not in [*c, *barred]]
    witnesses = {
        "i": [(min(c), max(b), None)] if c and max(b) > min(c) else [],
        "ii": [hook for hook in hooks if hook[2] % d],
        "iii": [span for span in spans if span[2] % d],
    }
    types = [(part % d, v % e) for part, v in zip(pair.b.partition, sorted(b)[::-1], strict=False)]
    types += [(emp(-DEPTH, v, c) % d, v % e) for v in c]
    matrix = tuple(tuple(types.count((x, y)) for y in range(e)) for x in range(1, d))
    return {part: found for part, found in witnesses.items() if found}, matrix


def test_example_5_5():
    pair = BeadPair(BetaSet.from_beads([7, 4, 1]), [7, 12, 11])
    assert pair.c_emptinesses() == {7: 4, 11: 7, 12: 7}
    assert (pair.emp(6, 11), pair.inadmissible_space(5)) == (3, 2)
    assert pair.runner_matrix(5, 3) == ((0, 2, 2, 0, 0), (0, 0, 1, 0, 0))
    assert pair.is_combined(5, 3)


@pytest.mark.parametrize(("e", "d"), brute.MODULI)
def test_random_pairs_with_propositions_5_4_and_5_6(e, d):
    rng, stepped = random.Random(10 * e + d), 0
    for p in brute.small_partitions(6) * 8:
        b = BetaSet(p, rng.randint(-3, 3))
        pair = BeadPair(b, [b.last_bead + rng.randint(-2, 7) for _ in range(rng.randint(0, 3))])
        witnesses, matrix = judge(pair, e, d)
        assert pair.runner_matrix(e, d) == matrix
        violations = pair.violations(e, d)
        assert [v.condition.value for v in violations] == list(witnesses)
        assert all((v.low, v.high, v.emptiness) in witnesses[v.condition.value] for v in violations)
        if not witnesses and mullineux_bead(b, e) not in pair.c:
            after = BeadPair(mullineux_shift(b, e), [*pair.c, mullineux_bead(b, e)])
            assert judge(after, e, d) == ({}, matrix)
            stepped += 1
    assert stepped


@pytest.mark.parametrize(("e", "d"), brute.MODULI)
def test_a_balanced_run_keeps_its_matrix_with_proposition_4_7(e, d):
    for p in brute.small_partitions():
        if all(arm % d == 0 for arm in brute.divisible_arms(p, e)):
            shifted = mullineux_shift(BetaSet(p), e).partition
            assert all(arm % d == 0 for arm in brute.divisible_arms(shifted, e))
            for step in abacus_mullineux_steps(p, e) if p.is_regular(e) else ():
                pair = BeadPair(step.s, step.t)
                assert pair.is_combined(e, d)
                assert pair.runner_matrix(e, d) == brute.matrix_of(p, e, d)
