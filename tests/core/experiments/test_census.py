import pickle
from collections import Counter
from random import Random

import pytest

from explorer.core import (
    NotCoreError,
    Partition,
    WorkLimitError,
    e_core,
    e_weight,
    mullineux,
    partitions,
    work_limit,
)
from explorer.core.experiments.census import Property, Selection, census


def properties_by_definition(p, e, d):
    heights = p.conjugate()
    arms = [p[i - 1] - j for i, j in p.boxes() if (p[i - 1] - j + heights[j - 1] - i + 1) % e == 0]
    regular = all(copies < e for copies in Counter(p).values())
    truth = {
        "regular": regular,
        "restricted": all(copies < e for copies in Counter(heights).values()),
        "core": not arms,
        "balanced": all(arm % d == 0 for arm in arms),
        "shift_balanced": all(arm % d == d - 1 for arm in arms),
        "skewed": all(arm % d != 0 for arm in arms),
        "shift_skewed": all(arm % d != d - 1 for arm in arms),
        "self_mullineux": regular and mullineux(p, e) == p,
    }
    return {Property(name) for name, holds in truth.items() if holds}


@pytest.mark.parametrize(("e", "d"), [(2, 2), (3, 2), (4, 2), (5, 3), (3, 4)])
@pytest.mark.parametrize("n", [0, 7, 12])
def test_filters_agree_with_the_definitions(n, e, d):
    rng = Random(n)
    facts = {p: properties_by_definition(p, e, d) for p in partitions(n)}
    mixes = [([p], []) for p in Property] + [([], [p]) for p in Property]
    mixes += [(rng.sample(list(Property), 2), rng.sample(list(Property), 1)) for _ in range(30)]
    for having, lacking in mixes:
        selection = Selection(e, d, frozenset(having), frozenset(lacking))
        expected = [p for p, has in facts.items() if has >= set(having) and has.isdisjoint(lacking)]
        assert list(census(n, selection)) == expected


@pytest.mark.parametrize("e", [2, 3, 5])
def test_filters_by_core_and_weight(e):
    everything = list(partitions(11))
    for core in {e_core(p, e) for n in range(14) for p in partitions(n)}:
        expected = [p for p in everything if e_core(p, e) == core]
        assert list(census(11, Selection(e, 2, core=core))) == expected
    for weight in range(7):
        expected = [p for p in everything if e_weight(p, e) == weight]
        assert list(census(11, Selection(e, 2, weight=weight))) == expected


def test_pieces_of_a_census_make_up_the_whole_even_in_another_process():
    selection = Selection(3, 2, lacking=frozenset([Property.REGULAR]))
    copy = pickle.loads(pickle.dumps(selection))
    pieces = [p for start in range(0, 80, 10) for p in census(12, copy, start, start + 10)]
    assert pieces == list(census(12, selection))


def test_a_census_that_finds_nothing_can_still_be_stopped():
    with pytest.raises(WorkLimitError), work_limit(10_000):
        list(census(1000, Selection(2, 2, {Property.REGULAR}, {Property.SELF_MULLINEUX})))
    with pytest.raises(WorkLimitError), work_limit(10_000):
        list(census(1000, Selection(3, 9, {Property.SKEWED}, {Property.SKEWED})))


def test_the_core_must_be_a_core():
    with pytest.raises(NotCoreError):
        Selection(3, 2, core=Partition([3]))
