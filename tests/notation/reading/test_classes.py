"""Classes, against permutations that are composed here point by point."""

from itertools import permutations, product

import pytest

from explorer.core import Partition, partitions
from explorer.notation.errors import InputError
from explorer.notation.reading import parse_partition
from explorer.notation.reading.classes import read_class


def orbits(images):
    found = []
    for start in sorted(images):
        if not any(start in orbit for orbit in found):
            found.append([start])
            while (point := images[found[-1][-1]]) != start:
                found[-1].append(point)
    return found


def type_of(images):
    return Partition(sorted(map(len, orbits(images)), reverse=True))


def written(cycles, comma=" ", times=""):
    return times.join(f"({comma.join(map(str, cycle))})" for cycle in cycles) or "()"


@pytest.mark.parametrize("n", [1, 2, 3, 4, 5, 6])
def test_every_permutation_in_every_spelling(n):
    for row in permutations(range(1, n + 1)):
        images = dict(enumerate(row, 1))
        every, wanted = orbits(images), type_of(images)
        moved = [cycle for cycle in every if len(cycle) > 1]
        for cycles, comma in product((moved, moved[::-1], every), (" ", ",", ", ", "")):
            reading = read_class(written(cycles, comma), n)
            if comma and len(cycles) == 1 and sum(cycles[0]) == n and cycles[0] != [1, 3, 2]:
                assert reading.partition == Partition(sorted(cycles[0], reverse=True))
                assert wanted == (reading.alternative or reading.partition)
            else:
                assert reading.partition == wanted, cycles
        tuples = [tuple(cycle) for cycle in moved]
        for argument in (list(row), repr(written(moved, ",")), *([tuples] if tuples else [])):
            assert read_class(f"Permutation({argument})", n).partition == wanted


def test_a_product_is_taken_in_the_order_of_its_notation_and_the_other_is_offered():
    def composed(cycles):
        images = {point: point for point in range(1, 5)}
        for cycle in cycles:
            moves = dict(zip(cycle, cycle[1:] + cycle[:1], strict=True))
            images = {point: moves.get(image, image) for point, image in images.items()}
        return type_of(images)

    cycles = [(1, 2), (2, 3), (3, 4), (1, 2, 3), (1, 4, 3), (1, 3, 2, 4)]
    differing = 0
    for factors in product(cycles, repeat=3):
        forwards, backwards = composed(factors), composed(factors[::-1])
        differing += forwards != backwards
        for times, first, second in [("*", forwards, backwards), ("", backwards, forwards)]:
            reading = read_class(written(factors, ",", times), 4)
            assert (reading.partition, reading.alternative or first) == (first, second)
    assert differing


def test_a_cycle_type_is_padded_and_never_questioned():
    for n, size in product(range(1, 9), repeat=2):
        for short in partitions(size) if size <= n else ():
            for text in (written([short], ","), ",".join(map(str, short))):
                reading = read_class(text, n)
                assert reading.partition == Partition([*short, *[1] * (n - size)])
                assert reading.alternative is None
                assert (
                    f"with {n - size} fixed point" in reading.note if size < n else not reading.note
                )


@pytest.mark.parametrize(
    ("text", "n", "first", "second", "said"),
    [
        ("(1 2 3)", 6, "3,2,1", "3,1^3", "the cycle type (3,2,1)"),
        ("(1 2 3)", 8, "3,1^5", "3,2,1^3", "the permutation (1 2 3), of cycle type (3,1⁵) in S₈"),
        ("(1 2 3)", 4, "3,1", None, "the permutation (1 2 3)"),
        ("(2,5)", 7, "5,2", "2,1^5", "the cycle type (5,2)"),
        ("(1 3 2)", 6, "3,1^3", "3,2,1", "the permutation (1 3 2)"),
        ("(3 2 1)", 6, "3,2,1", None, ""),
        ("(3 2 1)", 4, "3,1", None, "the permutation (3 2 1)"),
        ("(321)", 6, "3,2,1", "3,1^3", "the cycle type (3,2,1)"),
        ("(12)", 12, "12", "2,1^10", "the cycle type (12)"),
        ("(12)", 13, "2,1^11", "12,1", "the permutation (1 2)"),
        ("(1 2)(13)", 13, "2,1^11", "3,1^10", "the permutation (1 2)(13)"),
        ("(10 11)(1 12 3)", 12, "3,2,1^7", None, "(10 11)(1 12 3)"),
        ("(2)(2)(1)", 5, "2,2,1", None, "the cycle type (2²,1)"),
        ("331", 7, "3,3,1", None, "the cycle type (3²,1)"),
        ("22", 23, "22,1", "2,2,1^19", "padded with 1 fixed point"),
        ("2^2", 5, "2,2,1", None, "padded with 1 fixed point"),
        ("23154", 5, "3,2", None, "images 2, 3, 1, 5, 4"),
        (r"$\sigma = (1\,4)(2\,3)$", 5, "2,2,1", None, "(1 4)(2 3)"),
        ("G((1,2,4))", 5, "3,1,1", None, "the permutation (1 2 4)"),
        ("PermList([2,1]);", 3, "2,1", None, "images 2, 1"),
        ("（１ ２）（３ ４）", 4, "2,2", None, "(1 2)(3 4)"),
        ("a $4$-cycle", 6, "4,1,1", None, "padded with 2 fixed points"),
        ("n-cycle", 6, "6", None, "(6)"),
        ("Transposition", 4, "2,1,1", None, "padded"),
        *[(text, 3, "1^3", None, "identity") for text in ("()", "id", "identity", r"\mathrm{id}")],
        ("()", 0, "∅", None, ""),
    ],
)
def test_how_a_class_is_read(text, n, first, second, said):
    reading = read_class(text, n)
    assert reading.partition == parse_partition(first)
    assert reading.alternative == (second and parse_partition(second))
    assert bool(reading.doubt) == bool(second)
    assert said in reading.note if said else not reading.note


@pytest.mark.parametrize(
    ("text", "said", "offered"),
    [
        ("(1 2)(3 8)", "no point 8 among the 5", ["2,2,1"]),
        ("(126)", "no point 6", ["3,1,1"]),
        ("(4,2)", "add up to 6", ["2,1,1,1"]),
        ("3,1^4", "add up to 7", ["3,1,1"]),
        ("6-cycle", "add up to 6", []),
        ("(0 1 2)", "numbered from 1", []),
        ("(0,1)(2,3)", "numbered from 1", []),
        ("(1 2 1)(3 4)", "has 1 again", []),
        ("(122)(34)", "has 2 again", []),
        ("(1 2 3)^2", "exponent", None),
        ("(1 2)(3", "never closed", None),
        ("1^999999999999", "limit", []),
        (f"(1 2)(3 {'9' * 5000})", "limit", []),
    ],
)
def test_a_refusal_names_its_cause(text, said, offered):
    with pytest.raises(InputError, match=said) as caught:
        read_class(text, 5, "rho")
    assert caught.value.field == "rho"
    fixes = [fix.changes["rho"] for fix in caught.value.fixes if "n" not in fix.changes]
    assert offered in (None, fixes)
