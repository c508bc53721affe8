"""The Mullineux map by crystal isomorphisms, with each matching drawn."""

from functools import cached_property

from explorer.core import Partition, jacon_steps
from explorer.core.common_steps import Conjugation, Start
from explorer.core.jacon import Bipartition, JaconMatching, JaconMerge, JaconRecursion, JaconSplit
from explorer.figures.legend import Key
from explorer.figures.scene import CELL, Circle, Emphasis, Label, Path, Scene, Shape
from explorer.figures.young import Diagram, union
from explorer.notation.addresses import address
from explorer.notation.prose import article, listed, shown, term
from explorer.steppers.mullineux.base import MullineuxStepper
from explorer.steppers.stepper import Frame, Inputs, traced

_ROOM = (7 * CELL, 7 * CELL)
_WIDEST_MATCHING = 13 * CELL
_UPPER, _LOWER, _HEIGHT = 26, 126, 4 * CELL
_CHARGE = term("charge", "charge")
_MOST_QUOTED = 3
_EMPTY = Bipartition(Partition(), Partition())


def _span(matching: JaconMatching) -> range:
    """The positions that matter: before them, each bead of α takes the bead of β beneath it."""
    first = min(min(pair) for pair in matching.pairs if pair[0] != pair[1])
    return range(max(0, first - 1), max(matching.alpha_beads[-1], matching.beta_beads[-1]) + 1)


def _matching_shapes(matching: JaconMatching, pitch: float) -> list[Shape]:
    across = {place: 34 + round((i + 0.5) * pitch) for i, place in enumerate(_span(matching))}
    pairs = [(x, z) for x, z in matching.pairs if x in across]
    taken, end = {z for _, z in pairs}, max(across.values()) + round(pitch / 2)
    shapes: list[Shape] = [
        Path([[(34, y), (end, y)] for y in (_UPPER, _LOWER)], "runner"),
        Path([[(across[x], _UPPER), (across[z], _LOWER)] for x, z in pairs], "active-line"),
    ]
    for name, y, beads in (("α", _UPPER, matching.alpha_beads), ("β", _LOWER, matching.beta_beads)):
        shapes.append(Label((14, y), f"${name}$"))
        for bead in filter(across.__contains__, beads):
            chosen = y == _LOWER and bead in taken
            at, style = (across[bead], y), "active-bead" if chosen else "bead"
            shapes.append(Circle(at, max(2, round(pitch * 0.4)), style))
            if pitch >= 26:
                ink = "ink-text" if chosen else "paper-text"
                shapes.append(Label(at, str(bead), ink, round(pitch * 0.46)))
    return shapes


def _matching_caption(matching: JaconMatching) -> str:
    side, where, otherwise = (
        ("left", "before", "last") if matching.up else ("right", "after", "first")
    )
    pairs = [f"{x} takes {z}" for x, z in matching.pairs if x != z]
    quoted = ", ".join(pairs[:_MOST_QUOTED]) + (", and so on" if pairs[_MOST_QUOTED:] else "")
    alpha, beta = matching.after
    return (
        f"Draw both as beads, with {matching.charge} more for $β$: the {_CHARGE}. From the {side}, "
        f"each bead of $α$ takes the nearest free bead of $β$ at or {where} it, or else the "
        f"{otherwise}: {quoted}. Those taken make $α$ = {shown(alpha)}, and all the rest "
        f"$β$ = {shown(beta)}."
    )


def _call(partition: Partition) -> str:
    return f"[{shown(partition)}]({address('/steps/jacon', p=partition)})"


