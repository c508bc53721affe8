import csv
import io

import pytest

from explorer.core import Partition, partitions
from explorer.core.budgets import Share
from tests.markup import Document, text_of


def table(response):
    return list(csv.DictReader(io.StringIO(response.text)))


def test_the_column_of_example_1_11(client):
    column = client.get("/column.json?p=8,4,2&e=3&d=2").json
    assert [(row["partition"], row["polynomial"]) for row in column["rows"]] == [
        ([8, 4, 2], [1]),
        ([6, 6, 2], [0, 1]),
        ([6, 4, 4], [0, 0, 1]),
        ([6, 4, 2, 2], [0, 0, 0, 1]),
    ]
    text = Document(client.get("/column?p=8,4,2&e=3&d=2")).text
    assert "rows are exactly the family" in text
    assert "characteristic 0" in text


def test_a_difference_from_the_family_is_marked(client):
    response = client.get("/column?p=2,1&e=3&d=2")
    page = Document(response)
    assert "1 row outside the family, and is 0 on 1 member" in page.text
    assert "open" not in page.by_id("observation")
    assert "family" not in text_of(response.text, 'id="verdict"')
    rows = table(client.get("/column.csv?p=2,1&e=3&d=2"))
    assert [(row["partition"], row["in_family"]) for row in rows] == [
        ("[3]", "yes"),
        ("[2, 1]", "yes"),
        ("[1, 1, 1]", "no"),
    ]


@pytest.mark.parametrize("p", ["", "30", "16,12,8,4"])
def test_columns_within_the_default_budget(client, p):
    assert client.get(f"/column?p={p}&e=3").status_code == 200


def test_a_block_from_a_partition_or_from_core_and_weight(client):
    block = client.get("/block.json").json
    assert block == client.get("/block.json?core=1,1&w=2").json
    assert (block["count"], len(block["members"])) == (20, 20)
    assert Document(client.get("/block")).text.count("★") == 2  # one column, and the key


def test_the_matrix_graded_and_at_one(client):
    entries = table(client.get("/block.csv?core=&w=1&e=3&list=matrix"))
    assert [(row["partition"], row["column"], row["polynomial"]) for row in entries] == [
        ("[3]", "[3]", "[1]"),
        ("[2, 1]", "[3]", "[0, 1]"),
        ("[2, 1]", "[2, 1]", "[1]"),
        ("[1, 1, 1]", "[2, 1]", "[0, 1]"),
    ]
    assert "<i>v</i><sup>2" in client.get("/block").text
    assert "<i>v</i><sup>2" not in client.get("/block?numbers=plain").text


def test_larger_blocks_keep_their_list_and_then_their_count(client):
    text = Document(client.get("/block?core=&w=7")).text
    assert "matrix is too large" in text
    assert "1 to 200 of 2990" in text
    huge = "core=17,16,12,11,7,6,5,3,2,1,1&w=23&e=7"
    assert "1,985,506,775" in client.get(f"/block?{huge}").text
    assert client.get(f"/block.json?{huge}").json["members"] is None
    assert client.get(f"/block.csv?{huge}").status_code == 400


def test_census_filters_against_the_definition(client):
    found = client.get("/census.json?n=9&e=3&where=regular,-restricted").json
    expected = [
        list(p) for p in partitions(9) if p.is_regular(3) and not p.conjugate().is_regular(3)
    ]
    assert (found["members"], found["count"]) == (expected, len(expected))
    distinct_parts = [1, 1, 1, 2, 2, 3, 4, 5, 6, 8, 10]
    assert client.get("/census.json?n=10&e=2&where=regular").json["sequence"] == distinct_parts


def test_an_empty_core_is_a_filter_but_a_blank_field_is_not(client):
    assert client.get("/census.json?n=6&e=3&core=").json["count"] == 9
    assert client.get("/census.json?n=6&e=3&with_core=&w=").json["count"] == 11
    page = Document(
        client.get("/census?n=6&is_core=no&is_regular=yes&is_skewed=any&with_core=1&w=1")
    )
    assert (
        page.by_id("page")["data-address"] == "/census?core=1&w=1&n=6&e=5&d=3&where=regular,-core"
    )


