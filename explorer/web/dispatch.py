"""Drawing pages in other processes, so that a hall has every core and heavy work holds up nobody.

A page goes first to a process for light work, which gives up with the 503 page once the request
proves heavy. It then starts again in a background process, if it can get a turn.
"""

import sys
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from dataclasses import replace
from functools import partial
from http import HTTPStatus
from threading import Lock
from typing import NamedTuple

from flask import Flask, Response, request
from werkzeug.exceptions import ServiceUnavailable

from explorer.web.caching import accepts_gzip
from explorer.web.limits import Limits
from explorer.web.processes import LostError, Pool
from explorer.web.rationing import RETRY_AFTER, BusyError, Rationing

_DECIDING = (
    "wsgi.url_scheme",
    "SERVER_NAME",
    "SERVER_PORT",
    "HTTP_HOST",
    "SCRIPT_NAME",
    "PATH_INFO",
    "QUERY_STRING",
    "HTTP_HX_REQUEST",
)
_SHARED_SETTINGS = ("PUBLIC_URL", "NETWORK_URL")
_LEAST_DEADLINE = 30  # seconds
_UNITS_A_SECOND = 200_000  # on a slow and busy machine

_Factory = Callable[[Limits, str], Flask]
_Question = tuple[tuple[str, str], ...]


class _Reply(NamedTuple):
    body: bytes
    status: int
    headers: list[tuple[str, str]]


def _answerer(
    factory: _Factory, limits: Limits, settings: dict[str, str]
) -> Callable[[_Question], _Reply]:
    app = factory(replace(limits, cache_bytes=0), settings["PUBLIC_URL"])
    app.config.update(settings)
    if not limits.heavy_requests:  # a rush of viewers must not wait for the compiler
        for name in app.jinja_env.list_templates():
            app.jinja_env.get_template(name)

    def answer(question: _Question) -> _Reply:
        environ = dict(question, REQUEST_METHOD="GET") | {"wsgi.errors": sys.stderr}
        response = Response.from_app(app, environ, buffered=True)
        return _Reply(response.get_data(), response.status_code, list(response.headers))

    return answer


class Dispatcher:
    """Has `processes` processes draw the pages of `app`, each in a copy made by `factory`."""

    def __init__(self, app: Flask, factory: _Factory, processes: int) -> None:
        limits: Limits = app.config["LIMITS"]
        settings = {name: app.config[name] for name in _SHARED_SETTINGS}
        # The work limit ends a request long before this, unless some of its work goes uncounted.
        deadline = max(_LEAST_DEADLINE, min(limits.work / _UNITS_A_SECOND, 1e6))
        light = partial(_answerer, factory, replace(limits, heavy_requests=0), settings)
        heavy = partial(_answerer, factory, limits, settings)
        self._light = Pool(light, processes, deadline)
        self._light.wait_until_ready()
        self._heavy = Pool(heavy, limits.heavy_requests, deadline, background=True)
        self._rationing: Rationing = app.extensions["rationing"]
        self._under_way: dict[_Question, Future[_Reply]] = {}
        self._lock = Lock()
        app.extensions["dispatcher"] = self
        app.before_request(self._respond)

    def close(self) -> None:
        self._light.close()
        self._heavy.close()

    def _respond(self) -> Response | None:
        if request.blueprint in (None, "assets") or request.method == "OPTIONS":
            return None
        environ = request.environ
        question = [(name, environ[name]) for name in _DECIDING if name in environ]
        question.append(("HTTP_ACCEPT_ENCODING", "gzip" if accepts_gzip() else "identity"))
        try:
            return Response(*self._shared_reply(tuple(question)))
        except LostError as error:
            message = "The server could not finish this page in time. Try again in a moment."
            raise ServiceUnavailable(message, retry_after=RETRY_AFTER) from error

    def _shared_reply(self, question: _Question) -> _Reply:
        """When a whole hall opens one link, it is computed once."""
        own: Future[_Reply] = Future()
        with self._lock:
            first = self._under_way.setdefault(question, own)
        if first is own:
            try:
                own.set_result(self._reply(question))
            except Exception as error:
                own.set_exception(error)
            finally:
                del self._under_way[question]
        return first.result()

    def _reply(self, question: _Question) -> _Reply:
        reply = self._light.ask(question)
        if reply.status == HTTPStatus.SERVICE_UNAVAILABLE:
            with suppress(BusyError), self._rationing.turn():
                return self._heavy.ask(question)
        return reply
