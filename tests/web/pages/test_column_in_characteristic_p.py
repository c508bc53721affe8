"""/column in characteristic p. The values are James's, for S_5, S_8 and S_12 modulo 2."""

import re
from dataclasses import replace
from html import unescape

import pytest

from explorer.core import Partition
from explorer.core.experiments.column_family import Verdict, compare_modular_column
from explorer.core.experiments.observations import MODULAR_OBSERVATION
from explorer.core.experiments.verify import verify
from explorer.core.representations.bounds import Bounds
from explorer.core.representations.decomposition.columns import AdjustedColumn
from explorer.core.representations.rules_only import modular_column
from tests.markup import Document, text_of
from tests.web.pages.test_table_cells import rows
from tests.web.pages.why_checker import steps_of

OPEN = "/column?p=7,5&e=2&algebra=symmetric"


def test_the_table_marks_what_differs_from_characteristic_0(client):
    address = "/column?p=5&e=2&d=2&algebra=symmetric"
    assert rows(client, address, 'aria-label="Rows"')[1:] == [
        ["(5) = λ", "1", "1", "1"],
        ["(3,2)", "1*", "0", "5"],
        ["(3,1^2)", "2*", "1", "6"],
        ["(2^2,1)", "1*", "0", "5"],
        ["(1^5) = me(λ)′", "1", "1", "1"],
    ]
    text = client.get(address).text
    assert re.findall(r'<mark class="active">(\d)', text) == ["1", "2", "1"]
    assert "Every entry is proved, and 3 entries are larger than in characteristic 0" in text


def test_an_open_entry_is_an_interval_in_every_format(bounded):
    facts = bounded.get(OPEN.replace("?", ".json?")).json
    assert facts["determined"] is False
    assert {"partition": [5, 4, 2, 1], "low": 0, "high": 1} in facts["adjustment"]
    assert {"partition": [5, 4, 2, 1], "low": 2, "high": 3} in facts["rows"]
    assert '"[5, 4, 2, 1]",2,3,' in bounded.get(OPEN.replace("?", ".csv?")).text
    assert ">2–3*<" in bounded.get(OPEN.replace("?", ".svg?")).text
    words = Document(bounded.get(OPEN)).text
    assert "2–3* open" in words
    assert "(0–1) G(5,4,2,1)" in words
    assert "has dimension 32." in words


def test_why_says_each_step_and_links_to_the_smaller_column(client):
    first, second, *_, last = steps_of(client.get("/column?p=8&e=2&algebra=symmetric").text)
    assert text_of(first).startswith("Induction. Removing from λ its one normal box of residue 1")
    assert "/column?p=7&e=2&d=3&algebra=symmetric" in unescape(first)
    assert "So 1 ≤ a(4,3,1) ≤ 2." in text_of(second)
    assert text_of(last).startswith("Parity.")
    assert "So a(4,3,1) = 2." in text_of(last)
    *_, last = steps_of(client.get("/column?p=11&e=2&algebra=symmetric").text)
    assert re.search(r'href="/column\?p=[\d,^%E]+&e=[48]&d=3"', unescape(last))


def test_the_switch_carries_to_the_block_and_no_further(client):
    links = unescape(client.get("/column?algebra=symmetric").text)
    assert 'href="/block?p=6,4,2&e=5&d=3&algebra=symmetric"' in links
    assert 'href="/family?p=6,4,2&e=5&d=3"' in links


def test_e_must_be_prime(client):
    response = client.get("/column.json?e=9&algebra=symmetric")
    assert (response.status_code, response.json["field"]) == (400, "e")
    assert "must be prime; but 3 divides 9" in response.json["error"]


@pytest.mark.parametrize(
    ("entry", "verdict"),
    [(Bounds(1, 2), Verdict.UNDECIDED), (Bounds(2, 3), Verdict.DIFFERS), (None, Verdict.DIFFERS)],
)
def test_a_verdict_needs_proof(entry, verdict):
    column = modular_column([6, 4, 2], 5)
    assert compare_modular_column(column, 3).verdict is Verdict.COINCIDES
    changed = {**column.rows, Partition([5, 4, 3]): entry}
    altered = replace(column, rows={row: bounds for row, bounds in changed.items() if bounds})
    assert compare_modular_column(altered, 3).verdict is verdict


def test_verify_counts_undecided_cases_apart(monkeypatch):
    proved = verify(12, 5, 3, statements=[MODULAR_OBSERVATION])
    graded = verify(12, 5, 3, statements=["column-observation"])
    assert list(proved.cases.values()) == list(graded.cases.values()) != [0]
    assert (proved.undecided, proved.counterexamples) == ({}, ())
    exact = AdjustedColumn.rows.func
    vague = property(lambda column: dict.fromkeys(exact(column), Bounds(0, 1)))
    monkeypatch.setattr(AdjustedColumn, "rows", vague)
    unsure = verify(12, 5, 3, statements=[MODULAR_OBSERVATION], exact_work=0)
    assert (unsure.cases, unsure.undecided) == ({MODULAR_OBSERVATION: 0}, proved.cases)
