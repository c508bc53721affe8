"""Mullineux symbols, against rims that are peeled here from the definition."""

import json
from itertools import product

import pytest

from explorer.core import Partition, partitions
from explorer.core.mullineux_map.symbol import mullineux_symbol
from explorer.notation.errors import InputError
from explorer.notation.reading.symbols import read_symbol, written_symbol


def peeled(parts, e):
    """Walk along the rim, and drop to the next row after every e boxes."""
    parts, columns = list(parts), []
    while parts:
        taken, inner = 0, []
        for part, below in zip(parts, [*parts[1:], 1], strict=True):
            boxes = min(part - below + 1, e - taken % e)
            taken += boxes
            inner.append(part - boxes)
        columns.append((taken, len(parts)))
        parts = [part for part in inner if part]
    return tuple(columns)


def regular(most, e):
    return [p for n in range(most + 1) for p in partitions(n) if p.is_regular(e)]


def refusal(text, e=3, most=100):
    with pytest.raises(InputError) as caught:
        read_symbol(text, e, most, "q")
    assert caught.value.field == "q"
    return caught.value


@pytest.mark.parametrize("e", [2, 3, 4, 5])
def test_an_array_is_accepted_exactly_if_it_is_a_symbol(e):
    owners = {peeled(p, e): p for p in regular(18, e)}
    accepted = 0
    for width, sizes, rows in [(1, 18, 9), (2, 11, 7), (3, 7, 4)]:
        for columns in product(product(range(1, sizes), range(1, rows)), repeat=width):
            if sum(size for size, _ in columns) <= 18:
                try:
                    found = read_symbol(written_symbol(columns), e, 18).partition
                except InputError as error:
                    found = None if "Mullineux’s condition" in error.message else error
                assert found == owners.get(columns), columns
                accepted += found is not None
    assert accepted > 8


@pytest.mark.parametrize("e", [2, 3, 4, 7])
def test_every_symbol_is_read_back_as_the_explorer_prints_it(e):
    for partition in regular(14, e):
        symbol = mullineux_symbol(partition, e)
        assert symbol == peeled(partition, e)
        for text in (written_symbol(symbol), repr(symbol)):
            assert read_symbol(text, e, 14).partition == partition
        try:
            reading = read_symbol(json.dumps(symbol), e, 14)
        except InputError as error:
            reading = read_symbol(error.fixes[0].changes["p"], e, 14)
        assert partition in (reading.partition, reading.alternative if len(symbol) == 2 else None)


@pytest.mark.parametrize(
    "text",
    [
        "7,4,1;3,2,1",
        "7 4 1 / 3 2 1",
        "(7 4 1 / 3 2 1)",
        "7 4 1\r\n3 2 1",
        "7\t4\t1\n3\t2\t1",
        "7 4 1 3 2 1",
        "[[7,4,1],[3,2,1]]",
        "[ [ 7, 4, 1 ], [ 3, 2, 1 ] ]",
        "[[7,3],[4,2],[1,1]]",
        "７，４，１；３，２，１",
        "boxes 7 4 1 rows 3 2 1",
        "Symbol of λ, by rows: 7, 4, 1; 3, 2, 1.",
        r"$G_5(\lambda) = \begin{pmatrix} 7 & 4 & 1 \\ 3 & 2 & 1 \end{pmatrix}$",
        r"\left(\begin{array}{ccc}7&4&1\\3&2&1\end{array}\right)",
        r"\bigl(\begin{smallmatrix}7&4&1\\3&2&1\end{smallmatrix}\bigr)",
        r"\binom{7\ 4\ 1}{3\ 2\ 1}",
    ],
)
def test_ways_to_write_a_symbol(text):
    reading = read_symbol(text, 5, 12)
    assert (reading.partition, reading.alternative) == (Partition([6, 4, 2]), None)
    assert "7,4,1;3,2,1 is that of (6,4,2)" in reading.note


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("8,4;2,2", "column 1 to 2, the bottom row must drop by between 1 and 3, not 2 − 2 = 0."),
        ("8,4;2,2", "ε₁ ≤ r₁ − r₂ < e + ε₁; here ε₁ = 1, as 3 does not divide 8."),
        ("9,8,1;3,3,1", "column 2 to 3, the top row must drop by between 3 and 5, not 8 − 1 = 7."),
        ("9,8,1;3,3,1", "r₂ − r₃ + ε₃ ≤ a₂ − a₃ < e + r₂ − r₃ + ε₃; here ε₃ = 1"),
        ("5,3;4,3", "In column 2, the last, the bottom entry must be between 0 and 2, not 3."),
        ("5,3;4,3", "ε₂ ≤ r₂ < e + ε₂; here ε₂ = 0, as 3 divides 3."),
        ("5;1", "the top entry must be between 1 and 3, not 5."),
        ("5;1", "r₁ ≤ a₁ < e + r₁."),
        ("3,3;1,0", "Column 2 has a 0"),
        ("8,4;3", "row 2 has 1"),
        ("6,4,2,1", "This has 1 row"),
        ("8;4;3", "This has 3 rows"),
        ("8,-4;3,2", "negative"),
        ("99,96;33,32", "size limit of 100"),
        (f"{10**50};{10**50}", "size limit of 100"),
        (f"3;{10**50}", "In column 1"),
    ],
)
def test_a_refusal_names_its_cause(text, said):
    assert said in refusal(text).message
