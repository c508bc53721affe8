"""/characters: its parts, its words, its downloads and its refusals."""

import ast
import csv
import html
import json
import re
from urllib.parse import parse_qsl

import pytest

from explorer.core import Partition, mullineux, partitions
from explorer.core.representations.characters.brauer import brauer_table
from explorer.core.representations.characters.ordinary import character_value
from explorer.figures.scene import Label, descendants
from explorer.notation.reading import parse_partition
from explorer.web import Limits, create_app
from explorer.web.inputs.query import Query
from explorer.web.pages.characters import CharactersPage
from tests.core.representations.characters.test_tables import GAP
from tests.fixtures.make_gap_characters import digest
from tests.markup import Document
from tests.snippets import copy_of

DIGESTS = {(record["n"], record["p"]): record["digest"] for record in GAP}


def drawn(**arguments):
    """The labels, the classes and the values in a page's figure, read from where they stand."""
    page = CharactersPage(Query({name: str(x) for name, x in arguments.items()}, Limits()))
    scene = page.figures()["table"]
    labels = [each for each in descendants(scene.shapes) if isinstance(each, Label)]

    def headings(axis):
        own = [each for each in labels if each.at[axis] < 0 and each.text.startswith("⟦")]
        return {each.at[1 - axis]: parse_partition(each.text.strip("⟦⟧")) for each in own}

    rows, columns = headings(0), headings(1)
    values = {
        (rows[each.at[1]], columns[each.at[0]]): int(each.text.replace("−", "-").replace(",", ""))
        for each in labels
        if each.at[1] in rows and each.at[0] in columns
    }
    return list(rows.values()), list(columns.values()), values, scene


@pytest.mark.parametrize(("n", "p"), [(6, 0), (20, 0), (6, 3), (13, 2), (15, 3)])
def test_json_and_csv_are_gaps_whole_table_whatever_part_is_shown(client, n, p):
    query = f"n={n}&class={n - 1},1" if not p else f"n={n}&e={p}&kind=brauer&p={n - 1},1"
    facts = client.get(f"/characters.json?{query}").json
    rows = [each["values"] for each in facts["characters"]]
    assert digest(rows) == DIGESTS[n, p]
    header, *lines = csv.reader(client.get(f"/characters.csv?{query}").text.splitlines())
    first = 2 if p else 1
    assert list(map(json.loads, header[first:])) == facts["classes"] == sorted(facts["classes"])
    assert [list(map(int, line[first:])) for line in lines] == rows
    assert [json.loads(line[0]) for line in lines] == [c["partition"] for c in facts["characters"]]


def test_the_parts_cover_the_table_once_with_the_right_values():
    seen = [
        item
        for page in (1, 2)
        for columns in (1, 2, 3)
        for item in drawn(n=9, page=page, columns=columns)[2].items()
    ]
    every = [(label, cycles) for label in partitions(9) for cycles in partitions(9)]
    assert sorted(seen) == sorted((cell, character_value(*cell)) for cell in every)


def test_each_brauer_row_is_shown_once_with_its_image_and_the_odd_classes():
    seen, table = [], brauer_table(12, 3)
    for page in (1, 2):
        rows, classes, values, scene = drawn(n=12, e=3, kind="brauer", page=page, columns=2)
        data = scene.shapes[0].data
        assert [rows[int(i)] for i in data["images"].split()] == [mullineux(r, 3) for r in rows]
        odd = [each for each in classes if sum(k % 2 == 0 for k in each) % 2]
        assert [classes[int(j)] for j in data["odd"].split()] == odd != []
        assert values == {(r, c): table.value(r, c) for r in rows for c in classes}
        seen += rows
    assert sorted(seen) == sorted(table.rows)


def test_a_row_and_a_class_are_found_in_a_large_table(client):
    label, cycles = Partition([7, 5, 4, 2, 2]), Partition([3, 3, 2, 2, *[1] * 10])
    value = character_value(label, cycles)
    assert drawn(n=20, p="7,5,4,2,2", **{"class": "3^2,2^2,1^10"})[2][label, cycles] == value
    page = Document(client.get("/characters?p=7,5,4,2,2&class=3^2,2^2,1^10"))
    assert f"is {value}.".replace("-", "−") in page.text
    assert "<h1>Character table</h1>" in client.get("/characters?p=3,1").text
    assert "20 of the 627 rows, and 14 of the 627 classes" in page.text
    run = next(link for link in page.links if link.startswith("/steps/murnaghan-nakayama?p=7,5"))
    assert client.get(run.replace("?", ".json?")).json["result"] == value


@pytest.mark.parametrize(
    ("query", "said"),
    [
        ("n=0", "has 1 irreducible character (the rows) and 1 conjugacy class"),
        ("class=2,2,1", "has 15 even permutations"),
        ("p=6,3,1&e=2&kind=brauer", "has degree 198."),
        (
            "p=5,4,1&e=3&kind=brauer",
            "has degree 9. Times the sign, the character is that of D(9,1)",
        ),
        ("p=4,1,1&e=3&kind=brauer", "Times the sign, the character is unchanged."),
        ("n=9&e=2&kind=brauer", "Every row is proved."),
    ],
)
def test_the_page_says(client, query, said):
    assert said in Document(client.get(f"/characters?{query}")).text


