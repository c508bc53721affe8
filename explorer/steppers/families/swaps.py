"""A1 and A2, swap by swap."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import ClassVar

from explorer.core import Partition, SwapAlgorithm, runner_matrix, swap_run
from explorer.core.swaps import Move, SwapRun, SwapStep
from explorer.figures.abacus import Abacus, describe, positions_of
from explorer.figures.legend import CHANGE, Key
from explorer.figures.look import Look
from explorer.figures.matrix import matrix_scene
from explorer.figures.panel import Line, panel_scene
from explorer.figures.scene import Group, Scene, Shape
from explorer.figures.young import BESIDE_ABACUS, Diagram, union
from explorer.notation.addresses import address
from explorer.notation.prose import article, counted, listed, number, shown
from explorer.steppers.families.hook_choice import HookChoice
from explorer.steppers.stepper import Frame, Inputs, PartitionStepper, traced


def comparison(before: Partition, after: Partition) -> str:
    """How the result of a run stands to its start, in size and in the dominance order."""
    if after.size != before.size:
        return f"has {counted(before.size - after.size, 'box', 'boxes')} fewer"
    higher = after.dominates(before)
    return f"has the same size and is {'greater' if higher else 'less'} in the dominance order"


class _RunView:
    """A run from a chosen hook: step 0, a step for each swap, and the closing comparison."""

    def __init__(self, run: SwapRun, e: int, d: int, look: Look) -> None:
        self.run, self.e, self.d, self.look = run, e, d, look
        self.steps = traced(run.steps())
        self.matrix = runner_matrix(run.start, e, d)
        self.keeps_matrix = runner_matrix(run.result, e, d) == self.matrix

    def caption(self, step: int) -> str:
        run, shift = self.run, self.look.shift
        if step > run.swaps:
            matrix = "the same" if self.keeps_matrix else "different"
            return (
                f"After {counted(run.swaps, 'swap')}, {shown(run.start)} has become "
                f"{shown(run.result)}, which {comparison(run.start, run.result)}. "
                f"Its {self.d}-runner matrix is {matrix}."
            )
        state = self.steps[step]
        if state.pair is None:
            size, way = run.hook.size, "down" if run.algorithm.direction > 0 else "up"
            plan = f"The {size} objects on squares will propagate {way} the abacus."
            return (
                f"The bead at {number(run.hook.bead + shift)} and the empty space at "
                f"{number(run.hook.gap + shift)} make {article(size)} {size}-hook of arm "
                f"{run.hook.arm}. {'One swap will remove it.' if run.lone_swap else plan}"
            )
        return f"At $i = {step - 1}$, {self._swap(state, *state.pair)} {self._tally(state)}"

    def _swap(self, state: SwapStep, low: int, high: int) -> str:
        upper, lower = number(low + self.look.shift), number(high + self.look.shift)
        if state.move is Move.UP:
            return f"the bead at {lower} goes to {upper}, an **up-move**."
        if state.move is Move.DOWN:
            return f"the bead at {upper} goes to {lower}, a **down-move**."
        both = "beads" if state.move is Move.TWO_BEADS else "empty"
        return f"positions {upper} and {lower} are both {both}, so the set does not change."

    def _tally(self, state: SwapStep) -> str:
        if self.run.lone_swap:
            return "No bead lies between the two, so this one swap is all."
        if state.swaps < self.run.swaps:
            return f"Up and down: ${state.ups} ≢ {state.downs} (mod {self.d})$, so go on."
        return f"Up and down: ${state.ups} ≡ {state.downs} (mod {self.d})$, so stop."

    @cached_property
    def _extent(self) -> Partition:
        return union({state.beta.partition for state in self.steps})

    def figures(self, step: int) -> dict[str, Scene]:
        closing = step > self.run.swaps
        state = self.steps[min(step, self.run.swaps)]
        now = state.beta.partition
        before = self.run.start if closing else self.steps[max(0, step - 1)].beta.partition
        diagram = Diagram(self._extent, self.look, room=BESIDE_ABACUS)
        matrix = runner_matrix(now, self.e, self.d)
        cells = ((x, y) for x in range(1, self.d) for y in range(self.e))
        changed = {
            (x, y): "active-bead" for x, y in cells if matrix[x - 1][y] != self.matrix[x - 1][y]
        }
        return {
            "young": diagram.scene(diagram.change(before, now), shown(now), shown(now)),
            "abacus": self._abacus(state, closing),
            "tally": self._comparison() if closing else self._moves(state),
            "matrix": matrix_scene(matrix, f"{self.d}-runner matrix", changed),
        }

    def _abacus(self, state: SwapStep, closing: bool) -> Scene:
        shift, run = self.look.shift, self.run
        reach = positions_of([self.steps[0].beta, self.steps[-1].beta])
        low, high = min(reach[0], run.touched[0] - 1), max(reach[-1], run.touched[-1])
        pair = [place + shift for place in state.pair or (run.hook.gap, run.hook.bead)]
        abacus = Abacus(self.e, range(low + shift, high + shift + 1), self.look, focus=pair)
        origins: dict[int, int] = {}
        for earlier in self.steps[: state.swaps + 1]:
            if earlier.pair:
                i, j = (place + shift for place in earlier.pair)
                origins[i], origins[j] = origins.get(j, j), origins.get(i, i)
        carried = (
            [] if closing else [p + shift for p in state.propagating if abacus.shows(p + shift)]
        )
        backing = [abacus.square(place, "ink-tint", abacus.pitch // 10) for place in carried]
        marks: list[Shape] = []
        if not closing:
            if state.move is not Move.DOWN:
                marks += abacus.move(pair[1], pair[0])
            if state.move not in (None, Move.UP):
                marks += abacus.move(pair[0], pair[1])
        beta = replace(state.beta, shift=shift)
        styles = {} if closing else dict.fromkeys(pair, "active-bead")
        beads = abacus.draw(beta, styles=styles, slide=True, origin=lambda b: origins.get(b, b))
        shapes = [Group(backing), *beads, Group(marks)]
        return abacus.scene(shapes, "$B$", f"The abacus: {describe(beta)}.")

    def _moves(self, state: SwapStep) -> Scene:
        lines = []
        for name, moves in (("up-move", self.run.up_moves), ("down-move", self.run.down_moves)):
            made = [i for i in moves if i < state.swaps]
            at = f"at $i$ = {listed(made, 4)}" if made else ""
            lines += [Line(f"**{counted(len(made), name)}**"), Line(at, "muted")]
        return panel_scene("Tally", lines, 4)

    def _comparison(self) -> Scene:
        start, result = self.run.start, self.run.result
        order = "up" if result.dominates(start) else "down"
        lines = [
            Line(f"size {start.size} → {result.size}"),
            Line(f"{order} in dominance" if start.size == result.size else "lighter, same core"),
            Line("same matrix", holds=self.keeps_matrix),
        ]
        return panel_scene("Before and after", lines, 4)


class _Swaps(PartitionStepper):
    algorithm: ClassVar[SwapAlgorithm]
    source = "Turek, Section 6"
    uses_d = True

    def __init__(self, inputs: Inputs) -> None:
        super().__init__(inputs)
        self.choice, self.d = HookChoice(self.algorithm, self.partition, inputs), inputs.d
        hook = self.choice.read(inputs)
        run = swap_run(self.algorithm, self.partition, hook, self.d) if hook else None
        self.view = _RunView(run, self.e, self.d, self.look) if run else None

    def __len__(self) -> int:
        return self.view.run.swaps + 2 if self.view else 1

    def answer(self) -> str:
        return f"{self.algorithm.name} gives {shown(self.view.run.result)}" if self.view else ""

    def asides(self) -> list[str]:
        if not self.view:
            return []
        again = address(p=self.view.run.result, b="", a="", step=0)
        return [
            f"[Another hook]({address(b='', a='', step=0)})",
            f"[Go on from the result]({again})",
        ]

    def facts(self) -> dict[str, object]:
        eligible = [{"b": hook.bead, "a": hook.size // self.e} for hook in self.choice.eligible]
        run = self.view.run if self.view else None
        return {
            "partition": self.partition,
            "eligible": eligible,
            "result": run.result if run else None,
            "swaps": run.swaps if run else 0,
            "up_moves": run.up_moves if run else (),
            "down_moves": run.down_moves if run else (),
            "keeps_matrix": self.view.keeps_matrix if self.view else None,
        }

    def legend(self) -> Sequence[Key]:
        if not self.view:
            return [
                Key("square", "hook-tint", "box of an eligible hook"),
                Key("circle", "hook-bead", "its bead"),
            ]
        carried = Key("square", "ink-tint", "propagating object")
        return [
            Key("arrow", "active", "this swap"),
            carried,
            *CHANGE,
            Key("square", "active-bead", "entry changed"),
        ]

    def caption(self, step: int) -> str:
        return self.view.caption(step) if self.view else self.choice.caption()

    def frame(self, step: int) -> Frame:
        if not self.view:
            return Frame(self.choice.figures(self.look), (0,), self.choice.note())
        run, note = self.view.run, ""
        if not self.algorithm.is_eligible(run.hook, self.d):
            note = (
                f"This hook has arm ${run.hook.arm} ≢ {self.algorithm.arm_residue} "
                f"(mod {self.d})$, "
                "so the runner matrix need not be kept."
            )
        lit = {0: (0,), run.swaps: (1, 2), run.swaps + 1: (3,)}.get(step, (1,))
        return Frame(self.view.figures(step), lit, note)


class A1(_Swaps):
    name = "a1"
    title = "Algorithm A1"
    algorithm = SwapAlgorithm.A1
    lines = (
        "Take a bead $b$ and an empty space $b - {a}{e}$.",
        "For $i$ = 0, 1, 2, … swap $b + i - {a}{e}$ and $b + i$,",
        "until up-moves ≡ down-moves mod $d$ (once, if no bead is between).",
        "The result has fewer boxes, or as many and dominates $λ$.",
    )


class A2(_Swaps):
    name = "a2"
    title = "Algorithm A2"
    algorithm = SwapAlgorithm.A2
    lines = (
        "Take a bead $b$ and an empty space $b - {a}{e}$.",
        "For $i$ = 0, 1, 2, … swap $b - i - {a}{e}$ and $b - i$,",
        "until up-moves ≡ down-moves mod $d$.",
        "The result has fewer boxes, or as many and $λ$ dominates it.",
    )
