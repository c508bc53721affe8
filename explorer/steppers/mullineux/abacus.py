"""The Abacus Mullineux Algorithm, round by round."""

from functools import cached_property

from explorer.core import (
    AbacusStep,
    Partition,
    abacus_mullineux_steps,
    is_core,
    leading_beads,
    mullineux_bead,
)
from explorer.figures.abacus import Abacus, describe, positions_of
from explorer.figures.legend import Key
from explorer.figures.scene import Group, Scene, Shape
from explorer.figures.young import Diagram
from explorer.notation.prose import counted, listed, number, shown, term
from explorer.steppers.mullineux.base import MullineuxStepper
from explorer.steppers.stepper import Frame, Inputs


class AbacusMullineux(MullineuxStepper):
    name = "abacus-mullineux"
    title = "Abacus Mullineux Algorithm"
    source = "Turek, Section 3"
    size_limit = "quick_run_size"
    lines = (
        "Let $S$ be a $β$-set of $λ$, and $T$ empty.",
        "While $S$ is not a $β$-set of ∅, add $ms_e(S)$ to $T$",
        "and move every leading bead of $S$ up one place.",
        "Pour $S$ into $T$, which is then a $β$-set of $m_e(λ)′$.",
    )

    def __init__(self, inputs: Inputs) -> None:
        super().__init__(inputs)
        self.steps = list(abacus_mullineux_steps(self.partition, self.e, self.look.shift))
        self.added = self.steps[-1].t
        self.transpose = self.steps[-1].transpose_so_far

    def __len__(self) -> int:
        return len(self.steps)

    @cached_property
    def image(self) -> Partition:
        return self.transpose.conjugate()

    def facts(self) -> dict[str, object]:
        return super().facts() | {"added": self.added}

    def step_facts(self, step: int) -> dict[str, object]:
        state = self.steps[step]
        facts: dict[str, object] = {"partition": state.s.partition, "shift": state.s.shift}
        if state.s.partition:
            facts["leading_beads"] = leading_beads(state.s, self.e)
            facts["ms"] = mullineux_bead(state.s, self.e)
        return facts

    def legend(self) -> list[Key]:
        return [
            Key("circle", "active-bead", term("leading bead", "leading-bead")),
            Key("arrow", "active", "its coming move"),
            Key("square", "active-tint", "boxes about to leave"),
            Key("square", "result-line", "$ms_e(S)$"),
            Key("square", "result-solid", "added to $T$"),
        ]

    def caption(self, step: int) -> str:
        state = self.steps[step]
        if state.merged:
            return (
                f"The beads of $S$, at every position up to {number(state.s.last_bead)}, join $T$. "
                f"Now $T$ is a $β$-set of {self.answer()}."
            )
        return f"{self._just_done(state)} {self._coming(state)}"

    def _just_done(self, state: AbacusStep) -> str:
        now = shown(state.s.partition)
        if not state.rounds:
            return f"$S$ starts as a {term('$β$-set', 'beta-set')} of $λ$ = {now}; $T$ is empty."
        row = self.transpose[state.rounds - 1]
        return (
            f"$T$ has gained {number(self.added[state.rounds - 1])}. $S$ has lost "
            f"{counted(row, 'box', 'boxes')}, which make row {state.rounds} of $m_e(λ)′$, "
            f"and now shows {now}."
        )

    def _coming(self, state: AbacusStep) -> str:
        if not state.s.partition:
            return "No bead of $S$ has an empty space before it, so only the merge is left."
        leading = leading_beads(state.s, self.e)
        z, stable = len(leading) - 1, leading[-1]
        beads = listed([*leading, stable - self.e][:6])
        return (
            f"The leading beads {beads}, … are exactly {self.e} apart from $b_{{{z}}} = {stable}$ "
            f"on, so $ms_e(S) = {stable} + {z}·{self.e} = {self.added[state.rounds]}$."
        )

    def frame(self, step: int) -> Frame:
        state = self.steps[step]
        leading = leading_beads(state.s, self.e) if state.s.partition else ()
        nearby = self.added[max(0, state.rounds - 1) : state.rounds + 1]
        focus = [*reversed(nearby), state.s.last_bead, state.s.first_gap, *leading]
        abacus = Abacus(self.e, self._positions, self.look, focus=focus)
        figures = {
            "young": self._young(step),
            "abacus": self._s_abacus(abacus, state, leading),
            "t": self._t_abacus(abacus, state),
            "result": self._result(state),
        }
        lit = (3,) if state.merged else (1, 2)
        return Frame(figures, lit if step else (0,), self._note(state))

    def _note(self, state: AbacusStep) -> str:
        rest = state.s.partition
        if not rest or not is_core(rest, self.e):
            return ""
        return (
            f"{shown(rest)} is a {term(f'{self.e}-core', 'core')}: each further round only hands "
            "the greatest bead of $S$ to $T$, so one could merge now (Remark 3.12)."
        )

    @cached_property
    def _positions(self) -> range:
        # ms_e(S) is at most the greatest bead of S, so this covers T too.
        return positions_of(state.s for state in self.steps)

    def _young(self, step: int) -> Scene:
        now = self.steps[step].s.partition
        after = self.steps[min(step + 1, len(self) - 1)].s.partition
        diagram = Diagram(self.partition, self.look)
        shapes = diagram.draw(now, diagram.between(now, after, "active-tint"))
        return diagram.scene(shapes, shown(now), f"The Young diagram of $S$: {shown(now)}.")

    def _s_abacus(self, abacus: Abacus, state: AbacusStep, leading: tuple[int, ...]) -> Scene:
        if state.merged:
            return abacus.scene([Group(abacus.frame([]))], "$S$", "The abacus $S$, now empty.")
        marks: list[Shape] = []
        moving = []
        if leading:
            tail = range(leading[-1] - self.e, abacus.positions[0] - 1, -self.e)
            moving = [bead for bead in (*leading, *tail) if abacus.shows(bead)]
            marks = [shape for bead in moving for shape in abacus.move(bead, bead - self.e)]
            marks.append(abacus.square(self.added[state.rounds], "result-line", abacus.pitch // 12))
        beads = abacus.draw(state.s, styles=dict.fromkeys(moving, "active-bead"), slide=True)
        return abacus.scene([*beads, Group(marks)], "$S$", f"The abacus $S$: {describe(state.s)}.")

    def _t_abacus(self, abacus: Abacus, state: AbacusStep) -> Scene:
        added = state.t
        poured = state.s.beads(abacus.positions[0]) if state.merged else []
        shapes = abacus.frame([*added, *poured])
        shapes += [abacus.bead(bead) for bead in poured if abacus.shows(bead)]
        shapes += [abacus.square(bead, "result-solid", -1) for bead in added if abacus.shows(bead)]
        if state.s.partition:
            shapes.append(abacus.square(self.added[state.rounds], "result-line", -1))
        held = f"beads at {listed(added, 12)}" if added else "no bead added yet"
        rest = ", and the beads of $S$" if state.merged else ""
        return abacus.scene(shapes, "$T$", f"The abacus $T$: {held}{rest}.")

    def _result(self, state: AbacusStep) -> Scene:
        rows = Partition.unchecked(self.transpose[: state.rounds])
        earlier = Partition() if state.merged else Partition.unchecked(rows[:-1])
        diagram = Diagram(self.transpose, self.look)
        shapes = diagram.draw(rows, diagram.between(rows, earlier, "result-tint"))
        title = "$m_e(λ)′$" if state.merged else "$m_e(λ)′$ so far"
        return diagram.scene(shapes, title, f"{title}: {shown(rows)}.")
