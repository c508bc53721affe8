"""The Mullineux map by odd reflections, pass by pass."""

from collections.abc import Sequence
from dataclasses import replace

from explorer.core import Partition, brundan_kujawa_steps
from explorer.core.mullineux_map.brundan_kujawa import BrundanKujawaStep, ReflectionPass, Visit
from explorer.figures.legend import Key
from explorer.figures.matrix import Array
from explorer.figures.scene import Emphasis, Scene
from explorer.figures.young import START, Diagram, union
from explorer.notation.writing.prose import listed, shown, term
from explorer.steppers.mullineux.base import RowByRow
from explorer.steppers.narration import Narrated
from explorer.steppers.stepper import Frame, Inputs, Traced, traced

_REFLECTION = term("odd reflection", "odd-reflection")


class BrundanKujawa(Narrated, Traced[BrundanKujawaStep], RowByRow):
    name = "brundan-kujawa"
    meaning_of_e = "characteristic, if prime"
    title = "Brundan–Kujawa reflections"
    emphasis = Emphasis(main=("young",))
    source = "After [Brundan and Kujawa](https://arxiv.org/abs/math/0210108)"
    preview_figure = ("young", 2)
    lines = (
        "Let $x$ be the conjugate $λ′$, with rows $x_1, x_2, …$.",
        "Set a counter $y$ to 0, and visit the rows from last to first. Unless $e$ divides $x_i "
        "+ y$, subtract 1 from $x_i$ and add 1 to $y$.",
        "The final $y$ is the next row of $m_e(λ)′$. Repeat until $x$ is empty.",
        "Conjugate to get the Mullineux image $m_e(λ)$.",
    )

    def __init__(self, inputs: Inputs) -> None:
        super().__init__(inputs)
        self.steps = traced(brundan_kujawa_steps(self.partition, self.e))
        self.transpose = Partition(
            s.row_gained for s in self.steps if isinstance(s, ReflectionPass)
        )

    def recursion(self) -> list[Partition]:
        passes = (s for s in self.steps if isinstance(s, ReflectionPass))
        return [self.partition, *(each.after.conjugate() for each in passes)]

    def legend(self) -> list[Key]:
        return [
            Key("square", "active-bead", f"an {_REFLECTION} takes this box"),
            Key("square", "ink-ring", f"{self.e} divides $x_i + y$: no change"),
            replace(START, meaning="outline of $λ$ or $λ′$"),
        ]

    def narration(self, step: int) -> str:
        state = self.steps[step]
        if isinstance(state, ReflectionPass):
            stays = [visit.row for visit in state.visits if not visit.reflected]
            but = f" but {'rows' if stays[1:] else 'row'} {listed(stays, 5)}" if stays else ""
            return (
                f"⟨{self._visits(state.visits)}¦The counter takes a box from every row{but}.⟩ "
                f"That leaves $x$ = {shown(state.after)}, and $y = {state.row_gained}$ is "
                f"row {step - 1} of $m_e(λ)′$."
            )
        if not self.partition:
            return "∅ has no row to visit, so it is its own image."
        if step == 0:
            return (
                f"Start from $λ$ = {shown(self.partition)}. We will pass over the rows of its "
                "conjugate several times, removing boxes and counting them in $y$. ⟨Each pass "
                "gives one row of $m_e(λ)′$, the conjugate of the Mullineux image.⟩"
            )
        if step == 1:
            return (
                f"The columns of $λ$ become the rows of $x$ = {shown(self.partition.conjugate())}. "
                f"⟨At row $i$, an {_REFLECTION} moves one box from $x_i$ to the counter,¦Row $i$ "
                f"will give the counter $y$ a box,⟩ unless {self.e} divides $x_i + y$."
            )
        return self.conclusion()

    def _visits(self, visits: tuple[Visit, ...]) -> str:
        # The last row of x is always shorter than e, so a pass opens with a reflection.
        row, x, _, _ = visits[0]
        opening = (
            f"The counter starts at 0 in row {row}. As {self.e} does not divide ${x} + 0$, it "
            "takes a box there."
        )
        passed = [visit for visit in visits if not visit.reflected]
        if not passed:
            return opening + (" It takes one from all the other rows too." if visits[1:] else "")
        row, x, y, _ = passed[0]
        others = [visit.row for visit in passed[1:]]
        too = (
            f", as {'do rows' if others[1:] else 'does row'} {listed(others, 5)}" if others else ""
        )
        rest = ". All the other rows lose a box" if len(visits) > len(passed) + 1 else ""
        return (
            f"{opening} It reaches row {row} with $y = {y}$, and {self.e} divides ${x} + {y}$, so "
            f"that row stays the same{too}{rest}."
        )

    def frame(self, step: int) -> Frame:
        state, weight = self.steps[step], self.partition.conjugate()
        diagram = Diagram(union([self.partition, weight, self.image]), self.look, row_numbers=True)
        visits: tuple[Visit, ...] = ()
        if isinstance(state, ReflectionPass):
            visits, title, lit = state.visits, f"$x$ = {shown(state.before)}", [1, 2]
            shapes = diagram.draw(
                state.before, diagram.between(state.before, state.after, "active-tint")
            )
            stays = [visit.row for visit in visits if not visit.reflected]
            shapes.insert(0, diagram.trace(weight))
            shapes += diagram.row_numbers(state.before, [visits[0].row, *stays])
        else:
            name, now = [("λ", self.partition), ("x", weight), ("m_e(λ)", self.image)][min(step, 2)]
            shapes = diagram.draw(now, fill="result-tint" if step > 1 else "box")
            shapes += diagram.row_numbers(now)
            title, lit = f"${name}$ = {shown(now)}", [[], [0], [3]][min(step, 2)]
        found = min(max(0, step - 1), len(self.transpose))
        figures = {
            "young": diagram.scene([diagram.trace(self.partition), *shapes], title, title),
            "pass": self._table(visits, over=step == len(self) - 1),
            "result": self.rows_scene(self.transpose, found, bool(visits)),
        }
        return Frame(figures, lit)

    def _table(self, visits: tuple[Visit, ...], over: bool) -> Scene:
        # Rows that x has lost keep their columns, so that the others stay in place.
        lost = range(self.partition.part(1), len(visits), -1)
        columns: list[Sequence[int | None]] = [
            (row, 0, 0, 0, 0) if visits else [None] * 5 for row in lost
        ]
        columns += [(each.row, each.x, each.y, each.x + each.y, each.x_after) for each in visits]
        rows = [[column[row] for column in columns] for row in range(5)]
        marks = {
            (3, place): "active-bead" if visit.reflected else "ink-ring"
            for place, visit in enumerate(visits, len(lost))
        }
        names = ("row $i$", "$x_i$", "$y$", "$x_i + y$", "new $x_i$")
        words = "no row is left to visit" if over else "each pass over the rows will be shown here"
        return Array(rows, names, marks, bracketed=False, if_blank=words).scene("The pass")
