"""A cache of finished responses that is bounded in bytes, in front of the application.

It lives and dies with the process, and browsers revalidate every page, so an upgrade never serves
a stale one.
"""

from collections import OrderedDict
from collections.abc import Callable, Iterable
from threading import Lock
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug.http import parse_etags

from explorer.web.server.replies import CacheKey, Reply, cache_key

_OVERHEAD = 3_500  # bytes for an entry's headers and bookkeeping
_CACHED_STATUSES = (200, 400)  # a 400 for passing the work limit is the costliest response of all
_HEADERS_OF_304 = ("Cache-Control", "ETag", "Vary")

Responder = Callable[[CacheKey, WSGIEnvironment], Reply]


def _size(key: CacheKey, reply: Reply) -> int:
    return len(reply.body) + sum(len(text) for _, text in key) + _OVERHEAD


class ResponseCache:
    """Keeps the most recently used responses that fit in `capacity` bytes.

    A cache miss goes to `source`, if there is one. Other methods go to `app`, and so does
    /healthz, which must never wait in a queue.
    """

    def __init__(self, app: WSGIApplication, capacity: int, source: Responder | None) -> None:
        self.capacity, self.used = capacity, 0
        self._app = app
        self._source = source or (lambda _, environ: Reply.of(app, environ))
        self._entries: OrderedDict[CacheKey, Reply] = OrderedDict()
        self._lock = Lock()

    def __call__(self, environ: WSGIEnvironment, start: StartResponse) -> Iterable[bytes]:
        method, path = environ["REQUEST_METHOD"], environ.get("PATH_INFO")
        if method not in ("GET", "HEAD") or path == "/healthz":
            return self._app(environ, start)
        key = cache_key(environ)
        reply = self._get(key)
        if reply is None:
            reply = self._source(key, environ)
            self._store(key, reply)
        if_none_match = environ.get("HTTP_IF_NONE_MATCH")
        etag = reply.header("ETag").strip('"') if if_none_match else ""
        if etag and parse_etags(if_none_match).contains_weak(etag):
            headers = [item for item in reply.headers if item[0] in _HEADERS_OF_304]
            reply = Reply("304 Not Modified", headers, b"")
        return reply.send(environ, start)

    def _get(self, key: CacheKey) -> Reply | None:
        with self._lock:
            if key in self._entries:
                self._entries.move_to_end(key)
            return self._entries.get(key)

    def _store(self, key: CacheKey, reply: Reply) -> None:
        if reply.code not in _CACHED_STATUSES or "no-store" in reply.header("Cache-Control"):
            return
        if _size(key, reply) > self.capacity // 8:
            return
        with self._lock:
            if key not in self._entries:
                self._entries[key] = reply
                self.used += _size(key, reply)
            while self.used > self.capacity:
                self.used -= _size(*self._entries.popitem(last=False))
