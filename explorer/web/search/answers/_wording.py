"""Sentences that several kinds of answer share."""

from explorer.web.search.question import Question


def yes_or_no(holds: bool) -> str:
    return "**Yes.**" if holds else "**No.**"


def is_negated(question: Question) -> bool:
    """Whether it asks if something fails, as in "is it not regular?"."""
    return bool(question.take("not"))
