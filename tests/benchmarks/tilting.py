"""All the columns of one symmetric group, exactly and from cold: CPU time and peak memory.

    python -m tests.benchmarks.tilting [--baseline FILE] [P:N ...]

FILE is another implementation to set beside ours. It is a module whose
`Exact(p, graded=False, digits=…).adjustment(label)` gives a column's adjustment coefficients.
Each runs in a new process, one after the other, and both must give the same coefficients.
"""

import argparse
import json
import resource
import runpy
import subprocess
import sys
import time
import zlib

from explorer.core import SymmetricGroup, partitions
from explorer.core.collector import without_collector
from explorer.core.experiments.census import blocks_of

# Just enough for the baseline to need no restart.
BASELINE_DIGITS = {(2, 20): 320, (3, 24): 200}


def our_adjustments(p, n):
    algebra = SymmetricGroup(p)
    solver = algebra.solver(n, many=True)
    with without_collector():  # as in the matrix command
        for block in blocks_of(n, p):
            for column in algebra.columns(block, solver):
                yield column.label, {nu: each.value for nu, each in column.adjustment.items()}


def baseline_adjustments(p, n, path):
    exact = runpy.run_path(path)["Exact"](p, graded=False, digits=BASELINE_DIGITS.get((p, n)))
    for label in partitions(n):
        if label.is_regular(p):
            yield label, {nu: terms[0] for nu, terms in exact.adjustment(tuple(label)).items()}


def measure(p, n, path=""):
    start = time.process_time()
    found = baseline_adjustments(p, n, path) if path else our_adjustments(p, n)
    entries = sorted((list(mu), list(nu), a) for mu, column in found for nu, a in column.items())
    seconds, megabytes = time.process_time() - start, resource.getrusage(0).ru_maxrss / 1024
    print(json.dumps([seconds, megabytes, zlib.crc32(repr(entries).encode())]))


def report(p, n, baseline=None):
    call = f"from tests.benchmarks.tilting import measure; measure({p}, {n}, {{!r}})"
    runs = [
        subprocess.check_output([sys.executable, "-c", call.format(path)])
        for path in (["", baseline] if baseline else [""])
    ]
    (seconds, megabytes, digest), *others = map(json.loads, runs)
    print(f"All columns of S_{n} in characteristic {p}: {seconds:.1f} s and {megabytes:.0f} MB")
    for their_seconds, their_megabytes, their_digest in others:
        if their_digest != digest:
            sys.exit("The baseline's coefficients differ.")
        print(
            f"  the baseline takes {their_seconds:.1f} s and {their_megabytes:.0f} MB; we take "
            f"{seconds / their_seconds:.0%} of its time and {megabytes / their_megabytes:.0%} of "
            "its memory"
        )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--baseline")
    parser.add_argument("cases", nargs="*", default=["2:20", "3:24"])
    options = parser.parse_args()
    for case in options.cases:
        report(*map(int, case.split(":")), options.baseline)
