"""The seven algorithms against each other and against Sage, by their answers and their traces."""

import random
from itertools import islice

import pytest

from explorer.core import (
    NotRegularError,
    Partition,
    WorkLimitError,
    abacus_mullineux_steps,
    mullineux,
    regularise,
    work_limit,
)
from explorer.core.mullineux_map.brundan_kujawa import (
    brundan_kujawa_steps,
    mullineux_by_brundan_kujawa,
)
from explorer.core.mullineux_map.common_steps import Start
from explorer.core.mullineux_map.fayers import fayers_steps, mullineux_by_fayers
from explorer.core.mullineux_map.good_nodes import good_node_steps, mullineux_by_good_nodes
from explorer.core.mullineux_map.jacon import jacon_steps, mullineux_by_jacon
from explorer.core.mullineux_map.symbol import mullineux_by_symbol, mullineux_symbol_steps
from explorer.core.mullineux_map.xu import mullineux_by_xu, xu_steps
from tests.core.definitions import up_to
from tests.core.sage_fixture import sage_cases

CLASSICAL = {
    "xu": (mullineux_by_xu, xu_steps),
    "symbol": (mullineux_by_symbol, mullineux_symbol_steps),
    "good-nodes": (mullineux_by_good_nodes, good_node_steps),
    "brundan-kujawa": (mullineux_by_brundan_kujawa, brundan_kujawa_steps),
    "fayers": (mullineux_by_fayers, fayers_steps),
    "jacon": (mullineux_by_jacon, jacon_steps),
}
ALGORITHMS = {"abacus": (mullineux, abacus_mullineux_steps), **CLASSICAL}
each_algorithm = pytest.mark.parametrize("name", ALGORITHMS)


def both_answers(name, p, e):
    """What the function returns, and what the last step shows."""
    answer, steps = ALGORITHMS[name]
    *_, last = steps(p, e)
    if isinstance(last, Start):
        shown = last.partition
    elif name == "abacus":
        shown = last.transpose_so_far.conjugate()
    else:
        shown = last.rim.partition if name == "symbol" else last.after
    return {answer(p, e), shown}


def random_regular(rng, size, e):
    largest, parts = rng.choice([4, 12, size // 5, size]), []
    while sum(parts) < size:
        parts.append(rng.randint(1, min(largest, size - sum(parts))))
    return regularise(Partition(sorted(parts, reverse=True)), e)


def test_the_fixture_has_every_small_partition():
    recorded = {(e, p) for e, p, *_ in sage_cases()}
    assert recorded > {(e, p) for e in range(2, 8) for p in up_to(13)}


@each_algorithm
def test_against_sage(name):
    answer, steps = ALGORITHMS[name]
    for e, p, image, *_ in sage_cases():
        if image is not None:
            assert both_answers(name, p, e) == {image}, (p, e)
            continue
        with pytest.raises(NotRegularError):
            answer(p, e)
        with pytest.raises(NotRegularError):
            next(steps(p, e))


@each_algorithm
def test_on_random_larger_partitions(name):
    rng = random.Random(name)
    for e in [2, 3, 4, 5, 6, 7, 9, 16, 31, 100] * 2:
        p = random_regular(rng, rng.randint(50, 300), e)
        assert both_answers(name, p, e) == {mullineux(p, e)}, (p, e)


@pytest.mark.parametrize("name", ["abacus", "xu", "symbol"])
@pytest.mark.parametrize("e", [2, 100])
def test_a_row_and_a_staircase_of_about_5000_boxes(name, e):
    length, longer = divmod(5000, e - 1)
    spread = (length + 1,) * longer + (length,) * (e - 1 - longer)
    assert both_answers(name, Partition([5000]), e) == {spread}
    staircase = Partition(range(99, 0, -1))  # all its hook lengths are odd
    assert both_answers(name, staircase, e) == {staircase}


@pytest.mark.parametrize("name", CLASSICAL)
def test_a_long_run_is_lazy_and_can_be_stopped(name):
    answer, steps = CLASSICAL[name]
    p = Partition([200, 60, 30, 10])
    with work_limit(0):
        assert list(islice(steps(p, 3), 1)) == [Start(p)]
    with pytest.raises(WorkLimitError), work_limit(100):
        answer(p, 3)


@pytest.mark.parametrize("name", CLASSICAL)
def test_steps_are_values(name):
    _, steps = CLASSICAL[name]
    p = Partition([6, 2, 1])
    assert set(steps(p, 3)) == set(steps(p, 3))


@each_algorithm
@pytest.mark.parametrize("e", [1, 0, -2])
def test_e_is_at_least_2(name, e):
    with pytest.raises(ValueError, match="at least 2"):
        ALGORITHMS[name][0](Partition(), e)


@pytest.mark.parametrize(
    ("name", "counts"),
    [
        ("abacus", [2, 3, 6, 7]),
        ("xu", [2, 4, 10, 12]),
        ("symbol", [1, 4, 8, 6]),
        ("good-nodes", [1, 4, 26, 20]),
        ("brundan-kujawa", [1, 4, 7, 8]),
        ("fayers", [1, 2, 3, 5]),
        ("jacon", [1, 2, 6, 7]),
    ],
)
def test_the_numbering_of_steps_stays_as_it_is_cited(name, counts):
    inputs = [([], 5), ([1], 5), ([6, 4, 2], 5), ([6, 2, 1], 3)]
    assert [len(list(ALGORITHMS[name][1](Partition(p), e))) for p, e in inputs] == counts
