"""A page keeps the e, d, characteristic and labelling that its words are about."""

import re
from html import unescape
from urllib.parse import parse_qsl, urlsplit

import pytest

from explorer.core import SchurAlgebra, partitions
from explorer.core.representations.tilting import TiltingSolver
from tests.markup import Document, text_of


def partition_links(html):
    links = re.findall(r'href="(/partition\?[^"]*)"', html)
    return [dict(parse_qsl(urlsplit(unescape(link)).query)) for link in links]


@pytest.mark.parametrize(
    "address", ["/results?d=9", "/paper?d=9", "/search?q=example&d=9", "/search?q=figure&d=9"]
)
def test_a_partition_links_with_the_e_and_d_last_named_before_it(client, address):
    checked = 0
    for paragraph in re.findall("<p>(.*?)</p>", client.get(address).text, re.S):
        named = {}
        for piece in re.split(r'(<a href="/partition\?[^"]*">)', paragraph):
            for link in partition_links(piece):
                assert link.items() >= named.items(), text_of(paragraph)
                checked += len(named)
            named |= dict(re.findall(r"\b([ed]) = (\d+)", text_of(piece)))
    assert checked >= 8


@pytest.mark.parametrize(
    "address", ["/results?term=example-1.11", "/odd-parts?core=4,4,4&k=6&e=7&d=3"]
)
def test_the_sets_with_odd_parts_are_for_d_2(client, address):
    content = client.get(address).text.partition('id="content"')[2]
    moduli = {link["p"]: (link["e"], link["d"]) for link in partition_links(content)}
    assert moduli["4,4,4"] == ("7", "2")
    assert moduli.get("8,4,2", ("3", "2")) == ("3", "2")
    assert {d for _, d in moduli.values()} == {"2"}


def test_char_names_the_characteristic_of_a_brauer_table(client):
    wanted = client.get("/characters.json?n=7&e=2&kind=brauer").json
    for more in ("", "&e=2", "&algebra=symmetric"):
        assert client.get(f"/characters.json?n=7&char=2&kind=brauer{more}").json == wanted
    page = Document(client.get("/characters?n=7&char=2&kind=brauer"))
    assert (page.by_id("field-e")["value"], "does not use" in page.text) == ("2", False)
    assert "/characters?n=7&e=3&kind=brauer" in page.links


@pytest.mark.parametrize("given", ["char=2&e=3", "char=0", "char=4", "char=x"])
def test_a_characteristic_that_no_brauer_table_has_is_refused(client, given):
    address = f"/characters?n=7&kind=brauer&{given}"
    assert client.get(address.replace("?", ".json?")).json["field"] == "char"
    error = re.search('<p id="error".*?</p>', client.get(address).text, re.S)[0]
    for fix in re.findall('href="(.*?)"', error):
        assert client.get(unescape(fix)).status_code == 200


@pytest.mark.parametrize(
    ("address", "is_ignored"),
    [
        ("/characters?n=7&char=2", True),
        ("/steps/llt?char=2", True),
        ("/crystal?char=3", True),
        ("/characters?n=7&char=0", False),
        ("/column?char=2", False),
        ("/steps/schaper?char=2", False),
    ],
)
def test_a_page_that_has_no_use_for_the_characteristic_says_so(client, address, is_ignored):
    assert ("which this page does not use" in Document(client.get(address)).text) == is_ignored


@pytest.mark.parametrize(
    "address",
    [
        "/column?p=7,5&e=2&algebra=symmetric",
        "/column?p=2,2&e=2&algebra=schur",
        "/column?p=2,2&e=2&algebra=schur&char=2",
        "/two?p=5,4,2,1&q=7,5&e=2&algebra=symmetric",
        "/glossary?term=tilting-module",
    ],
)
def test_a_weyl_module_by_highest_weight_is_explained_before_it_is_used(client, address):
    text = Document(client.get(address)).text
    start = text.index("Δ(")
    assert re.match(
        r"Δ\((.)\) (is|for) the Weyl module.* of highest weight \1.*W\1′", text[start : start + 220]
    )


def test_the_tilting_modules_of_gl_2_are_as_the_glossary_says():
    """In characteristic 2, T(2) is V ⊗ V, with Δ(2) and Δ(1,1); and T(1,1) is the determinant."""
    tilting, schur = TiltingSolver(2, 2, 2), SchurAlgebra(2, 2)
    weyl = {mu: schur.standard_dimension(mu.conjugate()) for mu in partitions(2)}  # Δ(μ) = W^μ′
    sizes = [sum(x * weyl[mu] for mu, x in tilting.column(top).items()) for top in ([2], [1, 1])]
    assert sizes == [4, 1]
