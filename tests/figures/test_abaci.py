"""What an abacus shows, read back either way up and compared with the definitions."""

import pytest

from explorer.core import BetaSet, Partition, rim_hook
from explorer.figures import Look, draw_abacus
from explorer.figures.abacus import Abacus
from explorer.figures.look import RUNNERS
from explorer.figures.partition_figures import PartitionFigures
from tests.core.definitions import beads_of, diagram, rim_from, shape
from tests.figures.checks import random_cases
from tests.figures.readback import DrawnAbacus, read_integer

pytestmark = pytest.mark.parametrize("runners", RUNNERS.choices)

CASES = random_cases(25)


def written(drawn):
    return {position: read_integer(bead.text) for position, bead in drawn.beads.items()}


@pytest.mark.parametrize("shift", [0, -7, 3])
def test_beads_stand_at_the_positions_written_on_them(runners, shift):
    for p, e, _ in [(Partition(), 3, 2), *CASES]:
        drawn = DrawnAbacus(draw_abacus(p, e, look=Look(runners=runners, shift=shift)))
        assert (drawn.e, drawn.vertical) == (e, runners == "vertical")
        assert written(drawn) == {b: b for b in beads_of(p, shift) if b >= drawn.positions[0]}
        assert (drawn.partition, drawn.shift) == (p, shift)
        assert set(drawn.positions[:e]) <= set(drawn.beads), "no full row to start with"


def test_a_bead_count_starts_at_0_with_that_many_beads(runners):
    for spare, (p, e, _) in enumerate(CASES):
        count = len(p) + spare % 4
        drawn = DrawnAbacus(draw_abacus(p, e, look=Look("english", runners, "plain", count, True)))
        assert drawn.positions[0] == 0
        assert set(drawn.beads) == beads_of(p, count, rows=count)


@pytest.mark.parametrize("shift", [0, 4])
def test_emptiness_counts_the_spaces_before_a_bead(runners, shift):
    look = Look(runners=runners, shift=shift)
    for p, e, d in CASES:
        drawn = DrawnAbacus(draw_abacus(p, e, d, beads="emptiness", look=look))
        assert drawn.partition == p
        assert written(drawn) == {b: sum(gap < b for gap in drawn.gaps) % d for b in drawn.beads}


@pytest.mark.parametrize("shift", [0, -2])
def test_a_chosen_hook_is_the_move_that_removes_it(runners, shift):
    look = Look(runners=runners, shift=shift)
    for p, e, d in CASES[:6]:
        for box in diagram(p):
            before = beads_of(p, shift)
            after = beads_of(shape(diagram(p) - set(rim_from(p, *box))), shift)
            figures = PartitionFigures(p, e, d, look, chosen=rim_hook(p, *box))
            drawn = DrawnAbacus(figures.abacus_scene())
            assert drawn.marked("hook-bead") == before - after
            assert drawn.marked("hook-dash") == after - before
            assert drawn.arrows == [(*(before - after), *(after - before))]


def test_squares_and_arrows_land_on_their_positions(runners):
    abacus = Abacus(4, range(-4, 8), Look(runners=runners))
    shapes = [*abacus.draw(BetaSet(Partition([6, 4, 2]))), *abacus.move(5, 1), *abacus.move(2, 3)]
    shapes += [abacus.square(position, "result-line", 3) for position in (-3, 2, 7)]
    drawn = DrawnAbacus(abacus.scene(shapes, "", ""))
    assert drawn.marked("result-line") == {-3, 2, 7}
    assert drawn.arrows == [(2, 3), (5, 1)]


@pytest.mark.parametrize(
    ("parts", "e", "mixed"),
    [
        ([300, 2], 5, False),
        ([90] * 80, 3, False),
        ([1] * 200, 2, False),
        (range(99, 0, -1), 3, True),
        ([70, 41, 8, 8], 60, False),
    ],
    ids=["fold of gaps", "fold of beads", "column", "staircase", "few runner numbers"],
)
def test_a_crowded_abacus_tells_no_lies(runners, parts, e, mixed):
    drawn = DrawnAbacus(draw_abacus(parts, e, look=Look(runners=runners)))
    beads = beads_of(parts, rows=-drawn.positions[0])
    assert set(drawn.beads) == beads - drawn.hidden
    assert bool(drawn.hidden) == mixed
