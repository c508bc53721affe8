from collections import defaultdict
from itertools import islice
from math import comb

import pytest

from explorer.core import (
    HookClass,
    NotCoreError,
    Partition,
    WorkLimitError,
    e_core,
    e_weight,
    partitions,
    runner_matrix,
    work_limit,
)
from explorer.core.representations.blocks import Block


def blocks_by_search(e, largest):
    found = defaultdict(list)
    for n in range(largest + 1):
        for p in partitions(n):
            found[Block(e_core(p, e), e_weight(p, e), e)].append(p)
    return found.items()


@pytest.mark.parametrize("e", [2, 3, 4, 5, 7, 12])
def test_members_and_counts_agree_with_a_search(e):
    for block, members in blocks_by_search(e, 16):
        assert list(block.members()) == members
        assert block.count() == len(members)
        assert block.regular_count() == sum(p.is_regular(e) for p in members)
        assert (Block.of(members[-1], e), block.size) == (block, members[0].size)


@pytest.mark.parametrize(("e", "d"), [(2, 2), (3, 2), (4, 2), (3, 5)])
def test_groups_hold_the_members_with_each_matrix(e, d):
    for block, members in blocks_by_search(e, 10):
        matrices = {p: runner_matrix(p, e, d) for p in members}
        expected = {R: [p for p in members if matrices[p] == R] for R in matrices.values()}
        assert block.by_runner_matrix(d) == expected


@pytest.mark.parametrize("e", [2, 3, 5])
def test_the_mullineux_map_pairs_a_block_with_its_conjugate(e):
    for block, members in blocks_by_search(e, 12):
        conjugate = block.conjugate()
        assert set(conjugate.members()) == {p.conjugate() for p in members}
        pairs = dict(block.mullineux_pairs())
        assert list(pairs) == [p for p in members if p.is_regular(e)]
        assert dict(conjugate.mullineux_pairs()) == {image: p for p, image in pairs.items()}


@pytest.mark.parametrize("e", range(2, 8))
def test_the_observed_number_of_regular_balanced_members(e):
    for block, members in blocks_by_search(e, 15):
        for d in range(2, 6) if block.weight else ():
            found = sum(p.is_regular(e) and HookClass.BALANCED.holds(p, e, d) for p in members)
            assert found == comb(block.weight + (e - 1) // d - 1, block.weight)


def test_a_huge_block_is_listed_lazily_and_can_be_stopped():
    block = Block(Partition(), 50_000, 2)
    with work_limit(1000):
        assert list(islice(block.members(), 3)) == [(100_000,), (99_999, 1), (99_998, 2)]
    for task in (block.count, lambda: block.by_runner_matrix(2)):
        with pytest.raises(WorkLimitError), work_limit(10_000):
            task()


def test_a_block_needs_a_core_and_a_weight_of_at_least_zero():
    with pytest.raises(NotCoreError):
        Block(Partition([3]), 1, 3)
    with pytest.raises(ValueError, match="weight"):
        Block(Partition(), -1, 3)
