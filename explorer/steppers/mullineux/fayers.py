"""The Mullineux map as a chain of regularisations, with the ladders drawn."""

from dataclasses import replace
from fractions import Fraction
from functools import cached_property

from explorer.core import Partition, divisible_hooks, fayers_steps, rim_hook_boxes
from explorer.core.mullineux_map.common_steps import Conjugation, Start
from explorer.core.mullineux_map.fayers import FayersStep, Regularisation
from explorer.figures.legend import Key
from explorer.figures.panel import PanelLine, panel_scene, placeholder
from explorer.figures.scene import CELL, Circle, Emphasis, Path, Scene, Shape
from explorer.figures.young import START, Diagram, union
from explorer.notation.writing.prose import counted, shown, term
from explorer.steppers.mullineux.base import MullineuxStepper
from explorer.steppers.narration import Narrated
from explorer.steppers.stepper import Frame, Inputs, Traced, traced

_MOST_HOOKS = 7
_PANEL_WIDTH = 7 * CELL


class Fayers(Narrated, Traced[FayersStep], MullineuxStepper):
    name = "fayers"
    meaning_of_e = "characteristic, if prime"
    title = "Fayers’s ladders"
    emphasis = Emphasis(main=("young", "after"))
    source = (
        "After [Fayers](https://arxiv.org/abs/2105.06302), with the regularisations of "
        "[Millan Berdasco](https://arxiv.org/abs/2105.05550)"
    )
    preview_figure = ("young", 2)
    lines = (
        "Let $μ$ be the conjugate $λ′$. A hook of size ${t}{e}$ and arm $a$ has slope $(a + 1)/t$.",
        "Counting down from $e - 1$ to 1, find the next slope that some hook of $μ$ has.",
        "Replace $μ$ by the most dominant partition with the same number of boxes on each ladder "
        "of that slope.",
        "When no lower slope is left, $μ$ is the Mullineux image $m_e(λ)$.",
    )

    def __init__(self, inputs: Inputs) -> None:
        super().__init__(inputs)
        self.steps = traced(fayers_steps(self.partition, self.e))
        self.shapes = [s.partition if isinstance(s, Start) else s.after for s in self.steps]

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
            replace(START, meaning="outline of $λ$ or $λ′$"),
        ]

    def narration(self, step: int) -> str:
        state = self.steps[step]
        if isinstance(state, Regularisation):
            ending = f"⟨. No lower slope is left, so {self.arrival()}¦, the Mullineux image⟩"
            return f"{self._regularised(state)}{ending if step == len(self) - 1 else ''}."
        if isinstance(state, Conjugation):
            done = f"Conjugating gives $μ$ = {shown(state.after)}."
            rule = (
                f"If a hook of $μ$ has size $t$ times {self.e}, its slope is its arm plus 1, "
                "divided by $t$."
            )
            if step == len(self) - 1:
                slopes = "of 1" if self.e == 2 else f"from {self.e - 1} down to 1"
                return f"{done} ⟨{rule}⟩ No ⟨such⟩ hook has a slope {slopes}, so {self.arrival()}."
            return f"{done} {rule}"
        if self.partition:
            return (
                f"Start from $λ$ = {shown(self.partition)}. ⟨If a partition has no "
                f"{term(f'{self.e}-divisible hook', 'divisible-hook')}, its Mullineux image is "
                "its conjugate. In general, we¦We⟩ conjugate and then apply a series of "
                f"{term('regularisations', 'regularisation')}."
            )
        return "∅ has no hook to give a slope, so it is its own image."

    def _regularised(self, state: Regularisation) -> str:
        hook = state.hooks[0]
        moved = state.before.size - sum(map(min, state.before, state.after))
        return self.look.worded(
            f"The {hook.size}-hook of arm {hook.arm} gives the next slope, $({hook.arm} + "
            f"1)/{hook.size // self.e}$ = {state.slope}. ⟨Its ladders step "
            f"{counted(state.rows_up, 'row')} «higher» and "
            f"{counted(state.columns_right, 'column')} «to the right». The most dominant "
            f"partition with as many boxes on each ladder is {shown(state.after)}; "
            f"{counted(moved, 'box has', 'boxes have')} moved¦Moving "
            f"{counted(moved, 'box', 'boxes')} along the ladders gives {shown(state.after)}⟩"
        )

    @cached_property
    def _diagrams(self) -> tuple[Diagram, Diagram]:
        """For before and for after, with boxes of one size. Only the first ever shows λ."""
        both = Diagram(union(self.shapes), self.look)
        if not both.has_grid:
            return both, both
        return both, Diagram(union(self.shapes[1:]), self.look, cell=int(both.cell))

    def frame(self, step: int) -> Frame:
        state = self.steps[step]
        lit = [1, 2] if isinstance(state, Regularisation) else [0] if step else []
        figures = {
            "young": self._before(step),
            "after": self._after(step),
            "slopes": self._slopes(step),
        }
        return Frame(figures, [*lit, 3] if step == len(self) - 1 else lit)

    def _before(self, step: int) -> Scene:
        state, diagram = self.steps[step], self._diagrams[0]
        before = self.shapes[max(0, step - 1)]
        shapes = diagram.draw(before)
        if isinstance(state, Regularisation):
            hook = state.hooks[0]
            shapes = self._with_ladders(diagram, state, before, "active-tint")
            shapes.append(diagram.thread(rim_hook_boxes(before, hook), "hook-dash", 0.25))
        if step:
            shapes.insert(0, diagram.trace(self.partition if step > 1 else self.shapes[1]))
        name = f"{'$μ$' if step > 1 else '$λ$'} = {shown(before)}"
        return diagram.scene(shapes, f"before: {name}" if step else name, f"Before: {name}.")

    def _after(self, step: int) -> Scene:
        state, diagram, after = self.steps[step], self._diagrams[1], self.shapes[step]
        if not step:
            words = "the conjugate will come here" if after else "nothing to conjugate"
            return placeholder(diagram.width, diagram.height, "$μ$", words)
        shapes, name = diagram.draw(after), f"$μ$ = {shown(after)}"
        if isinstance(state, Regularisation):
            shapes = self._with_ladders(diagram, state, after, "result-tint")
        return diagram.scene(shapes, f"after: {name}", f"After: {name}.")

    def _slopes(self, step: int) -> Scene:
        """The e-divisible hooks of μ by falling slope, from the first or from near this step's."""
        state, title = self.steps[step], "Slopes of $μ$"
        taking = state if isinstance(state, Regularisation) else None
        found = divisible_hooks(taking.before if taking else self.shapes[step], self.e)
        hooks = [(Fraction(hook.arm + 1, hook.size // self.e), hook) for hook in found]
        hooks.sort(key=lambda pair: -pair[0])
        place = hooks.index((taking.slope, taking.hooks[0])) if taking else 0
        first = max(0, min(place - 1, len(hooks) - _MOST_HOOKS))
        lines = [
            PanelLine(
                f"{hook.size}-hook, arm {hook.arm}: slope {slope}",
                "active" if taking and slope == taking.slope else "ink",
            )
            for slope, hook in hooks[first : first + _MOST_HOOKS]
        ]
        if len(hooks) > len(lines):
            lines.append(PanelLine(f"and {len(hooks) - len(lines)} more", "muted"))
        if taking:
            rows, columns = counted(taking.rows_up, "row"), counted(taking.columns_right, "column")
            lines.append(PanelLine(f"ladders: {rows}, {columns}", "muted"))
        scene = panel_scene(title, lines, _MOST_HOOKS + 2, _PANEL_WIDTH)
        if step and lines:
            return scene
        words = (
            f"no hook is {self.e}-divisible"
            if step or not self.partition
            else "its hooks will be listed here"
        )
        return placeholder(scene.width, scene.height, title, words)

    @staticmethod
    def _with_ladders(
        diagram: Diagram, state: Regularisation, now: Partition, tint: str
    ) -> list[Shape]:
        kept = Partition.unchecked(map(min, state.before, state.after))
        shapes = diagram.draw(now, diagram.between(now, kept, tint))
        ladders = state.ladders() if diagram.has_grid else []
        # On small boxes, all the ladders together would hide the diagram.
        for ladder in ladders if diagram.has_text else ladders[:: len(ladders) // 3 + 1]:
            moving = ladder.vacated + ladder.filled
            rungs = [box for box in ladder.places if min(moving) <= box <= max(moving)]
            points = [diagram.centre(box) for box in rungs]
            shapes.append(Path([[points[0], points[-1]]], "muted-line"))
            shapes += [Circle(at, max(2, round(diagram.cell / 9)), "muted-solid") for at in points]
        return shapes
