"""The `table` command, and what `census` shares with it."""

import json

import pytest

from explorer.cli import main

# Files that people have kept must always read back: never edit these.
SAVED_TABLES = {
    "partition,size,core,weight,regular,restricted,balanced,shift_balanced,skewed,shift_skewed,"
    "runner_matrix,mullineux,mullineux_transpose\r\n"
    '[3],3,[],1,yes,no,yes,no,no,yes,"[[0, 0, 1]]","[2, 1]","[2, 1]"\r\n'
    '"[2, 1]",3,[],1,yes,yes,no,yes,yes,no,"[[0, 0, 1]]",[3],"[1, 1, 1]"\r\n'
    '"[1, 1, 1]",3,[],1,no,yes,yes,no,no,yes,"[[1, 1, 1]]",,\r\n': [[3], [2, 1], [1, 1, 1]],
    'partition,column,polynomial,at_v_1\r\n"[11, 1]","[11, 1]",[1],1\r\n'
    '"[10, 2]","[11, 1]","[0, 1]",1\r\n': [[11, 1], [10, 2]],
    'partition,polynomial,at_v_1,in_family\r\n"[6, 4, 2]",[1],1,yes\r\n': [[6, 4, 2]],
}


@pytest.fixture
def table(tmp_path, capsys):
    """Runs the command on a text, and gives its status, its partitions and its remarks."""

    def run(text, *flags):
        (tmp_path / "in").write_bytes(text.encode())
        status = main(["table", str(tmp_path / "in"), "--json", *flags])
        out, err = capsys.readouterr()
        return status, [row["partition"] for row in json.loads(out or "[]")], err

    return run


@pytest.mark.parametrize(("text", "rows"), SAVED_TABLES.items())
def test_saved_tables_read_back(table, text, rows):
    assert table(text) == (0, rows, "")


def test_our_own_json_reads_back(table, client, capsys):
    main(["census", "21", "--where=core", "-e", "22", "--json", "--jobs=1"])
    printed = capsys.readouterr().out
    assert table(printed) == (0, [row["partition"] for row in json.loads(printed)], "")
    assert table(client.get("/census.json?n=2&table=all").text) == (0, [[2], [1, 1]], "")
    assert table(client.get("/partition.json").text) == (0, [[6, 4, 2]], "")


def test_an_empty_json_table_is_not_the_empty_partition(table, capsys):
    main(["census", "2", "--where=core", "-e", "2", "--json", "--jobs=1"])
    status, rows, remarks = table(capsys.readouterr().out)
    assert (status, rows) == (1, [])
    assert "There is no partition" in remarks


def test_compact_notation_is_warned_of_or_asked_for(table):
    status, rows, remarks = table("31\n2^2\n21^2\n")
    assert (status, rows) == (0, [[31], [2, 2], [21, 21]])
    assert remarks.splitlines() == [
        "line 1: This was read as one part. Did you mean (3,1)?",
        "line 3: This may be compact notation. Did you mean (2,1²)?",
        "If each digit is a part, use --compact.",
    ]
    compactly = table("31\n3^21\n10\n11,1\n", "--compact")
    assert compactly == (0, [[3, 1], [3, 3, 1], [10], [11, 1]], "")


def test_a_refused_line_comes_with_its_fix(table):
    assert "line 1: Likely fix: Use (4²,3,1²)" in table("4^231^2")[2]


def test_the_column_can_be_named(table):
    assert table("lambda;mu\n3,1;2,2\n", "--column", "mu") == (0, [[2, 2]], "")


def test_census_applies_every_where(capsys):
    arguments = ["census", "3", "-e", "3", "--json", "--jobs=1", "--where=regular"]
    assert main([*arguments, "--where=restricted"]) == 0
    assert [row["partition"] for row in json.loads(capsys.readouterr().out)] == [[2, 1]]
    assert main([*arguments, "--where=-regular"]) == 1
    assert "both ways" in capsys.readouterr().err


def test_census_offers_another_reading_of_its_core(capsys):
    main(["census", "3", "-e", "2", "--core", "21", "--jobs=1"])
    assert "Did you mean (2,1)?" in capsys.readouterr().err
