"""Graded decomposition numbers of the Hecke algebra at an e-th root of unity in characteristic 0.

They are the coefficients of the canonical basis of the Fock space (Lascoux, Leclerc and Thibon;
Ariki). The symmetric group's numbers in characteristic p = e can be larger.
"""

from collections.abc import Iterator

from explorer.core._arguments import require_integer, require_kind
from explorer.core.integer_partitions import Partition, PartitionDict
from explorer.core.integer_partitions.partition import Parts, as_regular, require_modulus
from explorer.core.representations.blocks import Block, require_block
from explorer.core.representations.fock._basis import CanonicalBasis
from explorer.core.representations.fock.polynomials import Polynomial as Polynomial

Column = PartitionDict[Polynomial]
"""The non-zero entries of a column by row, in decreasing lexicographic order of the rows."""


def decomposition_column(partition: Parts, e: int) -> Column:
    """The column of an e-regular λ: from 1 in row λ down to v^weight in row m_e(λ)′.

    Source: Lascoux, Leclerc and Thibon (1996); Ariki (1996).

    >>> for row, polynomial in decomposition_column([8, 4, 2], 3).items():
    ...     print(list(row), polynomial)
    [8, 4, 2] 1
    [6, 6, 2] v
    [6, 4, 4] v^2
    [6, 4, 2, 2] v^3
    """
    partition, e = as_regular(partition, e), require_modulus(e)
    return CanonicalBasis(e, partition.size).column(partition)


def shared_basis(size: int, e: int) -> CanonicalBasis:
    """What `decomposition_matrix` takes to share work between blocks of at most this size."""
    return CanonicalBasis(require_modulus(e), require_integer(size, "size"), many=True)


def decomposition_matrix(
    block: Block, basis: CanonicalBasis | None = None
) -> Iterator[tuple[Partition, Column]]:
    """Each e-regular member of a block with its column, in the order of `Block.members`.

    The columns share their work, so this is much quicker than asking for each. So do blocks
    that are given one `shared_basis`.

    Source: Lascoux, Leclerc and Thibon (1996); Ariki (1996).

    >>> for label, column in decomposition_matrix(Block(Partition(), weight=1, e=3)):
    ...     print(list(label), list(column.values()))
    [3] [1, v]
    [2, 1] [1, v]
    """
    require_block(block)
    basis = CanonicalBasis(block.e, block.size) if basis is None else basis
    require_kind(basis, CanonicalBasis, "basis", "shared_basis(size, e)")
    if not basis.covers(block.e, block.size):
        raise ValueError(f"this basis is not for e = {block.e} and size {block.size}")
    return ((member, basis.column(member)) for member in block if member.is_regular(block.e))
