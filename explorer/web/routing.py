"""Answering a request for any page: as HTML, in the format of its suffix, or with a refusal."""

from functools import partial

from flask import Blueprint, Response, current_app, jsonify, make_response, request

from explorer.core import SymmetricGroup
from explorer.core.work import spend
from explorer.notation.algebras import ALGEBRA, ALGEBRA_PARAMETERS
from explorer.notation.errors import Fix, InputError
from explorer.web.addresses.links import Links
from explorer.web.addresses.subpages import Address, is_link
from explorer.web.html.rendering import render, render_page
from explorer.web.inputs.query import Query
from explorer.web.inputs.refusals import within_limits
from explorer.web.page import Form, Page, Redirect
from explorer.web.pages import all_rules, page_in
from explorer.web.server.rationing import RETRY_AFTER, BusyError

_COST_OF_A_CHARACTER = 5
_TRY_HECKE = Fix("Try the Hecke algebra, which is quicker", dict.fromkeys(ALGEBRA_PARAMETERS))


def pages_blueprint() -> Blueprint:
    """Every page's two routes: its own address, and that address with a suffix."""

    def view(module: str, /, suffix: str = "", **route: str) -> Response:
        return _serve(page_in(module), suffix, route)

    blueprint = Blueprint("pages", __name__)
    for rule, module in all_rules().items():
        answer, stem = partial(view, module), "/index" if rule == "/" else rule
        blueprint.add_url_rule(rule, module, answer)
        blueprint.add_url_rule(f"{stem}.<suffix>", module, answer)
    return blueprint


def current_query() -> Query:
    """The request's parameters. Of a repeated one, the last counts, as in a hand-edited link."""
    arguments = {name: values[-1] for name, values in request.args.lists()}
    return Query(arguments, current_app.config["LIMITS"])


def _pasted_link(query: Query, form: Form) -> Address | None:
    """A link that was typed for a partition. Only its path and parameters are kept."""
    field = next((name for name in form.fields if is_link(query.raw(name))), None)
    return Address.read(query.raw(field), field) if field else None


def _redirect(link: str) -> Response:
    return Response(status=302, headers={"Location": link, "Cache-Control": "no-store"})


def _serve(kind: type[Page], suffix: str, route: dict[str, str]) -> Response:
    query = current_query()
    form = kind.form(query, **route)
    path = request.path.removesuffix(f".{suffix}") if suffix else request.path
    links_of = partial(Links, path="/" if kind.rule == "/" else path, root=request.script_root)
    try:
        field = form.fields[0] if form.fields else "p"
        rationed = current_app.extensions["rationing"].request(kind.light_work)
        # Links lead to the symmetric group, whose numbers take far more work.
        is_group = ALGEBRA.name in form.carried and query.raw(ALGEBRA.name) == SymmetricGroup.name
        quicker = [_TRY_HECKE] if is_group else []
        with within_limits(query.limits, field, lambda: query.command, *quicker), rationed:
            spend(_COST_OF_A_CHARACTER * len(request.query_string))
            if pasted := _pasted_link(query, form):
                return _redirect(f"{request.script_root}{pasted.in_format(suffix)}")
            query.read_conventions()
            page = kind(query, **route)
            links = links_of(query)
            if suffix:
                from explorer.web.files.formats import in_format  # a page itself needs none of them

                return in_format(page, links, suffix)
            response = make_response(render_page(page, links, form))
            if not kind.cacheable:
                response.headers["Cache-Control"] = "no-store"
            return response
    except Redirect as other:
        links, ending = links_of(query), suffix and f".{suffix}"
        link = links.here(ending, **other.parameters)
        if other.path:
            link = links.to(other.path, **other.parameters)
        return _redirect(link)
    except InputError as error:
        return _refusal(error, 400, suffix, links_of(query.salvaged(form.fields)), form)
    except BusyError:
        message = "The server is busy with other large computations; small ones still work."
        busy = InputError(message, "", Fix("Try again", {}))
        response = _refusal(busy, 503, suffix, links_of(query.salvaged(form.fields)), form)
        response.headers["Retry-After"] = str(RETRY_AFTER)
        return response


def _refusal(error: InputError, status: int, suffix: str, links: Links, form: Form) -> Response:
    if suffix == "json":
        return make_response(jsonify(error=error.message, field=error.field or None), status)
    return make_response(render("base.html", links, form, error=error), status)