def test_rows_are_proved_computed_or_out_of_reach_and_say_so(client, bounded):
    address = "/characters?n=12&e=2&kind=brauer"
    full, ruled = (
        c.get(address.replace("?", ".json?")).json["characters"] for c in (client, bounded)
    )
    computed = [each["partition"] for each in full if each["status"] == "computed"]
    assert computed == [[5, 4, 2, 1]]
    for known, each in zip(full, ruled, strict=True):
        unknown = {"status": "unknown", "values": None} if each["partition"] in computed else {}
        assert each == known | unknown
    assert "14 are proved. Another 1 is computed" in Document(client.get(address)).text
    page = Document(bounded.get(f"{address}&p=5,4,2,1")).text
    assert "14 are proved. The other 1 is out of reach" in page
    assert "(5,4,2,1) is out of reach" in page
    lines = bounded.get(address.replace("?", ".csv?")).text.splitlines()
    assert lines[-1] == '"[5, 4, 2, 1]",unknown' + "," * 15
    assert bounded.get(address.replace("?", ".tex?")).text.count("?") == 15
    assert "[5, 4, 2, 1]" not in copy_of(bounded, address, "GAP")


def test_when_the_rules_pass_the_work_limit_the_first_rows_are_still_given():
    client = create_app(Limits(work=1_600_000)).test_client()
    rows = client.get("/characters.json?n=20&e=2&kind=brauer").json["characters"]
    assert [each["values"][0] for each in rows[:2]] == [1, 18]
    assert rows[-1]["values"] is None


def test_copies_and_latex_have_the_whole_table(client):
    facts = client.get("/characters.json?n=10").json
    found = dict(re.findall(r"(\w+) := (.*?);;", copy_of(client, "/characters?n=10", "GAP"), re.S))
    assert ast.literal_eval(found["T"]) == [each["values"] for each in facts["characters"]]
    assert ast.literal_eval(found["rows"]) == [each["partition"] for each in facts["characters"]]
    assert ast.literal_eval(found["cols"]) == facts["classes"]
    tex = client.get("/characters.tex?n=10").text
    lines = [line for line in tex.splitlines() if line.startswith("$(")]
    assert sum(line.count("&") for line in lines) == 42 * 42


@pytest.mark.parametrize(
    ("query", "field", "said"),
    [
        ("n=6&class=5,2", "class", "must be a partition of 6, but its cycle lengths add up to 7"),
        ("n=6&class=(1 2)(3 8)", "class", "no point 8"),
        ("n=6&class=(1 99)", "class", "no point 99"),
        ("n=6&class=x", "class", ""),
        ("n=6&p=7", "p", "must be a partition of n = 6"),
        ("n=6&e=4&kind=brauer", "e", "must be prime"),
        ("n=6&e=3&kind=brauer&class=3,2,1", "class", "3 divides the cycle length 3"),
        ("n=6&e=3&kind=brauer&p=2,2,2", "p", "not 3-regular"),
        ("n=9&columns=4", "columns", "only 3 pages"),
        ("n=99", "n", "at most"),
        ("kind=spin", "kind", "brauer"),
    ],
)
def test_a_refusal_names_its_field_and_its_fixes_work(client, query, field, said):
    response = client.get(f"/characters.json?{query}")
    assert (response.status_code, response.json["field"]) == (400, field)
    assert said in response.json["error"]
    error = client.get(f"/characters?{query}").text.partition('id="error"')[2].partition("</p>")[0]
    for link in re.findall('href="(.*?)"', error):
        assert client.get(html.unescape(link)).status_code == 200


@pytest.mark.parametrize(
    ("query", "n", "meant", "said"),
    [
        ("n=6&class=3,2", 6, "3,2,1", "padded with 1 fixed point"),
        ("n=5&class=(1,2)(3,4)", 5, "2,2,1", "the permutation (1 2)(3 4)"),
        ("p=4,3&class=transposition", 7, "2,1^5", "padded with 5 fixed points"),
        ("class=(1 2 3)", 6, "3,2,1", "two readings"),
        ("class=(123)", 6, "3,1,1,1", "the permutation (1 2 3)"),
        ("class=221", 5, "2,2,1", "the cycle type (2²,1)"),
    ],
)
def test_a_class_may_be_a_permutation_or_lack_its_fixed_points(client, query, n, meant, said):
    page = Document(client.get(f"/characters?{query}"))
    address = dict(parse_qsl(page.by_id("page")["data-address"].partition("?")[2]))
    assert (address["n"], address["class"]) == (str(n), meant)
    assert said in page.text


def test_changing_the_table_keeps_only_what_it_has(client):
    links = Document(client.get("/characters?n=6&p=2,2,2&class=4,2")).links
    brauer = [dict(parse_qsl(link.partition("?")[2])) for link in links if "kind=brauer" in link]
    assert {each["e"]: (each.get("p"), each.get("class")) for each in brauer} == {
        "2": (None, None),
        "3": (None, "4,2"),
        "5": ("2,2,2", "4,2"),
        "7": ("2,2,2", "4,2"),
    }
