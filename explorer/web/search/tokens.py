"""Cutting a question into tokens. Every character but spaces and punctuation is in one.

A token's `meaning` is from `notations.toml` or `lexicon.toml`. A word that neither has is
"unknown", and any other character is "stray".
"""

import re
import tomllib
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from importlib.resources import files

from explorer.core.work import spend
from explorer.notation.errors import InputError
from explorer.notation.reading import read_partition
from explorer.notation.reading.brackets import left_open
from explorer.notation.reading.cleaning import SUBSCRIPT_DIGITS, plain_characters
from explorer.notation.reading.console import has_prompt
from explorer.notation.writing.symbols import SYMBOLS
from explorer.web.search.lexicon import phrase_at

MODULI = ("e", "d", "characteristic", "hook_size")
_NUMBER_WORDS = "zero one two three four five six seven eight nine ten eleven twelve".split()  # noqa: SIM905
_COUNT_WORDS = {word: n for n, word in enumerate(_NUMBER_WORDS)} | {"double": 2, "triple": 3}
_ROOTS = {"square": 2, "cube": 3, "third": 3, "fourth": 4, "fifth": 5, "sixth": 6, "-1": 2}
_NAMED_VALUES = _COUNT_WORDS | _ROOTS | {"transposition": 2, "identity": 1}
_FIELDS = ("value", "letter", "other")
_COST_OF_A_TOKEN, _COST_OF_A_CHARACTER = 150, 5


@dataclass(frozen=True)
class Token:
    meaning: str
    text: str
    start: int
    value: str = ""
    """The digits of a number, or the text of a partition."""
    letter: str = ""
    """What names a module or an algebra, as the D of D^(3,1)."""
    other: str = ""
    """A second number: the rank 2 of S(2,5), or the 2 of "two 3-cycles"."""
    correction: str = ""

    @property
    def end(self) -> int:
        return self.start + len(self.text)


NOTATIONS = tomllib.loads(
    files("explorer.web.search").joinpath("notations.toml").read_text("utf-8")
)


def _compiled(name: str) -> list[tuple[str, re.Pattern[str]]]:
    def expanded(pattern: str) -> str:
        pieces = NOTATIONS["pieces"]
        return re.sub(r"(?<!\?P)<(\w+)>", lambda piece: expanded(pieces[piece[1]]), pattern)

    flags = re.IGNORECASE | re.VERBOSE
    return [(x["meaning"], re.compile(expanded(x["pattern"]), flags)) for x in NOTATIONS[name]]


_FIRST, _LAST = _compiled("notation"), _compiled("plain")
_PUNCTUATION = re.compile(r"""[\s,.;:?!()\[\]{}=_^"“”‘\\]|'s\b|'|-(?=\s*[^\W\d]|\s*$)""")
_COMMANDS = {name: sign for sign, name in SYMBOLS.items() if name.isalpha()}
_COMMANDS |= {"nabla": "∇", "emptyset": "∅", "ge": "≥", "le": "≤", "phi": "φ", "{": "{", "}": "}"}
_COMMANDS |= dict.fromkeys(("left", "right", "quad", ",", ";", "!", " "), "")
_FONT = re.compile(r"\\(?:math[a-z]{2,4}|operatorname|text[a-z]{0,2})\s*(?:\{([^{}]*)\}|(\w))")
_STARTS_A_PARTITION = re.compile(
    r"(?i:beta|β)(?:[- ]?(?i:numbers?|set))?\s*[=:]?\s*[-0-9{\[]|core\W+[^a-z]*quotient\W+[(\[]"
)
_PASSED_OVER = re.compile("The (?:name|label|transcript)")
_TWO_LISTS = re.compile(r"[0-9],[0-9]+\s+[0-9]")
_NEXT_WORD = re.compile(r"\s+[^\W\d]")


