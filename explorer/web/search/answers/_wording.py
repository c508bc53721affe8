"""What the questions of yes or no share."""

from explorer.web.search.lexicon import TOPICS
from explorer.web.search.question import Question


def yes_or_no(holds: bool) -> str:
    return "**Yes.**" if holds else "**No.**"


def is_negated(question: Question, *topics: str) -> bool:
    """Whether the next topic after a "not" is one of these, as in "is it not regular?"."""
    negations = [
        word
        for word in question.all("not")
        if next((x.meaning for x in question.after(word) if x.meaning in TOPICS), "") in topics
    ]
    question.use(*negations)
    return len(negations) % 2 == 1
