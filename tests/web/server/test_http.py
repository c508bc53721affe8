"""The default command itself, under a 1 GB memory cap, spoken to over real sockets."""

import re
import socket
import subprocess
import sys
from contextlib import ExitStack, closing
from http.client import HTTPConnection

import pytest

START = "import explorer.web.server.http as h, explorer.cli as c; h._IDLE_SECONDS = 3; c.main()"


@pytest.fixture(scope="module")
def port():
    command = [sys.executable, "-c", START, "--port", "0", "--processes", "1"]
    if sys.platform == "linux":
        command = ["sh", "-c", 'ulimit -v 1000000; exec "$@"', "sh", *command]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        yield int(re.search(r":(\d+)/", server.stdout.readline())[1])
        server.terminate()


def connect(port):
    return closing(HTTPConnection("127.0.0.1", port, timeout=60))


def get(connection, address, **headers):
    connection.request("GET", address, headers=headers)
    response = connection.getresponse()
    return response.status, response.read()


def read_all(raw):
    return b"".join(iter(lambda: raw.recv(65_536), b""))


def test_more_connections_than_waitress_usually_takes(port):
    with ExitStack() as stack:
        hall = [stack.enter_context(connect(port)) for _ in range(150)]
        for step in range(2):
            for connection in hall:
                connection.request("GET", f"/steps/xu?step={step}")
            pages = {connection.getresponse().read() for connection in hall}
            assert [f"Step {step} of".encode() in page for page in pages] == [True]


def test_connections_that_come_and_go_reuse_their_numbers(port):
    for turn in range(60):
        with connect(port) as connection:
            if turn % 3:
                assert get(connection, "/healthz", Connection="close") == (200, b"ok\n")
            else:
                connection.request("GET", f"/partition?p={turn}")  # and leaves unanswered


def test_a_slow_reader_gets_all_of_large_pipelined_answers(port):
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
