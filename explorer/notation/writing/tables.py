"""Tables as CSV and JSON, the same from a page and from a command."""

import csv
import json
from collections.abc import Iterable, Iterator, Sequence
from types import SimpleNamespace
from typing import NamedTuple

from explorer.core import Partition, predicted_power
from explorer.core.experiments.profiles import Profile, profile


class Table(NamedTuple):
    """Cells are integers, booleans, None, or tuples of these, such as partitions and matrices."""

    columns: Sequence[str]
    rows: Iterable[Sequence[object]]


def partition_table(partitions: Iterable[Partition], e: int, d: int) -> Table:
    return Table(Profile._fields, (profile(partition, e, d) for partition in partitions))


def family_table(members: Iterable[Partition], e: int, d: int) -> Table:
    """As `partition_table`, with each member's number of e-divisible hooks of arm ≡ −1 (mod d)."""
    rows = ((*profile(member, e, d), predicted_power(member, e, d)) for member in members)
    return Table((*Profile._fields, "powers"), rows)


def _cell(value: object) -> str:
    # Square brackets keep a spreadsheet from taking (5) for −5, 3,1 for a decimal or 1/2 for a
    # date, and no cell can begin as a formula does.
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "" if value is None else str(_as_lists(value))  # as JSON, in a third of the time


def _as_lists(value: object) -> object:
    if not isinstance(value, tuple):
        return value
    return [*map(_as_lists, value)] if value and isinstance(value[0], tuple) else list(value)


def csv_lines(table: Table) -> Iterator[str]:
    """The header and then each row, in ASCII, with their line ends.

    >>> list(csv_lines(Table(["partition", "regular"], [(Partition([5, 3]), True)])))
    ['partition,regular\\r\\n', '"[5, 3]",yes\\r\\n']
    """
    writer = csv.writer(SimpleNamespace(write=str))  # so that `writerow` returns the line
    yield writer.writerow(table.columns)
    for row in table.rows:
        yield writer.writerow(map(_cell, row))


def records(table: Table) -> Iterator[dict[str, object]]:
    """Each row as a JSON object."""
    return (dict(zip(table.columns, row, strict=True)) for row in table.rows)


def json_lines(table: Table) -> Iterator[str]:
    """A JSON list with a row on each line, written without waiting for the last."""
    separator = "[\n"
    for record in records(table):
        yield separator + json.dumps(record)
        separator = ",\n"
    # No rows are not written [], which would read back as the empty partition.
    yield "[\n]\n" if separator == "[\n" else "\n]\n"
