import ast
import random

import pytest

from explorer.core import Partition, partitions
from explorer.notation.matrices import read_matrix
from explorer.notation.reading import read_partition
from explorer.notation.writing import (
    STYLES,
    for_address,
    matrix_for_address,
    plain,
    write_matrix,
    write_partition,
)


def test_partitions_are_read_back_without_a_note():
    long_runs = Partition([120] * 11 + [7] * 5 + [1] * 100)
    for partition in [long_runs, *(p for n in range(11) for p in partitions(n))]:
        texts = [write_partition(partition, style) for style in STYLES]
        for text in [*texts, for_address(partition), plain(partition, exponents=False)]:
            reading = read_partition(text)
            assert (reading.partition, reading.note) == (partition, ""), text
        assert ast.literal_eval(write_partition(partition, "python")) == list(partition)


def test_matrices_are_read_back():
    rng = random.Random(1)
    for height in range(1, 5):
        for width in range(1, 13):
            matrix = tuple(tuple(rng.choices([0, 1, 12, 100], k=width)) for _ in range(height))
            for text in [matrix_for_address(matrix), *(write_matrix(matrix, s) for s in STYLES)]:
                assert read_matrix(text) == matrix, text


def test_addresses_use_exponents_from_five_repeats():
    assert for_address(Partition([2] * 4 + [1] * 5)) == "2,2,2,2,1^5"
    assert (for_address(Partition()), plain(Partition())) == ("", "∅")


def test_latex_avoids_pmatrix_past_its_ten_columns():
    assert "pmatrix" in write_matrix(((0,) * 10,), "latex")
    assert "array" in write_matrix(((0,) * 11,), "latex")


def test_an_unknown_style_is_refused():
    with pytest.raises(ValueError, match="plain, latex"):
        write_partition(Partition(), "maple")
    with pytest.raises(ValueError, match="plain, latex"):
        write_matrix(((0, 0),), "maple")
