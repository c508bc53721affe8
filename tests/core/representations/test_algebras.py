"""Every algebra answers the same questions."""

import pickle

import pytest

from explorer.core import Block, HeckeAlgebra, NotRegularError, SymmetricGroup
from explorer.core.experiments.census import blocks_of
from explorer.core.representations.algebras import ALGEBRAS


@pytest.mark.parametrize("kind", ALGEBRAS.values())
@pytest.mark.parametrize("e", [2, 3])
def test_a_matrix_is_its_columns_and_the_dimensions_add_up(kind, e):
    algebra = kind(e)
    assert pickle.loads(pickle.dumps(algebra)) == algebra
    for block in blocks_of(8, e):
        matrix = algebra.matrix(block)
        assert len(matrix.columns) == algebra.column_count(block)
        for label, column in matrix.columns.items():
            assert column.rows == algebra.column(list(label)).rows
            assert column.rows[list(label)].value == 1
        for row, dimension in matrix.standard_dimensions.items():
            assert dimension == sum(
                column.rows[row].value * matrix.simple_dimensions[label].value
                for label, column in matrix.columns.items()
                if row in column.rows
            )


def test_algebras_that_differ_are_not_equal():
    assert len({HeckeAlgebra(2), HeckeAlgebra(2), HeckeAlgebra(3), SymmetricGroup(2)}) == 3


def test_what_does_not_fit_is_refused():
    with pytest.raises(NotRegularError):
        HeckeAlgebra(2).column([1, 1])
    with pytest.raises(ValueError, match="e = 3"):
        SymmetricGroup(2).matrix(Block.of([3], 3))
    with pytest.raises(TypeError, match="Block"):
        SymmetricGroup(2).matrix(6)
