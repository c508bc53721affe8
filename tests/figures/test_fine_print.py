"""Figures too large for their numbers keep them as fine print."""

from dataclasses import replace

import pytest

from explorer.core import Partition
from explorer.figures import Look
from explorer.figures.partition_figures import PartitionFigures
from explorer.figures.scene import Group, Label, descendants, without_controls
from tests.figures.readback import DrawnAbacus, DrawnDiagram, read_integer


def revealed(scene):
    """The scene as a page shows it when zoomed."""

    def shown(shape):
        if not isinstance(shape, Group):
            return shape
        return replace(shape, shapes=[*map(shown, shape.shapes)], screen_only=False)

    return replace(scene, shapes=[*map(shown, without_controls(scene, zoomable=True).shapes)])


@pytest.mark.parametrize("boxes", ["residues", "hooks", "arms"])
def test_small_boxes_show_their_numbers_only_when_zoomed(boxes):
    parts = Partition([70, 41, 8, 8])
    scene = PartitionFigures(parts, 3, 2, Look(), boxes=boxes).young_scene()
    assert DrawnDiagram(without_controls(scene)).texts() == {}
    expected = {}
    for i, j in parts.boxes():
        arm, leg = parts[i - 1] - j, sum(part >= j for part in parts[i:])
        expected[i, j] = str({"residues": (j - i) % 3, "hooks": arm + leg + 1, "arms": arm}[boxes])
    assert DrawnDiagram(revealed(scene)).texts() == expected


def test_small_beads_show_their_positions_only_when_zoomed():
    scene = PartitionFigures(Partition([40, 31, 8, 8]), 2, 2, Look()).abacus_scene()
    assert DrawnAbacus(without_controls(scene)).texts() == {}
    texts = DrawnAbacus(revealed(scene)).texts()
    assert {39, 29, 5, 4} <= set(texts)
    assert all(read_integer(text) == position for position, text in texts.items())


def test_fine_print_is_bounded():
    figures = PartitionFigures(Partition([60] * 60), 70, 2, Look(), boxes="hooks")
    long = PartitionFigures(Partition([1] * 1400), 70, 2, Look())
    for scene in (figures.young_scene(), long.abacus_scene()):
        assert sum(isinstance(shape, Label) for shape in descendants(scene.shapes)) < 100
