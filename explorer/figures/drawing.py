"""A diagram and an abacus with a reader's own marks, and the controls that make them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from math import dist

from explorer.core import BetaSet, Box, Partition
from explorer.figures.abacus import Abacus, changing_positions, describe, positions_of
from explorer.figures.look import Look
from explorer.figures.panel import quiet_words
from explorer.figures.scene import CELL, Circle, Group, Scene, Shape, UserLabel, arrow, square
from explorer.figures.styles import SHADES
from explorer.figures.young import LARGE_CELL, Diagram
from explorer.notation.marks import Mark, of_kind
from explorer.notation.reading.pairs import is_inside
from explorer.notation.writing.prose import counted, number, sentences, shown, verbatim

_ROOM = 20 * CELL, 16 * CELL
_MOST_CONTROLS = 400
_ON_DIAGRAM, _ON_ABACUS = ("inner", "shade", "labels"), ("ring", "arrows")


def in_words(mark: Mark) -> str:
    """A mark as a phrase of prose markup."""
    match mark.kind:
        case "inner":
            return f"the inner shape {shown(Partition(mark.place))}"
        case "shade":
            return f"{SHADES[int(mark.value)]} shading in the box {mark.box}"
        case "labels":
            return f"the label “{verbatim(mark.value)}” in the box {mark.box}"
        case "ring":
            return f"a ring at {number(mark.place[0])}"
    return f"an arrow from {number(mark.place[0])} to {number(mark.place[1])}"


def _ems(text: str) -> float:
    """A generous width, since a label must stay inside its box in any of the fonts."""
    return sum(
        0.58 if c.isascii() and not (c.isupper() or c in "mw@%&#+=<>") else 0.95 for c in text
    )


class Drawing:
    """The abacus shows λ, and grows by up to `reach` positions each way to show its marks.

    `misfits` has each mark that cannot be drawn, with the reason, in prose markup.
    """

    def __init__(
        self, partition: Partition, e: int, look: Look, marks: Sequence[Mark], reach: int
    ) -> None:
        self.partition, self.beta = partition, BetaSet(partition, look.shift)
        inners = (m.place for m in of_kind(marks, "inner") if is_inside(m.place, partition))
        self.inner = Partition(next(inners, ()))
        self.diagram = Diagram(partition, look, room=_ROOM, cell=LARGE_CELL)

        own = positions_of([self.beta])
        first = min(0, own.start) if look.from_zero else own.start
        near = range(first - reach, own.stop + reach)
        places = (mark.place for mark in of_kind(marks, *_ON_ABACUS))
        ends = [end for place in places if all(end in near for end in place) for end in place]
        # The last bead needs a space after it on its runner, for an arrow to point at.
        positions = range(own.start, max([own[-1] + e, *ends]) + 1)
        focus = ends + changing_positions(self.beta, e)
        self.abacus = Abacus(
            e, positions, look, focus=focus, room=_ROOM, least=min(ends, default=None)
        )

        self.misfits = {mark: reason for mark in marks if (reason := self._obstacle(mark))}
        self.drawn = [mark for mark in marks if mark not in self.misfits]

    def _obstacle(self, mark: Mark) -> str:
        if mark.kind == "inner":
            return "" if self.inner else "it does not fit inside $λ$"
        if mark.kind in _ON_ABACUS:
            return (
                "" if all(map(self.abacus.shows, mark.place)) else "the abacus has no room for it"
            )
        row, column = mark.box
        if column > self.partition.part(row):
            return "$λ$ has no such box"
        if column <= self.inner.part(row):
            return "that box is taken out"
        return "" if self.diagram.has_grid else "$λ$ is too large to show single boxes"

    @property
    def name(self) -> str:
        return shown(self.partition) + (f"/{shown(self.inner)}" if self.inner else "")

    def boxes_to_pick(self) -> list[Box]:
        """None in a large picture, where controls would be heavy and too fine to hit."""
        few = self.diagram.has_text and self.partition.size <= _MOST_CONTROLS
        return list(self.partition.boxes()) if few else []

    def positions_to_pick(self) -> list[int]:
        positions = self.abacus.shown_positions()
        return positions if len(positions) <= _MOST_CONTROLS else []

    def young_scene(self, control: Callable[[Box, Shape], Group | None] | None = None) -> Scene:
        """`control` makes the control of a box, given the area that it covers."""
        diagram = self.diagram
        tints = [diagram.boxes([m.box], f"shade-{m.value}") for m in of_kind(self.drawn, "shade")]
        shapes = diagram.skew(self.partition, self.inner, *tints)
        for mark in of_kind(self.drawn, "labels"):
            size = max(1, int(diagram.cell * min(0.56, 0.9 / _ems(mark.value))))
            shapes.append(UserLabel(diagram.centre(mark.box), verbatim(mark.value), size=size))
        controls = []
        if control:
            controls = [control(at, diagram.boxes([at], "target")) for at in self.boxes_to_pick()]
        title = f"${'λ/μ' if self.inner else 'λ'}$ = {self.name}"
        description = f"The {'skew' if self.inner else 'Young'} diagram of {self.name}."
        return self._finished(diagram.scene(shapes, title, description), _ON_DIAGRAM, controls)

    def abacus_scene(self, control: Callable[[int, Shape], Group] | None = None) -> Scene:
        """`control` makes the control of a position, given the area that it covers."""
        abacus, beta = self.abacus, self.beta
        shapes = [*abacus.draw(beta), *self._rings_and_arrows()]
        controls = []
        if control:
            for at in self.positions_to_pick():
                controls.append(control(at, square(abacus.at(at), abacus.pitch // 2, "target")))
        title = f"$B_{{{beta.shift}}}(λ)$ on {abacus.e} runners"
        description = f"An abacus of {abacus.e} runners with {describe(beta)}."
        return self._finished(abacus.scene(shapes, title, description), _ON_ABACUS, controls)

    def _rings_and_arrows(self) -> Iterator[Shape]:
        abacus, pitch = self.abacus, self.abacus.pitch
        for mark in of_kind(self.drawn, "ring"):
            yield Circle(abacus.at(mark.place[0]), pitch // 2 - 1, "result-line")
        for mark in of_kind(self.drawn, "arrows"):
            tail, tip = map(abacus.at, mark.place)
            before, after = (abacus.radius + 2 if at in self.beta else 5 for at in mark.place)
            # Each bends to its own right, so two that run opposite ways stay apart.
            bend, head = round(min(0.44 * pitch, 0.3 * dist(tail, tip))), max(6, pitch // 4)
            shaft, point = arrow(tail, tip, "active", bend=bend, clear=(before, after), head=head)
            assert not isinstance(shaft, Group), "a shaft is one line"
            yield from (replace(shaft, style="halo"), shaft, point)

    def _finished(
        self, scene: Scene, kinds: Sequence[str], controls: Sequence[Group | None]
    ) -> Scene:
        """The figure itself owns up to what it leaves out, so that a file of it does too."""
        marks = [in_words(mark) for mark in of_kind(self.drawn, *kinds) if mark.kind != "inner"]
        missing = len(of_kind(self.misfits, *kinds))
        notice = f"{counted(missing, 'mark')} not shown" if missing else ""
        note = quiet_words(notice, (scene.width // 2, scene.height + 12), 2 * scene.width)
        return replace(
            scene,
            height=scene.height + (26 if missing else 0),
            shapes=[
                Group([*scene.shapes, *note]),
                Group(list(filter(None, controls)), screen_only=True),
            ],
            description=sentences(
                scene.description,
                f"It has {'; '.join(marks)}." if marks else "",
                f"{notice}." if missing else "",
            ),
        )
