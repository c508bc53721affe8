import signal

import pytest
from playwright.sync_api import sync_playwright

from explorer.web import Limits, create_app
from tests import system_tools
from tests.pages import RulesOnly

_SLOW = (
    "tests/browser/",
    "tests/commands/",
    "tests/figures/test_writers.py",
    "tests/site/",
    "tests/test_processes.py",
    "tests/test_wheel.py",
    *(f"tests/web/server/test_{name}.py" for name in ("dispatch", "http", "sizing")),
    "tests/web/files/test_exports.py",
    "tests/web/inputs/test_fuzzing.py",
)

# A shell's background job ignores Ctrl-C, and so would the commands that the tests interrupt.
signal.signal(signal.SIGINT, signal.default_int_handler)


def pytest_collection_modifyitems(items):
    """`make check` leaves out what starts a browser, TeX or a process, and what is marked slow."""
    for item in items:
        if item.nodeid.startswith(_SLOW) or "browser" in getattr(item, "fixturenames", ()):
            item.add_marker(pytest.mark.slow)


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_setup(item):
    system_tools.in_quick_test = item.get_closest_marker("slow") is None


@pytest.fixture(scope="session")
def app():
    app = create_app(Limits(cache_bytes=0), public_url="")
    app.testing = True
    return app


@pytest.fixture(scope="session")
def bounded():
    """A client whose pages give the rules' bounds, as they do past the work limit."""
    app = create_app(RulesOnly(cache_bytes=0), public_url="")
    app.testing = True
    return app.test_client()


@pytest.fixture(scope="session")
def browser():
    """Here, since Playwright starts only once in a process, and two folders use it."""
    with sync_playwright() as playwright:
        if not system_tools.has_chromium(playwright):
            system_tools.require("Chromium")
        yield playwright.chromium.launch(executable_path=system_tools.find_chromium())


@pytest.fixture
def client(app):
    return app.test_client()
