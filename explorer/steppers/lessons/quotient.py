"""Finding the e-quotient: each runner, taken alone, is the β-set of a partition."""

from explorer.core import BetaSet, Partition, e_core, e_quotient
from explorer.figures.abacus import Abacus, changing_positions, describe, positions_of
from explorer.figures.legend import Key
from explorer.figures.quotient import quotient_scene
from explorer.figures.scene import Emphasis, Group, Scene
from explorer.figures.young import LARGE_CELL, Diagram
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import counted, listed, number, shown, term
from explorer.notation.writing.snippets import quotient_snippets
from explorer.steppers.narration import Narrated
from explorer.steppers.stepper import Frame, Inputs, PartitionStepper


class QuotientLesson(Narrated, PartitionStepper):
    """Step 0 is the abacus, step y + 1 reads runner y, and the last step gathers the results."""

    name = "quotient"
    title = "The quotient, runner by runner"
    emphasis = Emphasis(main=("abacus", "young"))
    source = "James and Kerber, Section 2.7"
    lines = (
        "Look at one runner, and ignore the others.",
        "For each bead, count the empty spaces «above» it on that runner.",
        "These counts, largest first, are the parts of a partition.",
        "The $e$ partitions, in the order of their runners, are the $e$-quotient.",
    )

    def __init__(self, inputs: Inputs) -> None:
        super().__init__(inputs)
        self.beta = BetaSet(self.partition, self.look.shift)
        self.canonical = e_quotient(self.partition, self.e)
        self.quotient = self.look.by_runner(self.canonical)
        self.weight = sum(part.size for part in self.quotient)

    def __len__(self) -> int:
        return self.e + 2

    def answer(self) -> str:
        return f"The {self.e}-quotient is ({', '.join(map(shown, self.quotient))})"

    def asides(self) -> list[str]:
        return [f"[Find the core]({address('/steps/core', p=self.partition)})"]

    def facts(self) -> dict[str, object]:
        return {
            "partition": self.partition,
            "result": self.canonical,
            "core": e_core(self.partition, self.e),
            "weight": self.weight,
        }

    def snippets(self) -> dict[str, str]:
        return quotient_snippets(self.partition, self.canonical)

    def legend(self) -> list[Key]:
        return [
            Key("square", "active-tint", "the runner being read"),
            Key(
                "circle",
                "active-bead",
                self.look.worded("a bead, with the number of empty spaces «above» it"),
            ),
            Key("square", "result-tint", "its partition"),
        ]

    def _runner(self, step: int) -> int | None:
        return step - 1 if 1 <= step <= self.e else None

    def narration(self, step: int) -> str:
        quotient = term(f"{self.e}-quotient", "quotient")
        if not step:
            return (
                f"This is the {term('abacus', 'abacus')} of {shown(self.partition)}. Each runner, "
                "taken alone, is a line of beads and empty spaces, so it describes a partition of "
                f"its own. ⟨These {self.e} partitions form the {quotient}.⟩"
            )
        if (runner := self._runner(step)) is not None:
            return self.look.worded(self._reading(runner))
        found = f"The {quotient} has {counted(self.weight, 'box', 'boxes')} in all."
        core = term("core", "core")
        if not self.weight:
            return self.look.worded(
                f"The {quotient} has no boxes. No bead can slide «up», so "
                f"{shown(self.partition)} is its own {core}."
            )
        return self.look.worded(
            f"{found} Sliding a bead «up» one place removes one box, so that total is the "
            f"{term('weight', 'weight')}. ⟨The quotient records how far each bead is from its "
            f"place in the {core}, so the core and the quotient together determine $λ$.⟩"
        )

    def _reading(self, runner: int) -> str:
        part = self.quotient[runner]
        if not part:
            return (
                f"On runner {runner}, no bead has an empty space «above» it. So this runner gives "
                f"the empty partition, {shown(part)}."
            )
        return (
            f"On runner {runner}, count the empty spaces «above» each bead⟨, starting from the "
            f"last bead. Leaving out the zeros, we get¦ that has any:⟩ {listed(part)}. So this "
            f"runner gives the partition {shown(part)}."
        )

    def frame(self, step: int) -> Frame:
        runner = self._runner(step)
        title = f"{self.e}-quotient of $λ$"
        if step > self.e:
            title += f": weight {number(self.weight)}"
        untinted = [Partition() if y == runner else part for y, part in enumerate(self.quotient)]
        back = self.look.shift % self.e  # the figure takes its runners in the canonical order
        figures = {
            "abacus": self._abacus(runner),
            "young": self._diagram(step),
            "quotient": quotient_scene(
                self.canonical, self.look, title, untinted[back:] + untinted[:back], known=step
            ),
        }
        note = ""
        if back and runner is None:
            note = (
                "The order of the partitions depends on the number of beads. Data and programs "
                f"use a multiple of {self.e} beads, so their list starts at runner {back} here."
            )
        return Frame(figures, (0, 1, 2) if runner is not None else (3,) if step else (), note)

    def _abacus(self, runner: int | None) -> Scene:
        beta, e = self.beta, self.e
        beads = [b for b in beta.beads(beta.first_gap - e) if b % e == runner]
        parts = () if runner is None else self.quotient[runner]
        counts = dict(zip(beads, map(number, parts), strict=False))
        abacus = Abacus(
            e, positions_of([beta]), self.look, focus=[*counts, *changing_positions(beta, e)]
        )
        on_runner = [b for b in abacus.shown_positions() if b % e == runner]
        texts = dict.fromkeys(on_runner, "0") | counts
        shapes = [
            Group(abacus.backing(on_runner, "active-tint")),
            *abacus.draw(beta, styles=dict.fromkeys(on_runner, "active-bead"), texts=texts),
        ]
        return abacus.scene(shapes, "the abacus of $λ$", f"The abacus: {describe(beta)}.")

    def _diagram(self, step: int) -> Scene:
        """λ at the start, then the partition of each runner, and at the end the core."""
        diagram = Diagram(self.partition, self.look, cell=LARGE_CELL)
        name, part, tints = "$λ$ =", self.partition, []
        if (runner := self._runner(step)) is not None:
            name, part = f"runner {runner}:", self.quotient[runner]
            tints.append(diagram.between(part, Partition(), "result-tint"))
        elif step:
            name, part = f"{self.e}-core:", e_core(self.partition, self.e)
        return diagram.scene(diagram.draw(part, *tints), f"{name} {shown(part)}", shown(part))
