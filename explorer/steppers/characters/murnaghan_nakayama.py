"""A character value by the Murnaghan–Nakayama rule, one rim hook at a time."""

from collections.abc import Mapping, Sequence
from functools import cached_property

from explorer.core import BetaSet, WorkLimitError, rim_hook
from explorer.core.representations.characters.murnaghan_nakayama import (
    MOST_SINGLE_BOXES,
    Contribution,
    Evaluation,
    FixedPoints,
    HookRemoved,
    murnaghan_nakayama_steps,
)
from explorer.core.work import spend
from explorer.figures.abacus import describe, numbers, positions_of
from explorer.figures.legend import Key
from explorer.figures.panel import with_footnote
from explorer.figures.scene import CELL, Emphasis, Group, Scene, Shape
from explorer.figures.single_runner import SingleRunner
from explorer.figures.young import LARGE_CELL, START, Diagram
from explorer.notation.errors import Fix, InputError
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import counted, number, shown, term
from explorer.notation.writing.snippets import character_value_snippets
from explorer.steppers.characters.cycle_type import CLASS, read_cycle_type
from explorer.steppers.characters.signed_sums import (
    SignedSums,
    brief,
    character,
    is_rounded,
    signed,
)
from explorer.steppers.narration import Narrated
from explorer.steppers.stepper import Frame, Inputs, Stepper, Traced, traced

_ROOM = (10 * CELL, 7 * CELL)
_FOOTNOTE_WIDTH = 7 * CELL
_LARGEST_TABLE = 20


def _sign(step: HookRemoved) -> str:
    return "+" if step.factor > 0 else "−"


