"""Characteristics."""

from math import isqrt
from typing import SupportsIndex

from explorer.core._arguments import require_integer
from explorer.core.errors import PicklableError
from explorer.core.integer_partitions.partition import require_modulus


def least_factor(n: int) -> int:
    """The least prime that divides n ≥ 2."""
    n = require_integer(n, "n")
    return next((k for k in range(2, isqrt(n) + 1) if n % k == 0), n)


def is_prime(n: int) -> bool:
    """Whether n is prime.

    Source: the definition, by trial division.

    >>> [n for n in range(12) if is_prime(n)]
    [2, 3, 5, 7, 11]
    """
    n = require_integer(n, "n")
    return n >= 2 and least_factor(n) == n


class NotPrimeError(PicklableError, ValueError):
    """A number that is not prime was given as the characteristic of a field.

    Source: the explorer's own.

    >>> require_prime(4)  # doctest: +ELLIPSIS
    Traceback (most recent call last):
    explorer...NotPrimeError: the characteristic must be prime, but 2 divides 4
    """

    def __init__(self, number: int) -> None:
        self.number, self.factor = number, least_factor(number)
        super().__init__(f"the characteristic must be prime, but {self.factor} divides {number}")


def require_prime(p: SupportsIndex) -> int:
    """A characteristic p as a plain integer."""
    prime = require_modulus(p, "p")
    if not is_prime(prime):
        raise NotPrimeError(prime)
    return prime


class NoSuchAlgebraError(PicklableError, ValueError):
    """A field of characteristic p has no root of unity of order e, since p properly divides e."""

    def __init__(self, e: int, p: int) -> None:
        self.e, self.p = e, p
        super().__init__(f"in characteristic {p} no root of unity has order {e}")


def require_characteristic(e: int, characteristic: SupportsIndex) -> int:
    """As a plain integer, one that goes with e: 0, a prime e itself, or a prime not dividing e."""
    e, p = require_modulus(e), require_integer(characteristic, "characteristic")
    if p and e != require_prime(p) and e % p == 0:
        raise NoSuchAlgebraError(e, p)
    return p
