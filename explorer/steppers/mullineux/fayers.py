"""The Mullineux map as a chain of regularisations, with the ladders drawn."""

from functools import cached_property

from explorer.core import Partition, fayers_steps, rim_hook_boxes
from explorer.core.common_steps import Conjugation, Start
from explorer.core.fayers import Regularisation
from explorer.figures.legend import Key
from explorer.figures.scene import Circle, Emphasis, Path, Shape
from explorer.figures.young import Diagram, union
from explorer.notation.prose import counted, shown, term
from explorer.steppers.mullineux.base import MullineuxStepper
from explorer.steppers.stepper import Frame, Inputs, traced


class Fayers(MullineuxStepper):
    name = "fayers"
    title = "Fayers’s ladders"
    emphasis = Emphasis(main=("young", "after"))
    source = (
        "After [Fayers](https://arxiv.org/abs/2105.06302), with the regularisations of "
        "[Millan Berdasco](https://arxiv.org/abs/2105.05550)"
    )
    preview_figure = ("young", 2)
    lines = (
        "Let $μ = λ′$. A hook of size ${t}{e}$ and arm $a$ has slope $(a + 1)/t$.",
        "Counting down from $e - 1$ to 1, take the next slope that a hook of $μ$ has.",
        "Pass to the most dominant partition with as many boxes on each ladder of that slope.",
        "When no lower slope is left, $μ = m_e(λ)$.",
    )

    def __init__(self, inputs: Inputs) -> None:
        super().__init__(inputs)
        self.steps = traced(fayers_steps(self.partition, self.e))
        self.shapes = [s.partition if isinstance(s, Start) else s.after for s in self.steps]

    def __len__(self) -> int:
        return len(self.steps)

    @property
    def image(self) -> Partition:
        return self.shapes[-1]

    def step_facts(self, step: int) -> dict[str, object]:
        state = self.steps[step]
        slope = str(state.slope) if isinstance(state, Regularisation) else None
        return {"partition": self.shapes[step], "slope": slope}

    def legend(self) -> list[Key]:
        return [
            Key("line", "hook-dash", "hook of this slope"),
            Key("line", "muted-line", term("ladder", "ladder")),
            Key("square", "active-tint", "box that leaves"),
            Key("square", "result-tint", "where it arrives"),
        ]

    def caption(self, step: int) -> str:
        state = self.steps[step]
        if isinstance(state, Regularisation):
            said = self._regularised(state)
        elif isinstance(state, Conjugation):
            said = (
                f"Conjugating gives $μ$ = {shown(state.after)}. Each hook of $μ$ whose size is $t$ "
                f"times {self.e} has a slope: its arm plus 1, over $t$."
            )
            if step == len(self) - 1:
                slopes = "of 1" if self.e == 2 else f"from {self.e - 1} down to 1"
                return f"{said} None has a slope {slopes}, so {self.arrival()}."
        elif self.partition:
            said = (
                f"Start from $λ$ = {shown(self.partition)}. Its conjugate would be its image if it "
                f"had no {self.e}-divisible hook. In general, a chain of "
                f"{term('regularisations', 'regularisation')} leads from there to the image."
            )
        else:
            return "∅ has no hook to give a slope, so it is its own image."
        if step == len(self) - 1:
            return f"{said} No lower slope is left, so {self.arrival()}."
        return said

    def _regularised(self, state: Regularisation) -> str:
        hook = state.hooks[0]
        moved = state.before.size - sum(map(min, state.before, state.after))
        return self.look.worded(
            f"The next slope is {state.slope}, as the {hook.size}-hook of arm {hook.arm} has "
            f"$({hook.arm} + 1)/{hook.size // self.e}$. Its ladders step "
            f"{counted(state.rows_up, 'row')} «higher» and "
            f"{counted(state.columns_right, 'column')} «to the right». The most dominant partition "
            f"with as many boxes on each is {shown(state.after)}, in which "
            f"{counted(moved, 'box has', 'boxes have')} moved."
        )

    @cached_property
    def _diagram(self) -> Diagram:
        return Diagram(union(self.shapes), self.look)

    def frame(self, step: int) -> Frame:
        state, diagram = self.steps[step], self._diagram
        before, after = self.shapes[max(0, step - 1)], self.shapes[step]
        left, right = diagram.draw(before), diagram.draw(after) if step else []
        lit = [0] if step else []
        if isinstance(state, Regularisation):
            kept = Partition.unchecked(map(min, before, after))
            left = diagram.draw(before, diagram.between(before, kept, "active-tint"))
            right = diagram.draw(after, diagram.between(after, kept, "result-tint"))
            left.append(diagram.thread(rim_hook_boxes(before, state.hooks[0]), "hook-dash", 0.25))
            ladders, lit = self._ladders(state) if diagram.has_grid else [], [1, 2]
            left, right = left + ladders, right + ladders
        titles = [
            f"{'$μ$' if k else '$λ$'} = {shown(self.shapes[k])}" for k in (max(0, step - 1), step)
        ]
        figures = {
            "young": diagram.scene(
                left, f"before: {titles[0]}" if step else titles[0], f"Before: {titles[0]}."
            ),
            "after": diagram.scene(
                right,
                f"after: {titles[1]}" if step else "$μ$",
                f"After: {titles[1]}." if step else "Empty so far.",
            ),
        }
        return Frame(figures, [*lit, 3] if step == len(self) - 1 else lit)

    def _ladders(self, state: Regularisation) -> list[Shape]:
        diagram = self._diagram
        shapes: list[Shape] = []
        for ladder in state.ladders():
            moving = ladder.vacated + ladder.filled
            rungs = [box for box in ladder.places if min(moving) <= box <= max(moving)]
            points = [diagram.centre(box) for box in rungs]
            shapes.append(Path([[points[0], points[-1]]], "muted-line"))
            shapes += [Circle(at, max(2, round(diagram.cell / 9)), "muted-solid") for at in points]
        return shapes
