"""Every page gives a number the same status, and "proved" only if the rules alone fix it."""

import csv
import io
import random
from fractions import Fraction
from functools import cache

import pytest

from explorer.core import Block, HeckeAlgebra, Partition, Status, SymmetricGroup, partitions
from explorer.core.representations.decomposition.inversion import Inversion
from explorer.core.representations.dimensions import specht_dimension
from explorer.core.representations.rules import Solver
from explorer.reports.modules.findings import ModuleFindings
from explorer.reports.modules.standard import StandardReport
from tests.markup import Document, text_of

GROUP = "algebra=symmetric"
# The first sizes at which the rules leave something open.
SIZES = [(2, 12), (2, 13), (2, 14), (3, 15)]


def lines(client, address):
    return list(csv.DictReader(io.StringIO(client.get(address).text)))


def typed(partition):
    return ",".join(map(str, partition))


@cache
def by_rules(p, n):
    solver = Solver(p, n)
    return {mu: solver.column(mu) for mu in partitions(n) if mu.is_regular(p)}


@cache
def doubtful_dimensions(p, n):
    """The labels whose dimension changes when the open coefficients do. No status is consulted."""
    columns, rng, found = by_rules(p, n), random.Random(n), []
    hecke = {mu: HeckeAlgebra(p).column(mu).characteristic_zero for mu in columns}
    for _ in range(2):
        entries = {mu: dict.fromkeys(columns, 0) for mu in columns}
        for mu, column in columns.items():
            for nu, (low, high) in column.adjustment.items():
                times = low + (high - low) * Fraction(rng.randrange(10**9), 10**9)
                for row in columns.keys() & hecke[nu].keys():
                    entries[mu][row] += times * hecke[nu][row]
        sizes = {}
        for mu in sorted(columns, reverse=True):
            sizes[mu] = specht_dimension(mu) - sum(entries[nu][mu] * sizes[nu] for nu in sizes)
        found.append(sizes)
    return {mu for mu in columns if found[0][mu] != found[1][mu]}


def status(is_computed):
    return "computed" if is_computed else "proved"


@pytest.mark.parametrize(("p", "n"), SIZES)
def test_a_dimension_has_one_status_everywhere(client, p, n):
    doubtful = doubtful_dimensions(p, n)
    expected = {mu: status(mu in doubtful) for mu in by_rules(p, n)}
    assert set(expected.values()) == {"proved", "computed"}

    table = client.get(f"/characters.json?n={n}&e={p}&kind=brauer").json["characters"]
    assert {tuple(each["partition"]): each["status"] for each in table} == expected
    blocks = client.get(f"/matrix.json?n={n}&e={p}&{GROUP}").json["blocks"]
    columns = [column for block in blocks for column in block["columns"]]
    assert {tuple(each["partition"]): each["dimension"]["status"] for each in columns} == expected
    for mu in expected:
        simple = client.get(f"/module.json?p={typed(mu)}&e={p}&{GROUP}").json["simple"]
        assert simple["dimension"]["status"] == expected[mu], mu
        assert {term["status"] for term in simple["expansion"]} == {expected[mu]}, mu
        (column,) = (each for each in columns if tuple(each["partition"]) == mu)
        assert simple["dimension"] == column["dimension"]


def test_the_two_dimensions_that_pages_once_disagreed_on():
    assert doubtful_dimensions(2, 12) == {(5, 4, 2, 1)}
    assert SymmetricGroup(2).module([5, 4, 2, 1]).simple == ((2368, 2368), "computed")
    assert SymmetricGroup(2).module([7, 5, 1]).simple == ((288, 288), "proved")


@pytest.mark.parametrize(("p", "is_computed"), [("5,4,2,1", True), ("6,4,2", False)])
def test_the_caption_under_a_modules_dimensions_says_if_any_is_computed(client, p, is_computed):
    page = client.get(f"/module?p={p}&e=2&algebra=symmetric&view=present").text
    assert ("and some dimensions" in page) == is_computed


def test_a_computed_dimension_passes_on_to_those_that_are_found_from_it():
    """No small size shows this, so we pretend that the method found a(10,2) for the column (12)."""
    matrix = SymmetricGroup(2).matrix(Block([], 6, 2))
    matrix.columns[[12]].settled = {Partition([10, 2]): None}
    inversion, expected = Inversion(matrix.columns.__contains__), {}
    for label, column in matrix.columns.items():
        expected[label] = inversion.expansion(label).status
        inversion.add(column)
    assert matrix.dimension_statuses == expected
    assert 2 < list(expected.values()).count("computed") < len(expected) - 1


