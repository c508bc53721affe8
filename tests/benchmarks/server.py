"""The default command on a free loopback port, under a memory cap, and a client for it."""

import re
import subprocess
import sys
from contextlib import contextmanager
from dataclasses import dataclass
from http.client import HTTPConnection
from os import environ
from pathlib import Path
from time import perf_counter

FRAGMENT = {"HX-Request": "true", "Accept-Encoding": "gzip"}
MEMORY_CAP = 1_000_000_000


@dataclass
class Server:
    port: int
    pid: int

    def connect(self):
        return HTTPConnection("127.0.0.1", self.port, timeout=60)

    def megabytes(self, field="VmRSS"):
        """Of all its processes together."""
        lists = Path(f"/proc/{self.pid}/task").glob("*/children")
        pids = [self.pid, *(pid for each in lists for pid in each.read_text().split())]
        statuses = (Path(f"/proc/{pid}/status").read_text() for pid in pids)
        return sum(int(re.search(rf"{field}:\s+(\d+)", each)[1]) for each in statuses) // 1000


def timed_get(connection, address):
    """Seconds, status and body."""
    start = perf_counter()
    connection.request("GET", address, headers=FRAGMENT)
    response = connection.getresponse()
    body = response.read()
    return perf_counter() - start, response.status, body


@contextmanager
def serving(**limits):
    settings = {f"MULLINEUX_LIMIT_{name.upper()}": str(value) for name, value in limits.items()}
    command = ["prlimit", f"--as={MEMORY_CAP}", sys.executable, "-m", "explorer", "--port", "0"]
    with subprocess.Popen(
        command, env=environ | settings, stdout=subprocess.PIPE, text=True
    ) as run:
        try:
            yield Server(int(re.search(r":(\d+)/", run.stdout.readline())[1]), run.pid)
        finally:
            run.terminate()
