"""How an algebra's numbers are reported, and the links to the other algebras.

The one difference that a report needs is the characteristic. In characteristic 0 an entry is a
polynomial, and in characteristic p it is an integer or bounds, set beside that of characteristic 0.
"""

from typing import NamedTuple

from explorer.core import Algebra, Partition, SymmetricGroup
from explorer.core.representations.primes import is_prime
from explorer.notation.algebras import algebra_switch, characteristics_beside, kinds_beside
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import shown
from explorer.reports.columns.base import ColumnReport
from explorer.reports.columns.characteristic_p import ModularColumnReport
from explorer.reports.columns.characteristic_zero import GradedColumnReport
from explorer.reports.matrices.base import MatrixReporter
from explorer.reports.matrices.characteristic_p import ModularMatrixReporter
from explorer.reports.matrices.characteristic_zero import GradedMatrixReporter


class Choice(NamedTuple):
    label: str
    address: str
    is_current: bool


class OtherReading(NamedTuple):
    """A sentence that ends "see `label`", if there is another page to see."""

    lead: str
    label: str = ""
    address: str = ""


def column_report(reporter: MatrixReporter, label: Partition, d: int) -> ColumnReport:
    kind = ModularColumnReport if reporter.algebra.characteristic else GradedColumnReport
    return kind(reporter, label, d)


def matrix_reporter(algebra: Algebra, work: int | None = None) -> MatrixReporter:
    """With its display options at their defaults; see `MatrixReporter.choosing`."""
    kind = ModularMatrixReporter if algebra.characteristic else GradedMatrixReporter
    return kind(algebra, work)


def algebra_choices(current: Algebra, label: Partition | None = None) -> dict[str, list[Choice]]:
    """This page for other algebras with the same e, by what differs: the kind or the field.

    Given a column's label, only algebras that have that column are offered.
    """

    def choice(text: str, algebra: Algebra) -> Choice:
        return Choice(text, address(**algebra_switch(algebra), page=""), algebra == current)

    kinds = [
        choice(f"{each.noun[0].upper()}{each.noun[1:]}", each)
        for each in kinds_beside(current)
        if label is None or each.has_simple_module(label)
    ]
    fields = [choice(str(each.characteristic), each) for each in characteristics_beside(current)]
    return {"Algebra": kinds, "Characteristic": fields}


def other_reading(algebra: Algebra, subject: str = "", **labels: Partition) -> OtherReading | None:
    """What the reader may have meant instead: the symmetric group, or highest weights.

    The page is about `subject`, in which the names of its parameters stand for their `labels`.
    """
    if not algebra.has_singular_columns:
        if algebra.is_group_algebra or not is_prime(algebra.e):
            return None
        group = address(**algebra_switch(SymmetricGroup(algebra.e)), page="")
        return OtherReading(f"For the symmetric group in characteristic {algebra.e}", "here", group)
    conjugates = {name: label.conjugate() for name, label in labels.items()}
    if conjugates == labels:
        return OtherReading("Each label here is the conjugate of a highest weight for $GL_n$")
    given, weights = (" and ".join(map(shown, each.values())) for each in (labels, conjugates))
    noun, are = ("weights", "are highest") if len(labels) > 1 else ("weight", "is a highest")
    lead = f"This page is for the highest {noun} {weights} of $GL_n$. If {given} {are} {noun}"
    if "core" in labels:
        lead = f"If {given} is the core of highest weights for $GL_n$"
    other = subject.format(**{name: shown(label) for name, label in conjugates.items()})
    return OtherReading(lead, other, address(**conjugates, page=""))
