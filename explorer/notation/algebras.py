"""The algebra as parameters: reading them, and offering the others that exist for the same e."""

from collections.abc import Callable
from contextlib import suppress
from itertools import count
from typing import Protocol

from explorer.core.representations.algebras import ALGEBRAS, Algebra
from explorer.core.representations.primes import NoSuchAlgebraError, is_prime, least_factor
from explorer.notation.errors import Fix, InputError
from explorer.notation.options import Option

ALGEBRA = Option("algebra", "Algebra", {name: kind.noun for name, kind in ALGEBRAS.items()})
CHARACTERISTIC = "char"
ALGEBRA_PARAMETERS = (ALGEBRA.name, CHARACTERISTIC)
GREATEST_CHARACTERISTIC = 1_000_000
_USUAL_CHARACTERISTICS = (0, 2, 3, 5, 7)


class _Inputs(Protocol):
    @property
    def e(self) -> int: ...

    def integer(self, name: str, low: int, high: int) -> int | None: ...

    def choice(self, option: Option) -> str: ...


def _use_characteristic(p: int) -> Fix:
    return Fix(f"Use characteristic {p}", {CHARACTERISTIC: str(p) if p else None})


def require_characteristic_e(subject: str, e: int, characteristic: int | None, other: Fix) -> None:
    """For a `subject` whose e is its characteristic. The `other` fix leaves that subject."""
    rule = f"For {subject}, e is the characteristic of a field"
    if not is_prime(e):
        nearest = next(n for n in count(e, -1) if is_prime(n))
        fix = Fix(f"Use e = {nearest}", {"e": str(nearest), CHARACTERISTIC: None})
        message = f"{rule}, so it must be prime; but {least_factor(e)} divides {e}."
        raise InputError(message, "e", other, fix)
    if characteristic not in (None, e):
        fixes = [Fix(f"Use characteristic {e}", {CHARACTERISTIC: None})]
        if characteristic and is_prime(characteristic):
            changes = {"e": str(characteristic), CHARACTERISTIC: None}
            fixes.append(Fix(f"Use e = {characteristic}", changes))
        fixes += [other] if not characteristic or is_prime(characteristic) else []
        message = f"{rule}, so with e = {e} the characteristic cannot be {characteristic}."
        raise InputError(message, CHARACTERISTIC, *fixes)


def named_algebra(name: str, e: int, characteristic: int | None = None) -> Algebra:
    """The algebra that an address or a command asks for, if it exists."""
    make: Callable[..., Algebra] = ALGEBRAS[name]
    if not ALGEBRAS[name].has_any_characteristic:
        hecke = Fix("Use the Hecke algebra", {ALGEBRA.name: None})
        require_characteristic_e(f"the {ALGEBRAS[name].noun}", e, characteristic, hecke)
        return make(e)
    p = characteristic or 0
    coprime = (n for n in count(2) if is_prime(n) and (e % n or e == n))
    if p and not is_prime(p):
        raise InputError(
            f"The characteristic of a field is 0 or a prime, so it cannot be {p}.",
            CHARACTERISTIC,
            _use_characteristic(0),
            _use_characteristic(next(coprime)),
        )
    try:
        return make(e, p)
    except NoSuchAlgebraError as error:
        raise InputError(
            f"In characteristic {p} no root of unity has order {e}. The characteristic must be 0, "
            "a prime that does not divide e, or e itself if that is prime (and then q = 1).",
            CHARACTERISTIC,
            _use_characteristic(0),
            _use_characteristic(next(coprime)),
            Fix(f"Use e = {p}", {"e": str(p)}),
        ) from error


def read_algebra(inputs: _Inputs) -> Algebra:
    name, e = inputs.choice(ALGEBRA), inputs.e
    return named_algebra(name, e, inputs.integer(CHARACTERISTIC, 0, GREATEST_CHARACTERISTIC))


def kinds_beside(current: Algebra) -> list[Algebra]:
    """One of each kind that exists for its e, itself included, in its characteristic if it can."""
    found: list[Algebra] = []
    for name, kind in ALGEBRAS.items():
        # In characteristic e the Hecke algebra is the symmetric group's, which would be no change.
        repeats = name == ALGEBRA.default and not current.has_any_characteristic
        keeps = kind.has_any_characteristic and not repeats
        with suppress(InputError):
            found.append(named_algebra(name, current.e, current.characteristic if keeps else None))
    return found


def characteristics_beside(current: Algebra) -> list[Algebra]:
    """The same kind in its own characteristic, and in the usual ones that go with its e."""
    found: list[Algebra] = []
    for p in sorted({*_USUAL_CHARACTERISTICS, current.e, current.characteristic}):
        with suppress(InputError):
            found.append(named_algebra(current.name, current.e, p))
    return found


def algebra_parameters(algebra: Algebra) -> dict[str, str]:
    """What names it in an address. A blank drops a parameter."""
    p = algebra.characteristic if algebra.has_any_characteristic else 0
    return {
        ALGEBRA.name: "" if algebra.name == ALGEBRA.default else algebra.name,
        CHARACTERISTIC: str(p) if p else "",
    }


def algebra_switch(algebra: Algebra) -> dict[str, str]:
    """The same for a reader's own choice, which names even the default, so that links keep it."""
    return algebra_parameters(algebra) | {ALGEBRA.name: algebra.name}


def algebra_facts(algebra: Algebra) -> dict[str, object]:
    """What names it in JSON."""
    return {"algebra": algebra.name, "characteristic": algebra.characteristic}
