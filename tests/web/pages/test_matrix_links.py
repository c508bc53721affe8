"""Matrices, columns and partitions lead to modules and to single entries."""

import re
from decimal import Decimal
from urllib.parse import parse_qsl

import pytest

from explorer.core import Block, Partition, partitions
from explorer.core.representations.dimensions import specht_dimension
from explorer.notation.writing import for_address
from explorer.notation.writing.prose import number
from explorer.reports.specht_dimension import specht_dimension_text
from tests.markup import Document


def table_links(response, path):
    table = response.text.partition('id="matrix-table"')[2].partition("</table>")[0]
    queries = re.findall(rf'href="{path}\?([^"]*)"', table.replace("&amp;", "&"))
    return [dict(parse_qsl(query, keep_blank_values=True)) for query in queries]


@pytest.mark.parametrize(
    "algebra", [{}, {"algebra": "symmetric"}, {"algebra": "schur", "char": "2"}]
)
@pytest.mark.parametrize("weight", [0, 3])
def test_every_cell_of_the_table_opens_its_entry(client, algebra, weight):
    same = {"e": "2", "d": "3", **algebra}
    page = client.get("/block", query_string={"core": "", "w": weight, **same})
    rows = list(Block(Partition(), weight, 2).members())
    columns = [mu for mu in rows if "char" in algebra or mu.is_regular(2)]
    assert table_links(page, "/module") == [{"p": for_address(row), **same} for row in rows]
    assert table_links(page, "/two") == [
        {"p": for_address(row), "q": for_address(mu), **same} for row in rows for mu in columns
    ]


def test_a_large_table_gets_its_links_on_request(client):
    block, page = Block(Partition(), 4, 4), client.get("/block?core=&w=4&e=4")
    assert not table_links(page, "/two")
    (offer,) = (link for link in Document(page).links if "cells=links" in link)
    linked = client.get(offer)
    assert len(table_links(linked, "/two")) == block.count() * block.regular_count()
    assert 'id="matrix-table" open' in linked.text


def test_a_columns_table_leads_to_entries_and_modules(client):
    same = "e=2&d=3&algebra=symmetric"
    links = Document(client.get(f"/column?p=3,2&{same}")).links
    for row in "3,2", "3,1,1", "2,2,1":
        assert f"/two?p={row}&q=3,2&{same}" in links
        assert f"/module?p={row}&{same}" in links


def test_a_singular_partition_is_offered_its_row(client):
    refused = client.get("/column?p=3,2,2,2&e=3&algebra=symmetric")
    assert refused.status_code == 400
    assert "/module?p=3,2,2,2&e=3&algebra=symmetric" in Document(refused).links


def test_a_lecture_folds_a_tall_matrix(client):
    example = "/block?p=12&e=2&algebra=symmetric"
    assert client.get("/deck", query_string={"a1": example, "at": 1}).text.count("data-edges") == 3


def test_the_partition_page_gives_the_dimension_and_links_on(client):
    page = Document(client.get("/partition?p=6,4,2&e=5&d=3"))
    assert "dimension 2673" in page.text
    assert "/module?p=6,4,2&e=5&d=3&algebra=symmetric" in page.links


def test_small_dimensions_are_exact_whatever_the_size():
    for partition in (each for n in range(10) for each in partitions(n)):
        assert specht_dimension_text(partition) == number(specht_dimension(partition))
    assert specht_dimension_text(Partition([99_998, 2])) == number(100_000 * 99_997 // 2)


@pytest.mark.parametrize("parts", [[10] * 10, [50, 50], range(40, 0, -1), [900, 70, 3, 1]])
def test_large_dimensions_are_rounded(parts):
    figures, power = f"{Decimal(specht_dimension(list(parts))):.2e}".split("e+")
    assert specht_dimension_text(Partition(parts)) == f"about ${figures} × 10^{{{power}}}$"
