"""The application factory."""

import os
from functools import partial

from flask import Flask, Response, jsonify, make_response, request
from flask.json.provider import DefaultJSONProvider
from jinja2 import StrictUndefined
from werkzeug.exceptions import HTTPException

from explorer import __version__
from explorer.figures.look import DIAGRAM, NOTATION, RUNNERS
from explorer.figures.scene import without_controls
from explorer.notation.errors import Fix
from explorer.notation.writing import for_address, prose
from explorer.steppers import GROUPS
from explorer.web.addresses.links import Links
from explorer.web.addresses.public_address import address_settings, under_prefix
from explorer.web.html.assets import Assets, resource_folder
from explorer.web.html.navigation import SECTIONS, section_of
from explorer.web.html.rendering import render
from explorer.web.html.stage import extent_classes, is_wide
from explorer.web.inputs.limits import Limits
from explorer.web.inputs.query import CONVENTIONS, SCREEN
from explorer.web.page import Form
from explorer.web.routing import current_query, pages_blueprint
from explorer.web.server.caching import ResponseCache
from explorer.web.server.headers import finish
from explorer.web.server.rationing import Rationing


class _ReadableJSON(DefaultJSONProvider):
    ensure_ascii = False
    sort_keys = False


def create_app(
    limits: Limits | None = None,
    public_url: str | None = None,
    *,
    processes: int = 0,
    network_url: str = "",
) -> Flask:
    """The explorer as a WSGI application. A setting not given comes from the environment.

    With `processes`, that many others draw the pages, and heavy work goes to yet others.
    `network_url` is the address to share for a page that was opened on loopback.
    """
    limits = limits or Limits.from_environment(os.environ)
    if public_url is None:
        public_url = os.environ.get("MULLINEUX_PUBLIC_URL", "")
    copy = partial(_pages, addresses=address_settings(public_url, network_url))
    app = copy(limits)
    dispatcher = None
    if processes:
        from explorer.web.server.dispatch import Dispatcher  # slow to import

        dispatcher = Dispatcher(app, copy, processes)
    cache = ResponseCache(app.wsgi_app, limits.cache_bytes, dispatcher)
    app.extensions.update(cache=cache, dispatcher=dispatcher)
    app.wsgi_app = under_prefix(cache, public_url)  # type: ignore[method-assign, assignment]
    return app


def _pages(limits: Limits, addresses: dict[str, str]) -> Flask:
    app = Flask(__name__, static_folder=None, template_folder=resource_folder("templates"))
    app.config.update(addresses, LIMITS=limits)
    app.json = _ReadableJSON(app)

    assets = app.extensions["assets"] = Assets()
    app.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.globals.update(
        ALGORITHMS=GROUPS,
        CONVENTIONS=CONVENTIONS,
        CONVENTION_OPTIONS=(DIAGRAM, RUNNERS, NOTATION),
        Fix=Fix,
        SCREEN=SCREEN,
        SECTIONS=SECTIONS,
        section_of=section_of,
        asset=assets.path,
        counted=prose.counted,
        extent_classes=extent_classes,
        for_address=for_address,
        is_wide=is_wide,
        number=prose.number,
        without_controls=without_controls,
        shown=prose.shown,
        term=prose.term,
        release=assets.fingerprint,
        version=__version__,
    )

    app.register_blueprint(assets.blueprint())
    app.register_blueprint(pages_blueprint())
    app.add_url_rule("/healthz", "healthz", lambda: Response("ok\n", mimetype="text/plain"))
    app.register_error_handler(HTTPException, _explain)
    app.extensions["rationing"] = Rationing(limits.heavy_requests)
    app.after_request(finish)
    return app


def _explain(problem: HTTPException) -> Response:
    if request.path.endswith(".json"):
        response = jsonify(error=problem.description, field=None)
    else:
        links = Links(current_query().salvaged(()), "/", request.script_root)
        form = Form(problem.name.capitalize())
        response = make_response(render("problem.html", links, form, problem=problem))
    response.status_code = problem.code or 500
    response.headers.extend(item for item in problem.get_headers() if item[0] != "Content-Type")
    return response