class MurnaghanNakayama(Narrated, Traced[Evaluation | None], Stepper):
    name = "murnaghan-nakayama"
    title = "The Murnaghan–Nakayama rule"
    emphasis = Emphasis(main=("young", "beads", "sums"))
    source = "Murnaghan (1937); Nakayama (1941)"
    carried = ("e",)  # for the pages that come next
    lines = (
        "Start from $χ^λ(ρ)$. Let the longest cycle left have length $k$.",
        "From each partition in the sum, remove a rim hook of size $k$ in every possible way: "
        "slide a bead $k$ places left, to an empty space.",
        "The sign is − if the bead jumps an odd number of beads. That number is the leg length.",
        "Add the signed results, merging equal partitions. Go on to the next cycle.",
        f"If more than {MOST_SINGLE_BOXES} fixed points are all that is left, use the hook length "
        "formula instead.",
        "When no cycle is left, the coefficient of ∅ is the value.",
    )

    @classmethod
    def form_fields(cls, inputs: Inputs) -> Sequence[str]:
        return "p", CLASS

    def __init__(self, inputs: Inputs) -> None:
        self.partition, self.look = inputs.partition_without_e("run_size"), inputs.look
        self.cycle_type = read_cycle_type(inputs, self.partition)
        try:
            self.trace = traced(murnaghan_nakayama_steps(self.partition, self.cycle_type))
            self._sums = SignedSums(self.partition, self.cycle_type, self.trace, self.look)
        except WorkLimitError as error:
            raise InputError(
                "This class leaves too many partitions for the server’s work limit. Try longer "
                "cycles, or character_value in the Python library, which has no limit.",
                CLASS,
                Fix("Choose a class for me", {CLASS: None}),
            ) from error
        self.steps = [None, *self.trace, None]
        self.value = self._sums.value

    def subject(self) -> str:
        return f"{shown(self.partition)}, class {shown(self.cycle_type)}"

    def answer(self) -> str:
        return f"The character value is {self._equation()}"

    def _equation(self) -> str:
        equals = "≈" if is_rounded(self.value) else "="
        return f"{character(self.partition, self.cycle_type)} {equals} **{brief(self.value)}**"

    def facts(self) -> dict[str, object]:
        return {"partition": self.partition, "class": self.cycle_type, "result": self.value}

    def step_facts(self, step: int) -> dict[str, object]:
        if not (now := self.steps[step]):
            return {}
        spend(100 + 4 * len(now.partition) + len(now.cycles))
        facts: dict[str, object] = {
            "partition": now.partition,
            "coefficient": now.coefficient,
            "cycles": now.cycles,
        }
        if isinstance(now, HookRemoved):
            hook = now.hook
            facts |= {"bead": hook.bead, "size": hook.size, "leg": hook.leg, "sign": now.factor}
        if isinstance(now, FixedPoints):
            facts["dimension"] = now.factor
        if isinstance(now, Contribution):
            facts |= {"leaves": now.result, "running_coefficient": now.after}
        return facts

    def asides(self) -> list[str]:
        n = self.partition.size
        if 0 < n <= _LARGEST_TABLE:
            return [f"[The character table of $S_{{{n}}}$]({address('/characters', n=n)})"]
        return ["[Character tables](/characters)"]

    def snippets(self) -> Mapping[str, str]:
        return character_value_snippets(self.partition, self.cycle_type, self.value)

    def legend(self) -> list[Key]:
        return [
            Key("square", "active-tint", f"the {term('rim hook', 'rim-hook')} removed"),
            Key("circle", "active-bead", "its bead"),
            Key("circle", "hook-bead", "a bead that is jumped"),
            Key("square", "ink-tint", "the term in hand"),
            Key("square", "result-tint", "the term being built"),
            START,
        ]

    def narration(self, step: int) -> str:
        now = self.steps[step]
        if now is None:
            return self._conclusion() if step else self._opening()
        if isinstance(now, HookRemoved):
            said = self._removal(now)
        elif isinstance(now, FixedPoints):
            said = (
                f"⟨At the identity a character is its dimension.⟩ For {shown(now.partition)}, "
                f"dividing ${now.partition.size}!$ by all the hook lengths gives "
                f"{_about(now.factor)}. ⟨The term in hand has¦With⟩ coefficient "
                f"{_about(now.coefficient)}, ⟨so⟩ the total ⟨goes from {_about(now.before)} "
                f"to¦becomes⟩ {_about(now.after)}."
            )
        else:
            size = now.cycles[0]
            said = (
                f"No bead of {shown(now.partition)} has an empty space {counted(size, 'place')} to "
                f"its left. So there is no rim hook of size {size}, and this term adds nothing."
            )
        return f"⟨{self._turn(step, now)}⟩ {said}"

    def _opening(self) -> str:
        said = (
            f"⟨The {term('Murnaghan–Nakayama rule', 'murnaghan-nakayama')} finds the value of¦We "
            f"want⟩ the character of $λ$ = {shown(self.partition)} on ⟨a permutation of⟩ cycle "
            f"type $ρ$ = {shown(self.cycle_type)}. "
        )
        if not self.trace:
            return said + "Here there is no cycle, and no box to remove."
        if isinstance(self.trace[0], FixedPoints):
            return said + "This is the identity, so the hook length formula is a short cut."
        return said + "Each cycle in turn removes a rim hook of its length, in every possible way."

    def _turn(self, step: int, now: Evaluation) -> str:
        """What begins at this step, if anything does."""
        earlier = self.steps[step - 1]
        if earlier and earlier.cycles == now.cycles:
            return ""
        if isinstance(now, FixedPoints):
            return "**Only fixed points are left.**" if earlier else ""
        return f"**The {'next' if earlier else 'first'} cycle has length {now.cycles[0]}.**"

    def _removal(self, now: HookRemoved) -> str:
        hook, shift = now.hook, self.look.shift
        outcome = f"{shown(now.result)} gets {signed(now.added)}"
        if now.coefficient != 1:
            outcome = f"The term in hand has coefficient {_about(now.coefficient)}, so {outcome}"
        else:
            outcome = f"So {outcome}"
        if now.before and now.after:
            outcome += f", which merges with its earlier {signed(now.before)} to make "
            outcome += signed(now.after)
        elif now.before:
            outcome += f", which cancels its earlier {signed(now.before)}"
        return (
            f"Slide bead {number(hook.bead + shift)} to {number(hook.gap + shift)}, which removes "
            f"{counted(hook.size, 'box', 'boxes')} from {shown(now.partition)}"
            f"⟨¦ and leaves {shown(now.result)}⟩. It jumps "
            f"{counted(hook.leg, 'bead')}, so ⟨the leg length is {hook.leg} and⟩ the sign is "
            f"{_sign(now)}⟨. {outcome}⟩."
        )

    def _conclusion(self) -> str:
        last_round = (step for step in self.trace if step.cycles == self.trace[-1].cycles)
        if self.value:
            why = "No cycle is left, and $χ^∅$ is 1. The value is the coefficient of ∅"
        elif any(isinstance(step, Contribution) for step in last_round):
            why = "The terms have all cancelled"
        else:
            why = "No rim hook could be removed for this cycle, which leaves an empty sum"
        return f"{why}: {self._equation()}."

    def frame(self, step: int) -> Frame:
        now = self.steps[step]
        figures = {
            "young": self._young(now),
            "beads": self._beads(now),
            "sums": self._sums.at(step),
        }
        if now is None:
            in_full = step and is_rounded(self.value)
            # Spaces let a long number break across lines.
            note = f"Exactly, it is {number(self.value).replace(',', ' ')}." if in_full else ""
            return Frame(figures, (5,) if step else (), note)
        if isinstance(now, FixedPoints):
            return Frame(figures, (4,))
        lit = (1, 2, 3) if isinstance(now, HookRemoved) else (1,)
        return Frame(figures, (0, *lit) if self._turn(step, now) else lit)

    @cached_property
    def _diagram(self) -> Diagram:
        return Diagram(self.partition, self.look, room=_ROOM, cell=LARGE_CELL)

    def _young(self, now: Evaluation | None) -> Scene:
        diagram, shape = self._diagram, now.partition if now else self.partition
        title, words = shown(shape) if now else f"$λ$ = {shown(shape)}", ""
        shapes = diagram.draw(shape)
        if isinstance(now, HookRemoved):
            title = f"{shown(shape)} → {shown(now.result)}"
            words = f"{counted(now.hook.size, 'box', 'boxes')}, leg length {now.hook.leg}"
            shapes = diagram.draw(shape, diagram.between(shape, now.result, "active-tint"))
        elif isinstance(now, FixedPoints):
            title, words = f"The hook lengths of {title}", counted(shape.size, "box", "boxes")
            spend(5 * shape.size)
            shapes += diagram.numbered((box, rim_hook(shape, *box).size) for box in shape.boxes())
        elif now:
            words = f"no rim hook of size {now.cycles[0]}"
        outline = [diagram.trace(self.partition)] if shape != self.partition else []
        description = f"The diagram of {shown(shape)}" + (f": {words}." if words else ".")
        scene = diagram.scene([*outline, *shapes], title, description)
        return with_footnote(scene, words, _FOOTNOTE_WIDTH)

    def _beads(self, now: Evaluation | None) -> Scene:
        shape, shift = now.partition if now else self.partition, self.look.shift
        beta, positions = BetaSet(shape, shift), positions_of([BetaSet(self.partition, shift)])
        styles, words = {}, ""
        marks: list[Shape] = []
        description = f"An abacus with one runner: {describe(beta)}."
        if isinstance(now, HookRemoved):
            start, end = now.hook.bead + shift, now.hook.gap + shift
            jumped = [bead for bead in beta.beads(end) if bead < start]
            runner = SingleRunner(positions, self.look, focus=[start, end, *jumped])
            styles = dict.fromkeys(jumped, "hook-bead") | {start: "active-bead"}
            marks = [*runner.ghost(end, "active"), *runner.jump(start, end)]
            texts = numbers(styles)
            move = f"{number(start)} → {number(end)}"
            words = f"{move} jumps {counted(len(jumped), 'bead')}: sign {_sign(now)}"
            description += f" The move {words}."
        else:
            runner, texts = SingleRunner(positions, self.look, focus=[beta.last_bead]), {}
            if now and not isinstance(now, FixedPoints):
                words = f"no bead can slide {counted(now.cycles[0], 'place')}"
        shapes = [*runner.draw(beta, styles=styles, texts=texts), Group(marks)]
        scene = runner.scene(shapes, f"The abacus of {shown(shape)}", description)
        return with_footnote(scene, words, _FOOTNOTE_WIDTH)


def _about(value: int) -> str:
    return f"about {brief(value)}" if is_rounded(value) else brief(value)
