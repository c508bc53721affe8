"""What the words of a question mean, as `lexicon.toml` lists them."""

import re
import tomllib
from collections.abc import Iterator, Mapping
from difflib import get_close_matches
from importlib.resources import files
from itertools import islice
from typing import NamedTuple

from explorer.core.work import spend
from explorer.web.search.words import stem

_LISTS = tomllib.loads(files("explorer.web.search").joinpath("lexicon.toml").read_text("utf-8"))
TOPICS, MODIFIERS, GRAMMAR, METHODS, NOT_OFFERED = (
    _LISTS[name] for name in ("topics", "modifiers", "grammar", "methods", "not_offered")
)
# A capital starts a word too, as in GAP's names.
_UNIT = re.compile(r"[\s_-]*+(?:([^\W\d_](?:(?![A-Z][a-z])[^\W\d_])*(?:'[a-z]+)?)|(\S))")
_SHORTEST_CORRECTED = 6  # letters
_LEAST_LIKENESS, _LEAST_IF_SHUFFLED = 0.84, 0.8
_COST_OF_A_CORRECTION = 300


class Phrase(NamedTuple):
    meaning: str
    end: int
    correction: str = ""
    """The word as we spell it, if it was misspelt."""


def _units(text: str, start: int = 0) -> Iterator[tuple[str, int]]:
    """Each word or other character in turn, made comparable, with the place where it ends."""
    while found := _UNIT.match(text, start):
        word, start = (found[1] or found[2]).lower().replace("ü", "u"), found.end()
        yield word if word in ("what's", "it's", "does") else stem(word.removesuffix("'s")), start


def _phrases() -> Mapping[tuple[str, ...], str]:
    lists = {name: _LISTS[name] for name in ("filler", "qualifier")}
    lists |= {**TOPICS, **MODIFIERS, **GRAMMAR, **METHODS}
    lists |= {name: each["phrases"] for name, each in NOT_OFFERED.items()}
    return {
        tuple(unit for unit, _ in _units(phrase)): meaning
        for meaning, phrases in lists.items()
        for phrase in phrases.split(",")
    }


PHRASES = _phrases()
_LONGEST = max(map(len, PHRASES))
_WORDS = {word for phrase in PHRASES for word in phrase}
_TERMS = {word for phrase, meaning in PHRASES.items() if meaning != "filler" for word in phrase}
_TERMS |= {"irreducible", "representation"}  # the phrases have their synonyms


def _corrected(word: str) -> str:
    """Only a slip: "semistandard" and "standard" are different words."""
    if word in _WORDS or len(word) < _SHORTEST_CORRECTED:
        return word
    spend(_COST_OF_A_CORRECTION)
    alike = sorted(x for x in _TERMS if x[0] == word[0] and abs(len(x) - len(word)) < 2)
    shuffled = [each for each in alike if sorted(each) == sorted(word)]
    close = get_close_matches(word, alike, 1, _LEAST_LIKENESS)
    return stem(next(iter(close or get_close_matches(word, shuffled, 1, _LEAST_IF_SHUFFLED)), word))


def phrase_at(text: str, start: int) -> Phrase | None:
    """The longest known phrase that starts here.

    >>> phrase_at("Mulineux symbols of", 0)
    Phrase(meaning='symbol', end=16, correction='mullineux symbol')
    """
    units = list(islice(_units(text, start), _LONGEST))
    typed = tuple(word for word, _ in units)
    words = tuple(map(_corrected, typed))
    for count in range(len(units), 0, -1):
        if meaning := PHRASES.get(words[:count]):
            correction = "" if words[:count] == typed[:count] else " ".join(words[:count])
            return Phrase(meaning, units[count - 1][1], correction)
    return None
