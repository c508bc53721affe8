"""The coefficients of Young's seminormal form on vertical strips, and the degrees of strips.

They are products of brackets [m]. Ungraded, [m] is m. Graded, it is m/e if e divides m, and
otherwise 1, as in the seminormal forms of Hu and Mathas. Either way [0] is left out.
"""

from collections.abc import Sequence
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from explorer.core.representations.tilting._padic import Powers
from explorer.core.representations.tilting._shapes import Shape, Shapes, strip_contents
from explorer.core.work import spend


class Scalar(NamedTuple):
    """p^valuation · unit."""

    valuation: int
    unit: int


def _cost(norm: Fraction) -> int:
    """Of multiplying it by another as long."""
    return 4 + (norm.numerator.bit_length() + norm.denominator.bit_length()) ** 2 // 400_000


def _contents(inner: Shape, outer: Shape) -> list[int]:
    return strip_contents(inner, outer) or []


class Degrees:
    """The degree of removing a vertical strip. That of the last column is 0."""

    def __init__(self, shapes: Shapes) -> None:
        self._shapes = shapes
        self._known: dict[tuple[Shape, Shape], int] = {}

    def _crossing(self, first: Sequence[int], second: Sequence[int]) -> int:
        e = self._shapes.e
        differences = [(b - a) % e for a in first for b in second]
        return differences.count(1) - differences.count(0)

    def of(self, inner: Shape, outer: Shape) -> int:
        chain = []
        while (inner, outer) not in self._known:
            spend(6 + len(outer.parts))
            trimmed = self._shapes.trimmed(outer)
            if inner is outer or inner is trimmed:
                self._known[inner, outer] = 0
                break
            both = self._shapes.meet(inner, trimmed)
            own = self._crossing(_contents(both, trimmed), _contents(trimmed, outer))
            own += self._crossing(_contents(both, inner), _contents(inner, outer))
            chain.append((inner, outer, own))
            inner, outer = both, trimmed
        degree = self._known[inner, outer]
        for inner, outer, own in reversed(chain):
            degree = self._known[inner, outer] = degree + own
        return degree


class Coefficients:
    """In a basis whose vector for each strip is scaled by a power of p, to a norm of 1 or p.

    Blocks of a matrix then have denominators of about one size, and so fewer digits are lost.
    Units are right to so many `digits`.
    """

    def __init__(self, shapes: Shapes, powers: Powers, graded: bool, digits: int) -> None:
        self._shapes, self.powers, self._unit = shapes, powers, shapes.e if graded else 1
        self.digits, self._modulus = digits, powers[digits]
        self._top_norms = {shapes[()]: Fraction(1)}
        self._norms: dict[tuple[Shape, Shape], Scalar] = {}
        self.norm = cache(self._norm)
        self.splitting, self.wedge = cache(self._splitting), cache(self._wedge)

    def _brackets(self, values: list[int]) -> int:
        product, unit = 1, self._unit
        for value in values:
            if value and value % unit == 0:
                product *= value // unit
        return product

    def _scalar(self, numerator: int, denominator: int, valuation: int = 0) -> Scalar:
        powers = self.powers
        up, down = powers.valuation(numerator), powers.valuation(denominator)
        unit = numerator // powers[up] * powers.inverse(denominator // powers[down], self._modulus)
        return Scalar(valuation + up - down, unit % self._modulus)

    def _raw_norm(self, inner: Shape, outer: Shape) -> Fraction:
        """The product of [a − b + 1] / [a − b] over contents a of `inner` and b of the strip."""
        strip, rows = _contents(inner, outer), list(enumerate(inner.parts))
        spend(10 + len(strip) * len(rows) // 2)
        # Along each row the product telescopes.
        above = self._brackets([part - row - b for row, part in rows for b in strip])
        return Fraction(above, self._brackets([-row - b for row, _ in rows for b in strip]))

    def _top_norm(self, shape: Shape) -> Fraction:
        """The norm of the vector that adds the shape's columns in order."""
        chain = []
        while shape not in self._top_norms:
            chain.append(shape)
            shape = self._shapes.trimmed(shape)
        for larger in reversed(chain):
            spend(_cost(self._top_norms[shape]))
            self._top_norms[larger] = self._top_norms[shape] * self._raw_norm(shape, larger)
            shape = larger
        return self._top_norms[shape]

    def _unscaled_norm(self, inner: Shape, outer: Shape) -> Scalar:
        found = self._norms.get((inner, outer))
        if found is None:
            spend(_cost(self._top_norm(outer)) + self.digits // 40)
            norm = self._raw_norm(inner, outer) * self._top_norm(inner) / self._top_norm(outer)
            found = self._norms[inner, outer] = self._scalar(norm.numerator, norm.denominator)
        return found

    def _scaling(self, inner: Shape, outer: Shape) -> int:
        return self._unscaled_norm(inner, outer).valuation // 2

    def _norm(self, inner: Shape, outer: Shape) -> Scalar:
        """Of the vector for the strip outer/inner."""
        valuation, unit = self._unscaled_norm(inner, outer)
        return Scalar(valuation % 2, unit)

    def _splitting(self, inner: Shape, middle: Shape, outer: Shape) -> int:
        """The coefficient of this chain in splitting a strip in two is p to this power."""
        halves = self._scaling(inner, middle) + self._scaling(middle, outer)
        return halves - self._scaling(inner, outer)

    def _wedge(self, inner: Shape, middle: Shape, outer: Shape) -> Scalar | None:
        """The coefficient of this chain in joining its strips; None if they share a row."""
        spend(8 + len(outer.parts))
        if strip_contents(inner, outer) is None:
            return None
        first, second = _contents(inner, middle), _contents(middle, outer)
        gaps = [a - b for a in first for b in second]
        above, below = self._brackets([gap + 1 for gap in gaps]), self._brackets(gaps)
        return self._scalar(above, below, -self._splitting(inner, middle, outer))
