import pytest

from explorer.notation.errors import InputError
from explorer.notation.matrices import read_matrix, require_shape

MATRIX = ((1, 1, 0), (0, 0, 2))


@pytest.mark.parametrize(
    "text",
    [
        "1,1,0;0,0,2;",
        "1 1 0 / 0 0 2",
        "1 1 0\r\n\r\n0 0 2\r\n",
        "1;1;0\n0;0;2",
        "1,1,0;\n0,0,2",
        "\t1\t1\t0\t\r\n\t0\t0\t2\t\r\n",
        "1\t1\t0 0\t0\t2",
        "[1 1 0; 0 0 2]",
        "((1,1,0),(0,0,2))",
        "{{1,1,0},{0,0,2}}",
        "(1,1,0)/(0,0,2)",
        "１，１，０；０，０，２",
        "[1 1 0]\n[0 0 2]",
        "[1 1 0][0 0 2]",
        "sage: R = matrix(ZZ, [[1, 1, 0], [0, 0, 2]])",
        "matrix(ZZ, 2, 3, [1, 1, 0, 0, 0, 2])",
        "Matrix(2, [1, 1, 0, 0, 0, 2])",
        "array([[1, 1, 0],\n       [0, 0, 2]])",
        "R := [ [  1,  1,  0 ],\n\t[  0,  0,  2 ] ];;",
        "$\\mathcal{R}=\\big(\\begin{smallmatrix}\n1&1&0\\\\\n0&0\n&2\n\\end{smallmatrix}\\big)$.",
        r"\begin{bmatrix*}[r] 1 & 1 & 0 \\[2pt] 0 & 0 & {2} \\ \end{bmatrix*}",
        r"\left[\begin{array}{c|cc} 1 & 1 & 0 \\ \hline 0 & 0 & 2 \end{array}\right]",
        r"1 & 1 & 0 \\ 0 & 0 & 2",
    ],
)
def test_spellings(text):
    assert read_matrix(text, max_entry=2) == MATRIX


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        ("[[],[]]", "empty"),
        ("1,0;;0,1", "row 2 has 0"),
        ("1,,0", "missing"),
        ("1\t\t0\n0\t\t2", "row 1 is empty"),
        ("\t1\t0\n0\t2\t", "row 1 is empty"),
        (r"1 & 0 \ 0 & 1", "row 1 holds"),
        ("1,0;0,−1", "row 2 has −1"),
        ("1,0.5", "whole"),
        ("1+1,0", "does not separate"),
        ("0^999999999", "exponent"),
        ("1,2²", "exponent"),
        ("[[1,0],1]", "single number"),
        ("1,41", "limit of 40"),
        ("1," + "9" * 5000, "limit of 40"),
        ("matrix(2, 2, [1, 0, 1, 0, 1, 0])", "do not fill"),
        (r"\begin{pmatrix} 1 & 0", "no .end"),
        (r"\begin{pmatrix} 1 & 0 \end{pmatrix}^T", "outside"),
        (r"2\begin{pmatrix} 1 & 0 \end{pmatrix}", "outside"),
    ],
    ids=lambda value: value[:30],
)
def test_refusals(text, cause):
    with pytest.raises(InputError, match=cause) as caught:
        read_matrix(text, max_entry=40)
    assert caught.value.field == "R"


def test_ragged_rows_offer_padding():
    with pytest.raises(InputError, match="row 1 has 2 entries and row 2 has 3") as caught:
        read_matrix("1,1;0,0,2")
    assert read_matrix(caught.value.fixes[0].changes["R"]) == MATRIX


@pytest.mark.parametrize(
    ("matrix", "e", "d", "needs", "texts"),
    [
        (MATRIX, 4, 4, "3 rows of 4 entries", ["1,1,0,0;0,0,2,0;0,0,0,0"]),
        (MATRIX, 2, 2, "1 row of 2 entries", ["1,1"]),
        (MATRIX, 2, 4, "3 rows of 2 entries", ["1,0;1,0;0,2", "1,1;0,0;0,0"]),
        (((1, 1, 0, 0, 0, 2),), 3, 3, "2 rows of 3 entries", ["1,1,0;0,0,2", "1,1,0;0,0,0"]),
    ],
)
def test_a_wrong_shape_offers_other_parameters_or_another_matrix(matrix, e, d, needs, texts):
    with pytest.raises(InputError, match=f"needs {needs}") as caught:
        require_shape(matrix, e, d)
    parameters, *others = (fix.changes for fix in caught.value.fixes)
    require_shape(matrix, int(parameters["e"]), int(parameters["d"]))
    assert others == [{"R": text} for text in texts]


def test_a_single_column_does_not_offer_e_equal_to_one():
    with pytest.raises(InputError) as caught:
        require_shape(((1,), (2,)), 2, 3)
    assert [fix.changes for fix in caught.value.fixes] == [{"R": "1,0;2,0"}]
