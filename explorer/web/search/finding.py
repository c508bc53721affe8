"""A search: its answers if it is a question that we can answer, and its list in any case."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

from explorer.core import Partition
from explorer.notation.errors import InputError
from explorer.notation.reading.cleaning import quote
from explorer.notation.reading.pairs import is_inside, skew_shape
from explorer.notation.writing import for_address
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import shown, verbatim
from explorer.web.inputs.query import Query
from explorer.web.inputs.refusals import within_limits
from explorer.web.search.lexicon import METHODS, MODIFIERS, NOT_OFFERED, TOPICS
from explorer.web.search.question import Question, UnreadableError
from explorer.web.search.ranking import by_name
from explorer.web.search.related import pages_of_partition, pages_of_size
from explorer.web.search.result import OTHER_READING, Hit, Plan
from explorer.web.search.table import plans_for
from explorer.web.search.tokens import MODULI, Token

_WORDS = (*TOPICS, *MODIFIERS, *METHODS, "unknown", "qualifier")


@dataclass(frozen=True)
class Findings:
    """The sentences are prose markup."""

    results: Sequence[Hit]
    warning: str = ""
    """What the reader must see first: what was left out, or why there is no answer."""
    unused: Sequence[str] = ()
    plans: Sequence[Plan] = ()
    remarks: Sequence[str] = ()
    """How the question was read."""
    assumed: dict[str, int] = field(default_factory=dict)


def _texts(tokens: Sequence[Token]) -> list[str]:
    return list(dict.fromkeys(token.text.strip(" -") or token.text for token in tokens))


def _quoted(texts: Sequence[str]) -> str:
    return verbatim(", ".join(map(quote, texts)))


def _by_name(question: Question) -> Findings:
    matches = by_name(question.without(*MODULI))
    results = [entry.opened_on(question) for entry in matches.entries]
    if not matches.is_partial:
        return Findings(results)
    none = f", but none has {_quoted(matches.missing)}" if matches.missing else ""
    return Findings(results, f"Nothing has all of these words. These have some{none}.")


def _not_offered(question: Question, tokens: Sequence[Token]) -> Findings:
    """With no page that would look like an answer."""
    results = []
    for token in tokens if tokens[0].meaning == "skew" else ():
        shape = skew_shape(token.value, question.limits.partition_size)
        if shape and is_inside(shape[1], shape[0]):
            title = f"Draw the skew shape {'/'.join(map(shown, shape))}"
            results.append(Hit("Page", title, address("/draw", p=shape[0], inner=shape[1])))
    if not any(map(str.isdecimal, question.text)) and not (named := _by_name(question)).warning:
        results += named.results
    unused = sorted([*tokens, *question.all("unknown", "stray")], key=lambda each: each.start)
    return Findings(
        results,
        f"{NOT_OFFERED[tokens[0].meaning]['subject']} are not offered here.",
        _texts(unused),
    )


def _as_if(question: Question, token: Token, meant: str) -> Iterator[Hit]:
    """The best result for another reading of one partition."""
    with suppress(InputError):
        for best in _planned(question.replacing(token, meant), offers=False).results[:1]:
            yield replace(best, kind=OTHER_READING, about="You may have meant another partition.")


def _refused(question: Question, error: InputError) -> Findings:
    results: list[Hit] = []
    if isinstance(error, UnreadableError):
        for fix in error.fixes:
            if not fix.path and fix.changes.keys() == {"p"}:
                results += _as_if(question, error.token, fix.changes["p"] or "")
    return Findings(results, verbatim(error.message), _texts(question.all("unknown", "stray")))


def _on_topic(question: Question, partition: Partition | None, is_answered: bool) -> Iterator[Hit]:
    """What the words name: a term, and with no answer the pages too, on this partition."""
    words = (x.text for x in question.all(*_WORDS) if x.meaning not in ("partition", "count"))
    matches = by_name(" ".join(words))
    for place, entry in enumerate([] if matches.is_partial else matches.entries):
        if entry.result.kind == "Term" and not place:
            yield entry.result
        elif partition is not None and "p" in entry.inputs and not is_answered:
            hit = entry.opened_on(question, partition)
            yield replace(hit, title=f"{hit.title}, on {shown(partition)}")


def _planned(question: Question, offers: bool = True) -> Findings:
    with within_limits(question.limits, "q"):
        plans = plans_for(question)
        is_withheld = not plans or question.may_be_misread
        unused = _texts(question.unused if plans else question.not_listed)
        remarks, assumed = question.remarks, dict(question.assumed)
        n = None if question.labels else question.size()
        first = next(map(question.partition, question.labels), None)
    results = [hit for plan in plans for hit in (plan.as_hit("Working"), *plan.others)]
    if is_withheld:
        results = [replace(hit, about="This is the question without that.") for hit in results[:1]]
    for token, reading in list(question.readings.items()) if offers else ():
        if reading.alternative:
            results += _as_if(question, token, for_address(reading.alternative))
            remarks.append(verbatim(reading.doubt))
    results += _on_topic(question, first, not is_withheld)
    if first is not None:
        results += pages_of_partition(first, question)
    elif n is not None:
        results += pages_of_size(n, question)
    if not is_withheld:
        warning = f"The answer does not use {_quoted(unused)}." if unused else ""
        return Findings(results, warning, unused, plans, remarks, assumed)
    warning = "There is no answer here to this question."
    if unused:
        warning = f"There is no answer here that uses {_quoted(unused)}."
    return Findings(results, warning, unused, (), () if plans else question.remarks)


def _lone_number(question: Question) -> Findings:
    """It is as likely to be a year as a partition, so it gets no answer."""
    found = _planned(question)
    named = _by_name(question).results
    return Findings([*found.results, *named], remarks=found.remarks)


def _find(question: Question) -> Findings:
    if tokens := question.not_offered:
        return _not_offered(question, tokens)
    if question.text.isdecimal():
        return _lone_number(question)
    return _planned(question) if question.is_mathematical else _by_name(question)


def find(text: str, context: Query) -> Findings:
    """The results are best first."""
    question = Question(text, context)
    try:
        return _find(question)
    except InputError as error:
        return _refused(question, error)
