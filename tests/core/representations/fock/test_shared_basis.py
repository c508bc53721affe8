import pytest

from explorer.core import partitions
from explorer.core.representations.blocks import Block
from explorer.core.representations.fock._basis import CanonicalBasis
from explorer.core.representations.fock.graded_columns import decomposition_matrix, shared_basis


@pytest.mark.parametrize(("n", "e"), [(18, 2), (20, 3), (17, 4), (16, 5)])
def test_sharing_work_changes_no_column(n, e):
    plain, shared = CanonicalBasis(e, n), shared_basis(n + 3, e)
    cramped = CanonicalBasis(e, n, bits=1, many=True)
    for block in dict.fromkeys(Block.of(each, e) for each in partitions(n)):
        expected = [(p, list(plain.column(p).items())) for p in block if p.is_regular(e)]
        for basis in (None, shared, cramped):
            matrix = decomposition_matrix(block, basis)
            assert [(label, list(column.items())) for label, column in matrix] == expected


@pytest.mark.parametrize(("size", "e"), [(5, 3), (6, 2)])
def test_a_basis_for_other_blocks_is_refused(size, e):
    with pytest.raises(ValueError, match="not for e = 3 and size 6"):
        next(decomposition_matrix(Block([], 2, 3), shared_basis(size, e)))
