"""/export: a page's figures as files, its values as text, and how to check and cite it."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from flask import request

from explorer.core import Partition
from explorer.figures.scene import Scene
from explorer.notation.errors import Fix, InputError
from explorer.notation.options import Option
from explorer.notation.writing import write_matrix, write_partition
from explorer.notation.writing.snippets import LANGUAGES
from explorer.steppers import STEPPERS
from explorer.steppers.mullineux.base import MullineuxStepper
from explorer.web.addresses.public_address import is_loopback, origin_to_share
from explorer.web.addresses.subpages import Address
from explorer.web.files.figure_files import STYLE
from explorer.web.inputs.query import SCREEN, Query
from explorer.web.page import Form
from explorer.web.pages._bibliography import PAPER, credited_in
from explorer.web.pages._text_base import TextPage
from explorer.web.pages.steps import StepsPage

_AS = Option(
    "as", "", {"plain": "plain", "latex": "LaTeX", "sage": "Sage", "gap": "GAP", "python": "Python"}
)
_TABS = Option(
    "tab",
    "",
    {"figures": "Figures", "copy": "Copy", "check": "Check this yourself", "cite": "Cite"},
)
_LABELS = {"mullineux": "Mullineux image", "mullineux_transpose": "conjugate of the image"}
_FIGURES = {
    "young": "Young diagram",
    "alpha": "$α$",
    "beta": "$β$",
    "hasse": "Hasse diagram",
    "extended": "Extended diagram",
    "t": "Abacus $T$",
    "mullineux": "$m_e(λ)$",
    "transpose": "$m_e(λ)′$",
    "result": "$m_e(λ)′$",
    **{name: each.title for name, each in STEPPERS.items() if issubclass(each, MullineuxStepper)},
}


class Download(NamedTuple):
    label: str
    previews: Sequence[Scene]
    parameters: Mapping[str, str | None]


class ExportPage(TextPage):
    rule = "/export"
    template = "pages/export.html"
    fixed_form = Form("Export")
    cacheable = False

    def __init__(self, query: Query, **route: str) -> None:
        address = Address.read(query.raw("link") or "/partition", "link")
        if not address.illustrated:
            raise InputError("That page has nothing to export.", "link")
        try:
            self.subpage = address.without(*SCREEN).open(query.limits)
        except InputError as error:
            fixes = (Fix(fix.label, {"link": str(address.fixed(fix))}) for fix in error.fixes)
            raise InputError(error.message, "link", *fixes) from error
        link = query.canonical["link"] = self.subpage.links.own()
        self.options = {option.name: option for option in (_TABS, STYLE, _AS)}
        self.chosen = {name: query.choice(option) for name, option in self.options.items()}
        self.permalink = origin_to_share() + request.script_root + link
        self.local = is_loopback(self.permalink)

    def _files(self) -> list[Download]:
        page, style = self.subpage.page, "bw" if self.chosen["style"] == "bw" else None
        main = page.figures()
        files = []
        if len(main) > 1:
            files.append(Download("All together", list(main.values()), {"style": style}))
        for name, scene in {**main, **page.more_figures()}.items():
            label = _FIGURES.get(name, name.replace("-", " ").capitalize())
            files.append(Download(label, [scene], {"fig": name, "style": style}))
        position, limits = page.position(), self.subpage.links.query.limits
        if position and position.last < limits.export_steps:
            whole = {"view": "all", "step": None, "style": style}
            files.append(Download("Every step", list(main.values()), whole))
        return files

    def _values(self) -> Iterator[tuple[str, str]]:
        """The page's partitions and its matrix, written in the chosen language."""
        for key, value in (self.subpage.page.facts() or {}).items():
            label = _LABELS.get(key, key.replace("_", " "))
            if isinstance(value, Partition):
                yield label, write_partition(value, self.chosen["as"])
            elif key.endswith("runner_matrix") and isinstance(value, tuple):
                yield label, write_matrix(value, self.chosen["as"])

    def _would_tell(self) -> bool:
        """Whether the values are the answer of a run that has not yet reached it."""
        page = self.subpage.page
        return page.position() is not None and page.withholds_answer(self.subpage.links.query)

    def contents(self) -> Mapping[str, object]:
        page = self.subpage.page
        if self.chosen["tab"] in ("copy", "check") and self._would_tell():
            return {"is_withheld": True}
        match self.chosen["tab"]:
            case "figures":
                return {"files": self._files()}
            case "copy":
                return {"values": list(self._values())}
            case "check":
                programs = self.subpage.page.snippets()
                missing = [language for language in LANGUAGES if language not in programs]
                return {"programs": programs, "missing": missing}
        credit = page.run.source if isinstance(page, StepsPage) else ""
        others = [each for each in credited_in(credit) if each != PAPER]
        return {"credit": credit, "references": others, "paper": PAPER}


PAGE = ExportPage