class Jacon(MullineuxStepper):
    name = "jacon"
    title = "Jacon’s matchings"
    emphasis = Emphasis(main=("matching",))
    source = "After [Jacon](https://arxiv.org/abs/2107.02641)"
    preview_figure = ("matching", 2)
    lines = (
        "If every hook is shorter than $e$, conjugate. If not, deal the rows to $α$ and $β$.",
        "Match beads, as the charge rises through 1, $e + 1$, $2e + 1$, …",
        "Replace $α$ and $β$ by their Mullineux images.",
        "Match beads the other way, as it falls through …, $2e - 1$, $e - 1$.",
        "Sort the rows of $α$ and $β$ together.",
    )

    def __init__(self, inputs: Inputs) -> None:
        super().__init__(inputs)
        self.steps = traced(jacon_steps(self.partition, self.e))

    def __len__(self) -> int:
        return len(self.steps)

    @property
    def image(self) -> Partition:
        last = self.steps[-1]
        return last.after if isinstance(last, JaconMerge | Conjugation) else Partition()

    def legend(self) -> list[Key]:
        return [
            Key("square", "active-tint", "$α$"),
            Key("line", "active-line", "a bead of $α$ takes one of $β$"),
            Key("circle", "active-bead", "taken: the new $α$"),
            Key("circle", "bead", "the rest: the new $β$"),
        ]

    def caption(self, step: int) -> str:
        match self.steps[step]:
            case JaconSplit(_, (alpha, beta), rows):
                return (
                    f"Deal the rows in turns: the first {self.e - 1} to $α$, then {self.e} to $β$, "
                    f"{self.e} to $α$, and so on. So $α$ = {shown(alpha)}, from "
                    f"{'rows' if rows[1:] else 'row'} {listed(rows)}, and $β$ = {shown(beta)}."
                )
            case JaconMatching() as matching:
                return _matching_caption(matching)
            case JaconRecursion((alpha, beta), (new_alpha, new_beta)):
                return (
                    f"No higher {_CHARGE} changes the pair, so the Mullineux map now acts on each "
                    f"half alone. Both are smaller than $λ$, and the algorithm calls itself: "
                    f"{_call(alpha)} gives {shown(new_alpha)}, and {_call(beta)} gives "
                    f"{shown(new_beta)}."
                )
            case JaconMerge((alpha, beta), _):
                return (
                    f"No lower {_CHARGE} changes the pair. Sorting the rows of {shown(alpha)} and "
                    f"{shown(beta)} together gives {self.arrival()}."
                )
            case Conjugation():
                return f"On {self.e}-cores the Mullineux map is conjugation, so {self.arrival()}."
        if not self.partition:
            return "∅ has no row to deal, so it is its own image."
        longest = self.partition[0] + len(self.partition) - 1
        plan = (
            f"less than {self.e}, so it is {article(self.e)} {self.e}-core and needs no matching."
        )
        if isinstance(self.steps[1], JaconSplit):
            plan = (
                f"at least {self.e}. So split it in two, pull the halves apart until each has an "
                "image of its own, and bring those images together again."
            )
        return (
            f"Start from $λ$ = {shown(self.partition)}. Its longest hook has size {longest}, which "
            f"is {plan}"
        )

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
        for (key, name, fill), diagram, half in zip(
            looks, self._halves, self._pair(step), strict=True
        ):
            title = f"${name}$ = {shown(half)}"
            figures[key] = diagram.scene(diagram.draw(half, fill=fill), title, title)
        figures["matching"] = self._matching(state if isinstance(state, JaconMatching) else None)
        if isinstance(state, JaconMatching):
            return Frame(figures, (1,) if state.up else (3,))
        lit = {Start: (), JaconRecursion: (2,), JaconMerge: (4,)}.get(type(state), (0,))
        return Frame(figures, lit)

    def _whole(self, step: int) -> Scene:
        state = self.steps[step]
        diagram = Diagram(union([self.partition, self.image]), self.look, room=_ROOM)
        if isinstance(state, JaconMerge | Conjugation):
            title = f"$m_e(λ)$ = {shown(self.image)}"
            return diagram.scene(diagram.draw(self.image, fill="result-tint"), title, title)
        rows = state.alpha_rows if isinstance(state, JaconSplit) else ()
        dealt = diagram.boxes(
            [box for box in self.partition.boxes() if box[0] in rows], "active-tint"
        )
        title = f"$λ$ = {shown(self.partition)}"
        return diagram.scene(diagram.draw(self.partition, dealt), title, title)

    def _matching(self, matching: JaconMatching | None) -> Scene:
        widest = max((len(_span(s)) for s in self.steps if isinstance(s, JaconMatching)), default=3)
        pitch = min(36, _WIDEST_MATCHING / widest)
        width = max(4 * CELL, 42 + round(widest * pitch))
        if matching is None:
            return Scene(width, _HEIGHT, [], "Matching", "No beads are matched at this step.")
        title = f"Matching at charge {matching.charge}"
        pairs = ", ".join(f"{x} takes {z}" for x, z in matching.pairs if x != z)
        return Scene(width, _HEIGHT, _matching_shapes(matching, pitch), title, f"{title}: {pairs}.")
