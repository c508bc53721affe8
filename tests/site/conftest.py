"""One site, built by the installed wheel's command, and a Chromium that visits it.

Any console error, uncaught exception or request to another host fails the test. PYODIDE_RUNTIME
may name npm's package pyodide, unpacked; otherwise npm fetches it.
"""

import os
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from explorer.web.site import SiteError
from explorer.web.site.runtime import download
from tests.site.hosts import PlainHost
from tests.site.visitor import Visitor
from tests.system_tools import require, unavailable

CHECKOUT = Path(__file__).parents[2]


def _build(work):
    require("Node.js")
    runtime = _runtime(work)
    wheel = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", work]
    subprocess.run(wheel, cwd=CHECKOUT, check=True)
    install = [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--no-index"]
    install += ["--no-compile", "--target", work / "installed", *work.glob("*.whl")]
    subprocess.run(install, check=True)
    command = [sys.executable, "-m", "explorer", "site", work / "site", "--runtime", runtime]
    subprocess.run(command, cwd=work / "installed", check=True)


def _runtime(work):
    if named := os.environ.get("PYODIDE_RUNTIME"):
        return Path(named).resolve()
    if (work / "pyodide").is_dir():
        return work / "pyodide"
    require("npm")
    try:
        return download(work)
    except SiteError as error:
        unavailable("Pyodide", f"npm could not fetch it: {error}")


@pytest.fixture(scope="session")
def work(tmp_path_factory):
    """Holds `installed` and `site`. The first of xdist's workers builds them for all."""
    base = tmp_path_factory.getbasetemp()
    work = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "static-site"
    work.mkdir(exist_ok=True)
    with closing(sqlite3.connect(work / "lock", timeout=900)) as lock:  # a lock on any system
        lock.execute("BEGIN EXCLUSIVE")
        if not (work / "site/service-worker.js").exists():
            _build(work)
    return work


@pytest.fixture(scope="session")
def folder(work):
    return work / "site"


@pytest.fixture(scope="session")
def runtime(work):
    return _runtime(work)


@pytest.fixture
def host(folder):
    with PlainHost(folder) as host:
        yield host


@pytest.fixture
def visitor(browser, host):
    with Visitor(browser, host.address) as visitor:
        yield visitor


@pytest.fixture(scope="session")
def _long_visit(browser, folder):
    with PlainHost(folder) as host, Visitor(browser, host.address) as visitor:
        visitor.open("/partition")
        yield visitor


@pytest.fixture
def running(_long_visit):
    """A visitor whose Python has started already, and must not start again."""
    _long_visit.page.keyboard.press("Escape")
    _long_visit.page.evaluate("explorer.notify('')")
    yield _long_visit
    _long_visit.check()
    assert len(_long_visit.workers) == 1
