"""One decomposition number [S^λ : D^μ], and the reason for it."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from enum import Enum
from functools import cache, cached_property, partial

from explorer.core._arguments import optional_integer, require_integer, require_kind
from explorer.core.budgets import PROOF_WORK
from explorer.core.integer_partitions import e_core
from explorer.core.integer_partitions.partition import Partition, Parts, regularise
from explorer.core.mullineux_map import mullineux
from explorer.core.representations.bounds import ONE as ONE
from explorer.core.representations.bounds import ZERO, Bounds
from explorer.core.representations.cellular import CellularAlgebra
from explorer.core.representations.decomposition import ColumnSolver, DecompositionColumn
from explorer.core.representations.tilting import TiltingError, TiltingSolver, TiltingWorking
from explorer.core.status import Status
from explorer.core.work import Allowance, spend


class Reason(Enum):
    """Why an entry is what it is. The first that applies is given."""

    DIFFERENT_SIZES = "different_sizes"
    """The modules belong to different algebras, so there is no such number."""
    NO_SIMPLE_MODULE = "no_simple_module"
    """Nor is there if μ labels no simple module."""
    DIFFERENT_BLOCKS = "different_blocks"
    EQUAL = "equal"
    NOT_DOMINATING = "not_dominating"
    """μ does not dominate λ."""
    REGULARISATION = "regularisation"
    """μ is the regularisation of λ, so the entry is 1 (James)."""
    NOT_DOMINATING_REGULARISATION = "not_dominating_regularisation"
    """μ is e-regular and does not dominate the regularisation of λ, so the entry is 0 (James)."""
    LLT = "llt"
    RULES = "rules"
    """The `rules` give it, or bounds on it if the tilting method ran out of work."""
    TILTING = "tilting"
    OUT_OF_REACH = "out_of_reach"


@dataclass(frozen=True)
class Entry:
    """The number [S^row : D^label], as far as it is known."""

    row: Partition
    label: Partition
    bounds: Bounds | None
    """None if there is no such number, or if it is out of reach."""
    reason: Reason
    column: DecompositionColumn | None = field(default=None, repr=False, compare=False)
    """What LLT and the rules alone give for the label, if that was needed and within reach."""
    mirrored: bool = False
    """Whether the tilting method took the equal entry [S^λ′ : D^m(μ)], whose row is shorter."""
    working: Callable[[], TiltingWorking] | None = field(default=None, repr=False, compare=False)
    """How the tilting method found it, on the side that it took."""

    @property
    def value(self) -> int | None:
        """The number, if it is known exactly."""
        return None if self.bounds is None else self.bounds.value

    @property
    def status(self) -> Status:
        """What `bounds` rests on."""
        return Status.computed_if(self.reason is Reason.TILTING)


class EntrySolver:
    """Entries of one algebra up to a size, which share their work.

    What is proved comes first: the cheap reasons, and then the label's column from LLT and the
    rules, for which there are `proof_work` units in all. The tilting method has `work` units for
    the rest, and needs no whole column. None is no limit.

    Source: James (1976) for regularisation; see also `modular_column` and `TiltingSolver`.

    >>> from explorer.core import SymmetricGroup
    >>> solver = EntrySolver(SymmetricGroup(2), size=12)
    >>> entry = solver.entry(row=[5, 4, 2, 1], label=[7, 5])
    >>> entry.value, entry.reason.name, entry.status
    (2, 'TILTING', 'computed')
    >>> solver.entry([8, 4], [6, 4, 2]).reason.name
    'NOT_DOMINATING'
    """

    def __init__(
        self,
        algebra: CellularAlgebra,
        size: int,
        work: int | None = None,
        proof_work: int | None = PROOF_WORK,
    ) -> None:
        require_kind(algebra, CellularAlgebra, "algebra", "SymmetricGroup(p) or HeckeAlgebra(e)")
        self.algebra, self.size = algebra, require_integer(size, "size")
        self._for_tilting = Allowance(optional_integer(work, "work"))
        self._for_proofs = Allowance(optional_integer(proof_work, "proof_work"))
        self._columns: dict[Partition, DecompositionColumn] = {}
        self._core = cache(partial(e_core, e=algebra.e))
        self._regularised = cache(partial(regularise, e=algebra.e))
        self._image = cache(partial(mullineux, e=algebra.e))

    @cached_property
    def column_solver(self) -> ColumnSolver:
        """What makes each entry's `column`. Its `rules` can explain their deductions."""
        return self.algebra.solver(self.size, work=0)

    @cached_property
    def _tilting(self) -> TiltingSolver:
        return TiltingSolver(self.algebra.e, self.algebra.characteristic, self.size)

    def entry(self, row: Parts, label: Parts) -> Entry:
        """[S^row : D^label], for any two partitions."""
        row, label = Partition(row), Partition(label)
        spend(15 + len(row) + len(label))
        if row.size != label.size:
            return Entry(row, label, None, Reason.DIFFERENT_SIZES)
        if row.size > self.size:
            raise ValueError(f"this solver stops at size {self.size}")
        if cheap := self._at_sight(row, label):
            return Entry(row, label, *cheap)
        entry = self._from_column(row, label)
        if entry.value is None and self._for_tilting.has_units:
            with self._for_tilting.attempt():
                return self._by_tilting(entry)
        return entry

    def _at_sight(self, row: Partition, label: Partition) -> tuple[Bounds | None, Reason] | None:
        if not self.algebra.has_simple_module(label):
            return None, Reason.NO_SIMPLE_MODULE
        if self._core(row) != self._core(label):
            return ZERO, Reason.DIFFERENT_BLOCKS
        if row == label:
            return ONE, Reason.EQUAL
        if not label.dominates(row):
            return ZERO, Reason.NOT_DOMINATING
        if label == self._regularised(row):
            return ONE, Reason.REGULARISATION
        if label.is_regular(self.algebra.e) and not label.dominates(self._regularised(row)):
            return ZERO, Reason.NOT_DOMINATING_REGULARISATION
        return None

    def proved_column(self, label: Parts) -> DecompositionColumn | None:
        """What LLT and the rules give for a label, if they apply and `proof_work` reaches it."""
        label = Partition(label)
        is_new = label not in self._columns and label.is_regular(self.algebra.e)
        if is_new and self._for_proofs.has_units:
            with self._for_proofs.attempt():
                found = self.column_solver.column(label)
                found.rows  # noqa: B018 (they are summed on first use, and that is work too)
                self._columns[label] = found
        return self._columns.get(label)

    def _from_column(self, row: Partition, label: Partition) -> Entry:
        if (column := self.proved_column(label)) is None:
            return Entry(row, label, None, Reason.OUT_OF_REACH)
        reason = Reason.RULES if self.algebra.characteristic else Reason.LLT
        return Entry(row, label, column.rows.get(row, ZERO), reason, column)

    def _by_tilting(self, entry: Entry) -> Entry:
        row, label = entry.row, entry.label
        mirrored = label.is_regular(self.algebra.e) and row.part(1) < len(row)
        if mirrored:
            spend(20 + label.size)
            row, label = row.conjugate(), self._image(label)
        value = self._tilting.entry(row, label)
        if entry.bounds and not entry.bounds.low <= value <= entry.bounds.high:
            raise TiltingError(f"the entry {value} of {list(row)}, {list(label)} breaks the rules")
        return replace(
            entry,
            bounds=Bounds(value, value),
            reason=Reason.TILTING,
            mirrored=mirrored,
            working=partial(self._tilting.working, row, label),
        )
