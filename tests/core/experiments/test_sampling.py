from collections import Counter
from random import Random

import pytest

from explorer.core import HookClass, Partition, e_weight, partitions
from explorer.core.experiments.sampling import random_balanced, random_partition, random_regular


def assert_uniform(draw, population):
    counts = Counter(draw() for _ in range(400 * len(population)))
    assert set(counts) == set(population)
    assert all(abs(count - 400) < 80 for count in counts.values())  # four standard deviations


@pytest.mark.parametrize("n", [0, 1, 7])
def test_random_partitions_are_uniform(n):
    rng = Random(n)
    assert_uniform(lambda: random_partition(n, rng), list(partitions(n)))


@pytest.mark.parametrize(("n", "e"), [(0, 2), (10, 2), (8, 3), (4, 9)])
def test_random_regular_partitions_are_uniform(n, e):
    rng = Random(n)
    assert_uniform(lambda: random_regular(n, e, rng), [p for p in partitions(n) if p.is_regular(e)])


def test_a_seed_fixes_the_result():
    def draws(seed):
        rng = Random(seed)
        return (
            random_partition(900, rng),
            random_regular(900, 3, rng),
            random_balanced(60, 5, 2, rng),
        )

    assert draws(1) == draws(1)
    assert all(a != b for a, b in zip(draws(1), draws(2), strict=True))


@pytest.mark.parametrize("size", [0, 12, 40, 250])
@pytest.mark.parametrize("e", [2, 3, 4, 5, 7, 12, 100])
@pytest.mark.parametrize("d", [2, 3, 6, 99])
def test_random_balanced_partitions(size, e, d):
    p = random_balanced(size, e, d, Random(size + e + d))
    assert p == Partition(list(p))
    assert p.is_regular(e)
    assert HookClass.BALANCED.holds(p, e, d)
    assert (e_weight(p, e) > 0) == (d < e)
    assert 2 * size // 3 <= p.size <= max(size, e)


def test_there_is_no_partition_of_a_negative_number():
    with pytest.raises(ValueError, match="at least 0"):
        random_partition(-1, Random(0))
