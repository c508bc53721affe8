"""Large Hasse diagrams: true, with no edge behind a label, and of a shape that suits a screen."""

from itertools import combinations, pairwise

import pytest

from explorer.core import Block, Family, Partition, dominance_covers
from explorer.figures.hasse import Hasse
from explorer.figures.layering import layer
from explorer.figures.look import Look
from tests.figures.readback import DrawnHasse
from tests.figures.test_page_figures import assert_is_hasse_diagram

FAMILY = sorted(Family.of(Partition([21, 17, 12, 7]), 5, 2), reverse=True)


@pytest.mark.parametrize("members", [FAMILY, list(Block(Partition(), 3, 5).members())])
def test_labels_keep_clear_of_edges_and_of_each_other(members):
    drawn = DrawnHasse(Hasse(members, 5, 2, Look(), plain=True).scene())
    assert_is_hasse_diagram(drawn, members)
    boxes = [node.bounds for node in drawn.nodes.values()]
    for a, b in combinations(boxes, 2):
        assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1]
    for (x, y), (far_x, far_y) in (line for route in drawn.routes for line in pairwise(route)):
        for k in range(21):
            px, py = x + (far_x - x) * k / 20, y + (far_y - y) * k / 20
            assert not any(a < px < c and b < py < d for a, b, c, d in boxes)


def test_a_wide_family_has_a_screens_shape_and_fewer_crossings():
    scene = Hasse(FAMILY, 5, 2, Look()).scene()
    assert 1.6 < scene.width / scene.height < 2.3
    found = layer(72, [(FAMILY.index(a), FAMILY.index(b)) for a, b in dominance_covers(FAMILY)])
    place = {n: (y, x) for y, nodes in enumerate(found.layers) for x, n in enumerate(nodes)}
    steps = [(place[a], place[b]) for route in found.routes for a, b in pairwise(route)]
    crossings = sum(
        a[0] == c[0] and (a[1] - c[1]) * (b[1] - d[1]) < 0
        for (a, b), (c, d) in combinations(steps, 2)
    )
    assert found.crossings() == crossings < 660
