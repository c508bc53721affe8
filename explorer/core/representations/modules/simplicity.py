"""Whether a Specht or Weyl module is simple, from its hook lengths alone."""

from explorer.core._arguments import require_kind
from explorer.core.integer_partitions.hooks import hook_lengths
from explorer.core.integer_partitions.partition import Partition, Parts
from explorer.core.representations.cellular import CellularAlgebra
from explorer.core.representations.rules.schaper import valuation


def is_simple_by_hooks(algebra: CellularAlgebra, partition: Parts) -> bool | None:
    """Whether the module of a row is simple. None where no criterion is known.

    That is for e = 2 outside characteristic 2, if neither λ nor λ′ is 2-regular. Each criterion
    asks along which rows and columns the `valuation` of the hook lengths varies.

    Source: James and Mathas (1997) if λ or λ′ labels a simple module, and (1999) for p = e = 2;
    Lyle (2003, 2007) and Fayers (2004, 2005) for e > 2.

    >>> from explorer.core import SymmetricGroup
    >>> [is_simple_by_hooks(SymmetricGroup(2), parts) for parts in ([2, 2], [3, 1, 1])]
    [True, False]
    """
    require_kind(algebra, CellularAlgebra, "algebra", "SymmetricGroup(p) or HeckeAlgebra(e)")
    partition, e, p = Partition(partition), algebra.e, algebra.characteristic
    weights = {box: valuation(length, e, p) for box, length in hook_lengths(partition).items()}
    uneven_rows = {r for (r, _), weight in weights.items() if weight != weights[r, 1]}
    uneven_columns = {c for (_, c), weight in weights.items() if weight != weights[1, c]}
    if algebra.has_simple_module(partition):
        return not uneven_columns
    if partition.is_restricted(e):
        return not uneven_rows
    if e > 2:
        return not any(
            x and r in uneven_rows and c in uneven_columns for (r, c), x in weights.items()
        )
    return partition == (2, 2) if p == 2 else None
