"""Typing λ as parts, as β-numbers, as core and quotient, or as a Mullineux symbol."""

from urllib.parse import urlencode

import pytest

from explorer.core import partitions
from explorer.figures.look import Look
from explorer.web import Limits
from explorer.web.inputs.partition_input import written_as
from explorer.web.inputs.query import Query
from tests.markup import Document

BEADS = "{0,1,2,4,7,8,12}"


def typed(text, kind, path="/partition", **more):
    return f"{path}?{urlencode({'p': text, 'e': 3, 'input': kind, 'typed_as': kind, **more})}"


def attribute(response, name, **having):
    elements = Document(response).elements
    return [marks.get(name) for _, marks in elements if having.items() <= marks.items()]


def field(response):
    return attribute(response, "value", id="field-p")[0]


def beads(response):
    return sorted(map(int, attribute(response, "data-bead", **{"data-touch": "bead"})))


@pytest.mark.parametrize("stale", [{}, {"shift": 2}, {"bead_count": 9}])
def test_typed_beads_are_drawn_where_they_were_typed_and_stay(client, stale):
    page = client.get(typed(BEADS, "beta", **stale))
    (address,) = attribute(page, "data-address", id="page")
    assert address.startswith("/partition?p=6,3,3,1&e=3&")
    assert address.endswith("&bead_count=7&input=beta")
    again = client.get(address)
    assert beads(page) == beads(again) == [0, 1, 2, 4, 7, 8, 12]
    assert attribute(page, "value", id="option-bead-count") == ["7"]
    onward = next(link for link in Document(page).links if link.startswith("/steps/core"))
    assert field(again) == field(client.get(onward)) == BEADS


def test_an_infinite_set_gives_the_shift(client):
    page = client.get(typed("{4,1,-1,-2,…}", "beta", bead_count=5))
    assert beads(page)[-4:] == [-2, -1, 1, 4]
    assert attribute(page, "data-address", id="page")[0].endswith("&shift=2&input=beta")


@pytest.mark.parametrize("choice", ["", "&input=beta", "&input=quotient", "&input=symbol"])
def test_the_choice_alone_never_changes_what_p_means(client, choice):
    assert client.get(f"/partition.json?p=8,5,2{choice}").json["partition"] == [8, 5, 2]


@pytest.mark.parametrize("kind", ["parts", "beta", "quotient"])
@pytest.mark.parametrize("drawn", [{}, {"shift": "-2"}, {"bead_count": "4"}, {"bead_count": "0"}])
def test_what_the_field_writes_it_reads_back_on_the_same_abacus(kind, drawn):
    look = Look(shift=int(next(iter(drawn.values()), 0)), from_zero="bead_count" in drawn)
    for partition in (p for n in range(8) for p in partitions(n)):
        text = written_as(partition, kind, 3, look)
        query = Query({"p": text, "e": "3", "typed_as": kind, **drawn}, Limits())
        query.read_conventions()
        assert (query.partition(), query.look.shift) == (partition, look.shift)


def test_a_typed_quotient_follows_the_runners_as_drawn(client):
    # The core is {0,1,2,3}, and its bead at 1 slides down twice.
    page = client.get(typed("(); ((),(2),())", "quotient", bead_count=4))
    assert beads(page) == [0, 2, 3, 7]


@pytest.mark.parametrize(
    ("text", "kind", "path"),
    [
        ("{1,2,3}", "beta", "/steps/xu"),
        ("{-1,2}", "beta", "/partition"),
        ("(3); ((1),(),())", "quotient", "/partition"),
        ("(); ((1),())", "quotient", "/partition"),
        ("9 4 / 3 2", "symbol", "/partition"),
        ("[[8,3],[4,2]]", "symbol", "/steps/mullineux-symbol"),
    ],
)
def test_a_refusal_keeps_the_text_and_its_fix_works(client, text, kind, path):
    refused = client.get(typed(text, kind, path))
    assert (refused.status_code, field(refused)) == (400, text)
    sent = {(marks.get("name"), marks.get("value")) for _, marks in Document(refused).elements}
    assert {("input", kind), ("typed_as", kind)} <= sent
    fix = refused.text.partition('id="error"')[2].partition('href="')[2].partition('"')[0]
    mended = client.get(fix.replace("&amp;", "&"))
    assert mended.status_code == 200
    if path == "/steps/xu":
        assert "?p=2,1&" in attribute(mended, "data-address", id="page")[0]


