"""The costliest requests, two at a time beside a class, on a server told that it has 512 MB.

Nothing enforces that total: the server's own sizing has to keep it, and its memory is sampled.
"""

import re
import subprocess
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, suppress
from itertools import count
from pathlib import Path
from threading import Event

from tests.benchmarks.costliest import ADDRESSES, STAIRS
from tests.benchmarks.server import Server, timed_get

START = (
    "import explorer.cli as c, explorer.commands.serve as s;"
    "s.allowed_memory = lambda: 512_000_000; c.main()"
)
EXPORTS = [
    f"/partition.png?p={STAIRS}&e=100",
    "/steps/good-nodes.png?p=9,7,4,2&e=3&view=all",
    "/steps/good-nodes.html?p=20,18,16,14,12,10,9&e=3",
]
VIEWERS, IDLE_CONNECTIONS = 4, 500


def proportional_megabytes(server):
    """PSS, which counts a page that several processes share only once."""
    lists, total = Path(f"/proc/{server.pid}/task").glob("*/children"), 0
    for pid in [server.pid, *(pid for each in lists for pid in each.read_text().split())]:
        with suppress(OSError, TypeError):  # a worker has just ended
            total += int(
                re.search(r"Pss:\s+(\d+)", Path(f"/proc/{pid}/smaps_rollup").read_text())[1]
            )
    return total * 1024 // 10**6


def under_load(server, addresses):
    done, serial, steps, refused = Event(), count(), Counter(), []

    def sample():
        peak = 0
        while not done.wait(0.02):
            peak = max(peak, proportional_megabytes(server))
        return peak

    def view():
        with closing(server.connect()) as connection:
            while not done.wait(0.1):
                n = next(serial)
                address = f"/steps/xu?p={20 + n % 50},{10 + n // 50 % 10},7,4,2&step={n // 500 % 5}"
                steps[timed_get(connection, address)[1]] += 1

    def ask(address):
        for _ in range(100):
            with closing(server.connect()) as connection:
                connection.request("GET", address)  # uncompressed, which takes the most memory
                response = connection.getresponse()
                if b"more memory than" in response.read():
                    refused.append(address)
            if response.status != 503:
                break
        return response.status

    yield "PSS at the start", f"{proportional_megabytes(server)} MB"
    with ExitStack() as stack, ThreadPoolExecutor(VIEWERS + 1) as others:
        for _ in range(IDLE_CONNECTIONS):
            stack.enter_context(closing(server.connect())).connect()
        peak, viewers = others.submit(sample), [others.submit(view) for _ in range(VIEWERS)]
        try:
            with ThreadPoolExecutor(2) as clients:
                statuses = Counter(clients.map(ask, addresses))
        finally:
            done.set()
    for viewer in viewers:
        viewer.result()
    yield "greatest PSS", f"{peak.result()} MB"
    yield "costly requests by status", dict(statuses)
    yield "steps by status", dict(steps)
    for address in refused:
        yield address[:66], "refused for lack of memory"


def measure():
    command = [sys.executable, "-c", START, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as run:
        try:
            port = int(re.search(r":(\d+)/", run.stdout.readline())[1])
            yield from under_load(Server(port, run.pid), ADDRESSES + EXPORTS)
        finally:
            run.terminate()
