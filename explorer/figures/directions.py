"""Words for directions, which depend on how the reader has things drawn.

A sentence is written for English diagrams and vertical runners, each such word in «guillemets».
"""

import re

_ON_HORIZONTAL_RUNNERS = {
    "up": "left",
    "down": "right",
    "above": "to the left of",
    "below": "to the right of",
    "up the abacus": "to the left",
    "down the abacus": "to the right",
    "row": "column",
    "upright": "level",
    "one under another": "upright, side by side",
}
# word: (in a French diagram, in a Russian one)
_IN_OTHER_DIAGRAMS = {
    "highest": ("lowest", "rightmost"),
    "lowest": ("highest", "leftmost"),
    "top right": ("bottom right", "far right"),
    "higher": ("lower", "back"),
    "to the right": ("to the right", "on"),
    "diagonal": ("diagonal", "vertical line"),
}
_MARKED = re.compile(r"«([^»]*)»")


def with_directions(text: str, diagram: str, runners: str) -> str:
    """The text with its marked words as they are true of the pictures.

    >>> with_directions("Slide «up» from the «lowest» box.", "french", "horizontal")
    'Slide left from the highest box.'
    """

    def word(marked: re.Match[str]) -> str:
        usual = marked[1]
        if usual in _ON_HORIZONTAL_RUNNERS:
            return _ON_HORIZONTAL_RUNNERS[usual] if runners == "horizontal" else usual
        french, russian = _IN_OTHER_DIAGRAMS[usual]
        return {"french": french, "russian": russian}.get(diagram, usual)

    return _MARKED.sub(word, text)
