"""All the blocks of one size, as `/matrix` and the `matrix` command give them."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property

from explorer.core import Block, Partition
from explorer.core.experiments.census import blocks_of
from explorer.core.representations.decomposition import DecompositionColumn, DecompositionMatrix
from explorer.notation.algebras import algebra_facts
from explorer.notation.writing.labelled_matrix import Cell, LabelledMatrix
from explorer.notation.writing.tables import Table
from explorer.reports.matrices.base import MatrixReporter


class AllBlocks:
    def __init__(self, n: int, reporter: MatrixReporter, core: Partition | None = None) -> None:
        """Given an e-core, it has just that block."""
        self.n, self.reporter, self.algebra = n, reporter, reporter.algebra
        self.core, self.solver = core, reporter.solver(n, many=core is None)

    @cached_property
    def blocks(self) -> list[Block]:
        """The heaviest first."""
        if self.core is not None:
            return [Block(self.core, (self.n - self.core.size) // self.algebra.e, self.algebra.e)]
        return list(blocks_of(self.n, self.algebra.e))

    def columns(self, block: Block) -> Iterator[DecompositionColumn]:
        return self.algebra.columns(block, self.solver)

    def weight_zero(self) -> LabelledMatrix:
        """The blocks of weight 0 together, as one identity matrix."""
        cores = [block.core for block in self.blocks if not block.weight]
        return self.reporter.with_axes(
            [self.reporter.row_heading(core) for core in cores],
            [self.reporter.column_heading(core) for core in cores],
            {(i, i): Cell("1") for i in range(len(cores))},
            f"The blocks of weight 0, one in each row, for {self.algebra.description(self.n)}.",
        )

    def facts(self, matrices: Iterable[DecompositionMatrix]) -> dict[str, object]:
        """The JSON, given some blocks' matrices. The others have null for `columns`."""
        found = {matrix.block: self.reporter.facts(matrix) for matrix in matrices}
        missing: Mapping[str, object] = dict.fromkeys(self.reporter.fact_keys)
        return {
            "n": self.n,
            "e": self.algebra.e,
            **algebra_facts(self.algebra),
            "blocks": [
                {
                    "core": block.core,
                    "weight": block.weight,
                    "count": block.count(),
                    "regular_count": block.regular_count(),
                    "column_count": self.algebra.column_count(block),
                    **found.get(block, missing),
                }
                for block in self.blocks
            ],
        }

    def table(self, columns: Iterable[Iterable[DecompositionColumn]]) -> Table:
        """Every entry that is not known to be 0, given the columns of all `blocks` in order."""
        fields = self.reporter.fields
        rows = (
            (*record[: len(fields)], block.core, block.weight, *record[len(fields) :])
            for block, own in zip(self.blocks, columns, strict=True)
            for record in self.reporter.records(own)
        )
        return Table((*fields, "core", "weight", *self.reporter.further_fields), rows)
