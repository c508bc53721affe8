"""The kinds of problem: each one's question, answer, picture and worked run."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

from explorer.core import (
    BetaSet,
    Matrix,
    Partition,
    e_core,
    e_quotient,
    e_weight,
    mullineux,
    runner_matrix,
)
from explorer.core.integer_partitions.hooks import hook_lengths
from explorer.core.mullineux_map.symbol import SymbolColumn, mullineux_symbol
from explorer.figures.lesson_figures import empty_abacus, inside, shaded, with_hook_lengths
from explorer.figures.look import Look
from explorer.figures.matrix import Array, runner_matrix_scene
from explorer.figures.partition_figures import PartitionFigures
from explorer.figures.quotient import quotient_scene
from explorer.figures.scene import Scene
from explorer.figures.young import young_scene
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import number


def in_full(partition: Partition, look: Look) -> str:
    """A partition as a formula. Unlike `shown`, it leaves out no part, and links to no answer."""
    runs = partition.multiplicities() if look.exponents else [(part, 1) for part in partition]
    parts = ",".join(f"{part}^{{{count}}}" if count > 1 else str(part) for part, count in runs)
    return f"$({parts})$" if partition else "∅"


def _by_rows(rows: Sequence[Sequence[int]]) -> str:
    return "; ".join(", ".join(map(number, row)) for row in rows)


@dataclass(frozen=True)
class Problem(ABC):
    """One task on one partition. Its sentences are prose markup."""

    partition: Partition
    e: int
    d: int
    look: Look

    task: ClassVar[str]
    label: ClassVar[str]
    needs_regular: ClassVar[bool] = False
    needs_weight: ClassVar[bool] = False
    """Whether it is trivial on an e-core."""
    uses_abacus: ClassVar[bool] = False
    """Whether its answer depends on how the positions are numbered."""

    @property
    @abstractmethod
    def answer(self) -> object:
        """For JSON, and so for the canonical β-set."""

    @abstractmethod
    def question(self) -> str: ...

    @abstractmethod
    def solution(self) -> str: ...

    @abstractmethod
    def picture(self) -> Scene: ...

    @abstractmethod
    def worked(self) -> str:
        """The address of the page that works it out."""

    def blank(self) -> Scene | None:
        """A figure to fill in."""
        return None

    def why_trivial(self) -> str:
        """Blank if there is something to do."""
        return f"it is its own {self.e}-core" if self.needs_weight and not self.weight else ""

    @property
    def weight(self) -> int:
        return e_weight(self.partition, self.e)

    @property
    def beta(self) -> BetaSet:
        return BetaSet(self.partition, self.look.shift)

    def _run(self, name: str) -> str:
        return address(f"/steps/{name}", p=self.partition, e=self.e)


class Hooks(Problem):
    task, label = "hooks", "hook lengths"

    @cached_property
    def answer(self) -> list[list[int]]:
        lengths, rows = hook_lengths(self.partition), enumerate(self.partition, 1)
        return [[lengths[row, j] for j in range(1, part + 1)] for row, part in rows]

    def question(self) -> str:
        return "Write the hook length in each box."

    def blank(self) -> Scene:
        return shaded(self.partition, self.look)

    def solution(self) -> str:
        if not self.partition:
            return "There are no boxes, and so no hooks."
        return f"Row by row, the hook lengths are {_by_rows(self.answer)}."

    def picture(self) -> Scene:
        return with_hook_lengths(self.partition, self.look)

    def worked(self) -> str:
        return address("/learn", lesson="hooks", p=self.partition)


class OnAbacus(Problem):
    task, label, uses_abacus = "abacus", "abacus", True

    @property
    def answer(self) -> list[int]:
        beta = BetaSet(self.partition)
        return beta.beads(beta.first_gap)

    def question(self) -> str:
        return f"Draw the abacus of $λ$ on {self.e} runners."

    def blank(self) -> Scene:
        return empty_abacus(self.beta, self.e, self.look)

    def solution(self) -> str:
        gap = self.beta.first_gap
        beads = f"at {_by_rows([self.beta.beads(gap)])}, and " if self.partition else ""
        return f"There are beads {beads}at every position less than {number(gap)}."

    def picture(self) -> Scene:
        return PartitionFigures(self.partition, self.e, self.d, self.look).abacus_scene()

    def worked(self) -> str:
        return self._run("beta-set")


class Core(Problem):
    task, label, needs_weight = "core", "core", True

    @cached_property
    def answer(self) -> Partition:
        return e_core(self.partition, self.e)

    def question(self) -> str:
        return f"Find the {self.e}-core and the {self.e}-weight of $λ$."

    def solution(self) -> str:
        core = in_full(self.answer, self.look)
        return f"The {self.e}-core is {core}, and the weight is {self.weight}."

    def picture(self) -> Scene:
        return inside(self.answer, self.partition, self.look)

    def worked(self) -> str:
        return self._run("core")


class Quotient(Problem):
    task, label, needs_weight, uses_abacus = "quotient", "quotient", True, True

    @cached_property
    def answer(self) -> tuple[Partition, ...]:
        return e_quotient(self.partition, self.e)

    def question(self) -> str:
        return f"Find the {self.e}-quotient of $λ$, starting with runner 0."

    def solution(self) -> str:
        parts = (in_full(each, self.look) for each in self.look.by_runner(self.answer))
        return f"The {self.e}-quotient is ({', '.join(parts)})."

    def picture(self) -> Scene:
        return quotient_scene(self.answer, self.look, f"The {self.e}-quotient")

    def worked(self) -> str:
        return self._run("quotient")


class Symbol(Problem):
    task, label, needs_regular = "symbol", "Mullineux symbol", True

    @cached_property
    def answer(self) -> list[SymbolColumn]:
        return list(mullineux_symbol(self.partition, self.e))

    @property
    def _rows(self) -> list[list[int]]:
        return [[column[row] for column in self.answer] for row in (0, 1)]

    def question(self) -> str:
        return f"Find the Mullineux symbol of $λ$ for $e = {self.e}$."

    def solution(self) -> str:
        if not self.partition:
            return "The symbol has no columns."
        boxes, rows = (_by_rows([row]) for row in self._rows)
        return f"The {self.e}-rims have {boxes} boxes, in {rows} rows."

    def picture(self) -> Scene:
        return Array(self._rows, ("boxes", "rows"), if_blank="no columns").scene("The symbol")

    def worked(self) -> str:
        return self._run("mullineux-symbol")

    def why_trivial(self) -> str:
        return "its symbol has at most one column" if len(self.answer) < 2 else ""


class Image(Problem):
    task, label, needs_regular, needs_weight = "mullineux", "Mullineux image", True, True

    @cached_property
    def answer(self) -> Partition:
        return mullineux(self.partition, self.e)

    def question(self) -> str:
        return f"Find the Mullineux image $m_{{{self.e}}}(λ)$."

    def solution(self) -> str:
        image, flipped = (in_full(p, self.look) for p in (self.answer, self.answer.conjugate()))
        return f"$m_{{{self.e}}}(λ)$ = {image}, which is the conjugate of {flipped}."

    def picture(self) -> Scene:
        return young_scene(self.answer, self.look, fill="result-tint")

    def worked(self) -> str:
        return self._run("abacus-mullineux")

    def why_trivial(self) -> str:
        if self.answer == self.partition.conjugate():
            return "its image is just its conjugate"
        # For e = 2 every partition is, and seeing that happen is the point of the problem.
        return "it is its own image" if self.answer == self.partition and self.e > 2 else ""


class RunnerMatrix(Problem):
    task, label, uses_abacus = "runner-matrix", "runner matrix", True

    @property
    def answer(self) -> Matrix:
        return runner_matrix(self.partition, self.e, self.d)

    def question(self) -> str:
        return f"Find the {self.d}-runner matrix of $λ$ for $e = {self.e}$."

    def solution(self) -> str:
        matrix = runner_matrix(self.beta, self.e, self.d)
        labels = ", ".join(
            f"$({x}, {y})$"
            for x, row in enumerate(matrix, 1)
            for y, entry in enumerate(row)
            for _ in range(entry)
        )
        if not labels:
            return f"Each row’s length is a multiple of {self.d}, so every entry is 0."
        return f"It counts these pairs of a row’s length modulo {self.d} and its runner: {labels}."

    def picture(self) -> Scene:
        return runner_matrix_scene(self.beta, self.e, self.d)

    def worked(self) -> str:
        page = address("/partition", p=self.partition, e=self.e, d=self.d, hooks="hide")
        return f"{page}#runner-matrix"

    def why_trivial(self) -> str:
        return "its runner matrix counts at most one row" if sum(map(sum, self.answer)) < 2 else ""


TASKS: Mapping[str, type[Problem]] = {
    kind.task: kind for kind in (Hooks, OnAbacus, Core, Quotient, Symbol, Image, RunnerMatrix)
}
