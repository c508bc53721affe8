"""/two gives true entries, and reasons that a reader can check."""

import re
from collections import Counter
from itertools import product
from random import Random

import pytest

from explorer.core import Block, partitions
from explorer.core.representations.rules import Solver
from explorer.core.representations.rules.working import worked_steps
from explorer.notation.writing import for_address
from tests.core.family_definitions import dominates
from tests.core.representations.oracles import gap_columns, gap_table
from tests.markup import Document, text_of
from tests.web.pages.why_checker import Reader, checked_entry, hecke_column, steps_of, terms

SYMMETRIC = "algebra=symmetric"


def link(row, label, rest, suffix=""):
    return f"/two{suffix}?p={','.join(map(str, row))}&q={','.join(map(str, label))}&{rest}"


def said(html, anchor):
    return text_of(html.replace("<sup>", "^"), f'id="{anchor}"')


def test_entries_are_those_of_gap(client):
    reasons, rng = Counter(), Random(1)
    for p, n in (2, 6), (2, 9), (2, 12), (3, 9), (3, 12), (5, 10):
        table = gap_table(p, n)
        cells = list(product(partitions(n), table))
        cells = rng.sample(cells, 30) + rng.sample([c for c in cells if c[0] in table[c[1]][1]], 15)
        for row, label in cells + ([((5, 4, 2, 1), (7, 5))] if (p, n) == (2, 12) else []):
            facts = client.get(link(row, label, f"e={p}&{SYMMETRIC}", ".json")).json
            true, entry = table[label][1].get(row, 0), facts["entry"]
            assert (entry["low"], entry["high"]) == (true, true), (p, row, label)
            assert (entry["status"] == "computed") == (facts["reason"] == "tilting")
            reasons[facts["reason"]] += 1
    assert len(reasons) == 7, reasons


@pytest.mark.parametrize(
    ("label", "rest"),
    [
        ((6, 2), "e=2"),
        ((5, 2), "e=3&char=2"),
        ((2, 2, 1, 1), "e=2&algebra=schur"),
        ((3, 3), "e=2&algebra=schur&char=2"),
        ((5, 1), "e=2&algebra=schur&char=3"),
    ],
)
def test_entries_are_those_of_the_column(client, label, rest):
    rows = client.get(f"/column.json?p={','.join(map(str, label))}&{rest}").json["rows"]
    column = {tuple(row.pop("partition")): row for row in rows}
    for row in partitions(sum(label)):
        entry = client.get(link(row, label, rest, ".json")).json["entry"]
        zero = {"low": 0, "high": 0} if "char" in rest else {"polynomial": []}
        assert column.get(row, zero).items() <= entry.items()
        assert f"] = {entry['low']} for" in said(client.get(link(row, label, rest)).text, "verdict")


def test_dominance_and_blocks_follow_the_definitions(client):
    places = {(1, 1): "equal", (1, 0): "above", (0, 1): "below", (0, 0): "incomparable"}
    seen = set()
    for p, q in product(partitions(6), [(4, 1, 1), (3, 3), (3, 2, 1), (2, 2, 2)]):
        facts = client.get(link(p, q, "e=2", ".json")).json
        assert facts["dominance"] == places[dominates(p, q), dominates(q, p)]
        residues = [Counter((j - i) % 2 for i, n in enumerate(x) for j in range(n)) for x in (p, q)]
        assert facts["same_block"] == (residues[0] == residues[1])
        seen.add(facts["dominance"])
    assert len(seen) == 4


@pytest.mark.parametrize(
    ("address", "sentence"),
    [
        (
            "p=4,1,1&q=3,3&e=3",
            "Neither dominates: λ has 4 boxes in its first row, and μ has only 3; but μ has 6 "
            "boxes in its first 2 rows, and λ has only 5.",
        ),
        ("p=4,2&q=5,1&e=2", "at least that of λ, so μ dominates λ."),
        ("p=5,1&q=4,2&e=2", "But λ has 5 boxes in its first row, and μ has only 4."),
        ("p=3,2,1&q=6&e=2", "The 2-core of λ is (3,2,1) and that of μ is ∅, so they lie in diff"),
        ("p=1^6&q=4,2&e=2", "But (6) has 6 boxes in its first row, and μ has only 4."),
        ("p=6,4,4&q=8,4,2&e=3", "The graded number is v2."),
        ("p=&q=2&e=2", "λ has 0 boxes and μ has 2, so they share no block"),
        ("p=2,1,1&q=2,2&e=2", "In μ the part 2 occurs 2 times."),
    ],
)
def test_the_words_have_this_pairs_numbers(client, address, sentence):
    assert sentence in Document(client.get(f"/two?{address}")).text


@pytest.mark.parametrize(("label", "p"), [((8,), 2), ((11,), 2), ((7, 5), 2), ((11,), 3)])
def test_the_steps_shown_are_enough_to_prove_the_entry(client, label, p):
    true, count = gap_columns(p), 0
    for row in Block.of(label, p):
        html = client.get(link(row, label, f"e={p}&{SYMMETRIC}")).text
        if "is proved, starting" not in html:
            continue
        reader = Reader(label, p, p, lambda smaller: true.get(smaller, (0, None))[1])
        known = reader.read(html.translate(str.maketrans("λμ", "μλ")))
        reaching = {nu: x for nu in known if (x := hecke_column(nu, p).get(row))}
        assert all(known[nu][0] == known[nu][1] for nu in reaching)
        entry = sum(known[nu][0] * x for nu, x in reaching.items())
        _, form, *_ = sides = said(html, "adjustment").split(" = ")
        assert terms(form) == {None if nu == label else nu: x for nu, x in reaching.items()}
        assert int(sides[-1]) == entry == true[label][1].get(row, 0)
        assert "with ν ≠ μ is 0" in text_of(html)
        count += 1
    assert count > 5


