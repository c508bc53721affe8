"""Answering a search: as mathematics if it is recognised as such, and otherwise by name."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from explorer.notation.errors import InputError
from explorer.web.inputs.limits import Limits
from explorer.web.search.question import Question
from explorer.web.search.ranking import by_name
from explorer.web.search.recognisers import RECOGNISERS
from explorer.web.search.result import Hit


class Findings(NamedTuple):
    results: Sequence[Hit]
    note: str = ""
    """Plain text that the reader should see first."""


def _recognised(question: Question) -> list[Hit]:
    return next(filter(None, (list(recognise(question)) for recognise in RECOGNISERS)), [])


def _corrections(question: Question, error: InputError) -> Iterator[Hit]:
    """The partitions that may have been meant by one that cannot be read."""
    for fix in error.fixes:
        with suppress(InputError):
            for result in _recognised(replace(question, subject=fix.changes.get("p") or ""))[:1]:
                yield replace(result, about="If you meant this.")


def find(text: str, limits: Limits) -> Findings:
    """The results for what was typed, best first, with no address twice."""
    try:
        question = Question.read(text, limits)
    except InputError as error:
        return Findings([], error.message)
    try:
        results = _recognised(question)
    except InputError as error:
        return Findings(list(_corrections(question, error)), error.message)
    note = results[0].note if results else ""
    # A lone number may also be a year, but the parts of a partition are not words.
    if not results or question.subject.isdigit():
        matches = by_name(question.subject)
        results += [entry.opened_on(question) for entry in matches.entries]
        note = "Nothing has all of these words. These have some." if matches.is_partial else note
    distinct: dict[str, Hit] = {}
    for result in results:
        distinct.setdefault(result.address, result)
    return Findings(list(distinct.values()), note)
