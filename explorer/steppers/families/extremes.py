"""From a partition to the maximal or the minimal element of its family, one run a step."""

from abc import abstractmethod
from collections.abc import Iterator
from functools import cached_property
from math import lcm
from typing import ClassVar

from explorer.core import (
    BetaSet,
    Partition,
    SwapAlgorithm,
    rim_hook_boxes,
    to_max_steps,
    to_min_steps,
)
from explorer.core.families.extremes import ExtremeStep, RowWithoutZeroError
from explorer.core.families.swaps import SwapRun
from explorer.figures.abacus import Abacus, describe, numbers, positions_of
from explorer.figures.legend import CHANGE, Key
from explorer.figures.matrix import runner_matrix_scene
from explorer.figures.panel import with_footnote
from explorer.figures.scene import Emphasis, Group, Scene
from explorer.figures.young import LARGE_CELL, Diagram, union
from explorer.notation.errors import Fix, InputError
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import counted, shown, term
from explorer.notation.writing.snippets import extreme_snippets
from explorer.steppers.families.hook_choice import hook_parameters
from explorer.steppers.families.swap_views import comparison
from explorer.steppers.narration import Narrated
from explorer.steppers.stepper import Frame, Inputs, PartitionStepper, Traced, traced

_START = (
    "Start from any partition. Its family consists of the smallest partitions with the same "
    "$e$-core and $d$-runner matrix."
)


class _ToExtreme(Narrated, Traced[ExtremeStep], PartitionStepper):
    source = "Turek, after Proposition 6.14"
    emphasis = Emphasis(main=("young", "abacus"))
    uses_d = True
    algorithm: ClassVar[SwapAlgorithm]
    extreme: ClassVar[str]

    def __init__(self, inputs: Inputs) -> None:
        super().__init__(inputs)
        self.d = inputs.d
        self.steps = traced(self._trace())
        self.result = self.steps[-1].partition

    @abstractmethod
    def _trace(self) -> Iterator[ExtremeStep]: ...

    @abstractmethod
    def _why_extreme(self) -> str: ...

    def answer(self) -> str:
        return f"The {self.extreme} element of the family is {shown(self.result)}"

    def asides(self) -> list[str]:
        return [f"[The whole family]({address('/family', p=self.partition)})"]

    def facts(self) -> dict[str, object]:
        return {"partition": self.partition, "result": self.result}

    def snippets(self) -> dict[str, str]:
        return extreme_snippets(self.result, self.e, self.d, self.extreme)

    def step_facts(self, step: int) -> dict[str, object]:
        state = self.steps[step]
        facts: dict[str, object] = {"partition": state.partition}
        if state.run:
            facts["algorithm"] = state.run.algorithm.value
            facts |= hook_parameters(state.run.hook, self.e)
        return facts

    def legend(self) -> list[Key]:
        return [
            *CHANGE,
            Key("line", "hook-dash", "the next hook"),
            Key("circle", "hook-bead", "its bead"),
        ]

    def _next_run(self, step: int) -> SwapRun | None:
        return self.steps[step + 1].run if step + 1 < len(self) else None

    def narration(self, step: int) -> str:
        state, coming = self.steps[step], self._next_run(step)
        done = f"Start from {shown(state.partition)}."
        if run := state.run:
            path = f"/steps/{run.algorithm.value}"
            link = address(path, p=run.start, **hook_parameters(run.hook, self.e))
            done = (
                f"[Algorithm {run.algorithm.name}]({link}) makes {counted(run.swaps, 'swap')} and "
                f"gives {shown(run.result)}⟨, which {comparison(run.start, run.result)}⟩."
            )
        if coming is None:
            return (
                f"{done} {self._why_extreme()}, so it is the {self.extreme} element of the "
                f"{term('family', 'family')}."
            )
        hook = coming.hook
        if coming.algorithm is not self.algorithm:
            return (
                f"{done} It is {self.d}-skewed but not {hook.size}-restricted, so A1 will take "
                f"$l = {hook.size}$ boxes off row {hook.row}."
            )
        return (
            f"{done} Its marked {hook.size}-hook⟨, which starts in row {hook.row},⟩ has arm "
            f"${hook.arm} ≡ {self.algorithm.arm_residue} (mod {self.d})$, so we apply "
            f"{self.algorithm.name} to that hook next."
        )

    @cached_property
    def _extent(self) -> Partition:
        return union(state.partition for state in self.steps)

    def frame(self, step: int) -> Frame:
        state, coming = self.steps[step], self._next_run(step)
        now = state.partition
        diagram = Diagram(self._extent, self.look, cell=LARGE_CELL, row_numbers=True)
        shapes = diagram.change(state.run.start if state.run else now, now)
        shapes += diagram.row_numbers(now, [coming.hook.row] if coming else [])
        hook = ""
        if coming:
            shapes.append(diagram.thread(rim_hook_boxes(now, coming.hook), "hook-dash"))
            hook = f"{coming.hook.size}-hook of arm {coming.hook.arm}"
        swaps = f"after {counted(state.run.swaps, 'swap')}" if state.run else ""
        figures = {
            "young": diagram.scene(shapes, shown(now), shown(now)),
            "abacus": self._abacus(now, coming),
            "matrix": runner_matrix_scene(BetaSet(now, self.look.shift), self.e, self.d),
        }
        if len(self) > 1:
            figures["young"] = with_footnote(figures["young"], hook)
            figures["abacus"] = with_footnote(figures["abacus"], swaps)
        lit = [0] if not state.run else [1] if state.run.algorithm is self.algorithm else [2]
        return Frame(figures, lit if coming else [*lit, len(self.lines) - 1])

    def _abacus(self, partition: Partition, coming: SwapRun | None) -> Scene:
        shift = self.look.shift
        beta = BetaSet(partition, shift)
        ends = [coming.hook.bead + shift, coming.hook.gap + shift] if coming else []
        positions = positions_of([BetaSet(self._extent, shift)])
        abacus = Abacus(self.e, positions, self.look, focus=ends)
        beads = abacus.draw(
            beta, styles=dict.fromkeys(ends, "hook-bead"), texts=numbers(ends), slide=True
        )
        arrow = Group(abacus.move(ends[0], ends[1], "hook") if ends else [])
        return abacus.scene([*beads, arrow], "$B$", f"The abacus: {describe(beta)}.")


