"""Every digit that a matrix claims is a digit of the same matrix computed with far more."""

import pytest

from explorer.core import Block, partitions
from explorer.core.representations.tilting import TiltingSolver
from explorer.core.representations.tilting._morphisms import Morphisms
from explorer.core.representations.tilting._padic import Powers
from explorer.core.representations.tilting._seminormal import Coefficients


def stored_matrices(p, n, graded, digits):
    """With the same digits at every size, so that errors have room to grow."""
    solver = TiltingSolver(p, p, n, graded)
    characters = solver._characters
    coefficients = Coefficients(characters.shapes, Powers(p), graded, digits)
    morphisms = characters._morphisms = Morphisms(characters, coefficients, [digits] * (n + 1))
    for label in partitions(n):
        for row in Block.of(label, p):
            if len(row) <= p + 3:
                solver.entry(row, label)
    assert solver.restarts == 0
    found = {("map", *(s.parts for s in key)): each for key, each in morphisms._maps.items()}
    forms = {("form", *(s.parts for s in key)): x.form for key, x in morphisms._tiltings.items()}
    return found | forms


@pytest.mark.parametrize(("p", "n", "graded"), [(2, 14, False), (2, 13, True), (3, 14, False)])
def test_the_claimed_digits_are_right(p, n, graded):
    rough, fine = (stored_matrices(p, n, graded, digits) for digits in (70, 200))
    assert rough.keys() == fine.keys()
    inexact = {key: matrix for key, matrix in rough.items() if matrix.precision <= 70}
    assert min(matrix.precision for matrix in inexact.values()) < 70
    for key, matrix in inexact.items():
        for row, truth in zip(matrix.rows, fine[key].rows, strict=True):
            errors = (x - y for x, y in zip(row, truth, strict=True))
            assert all(error % p**matrix.precision == 0 for error in errors), key
