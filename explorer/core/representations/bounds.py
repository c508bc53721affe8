"""An integer that is known only to lie in an interval."""

from typing import NamedTuple


class Bounds(NamedTuple):
    """An integer that is proved to lie from `low` to `high`.

    Source: the explorer's own; the theorems behind the bounds are in `Rule`.

    >>> str(Bounds(0, 1)), Bounds(0, 1).value, Bounds(2, 2).value
    ('0–1', None, 2)
    """

    low: int
    high: int

    @property
    def value(self) -> int | None:
        """The integer, if the bounds meet."""
        return self.low if self.low == self.high else None

    def __str__(self) -> str:
        return f"{self.low}–{self.high}" if self.value is None else str(self.low)


ZERO = Bounds(0, 0)
ONE = Bounds(1, 1)