def test_a_row_needs_fewer_steps_than_its_column():
    solver = Solver(2, 11)
    whole = len(worked_steps([11], solver))
    lengths = {len(worked_steps([11], solver, row)) for row in Block.of([11], 2)}
    assert min(lengths) == 1 < max(lengths) <= whole


@pytest.mark.parametrize(("row", "is_mirrored"), [((5, 4, 2, 1), False), ((4, 3, 2, 2, 1), True)])
def test_a_computed_entry_has_its_gram_matrix(client, row, is_mirrored):
    html = client.get(link(row, (7, 5), f"e=2&{SYMMETRIC}")).text
    (step,) = steps_of(html)
    assert checked_entry(step, 2) == gap_table(2, 12)[7, 5][1][row]
    assert ("Conjugating the row" in step) == is_mirrored
    assert "entry in row λ of column μ" in text_of(step)
    assert "unrefereed" in said(html, "verdict")


def test_past_the_work_limit_there_are_bounds_and_a_command(bounded):
    address = ((5, 4, 2, 1), (7, 5), f"e=2&{SYMMETRIC}")
    html = bounded.get(link(*address)).text
    assert re.match(r"2 ≤ \[.*\] ≤ 3 for", said(html, "verdict"))
    assert "matrix 12 -e 2 --algebra symmetric --core 0 --exact" in said(html, "unfinished")
    entry = bounded.get(link(*address, ".json")).json["entry"]
    assert entry == {"low": 2, "high": 3, "status": "proved"}


@pytest.mark.parametrize(
    ("address", "value", "reason"),
    [
        ("p=&q=&e=2", 1, "equal"),
        ("p=3,1&q=2&e=2", None, "different_sizes"),
        ("p=2,1,1&q=2,2&e=2", None, "no_simple_module"),
        ("p=100000&q=50001,49999&e=2&algebra=symmetric", 0, "not_dominating"),
        ("p=1^20000&q=20000&e=2&algebra=symmetric", 1, "regularisation"),
    ],
)
def test_awkward_pairs_still_get_a_page(client, address, value, reason):
    facts = client.get(f"/two.json?{address}").json
    assert (facts["entry"] and facts["entry"]["low"], facts["reason"]) == (value, reason)
    assert (facts["dominance"] is None) == (reason == "different_sizes")
    assert client.get(f"/two?{address}").status_code == 200


def test_an_entry_out_of_reach_is_not_given_as_zero(bounded):
    address = "?p=40,30,20,10&q=70,30&e=2&algebra=symmetric"
    assert "out of this page’s reach" in said(bounded.get(f"/two{address}").text, "verdict")


def test_the_page_links_to_what_is_missing(client):
    singular = Document(client.get("/two?p=2,1,1&q=2,2&e=2")).links
    assert {"/two?p=2,1,1&q=3,1&e=2", "/two?p=2,1,1&q=2,2&e=2&algebra=schur"} <= set(singular)
    assert "/steps/llt?p=8,4,2&e=3" in Document(client.get("/two?p=6,4,4&q=8,4,2&e=3")).links


@pytest.mark.parametrize("p", [(6, 4, 2), (), (3, 2, 1), (1, 1, 1, 1, 1)])
def test_a_missing_q_is_the_top_of_the_block(client, p):
    page = Document(client.get(f"/two?p={','.join(map(str, p))}&e=3"))
    assert page.by_id("field-q")["value"] == for_address(max(Block.of(p, 3)))


def test_a_bad_q_is_refused_beside_its_own_field(client):
    assert client.get("/two.json?q=1,5,2").json["field"] == "q"
    field = Document(client.get("/two?p=3,1&q=<b>")).by_id("field-q")
    assert (field["value"], field["aria-invalid"]) == ("<b>", "true")


@pytest.mark.parametrize("path", ["/", "/steps/xu", "/column", "/two"])
@pytest.mark.parametrize(
    "text",
    [
        "(6,4,2), (8,4)",
        "(6,4,2) (8,4)",
        "[[6,4,2],[8,4]]",
        "6,4,2; 8,4",
        "6,4,2 8,4",
        "6,4,2 and 8,4",
        "λ = (6,4,2), μ = (8,4)",
        "(6,4,2) ⊴ (8,4)",
    ],
)
def test_two_partitions_in_the_field_offer_this_page(client, path, text):
    refused = client.get(path, query_string={"p": text, "e": 3, "step": 1, "focus": "young"})
    assert refused.status_code == 400
    algebra = "" if path in ("/two", "/column") else "&algebra=symmetric"
    assert f"/two?p=6,4,2&q=8,4&e=3{algebra}" in Document(refused).links


@pytest.mark.parametrize("text", ["(3,1)/(1)", "(3),(2),(1)", "5,32,1", "(4,2)'", "(3,1) and"])
def test_other_mistakes_do_not(client, text):
    refused = client.get("/partition", query_string={"p": text})
    assert refused.status_code == 400
    assert "Compare (" not in refused.text
