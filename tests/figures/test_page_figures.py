"""Hasse diagrams, matrices, quotients and charts as pages draw them, against brute force."""

from itertools import combinations, pairwise, permutations

import pytest

from explorer.core import Partition, decomposition_column, partitions
from explorer.figures.chart import count_chart
from explorer.figures.look import DIAGRAM
from explorer.figures.matrix import Array, matrix_scene
from explorer.figures.scene import Path
from explorer.notation.writing.prose import plain_text, polynomial
from explorer.steppers import STEPPERS
from explorer.web import Limits
from explorer.web.inputs.query import Query
from explorer.web.pages.block import BlockPage
from explorer.web.pages.census import CensusPage
from explorer.web.pages.column import ColumnPage
from explorer.web.pages.family import FamilyPage
from tests.core.definitions import diagram
from tests.core.family_definitions import (
    beads_of,
    core_of,
    dominates,
    greatest,
    least,
    matrix_of,
    partition_of,
)
from tests.figures.checks import random_cases
from tests.figures.readback import DrawnChart, DrawnHasse, DrawnMatrix, read_quotient

in_every_convention = pytest.mark.parametrize("convention", DIAGRAM.choices)


def opened(page, p=(), **arguments):
    typed = {name: str(value) for name, value in arguments.items()}
    query = Query({"p": ",".join(map(str, p))} | typed, Limits())
    query.read_conventions()
    return page(query)


def hasse_on(page, p, e, d, convention):
    shown = opened(page, p, e=e, d=d, diagram=convention)
    return DrawnHasse({**shown.figures(), **shown.more_figures()}["hasse"], convention)


def block_of(p, e):
    return [q for q in partitions(sum(p)) if core_of(q, e) == core_of(p, e)]


def assert_is_hasse_diagram(drawn, members):
    above = {pair for pair in permutations(members, 2) if dominates(*pair)}
    covers = [(a, b) for a, b in above if not any({(a, c), (c, b)} <= above for c in members)]
    assert set(drawn.nodes) == set(members)
    assert drawn.edges == sorted(covers)
    for name, node in drawn.nodes.items():
        assert node.diagram.partition == name if len(members) <= 16 else not node.diagram


def framed(drawn):
    return {name: node.frame for name, node in drawn.nodes.items() if node.frame != "paper"}


@in_every_convention
@pytest.mark.parametrize(("p", "e", "d"), [((6, 4, 2), 5, 3), ((7, 4, 1, 1), 3, 2), ((8, 4), 4, 3)])
def test_a_family(convention, p, e, d):
    drawn = hasse_on(FamilyPage, p, e, d, convention)
    members = [q for q in block_of(p, e) if matrix_of(q, e, d) == matrix_of(p, e, d)]
    assert_is_hasse_diagram(drawn, members)
    assert framed(drawn) == {p: "active-ring"}
    ((_, tip),) = drawn.arrow_ends()
    ((tail, *_),) = drawn.all(Path, "result-dash")[0].lines
    assert (drawn.node_at(tail), drawn.node_at(tip)) == (greatest(members), least(members))


@in_every_convention
@pytest.mark.parametrize(("p", "e"), [((4, 2), 3), ((3, 3, 1), 2), ((6, 4, 2), 5), ((5, 4), 3)])
def test_a_block(convention, p, e):
    drawn = hasse_on(BlockPage, p, e, 2, convention)
    assert_is_hasse_diagram(drawn, block_of(p, e))
    assert framed(drawn) == {p: "active-ring"}


def test_edges_that_skip_layers_reach_their_ends():
    drawn = hasse_on(BlockPage, (10,), 2, 2, "english")
    tops = {node.bounds[1] for node in drawn.nodes.values()}
    assert any(route[0][1] < top < route[-1][1] for route in drawn.routes for top in tops)
    assert_is_hasse_diagram(drawn, block_of((10,), 2))


def test_edges_do_not_cross_where_they_need_not():
    def side(line, point):
        (ax, ay), (bx, by), (x, y) = *line, point
        return (bx - ax) * (y - ay) - (by - ay) * (x - ax)

    def straddles(line, other):
        return side(line, other[0]) * side(line, other[1]) < 0

    drawn = hasse_on(BlockPage, (11,), 5, 2, "english")
    lines = [line for route in drawn.routes for line in pairwise(route)]
    assert not [(a, b) for a, b in combinations(lines, 2) if straddles(a, b) and straddles(b, a)]


