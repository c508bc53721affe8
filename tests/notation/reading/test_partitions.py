import tracemalloc

import pytest

from explorer.core import Partition
from explorer.notation.errors import InputError
from explorer.notation.reading import Reading, parse_partition, read_integer, read_partition

SPELLINGS = {
    (7, 5, 2): [
        "7,5,2",
        " 7  5\t2 ",
        "7\n5\n2\n",
        "(7,\r\n 5\r\n 2)",
        "7 + 5 + 2",
        "14 = 7+5+2",
        r"(7,5,2) \vdash 14",
        "{7; 5; 2}",
        "⟨7,5,2⟩",
        "[[7, 5, 2]]",
        "(7,5,2,)",
        "7,5,2,0^3",
        "7.0, 5.0, 2.0",
        "(7, 5, 2).",
        '"7,5,2"',
        "\ufeff7,\u00a05,\u200b\u20092",
        "［７，５、２］",
        "٧,٥,٢",
        "𝜆 = (𝟕,𝟓,𝟐)",
        r"\(\mu_1 = \bigl(7,\,5,\;2\bigr)\)",
        r"\[ \lambda := \{7{,}5{,}2\} \]",
        r"\ydiagram{7,5,2}",
        "sage: la = Partition([7, 5, 2])",
        "gap> p := [ 7, 5, 2 ];;",
    ],
    (4, 4, 4, 1): ["4^3,1", "4 ^ 3 1", "4**3, 1", "4^{3}1", "4^(3),1", "4³1", "4＾3,2^0,1"],
    (12, *[1] * 10): ["12,1^10", "12,1¹⁰", "$(12,1^{10})$", "[ 1\\\n2, 1^10 ]"],
    (): ["", " ", "[ ]", "{}", "(0)", "0,0", "Ø", "-", "(∅)", "Empty", r"$\emptyset$", "3^0"],
}


def refusal(text, **options):
    with pytest.raises(InputError) as caught:
        read_partition(text, **options)
    return caught.value


@pytest.mark.parametrize(
    ("text", "parts"), [(text, parts) for parts, texts in SPELLINGS.items() for text in texts]
)
def test_usual_spellings_need_no_note(text, parts):
    assert read_partition(text) == Reading(Partition(parts))


@pytest.mark.parametrize(
    ("text", "parts", "note"),
    [
        ("2,5,7", (7, 5, 2), "increasing"),
        ("0,2,2,7", (7, 2, 2), "increasing"),
        ("2,7,0", (7, 2), "increasing"),
        ("1^2 2^0 4^1", (4, 1, 1), "increasing"),
        ("hooks: 5,3,1", (5, 3, 1), "“hooks” was ignored"),
        ("n = 12", (12,), "“n” was ignored"),
        ("$(1^11)$", (1,) * 11, "unlike in LaTeX"),
    ],
)
def test_a_reading_that_might_surprise_is_explained(text, parts, note):
    reading = read_partition(text)
    assert reading.partition == parts
    assert note in reading.note


