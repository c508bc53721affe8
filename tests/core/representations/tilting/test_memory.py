"""A limit on the method's work is a limit on its memory, and freeing that memory is safe."""

import gc
import tracemalloc

import pytest

from explorer.core import Block, Partition, WorkLimitError, work_limit
from explorer.core.representations.tilting import TiltingSolver
from explorer.core.representations.tilting._shapes import Shape, Shapes

UNITS, BYTES_IN_A_UNIT = 300_000, 50


@pytest.mark.parametrize(
    ("label", "e", "p"),
    [
        ([100] * 100, 97, 0),
        ([50] * 50, 47, 2),
        ([20] * 20, 19, 19),
        ([3000] * 3, 3, 0),
        ([9000, 1, 1], 2, 2),
    ],
)
def test_a_column_that_is_stopped_has_taken_no_more_than_its_units_allow(label, e, p):
    tracemalloc.start()
    try:
        with pytest.raises(WorkLimitError), work_limit(UNITS):
            TiltingSolver(e, p, sum(label)).column(label)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < UNITS * BYTES_IN_A_UNIT


@pytest.mark.parametrize(
    ("label", "e"), [((6, 4, 2), 2), ((9, 3, 1), 3), ((5, 5, 2, 1), 4), ((), 2)]
)
def test_the_search_of_a_block_finds_its_members_in_order(label, e):
    label = Partition(label)
    below = [member for member in Block.of(label, e) if label.dominates(member)]
    assert TiltingSolver(e, 0, label.size).rows(label) == sorted(below, reverse=True)


def test_no_shape_keeps_another_alive():
    shapes = Shapes(3, 40)
    shape = shapes[(30, 10)]
    shapes.without_strips(shape, shapes.strip_type(shapes.trimmed(shape), shape))
    shapes.block_below(shape)
    held = [each for each in gc.get_referents(shape) if each is not Shape]
    assert {type(each) for each in held} == {int, tuple}
