"""The tables on pages, read cell by cell."""

import re

from tests.markup import text_of


def rows(client, address, after):
    """The cells of the first table that follows some markup, with exponents as ^."""
    table = client.get(address).text.partition(after)[2].partition("</table>")[0]
    cells = (re.findall(r"<t[hd]\b.*?</t[hd]>", row, re.DOTALL) for row in table.split("<tr")[1:])
    return [[text_of(cell.replace("<sup>", "^")) for cell in row] for row in cells]


def test_a_partitions_matrix_hooks_and_classes(client):
    assert rows(client, "/partition", 'id="runner-matrix"') == [
        ["", *"01234"],
        list("100100"),
        list("200001"),
    ]
    assert rows(client, "/partition?p=6,6,2,1,1", 'aria-label="Hooks"')[:3] == [
        ["hook", "size", "leg", "arm", "arm mod 3"],
        ["R1,3", "5", "1", "3", "0"],
        ["R1,1", "10", "4", "5", "2"],
    ]
    verdicts = [row[1] for row in rows(client, "/partition", 'id="properties"')]
    assert verdicts == ["yes", "yes", "yes", "no", "no", "yes"]


def test_lists_give_the_image_and_not_its_conjugate(client):
    census = rows(client, "/census?n=12&where=regular,balanced,-core", 'aria-label="Partitions"')
    assert [[row[1], row[2], row[4]] for row in census if row[0] == "(6,4,2)"] == [
        ["(1^2)", "2", "(4,3^2,1^2)"]
    ]
    block = rows(client, "/block", 'aria-label="Members"')
    assert ["(6,4,2)", "yes", "(4,3^2,1^2)", "column"] in [row[-4:] for row in block]
    compared = text_of(client.get("/compare").text.replace("<sup>", "^"))
    assert compared.count("me(λ) = (4,3^2,1^2) in") == 7


def test_a_column_lists_no_member_of_a_family_that_says_nothing_of_it(client):
    assert rows(client, "/column?p=2,1&e=3&d=2", 'aria-label="Rows"')[1:] == [
        ["(2,1) = λ", "1", "1"],
        ["(1^3) = me(λ)′", "v", "1"],
    ]


def test_a_long_table_says_how_many_rows_it_has(client):
    address = "/column?p=8,4&e=2"
    count = len(client.get(address.replace("?", ".json?")).json["rows"])
    assert f"Show all {count} rows" in client.get(address).text
    assert "Show all" not in client.get("/column?p=4&e=2").text


def test_no_line_breaks_inside_a_short_formula(client):
    html = client.get("/steps/schaper?p=3,2&e=2&step=1").text
    assert re.search("leg lengths \\d\xa0\\+\xa0\\d is", html)


def test_a_handout_draws_each_step(client):
    handout = client.get("/steps/core?view=all").text
    titles = re.findall(r'-young"[^>]*>\s*<figcaption>(.*?)</figcaption>', handout)
    assert [text_of(title) for title in titles] == ["(6,4,2)", "(3,22)", "(12)"]
