"""Xu's algorithm on the diagram, with the abacus alongside (Lemma 3.9)."""

from functools import cached_property

from explorer.core import BetaSet, Box, Partition, rim_hook_boxes, xu_steps
from explorer.core.integer_partitions.rims import ERim
from explorer.core.mullineux_map.common_steps import Conjugation
from explorer.core.mullineux_map.xu import XuPutBack, XuRim, XuStep
from explorer.figures.abacus import Abacus, describe, positions_of
from explorer.figures.legend import Key
from explorer.figures.scene import Emphasis, Group, Scene, Shape
from explorer.figures.young import BESIDE_ABACUS, START, Diagram, union
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import counted, shown, term
from explorer.steppers.mullineux.base import RowByRow
from explorer.steppers.mullineux.leading import leading_down_to
from explorer.steppers.mullineux.rim_shapes import rim_shapes
from explorer.steppers.narration import Narrated
from explorer.steppers.practice import PRACTICE, Attempt, Practice
from explorer.steppers.stepper import Frame, Inputs, Traced, traced


def _why_not_in_rim(box: Box, rim: ERim) -> str:
    row, column = box
    if not 1 <= column <= rim.partition.part(row):
        return f"There is no box {box}."
    if column < rim.partition.part(row + 1):
        return f"The box {box} is not on the rim: the box {row + 1, column + 1} lies beyond it."
    return (
        f"The box {box} is on the rim, but a run of {rim.e} ends in row {row} before it"
        "⟨; the count then jumps to the end of the next row⟩."
    )


