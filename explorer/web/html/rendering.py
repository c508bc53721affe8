"""Filling templates, which set prose, figures and matrices through a `Typesetter`."""

import re
from collections.abc import Iterable
from functools import lru_cache
from itertools import groupby
from operator import attrgetter

from flask import render_template, request
from markupsafe import Markup, escape

from explorer.figures.legend import Key, unused_keys
from explorer.figures.scene import Scene
from explorer.figures.writers.svg import inline_svg
from explorer.notation.errors import InputError
from explorer.notation.writing.briefs import first_sentences
from explorer.notation.writing.prose import Span, opens_in_place, plain_text, spans, with_citations
from explorer.web.addresses.links import Links
from explorer.web.html.fields import field_meanings
from explorer.web.html.partition_field import partition_field
from explorer.web.html.stage import Stage
from explorer.web.page import Form, Page
from explorer.web.pages.results import RESULTS

_LONG_FORMULA = 24  # characters of a partition, beyond which it may break across lines
_LONGEST_KEPT = 240  # characters of a sentence; a longer one seldom comes again
# A line may break only after the + of a long sum of symbols, and never inside "2 + 0" or "λ = μ".
_SPACE_IN_A_FORMULA = re.compile(r" (?=[+−×=≠≤≥≡≢] )|(?<=[=≠≤≥≡≢×]) |(?<=[+−]) (?=−?\d)")


def _span(span: Span) -> str:
    html = str(escape(_SPACE_IN_A_FORMULA.sub("\N{NO-BREAK SPACE}", span.text)))
    if span.italic:
        html = f"<i>{html}</i>"
    for script in filter(None, (span.inner, span.script)):
        html = f"<sup>{html}</sup>" if script > 0 else f"<sub>{html}</sub>"
    return f"<b>{html}</b>" if span.bold else html


def _run(pieces: Iterable[Span]) -> str:
    html = ""
    for math, run in groupby(pieces, attrgetter("math")):
        inner = "".join(map(_span, run))
        kind = "math long" if len(inner) > _LONG_FORMULA and "<i>" not in inner else "math"
        html += f'<span class="{kind}">{inner}</span>' if math else inner
    return html


@lru_cache(maxsize=1024)
def _by_link(markup: str, exponents: bool) -> tuple[tuple[str, str], ...]:
    """A sentence as pieces of HTML, each after the address that it links to, if any."""
    pieces = with_citations(spans(markup, exponents), RESULTS)
    return tuple((link, _run(run)) for link, run in groupby(pieces, attrgetter("link")))


@lru_cache(maxsize=128)
def _swatch(key: Key) -> Markup:
    return Markup(inline_svg(key.swatch(), ""))


class Typesetter:
    """Prose and figures as HTML, in one reader's conventions and with their links resolved."""

    def __init__(self, links: Links, compact: bool = False) -> None:
        self.links, self.exponents, self.compact = links, links.query.look.exponents, compact

    def prose(self, markup: str, linked: bool = True) -> Markup:
        """Prose markup as HTML. It is for the project's own sentences, never for users' text."""
        html = ""
        pieces = _by_link if len(markup) <= _LONGEST_KEPT else _by_link.__wrapped__
        for link, inner in pieces(markup, self.exponents):
            if link and linked:
                kind = ' class="term"' if opens_in_place(link) else ""
                inner = f'<a{kind} href="{escape(self.links.resolve(link))}">{inner}</a>'
            html += inner
        return Markup(html)

    def plain(self, markup: str) -> str:
        return plain_text(markup, self.exponents)

    def svg(self, scene: Scene, name: str = "") -> Markup:
        return Markup(inline_svg(scene, name, self.links.resolve, self.exponents, self.compact))


def render_page(page: Page, links: Links, form: Form, **more: object) -> str:
    """All the mathematics and all the figures are finished before a template starts."""
    query = links.query
    view, position = page.screen_view(query.view), page.position()
    on_screen = view in ("present", "embed")
    contents: dict[str, object] = {
        "view": view,
        "title": page.plain_title(query.look.exponents),
        "position": position,
        "portable": page.portable,
    }
    if page.illustrated or on_screen:
        scenes, legend = page.figures(), page.legend()
        stage = Stage.of(page, scenes, page.content_links(links).query.focus)
        caption = page.brief() if on_screen else page.caption()
        if stage.is_aside:  # the page's own words are about its main figures
            caption, legend = stage.scenes[stage.focus].description, ()
            caption = first_sentences(caption, 2) if on_screen else caption
        answer = page.brief_answer() if on_screen else page.answer()
        waits = page.withholds_answer(query)
        shows = query.raw("answer") == "show" or not (waits or "answer" in query.hidden)
        if on_screen and shows and page.algebra_in_words and not more.get("offline"):
            caption = caption.replace(f" of {page.algebra_in_words}", "")
        contents |= {"caption": caption, "answer": answer, "legend": legend}
        # A file's script takes the answer out, and so can put it back.
        contents |= {"answer_waits": waits, "shows_answer": shows or more.get("offline")}
        contents |= {"scenes": scenes, "stage": stage, "algorithm": page.algorithm()}
        changing = stage.focus or (position and position.last)
        contents["unused"] = unused_keys(legend, stage.scenes.values()) if changing else ()
    if not on_screen:
        contents["for_lecture"] = page.for_lecture(links)
        contents |= page.contents()
    return render(page.layout(query.view), links, form, page, None, **contents, **more)


def render(
    template: str,
    links: Links,
    form: Form,
    page: Page | None = None,
    error: InputError | None = None,
    **more: object,
) -> str:
    """A whole document, or just the part that htmx swaps, or that an `offline` file holds."""
    offline = bool(more.get("offline"))
    content_links = page.content_links(links) if page else links
    typesetter = Typesetter(content_links, compact=offline)
    return render_template(
        template,
        page=page,
        form=form,
        meanings=field_meanings(form, links.query),
        error=error,
        partition_field=partition_field(links, form, bool(error)) if "p" in form.fields else None,
        query=links.query,
        links=links,
        content_links=content_links,
        prose=typesetter.prose,
        plain=typesetter.plain,
        svg=typesetter.svg,
        swatch=_swatch,
        fragment=offline or "HX-Request" in request.headers,
        **{"view": links.query.view, "offline": False} | more,
    )
