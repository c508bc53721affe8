"""A column in characteristic 0, whose entries are polynomials in v."""

from collections.abc import Mapping, Sequence
from functools import cached_property

from explorer.core import Partition, Status
from explorer.core.experiments.column_family import ColumnComparison, predicted_power
from explorer.figures.legend import Key
from explorer.notation.writing.addresses import address
from explorer.notation.writing.labelled_matrix import Cell
from explorer.notation.writing.prose import counted, polynomial, sentences, term
from explorer.notation.writing.snippets import polynomial_snippets
from explorer.notation.writing.tables import Table
from explorer.reports.columns.base import Cells, ColumnReport
from explorer.reports.matrices.characteristic_zero import polynomial_facts, polynomials
from explorer.reports.powers import hooks_in_words, power_of_v


class GradedColumnReport(ColumnReport):
    @cached_property
    def _comparison(self) -> ColumnComparison:
        only = tuple(self.only_in_column), tuple(self.only_in_family)
        return ColumnComparison(polynomials(self.column), self.family, *only)

    def entry(self, row: Partition) -> Cell:
        return Cell(polynomial(self._comparison.column.get(row, ())))

    def _power(self, member: Partition) -> int:
        return predicted_power(member, self.algebra.e, self.d)

    @cached_property
    def _failures(self) -> list[Partition]:
        """The rows that are not as predicted, be it in their power or in being 0 or not."""
        wrong = {*self._comparison.mispredicted, *self.only_in_column, *self.only_in_family}
        return sorted(wrong, reverse=True)

    def _prediction_facts(self) -> dict[str, object] | None:
        if not self.observation_applies:
            return None
        members = sorted(self.members, reverse=True)
        return {
            "status": Status.OBSERVED,
            "holds": not self._failures,
            "powers": [{"partition": row, "power": self._power(row)} for row in members],
            "fails_on": self._failures,
        }

    def _observation(self) -> str:
        return (
            "its column has a power $v^k$ in the row of each member of the family, "
            "and 0 in every other row. Here $k$ is the member’s number of "
            f"{hooks_in_words(self.algebra.e, self.d)}."
        )

    def _finding(self) -> str:
        if self._failures:
            rows = counted(len(self._failures), "row")
            return f"**This is a counterexample to our observation on families**, in {rows}."
        return (
            f"The non-zero rows are exactly the {term('family', 'family')} of $λ$, with the "
            "predicted power of $v$ in each."
        )

    def ring(self, row: Partition) -> str:
        in_both = row in self.members and row in self.column.rows
        return "bad" if self.observation_applies and not in_both else ""

    def legend(self) -> list[Key]:
        return [Key("square", "bad-ring", "in just one of the column and the family")]

    def further_cells(self, rows: Sequence[Partition]) -> Mapping[str, Cells]:
        if not self.observation_applies:
            return {"at $v = 1$": [str(self.column.rows[row]) for row in rows]}
        failures = set(self._failures)
        powers = [power_of_v(self._power(row)) if row in self.members else "0" for row in rows]
        return {
            "predicted": powers,
            "agrees": [row not in failures for row in rows],
            "in the family": [row in self.members for row in rows],
        }

    def facts(self) -> dict[str, object]:
        return {
            "rows": polynomial_facts(self.column),
            **self._family_facts(
                coincides_with_family=self._comparison.coincide,
                only_in_column=self.only_in_column,
                only_in_family=self.only_in_family,
                prediction=self._prediction_facts(),
            ),
        }

    def table(self) -> Table:
        entries = ((row, self._comparison.column.get(row, ())) for row in self.compared_rows)
        lines = ((row, entry, sum(entry), *self._last_cells(row)) for row, entry in entries)
        fields = ("partition", "polynomial", "at_v_1", "in_family")
        return Table((*fields, *self.reporter.further_fields), lines)

    def caption(self) -> str:
        return sentences(
            f"Graded decomposition numbers of {self.algebra.description(self.label.size)}.",
            self.reporter.basis([self.column]),
        )

    def notes(self) -> Mapping[str, str]:
        ends = (
            "It is proved that the first entry is 1, and that the last is $v^w$, where $w$ "
            f"is the {term('weight', 'weight')}. The last row is $m_e(λ)′$, the conjugate of the "
            f"{term('Mullineux image', 'mullineux-map')}."
        )
        return {
            "basis": self.reporter.basis([self.column]),
            "numbers": self.reporter.note(),
            "ends": ends if self.is_regular else "",
        }

    def onward(self) -> str:
        return f"[Step by step]({address('/steps/llt', p=self.label)})" if self.is_regular else ""

    def snippets(self) -> dict[str, str]:
        return polynomial_snippets(self.algebra, {self.label: polynomials(self.column)})
