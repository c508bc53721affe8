"""Drawing pages in other processes, to use every CPU core and keep heavy work out of the way.

A request goes first to a process for light work, which gives up with the 503 page once it proves
heavy. It then starts again in a background process, if it can get a turn.
"""

import sys
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from dataclasses import replace
from functools import partial
from threading import Lock
from wsgiref.types import WSGIEnvironment

from flask import Flask
from werkzeug.exceptions import ServiceUnavailable

from explorer.web.limits import Limits
from explorer.web.server.processes import LostError, Pool
from explorer.web.server.rationing import RETRY_AFTER, BusyError, Rationing
from explorer.web.server.replies import CacheKey, Reply

_HOST = ("wsgi.url_scheme", "SERVER_NAME", "SERVER_PORT", "HTTP_HOST")
_LEAST_DEADLINE, _LONGEST_DEADLINE = 30, 86_400  # seconds
_UNITS_A_SECOND = 200_000  # on a slow and busy machine

_Factory = Callable[[Limits], Flask]


def _answerer(factory: _Factory, limits: Limits) -> Callable[[CacheKey], Reply]:
    app = factory(limits)
    if not limits.heavy_requests:  # a rush of viewers must not wait for the compiler
        for name in app.jinja_env.list_templates():
            app.jinja_env.get_template(name)
    return lambda key: Reply.of(app, dict(key) | {"wsgi.errors": sys.stderr})


class Dispatcher:
    """Answers for `app` in `processes` others, each with a copy of it made by `factory`."""

    def __init__(self, app: Flask, factory: _Factory, processes: int) -> None:
        limits: Limits = app.config["LIMITS"]
        # The work limit ends a request long before this, unless some of its work goes uncounted.
        deadline = min(max(limits.work // _UNITS_A_SECOND, _LEAST_DEADLINE), _LONGEST_DEADLINE)
        light = partial(_answerer, factory, replace(limits, heavy_requests=0))
        self._light = Pool(light, processes, deadline)
        heavy = partial(_answerer, factory, limits)
        self._heavy = Pool(heavy, limits.heavy_requests, deadline, background=True)
        self._app = app
        self._rationing: Rationing = app.extensions["rationing"]
        self._under_way: dict[CacheKey, Future[Reply]] = {}
        self._lock = Lock()

    def __call__(self, key: CacheKey, environ: WSGIEnvironment) -> Reply:
        host = ((name, environ[name]) for name in _HOST if name in environ)
        try:
            return self._shared_reply((*key, *host))
        except LostError:
            message = "The server could not finish this page. Try again in a moment."
            problem = ServiceUnavailable(message, retry_after=RETRY_AFTER)
            with self._app.request_context(environ):
                page = self._app.finalize_request(self._app.handle_http_exception(problem))
            return Reply.of(page, environ)

    def _shared_reply(self, key: CacheKey) -> Reply:
        """When many viewers open one link together, it is computed once."""
        own: Future[Reply] = Future()
        with self._lock:
            first = self._under_way.setdefault(key, own)
        if first is own:
            try:
                own.set_result(self._reply(key))
            except Exception as error:
                own.set_exception(error)
            finally:
                del self._under_way[key]
        return first.result()

    def _reply(self, key: CacheKey) -> Reply:
        reply = self._light.ask(key)
        if reply.code == ServiceUnavailable.code:
            with suppress(BusyError), self._rationing.turn():
                return self._heavy.ask(key)
        return reply

    def close(self) -> None:
        self._light.close()
        self._heavy.close()
