import textwrap

import pytest

from explorer.core import partitions
from explorer.notation.errors import InputError
from explorer.notation.lists import read_partition_list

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
        (b"3\n2\xb2\n2,1", 2, "UTF-8"),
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
    ],
)
def test_a_bad_entry_is_reported_and_the_rest_kept(text, line, cause):
    found = outcomes(text, max_size=50)
    [(number, message)] = [outcome for outcome in found if isinstance(outcome[1], str)]
    assert number == line
    assert cause in message
    assert [result for _, result in found if result != message] == [(3,), (2, 1)]


def test_a_cell_may_be_very_long():
    assert outcomes(f'partition,n\n"{[1] * 50_000}",1') == [(2, (1,) * 50_000)]


def test_files_without_entries():
    assert outcomes("") == outcomes("partition,size") == outcomes("# nothing\n\n") == []
    assert outcomes(b"PK\x03\x04\n1\n2") == [
        (1, "This is not a text file; save it as CSV or plain text.")
    ]
