import pytest

from explorer.core import partitions
from explorer.core.integer_partitions.counting import (
    partition_count,
    partition_rank,
    partition_slice,
)


def test_partition_numbers():
    assert all(partition_count(n) == len(list(partitions(n))) for n in range(-1, 25))
    assert partition_count(1000) == 24061467864032622473692149727991  # OEIS A070177


@pytest.mark.parametrize("n", range(-1, 13))
def test_slices_and_ranks_follow_the_full_list(n):
    everything = list(partitions(n))
    assert [partition_rank(p) for p in everything] == list(range(len(everything)))
    for start in range(len(everything) + 2):
        assert list(partition_slice(n, start)) == everything[start:]
        for stop in (0, start, start + 3):
            assert list(partition_slice(n, start, stop)) == everything[start:stop]


def test_a_slice_far_along_is_reached_directly():
    last_two = list(partition_slice(200, partition_count(200) - 2))
    assert last_two == [(2,) + (1,) * 198, (1,) * 200]
    assert partition_rank(next(partition_slice(200, 10**12))) == 10**12


def test_a_slice_cannot_start_before_the_first():
    with pytest.raises(ValueError, match="start"):
        next(partition_slice(5, -1))
