"""What was released under another name or path still works."""

from importlib import import_module

import pytest

from explorer._former_names import MOVED_MODULES
from explorer.core import Partition
from explorer.steppers import STEPPERS
from explorer.web import Limits, page
from explorer.web.pages.family import FamilyPage
from explorer.web.query import Query


@pytest.mark.parametrize(("former", "current"), MOVED_MODULES.items())
def test_a_moved_module_is_the_same_module(former, current):
    assert import_module(former) is import_module(current)
    assert import_module(current).__spec__.name == current


def test_former_names_read_the_current_ones():
    query = Query({"p": "5,4,3"}, Limits())
    assert query.typed("p") == "5,4,3"
    assert STEPPERS["greedy"](query).at_hand() == FamilyPage(query).at_hand == (6, 4, 2)
    assert STEPPERS["jacon"].emblem == ("matching", 2)
    assert page.Elsewhere is page.Redirect


def test_a_subclass_may_still_set_them():
    class Mine(STEPPERS["xu"]):
        emblem = ("abacus", 3)

        def at_hand(self):
            return Partition([7])

    query = Query({}, Limits())
    assert (Mine.preview_figure, Mine(query).main_partition()) == (("abacus", 3), (7,))
    own = FamilyPage(query)
    own.at_hand = Partition([1])
    assert own.main_partition == (1,)
