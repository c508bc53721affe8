"""Driving the system's Firefox, which Playwright cannot, by its Marionette protocol."""

import json
import subprocess
from contextlib import contextmanager

from tests.site.hosts import connect, free_port
from tests.system_tools import require

_TEXT_ONCE = """
const [selector, wanted, done] = arguments;
setInterval(() => {
  const text = document.querySelector(selector)?.textContent.replace(/\\s+/g, " ").trim();
  if (text?.includes(wanted)) done(text);
}, 50);
"""


class Window:
    """Each message is its length, a colon and JSON."""

    def __init__(self, stream):
        self._stream = stream
        self._read()
        self.ask("WebDriver:NewSession")
        self.ask("WebDriver:SetTimeouts", script=60_000)

    def _read(self):
        length = b"".join(iter(lambda: self._stream.read(1).strip(b":"), b""))
        return json.loads(self._stream.read(int(length)))

    def ask(self, command, **parameters):
        message = json.dumps([0, 1, command, parameters]).encode()
        self._stream.write(b"%d:%b" % (len(message), message))
        self._stream.flush()
        _, _, error, result = self._read()
        assert error is None, error
        return (result or {}).get("value")

    def open(self, address):
        self.ask("WebDriver:Navigate", url=address)

    def click(self, selector):
        found = self.ask("WebDriver:FindElement", using="css selector", value=selector)
        self.ask("WebDriver:ElementClick", id=next(iter(found.values())))

    def text_once(self, selector, wanted):
        """An element's text, once it holds what is wanted."""
        return self.ask("WebDriver:ExecuteAsyncScript", script=_TEXT_ONCE, args=[selector, wanted])


@contextmanager
def firefox(profile):
    port = free_port()
    (profile / "user.js").write_text(f'user_pref("marionette.port", {port});')
    command = [require("Firefox"), "--headless", "--marionette", "--no-remote"]
    with subprocess.Popen([*command, "--profile", profile]) as process:
        try:
            with connect(port, process) as connection, connection.makefile("rwb") as stream:
                yield Window(stream)
        finally:
            process.terminate()
