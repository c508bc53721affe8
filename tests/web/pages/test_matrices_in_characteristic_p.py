"""The symmetric group on /block, and all the blocks of n on /matrix."""

import csv
import io
import re
from collections import Counter
from math import factorial

import pytest

from explorer.core import Block, Partition, SymmetricGroup, e_core, partitions
from explorer.figures.labelled_matrix import matrix_scene
from explorer.figures.scene import Circle, Group, descendants
from explorer.reports.algebras import matrix_reporter
from explorer.web import create_app
from explorer.web.inputs.limits import Limits
from tests.markup import Document

S5 = "?core=1&w=2&e=2&algebra=symmetric"
S12 = "?core=&w=6&e=2&algebra=symmetric"

# James, The Representation Theory of the Symmetric Groups, appendix: dimension, then the column.
PUBLISHED = {
    (5, 2): {
        "5": (1, {"5": 1, "32": 1, "311": 2, "221": 1, "11111": 1}),
        "41": (4, {"41": 1, "2111": 1}),
        "32": (4, {"32": 1, "311": 1, "221": 1}),
    },
    (6, 3): {
        "6": (1, {"6": 1, "51": 1, "321": 1, "222": 1}),
        "51": (4, {"51": 1, "411": 1, "33": 1, "321": 1}),
        "42": (9, {"42": 1}),
        "411": (6, {"411": 1, "321": 1, "3111": 1}),
        "33": (1, {"33": 1, "321": 1, "21111": 1, "111111": 1}),
        "321": (4, {"321": 1, "3111": 1, "222": 1, "21111": 1}),
        "2211": (9, {"2211": 1}),
    },
}


def digits(record):
    return "".join(map(str, record["partition"]))


def value(bounds):
    assert bounds["low"] == bounds["high"]
    return bounds["low"]


def copied(client, address):
    return re.search(r"<pre[^>]*>(.*?)</pre>", client.get(address).text.split("Copy for")[1], re.S)[
        1
    ]


@pytest.mark.parametrize(("n", "p"), PUBLISHED)
def test_the_published_tables(client, n, p):
    blocks = client.get(f"/matrix.json?n={n}&e={p}&algebra=symmetric").json["blocks"]
    assert all(block["determined"] for block in blocks)
    assert PUBLISHED[n, p] == {
        digits(column): (value(column["dimension"]), {digits(r): value(r) for r in column["rows"]})
        for block in blocks
        for column in block["columns"]
    }


def test_the_dimensions_add_up(client):
    blocks = client.get("/matrix.json?n=10&e=2&algebra=symmetric").json["blocks"]
    specht = {digits(r): r["dimension"] for block in blocks for r in block["specht_dimensions"]}
    assert sum(dimension**2 for dimension in specht.values()) == factorial(10)
    total = Counter()
    for column in (column for block in blocks for column in block["columns"]):
        for row in column["rows"]:
            total[digits(row)] += value(row) * value(column["dimension"])
    assert total == specht


def test_entries_larger_than_in_characteristic_0_have_stars(client):
    table = client.get(f"/block.tex{S5}").text
    rows = [
        line.removesuffix(r" \\").split(" & ")[1:] for line in table.splitlines() if "&" in line
    ]
    assert rows[1:] == [
        ["1", r"$\cdot$", "1"],
        ["1*", "1", "5"],
        ["2*", "1", "6"],
        ["1*", "1", "5"],
        ["1", r"$\cdot$", "1"],
        ["1", "4", ""],
    ]
    page = Document(client.get(f"/block{S5}"))
    assert "3 entries are larger" in page.text
    assert "Graded decomposition" not in page.text
    assert page.by_id("figure-adjustment")
    assert "/column?p=5&e=2&d=3&algebra=symmetric" in page.links
    assert r"& 1* & 1 \\" in client.get(f"/block.tex{S5}&fig=adjustment").text


def test_an_identity_adjustment_matrix_is_one_sentence(client):
    response = client.get("/block?core=&w=2&e=3&algebra=symmetric")
    assert "adjustment matrix is the identity" in response.text
    assert "figure-adjustment" not in response.text


