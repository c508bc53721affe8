import random
import textwrap

import pytest

from explorer.core import partitions
from explorer.notation.errors import InputError
from explorer.notation.lists import files, read_partition_file, read_partition_list
from explorer.notation.lists.excerpts import Excerpt

EXPECTED = [(12, 4, 2), (), (5,), (3, 3, 1)]
FILES = [
    "12,4,2\n∅\n5\n3^2,1\n",
    "# examples\n\nPartitions of any size\n12 4 2 # first\n\n()\n% note\n5\n3 3 1",
    "partition\n12,4,2\n0\n5\n3,3,1\n",
    "λ\n12,4,2\n0,,\n5,,\n,,\n3,3,1\n",
    '"12";"4";"2"\n"0";"";""\n"5";"";""\n"3";"3";"1"\n',
    "[ 12, 4,\n  2 ]\n[  ]\n[ 5 ]\n[ 3, 3, 1 ]\n",
    "[[12, 4, 2], [], [5], [3, 3, 1]]",
    "```\n12,4,2\n0\n5\n3,3,1\n```",
    "sage: list(Partitions(n))\n[[12, 4, 2],\n [],\n [5],\n [3, 3, 1]]\n",
    "[\n  Partition([12, 4, 2]),\n  Partition([]),  # empty\n  (5,),\n  (3, 3, 1),\n]\n",
    "L := [ [ 1\\\n2, 4, \n      2 ], [  ], \n  [ 5 ], [ 3, 3, 1 ] ];;\n",
    "[[12,4,2],[]]\n[[5],[3,3,1]]\n",
    'partition,size\n"(12,4,2)",18\n∅,0\n(5),5\n"(3,3,1)",7\n',
    'partition,note\n"[12, 4, 2]","two\nlines, #1"\n[],"a ""b"""\n# c\n[5],\n[3, 3, 1],x\n',
    'Results;;\nsep=;\n"Partition";size;\n(12,4,2);18;\n∅;0;\n;;\n5;5;\n3,3,1;7;\n',
    "size\tpartition\n18\t[12, 4, 2]\n0\t[]\n5\t[5]\n7\t[3, 3, 1]\n",
    "lambda\tweight\n12,4,2\t2\n0\t0\n5\t1\n3,3,1\t1\n",
    "p;$\\lambda$\n5;12,4,2\n5;∅\n5;5\n5;3,3,1\n",
    "Partitions\nshape,dim\n(12,4,2),1\n(),1\n5,1\n(3,3,1),21\n",
    ",partition\n0,12 4 2\n1,0\n2,5\n3,3 3 1\n",
    '"","Partition λ"\n"1","[12, 4, 2]"\n"2",[]\n"3",[5]\n"4","[3, 3, 1]"\n',
    "    partition  size\n0  [12, 4, 2]  18\n1  []  0\n2  [5]  5\n3  [3, 3, 1]  7\n",
    "| n | mu |\n|---|---|\n| 18 | 12,4,2 |\n| 0 | - |\n| 5 | 5 |\n| 7 | 3,3,1 |\n",
    "$\\mu$ & n \\\\\n\\hline\n$(12,4,2)$ & 18 \\\\\n∅ & 0 \\\\\n(5) & 5 \\\\\n(3^2,1) & 7\n",
    "My partitions, sorted\n12,4,2\n0\n5\n3,3,1\n",
    '```json\n// saved\n[{"p": ["12", "4", "2"]}, {"p": []}, {"p": 5}, {"p": "3^2,1"}]\n```',
    "λ1,λ2,λ3\n12,4,2\n0,,\n5,,\n3,3,1\n",
    "gap> L;\n[ [ 12, 4, 2 ], [  ], [ 5 ],\n  [ 3, 3, 1 ] ]\ngap> \n",
    "gap> n := 5;;\ngap> L := [ [ 12, 4, 2 ], [ ],\n> [ 5 ], [ 3, 3, 1 ] ];;\n",
    "sage: B = f(4)\nsage: B\n[[12, 4, 2],\n [],\n [5]]\nsage: g([1,\n....: 1])\n[3, 3, 1]\nsage:",
    "In [3]: B\nOut[3]: [[12, 4, 2], [], [5], [3, 3, 1]]\n\nIn [4]: ",
    "Out[3]= {{12,4,2},{},{5},{3^{2},1}}\n",
    "[{12: 1, 4: 1, 2: 1}, {}, {5: 1}, {3: 2, 1: 1}]",
    "? L\n%1 = [Vecsmall([2, 4, 12]), Vecsmall([]), Vecsmall([5]), Vecsmall([1, 3, 3])]\n? ",
    "i1 : L\n\no1 = {Partition{12, 4, 2}, Partition{},\n     ----------\n"
    "     Partition{5}, Partition{3, 3, 1}}\n\no1 : List\n\ni2 : ",
    "julia> L\n4-element Vector{Partition{Int8}}:\n Int8[12, 4, 2]\n Int8[]\n [5]\n [3, 3, 1]\n",
    "> L\n[[1]]\n[1] 12  4\n[3]  2\n\n[[2]]\n[1] 0\n\n[[3]]\n[1] 5\n\n[[4]]\n[1] 3 3 1\n\n> ",
    "list(c(12, 4, 2), c(), c(5), c(3, 3, 1))",
    "mu := [ 12,\n 4,\n 2 ];\n()\nPartition([\n5\n])\n(3, 3,\n1)",
    "[12,4,2] => 0\n[] => 1\n[5] => 1\n[3,3,1] => 2\n",
    "************\n****\n**\n\n∅\n\n*****\n\n□ □ □\n□ □ □\n□\n",
    '[\n{"partition": [12, 4, 2], "size": 18},\n{"partition": []},\n{"p": "5"},\n{"λ": [3,3,1]}\n]',
    '{"partition": [12, 4, 2]}\n{"partition": []}\n{"members": [[5], [3, 3, 1]]}\n',
]


