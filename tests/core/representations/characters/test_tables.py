"""Ordinary and Brauer characters, against GAP's library and the theorems that they must obey."""

import json
import random
from collections import Counter
from itertools import permutations
from math import factorial
from pathlib import Path

import pytest

from explorer.core import Partition, WorkLimitError, mullineux, random_partition, work_limit
from explorer.core.representations.characters.brauer import brauer_characters, brauer_table
from explorer.core.representations.characters.ordinary import (
    character_table,
    character_value,
    class_sign,
    class_size,
    cycle_types,
)
from tests.fixtures.make_gap_characters import digest

GAP = json.loads((Path(__file__).parents[3] / "fixtures/gap_characters.json").read_text())["tables"]


@pytest.mark.parametrize("record", GAP, ids=lambda record: f"S{record['n']} mod {record['p']}")
def test_a_table_is_gaps(record):
    n, p = record["n"], record["p"]
    rows = list((brauer_table(n, p) if p else character_table(n)).rows.values())
    if "rows" in record:
        assert list(map(list, rows)) == record["rows"]
    assert digest(rows) == record["digest"]


@pytest.mark.parametrize("n", range(10))
def test_rows_and_columns_are_orthogonal(n):
    table = character_table(n)
    sizes, rows = list(map(class_size, table.classes)), list(table.rows.values())
    columns = list(zip(*rows, strict=True))
    for i in range(len(rows)):
        for j in range(len(rows)):
            across = sum(size * x * y for size, x, y in zip(sizes, rows[i], rows[j], strict=True))
            down = sum(x * y for x, y in zip(columns[i], columns[j], strict=True))
            assert across == sizes[i] * down == (factorial(n) if i == j else 0)


def test_sizes_and_signs_are_those_of_the_permutations():
    def cycle_type(permutation):
        orbits = set()
        for point in permutation:
            orbit = [point]
            while permutation[orbit[-1]] != point:
                orbit.append(permutation[orbit[-1]])
            orbits.add(frozenset(orbit))
        return Partition(sorted(map(len, orbits), reverse=True))

    def sign(permutation):
        return (-1) ** sum(a > b for i, a in enumerate(permutation) for b in permutation[i:])

    counts = Counter((cycle_type(each), sign(each)) for each in permutations(range(6)))
    assert counts == {(each, class_sign(each)): class_size(each) for each in cycle_types(6)}


@pytest.mark.parametrize("n", [0, 1, 2, 7, 14, 20])
def test_one_value_and_a_few_classes_agree_with_the_whole_table(n):
    rng, table = random.Random(n), character_table(n)
    classes = rng.choices(table.classes, k=8)
    some = character_table(n, classes)
    for label in rng.choices(list(table.rows), k=20):
        values = tuple(table.value(label, each) for each in classes)
        assert some.rows[label] == values == tuple(character_value(label, c) for c in classes)


def test_large_values_obey_the_fixed_point_formula_and_conjugation():
    rng = random.Random(1)
    for _ in range(10):
        label, cycles = random_partition(50, rng), random_partition(50, rng)
        assert character_value([49, 1], cycles) == cycles.count(1) - 1
        twisted = character_value(label.conjugate(), cycles)
        assert twisted == class_sign(cycles) * character_value(label, cycles)


@pytest.mark.parametrize(("n", "p"), [(0, 2), (1, 3), (10, 2), (9, 3), (15, 3), (18, 5), (16, 7)])
def test_the_mullineux_image_has_the_character_times_the_sign(n, p):
    table = brauer_table(n, p)
    signs = list(map(class_sign, table.classes))
    assert len(table.rows) == len(table.classes)
    for label, values in table.rows.items():
        twisted = tuple(sign * value for sign, value in zip(signs, values, strict=True))
        assert table.rows[mullineux(label, p)] == twisted


def test_a_characteristic_beyond_n_changes_nothing():
    assert brauer_table(6, 7).rows == character_table(6).rows


@pytest.mark.parametrize(("n", "p"), [(12, 2), (14, 2), (16, 2), (15, 3), (17, 3)])
def test_the_rows_that_the_rules_alone_give_are_those_called_proved(n, p):
    whole, ruled = brauer_table(n, p), brauer_table(n, p, None, brauer_characters(n, p, work=0))
    unknown = {label for label, values in ruled.rows.items() if values is None}
    assert unknown == set(whole.computed) != set()
    assert not ruled.computed
    assert all(ruled.rows[label] == whole.rows[label] for label in whole.rows.keys() - unknown)


@pytest.mark.parametrize(
    ("call", "said"),
    [
        (lambda: character_value([3, 1], [3]), "partition of 4, not of 3"),
        (lambda: character_table(4, [[3]]), "partition of 4, not of 3"),
        (lambda: character_table(-1), "at least 0"),
        (lambda: brauer_table(4, 2, [[2, 2]]), "not 2-regular"),
        (lambda: brauer_table(4, 4), "must be prime"),
        (lambda: brauer_characters(4, 6), "must be prime"),
        (lambda: brauer_table(4, 2).value([2, 2], [3, 1]), "no row"),
        (lambda: brauer_table(4, 2).value([4], [4]), "no class"),
    ],
)
def test_what_has_no_value_is_refused(call, said):
    with pytest.raises(ValueError, match=said):
        call()


@pytest.mark.parametrize(
    "call",
    [
        lambda: character_table(100),
        lambda: character_value([40] * 40, [2] * 800),
        lambda: brauer_table(24, 2),
    ],
)
def test_a_work_limit_stops_a_long_computation(call):
    with pytest.raises(WorkLimitError), work_limit(100_000):
        call()
