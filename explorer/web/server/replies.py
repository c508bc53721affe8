"""A whole response as a value, which can be cached or sent between processes."""

from collections.abc import Iterable
from typing import NamedTuple
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug.http import parse_accept_header
from werkzeug.test import run_wsgi_app

CacheKey = tuple[tuple[str, str], ...]
"""The items of a WSGI environment that decide a response."""

_KEY_FIELDS = ("SCRIPT_NAME", "PATH_INFO", "QUERY_STRING", "HTTP_HX_REQUEST")


def accepts_gzip(environ: WSGIEnvironment) -> bool:
    return parse_accept_header(environ.get("HTTP_ACCEPT_ENCODING"))["gzip"] > 0


def cache_key(environ: WSGIEnvironment) -> CacheKey:
    """The host is no part of it: a page that mentions its host says no-store."""
    encoding = "gzip" if accepts_gzip(environ) else "identity"
    fields = [(name, environ[name]) for name in _KEY_FIELDS if name in environ]
    return *fields, ("HTTP_ACCEPT_ENCODING", encoding)


class Reply(NamedTuple):
    status: str
    headers: list[tuple[str, str]]
    body: bytes

    @classmethod
    def of(cls, app: WSGIApplication, environ: WSGIEnvironment) -> "Reply":
        """An application's response to a GET."""
        body, status, headers = run_wsgi_app(app, environ | {"REQUEST_METHOD": "GET"}, True)
        return cls(status, list(headers), b"".join(body))

    @property
    def code(self) -> int:
        return int(self.status[:3])

    def header(self, name: str) -> str:
        return next((value for key, value in self.headers if key == name), "")

    def send(self, environ: WSGIEnvironment, start: StartResponse) -> Iterable[bytes]:
        start(self.status, list(self.headers))
        return [] if environ["REQUEST_METHOD"] == "HEAD" else [self.body]
