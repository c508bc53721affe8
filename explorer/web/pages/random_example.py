"""/random: draws a partition and sends the viewer to its permalink."""

from random import Random

from explorer.core import random_balanced, random_partition, random_regular
from explorer.figures.partition_figures import ENTRIES, HOOKS
from explorer.notation.errors import InputError
from explorer.notation.options import Option
from explorer.web.inputs.query import Query
from explorer.web.page import Form, Redirect
from explorer.web.pages import all_paths
from explorer.web.pages._text_base import TextPage

_KIND = Option("kind", "", {"any": "", "regular": "", "balanced": ""})
_CLASSROOM_SIZES = (10, 24)


class RandomPage(TextPage):
    rule = "/random"
    template = "base.html"
    fixed_form = Form("Random example")

    @classmethod
    def paths(cls) -> dict[str, dict[str, str]]:
        return {}

    def __init__(self, query: Query, **route: str) -> None:
        path = query.raw("to") or "/partition"
        if path not in all_paths():
            raise InputError("to must be one of the explorer’s pages, such as /partition.", "to")
        kind, e, d, rng = query.choice(_KIND), query.e, query.d, Random()
        size = query.integer("size", 0, query.limits.run_size)
        if size is None:
            size = rng.randint(*_CLASSROOM_SIZES)
        if kind == "balanced":
            partition = random_balanced(size, e, d, rng)
        elif kind == "regular":
            partition = random_regular(size, e, rng)
        else:
            partition = random_partition(size, rng)
        marks = {}
        if path == "/partition":  # only the marks show that a partition is balanced
            usual = "show" if kind == "balanced" else "hide"
            for option in (HOOKS, ENTRIES):
                marks[option.name] = (
                    None if query.choice(option.with_default(usual)) == "show" else "hide"
                )
        raise Redirect(path, p=partition, view=query.canonical.get("view"), **marks)


PAGE = RandomPage
