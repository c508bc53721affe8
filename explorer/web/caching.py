"""A cache of finished responses that is bounded in bytes, in front of the application.

It lives and dies with the process, and browsers revalidate every page, so an upgrade never serves
a stale one.
"""

from collections import OrderedDict
from collections.abc import Callable, Iterable
from threading import Lock
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug.http import parse_etags

from explorer.web.replies import Question, Reply, question_in

_OVERHEAD = 3_500  # bytes for an entry's headers and bookkeeping
_KEPT = (200, 400)  # a refusal at the work limit is the costliest response of all
_WHEN_UNCHANGED = ("Cache-Control", "ETag", "Vary")

Source = Callable[[Question, WSGIEnvironment], Reply]


def _cost(question: Question, reply: Reply) -> int:
    return len(reply.body) + sum(len(text) for _, text in question) + _OVERHEAD


class ResponseCache:
    """Keeps the most recently used responses that fit in `capacity` bytes.

    A GET that it lacks goes to `source`, if there is one. All else goes to `app`, and so does
    /healthz, which must never wait in a queue.
    """

    def __init__(self, app: WSGIApplication, capacity: int, source: Source | None) -> None:
        self.capacity, self.used = capacity, 0
        self._app = app
        self._source = source or (lambda _, environ: Reply.of(app, environ))
        self._entries: OrderedDict[Question, Reply] = OrderedDict()
        self._lock = Lock()

    def __call__(self, environ: WSGIEnvironment, start: StartResponse) -> Iterable[bytes]:
        method, path = environ["REQUEST_METHOD"], environ.get("PATH_INFO")
        if method not in ("GET", "HEAD") or path == "/healthz":
            return self._app(environ, start)
        question = question_in(environ)
        reply = self._recall(question)
        if reply is None:
            reply = self._source(question, environ)
            self._keep(question, reply)
        known = environ.get("HTTP_IF_NONE_MATCH")
        tag = known and reply.header("ETag").strip('"')
        if tag and parse_etags(known).contains_weak(tag):
            headers = [item for item in reply.headers if item[0] in _WHEN_UNCHANGED]
            reply = Reply("304 Not Modified", headers, b"")
        return reply.send(environ, start)

    def _recall(self, question: Question) -> Reply | None:
        with self._lock:
            if question in self._entries:
                self._entries.move_to_end(question)
            return self._entries.get(question)

    def _keep(self, question: Question, reply: Reply) -> None:
        if reply.code not in _KEPT or "no-store" in reply.header("Cache-Control"):
            return
        if _cost(question, reply) > self.capacity // 8:
            return
        with self._lock:
            if question not in self._entries:
                self._entries[question] = reply
                self.used += _cost(question, reply)
            while self.used > self.capacity:
                self.used -= _cost(*self._entries.popitem(last=False))
