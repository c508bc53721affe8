"""The equations behind one column's deductions, worked out on demand.

The solver records only which rule it used, since it runs over thousands of columns. Here each use
is given its equation again, and those that the result does not rest on are left out.
"""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cache
from typing import NamedTuple

from explorer.core._arguments import require_kind
from explorer.core.integer_partitions import PartitionDict, hook_removal_steps
from explorer.core.integer_partitions.partition import Partition, Parts
from explorer.core.mullineux_map import mullineux
from explorer.core.representations.bounds import ONE, ZERO, Bounds
from explorer.core.representations.rules.deductions import Deduction, Rule
from explorer.core.representations.rules.inequalities import Form, Unknowns
from explorer.core.representations.rules.schaper import schaper_sum
from explorer.core.representations.rules.solver import Solver
from explorer.core.representations.rules.vectors import Vector
from explorer.core.work import spend

_Known = Mapping[Partition, Bounds]
"""Bounds on each coefficient that may not be 0."""
_Expander = Callable[[Partition, int], Vector]
"""G(ν) as a sum of the columns for e times a power of p."""


class InducedSum(NamedTuple):
    """A smaller column and what inducing it gives, both as sums of the G's."""

    smaller: Mapping[Partition, Bounds]
    """The smaller column's coefficients, as far as the rules bound them."""
    parts: Mapping[Partition, Vector]
    """What each of its G's induces to."""
    total: Vector
    """Their sum, with each coefficient at its upper bound."""


class Undominated(NamedTuple):
    """For each label that is ruled out, how many top rows hold more boxes than the column's do."""

    row_counts: Mapping[Partition, int]


class HookRemovals(NamedTuple):
    """For each label, the leg of each e-hook on a way to the core, and the partition left."""

    paths: Mapping[Partition, Sequence[tuple[int, Partition]]]


class SchaperRow(NamedTuple):
    """One row's entry and its Jantzen–Schaper bound."""

    entry: Form
    bound: Form
    terms: Vector
    """The row's Jantzen–Schaper sum."""
    higher_entries: Mapping[Partition, Form]
    """The entry in each row of that sum."""


class PowerCoefficient(NamedTuple):
    """The coefficient of one column for ep, ep², … in place of e."""

    form: Form
    expansions: Mapping[Partition, Vector]
    """Each G(ν) that holds that column, as a sum of columns for that e."""


Equation = InducedSum | Undominated | HookRemovals | SchaperRow | PowerCoefficient | None


class Ground(Enum):
    """Why an inequality holds."""

    ENTRY_AT_MOST_BOUND = auto()
    BOUND_IS_POSITIVE = auto()
    ENTRY_IS_ZERO = auto()
    NOT_NEGATIVE = auto()


class Inequality(NamedTuple):
    """`form ≥ least`."""

    form: Form
    least: int
    ground: Ground


@dataclass(frozen=True)
class WorkedStep:
    """One use of a rule, which needs no bounds but those of the steps before it."""

    deduction: Deduction
    """The rule and what it was applied to. Its own `changes` may rest on steps left out."""
    equation: Equation
    """If the deduction is mirrored, rows and G's are those of the image's column. A form's
    unknowns are always the column's own."""
    images: Mapping[Partition, Partition]
    """The Mullineux image of each label that a mirrored step uses."""
    before: Mapping[Partition, Bounds]
    """Each coefficient that may not be 0. It is empty for the first step."""
    inequalities: Sequence[Inequality]
    """Those that narrowed a bound, in order."""
    changes: Mapping[Partition, Bounds]


def _non_zero(vector: Vector) -> Vector:
    return PartitionDict({key: vector[key] for key in sorted(vector, reverse=True) if vector[key]})


def _possible(bounds: _Known) -> _Known:
    return PartitionDict({nu: bounds[nu] for nu in sorted(bounds, reverse=True) if bounds[nu].high})


def _path_to_core(partition: Partition, e: int) -> list[tuple[int, Partition]]:
    return [(step.hook.leg, step.after) for step in hook_removal_steps(partition, e) if step.hook]


