"""What holds for every step of every stepper."""

import pytest

from explorer.figures.writers.svg import inline_svg
from explorer.notation.writing.prose import plain_text
from explorer.steppers import STEPPERS
from explorer.web import Limits
from explorer.web.inputs.query import Query
from tests.figures.checks import assert_well_drawn

INPUTS = {
    "running example": {},
    "empty": {"p": ""},
    "one box": {"p": "1"},
    "a core": {"p": "4,2", "e": "3"},
    "one long row": {"p": "61", "e": "4"},
    "e=2": {"p": "7,4,3,1", "e": "2", "d": "9"},
    "e above the size": {"p": "3,2,2", "e": "11"},
    "French": {"diagram": "french", "runners": "horizontal", "shift": "-3"},
    "Russian": {"diagram": "russian", "notation": "plain", "bead_count": "10"},
}
# That column is past the work limit, as test_llt.py checks.
INSTEAD = {("llt", "one long row"): {"p": "61", "e": "19"}}


@pytest.mark.parametrize("inputs", INPUTS)
@pytest.mark.parametrize("name", STEPPERS)
def test_every_step_is_drawn_in_one_viewport_with_a_caption(client, name, inputs):
    given = INSTEAD.get((name, inputs), INPUTS[inputs])
    query = Query(given, Limits())
    query.read_conventions()
    run = STEPPERS[name](query)
    viewports = set()
    for step in range(len(run)):
        frame = run.frame(step)
        viewports.add(tuple((n, scene.width, scene.height) for n, scene in frame.figures.items()))
        assert set(frame.lit) <= set(range(len(run.lines)))
        for scene in frame.figures.values():
            assert_well_drawn(scene)
            assert "$" not in inline_svg(scene, "figure")
        caption = plain_text(run.caption(step) + frame.note)
        assert len(caption) > 20
        assert not set(caption) & set("$\\⟦*")
    assert len(viewports) == 1

    arguments = {**given, "step": "last"}
    assert client.get(f"/steps/{name}", query_string=arguments).status_code == 200
    assert len(client.get(f"/steps/{name}.json", query_string=arguments).json["steps"]) == len(run)
