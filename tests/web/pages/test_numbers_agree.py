"""Pages, downloads and the command that show the same decomposition numbers agree.

Everything here is read from an address or from the command's output, as a user would get it.
"""

import csv
import io
import json
import re
from collections import defaultdict
from functools import cache
from typing import NamedTuple

import pytest

from explorer.cli import main
from explorer.core import Polynomial
from tests.core.representations.oracles import gap_dimensions
from tests.figures.readback import read_name
from tests.markup import Document, text_of

V = Polynomial([0, 1])
RAISED = str.maketrans("-−0123456789", "⁻⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


class Size(NamedTuple):
    n: int
    e: int
    algebra: str

    def address(self, path, **parameters):
        written = (f"{key}={','.join(map(str, parts))}&" for key, parts in parameters.items())
        return f"{path}?{''.join(written)}e={self.e}&algebra={self.algebra}"

    def block(self, block, suffix=""):
        return self.address(f"/block{suffix}", core=block["core"], w=[block["weight"]])

    def matrix(self, suffix=""):
        return self.address(f"/matrix{suffix}", n=[self.n])


ENTRY = "[Sμ : Dλ]"
HECKE = [Size(8, 2, "hecke"), Size(8, 3, "hecke")]
SYMMETRIC = [Size(8, 3, "symmetric"), Size(12, 2, "symmetric")]


def for_each(sizes):
    return pytest.mark.parametrize("size", sizes, ids=lambda size: "-".join(map(str, size)))


@pytest.fixture(scope="module")
def get(app):
    return cache(app.test_client().get)


def blocks(get, size):
    return get(size.matrix(".json")).json["blocks"]


def key(record):
    return tuple(record["partition"])


def value(record):
    """An entry of a JSON or CSV record: a polynomial's coefficients, or two bounds."""
    if "polynomial" in record:
        return tuple(json.loads(str(record["polynomial"])))
    return int(record["low"]), int(record["high"])


def entries(block):
    return {(key(row), key(col)): value(row) for col in block["columns"] for row in col["rows"]}


def lines_of(text):
    return list(csv.DictReader(io.StringIO(text)))


def cell_of(line):
    return tuple(json.loads(line["partition"])), tuple(json.loads(line["column"]))


def table(response, anchor):
    """The cells' text in the first table after an anchor, row by row, headings included."""
    html = response.text.split(f'id="{anchor}"')[1].split("</table>")[0]
    html = re.sub("<sup>(.*?)</sup>", lambda found: text_of(found[1]).translate(RAISED), html)
    return [
        [text_of(cell) for cell in re.findall(r"<t[dh]\b[^>]*>(.*?)</t[dh]>", row, re.DOTALL)]
        for row in html.split("<tr>")[1:]
    ]


def label(text):
    return read_name(text.partition("=")[0])


def bounds(text):
    ends = [int(re.sub(r"\D", "", end)) for end in text.split("–")]
    return ends[0], ends[-1]


def evaluated(text, **names):
    """A formula as it is printed: factors side by side are multiplied before anything is added."""
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: "**" + power[0].translate(LOWERED), text)
    return eval(re.sub(r"(?<=[\dv)]) ?(?=[vG])", "*", text), {"v": V, **names})


def read_entry(size, text):
    return tuple(evaluated(text) * V**0) if size.algebra == "hecke" else bounds(text)


def shown_entries(get, size, block):
    (_, *labels), *rows = table(get(size.block(block)), "matrix-table")
    return {
        (label(row), label(column)): text
        for row, *texts in rows
        for column, text in zip(labels, texts, strict=True)
        if text
    }


def shown_column(get, size, mu):
    """The cells of each row of a column's page, by heading."""
    headings, *rows = table(get(size.address("/column", p=mu)), "rows")
    return {label(row[0]): dict(zip(headings, row, strict=True)) for row in rows}


def stated_counts(text):
    """How many entries a text says are larger than in characteristic 0, and how many are open."""
    found = (
        re.search(rf"([\d,]+) entr\w+ (?:is|are) {kind}", text)
        for kind in ("(?:proved )?larger", "left open")
    )
    return tuple(bounds(each[1])[0] if each else 0 for each in found)


def marked_counts(texts):
    return sum("*" in text for text in texts), sum("–" in text for text in texts)


def command(capsys, size, *flags):
    assert main(["matrix", str(size.n), "-e", str(size.e), "--algebra", size.algebra, *flags]) == 0
    return capsys.readouterr().out


