"""The unknown adjustment coefficients of one column, narrowed by linear inequalities."""

from collections.abc import Mapping
from dataclasses import replace

from explorer.core.modular.bounds import Bounds, Deduction
from explorer.core.partition import Partition
from explorer.core.work import spend

Form = Mapping[Partition, int]
"""A linear form in the coefficients a(ν)."""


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
        spend(2 + len(form))
        ends = [sorted(times * end for end in self.bounds[nu]) for nu, times in form.items()]
        return Bounds(sum(low for low, _ in ends), sum(high for _, high in ends))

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

    def require(self, form: Form, least: int, why: Deduction) -> bool:
        """Narrow each coefficient by `form ≥ least`, given the bounds on the others."""
        slack = self.range_of(form).high - least
        wanted = {}
        for label, times in form.items():
            low, high = self.bounds[label]
            if times:
                reach = slack // abs(times)
                wanted[label] = (
                    Bounds(high - reach, high) if times > 0 else Bounds(low, low + reach)
                )
        return self.narrow(wanted, why)
