"""The trace of the Murnaghan–Nakayama rule, against the Frobenius formula, GAP and diagrams."""

import json
import random
from collections import Counter
from functools import cache
from itertools import combinations, permutations
from pathlib import Path

import pytest

from explorer.core import Partition, WorkLimitError, partitions, random_partition, work_limit
from explorer.core.representations.characters.murnaghan_nakayama import (
    DeadEnd,
    FixedPoints,
    HookRemoved,
    example_class,
    murnaghan_nakayama_steps,
)
from explorer.core.representations.characters.ordinary import character_value
from tests.core.definitions import diagram
from tests.fixtures.make_gap_characters import digest

GAP = json.loads((Path(__file__).parents[3] / "fixtures/gap_characters.json").read_text())["tables"]


def value(partition, cycles):
    steps = murnaghan_nakayama_steps(partition, cycles)
    ends = [step.after for step in steps if not isinstance(step, DeadEnd) and not step.result]
    return ends[-1] if ends else 0


@cache
def fixed_tabloids(rows, cycles):
    """The ways to put each cycle in a row, so that the rows have these lengths."""
    if min(rows) < 0 or not cycles:
        return int(not any(rows))
    fewer = ([*rows[:i], rows[i] - cycles[0], *rows[i + 1 :]] for i in range(len(rows)))
    return sum(fixed_tabloids(tuple(sorted(each)), cycles[1:]) for each in fewer)


def frobenius(partition, cycles):
    """A coefficient of the Vandermonde determinant times the power sums."""
    return sum(
        (-1) ** sum(a > b for a, b in combinations(order, 2))
        * fixed_tabloids(tuple(sorted(p - i + order[i] for i, p in enumerate(partition))), cycles)
        for order in permutations(range(len(partition)))
    )


@pytest.mark.parametrize("n", range(1, 9))
def test_values_are_those_of_the_frobenius_formula(n):
    for partition in (each for each in partitions(n) if len(each) <= 6):
        for cycles in partitions(n):
            assert value(partition, cycles) == frobenius(partition, cycles)


@pytest.mark.parametrize("n", range(3, 11))
def test_values_are_gaps(n):
    (table,) = (each for each in GAP if (each["n"], each["p"]) == (n, 0))
    rows = [tuple(value(p, cycles) for cycles in sorted(partitions(n))) for p in partitions(n)]
    assert digest(rows) == table["digest"]


def test_larger_values_agree_with_the_quick_function():
    rng = random.Random(1)
    for n in range(11, 31):
        partition, cycles = random_partition(n, rng), random_partition(n, rng)
        assert value(partition, cycles) == character_value(partition, cycles)


def border_strips(partition, size):
    """By what is left, the legs of the connected skew shapes that have no 2 by 2 square."""
    found = {}
    for rest in partitions(partition.size - size):
        boxes = diagram(partition) - diagram(rest)
        contents = sorted(j - i for i, j in boxes)
        if contents == list(range(contents[0], contents[0] + size)):
            found[rest] = len({i for i, _ in boxes}) - 1
    return found


@pytest.mark.parametrize("partition", list(partitions(8)), ids=str)
def test_each_round_removes_every_border_strip_once_from_each_merged_term(partition):
    for cycles in ([3, 2, 2, 1], [2, 2, 2, 2], [4, 3, 1], [3, 1, 1, 1, 1, 1]):
        steps, terms = list(murnaghan_nakayama_steps(partition, cycles)), {partition: 1}
        for done, size in enumerate(cycles):
            own = [step for step in steps if list(step.cycles) == cycles[done:]]
            assert {step.partition: step.coefficient for step in own} == terms
            total = Counter()
            for shape, coefficient in terms.items():
                mine, strips = [s for s in own if s.partition == shape], border_strips(shape, size)
                if not strips:
                    assert list(map(type, mine)) == [DeadEnd]
                    continue
                assert sorted((s.result, s.hook.leg) for s in mine) == sorted(strips.items())
                for rest, leg in strips.items():
                    total[rest] += coefficient * (-1) ** leg
            terms = {shape: coefficient for shape, coefficient in total.items() if coefficient}


def test_six_fixed_points_go_at_once_and_five_box_by_box():
    assert [type(s) for s in murnaghan_nakayama_steps([6], [1] * 6)] == [FixedPoints]
    assert [type(s) for s in murnaghan_nakayama_steps([5], [1] * 5)] == [HookRemoved] * 5


def test_the_example_class_has_a_short_run_and_a_value_that_is_not_zero():
    rng = random.Random(2)
    shapes = [p for n in range(1, 13) for p in partitions(n)]
    shapes += [random_partition(n, rng) for n in range(20, 301, 10)]
    shapes += [[300], [1] * 300, [298, 2], [17] * 17, [150, 150], range(24, 0, -1)]
    for partition in shapes:
        cycles = example_class(partition)
        assert value(partition, cycles) != 0
        assert len(list(murnaghan_nakayama_steps(partition, cycles))) <= 60


def test_the_example_classes_that_links_depend_on():
    examples = {(): (), (2, 1): (3,), (3, 2): (2, 2, 1), (6, 4, 2): (5, 5, 2), (7,): (3, 3, 1)}
    assert {partition: example_class(partition) for partition in examples} == examples


def test_a_class_of_another_size_is_refused_at_the_call():
    with pytest.raises(ValueError, match="has size 3, and not 4"):
        murnaghan_nakayama_steps([2, 2], [2, 1])


def test_a_long_run_is_lazy_and_counts_its_work():
    with work_limit(10_000):
        steps = murnaghan_nakayama_steps(Partition([16] * 16), [2] * 128)
        with pytest.raises(WorkLimitError):
            list(steps)