def printed_matrices(capsys, size):
    """From the command's text: the entries by row and column, and what ends each row."""
    found, ends = {}, {}
    for paragraph in command(capsys, size).split("\n\n"):
        if paragraph.startswith("The blocks of weight 0") or not paragraph:
            continue
        rows = [re.fullmatch(r" *(\d*) +(\(\S+\)) +(.*)", x) for x in paragraph.splitlines()[2:]]
        numbered = {int(row[1]): label(row[2]) for row in rows if row[1]}
        for row in rows:
            cells = row[3].split()
            ends[label(row[2])] = cells[len(numbered) :]
            found |= {(label(row[2]), mu): cells[j - 1] for j, mu in numbered.items()}
    return {cell: text for cell, text in found.items() if text != "."}, ends


@for_each(HECKE + SYMMETRIC)
def test_a_block_is_the_same_on_its_page_in_its_downloads_and_in_the_matrix(get, size):
    every = lines_of(get(size.matrix(".csv")).text)
    for block in blocks(get, size):
        expected = entries(block)
        own = lines_of(get(size.block(block, ".csv") + "&list=matrix").text)
        assert {cell_of(line): value(line) for line in own} == expected
        place = {"core": str(block["core"]), "weight": str(block["weight"])}
        assert [line | place for line in own] == [x for x in every if x["core"] == place["core"]]
        shown = shown_entries(get, size, block)
        assert {cell: read_entry(size, text) for cell, text in shown.items()} == expected
        facts = get(size.block(block, ".json")).json
        assert all(facts[name] == block[name] for name in facts.keys() & block.keys())


@for_each(HECKE + SYMMETRIC)
def test_a_column_is_the_same_on_its_page_in_its_downloads_and_in_its_block(get, size):
    for column in (column for block in blocks(get, size) for column in block["columns"]):
        mu, expected = key(column), {key(row): value(row) for row in column["rows"]}
        facts = get(size.address("/column.json", p=mu)).json
        assert facts["rows"] == column["rows"]
        assert facts.get("adjustment") == column.get("adjustment")
        lines = lines_of(get(size.address("/column.csv", p=mu)).text)
        in_csv = {tuple(json.loads(line["partition"])): value(line) for line in lines}
        shown = shown_column(get, size, mu)
        assert {row: read_entry(size, cells[ENTRY]) for row, cells in shown.items()} == expected
        assert {row: entry for row, entry in in_csv.items() if any(entry)} == expected


@for_each(HECKE + SYMMETRIC)
def test_the_command_prints_the_pages_matrices(get, capsys, size):
    assert json.loads(command(capsys, size, "--json")) == get(size.matrix(".json")).json
    assert command(capsys, size, "--format", "csv") == get(size.matrix(".csv")).text
    assert printed_matrices(capsys, size)[0] == {
        cell: text.replace(" ", "")
        for block in blocks(get, size)
        if block["weight"]
        for cell, text in shown_entries(get, size, block).items()
    }


@for_each(HECKE + SYMMETRIC)
def test_a_block_states_the_size_of_its_matrix(get, size):
    for block in blocks(get, size):
        page = get(size.block(block))
        (_, *labels), *rows = table(page, "matrix-table")
        stated = re.search(r"(\d+) rows? and (\d+) columns?", Document(page).text)
        assert (int(stated[1]), int(stated[2])) == (len(rows), len(labels))
        assert (block["count"], block["regular_count"]) == (len(rows), len(labels))
        assert re.search(rf"has {len(rows)} partitions? of \d+, of which {len(labels)} ", page.text)


def test_a_block_that_is_not_drawn_is_listed_as_rows_by_columns(get):
    listed = re.findall(
        r'href="(/block\?[^"]*)">Core.*?</a>\s*<span class="remark">([\d,]+) × ([\d,]+)<',
        get("/matrix?n=24&e=2").text.split('id="others"')[1],
    )
    assert listed
    for address, height, width in listed:
        facts = get(address.replace("&amp;", "&").replace("?", ".json?")).json
        assert (bounds(height)[0], bounds(width)[0]) == (facts["count"], facts["regular_count"])
        assert facts["count"] > facts["regular_count"]


