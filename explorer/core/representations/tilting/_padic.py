"""Matrices of p-adic numbers, each with a proved bound on its error."""

from collections.abc import Iterable, Sequence
from functools import cache, lru_cache, partial
from itertools import chain
from math import gcd, log2
from operator import add, mul
from sys import maxsize

from explorer.core.representations.tilting.errors import TiltingError
from explorer.core.work import spend

Rows = Sequence[Sequence[int]]
"""No entry is negative, and a row that stops short ends in zeros."""
EXACT = maxsize


class PrecisionError(ArithmeticError):
    """Too few digits are left to go on."""


class Matrix:
    """The matrix `rows` / p^`shift`, whose entries are right modulo p^`precision`."""

    __slots__ = ("precision", "rows", "shift")

    def __init__(self, rows: Rows, shift: int, precision: int) -> None:
        self.rows, self.shift, self.precision = rows, shift, precision


ONE = Matrix([[1]], 0, EXACT)


class Powers(dict[int, int]):
    """The powers of a prime by exponent, and what is done with them."""

    def __init__(self, p: int) -> None:
        self.p, self._bits = p, log2(p)
        self._small = p ** max(1, int(10 / self._bits))
        self._small_inverse = cache(partial(pow, exp=-1, mod=self._small))

    def __missing__(self, exponent: int) -> int:
        power = self[exponent] = self.p**exponent if exponent >= 0 else 0
        return power

    def modulus(self, shift: int, precision: int) -> int:
        """What the integers of such a matrix are known modulo."""
        if precision < 1:
            raise PrecisionError
        return self[shift + precision]

    def inverse(self, unit: int, modulus: int) -> int:
        """By Newton's method, which on these lengths is several times as quick as `pow`."""
        inverse = self._small_inverse(unit % self._small)
        while (product := unit * inverse % modulus) != 1:
            inverse = inverse * (2 - product) % modulus
        return inverse

    def valuation(self, number: int) -> int:
        """Of an integer that is not 0."""
        count = 0
        while number % self.p == 0:
            number, count = number // self.p, count + 1
        return count

    def common_digits(self, rows: Iterable[Iterable[int]], most: int) -> int:
        """The exponent of the greatest power of p, up to p^most, that divides every entry."""
        if most <= 0:
            return 0
        divisor = self[most]
        for row in rows:
            if (divisor := gcd(divisor, *row)) == 1:
                return 0
        return round(log2(divisor) / self._bits)

    def divided(self, rows: Rows, digits: int) -> Rows:
        """By p^digits, as tuples, which take less memory than lists."""
        if not digits:
            return tuple(map(tuple, rows))
        power = self[digits]
        return tuple([tuple([entry // power for entry in row]) for row in rows])

    def tidied(self, rows: Rows, shift: int, precision: int) -> Matrix:
        """With the least denominator."""
        digits = self.common_digits(rows, shift)
        return Matrix(self.divided(rows, digits), shift - digits, precision)

    def integral(self, rows: Rows, shift: int, precision: int, name: str) -> Matrix:
        """A matrix that must have no denominator."""
        if not shift:
            return Matrix(rows, 0, precision)
        if gcd(self[shift], *chain(*rows)) != self[shift]:
            raise TiltingError(f"{name} is not integral at {self.p}")
        return Matrix(self.divided(rows, shift), 0, precision)


def charge(entries: int, terms: int, modulus: int) -> None:
    """Spend the work of so many sums of so many products."""
    words = modulus.bit_length() // 64
    spend(2 + entries * (4 + words + terms * (4 + words * (2 + words // 2)) // 8) // 12)


class PackedMatrix:
    """Each row is one long integer, so that a product has Python loop over far less."""

    __slots__ = ("_bound", "_count", "_rows", "_width")

    def __init__(self, columns: Rows, modulus: int, bound: int) -> None:
        """Reduced by the modulus, and with room to be multiplied by entries less than `bound`."""
        height, self._count, self._bound = len(columns[0]), len(columns), bound
        width = self._width = (height * modulus * bound).bit_length() // 8 + 1
        spend(2 + height * self._count // 4)
        if self._count == 1:
            self._rows = tuple([x % modulus for x in columns[0]])
            return
        self._rows = tuple(
            [
                int.from_bytes(b"".join([(x % modulus).to_bytes(width) for x in line]))
                for line in zip(*columns)
            ]
        )

    def times(self, rows: Rows, modulus: int) -> list[list[int]]:
        """rows · this."""
        packed, count = self._rows, self._count
        if count == 1:
            return [[sum(map(mul, row, packed)) % modulus] for row in rows]
        if max(chain((0,), *rows)) >= self._bound:
            if modulus > self._bound:
                raise PrecisionError
            rows = [[x % modulus for x in row] for row in rows]
        if len(rows) * count > 4:
            charge(len(rows) * count, 2 + len(packed) // 4, modulus)
        length, cuts, read = self._width * count, _cuts(self._width, count), int.from_bytes
        return [
            [read(data[cut]) % modulus for cut in cuts]
            for data in [sum(map(mul, row, packed)).to_bytes(length) for row in rows]
        ]


@lru_cache(maxsize=4096)
def _cuts(width: int, count: int) -> list[slice]:
    return [slice(start, start + width) for start in range(0, width * count, width)]


def dot_products(rows: Rows, columns: Rows, modulus: int) -> list[list[int]]:
    """The product of a matrix given by its rows and one given by its columns, in full."""
    entries, terms = len(rows) * len(columns), len(rows[0])
    if entries > 30 and len(rows) > 4 and len(columns) > 3 and len(columns[0]) > 5:
        return PackedMatrix(columns, modulus, modulus).times(rows, modulus)
    if entries > 4:  # callers pay for the smallest
        charge(entries, terms, modulus)
    return [[sum(map(mul, row, column)) % modulus for column in columns] for row in rows]


def plus_product(start: Rows, rows: Rows, columns: Rows, modulus: int) -> list[list[int]]:
    """`start` plus the `dot_products`. The sums are not reduced."""
    return [list(map(add, *pair)) for pair in zip(start, dot_products(rows, columns, modulus))]


def scaled(rows: Rows, factor: int) -> Rows:
    return rows if factor == 1 else [[factor * entry for entry in row] for row in rows]


def transposed(rows: Rows) -> list[tuple[int, ...]]:
    return list(zip(*rows))


def pivot_columns(rows: Iterable[list[int]], p: int) -> list[int]:
    """Of an echelon form over the field of p elements, in which the entries must lie."""
    basis: dict[int, list[int]] = {}
    for row in rows:
        spend(1 + len(row) * (1 + len(basis)) // 40)
        for j, earlier in basis.items():
            if times := row[j]:
                row = [(x - times * y) % p for x, y in zip(row, earlier)]
        if leading := next(filter(None, row), 0):
            inverse = pow(leading, -1, p)
            basis[row.index(leading)] = [x * inverse % p for x in row]
    return sorted(basis)


def negated_solution(square: Rows, right: Rows, powers: Powers, precision: int) -> Matrix:
    """−square⁻¹ · right, which must be integral. Both are known modulo p^precision.

    Each pivot has the least valuation that is left, so the result loses only the last one's digits.
    Its product with `square` loses none.
    """
    size, modulus, lost = len(square), powers[precision], 0
    charge(size * size * (size + 2 * len(right[0])) // 6, 4, modulus)
    rows = [[*left, *rest] for left, rest in zip(square, right)]
    unknowns, solved = list(range(size)), list[int]()
    while unknowns:
        done, power = len(solved), powers[lost + 1]
        i, j = done, 0
        if not rows[i][j] % power:
            places = ((i, j) for j in range(size - done) for i in range(done, size))
            i, j = next(((i, j) for i, j in places if rows[i][j] % power), (size, 0))
        if i == size:
            spend((size - done) ** 2 // 6)
            lost += 1
            if lost >= precision:
                raise PrecisionError
            continue
        pivot, rows[i] = rows[i], rows[done]
        if lost:
            pivot = list(powers.integral([pivot], lost, precision, "a projection").rows[0])
        inverse = powers.inverse(pivot[j], modulus)
        # The pivot's column is cleared, and so is dropped.
        pivot = rows[done] = [x * inverse % modulus for x in pivot]
        del pivot[j]
        for i, row in enumerate(rows):
            if i != done and (times := row.pop(j) % modulus):
                rows[i] = [x - times * y for x, y in zip(row, pivot)]
        solved.append(unknowns.pop(j))
    ordered = sorted(zip(solved, rows))
    return Matrix([[-x % modulus for x in row] for _, row in ordered], 0, precision - lost)
