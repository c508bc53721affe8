"""/paper: the problem, the theorems and their proof, with examples that open as live pages."""

import tomllib
from collections.abc import Mapping
from dataclasses import replace
from importlib.resources import files
from typing import Any, NamedTuple

from flask import request

from explorer.core import Family
from explorer.figures.gallery import draw_family
from explorer.figures.look import DIAGRAM, NOTATION, RUNNERS
from explorer.figures.scene import Scene
from explorer.web.addresses.links import Links
from explorer.web.addresses.subpages import Address, Subpage
from explorer.web.html.rendering import Typesetter
from explorer.web.inputs.query import Query
from explorer.web.page import Form
from explorer.web.pages._text_base import TextPage
from explorer.web.pages.results import RESULTS, PaperStatement

SECTIONS = tomllib.loads(files("explorer.web.pages").joinpath("tour.toml").read_text("utf-8"))[
    "section"
]
_PLAIN_HASSE = "plain-hasse"


class Stop(NamedTuple):
    id: str
    title: str
    label: str
    link: str
    paragraphs: list[str]
    scenes: Mapping[str, Scene]
    typesetter: Typesetter


class Section(NamedTuple):
    id: str
    heading: str
    paragraphs: list[str]
    statements: list[PaperStatement]
    stops: list[Stop]


class PaperPage(TextPage):
    rule = "/paper"
    template = "pages/paper.html"
    fixed_form = Form(
        "A tour of the paper",
        lead="This tour explains what Pavel Turek’s paper "
        "[Mullineux map: $d$-balanced partitions and $d$-runner matrices]"
        "(https://arxiv.org/abs/2504.03864) proves, and how. Click a dotted word or a "
        "numbered result to read its definition or statement.",
    )

    def __init__(self, query: Query, **route: str) -> None:
        self.limits, self.look = query.limits, query.look
        # The text quotes the paper's positions, so the reader's shift is left out.
        self.conventions = query.known(DIAGRAM.name, RUNNERS.name, NOTATION.name)
        self._chosen_algebra = query.chosen_algebra
        self._opened: dict[str, Subpage] = {}

    def contents(self) -> Mapping[str, object]:
        return {"sections": list(map(self._section, SECTIONS))}

    def _paragraphs(self, text: str) -> list[str]:
        return self.look.worded(text).split("\n\n")

    def _section(self, section: Mapping[str, Any]) -> Section:
        return Section(
            section["id"],
            section["heading"],
            self._paragraphs(section["intro"]),
            [RESULTS[slug] for slug in section.get("statements", ())],
            list(map(self._stop, section["stop"])),
        )

    def _open(self, page: str) -> Subpage:
        if page not in self._opened:
            self._opened[page] = Address.read(page, "p").open(self.limits, **self.conventions)
        return self._opened[page]

    def _scene(self, page: str, name: str) -> Scene:
        subpage = self._open(page)
        if name != _PLAIN_HASSE:
            return subpage.figure(name)
        query = subpage.links.query
        family = Family.of(query.readings["p"].partition, query.e, query.d)
        return draw_family(family, look=query.look)

    def _scenes(self, stop: Mapping[str, Any]) -> dict[str, Scene]:
        scenes: dict[str, Scene] = {}
        for entry in stop["figures"]:
            figure = {"name": entry} if isinstance(entry, str) else entry
            scene = self._scene(figure.get("page", stop["page"]), figure["name"])
            key = "hasse" if figure["name"] == _PLAIN_HASSE else figure["name"]
            key = f"second-{key}" if key in scenes else key
            scenes[key] = replace(scene, title=figure.get("title", scene.title))
        return scenes

    def _stop(self, stop: Mapping[str, Any]) -> Stop:
        # The stop's links have its own e and d.
        arguments = Address.read(stop["page"], "p").arguments
        query = Query(self.conventions | self._chosen_algebra, self.limits)
        query.read_conventions()
        query.canonical |= {name: text for name, text in arguments.items() if name in ("e", "d")}
        links = Links(query, self.rule, request.script_root)
        return Stop(
            stop["id"],
            stop["title"],
            stop.get("label", ""),
            links.resolve(stop["page"]),
            self._paragraphs(stop["text"]),
            self._scenes(stop),
            Typesetter(links),
        )


PAGE = PaperPage
