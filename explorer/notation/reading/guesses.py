"""What the writer of a doubtful or unreadable partition meant. Guesses are only ever offered."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress

from explorer.core import Partition
from explorer.notation.errors import Fix, InputError
from explorer.notation.reading.brackets import inside
from explorer.notation.reading.cleaning import quote
from explorer.notation.reading.compact import compact_runs, gapped_numbers, raised_runs
from explorer.notation.reading.coordinates import frobenius_runs, keyword_runs
from explorer.notation.reading.grammar import Run, parse_items, to_integer
from explorer.notation.reading.validation import flat_runs, is_increasing, offer, sorted_partition

CONJUGATE_MARK = re.compile(r"(?:'|\^\{?(?:'|[tT]|\\prime|\\top)\}?)$")

_ONE_PART, _COMPACT = COMPACT_DOUBTS = "This was read as one part.", "This may be compact notation."

_LARGEST_GUESS = 1_000_000
_PART = re.compile(r"([0-9]++)(?:(\^[0-9]++|\^\{[0-9]++\})|\^[^,]*+)?")
_INNERMOST = re.compile(r"[(\[{]((?:[^()\[\]{}^]|\^\{[0-9]++\}|\^)*+)[)\]}]")
_OVER = re.compile(r"(?<=[)\]}]) *+(?:/|\\setminus|\\) *+(?=[(\[{∅])")
_REPEATED_LIST = re.compile(r"\[([0-9, ]++)\](?: *+\* *+([0-9]++))?")
_TWO_LISTS = re.compile(r"[(\[]?([0-9, ]++)(?:;|[)\]] *+, *+[(\[])([0-9, ]++)[)\]]?")
_MEANINGFUL = re.compile(
    r"""[^0-9\s\x00-\x1f,;.·:&/+\-^()\[\]{}∅"] | \.\.  # a word, a sign or dots
      | [)\]]\ *+[-+^.·:] | \^[0-9{}]++\^              # arithmetic
      | ^[^:]*+:[^:]*+$ | ^[^,]*+,[^:]*+:               # a range or a dictionary""",
    re.VERBOSE,
)
"""What may change the meaning of the numbers around it."""

_Guess = Callable[[str], list[Run]]


def is_skew(text: str) -> bool:
    """Whether tidy text is one partition over another."""
    unbracketed = text.count("/") == 1 and "," in text and re.search("[0-9] *+/ *+[0-9]", text)
    return bool(unbracketed or _OVER.search(text))


def other_reading(
    name: str, text: str, partition: Partition, max_size: int | None
) -> tuple[Partition | None, str]:
    """What else tidy text that was read as `partition` may mean, and a sentence saying why."""
    for runs, doubt in _other_runs(name, text, partition):
        with suppress(InputError):
            other = sorted_partition(runs, "", _limit(max_size))
            if other and other != partition:
                return other, doubt
    marked = CONJUGATE_MARK.search(name) and partition.size <= _LARGEST_GUESS
    if marked and (conjugate := partition.conjugate()) != partition:
        return conjugate, f"The name {quote(name)} marks a conjugate."
    return None, ""


def _other_runs(name: str, text: str, partition: Partition) -> Iterator[tuple[list[Run], str]]:
    with suppress(InputError):
        if described := keyword_runs(name, text, ""):
            yield described[0], f"In Sage, {quote(name)} does not list the parts."
    if "\t" in text and "," in (first := text.partition("\t")[0].strip(", ")):
        with suppress(InputError):
            yield _as_typed(first), "The tab may start another column."
    gapped = gapped_numbers(text)
    if gapped or (text.startswith("(") and partition and partition[0] > 9):
        with suppress(InputError):
            yield raised_runs(text, gapped), "Copying from a PDF flattens exponents."
    yield compact_runs(text), _ONE_PART if len(partition) == 1 else _COMPACT


def likely_fixes(text: str, field: str, max_size: int | None) -> list[Fix]:
    """Fixes for tidy text that was refused, likeliest first. Each of them can be read."""
    bare = CONJUGATE_MARK.sub("", text)
    # A notation that is recognised rules out mere slips.
    recognised: tuple[_Guess, ...] = (_gapped, compact_runs, _python_lists, _frobenius_pair)
    slips: tuple[_Guess, ...] = (_as_typed, lambda text: raised_runs(text, set()), _repunctuated)
    found: list[Partition] = []
    for guess in (*recognised, *slips):
        with suppress(InputError):
            if runs := guess(bare):
                found.append(sorted_partition(runs, field, _limit(max_size)))
                if guess in recognised:
                    break
    meant = (each if bare == text else each.conjugate() for each in dict.fromkeys(found))
    return [offer(partition, field) for partition in meant if partition]


def _limit(max_size: int | None) -> int:
    return _LARGEST_GUESS if max_size is None else max_size


def _as_typed(text: str) -> list[Run]:
    return flat_runs(parse_items(text, ""), "")


def _gapped(text: str) -> list[Run]:
    gapped = gapped_numbers(text)
    return raised_runs(text, gapped) if gapped else []


def _python_lists(text: str) -> list[Run]:
    """[4] + [1]*3, which GAP would add and multiply entry by entry."""
    terms = [_REPEATED_LIST.fullmatch(term.strip()) for term in inside(text).split("+")]
    if "*" not in text or not all(terms):
        return []
    return [
        Run(run.value, to_integer(term[2] or "1"))
        for term in filter(None, terms)
        for run in _as_typed(term[1])
    ]


def _frobenius_pair(text: str) -> list[Run]:
    """Two lists without a bar; a last 0 shows that they are not two partitions."""
    if not (pair := _TWO_LISTS.fullmatch(inside(text))):
        return []
    arms, legs = ([run.value for run in _as_typed(side)] for side in pair.groups())
    return frobenius_runs(arms, legs, "") if 0 in arms + legs else []


def _repunctuated(text: str) -> list[Run]:
    """The numbers alone; from a skew shape or several partitions, those of the first."""
    if is_skew(text):
        text = re.split(r"/|\\", text)[0]
    if _MEANINGFUL.search(text.replace("Partition", "")) or text.count("/") == 1:
        return []
    lists = _INNERMOST.findall(text)
    if len(lists) == 1 and re.search(r"[)\]][^0-9]*+[0-9]|[0-9][^(\[0-9]*+[(\[]", text):
        return []  # the number beside the brackets is an index or a value
    parts = _PART.findall(lists[0] if len(lists) > 1 else text)
    runs = _as_typed(",".join(map("".join, parts)))
    return [] if is_increasing(runs, "") else runs
