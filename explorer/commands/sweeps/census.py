"""The two sweeps of `census`, for rows and for counts: the work on a slice, and its stored form."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from explorer.commands.sweeps.journal import Storage, natural
from explorer.commands.sweeps.slices import Slice
from explorer.core.experiments.census import selected_among
from explorer.core.experiments.profiles import Profile, profile

_Row = tuple[object, ...]


def list_slice(piece: Slice) -> list[_Row]:
    selection, size, start, stop = piece
    kept = selected_among(size, selection, start, stop)
    return [profile(partition, selection.e, selection.d) for partition in kept]


def count_slice(piece: Slice) -> int:
    return sum(1 for _ in selected_among(piece.size, piece.selection, piece.start, piece.stop))


def counts_by_size(results: Iterator[tuple[Slice, int]], ranges: Sequence[Slice]) -> Iterator[int]:
    """Each size's count, as soon as its last slice is in. There is a range for each size from 0."""
    total = 0
    for piece, count in results:
        total += count
        if piece.stop == ranges[piece.size].stop:
            yield total
            total = 0


def _read_cell(stored: Any) -> object:
    if isinstance(stored, list):
        return tuple(map(_read_cell, stored))
    if stored is not None and not isinstance(stored, int):
        raise ValueError("not a cell")
    return stored


def _read_rows(stored: Any, piece: Slice) -> list[_Row]:
    if any(len(row) != len(Profile._fields) or row[1] != piece.size for row in stored):
        raise ValueError("not a row of this size")
    return [tuple(map(_read_cell, row)) for row in stored]


def row_storage(arguments: Mapping[str, object]) -> Storage[list[_Row]]:
    return Storage(arguments, list, _read_rows)


def count_storage(arguments: Mapping[str, object]) -> Storage[int]:
    return Storage(arguments, int, lambda stored, _: natural(stored))
