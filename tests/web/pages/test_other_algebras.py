"""Schur algebras, other characteristics and gradings, on the pages and in the command."""

import csv
import io
import json
import re
import shlex
from html import unescape

import pytest

from explorer.cli import main
from explorer.web import Limits, create_app
from tests.markup import Document, text_of
from tests.pages import in_format
from tests.snippets import copy_of
from tests.web.files.test_copied_matrices import copied_matrices, run_as_gap

# a(4,3,1) is 2, is fixed by v ↦ 1/v, and has odd powers because the parities differ.
GRADED = "/column?p=8&e=2&algebra=symmetric&graded=show"
SINGULAR = "/column?p=2,2&e=2&algebra=schur"
COMPUTED = "/column?p=7,5&e=2&algebra=symmetric"


def facts(client, address):
    return client.get(in_format(address, "json")).json


def lines(client, address):
    return list(csv.DictReader(io.StringIO(client.get(in_format(address, "csv")).text)))


def offered(client, address):
    """The chooser's links, by their words."""
    chooser = re.search('id="algebras".*?</div>', client.get(address).text, re.S)[0]
    return {text: unescape(link) for link, text in re.findall('href="(.*?)".*?>(.*?)<', chooser)}


def test_the_schur_algebra_of_gl2_by_hand(client):
    """In characteristic 2, the symmetric square of dimension 3 has the determinant as a factor."""
    (block,) = facts(client, "/matrix?n=2&e=2&algebra=schur&char=2")["blocks"]
    assert [each["dimension"] for each in block["weyl_dimensions"]] == [1, 3]
    assert [(each["dimension"]["low"], each["status"]) for each in block["columns"]] == [
        (1, "proved"),
        (2, "computed"),
    ]
    assert (block["status"], block["column_count"], block["regular_count"]) == ("computed", 2, 1)


@pytest.mark.parametrize("field", ["", "&char=2", "&char=3"])
def test_a_singular_column_has_the_algebras_words_and_nothing_of_regular_labels(client, field):
    response = client.get(SINGULAR + field)
    answer = text_of(response.text, 'id="verdict"')
    assert answer.startswith("The simple module L")
    assert "Weyl modules" in answer
    assert "has highest weight μ′" in Document(response).text
    assert not re.search(
        'id="(observation|ends)"|>Step by step<|Specht', response.text.split('id="verdict"')[1]
    )
    found = facts(client, SINGULAR + field)
    assert (found["mullineux_transpose"], found["coincides_with_family"]) == (None, None)
    own, *lower = ((line["in_family"], line["status"]) for line in lines(client, SINGULAR + field))
    assert (own, set(lower)) == (("", "proved"), {("", "computed")})


@pytest.mark.parametrize(
    ("address", "unrefereed", "only_tested"),
    [
        (COMPUTED, True, False),
        (SINGULAR + "&char=2", True, False),
        (GRADED, True, True),
        (SINGULAR, False, True),
        (SINGULAR + "&char=3", False, True),
    ],
)
def test_a_computed_column_says_what_it_rests_on(client, address, unrefereed, only_tested):
    assert facts(client, address)["status"] == "computed"
    html = client.get(address).text
    said = text_of(html, 'id="basis"' if 'id="basis"' in html else 'id="numbers"')
    assert ("unrefereed" in said, "only tested" in said) == (unrefereed, only_tested)
    assert "proved" not in said
    block = address.replace("/column", "/block")
    assert "Every entry is proved" not in client.get(block).text
    for text in client.get(in_format(block, "tex")).text, copy_of(client, block, "GAP"):
        assert "computed by the tilting method" in text


def test_negative_powers_in_every_format(client):
    (row,) = [each for each in facts(client, GRADED)["rows"] if each["partition"] == [4, 3, 1]]
    assert row == {"partition": [4, 3, 1], "low": 2, "high": 2, "graded": [[-1, 1], [1, 1]]}
    (line,) = [each for each in lines(client, GRADED) if each["partition"] == "[4, 3, 1]"]
    assert list(line)[:5] == ["partition", "low", "high", "characteristic_0", "in_family"]
    assert json.loads(line["graded"]) == row["graded"]
    assert "<sup>−1</sup>" in client.get(GRADED).text
    block = GRADED.replace("/column", "/block")
    assert re.search(r"v\^\{-1\} ?\+ ?v", client.get(in_format(block, "tex")).text)
    for language in "GAP", "Sage":
        entry = copied_matrices(client, block, language)["D"][(4, 3, 1), (8,)]
        assert entry.terms() == {-1: 1, 1: 1}


