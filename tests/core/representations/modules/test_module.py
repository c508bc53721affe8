"""`algebra.module`, against GAP's tables and the algebra's own matrix."""

import pytest

from explorer.core import (
    Block,
    HeckeAlgebra,
    PartitionDict,
    SchurAlgebra,
    SymmetricGroup,
    partitions,
)
from explorer.core.representations.modules import Module
from tests.core.representations.oracles import gap_table


@pytest.mark.parametrize(("p", "n"), [(2, 9), (2, 12), (3, 9), (5, 8)])
def test_factors_and_dimensions_are_gaps(p, n):
    table = gap_table(p, n)
    for row in partitions(n):
        module = SymmetricGroup(p).module(list(row))
        assert isinstance(module.factors, PartitionDict)
        assert module.factors == {mu: rows[row] for mu, (_, rows) in table.items() if row in rows}
        assert module.simple_dimension == (table[row][0] if row in table else None)
        assert module.dimension == sum(x * table[mu][0] for mu, x in module.factors.items())


@pytest.mark.parametrize("algebra", [HeckeAlgebra(4), HeckeAlgebra(3, 2), SchurAlgebra(2, 2)])
def test_other_algebras_agree_with_their_matrices(algebra):
    matrix = algebra.matrix(Block.of([7], algebra.e))
    for row in matrix.rows:
        module, columns = algebra.module(row), matrix.columns.items()
        assert module.factors == {
            mu: each.rows[row].value for mu, each in columns if row in each.rows
        }
        size = matrix.simple_dimensions.get(row)
        assert module.simple_dimension == (size and size.value)


def test_the_branches_have_the_right_dimension():
    group = SymmetricGroup(2)
    module = group.module([6, 3, 1])
    for kind, index in (("restriction", 1), ("induction", 11)):
        terms = [module.branch_factors(branch).terms for branch in module.branches[kind]]
        sizes = (x * group.module(mu).simple_dimension for each in terms for mu, x in each.items())
        assert sum(sizes) == index * 198


def test_what_does_not_apply_or_is_left_open_is_none():
    singular, bounded = SymmetricGroup(2).module([2, 2]), Module(SymmetricGroup(2), [5, 4, 2, 1], 0)
    assert (singular.simple_dimension, singular.expansion, singular.branches) == (None, None, {})
    assert (bounded.factors, bounded.simple_dimension) == (None, None)
    assert (bounded.simple.bounds, bounded.status) == ((2336, 2368), "proved")
    assert SymmetricGroup(2).module([5, 4, 2, 1]).status == "computed"
    assert SymmetricGroup(3).module([]).factors == {(): 1}
