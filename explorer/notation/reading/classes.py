"""Reading a conjugacy class of S_n: a cycle type, a permutation, or a name such as “3-cycle”."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from explorer.core import Partition
from explorer.notation.errors import Fix, InputError
from explorer.notation.reading.cleaning import shorten, signed, split_name, tidy
from explorer.notation.reading.grammar import Run, require_short, to_integer
from explorer.notation.reading.partitions import (
    READ_IN_REVERSE,
    Reading,
    parse_partition,
    read_partition,
)
from explorer.notation.reading.validation import sorted_partition
from explorer.notation.writing import for_address, plain
from explorer.notation.writing.prose import counted, plain_text

_LARGEST = 100_000  # of a cycle type that is expanded only to be refused
_NAMES = {
    **dict.fromkeys(["id", "identity", "identity permutation", "e"], ()),
    "transposition": (2,),
    "double transposition": (2, 2),
}
_ONE_CYCLE = re.compile(r"([1-9][0-9]*+|n)[- ]?cycle")
_FONT = re.compile(r"\\(?:math[a-z]{2}|text[a-z]{0,2}|operatorname)\{(\w++)\}")
_CALL = re.compile(
    r"""(?: Perm(?:utation(?:GroupElement)?|List)? | SymmetricGroup\([0-9]++\)
          | [A-Z][0-9]*+(?=\([(\['"]) )  # in Sage, a group is called to make its elements
        \ *+ \( ['"]? (.*?) ['"]? \)""",
    re.VERBOSE,
)
_NUMBERS = r"\s*+(?:[0-9]++\s*+,?\s*+)*+"
_CYCLES = re.compile(rf"(?:\({_NUMBERS}\)\s*+(?:(?:[*·∘,]|\\circ|\\cdot)\s*+)?)++")
_ONE_LINE = re.compile(rf"\[{_NUMBERS}\]|{_NUMBERS}")

_Cycles = list[list[int]]


class _Meaning(NamedTuple):
    """What the text may stand for, in words; its cycle lengths; and the least n that it needs."""

    words: str
    lengths: Sequence[int]
    degree: int
    is_permutation: bool = False

    def in_group(self, n: int) -> Partition:
        moved = [Run(length) for length in self.lengths if length > 1]
        return sorted_partition([*moved, Run(1, n - sum(run.value for run in moved))], "", None)

    def described(self, n: int) -> str:
        whole = shorten(plain(self.in_group(n)))
        if self.is_permutation:
            return f"{self.words}, of cycle type {whole} in {plain_text(f'$S_{{{n}}}$')}"
        padding = f", padded with {counted(n - self.degree, 'fixed point')} to {whole}"
        return self.words + (padding if n > self.degree else "")


def read_class(text: str, n: int, field: str = "class") -> Reading:
    """The cycle type in S_n that the text describes, how it was read, and what else it may mean.

    Text that is a partition of n is always read as one. Raises `InputError` if nothing fits S_n;
    if a larger group would do, one of its fixes changes `n`.

    >>> read_class("(1 3)(2 4 5)", 6).partition
    Partition([3, 2, 1])
    >>> read_class("(1 2 3)", 6).alternative
    Partition([3, 1, 1, 1])
    """
    body = split_name(tidy(text))[1]
    if named := _named(body, n, field):
        return _chosen([named], [], n, field)
    call = _CALL.fullmatch(body)
    body = call[1].strip() if call else body
    cycles = _cycles(body) or (_cycles(f"({body})") if call else [])
    images = _one_line(body, 0 if call else n) if not cycles else []
    numbers = _list_in(body, cycles)
    listed, types = None, []
    try:
        listed = read_partition(text, field=field, max_size=max(n, _LARGEST))
        types = [_cycle_type(p) for p in (listed.partition, listed.alternative) if p is not None]
    except InputError as error:
        if not cycles and not images:
            fixes = (f for f in error.fixes if parse_partition(f.changes[field] or "").size <= n)
            raise InputError(error.message, field, *fixes) from None
        require_short(max(_numbers(body), default=0), field)
        if cycles and numbers and all(numbers) and not call:
            types = [_cycle_type(Partition(sorted(numbers, reverse=True)))]
    exact = listed is not None and listed.partition.size == n
    spellings = _spellings(cycles, n)
    permutations = [*_from_images(images), *_products(spellings, starred="*" in body)]
    from_zero = bool(cycles) and numbers[:1] == [0] and any(numbers) and not exact
    if from_zero or not (permutations or types):
        if fault := _fault(spellings[0]):
            raise InputError(fault, field)
        types = [_cycle_type(Partition())]
    order = _digits(numbers[0]) if len(numbers) == 1 else numbers
    descends = bool(types) and order == sorted(order, reverse=True)
    if descends and len(numbers) > 1 and (exact or not re.search("[0-9] +[0-9]", body)):
        reading = _chosen(types, permutations, n, field)  # nobody needs asking about (4,2)
    elif exact or descends:
        reading = _chosen([*types, *permutations], [], n, field)
    else:
        reading = _chosen([*permutations, *types], [], n, field)
    if listed is None or (reading.alternative and permutations):
        return reading
    # What the reader of partitions ignored or assumed still needs saying.
    notes = [listed.note] if exact else [listed.note.replace(READ_IN_REVERSE, ""), reading.note]
    return replace(reading, note=" ".join(notes).strip())


def _chosen(meanings: list[_Meaning], unlikely: list[_Meaning], n: int, field: str) -> Reading:
    """The first meaning that fits S_n. An `unlikely` one is only offered, and only if none does."""
    fitting = [meaning for meaning in meanings if meaning.degree <= n]
    if not fitting:
        raise _too_large(meanings[0], [each for each in unlikely if each.degree <= n], n, field)
    partition, note = fitting[0].in_group(n), f"Read as {fitting[0].described(n)}."
    for other in fitting[1:]:
        if other.in_group(n) != partition:
            return Reading(partition, note, other.in_group(n), f"It may also be {other.words}.")
    return Reading(partition, note)


def _too_large(meaning: _Meaning, others: list[_Meaning], n: int, field: str) -> InputError:
    offers = {f"Read it as {other.words}": other for other in others}
    if meaning.is_permutation:
        message = f"There is no point {signed(meaning.degree)} among the {n} that are permuted."
        label = "Use its cycle type"
    else:
        message = (
            f"The class must be a partition of {n}, but its cycle lengths add up to "
            f"{signed(meaning.degree)}."
        )
        label = f"Drop {counted(meaning.degree - n, 'fixed point')}"
    if sum(length for length in meaning.lengths if length > 1) <= n:
        offers = {f"{label}: {shorten(plain(meaning.in_group(n)))}": meaning, **offers}
    fixes = [Fix(label, {field: for_address(each.in_group(n))}) for label, each in offers.items()]
    larger = Fix(f"Use n = {signed(meaning.degree)}", {"n": str(meaning.degree)})
    return InputError(message, field, *fixes, larger)


def _cycle_type(lengths: Partition) -> _Meaning:
    words = f"the cycle type {shorten(plain(lengths))}" if lengths else "the identity"
    return _Meaning(words, lengths, lengths.size, is_permutation=not lengths)


def _named(text: str, n: int, field: str) -> _Meaning | None:
    name = re.sub(r"^(?:an?|the) ++|\\", "", _FONT.sub(r"\1", text).lower())
    name = re.sub(r"(?<=[0-9n]) *+- *+", "-", name)  # $3$-cycle
    if cycle := _ONE_CYCLE.fullmatch(name):
        length = n if cycle[1] == "n" else to_integer(cycle[1])
        require_short(length, field)
        return _cycle_type(Partition([length]))
    return _cycle_type(Partition(_NAMES[name])) if name in _NAMES else None


def _numbers(text: str) -> list[int]:
    return list(map(to_integer, re.findall("[0-9]++", text)))


def _digits(number: int) -> list[int]:
    return list(map(int, str(number)))


def _cycles(text: str) -> _Cycles:
    """The numbers in each pair of round brackets, if the text is nothing but those."""
    if text[:1] + text[-1:] == "[]" or text[:2] + text[-2:] == "(())":
        text = text[1:-1].strip()
    return list(map(_numbers, text.split("(")[1:])) if _CYCLES.fullmatch(text) else []


def _list_in(text: str, cycles: _Cycles) -> list[int]:
    """The numbers, if they may be cycle lengths: one list, or a digit in each bracket."""
    is_list = len(cycles) < 2 or all(len(cycle) == 1 and cycle[0] < 10 for cycle in cycles)
    return _numbers(text) if is_list else []


def _one_line(text: str, n: int) -> list[int]:
    """The images of 1, …, n, if the text lists them. With n = 0, any number of them will do."""
    images = _numbers(text) if _ONE_LINE.fullmatch(text) else []
    images = _digits(images[0]) if len(images) == 1 else images
    return images if sorted(images) == list(range(1, (n or len(images)) + 1)) else []


def _from_images(images: list[int]) -> Iterator[_Meaning]:
    if images:
        words = f"the permutation with images {shorten(', '.join(map(str, images)))}"
        yield _Meaning(words, _cycle_lengths(dict(enumerate(images, 1))), len(images), True)


def _spellings(cycles: _Cycles, n: int) -> list[_Cycles]:
    """(13) is a cycle of two digits, or one fixed point. The likelier comes first."""
    split = [_digits(c[0]) if len(c) == 1 and all(_digits(c[0])) else c for c in cycles]
    if any(len(cycle) == 1 and cycle[0] > n for cycle in cycles):
        return [split]
    return [cycles, split] if any(len(cycle) > 1 for cycle in cycles) else [split, cycles]


def _products(spellings: list[_Cycles], starred: bool) -> Iterator[_Meaning]:
    for factors in spellings:
        points = [point for cycle in factors for point in cycle]
        if len(points) < 2 or _fault(factors):
            continue
        written = shorten("".join(f"({' '.join(map(str, cycle))})" for cycle in factors))
        orders = {f"the permutation {written}": factors}
        if len(set(points)) < len(points):
            ways = [("right to left", factors[::-1]), ("left to right", factors)]
            # GAP and Sage write a product with a star, and apply its first factor first.
            ways = ways[::-1] if starred else ways
            orders = {f"the product {written}, taken from {way}": each for way, each in ways}
        for words, ordered in orders.items():
            yield _Meaning(words, _cycle_lengths(_product(ordered)), max(points), True)


def _fault(cycles: _Cycles) -> str:
    """Why these are not cycles, if they are not."""
    for cycle in cycles:
        if 0 in cycle:
            return "The points of a permutation are numbered from 1, but this has a 0."
        if repeated := [point for point, times in Counter(cycle).items() if times > 1]:
            return f"A cycle names each point once, but one has {signed(repeated[0])} again."
    return ""


def _product(cycles: _Cycles) -> dict[int, int]:
    """The image of each point that is named, when the first cycle acts first."""
    images: dict[int, int] = {}
    for cycle in reversed(cycles):
        images |= {a: images.get(b, b) for a, b in pairwise(cycle + cycle[:1])}
    return images


def _cycle_lengths(images: dict[int, int]) -> list[int]:
    lengths, left = [], dict(images)
    for point in images:
        before = len(left)
        while point in left:
            point = left.pop(point)
        lengths.append(before - len(left))
    return lengths
