"""/block: the partitions with one core and weight, and their decomposition matrix."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby, islice
from operator import itemgetter

from explorer.core import Block, Family, Matrix, Partition, e_core
from explorer.core.experiments.profiles import Profile, profile
from explorer.core.representations.decomposition import DecompositionMatrix
from explorer.core.work import spend
from explorer.figures.hasse import MOST_NODES, Hasse
from explorer.figures.legend import Key
from explorer.figures.scene import Scene
from explorer.figures.young import young_scene
from explorer.notation.algebras import algebra_facts
from explorer.notation.errors import InputError
from explorer.notation.options import Option
from explorer.notation.writing import write_matrix
from explorer.notation.writing.labelled_matrix import LabelledMatrix
from explorer.notation.writing.prose import counted, number, sentences, shown
from explorer.notation.writing.snippets import block_snippets
from explorer.notation.writing.tables import Table, partition_table
from explorer.reports.algebras import OtherReading, other_reading
from explorer.web.inputs.paging import Paging, require_listable
from explorer.web.inputs.query import Query
from explorer.web.page import Form, Redirect
from explorer.web.pages._matrix_base import MatrixPageBase

_LIST = Option("list", "", {"members": "", "matrix": ""})
_CELLS = Option("cells", "", {"auto": "", "links": ""})
_MOST_TABLE_CELLS = 20_000
_MOST_CELLS_LINKED_UNASKED = 2_000
_COST_OF_A_LINK = 10


@dataclass(frozen=True)
class MemberGroup:
    """The members on this page that share a runner matrix."""

    matrix: str
    is_family: bool
    members: list[Profile]


def _by_core(query: Query) -> bool:
    return query.has("core") or query.has("w")


class BlockPage(MatrixPageBase):
    rule = "/block"
    template = "pages/block.html"

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        start = ("core", "w") if _by_core(query) else ("p",)
        return cls.matrix_form(query, "Block", (*start, "e", "d"))

    def __init__(self, query: Query, **route: str) -> None:
        super().__init__(query)
        self.d = query.d
        self._asks_for_links = query.choice(_CELLS) == "links"
        if query.has("p") and query.has("w") and not query.has("core"):
            core = e_core(query.partition(), self.e)
            raise Redirect(p=None, core=core, w=query.required("w", 0))
        self.origin = None if _by_core(query) else query.partition()
        if self.origin is None:
            weight = query.required("w", 0, query.limits.partition_size // self.e)
            self.block = Block(query.core(), weight, self.e)
        else:
            self.block = Block.of(self.origin, self.e)
        self.algebra_in_words = self.algebra.description(self.block.size)
        query.command = self.reporter.command(self.block.size, self.block.core)
        self.count, self.regular_count = self.block.count(), self.block.regular_count()
        self.column_count = self.algebra.column_count(self.block)
        self.listable = self.count <= query.limits.listing
        self.paging = Paging.read(query, self.count if self.listable else 0)

    def title(self) -> str:
        block = f"The block with core {shown(self.block.core)} and weight {self.block.weight}"
        return f"{block}, for {self.algebra_in_words}"

    def caption(self) -> str:
        return self.reporter.caption(self.block.size) if self._matrix else self._too_large

    @property
    def _too_large(self) -> str:
        return (
            f"With {counted(self.count, 'row')}, the decomposition matrix is too large to show: "
            "it is past the server’s limits on work and size. The matrix command and the Python "
            "library have none."
        )

    def answer(self) -> str:
        summary = self.reporter.summary(self._decomposition) if self._decomposition else ""
        return sentences(self.membership(), summary)

    def membership(self) -> str:
        return (
            f"{self._block} and weight {number(self.block.weight)} has {self._members} of "
            f"{number(self.block.size)}, of which {number(self.regular_count)} "
            f"{'is' if self.regular_count == 1 else 'are'} {self.e}-regular."
        )

    def brief_answer(self) -> str:
        matrix, reporter = self._decomposition, self.reporter
        if not (matrix and (summary := reporter.summary(matrix))):
            return self.answer()
        marked = bool(reporter.computed_dimensions([matrix]))
        caveats = reporter.caveats(matrix.columns.values(), marked)
        return f"{self._block} has {self._members}. {caveats or summary}"

    @property
    def _block(self) -> str:
        return f"For {self.algebra_in_words}, the block with {self.e}-core {shown(self.block.core)}"

    @property
    def _members(self) -> str:
        return counted(self.count, "partition")

    def _other_reading(self) -> OtherReading | None:
        if self.origin is None:
            return other_reading(self.algebra, "the block with core {core}", core=self.block.core)
        return other_reading(self.algebra, "the block of $W^{{{p}}}$", p=self.origin)

    def facts(self) -> Mapping[str, object]:
        members = islice(self.block.members(), self.paging.start, self.paging.stop)
        return {
            "core": self.block.core,
            "weight": self.block.weight,
            "count": self.count,
            "regular_count": self.regular_count,
            "column_count": self.column_count,
            **algebra_facts(self.algebra),
            "conjugate_core": self.block.core.conjugate(),
            "page": self.paging.number,
            "pages": self.paging.pages,
            "members": list(members) if self.listable else None,
            **self.reporter.block_facts(self._whole_matrix),
        }

    def table(self) -> Table:
        require_listable(self.query, self.count, "This block", "p" if self.origin else "w")
        if self.query.choice(_LIST) == "members":
            return partition_table(self.block.members(), self.e, self.d)
        self._require_reach()
        columns = self.algebra.columns(self.block, self.reporter.solver(self.block.size))
        fields = (*self.reporter.fields, *self.reporter.further_fields)
        return Table(fields, self.reporter.records(columns))

    def contents(self) -> Mapping[str, object]:
        matrix, adjustment = self._matrix, self._adjustment.get("adjustment")
        found = [self._decomposition] if self._decomposition else []
        groups = self._groups() if self.listable else []
        members = (member.partition for group in groups for member in group.members)
        is_adjusted = self._decomposition and self._decomposition.is_adjusted
        return {
            **super().contents(),
            "other_reading": self._other_reading(),
            "matrix": matrix,
            "is_unfinished": self._is_unfinished(found),
            **self._table_contents(),
            "too_large": self._too_large,
            "computed_dimensions": self.reporter.computed_dimensions(found),
            "has_adjustment": adjustment is not None,
            "adjustment": self._scenes_of(self._adjustment) if is_adjusted else {},
            "adjustment_keys": self.reporter.keys(adjustment) if adjustment else (),
            "simple_dimensions": {each.label: each.note for each in matrix.columns}
            if matrix
            else {},
            "copy": self._copy([matrix], found) if matrix and self.language != "none" else "",
            "hasse": self._hasse,
            "groups": groups,
            "with_columns": set(filter(self.algebra.has_simple_module, members)),
            "conjugate_core": self.block.core.conjugate(),
        }

    def _table_contents(self) -> Mapping[str, object]:
        """A link in each cell would swell a large table, so there the reader has to ask."""
        matrix = self._matrix
        if not matrix or matrix.area > _MOST_TABLE_CELLS:
            return {"cells": None}
        is_linked = self._asks_for_links or matrix.area <= _MOST_CELLS_LINKED_UNASKED
        spend(_COST_OF_A_LINK * matrix.area if is_linked else 0)
        return {"cells": matrix.cells(), "is_linked": is_linked, "is_open": self._asks_for_links}

    def snippets(self) -> Mapping[str, str]:
        if self._decomposition:
            return self.reporter.snippets([self._decomposition])
        return block_snippets(self.block, self.count)

    def _groups(self) -> list[MemberGroup]:
        grouped = self.block.by_runner_matrix(self.d).items()
        pairs = ((matrix, member) for matrix, members in grouped for member in members)
        on_page = groupby(islice(pairs, self.paging.start, self.paging.stop), itemgetter(0))
        return [self._group(matrix, [member for _, member in run]) for matrix, run in on_page]

    def _group(self, matrix: Matrix, members: list[Partition]) -> MemberGroup:
        is_family = Family(self.block.core, matrix).weight == self.block.weight
        profiles = [profile(member, self.e, self.d) for member in members]
        # A large matrix is nearly all zeros; its family's page shows it.
        text = write_matrix(matrix, "plain") if self.e * self.d <= 60 else ""
        return MemberGroup(text, is_family, profiles)

    def _require_reach(self) -> None:
        if not (self.reporter.reaches(self.block) and self.listable):
            message = f"{self._too_large} Run: {self.query.command}"
            raise InputError(message, "w" if self.origin is None else "p")

    def _whole_matrix(self) -> DecompositionMatrix:
        """For a download, which may use the whole work limit."""
        self._require_reach()
        return self.algebra.matrix(self.block, self.reporter.solver(self.block.size))

    @cached_property
    def _adjustment(self) -> Mapping[str, LabelledMatrix]:
        found = self._decomposition and self.reporter.adjustment(self._decomposition)
        return {"adjustment": found} if found else {}

    @cached_property
    def _decomposition(self) -> DecompositionMatrix | None:
        return self.reporter.drawable(self.block, self.query.limits.work)

    @cached_property
    def _matrix(self) -> LabelledMatrix | None:
        if not (found := self._decomposition):
            return None
        lit_row = None if self.origin is None else found.rows.index(self.origin)
        return replace(self.reporter.labelled(found, self.d), lit_row=lit_row)

    def matrices(self) -> Mapping[str, LabelledMatrix]:
        """Those of its figures that are matrices, which LaTeX gets as tables."""
        return {"matrix": self._matrix, **self._adjustment} if self._matrix else {}

    @cached_property
    def _hasse(self) -> Mapping[str, Scene]:
        if self.count > MOST_NODES:
            return {}
        tones = {} if self.origin is None else {self.origin: "active"}
        members = list(self.block.members())
        scene = Hasse(members, self.e, self.d, self.query.look, tones=tones, plain=True).scene()
        return {"hasse": scene} if scene else {}

    def _core(self) -> Mapping[str, Scene]:
        core = self.block.core
        return {"core": young_scene(core, self.query.look, f"The core {shown(core)}")}

    def figures(self) -> Mapping[str, Scene]:
        if self._matrix:
            return self._scenes_of({"matrix": self._matrix})
        return self._hasse or self._core()

    def more_figures(self) -> Mapping[str, Scene]:
        return {**self._scenes_of(self._adjustment), **self._hasse, **self._core()}

    def legend(self) -> Sequence[Key]:
        return self.reporter.keys(self._matrix, self.d) if self._matrix else ()


PAGE = BlockPage