def test_one_computed_dimension_is_enough_to_be_mentioned():
    found = ModuleFindings(SymmetricGroup(2), Partition([3, 2]), 10**6, 10**6)
    assert StandardReport(found).basis() == "These numbers are proved."
    found.dimensions[(5,)] = found.dimensions[(5,)]._replace(status=Status.COMPUTED)
    assert "Some dimensions use entries computed" in StandardReport(found).basis()


@pytest.mark.parametrize("field", ["e=2&char=2", "e=3&char=2", "e=3&char=3", "e=2&char=3"])
def test_a_schur_algebras_dimensions_have_one_status_too(client, field):
    blocks = client.get(f"/matrix.json?n=7&{field}&algebra=schur").json["blocks"]
    columns = [column for block in blocks for column in block["columns"]]
    for column in columns:
        facts = client.get(
            f"/module.json?p={typed(column['partition'])}&{field}&algebra=schur"
        ).json
        assert facts["simple"]["dimension"] == column["dimension"], column["partition"]
    assert {column["dimension"]["status"] for column in columns} == {"proved", "computed"}


@pytest.mark.parametrize(("p", "n"), SIZES)
def test_an_entry_is_proved_just_if_the_rules_fix_it(client, p, n):
    rules, seen = by_rules(p, n), set()
    for line in lines(client, f"/matrix.csv?n={n}&e={p}&{GROUP}"):
        row, label = (
            tuple(map(int, line[key][1:-1].split(","))) for key in ("partition", "column")
        )
        assert line["status"] == status(rules[label].rows[row].value is None)
        seen.add(line["status"])
    assert seen == {"proved", "computed"}


def test_one_entry_has_one_status_on_every_page(client):
    column = client.get(f"/column.json?p=7,5&e=2&{GROUP}").json
    assert [5, 4, 2, 1] in column["computed_rows"]
    for row in (each["partition"] for each in column["rows"]):
        expected = status(row in column["computed_rows"])
        entry = client.get(f"/two.json?p={typed(row)}&q=7,5&e=2&{GROUP}").json["entry"]
        factors = client.get(f"/module.json?p={typed(row)}&e=2&{GROUP}").json["factors"]
        (factor,) = (each for each in factors if each["partition"] == [7, 5])
        assert entry["status"] == factor["status"] == expected


def test_a_grading_that_needs_the_method_makes_its_rows_computed():
    plain, graded = (SymmetricGroup(2).column([8], graded=each) for each in (False, True))
    twice = HeckeAlgebra(2).column([4, 3, 1]).rows  # its coefficient is 2
    assert (plain.status, plain.computed_rows) == ("proved", set())
    assert (graded.status, graded.entry_status([8])) == ("computed", "proved")
    assert graded.computed_rows >= twice.keys()


def test_a_modules_words_and_table_claim_what_its_json_does(client):
    claims = set()
    queries = [f"p={p}&e=2&{GROUP}" for p in ("6,4,2", "5,4,2,1", "5,3,3,1", "7,5,1", "9,3,1")]
    queries += [f"p={typed(mu)}&e={e}&algebra=schur" for e in (2, 3) for mu in partitions(7)]
    for query in queries:
        facts = client.get(f"/module.json?{query}").json
        entries = [each["status"] for each in facts["factors"]]
        sizes = [each["dimension"]["status"] for each in facts["factors"]]
        if "computed" in entries:
            claim = "Some multiplicities are computed"
        elif facts["status"] == "computed":
            claim = "That some other simple modules do not occur is computed"
        else:
            claim = "Some dimensions use entries" if "computed" in sizes else "numbers are proved"
        assert claim in text_of(client.get(f"/module?{query}").text, 'id="basis"'), query
        table = lines(client, f"/module.csv?{query}")
        assert [(x["status"], x["dimension_status"], x["proved"]) for x in table] == [
            (entry, size, "yes" if entry == size == "proved" else "no")
            for entry, size in zip(entries, sizes, strict=True)
        ]
        claims.add(claim)
    assert len(claims) >= 3


@pytest.mark.parametrize(("weight", "computed"), [(5, 0), (6, 1), (7, 2)])
def test_a_block_claims_proof_only_if_it_has_it_for_every_column(client, weight, computed):
    rules = by_rules(2, 2 * weight)
    labels = [mu for mu in Block([], weight, 2) if mu in rules]
    assert sum(not rules[mu].determined for mu in labels) == computed
    page = client.get(f"/block?core=&w={weight}&e=2&{GROUP}")
    said = text_of(page.text, 'id="verdict"')
    assert ("Every entry is proved" in said) == (not computed) == ("†" not in Document(page).text)
    assert (f"Of the {len(labels)} columns, {computed} " in said) == bool(computed)
