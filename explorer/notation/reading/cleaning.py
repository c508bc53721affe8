"""Pasted text made plain: look-alike characters, LaTeX, prompts and names."""

import re
import unicodedata

_SHORT = 32

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
SUBSCRIPT_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_LOOK_ALIKES = {
    character: plain
    for characters, plain in [
        ("−‐‑‒–—", "-"),
        ("、،‚", ","),
        ("。", "."),
        ("⟨〈⟮", "("),
        ("⟩〉⟯", ")"),
        ("【⟦", "["),
        ("】⟧", "]"),
        ("Øø⌀", "∅"),
        ("ˆ∧", "^"),
        ("′’", "'"),
        ("…⋯", "..."),
        ("≔", "="),
        ("\r\v\f\x85\u2028\u2029", "\n"),
    ]
    for character in characters
}

_LATEX = [
    (re.compile(pattern), plain)
    for pattern, plain in [
        (r"\\\\", "\n"),
        (r"\\(?:varnothing|emptyset|empty|O)(?![A-Za-z])", "∅"),
        (r"\\(?:[lc]?dots[bc]?)(?![A-Za-z])", "..."),
        (r"\\(?:langle|lparen)", "("),
        (r"\\(?:rangle|rparen)", ")"),
        (r"\\(?:\{|lbrace)", "{"),
        (r"\\(?:\}|rbrace)", "}"),
        (r"\\lbrack", "["),
        (r"\\rbrack", "]"),
        (r"\\vdash", "⊢"),
        (r"\\coloneqq?|[:&]=", "="),
        (r"\{,\}", ","),
        (r"\\(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle)(?![A-Za-z])", " "),
        (r"\\(?:begin|end)\{(?:equation|displaymath|math)\*?\}", " "),
        (r"\\(?:ydiagram|yng)(?=[{(][0-9, ]*+[})])", " "),
        (r"\\[,;:! ()\[\]]|[$~]", " "),
    ]
]

_PROMPT = re.compile(r"(?:sage:|gap>|>>>)\s*")
_NAME = re.compile(r"(\\?[^\W\d][^\s=:,;]{0,30}) {0,9}[=:]\s*")
_QUOTATION_MARKS = "\"'`“”‘"


def plain_characters(text: str) -> str:
    """Replace each character by the plain one it stands for, and drop the invisible ones.

    >>> plain_characters("（５，3²）")
    '(5,3^{2})'
    """
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda run: f"^{{{run[0].translate(_SUPERSCRIPTS)}}}", text)
    text = text.replace("\r\n", "\n")
    return text.translate({ord(character): _plain(character) for character in set(text)})


def _plain(character: str) -> str:
    if character in _LOOK_ALIKES:
        return _LOOK_ALIKES[character]
    if character.isspace():
        return character if character in "\n\t" else " "
    if character.isdecimal():
        return str(int(character))
    if unicodedata.category(character) == "Cf":
        return ""
    # NFKC on everything would make digits of subscripts, fractions and circled numbers.
    if unicodedata.decomposition(character).startswith(("<wide>", "<small>", "<font>")):
        return unicodedata.normalize("NFKC", character)
    return character


def tidy(text: str) -> str:
    r"""Plain characters without LaTeX's decoration, a prompt, quotation marks or a final stop.

    >>> tidy(r"$\left(4^3\right)$.")
    '(4^3 )'
    """
    text = plain_characters(text)
    # GAP breaks a long line with a backslash, even inside a number.
    text = re.sub(r"(?<!\\)\\\n", "", text)
    for pattern, plain in _LATEX:
        text = pattern.sub(plain, text)
    text = text.strip()
    if len(text) > 1 and text[0] in _QUOTATION_MARKS and text[-1] in _QUOTATION_MARKS:
        text = text[1:-1].strip()
    if prompt := _PROMPT.match(text):
        text = text[prompt.end() :]
    if len(text) > 1 and not text.endswith(".."):
        text = text.removesuffix(".")
    return text.rstrip("; \t\n") or text


def split_name(text: str) -> tuple[str, str]:
    """The name that tidy text is given, if any, and the rest.

    >>> split_name("λ = (6,4,2)")
    ('λ', '(6,4,2)')
    """
    named = _NAME.match(text)
    if named is None or named.end() == len(text):
        return "", text
    return named[1], text[named.end() :]


def blank(found: re.Match[str]) -> str:
    """Spaces to put in place of a match, so that every position after it is kept."""
    return " " * len(found[0])


def shorten(text: str) -> str:
    """Text cut to a length that suits a sentence or a label."""
    return text if len(text) <= _SHORT else text[:_SHORT] + "…"


def signed(number: int) -> str:
    """A number for a sentence, with a true minus sign."""
    return shorten(str(number).replace("-", "−"))


def quote(piece: str) -> str:
    """A short, printable piece of the input, for a sentence about it."""
    shown = "".join(
        character if character.isprintable() else " " if character.isspace() else "\ufffd"
        for character in shorten(piece)
    )
    return f"“{shown}”"
