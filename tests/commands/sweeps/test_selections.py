"""What a sweep visits: classes, and ranges of e and d."""

import pytest

from explorer.cli import main
from explorer.core.experiments.census import Selection
from explorer.core.experiments.verify import verify
from explorer.core.integer_partitions.counting import partition_slice
from explorer.notation.reading.filters import read_filters
from tests.commands.sweeps.sweeping import SHORT, conjecture


def searched(n, e, d, where):
    selection = Selection.of(e, d, read_filters(where), None, None)
    return [p for p in partition_slice(n, 0, None) if selection.accepts(p)]


@pytest.mark.parametrize(
    "where", ["regular", "balanced,-core", "balanced,-regular", "self_mullineux,skewed", "-skewed"]
)
def test_counts_are_those_of_a_search(capsys, where):
    assert main(["census", "12", "-e3", "-d2", f"--where={where}", "--counts", "--jobs=1"]) == 0
    expected = [f"{n},{len(searched(n, 3, 2, where))}" for n in range(13)]
    assert capsys.readouterr().out.split() == ["n,count", *expected]


def test_a_census_visits_only_its_class(capsys):
    assert main(["census", "50", "--where=regular,balanced", "--jobs=1"]) == 0
    output, progress = capsys.readouterr()
    assert (len(output.splitlines()), progress) == (1 + 199, "199 of 199 partitions\n")


def test_blocks_are_counted_once_and_even_where_the_class_is_empty(capsys):
    name = "block-count-observation"
    for n, e, d in [(9, 2, 3), (24, 7, 2)]:
        assert main(["verify", str(n), f"-e{e}", f"-d{d}", "--statement", name, "--jobs=1"]) == 0
        blocks = sum(verify(size, e, d, statements=[name]).cases[name] for size in range(n + 1))
        assert f"{name}: {blocks} cases\n" in capsys.readouterr().out


def test_each_pair_has_a_tally_of_its_class(tmp_path, capsys):
    mine = conjecture(tmp_path, SHORT)
    assert main(["verify", "9", "-e", "3..4", "-d", "3,2-3", "--where=balanced", mine]) == 1
    output, visited, failures = capsys.readouterr().out, 0, 0
    for e, d in [(3, 2), (3, 3), (4, 2), (4, 3)]:
        members = [p for n in range(10) for p in searched(n, e, d, "balanced")]
        long = sum(len(p) >= e + d for p in members)
        tally = f"  short: {len(members) - 1} cases\n  {len(members)} partitions, {long} counter"
        assert f"e = {e}, d = {d}\n{tally}" in output
        visited, failures = visited + len(members), failures + long
    assert output.count("COUNTEREXAMPLE") == failures
    assert output.endswith(
        f"total\n  short: {visited - 4} cases\n  {visited} partitions, {failures} counterexamples\n"
    )


@pytest.mark.parametrize("text", ["7-3", "1-3", "3-", "3,,4", "-3", "x", "2-99999999999"])
def test_a_bad_range_is_refused(capsys, text):
    with pytest.raises(SystemExit, match="2"):
        main(["verify", "3", f"-e={text}"])
    assert "argument -e" in capsys.readouterr().err
