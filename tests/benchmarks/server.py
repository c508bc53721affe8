"""The default command on a free loopback port, under a memory cap, and a client for it."""

import re
import resource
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
        status = Path(f"/proc/{self.pid}/status").read_text()
        return int(re.search(rf"{field}:\s+(\d+)", status)[1]) // 1000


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
    command = [sys.executable, "-m", "explorer", "--port", "0"]
    with subprocess.Popen(
        command, env=environ | settings, stdout=subprocess.PIPE, text=True
    ) as run:
        try:
            resource.prlimit(run.pid, resource.RLIMIT_DATA, (MEMORY_CAP, MEMORY_CAP))
            yield Server(int(re.search(r":(\d+)/", run.stdout.readline())[1]), run.pid)
        finally:
            run.terminate()
