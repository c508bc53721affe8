"""Bounding a column by the rules of `Rule`, until it is known or nothing changes.

The column of m_p(μ) has the same coefficients, on the Mullineux images, so each rule is applied to
both. A rule only ever asks for columns of smaller partitions.
"""

from collections import Counter
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import chain, compress, cycle, repeat
from operator import mul, sub
from typing import NamedTuple

from explorer.core._arguments import require_integer
from explorer.core.integer_partitions import (
    Partition,
    PartitionDict,
    divisible_hooks,
    e_weight,
    remove_rim_hook,
)
from explorer.core.integer_partitions.partition import Parts, as_regular, require_modulus
from explorer.core.mullineux_map import mullineux
from explorer.core.mullineux_map.crystal import signatures
from explorer.core.representations.bounds import ONE, ZERO, Bounds
from explorer.core.representations.primes import require_characteristic, require_prime
from explorer.core.representations.rules._schaper_bounds import SchaperBounds
from explorer.core.representations.rules.deductions import Deduction, ModularColumn, Rule
from explorer.core.representations.rules.inequalities import Form, Reason, Unknowns
from explorer.core.representations.rules.vectors import Basis, Vector, adjusted_rows
from explorer.core.work import spend


class _Side(NamedTuple):
    """μ or its image, and how a label of μ's column is called in this one (and back)."""

    label: Partition
    mirrored: bool
    rename: Callable[[Partition], Partition]


class _SchaperRow(NamedTuple):
    entry: Form
    bound: Form
    excess: Form
    """The bound less the entry."""
    why: Reason


def needs_no_adjustment(weight: int, p: int) -> bool:
    """Whether it is proved that blocks of this weight are as in characteristic 0."""
    weight, p = require_integer(weight, "weight"), require_modulus(p, "p")
    return weight <= (1 if p == 2 else 2 if p == 3 else 4)


def _image(e: int, partition: Partition) -> Partition:
    spend(20 + partition.size)
    return mullineux(partition, e)


def _leg_parity(e: int, partition: Partition) -> int:
    """Of the legs of the e-hooks that are removed on the way to the core, in any order."""
    legs = 0
    while hook := next((each for each in divisible_hooks(partition, e) if each.size == e), None):
        spend(10 + len(partition))
        legs, partition = legs + hook.leg, remove_rim_hook(partition, hook)
    return legs % 2