@pytest.mark.parametrize(
    ("inputs", "field"), [("n=301", "n"), ("where=odd", "where"), ("where=core,-core", "where")]
)
def test_census_refusals(client, inputs, field):
    assert client.get(f"/census.json?{inputs}").json["field"] == field


def test_tables_download_whole_and_hold_no_formula(client):
    rows = table(client.get("/census.csv?n=18"))
    assert len(rows) == len(client.get("/census.json?n=18&table=all").json["table"]) == 385
    assert not any(
        cell.startswith(("=", "+", "-", "@", "(")) for row in rows for cell in row.values()
    )


def test_the_pieces_of_a_check_add_up(client):
    pieces = [client.get("/verify.json?n=18&e=3&d=2").json]
    while pieces[-1]["next"]:
        arguments = {"n": 18, "e": 3, "d": 2, **pieces[-1]["next"]}
        pieces.append(client.get("/verify.json", query_string=arguments).json)
    everyone = sum(1 for n in range(19) for _ in partitions(n))
    assert len(pieces) == 2
    assert pieces[-1]["examined"] == pieces[-1]["cases"]["proposition-1.6"] == everyone


def test_a_counterexample_is_a_link(client, monkeypatch):
    monkeypatch.setattr(
        "explorer.core.families.theorems.mullineux_transpose", lambda p, e: Partition(p)
    )
    page = Document(client.get("/verify?n=4&e=3&d=2"))
    assert "A counterexample has been found" in page.text
    assert "/partition?p=3&e=3&d=2" in page.links


def test_a_check_says_how_the_extremes_were_found(client):
    assert "19 partitions: every one examined" in Document(client.get("/verify?n=5")).text
    resumed = "n=24&done=100&cases=0,0,100,0,0,0&uncompared=7"
    assert "For the other 7 the family" in Document(client.get(f"/verify?{resumed}")).text
    facts = client.get(f"/verify.json?{resumed}").json
    assert (facts["compared"], facts["next"]["uncompared"]) == (1093, "7")


def test_a_costly_piece_ends_early_and_the_tally_is_the_same(client, monkeypatch):
    monkeypatch.setattr("explorer.core.budgets.VERIFY_PIECE", Share(1, 500))
    pieces = [client.get("/verify.json?n=11").json]
    while pieces[-1]["next"]:
        pieces.append(client.get("/verify.json", query_string={"n": 11, **pieces[-1]["next"]}).json)
    monkeypatch.undo()
    assert len(pieces) > 1
    assert pieces[-1] == client.get("/verify.json?n=11&e=5").json


def test_the_census_reaches_150_with_its_whole_chart(client):
    address = "n=150&e=5&d=3&where=regular,balanced"
    found = client.get(f"/census.json?{address}&page=2").json
    assert [len(found["sequence"]), *found["sequence"][50:101:50]] == [151, 199, 766]
    assert found["members"] == sorted(found["members"], reverse=True)
    assert {sum(parts) for parts in found["members"]} == {150}
    assert ">?<" not in client.get(f"/census?{address}").text


def test_the_census_counts_by_formula_what_it_cannot_list(client):
    everyone = client.get("/census.json?n=100&page=952847").json
    assert (everyone["count"], everyone["members"][-1]) == (190_569_292, [1] * 100)
    distinct = client.get("/census.json?n=100&e=2&where=regular").json
    assert (distinct["count"], distinct["members"][:3]) == (444_793, [[100], [99, 1], [98, 2]])
    assert "too many for this page to list" in client.get("/census?n=150&where=restricted").text
    for address in ("/census.csv?n=100", "/census?n=100&where=self_mullineux"):
        assert client.get(address).status_code == 400


@pytest.mark.parametrize("headers", [{}, {"HX-Request": "true"}])
def test_a_tally_in_a_link_is_no_evidence(client, headers):
    forged = "/verify?n=5&done=18&cases=9,9,18,18,0,9"
    own = Document(client.get(forged, headers={"HX-Request": "continuing"})).text
    assert "No counterexample among the partitions up to size 5" in own
    words = Document(client.get(forged, headers=headers)).text
    assert "No counterexample" not in words
    assert "is not evidence" in words
    assert "1 of 19" in words
    assert "Proposition 1.6 1" in words.replace("1.61", "1.6 1")
