"""The canonical basis of the level-one Fock space, on integers alone.

Lascoux, Leclerc and Thibon reach G(λ) by adding ladders. Here λ is reached along the crystal,
which needs far fewer other columns. If λ has k normal boxes of residue i, and μ is λ without
them, then f_i^(k) G(μ) is G(λ) plus bar-invariant multiples of vectors G(ν) that have more normal
and more conormal i-boxes than λ (Kashiwara). Those are subtracted as usual. Since i is chosen to
have the most conormal boxes, no G(ν) can need G(λ) in turn.

A partition is a bit mask of its beads, so masks compare as partitions do lexicographically.
A polynomial is one integer with a fixed number of bits for each coefficient. Coefficients are
never negative, even midway (Lusztig; Varagnolo and Vasserot), so a subtraction never borrows.
"""

import sys
from collections.abc import Generator
from functools import reduce
from itertools import accumulate, combinations, filterfalse
from math import comb
from operator import or_

from explorer.core.integer_partitions import Partition, PartitionDict
from explorer.core.representations.fock.polynomials import Polynomial
from explorer.core.work import spend

_Vector = dict[int, int]
_Moves = list[tuple[int, int]]


class _CoefficientOverflowError(Exception):
    """A coefficient might not fit in the bits set aside for it."""


class _RehashedMask(int):
    """Python hashes an integer modulo 2⁶¹ − 1, which for e = 61 gives a whole block one hash."""

    __slots__ = ()

    def __hash__(self) -> int:
        return self % 1_000_000_007

    def __add__(self, other: int) -> int:
        return _RehashedMask(int(self) + other)

    def __sub__(self, other: int) -> int:
        return _RehashedMask(int(self) - other)

    def __and__(self, other: int) -> int:
        return _RehashedMask(int(self) & other)


