"""What was typed, with the values of e and d taken out of it."""

import re
from dataclasses import dataclass

from explorer.core.representations.primes import is_prime
from explorer.notation.reading import read_integer
from explorer.web.inputs.limits import Limits

# In "p = 6,4,2" the 6 is a part, and no value of p.
_VALUE = r"([0-9]+)(?![0-9^²³]|\.[0-9]|\s*,\s*[0-9]|\s+[0-9])"
_E_WORDS = "core|quotient|weight|regular|restricted|singular|block|hook|rim|residue|abacus"
_CHARACTERISTIC = (
    rf"(?:\bin\s+)?(?<![a-z])\\?(?:[bp]?mod(?:ulo)?|char(?:acteristic)?)\.?"
    rf"\s*(?:p\s*)?[={{]?\s*{_VALUE}\}}?",
    rf"(?<=[^\s(])[\s,;]+p\s*=\s*{_VALUE}",
    r"(?:\bover\s+)?(?:\bGF\s*\(|(?:\\mathbb\s*\{?F\}?|\bF|𝔽)_?\{?)([0-9]+)[)}]?",
    r"\b([0-9]+)[-–\s]modular\b",
)
_E = (rf"\b[eℓl]\s*=\s*{_VALUE}", rf"(?<![\w,.^])([0-9]+)[-–](?={_E_WORDS})")
_D = (rf"\bd\s*=\s*{_VALUE}", r"(?<![\w,.^])([0-9]+)[-–](?=balanced|skewed|shift|runner)")
_LEFT_OVER = re.compile(r"(?<=\S)\s+\(\s*\)|\b(?:with|for|at|and)\s*$", re.IGNORECASE)


@dataclass(frozen=True)
class Question:
    subject: str
    """The text without its e and d."""
    e: int | None
    d: int | None
    is_group: bool
    """Whether e is a prime that was given as the characteristic of a field, as in "mod 3"."""
    limits: Limits
    characteristic: int | None = None
    """That of the field, if it was given and is not 0."""

    @classmethod
    def read(cls, text: str, limits: Limits) -> "Question":
        """Raises `InputError` for an e or a d that no page takes.

        >>> question = Question.read("3-core of (5,4,1), d = 2", Limits())
        >>> question.subject, question.e, question.d
        ('core of (5,4,1)', 3, 2)
        """
        text, characteristic = _take(text, _CHARACTERISTIC, "e", limits)
        text, e = _take(text, _E, "e", limits)
        text, d = _take(text, _D, "d", limits)
        if characteristic or e or d:
            text = _LEFT_OVER.sub("", text).strip(" ,;")
        if characteristic and not e and not is_prime(characteristic):  # "mod 4" can only mean e
            e, characteristic = characteristic, None
        is_group = bool(characteristic and not e)
        return cls(text.strip(), e or characteristic, d, is_group, limits, characteristic)


def _take(
    text: str, spellings: tuple[str, ...], name: str, limits: Limits
) -> tuple[str, int | None]:
    for spelling in spellings:
        if found := re.search(spelling, text, re.IGNORECASE):
            rest = f"{text[: found.start()]} {text[found.end() :]}"
            if spellings is _CHARACTERISTIC and found[1] == "0":
                return rest, None
            return rest, read_integer(found[1], field=name, low=2, high=limits.modulus)
    return text, None
