"""Run in the browser's worker: hands an address to the app, as a server would."""

import sys
from collections.abc import Callable
from io import BytesIO
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote_to_bytes, urlsplit

from jinja2 import FileSystemBytecodeCache

from explorer.core import budgets
from explorer.core.work import metered
from explorer.web.app import create_app
from explorer.web.inputs.limits import Limits
from explorer.web.server.replies import Reply

TEMPLATE_CACHE = Path("/app/compiled-templates")
_MOST_REDIRECTS = 5


class Answer(NamedTuple):
    status: int
    media_type: str
    disposition: str
    redirected: bool
    body: bytes


class _Cancelled(BaseException):
    """Not an `Exception`, so that it passes through the app."""


class Answerer:
    """For the site at `origin` and the path `prefix`. Shared links may name another origin."""

    def __init__(self, origin: str, prefix: str, public_origin: str = "") -> None:
        self._origin = urlsplit(origin)
        self.app = create_app(Limits(), (public_origin or origin) + prefix)
        if TEMPLATE_CACHE.is_dir():
            self.app.jinja_env.bytecode_cache = FileSystemBytecodeCache(str(TEMPLATE_CACHE))

    def _ask(self, address: str, kind: str) -> Reply:
        path, _, query = address.partition("#")[0].partition("?")
        environ = {
            "PATH_INFO": unquote_to_bytes(path).decode("latin-1"),
            "QUERY_STRING": query,
            "SERVER_PROTOCOL": "HTTP/1.1",
            "HTTP_HOST": self._origin.netloc,
            "wsgi.url_scheme": self._origin.scheme,
            "wsgi.input": BytesIO(),
            "wsgi.errors": sys.stderr,
            **({"HTTP_HX_REQUEST": kind} if kind else {}),
        }
        return Reply.of(self.app, environ)

    def answer(self, address: str, kind: str, is_cancelled: Callable[[], bool]) -> Answer:
        """`kind` is the HX-Request header, if any. Cancelled work gets the status 499."""
        unchecked = 0

        def check(units: int) -> None:
            nonlocal unchecked
            unchecked += units
            if unchecked > budgets.BETWEEN_CANCELLATIONS:
                unchecked = 0
                if is_cancelled():
                    raise _Cancelled

        try:
            with metered(check, after=budgets.BETWEEN_CANCELLATIONS):
                reply, redirects = self._ask(address, kind), 0
                while reply.header("Location") and redirects < _MOST_REDIRECTS:
                    reply, redirects = self._ask(reply.header("Location"), kind), redirects + 1
        except _Cancelled:
            return Answer(499, "text/plain", "", False, b"")
        media_type, disposition = reply.header("Content-Type"), reply.header("Content-Disposition")
        return Answer(reply.code, media_type, disposition, redirects > 0, reply.body)
