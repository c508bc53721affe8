"""The crystal's pictures, read back from their shapes and compared with Sage's crystal."""

from math import dist

import pytest

from explorer.core import HookClass, mullineux
from explorer.figures.look import DIAGRAM
from explorer.figures.scene import Circle, Path, Scene, descendants
from explorer.web.pages.crystal import CrystalPage
from tests.core.mullineux_map.test_crystal import SAGE
from tests.figures.readback import Drawn, DrawnDiagram, flattened
from tests.figures.test_page_figures import opened
from tests.markup import Document
from tests.web.pages.test_table_cells import rows


def sage_edges(e, sizes):
    return {
        (tuple(found[2]), tuple(parts), i)
        for modulus, parts, by_residue in SAGE
        for i, found in enumerate(by_residue)
        if modulus == e and found[2] is not None and sum(parts) in sizes
    }


class DrawnCrystal:
    def __init__(self, scene, convention="english"):
        self.drawn, self.axis, self.nodes = Drawn(scene), scene.width / 2, {}
        for group in descendants(scene.shapes):
            if "node" in getattr(group, "data", {}):
                frame, *picture = flattened([group], self.axis)
                picture = [shape for shape in picture if isinstance(shape, Path)]
                diagram = Scene(scene.width, scene.height, picture)
                parts = DrawnDiagram(diagram, convention).partition if picture else ()
                self.nodes[parts] = frame, group.data

    def at(self, point):
        def holds(frame):
            (left, top), _, (right, bottom), _ = frame.lines[0]
            return left <= point[0] <= right and top <= point[1] <= bottom

        (parts,) = (parts for parts, (frame, _) in self.nodes.items() if holds(frame))
        return parts

    def offset(self, parts):
        (left, _), _, (right, _), _ = self.nodes[parts][0].lines[0]
        return (left + right) / 2 - self.axis

    def pairs(self, style):
        return {tuple(map(self.at, path.lines[0])) for path in self.drawn.all(Path, style)}

    def edges(self):
        """Each line with the number in the badge of its colour that lies on it."""
        found = set()
        for path in self.drawn.all(Path):
            if path.style.startswith("residue"):
                ((start, end),) = path.lines
                badges = self.drawn.all(Circle, path.style.replace("line", "ring"))
                badge = min(badges, key=lambda c: dist(start, c.centre) + dist(c.centre, end))
                assert dist(start, badge.centre) + dist(badge.centre, end) < dist(start, end) + 1
                (label,) = (each for each in self.drawn.labels if each.at == badge.centre)
                found.add((self.at(start), self.at(end), int(label.text)))
        return found


def drawn_for(p=(), convention="english", **arguments):
    page = opened(CrystalPage, p, diagram=convention, **arguments)
    return DrawnCrystal(page.figures()["crystal"], convention)


def assert_mirrored(drawn, e):
    fixed = [p for p in drawn.nodes if mullineux(p, e) == p]
    for p, (_, data) in drawn.nodes.items():
        image = mullineux(p, e)
        assert data["image"] == drawn.nodes[image][1]["node"]
        if image != p:
            assert drawn.offset(p) == pytest.approx(-drawn.offset(image), abs=1.5)
            assert all(
                abs(drawn.offset(q)) < abs(drawn.offset(p)) for q in fixed if sum(q) == sum(p)
            )


@pytest.mark.parametrize("convention", DIAGRAM.choices)
@pytest.mark.parametrize("e", range(2, 6))
def test_it_is_the_crystal_and_the_mullineux_map_is_its_mirror(e, convention):
    drawn = drawn_for(n=7, e=e, convention=convention)
    assert drawn.edges() == sage_edges(e, range(8))
    assert_mirrored(drawn, e)


def test_the_paths_lead_to_the_partition_and_to_its_image():
    drawn = drawn_for((4, 2), e=3)
    own = drawn.pairs("active-band")
    assert len(own) == 6
    assert {end for pair in own for end in pair} >= {(), (4, 2)}
    assert own <= {edge[:2] for edge in sage_edges(3, range(7))}
    assert drawn.pairs("result-band") == {(mullineux(a, 3), mullineux(b, 3)) for a, b in own}


def test_balanced_partitions_are_framed_on_request():
    drawn = drawn_for(n=7, e=3, d=2, balanced="mark")
    framed = {p for p, (frame, _) in drawn.nodes.items() if frame.style == "good-ring"}
    assert (
        framed == {p for p in drawn.nodes if HookClass.BALANCED.holds(p, 3, 2)} != set(drawn.nodes)
    )


def test_beyond_what_is_drawn_it_shows_the_neighbourhood():
    drawn = drawn_for((5, 2, 1), e=4, n=3)
    near = {edge for edge in sage_edges(4, range(11)) if (5, 2, 1) in edge[:2]}
    assert near <= drawn.edges() <= sage_edges(4, range(7, 11))
    assert_mirrored(drawn, 4)


def test_the_strip_has_both_paths_in_order():
    scene = opened(CrystalPage, (3, 1), e=3).more_figures()["path"]
    labels = sorted(Drawn(scene).labels, key=lambda label: label.at[::-1])
    assert "".join(label.text for label in labels) == "∅0122∅0211"


def test_the_json_has_the_whole_crystal_however_little_is_drawn(client):
    facts = client.get("/crystal.json?n=10&e=5&p=9,7,4,2").json
    edges = {(tuple(each["from"]), tuple(each["to"]), each["residue"]) for each in facts["edges"]}
    assert edges == sage_edges(5, range(11))
    assert [facts["path"][-1]["to"], facts["mirror_path"][-1]["to"]] == [
        [9, 7, 4, 2],
        client.get("/partition.json?p=9,7,4,2&e=5").json["mullineux"],
    ]


@pytest.mark.parametrize(
    ("address", "words"),
    [
        ("/crystal?e=3&n=4", "10 partitions, of which the Mullineux map fixes 2."),
        ("/crystal?e=3&n=30", "size 11, which is all that can be drawn, the crystal has 109"),
        ("/crystal?e=2", "fixes them all"),
        ("/crystal?e=3&n=99", "n can be at most"),
        ("/crystal?e=3&p=1,1,1", "not 3-regular"),
    ],
)
def test_what_the_pages_say(client, address, words):
    assert words in Document(client.get(address)).text


def test_the_partition_page_lists_its_neighbours(client):
    assert rows(client, "/partition?p=3,1&e=3", 'aria-label="Neighbours in the crystal"')[1:] == [
        ["0", "none", "0", "(4,1)", "2"],
        ["1", "none", "0", "(3,1^2)", "1"],
        ["2", "(3)", "2", "none", "0"],
    ]
