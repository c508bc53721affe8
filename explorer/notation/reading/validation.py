"""From parsed numbers to a partition: signs, size and order."""

from itertools import chain, pairwise, repeat

from explorer.core import Partition
from explorer.notation.errors import Fix, InputError
from explorer.notation.reading.cleaning import shorten, signed
from explorer.notation.reading.grammar import Item, Run, require_short, unwrap
from explorer.notation.writing import for_address, plain

MAX_PARTS = 10_000_000
"""Even with no limit on size, a few characters may not ask for all of the machine's memory."""

SKEW_SHAPE = "This is a skew shape, and only a partition fits here."


def flat_runs(items: list[Item], field: str) -> list[Run]:
    """The numbers of a single list, without those whose exponent is 0."""
    items = unwrap(items)
    runs = [item for item in items if isinstance(item, Run)]
    if len(runs) < len(items):
        raise InputError("This looks like several partitions, and only one fits here.", field)
    return [run for run in runs if run.times]


def measure(runs: list[Run], field: str) -> tuple[int, int]:
    """The size and length that these parts would have if expanded. None may be negative."""
    for value, _ in runs:
        if value < 0:
            require_short(value, field)
            raise InputError(f"A part cannot be negative, but one is {signed(value)}.", field)
    return sum(run.value * run.times for run in runs), sum(run.times for run in runs if run.value)


def require_limits(size: int, length: int, field: str, max_size: int | None) -> None:
    """Refuse a partition of this size and length if it is too large."""
    if max_size is not None and size > max_size:
        raise InputError(f"This partition is past the size limit of {max_size:,} boxes.", field)
    if length > MAX_PARTS:
        raise InputError(f"This partition is past the limit of {MAX_PARTS:,} parts.", field)
    require_short(size, field)


def sorted_partition(runs: list[Run], field: str, max_size: int | None) -> Partition:
    """The partition with these parts in any order, expanded only once it is within the limits."""
    require_limits(*measure(runs, field), field, max_size)
    ordered = sorted((run for run in runs if run.value), reverse=True)
    return Partition.unchecked(chain.from_iterable(repeat(*run) for run in ordered))


def is_increasing(runs: list[Run], field: str) -> bool:
    """Whether the parts increase rather than decrease. Any other order is refused."""
    values = [run.value for run in runs]
    while values and not values[-1]:
        values.pop()
    rise = next(((a, b) for a, b in pairwise(values) if a < b), None)
    if rise is not None and any(a > b for a, b in pairwise(values)):
        before, after = map(signed, rise)
        raise InputError(f"The parts are out of order: {after} comes after {before}.", field)
    return rise is not None


def offer(partition: Partition, field: str) -> Fix:
    """The fix that puts this partition in the field."""
    return Fix(f"Use {shorten(plain(partition))}", {field: for_address(partition)})
