"""The level-one Fock space: sums of partitions, with i-induction and i-restriction.

The conventions are those of Lascoux, Leclerc and Thibon (1996). A box is above another if its row
is earlier. A residue i may be any integer, and is read modulo e.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import chain, combinations
from math import comb
from typing import Any, SupportsIndex

from explorer.core._arguments import require_integer, require_not_negative
from explorer.core.integer_partitions.partition import Partition, Parts, require_modulus
from explorer.core.representations.fock.polynomials import Polynomial
from explorer.core.work import spend

# Arithmetic on `Polynomial` is too slow for inner loops. These are never changed once in a vector.
_Powers = dict[int, int]
_Terms = dict[Partition, _Powers]


class FockVector(Mapping[Partition, Polynomial]):
    """A sum of partitions with Laurent polynomials in v as coefficients.

    Make one from a partition or from a dictionary, such as a decomposition column; with neither,
    it is 0. It is a read-only dictionary of its non-zero terms, in decreasing lexicographic order.
    Vectors can be added, subtracted, and multiplied by an integer or a polynomial.

    Source: Hayashi (1990); Misra and Miwa (1990).

    >>> from explorer.core.representations.fock.polynomials import v
    >>> vector = FockVector([3]) - FockVector({(2, 1): 1, (1, 1, 1): 1 + v}) * v
    >>> vector
    (3) - v (2,1) + (-v - v^2) (1,1,1)
    >>> vector[2, 1], vector.get([4], 0), len(vector)
    (-v, 0, 3)
    """

    __slots__ = ("_terms",)
    __array_ufunc__ = None  # NumPy must not take it for a sequence

    def __init__(self, terms: Mapping[Any, Any] | Parts | None = None) -> None:
        self._terms: _Terms = {}
        if isinstance(terms, FockVector):
            self._terms = terms._terms
        elif isinstance(terms, Mapping) and not any(isinstance(k, SupportsIndex) for k in terms):
            pairs = ((Partition(row), _powers(value)) for row, value in terms.items())
            self._terms = _collected(pairs)
        elif terms is not None:
            self._terms = {Partition(terms): {0: 1}}

    def __getitem__(self, partition: Parts) -> Polynomial:
        powers = self._terms[Partition(partition)]
        spend(5 + len(powers))
        return Polynomial.from_terms(powers)

    def __iter__(self) -> Iterator[Partition]:
        spend(1 + len(self))
        return iter(sorted(self._terms, reverse=True))

    def __len__(self) -> int:
        return len(self._terms)

    def __add__(self, other: object) -> "FockVector":
        if not isinstance(other, FockVector):
            return self if other == 0 else NotImplemented  # `sum` starts from 0
        spend(2 + len(self) // 2 + other._weight())
        return _vector(_collected(other._terms.items(), self._terms))

    def __mul__(self, scalar: Polynomial | SupportsIndex) -> "FockVector":
        factor = _powers(scalar)
        if factor == {0: 1}:
            return self
        spend(2 + len(factor) * self._weight())
        products = (
            (row, {power + shift: value * times for power, value in powers.items()})
            for shift, times in factor.items()
            for row, powers in self._terms.items()
        )
        return _vector(_collected(products))

    __radd__ = __add__
    __rmul__ = __mul__

    def __neg__(self) -> "FockVector":
        return self * -1

    def __sub__(self, other: "FockVector") -> "FockVector":
        return self + -other

    def up_to_degree(self, degree: int) -> "FockVector":
        """The vector without its powers of v beyond the given one.

        >>> induce([1], e=2, i=1).up_to_degree(0)
        (2)
        """
        degree = require_integer(degree, "degree")
        spend(2 + len(self) // 2)
        return _vector(
            {
                row: {power: value for power, value in powers.items() if power <= degree}
                for row, powers in self._terms.items()
                if min(powers) <= degree
            }
        )

    def _weight(self) -> int:
        """The work of one pass over all coefficients."""
        return len(self) + sum(map(len, self._terms.values())) // 5

    def _written(self, power_format: str, name: Callable[[Partition], str]) -> str:
        terms = []
        for row, coefficient in self.items():
            factor = coefficient.written(power_format)
            factor = f"({factor})" if len(coefficient.terms()) > 1 else factor
            terms.append({"1": "", "-1": "-"}.get(factor, f"{factor} ") + name(row))
        return " + ".join(terms).replace("+ -", "- ") or "0"

    def __repr__(self) -> str:
        return self._written("v^{}", lambda row: f"({','.join(map(str, row))})" if row else "∅")

    def _repr_latex_(self) -> str:
        return f"${self._written('v^{{{}}}', lambda row: row._repr_latex_().strip('$'))}$"


def _vector(terms: _Terms) -> FockVector:
    vector = FockVector()
    vector._terms = terms
    return vector


def _powers(scalar: object) -> _Powers:
    return (scalar if isinstance(scalar, Polynomial) else Polynomial() + scalar).terms()


def _collected(more: Iterable[tuple[Partition, _Powers]], start: _Terms | None = None) -> _Terms:
    """The sum of some terms, with no zero left in it."""
    terms = dict(start or {})
    for row, powers in more:
        total = powers
        if row in terms:
            total = terms.pop(row).copy()
            for power, value in powers.items():
                if value := value + total.pop(power, 0):
                    total[power] = value
        if total:
            terms[row] = total
    return terms


def _corners(partition: Partition, e: int, i: int) -> list[tuple[int, int]]:
    """From the top down, the rows (from 0) that can gain an i-box, with 1, or lose one, with −1."""
    parts = (*partition, 0)
    corners = []
    for row, part in enumerate(parts):
        offset = (part - row - i) % e
        if offset == 0 and (not row or parts[row - 1] > part):
            corners.append((row, 1))
        elif offset == 1 and part and part > parts[row + 1]:
            corners.append((row, -1))
    return corners


def _moves(
    partition: Partition, powers: _Powers, e: int, i: int, k: int, change: int
) -> Iterator[tuple[Partition, _Powers]]:
    """The terms from adding k i-boxes to one term (`change` is 1), or from removing them (−1)."""
    choices, passed = [], 0
    for row, sign in _corners(partition, e, i)[::change]:
        if sign == change:
            choices.append((row, passed))
        passed += sign * change
    # A new term costs more in memory than in time.
    each = 14 + k + len(partition) // 3 + 2 * len(powers)
    spend(3 + len(partition) // 4 + comb(len(choices), k) * each)
    for chosen in combinations(choices, k):
        parts = [*partition, 0]
        shift = -comb(k, 2)  # the chosen boxes do not count for one another
        for row, count in chosen:
            parts[row] += change
            shift += count
        shifted = {power + shift: value for power, value in powers.items()}
        yield Partition.unchecked(filter(None, parts)), shifted


def _act(vector: FockVector, e: int, i: int, k: int, change: int) -> FockVector:
    e, i, k = require_modulus(e), require_integer(i, "i"), require_integer(k, "k")
    require_not_negative(k, "k")
    images = (_moves(row, powers, e, i, k, change) for row, powers in vector._terms.items())
    return _vector(_collected(chain.from_iterable(images)))


def induce(vector: Mapping[Any, Any] | Parts | None, e: int, i: int, k: int = 1) -> FockVector:
    """The i-induction f_i of a vector or a partition, or its divided power f_i^(k) = f_i^k / [k]!.

    It adds k boxes of residue i in all ways. Each new box gives v to the number of i-boxes above
    it that are still addable, less the number above it that were removable.

    Source: Lascoux, Leclerc and Thibon (1996).

    >>> induce([1], e=2, i=1)
    (2) + v (1,1)
    >>> induce(_, e=2, i=1), induce([1], e=2, i=1, k=2)
    ((v^-1 + v) (2,1), (2,1))
    """
    return _act(FockVector(vector), e, i, k, 1)


def restrict(vector: Mapping[Any, Any] | Parts | None, e: int, i: int, k: int = 1) -> FockVector:
    """The i-restriction e_i of a vector or a partition, or its divided power e_i^(k).

    It removes k boxes of residue i in all ways. Each box that leaves gives v to the number of
    i-boxes below it that are still removable, less the number below it that were addable.

    Source: Lascoux, Leclerc and Thibon (1996).

    >>> restrict([2, 1], e=2, i=1)
    (2) + v (1,1)
    """
    return _act(FockVector(vector), e, i, k, -1)
