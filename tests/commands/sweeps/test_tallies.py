"""What `verify` and `census` say at the end, and when they stop before it."""

import json

import pytest

from explorer.cli import main
from explorer.core.integer_partitions.counting import partition_slice
from tests.commands.sweeps.sweeping import SHORT, conjecture


@pytest.fixture
def stopped(monkeypatch, capsys):
    """Runs a command in this process, with Ctrl-C before the slice at (e, size, rank)."""

    def go(place, *arguments):
        def execute(function, tasks, count):
            for task in tasks:
                if (task.selection.e, task.size, task.start) == place:
                    raise KeyboardInterrupt
                yield task, function(task)

        monkeypatch.setattr("explorer.commands.sweeps.running.map_in_workers", execute)
        return main(arguments), *capsys.readouterr()

    return go


def test_verify_says_where_it_stopped(stopped, tmp_path):
    mine = conjecture(tmp_path, "def short(p, e, d): return True")
    status, output, errors = stopped((5, 26, 2000), "verify", "27", mine)
    # There are 9296 partitions of the sizes up to 25, 2436 of 26 and 3010 of 27.
    place = "at size 26 for e = 5, d = 3, with 2,000 of the 2,436 partitions of that size done"
    assert status == 130
    assert output.endswith(
        f"11,296 partitions, 0 counterexamples so far\nINCOMPLETE: stopped {place}\n"
    )
    assert f"Stopped after 11,296 of 14,742 partitions: {place}.\nWith --resume FILE" in errors


@pytest.mark.parametrize(("size", "unfinished"), [(0, 0), (3, 1)])
def test_only_an_unfinished_pair_is_marked(stopped, size, unfinished):
    output = stopped((4, size, 0), "verify", "4", "-e3-5")[1]
    assert "  12 partitions, 0 counterexamples\n" in output
    assert output.count("e = 4, d = 3\n") == unfinished
    assert output.count("so far") == unfinished + 1
    assert f"INCOMPLETE: stopped at size {size} for e = 4" in output


def test_a_finished_sweep_is_not_marked(stopped):
    status, output, errors = stopped(None, "verify", "4")
    assert (status, errors) == (0, "12 of 12 partitions\n")
    assert output.endswith("\n12 partitions, 0 counterexamples\n")


def test_census_has_printed_all_that_it_says_is_done(stopped, tmp_path):
    resume = f"--resume={tmp_path / 'file'}"
    status, output, errors = stopped((5, 26, 2000), "census", "26", resume)
    assert (status, len(output.splitlines())) == (130, 1 + 2000)
    assert "Stopped after 2,000 of 2,436 partitions" in errors
    assert "The same command goes on" in errors
    _, output, errors = stopped((5, 6, 0), "census", "9", "--counts", "--where=-balanced")
    assert output.splitlines()[-1].startswith("5,")
    assert "at size 6" in errors


def test_json_has_the_counterexamples_and_tallies(stopped, tmp_path):
    noisy = conjecture(tmp_path, SHORT.replace("return", "print(p); return"))
    status, output, _ = stopped(None, "verify", "6", "-e2,3", "-d2", noisy, "--json")
    found = json.loads(output)
    long = [
        {"identifier": "short", "partition": list(p), "e": e, "d": 2}
        for e in (2, 3)
        for n in range(7)
        for p in partition_slice(n, 0, None)
        if len(p) >= e + 2
    ]
    assert (status, found["complete"], found["stopped_at"]) == (1, True, None)
    assert (found["examined"], found["cases"], found["counterexamples"]) == (
        60,
        {"short": 58},
        long,
    )
    for e, pair in zip((2, 3), found["pairs"], strict=True):
        assert (pair["e"], pair["d"], pair["complete"], pair["examined"]) == (e, 2, True, 30)
        assert pair["counterexamples"] == [each for each in long if each["e"] == e]


def test_json_agrees_with_the_page(stopped, client):
    found = json.loads(stopped(None, "verify", "8", "-e3", "-d2", "--json")[1])
    page = client.get("/verify.json?n=8&e=3&d=2").json
    for key in ("examined", "cases", "counterexamples", "compared", "uncompared"):
        assert found[key] == page[key]


def test_json_says_where_it_stopped(stopped):
    found = json.loads(stopped((4, 3, 0), "verify", "4", "-e3-5", "--json")[1])
    assert (found["complete"], found["examined"]) == (False, 12 + 4)
    assert found["stopped_at"] == {"e": 4, "d": 3, "size": 3, "done": 0, "candidates": 3}
    assert [pair["complete"] for pair in found["pairs"]] == [True, False]
