"""Partitions as other programs, LaTeX packages and papers write them."""

import random

import pytest

from explorer.core import Partition
from explorer.notation.errors import InputError
from explorer.notation.reading import read_partition

SPELLINGS = {
    (3, 2, 2, 1): [
        "S(3,2^2,1)",
        "$D^{(3,2^{2},1)}$",
        "S^(3,2²,1)",
        "s_{3,2,2,1}",
        "s[3, 2, 2, 1]",
        "L_5(3,2,2,1)",
        "D₅(3,2,2,1)",
        r"S^{(3,2,2,1)}_{\mathbb F}",
        r"\mathbf{S}_{F}(3,2,2,1)",
        r"\chi^{(3,2,2,1)}",
        r"\Delta(3,2,2,1)",
        "[S(3,2,2,1)]",
        "Sq(3,2,2,1)",
        "|3, 2, 2, 1>",
        "|(3,2²,1)⟩",
        r"$\lvert 3,2^2,1 \rangle$",
        r"\ket{3,2,2,1}",
        r"\Abacus{3}{3,2^2,1,0}",
        r"\Abacus[scale=2]{4}{3,2,2,1}",
        "gap> BetaNumbers([3,2,2,1]);\n[ 6, 4, 3, 1 ]",
        "gap> b := BetaSet(mu);\n[ 1, 3, 4, 6 ]\ngap> ",
        "sage: Partition([3,2,2,1]).beta_numbers(5)\n[7, 5, 4, 2, 0]",
        "V = SpechtModule([3,2,2,1])",
        r"\yng(3,2^2,1)",
        r"\Diagram{3,2^2,1}",
        r"\ydiagram[*(red)]{3,2,2,1}",
        r"\ydiagram{0+3,0+2,2,1}",
        r"\young(123,45,67,8)",
        r"$\young(\hfil\hfil\hfil,~~,ab,{10})$",
        r"\ytableaushort{1{12}3,*(red)45,67,8}",
        r"\begin{ytableau} 1 & 2 & 3 \\ & \\ a & b \\ c \\ \end{ytableau}",
        r"\begin{Young} &&\cr &\cr &\cr \cr \end{Young}",
    ],
    (6, 4, 2): [
        "partition([6,4,2])",
        "partition(Int8, 6, 4, 2)",
        "partition(Int8[6, 4, 2])",
        "Partition{Int64}([6, 4, 2])",
        "Int8[6, 4, 2]",
        "ZZRingElem[6, 4, 2]",
        "3-element Vector{Int64}:\n 6\n 4\n 2",
        "Partition{6, 4, 2}",
        "new Partition from {6,4,2}",
        "Vecsmall([2, 4, 6])",
        "c(6,4,2)",
        "x <- c(6L, 4L, 2L)",
        "[1] 6 4 2",
        "[1] 6 4\n[3] 2",
        "IntegerPartition([6, 4, 2])",
        "IntegerPartition(12, (6, 4, 2))",
        "List[6, 4, 2]",
        "array([6, 4, 2], dtype=int8)",
        "[np.int64(6), np.int64(4), np.int64(2)]",
        "[2,4..6]",
        "[ 6, 4 .. 2 ]",
        "Out[3]= {6, 4, 2}",
        "%7 = [6, 4, 2]",
        "julia> partition(6, 4, 2)",
        "sage: mu.conjugate()\n[6, 4, 2]\nsage: ",
        "sage: mu\n[6, 4, 2]",
        "gap> p := [1];;\ngap> AssociatedPartition(q);\n[ 6, 4,\n  2 ]\ngap> ",
        "gap> PartitionBetaNumbers([8,5,2]);\n[ 6, 4, 2 ]",
        "sage: Partition(beta_numbers=[8,5,2])\n[6, 4, 2]",
        "In[1]:= f[{3, 1}]\n\nOut[1]= {6, 4, 2}",
        "In [1]: p\nOut[1]: [6, 4, 2]",
        "i1 : conjugate p\n\no1 = Partition{6, 4, 2}\n\no1 : Partition",
        "> rev(x)\n[1] 6 4 2\n>",
        "? v\n%1 = Vecsmall([2, 4, 6])",
    ],
    (5, 3, 3, 1): [
        "(4,1,0|3,1,0)",
        r"$\lambda = (4,1,0 \mid 3,1,0)$",
        "⟨4 1 0 | 3 1 0⟩",
        "Partition(frobenius_coordinates=([4,1,0],[3,1,0]))",
        "Partition(exp=[1,0,2,0,1])",
        "sage: la = Partition(zero_one=[1, 0, 1, 1, 0, 0, 1, 1, 0])",
        "{1: 1, 3: 2, 5: 1}",
        "Counter({3: 2, 5: 1, 1: 1})",
        "<|5 -> 1, 3 -> 2, 1 -> 1|>",
        "5₁3₂1₁",
        "*****\n***\n***\n*",
        "  *\n  ***\n  ***\n  *****",
        "□ □ □ □ □ / □ □ □ / □ □ □ / □",
        "[][][][][]\n[][][]\n[][][]\n[]",
        "xxxxx\nxxx\nxxx\nx",
        "┌┬┬┬┬┐\n├┼┼┼┴┘\n├┼┼┤\n├┼┴┘\n└┘",
        "sage: p.pp()\n*****\n***\n***\n*",
    ],
    (2, 1): [
        "* * \n* ",
        "+---+---+\n| 1 | 2 |\n+---+---+\n| 3 |\n+---+",
        "┌───┬───┐\n│ 1 │ 2 │\n├───┼───┘\n│ 3 │\n└───┘",
        "{\\def\\lr#1{\\multicolumn{1}{|c|}{$#1$}}\n\\raisebox{-.6ex}{$\\begin{array}[b]{*{2}c}"
        "\\cline{1-2}\n\\lr{\\phantom{x}}&\\lr{\\phantom{x}}\\\\\\cline{1-2}\n"
        "\\lr{\\phantom{x}}\\\\\\cline{1-1}\n\\end{array}$}\n}",
    ],
    (3, 3): ["{3: 2}"],
    (5, 3, 3): ["5₁3₂"],
    (3, 3, 1): ["Partition(exp=[1,0,2])"],
    (4, 3, 2, 1): ["[ 4, 3 .. 1 ]", "[1..4]"],
    (): ["c()", "S(∅)", "(|)", "Vecsmall([])", "|∅⟩"],
}


