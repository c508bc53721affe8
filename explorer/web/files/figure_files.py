"""Which of a page's figures an address asks for, and in what style."""

from collections.abc import Mapping
from typing import Protocol, runtime_checkable

from explorer.figures.scene import Scene
from explorer.figures.writers.export import export, export_run
from explorer.notation.errors import Fix, InputError
from explorer.notation.options import Option
from explorer.notation.writing.labelled_matrix import LabelledMatrix
from explorer.notation.writing.latex_table import latex_document
from explorer.notation.writing.prose import number
from explorer.web.inputs.query import Query
from explorer.web.page import Page

STYLE = Option("style", "", {"colour": "colour", "bw": "black and white"})


@runtime_checkable
class DrawsMatrices(Protocol):
    """A page with figures that TeX sets as tables."""

    def matrices(self) -> Mapping[str, LabelledMatrix]:
        """The matrices, under the names of their figures."""


def _picked(figures: Mapping[str, Scene], query: Query) -> Mapping[str, Scene]:
    name = query.choice(Option("fig", "", dict.fromkeys(("all", *figures), "")))
    return figures if name == "all" else {name: figures[name]}


def figure_file(page: Page, query: Query, suffix: str) -> bytes:
    colour, exponents = query.choice(STYLE) == "colour", query.look.exponents
    position = page.position()
    if position and query.view == "all":
        if position.last >= query.limits.export_steps:
            raise InputError(
                f"This run has {number(position.last + 1)} steps, and the limit for one file is "
                f"{number(query.limits.export_steps)}.",
                "view",
                Fix("Export one step", {"view": None}),
            )
        steps = [(_picked(figures, query), caption) for figures, caption in page.slides()]
        return export_run(page.subject(), steps, suffix, colour=colour, exponents=exponents)
    figures = page.figures()
    if query.raw("fig") not in ("", "all", *figures):
        figures = {**figures, **page.more_figures()}
    if not figures:
        raise InputError("For this input there is no figure small enough to draw.", "fig")
    figures = _picked(figures, query)
    if suffix == "tex" and isinstance(page, DrawsMatrices):
        matrices = page.matrices()
        if figures.keys() <= matrices.keys():
            return latex_document([matrices[name] for name in figures], exponents).encode()
    return export(figures, suffix, colour=colour, exponents=exponents)
