"""A request flows one way: templates arrange what a page computed, and reading changes no link."""

import sys
from itertools import permutations
from pathlib import Path

import pytest
from flask import before_render_template, template_rendered

import explorer
from explorer.web import Limits
from explorer.web.addresses.links import Links
from explorer.web.inputs.query import Query
from tests.markup import Document
from tests.pages import ILLUSTRATED, OTHERS

PACKAGE = Path(explorer.__file__).parent
# Setting a finished figure or a partition's name is part of arranging.
TYPESETTING = ("figures/writers/", "figures/scene.py", "figures/legend.py", "core/work.py")
ACCESSORS = {"size", "multiplicities", "bead", "gap", "default", "exponents"}
COMPUTING = ("core/", "figures/", "steppers/", "web/pages/", "web/reports/")


def computed_by_templates(app, address):
    called = set()

    def note(frame, event, _):
        file, name = Path(frame.f_code.co_filename), frame.f_code.co_qualname
        if event == "call" and file.is_relative_to(PACKAGE):
            path = file.relative_to(PACKAGE).as_posix()
            if path.startswith(COMPUTING) and not path.startswith(TYPESETTING):
                called.add(name.partition(".<locals>")[0])

    try:
        with (
            before_render_template.connected_to(lambda *_, **__: sys.setprofile(note), app),
            template_rendered.connected_to(lambda *_, **__: sys.setprofile(None), app),
        ):
            assert app.test_client().get(address).status_code == 200
    finally:
        sys.setprofile(None)
    return {name for name in called if name.rpartition(".")[2] not in ACCESSORS}


@pytest.mark.parametrize("address", ILLUSTRATED + OTHERS)
def test_no_template_computes(app, address):
    app.test_client().get(address)  # compiling the templates under a profiler would be slow
    assert computed_by_templates(app, address) == set()


def test_the_order_of_reading_changes_no_link():
    arguments = {"p": "3,1", "e": "4", "b": "2", "a": "1", "step": "1", "diagram": "french"}
    readers = [
        Query.partition,
        Query.read_conventions,
        *(lambda query, name=name: query.integer(name) for name in ("b", "a", "step")),
    ]
    written = set()
    for order in permutations(readers):
        query = Query(arguments, Limits())
        for read in order:
            read(query)
        links = Links(query, "/steps/a1", "")
        assert query.d == 3  # read too late to count
        written.add((links.here(), links.to("/family", p="2")))
    assert written == {
        ("/steps/a1?p=3,1&e=4&a=1&b=2&step=1&diagram=french", "/family?p=2&e=4&diagram=french")
    }


@pytest.mark.parametrize(
    ("address", "link"),
    [
        (
            "/partition?p=5,1&e=3&d=0&runners=horizontal",
            "/module?p=5,1&e=3&algebra=symmetric&runners=horizontal",
        ),
        ("/partition?p=5,1&e=x&d=2", "/module?p=5,1&d=2&algebra=symmetric"),
        (
            "/partition?p=5,1&e=3&shift=x&diagram=french",
            "/module?p=5,1&e=3&d=3&algebra=symmetric&diagram=french",
        ),
        ("/nowhere?diagram=french", "/module?algebra=symmetric&diagram=french"),
    ],
)
def test_a_refusal_passes_on_all_that_is_valid(client, address, link):
    assert link in Document(client.get(address)).links
