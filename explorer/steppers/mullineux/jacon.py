"""The Mullineux map by crystal isomorphisms, with each matching drawn."""

from dataclasses import replace
from functools import cached_property

from explorer.core import Partition, jacon_steps, rim_hook, rim_hook_boxes
from explorer.core.mullineux_map.common_steps import Conjugation, Start
from explorer.core.mullineux_map.jacon import (
    Bipartition,
    JaconMatching,
    JaconMerge,
    JaconRecursion,
    JaconSplit,
    JaconStep,
)
from explorer.figures.legend import Key
from explorer.figures.panel import placeholder
from explorer.figures.scene import CELL, Emphasis, Scene
from explorer.figures.young import START, Diagram, union
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import article, listed, shown, term
from explorer.steppers.mullineux.base import MullineuxStepper
from explorer.steppers.mullineux.matchings import Matchings
from explorer.steppers.narration import Narrated
from explorer.steppers.stepper import Frame, Inputs, Traced, traced

_ROOM = (7 * CELL, 7 * CELL)
_CHARGE = term("charge", "charge")
_MOST_QUOTED = 3
_EMPTY = Bipartition(Partition(), Partition())


def _matching_caption(matching: JaconMatching) -> str:
    side, where, otherwise = (
        ("left", "before", "last") if matching.up else ("right", "after", "first")
    )
    pairs = [f"{x} takes {z}" for x, z in matching.pairs if x != z]
    quoted = ", ".join(pairs[:_MOST_QUOTED]) + (", and so on" if pairs[_MOST_QUOTED:] else "")
    alpha, beta = matching.after
    return (
        f"At {_CHARGE} {matching.charge}, ⟨$β$ has that many more beads than $α$. From the {side}, "
        f"each bead of $α$ takes the nearest free bead of $β$ at or {where} it (if none, the "
        f"{otherwise} free one): {quoted}¦each bead of $α$ takes one of $β$⟩. The beads taken form "
        f"the new $α$ = {shown(alpha)}, and the rest form $β$ = {shown(beta)}."
    )


def _call(partition: Partition) -> str:
    return f"[{shown(partition)}]({address('/steps/jacon', p=partition)})"


