"""A decomposition matrix's panels, axes, dimensions and lit row, read back from its shapes."""

from dataclasses import replace
from itertools import pairwise

import pytest

from explorer.core import Block, Partition
from explorer.core.representations.algebras import SymmetricGroup
from explorer.figures.scene import Group, Label, Path, TurnedLabel, descendants
from explorer.web.pages.block import BlockPage
from tests.figures.checks import assert_well_drawn
from tests.figures.readback import Drawn, read_integer, read_name
from tests.figures.test_page_figures import opened


def panels_of(view="page", **inputs):
    page = opened(BlockPage, **{"e": 2, "algebra": "symmetric", **inputs})
    page.query.view = view
    scene = page.figures()["matrix"]
    assert_well_drawn(scene)
    return [ReadPanel(replace(scene, shapes=[shape])) for shape in scene.shapes]


class ReadPanel(Drawn):
    def __init__(self, scene):
        super().__init__(scene)
        (frame,) = (path.lines[0] for path in self.all(Path, "grid") if path.closed)
        (self.left, self.top), _, (self.right, self.bottom), _ = frame
        self.rows = {s.at[1]: read_name(s.text) for s in self.within(-1, 0)}
        self.columns = {s.at[0]: read_name(s.text) for s in self.within(0, -1)}

    def within(self, across, down):
        """The labels before (−1), inside (0) or after (1) the frame, in each direction."""
        return [
            label
            for label in self.labels
            if (label.at[0] > self.right) - (label.at[0] < self.left) == across
            and (label.at[1] > self.bottom) - (label.at[1] < self.top) == down
        ]


@pytest.mark.parametrize(
    ("weight", "view", "count"), [(6, "page", 1), (6, "present", 3), (3, "present", 1)]
)
def test_panels_hold_each_row_once_with_its_entries_and_dimensions(weight, view, count):
    matrix = SymmetricGroup(2).matrix(Block(Partition(), weight, 2))
    panels = panels_of(view, core="", w=weight)
    assert len(panels) == count
    assert [row for panel in panels for row in panel.rows.values()] == list(matrix.rows)
    assert {
        (panel.rows[s.at[1]], panel.columns[s.at[0]]): int(s.text.rstrip("*"))
        for panel in panels
        for s in panel.within(0, 0)
    } == {(r, mu): x.value for mu, c in matrix.columns.items() for r, x in c.rows.items()}
    for panel in panels:
        beside = {panel.rows[s.at[1]]: read_integer(s.text) for s in panel.within(1, 0)}
        assert beside == {row: matrix.standard_dimensions[row] for row in panel.rows.values()}
        under = {
            panel.columns[s.at[0]]: read_integer(s.text.rstrip("†")) for s in panel.within(0, 1)
        }
        assert under == {mu: each.value for mu, each in matrix.simple_dimensions.items()}
        marked = {panel.columns[s.at[0]] for s in panel.within(0, 1) if s.text.endswith("†")}
        assert marked == ({(5, 4, 2, 1)} if weight == 6 else set())
    for before, after in pairwise(panels):
        assert max(s.at[0] for s in before.labels) < min(s.at[0] for s in after.labels)


def test_only_long_dimensions_are_turned():
    notes = [s for p in ([8, 1], [14]) for s in panels_of(p=p)[0].within(0, 1)]
    assert {"8", "19,240†"} <= {s.text for s in notes}
    assert all(isinstance(s, TurnedLabel) == (len(s.text.rstrip("†")) > 4) for s in notes)


@pytest.mark.parametrize(("algebra", "letters"), [("symmetric", "SD"), ("schur", "WL")])
def test_the_axes_have_the_algebras_letters(algebra, letters):
    (panel,) = panels_of(p=[4], algebra=algebra, char=2)
    over_rows, beside_columns = sorted(panel.within(-1, -1), key=lambda s: s.at)
    assert over_rows.text + beside_columns.text == letters
    assert over_rows.at[1] > beside_columns.at[1]
    named = [s.text for s in panel.within(1, -1) + panel.within(-1, 1)]
    assert named == [f"dim {letter}" for letter in letters]


def test_a_patterns_axes_have_them_too():
    scene = opened(BlockPage, core="", e=4, w=4).figures()["matrix"]
    titles = {type(s): s.text[0] for s in Drawn(scene).labels}
    assert titles == {TurnedLabel: "S", Label: "D"}


@pytest.mark.parametrize("view", ["page", "present"])
@pytest.mark.parametrize("typed", [(12,), (5, 3, 2, 2), (1,) * 12])
def test_the_typed_partition_has_its_row_framed(view, typed):
    framed = [
        row
        for panel in panels_of(view, p=typed)
        for frame in panel.all(Path, "result-line")
        for y, row in panel.rows.items()
        if frame.lines[0][0][1] < y < frame.lines[0][2][1]
    ]
    assert framed == [typed]


def test_a_block_given_by_its_core_has_no_row_framed():
    assert not panels_of(core="", w=3)[0].all(Path, "result-line")


def test_the_adjustment_matrix_has_no_entries_to_open():
    scene = opened(BlockPage, p=[5], e=2, algebra="symmetric").more_figures()["adjustment"]
    links = (s.link for s in descendants(scene.shapes) if isinstance(s, Group) and s.link)
    assert {link.partition("?")[0] for link in links} == {"/column"}
