from itertools import product

import pytest

from explorer.core import Partition
from explorer.core.families.family import Family
from explorer.core.families.realisability import realisability
from tests.core import family_definitions as brute


@pytest.mark.parametrize(("e", "d"), brute.MODULI)
def test_corollary_2_11(e, d):
    for core, matrix in brute.families(e, d):
        assert realisability(Partition(core), matrix).realisable
    # Conversely, each matrix with sum at most 2 that passes is the matrix of a partition.
    cells = [None, *product(range(1, d), range(e))]
    for core, pair in product([(), (1,)], product(cells, repeat=2)):
        matrix = tuple(tuple(pair.count((x, y)) for y in range(e)) for x in range(1, d))
        if realisability(Partition(core), matrix).realisable:
            witness = Family(Partition(core), matrix).maximal
            assert (brute.core_of(witness, e), brute.matrix_of(witness, e, d)) == (core, matrix)


def test_figure_8():
    verdict = realisability(Partition(), [[0] * 12] * 7)
    assert [equation.j for equation in verdict.equations] == [0, 1, 2, 3]
    left, right = set(verdict.equations[0].left_cells), set(verdict.equations[0].right_cells)
    assert (len(left - right), len(right - left)) == (18, 18)
    assert left & right == {(4, 0), (4, 4), (4, 8)}
    assert set(verdict.equations[1].right_cells) == {(x, (y + 1) % 12) for x, y in right}


def test_the_sums_are_those_of_the_difference():
    verdict = realisability(Partition([1]), [[0, 3, 0, 1]])
    assert (verdict.core_matrix, verdict.difference) == (((1, 0, 0, 0),), ((-1, 3, 0, 1),))
    assert [(equation.left, equation.right) for equation in verdict.equations] == [(-1, 4), (4, -1)]
    assert not verdict.realisable


@pytest.mark.parametrize("matrix", [[], [[]], [[1]], [[0, 0], [0]], [[0, -1]]])
def test_what_is_no_runner_matrix(matrix):
    with pytest.raises(ValueError, match=r"runner matrix|at least 2"):
        realisability(Partition(), matrix)
