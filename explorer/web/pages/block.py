"""/block: the partitions with one core and weight, and their decomposition matrix."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, islice
from operator import itemgetter

from explorer.core import Block, Family, Matrix, Partition, decomposition_matrix, e_core
from explorer.core.profiles import Profile, profile
from explorer.core.work import spend
from explorer.figures.hasse import MOST_NODES, Hasse
from explorer.figures.labelled_matrix import matrix_keys, matrix_scene
from explorer.figures.legend import Key
from explorer.figures.look import Option
from explorer.figures.scene import Scene
from explorer.figures.young import young_scene
from explorer.notation.labelled_matrix import LabelledMatrix
from explorer.notation.latex_table import latex_tables
from explorer.notation.prose import counted, number, shown
from explorer.notation.snippets import block_snippets, matrix_program
from explorer.notation.tables import Table, partition_table
from explorer.notation.writing import write_matrix
from explorer.web.page import Form, Page, Redirect
from explorer.web.paging import Paging, require_listable
from explorer.web.query import Query
from explorer.web.reports.decomposition import Decomposition

_NUMBERS = Option("numbers", "Decomposition numbers", {"graded": "graded", "plain": "at $v = 1$"})
_LIST = Option("list", "", {"members": "", "matrix": ""})
_AS = Option("as", "", {"none": "", "latex": "LaTeX", "sage": "Sage", "gap": "GAP"})
_MOST_TABLE_CELLS = 20_000
_COST_OF_WRITING_AN_ENTRY = 4


@dataclass(frozen=True)
class Group:
    """The members on this page that share a runner matrix."""

    matrix: str
    is_family: bool
    members: list[Profile]


def _by_core(query: Query) -> bool:
    return query.has("core") or query.has("w")


class BlockPage(Page):
    rule = "/block"
    template = "pages/block.html"

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        start = ("core", "w") if _by_core(query) else ("p",)
        return Form("Block", (*start, "e", "d"), [_NUMBERS])

    def __init__(self, query: Query, **route: str) -> None:
        self.query, self.e, self.d = query, query.e, query.d
        if query.has("p") and query.has("w") and not query.has("core"):
            core = e_core(query.partition(), self.e)
            raise Redirect(p=None, core=core, w=query.required("w", 0))
        self.origin = None if _by_core(query) else query.partition()
        if self.origin is None:
            weight = query.required("w", 0, query.limits.partition_size // self.e)
            self.block = Block(query.core(), weight, self.e)
        else:
            self.block = Block.of(self.origin, self.e)
        self.graded = query.choice(_NUMBERS) == "graded"
        self.language = query.choice(_AS)
        self.count, self.regular_count = self.block.count(), self.block.regular_count()
        self.listable = self.count <= query.limits.listing
        self.paging = Paging.read(query, self.count if self.listable else 0)

    def title(self) -> str:
        return (
            f"The {self.e}-block with core {shown(self.block.core)} and weight {self.block.weight}"
        )

    def caption(self) -> str:
        if not self._matrix:
            return "The decomposition matrix is too large to show."
        numbers = "Graded decomposition numbers" if self.graded else "Decomposition numbers"
        return f"{numbers} of the Hecke algebra in characteristic 0. A blank is 0."

    def answer(self) -> str:
        return (
            f"The block with {self.e}-core {shown(self.block.core)} and weight "
            f"{number(self.block.weight)} has {counted(self.count, 'partition')} of "
            f"{number(self.block.size)}, of which {number(self.regular_count)} "
            f"{'is' if self.regular_count == 1 else 'are'} {self.e}-regular."
        )

    def facts(self) -> Mapping[str, object]:
        members = islice(self.block.members(), self.paging.start, self.paging.stop)
        return {
            "core": self.block.core,
            "weight": self.block.weight,
            "count": self.count,
            "regular_count": self.regular_count,
            "conjugate_core": self.block.core.conjugate(),
            "page": self.paging.number,
            "pages": self.paging.pages,
            "members": list(members) if self.listable else None,
        }

    def table(self) -> Table:
        require_listable(self.query, self.count, "This block", "p" if self.origin else "w")
        if self.query.choice(_LIST) == "members":
            return partition_table(self.block.members(), self.e, self.d)
        return Table(("partition", "column", "polynomial", "at_v_1"), self._entries())

    def _entries(self) -> Iterator[Sequence[object]]:
        for label, column in decomposition_matrix(self.block):
            spend(_COST_OF_WRITING_AN_ENTRY * len(column))
            yield from ((row, label, entry, sum(entry)) for row, entry in column.items())

    def contents(self) -> Mapping[str, object]:
        matrix = self._matrix
        return {
            "matrix": matrix,
            "cells": matrix.cells() if matrix and matrix.area <= _MOST_TABLE_CELLS else None,
            "languages": _AS.choices,
            "copy": self._copy(),
            "hasse": self._hasse,
            "groups": self._groups() if self.listable else [],
            "conjugate_core": self.block.core.conjugate(),
        }

    def snippets(self) -> Mapping[str, str]:
        return block_snippets(self.block, self.count)

    def _groups(self) -> list[Group]:
        grouped = self.block.by_runner_matrix(self.d).items()
        pairs = ((matrix, member) for matrix, members in grouped for member in members)
        on_page = groupby(islice(pairs, self.paging.start, self.paging.stop), itemgetter(0))
        return [self._group(matrix, [member for _, member in run]) for matrix, run in on_page]

    def _group(self, matrix: Matrix, members: list[Partition]) -> Group:
        is_family = Family(self.block.core, matrix).weight == self.block.weight
        profiles = [profile(member, self.e, self.d) for member in members]
        # A large matrix is nearly all zeros; its family's page shows it.
        text = write_matrix(matrix, "plain") if self.e * self.d <= 60 else ""
        return Group(text, is_family, profiles)

    @cached_property
    def _decomposition(self) -> Decomposition | None:
        return Decomposition.within(self.block, self.d, self.graded, self.query.limits.work // 3)

    @cached_property
    def _matrix(self) -> LabelledMatrix | None:
        return self._decomposition.labelled() if self._decomposition else None

    def matrices(self) -> Mapping[str, LabelledMatrix]:
        return {"matrix": self._matrix} if self._matrix else {}

    def _copy(self) -> str:
        """The matrix in the language that `as=` asks for."""
        if self.language == "none" or not (self._decomposition and self._matrix):
            return ""
        if self.language == "latex":
            return latex_tables(self._matrix, self.query.look.exponents)
        found = self._decomposition
        return matrix_program(found.rows, found.columns, self.graded, self.language)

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
            return {"matrix": matrix_scene(self._matrix, self.query.look.exponents)}
        return self._hasse or self._core()

    def more_figures(self) -> Mapping[str, Scene]:
        return {**self._hasse, **self._core()}

    def legend(self) -> Sequence[Key]:
        if not (self._decomposition and self._matrix):
            return ()
        return matrix_keys(self._matrix, *self._decomposition.meanings())


PAGE = BlockPage
