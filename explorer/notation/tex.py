"""Prose markup as LaTeX that needs only the AMS packages."""

import re
from collections.abc import Iterable
from itertools import groupby

from explorer.notation.prose import Span, spans

_SYMBOLS = {
    **dict(zip("αβγελμ", ("alpha", "beta", "gamma", "varepsilon", "lambda", "mu"), strict=True)),
    **dict(zip("∅≡≠≤≥", ("varnothing", "equiv", "neq", "leq", "geq"), strict=True)),
    **dict(zip("→·×…≢", ("to", "cdot", "times", "ldots", r"not\equiv"), strict=True)),
}
_ESCAPES = {character: "\\" + character for character in "#$%&_{}"}
_IN_MATH = str.maketrans(
    {symbol: f"\\{name} " for symbol, name in _SYMBOLS.items()}
    | _ESCAPES
    | {"−": "-", "′": "{}'", "\\": r"\backslash ", "^": r"\wedge ", "~": r"\sim "}
)
_IN_TEXT = str.maketrans(
    {symbol: f"$\\{name}$" for symbol, name in _SYMBOLS.items()}
    | _ESCAPES
    | {"−": "$-$", "′": "$'$", "’": "'", "–": "--", "<": "$<$", ">": "$>$", "|": "$|$"}
    | {"\\": r"\textbackslash{}", "^": r"\^{}", "~": r"\~{}"}
)
# TeX spaces the operators by itself, but would close up "mod 3" and "1 1 0".
_KEPT_SPACE = re.compile(r"(?<=[\w)]) (?=[\w(])|(?<=[A-Za-z]) $|^ $")


def _symbols(span: Span) -> str:
    if span.text.isascii() and span.text.isalpha() and not span.italic:
        return rf"\mathrm{{{span.text}}}"
    words = _KEPT_SPACE.split(span.text)
    spaced = r"\ ".join(word.translate(_IN_MATH) for word in words)
    return re.sub(r"^ (?=[\w(])", r"\\ ", spaced)


def _formula(pieces: Iterable[Span]) -> str:
    tex = ""
    for script, run in groupby(pieces, lambda span: span.script):
        inner = "".join(map(_symbols, run))
        tex += f"{'^' if script > 0 else '_'}{{{inner}}}" if script else inner
    return f"${tex.strip()}$".replace("){}'", ")'")


def to_tex(markup: str, exponents: bool = True) -> str:
    r"""A sentence for a TeX file.

    >>> to_tex("$ms_e(λ)′$ is 100% −1")
    "$\\mathrm{ms}_{e}(\\lambda )'$ is 100\\% $-$1"
    """
    tex = ""
    for (math, bold), run in groupby(spans(markup, exponents), lambda s: (s.math, s.bold)):
        pieces = list(run)
        piece = _formula(pieces) if math else "".join(s.text for s in pieces).translate(_IN_TEXT)
        tex += rf"\textbf{{{piece}}}" if bold else piece
    return tex.replace("$$", "${}$")
