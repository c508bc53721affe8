"""/column: a graded decomposition column beside the family of its label."""

from collections.abc import Mapping, Sequence
from functools import cached_property

from explorer.core import Partition, compare_column, mullineux_transpose
from explorer.core.column_family import column_observation_applies
from explorer.figures.hasse import Hasse
from explorer.figures.legend import Key
from explorer.figures.scene import Scene
from explorer.figures.young import young_scene
from explorer.notation.prose import counted, number, polynomial, shown
from explorer.notation.snippets import partition_snippets
from explorer.notation.tables import Table
from explorer.web.page import Form, Page
from explorer.web.paging import Paging
from explorer.web.query import Query


class ColumnPage(Page):
    rule = "/column"
    template = "pages/column.html"

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        return Form("Decomposition column", ("p", "e", "d"))

    def __init__(self, query: Query, **route: str) -> None:
        self.partition, self.e, self.d, self.look = query.partition(), query.e, query.d, query.look
        self.comparison = compare_column(self.partition, self.e, self.d)
        self.column, self.family = self.comparison.column, self.comparison.family
        self.transpose = mullineux_transpose(self.partition, self.e)
        self.observed = column_observation_applies(self.partition, self.e, self.d)
        self.strangers = frozenset(self.comparison.only_in_column)
        # A lighter family has members of another size, which are no rows of this column at all.
        self.lighter = self.family.size != self.partition.size
        missing = () if self.lighter else self.comparison.only_in_family
        self.rows = sorted([*self.column, *missing], reverse=True)
        self.paging = Paging.read(query, len(self.rows))

    def title(self) -> str:
        return f"The decomposition column of {shown(self.partition)}, $e = {self.e}$"

    def facts(self) -> Mapping[str, object]:
        return {
            "partition": self.partition,
            "e": self.e,
            "d": self.d,
            "rows": [{"partition": row, "polynomial": entry} for row, entry in self.column.items()],
            "mullineux_transpose": self.transpose,
            "coincides_with_family": self.comparison.coincide,
            "only_in_column": self.comparison.only_in_column,
            "only_in_family": self.comparison.only_in_family,
        }

    def table(self) -> Table:
        entries = ((row, self.column.get(row, ())) for row in self.rows)
        rows = ((row, entry, sum(entry), row not in self.strangers) for row, entry in entries)
        return Table(("partition", "polynomial", "at_v_1", "in_family"), rows)

    def answer(self) -> str:
        rows, found = counted(len(self.column), "non-zero row"), self.comparison
        if found.coincide:
            powers = "" if found.not_powers else ", with a power of $v$ on each"
            return f"**The column and the family coincide:** {rows}{powers}."
        if self.lighter:
            return (
                f"**The column and the family differ.** The column has {rows}; the family’s "
                f"members have the smaller size {number(self.family.size)}."
            )
        return (
            f"**The column and the family differ.** The column has {rows}, "
            f"{number(len(found.only_in_column))} outside the family, and is 0 on "
            f"{counted(len(found.only_in_family), 'member')}."
        )

    def contents(self) -> Mapping[str, object]:
        on_page = self.rows[self.paging.start : self.paging.stop]
        entries = {row: self._entry(row) for row in on_page}
        return {"entries": entries, "as_observed": self.comparison.as_observed}

    def snippets(self) -> Mapping[str, str]:
        return partition_snippets(
            self.partition, self.e, transpose=self.transpose, column_length=len(self.column)
        )

    def _entry(self, row: Partition) -> str:
        return polynomial(self.column.get(row, ()))

    def _differs(self, row: Partition) -> bool:
        return row in self.strangers or row not in self.column

    @cached_property
    def _hasse(self) -> Scene | None:
        notes = {row: self._entry(row) for row in self.rows[:200]}
        tones = {} if self.lighter else {row: "bad" for row in notes if self._differs(row)}
        return Hasse(self.rows, self.e, self.d, self.look, notes, tones, plain=True).scene()

    def figures(self) -> Mapping[str, Scene]:
        if self._hasse:
            return {"hasse": self._hasse}
        ends = {"top": ("λ", self.partition), "bottom": ("m_e(λ)′", self.transpose)}
        return {
            key: young_scene(row, self.look, f"${name}$, with entry {self._entry(row)}")
            for key, (name, row) in ends.items()
        }

    def legend(self) -> Sequence[Key]:
        if not self._hasse or self.lighter or self.comparison.coincide:
            return ()
        return [Key("square", "bad-ring", "in just one of the column and the family")]


PAGE = ColumnPage
