"""Putting a file together from the ordinary templates."""

from dataclasses import dataclass
from typing import NamedTuple

from flask import Response, current_app, render_template
from markupsafe import Markup

from explorer.core.work import WorkLimitError, spend
from explorer.figures.legend import unused_keys
from explorer.notation.errors import Fix, InputError
from explorer.notation.writing.prose import number
from explorer.steppers.stepper import Frame
from explorer.web.addresses.links import Links
from explorer.web.addresses.public_address import lasting_origin
from explorer.web.addresses.subpages import Address, Subpage
from explorer.web.html.rendering import render, render_page
from explorer.web.html.stage import Stage
from explorer.web.inputs.limits import Limits
from explorer.web.inputs.query import CONVENTIONS, SCREEN
from explorer.web.page import Form, Page
from explorer.web.pages.deck import DeckPage
from explorer.web.pages.results import RESULTS
from explorer.web.pages.steps import StepsPage
from explorer.web.portable.bundle import Bundle
from explorer.web.portable.detaching import Detacher
from explorer.web.portable.repeats import with_shared_shapes

_MOMENTARY = (*SCREEN, "at", "step", "practice", "guess")
_FRAME = ("portable/file.html", "footer.html", "overlays.html")
_RUNS_IN_A_DECK = 5  # of the greatest length


class StoredStep(NamedTuple):
    frame: Frame
    caption: str
    brief: str
    unused: list[int]
    """The places in the legend of the keys that it does not use."""


@dataclass(frozen=True)
class StoredExample:
    screens: dict[str, Markup]
    """Its first step, in each view."""
    handout: Markup
    focus: str
    answer_waits: bool


def _shown(opened: Subpage) -> Subpage:
    return opened.page.shown if isinstance(opened.page, DeckPage) else opened


def _length(page: Page) -> int:
    position = page.position()
    return position.last + 1 if position else 1


def _require_short(pages: list[Page], limits: Limits) -> None:
    lengths = list(map(_length, pages))
    for n, length in enumerate(lengths, 1):
        if length > limits.export_steps:
            which = f"Example {n}" if len(pages) > 1 else "This run"
            raise InputError(
                f"{which} has {number(length)} steps, and the limit for one file is "
                f"{number(limits.export_steps)}. The export command has no such limit.",
                "at" if len(pages) > 1 else "p",
            )
    if sum(lengths) > (most := _RUNS_IN_A_DECK * limits.export_steps):
        raise InputError(
            f"This lecture has {number(sum(lengths))} steps, and the limit for one file is "
            f"{number(most)}. Split it, or use the export command, which has no such limit.",
            "at",
            Fix("Edit the lecture", {"at": None, "step": None, "view": None}),
        )


def _steps(page: StepsPage) -> list[StoredStep]:
    legend, steps = page.legend(), []
    for step in range(len(page.run)):
        frame = page.run.frame(step)
        unused = unused_keys(legend, frame.figures.values())
        places = [place for place, key in enumerate(legend) if key in unused]
        steps.append(StoredStep(frame, page.run.caption(step), page.run.brief(step), places))
    return steps


