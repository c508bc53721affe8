"""The greedy construction of Lemma 2.9, position by position."""

from collections.abc import Sequence
from dataclasses import replace

from explorer.core import Partition, greedy_steps
from explorer.core.families.greedy import GreedyOutcome, GreedyStep
from explorer.core.families.realisability import realisability
from explorer.figures import realisability as equation_figures
from explorer.figures.abacus import Abacus, describe
from explorer.figures.legend import Key
from explorer.figures.matrix import matrix_scene
from explorer.figures.panel import with_footnote
from explorer.figures.scene import Emphasis, Scene
from explorer.figures.young import LARGE_CELL, Diagram
from explorer.notation.writing import matrix_for_address
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import counted, number, shown, term
from explorer.notation.writing.snippets import extreme_snippets
from explorer.steppers.narration import Narrated
from explorer.steppers.stepper import Frame, Inputs, Stepper, traced


class Greedy(Narrated, Stepper):
    name = "greedy"
    title = "Greedy construction"
    emphasis = Emphasis(main=("abacus", "young"))
    source = "Turek, Lemma 2.9"
    lines = (
        "List the beads to place. Entry $(x, y)$ of the matrix counts those with $d$-emptiness "
        "$x$ on runner $y$.",
        "Go through the positions in order. If a bead there would match one on the list, place it.",
        "Otherwise, leave the position empty.",
        "When every listed bead is placed, the abacus $S$ shows the maximal element of the family.",
    )

    @classmethod
    def form_fields(cls, inputs: Inputs) -> Sequence[str]:
        return ("core", "R", "e", "d") if inputs.by_core else ("p", "e", "d")

    def __init__(self, inputs: Inputs) -> None:
        self.core, self.matrix = inputs.core_and_matrix("run_size")
        self.e, self.d, self._shifted = inputs.e, inputs.d, inputs.look.shift != 0
        self.look = replace(inputs.look, shift=0, from_zero=False)
        self.verdict = realisability(self.core, self.matrix)
        self.failure = self.verdict.failure
        self.steps = [] if self.failure else traced(greedy_steps(self.core, self.matrix))
        self.result = self.steps[-1].s.partition if self.steps else None

    def __len__(self) -> int:
        return len(self.steps) or 1

    def subject(self) -> str:
        return f"the core {shown(self.core)}, $e = {self.e}$, $d = {self.d}$"

    def answer(self) -> str:
        if self.result is None:
            return "No partition has this core and runner matrix."
        return f"The maximal element of the family is {shown(self.result)}"

    def main_partition(self) -> Partition | None:
        return self.result

    def asides(self) -> list[str]:
        family = address("/family", core=self.core, R=matrix_for_address(self.matrix))
        return [f"[The whole family]({family})"]

    def facts(self) -> dict[str, object]:
        return {
            "core": self.core,
            "runner_matrix": self.matrix,
            "realisable": self.failure is None,
            "result": self.result,
        }

    def snippets(self) -> dict[str, str]:
        if self.result is None:
            return {}
        return extreme_snippets(self.result, self.e, self.d, "maximal")

    def step_facts(self, step: int) -> dict[str, object]:
        if not step:
            return {}
        state = self.steps[step]
        return {"position": state.position, "taken": state.outcome is GreedyOutcome.TAKEN}

    def legend(self) -> Sequence[Key]:
        if self.failure:
            return equation_figures.LEGEND
        return [
            Key("square", "active-line", "position tried"),
            Key("circle", "result-bead", f"bead placed, with its {self.d}-emptiness"),
        ]

    def narration(self, step: int) -> str:
        if self.failure:
            why = equation_figures.failure_caption(self.verdict, self.failure)
            brief = f"No partition with core {shown(self.core)} has this matrix."
            return f"⟨{why}¦{brief}⟩ The construction would never end."
        state = self.steps[step]
        said = self._tried(state) if step else self._start(state)
        if step == len(self) - 1:
            result = shown(state.s.partition)
            return f"{said}⟨. No bead is left, and $S$ shows {result}¦ and finish with {result}⟩."
        return f"{said}."

    def _start(self, state: GreedyStep) -> str:
        return (
            "The abacus $S$ starts with a bead at every position up to "
            f"{number(state.position)}. To have the core {shown(self.core)}, it needs "
            f"{counted(-state.floor, 'more bead')}⟨: {number(sum(map(sum, self.matrix)))} "
            f"listed in $R$, and {number(sum(state.remaining[0]))} of "
            f"{term(f'{self.d}-emptiness', 'emptiness')} 0. We list that last kind in an "
            "extra row 0 of the matrix⟩"
        )

    def _tried(self, state: GreedyStep) -> str:
        x, y = state.emptiness % self.d, state.position % self.e
        place = f"Position {number(state.position)} is on runner {y}"
        if state.outcome is GreedyOutcome.WRONG_RUNNER:
            return f"{place}, where no bead is left to place, so it stays empty"
        place += (
            f"⟨, after {counted(state.emptiness, 'empty space')}, so a bead there has¦, with⟩ "
            f"{self.d}-emptiness {x}."
        )
        entry = f"The entry $({x}, {y})$ ⟨of the matrix⟩"
        if state.outcome is GreedyOutcome.TAKEN:
            return f"{place} {entry} asks for such a bead, so we place it"
        return f"{place} {entry} is 0, so the position stays empty"

    def frame(self, step: int) -> Frame:
        if self.failure:
            return Frame(equation_figures.equation_scenes(self.verdict, self.failure))
        state = self.steps[step]
        taken = state.outcome is GreedyOutcome.TAKEN
        entry = state.emptiness % self.d, state.position % self.e
        marks = {entry: "result-bead" if taken else "active-line"} if step else {}
        figures = {
            "matrix": matrix_scene(state.remaining, "Beads still to place", marks, first_row=0),
            "abacus": self._abacus(state),
            "young": self._young(state),
        }
        lit = [0 if not step else 1 if taken else 2, *([3] if step == len(self) - 1 else [])]
        note = (
            "This abacus ignores your shift, because the columns of $R$ refer to the runners at "
            "shift 0."
        )
        return Frame(figures, lit, note if self._shifted else "")

    def _abacus(self, state: GreedyStep) -> Scene:
        positions = range(state.floor - 1, self.steps[-1].position + 1)
        abacus = Abacus(self.e, positions, self.look, focus=[state.position])
        placed = state.s.beads(state.floor)
        texts = {bead: str(state.s.emptiness(bead) % self.d) for bead in placed}
        shapes = abacus.draw(state.s, styles=dict.fromkeys(placed, "result-bead"), texts=texts)
        if state.outcome is not GreedyOutcome.START:
            if state.outcome is not GreedyOutcome.TAKEN:
                offered = str(state.emptiness % self.d)
                shapes.append(abacus.square(state.position, "paper"))
                shapes += abacus.text(state.position, offered, "active-text")
            shapes.append(abacus.square(state.position, "active-line", abacus.pitch // 9))
        # The beads show emptinesses, so the position goes underneath.
        where = "full up to" if state.outcome is GreedyOutcome.START else "position"
        scene = abacus.scene(shapes, "$S$", f"The abacus $S$: {describe(state.s)}.")
        return with_footnote(scene, f"{where} {number(state.position)}")

    def _young(self, state: GreedyStep) -> Scene:
        rows = state.s.partition
        diagram = Diagram(self.steps[-1].s.partition, self.look, cell=LARGE_CELL)
        words = "rows will come here" if self.result else "no row to place"
        newest = Partition(rows[:1] if state.outcome is GreedyOutcome.TAKEN else ())
        shapes = diagram.draw(
            rows, diagram.between(newest, Partition(), "result-tint"), if_empty=words
        )
        return diagram.scene(shapes, shown(rows), f"The rows placed so far: {shown(rows)}.")
