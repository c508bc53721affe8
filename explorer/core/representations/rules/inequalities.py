"""The unknown adjustment coefficients of one column, narrowed by linear inequalities."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from explorer.core.integer_partitions import Partition
from explorer.core.representations.bounds import Bounds
from explorer.core.representations.rules.deductions import Deduction
from explorer.core.work import spend

Form = Mapping[Partition, int]
"""A linear form in the coefficients a(ν)."""
Reason = Callable[[], Deduction]
"""It is called only if there is something to record."""


class Unknowns:
    """Bounds on each a(ν) that the `first` deduction names; the others are 0."""

    def __init__(self, first: Deduction) -> None:
        self.bounds = dict(first.changes)
        self.deductions = [first]

    @property
    def settled(self) -> bool:
        return all(low == high for low, high in self.bounds.values())

    @property
    def possible(self) -> list[Partition]:
        """The labels whose coefficient may not be 0."""
        return [label for label, (_, high) in self.bounds.items() if high]

    def range_of(self, form: Form) -> Bounds:
        """The least and the greatest value that a form can still take."""
        spend(1 + len(form) // 3)
        least = greatest = 0
        for nu, times in form.items():
            low, high = self.bounds[nu]
            least += times * (low if times > 0 else high)
            greatest += times * (high if times > 0 else low)
        return Bounds(least, greatest)

    def narrow(self, wanted: Mapping[Partition, Bounds], why: Deduction) -> bool:
        """Keep within these bounds too. If that is news, record it and say so."""
        changes = {}
        for label, (low, high) in wanted.items():
            old = self.bounds[label]
            new = Bounds(max(low, old.low), min(high, old.high))
            if new.low > new.high:
                raise ArithmeticError(f"the rules contradict each other at {label}: {why}")
            if new != old:
                changes[label] = self.bounds[label] = new
        if changes:
            self.deductions.append(replace(why, changes=changes))
        return bool(changes)

    def require(self, form: Form, least: int, why: Deduction | Reason) -> bool:
        """Narrow each coefficient by `form ≥ least`, given the bounds on the others."""
        lowest, highest = self.range_of(form)
        if lowest >= least:
            return False
        slack, wanted = highest - least, {}
        if slack < 0:
            raise ArithmeticError(f"the rules contradict each other in {dict(form)} ≥ {least}")
        for label, times in form.items():
            low, high = self.bounds[label]
            if abs(times) * (high - low) > slack:
                reach = slack // abs(times)
                wanted[label] = (
                    Bounds(high - reach, high) if times > 0 else Bounds(low, low + reach)
                )
        return bool(wanted) and self.narrow(wanted, why() if callable(why) else why)
