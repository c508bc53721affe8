"""How far a sweep has got, and how to say so."""

import sys
from collections import deque
from collections.abc import Iterator, Sequence
from time import monotonic
from typing import TypeVar

from explorer.commands.sweeps.slices import Slice, take_off

_Result = TypeVar("_Result")
_SECONDS_BETWEEN_REPORTS = 5
_SECONDS_BETWEEN_REPORTS_ON_TERMINAL = 0.2


class SweepProgress:
    """The slices done so far, which are always the first ones of the sweep."""

    def __init__(self, ranges: Sequence[Slice]) -> None:
        self._left = deque(ranges)
        self.total = sum(whole.stop for whole in ranges)
        self.done = 0

    @property
    def unfinished(self) -> Slice | None:
        """What is left of the first size that is not complete, or None at the end of the sweep."""
        return self._left[0] if self._left else None

    def advance(self, piece: Slice) -> None:
        take_off(piece, self._left)
        self.done += piece.stop - piece.start

    def __str__(self) -> str:
        return f"{self.done:,} of {self.total:,} partitions"

    def follow(self, results: Iterator[tuple[Slice, _Result]]) -> Iterator[tuple[Slice, _Result]]:
        """The same results. Each counts as done only when the caller has dealt with it."""
        on_terminal, reported = sys.stderr.isatty(), monotonic()
        pause = _SECONDS_BETWEEN_REPORTS_ON_TERMINAL if on_terminal else _SECONDS_BETWEEN_REPORTS
        for piece, result in results:
            yield piece, result
            self.advance(piece)
            if self.done < self.total and monotonic() - reported > pause:
                reported = monotonic()
                print(self, end="\r" if on_terminal else "\n", file=sys.stderr, flush=True)
        print(self, file=sys.stderr, flush=True)


def stopping_place(unfinished: Slice) -> str:
    selection, size, done, candidates = unfinished
    return (
        f"at size {size} for e = {selection.e}, d = {selection.d}, "
        f"with {done:,} of the {candidates:,} partitions of that size done"
    )
