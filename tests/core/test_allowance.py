"""Work that can be given up, and that leaves an enclosing limit as it was."""

import pytest

from explorer.core import SymmetricGroup
from explorer.core.work import Allowance, WorkLimitError, metered, spend, work_limit


def finishes(allowance, units):
    with allowance.attempt():
        spend(units)
        return True
    return False


def test_attempts_share_the_units_and_end_quietly():
    allowance = Allowance(10)
    assert [finishes(allowance, units) for units in (4, 6, 1, 1)] == [True, True, False, False]
    assert finishes(Allowance(None), 10**12)


@pytest.mark.parametrize("units", [50, 500])
def test_an_enclosing_limit_is_neither_charged_nor_lifted(units):
    with work_limit(10):
        spend(4)
        assert finishes(Allowance(100), units) == (units <= 100)
        spend(6)
        with pytest.raises(WorkLimitError, match="more than 10 "):
            spend(1)


def test_meters_still_hear_of_the_work():
    heard = []
    with metered(heard.append):
        finishes(Allowance(100), 7)
    assert heard == [7]


def test_another_error_passes_through_and_the_limit_is_back_after_it():
    allowance = Allowance(100)
    with work_limit(10):
        with pytest.raises(ZeroDivisionError), metered(lambda _: 1 / 0):
            finishes(allowance, 30)
        assert allowance.left == 70
        with pytest.raises(WorkLimitError):
            spend(11)


def test_a_column_that_the_rules_fit_into_a_limit_is_not_stopped_by_the_method():
    spent = []
    with metered(spent.append):
        assert not SymmetricGroup(2).solver(14, work=0).column([14]).determined
    with work_limit(sum(spent)):
        assert SymmetricGroup(2).solver(14, work=10**9).column([14]).determined
