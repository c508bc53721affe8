"""The application factory."""

import os

from flask import Flask, Response, jsonify, make_response, request
from flask.json.provider import DefaultJSONProvider
from jinja2 import StrictUndefined
from werkzeug.exceptions import HTTPException

from explorer import __version__
from explorer.figures.look import DIAGRAM, NOTATION, RUNNERS
from explorer.figures.scene import without_controls
from explorer.notation import prose
from explorer.notation.errors import Fix
from explorer.notation.writing import as_beta_numbers, as_core_and_quotient, for_address
from explorer.web.assets import Assets, resource_folder
from explorer.web.caching import ResponseCache
from explorer.web.dispatch import Dispatcher
from explorer.web.headers import add_headers
from explorer.web.limits import Limits
from explorer.web.links import Links
from explorer.web.page import Form
from explorer.web.pages import all_pages
from explorer.web.public_address import publish_at
from explorer.web.query import CONVENTIONS
from explorer.web.rationing import Rationing
from explorer.web.rendering import extent_classes, is_wide, render, rows_for_screen
from explorer.web.serving import blueprint_for, current_query
from explorer.web.templating import QuickContext


class _ReadableJSON(DefaultJSONProvider):
    ensure_ascii = False
    sort_keys = False


def create_app(
    limits: Limits | None = None, public_url: str | None = None, processes: int = 0
) -> Flask:
    """The explorer as a WSGI application. A setting not given comes from the environment.

    With `processes`, that many others draw the pages, and heavy work goes to yet others.
    """
    app = Flask(__name__, static_folder=None, template_folder=resource_folder("templates"))
    limits = app.config["LIMITS"] = limits or Limits.from_environment(os.environ)
    app.json = _ReadableJSON(app)
    publish_at(
        app, os.environ.get("MULLINEUX_PUBLIC_URL", "") if public_url is None else public_url
    )

    assets = Assets()
    app.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.context_class = QuickContext
    app.jinja_env.globals.update(
        CONVENTIONS=CONVENTIONS,
        CONVENTION_OPTIONS=(DIAGRAM, RUNNERS, NOTATION),
        Fix=Fix,
        as_beta_numbers=as_beta_numbers,
        as_core_and_quotient=as_core_and_quotient,
        asset=assets.path,
        counted=prose.counted,
        extent_classes=extent_classes,
        for_address=for_address,
        is_wide=is_wide,
        number=prose.number,
        polynomial=prose.polynomial,
        rows_for_screen=rows_for_screen,
        without_controls=without_controls,
        shown=prose.shown,
        term=prose.term,
        release=assets.fingerprint,
        version=__version__,
    )

    app.register_blueprint(assets.blueprint())
    for page in all_pages():
        app.register_blueprint(blueprint_for(page))
    app.add_url_rule("/healthz", "healthz", lambda: Response("ok\n", mimetype="text/plain"))
    app.register_error_handler(HTTPException, _explain)
    app.extensions["rationing"] = Rationing(limits.heavy_requests)
    app.extensions["cache"] = ResponseCache(limits.cache_bytes)
    app.extensions["cache"].install(app)
    app.after_request(add_headers)  # these run last to first, so the cache keeps the headers
    if processes:
        Dispatcher(app, create_app, processes)
    return app


def _explain(problem: HTTPException) -> Response:
    if request.path.endswith(".json"):
        response = jsonify(error=problem.description, field=None)
    else:
        links = Links(current_query(), "/", request.script_root)
        form = Form(problem.name.capitalize())
        response = make_response(render("problem.html", links, form, problem=problem))
    response.status_code = problem.code or 500
    response.headers.extend(item for item in problem.get_headers() if item[0] != "Content-Type")
    return response
