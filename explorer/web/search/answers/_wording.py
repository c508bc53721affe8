"""Sentences that several kinds of answer share."""

from explorer.web.search.question import Question
from explorer.web.search.result import Hit, Plan


def yes_or_no(holds: bool) -> str:
    return "**Yes.**" if holds else "**No.**"


def is_negated(question: Question) -> bool:
    """Whether it asks if something fails, as in "is it not regular?"."""
    return bool(question.take("not"))


def capitalised(text: str) -> str:
    return text[0].upper() + text[1:]


def other_reading(plan: Plan, why: str) -> Hit:
    return Hit("Other reading", capitalised(plan.reading), plan.address, why)
