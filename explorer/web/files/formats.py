"""A page in the format that its suffix names."""

import re
from typing import Protocol, runtime_checkable

from flask import Response, jsonify
from werkzeug.exceptions import NotFound

from explorer.figures.writers.export import MEDIA_TYPES
from explorer.notation.options import Option
from explorer.notation.writing.tables import csv_lines, records
from explorer.web.addresses.links import Links
from explorer.web.files.figure_files import figure_file
from explorer.web.page import Page
from explorer.web.portable.document import portable_file

_TABLE = Option("table", "", {"none": "", "all": ""})
_NAMED_IN_FILES = ("core", "R", "k", "w", "n", "e", "d", "b", "a", "step")


@runtime_checkable
class ComesAsLatex(Protocol):
    """A page that is a document, and not a set of figures."""

    def latex(self) -> str: ...


def file_name(links: Links, suffix: str) -> str:
    """A name such as `xu_6-4-2_e5_step2.svg`, made of canonical values only."""
    known = links.query.canonical
    words = [links.path.rpartition("/")[2] or "partition"]
    if "p" in known:
        words.append(known["p"][:40] or "empty")
    words += [name + known[name][:24] for name in _NAMED_IN_FILES if name in known]
    words += [known[name] for name in ("lesson", "fig") if name in known]
    if known.get("answers") == "hide":
        words.append("no-answers")
    return re.sub(r"[^\w-]", "-", "_".join(words).replace("^", "x"), flags=re.ASCII) + "." + suffix


def _named(response: Response, links: Links, suffix: str) -> Response:
    response.headers.set("Content-Disposition", "inline", filename=file_name(links, suffix))
    return response


def in_format(page: Page, links: Links, suffix: str) -> Response:
    if suffix == "json" and (facts := page.facts()) is not None:
        if links.query.choice(_TABLE) == "all" and (table := page.table()):
            facts = {**facts, "table": list(records(table))}
        return jsonify(facts)
    if suffix == "csv" and (table := page.table()):
        return _named(Response("".join(csv_lines(table)), mimetype="text/csv"), links, suffix)
    if suffix == "tex" and isinstance(page, ComesAsLatex):
        return _named(Response(page.latex(), mimetype=MEDIA_TYPES[suffix]), links, suffix)
    if suffix in MEDIA_TYPES and page.illustrated:
        figure = figure_file(page, links.query, suffix)
        return _named(Response(figure, mimetype=MEDIA_TYPES[suffix]), links, suffix)
    if suffix == "html" and page.portable:
        return _named(portable_file(page, links), links, suffix)
    raise NotFound("This page does not come in that format.")
