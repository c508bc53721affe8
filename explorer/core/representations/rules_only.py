"""A column and a block of a symmetric group, as far as the rules alone prove them.

This is the earlier form of what `SymmetricGroup(p).solver(size, work=0)` gives.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from explorer.core._arguments import require_function, require_kind
from explorer.core.integer_partitions import PartitionDict
from explorer.core.integer_partitions.partition import Partition, Parts
from explorer.core.representations.algebras import SymmetricGroup
from explorer.core.representations.blocks import Block, require_block
from explorer.core.representations.bounds import Bounds
from explorer.core.representations.decomposition import DecompositionColumn
from explorer.core.representations.rules import ModularColumn, Solver
from explorer.core.representations.rules.vectors import Vector


def _as_modular(column: DecompositionColumn, p: int) -> ModularColumn:
    return ModularColumn(column.label, p, column.rows, column.adjustment, column.deductions)


def modular_column(partition: Parts, p: int) -> ModularColumn:
    """Bounds on the numbers [S^λ : D^μ] of a p-regular μ, with the deductions that prove them.

    Source: James (1990) for the adjustment matrix; see `Rule` for the rest.

    >>> column = modular_column([7, 5], p=2)
    >>> column.determined, str(column.adjustment[5, 4, 2, 1])
    (False, '0–1')
    """
    label = Partition(partition)
    group = SymmetricGroup(p)
    return _as_modular(group.solver(label.size, work=0).column(label), group.e)


@dataclass(frozen=True)
class ModularMatrix:
    """The decomposition matrix of a block of a symmetric group, column by column.

    Each mapping is by p-regular label, in the order of `Block.members`.

    Source: see `modular_column`.

    >>> matrix = modular_matrix(Block.of([5], 2))
    >>> matrix.columns[[5]].rows[3, 1, 1].value, matrix.hecke_columns[[5]][3, 1, 1]
    (2, 1)
    """

    block: Block
    columns: Mapping[Partition, ModularColumn]
    dimensions: Mapping[Partition, Bounds]
    """Of the simple modules D^μ."""
    hecke_columns: Mapping[Partition, Vector]
    """The columns in characteristic 0, at v = 1."""

    @property
    def determined(self) -> bool:
        """Whether every entry is known."""
        return all(column.determined for column in self.columns.values())


def modular_matrix(
    block: Block,
    solver: Solver | None = None,
    each_column: Callable[[ModularColumn], None] = lambda _: None,
) -> ModularMatrix:
    """The columns of a block whose e is prime, and the dimensions of its simple modules.

    Blocks that are given one `solver` share their work. `each_column` is told of progress.

    Source: see `modular_column`.

    >>> matrix = modular_matrix(Block([1], weight=2, e=2))
    >>> [(list(label), bounds.value) for label, bounds in matrix.dimensions.items()]
    [([5], 1), ([3, 2], 4)]
    """
    require_block(block)
    require_function(each_column, "each_column")
    group = SymmetricGroup(block.e)
    by_rules = group.solver(block.size, work=0)
    if solver is not None:
        require_kind(solver, Solver, "solver", "Solver(p, size)")
        if solver.p != block.e:
            raise ValueError(f"the solver is for p = {solver.p}, and the block for {block.e}")
        by_rules.rules = solver
    found, columns = [], PartitionDict[ModularColumn]()
    for column in group.columns(block, by_rules):
        found.append(column)
        columns[column.label] = _as_modular(column, block.e)
        each_column(columns[column.label])
    hecke = PartitionDict({column.label: column.characteristic_zero for column in found})
    return ModularMatrix(block, columns, group.matrix_of(block, found).simple_dimensions, hecke)
