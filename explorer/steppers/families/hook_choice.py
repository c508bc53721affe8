"""Choosing the hook that A1 or A2 starts from, and refusing one that they cannot take."""

from explorer.core import BetaSet, Partition, RimHook, SwapAlgorithm, divisible_hooks, hook_at
from explorer.core.integer_partitions.hooks import NotHookError, rim_hook_boxes
from explorer.figures.abacus import Abacus, describe, numbers, positions_of
from explorer.figures.matrix import runner_matrix_scene
from explorer.figures.scene import Scene, Shape
from explorer.figures.young import LARGE_CELL, Diagram
from explorer.notation.errors import Fix, InputError
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import counted, number, shown, term
from explorer.steppers.stepper import Inputs

_MOST_OFFERED = 12


def hook_parameters(hook: RimHook, e: int) -> dict[str, int]:
    """What names a hook in an address and in JSON."""
    return {"b": hook.bead, "a": hook.size // e}


class HookChoice:
    """The hooks of one partition from which one algorithm can start."""

    def __init__(self, algorithm: SwapAlgorithm, partition: Partition, inputs: Inputs) -> None:
        self.algorithm, self.partition = algorithm, partition
        self.e, self.d = inputs.e, inputs.d
        hooks = list(divisible_hooks(self.partition, self.e))
        self.eligible = [hook for hook in hooks if algorithm.is_eligible(hook, self.d)]
        self.others = [hook for hook in hooks if not algorithm.is_eligible(hook, self.d)]
        self._offered = [hook for hook in self.eligible if not algorithm.never_ends(hook, self.d)]
        self._look = inputs.look

    def read(self, inputs: Inputs) -> RimHook | None:
        """The hook that `b` and `a` name, or None if neither is given."""
        b, a = inputs.integer("b"), inputs.integer("a", low=1)
        if b is None and a is None:
            return None
        if b is None or a is None:
            raise self._refusal("Give both b and a, or neither.", "b" if b is None else "a")
        try:
            hook = hook_at(self.partition, self.e, b, a)
        except NotHookError as error:
            message = (
                f"b = {number(b)} is not a bead of the canonical β-set (the one with shift 0)."
            )
            if error.field == "a":
                message = (
                    f"b − ae = {number(b - a * self.e)} is a bead, but must be an empty space."
                )
            raise self._refusal(message, error.field) from error
        if self.algorithm.never_ends(hook, self.d):
            message = (
                f"A2 would never end from this hook. The {hook.size} objects that it carries "
                "along are all beads, so it makes no «down»-move. It could stop only after d = "
                f"{self.d} «up»-moves, but it has only {counted(hook.column, 'empty space')} to "
                f"move beads into. This can happen because row {hook.column} of the runner matrix "
                "has no 0."
            )
            raise self._refusal(self._look.worded(message), "b")
        return hook

    def _refusal(self, message: str, field: str) -> InputError:
        return InputError(
            message, field, Fix("Choose a hook", {"b": None, "a": None, "step": None})
        )

    def _name(self, hook: RimHook) -> str:
        """As on the abacus drawn; an address names the bead of the canonical β-set."""
        return f"$b = {hook.bead + self._look.shift}$, $a = {hook.size // self.e}$"

    def _address(self, hook: RimHook) -> str:
        return address(**hook_parameters(hook, self.e), step=0)

    def _links(self, hooks: list[RimHook], most: int = _MOST_OFFERED) -> str:
        links = [f"[{self._name(h)}]({self._address(h)})" for h in hooks[:most]]
        more = len(hooks) - len(links)
        return "; ".join(links) + (f"; and {more} more." if more else ".")

    def narration(self) -> str:
        name, start = self.algorithm.name, shown(self.partition)
        rule = f"arm $≡ {self.algorithm.arm_residue} (mod {self.d})$"
        if not self.eligible:
            return (
                f"No {self.e}-divisible hook of {start} has {rule}, so {name} has no starting "
                "hook that is sure to preserve the runner matrix."
            )
        if not self._offered:
            return (
                f"{name} never ends if it starts from any {self.e}-divisible hook of {start} with "
                f"{rule}."
            )
        return (
            f"**Choose a hook** of {start}⟨, named by its bead $b$ and its size ${{a}}{{e}}$. "
            f"{'These have' if self._offered[1:] else 'This one has'} {rule}, so {name} preserves "
            f"the {term('runner matrix', 'runner-matrix')}: {self._links(self._offered)}"
            f"¦ with {rule}: {self._links(self._offered, 2)}⟩"
        )

    def note(self) -> str:
        notes = []
        if self.others:
            hooks = "these hooks" if self.others[1:] else "this hook"
            also = "also" if self._offered else "still"
            notes.append(
                f"{self.algorithm.name} can {also} start from {hooks}, but may then change the "
                f"matrix: {self._links(self.others)}"
            )
        if self._offered and (endless := len(self.eligible) - len(self._offered)):
            notes.append(f"From {counted(endless, 'more hook')} of arm 0 it never ends.")
        return " ".join(notes)

    def figures(self) -> dict[str, Scene]:
        matrix = runner_matrix_scene(BetaSet(self.partition, self._look.shift), self.e, self.d)
        return {"young": self._young(), "abacus": self._abacus(), "matrix": matrix}

    def _young(self) -> Scene:
        partition, look = self.partition, self._look
        diagram = Diagram(partition, look, cell=LARGE_CELL)
        corners = [(hook.row, hook.column) for hook in self._offered]
        shapes = diagram.draw(partition, diagram.boxes(corners, "hook-tint"))
        for hook, offset in zip(self._offered, (0.2, -0.2), strict=False):
            shapes.append(diagram.thread(rim_hook_boxes(partition, hook), "hook-dash", offset))
        for hook, box in zip(self._offered, corners, strict=True):
            shapes.append(diagram.target(box, self._address(hook), self._name(hook)))
        description = f"The diagram of {shown(partition)}, with the box of each eligible hook."
        return diagram.scene(shapes, f"$λ$ = {shown(partition)}", description)

    def _abacus(self) -> Scene:
        look = self._look
        beta = BetaSet(self.partition, look.shift)
        shortest = {hook.bead + look.shift: hook for hook in reversed(self._offered)}
        abacus = Abacus(self.e, positions_of([beta]), look, focus=shortest)
        shapes: list[Shape] = abacus.draw(
            beta, styles=dict.fromkeys(shortest, "hook-bead"), texts=numbers(shortest)
        )
        for hook in shortest.values():
            shapes += abacus.move(hook.bead + look.shift, hook.gap + look.shift, "hook")
        for bead, hook in shortest.items():
            shapes.append(abacus.target(bead, self._address(hook), self._name(hook)))
        return abacus.scene(shapes, "$B$", f"The abacus: {describe(beta)}.")