def test_a_grading_past_the_limit_is_not_passed_off_as_a_constant(bounded):
    assert {row["graded"] for row in facts(bounded, GRADED)["rows"]} == {None}
    said = Document(bounded.get(GRADED)).text
    assert "[2]*" in said
    assert "square brackets is at v = 1" in said
    assert "--graded --core 0 --exact" in said
    copy = copy_of(bounded, GRADED.replace("/column", "/block"), "GAP")
    assert "this matrix is at v = 1" in copy
    assert "Indeterminate" not in copy


@pytest.mark.parametrize("page", ["/column?p=7,5", "/block?p=7,5", "/matrix?n=12"])
def test_the_command_that_a_page_names_finishes_the_job(client, bounded, capsys, page):
    address = f"{page}&e=2&algebra=symmetric"
    assert 'id="unfinished"' not in client.get(address).text
    command = re.search('id="unfinished".*?<code>(.*?)<', bounded.get(address).text)[1]
    assert main([*shlex.split(command)[1:], "--json"]) == 0
    blocks = json.loads(capsys.readouterr().out)["blocks"]
    assert len(blocks) == (3 if "matrix" in page else 1)
    assert all(block["determined"] for block in blocks)
    (column,) = [each for each in blocks[0]["columns"] if each["partition"] == [7, 5]]
    assert column["rows"] == facts(client, COMPUTED)["rows"]


def test_a_singular_column_past_the_limit_is_refused_with_the_command():
    client = create_app(Limits(work=5_000)).test_client()
    response = client.get("/column.json?p=6,6,2,2&e=2&algebra=schur&char=2")
    assert response.status_code == 400
    assert response.json["error"].endswith(
        "mullineux-explorer matrix 16 -e 2 --algebra schur --char 2 --core 0 --exact"
    )


@pytest.mark.parametrize(
    ("address", "words"),
    [
        ("/matrix?n=4&e=3", "Hecke Symmetric Schur 0 2 3 5 7"),
        ("/matrix?n=4&e=6&char=11", "Hecke Schur 0 5 7 11"),
        ("/block?p=4&e=2&algebra=symmetric", "Hecke Symmetric Schur 2"),
        (SINGULAR, "Schur 0 2 3 5 7"),
    ],
)
def test_the_chooser_offers_just_what_exists(client, address, words):
    links = offered(client, address)
    assert [text.split()[0] for text in links] == words.split()
    for text, link in links.items():
        found = facts(client, link)
        assert text.split()[0].lower() in (found["algebra"], str(found["characteristic"]))


def test_the_choice_is_carried_through_links_and_forms(client):
    chosen = "algebra=schur&char=3&graded=show"
    response = client.get(f"/block?p=4&e=2&{chosen}")
    assert f"/column?p=2,2&e=2&d=3&{chosen}" in Document(response).links
    assert f"/matrix?n=4&e=2&d=3&{chosen}" in Document(response).links
    for page in "/block?p=4", "/column?p=4", "/matrix?n=4":
        form = re.search(
            '<form id="inputs".*?</form>', client.get(f"{page}&e=2&{chosen}").text, re.S
        )
        for name, value in (pair.split("=") for pair in chosen.split("&")):
            assert f'name="{name}" value="{value}"' in form[0]


@pytest.mark.parametrize("page", ["/column?p=3,1", "/matrix?n=4", "/steps/schaper?p=3,1"])
@pytest.mark.parametrize(
    ("choice", "reason"),
    [
        ("e=4&char=2", "no root of unity has order 4"),
        ("e=3&algebra=schur&char=4", "0 or a prime"),
        ("e=3&algebra=symmetric&char=2", "cannot be 2"),
    ],
)
def test_an_algebra_that_does_not_exist_is_refused_with_fixes_that_work(
    client, page, choice, reason
):
    refusal = facts(client, f"{page}&{choice}")
    assert refusal["field"] == "char"
    assert reason in refusal["error"]
    error = re.search('id="error".*?</p>', client.get(f"{page}&{choice}").text, re.S)[0]
    assert {client.get(unescape(x)).status_code for x in re.findall('href="(.*?)"', error)} == {200}


