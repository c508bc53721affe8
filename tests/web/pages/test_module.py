"""/module: its numbers against GAP's, and its words and figures against its numbers."""

import csv
import io
import re
from math import factorial, prod

import pytest

from explorer.cli import main
from explorer.core import Partition, SymmetricGroup, partitions
from explorer.figures.look import Look
from explorer.figures.scene import Label, descendants
from explorer.reports.modules.findings import ModuleFindings
from explorer.reports.modules.simple import SimpleReport
from explorer.reports.modules.standard import StandardReport
from explorer.web import Limits, create_app
from tests.core.representations.oracles import gap_table
from tests.markup import Document, text_of

GROUP = "&algebra=symmetric"


def facts(client, query):
    return client.get(f"/module.json?{query}").json


def words(client, query):
    response = client.get(f"/module?{query}")
    assert response.status_code == 200
    return Document(response).text


def verdict(client, query):
    return re.search(r'<p id="verdict".*?>(.*?)</p>', client.get(f"/module?{query}").text, re.S)[1]


def exact(records):
    assert all(each["low"] == each["high"] for each in records)
    return {tuple(each["partition"]): each["low"] for each in records}


def texts(scene, style):
    return [x.text for x in descendants(scene.shapes) if isinstance(x, Label) and x.style == style]


def found(parts, p):
    return ModuleFindings(SymmetricGroup(p), Partition(parts), 6_000_000, 3_000_000)


@pytest.mark.parametrize("p", [2, 3])
def test_the_json_is_gaps(client, p):
    tables = {n: gap_table(p, n) for n in (7, 8, 9)}
    for row in partitions(8):
        got = facts(client, f"p={','.join(map(str, row))},0&e={p}{GROUP}")
        expected = {mu: column[row] for mu, (_, column) in tables[8].items() if row in column}
        assert exact(got["factors"]) == expected
        assert got["specht_dimension"] == sum(x * tables[8][mu][0] for mu, x in expected.items())
        assert (got["simple"] is None) == (row not in tables[8])
        if simple := got["simple"]:
            size = tables[8][row][0]
            assert simple["dimension"] == {"low": size, "high": size, "status": "proved"}
            assert tables[8][tuple(simple["sign_twist"])][0] == size
            for name, n, index in ("restriction", 7, 1), ("induction", 9, 9):
                total = sum(x * tables[n][mu][0] for mu, x in exact(simple[name]).items())
                assert total == index * size


def test_it_opens_with_the_answer_and_each_factor_leads_to_its_entry(client):
    answer = verdict(client, f"p=3,1,1&e=2{GROUP}&exponents=off")
    assert "S(3,12) is not simple: it has 3 composition factors." in text_of(answer)
    assert re.search(r"= D\^?\(3,2\) \+ 2D\^?\(5\)", text_of(answer))
    links = set(re.findall(r'href="(/two[^"]*)"', answer.replace("&amp;", "&")))
    assert {re.search(r"q=([\d,]+)", link)[1] for link in links} == {"3,2", "5"}
    assert all("e=2" in link and GROUP in link for link in links)
    assert "S(22) is simple." in text_of(verdict(client, f"p=2,2&e=2{GROUP}"))


@pytest.mark.parametrize(("parts", "p"), [([3, 2, 2, 2], 3), ([4, 3, 2, 1, 1], 2), ([1], 5)])
def test_the_drawn_numbers_add_up(parts, p):
    scenes = StandardReport(found(parts, p)).figures(Look())
    whole, line = " ".join(texts(scenes["factors"], "result-text")).replace(",", "").split(" = ")
    assert int(whole) == sum(prod(map(int, term.split("×"))) for term in line.split("+"))
    hooks = prod(map(int, texts(scenes["hooks"], "ink-text")))
    assert hooks * int(whole) == factorial(sum(parts))
    (formula,) = texts(scenes["hooks"], "muted-text")
    assert formula.replace(",", "") == f"{factorial(sum(parts))} / {hooks} = {whole}"


