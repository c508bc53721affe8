"""Handling requests in worker processes, to use every core and keep heavy work out of the way.

A request goes first to a worker for light requests, which responds with 503 once it proves heavy.
It then starts again in a worker of lower priority, unless too many are waiting for those. So does
a request that needs more memory than a light worker may have.
"""

import sys
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from dataclasses import replace
from functools import partial
from importlib import import_module
from threading import Lock
from wsgiref.types import WSGIEnvironment

from flask import Flask, got_request_exception
from werkzeug.exceptions import BadRequest, HTTPException, ServiceUnavailable

from explorer.core import budgets
from explorer.processes import LostError, OutOfMemoryError, Pool, exit_for_lack_of_memory
from explorer.web.html.assets import is_stray
from explorer.web.inputs.limits import Limits
from explorer.web.pages import all_pages
from explorer.web.server.rationing import RETRY_AFTER, BusyError, Rationing
from explorer.web.server.replies import CacheKey, Reply

_HOST_FIELDS = ("wsgi.url_scheme", "SERVER_NAME", "SERVER_PORT", "HTTP_HOST")
_MIN_TIMEOUT, _MAX_TIMEOUT = 30, 86_400  # seconds

_Factory = Callable[[Limits], Flask]


def _exit_if_out_of_memory(app: Flask, exception: Exception) -> None:
    # The writers of PNG and PDF load their libraries at first use, which takes memory too.
    cannot_load = isinstance(exception, ImportError) and "failed to map" in str(exception)
    if cannot_load or isinstance(exception, MemoryError):
        exit_for_lack_of_memory()


def _make_handler(factory: _Factory, limits: Limits) -> Callable[[CacheKey], Reply]:
    app = factory(limits)
    all_pages()  # import now, so that no request waits for it, or runs out of memory in it
    import_module("explorer.web.files.formats")
    # Unlike an error handler, this also hears of a failure while the response is compressed.
    got_request_exception.connect(_exit_if_out_of_memory, app)
    if not limits.heavy_requests:  # compile now, so that the first requests need not wait
        for name in app.jinja_env.list_templates(extensions=["html"]):
            if not is_stray(name):
                app.jinja_env.get_template(name)
    return lambda key: Reply.of(app, dict(key) | {"wsgi.errors": sys.stderr})


class Dispatcher:
    """Handles the requests of `app` in worker processes, each with a copy made by `factory`."""

    def __init__(self, app: Flask, factory: _Factory, processes: int) -> None:
        limits: Limits = app.config["LIMITS"]
        # The work limit ends a request long before this, unless some of its work goes uncounted.
        timeout = min(max(limits.work // budgets.WORK_PER_SECOND, _MIN_TIMEOUT), _MAX_TIMEOUT)
        light = partial(_make_handler, factory, replace(limits, heavy_requests=0))
        self._light = Pool(light, processes, timeout, memory=limits.light_bytes)
        heavy = partial(_make_handler, factory, limits)
        self._heavy = Pool(
            heavy, limits.heavy_requests, timeout, low_priority=True, memory=limits.heavy_bytes
        )
        self._app = app
        self._rationing: Rationing = app.extensions["rationing"]
        self._in_flight: dict[CacheKey, Future[Reply]] = {}
        self._lock = Lock()

    def __call__(self, key: CacheKey, environ: WSGIEnvironment) -> Reply:
        host = ((name, environ[name]) for name in _HOST_FIELDS if name in environ)
        try:
            return self._shared_reply((*key, *host))
        except OutOfMemoryError:
            message = (
                "This needs more memory than the server has. "
                "Try a smaller input, or run the explorer on your own computer."
            )
            return self._explain(BadRequest(message), environ)
        except (LostError, BusyError):
            message = "The server could not finish this page. Try again in a moment."
            return self._explain(ServiceUnavailable(message, retry_after=RETRY_AFTER), environ)

    def _explain(self, problem: HTTPException, environ: WSGIEnvironment) -> Reply:
        with self._app.request_context(environ):
            page = self._app.finalize_request(self._app.handle_http_exception(problem))
        return Reply.of(page, environ)

    def _shared_reply(self, key: CacheKey) -> Reply:
        """Identical requests that arrive together are computed once."""
        own: Future[Reply] = Future()
        with self._lock:
            first = self._in_flight.setdefault(key, own)
        if first is own:
            try:
                own.set_result(self._reply(key))
            except Exception as error:
                own.set_exception(error)
            finally:
                del self._in_flight[key]
        return first.result()

    def _reply(self, key: CacheKey) -> Reply:
        try:
            reply = self._light.run(key)
        except OutOfMemoryError:
            with self._rationing.turn():
                return self._heavy.run(key)
        if reply.code == ServiceUnavailable.code:
            with suppress(BusyError), self._rationing.turn():
                return self._heavy.run(key)
        return reply

    def close(self) -> None:
        self._light.close()
        self._heavy.close()