def outcomes(text, **options):
    data = text if isinstance(text, bytes) else text.encode()
    return [
        (entry.line, entry.result.message if isinstance(entry.result, InputError) else entry.result)
        for entry in read_partition_list(data, **options)
    ]


@pytest.mark.parametrize("text", FILES)
def test_layout_encoding_and_line_ends_make_no_difference(text):
    clean = outcomes(text)
    assert [result for _, result in clean] == EXPECTED
    for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"):
        for newline in ("\n", "\r\n", "\r"):
            assert outcomes(text.replace("\n", newline).encode(encoding)) == clean


@pytest.mark.parametrize("first", ["Partition([])", "p = ()", "empty partition"])
def test_an_empty_partition_is_not_taken_for_a_title(first):
    assert outcomes(f"{first}\n1") == [(1, ()), (2, (1,))]


def test_a_wrapped_list():
    members = list(partitions(12))
    text = textwrap.fill(str([list(member) for member in members]), 40)
    assert [result for _, result in outcomes(text)] == members


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("3\n\nsix\n2,1", 3, "not a number"),
        ("six\n3\n2,1", 1, "not a number"),
        ("3\n(2,1\n2,1", 2, "never closed"),
        ("3\n[[2],[1]]\n2,1", 2, "several"),
        ("3\n1^999999999\n2,1", 2, "limit of 50"),
        ("3\n#N/A\n2,1", 2, "not a number"),
        (b"3\n2\x81\n2,1", 2, "UTF-8"),
        ("[[3],\\\n[1,\n5,2],\n[2,1]]", 2, "out of order"),
        ("[[3],\n[4,1,\n[2,1]]", 2, "never closed"),
        ("[[3],\n4,1],\n[2,1]]", 2, "not in brackets"),
        ("[[3],\n[[2],[1]],\n[2,1]]", 2, "several"),
        ("[[3],[2,1],\n[1,1", 2, "cut short"),
        ("[[3],\n[2,1],\n", 2, "cut short"),
        ("partition,n\n(3),3\n,0\n(2,1),3", 3, "cell is empty"),
        ("partition,n\n(3),3\n4,1,5\n(2,1),3", 3, "do not match"),
        ("partition,n\n(3),3\n-4,4\n(2,1),3", 3, "spreadsheet"),
        ("partition,n\n(3),3\n4^2,1,9\n(2,1),3", 3, "do not match"),
        ('partition,n\n(3),3\n"(4,1),5\n"(2,1)",3', 3, "not a number"),
        ("3\n6,4,2\t2\n2,1", 2, "a tab and commas"),
        ("3\n6,4,2 2\n2,1", 2, "commas and spaces"),
        ("3\n[6,4],2\n2,1", 2, "--column"),
        ("3\n2,1\n[ 6, 4,\n 3, 2,\n 1,", 3, "never closed"),
        ("3\n 4, 3,\n 2,\n 1 ];\n2,1", 2, "ends in a comma"),
        ("3\n6,4,\n3,2,\n1\n2,1", 2, "ends in a comma"),
        ("gap> L;\n[[3],[2,1]]\ngap> Length(L);\n2", 4, "lone number"),
        ('[{"p": [3]},\n{"p": [2, 1]},\n{"p": [1,', 3, "cut short"),
        ('[{"p": [3]},\n{"p": null},\n{"p": [2, 1]}]', 2, "no value"),
        ('{"pages": 2, "members": [[3], [2, 1]]}', 1, "table=all"),
    ],
)
def test_a_bad_entry_is_reported_and_the_rest_kept(text, line, cause):
    found = outcomes(text, max_size=50)
    [(number, message)] = [outcome for outcome in found if isinstance(outcome[1], str)]
    assert number == line
    assert cause in message
    assert [result for _, result in found if result != message] == [(3,), (2, 1)]


