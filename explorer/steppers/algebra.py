"""The choice between the Hecke algebra in characteristic 0 and the symmetric group."""

from itertools import count

from explorer.core.modular.primes import is_prime, least_factor
from explorer.figures.look import Option
from explorer.notation.errors import Fix, InputError
from explorer.steppers.stepper import Inputs

ALGEBRA = Option(
    "algebra",
    "Algebra",
    {
        "hecke": "Hecke algebra, characteristic 0",
        "symmetric": "symmetric group, characteristic $e$",
    },
)


def read_characteristic(inputs: Inputs) -> int:
    """0 for the Hecke algebra, and e, which must then be prime, for the symmetric group."""
    if inputs.choice(ALGEBRA) == ALGEBRA.default:
        return 0
    e = inputs.e
    if not is_prime(e):
        nearest = next(n for n in count(e, -1) if is_prime(n))
        raise InputError(
            f"For the symmetric group, e is the characteristic of a field, so it must be prime; "
            f"but {least_factor(e)} divides {e}.",
            "e",
            Fix("Use the Hecke algebra", {"algebra": None}),
            Fix(f"Use e = {nearest}", {"e": str(nearest)}),
        )
    return e
