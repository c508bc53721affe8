"""A block's matrix as copied for Sage and GAP, run against stand-ins as strict as they are."""

import re
from types import SimpleNamespace

import pytest

from explorer.core import Polynomial
from tests.core.representations.oracles import gap_columns
from tests.snippets import COPIED, copy_of, matrices_in_table


class Variable(Polynomial):
    def parent(self):
        return "ZZ[v]"


class LaurentVariable(Polynomial):
    def parent(self):
        return "ZZ[v, 1/v]"


V = Variable([0, 1])


def laurent_ring(*_):
    return SimpleNamespace(gen=lambda: LaurentVariable(V))


def null_matrix(height, width):
    return [[0] * width for _ in range(height)]


def sage_matrix(ring, height, width, data):
    if isinstance(data, dict):
        data, entries = null_matrix(height, width), data
        for (i, j), entry in entries.items():
            data[i][j] = entry
    assert [len(row) for row in data] == [width] * height
    assert ring != "ZZ" or all(type(entry) is int for row in data for entry in row)
    assert ring != "ZZ[v]" or not any((entry * V**0).lowest for row in data for entry in row)
    return data


def run_as_sage(program):
    """Sage's language is Python, but for ^."""
    names = {"polygen": lambda *_: V, "ZZ": "ZZ", "Partition": list, "matrix": sage_matrix}
    names["LaurentPolynomialRing"] = laurent_ring
    exec(program.replace("^", "**"), names)
    return names


def run_as_gap(program):
    """The few kinds of statement that a copy has. GAP's lists are written as Python's are."""
    names = {"Indeterminate": lambda *_: V, "Integers": None, "NullMat": null_matrix}
    text = re.sub("#.*", "", program).replace("^", "**").strip()
    while text:
        if found := re.match(r"(\w+) := \1 \* v\*\*0;;", text):
            one = names["v"] ** 0
            names[found[1]] = [[entry * one for entry in row] for row in names[found[1]]]
        elif found := re.match(r"(\w+) := ([^;]*);;", text):
            names[found[1]] = eval(found[2], names)
        else:
            loop = r"for t in ([^;]*) do (\w+)\[t\[1\]\]\[t\[2\]\] := t\[3\]; od;"
            found = re.match(loop, text)
            for i, j, entry in eval(found[1], names):
                assert min(i, j) >= 1
                names[found[2]][i - 1][j - 1] = entry
        text = text[found.end() :].strip()
    return names


def copied_matrices(client, address, language):
    """By name, each non-zero entry as a polynomial, under its row and column."""
    names = {"Sage": run_as_sage, "GAP": run_as_gap}[language](copy_of(client, address, language))
    return {
        name: {
            (tuple(row), tuple(label)): entry * V**0
            for row, entries in zip(names["rows"], names[name], strict=True)
            for label, entry in zip(names["cols"], entries, strict=True)
            if entry
        }
        for name in names
        if name.startswith("D")
    }


@pytest.mark.parametrize("language", ["Sage", "GAP"])
@pytest.mark.parametrize("address", COPIED)
def test_a_copy_holds_the_blocks_table(client, bounded, address, language):
    source = client if "graded" in address else bounded
    assert copied_matrices(source, address, language) == matrices_in_table(source, address)


def test_the_copies_tried_are_of_every_form(bounded):
    copies = [copy_of(bounded, address, "GAP") for address in COPIED]
    forms = {("NullMat" in text, "Indeterminate" in text) for text in copies}
    assert len(forms) == 4
    assert any("Dlow" in text for text in copies)


@pytest.mark.parametrize("language", ["Sage", "GAP"])
def test_the_true_matrix_lies_between_the_copied_bounds(bounded, language):
    copied = copied_matrices(bounded, "/block?core=&w=6&e=2&algebra=symmetric", language)
    low, high = copied["Dlow"], copied["Dhigh"]
    columns = gap_columns(2)
    true = {(row, mu): [x] for mu in {mu for _, mu in high} for row, x in columns[mu][1].items()}
    assert low != high
    for cell in low.keys() | true.keys() | high.keys():
        assert sum(low.get(cell, ())) <= sum(true.get(cell, ())) <= sum(high.get(cell, ()))
