"""The core against GAP's package hecke, by CPU time, each first call in a fresh process.

hecke reads its matrices for small n from stored tables, so every size here is beyond those.
"""

import json
import shutil
import subprocess
import sys
from statistics import median
from typing import NamedTuple

from tests.snippets import run_gap

RUNS = 3


class Race(NamedTuple):
    """In each language, what is timed, and then its result `x` as lists that can be compared."""

    ours: str
    our_answer: str
    theirs: str
    their_answer: str


def mullineux_race(top, step, e):
    return Race(
        f"mullineux(Partition(range({top}, 0, -{step})), {e})",
        "x",
        f"MullineuxMap({e}, List([{top}, {top - step} .. {step}], IdFunc))",
        "x",
    )


def column_race(n, e):
    return Race(
        f"decomposition_column([{n}], {e})",
        "sorted([row, entry(100)] for row, entry in x.items())",
        f"MakeFockPIM(Specht({e}), [{n}])",
        "Set(ListN(x!.parts, x!.coeffs, {row, entry} -> [row, Value(entry, 100)]))",
    )


def matrix_race(n, e):
    return Race(
        f"[each for basis in [shared_basis({n}, {e})] for block in blocks_of({n}, {e}) "
        "for each in decomposition_matrix(block, basis)]",
        "sorted([mu, row, entry(100)] for mu, column in x for row, entry in column.items())",
        f"CrystalDecompositionMatrix(Specht({e}), {n})",
        "Set(Concatenation(ListN(x!.cols, x!.d, {mu, column} -> ListN(column.parts, "
        "column.coeffs, {k, entry} -> [mu, x!.rows[k], Value(entry, 100)]))))",
    )


RACES = {
    "m_e of (120,117,…,3), e=5": mullineux_race(120, 3, 5),
    "m_e of (300,297,…,3), e=5": mullineux_race(300, 3, 5),
    "column (20), e=3": column_race(20, 3),
    "column (30), e=3": column_race(30, 3),
    "graded matrix of n=16, e=2": matrix_race(16, 2),
    "graded matrix of n=20, e=3": matrix_race(20, 3),
}


def run_ours(race):
    program = f"""
import json, time
from explorer.core import Partition, decomposition_column, mullineux
from explorer.core.experiments.census import blocks_of
from explorer.core.representations.fock.graded_columns import decomposition_matrix, shared_basis
start = time.process_time()
x = {race.ours}
print(json.dumps([1000 * (time.process_time() - start), {race.our_answer}]))
"""
    return json.loads(subprocess.check_output([sys.executable, "-c", program]))


def run_theirs(race, gap, hecke):
    program = f"""
start := Runtime();;
x := {race.theirs};;
spent := Runtime() - start;;
Print([spent, {race.their_answer}], "\\n");
"""
    finished = run_gap(gap, hecke, [program])
    finished.check_returncode()
    return json.JSONDecoder().raw_decode(finished.stdout.strip())[0]


def measure(gap, hecke):
    if not shutil.which(gap) or run_gap(gap, hecke, []).returncode:
        yield "NOT RUN", "it needs GAP, ctbllib and hecke: make bench HECKE=FOLDER"
        return
    for name, race in RACES.items():
        runs = [(run_ours(race), run_theirs(race, gap, hecke)) for _ in range(RUNS)]
        assert all(ours[1] == theirs[1] for ours, theirs in runs), f"hecke has another {name}"
        quick, slow = (median(time for time, _ in side) for side in zip(*runs, strict=True))
        yield name, f"{slow / quick:,.1f} times hecke ({quick:,.2f} ms, {slow:,} ms)"
