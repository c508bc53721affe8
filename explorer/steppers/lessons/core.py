"""Finding the e-core (Figure 6): a rim hook leaves the diagram as its bead slides up."""

from functools import cached_property

from explorer.core import (
    BetaSet,
    Partition,
    RimHook,
    e_quotient,
    hook_removal_steps,
    remove_rim_hook,
    rim_hook_boxes,
)
from explorer.core.integer_partitions.hook_removal import HookRemovalStep, NoSuchHookError
from explorer.figures.abacus import Abacus, describe, numbers, positions_of
from explorer.figures.legend import Key
from explorer.figures.panel import placeholder
from explorer.figures.quotient import quotient_scene
from explorer.figures.scene import Emphasis, Group, Scene, Shape, target
from explorer.figures.young import LARGE_CELL, START, Diagram
from explorer.notation.errors import Fix, InputError
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import counted, number, shown, term
from explorer.notation.writing.snippets import partition_snippets
from explorer.steppers.narration import Narrated
from explorer.steppers.practice import PRACTICE, Practice
from explorer.steppers.stepper import REVEAL, Frame, Inputs, PartitionStepper, Traced, traced

_MOST_CHOICES = 200  # each is spelt out in the address
_MOST_HOOKS = 24


class CoreLesson(Narrated, Traced[HookRemovalStep], PartitionStepper):
    name = "core"
    title = "Core, weight and quotient"
    emphasis = Emphasis(main=("young",))
    source = "James and Kerber, as in Turek, Figure 6"
    size_limit = "quick_run_size"
    options = (PRACTICE,)
    length_is_answer = True
    lines = (
        "Find a bead with an empty space just «above» it. It marks a rim hook of $e$ boxes.",
        "Slide the bead «up», which removes that hook. Repeat until no bead can slide.",
        "What is left is the $e$-core. The number of moves is the $e$-weight.",
    )

    def __init__(self, inputs: Inputs) -> None:
        super().__init__(inputs)
        self.practice = Practice(inputs)
        self.withholds_answer = self.practice.on or inputs.choice(REVEAL) == "end"
        try:
            self.steps = traced(
                hook_removal_steps(self.partition, self.e, inputs.integers("order"))
            )
        except NoSuchHookError as error:
            message = (
                f"Move {error.index + 1} is impossible: the canonical β-set has no bead at "
                f"{number(error.bead)} that can slide."
            )
            fix = Fix("Use the usual order", {"order": None, "step": None})
            raise InputError(message, "order", fix) from error
        self.core, self.weight = self.steps[-1].after, len(self.steps) - 1
        self.quotient = e_quotient(self.partition, self.e)

    def answer(self) -> str:
        return f"The {self.e}-core is {shown(self.core)}, and the weight is {number(self.weight)}"

    def asides(self) -> list[str]:
        quotient = address("/steps/quotient", p=self.partition)
        return self.practice.asides(f"[Read the quotient]({quotient})")

    def facts(self) -> dict[str, object]:
        return {
            "partition": self.partition,
            "result": self.core,
            "weight": self.weight,
            "quotient": self.quotient,
        }

    def snippets(self) -> dict[str, str]:
        return partition_snippets(self.partition, self.e, core=self.core, weight=self.weight)

    def legend(self) -> list[Key]:
        return [
            Key("square", "active-tint", f"the {term('rim hook', 'rim-hook')} that goes next"),
            Key("circle", "active-bead", "its bead"),
            Key("circle", "hook-bead", "another bead that can slide"),
            Key("square", "result-tint", "one box for each move so far"),
            START,
        ]

    def _coming(self, step: int) -> RimHook | None:
        return self.steps[step + 1].hook if step < self.weight else None

    def _asking(self, step: int) -> bool:
        return self.practice.on and step < min(self.weight, _MOST_CHOICES)

    def narration(self, step: int) -> str:
        return self.look.worded(self._narration(step))

    def _narration(self, step: int) -> str:
        state, shift = self.steps[step], self.look.shift
        done = f"Start from {shown(state.after)}."
        if state.hook:
            done = (
                f"⟨The bead at {number(state.hook.bead + shift)} slid «up». That removed its hook, "
                f"leaving¦That leaves⟩ {shown(state.after)}."
            )
        hook = self._coming(step)
        if not self.weight:
            core = term(f"{self.e}-core", "core")
            return f"{done} No bead can slide, so it is its own {core}, and its weight is 0."
        if hook is None:
            return (
                f"{done} No bead can slide now, so this is the {term(f'{self.e}-core', 'core')}"
                f"⟨. Any order of moves ends here, after {counted(self.weight, 'move')}. That "
                f"number is¦, and⟩ the {term('weight', 'weight')}⟨. The "
                f"{term('quotient', 'quotient')} has one box for each move¦ is the number of "
                f"moves: {number(self.weight)}⟩."
            )
        if self._asking(step):
            return self._question(state.after) or f"{done} **Click a bead that can slide «up».**"
        rows = f"row {hook.top}" if not hook.leg else f"rows {hook.top} to {hook.bottom}"
        return (
            f"{done} The bead at {number(hook.bead + shift)} ⟨has an¦can slide «up» to the⟩ empty "
            f"space at {number(hook.gap + shift)}, ⟨just «above» it. Sliding it there will remove "
            f"the {self.e}-hook¦removing the rim hook⟩ in {rows}."
        )

    def _question(self, partition: Partition) -> str:
        """Why the bead just clicked cannot slide; a bead that can is a link to the next step."""
        beta, wrong = BetaSet(partition, self.look.shift), self.practice.check(()).wrong
        if wrong is None or wrong[0] not in beta or wrong[0] - self.e not in beta:
            return ""
        return (
            f"**Not that one.** Just «above» {number(wrong[0])} on its runner is "
            f"{number(wrong[0] - self.e)}, and there is a bead there already."
        )

    def frame(self, step: int) -> Frame:
        state, asking = self.steps[step], self._asking(step)
        hooks = state.next_hooks() if step < _MOST_CHOICES else []
        earlier = "".join(f"{bead}," for bead in state.choices) if hooks else ""
        links = {
            hook: address(order=f"{earlier}{hook.bead}", step=step + 1, guess="") for hook in hooks
        }
        coming = None if asking else self._coming(step)
        figures = {
            "young": self._young(state.after, coming, {} if asking else links),
            "abacus": self._abacus(state.after, state.hook, coming, links, asking),
            "quotient": self._quotient(step),
        }
        note = "To remove a different hook first, click it or its bead." if hooks[1:] else ""
        lit = (2,) if step == self.weight else (0, 1) if step else (0,)
        return Frame(figures, lit, "" if asking else note, invites_click=True)

    def _quotient(self, step: int) -> Scene:
        left = e_quotient(self.steps[step].after, self.e)
        scene = quotient_scene(self.quotient, self.look, f"{self.e}-quotient of $λ$", left)
        if self.withholds_answer and step < self.weight:
            return placeholder(scene.width, scene.height, scene.title, "will come at the end")
        return scene

    def _young(self, now: Partition, coming: RimHook | None, links: dict[RimHook, str]) -> Scene:
        diagram = Diagram(self.partition, self.look, cell=LARGE_CELL, row_numbers=True)
        rest = remove_rim_hook(now, coming) if coming else now
        shapes = [
            diagram.trace(self.partition),
            *diagram.draw(now, diagram.between(now, rest, "active-tint")),
            *diagram.row_numbers(now, [coming.top, coming.bottom] if coming else []),
        ]
        controls: list[Shape] = []
        for place, hook in enumerate(list(links)[: _MOST_HOOKS if diagram.has_grid else 0]):
            if hook != coming:
                offset = (0.2, -0.2, 0)[place % 3]
                shapes.append(diagram.thread(rim_hook_boxes(now, hook), "hook-dash", offset))
            area = diagram.between(now, remove_rim_hook(now, hook), "target")
            controls.append(
                target(area, links[hook], f"Remove the hook that starts in row {hook.top}")
            )
        return diagram.scene([Group(shapes), Group(controls)], shown(now), shown(now))

    @cached_property
    def _positions(self) -> range:
        return positions_of([BetaSet(self.partition, self.look.shift)])

    def _abacus(
        self,
        now: Partition,
        gone: RimHook | None,
        coming: RimHook | None,
        links: dict[RimHook, str],
        asking: bool,
    ) -> Scene:
        beta, shift = BetaSet(now, self.look.shift), self.look.shift
        movable = {hook.bead + shift: link for hook, link in links.items()}
        ends = [coming.bead + shift, coming.gap + shift] if coming else []
        vacated = [gone.bead + shift] if gone else []
        focus = [*ends, *vacated, *movable, beta.last_bead]
        abacus = Abacus(self.e, self._positions, self.look, focus=focus)
        styles = {} if asking else dict.fromkeys(movable, "hook-bead")
        marks = abacus.ghosts(beta, (place for place in vacated if place not in ends), "muted")
        if coming:
            styles[ends[0]] = "active-bead"
            marks += [*abacus.ghost(ends[1], "active"), *abacus.move(ends[0], ends[1])]
        for bead in filter(abacus.shows, beta.beads(abacus.positions[0]) if asking else movable):
            link = movable.get(bead, address(guess=bead))
            marks.append(abacus.target(bead, link, f"Slide the bead at {number(bead)}"))
        texts = numbers(abacus.shown_positions() if asking else styles)
        shapes = [*abacus.draw(beta, styles=styles, texts=texts, slide=True), Group(marks)]
        return abacus.scene(shapes, "its abacus", f"The abacus: {describe(beta)}.")
