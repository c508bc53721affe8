"""Mullineux's own algorithm: peel the e-rims into a symbol, change it, and build it back."""

from collections.abc import Sequence
from functools import cached_property

from explorer.core import Partition, mullineux_symbol_steps
from explorer.core.mullineux_map.symbol import (
    SymbolColumn,
    SymbolPeel,
    SymbolRebuild,
    SymbolStep,
    SymbolTransform,
)
from explorer.figures.legend import Key
from explorer.figures.matrix import Array
from explorer.figures.scene import Emphasis, Scene
from explorer.figures.young import START, Diagram, union
from explorer.notation.writing.prose import counted, listed, shown, term
from explorer.steppers.mullineux.base import MullineuxStepper
from explorer.steppers.mullineux.rim_shapes import rim_shapes
from explorer.steppers.narration import Narrated
from explorer.steppers.stepper import Frame, Inputs, Traced, traced


def _symbol_scene(
    title: str, symbol: Sequence[SymbolColumn], known: int, lit: int | None, style: str, coming: str
) -> Scene:
    blanks = [None] * (len(symbol) - known)
    rows = [[*(column[row] for column in symbol[:known]), *blanks] for row in (0, 1)]
    marks = {} if lit is None else {(0, lit): style, (1, lit): style}
    words = coming if symbol else "no columns, as ∅ has no rim"
    return Array(rows, ("boxes", "rows"), marks, first_column=1, if_blank=words).scene(title)


class MullineuxSymbol(Narrated, Traced[SymbolStep], MullineuxStepper):
    name = "mullineux-symbol"
    meaning_of_e = "length of the rim’s pieces"
    title = "Mullineux’s symbol"
    emphasis = Emphasis(main=("young",))
    source = "Mullineux (1979)"
    size_limit = "quick_run_size"
    preview_figure = ("symbol", -1)
    lines = (
        "Peel off $e$-rims until no box is left. Each gives a column of the symbol: its number "
        "of boxes $a$, over its number of rows $r$.",
        "Replace each $r$ by $a - r + ε$, where $ε$ is 0 if $e$ divides $a$, and 1 otherwise.",
        "Build the partition with this new symbol: start from ∅ and add an $e$-rim for each "
        "column, from last to first.",
    )

    def __init__(self, inputs: Inputs) -> None:
        super().__init__(inputs)
        self.steps = traced(mullineux_symbol_steps(self.partition, self.e))
        changes = (step for step in self.steps if isinstance(step, SymbolTransform))
        self.change = next(changes, SymbolTransform((), ()))

    @property
    def image(self) -> Partition:
        last = self.steps[-1]
        return last.rim.partition if isinstance(last, SymbolRebuild) else Partition()

    def facts(self) -> dict[str, object]:
        return super().facts() | {"symbol": self.change.before, "image_symbol": self.change.after}

    def legend(self) -> list[Key]:
        return [
            Key("square", "active-tint", f"{term(f'{self.e}-rim', 'e-rim')} peeled off"),
            Key("square", "result-tint", f"{self.e}-rim added"),
            START,
        ]

    def narration(self, step: int) -> str:
        state = self.steps[step]
        if isinstance(state, SymbolPeel):
            return (
                f"The {self.e}-rim of {shown(state.rim.partition)} has "
                f"{self._words(state.column)}⟨. These numbers form¦, which is⟩ column "
                f"{state.index + 1} of the symbol. Peeling the rim off leaves "
                f"{shown(state.rim.inner)}."
            )
        if isinstance(state, SymbolTransform):
            (size, rows), epsilon = state.before[0], state.before[0].epsilon(self.e)
            return (
                f"⟨Now change the symbol, keeping its top row.⟩ In the first column, {rows} "
                f"becomes ${size} - {rows} + {epsilon} = {state.after[0].rows}$, as {self.e} "
                f"{'does not divide' if epsilon else 'divides'} {size}. The new bottom row is "
                f"{listed([column.rows for column in state.after])}."
            )
        if isinstance(state, SymbolRebuild):
            ending = "" if state.index else f"⟨. So {self.arrival()}¦, the Mullineux image⟩"
            return (
                f"Column {state.index + 1} asks for {self._words(state.column)}. ⟨There is exactly "
                f"one way to add¦Adding⟩ such a rim to {shown(state.rim.inner)}⟨, and it⟩ gives "
                f"{shown(state.rim.partition)}{ending}."
            )
        symbol = term("symbol", "mullineux-symbol")
        if not self.partition:
            return f"∅ has no {self.e}-rim, so its {symbol} is empty and it is its own image."
        return (
            f"Start from $λ$ = {shown(self.partition)}. We peel off its {self.e}-rims one by one, "
            f"and record them in a table called its {symbol}. ⟨A simple change to that table gives "
            "the symbol of the Mullineux image.⟩"
        )

    @staticmethod
    def _words(column: SymbolColumn) -> str:
        return f"{counted(column.size, 'box', 'boxes')} in {counted(column.rows, 'row')}"

    @cached_property
    def _diagram(self) -> Diagram:
        return Diagram(union([self.partition, self.image]), self.look)

    def _change(self, step: int) -> Scene:
        """The working that leads from one symbol to the other."""
        old, new = self.change.before, self.change.after
        columns = [
            (*column, column.epsilon(self.e), image.rows if step > len(old) else None)
            if place < step
            else (None,) * 4
            for place, (column, image) in enumerate(zip(old, new, strict=True))
        ]
        rows = [[column[row] for column in columns] for row in range(4)]
        marks = {(3, 0): "result-bead"} if step == len(old) + 1 else {}
        names = ("$a$", "$r$", "$ε$", "$a - r + ε$")
        words = "the new bottom row will be worked out here" if old else "nothing to change"
        return Array(rows, names, marks, bracketed=False, if_blank=words).scene("The change")

    def frame(self, step: int) -> Frame:
        state, diagram, columns = self.steps[step], self._diagram, len(self.change.before)
        now = Partition() if step else self.partition
        shapes, peeled, laid = diagram.draw(now), None, None
        if isinstance(state, SymbolTransform):
            shapes, peeled, laid = diagram.draw(now, if_empty="rims will come here"), 0, 0
        elif isinstance(state, SymbolPeel):
            now, shapes, peeled = state.rim.partition, rim_shapes(diagram, state.rim), state.index
        elif isinstance(state, SymbolRebuild):
            now, laid = state.rim.partition, state.index
            shapes = rim_shapes(diagram, state.rim, "result")
        old, new = self.change.before, self.change.after
        known = columns if step > columns else 0
        figures = {
            "young": diagram.scene(
                [diagram.trace(self.partition), *shapes], shown(now), shown(now)
            ),
            "symbol": _symbol_scene(
                "Symbol of $λ$",
                old,
                min(step, columns),
                peeled,
                "active-bead",
                "each rim will give a column",
            ),
            "image-symbol": _symbol_scene(
                "Symbol of $m_e(λ)$",
                new,
                known,
                laid,
                "result-bead",
                "will come once $λ$ is peeled",
            ),
            "change": self._change(step),
        }
        lit = {SymbolPeel: (0,), SymbolTransform: (1,), SymbolRebuild: (2,)}.get(type(state), ())
        return Frame(figures, lit)