def test_a_singular_label_is_sent_to_the_schur_algebra(client):
    html = client.get("/column?p=2,2&e=2&algebra=symmetric").text
    link = re.search('href="([^"]*)">Use the Schur algebra', html)[1]
    assert facts(client, unescape(link))["characteristic"] == 2


def test_the_observation_on_families_is_not_claimed_in_other_characteristics(client):
    assert "exactly the family" in Document(client.get("/column?p=6,4,2&e=5&d=3&char=5")).text
    said = Document(client.get("/column?p=6,4,2&e=5&d=3&char=2")).text
    assert "about characteristics 0 and e only" in said
    assert "counterexample" not in said


def test_the_schaper_sum_in_another_characteristic(client):
    """For e = 2 and p = 3, a hook of size 6 counts twice."""
    steps = facts(client, "/steps/schaper?p=1^6&e=2&char=3")["steps"][1:-1]
    assert {(step["size"], step["valuation"]) for step in steps} == {(2, 1), (4, 1), (6, 2)}
    step = next(each for each in steps if each["size"] == 6)
    assert "The valuation is 2: one more than the 3-adic valuation of 6/2" in step["caption"]


@pytest.mark.parametrize(
    ("query", "flags"),
    [
        ("algebra=schur", "--algebra schur"),
        ("algebra=schur&char=2&graded=show", "--algebra schur --char 2 --graded"),
        ("char=3", "--char 3"),
    ],
)
def test_the_command_writes_what_the_page_does(client, capsys, query, flags):
    def written(form):
        assert main(["matrix", "6", "-e", "2", *flags.split(), "--format", form]) == 0
        return capsys.readouterr().out

    address = f"/matrix?n=6&e=2&{query}"
    assert json.loads(written("json")) == facts(client, address)
    assert written("csv") == client.get(in_format(address, "csv")).text
    assert written("sage").strip() == copy_of(client, address, "Sage").strip()
    names = run_as_gap(written("gap"))
    assert len(names["rows"]) == 11
    assert {
        (str(row), str(label))
        for row, entries in zip(names["rows"], names["D"], strict=True)
        for label, entry in zip(names["cols"], entries, strict=True)
        if entry
    } == {(line["partition"], line["column"]) for line in lines(client, address)}


def test_the_command_says_when_its_budget_leaves_entries_open(monkeypatch, capsys):
    monkeypatch.setattr("explorer.core.budgets.EXACT_WORK", 1)
    for flags, is_open in ([], True), (["--exact"], False):
        assert main(["matrix", "12", "-e", "2", "--algebra", "symmetric", *flags]) == 0
        out, err = capsys.readouterr()
        assert ("2–3*" in out, "With --exact" in err) == (is_open, is_open)


@pytest.mark.parametrize(
    ("flags", "reason"), [("-e 4 --char 2", "no root of unity"), ("-e 2 --core 1", "No partition")]
)
def test_the_command_refuses_what_does_not_exist(capsys, flags, reason):
    assert main(["matrix", "4", *flags.split()]) != 0
    assert reason in capsys.readouterr().err


@pytest.mark.parametrize(
    ("question", "address"),
    [
        ("Schur algebra S(6,6) mod 2", "/matrix?n=6&e=2&algebra=schur&char=2"),
        ("S_q(5,5), e = 3", "/matrix?n=5&e=3&algebra=schur"),
        ("q-Schur algebra 7, e = 4, characteristic 3", "/matrix?n=7&e=4&algebra=schur&char=3"),
        ("H_8, e = 4, char 3", "/matrix?n=8&e=4&char=3"),
        ("Weyl module", "/glossary#weyl-module"),
    ],
)
def test_search_knows_them(client, question, address):
    results = client.get("/search.json", query_string={"q": question}).json["results"]
    assert results[0]["address"] == address
