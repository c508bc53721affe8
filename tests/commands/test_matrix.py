"""The `matrix` command."""

import json
from threading import Event

import pytest

from explorer.cli import main
from explorer.core.representations.fock._basis import CanonicalBasis


def test_the_text_of_s5_in_characteristic_2(capsys):
    assert main(["matrix", "5", "-e", "2", "--algebra", "symmetric"]) == 0
    out, err = capsys.readouterr()
    # James's table, with the dimensions of the Specht and the simple modules.
    assert [line.split() for line in out.splitlines()[2:7]] == [
        ["1", "(5)", "1", ".", "1", "1"],
        ["2", "(3,2)", "1*", "1", "5", "4"],
        ["(3,1²)", "2*", "1", "6"],
        ["(2²,1)", "1*", "1", "5"],
        ["(1⁵)", "1", ".", "1"],
    ]
    assert err.splitlines() == ["block 1 of 2: 2 of 2 columns", "block 2 of 2: 1 of 1 column"]


@pytest.mark.parametrize("algebra", ["hecke", "symmetric"])
def test_it_writes_what_the_page_does(client, capsys, algebra):
    def written(*flags):
        assert main(["matrix", "12", "-e", "2", "--algebra", algebra, *flags]) == 0
        return capsys.readouterr().out

    query = f"?n=12&e=2&algebra={algebra}"
    assert json.loads(written("--json")) == client.get(f"/matrix.json{query}").json
    assert written("--format", "csv") == client.get(f"/matrix.csv{query}").text
    assert written("--format", "latex") == client.get(f"/matrix.tex{query}").text


def test_blocks_of_weight_0_are_listed(capsys):
    main(["matrix", "6", "-e", "2", "--algebra", "symmetric"])
    assert capsys.readouterr().out.endswith("(3,2,1)  dimension 16\n")


def test_the_characteristic_must_be_prime(capsys):
    assert main(["matrix", "5", "-e", "4", "--algebra", "symmetric"]) != 0
    assert "must be prime" in capsys.readouterr().err


def test_progress_is_reported_while_a_column_is_still_being_computed(monkeypatch):
    reported, column = Event(), CanonicalBasis.column

    class Stderr:
        def write(self, text):
            if "0 of 2 columns" in text:
                reported.set()

    def slow_column(basis, label):
        assert reported.wait(30)
        return column(basis, label)

    monkeypatch.setattr("explorer.commands._progress.SECONDS_BETWEEN_REPORTS", 0.01)
    monkeypatch.setattr("sys.stderr", Stderr())
    monkeypatch.setattr(CanonicalBasis, "column", slow_column)
    assert main(["matrix", "3", "-e", "3"]) == 0
