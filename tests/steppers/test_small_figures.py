"""The smaller figures of each stepper, on inputs whose values are known by hand."""

import pytest

from explorer.figures.scene import Circle, Path
from explorer.notation.writing.prose import plain_text
from tests.figures.readback import Drawn, DrawnAbacus, DrawnDiagram, DrawnMatrix, read_integer
from tests.steppers.transcript import run_of


def figures(name, inputs, step):
    return run_of(name, inputs)[0].frame(step).figures


def test_the_residues_are_used_from_the_end():
    table = DrawnMatrix(figures("good-nodes", "p=3,1&e=3", 7)["residues"])
    assert table.rows == ((2, 2, 1, 0), (1, 1, 2, 0))
    assert table.marks == {(1, 2): "result-bead"}


def test_xu_on_figures_12_and_14():
    extended = DrawnDiagram(figures("xu", "p=6,4,2&e=5", 1)["extended"])
    assert extended.partition == (7, 5, 3, 1, 1)
    kept = extended.boxes - extended.covered("active-tint")
    assert kept == {(1, j) for j in (1, 2, 3, 4)} | {(2, j) for j in (1, 2, 3)}
    young = DrawnDiagram(figures("xu", "p=6,4,2&e=5", 2)["young"])
    assert young.covered("good-bead") == {(1, 4), (2, 3)}


def test_both_symbols():
    last = figures("mullineux-symbol", "p=6,4,2&e=5", 7)
    assert DrawnMatrix(last["symbol"]).rows == ((7, 4, 1), (3, 2, 1))
    assert DrawnMatrix(last["image-symbol"]).rows == ((7, 4, 1), (5, 3, 1))
    assert DrawnMatrix(last["change"]).rows == ((7, 4, 1), (3, 2, 1), (1, 1, 1), (5, 3, 1))


def test_a_reflection_is_marked_where_e_does_not_divide():
    table = DrawnMatrix(figures("brundan-kujawa", "p=6,2,1&e=3", 2)["pass"])
    taken = [table.marks[3, column] == "active-bead" for column in range(6)]
    assert taken == [total % 3 != 0 for total in table.rows[3]]


def test_jacon_tints_the_rows_and_beads_that_become_alpha():
    young = DrawnDiagram(figures("jacon", "p=6,2,1&e=3", 1)["young"])
    assert young.covered("active-tint") == {box for box in young.boxes if box[0] < 3}
    matching = Drawn(figures("jacon", "p=6,2,1&e=3", 2)["matching"])
    names = {label.at: label.text for label in matching.labels}
    assert {"2", "4"} == {names[bead.centre] for bead in matching.all(Circle, "active-bead")}


def test_a_combined_pair_shows_emptinesses_and_the_condition_that_breaks():
    drawn = figures("abacus-mullineux", "p=6,6,2,1,1&e=5&d=3&combined=show", 0)
    beads = DrawnAbacus(drawn["pair"]).beads
    assert [beads[at].text for at in (5, 4, -1, -3, -4, -6)] == list("002110")
    panel = Drawn(drawn["conditions"])
    marks = [circle.style for circle in sorted(panel.all(Circle), key=lambda c: c.centre)]
    assert marks == ["good-tint", "bad-tint", "good-tint", "good-tint"]


@pytest.mark.parametrize("shift", [0, 3])
def test_the_straightened_boundary_has_its_beads_and_cuts_at_their_numbers(shift):
    drawn = Drawn(figures("beta-set", f"p=6,4,2&e=5&shift={shift}", 5)["unbending"])
    line = drawn.all(Circle, "bead")[0].centre[1]
    at = {s.at[0]: read_integer(s.text) for s in drawn.labels if s.at[1] > line}
    beads = {at[bead.centre[0]] for bead in drawn.all(Circle, "bead")}
    assert beads == {bead + shift for bead in (5, 2, -1, -4, -5)}
    cuts = [cut.lines[0][0][0] for cut in drawn.all(Path, "result-dash")]
    after_cuts = [at[min(x for x in at if x > cut)] for cut in cuts]
    assert after_cuts == [position for position in at.values() if position % 5 == 0]


def test_the_hook_that_goes_next_is_tinted():
    young = DrawnDiagram(figures("core", "p=6,4,2&e=5", 0)["young"])
    assert young.covered("active-tint") == {(1, 6), (1, 5), (1, 4), (2, 4), (2, 3)}


def test_greedy_on_figure_9():
    drawn = figures("greedy", "p=6,4,2&e=5&d=3", 6)
    beads = DrawnAbacus(drawn["abacus"]).beads
    assert {at: bead.text for at, bead in beads.items() if bead.text} == {-1: "2", 2: "1"}
    matrix = DrawnMatrix(drawn["matrix"])
    assert matrix.rows == ((1, 0, 0, 0, 0), (0,) * 5, (0,) * 5)
    assert matrix.marks == {(1, 2): "result-bead"}


def test_a1_on_figure_25():
    drawn = figures("a1", "p=6,6,5,4,3,3,2,2&e=5&d=3&b=-3&a=1&shift=3", 6)
    assert DrawnAbacus(drawn["abacus"]).marked("ink-tint") == set(range(1, 6))
    tally = plain_text(drawn["tally"].description)
    assert tally == "Tally at i = 5: 3 up-moves; at i = 0, 1, 5; 1 down-move; at i = 2."
