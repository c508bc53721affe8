import random

from explorer.core import Partition
from explorer.core.families.family import Family
from explorer.core.integer_partitions.dominance import dominance_covers
from tests.core import family_definitions as brute


def test_figure_3():
    assert dominance_covers(Family.of(Partition([6, 4, 2]), 5, 3)) == [
        ((6, 4, 2), (6, 3, 2, 1)),
        ((6, 4, 2), (5, 4, 3)),
        ((6, 3, 2, 1), (5, 3, 3, 1)),
        ((5, 4, 3), (5, 3, 3, 1)),
    ]


def test_random_sets_of_mixed_sizes_with_repeats():
    rng, pool = random.Random(3), brute.small_partitions(11)
    for size in range(0, 120, 4):
        chosen = rng.choices(pool, k=size)
        above = {(p, q) for p in chosen for q in chosen if p != q and brute.dominates(p, q)}
        covers = [(p, q) for p, q in above if not any({(p, r), (r, q)} <= above for r in chosen)]
        assert dominance_covers(chosen) == sorted(covers, reverse=True)
