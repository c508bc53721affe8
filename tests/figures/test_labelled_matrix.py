"""The decomposition matrix as a figure, a LaTeX table and code, read back from each."""

import re
from bisect import bisect
from functools import cache
from io import BytesIO

import pytest
from pypdf import PdfReader

from explorer.core import Block, Partition, Polynomial, decomposition_column
from explorer.figures.labelled_matrix import matrix_scene
from explorer.figures.scene import Group, Label, Path, TurnedLabel, descendants
from explorer.notation.writing.labelled_matrix import Cell, Heading, LabelledMatrix
from explorer.notation.writing.latex_table import latex_document
from explorer.notation.writing.prose import plain_text, polynomial
from explorer.web.pages.block import BlockPage
from tests.figures.checks import assert_well_drawn
from tests.figures.files import typeset
from tests.figures.readback import Drawn, flattened, read_name
from tests.figures.test_page_figures import opened
from tests.markup import Document

V = Polynomial([0, 1])


@cache
def entries_of(e, w):
    """Column by column, without the work that a whole matrix shares."""
    labels = [p for p in Block(Partition(), w, e).members() if p.is_regular(e)]
    return {(r, p): x for p in labels for r, x in decomposition_column(p, e).items()}


def scene_of(e, w, **more):
    return opened(BlockPage, core="", e=e, w=w, **more).figures()["matrix"]


def read_entries(labels):
    """Each entry under the labels that it is level with."""
    columns = {s.at[0]: read_name(s.text) for s in labels if isinstance(s, TurnedLabel)}
    rows = {s.at[1]: read_name(s.text) for s in labels if s.anchor == "end"}
    entries = (s for s in labels if s.anchor == "middle" and s.text not in ("S", "D"))
    return {(rows[s.at[1]], columns[s.at[0]]): s.text for s in entries}


@pytest.mark.parametrize(("e", "w"), [(3, 0), (3, 1), (5, 2), (2, 5), (5, 3)])
@pytest.mark.parametrize("numbers", ["graded", "plain"])
def test_entries_stand_under_their_labels(e, w, numbers):
    scene = scene_of(e, w, numbers=numbers)
    assert_well_drawn(scene)
    assert read_entries(Drawn(scene).labels) == {
        cell: plain_text(polynomial(x)) if numbers == "graded" else str(sum(x))
        for cell, x in entries_of(e, w).items()
    }


@pytest.mark.parametrize(("e", "w"), [(3, 1), (4, 4)])
def test_labels_are_links(e, w):
    links = [s.link for s in descendants(scene_of(e, w).shapes) if isinstance(s, Group) and s.link]
    rows, columns = map(set, zip(*entries_of(e, w), strict=True))
    paths = [link.partition("?")[0] for link in links]
    assert paths == ["/module"] * len(rows) + ["/column"] * len(columns) + ["/two"]


def test_the_pattern_marks_the_entries_and_those_above_one():
    scene, entries = scene_of(7, 4), entries_of(7, 4)
    assert_well_drawn(scene)
    rows, columns = (sorted(set(side), reverse=True) for side in zip(*entries, strict=True))
    drawn = Drawn(scene)
    (left, top), _, (right, bottom), _ = drawn.all(Path, "outline")[0].lines[0]
    xs = [left + (right - left) * j / len(columns) for j in range(1, len(columns))]
    ys = [top + (bottom - top) * i / len(rows) for i in range(1, len(rows))]
    marks = {
        (rows[bisect(ys, y + 1)], columns[bisect(xs, x + 1)]): mark.style
        for mark in drawn.all(Path, "ink-solid", "active-solid")
        for x, y in mark.lines[0][:1]
    }
    assert marks == {c: "active-solid" if sum(x) > 1 else "ink-solid" for c, x in entries.items()}


def test_a_small_pattern_has_its_entries_as_fine_print():
    fine = [s for s in descendants(scene_of(4, 4).shapes) if "fine" in getattr(s, "data", ())]
    labels = list(flattened([shape for group in fine for shape in group.shapes]))
    expected = {cell: plain_text(polynomial(x)) for cell, x in entries_of(4, 4).items()}
    assert read_entries(labels) == expected


def test_a_large_block_is_served_as_a_pattern(client):
    text = Document(client.get("/block?core=&w=4&e=7")).text
    assert "490 rows" in text
    assert "an entry greater than 1" in text
    assert len(client.get("/block.svg?core=&w=4&e=7&fig=matrix").data) < 150_000


@pytest.mark.parametrize("name", ["matrix", "hasse", "core"])
def test_each_figure_exports(client, name):
    title = {"matrix": "decomposition matrix", "hasse": "Hasse", "core": "Young"}[name]
    assert title in client.get(f"/block.svg?fig={name}").text


def value_of(text):
    return eval(text.replace("^", "**"), {"v": V})


def read_tables(source):
    def name(cell):
        runs = re.findall(r"(\d+)(?:\^\{(\d+)\})?", cell.replace(r"\rotatebox{90}", ""))
        return tuple(int(part) for part, power in runs for _ in range(int(power or 1)))

    found = {}
    for line in source.splitlines():
        first, *cells = line.partition(r" \\")[0].split(" & ")
        if first == r"$S \backslash D$":
            columns = list(map(name, cells))
        elif cells:
            for column, cell in zip(columns, cells, strict=True):
                if cell != r"$\cdot$":
                    text = re.sub(r"(\d)v", r"\1*v", re.sub(r"[${}]", "", cell))
                    found[name(first), column] = value_of(text)
    return found


@pytest.mark.slow  # it needs TeX
@pytest.mark.parametrize(("e", "w", "pages"), [(3, 0, [1]), (5, 2, [1]), (3, 5, range(2, 20))])
def test_the_latex_table_has_the_entries_and_fits_its_pages(client, tmp_path, e, w, pages):
    source = client.get(f"/block.tex?core=&e={e}&w={w}&fig=matrix")
    assert read_tables(source.text) == entries_of(e, w)
    assert len(PdfReader(BytesIO(typeset(source.data, tmp_path))).pages) in pages
    assert not re.search("Overfull|too large", (tmp_path / "figure.log").read_text("latin-1"))


@pytest.mark.slow  # it needs TeX
def test_notes_and_tones(tmp_path):
    rows = [Heading("$a$", note="12", tone="good"), Heading("$b$")]
    columns = [Heading("$c$"), Heading("$d$", note="34")]
    matrix = LabelledMatrix(rows, columns, {(1, 1): Cell("0–1", "bad")}, "A matrix.")
    scene = matrix_scene(matrix)
    assert_well_drawn(scene)
    drawn = Drawn(scene)
    at = {label.text: label.at for label in drawn.all(Label)}
    assert (at["12"][1], at["34"][0]) == (at["a"][1], at["d"][0])
    assert at["0–1"] == (at["d"][0], at["b"][1])
    assert len(drawn.all(Path, "good-tint")) == len(drawn.all(Path, "bad-tint")) == 1
    pdf = PdfReader(BytesIO(typeset(latex_document([matrix]).encode(), tmp_path)))
    assert {"12", "34", "0–1"} <= set(pdf.pages[0].extract_text().split())
