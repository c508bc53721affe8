"""Reading a file of partitions: one to a line, a list of lists, or a column of a table."""

from collections.abc import Iterator
from dataclasses import dataclass

from explorer.core import Partition
from explorer.notation.errors import InputError
from explorer.notation.lists.accounts import Remark, account_for_lines
from explorer.notation.lists.advice import advice
from explorer.notation.lists.decoding import Source
from explorer.notation.lists.excerpts import Excerpt, Piece, Refusal
from explorer.notation.lists.splitting import split_file
from explorer.notation.reading import read_partition

UNACCOUNTED = "No partition was found on this line."


@dataclass(frozen=True)
class ListItem:
    """The line, counted from 1, where an entry starts; what it is; the rest of its `Reading`."""

    line: int
    result: Partition | InputError
    note: str = ""
    alternative: Partition | None = None
    doubt: str = ""


@dataclass(frozen=True)
class PartitionFile:
    """The entries of a file, and remarks on all that was guessed or skipped, both in order."""

    entries: list[ListItem]
    remarks: list[Remark]


def read_partition_file(
    data: bytes,
    *,
    field: str = "file",
    max_size: int | None = None,
    e: int | None = None,
    column: str | None = None,
    compact: bool = False,
    header: bool | None = None,
    encoding: str | None = None,
) -> PartitionFile:
    r"""Read a file and account for its lines. A bad entry holds its error; none is raised.

    `column` is a heading, or a number from 1. `header` says whether the first line is one.
    These two and `encoding` are guessed if they are None. `compact` is as for `read_partition`.

    >>> read_partition_file(b"# hooks\n3,1").remarks
    [Remark(lines=(1,), message='Skipped as a comment.')]
    """
    try:
        source = Source(data, encoding, field)
    except InputError as error:
        return PartitionFile([ListItem(1, error)], [])
    pieces = list(split_file(source.text, column, header))
    entries = []
    failed: list[Piece] = []
    for piece in pieces:
        if not isinstance(piece, Excerpt | Refusal):
            continue
        line = source.line_at(piece.start)
        try:
            if isinstance(piece, Refusal):
                raise InputError(piece.problem, field)
            read = read_partition(piece.text, field=field, max_size=max_size, e=e, compact=compact)
        except InputError as error:
            entries.append(ListItem(line, source.blaming_encoding(error, piece)))
            failed.append(piece)
        else:
            entries.append(ListItem(line, read.partition, read.note, read.alternative, read.doubt))
    remarks, unaccounted = account_for_lines(source, pieces, failed)
    entries += [ListItem(line, InputError(UNACCOUNTED, field)) for line in unaccounted]
    if failed:
        remarks += advice(source, failed[0], column, header)
    return PartitionFile(
        sorted(entries, key=lambda entry: entry.line),
        sorted(remarks, key=lambda remark: remark.lines[0]),
    )


def read_partition_list(
    data: bytes,
    *,
    field: str = "file",
    max_size: int | None = None,
    e: int | None = None,
    column: str | None = None,
    compact: bool = False,
) -> Iterator[ListItem]:
    r"""The entries of `read_partition_file`, without its remarks on what was guessed or skipped.

    >>> [(entry.line, entry.result) for entry in read_partition_list(b"[ [ 3 ],\n [ 2, 1 ] ]")]
    [(1, Partition([3])), (2, Partition([2, 1]))]
    """
    yield from read_partition_file(
        data, field=field, max_size=max_size, e=e, column=column, compact=compact
    ).entries


Entry = ListItem  # its former name
