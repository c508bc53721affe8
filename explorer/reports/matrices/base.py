"""What pages and commands may ask about the decomposition matrices of any algebra."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import ClassVar, Self

from explorer.core import Algebra, Block, Partition, Status, WorkLimitError, budgets, work_limit
from explorer.core.representations.decomposition import (
    ColumnSolver,
    DecompositionColumn,
    DecompositionMatrix,
)
from explorer.figures.labelled_matrix import MOST_ENTRIES, MOST_ROWS
from explorer.figures.legend import Key
from explorer.notation.algebras import algebra_parameters
from explorer.notation.options import Option
from explorer.notation.writing.addresses import address, as_text
from explorer.notation.writing.labelled_matrix import Cell, CellLinks, Heading, LabelledMatrix
from explorer.notation.writing.prose import counted, number, sentences, shown
from explorer.notation.writing.snippets import block_labels, comment, joined
from explorer.reports.basis import computed_columns, not_proved

COST_OF_WRITING_AN_ENTRY = 4


def status_facts(column: DecompositionColumn) -> dict[str, object]:
    """What a column rests on, and which of its listed entries are not proved."""
    computed = column.computed_rows and [row for row in column.rows if row in column.computed_rows]
    return {"status": column.status, "computed_rows": list(computed)}


@dataclass(frozen=True)
class MatrixReporter(ABC):
    algebra: Algebra
    work: int | None = None
    """The units that each solver may spend on what the rules leave open. None is no limit."""
    chosen: Mapping[str, str] = field(default_factory=dict)
    """The value of each of `options`, by name."""

    options: ClassVar[Sequence[Option]] = ()
    fields: ClassVar[Sequence[str]]
    """The first headings of `records`, before `further_fields`."""
    fact_keys: ClassVar[Sequence[str]]
    """The keys of `facts` that are null for a block that is out of reach."""
    share_of_work: ClassVar[budgets.Share]
    """How much of a request's work limit a block's own page may spend on its matrix."""

    def choosing(self, choice: Callable[[Option], str]) -> Self:
        """With its `options` read from an address or a command line."""
        return replace(self, chosen={option.name: choice(option) for option in self.options})

    @property
    def asks_for_gradings(self) -> bool:
        """Whether gradings are wanted that the solver does not give unasked."""
        return False

    def solver(self, size: int, many: bool = False) -> ColumnSolver:
        return self.algebra.solver(size, many, self.asks_for_gradings, self.work)

    def command(self, n: int, core: Partition | None = None) -> str:
        """What to type for all the blocks of n, or for one, with no entry left open."""
        words = [f"mullineux-explorer matrix {n} -e {self.algebra.e}"]
        words += [
            f"--{name} {text}" for name, text in algebra_parameters(self.algebra).items() if text
        ]
        if self.asks_for_gradings:
            words.append("--graded")
        if core is not None:
            words.append(f"--core {','.join(map(str, core)) or 0}")
        return " ".join([*words, "--exact"] if self.algebra.characteristic else words)

    def is_unfinished(self, column: DecompositionColumn) -> bool:
        """Whether the work ran out before all that was asked for was known."""
        return not column.determined or (self.asks_for_gradings and column.graded is None)

    def basis(self, columns: Collection[DecompositionColumn]) -> str:
        """A sentence on those of these columns that are computed and not proved, if any are."""
        return computed_columns(self.algebra, columns, self.asks_for_gradings)

    def caveats(self, columns: Collection[DecompositionColumn], marked: bool = False) -> str:
        """The same for a projector. If any dimension is `marked`, it says what the mark means."""
        count = sum(column.status is Status.COMPUTED for column in columns)
        return not_proved(
            counted(count, "column") if count else "",
            f"each dimension marked {Status.COMPUTED.mark}" if marked else "",
        )

    def computed_dimensions(self, matrices: Iterable[DecompositionMatrix]) -> str:
        """What the mark on a dimension means, if these matrices are written with any."""
        return ""

    def reaches(self, block: Block) -> bool:
        """Whether a server can write the matrix of so large a block, given the time."""
        return True

    def drawable(self, block: Block, work: int) -> DecompositionMatrix | None:
        """The matrix, unless it is too large to draw, or to compute with a share of this work."""
        if block.count() <= MOST_ROWS and self.reaches(block):
            with suppress(WorkLimitError), work_limit(self.share_of_work.of(work)):
                return self.at_most(MOST_ENTRIES, block)
        return None

    def at_most(
        self, entries: int, block: Block, solver: ColumnSolver | None = None
    ) -> DecompositionMatrix | None:
        """The matrix, unless it has more non-zero entries than this."""
        columns = {}
        for column in self.algebra.columns(block, solver or self.solver(block.size)):
            columns[column.label] = column
            entries -= len(column)
            if entries < 0:
                return None
        return self.algebra.matrix_of(block, columns.values())

    def name(self, kind: str, matrix: DecompositionMatrix, *remarks: str) -> str:
        """A caption that goes wherever the matrix does, so it says what the numbers rest on."""
        block = matrix.block
        title = (
            f"The {kind} matrix of the block with core {shown(block.core)} and weight "
            f"{number(block.weight)}, for {self.algebra.description(block.size)}."
        )
        return sentences(
            title, *remarks, self.algebra.labelling, self.basis(matrix.columns.values())
        )

    def row_heading(self, row: Partition) -> Heading:
        return Heading(shown(row), address("/module", p=row), key=as_text(row))

    def column_heading(self, label: Partition) -> Heading:
        return Heading(shown(label), address("/column", p=label), key=as_text(label))

    def with_axes(
        self,
        rows: Sequence[Heading],
        columns: Sequence[Heading],
        entries: Mapping[tuple[int, int], Cell],
        caption: str,
    ) -> LabelledMatrix:
        """A decomposition matrix: its axes name the modules, and its cells open their entries."""
        links = CellLinks("/two", row="p", column="q")
        return LabelledMatrix(rows, columns, entries, caption, self.algebra.symbols, links)

    @abstractmethod
    def caption(self, n: int) -> str:
        """For a figure of any of the matrices of size n."""

    @abstractmethod
    def note(self) -> str:
        """What the numbers are, to stand beside a figure."""

    def summary(self, matrix: DecompositionMatrix) -> str:
        """What is remarkable about one matrix, if anything is."""
        return self.basis(matrix.columns.values())

    @abstractmethod
    def labelled(self, matrix: DecompositionMatrix, d: int | None = None) -> LabelledMatrix:
        """Given d, it may mark the columns whose labels are d-balanced."""

    def adjustment(self, matrix: DecompositionMatrix) -> LabelledMatrix | None:
        """What takes the matrix of characteristic 0 to this one, if this is another."""
        return None

    @abstractmethod
    def keys(self, matrix: LabelledMatrix, d: int | None = None) -> list[Key]:
        """The legend of `labelled` or of `adjustment`."""

    @abstractmethod
    def facts(self, matrix: DecompositionMatrix) -> dict[str, object]:
        """The whole matrix as JSON."""

    def block_facts(self, matrix: Callable[[], DecompositionMatrix]) -> dict[str, object]:
        """What the JSON of a block's own page has of it."""
        return {} if self.algebra.is_always_proved else self.facts(matrix())

    @property
    def further_fields(self) -> Sequence[str]:
        """The headings that end every table of entries."""
        return () if self.algebra.is_always_proved else ("status",)

    def further_cells(self, column: DecompositionColumn, row: Partition) -> Sequence[object]:
        """One entry's cells under `further_fields`."""
        return () if self.algebra.is_always_proved else (column.entry_status(row),)

    @abstractmethod
    def records(self, columns: Iterable[DecompositionColumn]) -> Iterator[Sequence[object]]:
        """A row of a table for each entry that is not known to be 0."""

    def program(self, matrices: Sequence[DecompositionMatrix], language: str) -> str:
        """One or more blocks as a single matrix, for "gap" or "sage"."""
        rows = [row for matrix in matrices for row in matrix.rows]
        columns = [column for matrix in matrices for column in matrix.columns.values()]
        remarks = filter(None, (self.algebra.labelling, self.basis(columns)))
        return "\n".join([*map(comment, remarks), self._program(rows, columns, language)])

    @abstractmethod
    def _program(
        self, rows: Sequence[Partition], columns: Sequence[DecompositionColumn], language: str
    ) -> str: ...

    def snippets(self, matrices: Sequence[DecompositionMatrix]) -> dict[str, str]:
        """Programs that check one or more matrices of one size."""
        labels = block_labels(self.algebra, [matrix.block for matrix in matrices])
        return joined(labels, self._entry_snippets(matrices))

    @abstractmethod
    def _entry_snippets(self, matrices: Sequence[DecompositionMatrix]) -> dict[str, str]: ...
