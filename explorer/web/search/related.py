"""The pages that are listed under an answer: those of its partition, or of its group."""

from collections.abc import Iterator

from explorer.core import HeckeAlgebra, Partition, SchurAlgebra, SymmetricGroup
from explorer.core.representations.primes import is_prime
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import shown
from explorer.web.search.answers._algebras import in_algebra
from explorer.web.search.question import Question
from explorer.web.search.result import Hit

_SMALL_PRIMES = (2, 3, 5, 7)


def pages_of_partition(partition: Partition, question: Question) -> Iterator[Hit]:
    e, name = question.given_e or question.context.e, shown(partition)

    def hit(title: str, path: str, about: str, **more: str | int | None) -> Hit:
        link = address(path, p=partition, e=e, d=question.given_d, **more)
        return Hit("Partition", f"{title}, $e = {e}$", link, about)

    about = "Its diagram, abacus, core, quotient and Mullineux image."
    yield hit(f"The partition {name}", "/partition", about)
    about = "Its dimension and its composition factors."
    yield hit(f"The Specht module of {name}", "/module", about)
    if partition.size > question.limits.run_size:
        return
    column = f"The decomposition column of {name}"
    if partition.is_regular(e):
        yield hit(f"The Mullineux image of {name}", "/compare", "By each of the algorithms.")
        about = "The Specht modules that have its simple module as a composition factor."
        yield hit(column, "/column", about)
    else:
        about = "In the Schur algebra, where every partition labels a simple module."
        yield hit(
            column, "/column", about, algebra=SchurAlgebra.name, char=e if is_prime(e) else None
        )
    yield hit(f"The core of {name}", "/steps/core", "Step by step, one rim hook at a time.")
    yield hit(f"The block of {name}", "/block", "All partitions with the same core and weight.")


def pages_of_size(n: int, question: Question) -> Iterator[Hit]:
    """Without e, in the first few characteristics that divide the order of the group."""
    e = question.given_e
    if n <= question.context.greatest_size_to_list():
        primes = [p for p in ([e] if e else _SMALL_PRIMES) if is_prime(p) and (e or p <= max(n, 2))]
        for algebra in [*map(SymmetricGroup, primes), *([HeckeAlgebra(e)] if e else [])]:
            title = f"Decomposition matrix of {algebra.description(n)}"
            yield Hit("Matrix", title, in_algebra("/matrix", algebra, n=n), "Block by block.")
        if e and is_prime(e):
            title = f"Brauer characters of $S_{{{n}}}$ in characteristic {e}"
            link = address("/characters", n=n, e=e, kind="brauer")
            yield Hit("Table", title, link, "The characters of the simple modules.")
        title, about = f"Character table of $S_{{{n}}}$", "The ordinary irreducible characters."
        yield Hit("Table", title, address("/characters", n=n), about)
    if n <= question.limits.run_size:
        link = address("/census", n=n, e=e, d=question.given_d)
        yield Hit("List", f"The partitions of {n}", link, "Count, list and filter them.")
