"""What the commands' options and output have in common."""

import sys
from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Callable

from explorer.notation.errors import InputError
from explorer.notation.reading import read_integer
from explorer.notation.tables import Table, csv_lines, json_lines


def at_least(low: int, name: str) -> Callable[[str], int]:
    def read(text: str) -> int:
        try:
            return read_integer(text, field=name, low=low)
        except InputError as error:
            raise ArgumentTypeError(error.message) from error

    return read


def add_moduli(parser: ArgumentParser) -> None:
    parser.add_argument("-e", type=at_least(2, "e"), default=5, help="default %(default)s")
    parser.add_argument("-d", type=at_least(2, "d"), default=3, help="default %(default)s")


def add_json(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="write JSON")


def print_table(table: Table, as_json: bool) -> None:
    for line in json_lines(table) if as_json else csv_lines(table):
        sys.stdout.write(line)
