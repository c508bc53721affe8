"""A heavy request to a server that has one core, alone and while another program uses it."""

import os
import subprocess
import sys
from contextlib import contextmanager
from time import sleep

from tests.benchmarks.server import serving, timed_get

ADDRESS = "/census.csv?n=36&d=3"
SPIN = "import time\nend = time.monotonic() + 70\nwhile time.monotonic() < end: pass"


@contextmanager
def on_one_core():
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})  # child processes inherit it
    try:
        yield
    finally:
        os.sched_setaffinity(0, cores)


def timed(server):
    seconds, status, _ = timed_get(server.connect(), ADDRESS)
    return f"{status} in {seconds:.1f} s"


def measure():
    with on_one_core(), serving(cache_bytes=0) as server:
        sleep(2)  # while the processes for heavy work start
        yield f"{ADDRESS} on one core", timed(server)
        with subprocess.Popen([sys.executable, "-c", SPIN]) as other:
            try:
                yield "the same, while another program keeps that core busy", timed(server)
            finally:
                other.terminate()
