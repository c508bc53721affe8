from itertools import pairwise
from math import gcd, lcm

import pytest

from explorer.core import Partition
from explorer.core.families.extremes import (
    RowWithoutZeroError,
    skewed_form,
    to_max_steps,
    to_min_steps,
)
from explorer.core.families.family import Family
from explorer.core.families.swaps import SwapAlgorithm
from tests.core import family_definitions as brute


def end_of(steps):
    steps = list(steps)
    for before, after in pairwise(steps):
        assert (after.run.start, after.run.result) == (before.partition, after.partition)
    return steps[-1].partition


@pytest.mark.parametrize(("e", "d"), brute.MODULI)
def test_both_walks_reach_the_extremes(e, d):
    for p in brute.small_partitions(11):
        members, matrix = brute.family_of(p, e, d), brute.matrix_of(p, e, d)
        assert end_of(to_max_steps(p, e, d)) == brute.greatest(members)
        if brute.has_zeros(matrix):
            assert end_of(to_min_steps(p, e, d)) == brute.least(members)
        else:
            with pytest.raises(RowWithoutZeroError) as error:
                next(to_min_steps(p, e, d))
            assert error.value.rows == tuple(x for x in range(1, d) if 0 not in matrix[x - 1])


def test_a_skewed_partition_that_is_not_l_restricted_needs_a1():
    _, *steps = to_min_steps(Partition([9]), 4, 2)
    assert [step.partition for step in steps] == [(5,), (1,)]
    assert all(step.run.algorithm is SwapAlgorithm.A1 and step.run.lone_swap for step in steps)


@pytest.mark.parametrize(("e", "d"), brute.MODULI)
def test_the_classification_of_skewed_partitions(e, d):
    for p in brute.small_partitions():
        skewed = all(arm % d for arm in brute.divisible_arms(p, e))
        form = skewed_form(p, Family.of(p, e, d))
        assert skewed == (form is not None and len(form.multiples) < gcd(d, e))
        if form is not None:
            assert form.is_short == skewed
            assert form.minimal == brute.least(brute.family_of(p, e, d))
            added = dict(enumerate(form.multiples, 1))
            rows = range(1, len(p) + 1)
            assert p == tuple(form.minimal.part(i) + lcm(d, e) * added.get(i, 0) for i in rows)
