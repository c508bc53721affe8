"""Questions that are mathematics. To take a new kind, add a function to `RECOGNISERS`.

Each yields nothing for a question that is not its own. For one that is, but that no page could
answer, it raises `InputError`.
"""

import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import replace

from explorer.core import HeckeAlgebra, Partition, SchurAlgebra
from explorer.core.representations.primes import is_prime
from explorer.notation.algebras import named_algebra
from explorer.notation.errors import InputError
from explorer.notation.reading import read_integer, read_partition
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import shown
from explorer.web.inputs.query import DEFAULTS, Query
from explorer.web.search.modules import algebra_address, one_entry, one_module
from explorer.web.search.question import Question
from explorer.web.search.ranking import by_name
from explorer.web.search.result import Hit

_DEGREE = r"\s*_?\s*[({]?\s*([0-9]+)(?![0-9]|\s*[,.^]\s*[0-9])"
_SYMMETRIC = re.compile(
    rf"(?<![a-z’'])(?:k?s|σ|sigma|sym|symmetric\s*group(?:\s+(?:of\s+degree|on))?)\}}?{_DEGREE}"
)
_HECKE = re.compile(rf"(?<![a-z])(?:h|hecke(?:\s*algebra)?)\}}?{_DEGREE}")
_SCHUR = re.compile(
    r"(?:schur(?:\s*algebra)?(?:\s*s(?:_?q)?)?|(?<![a-z])s_?q)\s*[_(]?\s*([0-9]+)(?:\s*,\s*\1)?(?![0-9]|\s*[,.^]\s*[0-9])"
)
_SIZE = re.compile(r"(?:(?:all\s+)?partitions\s+of\s+|n\s*=\s*)([0-9]{1,9})", re.IGNORECASE)
_PARTS = re.compile(r"[(\[][0-9][0-9,^{}²³\s]*[)\]]|(?<![\w.])[0-9]+(?:(?:\^|,\s*)[0-9]+)+[²³]?")
_ONLY_NUMBERS = re.compile(r"[(\[]?[0-9][0-9,^\s]*[)\]]?")
_RESULT_NUMBER = re.compile(r"\(?[0-9]+\.[0-9]+\)?")
_SMALL_PRIMES = (2, 3, 5, 7)


def _degree(pattern: re.Pattern[str], question: Question) -> int | None:
    found = pattern.search(unicodedata.normalize("NFKC", question.subject).lower())
    if not found:
        return None
    most = Query({}, question.limits).greatest_size_to_list()
    if (n := read_integer(found[1], field="n", low=0)) > most:
        message = (
            f"Whole decomposition matrices are shown up to n = {most}. For one block or one "
            "column, search for a partition in it."
        )
        raise InputError(message, "q")
    return n


def _hecke_matrix(n: int, e: int, about: str = "In characteristic 0, block by block.") -> Hit:
    title = f"Decomposition matrix of the Hecke algebra of $S_{{{n}}}$, $e = {e}$"
    return Hit("Matrix", title, address("/matrix", n=n, e=e), about)


def symmetric_group(question: Question) -> Iterator[Hit]:
    """S_9 mod 3. Without a characteristic, the first few that divide the group's order."""
    if (n := _degree(_SYMMETRIC, question)) is None:
        return
    tables, matrices = _character_tables(n, question.e), _group_matrices(n, question.e)
    asks_for_characters = re.search("(?i)character(?!istic)|brauer", question.subject)
    yield from (*tables, *matrices) if asks_for_characters else (*matrices, *tables)


def _character_tables(n: int, e: int | None) -> Iterator[Hit]:
    if e and is_prime(e):
        title = f"Brauer characters of $S_{{{n}}}$ in characteristic {e}"
        link = address("/characters", n=n, e=e, kind="brauer")
        yield Hit("Table", title, link, "The characters of the simple modules.")
    title, about = f"Character table of $S_{{{n}}}$", "The ordinary irreducible characters."
    yield Hit("Table", title, address("/characters", n=n), about)


def _group_matrices(n: int, e: int | None) -> Iterator[Hit]:
    if e and not is_prime(e):
        about = f"No field has characteristic {e}, but the Hecke algebra exists for every $e$."
        yield _hecke_matrix(n, e, about)
        return
    for p in [e] if e else [p for p in _SMALL_PRIMES if p <= max(n, 2)]:
        title = f"Decomposition matrix of $S_{{{n}}}$ in characteristic {p}"
        link = address("/matrix", n=n, e=p, algebra="symmetric")
        yield Hit("Matrix", title, link, "The symmetric group’s matrix, block by block.")
    if e:
        yield _hecke_matrix(n, e)
        title = f"The {e}-regular partitions of {n}"
        link = address("/census", n=n, e=e, where="regular")
        yield Hit("List", title, link, "They label the simple modules.")


