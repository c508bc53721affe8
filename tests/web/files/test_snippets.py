"""The Python snippets are run here. Sage's and GAP's are held to the same values as theirs."""

import ast
import contextlib
import io
import re

import pytest

from tests.core.representations.oracles import gap_columns, gap_dimensions
from tests.markup import Document
from tests.pages import CHECKABLE, in_format
from tests.snippets import keeps, programs, promised


def run(program):
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        exec(program, {})
    return printed.getvalue().splitlines()


def calls(program, function):
    """The arguments of each call of a function in a line that prints, with the value promised."""
    found = re.findall(rf"^[Pp]rint.*?\b{function}\((.*?)\).*  # (.*)", program, re.MULTILINE)
    return [(ast.literal_eval(arguments), value) for arguments, value in found]


@pytest.mark.parametrize("address", CHECKABLE)
def test_python_prints_what_all_three_promise(client, address):
    offered = programs(client, address)
    printed, promises = run(offered["Python"]), promised(offered["Python"])
    assert len(printed) == len(promises) > 0
    for line, promise in zip(printed, promises, strict=True):
        # The library has no work limit, so it settles what a page leaves open.
        assert keeps([line], [promise]) if "–" in promise else line == promise
    ast.parse(offered["Sage"])
    for program in offered.values():
        if re.search("does not check the (entries|gradings)", program):
            rest = iter(promises)
            assert all(value in rest for value in promised(program))
        else:
            assert promised(program) == promises


@pytest.mark.parametrize("language", ["Python", "Sage", "GAP"])
@pytest.mark.parametrize("address", ["/column?p=8,4,2&e=3", "/steps/llt?p=6,2&e=2"])
def test_a_graded_snippet_promises_the_pages_column(client, address, language):
    facts = client.get(in_format(address, "json")).json
    rows = {str(row["partition"]): str(row["polynomial"]) for row in facts["rows"]}
    program = programs(client, address)[language]
    entries = calls(program, "entry")
    assert len(entries) >= min(6, len(rows))
    for (row, label), value in entries:
        assert (label, value) == (facts["partition"], rows[str(row)])
    assert re.search(rf"(len|Length)\(entries\).*  # {len(rows)}\n", program)


@pytest.mark.parametrize("page", ["/column?p=7,5", "/block?p=12", "/matrix?n=13"])
def test_what_a_snippet_promises_in_characteristic_2_holds_in_gaps_tables(bounded, page):
    program = programs(bounded, f"{page}&e=2&algebra=symmetric")["GAP"]
    entries, dimensions = calls(program, "entry"), calls(program, "dimension")
    assert dimensions
    assert any("–" in value for _, value in entries)
    columns = gap_columns(2)
    for (row, label), value in entries:
        assert keeps([str(columns[tuple(label)][1].get(tuple(row), 0))], [value])
    for label, value in dimensions:
        assert keeps([str(gap_dimensions(sum(label), 2)[tuple(label)])], [value])


@pytest.mark.parametrize(
    ("algebra", "name"), [("hecke", "Specht(3)"), ("symmetric", "Specht(3, 3)")]
)
def test_the_schaper_snippet_has_the_pages_terms_and_algebra(client, algebra, name):
    address = f"/steps/schaper?p=3,3,2,1&e=3&algebra={algebra}"
    result = client.get(in_format(address, "json")).json["result"]
    offered = programs(client, address)
    assert f"Schaper({name}, [3, 3, 2, 1])" in offered["GAP"]
    assert calls(offered["Python"], "Partition") == [
        (term["partition"], str(term["coefficient"])) for term in result
    ]


@pytest.mark.parametrize(
    ("n", "p", "source"),
    [
        (2, 2, "MakePIM"),
        (17, 3, 'CharacterTable("S17")'),
        (18, 2, "no table for n = 18 in characteristic 2"),
        (19, 2, 'CharacterTable("S19")'),
        (19, 3, "no table"),
        (23, 5, "Specht(5, 5)"),
        (24, 5, "no table"),
        (21, 11, "Specht(11, 11)"),
        (22, 11, "no table"),
    ],
)
def test_gap_is_asked_only_for_tables_that_it_has(client, n, p, source):
    program = programs(client, f"/column?p={n}&e={p}&algebra=symmetric")["GAP"]
    assert source in program
    assert bool(calls(program, "entry")) != ("no table" in source)


@pytest.mark.parametrize(
    ("address", "said"),
    [
        ("/pair", "This page has no program to check it with."),
        ("/steps/schaper?p=", "For this input there is no program in GAP."),
    ],
)
def test_a_missing_program_is_said_to_be_missing(client, address, said):
    assert (
        said in Document(client.get("/export", query_string={"link": address, "tab": "check"})).text
    )


@pytest.mark.parametrize(
    ("printed", "is_kept"),
    [
        (["[ 3, 1 ]", "4"], True),
        (["[3, 1]", "6"], True),
        (["[3, 1]", "7"], False),
        (["[3, 1]", "3"], False),
        (["[3, 1]", "fail"], False),
        (["[1, 3]", "5"], False),
        (["[3, 1]"], False),
    ],
)
def test_the_judge_of_sage_and_gap(printed, is_kept):
    assert keeps(printed, ["[3, 1]", "4–6"]) == is_kept
