"""Finding columns. What is cheap and proved goes first, and the tilting method does the rest."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache, partial

from explorer.core._arguments import optional_integer, require_integer, require_kind
from explorer.core.collector import without_collector
from explorer.core.integer_partitions import Partition
from explorer.core.integer_partitions.partition import Parts, as_regular, require_modulus
from explorer.core.integer_partitions.partition_dict import PartitionDict
from explorer.core.mullineux_map import mullineux
from explorer.core.representations.bounds import Bounds
from explorer.core.representations.decomposition.columns import (
    AdjustedColumn,
    CharacteristicZeroColumn,
    DecompositionColumn,
    Settlement,
)
from explorer.core.representations.fock._basis import CanonicalBasis
from explorer.core.representations.fock.graded_columns import Column, shared_basis
from explorer.core.representations.fock.polynomials import Polynomial
from explorer.core.representations.rules import Solver
from explorer.core.representations.tilting import TiltingError, TiltingSolver
from explorer.core.status import Status
from explorer.core.work import Allowance, spend


class ColumnSolver(ABC):
    """Finds one algebra's columns up to some size, and keeps the work that they share."""

    rules: Solver | None = None
    """What made the columns' `deductions`, in characteristic p."""

    @abstractmethod
    def column(self, label: Parts) -> DecompositionColumn:
        """The column of a partition that labels a simple module."""


class CanonicalBasisSolver(ColumnSolver):
    """In characteristic 0, the columns are the canonical basis of the Fock space (Ariki)."""

    def __init__(self, e: int, size: int, many: bool) -> None:
        self._e, size = require_modulus(e), require_integer(size, "size")
        self._basis = shared_basis(size, e) if many else CanonicalBasis(self._e, size)

    def column(self, label: Parts) -> DecompositionColumn:
        label = as_regular(label, self._e)
        if not self._basis.covers(self._e, label.size):
            raise ValueError(f"this solver does not reach size {label.size}")
        return CharacteristicZeroColumn(label, self._basis.column(label))


def _tilting_solvers(e: int, p: int, size: int) -> Callable[[bool], TiltingSolver]:
    """One that is graded and one that need not be, made when needed. For e ≠ p they are one."""
    made = cache(partial(TiltingSolver, e, p, size))
    return lambda graded: made(graded or e != p)


class AdjustmentSolver(ColumnSolver):
    """Columns with e-regular labels in characteristic p, through their adjustment coefficients.

    When the `work` allowed for the tilting method runs out, the rules' bounds are what is given.
    """

    rules: Solver

    def __init__(self, e: int, p: int, size: int, graded: bool, work: int | None) -> None:
        self.rules = Solver(p, size, require_modulus(e))
        self._graded, self._allowance = graded, Allowance(optional_integer(work, "work"))
        self._tilting = _tilting_solvers(self.rules.e, self.rules.p, self.rules.size)

    @without_collector()
    def column(self, label: Parts) -> DecompositionColumn:
        label = Partition(label)
        bounds, deductions = self.rules.bounds(label)
        adjustment, settled = dict(bounds), PartitionDict[Settlement]()
        if self._allowance.has_units and any(each.value is None for each in bounds.values()):
            with self._allowance.attempt():
                for nu, value, how in self._settle(label, bounds):
                    adjustment[nu], settled[nu] = Bounds(value, value), how
        adjustment = {nu: each for nu, each in adjustment.items() if each.high}
        column = AdjustedColumn(label, adjustment, self.rules.basis.__getitem__)
        column.deductions, column.settled = deductions, settled
        self._mark_computed(column, settled)
        if self._graded and column.determined:
            self._grade(column)
        return column

    def _mark_computed(self, column: DecompositionColumn, labels: Iterable[Partition]) -> None:
        """The tilting method found the coefficients of these labels, and so their columns' rows."""
        for nu in labels:
            column.status = Status.COMPUTED
            column.computed_parts += (self.rules.basis[nu],)

    def _side(self, label: Partition, wanted: list[Partition]) -> Callable[[Partition], Partition]:
        """The Mullineux map if it makes these rows shorter: coefficients go to their images."""
        image = cache(partial(mullineux, e=self.rules.e))
        spend(len(wanted) * (20 + label.size))
        if max(len(image(nu)) for nu in wanted) < max(map(len, wanted)):
            return image
        return lambda nu: nu

    def _settle(
        self, label: Partition, bounds: Mapping[Partition, Bounds]
    ) -> Iterator[tuple[Partition, int, Settlement]]:
        """Each open coefficient, from the entry in its own row or in that of its Mullineux image.

        The cost grows fast with a row's number of parts, so the shortest row goes first.
        """
        values = {nu: each.value for nu, each in bounds.items()}
        spend(len(values) * (20 + label.size))
        sides = [{nu: nu for nu in values}, {nu: mullineux(nu, self.rules.e) for nu in values}]
        while choices := list(self._ready(values, sides)):
            nu, names, higher = min(choices, key=lambda choice: len(choice[1][choice[0]]))
            top, row, tilting = names[label], names[nu], self._tilting(False)
            entry = tilting.entry(row, top)
            value = values[nu] = entry - sum(a * x for a, x in higher.values())
            if not bounds[nu].low <= value <= bounds[nu].high:
                raise TiltingError(f"a({list(nu)}) = {value} for {list(label)} breaks the rules")
            working = partial(tilting.working, row, top)
            yield nu, value, Settlement(top, row, entry, PartitionDict(higher), working)

    def _ready(
        self, values: Mapping[Partition, int | None], sides: list[dict[Partition, Partition]]
    ) -> Iterator[tuple[Partition, dict[Partition, Partition], dict[Partition, tuple[int, int]]]]:
        """Each open ν and side where no other open label's column reaches the row of ν."""
        for names in sides:
            columns = {nu: self.rules.basis[names[nu]] for nu, a in values.items() if a != 0}
            for nu in (nu for nu, value in values.items() if value is None):
                spend(len(columns))
                entries = {each: column.get(names[nu]) for each, column in columns.items()}
                above = [(each, values[each], x) for each, x in entries.items() if x and each != nu]
                known = {names[each]: (a, x) for each, a, x in above if a is not None}
                if len(known) == len(above):
                    yield nu, names, known

    def _grade(self, column: DecompositionColumn) -> None:
        """A graded coefficient is fixed by v ↦ 1/v (Brundan and Kleshchev), so 1 stays 1."""
        values = {nu: each.low for nu, each in column.adjustment.items()}
        coefficients = dict.fromkeys(values, Polynomial([1]))
        if max(values.values()) > 1:
            coefficients = {}
            with self._allowance.attempt():
                coefficients = self._graded_coefficients(column.label, values)
                self._mark_computed(column, [nu for nu in values if values[nu] > 1])
        total: dict[Partition, Polynomial] = {}
        for nu, times in coefficients.items():
            unadjusted, product = self.rules.basis.graded(nu), cache(times.__mul__)
            spend(4 * len(unadjusted))
            for row, entry in unadjusted.items():
                total[row] = total[row] + product(entry) if row in total else product(entry)
        if total:
            column.graded = PartitionDict((row, total[row]) for row in column.rows)

    def _graded_coefficients(
        self, label: Partition, values: Mapping[Partition, int]
    ) -> dict[Partition, Polynomial]:
        rename = self._side(label, [nu for nu, value in values.items() if value > 1])
        basis, found = cache(self.rules.basis.graded), dict[Partition, Polynomial]()
        for nu in sorted(values, key=rename, reverse=True):
            left = Polynomial([1])
            if values[nu] > 1:
                left = self._tilting(True).graded_entry(rename(nu), rename(label))
                for higher, times in found.items():
                    left -= times * basis(rename(higher)).get(rename(nu), Polynomial())
                _require_coefficient(left, values[nu], nu)
            found[nu] = left
        return found


