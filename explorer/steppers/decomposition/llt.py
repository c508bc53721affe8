"""A decomposition column from the ladders of its label, and then by subtractions."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, partial

from explorer.core import (
    FockVector,
    HeckeAlgebra,
    Partition,
    Polynomial,
    SymmetricGroup,
    WorkLimitError,
    llt_steps,
    residue,
)
from explorer.core.representations.fock.llt import Induction, Subtraction, faulty_rows
from explorer.core.representations.primes import is_prime
from explorer.figures.legend import Key
from explorer.figures.panel import placeholder, with_footnote
from explorer.figures.scene import CELL, Emphasis, Group, Path, Scene, Shape
from explorer.figures.young import START, Diagram, union
from explorer.notation.errors import Fix, InputError
from explorer.notation.writing import for_address
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import counted, listed, polynomial, shown, term
from explorer.notation.writing.snippets import joined, one_label, polynomial_snippets
from explorer.steppers.decomposition.powers import Addition, telling_addition
from explorer.steppers.decomposition.terms import Line, TermList, fitted, folded
from explorer.steppers.narration import Narrated
from explorer.steppers.stepper import Frame, Inputs, PartitionStepper, traced

_ROOM = (8 * CELL, 8 * CELL)
_IN_A_FOOTNOTE = 4 * CELL


def _column_name(row: Partition) -> str:
    return f"$G${shown(row)}"


def _operator(move: Induction) -> str:
    k = len(move.ladder.boxes)
    return f"$f_{{{move.ladder.residue}}}" + (f"^{{({k})}}$" if k > 1 else "$")


def _subtracted(move: Subtraction) -> str:
    times = polynomial(move.multiple)
    times = f"({times})" if len(move.multiple.terms()) > 1 else times
    return _column_name(move.row) if move.multiple == 1 else f"{times} {_column_name(move.row)}"


class LascouxLeclercThibon(Narrated, PartitionStepper):
    name = "llt"
    meaning_of_e = "order of the root of unity"
    title = "The LLT algorithm"
    emphasis = Emphasis(main=("young", "reason", "vector"))
    source = "Lascoux, Leclerc and Thibon (1996)"
    lines = (
        "Start from ∅. For each ladder of $λ$, with $k$ boxes of residue $i$, apply $f_i^{(k)}$, "
        "which adds $k$ such boxes in all possible ways. Call the result $A(λ)$.",
        "For each new box, look at residue $i$ in earlier rows. Multiply by $v$ for each box "
        "that stays addable, and by $v^{-1}$ for each that was removable.",
        "While the coefficient of some $μ ≠ λ$ has terms of degree $≤ 0$, take the "
        "lexicographically greatest such $μ$. Cancel those terms by subtracting a bar-invariant "
        "multiple of $G(μ)$.",
        "What is left is $G(λ)$, the column of $λ$ in the decomposition matrix.",
    )

    def __init__(self, inputs: Inputs) -> None:
        super().__init__(inputs)
        try:
            moves = traced(llt_steps(self.partition, self.e))
        except WorkLimitError as error:
            column = {"p": for_address(self.partition), "algebra": None, "char": None}
            raise InputError(
                "Step by step, this column needs more than the server’s work limit. Try a smaller "
                "partition, or llt_steps in the Python library, which has no limit.",
                "p",
                Fix("Try the quicker method", column, "/column"),
            ) from error
        self.inductions = [move for move in moves if isinstance(move, Induction)]
        self.subtractions = [move for move in moves if isinstance(move, Subtraction)]
        self.moves = [None, *moves, None]
        vectors = [FockVector([]), *(move.after for move in moves)]
        self.vectors = [*vectors, vectors[-1]]
        self.column = vectors[-1]

    def __len__(self) -> int:
        return len(self.moves)

    def subject(self) -> str:
        return f"{super().subject()}, Hecke algebra"

    def answer(self) -> str:
        last = min(self.column)
        return (
            "For the Hecke algebra in characteristic 0, the column $G(λ)$ has "
            f"{counted(len(self.column), 'term')}; the last is {shown(last)}, with "
            f"coefficient {polynomial(self.column[last])}"
        )

    def facts(self) -> dict[str, object]:
        rows = [{"partition": row, "polynomial": entry} for row, entry in self.column.items()]
        return {"partition": self.partition, "e": self.e, "rows": rows}

    def step_facts(self, step: int) -> dict[str, object]:
        move = self.moves[step]
        facts: dict[str, object] = {"terms": len(self.vectors[step])}
        if isinstance(move, Induction):
            facts |= {"ladder": move.ladder.boxes, "residue": move.ladder.residue}
        elif move:
            facts |= {"subtracted": move.row, "multiple": list(move.multiple.terms().items())}
        return facts

    def asides(self) -> list[str]:
        column = partial(address, "/column", p=self.partition)
        said = [f"[The whole column]({column(algebra='')})"]
        if is_prime(self.e):
            said.append(f"[The symmetric group’s column]({column(algebra=SymmetricGroup.name)})")
        return said

    def snippets(self) -> dict[str, str]:
        entries = polynomial_snippets(HeckeAlgebra(self.e), {self.partition: self.column})
        return joined(one_label(self.partition), entries)

    def legend(self) -> list[Key]:
        return [
            Key("line", "hook-line", term("ladder", "ladder")),
            Key("square", "result-bead", "new box"),
            Key("square", "muted-dash", "addable, gives $v$"),
            Key("square", "ink-tint", "removable, gives $v^{-1}$"),
            Key("square", "result-tint", "the term explained"),
            Key("square", "active-tint", "has a term of degree $≤ 0$"),
            START,
        ]

    @cached_property
    def _examples(self) -> dict[int, Addition]:
        return {k: telling_addition(move, self.e) for k, move in enumerate(self.inductions, 1)}

    def narration(self, step: int) -> str:
        move = self.moves[step]
        if isinstance(move, Induction):
            return self._induction_caption(step, move)
        if isinstance(move, Subtraction):
            return self._subtraction_caption(move)
        if step:
            return self._conclusion()
        space = term("Fock space", "fock-space")
        if not self.partition:
            return f"∅ has no ladder, so nothing is applied to the vector ∅ of the {space}."
        return (
            "⟨We find a column of the Hecke algebra’s decomposition matrix.⟩ "
            f"$λ$ = {shown(self.partition)} lies on {counted(len(self.inductions), 'ladder')}, "
            f"and the boxes of a ladder share their {self.e}-residue. We start from the vector ∅ "
            f"of the {space}. ⟨For each ladder in turn, we add that many boxes of its residue, in "
            "all possible ways.⟩"
        )

    def _induction_caption(self, step: int, move: Induction) -> str:
        example, k = self._examples[step], len(move.ladder.boxes)
        rows = listed([row for row, _ in example.new])
        addable, removable = example.counts
        operator = _operator(move)
        if k > 1:
            operator = f"⟨the {term('divided power', 'divided-power')}⟩ {operator}"
        said = (
            f"Ladder {step} has {counted(k, 'box', 'boxes')} of residue {move.ladder.residue}, so "
            f"apply {operator}. For example, ⟨adding to {'rows' if k > 1 else 'row'} {rows} of⟩ "
            f"{shown(example.smaller)} gives {shown(example.larger)}, "
        )
        if addable or removable:
            said += (
                f"with the factor {example.formula()}⟨: in earlier rows, that residue has "
                f"{addable} addable and {counted(removable, 'removable box', 'removable boxes')}"
                f"{', summed over the new boxes' if k > 1 else ''}⟩."
            )
        else:
            said += (
                "with no power of $v$⟨: in earlier rows, no other box of that residue is addable "
                "or removable⟩."
            )
        return (
            f"{said} ⟨The vector is now $A(λ)$, a first approximation to $G(λ)$.⟩"
            if step == len(self.inductions)
            else said
        )

    def _subtraction_caption(self, move: Subtraction) -> str:
        low = move.before.up_to_degree(0)[move.row]
        mirrored = f"Made symmetric in $v$ and $v^{{-1}}$, that is {polynomial(move.multiple)}. "
        return (
            "⟨After $λ$, the first partition whose coefficient has terms of degree $≤ 0$ is "
            f"{shown(move.row)}. Those terms add up to {polynomial(low)}. "
            f"{mirrored if low != move.multiple else ''}¦The coefficient of {shown(move.row)} has "
            f"terms of degree $≤ 0$. ⟩Subtracting {_subtracted(move)}"
            "⟨, found by this same algorithm,⟩ cancels them⟨ and keeps the vector "
            f"{term('bar-invariant', 'canonical-basis')}⟩."
        )

    def _conclusion(self) -> str:
        basis = term("canonical basis", "canonical-basis")
        numbers = term("decomposition numbers", "decomposition-number")
        verdict = "this is" if self.subtractions else "$A(λ)$ is already"
        return (
            f"Apart from the coefficient 1 of $λ$, no term has degree $≤ 0$, so {verdict} the "
            f"{basis} vector $G(λ)$. ⟨Its coefficients are the graded {numbers} in the column of "
            f"{shown(self.partition)}, for the Hecke algebra in characteristic zero.⟩"
        )

    def frame(self, step: int) -> Frame:
        move = self.moves[step]
        lit = (0, 1) if isinstance(move, Induction) else (2,) if move else (3,) if step else ()
        figures = {
            "young": self._young(step),
            "reason": self._reason(step),
            "vector": self._vector(step),
        }
        return Frame(figures, lit)

    def _young(self, step: int) -> Scene:
        move, count = self.moves[step], len(self.inductions)
        diagram = Diagram(self.partition, self.look, room=_ROOM)
        title, filled = f"$λ$, on {counted(count, 'ladder')}", self.partition
        shapes = diagram.draw(filled)
        if isinstance(move, Induction):
            title, filled = f"Ladder {step} of {count}", move.filled
            new = diagram.boxes(move.ladder.boxes, "result-bead")
            shapes = [diagram.trace(self.partition), *diagram.draw(filled), new]
        shapes += self._rungs(diagram, self.inductions[: step or count])
        shapes += diagram.numbered((box, residue(box, self.e)) for box in filled.boxes())
        return diagram.scene(shapes, title, f"{title}: {shown(filled)}, with its residues.")

    def _rungs(self, diagram: Diagram, moves: Sequence[Induction]) -> list[Shape]:
        """Lines between the boxes of each ladder, which stop short of the residues."""
        rise = self.e - 1
        clear = 0.32 / rise
        lines = [
            [
                diagram.point(row - 0.5 + along * rise, column - 0.5 - along)
                for along in (clear, 1 - clear)
            ]
            for move in moves
            for row, column in move.ladder.boxes[:-1]
        ]
        return [Path(lines, "hook-line")] if diagram.has_grid else []

    @cached_property
    def _vector_lines(self) -> list[list[Line]]:
        return [folded(vector, self._tones(step)) for step, vector in enumerate(self.vectors)]

    def _tones(self, step: int) -> dict[Partition, str]:
        move, tones = self.moves[step], {}
        if move:
            explained = move.row if isinstance(move, Subtraction) else self._examples[step].larger
            tones[explained] = "result"
        if step >= len(self.inductions):
            tones |= dict.fromkeys(faulty_rows(self.vectors[step], self.partition), "active")
        return tones

    @cached_property
    def _vector_list(self) -> TermList:
        return TermList.sized_for(self._vector_lines, self.look)

    def _vector(self, step: int) -> Scene:
        move, name = self.moves[step], "The vector"
        if step == len(self) - 1:
            name = "$G(λ)$"
        elif isinstance(move, Subtraction):
            name = "What is left"
        elif move:
            name = "$A(λ)$" if step == len(self.inductions) else f"After {_operator(move)}"
        title = f"{name}: {counted(len(self.vectors[step]), 'term')}"
        scene, words = self._vector_list.scene(self._vector_lines[step], title), ""
        if isinstance(move, Subtraction):
            words = f"the coefficient was {fitted(move.before[move.row], _IN_A_FOOTNOTE)}"
        return with_footnote(scene, words)

    @cached_property
    def _reason_lines(self) -> dict[int, Sequence[Line]]:
        """For a subtraction, the column taken; for the last step, all the columns in A(λ)."""
        first = len(self.inductions) + 1
        taken = (folded(move.column, {move.row: "result"}) for move in self.subtractions)
        lines = dict(enumerate(taken, first))
        parts = {self.partition: Polynomial([1])} | {m.row: m.multiple for m in self.subtractions}
        return {**lines, len(self) - 1: folded(parts, {}, _column_name)}

    @cached_property
    def _reason_layout(self) -> tuple[Diagram, TermList]:
        extent = union(example.reach for example in self._examples.values())
        diagram = Diagram(extent, self.look, room=_ROOM, row_numbers=True)
        return diagram, TermList.sized_for(self._reason_lines.values(), self.look)

    def _reason(self, step: int) -> Scene:
        move, (diagram, terms) = self.moves[step], self._reason_layout
        width = max(diagram.width, terms.width, self._vector_list.width)
        height = max(diagram.height + 3 * CELL // 2, terms.height)
        if isinstance(move, Induction):
            scene = self._addition(move, self._examples[step], diagram)
        elif step:
            title = f"Subtract {_subtracted(move)}" if move else "$A(λ)$ in the canonical basis"
            scene = terms.scene(self._reason_lines[step], title)
        else:
            words = "the power of $v$ on a term will be explained here"
            words = words if self.partition else "none to explain"
            scene = placeholder(width, height, "Powers of $v$", words)
        shapes = [Group(scene.shapes, ((width - scene.width) // 2, 0))]
        return replace(scene, width=width, height=height, shapes=shapes)

    @staticmethod
    def _addition(move: Induction, example: Addition, diagram: Diagram) -> Scene:
        title = f"{shown(example.smaller)} → {shown(example.larger)}"
        count = "{} addable, {} removable: ".format(*example.counts) + example.formula()
        old = move.before[example.smaller]
        new = old * Polynomial([1], example.power)
        share = f"so {fitted(old, _IN_A_FOOTNOTE)} contributes {fitted(new, _IN_A_FOOTNOTE)}"
        scene = diagram.scene(example.shapes(diagram), title, f"{title}: {count}.")
        return with_footnote(with_footnote(scene, count), share)
