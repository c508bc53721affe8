"""From parsed numbers to a partition: signs, order and size."""

from itertools import chain, pairwise, repeat

from explorer.core.partition import Partition
from explorer.notation.errors import Fix, InputError
from explorer.notation.syntax import Item, Run, require_short, unwrap
from explorer.notation.writing import for_address, plain

MAX_PARTS = 10_000_000
"""Even with no limit on size, a few characters may not ask for all of the machine's memory."""

_LABEL_LENGTH = 40


def flat_runs(items: list[Item], field: str) -> list[Run]:
    """The numbers of a single list, without those whose exponent is 0."""
    items = unwrap(items)
    runs = [item for item in items if isinstance(item, Run)]
    if len(runs) < len(items):
        raise InputError("This looks like several partitions, and only one fits here.", field)
    return [run for run in runs if run.times]


def require_size(size: int, field: str, max_size: int | None) -> None:
    """Refuse a partition with more than `max_size` boxes."""
    if max_size is not None and size > max_size:
        raise InputError(f"This partition is past the size limit of {max_size:,} boxes.", field)


def require_length(length: int, field: str) -> None:
    """Refuse a list that is too long to hold."""
    if length > MAX_PARTS:
        raise InputError(f"This is past the limit of {MAX_PARTS:,} numbers in a list.", field)


def sorted_partition(runs: list[Run], field: str, max_size: int | None) -> Partition:
    """The partition with these parts in any order, expanded only once it is within the limits."""
    negative = next((run.value for run in runs if run.value < 0), None)
    if negative is not None:
        require_short(negative, field)
        raise InputError(f"A part cannot be negative, and {short(negative)} is.", field)
    runs = sorted((run for run in runs if run.value), reverse=True)
    require_size(sum(value * times for value, times in runs), field, max_size)
    require_length(sum(run.times for run in runs), field)
    require_short(runs[0].value if runs else 0, field)
    return Partition.unchecked(chain.from_iterable(repeat(*run) for run in runs))


def is_increasing(runs: list[Run], field: str, *fixes: Fix) -> bool:
    """Whether the parts increase rather than decrease. Any other order is refused."""
    values = [run.value for run in runs]
    while values and not values[-1]:
        values.pop()
    rise = next(((a, b) for a, b in pairwise(values) if a < b), None)
    if rise is not None and any(a > b for a, b in pairwise(values)):
        message = f"The parts are out of order: {short(rise[1])} comes after {short(rise[0])}."
        raise InputError(message, field, *fixes)
    return rise is not None


def short(number: int) -> str:
    """A number for a sentence, with a true minus sign."""
    return _cut(str(number).replace("-", "−"))


def offer(partition: Partition, field: str) -> Fix:
    """The fix that puts this partition in the field."""
    return Fix(f"Use {_cut(plain(partition))}", {field: for_address(partition)})


def _cut(text: str) -> str:
    return text if len(text) <= _LABEL_LENGTH else text[:_LABEL_LENGTH] + "…"