@pytest.mark.parametrize(
    ("p", "label", "row"), [(2, [7, 5], [5, 4, 2, 1]), (3, [15], [9, 4, 1, 1])]
)
def test_an_open_entry_is_no_number_in_json_or_csv(bounded, p, label, row):
    query = f"?p={','.join(map(str, label))}&e={p}&algebra=symmetric"
    facts = bounded.get(f"/block.json{query}").json
    assert facts["determined"] is False
    (column,) = [each for each in facts["columns"] if each["partition"] == label]
    assert {"partition": row, "low": 0, "high": 1} in column["adjustment"]
    lines = csv.DictReader(io.StringIO(bounded.get(f"/block.csv{query}&list=matrix").text))
    (line,) = [
        each for each in lines if (each["partition"], each["column"]) == (str(row), str(label))
    ]
    assert line["value"] == ""
    assert int(line["high"]) == int(line["low"]) + 1


def test_an_open_entry_is_no_number_in_a_copy(bounded):
    assert "0--1" in bounded.get(f"/block.tex{S12}&fig=adjustment").text
    assert re.search(r"& \d--\d", copied(bounded, f"/block{S12}&as=latex").replace("&amp;", "&"))
    for language in ("sage", "gap"):
        names = re.compile(r"^(D\w*) :?=", re.MULTILINE)
        assert names.findall(copied(bounded, f"/block{S12}&as={language}")) == ["Dlow", "Dhigh"]
        assert names.findall(copied(bounded, f"/block{S5}&as={language}")) == ["D"]


def test_a_pattern_tells_its_entries_apart_by_shape():
    reporter = matrix_reporter(SymmetricGroup(2), work=1)
    found = reporter.algebra.matrix(Block(Partition(), 8, 2), reporter.solver(16))
    drawn = Counter()
    for group in descendants(matrix_scene(reporter.labelled(found)).shapes):
        if isinstance(group, Group) and (text := group.data.get("entry")):
            cells, last = len(group.shapes[0].lines), group.shapes[-1]
            shape = "disc" if isinstance(last, Circle) else last.style.rpartition("-")[2]
            assert shape == ("ring" if "–" in text else "disc" if "*" in text else "solid")
            drawn[shape] += cells
    assert drawn == Counter(
        "ring" if low < high else "disc" if low > hecke else "solid"
        for *_, low, high, hecke, _ in reporter.records(found.columns.values())
    )
    assert len(drawn) == 3


@pytest.mark.parametrize("p", [2, 3])
def test_every_block_of_17_is_shown(client, p):
    for core in {e_core(partition, p) for partition in partitions(17)}:
        query = f"core={','.join(map(str, core))}&w={(17 - core.size) // p}&e={p}"
        assert 'id="dimensions"' in client.get(f"/block?{query}&algebra=symmetric").text


def test_past_the_work_limit_a_block_says_so_and_is_linked():
    client = create_app(Limits(work=300_000)).test_client()
    query = "?core=1&w=8&e=2&algebra=symmetric"
    assert "past the server’s limits" in client.get(f"/block{query}").text
    assert "work limit" in client.get(f"/block.json{query}").json["error"]
    page = Document(client.get("/matrix?n=17&e=2&algebra=symmetric"))
    assert "not drawn here" in page.text
    assert f"/block{query}" in page.links
    assert (
        client.get("/matrix.json?n=17&e=2&algebra=symmetric").json["blocks"][0]["columns"] is None
    )


@pytest.mark.parametrize("path", ["/block", "/matrix"])
def test_the_characteristic_must_be_prime(client, path):
    response = client.get(f"{path}.json?e=4&algebra=symmetric")
    assert (response.status_code, response.json["field"]) == (400, "e")


@pytest.mark.parametrize(("n", "e"), [(0, 2), (3, 5), (9, 3), (12, 4)])
def test_the_blocks_are_those_of_the_partitions(client, n, e):
    blocks = client.get(f"/matrix.json?n={n}&e={e}").json["blocks"]
    assert {tuple(block["core"]): block["count"] for block in blocks} == Counter(
        e_core(partition, e) for partition in partitions(n)
    )
    assert all(sum(block["core"]) + e * block["weight"] == n for block in blocks)
    for ending in ("?", "?view=present&", ".svg?", ".tex?", ".html?"):
        assert client.get(f"/matrix{ending}n={n}&e={e}").status_code == 200


@pytest.mark.parametrize("start", [f"/block{S5}", "/column?p=3,2&e=2&algebra=symmetric"])
def test_the_tab_keeps_the_size_and_the_algebra(client, start):
    assert "/matrix?n=5&e=2&d=3&algebra=symmetric" in Document(client.get(start)).links
