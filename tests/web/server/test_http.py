"""The default command itself, under a 1 GB memory cap, spoken to over real sockets."""

import re
import socket
import subprocess
import sys
import time
import tomllib
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager
from http.client import HTTPConnection
from importlib.metadata import version
from pathlib import Path

import pytest

START = "import explorer.web.server.http as h, explorer.cli as c; {}; c.main()"


@contextmanager
def serving(setting, processes=0):
    program = START.format(setting)
    command = [sys.executable, "-c", program, "--port", "0", "--processes", str(processes)]
    if sys.platform == "linux":
        command = ["sh", "-c", 'ulimit -v 1000000; exec "$@"', "sh", *command]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield int(re.search(r":(\d+)/", server.stdout.readline())[1])
        finally:
            server.terminate()


@pytest.fixture(scope="module")
def port():
    with serving("h._IDLE_SECONDS = 3", processes=1) as port:
        yield port


def connect(port):
    return closing(HTTPConnection("127.0.0.1", port, timeout=20))


def get(connection, address, **headers):
    connection.request("GET", address, headers=headers)
    response = connection.getresponse()
    return response.status, response.read()


def read_all(raw):
    return b"".join(iter(lambda: raw.recv(65_536), b""))


def test_more_connections_than_waitress_usually_takes(port):
    with ExitStack() as stack:
        connections = [stack.enter_context(connect(port)) for _ in range(150)]
        for step in range(2):
            for connection in connections:
                connection.request("GET", f"/steps/xu?step={step}")
            pages = {connection.getresponse().read() for connection in connections}
            assert [f"Step {step} of".encode() in page for page in pages] == [True]


def test_connections_that_come_and_go_reuse_their_descriptors(port):
    for turn in range(60):
        with connect(port) as connection:
            if turn % 3:
                assert get(connection, "/healthz", Connection="close") == (200, b"ok\n")
            else:
                connection.request("GET", f"/partition?p={turn}")  # and leaves unanswered


def test_a_slow_reader_gets_all_of_large_pipelined_responses(port):
    ask = "GET /steps/xu.json?p=1000&e=2 HTTP/1.1\r\nHost: localhost\r\n{}\r\n"
    with connect(port) as connection:
        _, body = get(connection, ask.split()[1])
    count = 8_000_000 // len(body)  # more than the sockets' buffers hold
    with socket.create_connection(("127.0.0.1", port), timeout=60) as raw:
        raw.sendall((ask.format("") * count + ask.format("Connection: close\r\n")).encode())
        with connect(port) as other:
            assert get(other, "/steps/core")[0] == 200
        assert read_all(raw).count(body) == count + 1


def test_an_idle_connection_is_closed(port):
    with socket.create_connection(("127.0.0.1", port), timeout=60) as raw:
        raw.sendall(b"GET /healthz HTTP/1.1\r\nHost: localhost\r\n\r\n")
        assert read_all(raw).endswith(b"ok\n")


def test_a_large_body_is_refused_unread(port):
    with connect(port) as connection:
        assert get(connection, "/", **{"Content-Length": "900000000"})[0] == 413


def test_a_full_server_closes_its_longest_idle_connection():
    with serving("h._CONNECTIONS = 4") as port, ExitStack() as stack:
        first, second, *others, new = (stack.enter_context(connect(port)) for _ in range(5))
        for connection in (first, second, *others, first, new):
            assert get(connection, "/healthz")[0] == 200
            time.sleep(0.05)  # a connection becomes idle just after its response is sent
        assert second.sock.recv(1) == b""
        for connection in (first, *others, new):
            assert get(connection, "/healthz")[0] == 200


def test_a_full_server_drops_no_request():
    def visit(number):
        with connect(port) as connection:
            return get(connection, f"/partition?p={number}")[0]

    with serving("h._CONNECTIONS = 4") as port, ThreadPoolExecutor(20) as clients:
        assert set(clients.map(visit, range(40))) == {200}


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such limit")
def test_a_low_limit_on_open_files_lowers_the_limit_on_connections():
    setting = "import resource as r; r.setrlimit(r.RLIMIT_NOFILE, (64, 64))"
    with serving(setting) as port, ExitStack() as stack:
        for _ in range(65):
            assert get(stack.enter_context(connect(port)), "/healthz")[0] == 200


@pytest.mark.parametrize(
    ("method", "address", "headers", "status"),
    [
        ("GET", "/partition", {"If-None-Match": "*"}, 304),
        ("HEAD", "/partition", {"If-None-Match": "*"}, 304),
        ("HEAD", "/partition", {}, 200),
        ("HEAD", "/healthz", {}, 200),
        ("GET", "/random", {}, 302),
        ("HEAD", "/random", {}, 302),
        ("GET", "/steps//xu", {}, 308),
        ("GET", "/nowhere", {}, 404),
        ("OPTIONS", "/partition", {}, 200),
    ],
)
def test_a_connection_stays_open(port, method, address, headers, status):
    with connect(port) as connection:
        connection.request(method, address, headers=headers)
        response = connection.getresponse()
        response.read()
        assert (response.status, response.will_close) == (status, False)
        assert get(connection, "/healthz") == (200, b"ok\n")


@pytest.mark.parametrize("ending", ["HTTP/1.0", "HTTP/1.1\r\nConnection: close"])
def test_a_304_closes_the_connection_if_the_client_expects_that(port, ending):
    with socket.create_connection(("127.0.0.1", port), timeout=20) as raw:
        raw.sendall(f"GET / {ending}\r\nHost: localhost\r\nIf-None-Match: *\r\n\r\n".encode())
        assert re.match(rb"HTTP/1.. 304 .*Connection: close", read_all(raw), re.DOTALL)


def test_only_the_tested_version_of_waitress_is_allowed():
    pyproject = tomllib.loads((Path(__file__).parents[3] / "pyproject.toml").read_text("utf-8"))
    assert f"waitress=={version('waitress')}" in pyproject["project"]["dependencies"]
