"""Induction and restriction, against their definitions, the relations of U_v(sl_e), and Sage."""

import json
import pickle
from itertools import product
from pathlib import Path

import pytest

from explorer.core import FockVector, Polynomial, decomposition_column, induce, restrict
from explorer.core.representations.fock.polynomials import v
from tests.core.definitions import diagram, is_diagram, shape, up_to

ZERO = FockVector()
SAGE = json.loads((Path(__file__).parents[3] / "fixtures/sage_fock_space.json").read_text())
every_e = pytest.mark.parametrize("e", [2, 3, 4])


def quantum(n):
    return -quantum(-n) if n < 0 else sum((v**k for k in range(1 - n, n, 2)), Polynomial())


def corners(parts, e, i):
    """The addable and the removable i-boxes, by trying every box."""
    boxes, near = diagram(parts), range(1, sum(parts) + 2)
    found = {(r, c) for r, c in product(near, near) if (c - r - i) % e == 0}
    found = {box for box in found if is_diagram(boxes ^ {box})}
    return found - boxes, found & boxes


@every_e
def test_single_boxes_follow_the_definition(e):
    for p, i in product(up_to(7), range(e)):
        addable, removable = corners(p, e, i)
        signs = dict.fromkeys(addable, 1) | dict.fromkeys(removable, -1)
        assert induce(p, e, i) == {
            shape(diagram(p) | {box}): v ** sum(s for b, s in signs.items() if b[0] < box[0])
            for box in addable
        }
        assert restrict(p, e, i - e) == {
            shape(diagram(p) - {box}): v ** -sum(s for b, s in signs.items() if b[0] > box[0])
            for box in removable
        }


@every_e
@pytest.mark.parametrize("operator", [induce, restrict])
def test_a_divided_power_is_a_power_over_a_quantum_factorial(operator, e):
    for p, i in product(up_to(10), range(e)):
        power, factorial = FockVector(p), Polynomial([1])
        for k in range(5):
            assert operator(p, e, i, k) * factorial == power
            power, factorial = operator(power, e, i), factorial * quantum(k + 1)


@every_e
def test_the_commutator_of_e_and_f(e):
    for p, i, j in product(up_to(7), range(e), range(e)):
        addable, removable = corners(p, e, i)
        expected = FockVector(p) * quantum(len(addable) - len(removable)) if i == j else ZERO
        assert restrict(induce(p, e, j), e, i) - induce(restrict(p, e, i), e, j) == expected


@every_e
@pytest.mark.parametrize("operator", [induce, restrict])
def test_the_quantum_serre_relations(operator, e):
    for p, i, j in product(up_to(8), range(e), range(e)):
        if i != j:
            top = 1 + ((i - j) % e == 1) + ((j - i) % e == 1)
            terms = (
                (-1) ** k * operator(operator(operator(p, e, i, k), e, j), e, i, top - k)
                for k in range(top + 1)
            )
            assert sum(terms) == ZERO


def test_sage_agrees():
    assert len(SAGE) > 200
    for e, p, i, k, *images in SAGE:
        expected = [{tuple(row): v**power for row, power in image} for image in images]
        assert [induce(p, e, i, k), restrict(p, e, i, k)] == expected


def test_a_vector_is_a_dictionary_with_arithmetic():
    column = decomposition_column([5], 2)
    vector = FockVector(column)
    assert list(vector.items()) == list(column.items())
    assert induce(column, 2, 1) == sum(induce(row, 2, 1) * c for row, c in column.items())
    assert vector[[3, 1, 1]] == v
    assert [4, 1] not in vector
    assert vector + vector == 2 * vector != vector
    assert not vector - vector
    assert vector * 0 == FockVector({(1,): 0}) == ZERO != FockVector([])
    assert (v**-1 * vector).up_to_degree(0) == {(5,): v**-1, (3, 1, 1): 1}
    assert pickle.loads(pickle.dumps(vector)) == vector == column


def test_a_vector_is_written_as_a_sum():
    vector = FockVector({(1, 1): v**-1 - v, (2,): -1, (): -2 * v})
    assert repr(vector) == "-(2) + (v^-1 - v) (1,1) - 2v ∅"
    assert vector._repr_latex_() == r"$-(2) + (v^{-1} - v) (1^{2}) - 2v \varnothing$"
    assert repr(ZERO) == "0"


def test_bad_arguments_are_refused():
    with pytest.raises(ValueError, match="k must be at least 0"):
        induce([1], 2, 1, k=-1)
    with pytest.raises(TypeError, match="polynomials and integers"):
        FockVector({(1,): 0.5})
    with pytest.raises(TypeError):
        FockVector([1]) + 1