@pytest.mark.parametrize(
    ("text", "parts"), [(text, parts) for parts, texts in SPELLINGS.items() for text in texts]
)
@pytest.mark.parametrize("line_break", ["\n", " "], ids=["as written", "in a one-line field"])
def test_spellings(text, parts, line_break):
    reading = read_partition(text.replace("\n", line_break))
    assert (reading.partition, reading.alternative) == (parts, None)


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("S(3,1)", "The label “S” was ignored."),
        ("(2|1)", "Read as Frobenius coordinates."),
        ("*** *", "Read as a diagram with 2 rows."),
        ("c(3,1)", ""),
    ],
)
def test_a_translation_that_might_surprise_is_explained(text, note):
    reading = read_partition(text)
    assert (reading.partition, reading.note) == ((3, 1), note)


@pytest.mark.parametrize(
    ("text", "cause", "fixes"),
    [
        ("Partitions(5)", "may compute", []),
        ("IntegerPartitions[5]", "may compute", []),
        ("RandomPartition[5]", "may compute", []),
        ("m_5(6,4,2)", "may compute", []),
        (r"\sqrt{4}", "may compute", []),
        ("rep(3,2)", "may compute", []),
        ("sage: Partition([3,1]).k_conjugate(2)", "“.”", []),
        (r"\chi^{(3,1)}(2,2)", "not a number", []),
        ("AssociatedPartition([3,1])", "conjugate", ["2,1,1"]),
        ("Partition([3,1]).conjugate()", "conjugate", ["2,1,1"]),
        ("S^{(3,1)'}", "conjugate", ["2,1,1"]),
        ("Partition(size=[3,1])", "keyword “size”", []),
        ("IntegerPartition(5, (3, 1))", "add up to 4", ["3,1"]),
        (r"\ydiagram{2+4,1+3}", "skew", []),
        (r"\young(:12,3)", "skew", []),
        (r"\begin{ytableau} \none & 1 \\ 2 \end{ytableau}", "skew", []),
        ("  **\n **\n*", "skew", []),
        ("□ □ □ □", "line breaks", []),
        ("(2,1|1)", "Frobenius", []),
        ("(1,1|2,0)", "Frobenius", []),
        ("[4..1]", "range", []),
        ("{3: 2, 3: 1}", "two multiplicities", []),
        ("core (1 quotient ∅,∅)", "only the parts", []),
    ],
)
def test_refusals(text, cause, fixes):
    with pytest.raises(InputError) as caught:
        read_partition(text)
    assert cause in caught.value.message
    assert [fix.changes["p"] for fix in caught.value.fixes] == fixes


def test_random_partitions_read_back_from_every_description():
    rng = random.Random(0)
    for _ in range(200):
        parts = sorted(rng.choices(range(1, 14), k=rng.randint(1, 9)), reverse=True)
        heights = Partition(parts).conjugate()
        arms, legs = (
            [row - i for i, row in enumerate(side, 1) if row >= i] for side in (parts, heights)
        )
        for text in (
            f"({str(arms)[1:-1]} | {str(legs)[1:-1]})",
            f"Partition(exp={[parts.count(i) for i in range(1, 14)]})",
            str({part: parts.count(part) for part in parts}),
            "\n".join("* " * part for part in parts) + "/",
            rf"\young({','.join('a' * part for part in parts)})",
            f"D^{{{tuple(parts)}}}",
        ):
            assert read_partition(text).partition == tuple(parts), text
