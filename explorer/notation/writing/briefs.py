"""Shortening prose markup for a projector."""

import re


def first_sentences(markup: str, count: int = 1) -> str:
    """For a text that leads with its point.

    >>> first_sentences("Lemma 4.4 holds. Here is why.")
    'Lemma 4.4 holds.'
    """
    return " ".join(re.split(r"(?<=\.) ", markup)[:count])