@pytest.mark.parametrize(
    ("text", "cause", "fixes"),
    [
        ("7,43,1", "43 comes after 7", ["43,7,1", "7,4,4,4,1"]),
        ("7,0,2", "out of order", ["7,2"]),
        ("7,−5,2", "negative, but one is −5", ["7,5,2"]),
        ("7-5-2", "negative", ["7,5,2"]),
        ("7.5,2", "“7.5” is not a whole number", ["7,5,2"]),
        ("7,,2", "missing", ["7,2"]),
        (",7", "missing", ["7"]),
        ("7+", "missing", ["7"]),
        ("4^,1", "exponent is missing", ["4,1"]),
        ("4^-1", "exponent", ["4"]),
        ("4^{k}", "“k”", []),
        ("(2,1)^2", "exponent must follow", []),
        ("(7,5,2", "never closed", ["7,5,2"]),
        ("7,5,2)", "never opened", ["7,5,2"]),
        ("(7,5,2]", "closed by", ["7,5,2"]),
        ("seven", "“seven” is not a number", []),
        ("1e3", "“e3”", []),
        ("₂7", "not a number", []),
        ("1½", "not a number", []),
        ("①②", "not a number", []),
        ("7\x005", "U+0000", ["7,5"]),
        ("1,000", "thousands", []),
        ("5,4,…,1", "dots", []),
        ("(4,2)/(1)", "skew", ["4,2"]),
        ("(4,2)′", "conjugate", ["2,2,1,1"]),
        ("(4,2)^T", "conjugate", ["2,2,1,1"]),
        ("[[4,2],[1]]", "several partitions", ["4,2"]),
        ("4,2;1,1", "several lists", ["4,2,1,1"]),
        ("4,2\n1,1", "several lists", ["4,2,1,1"]),
        ("7,2+1", "several lists", ["7,2,1"]),
        ("3|2", "“|”", []),
        ("15 = 7+5+2", "add up to 14", ["7,5,2"]),
    ],
)
def test_refusals_name_the_cause_and_offer_fixes(text, cause, fixes):
    error = refusal(text, field="core")
    assert cause in error.message
    assert error.field == "core"
    assert [fix.changes["core"] for fix in error.fixes][: len(fixes) or None] == fixes


@pytest.mark.parametrize(
    ("text", "max_size", "limit"),
    [
        ("1^999999999", 5000, "size limit of 5,000"),
        ("1^999999999,,", 5000, "missing"),
        ("9" * 5000, 5000, "size limit of 5,000"),
        ("1^" + "9" * 5000, 5000, "size limit of 5,000"),
        ("9" * 5000, None, "100 digits"),
        ("-" + "9" * 5000, 5000, "100 digits"),
        ("1^999999999", None, "10,000,000 parts"),
        ("(" * 5000 + ")" * 5000, None, "8 deep"),
        ("[1..99999]", 5000, "size limit of 5,000"),
        ("[1..999999999]", None, "100,000 parts"),
        ("(0|999999999)", 5000, "size limit of 5,000"),
        ("{1: 999999999}", 5000, "size limit of 5,000"),
        ("Partition(exp=[999999999])", 5000, "size limit of 5,000"),
        ("1₉₉₉₉₉₉₉₉₉", None, "10,000,000 parts"),
        ("[1]*999999999", 5000, "“*”"),
        ("S(21^{999999999})", 5000, "size limit of 5,000"),
        ("β = {999999999}", 5000, "size limit of 5,000"),
        ("core (1^999999999) quotient (∅,∅)", 5000, "size limit of 5,000"),
        ("core ∅ quotient (" + "(1^2000)," * 500 + ")", 5000, "size limit of 5,000"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_limits_come_before_expansion(text, max_size, limit):
    tracemalloc.start()
    try:
        error = refusal(text, max_size=max_size)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert limit in error.message
    assert peak < 2_000_000


def test_the_size_limit_is_inclusive_and_zeros_cost_nothing():
    assert read_partition("3,2,0^999999999999", max_size=5).partition == (3, 2)
    assert "limit of 4" in refusal("3,2", max_size=4).message


def test_a_hundred_thousand_parts():
    assert parse_partition("1, " * 100_000) == (1,) * 100_000


@pytest.mark.parametrize(
    ("text", "value"), [("5", 5), (" +05 ", 5), ("−3", -3), ("– 3", -3), ("１２\u00a0", 12)]
)
def test_integers(text, value):
    assert read_integer(text, field="b", low=-3, high=12) == value


@pytest.mark.parametrize(
    ("text", "cause", "nearest"),
    [
        ("1", "at least 2", "2"),
        ("101", "at most 100", "100"),
        ("9" * 5000, "at most 100", "100"),
        ("", "empty", None),
        *[(text, "whole number", None) for text in ("2.5", "3²", "1 2", "1_0", "five", "--3")],
    ],
    ids=lambda value: str(value)[:20],
)
def test_refused_integers(text, cause, nearest):
    with pytest.raises(InputError, match=f"^e .*{cause}") as caught:
        read_integer(text, field="e", low=2, high=100)
    assert [fix.changes for fix in caught.value.fixes] == ([{"e": nearest}] if nearest else [])