class Solver:
    """Columns of the symmetric groups up to a size in characteristic p, sharing their work.

    Given `e`, they are those of the Hecke algebras at an e-th root of unity, or at 1 if e = p.

    Source: see `modular_column`.

    >>> solver = Solver(p=3, size=11)
    >>> solver.column([11]).adjustment
    {Partition([11]): Bounds(low=1, high=1), Partition([8, 3]): Bounds(low=1, high=1)}
    """

    def __init__(self, p: int, size: int, e: int | None = None) -> None:
        self.p, self.size = require_prime(p), require_integer(size, "size")
        self.e = self.p if e is None else require_modulus(e)
        require_characteristic(self.e, self.p)
        self.basis_for = cache(partial(Basis, size=self.size))
        """The columns in characteristic 0 for any e, such as a power of p."""
        self.basis = self.basis_for(self.e)
        """The columns in characteristic 0."""
        self._solved: dict[Partition, Unknowns] = {}
        self._image = cache(partial(_image, self.e))
        self._parity = cache(partial(_leg_parity, self.e))
        self._schaper = SchaperBounds(self.e, self.p)
        self._sums: dict[Partition, Vector] = {}
        self._expansions: dict[tuple[int, Partition], Vector] = {}

    def column(self, partition: Parts) -> ModularColumn:
        """All that the rules prove of the column of a regular partition."""
        label = Partition(partition)
        adjustment, deductions = self.bounds(label)
        rows = adjusted_rows(adjustment, self.basis.__getitem__)
        return ModularColumn(label, self.p, rows, adjustment, deductions)

    def bounds(self, partition: Parts) -> tuple[Mapping[Partition, Bounds], tuple[Deduction, ...]]:
        """Just its `adjustment` and `deductions`."""
        label = as_regular(partition, self.e)
        if label.size > self.size:
            raise ValueError(f"this solver stops at size {self.size}")
        # A stack of our own, since a chain of smaller columns can be as long as the size.
        stack = [] if label in self._solved else [self._solve(label)]
        while stack:
            needed = next(stack[-1], None)
            if needed is None:
                stack.pop()
            elif needed not in self._solved:
                stack.append(self._solve(needed))
        unknowns = self._solved[label]
        adjustment = {nu: unknowns.bounds[nu] for nu in sorted(unknowns.possible, reverse=True)}
        return PartitionDict(adjustment), tuple(unknowns.deductions)

    def _solve(self, label: Partition) -> Generator[Partition, None, None]:
        """Record the bounds for `label`, first yielding each smaller column that they need."""
        spend(30 + 2 * len(label))
        weight = e_weight(label, self.e)
        if needs_no_adjustment(weight, self.p):
            proved = Deduction(Rule.SMALL_WEIGHT, weight=weight, changes={label: ONE})
            self._solved[label] = Unknowns(proved)
            return
        sides = [_Side(label, False, lambda nu: nu)]
        if self.e > 2:
            sides.append(_Side(self._image(label), True, self._image))
        unknowns = None
        for side, why in self._inductions(sides):
            assert why.smaller is not None
            yield why.smaller
            ceiling = self._ceiling(side, why)
            if unknowns is None:
                start = {nu: Bounds(0, high) for nu, high in ceiling.items()} | {label: ONE}
                unknowns = Unknowns(replace(why, changes=start))
                for each in sides:
                    self._apply_dominance(unknowns, each)
            else:
                unknowns.narrow({nu: Bounds(0, ceiling.get(nu, 0)) for nu in unknowns.bounds}, why)
            self._apply_parity(unknowns, label)
            if unknowns.settled:
                break
        assert unknowns is not None
        self._apply_inequalities(unknowns, sides)
        self._solved[label] = unknowns

    def _inductions(self, sides: list[_Side]) -> Iterator[tuple[_Side, Deduction]]:
        """The smaller columns to induce: whole strings of normal boxes, and then single ones."""
        singly = []
        for side in sides:
            for found in signatures(side.label, self.e):
                why = Deduction(Rule.INDUCTION, side.mirrored, residue=found.residue)
                smaller = side.label
                for h, (row, column) in enumerate(found.normal, 1):
                    smaller = smaller.with_part(row, column - 1)
                    alone = side.label.with_part(row, column - 1)
                    if len(found.normal) > 1 and alone.is_regular(self.e):
                        branch = replace(why, rule=Rule.BRANCHING, box=(row, column))
                        singly.append((side, replace(branch, smaller=alone, normal_rank=h)))
                if found.normal:
                    yield side, replace(why, smaller=smaller, box_count=len(found.normal))
        # Near a large core, one box less means a far greater weight, and a column out of reach.
        heaviest = e_weight(sides[0].label, self.e) + 2
        for side, why in singly:
            assert why.smaller is not None
            if e_weight(why.smaller, self.e) <= heaviest:
                yield side, why

    def _ceiling(self, side: _Side, why: Deduction) -> Vector:
        """The upper bounds that inducing a smaller column gives."""
        assert why.smaller is not None
        assert why.residue is not None
        power, copies = why.box_count or 1, why.normal_rank or 1
        total: Counter[Partition] = Counter()
        for smaller, (_, high) in self._solved[why.smaller].bounds.items():
            if high:
                for nu, times in self.basis.induced(smaller, why.residue, power).items():
                    total[side.rename(nu)] += high * times
        spend(5 + 2 * len(total))
        return {nu: times // copies for nu, times in total.items()}

    @staticmethod
    def _apply_dominance(unknowns: Unknowns, side: _Side) -> None:
        outside = (nu for nu in unknowns.possible if not side.label.dominates(side.rename(nu)))
        unknowns.narrow(dict.fromkeys(outside, ZERO), Deduction(Rule.DOMINANCE, side.mirrored))

    def _apply_parity(self, unknowns: Unknowns, label: Partition) -> None:
        even = {
            nu: Bounds(low + low % 2, high - high % 2)
            for nu, (low, high) in unknowns.bounds.items()
            if (low % 2 or high % 2) and nu != label and self._parity(nu) != self._parity(label)
        }
        unknowns.narrow(even, Deduction(Rule.PARITY))

    def _apply_inequalities(self, unknowns: Unknowns, sides: list[_Side]) -> None:
        # The first few rows often settle everything, so each is made only when it is reached.
        unread = chain.from_iterable(self._schaper_rows(unknowns, side) for side in sides)
        rows: list[_SchaperRow] = []
        powers = None
        while not unknowns.settled:
            before = len(unknowns.deductions)
            for row in rows:
                _apply_schaper(unknowns, row)
            for row in unread:
                rows.append(row)
                if _apply_schaper(unknowns, row) and unknowns.settled:
                    return
            self._apply_parity(unknowns, sides[0].label)
            if len(unknowns.deductions) > before:
                continue
            # Last, since it needs the columns of another e.
            if powers is None:
                powers = [each for side in sides for each in self._prime_powers(unknowns, side)]
            for form, why in powers:
                unknowns.require(form, 0, why)
            if len(unknowns.deductions) == before:
                return

    def _schaper_sum(self, label: Partition) -> Vector:
        """The Jantzen–Schaper bound in each row, if G(label) were a column."""
        if label not in self._sums:
            self._sums[label] = self._schaper.of(self.basis[label])
        return self._sums[label]

    def _schaper_rows(self, unknowns: Unknowns, side: _Side) -> Iterator[_SchaperRow]:
        """For the rows but the top one, the entry and its bound, as forms in the unknowns."""
        labels = unknowns.possible
        names, least = [side.rename(nu) for nu in labels], _least_value(unknowns)
        vectors = [*(self.basis[name] for name in names), *map(self._schaper_sum, names)]
        for row, values in _distinct_rows(vectors, unknowns, without=side.label):
            entries, sums = values[: len(labels)], values[len(labels) :]
            # Terms are collected first: an unknown may be on both sides.
            excess = list(map(sub, sums, entries))
            if least(entries) > 0 and (min(excess) >= 0 or least(excess) >= 0):
                continue  # as most rows are, it is satisfied whatever the unknowns may be
            why = partial(Deduction, Rule.SCHAPER, side.mirrored, row=row)
            yield _SchaperRow(
                _form(labels, entries), _form(labels, sums), _form(labels, excess), why
            )

    def _expansion(self, power: int, label: Partition) -> Vector:
        if (power, label) not in self._expansions:
            self._expansions[power, label] = self.basis_for(power).expanded(self.basis[label])
        return self._expansions[power, label]

    def _prime_powers(self, unknowns: Unknowns, side: _Side) -> Iterator[tuple[Form, Reason]]:
        """The coefficient of each column for ep, ep², …, as a form in the unknowns."""
        power, labels = self.e * self.p, unknowns.possible
        least = _least_value(unknowns)
        while power <= side.label.size:
            why = partial(Deduction, Rule.PRIME_POWER, side.mirrored, prime_power=power)
            vectors = [self._expansion(power, side.rename(nu)) for nu in labels]
            for column, values in _distinct_rows(vectors, unknowns):
                if min(values) < 0 and least(values) < 0:
                    yield _form(labels, values), partial(why, column=column)
            power *= self.p


def _least_value(unknowns: Unknowns) -> Callable[[Sequence[int]], int]:
    """For a form given by its coefficients on the `possible` unknowns."""
    lows, highs = zip(*(unknowns.bounds[nu] for nu in unknowns.possible), strict=True)
    return lambda form: sum(map(min, map(mul, form, lows), map(mul, form, highs)))


def _form(labels: list[Partition], values: Iterable[int]) -> Form:
    return {label: value for label, value in zip(labels, values, strict=True) if value}


def _distinct_rows(
    vectors: list[Vector], unknowns: Unknowns, without: Partition | None = None
) -> list[tuple[Partition, tuple[int, ...]]]:
    """Rows in decreasing order with their entries, but for those that can tell nothing new.

    The vectors belong to the `possible` unknowns in turn, perhaps several times over.
    """
    is_open = cycle(unknowns.bounds[nu].value is None for nu in unknowns.possible)
    rows = sorted(set(chain(*compress(vectors, is_open))) - {without})
    spend(len(rows) * (4 + len(vectors)) // 4)
    columns = [map(dict(vector).get, rows, repeat(0)) for vector in vectors]
    last = dict(zip(zip(*columns, strict=True), rows, strict=True))
    spend(len(last) * (2 + len(vectors) // 2))
    return sorted(zip(last.values(), last, strict=True), reverse=True)


def _apply_schaper(unknowns: Unknowns, row: _SchaperRow) -> bool:
    """Whether it narrowed anything."""
    narrowed = unknowns.require(row.excess, 0, row.why)
    entry = unknowns.range_of(row.entry)
    if not entry.high:
        negated = {nu: -times for nu, times in row.bound.items()}
        return unknowns.require(negated, 0, row.why) or narrowed
    if not entry.low and unknowns.range_of(row.bound).low > 0:
        return unknowns.require(row.entry, 1, row.why) or narrowed
    return narrowed
