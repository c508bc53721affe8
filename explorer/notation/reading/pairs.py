"""Recognising two partitions in text that was meant to hold one."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress

from explorer.core import Partition
from explorer.notation.errors import InputError
from explorer.notation.reading.brackets import inside, left_open
from explorer.notation.reading.cleaning import split_name, tidy
from explorer.notation.reading.partitions import read_partition

_LONGEST = 2_000  # characters; each way to cut the text costs two more readings
_SEPARATORS = (
    re.compile(r";|[⊴⊵⊲⊳]|\b(?:and|versus|vs)\b\.?"),
    re.compile(r"(?<=[)\]∅])\s*+[,:]?|,(?=\s*+[(\[∅])"),
    re.compile(r"(?<=[0-9])\s++(?=[0-9]++,)"),
)
_OVER = re.compile(r"/|\\setminus|(?<=[)\]]) *+\\(?= *+[(\[])")


def _cuts(text: str) -> Iterator[tuple[str, str]]:
    """For each kind of separator, the two sides of the first that is outside all brackets."""
    for separator in _SEPARATORS:
        outside = (cut for cut in separator.finditer(text) if not left_open(text[: cut.start()]))
        if cut := next(outside, None):
            yield text[: cut.start()].strip(), text[cut.end() :].strip()


def two_partitions(text: str, max_size: int) -> tuple[Partition, Partition] | None:
    """The two partitions that the text lists, if that is what it does.

    >>> two_partitions("(3,1) and (2^2)", max_size=10)
    (Partition([3, 1]), Partition([2, 2]))
    """
    for sides in _cuts(inside(text)) if len(text) <= _LONGEST else ():
        if all(sides):
            with suppress(InputError):
                first, second = (read_partition(side, max_size=max_size) for side in sides)
                return first.partition, second.partition
    return None


def skew_shape(text: str, max_size: int) -> tuple[Partition, Partition] | None:
    """The two partitions of text such as "6,4,2/3,1", whether or not one is inside the other.

    >>> skew_shape("λ/μ = (3,1) / (1)", max_size=10)
    (Partition([3, 1]), Partition([1]))
    """
    sides = _OVER.split(inside(split_name(tidy(text))[1])) if len(text) <= _LONGEST else []
    if len(sides) == 2 and sides[0].strip():
        with suppress(InputError):
            outer, inner = (read_partition(side, max_size=max_size) for side in sides)
            return outer.partition, inner.partition
    return None


def is_inside(inner: Sequence[int], outer: Partition) -> bool:
    """Whether the first partition's diagram lies within the second's."""
    return all(part <= outer.part(row) for row, part in enumerate(inner, 1))
