"""`make bench`: every performance figure in one run, as ratios where it can be. Linux only.

Arguments: Sage's Python, and then optionally the names of the parts to run.
"""

import sys
from functools import partial

from tests.benchmarks import busy, census, costliest, load, mathematics, matrices, pages, small


def main(sage, *chosen):
    parts = {
        "mathematics": partial(mathematics.measure, sage),
        "matrices": matrices.measure,
        "census": census.measure,
        "pages": pages.measure,
        "load": load.measure,
        "connections": load.measure_connections,
        "busy": busy.measure,
        "costliest": costliest.measure,
        "memory": load.measure_memory,
        "small": small.measure,
    }
    for name in chosen or parts:
        print(f"\n{name}", flush=True)
        for what, figure in parts[name]():
            print(f"  {what:<66} {figure}", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
