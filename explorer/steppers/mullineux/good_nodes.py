"""Kleshchev's algorithm: down to ∅ by good nodes, and back up with the residues negated."""

from functools import cached_property

from explorer.core import Partition, good_node_steps, residue
from explorer.core.mullineux_map.good_nodes import (
    GoodNodeAddition,
    GoodNodeRemoval,
    GoodNodeStep,
    ResidueNegation,
)
from explorer.figures.legend import Key
from explorer.figures.matrix import Array
from explorer.figures.panel import placeholder
from explorer.figures.scene import CELL, Circle, Curve, Emphasis, Label, Scene, Shape
from explorer.figures.young import START, Diagram, union
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import counted, listed, shown, term
from explorer.steppers.mullineux.base import MullineuxStepper
from explorer.steppers.narration import Narrated
from explorer.steppers.stepper import Frame, Inputs, Traced, traced

_Move = GoodNodeRemoval | GoodNodeAddition


def _tone(move: _Move) -> str:
    return "active" if isinstance(move, GoodNodeRemoval) else "result"


def _signature_shapes(move: _Move, pitch: int, width: int) -> list[Shape]:
    """The signs in a row, with an arc over each pair that cancels and the row number beneath."""
    nodes, base = move.signature.nodes, 90
    left = (width - (len(nodes) - 1) * pitch) // 2
    across = {node.box: left + place * pitch for place, node in enumerate(nodes)}
    cancelled = {box for pair in move.signature.cancelled for box in pair}
    shapes: list[Shape] = []
    for plus, minus in move.signature.cancelled:
        start, end = (across[plus], base - 18), (across[minus], base - 18)
        peak = (start[0] + end[0]) // 2, base - 18 - min(120, 20 + (end[0] - start[0]) // 2)
        shapes.append(Curve(start, peak, end, "muted-line"))
    for box, addable in nodes:
        at, ink = (across[box], base), "muted-text" if box in cancelled else "ink-text"
        if box == move.box:
            shapes.append(Circle(at, pitch * 2 // 5, f"{_tone(move)}-bead"))
        shapes.append(Label(at, "+" if addable else "−", ink, pitch * 2 // 3))
        shapes.append(Label((at[0], base + 32), str(box[0]), "muted-text", min(17, pitch * 2 // 3)))
    return [*shapes, Label((width // 2, base + 58), "by row", "muted-text", 17)]


class GoodNodes(Narrated, Traced[GoodNodeStep], MullineuxStepper):
    name = "good-nodes"
    meaning_of_e = "modulus for residues"
    title = "Kleshchev’s good nodes"
    emphasis = Emphasis(main=("young",))
    source = "Kleshchev (1996); for $e$ not prime, Brundan (1998)"
    lines = (
        "List the addable (+) and removable (−) boxes of one residue, from row 1 on: this is the "
        "signature. Cancel adjacent pairs + − until none is left.",
        "The «lowest» uncancelled − is the good node. Remove it and record its residue. Repeat "
        "until no box is left.",
        "Negate the residues modulo $e$.",
        "Start again from ∅. For each negated residue, from last to first, add the box of the "
        "«highest» uncancelled +.",
    )

    def __init__(self, inputs: Inputs) -> None:
        super().__init__(inputs)
        self.steps = traced(good_node_steps(self.partition, self.e))
        negations = (step for step in self.steps if isinstance(step, ResidueNegation))
        self.negation = next(negations, ResidueNegation((), ()))

    @property
    def image(self) -> Partition:
        last = self.steps[-1]
        return last.after if isinstance(last, GoodNodeAddition) else Partition()

    def facts(self) -> dict[str, object]:
        return super().facts() | {"residues": self.negation.before}

    def asides(self) -> list[str]:
        return [f"[This path in the crystal]({address('/crystal', p=self.partition)})"]

    def legend(self) -> list[Key]:
        return [
            Key("square", "active-bead", f"{term('good node', 'good-node')}, removed"),
            Key("square", "result-bead", "node added"),
            Key("square", "ink-tint", "other removable box (−)"),
            Key("square", "muted-dash", "other addable box (+)"),
            Key("line", "muted-line", "a pair that cancels"),
            START,
        ]

    def narration(self, step: int) -> str:
        state = self.steps[step]
        if isinstance(state, ResidueNegation):
            before, after = (
                f"⟨{listed(i, 12)}¦{listed(i, 8)}⟩" for i in (state.before, state.after)
            )
            return (
                f"The sequence of residues removed is {before}. Negated modulo {self.e} it is "
                f"{after}. ⟨We now add boxes with these residues, starting from the last.⟩"
            )
        if not isinstance(state, _Move):
            residues = term(f"{self.e}-residue", "residue")
            if not self.partition:
                return "∅ has no box to remove, so it is its own image."
            return (
                f"Start from $λ$ = {shown(self.partition)}. We remove its boxes one at a time, "
                f"and record the {residues} of each. ⟨Adding boxes with the negated residues will "
                "then build the Mullineux image.⟩"
            )
        return self.look.worded(self._move_caption(state))

    def _move_caption(self, move: _Move) -> str:
        i, pairs = move.signature.residue, len(move.signature.cancelled)
        signs = " ".join("+" if node.addable else "−" for node in move.signature.nodes)
        cancelling = f"{counted(pairs, 'pair')} + − cancelled" if pairs else "nothing to cancel"
        read = f"The {i}-signature of {shown(move.before)} is {signs}, with {cancelling}."
        if isinstance(move, GoodNodeRemoval):
            return (
                f"⟨We may use any residue with an uncancelled −, and take the smallest, {i}. "
                f"{read} The¦For residue {i}, the⟩ «lowest» uncancelled − is in row "
                f"{move.box[0]}; removing it leaves {shown(move.after)}."
            )
        ending = "" if move.index else f"⟨. So {self.arrival()}¦, the Mullineux image⟩"
        return (
            f"Reading the negated residues backwards, the next is {i}. ⟨{read}⟩ The «highest» "
            f"uncancelled + is in row {move.box[0]}; adding it makes {shown(move.after)}{ending}."
        )

    @cached_property
    def _diagram(self) -> Diagram:
        moves = (state for state in self.steps if isinstance(state, _Move))
        nodes = {node.box for move in moves for node in move.signature.nodes if node.addable}
        reaches = (Partition([column] * row) for row, column in nodes)
        return Diagram(union([self.partition, self.image, *reaches]), self.look, row_numbers=True)

    def frame(self, step: int) -> Frame:
        state = self.steps[step]
        move = state if isinstance(state, _Move) else None
        figures = {
            "young": self._young(move, self.partition if not step else Partition()),
            "signature": self._signature(move),
            "residues": self._residues(step),
        }
        lit = {GoodNodeRemoval: (0, 1), ResidueNegation: (2,), GoodNodeAddition: (0, 3)}
        return Frame(figures, lit.get(type(state), ()))

    def _young(self, move: _Move | None, otherwise: Partition) -> Scene:
        diagram, now, marks = self._diagram, otherwise, []
        tints: list[Shape] = []
        if move:
            now = max(move.before, move.after)
            others = [node for node in move.signature.nodes if node.box != move.box]
            tints.append(diagram.boxes([n.box for n in others if not n.addable], "ink-tint"))
            marks.append(diagram.boxes([n.box for n in others if n.addable], "muted-dash"))
            marks.append(diagram.boxes([move.box], f"{_tone(move)}-bead"))
        residues = diagram.numbered((box, residue(box, self.e)) for box in now.boxes())
        words = "boxes will return" if self.partition else "no box to remove"
        shapes = [diagram.trace(self.partition), *diagram.draw(now, *tints, if_empty=words)]
        shapes += [*marks, *residues, *diagram.row_numbers(now, [move.box[0]] if move else [])]
        return diagram.scene(shapes, shown(now), f"{shown(now)}, with its residues.")

    @cached_property
    def _longest_signature(self) -> int:
        return max((len(s.signature.nodes) for s in self.steps if isinstance(s, _Move)), default=1)

    def _signature(self, move: _Move | None) -> Scene:
        pitch = min(CELL, 10 * CELL // self._longest_signature)
        width = max(4 * CELL, pitch * self._longest_signature + 16)
        if move is None:
            words = "the + and − of each move will be read here"
            return placeholder(
                width, 4 * CELL, "Signature", words if self.partition else "none to read"
            )
        title = f"{move.signature.residue}-signature"
        signs = ", ".join("plus" if node.addable else "minus" for node in move.signature.nodes)
        return Scene(
            width, 4 * CELL, _signature_shapes(move, pitch, width), title, f"{title}: {signs}."
        )

    def _residues(self, step: int) -> Scene:
        size = self.partition.size
        removed = [i if place < step else None for place, i in enumerate(self.negation.before)]
        negated = [i if step > size else None for i in self.negation.after]
        marks = {}
        if 0 < step <= size:
            marks[0, step - 1] = "active-bead"
        elif step > size + 1:
            marks[1, 2 * size + 1 - step] = "result-bead"
        words = "each box that leaves will be noted here" if size else "none to note"
        names = ("$i$", "$-i$")
        return Array([removed, negated], names, marks, bracketed=False, if_blank=words).scene(
            "Residues"
        )
