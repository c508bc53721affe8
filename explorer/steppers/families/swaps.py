"""A1 and A2, from the choice of a hook on."""

from collections.abc import Sequence
from dataclasses import replace
from typing import ClassVar

from explorer.core import SwapAlgorithm, swap_run
from explorer.figures.legend import Key
from explorer.figures.scene import Emphasis
from explorer.notation.options import Option
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import shown
from explorer.steppers.families.hook_choice import HookChoice, hook_parameters
from explorer.steppers.families.swap_views import InPairs, RunView, SwapBySwap
from explorer.steppers.narration import Narrated
from explorer.steppers.stepper import Frame, Inputs, PartitionStepper

# Not in the Display menu, which keeps the step: the two views number their steps differently.
_MOVES = Option("moves", "", {"single": "", "paired": ""})
_TAKE_A_HOOK = "Take a hook of size ${a}{e}$: a bead at $b$, and an empty space at $b - {a}{e}$."


class _Swaps(Narrated, PartitionStepper):
    algorithm: ClassVar[SwapAlgorithm]
    source = "Turek, Section 6"
    emphasis = Emphasis(main=("young", "abacus"))
    uses_d = True

    def __init__(self, inputs: Inputs) -> None:
        super().__init__(inputs)
        self.choice, self.d = HookChoice(self.algorithm, self.partition, inputs), inputs.d
        hook = self.choice.read(inputs)
        run = swap_run(self.algorithm, self.partition, hook, self.d) if hook else None
        self.paired = inputs.choice(_MOVES) == "paired"
        view = InPairs if self.paired else SwapBySwap
        self.view: RunView | None = view(run, self.e, self.d, self.look) if run else None

    def __len__(self) -> int:
        return len(self.view) if self.view else 1

    def answer(self) -> str:
        return f"{self.algorithm.name} gives {shown(self.view.run.result)}" if self.view else ""

    def asides(self) -> list[str]:
        if not self.view:
            return []
        again = address(p=self.view.run.result, b="", a="", step=0)
        label, moves = ("Swap by swap", "") if self.paired else ("Regroup in pairs", "paired")
        return [
            f"[{label}]({address(moves=moves, step=0)})",
            f"[Another hook]({address(b='', a='', step=0)})",
            f"[Go on from the result]({again})",
        ]

    def facts(self) -> dict[str, object]:
        eligible = [hook_parameters(hook, self.e) for hook in self.choice.eligible]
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
                Key("square", "hook-tint", "box of a hook to choose"),
                Key("circle", "hook-bead", "its bead"),
            ]
        return self.view.legend()

    def narration(self, step: int) -> str:
        if not self.view:
            return self.choice.narration()
        return self.look.worded(self.view.narration(step))

    def frame(self, step: int) -> Frame:
        if not self.view:
            return Frame(self.choice.figures(), (0,), self.choice.note())
        hook, notes = self.view.run.hook, []
        if not self.algorithm.is_eligible(hook, self.d):
            notes.append(
                f"This hook has arm ${hook.arm} ≢ {self.algorithm.arm_residue} (mod {self.d})$, "
                "so the runner matrix may change."
            )
        if self.look.runners == "horizontal":
            notes.append("The paper’s runners are vertical: its up-moves go left here.")
        return replace(self.view.frame(step), note=" ".join(notes))


class A1(_Swaps):
    name = "a1"
    title = "Algorithm A1"
    algorithm = SwapAlgorithm.A1
    lines = (
        _TAKE_A_HOOK,
        "For $i$ = 0, 1, 2, …, swap the contents of positions $b + i - {a}{e}$ and $b + i$.",
        "Stop when the numbers of «up»-moves and «down»-moves agree modulo $d$. If no bead lies "
        "between the first two positions, stop after one swap.",
        "The result is smaller than $λ$, or it has the same size and dominates $λ$.",
    )


class A2(_Swaps):
    name = "a2"
    title = "Algorithm A2"
    algorithm = SwapAlgorithm.A2
    lines = (
        _TAKE_A_HOOK,
        "For $i$ = 0, 1, 2, …, swap the contents of positions $b - i - {a}{e}$ and $b - i$.",
        "Stop when the numbers of «up»-moves and «down»-moves agree modulo $d$.",
        "The result is smaller than $λ$, or it has the same size and $λ$ dominates it.",
    )