def _matrices(kind: str, n: int, question: Question) -> Iterator[Hit]:
    """In the characteristic that was asked for. Without e, for the first few."""
    for e in [question.e] if question.e else (2, 3, 4):
        algebra = named_algebra(kind, e, question.characteristic)
        title = f"Decomposition matrix of {algebra.description(n)}"
        yield Hit("Matrix", title, algebra_address("/matrix", algebra, n=n), "Block by block.")


def hecke_algebra(question: Question) -> Iterator[Hit]:
    """H_9, e = 4; or H_9, e = 4, characteristic 3. In H_9 mod 3, the 3 is only e."""
    if (n := _degree(_HECKE, question)) is None:
        return
    if question.characteristic and not question.is_group:
        yield from _matrices(HeckeAlgebra.name, n, question)
    else:
        for e in [question.e] if question.e else (2, 3, 4):
            yield _hecke_matrix(n, e)


def schur_algebra(question: Question) -> Iterator[Hit]:
    """Schur algebra S(6,6) mod 2; or S_q(6,6), e = 3."""
    if (n := _degree(_SCHUR, question)) is not None:
        yield from _matrices(SchurAlgebra.name, n, question)


def _pages_of(partition: Partition, question: Question) -> Iterator[Hit]:
    e, name = question.e or int(DEFAULTS["e"]), shown(partition)
    algebra = "symmetric" if question.is_group else None

    def result(title: str, path: str, about: str, algebra: str | None = None) -> Hit:
        link = address(path, p=partition, e=e, d=question.d, algebra=algebra)
        return Hit("Partition", f"{title}, $e = {e}$", link, about)

    about = "Its diagram, abacus, core, quotient and Mullineux image."
    hint = "" if question.e else " For another $e$, add “mod 3” or “e = 4” to the search."
    yield result(f"The partition {name}", "/partition", about + hint)
    about = "Its dimension and its composition factors."
    yield result(f"The Specht module of {name}", "/module", about, algebra)
    if partition.size > question.limits.run_size:
        return
    if partition.is_regular(e):
        yield result(f"The Mullineux image of {name}", "/compare", "By each of the algorithms.")
        about = "The Specht modules that have its simple module as a composition factor."
        yield result(f"The decomposition column of {name}", "/column", about, algebra)
    else:
        about = "In the Schur algebra, where every partition labels a simple module."
        link = address(
            "/column", p=partition, e=e, algebra=SchurAlgebra.name, char=e if algebra else None
        )
        yield Hit("Partition", f"The decomposition column of {name}, $e = {e}$", link, about)
    yield result(f"The core of {name}", "/steps/core", "Step by step, one rim hook at a time.")
    about = "All partitions with the same core and weight."
    yield result(f"The block of {name}", "/block", about, algebra)


def one_partition(question: Question) -> Iterator[Hit]:
    """A partition in any notation that the λ field takes."""
    text, most = question.subject, question.limits.partition_size
    if not text or _RESULT_NUMBER.fullmatch(text):
        return
    try:
        reading = read_partition(text, max_size=most, e=question.e)
    except InputError:
        if _ONLY_NUMBERS.fullmatch(text):
            raise
        return
    if not (reading.partition or re.search(r"[∅0(\[]|empty", text)):
        return  # a dash or a full stop would be read as ∅
    own, *others = _pages_of(reading.partition, question)
    yield replace(own, note=reading.note)
    if reading.alternative:
        yield replace(next(_pages_of(reading.alternative, question)), about="If you meant this.")
    yield from others


def partitions_of(question: Question) -> Iterator[Hit]:
    """Partitions of 9."""
    found = _SIZE.fullmatch(question.subject)
    if found and (n := int(found[1])) <= question.limits.run_size:
        link = address("/census", n=n, e=question.e, d=question.d)
        yield Hit("List", f"The partitions of {n}", link, "Count, list and filter them.")


def topic_of_partition(question: Question) -> Iterator[Hit]:
    """The 3-core of (5,4,1): the pages that the words name, opened on that partition."""
    found = _PARTS.search(question.subject)
    topic = _PARTS.sub(" ", question.subject)
    if not found or "=" in topic or not re.search("[A-Za-z]", topic):
        return
    partition = read_partition(found[0], max_size=question.limits.partition_size).partition
    for entry in by_name(topic).entries:
        if "p" in entry.inputs:
            result = entry.opened_on(question, partition)
            yield replace(result, title=f"{result.title}, on {shown(partition)}")
    yield from _pages_of(partition, question)


RECOGNISERS: tuple[Callable[[Question], Iterator[Hit]], ...] = (
    schur_algebra,
    one_entry,
    one_module,
    symmetric_group,
    hecke_algebra,
    partitions_of,
    one_partition,
    topic_of_partition,
)
"""The first that yields anything answers the question."""
