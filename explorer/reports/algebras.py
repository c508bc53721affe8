"""How an algebra's numbers are reported, and the links to the other algebras.

The one difference that a report needs is the characteristic. In characteristic 0 an entry is a
polynomial, and in characteristic p it is an integer or bounds, set beside that of characteristic 0.
"""

from typing import NamedTuple

from explorer.core import Algebra, Partition
from explorer.notation.algebras import algebra_parameters, characteristics_beside, kinds_beside
from explorer.notation.writing.addresses import address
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
        return Choice(text, address(**algebra_parameters(algebra), page=""), algebra == current)

    kinds = [
        choice(f"{each.noun[0].upper()}{each.noun[1:]}", each)
        for each in kinds_beside(current)
        if label is None or each.has_simple_module(label)
    ]
    fields = [choice(str(each.characteristic), each) for each in characteristics_beside(current)]
    return {"Algebra": kinds, "Characteristic": fields}
