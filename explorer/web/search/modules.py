"""Questions about modules: S^(3,2) mod 3, dim D(6,3,1) p=2 and [S^(6,4,2):D^(8,4)] p=2."""

import re
from collections.abc import Iterator

from explorer.core import Algebra, HeckeAlgebra, Partition, SchurAlgebra, SymmetricGroup
from explorer.notation.algebras import algebra_parameters, named_algebra
from explorer.notation.reading import read_partition
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import shown
from explorer.web.search.question import Question
from explorer.web.search.result import Hit

# S(9) is a group, so one part needs the sign of a superscript.
_MODULE = re.compile(
    r"(?<![A-Za-z])(?P<letter>[SDWLsd]|[Ss]pecht(?: module)?|[Ss]imple(?: module)?)\s*"
    r"(?P<raised>\^\s*)?(?:of\s+)?"
    r"(?P<parts>\{?[(\[][^()\[\]]*[)\]]\}?|\{[^{}]*\}|(?(raised)[0-9]+(?:[,^][0-9]+)*|(?!)))"
)
_USUAL_PRIMES = (2, 3, 5)


def _modules(question: Question) -> list[tuple[str, Partition]]:
    """Each with its letter, which is D or L for a simple module."""
    found = []
    for match in _MODULE.finditer(question.subject):
        word, text = match["letter"].lower(), match["parts"].strip("{}")
        letter = "D" if word.startswith("simple") else word[0].upper()
        if word != "s" or match["raised"] or not text.strip("()[] ").isdecimal():
            reading = read_partition(text, max_size=question.limits.partition_size)
            found.append((letter, reading.partition))
    return found


def _algebras(question: Question, letter: str) -> list[Algebra]:
    """The one that was asked for, or else the first few characteristics."""
    is_schur = letter in SchurAlgebra.symbols
    if question.e is None:
        return [SchurAlgebra(p, p) if is_schur else SymmetricGroup(p) for p in _USUAL_PRIMES]
    e, p = question.e, question.characteristic
    usual = SymmetricGroup if p == e else HeckeAlgebra
    return [named_algebra((SchurAlgebra if is_schur else usual).name, e, p)]


def algebra_address(path: str, algebra: Algebra, **inputs: Partition | int) -> str:
    parameters = {name: text or None for name, text in algebra_parameters(algebra).items()}
    return address(path, **inputs, e=algebra.e, **parameters)


def one_entry(question: Question) -> Iterator[Hit]:
    """[S^(6,4,2) : D^(8,4)] p=2. The simple module is the column, whichever comes first."""
    found = _modules(question)
    if len(found) != 2:
        return
    (letter, row), (_, column) = sorted(found, key=lambda module: module[0] in "DL")
    for algebra in _algebras(question, letter):
        standard, simple = algebra.symbols
        entry = f"$[{standard}^{{{shown(row)}}} : {simple}^{{{shown(column)}}}]$"
        title = f"{entry} for {algebra.description(row.size)}"
        link = algebra_address("/two", algebra, p=row, q=column)
        yield Hit("Entry", title, link, "One decomposition number, with its reason.")


def one_module(question: Question) -> Iterator[Hit]:
    """S^(3,2,2,2) mod 3; or dim D(6,3,1) p=2."""
    found = _modules(question)
    if len(found) != 1:
        return
    ((letter, label),) = found
    is_simple = letter in "DL"
    for algebra in _algebras(question, letter):
        about = "Its dimension and its composition factors."
        if is_simple:
            about = "Its dimension, restriction and induction."
        name = f"${letter}^{{{shown(label)}}}$ for {algebra.description(label.size)}"
        if is_simple and not algebra.has_simple_module(label):
            about = f"There is none, as the partition is not {algebra.e}-regular. See its row."
        yield Hit("Module", name, algebra_address("/module", algebra, p=label), about)
