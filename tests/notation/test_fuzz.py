"""Whatever the text, a reader answers or raises InputError with a sentence fit to show."""

import random
from contextlib import suppress

import pytest

from explorer.core import Partition
from explorer.notation.errors import InputError
from explorer.notation.lists import read_partition_file
from explorer.notation.lists.files import UNACCOUNTED
from explorer.notation.matrices import read_matrix
from explorer.notation.reading import read_beta_numbers, read_integer, read_partition, read_quotient
from explorer.notation.reading.brackets import is_balanced
from explorer.notation.reading.classes import read_class
from explorer.notation.reading.symbols import read_symbol

SEEDS = [
    "",
    "5",
    "$\\lambda = (5,3^{2},1) \\vdash 12$",
    "(7,43,1)'",
    "7-5-2",
    "S^{(42^21)}",
    "(42 , 3, 12 )",
    "Partition(exp=[1,0,2])",
    "(4,1,0|3,1,0)",
    "[{3: 2}, {1: 1}]",
    "[ 4, 3 .. 1 ]",
    "***\n**",
    r"\young(ab,c)",
    r"\Abacus[beta numbers, rows={2}]{3}{5,1}",
    "β_1 = 5, β_2 = 2",
    "(1 2)(3,4)*(25)",
    "Permutation([2,1,3])",
    "8 4 / 3 2",
    "gap> f(2);\n[ 3, 1 ]\ngap> ",
    "[1] 6 4 2",
    "[[1, [2, 1]],\n [1, [3]]]",
    "|4,2>",
    '[{"partition": [2, 1]}]',
    ",lambda,w\n0,2 1,3",
    "β={5,2,-1,-4,-5,...}",
    "core (1,1) 5-quotient ((1),∅,(1),∅,∅)",
    "(2,1|-|1)",
    "1\t0\n0\t1",
    "1,1,0;0,0,2",
    "matrix(ZZ, 2, 2, [1,0,0,1])",
    r"\begin{pmatrix} 1 & 0 \\ 0 & 1 \end{pmatrix}",
    "[ [ 3 ],\n [ 2, 1 ] ]",
    'partition,n\n"(2,1)",3\n(3),3',
]
FRAGMENTS = [
    *"0123456789,,;;  ()[]{}^-+./|&\\$=:#%'\"\n\r\t\0²⁻₂½∅β…３İſ\u200b\u202e\ud800",
    *["999999999", "9" * 5000, "...", "core", "quotient", "beta", "Partition(", "partition"],
]
READERS = {
    "partition": lambda text: read_partition(text, field="x", max_size=500),
    "unlimited": lambda text: read_partition(text, field="x"),
    "beta": lambda text: read_beta_numbers(text, field="x"),
    "quotient": lambda text: read_quotient(text, field="x", max_size=500),
    "integer": lambda text: read_integer(text, field="x", low=2),
    "matrix": lambda text: read_matrix(text, field="x"),
}


def mutations(seed, count):
    rng = random.Random(seed)
    for _ in range(count):
        text = rng.choice(SEEDS)
        for _ in range(rng.randint(1, 4)):
            at = rng.randint(0, min(len(text), 60))
            text = text[:at] + rng.choice([*FRAGMENTS, *[""] * 20]) + text[at + rng.randint(0, 2) :]
        yield text


def check_error(error):
    assert error.field == "x"
    assert error.message.endswith(".")
    for words in [error.message, *(fix.label for fix in error.fixes)]:
        assert words.isprintable()
        assert len(words) < 160


@pytest.mark.parametrize("name", READERS)
def test_readers_raise_only_input_errors_and_their_fixes_can_be_read(name):
    errors = []
    for text in mutations(name, 4000):
        try:
            READERS[name](text)
        except InputError as error:
            errors.append(error)
    assert 0 < len(errors) < 4000
    for error in errors:
        check_error(error)
        for fix in error.fixes:
            READERS[name](fix.changes["x"])


@pytest.mark.parametrize("n", [0, 6, 12])
def test_a_class_is_of_its_group_and_a_partition_of_n_keeps_its_meaning(n):
    for text in mutations(n, 4000):
        try:
            reading = read_class(text, n)
        except InputError as error:
            reading = None
            for fix in error.fixes:
                read_class(fix.changes.get("class", ""), n)
        assert not reading or {reading.partition.size, sum(reading.alternative or [n])} == {n}
        with suppress(InputError):
            if (listed := read_partition(text, max_size=n).partition).size == n:
                assert reading.partition == listed


def test_a_symbol_is_regular_or_refused():
    found = []
    for text in mutations("symbol", 4000):
        with suppress(InputError):
            found.append(read_symbol(text, 3, 500).partition)
    assert any(found)
    assert all(partition.is_regular(3) for partition in found)


def test_brackets_that_balance_are_never_blamed():
    messages = []
    for text in filter(is_balanced, mutations("brackets", 4000)):
        try:
            read_partition(text, max_size=500)
        except InputError as error:
            messages.append(error.message)
    assert len(messages) > 500
    assert [message for message in messages if message.startswith("The bracket")] == []


def test_files_never_raise_or_lose_a_line():
    rng = random.Random(0)
    files = [text.encode(errors="surrogatepass") for text in mutations(0, 4000)]
    for data in [*files, *(rng.randbytes(rng.randrange(40)) for _ in range(1000))]:
        column = rng.choice([None, None, "2", "n"])
        header = rng.choice([None, None, True, False])
        file = read_partition_file(data, field="x", max_size=500, column=column, header=header)
        entries = file.entries
        assert all(remark.message.isprintable() for remark in file.remarks)
        assert [entry.line for entry in entries] == sorted(entry.line for entry in entries)
        for entry in entries:
            if isinstance(entry.result, InputError):
                check_error(entry.result)
                assert entry.result.message != UNACCOUNTED, data
            else:
                assert entry.result == Partition(list(entry.result))
