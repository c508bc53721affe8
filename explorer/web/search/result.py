"""What a search gives: lines of its list, and answers with the pages that they are taken from."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from explorer.core import Partition, Status
from explorer.figures.legend import Key
from explorer.figures.scene import Scene

OTHER_READING = "Other reading"
"""The kind of hit that an answer offers beside itself."""


@dataclass(frozen=True)
class Hit:
    """`title` and `about` are prose markup, so they never hold what a user typed."""

    kind: str
    title: str
    address: str
    about: str = ""


@dataclass(frozen=True)
class Quotation:
    """What a page says to a question. `text` is prose markup."""

    text: str
    value: Partition | int | None = None
    figures: Sequence[Scene] = ()
    status: Status = Status.PROVED
    legend: Sequence[Key] = ()


@dataclass(frozen=True)
class Plan:
    """How to answer a question. Making one computes nothing, so the list need not wait."""

    reading: str
    """The question as we read it, in prose markup, to follow "Read as"."""
    source: str
    """The address of the page that owns the answer."""
    quote: Callable[[Any], Quotation]
    """It is given that page."""
    working: str = ""
    """Another page, if that one shows the working better."""
    others: Sequence[Hit] = ()
    """Other readings of the question."""

    @property
    def address(self) -> str:
        return self.working or self.source

    def as_hit(self, kind: str, about: str = "") -> Hit:
        return Hit(kind, self.reading[0].upper() + self.reading[1:], self.address, about)
