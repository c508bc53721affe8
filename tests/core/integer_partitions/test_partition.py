from collections import Counter
from itertools import product

import pytest

from explorer.core import Partition, partitions, regularise
from tests.core.definitions import diagram, is_diagram, up_to


@pytest.mark.parametrize("parts", [[1, 2], [3, -1], [2, 0, 1], [-1]])
def test_disordered_or_negative_parts_are_refused(parts):
    with pytest.raises(ValueError, match="weakly decreasing"):
        Partition(parts)


@pytest.mark.parametrize("parts", [[2.0], ["2"]])
def test_parts_are_integers(parts):
    with pytest.raises(TypeError):
        Partition(parts)


def test_partitions_are_the_sorted_compositions():
    compositions = [[()]]
    for n in range(1, 12):
        compositions.append([(k, *rest) for k in range(1, n + 1) for rest in compositions[n - k]])
    for n, of_n in enumerate(compositions):
        expected = {tuple(sorted(parts, reverse=True)) for parts in of_n}
        assert list(partitions(n)) == sorted(expected, reverse=True)
    assert sum(1 for _ in partitions(30)) == 5604
    assert list(partitions(-1)) == []


def test_the_diagram_and_its_corners():
    for p in up_to(9):
        boxes = diagram(p)
        assert list(p.boxes()) == sorted(boxes)
        assert diagram(p.conjugate()) == {(j, i) for i, j in boxes}
        assert p.multiplicities() == list(Counter(p).items())
        changes = [box for box in product(range(1, 11), repeat=2) if is_diagram(boxes ^ {box})]
        assert p.addable_boxes() == [box for box in changes if box not in boxes]
        assert p.removable_boxes() == [box for box in changes if box in boxes]
        for i, j in changes:
            assert diagram(p.with_part(i, j - ((i, j) in boxes))) == boxes ^ {(i, j)}


@pytest.mark.parametrize("row", [0, 4])
def test_a_missing_row_cannot_be_changed(row):
    with pytest.raises(ValueError, match="no row"):
        Partition([2, 1]).with_part(row, 1)


def test_dominance_compares_partial_sums_at_equal_size():
    for p, q in product(up_to(8), repeat=2):
        expected = sum(p) == sum(q) and all(sum(p[:k]) >= sum(q[:k]) for k in range(9))
        assert p.dominates(q) is expected


@pytest.mark.parametrize("e", range(2, 6))
def test_regular_and_restricted(e):
    for p in up_to(12):
        repeated = [part for part in p if p.count(part) >= e]
        assert p.repeated_part(e) == max(repeated, default=None)
        assert p.is_regular(e) is p.conjugate().is_restricted(e) is (not repeated)


@pytest.mark.parametrize("e", range(2, 6))
def test_regularisation_is_the_one_regular_partition_with_the_same_ladders(e):
    def ladders(p):
        return tuple(sorted(i + (e - 1) * j for i, j in diagram(p)))

    regular = {ladders(p): p for p in up_to(12) if p.is_regular(e)}
    for p in up_to(12):
        assert regularise(p, e) == regular[ladders(p)]
