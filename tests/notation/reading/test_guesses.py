"""What is offered beside a doubtful reading, or in place of a refused one."""

import pytest

from explorer.core import partitions
from explorer.notation.errors import InputError
from explorer.notation.reading import read_partition


@pytest.mark.parametrize(
    ("text", "read", "offered", "doubt"),
    [
        ("752", (752,), (7, 5, 2), "one part"),
        ("(11)", (11,), (1, 1), "one part"),
        ("S^{31}", (31,), (3, 1), "one part"),
        ("421^2", (421, 421), (4, 2, 1, 1), "compact"),
        ("[21^3]", (21, 21, 21), (2, 1, 1, 1), "compact"),
        ("$(53^{2}1)$", (53, 53, 1), (5, 3, 3, 1), "compact"),
        ("(3^21)", (3,) * 21, (3, 3, 1), "compact"),
        ("4²31²", (31, 31, 4, 4), (4, 4, 3, 1, 1), "compact"),
        ("21^10", (21,) * 10, (2, *[1] * 10), "compact"),
        ("(3, 22 )", (22, 3), (3, 2, 2), "PDF"),
        ("(3,22)", (22, 3), (3, 2, 2), "PDF"),
        ("(42 , 3, 1)", (42, 3, 1), (4, 4, 3, 1), "PDF"),
        (r"\lambda'=(3,1)", (3, 1), (2, 1, 1), "marks a conjugate"),
        ("μ^T = 3,1", (3, 1), (2, 1, 1), "marks a conjugate"),
        ("exp=[2,1]", (2, 1), (2, 1, 1), "Sage"),
        ("6,4,2\t2", (6, 4, 2, 2), (6, 4, 2), "column"),
    ],
)
def test_a_doubtful_text_keeps_its_reading_and_offers_the_other(text, read, offered, doubt):
    reading = read_partition(text)
    assert (reading.partition, reading.alternative) == (read, offered)
    assert doubt in reading.doubt


@pytest.mark.parametrize(
    "text",
    ["7", "20", "275", "75,2", "1^12", "3^{21}", "11^5", "[ 42, 22 ]", "(42,22)", "λ' = (2,1)"],
)
def test_a_plain_text_has_no_other_reading(text):
    assert read_partition(text).alternative is None


@pytest.mark.parametrize(
    ("text", "fixes"),
    [
        ("4^231^2", ["4,4,3,1,1"]),
        ("654321", ["6,5,4,3,2,1"]),
        ("8 = 421^2", ["4,2,1,1"]),
        ("(31)'", ["2,1,1"]),
        ("(42 , 3, 12 )", ["4,4,3,1,1"]),
        ("[4]+[1]*3", ["4,1,1,1"]),
        ("([4, 1, 0], [3, 1, 0])", ["5,3,3,1"]),
        ("(4,1,0;3,1,0)", ["5,3,3,1"]),
        ("6,4/2,1", ["6,4"]),
        ("(3,1)+(2,1)", []),
        ("(3,2)^2", []),
        ("3*2,1", []),
        ("5:1", []),
        ("3/2", []),
        ("[3,2] 1", []),
    ],
)
def test_a_fix_is_what_was_meant_or_there_is_none(text, fixes):
    with pytest.raises(InputError) as caught:
        read_partition(text, max_size=5000)
    assert [fix.changes["p"] for fix in caught.value.fixes] == fixes


def test_an_offer_keeps_within_the_size_limit():
    assert read_partition("exp=[9,9]", max_size=20).alternative is None


@pytest.mark.parametrize("exponent", ["^{}", "^{{{}}}"])
def test_every_compact_partition_is_read_or_offered(exponent):
    for partition in (each for n in range(1, 10) for each in partitions(n)):
        runs = partition.multiplicities()
        text = "".join(f"{part}{exponent.format(n) if n > 1 else ''}" for part, n in runs)
        assert read_partition(text, compact=True).partition == partition
        try:
            reading = read_partition(text)
            meant = reading.alternative or reading.partition
        except InputError as error:
            meant = read_partition(error.fixes[0].changes["p"]).partition
        assert meant == partition


def test_the_page_links_to_the_other_reading(client):
    page = client.get("/partition?p=21^3").text
    assert "This may be compact notation. Did you mean" in page
    assert 'href="/partition?p=2,1,1,1' in page


def test_a_field_keeps_numbers_apart_that_were_on_separate_lines(client):
    assert 'value="7 5 2"' in client.get("/partition?p=7%0A5%0A2").text
