"""What the commands' options and output have in common."""

import re
import sys
from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Callable

from explorer.core import Partition
from explorer.notation.algebras import ALGEBRA
from explorer.notation.errors import InputError
from explorer.notation.lists import ListItem
from explorer.notation.reading import Reading, read_integer, read_partition
from explorer.notation.reading.symbols import SYMBOL_NAME, read_symbol
from explorer.notation.reading.validation import MAX_PARTS
from explorer.notation.writing import plain
from explorer.notation.writing.tables import Table, csv_lines, json_lines

_MAX_RANGE = 1_000
_MODULI = (("e", "the number of runners", 5), ("d", "the modulus for arm lengths", 3))


def at_least(low: int, name: str) -> Callable[[str], int]:
    def read(text: str) -> int:
        try:
            return read_integer(text, field=name, low=low)
        except InputError as error:
            raise ArgumentTypeError(error.message) from error

    return read


def add_moduli(parser: ArgumentParser, several: bool = False) -> None:
    """With `several`, each of e and d is a list."""
    form = ": one value or several, such as 3-7 or 2,3" if several else ""
    for name, meaning, default in _MODULI:
        parser.add_argument(
            f"-{name}",
            type=_moduli(name) if several else at_least(2, name),
            default=str(default),
            help=f"{meaning}{form} (default %(default)s)",
        )


def add_algebra(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--algebra",
        choices=list(ALGEBRA.choices),
        default=ALGEBRA.default,
        help="the Hecke algebra (default), the symmetric group in characteristic e, or the "
        "q-Schur algebra",
    )
    parser.add_argument(
        "--char",
        type=at_least(0, "the characteristic"),
        metavar="P",
        help="for a Hecke or Schur algebra: 0 (default), a prime that does not divide e, or e",
    )


def _moduli(name: str) -> Callable[[str], list[int]]:
    def read(text: str) -> list[int]:
        values: set[int] = set()
        for item in text.split(","):
            ends = re.fullmatch(r"(.*?\d)\s*(?:\.\.|[-–−])(.*)", item)
            low, high = map(at_least(2, name), ends.groups() if ends else (item, item))
            if low > high:
                raise ArgumentTypeError(f"the range {low}-{high} is empty; write {high}-{low}.")
            if high - low >= _MAX_RANGE:
                raise ArgumentTypeError(f"a range can have at most {_MAX_RANGE:,} values.")
            values.update(range(low, high + 1))
        return sorted(values)

    return read


def add_where(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--where",
        action="append",
        default=[],
        help="keep only partitions with all these properties, such as --where=regular,-core; a "
        "minus sign means 'not'",
    )


def add_json(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="write JSON")


def remarks(reading: Reading | ListItem) -> list[str]:
    """How a partition was read, if that needs saying, and what else it may have meant."""
    said = [reading.note] if reading.note else []
    if reading.alternative:
        said.append(f"{reading.doubt} Did you mean {plain(reading.alternative)}?")
    return said


def read_argument(text: str, field: str, e: int | None = None) -> Partition:
    """The partition in an argument. Remarks on it go to standard error."""
    if e is not None and SYMBOL_NAME.match(text):
        reading = read_symbol(text, e, MAX_PARTS, field)
    else:
        reading = read_partition(text, field=field, e=e)
    for remark in remarks(reading):
        print(remark, file=sys.stderr)
    return reading.partition


def print_table(table: Table, as_json: bool) -> None:
    for line in json_lines(table) if as_json else csv_lines(table):
        sys.stdout.write(line)
