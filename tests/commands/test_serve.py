import socket
import subprocess
import sys

import pytest

from explorer import __version__
from explorer.cli import main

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


def test_listening_everywhere_prints_the_address_to_share(monkeypatch, capsys):
    apps = []
    monkeypatch.setattr("explorer.commands.serve._network_hosts", lambda: ["192.0.2.7"])
    monkeypatch.setattr(
        "explorer.commands.serve._listen", lambda *_: socket.create_server(("127.0.0.1", 0))
    )
    monkeypatch.setattr(SERVE, lambda app, _: apps.append(app))
    assert main(["--host", "0.0.0.0", "--processes", "0"]) == 0
    assert f"The address to share is {apps[0].config['NETWORK_URL']}/" in capsys.readouterr().out
    assert apps[0].config["NETWORK_URL"].startswith("http://192.0.2.7:")