def normalised(text: str) -> str:
    r"""Plain characters, with TeX's commands as the signs that they stand for.

    >>> normalised(r"$\chi^{(2²)}$ of \mathfrak{S}₄")
    'χ^{(2^{2})} of S_4'
    """
    text = _FONT.sub(lambda font: font[1] or font[2] or "", plain_characters(text))
    text = re.sub(r"\\([A-Za-z]+|[^\\])", lambda name: _COMMANDS.get(name[1], name[0]), text)
    text = re.sub(r"(?<=[^\W\d])[₀-₉]+", lambda run: f"_{run[0].translate(SUBSCRIPT_DIGITS)}", text)
    return re.sub(r"(?<!\S)'([^']+)'(?!\w)", r" \1 ", text.replace("$", "")).strip()


def _in_digits(word: re.Match[str]) -> str:
    return str(_NAMED_VALUES.get(word[0].lower(), word[0]))


def _matched(table: list[tuple[str, re.Pattern[str]]], text: str, start: int) -> Token | None:
    for meaning, pattern in table:
        if found := pattern.match(text, start):
            parts = {name: (found.groupdict().get(name) or "").strip() for name in _FIELDS}
            for name in ("value", "other"):
                parts[name] = re.sub(r"^-1$|[A-Za-z]+", _in_digits, parts[name])
            return Token(meaning, found[0], start, **parts)
    return None


def _ends(text: str, start: int) -> Iterator[int]:
    """Where a partition that starts here may end: at the next modulus, or at the next word."""
    words = [
        word.end() - 1
        for word in _NEXT_WORD.finditer(text, start)
        if not left_open(text[start : word.start()])
    ]
    moduli = (at for at in words if (x := _matched(_FIRST, text, at)) and x.meaning in MODULI)
    yield next(moduli, len(text))
    yield from words[:1]


def _in_any_notation(text: str, start: int, most: int) -> Token | None:
    """A partition in one of the other notations that the λ field takes."""
    for end in _ends(text, start):
        piece = text[start:end].rstrip(" ,.?!" if "..." not in text[start:end] else " ,?!")
        if piece.isdecimal() or left_open(piece) or _TWO_LISTS.search(piece):
            continue
        if not re.search(r"[0-9*□■#]|\[]", piece):  # a dash alone would be read as ∅
            continue
        spend(_COST_OF_A_TOKEN + _COST_OF_A_CHARACTER * len(piece))
        with suppress(InputError):
            # The λ field passes over a name, and over all but the end of a transcript.
            note = read_partition(piece, max_size=most).note
            if not _PASSED_OVER.search(note) or (has_prompt(piece) and piece[0] != "?"):
                return Token("label", piece, start, piece)
    return None


def _token_at(text: str, start: int, most: int) -> Token | None:
    """None for punctuation."""
    if text[start].isspace():
        return None
    spend(_COST_OF_A_TOKEN)
    if token := _matched(_FIRST, text, start):
        return token
    phrase = phrase_at(text, start) if text[start] != "-" else None
    may_start = not phrase or _STARTS_A_PARTITION.match(text, start)
    if phrase and phrase.meaning in ("partition", "filler", "count", "tensor"):
        may_start = may_start or re.match(r"[(\[{#*_]|'?\s*:?=", text[phrase.end :])
    if may_start and (token := _in_any_notation(text, start, most)):
        return token
    if phrase:
        return Token(phrase.meaning, text[start : phrase.end], start, correction=phrase.correction)
    token = _matched(_LAST, text, start)
    return None if token and token.meaning == "stray" and _PUNCTUATION.match(text, start) else token


def tokens_of(text: str, most: int) -> list[Token]:
    """Of `normalised` text. A partition in an unusual notation has at most `most` boxes.

    >>> [token.meaning for token in tokens_of("the 3-core of 7 4 2", 100)]
    ['filler', 'e', 'core', 'of', 'label']
    """
    tokens: list[Token] = []
    start = 0
    while start < len(text):
        token = _token_at(text, start, most)
        tokens += [token] if token else []
        start = token.end if token else start + 1
    return tokens