def test_the_drawn_nodes_are_the_normal_and_the_conormal_ones():
    # For p = 3, both removable boxes of (3,1) are normal, and all three addable ones conormal.
    scenes = SimpleReport(found([3, 1], 3)).figures(Look())
    assert texts(scenes["restriction"], "ink-text") == ["2", "2"]
    assert sorted(texts(scenes["induction"], "ink-text")) == ["0", "0", "1"]
    assert "residue 2 in row 2" in scenes["restriction"].description
    assert "residue 0 in row 1; residue 1 in row 3" in scenes["induction"].description


@pytest.mark.parametrize(
    ("algebra", "is_group"), [(GROUP, True), ("&char=3", True), ("", False), ("&char=2", False)]
)
def test_only_the_group_is_tensored_with_sgn(client, algebra, is_group):
    said = words(client, f"p=5&e=3{algebra}")
    assert ("⊗ sgn" in said, "sign automorphism of the Hecke" in said) == (is_group, not is_group)
    assert facts(client, f"p=5&e=3{algebra}")["simple"]["sign_twist"] == [3, 2]


def test_the_schur_algebra_has_weyl_modules_and_no_branching(client):
    query = "p=1,1&e=2&algebra=schur&char=2"
    got = facts(client, query)
    # The symmetric square of the natural module of GL_2: its Frobenius twist and the determinant.
    assert got["weyl_dimension"] == 3
    assert [each["dimension"]["low"] for each in got["factors"]] == [2, 1]
    assert [got["simple"][key] for key in ("restriction", "induction", "sign_twist")] == [None] * 3
    said = words(client, query)
    assert "not given for the Schur algebra" in said
    assert "hook content formula" in said
    assert "sgn" not in said


def test_computed_and_open_numbers_say_so(client, bounded):
    query = f"p=5,4,2,1&e=2{GROUP}"
    assert facts(client, query)["status"] == "computed"
    assert "(computed)" in verdict(client, query)
    assert "unrefereed" in words(client, query)
    assert "These numbers are proved" not in words(client, query)
    got = facts(bounded, query)
    assert (got["status"], got["simple"]["expansion"]) == ("proved", None)
    assert any(each["low"] < each["high"] for each in got["factors"])
    assert "A range is what the work limit left open" in words(bounded, query)


def test_a_large_partition_gets_what_is_cheap():
    client, query = create_app(Limits(work=400_000)).test_client(), f"p=30,25,20,11,4&e=3{GROUP}"
    got = facts(client, query)
    assert (got["factors"], got["is_simple"], got["simple"]["dimension"]) == (None, False, None)
    assert got["specht_dimension"] > 10**40
    assert got["factors_found"][0]["partition"] == got["regularisation"] == [30, 25, 20, 11, 4]
    assert got["simple"]["restriction_socle"]
    assert sum(got["simple"]["sign_twist"]) == 90
    assert "the full list of its composition factors was out of reach" in words(client, query)


@pytest.mark.parametrize("query", ["p=&e=2", "p=1&e=100", "p=100000&e=2", "p=1^3000&e=7"])
@pytest.mark.parametrize("algebra", ["", "&algebra=schur"])
def test_the_smallest_and_the_longest(query, algebra):
    client = create_app(Limits(work=2_000_000)).test_client()
    assert "module" in words(client, query + algebra)


def test_the_csv_has_the_factors(client):
    lines = list(csv.DictReader(io.StringIO(client.get(f"/module.csv?p=3,1,1&e=2{GROUP}").text)))
    cells = [(x["partition"], x["low"], x["dimension_low"], x["list_complete"]) for x in lines]
    assert cells == [("[3, 2]", "1", "4", "yes"), ("[5]", "2", "1", "yes")]


def test_show_prints_the_modules_facts(capsys):
    assert main(["show", "6,3,1", "-e", "2", "--algebra", "symmetric"]) == 0
    printed = capsys.readouterr().out
    assert "S^(6,3,1) has dimension 315" in printed
    assert "D^(6,3,1) has dimension 198." in printed
    assert "0-induction: D^(7,3,1) (simple)" in printed


@pytest.mark.parametrize(("algebra", "is_said"), [("schur", True), ("hecke", False)])
def test_show_says_how_weyl_modules_are_labelled(capsys, algebra, is_said):
    assert main(["show", "2,1,1", "-e", "2", "--algebra", algebra]) == 0
    assert ("labels are conjugate to highest weights" in capsys.readouterr().out) == is_said
