"""Characteristics."""

from math import isqrt
from typing import SupportsIndex

from explorer.core.errors import PicklableError
from explorer.core.partition import require_modulus


def least_factor(n: int) -> int:
    """The least prime that divides n ≥ 2."""
    return next((k for k in range(2, isqrt(n) + 1) if n % k == 0), n)


def is_prime(n: int) -> bool:
    """Whether n is prime."""
    return n >= 2 and least_factor(n) == n


class NotPrimeError(PicklableError, ValueError):
    """A number that is not prime was given as the characteristic of a field."""

    def __init__(self, number: int) -> None:
        self.number, self.factor = number, least_factor(number)
        super().__init__(f"the characteristic must be prime, but {self.factor} divides {number}")


def require_prime(p: SupportsIndex) -> int:
    """A characteristic p as a plain integer."""
    prime = require_modulus(p, "p")
    if not is_prime(prime):
        raise NotPrimeError(prime)
    return prime