class ToMax(_ToExtreme):
    name = "to-max"
    title = "Up to the maximal element"
    algorithm = SwapAlgorithm.A1
    extreme = "maximal"
    lines = (
        _START,
        "While some $e$-divisible hook has arm $≡ -1 (mod d)$, apply algorithm A1 to it.",
        "The result is the family’s maximal element in the dominance order.",
    )

    def _trace(self) -> Iterator[ExtremeStep]:
        return to_max_steps(self.partition, self.e, self.d)

    def _why_extreme(self) -> str:
        return f"It is {term(f'{self.d}-shift skewed', 'shift-skewed')}"


class ToMin(_ToExtreme):
    name = "to-min"
    title = "Down to the minimal element"
    algorithm = SwapAlgorithm.A2
    extreme = "minimal"
    lines = (
        _START,
        "While some $e$-divisible hook has arm $≡ 0 (mod d)$, apply algorithm A2 to it.",
        "If there is no such hook, but a row exceeds the next by at least $l = lcm(d, e)$, "
        "shorten it with A1 and go on.",
        "The result is the family’s minimal element in the dominance order.",
    )

    def _trace(self) -> Iterator[ExtremeStep]:
        try:
            yield from to_min_steps(self.partition, self.e, self.d)
        except RowWithoutZeroError as error:
            raise InputError(
                f"Row {error.rows[0]} of the runner matrix has no 0, so no partition with this "
                f"matrix is {self.d}-skewed (Lemma 6.15) and the search would not end.",
                "p",
                Fix("See the family", {"step": None}, "/family"),
                Fix("Go to its maximal element", {"step": None}, "/steps/to-max"),
            ) from error

    def _why_extreme(self) -> str:
        return f"It is {term(f'{self.d}-skewed', 'skewed')} and {lcm(self.d, self.e)}-restricted"
