"""Dimensions against GAP's, and their bounds against every value that open entries allow."""

from itertools import product
from random import Random
from types import SimpleNamespace

import pytest

from explorer.core import Partition, SymmetricGroup
from explorer.core.experiments.census import blocks_of
from explorer.core.representations.bounds import Bounds
from explorer.core.representations.dimensions import simple_dimensions
from tests.core.representations.oracles import gap_dimensions


@pytest.mark.parametrize("p", [2, 3, 5, 7])
def test_every_dimension_is_gaps_or_bounds_it(p):
    algebra = SymmetricGroup(p)
    solver, open_count = algebra.solver(17, work=0), 0
    for n in range(3, 18):
        specht, simple = {}, {}
        for block in blocks_of(n, p):
            matrix = algebra.matrix(block, solver)
            specht.update(matrix.standard_dimensions)
            simple.update(matrix.simple_dimensions)
            if matrix.determined:
                assert all(bounds.value for bounds in matrix.simple_dimensions.values())
        assert specht == gap_dimensions(n, 0)
        assert simple.keys() == gap_dimensions(n, p).keys()
        for label, dimension in gap_dimensions(n, p).items():
            assert 1 <= simple[label].low <= dimension <= simple[label].high, label
            open_count += simple[label].value is None
    assert (open_count > 0) == (p < 5)


def possible_dimensions(adjustments, unadjusted):
    """The dimensions for each choice of coefficients within their bounds, by back substitution."""
    for choice in product(*(range(low, high + 1) for low, high in adjustments.values())):
        dimensions = dict(unadjusted)
        for (mu, nu), times in zip(adjustments, choice, strict=True):
            dimensions[nu] -= times * dimensions[mu]
        yield dimensions


@pytest.mark.parametrize("seed", range(20))
def test_bounds_hold_whatever_the_open_coefficients_are(seed):
    random = Random(seed)
    labels = [Partition([9 - k, k + 1]) for k in range(4)]
    unadjusted = {label: random.randint(2, 9) * 30**k for k, label in enumerate(labels)}
    adjustments = {
        (mu, nu): Bounds(*sorted(random.choices(range(3), k=2)))
        for k, mu in enumerate(labels)
        for nu in labels[k + 1 :]
    }
    columns = [
        SimpleNamespace(label=mu, adjustment={b: x for (a, b), x in adjustments.items() if a == mu})
        for mu in labels
    ]
    found = simple_dimensions(columns, unadjusted)
    possible = list(possible_dimensions(adjustments, unadjusted))
    for place, label in enumerate(labels):
        values = [each[label] for each in possible]
        assert found[label].low <= min(values) <= max(values) <= found[label].high
        if place < 3:  # until then no coefficient enters twice, so both bounds are reached
            assert found[label] == (min(values), max(values))
