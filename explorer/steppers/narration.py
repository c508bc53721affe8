"""A step's caption and its brief, written as one text so that what they share is said once.

In a narration, `⟨these words⟩` are left out of the brief, and `⟨these words¦those⟩` are replaced
in it. The brackets do not nest.
"""

import re
from abc import ABC, abstractmethod

_CHOICE = re.compile(r"⟨(?P<caption>[^⟩¦]*)¦?(?P<brief>[^⟩]*)⟩")


def _version(narration: str, name: str) -> str:
    """The "caption" or the "brief".

    >>> [_version("⟨Think.⟩ It is ⟨exactly¦just⟩ 2.", name) for name in ("caption", "brief")]
    ['Think. It is exactly 2.', 'It is just 2.']
    """
    return re.sub("  +", " ", _CHOICE.sub(lambda choice: choice[name], narration)).strip()


class Narrated(ABC):
    """For a stepper whose captions are too long to project."""

    @abstractmethod
    def narration(self, step: int) -> str:
        """The caption, with brackets round whatever the brief does without."""

    def caption(self, step: int) -> str:
        return _version(self.narration(step), "caption")

    def brief(self, step: int) -> str:
        return _version(self.narration(step), "brief")
