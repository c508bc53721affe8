"""The `table` command."""

import sys
from argparse import ArgumentParser, BooleanOptionalAction, Namespace
from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path

from explorer.commands import CommandError
from explorer.commands._options import add_json, add_moduli, print_table, remarks
from explorer.core import Partition
from explorer.notation.lists import ListItem, PartitionFile, Remark, read_partition_file
from explorer.notation.reading.guesses import COMPACT_DOUBTS
from explorer.notation.writing.tables import partition_table

SUMMARY = "tabulate the core, weight, Mullineux image and more for a file of partitions"


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "file", nargs="?", default="-", help="the file to read (default: standard input)"
    )
    parser.add_argument("--column", help="the partitions' column: its heading, or a number from 1")
    parser.add_argument(
        "--header",
        action=BooleanOptionalAction,
        help="whether the first line is a header; default: guess",
    )
    parser.add_argument(
        "--encoding",
        help="the file's encoding, such as cp1250; default: UTF-8, UTF-16 or Windows-1252",
    )
    parser.add_argument(
        "--compact", action="store_true", help="take each digit as a part: read 421^2 as (4,2,1,1)"
    )
    add_moduli(parser)
    add_json(parser)


def _remarks(entry: ListItem) -> list[str]:
    if isinstance(entry.result, Partition):
        return remarks(entry)
    return [entry.result.message, *(f"Likely fix: {fix.label}" for fix in entry.result.fixes)]


def _place(lines: Sequence[int]) -> str:
    """Increasing line numbers in words.

    >>> _place([1, 2, 3, 7])
    'lines 1–3, 7'
    """
    groups = groupby(enumerate(lines), key=lambda pair: pair[1] - pair[0])
    runs = ([line for _, line in group] for _, group in groups)
    ranges = ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
    return f"lines {ranges}" if len(lines) > 1 else f"line {ranges}"


def _account(file: PartitionFile) -> Iterator[str]:
    """All that there is to say about the lines, in their order."""
    on_entries = [Remark((entry.line,), said) for entry in file.entries for said in _remarks(entry)]
    for remark in sorted([*on_entries, *file.remarks], key=lambda remark: remark.lines[0]):
        yield f"{_place(remark.lines)}: {remark.message}"
    if any(entry.doubt in COMPACT_DOUBTS for entry in file.entries):
        yield "If each digit is a part, use --compact."


def run(options: Namespace) -> int:
    try:
        data = sys.stdin.buffer.read() if options.file == "-" else Path(options.file).read_bytes()
    except OSError as error:
        raise CommandError(f"Cannot read {options.file}: {error.strerror}.") from error
    file = read_partition_file(
        data,
        e=options.e,
        column=options.column,
        compact=options.compact,
        header=options.header,
        encoding=options.encoding,
    )
    for sentence in dict.fromkeys(_account(file)):
        print(sentence, file=sys.stderr)
    if not file.entries:
        raise CommandError("There is no partition in the input.")
    good = [entry.result for entry in file.entries if isinstance(entry.result, Partition)]
    print_table(partition_table(good, options.e, options.d), options.json)
    return 0 if len(good) == len(file.entries) else 1
