"""Sentences with mathematics in them, written once and set as HTML, SVG, TeX or plain text.

The markup is for the project's own sentences; text from users enters it only as `verbatim`.

- `$m_e(λ)′ ≠ b_{i+1}$` is mathematics, as described in `formulas`.
- `[label](address)` is a link, and `**this**` is bold.
- A mention such as “Theorem 1.3” needs no markup: `with_citations` links it to its statement.
- `shown(partition)` is a partition, linked to its page and set in the reader's notation.
  It is written `⟦6,4,2⟧`, or `⟦6,4,2&e=5⟧` if its link has an e or a d of its own.

Anything that some format could not set raises `MarkupError`, whichever format is asked for.
"""

import re
from collections.abc import Container, Iterable, Iterator, Sequence
from functools import lru_cache, partial
from itertools import groupby
from urllib.parse import quote, unquote

from explorer.core import Partition, Polynomial
from explorer.core.work import spend
from explorer.notation.writing.formulas import MarkupError, formula_spans
from explorer.notation.writing.formulas import Span as Span
from explorer.notation.writing.partitions import for_address
from explorer.notation.writing.symbols import PUNCTUATION, SYMBOLS

_MOST_SHOWN = 20
_LINK = r"\[(?P<label>[^\[\]]+)\]\((?P<link>(?:[/?]|https://)[^()\s]*)\)"
_TOKEN = re.compile(
    r"\$(?P<math>[^$]+)\$|⟦(?P<parts>[^⟧]*)⟧|\*\*(?P<bold>.+?)\*\*|⟪(?P<verbatim>[^⟫]+)⟫|" + _LINK
)
_NOT_TEXT = re.compile(rf"[^\n -~−′{''.join([*SYMBOLS, *PUNCTUATION])}]|[$\\]|\*\*")
_KINDS = "Theorem|Proposition|Lemma|Corollary|Corollarie|Definition|Remark|Example|[Ee]quation"
_NUMBER = r"(?:\(\d+\.\d+\)|\d+\.\d+)"
_MENTION = re.compile(
    rf"\b(?P<kind>{_KINDS})(?P<plural>s)?\s{_NUMBER}(?(plural)(?:(?:,|\sand|\sor)\s{_NUMBER})*)"
)
_SUBSCRIPTS = dict(zip("0123456789+−aeijklnrstx", "₀₁₂₃₄₅₆₇₈₉₊₋ₐₑᵢⱼₖₗₙᵣₛₜₓ", strict=True))
_SUPERSCRIPTS = dict(zip("0123456789+−()in", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁱⁿ", strict=True))


def shown(partition: Partition) -> str:
    """A partition, to stand in a sentence or in a formula."""
    spend(15 + len(partition) // 6)
    return f"⟦{for_address(partition)}⟧"


def verbatim(text: str) -> str:
    """A user's text, none of which is read as markup. TeX needs `user_text` for it, not `to_tex`.

    >>> plain_text(f"$x_1$ is {verbatim('$x_1$')}")
    'x₁ is $x_1$'
    """
    return f"⟪{quote(text, safe='')}⟫" if text else ""


def in_example(markup: str, address: str) -> str:
    """Text whose partitions link with the e and d of an address, and not with the reader's.

    >>> in_example("⟦2,1⟧ and ⟦3&e=2⟧", "/family?p=2,1&e=3&d=2")
    '⟦2,1&e=3&d=2⟧ and ⟦3&e=2⟧'
    """
    moduli = "".join(f"&{each}" for each in re.findall(r"[?&]([ed]=[0-9]+)", address))
    return re.sub(r"⟦([^&⟧]*)⟧", rf"⟦\1{moduli}⟧", markup)


def term(label: str, entry: str) -> str:
    """Words that open an entry of the glossary."""
    return f"[{label}](/glossary#{entry})"


def result_address(slug: str) -> str:
    """Where one of the paper's statements, such as "theorem-1.3", is given in full."""
    return f"/results#{slug}"


def opens_in_place(address: str) -> bool:
    """Whether a link is to a term or a statement, which a page shows without leaving."""
    return address.startswith(("/glossary#", "/results#"))


def without_links(markup: str) -> str:
    return re.sub(_LINK, r"\g<label>", markup)


def number(value: int) -> str:
    """An integer with a true minus sign, and commas from 10,000 on."""
    return (f"{value:,}" if abs(value) >= 10_000 else str(value)).replace("-", "−")


def plus(value: int) -> str:
    """What adds an integer to the end of a formula.

    >>> plus(2), plus(-3), plus(0)
    (' + 2', ' - 3', '')
    """
    return f" {'+' if value > 0 else '-'} {abs(value)}" if value else ""


def counted(count: int, noun: str, plural: str = "") -> str:
    """A count with its noun.

    >>> counted(1, "box", "boxes"), counted(20520, "member")
    ('1 box', '20,520 members')
    """
    return f"{number(count)} {noun if count == 1 else plural or noun + 's'}"


def sentences(*each: str) -> str:
    """Those that are not empty, one after another."""
    return " ".join(filter(None, each))


def article(value: int) -> str:
    """The word before "8-core" or "5-hook".

    >>> [article(n) for n in (5, 8, 11, 18, 80, 110, 11_000)]
    ['a', 'an', 'an', 'an', 'an', 'a', 'an']
    """
    leading = f"{value:,}".partition(",")[0]
    return "an" if leading.startswith("8") or leading in ("11", "18") else "a"


def listed(values: Sequence[int], most: int = 6) -> str:
    """Integers between commas, with the middle of a long list left out.

    >>> listed([5, -1]), listed(range(100))
    ('5, −1', '0, 1, 2, 3, …, 99')
    """
    if len(values) > most:
        return f"{listed(values[: most - 2], most)}, …, {listed(values[-1:])}"
    return ", ".join(map(str, values)).replace("-", "−")


def polynomial(coefficients: Sequence[int]) -> str:
    """A `Polynomial`, or the coefficients of v⁰, v¹, ….

    >>> plain_text(polynomial((0, 1, 0, 2)))
    'v + 2v³'
    """
    return f"${Polynomial(coefficients).written('v^{{{}}}')}$"


def _text(text: str) -> Span:
    if stray := _NOT_TEXT.search(text):
        raise MarkupError(f"{stray[0]!r} is not known outside a formula, in {text!r}")
    return Span(text)


def _formula(formula: str, exponents: bool) -> Iterable[Span]:
    # One with a partition in it may be long, and seldom comes again.
    return (_parsed.__wrapped__ if "⟦" in formula else _parsed)(formula, exponents)


@lru_cache(maxsize=512)
def _parsed(formula: str, exponents: bool) -> tuple[Span, ...]:
    return tuple(formula_spans(formula, partial(_partition, exponents=exponents)))


def _partition(parts: str, exponents: bool) -> Iterator[Span]:
    link, parts = f"/partition?p={parts}", parts.partition("&")[0]
    if not parts:
        yield Span("∅", True, link=link)
        return
    runs: list[tuple[str, int]] = []
    for piece in parts.split(","):
        part, _, power = piece.partition("^")
        earlier = runs.pop()[1] if runs and runs[-1][0] == part else 0
        runs.append((part, earlier + int(power or 1)))
    if not exponents:
        runs = [(part, 1) for part, count in runs for _ in range(min(count, _MOST_SHOWN + 1))]
    if len(runs) > _MOST_SHOWN:
        runs = [*runs[:8], ("…", 1), *runs[-2:]]
    text = "("
    for index, (part, count) in enumerate(runs):
        text += f",{part}" if index else part
        if count > 1:
            yield Span(text, True, link=link)
            yield Span(str(count), True, script=1, link=link)
            text = ""
    yield Span(text + ")", True, link=link)


def spans(markup: str, exponents: bool = True) -> Iterator[Span]:
    """The runs of text that a sentence consists of."""
    start = 0
    for token in _TOKEN.finditer(markup):
        if token.start() > start:
            yield _text(markup[start : token.start()])
        start = token.end()
        if token["math"]:
            yield from _formula(token["math"], exponents)
        elif token["bold"]:
            yield from (span._replace(bold=True) for span in spans(token["bold"], exponents))
        elif token["verbatim"]:
            yield Span(unquote(token["verbatim"]))
        elif token["label"]:
            inside = spans(token["label"], exponents)
            yield from (span._replace(link=token["link"]) for span in inside)
        else:
            yield from _partition(token["parts"], exponents)
    if start < len(markup):
        yield _text(markup[start:])


def mentions(text: str) -> Iterator[tuple[int, int, str]]:
    """Where plain text names a numbered statement: the start, the end and the statement's slug.

    >>> list(mentions("by Theorems 1.3 and 1.5"))
    [(3, 15, 'theorem-1.3'), (20, 23, 'theorem-1.5')]
    """
    for mention in _MENTION.finditer(text):
        kind = mention["kind"].lower().replace("corollarie", "corollary")
        for place, found in enumerate(re.compile(_NUMBER).finditer(text, *mention.span())):
            start = found.start() if place else mention.start()
            yield start, found.end(), f"{kind}-{found[0].strip('()')}"


def with_citations(pieces: Iterable[Span], known: Container[str]) -> Iterator[Span]:
    """The same runs, with each mention of a `known` statement linked to it."""
    for span in pieces:
        done = 0
        for start, end, slug in () if span.math or span.link else mentions(span.text):
            if slug in known:
                yield span._replace(text=span.text[done:start])
                yield span._replace(text=span.text[start:end], link=result_address(slug))
                done = end
        yield span._replace(text=span.text[done:]) if done else span


def _as_script(text: str, script: int) -> str:
    """In small characters where Unicode has them all, or else after _ or ^."""
    small = _SUPERSCRIPTS if script > 0 else _SUBSCRIPTS
    if not script or all(character in small for character in text):
        return "".join(small[character] for character in text) if script else text
    return ("^" if script > 0 else "_") + text


def _flatten(pieces: Iterable[Span]) -> Iterator[str]:
    for script, run in groupby(pieces, lambda span: span.script):
        inners = groupby(run, lambda span: span.inner)
        texts = (_as_script("".join(span.text for span in own), inner) for inner, own in inners)
        yield _as_script("".join(texts), script)


def plain_text(markup: str, exponents: bool = True) -> str:
    """A sentence in bare Unicode, for JSON, titles and screen readers.

    >>> plain_text(f"$m_e(λ)′$ = {shown(Partition([5, 3, 3, 1]))}")
    'mₑ(λ)′ = (5,3²,1)'
    """
    return "".join(_flatten(spans(markup, exponents)))
