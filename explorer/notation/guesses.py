"""What the writer of an unreadable partition probably meant. Guesses are only ever offered."""

import re
from collections.abc import Callable
from contextlib import suppress

from explorer.core.partition import Partition
from explorer.notation.errors import Fix, InputError
from explorer.notation.parts import flat_runs, is_increasing, offer, sorted_partition
from explorer.notation.syntax import Run, parse_items

CONJUGATE_MARK = re.compile(r"(?:'|\^\{?(?:'|[tT]|\\prime|\\top)\}?)$")

_LARGEST_GUESS = 1_000_000
_PART = re.compile(r"([0-9]++)(?:(\^[0-9]++|\^\{[0-9]++\})|\^[^,]*+)?")
_INNERMOST = re.compile(r"[(\[{]((?:[^()\[\]{}^]|\^\{[0-9]++\}|\^)*+)[)\]}]")


def likely_fixes(text: str, field: str, max_size: int | None) -> list[Fix]:
    """Fixes for tidy text that was refused, likeliest first. Each of them can be read."""
    limit = _LARGEST_GUESS if max_size is None else max_size
    guesses: tuple[Callable[[str], list[Run]], ...] = (_as_typed, _lost_exponents, _repunctuated)
    found: list[Partition] = []
    for guess in guesses:
        with suppress(InputError):
            partition = sorted_partition(guess(text), field, limit)
            found.append(partition.conjugate() if CONJUGATE_MARK.search(text) else partition)
    return [offer(partition, field) for partition in dict.fromkeys(found) if partition]


def _as_typed(text: str) -> list[Run]:
    return flat_runs(parse_items(text, ""), "")


def _lost_exponents(text: str) -> list[Run]:
    """Copying (5,3²,1) from a PDF gives (5,32,1)."""
    runs: list[Run] = []
    for run in _as_typed(text):
        if runs and run.value > runs[-1].value > 0 and run.times == 1:
            digits = str(run.value)
            splits = (Run(int(digits[:i]), int(digits[i:])) for i in range(len(digits) - 1, 0, -1))
            run = next((new for new in splits if new.value < runs[-1].value and new.times > 1), run)
        runs.append(run)
    return [] if is_increasing(runs, "") else runs


def _repunctuated(text: str) -> list[Run]:
    """The numbers alone; from a skew shape or several partitions, those of the first."""
    text = CONJUGATE_MARK.sub("", text)
    # Words, dots and bars may change what the numbers mean.
    if re.search(r"[^\W\d_]|\.\.|\|", text.replace("Partition", "")):
        return []
    lists = _INNERMOST.findall(text)
    parts = _PART.findall(lists[0] if len(lists) > 1 else text)
    runs = _as_typed(",".join(map("".join, parts)))
    return [] if is_increasing(runs, "") else runs
