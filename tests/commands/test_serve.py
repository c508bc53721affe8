import re
import socket
import subprocess
import sys
from contextlib import closing
from http.client import HTTPConnection

import pytest

from explorer import __version__
from explorer.cli import main
from explorer.commands._network import HostAddress

SERVE = "explorer.web.server.http.serve_forever"


def test_version():
    command = [sys.executable, "-m", "explorer", "--version"]
    assert subprocess.check_output(command, text=True) == f"mullineux-explorer {__version__}\n"


def test_a_busy_port_is_explained(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert main(["--port", str(port)]) == 1
    assert f"Port {port} is already in use" in capsys.readouterr().err


def test_an_impossible_port_is_refused(capsys):
    with pytest.raises(SystemExit):
        main(["--port", "70000"])
    assert "0 to 65535" in capsys.readouterr().err


def test_open_shows_the_printed_address_on_loopback(monkeypatch, capsys):
    opened, bound = [], []
    monkeypatch.setattr("webbrowser.open", opened.append)
    monkeypatch.setattr(SERVE, lambda app, listener: bound.append(listener.getsockname()))
    assert main(["--port", "0", "--open", "--processes", "0"]) == 0
    ((host, port),) = bound
    assert host == "127.0.0.1"
    assert opened == [f"http://127.0.0.1:{port}/"]
    assert opened[0] in capsys.readouterr().out


@pytest.mark.parametrize(("name", "value"), [("RUN_SIZE", "lots"), ("RUN_SISE", "5")])
def test_a_bad_limit_is_explained(monkeypatch, capsys, name, value):
    monkeypatch.setenv(f"MULLINEUX_LIMIT_{name}", value)
    assert main(["--port", "0"]) == 1
    assert name in capsys.readouterr().err


@pytest.fixture
def started(monkeypatch):
    """Runs the command on loopback, and gives its application and where it asked to listen."""

    def start(*arguments, port=""):
        apps, asked = [], []

        def listen(*place):
            asked.append(place)
            return socket.create_server(("127.0.0.1", 0))

        monkeypatch.setenv("PORT", port)
        monkeypatch.setattr("explorer.commands.serve._listen", listen)
        monkeypatch.setattr(SERVE, lambda app, _: apps.append(app))
        assert main(["--processes", "0", *arguments]) == 0
        return apps[0], asked[0]

    return start


def test_listening_everywhere_prints_the_address_to_share(started, monkeypatch, capsys):
    addresses = [HostAddress("192.0.2.7", "eth0", False), HostAddress("10.8.0.2", "tun0", True)]
    monkeypatch.setattr("explorer.commands.serve.network_addresses", lambda: addresses)
    shared = started("--host", "0.0.0.0")[0].config["NETWORK_URL"]
    assert shared.startswith("http://192.0.2.7:")
    assert f"The address to share is {shared}/" in capsys.readouterr().out
    del addresses[0]
    assert started("--host", "0.0.0.0")[0].config["NETWORK_URL"] == ""
    said = capsys.readouterr().out
    assert "to share" not in said
    assert "on tun0, a VPN" in said
    monkeypatch.setattr("explorer.commands.serve.is_hidden_by_wsl", lambda: True)
    started("--host", "0.0.0.0")
    assert "networkingMode=mirrored" in capsys.readouterr().out


@pytest.mark.skipif(sys.platform == "win32", reason="uses POSIX signals")
def test_the_server_handles_sigterm():
    """Process 1 gets only the signals that it handles. Without a handler the status is -15."""
    command = [sys.executable, "-m", "explorer", "--port=0", "--processes=1"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, text=True, **pipes) as server:
        try:
            port = int(re.search(r":(\d+)/", server.stdout.readline())[1])
            with closing(HTTPConnection("127.0.0.1", port, timeout=60)) as connection:
                connection.request("GET", "/healthz")
                assert connection.getresponse().status == 200
            server.terminate()
            assert "Traceback" not in server.communicate(timeout=60)[1]
        finally:
            server.kill()
    assert server.returncode == 0


@pytest.mark.parametrize(
    ("variable", "arguments", "place", "hint"),
    [
        ("", [], ("127.0.0.1", 8000), False),
        ("5123", [], ("127.0.0.1", 5123), True),
        ("0", [], ("127.0.0.1", 0), True),
        ("5123", ["--host", "::"], ("::", 5123), False),
        ("5123", ["--port", "0"], ("127.0.0.1", 0), False),
        ("http", ["--port", "81"], ("127.0.0.1", 81), False),
    ],
)
def test_the_variable_sets_the_port_and_never_the_host(
    started, capsys, variable, arguments, place, hint
):
    assert started(*arguments, port=variable)[1] == place
    assert ("add --host 0.0.0.0" in capsys.readouterr().out) == hint


@pytest.mark.parametrize("value", ["http", "-1", "65536", "80.5"])
def test_a_bad_variable_stops_only_the_server(monkeypatch, capsys, value):
    monkeypatch.setenv("PORT", value)
    assert main([]) == 1
    assert f"PORT is '{value}', but a port is a whole number" in capsys.readouterr().err
    assert main(["census", "3", "--jobs", "1"]) == 0


def test_the_server_is_sized_by_its_memory_and_says_if_that_is_too_little(
    started, monkeypatch, capsys
):
    monkeypatch.setattr("explorer.commands.serve.allowed_memory", lambda: 128_000_000)
    app, _ = started("--processes", "1")
    app.extensions["dispatcher"].close()
    assert app.extensions["cache"].capacity == 4_000_000
    said = capsys.readouterr()
    assert "1 for pages, 1 for heavy work" in said.out
    assert "allowed only 128 MB" in said.err
