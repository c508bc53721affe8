import csv
import io
import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from explorer.cli import main

COMMAND = [sys.executable, "-m", "explorer"]


def test_show(capsys, client):
    assert main(["show", "6,4,2", "-e", "5", "-d", "3"]) == 0
    printed = capsys.readouterr().out
    assert "□ □ □ □ □ □\n□ □ □ □\n□ □\n" in printed
    assert "mullineux transpose  (5,3²,1)" in printed
    assert main(["show", "6", "4", "2", "--json"]) == 0
    assert json.loads(capsys.readouterr().out) == client.get("/partition.json").json


def test_show_takes_a_named_symbol(capsys):
    assert main(["show", "symbol", "8 4 / 3 2", "-e", "3", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["partition"] == [6, 4, 2]
    assert main(["show", "symbol: 9,4;3,2", "-e", "3"]) != 0
    assert "From column 1 to 2" in capsys.readouterr().err


def test_show_survives_a_legacy_code_page():
    environment = {**os.environ, "PYTHONIOENCODING": "cp1252"}
    assert "∅" in subprocess.check_output([*COMMAND, "show", "0"], env=environment).decode()


@pytest.mark.parametrize(
    "link",
    [
        "/steps/xu?step=2",
        "https://maths.example.edu/mullineux/steps/xu.png?step=2",
        "steps/xu?step=2",
    ],
)
def test_export_gives_the_servers_file(tmp_path, client, link):
    assert main(["export", link, "-o", str(tmp_path / "x.svg")]) == 0
    assert (tmp_path / "x.svg").read_bytes() == client.get("/steps/xu.svg?step=2").data


@pytest.mark.parametrize(
    ("link", "name"),
    [
        ("/partition?p=x", "a.pdf"),
        ("/nowhere", "a.pdf"),
        ("/steps/nonsense/", "a.json"),
        ("", "a.json"),
        ("/paper", "a.svg"),
        ("/", "a.doc"),
        ("/", "no/a.svg"),
    ],
)
def test_a_failed_export_leaves_nothing(tmp_path, capsys, link, name):
    assert main(["export", link, "-o", str(tmp_path / name)]) == 1
    assert capsys.readouterr().err.startswith("mullineux-explorer: ")
    assert list(tmp_path.iterdir()) == []


def test_an_export_has_the_usual_permissions(tmp_path, monkeypatch):
    folders, replace = [], Path.replace
    monkeypatch.setattr(Path, "replace", lambda a, b: folders.append(a.parent) or replace(a, b))
    output, ordinary = tmp_path / "x.json", tmp_path / "ordinary"
    ordinary.touch()
    assert main(["export", "/partition", "-o", str(output)]) == 0
    assert output.stat().st_mode == ordinary.stat().st_mode
    assert folders == [tmp_path]  # on Windows they come from the folder that a file is made in
    assert set(tmp_path.iterdir()) == {output, ordinary}


def test_an_export_that_cannot_be_renamed_leaves_nothing(tmp_path):
    (tmp_path / "x.json").mkdir()
    assert main(["export", "/partition", "-o", str(tmp_path / "x.json")]) == 1
    assert [path.name for path in tmp_path.rglob("*")] == ["x.json"]


@pytest.mark.parametrize(
    ("link", "page"),
    [
        ("http://h/family/?p=7,1", "/family"),
        ("/index.svg?p=7,1", "/index"),
        ("/m/?p=7,1", "/index"),
    ],
)
def test_export_finds_the_page_of_a_loose_link(tmp_path, client, link, page):
    assert main(["export", link, "-o", str(tmp_path / "x.json")]) == 0
    assert (tmp_path / "x.json").read_bytes() == client.get(f"{page}.json?p=7,1").data


@pytest.mark.parametrize(("typed", "hint"), [("5,32,1", "32,5,1"), ("642", "(6,4,2)")])
def test_show_offers_what_was_likely_meant(capsys, typed, hint):
    main(["show", typed])
    assert hint in capsys.readouterr().err


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_table_reads_our_own_csv_back(tmp_path, capsys, client, encoding):
    served = client.get("/census.csv?n=5").text
    (tmp_path / "in.csv").write_bytes(served.encode(encoding))
    assert main(["table", str(tmp_path / "in.csv")]) == 0
    assert capsys.readouterr().out == served


def test_table_reports_a_bad_line_and_keeps_the_rest():
    run = subprocess.run(
        [*COMMAND, "table", "--json"], input=b"3,1\n\nsix\n2\n", capture_output=True
    )
    assert run.returncode == 1
    assert run.stderr.startswith(b"line 3: ")
    assert [row["partition"] for row in json.loads(run.stdout)] == [[3, 1], [2]]


def test_census_agrees_with_the_page_across_slices(client):
    arguments = [*COMMAND, "census", "28", "-e", "3", "-d", "2", "--where=balanced,-core"]
    served = client.get("/census.csv?n=28&e=3&d=2&where=balanced,-core")
    assert subprocess.check_output(arguments) == served.data
    counts = csv.DictReader(
        io.StringIO(subprocess.check_output([*arguments, "--counts"], text=True))
    )
    assert int(list(counts)[-1]["count"]) == served.text.count("\n") - 1


def test_verify_passes_on_the_paper():
    printed = subprocess.check_output([*COMMAND, "verify", "10", "-e", "3", "-d", "2"], text=True)
    assert "139 partitions, 0 counterexamples" in printed


def test_verify_fails_on_a_false_statement(tmp_path, capsys):
    (tmp_path / "mine.py").write_text("def regular(p, e, d): return p.is_regular(e)")
    assert main(["verify", "3", "-e", "3", f"--conjecture={tmp_path / 'mine.py'}:regular"]) == 1
    assert "regular: /partition?p=1,1,1&e=3&d=3" in capsys.readouterr().out


@pytest.mark.parametrize("ending", ["interrupt", "closed pipe"])
def test_a_long_census_streams_and_stops_cleanly(ending):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*COMMAND, "census", "90"], start_new_session=True, **pipes) as run:
        assert run.stdout.readline().startswith(b"partition,")
        assert run.stdout.readline().startswith(b"[90],")
        if ending == "interrupt":
            os.killpg(run.pid, signal.SIGINT)
            run.stdout.read()
        run.stdout.close()
        assert b"Traceback" not in run.stderr.read()
    assert run.returncode == (130 if ending == "interrupt" else 141)