class Xu(Narrated, Traced[XuStep], RowByRow):
    name = "xu"
    title = "Xu’s algorithm"
    emphasis = Emphasis(main=("young",))
    source = "Xu (1997), as in Turek, Section 3"
    size_limit = "quick_run_size"
    options = (PRACTICE,)
    lines = (
        "Mark the $e$-rim of $λ$.",
        "Remove it, and put one box back in each row. The last row gets its box only if $e$ "
        "divides the size of the $e$-rim.",
        "Call the result $J(λ)$. The number of boxes lost is the next row of $m_e(λ)′$. Repeat "
        "with $J(λ)$.",
        "When no box is left, conjugate to get the Mullineux image $m_e(λ)$.",
    )

    def __init__(self, inputs: Inputs) -> None:
        super().__init__(inputs)
        self.practice = Practice(inputs, numbers_per_pick=2)
        self.withholds_answer = self.practice.on
        self.steps = traced(xu_steps(self.partition, self.e))
        self.rims = [step.rim for step in self.steps if isinstance(step, XuRim)]
        self.transpose = Partition(s.row_gained for s in self.steps if isinstance(s, XuPutBack))

    def recursion(self) -> list[Partition]:
        return [self.partition, *(s.after for s in self.steps if isinstance(s, XuPutBack))]

    def asides(self) -> list[str]:
        pieces = address("/steps/rim-pieces", p=self.partition)
        return self.practice.asides(f"[Rim pieces and beads]({pieces})")

    def legend(self) -> list[Key]:
        return [
            Key("square", "active-tint", term(f"{self.e}-rim", "e-rim")),
            Key("line", "hook-dash", term(f"proper {self.e}-rim", "e-rim")),
            Key("square", "good-bead", "box put back"),
            Key("circle", "active-bead", term("leading bead", "leading-bead")),
            START,
        ]

    @cached_property
    def _diagram(self) -> Diagram:
        return Diagram(union([self.partition, self.image]), self.look)

    def _attempt(self, step: int) -> Attempt | None:
        state = self.steps[step]
        if not (self.practice.on and isinstance(state, XuRim) and self._diagram.has_text):
            return None
        return self.practice.check(set(state.rim.boxes()))

    def narration(self, step: int) -> str:
        state, attempt = self.steps[step], self._attempt(step)
        if isinstance(state, XuRim):
            if attempt is None or not attempt.missing:
                return ("**Right.** " if attempt else "") + self._rim_caption(state.rim)
            if attempt.wrong:
                row, column = attempt.wrong
                return f"**Not that one.** {_why_not_in_rim((row, column), state.rim)}"
            now = shown(state.rim.partition)
            return f"**Click the boxes of the {self.e}-rim** of {now}: {attempt.missing} to find."
        if isinstance(state, XuPutBack):
            back = counted(state.rim.size - state.row_gained, "box", "boxes")
            return self.look.worded(
                f"Removing the {self.e}-rim and putting back {back} leaves $J$ = "
                f"{shown(state.after)}. The number of boxes lost, {state.row_gained}, is the "
                f"length of row {state.rows_found} of $m_e(λ)′$. ⟨On the abacus, only the leading "
                "beads have moved «up» (Lemma 3.9).⟩"
            )
        if isinstance(state, Conjugation):
            return self.conclusion()
        if not self.partition:
            return f"∅ has no {self.e}-rim, so $m_e(λ)′$ has no row to find."
        return (
            f"Start from $λ$ = {shown(self.partition)}. Xu’s map $J$ removes the {self.e}-rim and "
            "puts some boxes back. ⟨Each use of $J$ gives one row of $m_e(λ)′$, the conjugate of "
            "the Mullineux image.⟩"
        )

    def _rim_caption(self, rim: ERim) -> str:
        verdict = (
            f"As {self.e} divides {rim.size}, every row will get a box back."
            if rim.is_proper
            else f"As {self.e} does not divide {rim.size}, the last row will get no box back."
        )
        return self.look.worded(
            f"⟨Counted off {self.e} at a time from the «top right», the¦The⟩ {self.e}-rim of "
            f"{shown(rim.partition)} has {counted(rim.size, 'box', 'boxes')}. {verdict}"
        )

    def frame(self, step: int) -> Frame:
        state, attempt = self.steps[step], self._attempt(step)
        asking = attempt if attempt and attempt.missing else None
        rounds = min(step // 2, len(self.rims))
        now = self.rims[rounds].partition if rounds < len(self.rims) else Partition()
        marking = state if isinstance(state, XuRim) and not asking else None
        figures = {
            "young": self._young(step, now, asking),
            "extended": self._extended(now, marking),
            "abacus": self._abacus(BetaSet(now, self.look.shift - rounds), marking is not None),
            "result": self.rows_scene(self.transpose, rounds, isinstance(state, XuPutBack)),
        }
        lit = {XuRim: (0,), XuPutBack: (1, 2), Conjugation: (3,)}.get(type(state), ())
        return Frame(figures, lit)

    def _young(self, step: int, now: Partition, asking: Attempt | None) -> Scene:
        state, diagram, title = self.steps[step], self._diagram, shown(now)
        shapes = diagram.draw(now)
        if asking:
            shapes = self._question(now, asking)
        elif isinstance(state, XuRim):
            shapes = rim_shapes(diagram, state.rim)
            for hook in state.rim.proper_hooks() if diagram.has_grid else ():
                shapes.append(diagram.thread(rim_hook_boxes(now, hook), "hook-dash", 0.36))
        elif isinstance(state, XuPutBack):
            shapes = diagram.change(state.rim.partition, now)
            if diagram.has_grid:
                shapes.append(diagram.boxes(state.put_back, "good-bead"))
        elif isinstance(state, Conjugation):
            title = f"$m_e(λ)$ = {shown(self.image)}"
            shapes = diagram.draw(self.image, fill="result-tint")
        return diagram.scene([diagram.trace(self.partition), *shapes], title, title)

    def _question(self, now: Partition, attempt: Attempt) -> list[Shape]:
        diagram = self._diagram
        tints = [diagram.boxes([(i, j) for i, j in attempt.found], "active-tint")]
        tints.append(
            diagram.boxes([box for box in now.boxes() if box == attempt.wrong], "bad-tint")
        )
        links = [diagram.target(box, attempt.link(box), f"Box {box}") for box in now.boxes()]
        return [Group(diagram.draw(now, *tints)), Group(links)]

    @cached_property
    def _extended_diagram(self) -> Diagram:
        height = max((len(r.partition) + (-r.size - 1) % self.e for r in self.rims), default=0)
        extent = union([Partition(part + 1 for part in self.partition), Partition([1] * height)])
        return Diagram(extent, self.look, room=BESIDE_ABACUS)

    def _extended(self, now: Partition, marking: XuRim | None) -> Scene:
        """Figure 14: with a column in front, removing the e-rim is all that J does."""
        diagram = self._extended_diagram
        wider = marking.extended_rim.partition if marking else Partition(part + 1 for part in now)
        tints = [diagram.between(Partition([1] * len(wider)), Partition(), "ink-tint")]
        if marking:
            tints.append(diagram.between(wider, marking.extended_rim.inner, "active-tint"))
        description = f"{shown(wider)}, whose {self.e}-rim leaves $J$ at once (Lemma 3.8)."
        shapes = diagram.draw(wider, *tints, if_empty="no row is left")
        shapes.insert(0, diagram.trace(Partition(part + 1 for part in self.partition)))
        return diagram.scene(shapes, "with an extra column", description if now else "Empty.")

    @cached_property
    def _positions(self) -> range:
        partitions = [*(rim.partition for rim in self.rims), Partition()]
        return positions_of(BetaSet(p, self.look.shift - k) for k, p in enumerate(partitions))

    def _abacus(self, beta: BetaSet, marked: bool) -> Scene:
        abacus = Abacus(self.e, self._positions, self.look, focus=[beta.last_bead, beta.first_gap])
        leading = leading_down_to(beta, self.e, abacus.positions[0] - 1) if marked else []
        moving = list(filter(abacus.shows, leading))
        beads = abacus.draw(beta, styles=dict.fromkeys(moving, "active-bead"), slide=True)
        arrows = Group([shape for bead in moving for shape in abacus.move(bead, bead - self.e)])
        return abacus.scene([*beads, arrows], "its $β$-set", f"The abacus: {describe(beta)}.")
