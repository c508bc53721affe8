"""Identities that the method does not use, so that they test it beyond any table."""

from collections import Counter
from functools import cache
from itertools import accumulate, product

import pytest

from explorer.core import Partition, e_weight, mullineux, partitions
from explorer.core.representations.fock.polynomials import v
from explorer.core.representations.tilting import TiltingSolver
from tests.core.definitions import regular_up_to
from tests.core.representations.oracles import sign

SETTINGS = [(2, 2, 12), (3, 3, 13), (2, 3, 12), (3, 2, 13), (4, 3, 13), (2, 0, 12)]


@cache
def graded_columns(e, p, most):
    solver = TiltingSolver(e, p, most, graded=True)
    return {label: solver.graded_column(label) for n in range(most + 1) for label in partitions(n)}


@pytest.mark.parametrize(("e", "p", "most"), SETTINGS)
def test_mullineux_symmetry(e, p, most):
    columns = graded_columns(e, p, most)
    for label in regular_up_to(most, e):
        top = v ** e_weight(label, e)
        mirrored = {row.conjugate(): top * entry.bar() for row, entry in columns[label].items()}
        assert columns[mullineux(label, e)] == mirrored, label


def cut_below_row(partition, k):
    return Partition(partition[:k]), Partition(partition[k:])


def cut_after_column(partition, k):
    return tuple(each.conjugate() for each in cut_below_row(partition.conjugate(), k))


@pytest.mark.parametrize("cut", [cut_below_row, cut_after_column])
@pytest.mark.parametrize(("e", "p", "most"), SETTINGS)
def test_row_and_column_removal(e, p, most, cut):
    """Where a cut leaves pieces of equal sizes, the entry is a product (James; Donkin)."""
    columns = graded_columns(e, p, most)
    for k in (1, 2, 3):
        pieces = {each: cut(each, k) for each in partitions(most)}
        for (label, (a, b)), (row, (c, d)) in product(pieces.items(), repeat=2):
            if a.size == c.size:
                expected = columns[a].get(c, 0 * v) * columns[b].get(d, 0 * v)
                assert columns[label].get(row, 0 * v) == expected, (row, label, k)


@pytest.mark.parametrize(("p", "most"), [(2, 12), (3, 13)])
def test_graded_columns_are_the_classical_ones_at_1(p, most):
    classical = TiltingSolver(p, p, most)
    for label, column in graded_columns(p, p, most).items():
        assert classical.column(label) == {row: entry(1) for row, entry in column.items()}, label


def weights(highest):
    """Of a Weyl module, each as often as it occurs, by Gelfand–Tsetlin patterns."""
    if not highest:
        yield ()
        return
    ranges = (range(highest[k + 1], highest[k] + 1) for k in range(len(highest) - 1))
    for smaller in product(*ranges):
        for weight in weights(smaller):
            yield *weight, sum(highest) - sum(smaller)


def short_partitions(n, rank, longest):
    """With `rank` parts, which may be 0."""
    if rank == 1:
        return [(n,)] if n <= longest else []
    firsts = range(min(n, longest), -(-n // rank) - 1, -1)
    return [(a, *rest) for a in firsts for rest in short_partitions(n - a, rank - 1, a)]


def weyl_factors(solver, label):
    """Of the tilting module of the general linear group whose rank is the label's length."""
    rows, top = short_partitions(sum(label), len(label), label[0]), [*filter(None, label)]
    return {row: x for row in rows if (x := solver.entry([*filter(None, row)], top))}


def times_twist(factors, twisted, e):
    """The Weyl factors of a product with a Frobenius twist, by Brauer's formula."""
    total = Counter()
    for (row, x), (other, y) in product(factors.items(), twisted.items()):
        for weight in weights(other):
            shifted = [a + e * b - k for k, (a, b) in enumerate(zip(row, weight, strict=True))]
            if len(set(shifted)) == len(shifted):
                ordered = tuple(a + k for k, a in enumerate(sorted(shifted, reverse=True)))
                total[ordered] += x * y * sign([-a for a in shifted])
    return {row: x for row, x in total.items() if x}


@pytest.mark.parametrize(
    ("e", "p", "rank", "most"),
    [(2, 2, 2, 16), (2, 2, 3, 7), (2, 2, 4, 2), (3, 3, 3, 4), (3, 2, 3, 4), (2, 3, 3, 6)],
)
def test_donkins_tensor_product_theorem(e, p, rank, most):
    """For a restricted λ, T((e − 1)ρ + λ + eμ) is T((e − 1)ρ + λ) ⊗ the classical T(μ) twisted."""
    solver = TiltingSolver(e, p, (e - 1) * rank * (rank - 1) + e * most)
    classical = TiltingSolver(p, p, most)
    for gaps in product(range(e - 1, 2 * e - 1), repeat=rank - 1):
        base = [*accumulate(gaps, initial=0)][::-1]
        factors = weyl_factors(solver, base)
        for mu in (each for n in range(1, most + 1) for each in short_partitions(n, rank, n)):
            label = [a + e * b for a, b in zip(base, mu, strict=True)]
            expected = times_twist(factors, weyl_factors(classical, mu), e)
            assert weyl_factors(solver, label) == expected, label