@in_every_convention
@pytest.mark.parametrize(("p", "e", "d"), [((5, 3, 1, 1), 3, 2), ((5, 4), 3, 2)])
def test_a_column_in_dominance_order(convention, p, e, d):
    drawn = hasse_on(ColumnPage, p, e, d, convention)
    column = decomposition_column(Partition(p), e)
    assert_is_hasse_diagram(drawn, set(column))
    assert framed(drawn) == {}
    for name, node in drawn.nodes.items():
        assert node.note == plain_text(polynomial(column.get(name, ())))


def test_a_counterexample_to_the_observation_would_be_framed(monkeypatch):
    monkeypatch.setattr("explorer.reports.columns.base.column_observation_applies", lambda *_: True)
    p, e, d = (5, 4), 3, 2
    drawn, column = hasse_on(ColumnPage, p, e, d, "english"), decomposition_column(p, e)
    family = {q for q in block_of(p, e) if matrix_of(q, e, d) == matrix_of(p, e, d)}
    assert_is_hasse_diagram(drawn, family | set(column))
    assert framed(drawn) == dict.fromkeys(family ^ set(column), "bad-ring") != {}


def quotient_of(p, e):
    depth = len(p)
    beads = beads_of(p, depth * e)
    return [partition_of({b // e for b in beads if b % e == y}, depth) for y in range(e)]


@in_every_convention
def test_the_quotient_is_tinted_as_hooks_leave(convention):
    for p, e, _ in random_cases(12):
        run = opened(STEPPERS["core"], p, e=e, diagram=convention)
        for step in {0, len(run) // 2, len(run) - 1}:
            drawn = read_quotient(run.frame(step).figures["quotient"], convention)
            assert {y: part.partition for y, part in drawn.items()} == dict(
                enumerate(quotient_of(p, e))
            )
            for y, left in enumerate(quotient_of(run.steps[step].after, e)):
                assert drawn[y].covered("result-tint") == drawn[y].boxes - diagram(left)


def test_a_runner_matrix_has_rows_from_1_and_columns_from_0():
    for p, e, d in random_cases(25):
        marks = {(1, e - 1): "active-bead", (d - 1, 0): "ink-solid"}
        drawn = DrawnMatrix(matrix_scene(matrix_of(p, e, d), "", marks))
        assert drawn.rows == matrix_of(p, e, d)
        assert drawn.row_names == [str(x) for x in range(1, d)]
        assert drawn.column_numbers == list(range(e))
        assert drawn.marks == marks


@pytest.mark.parametrize("mark", [(1, 0), (11, 17), (20, 29)])
def test_part_of_a_large_matrix_keeps_its_numbering_and_its_mark(mark):
    matrix = [[100 * x + y for y in range(30)] for x in range(1, 21)]
    drawn = DrawnMatrix(matrix_scene(matrix, "", {mark: "ink-ring"}))
    assert drawn.marks == {mark: "ink-ring"}
    assert drawn.rows == tuple(
        tuple(100 * int(x) + y for y in drawn.column_numbers) for x in drawn.row_names
    )
    assert "9 of 20 rows, 13 of 30 columns" in [label.text for label in drawn.labels]


@pytest.mark.parametrize(("mark", "ink"), [("ink-solid", "paper-text"), ("ink-ring", "ink-text")])
def test_a_marked_entry_stands_out_from_its_mark(mark, ink):
    drawn = DrawnMatrix(matrix_scene([[7, 0]], "", {(1, 0): mark}))
    assert [label.style for label in drawn.labels if label.text == "7"] == [ink]


def test_an_array_keeps_its_blanks_zeros_and_signs():
    rows = ((7, None, -12), (0, 3, None))
    drawn = DrawnMatrix(Array(rows, ["size", "rows"], first_column=1).scene(""))
    assert (drawn.rows, drawn.row_names) == (rows, ["size", "rows"])
    assert drawn.column_numbers == [1, 2, 3]


def assert_is_chart(drawn, counts):
    heights = {n: bar.value for n, bar in drawn.bars.items()}
    expected = {n: count for n, count in counts.items() if count}
    assert heights == pytest.approx(expected, abs=max(counts.values()) / 100)
    assert [n for n, bar in drawn.bars.items() if bar.style == "active-bead"] == [max(counts)]
    assert drawn.unknown == set(range(max(counts))) - set(counts)


def test_the_census_charts_what_its_filters_keep():
    page = opened(CensusPage, n=12, e=3, where="regular,-core")
    counts = {
        n: sum(core_of(p, 3) != p and all(p.count(k) < 3 for k in p) for p in partitions(n))
        for n in range(13)
    }
    assert_is_chart(DrawnChart(page.figures()["chart"]), counts)


def test_a_long_chart_owns_up_to_what_was_not_counted():
    counts = {n: n**3 % 1000 * 37 for n in [*range(30), 42]}
    assert_is_chart(DrawnChart(count_chart(counts, "")), counts)
