"""The `matrix` command."""

import json
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from explorer.commands._options import add_algebra, at_least, print_table
from explorer.commands._progress import Progress
from explorer.core import Block, Partition, budgets, is_core
from explorer.core.collector import without_collector
from explorer.core.representations.decomposition import DecompositionColumn, DecompositionMatrix
from explorer.notation.algebras import named_algebra
from explorer.notation.errors import InputError
from explorer.notation.reading import read_partition
from explorer.notation.writing.labelled_matrix import LabelledMatrix
from explorer.notation.writing.latex_table import latex_document
from explorer.notation.writing.prose import counted, number, plain_text, shown
from explorer.reports.algebras import matrix_reporter
from explorer.reports.matrices.all_blocks import AllBlocks
from explorer.reports.matrices.characteristic_p import GRADED
from explorer.reports.matrices.characteristic_zero import NUMBERS

SUMMARY = "write the decomposition matrices of all the blocks of n"


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("n", type=at_least(0, "n"), help="the size of the partitions")
    parser.add_argument(
        "-e",
        type=at_least(2, "e"),
        default=5,
        help="the order of the root of unity, or the characteristic if q = 1 (default %(default)s)",
    )
    add_algebra(parser)
    parser.add_argument(
        "--graded",
        action="store_const",
        const="show",
        default=GRADED.default,
        help="in positive characteristic, write the entries as Laurent polynomials in v",
    )
    parser.add_argument(
        "--numbers",
        choices=list(NUMBERS.choices),
        default=NUMBERS.default,
        help="in characteristic 0, 'plain' writes the entries at v = 1, except in CSV and JSON",
    )
    parser.add_argument("--core", help="write only the block with this e-core; 0 is the empty one")
    parser.add_argument(
        "--exact",
        action="store_true",
        help="leave no entry open, however long it takes (by default, entries that need more "
        "than about 20 seconds in all are given as bounds)",
    )
    formats = parser.add_mutually_exclusive_group()
    formats.add_argument(
        "--format",
        choices=["text", "csv", "json", "latex", "gap", "sage"],
        help="the output format (default text)",
    )
    formats.add_argument(
        "--json", dest="format", action="store_const", const="json", help="write JSON"
    )


class _Run:
    """Computes the blocks in order, reports its progress, and counts what is left unfinished."""

    def __init__(self, every: AllBlocks, progress: Progress) -> None:
        self.every, self.progress, self.unfinished = every, progress, 0

    def _columns(self, k: int, block: Block) -> Iterator[DecompositionColumn]:
        every, progress = self.every, self.progress
        name, total = f"block {k} of {len(every.blocks)}", every.algebra.column_count(block)
        columns = counted(total, "column")
        progress.state = f"{name}: 0 of {columns}"
        for done, column in enumerate(every.columns(block), 1):
            progress.state = f"{name}: {number(done)} of {columns}"
            self.unfinished += 1 if every.reporter.is_unfinished(column) else 0
            yield column
        if block.weight:  # those of weight 0 are many, and take no time
            progress.report()

    def by_block(self) -> Iterator[Iterator[DecompositionColumn]]:
        return (self._columns(k, block) for k, block in enumerate(self.every.blocks, 1))

    def matrices(self) -> Iterator[DecompositionMatrix]:
        for block, columns in zip(self.every.blocks, self.by_block(), strict=True):
            yield self.every.algebra.matrix_of(block, columns)

    def labelled(self) -> Iterator[LabelledMatrix]:
        for matrix in self.matrices():
            if not matrix.block.weight:
                return
            yield self.every.reporter.labelled(matrix)


def _text(matrix: LabelledMatrix, symbols: tuple[str, str]) -> Iterator[str]:
    """Columns are numbered, and each number also stands before the row with that label."""
    columns = {column.label: (str(j), column.note) for j, column in enumerate(matrix.columns, 1)}
    has_notes = bool(matrix.rows[0].note)
    lines = [
        [
            "",
            "",
            *(j for j, _ in columns.values()),
            *(f"dim {letter}" for letter in symbols if has_notes),
        ]
    ]
    for row, cells in zip(matrix.rows, matrix.cells(), strict=True):
        j, note = columns.get(row.label, ("", ""))
        entries = (plain_text(cell).replace(" ", "") if cell else "." for cell in cells)
        lines.append([j, plain_text(row.label), *entries, *([row.note, note] if has_notes else [])])
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    yield plain_text(matrix.caption)
    for line in lines:
        yield "  ".join(map(str.rjust, line, widths)).rstrip()


def _write(job: _Run, form: str | None) -> None:
    every = job.every
    has_cores = not every.blocks[-1].weight
    if form == "json":
        print(json.dumps(every.facts(job.matrices())))
    elif form == "csv":
        print_table(every.table(job.by_block()), as_json=False)
    elif form in ("gap", "sage"):
        print(every.reporter.program(list(job.matrices()), form))
    elif form == "latex":
        cores = [every.weight_zero()] if has_cores else []
        sys.stdout.write(latex_document([*job.labelled(), *cores]))
    else:
        for matrix in job.labelled():
            print(*_text(matrix, every.algebra.symbols), "", sep="\n", flush=True)
        if has_cores:
            identity = every.weight_zero()
            print(plain_text(identity.caption), "Each has the matrix (1).")
            for row in identity.rows:
                print(plain_text(row.label) + (f"  dimension {row.note}" if row.note else ""))


def _core(text: str, n: int, e: int) -> Partition:
    core = read_partition(text, field="core", max_size=n, e=e).partition
    if not is_core(core, e) or (n - core.size) % e:
        name = plain_text(shown(core))
        raise InputError(f"No partition of {n} has {name} as its {e}-core.", "core")
    return core


def run(options: Namespace) -> int:
    algebra = named_algebra(options.algebra, options.e, options.char)
    core = None if options.core is None else _core(options.core, options.n, algebra.e)
    reporter = matrix_reporter(algebra, None if options.exact else budgets.EXACT_WORK)
    reporter = reporter.choosing(lambda option: getattr(options, option.name))
    with Progress("listing the blocks") as progress, without_collector():
        job = _Run(AllBlocks(options.n, reporter, core), progress)
        _write(job, options.format)
    if job.unfinished:
        left = "open or ungraded" if reporter.asks_for_gradings else "open"
        print(
            f"The work limit left entries {left} in {counted(job.unfinished, 'column')}. "
            "With --exact there is no limit.",
            file=sys.stderr,
        )
    return 0