@pytest.mark.parametrize(
    ("text", "column", "cause"),
    [
        ("foo,bar\n6,5", None, "No column of “foo, bar”"),
        ("lambda\tmu\n3,1\t2,2", None, "Both “lambda” and “mu”"),
        ("6,4,2\t2\n6\t2", None, "--column"),
        ("6 4 2,2\n6,2", None, "--column"),
        ("     [,1] [,2]\n[1,] 2 1\n[2,] 0 1", None, "R matrix"),
        ("partition,n\n[3],3", "shape", "no column “shape” among “partition, n”"),
        ("partition,n\n[3],3", "3", "no column “3”"),
        ("3,1", "shape", "no header"),
    ],
)
def test_an_ambiguous_table_gives_no_rows(text, column, cause):
    results = [result for _, result in outcomes(text, column=column)]
    assert results
    assert all(isinstance(result, str) and cause in result for result in results)


@pytest.mark.parametrize(
    ("text", "column", "parts"),
    [
        ("p,e\n6,5", None, (6,)),
        ("p e\n6 5", None, (6,)),
        ("shape p\n6, 5", None, (6, 5)),
        ("lambda\tmu\n3,1\t2,2", "MU", (2, 2)),
        ("lambda\tmu\n3,1\t2,2", "2", (2, 2)),
        ("label,dim\n[3],1", "label", (3,)),
        ("label\n3,1", "label", (3, 1)),
        ("6,4,2\t2", "1", (6, 4, 2)),
        ("6,4,2 2", "1", (6, 4, 2)),
        ("6 4 2,2", "1", (6, 4, 2)),
        ("7 [6, 4, 2]", "2", (6, 4, 2)),
        ('[{"partition": [3], "core": [1]}]', "core", (1,)),
    ],
)
def test_a_column_is_found_or_chosen(text, column, parts):
    assert [result for _, result in outcomes(text, column=column)] == [parts]


def test_wrapping_never_changes_the_rows():
    rng = random.Random(0)
    for _ in range(200):
        members = rng.sample(list(partitions(9)), rng.randint(1, 5))
        listed = [list(member) for member in members]
        printed = [str(listed)] if rng.random() < 0.5 else map(str, listed)
        text = "\n".join(textwrap.fill(line, rng.randint(5, 20)) for line in printed)
        if rng.random() < 0.5:
            text = text.replace("[", "{").replace("]", "}")
        assert [result for _, result in outcomes(text)] == members
        cut = outcomes(text[: rng.randrange(1, len(text))])
        rows = [result for _, result in cut if not isinstance(result, str)]
        assert rows == members[: len(rows)]


def test_a_line_that_the_splitting_loses_is_an_error(monkeypatch):
    monkeypatch.setattr(files, "split_file", lambda *_: [Excerpt(0, 2, "3")])
    assert outcomes("3\n\n2,1") == [(1, (3,)), (3, files.UNACCOUNTED)]


def test_one_bad_row_of_a_record_does_not_disown_the_lines_of_the_others():
    file = read_partition_file(b'{"members": [\n[1, 5, 2],\n[3]\n]}')
    assert [entry.result == (3,) for entry in file.entries] == [False, True]
    assert file.remarks == []


def test_a_cell_may_be_very_long():
    assert outcomes(f'partition,n\n"{[1] * 50_000}",1') == [(2, (1,) * 50_000)]


def test_files_without_entries():
    assert outcomes("") == outcomes("partition,size") == outcomes("# nothing\n\n") == []
    assert outcomes(b"PK\x03\x04\n1\n2") == [
        (1, "This is not a text file; save it as CSV or plain text.")
    ]


@pytest.mark.parametrize(("name", "encoding"), [("能", "cp932"), ("功", "big5"), ("乗", "gbk")])
def test_a_character_that_ends_in_a_backslash_byte_is_blamed_on_the_encoding(name, encoding):
    data = f'[{{"partition": [3,2],\n"name": "{name}"}}]'.encode(encoding)
    (entry,) = read_partition_file(data).entries
    assert entry.result.message.startswith("The encoding is not UTF-8")
    assert [e.result for e in read_partition_file(data, encoding=encoding).entries] == [(3, 2)]
    # Nor does such a byte join the next line to a comment.
    commented = read_partition_file(f"# {name}\n3,2\n".encode(encoding))
    assert [entry.result for entry in commented.entries] == [(3, 2)]


def test_a_slip_in_the_numbers_is_not_blamed_on_the_encoding():
    (entry,) = read_partition_file('name,partition\nRené,"6,,2"\n'.encode("cp1252")).entries
    assert entry.result.message == "A number is missing between two separators."
