"""Compression, ETags, and a cache of finished responses that is bounded in bytes.

The cache lives and dies with the process, and browsers revalidate every page, so an upgrade
never serves a stale one.
"""

import gzip
from collections import OrderedDict
from hashlib import blake2b
from threading import Lock
from typing import NamedTuple

from flask import Flask, Response, g, request

_Key = tuple[str, bytes, bool, bool]
_OVERHEAD = 1_500  # bytes for an entry's headers and bookkeeping
_ALREADY_COMPRESSED = ("image/png", "application/pdf", "font/woff2")
_WORTH_COMPRESSING = 300
_KEPT = (200, 400)  # a refusal at the work limit is the costliest response of all


def accepts_gzip() -> bool:
    return request.accept_encodings["gzip"] > 0


class _Stored(NamedTuple):
    body: bytes
    status: int
    headers: list[tuple[str, str]]
    cost: int


class ResponseCache:
    """Keeps the most recently used responses that fit in `capacity` bytes."""

    def __init__(self, capacity: int) -> None:
        self.capacity, self.used = capacity, 0
        self._entries: OrderedDict[_Key, _Stored] = OrderedDict()
        self._lock = Lock()

    def install(self, app: Flask) -> None:
        app.before_request(self._recall)
        app.after_request(self._finish)

    @staticmethod
    def _key() -> _Key:
        # The host is no part of it: a page that mentions its host says no-store.
        path = request.script_root + "\n" + request.path
        return path, request.query_string, "HX-Request" in request.headers, accepts_gzip()

    def _recall(self) -> Response | None:
        if request.method not in ("GET", "HEAD"):
            return None
        g.cache_key = self._key()
        with self._lock:
            stored = self._entries.get(g.cache_key)
            if stored is None:
                return None
            self._entries.move_to_end(g.cache_key)
        g.recalled = True
        return Response(stored.body, stored.status, stored.headers)

    def _finish(self, response: Response) -> Response:
        key = g.get("cache_key")
        if key and not g.get("recalled"):
            _compress(response, gzipped=key[3])
            if response.status_code in _KEPT and not response.cache_control.no_store:
                if "ETag" not in response.headers:
                    response.set_etag(blake2b(response.get_data(), digest_size=12).hexdigest())
                self._store(key, response)
        if request.if_none_match and response.status_code == 200:
            response.make_conditional(request)
        return response

    def _store(self, key: _Key, response: Response) -> None:
        body = response.get_data()
        cost = len(body) + len(key[0]) + len(key[1]) + _OVERHEAD
        stored = _Stored(body, response.status_code, list(response.headers), cost)
        if stored.cost > self.capacity // 8:
            return
        with self._lock:
            if self._entries.setdefault(key, stored) is stored:
                self.used += stored.cost
            while self.used > self.capacity:
                self.used -= self._entries.popitem(last=False)[1].cost


def _compress(response: Response, gzipped: bool) -> None:
    body = response.get_data()
    if len(body) < _WORTH_COMPRESSING or "Content-Encoding" in response.headers:
        return
    if response.mimetype in _ALREADY_COMPRESSED:
        return
    response.vary.add("Accept-Encoding")
    if gzipped:
        response.set_data(gzip.compress(body, 3, mtime=0))
        response.content_encoding = "gzip"
