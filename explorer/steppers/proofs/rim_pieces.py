"""Lemma 3.6 (Figures 11 and 13): each piece of the proper e-rim is the jump of a leading bead."""

from explorer.core import BetaSet, leading_beads, mullineux_shift, remove_rim_hook, rim_hook_boxes
from explorer.core.integer_partitions.rims import e_rim
from explorer.core.mullineux_map.leading_chain import leading_jumps
from explorer.figures.abacus import Abacus, describe, numbers, positions_of
from explorer.figures.legend import Key
from explorer.figures.panel import with_footnote
from explorer.figures.scene import Emphasis, Group, Scene, Shape
from explorer.figures.young import Diagram
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import counted, number, shown, term
from explorer.steppers.mullineux.leading import last_quoted, leading_down_to, leading_in_words
from explorer.steppers.narration import Narrated
from explorer.steppers.stepper import Frame, Inputs, PartitionStepper


class RimPieces(Narrated, PartitionStepper):
    """Step 0, a step for each piece, and one for the bead b_z, which has no piece."""

    name = "rim-pieces"
    title = "Rim pieces and leading beads"
    emphasis = Emphasis(main=("young", "abacus"))
    source = "Turek, Lemma 3.6 and Figures 11 and 13"
    lines = (
        "Mark the proper $e$-rim, and the leading beads.",
        "The greatest bead jumps to the nearest empty space «above» it. That removes one "
        "connected piece of the rim.",
        "Repeat with the greatest bead before that space.",
        "Remove the first such bead that cannot jump, called $b_z$. What is left is a $β$-set of "
        "$J(λ)$, the result of one round of Xu’s algorithm.",
    )

    def __init__(self, inputs: Inputs) -> None:
        super().__init__(inputs)
        self.beta = BetaSet(self.partition, self.look.shift)
        # The pieces come from the diagram and the jumps from the abacus; the lemma pairs them.
        self.pieces = e_rim(self.partition, self.e).proper_hooks()
        self.jumps = leading_jumps(self.beta, self.e)
        self.stable = leading_beads(self.beta, self.e)[-1]
        self.shifted = mullineux_shift(self.beta, self.e)

    def __len__(self) -> int:
        return len(self.pieces) + 2

    def answer(self) -> str:
        return (
            f"The proper {self.e}-rim has {counted(len(self.pieces), 'piece')}, the beads make "
            f"{counted(len(self.jumps), 'jump')}, and $J(λ)$ = {shown(self.shifted.partition)}"
        )

    def asides(self) -> list[str]:
        regular = self.partition.is_regular(self.e)
        return [f"[Xu’s algorithm]({address('/steps/xu', p=self.partition)})"] if regular else []

    def facts(self) -> dict[str, object]:
        pieces = [
            {"bead": piece.bead, "gap": piece.gap, "top": piece.top, "bottom": piece.bottom}
            for piece in self.pieces
        ]
        return {"partition": self.partition, "pieces": pieces, "result": self.shifted.partition}

    def legend(self) -> list[Key]:
        return [
            Key("square", "active-tint", f"piece of the proper {term(f'{self.e}-rim', 'e-rim')}"),
            Key("arrow", "active-line", "its jump"),
            Key("circle", "active-bead", term("leading bead", "leading-bead")),
            Key("square", "result-line", f"{term('$b_z$', 'stable-index')}, which cannot jump"),
        ]

    def narration(self, step: int) -> str:
        if step == 0:
            return (
                f"The proper {self.e}-rim of {shown(self.partition)} has "
                f"{counted(len(self.pieces), 'piece')}. Its leading beads are "
                f"{leading_in_words(self.beta, self.e)}. ⟨There are as many pieces as there are "
                f"gaps of more than {self.e} between one leading bead and the next.⟩"
            )
        bead = self.jumps[step - 1].bead if step <= len(self.jumps) else self.stable
        which = "The greatest bead"
        if step > 1:
            which += f" before {number(self.jumps[step - 2].gap)}"
        said = f"{which} is {number(bead)}"
        if step > len(self.jumps):
            return self.look.worded(
                f"{said}⟨. It has no empty space «above» it, so it¦, which⟩ cannot jump⟨, and we "
                f"remove it. {'With the jumps, this' if self.jumps else 'This'} has the same "
                "effect as moving every leading bead «up» one place, and¦. Removing it⟩ leaves "
                f"$J(λ)$ = {shown(self.shifted.partition)}."
            )
        piece, gap = self.pieces[step - 1], self.jumps[step - 1].gap
        rows = f"rows {piece.top} to {piece.bottom}" if piece.leg else f"row {piece.top}"
        return self.look.worded(
            f"{said}, and ⟨the nearest empty space «above» it is¦it jumps to⟩ {number(gap)}. That "
            f"⟨jump of {piece.size} positions⟩ removes piece {step}: the {piece.size} boxes marked "
            f"in {rows}."
        )

    def frame(self, step: int) -> Frame:
        lit = (0,) if not step else (1,) if step == 1 else (1, 2)
        figures = {"young": self._young(step), "abacus": self._abacus(step)}
        return Frame(figures, (3,) if step == len(self) - 1 else lit)

    def _in_view(self, step: int) -> range:
        """The pieces, from 0, that a step marks: its own, or at either end all of them."""
        count = len(self.pieces)
        return range(step - 1, step) if 1 <= step <= count else range(count)

    def _young(self, step: int) -> Scene:
        diagram, whole = Diagram(self.partition, self.look, row_numbers=True), self.partition
        tints: list[Shape] = []
        labels: list[Shape] = []
        for index, piece in enumerate(self.pieces):
            tone = "active" if index in self._in_view(step) else "ink"
            tints.append(diagram.between(whole, remove_rim_hook(whole, piece), f"{tone}-tint"))
            labels += diagram.numbered((box, index + 1) for box in rim_hook_boxes(whole, piece))
        description = f"{shown(whole)}, with {counted(len(self.pieces), 'piece')} numbered."
        rows, footnote = [], counted(len(self.pieces), "piece")
        if 1 <= step <= len(self.pieces):
            piece = self.pieces[step - 1]
            rows, footnote = [piece.top, piece.bottom], f"piece {step}: {piece.size} boxes"
        shapes = [*diagram.draw(whole, *tints), *labels, *diagram.row_numbers(whole, rows)]
        return with_footnote(diagram.scene(shapes, f"$λ$ = {shown(whole)}", description), footnote)

    def _abacus(self, step: int) -> Scene:
        jumps = [self.jumps[index] for index in self._in_view(step)]
        earlier = [self.jumps[step - 2].gap] if 1 < step <= len(self.jumps) else []
        focus = [*(end for jump in jumps for end in jump), *earlier, self.stable]
        least = last_quoted(self.beta, self.e)
        abacus = Abacus(self.e, positions_of([self.beta]), self.look, focus=focus, least=least)
        leading = leading_down_to(self.beta, self.e, abacus.positions[0] - 1)
        texts = numbers([*leading, *(jump.bead for jump in jumps)])
        beads = abacus.draw(self.beta, styles=dict.fromkeys(leading, "active-bead"), texts=texts)
        marks = abacus.ghosts(self.beta, earlier, "muted")
        for bead, gap in jumps:
            marks += [*abacus.ghost(gap, "active"), *abacus.move(bead, gap)]
        if step == len(self) - 1:
            marks += abacus.backing([self.stable], "result-line")
        title = f"$B_{{{self.beta.shift}}}(λ)$"
        return abacus.scene([*beads, Group(marks)], title, f"The abacus: {describe(self.beta)}.")
