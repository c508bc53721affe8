"""What a page may ask about one column of any algebra."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence

from explorer.core import Family, Partition, Status, is_core
from explorer.core.experiments.column_family import column_observation_applies
from explorer.figures.legend import Key
from explorer.notation.writing.addresses import address
from explorer.notation.writing.briefs import first_sentences
from explorer.notation.writing.labelled_matrix import Cell
from explorer.notation.writing.prose import counted, number, shown, term
from explorer.notation.writing.tables import Table
from explorer.reports.deductions import Why, explanation
from explorer.reports.matrices.base import MatrixReporter

Cells = Sequence[str] | Sequence[bool]
"""A column of the page's table: prose markup, or yes and no."""


class ColumnReport(ABC):
    def __init__(self, reporter: MatrixReporter, label: Partition, d: int) -> None:
        algebra = reporter.algebra
        self.reporter, self.algebra, self.label, self.d = reporter, algebra, label, d
        self.solver = reporter.solver(label.size)
        self.column = self.solver.column(label)
        self.is_regular = label.is_regular(algebra.e)
        """If not, the label has no Mullineux image, and its family has no bearing on the column."""
        self.family = Family.of(label, algebra.e, d)
        self.members = frozenset(self.family if self.is_regular else ())
        support = self.column.rows.keys()
        self.only_in_column = [row for row in support if row not in self.members]
        self.only_in_family = sorted(self.members.difference(support), reverse=True)
        # A lighter family has members of another size, which are no rows of this column at all.
        self.family_is_lighter = self.family.size != label.size
        self._is_observed_field = algebra.characteristic in (0, algebra.e)
        self.observation_applies = self._is_observed_field and column_observation_applies(
            label, algebra.e, d
        )
        also = () if self.family_is_lighter else self.only_in_family
        self.compared_rows = sorted([*support, *also], reverse=True)
        self.rows = self.compared_rows if self.observation_applies else list(support)

    def brief(self) -> str:
        caveats = self.reporter.caveats([self.column])
        return f"{first_sentences(self.caption())} {caveats}" if caveats else self.caption()

    def answer(self, brief: bool = False) -> str:
        """In how many rows' modules the simple module occurs; and the family, where it bears."""
        least = sum(1 for at in self.column.rows.values() if at.low)
        modules = counted(len(self.column), self.algebra.standard_module)
        if least < len(self.column):
            modules = f"between {number(least)} and {modules}"
        simple = f"${self.algebra.symbols[1]}^{{{shown(self.label)}}}$"
        said = f"The simple module {simple} is a composition factor of"
        if brief and self.observation_applies:
            said = f"{simple} occurs in"
        said = f"**{said} {modules}** for {self.algebra.description(self.label.size)}."
        return f"{said} {self._finding()}" if self.observation_applies else said

    def family_remarks(self) -> list[str]:
        """What the family is, what is observed of it, and how this column compares."""
        if not self.is_regular:
            return []
        e, d = self.algebra.e, self.d
        family = f"[{counted(len(self.members), 'member')}]({address('/family', p=self.label)})"
        what = (
            f"The {term('family', 'family')} of $λ$ consists of the smallest partitions with its "
            f"{e}-core and its {term(f'{d}-runner matrix', 'runner-matrix')}. It has {family}."
        )
        observation = (
            f"{Status.OBSERVED.opening} if $λ$ is $e$-regular and $d$-balanced, "
            f"and is not an $e$-core, then {self._observation()}"
        )
        if self.observation_applies:
            return [what, observation, self._finding()]
        why_not = f"is not {term(f'{d}-balanced', 'balanced')}"
        if is_core(self.label, e):
            why_not = f"is its own {e}-core"
        silent = f"This $λ$ {why_not}, so the observation says nothing about it."
        if not self._is_observed_field:
            silent = "The observation is about characteristics 0 and $e$ only."
        return [what, observation, f"{silent} {self._overlap()}"]

    def _family_facts(self, **facts: object) -> dict[str, object]:
        return facts if self.is_regular else dict.fromkeys(facts)

    def _last_cells(self, row: Partition) -> Sequence[object]:
        """The end of a row of `table`, under "in_family" and the reporter's `further_fields`."""
        in_family = row in self.members if self.is_regular else None
        return (in_family, *self.reporter.further_cells(self.column, row))

    def _overlap(self) -> str:
        if self.family_is_lighter:
            size = number(self.family.size)
            return f"The members of its family have the smaller size {size}, so none is a row."
        if not self.only_in_column and not self.only_in_family:
            return "The rows listed are exactly the members of the family."
        return (
            f"The column has {counted(len(self.only_in_column), 'row')} outside the family, and "
            f"is 0 on {counted(len(self.only_in_family), 'member')} of it."
        )

    @abstractmethod
    def _observation(self) -> str:
        """What has been observed of such columns in general, as the end of a sentence."""

    @abstractmethod
    def _finding(self) -> str:
        """Whether this column, to which the observation applies, is as observed."""

    @abstractmethod
    def entry(self, row: Partition) -> Cell: ...

    @abstractmethod
    def ring(self, row: Partition) -> str:
        """The tone that marks a row in a figure, if any."""

    @abstractmethod
    def legend(self) -> list[Key]:
        """The meanings of the rings."""

    @abstractmethod
    def further_cells(self, rows: Sequence[Partition]) -> Mapping[str, Cells]:
        """What the table has beside these rows' entries, by heading."""

    @abstractmethod
    def facts(self) -> dict[str, object]: ...

    @abstractmethod
    def table(self) -> Table: ...

    @abstractmethod
    def caption(self) -> str: ...

    @abstractmethod
    def notes(self) -> Mapping[str, str]:
        """Remarks to stand under the table, by the names of their anchors."""

    def why(self) -> Why | None:
        return explanation(self.algebra, self.solver, self.column)

    def onward(self) -> str:
        """A link to the working, if that has a page of its own."""
        return ""

    @abstractmethod
    def snippets(self) -> dict[str, str]:
        """Programs that check the entries, to follow `one_label`."""
