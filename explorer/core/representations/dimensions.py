"""The dimensions of Specht modules, and of simple modules."""

from collections.abc import Callable, Iterable, Mapping
from math import factorial, prod
from typing import Protocol

from explorer.core._arguments import require_function, require_list, require_mapping, wrong_kind
from explorer.core.integer_partitions import PartitionDict
from explorer.core.integer_partitions.hooks import hook_lengths
from explorer.core.integer_partitions.partition import Partition, Parts
from explorer.core.representations.bounds import Bounds
from explorer.core.representations.rules.vectors import Vector
from explorer.core.work import spend


def specht_dimension(partition: Parts) -> int:
    """The number of standard tableaux: n! over the product of the hook lengths.

    Source: Frame, Robinson and Thrall (1954).

    >>> specht_dimension([6, 4, 2])
    2673
    """
    partition = Partition(partition)
    spend(partition.size**2 // 300)
    return factorial(partition.size) // prod(hook_lengths(partition).values())


def weyl_dimension(partition: Parts) -> int:
    """Of the Weyl module of GL_n with highest weight λ′, where n = |λ|: the hook content formula.

    Source: Stanley, Enumerative Combinatorics 2, Corollary 7.21.4.

    >>> weyl_dimension([3]), weyl_dimension([2, 1]), weyl_dimension([1, 1, 1])
    (1, 8, 10)
    """
    partition = Partition(partition)
    contents = prod(partition.size + r - c for r, c in partition.boxes())
    return contents * specht_dimension(partition) // factorial(partition.size)


def hecke_dimensions(
    columns: Mapping[Partition, Vector], standard: Callable[[Partition], int] = specht_dimension
) -> PartitionDict[int]:
    """The dimensions of a block's simple modules in characteristic 0, from all its columns."""
    require_function(standard, "standard")
    require_mapping(columns, "columns", "partitions and their columns")
    for column in PartitionDict(columns).values():
        require_mapping(column, "each column", "partitions and integers")
    columns = PartitionDict({label: PartitionDict(column) for label, column in columns.items()})
    dimensions = {label: standard(label) for label in sorted(columns, reverse=True)}
    for label in dimensions:
        spend(len(columns[label]) // 2)
        for row, entry in columns[label].items():
            if row != label and row in dimensions:
                dimensions[row] -= entry * dimensions[label]
    return PartitionDict(dimensions)


class _Adjusted(Protocol):
    @property
    def label(self) -> Partition: ...

    @property
    def adjustment(self) -> Mapping[Partition, Bounds]: ...


def simple_dimensions(
    columns: Iterable[_Adjusted], hecke: Mapping[Partition, int]
) -> PartitionDict[Bounds]:
    """Bounds in characteristic p, from all of a block's columns in decreasing order.

    The simple module of ν in characteristic 0 has D^μ as a factor a(ν) times, in μ's column.
    """
    require_mapping(hecke, "hecke", "partitions and their dimensions")
    bounds = {
        label: Bounds(dimension, dimension) for label, dimension in PartitionDict(hecke).items()
    }
    for column in require_list(columns, "columns", "columns"):
        if not hasattr(column, "adjustment"):
            raise wrong_kind("each column", "one from modular_column(partition, p)", column)
        low, high = bounds[column.label]
        own = bounds[column.label] = Bounds(max(1, low), high)
        for nu, times in column.adjustment.items():
            if nu != column.label:
                low, high = bounds[nu]
                bounds[nu] = Bounds(low - times.high * own.high, high - times.low * own.low)
    return PartitionDict(bounds)