class _Use:
    """A deduction with its equation, which can be tried on other bounds than the solver had."""

    def __init__(
        self, solver: Solver, label: Partition, why: Deduction, known: _Known, expand: _Expander
    ) -> None:
        self.solver, self.label, self.why, self._expand = solver, label, why, expand
        self.names = {nu: self._renamed(nu) for nu in (label, *known)}
        """What each label is called in the column that the rule was applied to."""
        self.equation = self._equation()

    def _renamed(self, nu: Partition) -> Partition:
        if not self.why.mirrored:
            return nu
        spend(20 + nu.size)
        return mullineux(nu, self.solver.e)

    def _equation(self) -> Equation:
        match self.why.rule:
            case Rule.INDUCTION | Rule.BRANCHING:
                return self._induced_sum()
            case Rule.DOMINANCE:
                return Undominated({nu: self._rows_in_excess(nu) for nu in self.why.changes})
            case Rule.PARITY:
                labels = self.label, *self.why.changes
                return HookRemovals({nu: _path_to_core(nu, self.solver.e) for nu in labels})
            case Rule.SCHAPER:
                return self._schaper_row()
            case Rule.PRIME_POWER:
                return self._power_coefficient()
        return None

    def _induced_sum(self) -> InducedSum:
        why, basis = self.why, self.solver.basis
        assert why.smaller is not None
        assert why.residue is not None
        smaller, _ = self.solver.bounds(why.smaller)
        parts = {nu: basis.induced(nu, why.residue, why.box_count or 1) for nu in smaller}
        total: Counter[Partition] = Counter()
        for nu, part in parts.items():
            spend(2 * len(part))
            total.update({larger: smaller[nu].high * times for larger, times in part.items()})
        self.names = {self._renamed(name): name for name in _non_zero(total)}
        return InducedSum(smaller, parts, _non_zero(total))

    def _rows_in_excess(self, nu: Partition) -> int:
        ours, theirs = self.names[self.label], self.names[nu]
        return next(k for k in range(1, len(theirs) + 1) if sum(theirs[:k]) > sum(ours[:k]))

    def _schaper_row(self) -> SchaperRow:
        row = self.why.row
        assert row is not None
        columns = {nu: self.solver.basis[name] for nu, name in self.names.items()}
        terms = schaper_sum(row, self.solver.e, self.solver.p)
        spend(2 * len(columns) * (1 + len(terms)))
        entries = {
            tau: _non_zero({nu: column.get(tau, 0) for nu, column in columns.items()})
            for tau in (row, *terms)
        }
        entry = entries.pop(row)
        bound: Counter[Partition] = Counter()
        for tau, form in entries.items():
            bound.update({nu: terms[tau] * times for nu, times in form.items()})
        return SchaperRow(entry, _non_zero(bound), terms, entries)

    def _power_coefficient(self) -> PowerCoefficient:
        column, power = self.why.column, self.why.prime_power
        assert column is not None
        assert power is not None
        sums = {nu: self._expand(name, power) for nu, name in self.names.items()}
        form = _non_zero({nu: each.get(column, 0) for nu, each in sums.items()})
        return PowerCoefficient(form, {self.names[nu]: sums[nu] for nu in form})

    def applied(self, before: _Known) -> WorkedStep | None:
        """None if its equation says too little of the coefficients that are still possible."""
        spend(20 + 3 * len(before))
        equation, used = self.equation, []
        if isinstance(equation, InducedSum | None):
            after = self._under_ceiling(before)
        elif not before or not before.keys() <= self.names.keys():
            return None
        else:
            unknowns = Unknowns(Deduction(self.why.rule, changes=before))
            used = self._narrow(unknowns)
            after = unknowns.bounds
        changes = PartitionDict({nu: now for nu, now in after.items() if now != before.get(nu)})
        images = self.names if self.why.mirrored else {}
        return WorkedStep(self.why, equation, images, before, used, changes)

    def _under_ceiling(self, before: _Known) -> _Known:
        highs = {}
        if isinstance(self.equation, InducedSum):
            total, copies = self.equation.total, self.why.normal_rank or 1
            highs = {nu: total[name] // copies for nu, name in self.names.items()}
        if not before:
            start = {nu: Bounds(0, high) for nu, high in highs.items()}
            return _possible(start | {self.label: ONE})
        return {nu: Bounds(low, min(high, highs.get(nu, 0))) for nu, (low, high) in before.items()}

    def _narrow(self, unknowns: Unknowns) -> list[Inequality]:
        used = []

        def require(form: Form, least: int, ground: Ground) -> None:
            if unknowns.require(form, least, self.why):
                used.append(Inequality(_non_zero(form), least, ground))

        def restricted(form: Form) -> Form:
            return {nu: times for nu, times in form.items() if nu in unknowns.bounds}

        match self.equation:
            case Undominated(row_counts):
                unknowns.narrow(dict.fromkeys(restricted(row_counts), ZERO), self.why)
            case HookRemovals(paths):
                even = {
                    nu: Bounds(low + low % 2, high - high % 2)
                    for nu, (low, high) in unknowns.bounds.items()
                    if nu in paths and nu != self.label
                }
                unknowns.narrow(even, self.why)
            case PowerCoefficient(form):
                require(restricted(form), 0, Ground.NOT_NEGATIVE)
            case SchaperRow(entry, bound):
                entry, bound = restricted(entry), restricted(bound)
                excess = {nu: bound.get(nu, 0) - entry.get(nu, 0) for nu in {**entry, **bound}}
                require(excess, 0, Ground.ENTRY_AT_MOST_BOUND)
                if unknowns.range_of(bound).low > 0:
                    require(entry, 1, Ground.BOUND_IS_POSITIVE)
                if unknowns.range_of(entry).high == 0:
                    require({nu: -times for nu, times in bound.items()}, 0, Ground.ENTRY_IS_ZERO)
        return used


def _after(step: WorkedStep) -> _Known:
    return _possible({**step.before, **step.changes})


def _suffice(uses: Sequence[_Use], known: _Known, is_goal: Callable[[_Known], bool]) -> bool:
    for use in uses:
        if is_goal(known) or (step := use.applied(known)) is None:
            break
        known = _after(step)
    return is_goal(known)


def _goal_test(goal: _Known, solver: Solver, row: Partition | None) -> Callable[[_Known], bool]:
    """Whether bounds agree with the `goal` on every coefficient whose G reaches the row."""

    @cache
    def matters(nu: Partition) -> bool:
        return row is None or (nu.dominates(row) and row in solver.basis[nu])

    def is_goal(known: _Known) -> bool:
        differing = (nu for nu in {**known, **goal} if known.get(nu) != goal.get(nu))
        return bool(known) and not any(map(matters, differing))

    return is_goal


def worked_steps(partition: Parts, solver: Solver, row: Parts | None = None) -> list[WorkedStep]:
    """Steps that prove all that the rules do of a column, without those that it can spare.

    Given a `row`, they prove only as much as its entry depends on.

    Source: see `Rule`.

    >>> first, second = worked_steps([5], Solver(p=2, size=5))
    >>> first.equation.total
    {Partition([5]): 1, Partition([3, 2]): 1}
    >>> second.deduction.row, second.equation.entry, second.equation.bound
    (Partition([3, 2]), {Partition([3, 2]): 1}, {Partition([5]): 1})
    """
    require_kind(solver, Solver, "solver")
    label = Partition(partition)
    goal, deductions = solver.bounds(label)
    is_goal = _goal_test(goal, solver, None if row is None else Partition(row))

    @cache
    def expand(nu: Partition, power: int) -> Vector:
        return solver.basis_for(power).expanded(solver.basis[nu])

    uses = []
    known: _Known = {}
    for why in deductions:
        uses.append(_Use(solver, label, why, known, expand))
        known = _possible({**known, **why.changes})
    steps, known = [], {}
    for k, use in enumerate(uses, 1):
        if not _suffice(uses[k:], known, is_goal):
            if (step := use.applied(known)) is None:
                raise ArithmeticError(f"the working for {label} misses a coefficient")
            steps.append(step)
            known = _after(step)
    if not is_goal(known):
        raise ArithmeticError(f"the working for {label} does not reach the solver's bounds")
    return steps
