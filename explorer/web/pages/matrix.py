"""/matrix: the decomposition matrix of one size, block by block."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

from explorer.core import Block, Partition, WorkLimitError, budgets, partition_count, work_limit
from explorer.core.representations.decomposition import DecompositionMatrix
from explorer.core.representations.primes import is_prime
from explorer.core.work import spend
from explorer.figures.labelled_matrix import MOST_ENTRIES, MOST_ROWS, is_pattern
from explorer.figures.legend import Key
from explorer.figures.scene import Emphasis, Scene
from explorer.figures.young import young_scene
from explorer.notation.writing.addresses import address
from explorer.notation.writing.labelled_matrix import LabelledMatrix
from explorer.notation.writing.prose import counted, sentences, shown
from explorer.notation.writing.snippets import comment, joined, size_snippets
from explorer.notation.writing.tables import Table
from explorer.reports.algebras import other_reading
from explorer.reports.matrices.all_blocks import AllBlocks
from explorer.web.inputs.paging import PAGE_SIZE
from explorer.web.inputs.query import Query
from explorer.web.page import Form
from explorer.web.pages._matrix_base import MatrixPageBase

_MOST_DRAWN = 9  # one for each number key
_MOST_ROWS_DRAWN = 500
_MOST_ROWS_IN_ALL = 1_000
_COST_OF_LISTING_A_BLOCK = 20


class MatrixPage(MatrixPageBase):
    rule = "/matrix"
    template = "pages/matrix.html"

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        return cls.matrix_form(query, "Decomposition matrix", ("n", "e"))

    def __init__(self, query: Query, **route: str) -> None:
        super().__init__(query)
        self.n = query.size_to_list("The matrix command has no limit.")
        self.algebra_in_words = self.algebra.description(self.n)
        query.command = self.reporter.command(self.n)
        self.main_partition = Partition([self.n] if self.n else [])
        self._all = AllBlocks(self.n, self.reporter)
        self._heavy = [block for block in self._all.blocks if block.weight]
        self._cores = [block.core for block in self._all.blocks if not block.weight]
        self.row_count, self.blocks = partition_count(self.n), self._all.blocks

    @cached_property
    def column_count(self) -> int:
        return sum(map(self.algebra.column_count, self._all.blocks))

    def title(self) -> str:
        return f"The decomposition matrix of {self.algebra_in_words}"

    def answer(self) -> str:
        algebra = self.algebra_in_words
        return (
            f"{algebra[0].upper()}{algebra[1:]} has "
            f"{counted(self.row_count, self.algebra.standard_module)} (the rows) and "
            f"{counted(self.column_count, 'simple module')} (the columns), in "
            f"{counted(len(self.blocks), 'block')}."
        )

    def caption(self) -> str:
        if not self.matrices():
            return "The blocks’ matrices are too large to show together."
        caption = self.reporter.caption(self.n)
        if left := len(self._heavy) - len(self.drawn):
            caption += f" Not drawn: {counted(left, 'block')} of positive weight."
        found = self.drawn.values()
        columns = [column for matrix in found for column in matrix.columns.values()]
        return sentences(
            caption, self.reporter.basis(columns), self.reporter.computed_dimensions(found)
        )

    def brief(self) -> str:
        found = self.drawn.values()
        columns = [column for matrix in found for column in matrix.columns.values()]
        caveats = self.reporter.caveats(columns, bool(self.reporter.computed_dimensions(found)))
        left = len(self._heavy) - len(self.drawn)
        if not (self.matrices() and (caveats or left)):
            return self.caption()
        without = f", less {counted(left, 'block')}" if left else ""
        subject = f"Decomposition numbers of {self.algebra_in_words}{without}."
        return sentences(subject, caveats or "A blank is 0.")

    def _within_budget(self, blocks: Iterable[Block]) -> dict[Block, DecompositionMatrix]:
        """The lightest first, so that one large block does not keep out the others."""
        found, room = {}, MOST_ENTRIES
        with suppress(WorkLimitError), work_limit(budgets.MATRIX.of(self.query.limits.work)):
            for block in reversed(list(blocks)):
                matrix = self.reporter.at_most(room, block, self._all.solver)
                if matrix is None:
                    break
                found[block] = matrix
                room -= matrix.entry_count
        return found

    @cached_property
    def drawn(self) -> dict[str, DecompositionMatrix]:
        """By the names of their figures, which number the blocks whether drawn or not."""
        chosen: list[Block] = []
        room = _MOST_ROWS_IN_ALL
        for block in self._heavy:
            if len(chosen) < _MOST_DRAWN and block.count() <= min(room, _MOST_ROWS_DRAWN):
                chosen.append(block)
                room -= block.count()
        found = self._within_budget(chosen)
        return {f"block{k}": found[each] for k, each in enumerate(self._heavy, 1) if each in found}

    @cached_property
    def _labelled(self) -> dict[str, LabelledMatrix]:
        return {name: self.reporter.labelled(found) for name, found in self.drawn.items()}

    def matrices(self) -> Mapping[str, LabelledMatrix]:
        if not self._heavy and len(self._cores) <= _MOST_ROWS_DRAWN:
            return {"weight0": self._all.weight_zero()}
        return self._labelled

    def figures(self) -> Mapping[str, Scene]:
        scenes, core = self._scenes_of(self.matrices()), self._all.blocks[0].core
        for name, scene in scenes.items():
            title = "Weight 0"
            if drawn := self.drawn.get(name):
                title = f"Core {shown(drawn.block.core)}, weight {drawn.block.weight}"
            scenes[name] = replace(scene, title=title)
        return scenes or {
            "core": young_scene(core, self.query.look, f"The first block’s core, {shown(core)}")
        }

    def emphasis(self) -> Emphasis:
        """The largest block comes first, and no other is drawn to a larger scale."""
        return Emphasis(tuple(self.drawn)[:1])

    def legend(self) -> Sequence[Key]:
        keys = (
            replace(key, meaning=f"in a pattern, {key.meaning}") if is_pattern(matrix) else key
            for matrix in self._labelled.values()
            for key in self.reporter.keys(matrix)
        )
        return list(dict.fromkeys(keys))

    def _misreading(self) -> str:
        """Elsewhere `p` is a partition and here it is not read, but it looks like a prime."""
        text = self.query.arguments.get("p", "").strip()
        meant = int(text) if text.isdecimal() and len(text) < 10 else 0
        if meant == self.e or meant > self.query.limits.modulus or not is_prime(meant):
            return ""
        role = (
            "The characteristic is"
            if self.algebra.characteristic == self.e
            else "This matrix is for"
        )
        return (
            f"{role} $e = {self.e}$; the address’s $p = {meant}$ is not used. "
            f"[Use $e = {meant}$]({address(e=meant)})."
        )

    def _whole_copy(self) -> str:
        """What is drawn. For Sage and GAP that is one matrix, with the blocks of weight 0 too."""
        if self.language == "none" or not self.matrices():
            return ""
        found = list(self.drawn.values())
        if self.language == "latex":
            return self._copy(self.matrices().values(), found)
        light = (block for block in self._all.blocks if not block.weight)
        found += [self.algebra.matrix(block, self._all.solver) for block in light]
        program = self._copy((), found)
        if left := len(self._heavy) - len(self.drawn):
            lacks = comment(f"This lacks the {counted(left, 'block')} that the page does not draw.")
            return f"{lacks}\n# For all: {self.query.command} --format {self.language}\n{program}"
        return program

    def contents(self) -> Mapping[str, object]:
        drawn = {each.block for each in self.drawn.values()}
        spend(5 * _COST_OF_LISTING_A_BLOCK * len(self._heavy))
        return {
            **super().contents(),
            "other_reading": other_reading(self.algebra),
            "misreading": self._misreading(),
            "drawn": self.drawn,
            "patterns": [name for name, each in self._labelled.items() if is_pattern(each)],
            "copy": self._whole_copy(),
            "is_unfinished": self._is_unfinished(self.drawn.values()),
            "summaries": {name: self.reporter.summary(each) for name, each in self.drawn.items()},
            "others": [
                (block, block.count(), self.algebra.column_count(block))
                for block in self._heavy
                if block not in drawn
            ],
            "cores": self._cores[:PAGE_SIZE],
            "core_count": len(self._cores),
        }

    def facts(self) -> Mapping[str, object]:
        spend(_COST_OF_LISTING_A_BLOCK * len(self._all.blocks))
        found = self._within_budget(b for b in self._all.blocks if b.count() <= MOST_ROWS)
        return self._all.facts(found.values())

    def snippets(self) -> Mapping[str, str]:
        counts = size_snippets(self.n, self.e, partition_count(self.n), len(self._all.blocks))
        drawn = list(self.drawn.values())
        return joined(counts, self.reporter.snippets(drawn)) if drawn else counts

    def table(self) -> Table:
        return self._all.table(map(self._all.columns, self._all.blocks))


PAGE = MatrixPage
