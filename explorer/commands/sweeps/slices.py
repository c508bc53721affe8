"""The pieces into which a sweep is cut."""

from collections import deque
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from explorer.core.experiments.census import Selection


class Slice(NamedTuple):
    """The selection's candidates of `size` with ranks from `start` up to `stop`."""

    selection: Selection
    size: int
    start: int
    stop: int


def cut(ranges: Sequence[Slice], length: int) -> Iterator[Slice]:
    """An empty range is one slice, since a statement about blocks has cases even there."""
    for whole in ranges:
        for start in range(whole.start, whole.stop, length) or [whole.start]:
            yield whole._replace(start=start, stop=min(start + length, whole.stop))


def take_off(piece: Slice, ranges: deque[Slice]) -> None:
    """Remove `piece` from the front of the ranges."""
    if piece.stop == ranges[0].stop:
        ranges.popleft()
    else:
        ranges[0] = ranges[0]._replace(start=piece.stop)