class CanonicalBasis:
    """The vectors G(λ) for e-regular λ up to a given size, each computed once, on demand.

    If `many` will be asked for, i is chosen at the first attempt so that they share more smaller
    columns. Should G(λ) then be needed for itself, the second attempt chooses i in the safe way.
    And G(λ) is read off G(m(λ)) where that is known.
    """

    def __init__(self, e: int, size: int, bits: int = 24, many: bool = False) -> None:
        self._e, self._beads, self._many = e, size, many
        self._runner_zero = int("1".zfill(e) * (2 * size // e + 2), 2)
        self._mask_cost = 1 + size // 200
        self._mask_type = _RehashedMask if pow(2, e, sys.hash_info.modulus) == 1 else int
        self._start_afresh(bits)

    def covers(self, e: int, size: int) -> bool:
        """Whether it has the vectors of this size for this e."""
        return e == self._e and size <= self._beads

    def column(self, partition: Partition) -> PartitionDict[Polynomial]:
        """The coefficients of G(λ), in decreasing lexicographic order of their partitions."""
        label = self._mask(partition)
        while label not in self._known:
            try:
                self._compute(label)
            except _CoefficientOverflowError:
                self._start_afresh(2 * self._bits)
        vector = self._known[label]
        spend(len(vector) * self._mask_cost)
        partitions, polynomials = self._partitions, self._polynomials
        for row in filterfalse(partitions.__contains__, vector):
            partitions[row] = self._partition(row)
        for packed in filterfalse(polynomials.__contains__, vector.values()):
            # These coefficients need none of the constructor's tidying.
            polynomials[packed] = tuple.__new__(Polynomial, self._coefficients(packed))
        rows = sorted(vector, reverse=True)
        return PartitionDict({partitions[row]: polynomials[vector[row]] for row in rows})

    def _start_afresh(self, bits: int) -> None:
        self._bits = bits
        self._known: dict[int, _Vector] = {}
        self._moves: dict[tuple[int, int], dict[int, _Moves]] = {}
        self._partitions: dict[int, Partition] = {}
        self._polynomials: dict[int, Polynomial] = {}
        self._largest: dict[int, int] = {}
        self._begun: set[int] = set()
        self._preimages: dict[int, int] = {}
        self._conjugates: dict[int, int] = {}
        self._reflections: dict[int, dict[int, int]] = {}

    def _mask(self, partition: Partition) -> int:
        spend((1 + len(partition) // 4) * self._mask_cost)
        beads = (1 << (part - row + self._beads) for row, part in enumerate(partition, 1))
        return self._mask_type(sum(beads) + (1 << (self._beads - len(partition))) - 1)

    def _partition(self, mask: int) -> Partition:
        gaps = f"{mask:b}".rstrip("1").split("1")[:0:-1]
        spend(2 + len(gaps) // 8 + self._beads // 100)
        return Partition.unchecked([*accumulate(map(len, gaps))][::-1])

    def _coefficients(self, packed: int) -> list[int]:
        places, digit = range(0, packed.bit_length(), self._bits), (1 << self._bits) - 1
        spend(1 + len(places) // 5)
        return [packed >> place & digit for place in places]

    def _compute(self, label: int) -> None:
        """Run `_build` with a stack of our own: the chain of needs can be as long as |λ|."""
        stack = [self._build(label)]
        while stack:
            needed = next(stack[-1], None)
            if needed is None:
                stack.pop()
            elif needed not in self._known:
                stack.append(self._build(needed))

    def _build(self, label: int) -> Generator[int, None, None]:
        """Record G(label), first yielding each label whose vector must be known to go on."""
        if not label >> self._e & ~label:  # a core is alone in its block
            self._known[label] = {label: 1}
            return
        if label in self._preimages:
            self._known[label] = self._mirrored(self._known[self._preimages[label]])
            return
        smaller, runner, count = self._without_normal_boxes(label)
        yield smaller
        vector, zero = self._induce(self._known[smaller], runner, count)
        up_to_constant = (1 << (zero + self._bits)) - 1
        faulty = [row for row, packed in vector.items() if packed & up_to_constant and row != label]
        term_cost = self._term_cost(max(vector.values()).bit_length()) if faulty else 0
        for row in sorted(faulty, reverse=True):
            if excess := vector[row] & up_to_constant:
                yield row
                multiple = self._bar_invariant(excess, zero)
                spend(2 + len(self._known[row]) * term_cost // 2)
                for lower, packed in self._known[row].items():
                    vector[lower] -= packed * multiple
        if faulty or zero:
            vector = {row: packed >> zero for row, packed in vector.items() if packed}
        self._known[label] = vector
        if self._many:
            self._preimages[self._conjugate(min(vector))] = label

    def _conjugate(self, mask: int) -> int:
        spend(self._mask_cost)
        width = 2 * self._beads
        return self._mask_type(int(f"{mask:0{width}b}"[::-1], 2) ^ ((1 << width) - 1))

    def _mirrored(self, vector: _Vector) -> _Vector:
        """G(m(λ)) from G(λ): conjugate each row, and replace v^k by v^(weight − k) (LLT)."""
        top = vector[min(vector)].bit_length() - 1  # the last row has v^weight
        spend(5 + len(vector) * self._term_cost(top))
        conjugates, reflections = self._conjugates, self._reflections.setdefault(top, {})
        for row in filterfalse(conjugates.__contains__, vector):
            conjugates[row] = self._conjugate(row)
        for packed in filterfalse(reflections.__contains__, vector.values()):
            terms = enumerate(self._coefficients(packed))
            reflections[packed] = sum(c << (top - k * self._bits) for k, c in terms if c)
        return {conjugates[row]: reflections[packed] for row, packed in vector.items()}

    def _without_normal_boxes(self, label: int) -> tuple[int, int, int]:
        """The mask less the normal boxes of one residue, the runner they leave, and how many."""
        normal, conormal = [0] * self._e, [0] * self._e
        corners = label ^ label >> 1
        spend(20 + self._e // 4 + corners.bit_count() * self._mask_cost)
        while corners:
            place = corners.bit_length() - 1
            corners ^= 1 << place
            runner = place % self._e
            if label >> place & 1:
                conormal[runner] += 1
            elif conormal[runner]:
                conormal[runner] -= 1
            else:
                normal[runner] |= 1 << place
        if self._many and label not in self._begun:
            self._begun.add(label)
            ready = [places for places in normal if places and label - places in self._known]
            highest = max(ready or normal)
            return label - highest, normal.index(highest), highest.bit_count()
        counts = [places.bit_count() for places in normal]
        *_, runner = max((conormal[y], counts[y], y) for y in range(self._e) if counts[y])
        return label - normal[runner], runner, counts[runner]

    def _induce(self, source: _Vector, runner: int, count: int) -> tuple[_Vector, int]:
        """A divided power of f applied to `source`, and the bit at which v⁰ lies in the result."""
        # The moves depend only on a row's corners of this residue, which many rows share.
        on_runner = self._runner_zero << runner
        patterns = [row & 3 * ((row ^ row >> 1) & on_runner) for row in source]
        distinct = set(patterns)
        moves = self._moves.setdefault((runner, count), {})
        for pattern in filterfalse(moves.__contains__, distinct):
            moves[pattern] = self._additions(pattern, runner, count)
        union = reduce(or_, source.values())
        self._require_room(union, len(source))
        options = [*map(moves.__getitem__, patterns)]
        shifts = {shift for pattern in distinct for _, shift in moves[pattern]}
        zero = max(0, -min(shifts))
        term_cost = self._term_cost(union.bit_length() + zero + max(shifts))
        spend((len(source) + sum(map(len, options))) * term_cost)
        vector: _Vector = {}
        so_far = vector.get
        for (row, packed), option in zip(source.items(), options, strict=True):
            for beads, shift in option:
                larger = row + beads
                vector[larger] = so_far(larger, 0) + (packed << (zero + shift))
        return vector, zero

    def _additions(self, mask: int, runner: int, count: int) -> _Moves:
        """Each way to move `count` beads on from a runner: the mask’s gain, and v’s bit shift."""
        on_runner = self._runner_zero << runner
        addable = mask & ~(mask >> 1) & on_runner
        removable = ~mask & mask >> 1 & on_runner
        choices = addable.bit_count()
        if choices < count:
            spend(2 * self._mask_cost)
            return []
        spend((2 + choices + comb(choices, count) * (2 + count // 8)) * self._mask_cost)
        moves: _Moves = []
        for above in range(choices):
            place = addable.bit_length() - 1
            moves.append((1 << place, (above - (removable >> place).bit_count()) * self._bits))
            addable ^= 1 << place
        if count == 1:
            return moves
        beads, shifts = zip(*moves, strict=True)
        # A chosen box is no longer addable for the chosen boxes below it.
        overlap = comb(count, 2) * self._bits
        chosen = zip(combinations(beads, count), combinations(shifts, count), strict=True)
        return [(sum(moved), sum(powers) - overlap) for moved, powers in chosen]

    def _term_cost(self, polynomial_bits: int) -> int:
        """Long integers cost more, so that a limit on work also bounds memory."""
        return self._mask_cost + polynomial_bits // 500

    def _require_room(self, union: int, rows: int) -> None:
        """Each row adds at most once to any coefficient, and `union` has the bits of them all."""
        if union not in self._largest:
            self._largest[union] = max(self._coefficients(union))
        if (self._largest[union] * rows) >> self._bits:
            raise _CoefficientOverflowError

    def _bar_invariant(self, excess: int, zero: int) -> int:
        """Extend terms of degree at most 0 to a polynomial that is fixed by v ↦ 1/v."""
        for index, coefficient in enumerate(self._coefficients(excess & ((1 << zero) - 1))):
            excess += coefficient << (2 * zero - index * self._bits)
        return excess
