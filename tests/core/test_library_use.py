"""The library in a researcher's hands: process pools, `in`, polynomials and notebooks."""

import importlib
import multiprocessing
import pickle
import pkgutil
import random
from fractions import Fraction
from functools import partial

import numpy as np
import pytest

import explorer
from explorer.core import (
    Block,
    Family,
    NotRegularError,
    Partition,
    Polynomial,
    decomposition_column,
    e_core,
    mullineux,
    partitions,
    runner_matrix,
)
from explorer.core.errors import PicklableError
from explorer.core.representations.fock.polynomials import v
from explorer.figures import draw_diagram
from tests.figures.readback import DrawnDiagram


def error_classes():
    for module in pkgutil.walk_packages(explorer.__path__, "explorer."):
        if not module.name.endswith("__main__"):
            for value in vars(importlib.import_module(module.name)).values():
                if getattr(value, "__module__", "") == module.name and isinstance(value, type):
                    yield from [value] * issubclass(value, Exception)


def test_every_error_with_its_own_constructor_can_be_pickled():
    own = [kind for kind in error_classes() if "__init__" in vars(kind)]
    assert NotRegularError in own
    assert [kind for kind in own if not issubclass(kind, PicklableError)] == []


@pytest.mark.parametrize(
    "fail",
    [
        lambda: mullineux([2, 2, 2], 3),
        lambda: Block([5], 1, 5),
        lambda: Family([], [[0, 1, 0], [0, 0, 0]]).maximal,
    ],
)
def test_an_error_is_the_same_after_pickling(fail):
    with pytest.raises(PicklableError) as caught:
        fail()
    copy = pickle.loads(pickle.dumps(caught.value))
    assert (type(copy), str(copy)) == (caught.type, str(caught.value))
    assert vars(copy) == vars(caught.value) != {}


def test_a_pool_passes_on_the_error_of_one_partition():
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        images = pool.map_async(partial(mullineux, e=3), [[3], [1, 1, 1]])
        with pytest.raises(NotRegularError) as caught:
            images.get(timeout=120)
    assert caught.value.partition == (1, 1, 1)


def test_blocks_and_families_hold_what_their_definitions_say():
    block, family = Block.of([6, 4, 2], 5), Family.of([6, 4, 2], 5, 3)
    in_block = [p for p in partitions(12) if e_core(p, 5) == (1, 1)]
    in_family = [p for p in in_block if runner_matrix(p, 5, 3) == family.matrix]
    candidates = [list(p) for n in (2, 7, 12, 17) for p in partitions(n)]
    for collection, members in ((block, in_block), (family, in_family)):
        assert sorted(collection) == sorted(members)
        assert [tuple(p) for p in candidates if p in collection] == members


def random_polynomial(rng):
    return Polynomial([rng.randint(-2, 2) for _ in range(rng.randrange(5))], rng.randint(-3, 3))


def test_arithmetic_agrees_with_values_at_a_point():
    rng, x = random.Random(14), Fraction(101, 7)
    for _ in range(300):
        f, g, k = random_polynomial(rng), random_polynomial(rng), rng.randrange(4)
        assert [(f + g)(x), (f - g)(x), (f * g)(x)] == [f(x) + g(x), f(x) - g(x), f(x) * g(x)]
        assert [(k - f)(x), (k * f)(x), (f**k)(x)] == [k - f(x), k * f(x), f(x) ** k]
        assert f.bar()(x) == f(1 / x)
        assert (f == g) == (f(x) == g(x)) != (f != g)
        assert pickle.loads(pickle.dumps(f))(x) == f(x)


def test_polynomials_print_as_polynomials_and_equal_their_tuples():
    entry = decomposition_column([6, 4, 2], 5)[5, 3, 3, 1]
    assert (str(entry), entry, {entry: 1}[0, 0, 1]) == ("v^2", (0, 0, 1), 1)
    assert [str(f) for f in (v - v, -v, 1 - 2 * v**3, v**-1)] == ["0", "-v", "1 - 2v^3", "v^-1"]
    assert np.int64(2) * v == (0, 2)
    assert v**-1 != (1,)
    with pytest.raises(ValueError, match="no inverse"):
        (1 + v) ** -1


def test_a_notebook_displays_mathematics():
    assert Partition([5, 3, 3, *[1] * 10])._repr_latex_() == "$(5,3^{2},1^{10})$"
    assert Partition()._repr_latex_() == r"$\varnothing$"
    assert (v + 2 * v**10)._repr_latex_() == "$v + 2v^{10}$"


def test_a_diagram_needs_neither_e_nor_d():
    assert DrawnDiagram(draw_diagram([6, 4, 2])).partition == (6, 4, 2)
    with pytest.raises(ValueError, match="need e"):
        draw_diagram([6, 4, 2], boxes="residues")
