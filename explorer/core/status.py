"""What a number rests on, and the words that say so."""

from collections.abc import Iterable
from enum import StrEnum

from explorer.core._arguments import require_kind, require_list


class Status(StrEnum):
    """From the strongest to the weakest. Each equals its text, which is what JSON and CSV have.

    Source: the explorer's own; docs/research.md says which numbers have which.

    >>> status = Status.weakest([Status.PROVED, Status.COMPUTED])
    >>> status == "computed", f"2368{status.tag}"
    (True, '2368 (computed)')
    """

    PROVED = "proved"
    """By published theorems and algorithms."""
    COMPUTED = "computed"
    """By the tilting method, which has not been refereed."""
    OBSERVED = "observed"
    """A pattern that has held in every case tried."""
    UNKNOWN = "unknown"
    """The work ran out before it was found."""

    __repr__ = str.__repr__  # as it printed when it was plain text

    @classmethod
    def weakest(cls, statuses: Iterable["Status"]) -> "Status":
        """That of a number which rests on all of these."""
        given = require_list(statuses, "statuses", "statuses")
        for each in given:
            require_kind(each, cls, "each status")
        return max(given, key=list(cls).index, default=cls.PROVED)

    @classmethod
    def computed_if(cls, condition: object) -> "Status":
        return cls.COMPUTED if condition else cls.PROVED

    @property
    def words(self) -> str:
        """For a heading or a note."""
        return {self.OBSERVED: "observed, not proved", self.UNKNOWN: "out of reach"}.get(
            self, self.value
        )

    @property
    def tag(self) -> str:
        """What follows a number in a sentence. A proved one needs nothing."""
        return "" if self is self.PROVED else f" ({self.words})"

    @property
    def mark(self) -> str:
        """The same where there is no room for a word."""
        return "†" if self is self.COMPUTED else ""

    @property
    def brief(self) -> str:
        """Its grounds in a phrase, for a line of a terminal."""
        return "computed by the unrefereed tilting method" if self is self.COMPUTED else self.words

    @property
    def opening(self) -> str:
        """What a paragraph on such a number starts with, in prose markup."""
        if self is self.COMPUTED:
            return "**Computed by the tilting method**, which has not been refereed."
        return f"**{self.words.capitalize()}:**"

    def grounds(self, is_argued: bool, graded: bool = False, method: str = "tilting method") -> str:
        """What follows "is" in a sentence. The method `is_argued` only for e = p."""
        if self is not self.COMPUTED:
            return self.words
        if not is_argued:
            return f"computed by the {method}, which for such numbers is only tested"
        gradings = " and whose gradings are only tested" if graded else ""
        return f"computed by the {method}, whose argument is unrefereed{gradings}"