class Jacon(Narrated, Traced[JaconStep], MullineuxStepper):
    name = "jacon"
    meaning_of_e = "characteristic, if prime"
    title = "Jacon’s matchings"
    emphasis = Emphasis(main=("matching",))
    source = "After [Jacon](https://arxiv.org/abs/2107.02641)"
    preview_figure = ("matching", 2)
    lines = (
        "If every hook is shorter than $e$, the image is the conjugate. If not, share the rows "
        "between two partitions $α$ and $β$.",
        "Match the beads of $α$ with those of $β$, once at each charge 1, $e + 1$, $2e + 1$, …",
        "Replace $α$ and $β$ by their Mullineux images.",
        "Match beads in the other direction, at the falling charges …, $2e - 1$, $e - 1$.",
        "Sort the rows of $α$ and $β$ into one partition, the Mullineux image $m_e(λ)$.",
    )

    def __init__(self, inputs: Inputs) -> None:
        super().__init__(inputs)
        self.steps = traced(jacon_steps(self.partition, self.e))

    @property
    def image(self) -> Partition:
        last = self.steps[-1]
        return last.after if isinstance(last, JaconMerge | Conjugation) else Partition()

    def preview(self) -> Scene:
        matchings = (k for k, state in enumerate(self.steps) if isinstance(state, JaconMatching))
        step = next(matchings, None)
        return self._whole(len(self) - 1) if step is None else self._matching(step)

    def legend(self) -> list[Key]:
        return [
            Key("square", "active-tint", "$α$"),
            Key("line", "active-line", "a bead of $α$ takes one of $β$"),
            Key("circle", "active-bead", "taken: the new $α$"),
            Key("circle", "bead", "the rest: the new $β$"),
            replace(START, meaning="the shape before"),
        ]

    def narration(self, step: int) -> str:
        match self.steps[step]:
            case JaconSplit(_, (alpha, beta), rows):
                return (
                    f"Share out the rows in turn: the first {self.e - 1} to $α$, then {self.e} to "
                    f"$β$, ⟨{self.e} to $α$,⟩ and so on. So $α$ = {shown(alpha)}⟨, from "
                    f"{'rows' if rows[1:] else 'row'} {listed(rows)},⟩ and $β$ = {shown(beta)}."
                )
            case JaconMatching() as matching:
                return _matching_caption(matching)
            case JaconRecursion((alpha, beta), (new_alpha, new_beta)):
                return (
                    f"No higher {_CHARGE} changes the pair, so we ⟨now⟩ apply the Mullineux map to "
                    "$α$ and $β$ separately. ⟨Both are smaller than $λ$, so the algorithm can "
                    f"call itself:¦Then⟩ {_call(alpha)} gives {shown(new_alpha)}, and "
                    f"{_call(beta)} gives {shown(new_beta)}."
                )
            case JaconMerge((alpha, beta), _):
                return (
                    f"No lower {_CHARGE} changes the pair. Sorting the rows of {shown(alpha)} and "
                    f"{shown(beta)} together gives {self.arrival()}."
                )
            case Conjugation():
                return f"On {self.e}-cores the Mullineux map is conjugation, so {self.arrival()}."
        if not self.partition:
            return "∅ has no row to share out, so it is its own image."
        longest = self.partition[0] + len(self.partition) - 1
        plan = (
            f"less than {self.e}, so it is {article(self.e)} {self.e}-core and needs no matching."
        )
        if self._splits:
            plan = (
                f"at least {self.e}⟨. So¦, so⟩ we will turn it into two smaller partitions⟨ $α$ "
                "and $β$, find the Mullineux image of each, and combine the two images⟩."
            )
        return (
            f"Start from $λ$ = {shown(self.partition)}. Its longest hook has size {longest}, which "
            f"is {plan}"
        )

    @property
    def _splits(self) -> bool:
        return isinstance(self.steps[-1], JaconMerge)

    def _pair(self, step: int) -> Bipartition:
        state = self.steps[step]
        if isinstance(state, Start | Conjugation):
            return _EMPTY
        return state.before if isinstance(state, JaconMerge) else state.after

    @cached_property
    def _halves(self) -> list[Diagram]:
        halves = zip(*map(self._pair, range(len(self))), strict=True)
        return [Diagram(union(half), self.look, room=_ROOM) for half in halves]

    def frame(self, step: int) -> Frame:
        state = self.steps[step]
        figures = {"young": self._whole(step)}
        looks = (("alpha", "α", "active-tint"), ("beta", "β", "box"))
        for (key, name, fill), diagram, half, old in zip(
            looks, self._halves, self._pair(step), self._pair(max(0, step - 1)), strict=True
        ):
            new = "new " if isinstance(state, JaconMatching | JaconRecursion) else ""
            title = f"{new}${name}$ = {shown(half)}"
            shapes = [diagram.trace(old), *diagram.draw(half, fill=fill)]
            figures[key] = diagram.scene(shapes, title, title)
            if isinstance(state, Start | Conjugation):
                words = "its rows will come here" if self._splits else "not needed"
                figures[key] = placeholder(diagram.width, diagram.height, f"${name}$", words)
        figures["matching"] = self._matching(step)
        if isinstance(state, JaconMatching):
            return Frame(figures, (1,) if state.up else (3,))
        lit = {Start: (), JaconRecursion: (2,), JaconMerge: (4,)}.get(type(state), (0,))
        return Frame(figures, lit)

    def _whole(self, step: int) -> Scene:
        state, start = self.steps[step], self.partition
        diagram = Diagram(union([start, self.image]), self.look, room=_ROOM, row_numbers=True)
        if isinstance(state, JaconMerge | Conjugation):
            title = f"$m_e(λ)$ = {shown(self.image)}"
            shapes = [diagram.trace(start), *diagram.draw(self.image, fill="result-tint")]
            return diagram.scene(shapes, title, title)
        rows = state.alpha_rows if isinstance(state, JaconSplit) else ()
        dealt = diagram.boxes([box for box in start.boxes() if box[0] in rows], "active-tint")
        shapes = [*diagram.draw(start, dealt), *diagram.row_numbers(start, rows)]
        if start and not step:
            longest = rim_hook_boxes(start, rim_hook(start, 1, 1))
            shapes += diagram.numbered((box, n) for n, box in enumerate(longest, 1))
        title = f"$λ$ = {shown(start)}"
        return diagram.scene(shapes, title, title)

    @cached_property
    def _matchings(self) -> Matchings:
        return Matchings([state for state in self.steps if isinstance(state, JaconMatching)])

    def _matching(self, step: int) -> Scene:
        state = self.steps[step]
        if isinstance(state, JaconMatching):
            return self._matchings.scene(state)
        words = "none is needed"
        if any(isinstance(later, JaconMatching) for later in self.steps[step:]):
            words = "the beads of $α$ and $β$ will be matched here"
        elif any(isinstance(earlier, JaconMatching) for earlier in self.steps[:step]):
            words = "no further matching changes the pair"
        return placeholder(self._matchings.width, self._matchings.height, "Matching", words)
