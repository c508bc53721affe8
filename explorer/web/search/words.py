"""Text as words that compare equal whatever their case, accents, hyphens or number."""

import re
import unicodedata

from explorer.notation.writing.symbols import SYMBOLS

_GREEK = str.maketrans(
    {sign: f" {name} " for sign, name in SYMBOLS.items() if "α" <= sign <= "ω"} | {"ß": "ss"}
)
_WORD = re.compile(r"[0-9]+(?:\.[0-9]+)*|[a-z][0-9](?![0-9.])|[^\W\d_]+")
_FILLER_TEXT = """a an and are about by calculate can compute define do does explain find for from
    how i in is it its me mean meaning my of on or s show the this to what whats where which who why
    with"""
_FILLERS = frozenset(_FILLER_TEXT.split())
_PLURAL = re.compile(r"(?<=x)es$|(?<=[cs]h)es$|(?<=ss)es$|(?<=\w\w[^siu])s$")
_SAME = {
    "abaci": "abacus",
    "abacuses": "abacus",
    "bases": "basis",
    "cell": "box",
    "cor": "corollary",
    "deck": "lecture",
    "eq": "equation",
    "fig": "figure",
    "indice": "index",
    "irreducible": "simple",
    "lem": "lemma",
    "matrice": "matrix",
    "node": "box",
    "prop": "proposition",
    "representation": "module",
    "thm": "theorem",
}
"""Words that mean the same everywhere. Those with a regular plural are given without its s."""


def stem(word: str) -> str:
    word = _SAME.get(word) or _PLURAL.sub("", re.sub(r"(?<=\w\w)ies$", "y", word))
    return _SAME.get(word) or re.sub(r"iz(?=[aei])", "is", word)


def words(text: str) -> tuple[str, ...]:
    """The words that matter. A lone letter does so only if there is nothing else.

    >>> words("What are the p-Cores?"), words("what is e"), words("Thm1.5, β-sets")
    (('core',), ('e',), ('theorem', '1.5', 'beta', 'set'))
    """
    letters = unicodedata.normalize("NFKD", text).lower().translate(_GREEK)
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    found = [word for word in _WORD.findall(bare) if word not in _FILLERS]
    longer = [word for word in found if len(word) > 1 or word.isdigit()]
    return tuple(map(stem, longer or found))