def _require_coefficient(graded: Polynomial, value: int, label: Partition) -> None:
    if graded != graded.bar() or min(graded, default=0) < 0 or graded(1) != value:
        raise TiltingError(f"{graded} is no grading of the coefficient {value} of {list(label)}")


class SchurSolver(ColumnSolver):
    """Columns with any label. The `regular` solver has those that the Hecke algebra shares."""

    def __init__(
        self, e: int, characteristic: int, size: int, graded: bool, regular: ColumnSolver
    ) -> None:
        require_kind(regular, ColumnSolver, "regular")
        self._regular, self._graded, self.rules = regular, graded, regular.rules
        self._zero = TiltingSolver(e, 0, size)
        self._p = require_integer(characteristic, "characteristic")
        self._tilting = _tilting_solvers(self._zero.e, self._p, self._zero.size)
        self._graded_zero = cache(self._zero.graded_column)

    def _unadjusted(self, label: Partition) -> dict[Partition, int]:
        return {row: entry(1) for row, entry in self._graded_zero(label).items()}

    def column(self, label: Parts) -> DecompositionColumn:
        label = Partition(label)
        if label.is_regular(self._zero.e):
            return self._regular.column(label)
        column: DecompositionColumn
        if self._p:
            adjustment = self._adjustment(self._tilting(False).column(label))
            column = AdjustedColumn(label, adjustment, self._unadjusted)
            column.settled = PartitionDict(self._settlements(column))
            if self._graded:
                column.graded = self._checked(self._tilting(True).graded_column(label), column)
        else:
            column = CharacteristicZeroColumn(label, self._graded_zero(label))
        column.status = Status.COMPUTED
        column.computed_parts = (self._zero.rows(label)[1:],)  # the first is the label
        return column

    def _adjustment(self, entries: Mapping[Partition, int]) -> dict[Partition, Bounds]:
        left, found = dict(entries), {}
        while left:
            nu = max(left)
            if (times := left[nu]) < 0:
                raise TiltingError(f"the adjustment coefficient of {list(nu)} is negative")
            found[nu] = Bounds(times, times)
            for row, entry in self._unadjusted(nu).items():
                left[row] = left.get(row, 0) - times * entry
            spend(len(left))
            left = {row: entry for row, entry in left.items() if entry}
        return found

    def _settlements(self, column: DecompositionColumn) -> Iterator[tuple[Partition, Settlement]]:
        """Where each coefficient but the label's own comes from."""
        (top, _), *lower = column.adjustment.items()
        found = {top: 1}
        for nu, bounds in lower:
            spend(2 * len(found))
            entries = ((each, a, self._graded_zero(each).get(nu)) for each, a in found.items())
            higher = PartitionDict({each: (a, x(1)) for each, a, x in entries if x})
            working = partial(self._tilting(False).working, nu, top)
            yield nu, Settlement(top, nu, column.rows[nu].low, higher, working)
            found[nu] = bounds.low

    def _checked(self, graded: Column, column: DecompositionColumn) -> Column:
        """It must be the same sum of columns in characteristic 0, with graded coefficients."""
        left = dict(graded)
        for nu, bounds in column.adjustment.items():
            times = left.get(nu, Polynomial())
            _require_coefficient(times, bounds.low, nu)
            spend(10 * len(self._graded_zero(nu)))
            for row, entry in self._graded_zero(nu).items():
                left[row] = left.get(row, Polynomial()) - times * entry
        if any(left.values()):
            raise TiltingError(f"the graded column of {list(column.label)} has entries left over")
        return graded
