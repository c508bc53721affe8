"""The `table` command."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from explorer.commands import CommandError
from explorer.commands._options import add_json, add_moduli, print_table
from explorer.core import Partition
from explorer.notation.lists import read_partition_list
from explorer.notation.tables import partition_table

SUMMARY = "make a table of facts from a file of partitions"


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("file", nargs="?", default="-", help="default: standard input")
    add_moduli(parser)
    add_json(parser)


def run(options: Namespace) -> int:
    try:
        data = sys.stdin.buffer.read() if options.file == "-" else Path(options.file).read_bytes()
    except OSError as error:
        raise CommandError(f"Cannot read {options.file}: {error.strerror}.") from error
    entries = list(read_partition_list(data, e=options.e))
    if not entries:
        raise CommandError("There is no partition in the input.")
    good = [entry.result for entry in entries if isinstance(entry.result, Partition)]
    for entry in entries:
        if remark := entry.note if isinstance(entry.result, Partition) else entry.result.message:
            print(f"line {entry.line}: {remark}", file=sys.stderr)
    print_table(partition_table(good, options.e, options.d), options.json)
    return 0 if len(good) == len(entries) else 1
