"""The census that generates, against the plain search."""

import random
from itertools import product

import pytest

from explorer.core import Partition, Property, e_core, e_weight, partitions, work_limit
from explorer.core.experiments.census import (
    Selection,
    candidate_counts,
    candidates,
    census,
    census_counts,
    counts_by_formula,
    selected_among,
)

N = 10


@pytest.mark.parametrize(("e", "d"), [(3, 2), (2, 3), (4, 2)])
def test_every_mix_of_filters_gives_what_a_search_does(e, d):
    facts = {p: {each for each in Property if each.holds(p, e, d)} for p in partitions(N)}
    for wants in product((None, True, False), repeat=len(Property)):
        having = {each for each, wanted in zip(Property, wants, strict=True) if wanted}
        lacking = {each for each, wanted in zip(Property, wants, strict=True) if wanted is False}
        expected = [p for p, has in facts.items() if having <= has and not lacking & has]
        assert list(census(N, Selection(e, d, having, lacking))) == expected, (having, lacking)


def random_selection(rng):
    e, d = rng.randint(2, 6), rng.randint(2, 5)
    wanted = {each: rng.random() < 0.7 for each in rng.sample(list(Property), rng.randrange(4))}
    core = e_core(rng.choice(list(partitions(rng.randrange(7)))), e)
    return Selection.of(
        e, d, wanted, rng.choice([None, None, core]), rng.choice([None, None, 0, 2])
    )


def test_lists_counts_and_slices_agree_with_a_search():
    rng, formulas = random.Random(19), 0
    for _ in range(250):
        selection, n = random_selection(rng), rng.randrange(15)
        searched = [list(filter(selection.accepts, partitions(size))) for size in range(n + 1)]
        assert list(census(n, selection)) == searched[n], selection
        assert list(census_counts(n, selection)) == list(map(len, searched)), selection
        formulas += counts_by_formula(n, selection) is not None
        count = candidate_counts(n, selection)[n]
        assert count == len(list(candidates(n, selection)))
        slices = (selected_among(n, selection, start, start + 3) for start in range(0, count, 3))
        assert [p for piece in slices for p in piece] == searched[n]
    assert 40 < formulas < 200


def test_it_does_not_search():
    balanced = Selection(5, 3, {"regular", "balanced"})
    with work_limit(1_000_000):  # there are 190 million partitions of 100
        assert [len(list(census(n, balanced))) for n in (50, 100)] == [199, 766]
        assert list(census(105, Selection(2, 2, {"core"}))) == [Partition(range(14, 0, -1))]
        light = list(census(93, Selection(3, 2, weight=1)))
    assert light
    assert {e_weight(p, 3) for p in light} == {1}