@pytest.mark.parametrize(
    ("text", "kind"),
    [("1,1", "beta"), ("{5000,4999,...}", "beta"), ("3,1", "quotient"), ("5;1", "symbol")],
)
def test_bad_text_is_blamed_on_its_field(client, text, kind):
    assert client.get(typed(text, kind, "/partition.json")).json["field"] == "p"


@pytest.mark.parametrize("text", [BEADS, "β = " + BEADS, "{12,0,1,2,4,7,8}"])
def test_a_set_typed_as_parts_is_offered_as_beads(client, text):
    links = Document(client.get("/partition", query_string={"p": text})).links
    offer = next(link for link in links if "typed_as=beta" in link and "#" not in link)
    assert beads(client.get(offer)) == [0, 1, 2, 4, 7, 8, 12]


def test_a_partition_too_long_for_beads_is_shown_and_read_as_parts(client):
    page = client.get("/partition?p=1^500&input=beta")
    assert field(page) == "1^500"
    assert "parts" in attribute(page, "value", type="hidden")


@pytest.mark.parametrize("path", ["/", "/partition", "/steps/xu", "/steps/murnaghan-nakayama"])
def test_a_typed_symbol_becomes_its_partition_and_the_choice_lasts(client, path):
    page = client.get(typed("8 4 / 3 2", "symbol", path))
    (address,) = attribute(page, "data-address", id="page")
    assert address.startswith(f"{path}?p=6,4,2&e=3&")
    assert (field(page), field(client.get(address))) == ("8 4 / 3 2", "8,4;3,2")
    assert "the Mullineux symbol 8,4;3,2 is that of (6,4,2)" in Document(page).text


def test_the_menu_has_the_symbol_that_the_stepper_finds(client):
    for p in ("", "1", "9,7,7,4,1", "30,20,10"):
        columns = client.get(f"/steps/mullineux-symbol.json?p={p}&e=3").json["symbol"]
        rows = ";".join(",".join(map(str, row)) for row in zip(*columns, strict=True))
        page = client.get(f"/partition?p={p}&e=3")
        assert attribute(page, "data-text", **{"data-kind": "symbol"}) == [rows]
        again = client.get(typed(rows, "symbol", "/partition.json")).json["partition"]
        assert ",".join(map(str, again)) == p


@pytest.mark.parametrize(
    ("address", "text"),
    [
        ("/partition?p=2,2,2&e=3", "2,2,2"),
        ("/partition?p=5000&e=3", "5000"),
        ("/steps/murnaghan-nakayama?p=3,1", "3,1"),
    ],
)
def test_with_no_symbol_to_show_the_field_has_parts(client, address, text):
    page = client.get(f"{address}&input=symbol")
    assert field(page) == text
    assert "parts" in attribute(page, "value", type="hidden")


def test_a_symbol_on_a_page_without_e_is_read_with_the_default(client):
    found = client.get("/steps/murnaghan-nakayama.json?p=7,4,1;3,2,1&typed_as=symbol")
    assert found.json["partition"] == [6, 4, 2]


@pytest.mark.parametrize("text", ["8 4 / 3 2", "8,4;3,2"])
@pytest.mark.parametrize(("e", "offers"), [(3, 1), (2, 0)])
def test_a_symbol_typed_as_parts_is_offered_if_it_suits_e(client, text, e, offers):
    refused = client.get("/partition", query_string={"p": text, "e": e})
    assert (refused.status_code, field(refused)) == (400, text)
    assert Document(refused).text.count("the Mullineux symbol of (6,4,2)") == offers
    assert Document(refused).links.count(f"/partition?p=6,4,2&e={e}") == offers