class _Builder:
    def __init__(self, links: Links) -> None:
        self.limits, self.origin = links.query.limits, lasting_origin()
        self.conventions = links.query.known(*CONVENTIONS)
        self.source = self.origin + links.here()
        self.detacher = Detacher(self.origin)
        self.shared = {"offline": True, "source": self.source, "live": bool(self.origin)}

    def _screen(self, opened: Subpage, view: str) -> Markup:
        opened.links.query.view, opened.links.query.shows_lines = view, True
        html = render_page(opened.page, opened.links, Form(opened.page.subject()), **self.shared)
        return Markup(self.detacher.detached(html))

    def example(self, n: int, opened: Subpage) -> StoredExample:
        """A page, or a deck at one of its examples."""
        shown, label = _shown(opened), opened.page.label
        page, focus = shown.page, shown.links.query.focus
        scenes = page.figures()
        if focus in scenes:
            shown.links.query.focus = ""  # the script does the focusing, and so can undo it
        elif focus not in ("", "all"):
            scenes, focus = Stage.of(page, scenes, focus).scenes, ""
        views = ("present",) if label else ("present", "page")
        screens = {view: self._screen(opened, view) for view in views}
        handout, waits = "", page.withholds_answer(shown.links.query)
        if label or isinstance(page, StepsPage):
            steps = _steps(page) if isinstance(page, StepsPage) else []
            contents = {"n": n, "label": label, "subject": page.subject(), "steps": steps}
            contents |= {"scenes": scenes, "legend": page.legend(), "algorithm": page.algorithm()}
            answer = "" if waits and not steps else page.answer()
            contents |= {"caption": page.caption(), "answer": answer, **self.shared}
            handout = render("portable/handout.html", shown.links, Form(""), page, None, **contents)
            handout = self.detacher.detached(handout)
            handout = with_shared_shapes(handout, f"s{n}-") if steps else handout
        return StoredExample(screens, Markup(handout), focus, waits)

    def _content(self, address: Address, template: str) -> Markup:
        opened = address.open(self.limits)
        html = render(template, opened.links, Form(""), opened.page, None, **self.shared)
        return Markup(self.detacher.detached(html, only_terms=set(self.detacher.terms)))

    def _definition(self, term: str) -> Markup:
        arguments = {"term": term, **self.conventions}
        if term in RESULTS:
            return self._content(Address("/results", arguments), "result_entries.html")
        return self._content(Address("/glossary", arguments), "glossary_entries.html")

    def definitions(self) -> dict[str, Markup]:
        """Of the terms and statements met so far. Terms within them lead no further."""
        return {term: self._definition(term) for term in sorted(self.detacher.terms)}

    def keys(self) -> Markup:
        return self._content(Address("/keys", {}), "key_list.html")


def _past_the_work_limit() -> bool:
    try:
        spend(0)
    except WorkLimitError:
        return True
    return False


def portable_file(page: Page, links: Links) -> Response:
    """The file for an illustrated page or a deck. It opens as the address would."""
    try:
        return _file(page, links)
    except (InputError, WorkLimitError) as error:
        # The example that happened to use the last of a deck's work is not at fault.
        if not (isinstance(page, DeckPage) and _past_the_work_limit()):
            raise
        raise InputError(
            "One file of the whole lecture needs more than the server’s work limit of "
            f"{number(links.query.limits.work)} units, which all its examples must share. "
            "Split the lecture, or use the export command, which has no such limit. If you play "
            "it here instead, each example has the whole limit to itself.",
            "at",
            Fix("Play it here", {"at": "1", "step": None}),
            Fix("Edit the lecture", {"at": None, "step": None, "view": None}),
        ) from error


def _frame_source() -> str:
    """The templates around the examples, whose classes need their styles too."""
    environment = current_app.jinja_env
    assert environment.loader is not None, "the app has a folder of templates"
    return " ".join(environment.loader.get_source(environment, name)[0] for name in _FRAME)


def _file(page: Page, links: Links) -> Response:
    builder, limits = _Builder(links), links.query.limits
    address = Address(links.path, links.parameters).without(*_MOMENTARY)
    if "practice" in links.parameters:  # a file cannot check a move, but it can keep the answer
        address = Address(address.path, {**address.arguments, "reveal": "end"})
    if isinstance(page, DeckPage):
        address = address.without("focus")
        places = [{**address.arguments, "at": str(at)} for at in range(1, page.count + 1)]
        opened = [Address(address.path, arguments).open(limits) for arguments in places]
        title = page.plain_title(True)
    else:
        opened = [(address.without("page") if page.position() else address).open(limits)]
        title = page.plain_subject(links.query.look.exponents)
    _require_short([_shown(each).page for each in opened], limits)
    examples = [builder.example(n, each) for n, each in enumerate(opened, 1)]
    definitions = builder.definitions()
    pieces = [piece for each in examples for piece in (*each.screens.values(), each.handout)]
    keys = builder.keys()
    content = " ".join([*pieces, *definitions.values(), keys, _frame_source()])
    bundle = Bundle(current_app.extensions["assets"], content)
    start = {name: links.parameters.get(name, "") for name in (*SCREEN, "at", "step", "focus")}
    html = render_template(
        "portable/file.html",
        title=title,
        is_deck=isinstance(page, DeckPage),
        examples=examples,
        definitions=definitions,
        keys=keys,
        bundle=bundle,
        start=start,
        **builder.shared,
    )
    # It depends on the host that was asked.
    headers = {"Content-Security-Policy": bundle.policy, "Cache-Control": "no-store"}
    return Response(html, mimetype="text/html", headers=headers)
