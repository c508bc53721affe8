import pytest

from explorer.steppers import STEPPERS
from explorer.web import templating
from tests.pages import DECK

RUNS = [
    *(f"/steps/{name}?e=5" for name in STEPPERS),
    "/steps/a1?p=6,6,5,4,3,3,2,2&b=-3&a=1",
    "/steps/abacus-mullineux?combined=show&practice=on&diagram=french",
    "/steps/xu?view=present",
    f"{DECK}&at=1",
]


@pytest.mark.parametrize("run", RUNS)
def test_what_is_kept_from_one_step_is_right_for_the_others(client, run):
    templating._parts_of.cache_clear()
    afresh = client.get(f"{run}&step=last").text
    templating._parts_of.cache_clear()
    client.get(f"{run}&step=0")
    assert client.get(f"{run}&step=last").text == afresh
    assert templating._parts_of.cache_info().hits == 1


def test_a_long_input_is_not_kept(client):
    templating._parts_of.cache_clear()
    assert client.get("/steps/core?p=" + ",".join(["1"] * 200)).status_code == 200
    assert templating._parts_of.cache_info().currsize == 0
