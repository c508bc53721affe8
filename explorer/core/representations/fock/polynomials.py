"""Polynomials in v with integer coefficients, in which negative powers are allowed too."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any, Self, SupportsIndex

from explorer.core._arguments import require_integer, require_integers, require_mapping


class Polynomial(tuple[int, ...]):
    """A Laurent polynomial in v, as the tuple of its coefficients from v⁰ on, with no trailing 0.

    If it has negative powers, the tuple starts at v to the power `lowest`. It equals the plain
    tuple or the integer that it stands for, but + and * are those of polynomials. Graded
    decomposition numbers are of this type.

    Source: the variable v is that of Lascoux, Leclerc and Thibon (1996), who write q.

    >>> entry = Polynomial([0, 1, 0, 2])
    >>> entry, entry == (0, 1, 0, 2), entry(1)
    (v + 2v^3, True, 3)
    >>> (entry - v) * v**-4 + 1
    2v^-1 + 1
    """

    lowest = 0

    def __new__(cls, coefficients: Iterable[SupportsIndex] = (), lowest: int = 0) -> Self:
        """From the coefficients of v^lowest and of each higher power in turn."""
        if isinstance(coefficients, Mapping):
            raise TypeError("for a dictionary of powers, use Polynomial.from_terms")
        lowest = require_integer(lowest, "lowest")
        lowest += coefficients.lowest if isinstance(coefficients, Polynomial) else 0
        values = [0] * max(0, lowest) + require_integers(coefficients, "coefficients")
        while values and not values[-1]:
            values.pop()
        start, lowest = 0, min(0, lowest) if values else 0
        while lowest and not values[start]:
            start, lowest = start + 1, lowest + 1
        polynomial = tuple.__new__(cls, values[start:])
        if lowest:
            polynomial.lowest = lowest
        return polynomial

    @classmethod
    def from_terms(cls, terms: Mapping[int, int]) -> Self:
        """From a dictionary of powers and their coefficients."""
        require_mapping(terms, "terms", "powers and their coefficients")
        powers = require_integers(terms, "the powers")
        low, high = min(powers, default=0), max(powers, default=-1)
        return cls([terms.get(power, 0) for power in range(low, high + 1)], low)

    def terms(self) -> dict[int, int]:
        """The powers that occur, lowest first, with their coefficients."""
        return {power: value for power, value in enumerate(self, self.lowest) if value}

    def bar(self) -> "Polynomial":
        """The polynomial with v replaced by 1/v.

        >>> (1 + v**2).bar()
        v^-2 + 1
        """
        return Polynomial(self[::-1], 1 - len(self) - self.lowest)

    def __call__(self, value: Any) -> Any:
        """Its value at a number, or at a variable of Sage or SymPy."""
        if value == 1 and isinstance(value, int):  # 1 ** -1 would be a float
            return sum(self)
        return sum(coefficient * value**power for power, coefficient in self.terms().items())

    def __eq__(self, other: object) -> bool:
        if isinstance(other, tuple):
            return self.lowest == getattr(other, "lowest", 0) and tuple.__eq__(self, other)
        return self == _polynomial(other) if hasattr(other, "__index__") else NotImplemented

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = tuple.__hash__

    def __add__(self, other: object) -> "Polynomial":
        total = defaultdict(int, self.terms())
        for power, coefficient in _polynomial(other).terms().items():
            total[power] += coefficient
        return Polynomial.from_terms(total)

    def __mul__(self, other: object) -> "Polynomial":
        if not isinstance(other, SupportsIndex | tuple):
            return NotImplemented  # a vector of the Fock space multiplies itself
        product: dict[int, int] = defaultdict(int)
        for power, coefficient in _polynomial(other).terms().items():
            for own_power, own in self.terms().items():
                product[power + own_power] += coefficient * own
        return Polynomial.from_terms(product)

    __radd__ = __add__
    __rmul__ = __mul__
    __array_ufunc__ = None  # NumPy must not take it for a sequence

    def __neg__(self) -> "Polynomial":
        return self * -1

    def __sub__(self, other: object) -> "Polynomial":
        return self + -_polynomial(other)

    def __rsub__(self, other: object) -> "Polynomial":
        return -self + other

    def __pow__(self, exponent: SupportsIndex) -> "Polynomial":
        times, base, result = require_integer(exponent, "the exponent"), self, Polynomial([1])
        if times < 0:
            if list(self.terms().values()) not in ([1], [-1]):
                raise ValueError(f"{self} has no inverse among Laurent polynomials")
            base = self.bar()
        for _ in range(abs(times)):
            result *= base
        return result

    def written(self, power_format: str = "v^{}") -> str:
        """Its terms from the lowest power up, with powers other than 0 and 1 in the given form."""
        text = ""
        for power, coefficient in self.terms().items():
            variable = {0: "", 1: "v"}.get(power, power_format.format(power))
            sign = (" + " if text else "") if coefficient > 0 else " - " if text else "-"
            size = "" if abs(coefficient) == 1 and variable else abs(coefficient)
            text += f"{sign}{size}{variable}"
        return text or "0"

    def __repr__(self) -> str:
        return self.written()

    def _repr_latex_(self) -> str:
        return f"${self.written('v^{{{}}}')}$"


def _polynomial(value: object) -> Polynomial:
    if isinstance(value, Polynomial):
        return value
    if isinstance(value, SupportsIndex):
        return Polynomial([value])
    if type(value) is tuple:
        return Polynomial(value)
    raise TypeError(f"a polynomial combines with polynomials and integers, not with {value!r}")


v = Polynomial([0, 1])
"""The variable."""
