"""/runner-moves: swapping two runners of an abacus, or inserting an empty or a full one."""

from collections.abc import Mapping, Sequence

from explorer.figures.legend import Key
from explorer.figures.scene import Emphasis, Scene
from explorer.notation.options import Option
from explorer.notation.writing.addresses import Value, address
from explorer.notation.writing.prose import shown
from explorer.reports.runner_moves import EmptyRunner, FullRunner, RunnerMove, Swap
from explorer.web.inputs.query import Query
from explorer.web.page import Form, Page

_CHANGE = Option(
    "change",
    "",
    {"swap": "Swap runners", "empty": "Insert an empty runner", "full": "Insert a full runner"},
)
_MOVES: dict[str, type[Swap | EmptyRunner | FullRunner]] = {
    "swap": Swap,
    "empty": EmptyRunner,
    "full": FullRunner,
}


class RunnersPage(Page):
    rule = "/runner-moves"
    template = "pages/runners.html"

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        return Form("Swap or insert runners", ("p", "e"), carried=(_CHANGE.name,))

    def __init__(self, query: Query, **route: str) -> None:
        self.partition, self.e = query.partition("run_size"), query.e
        self.limits, self.change = query.limits, query.choice(_CHANGE)
        last = self.e - 1 if self.change == "swap" else self.e
        self.runner = query.integer("runner", 0, last) or 0
        self.move: RunnerMove = _MOVES[self.change](self.partition, self.e, query.look, self.runner)

    def title(self) -> str:
        return f"{self.move.action()}: {shown(self.partition)}, $e = {self.e}$"

    def facts(self) -> Mapping[str, object]:
        return self.move.facts()

    def figures(self) -> Mapping[str, Scene]:
        return self.move.figures(self._linked_result())

    def emphasis(self) -> Emphasis:
        return Emphasis(side_by_side=True)

    def legend(self) -> Sequence[Key]:
        return self.move.legend()

    def caption(self) -> str:
        return self.move.caption()

    def brief(self) -> str:
        return self.move.brief()

    def answer(self) -> str:
        return self.brief_answer() + self._working_example()

    def brief_answer(self) -> str:
        return self.move.answer(self._linked_result())

    def _working_example(self) -> str:
        move = self.move
        if not isinstance(move, Swap) or move.covers_block():
            return ""
        example, shift = move.working_example(), move.before.shift % self.e
        if example.size > self.limits.run_size:
            return ""
        link = address(
            self.rule, p=example, e=self.e, runner=self.runner, shift=shift or "", bead_count=""
        )
        return f" See [an example where the condition holds]({link})."

    def _result(self) -> dict[str, Value]:
        """The parameters that draw μ as it is here, or on the same runners if it has many beads."""
        move = self.move
        shift, counts = move.after.shift, move.look.from_zero
        if abs(shift) > self.limits.shift:
            shift, counts = shift % move.new_e, False
        return {
            "p": move.after.partition,
            "e": move.new_e,
            "shift": None if counts else shift or None,
            "bead_count": shift if counts else None,
        }

    def _linked_result(self) -> str:
        changes = {name: "" if value is None else value for name, value in self._result().items()}
        return f"[{shown(self.move.after.partition)}]({address('/partition', **changes)})"

    def contents(self) -> Mapping[str, object]:
        e, result = self.e, self.move.after.partition
        swaps = [f"{y} ↔ {(y + 1) % e}" for y in range(e)]
        places = [str(y) for y in range(e + 1)]
        opens = self.move.new_e <= self.limits.modulus and result.size <= self.limits.partition_size
        return {
            "choices": [
                (name, label, swaps) if name == "swap" else (name, f"{label} at", places)
                for name, label in _CHANGE.choices.items()
            ],
            "theorem": self.move.theorem(),
            "result": self._result() if opens else None,
            "can_continue": result.size <= self.limits.run_size,
            # An insertion keeps the numbers of characteristic 0 only.
            "algebra": {} if self.change == "swap" else {"algebra": None},
            "has_columns": self.partition.is_regular(e) and result.is_regular(self.move.new_e),
        }


PAGE = RunnersPage
