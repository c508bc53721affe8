from threading import Thread

import pytest

from explorer.core.work import WorkLimitError, metered, spend, work_limit


def test_a_limit_allows_exactly_its_units_and_ends_with_its_block():
    with work_limit(10):
        spend(4)
        spend(6)
        with pytest.raises(WorkLimitError):
            spend(1)
    spend(10**9)


def test_nested_meters_each_hear_of_their_own_block():
    outer, inner = [], []
    with metered(outer.append):
        spend(1)
        with metered(inner.append):
            spend(2)
        spend(3)
    assert (outer, inner) == ([1, 2, 3], [2])


def test_an_inner_limit_cannot_lift_an_outer_one_and_both_end_on_an_error():
    with pytest.raises(WorkLimitError, match="more than 5 "), work_limit(5), work_limit(100):
        spend(6)
    spend(10**9)


def test_threads_keep_their_own_accounts():
    mine, theirs = [], []

    def other():
        with metered(theirs.append):
            spend(7)

    thread = Thread(target=other)
    thread.start()
    with metered(mine.append):
        thread.join()
        spend(1)
    assert (mine, theirs) == ([1], [7])