@for_each(SYMMETRIC)
def test_stars_and_counts_follow_from_the_hecke_algebras_page(get, size):
    in_matrix = Document(get(size.matrix())).text
    for block, hecke in zip(
        blocks(get, size), blocks(get, size._replace(algebra="hecke")), strict=True
    ):
        unadjusted = defaultdict(int, {cell: sum(x) for cell, x in entries(hecke).items()})
        shown = shown_entries(get, size, block)
        for cell, (low, _) in entries(block).items():
            assert ("*" in shown[cell]) == (low > unadjusted[cell])
        for line in lines_of(get(size.block(block, ".csv") + "&list=matrix").text):
            assert int(line["in_characteristic_0"]) == unadjusted[cell_of(line)]
        counts = marked_counts(shown.values())
        assert stated_counts(Document(get(size.block(block))).text) == counts
        if block["weight"]:
            summary = re.search(rf"weight {block['weight']}\. (.*?)\.", in_matrix)[1]
            assert stated_counts(summary) == counts
        for mu in map(key, block["columns"]):
            in_block = {row: text for (row, column), text in shown.items() if column == mu}
            own = shown_column(get, size, mu)
            assert {row: own[row][ENTRY].removesuffix(" open") for row in in_block} == in_block
            assert all(
                int(cells["in char. 0"]) == unadjusted[row, mu] for row, cells in own.items()
            )
            stated = stated_counts(Document(get(size.address("/column", p=mu))).text)
            assert stated == marked_counts(in_block.values())


def test_an_open_entry_that_is_surely_larger_counts_as_larger(bounded):
    text = Document(bounded.get("/column?p=7,5&e=2&algebra=symmetric")).text
    assert stated_counts(text)[0] == 25


@for_each(SYMMETRIC)
def test_dimensions_are_gaps_wherever_they_stand(get, capsys, size):
    specht, simple = gap_dimensions(size.n, 0), gap_dimensions(size.n, size.e)
    printed = printed_matrices(capsys, size)[1]
    for block in blocks(get, size):
        in_json = {key(column): value(column["dimension"]) for column in block["columns"]}
        assert all(low <= simple[mu] <= high for mu, (low, high) in in_json.items())
        rows = {key(row): row["dimension"] for row in block["specht_dimensions"]}
        assert rows.items() <= specht.items()
        # A row that labels no simple module has just the one dimension.
        expected = {
            row: [(specht[row],) * 2, *([in_json[row]] if row in simple else [])] for row in rows
        }
        _, *listed = table(get(size.block(block)), "dimensions")
        assert {label(row): [bounds(x) for x in ends if x] for row, *ends in listed} == expected
        if block["weight"]:
            assert {row: list(map(bounds, printed[row])) for row in rows} == expected
        for mu, dimension in in_json.items():
            page = get(size.address("/column", p=mu))
            said = text_of(page.text, 'id="dimension"').partition("dimension")[2]
            assert bounds(said.replace("to", "–")) == dimension
            for row, cells in shown_column(get, size, mu).items():
                assert bounds(cells["dim Sμ"]) == (specht[row], specht[row])


@for_each(HECKE)
def test_llt_ends_with_the_column(get, size):
    for column in (column for block in blocks(get, size) for column in block["columns"]):
        facts = get(size.address("/steps/llt.json", p=key(column))).json
        assert facts["rows"] == column["rows"]
        assert facts["steps"][-1]["terms"] == len(column["rows"])
        page = Document(get(size.address("/column", p=key(column)))).text
        assert f" {len(column['rows'])} Specht module" in page


@pytest.mark.parametrize(("p", "e"), [("6,2", 2), ("8", 2)])
def test_an_llt_caption_read_as_a_formula_subtracts_the_steps_multiple(get, p, e):
    steps = get(f"/steps/llt.json?p={p}&e={e}").json["steps"]
    subtractions = [(k, step) for k, step in enumerate(steps) if "multiple" in step]
    assert any(len(step["multiple"]) > 1 for _, step in subtractions)
    for k, step in subtractions:
        figure = Document(get(f"/steps/llt.svg?p={p}&e={e}&step={k}&fig=reason")).text
        for text in (step["caption"], figure):
            formula, name = re.search(r"Subtract(?:ing)? (.*?G)(\(\S*\))", text).groups()
            assert list(label(name)) == step["subtracted"]
            column = V**100  # stands for G(μ), and is far from any power in the multiple
            multiple = Polynomial.from_terms(dict(step["multiple"]))
            assert evaluated(formula, G=column) == multiple * column
