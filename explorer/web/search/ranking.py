"""Matching words against the index, allowing for unfinished words and small misspellings."""

import re
from collections.abc import Iterator, Mapping, Sequence
from difflib import get_close_matches
from typing import NamedTuple

from explorer.core.work import spend
from explorer.web.search.index import IndexEntry, entries, vocabulary
from explorer.web.search.words import words

_UNFINISHED, _MISSPELT = 0.6, 0.5  # what such a match is worth, beside an exact one
_LEAST_LIKENESS = 0.75
_WHOLE_NAME = 20
_COST_OF_A_WORD = 2_000


class Matches(NamedTuple):
    entries: list[IndexEntry]
    """Best first."""
    is_partial: bool
    """Whether they have only some of the words, because nothing has all."""
    missing: Sequence[str] = ()
    """The words that none of them has."""


def _sought(text: str) -> tuple[str, ...]:
    """In "definition of a core" the first word asks, whereas in "Definition 1.1" it names."""
    return words(re.sub(r"(?i)\bdefinition\s+of\b", " ", text))


def _separated(word: str) -> Iterator[str]:
    """A word, or the two known words that it runs together, as "rimhook" does."""
    known = vocabulary()
    cuts = () if word in known else range(3, len(word) - 2)
    pairs = (words(f"{word[:cut]} {word[cut:]}") for cut in cuts)
    yield from next((pair for pair in pairs if len(pair) == 2 and known >= set(pair)), [word])


def _readings(word: str) -> dict[str, float]:
    """The known words that a typed one may stand for, each with its worth."""
    spend(_COST_OF_A_WORD)
    known = vocabulary()
    if len(word) < 3 or not word.isalpha():
        return {word: 1}
    found = {other: _UNFINISHED for other in known if other.startswith(word)}
    if word in known:
        return found | {word: 1}
    if found or len(word) < 4:
        return found
    # Words of a very different length are other words, however much they share.
    alike = [other for other in known if abs(len(other) - len(word)) <= 2]
    return dict.fromkeys(get_close_matches(word, alike, 3, _LEAST_LIKENESS), _MISSPELT)


def _score(entry: IndexEntry, typed: Sequence[Mapping[str, float]]) -> tuple[int, float]:
    """How many of the typed words it has, and how well they match."""
    scores = [
        max((worth * entry.weights.get(word, 0) for word, worth in readings.items()), default=0)
        for readings in typed
    ]
    as_names = [
        min(readings.get(word, 0) for word, readings in zip(name, typed, strict=True))
        for name in entry.names
        if len(name) == len(typed)
    ]
    return sum(score > 0 for score in scores), sum(scores) + _WHOLE_NAME * max(as_names, default=0)


def by_name(text: str) -> Matches:
    """The entries that have the most words of `text`, provided that they have at least half."""
    sought = [piece for word in _sought(text) for piece in _separated(word)]
    typed = list(map(_readings, sought))
    if not typed:
        return Matches([], False)
    scored = [(_score(entry, typed), entry) for entry in entries()]
    most = max(count for (count, _), _ in scored)
    if 2 * most < len(typed):
        return Matches([], False)
    scored.sort(key=lambda each: each[0], reverse=True)
    best = [entry.found_as(typed) for (count, _), entry in scored if count == most]
    known = {word for entry in best for word in entry.weights}
    missing = [word for word, each in zip(sought, typed, strict=True) if known.isdisjoint(each)]
    return Matches(best, most < len(typed), missing)
