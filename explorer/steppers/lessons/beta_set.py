"""From a Young diagram to the abacus (Figure 5): the same beads travel through one picture."""

from dataclasses import replace
from enum import IntEnum
from itertools import count, pairwise

from explorer.core import BetaSet, Partition
from explorer.figures.abacus import Abacus, describe
from explorer.figures.legend import Key
from explorer.figures.scene import CELL, Circle, Emphasis, Group, Label, Path, Point, Scene, Shape
from explorer.figures.young import Diagram
from explorer.notation.writing.prose import counted, listed, number, plus, shown, term
from explorer.notation.writing.snippets import bead_snippets
from explorer.steppers.narration import Narrated
from explorer.steppers.stepper import Frame, Inputs, PartitionStepper

_BEYOND = 2  # positions drawn past each end of the diagram
_WIDTH = 15 * CELL  # any wider, and a phone could not show the numbers
_ABACUS_ROOM = (6 * CELL, 6 * CELL)
_LINE_ENDS = 26  # the room for the dots at each end
_NUMBER_SIZE = 17
_NUMBER_WIDTH = 30


class _Stage(IntEnum):
    DIAGRAM = 0
    BOUNDARY = 1
    BEADS = 2
    LINE = 3
    NUMBERS = 4
    CUTS = 5
    RUNNERS = 6


class BetaSetLesson(Narrated, PartitionStepper):
    name = "beta-set"
    title = "From diagram to abacus"
    emphasis = Emphasis(main=("unbending",))
    source = "James’s abacus, as in Turek, Figure 5"
    lines = (
        "Walk along the boundary of the diagram.",
        "Put a bead on each step that passes a row.",
        "Pull the boundary straight, and number its steps.",
        "Cut it into pieces of length $e$, and lay them «one under another».",
    )

    def __init__(self, inputs: Inputs) -> None:
        super().__init__(inputs)
        self.beta = BetaSet(self.partition, self.look.shift)
        self.positions = range(self.beta.first_gap - _BEYOND, self.beta.last_bead + _BEYOND + 1)
        rows = [*self.partition, *[1] * _BEYOND]
        extent = Partition([self.partition.part(1) + _BEYOND, *rows[1:]])
        # The abacus adds a row above the first gap by itself.
        stacked = range(
            min(self.positions[0] + self.e, self.beta.first_gap) - 1, self.positions.stop
        )
        self.abacus = Abacus(self.e, stacked, self.look, room=_ABACUS_ROOM, most_rows=14)
        room = max(5 * CELL, _WIDTH - self.abacus.width - CELL - 8), 6 * CELL
        self.diagram = Diagram(extent, self.look, room=room, row_numbers=True)
        self.width = max(_WIDTH, self.diagram.width + self.abacus.width)
        self.pitch = min(CELL * 5 // 4, (self.width - 2 * _LINE_ENDS) / len(self.positions))
        self.line_y = max(self.diagram.height, self.abacus.height) + 26
        self.abacus_corner = self.width - self.abacus.width, 0
        self.staggered = _NUMBER_WIDTH / 2 <= self.pitch < _NUMBER_WIDTH
        """Whether the line's numbers fit only by alternating between two levels."""

    def __len__(self) -> int:
        return len(_Stage)

    def answer(self) -> str:
        beads = self.beta.beads(self.beta.first_gap - 2)
        # The last row's bead and the next two show where the empty spaces end.
        text = (
            listed(beads, 9) if len(beads) <= 9 else f"{listed(beads[:4])}, …, {listed(beads[-3:])}"
        )
        return rf"$B_{{{self.beta.shift}}}(λ) = \{{{text}, …\}}$"

    def facts(self) -> dict[str, object]:
        floor = self.beta.first_gap
        result = {"shift": self.beta.shift, "beads": self.beta.beads(floor), "full_below": floor}
        return {"partition": self.partition, "result": result}

    def snippets(self) -> dict[str, str]:
        return bead_snippets(self.beta)

    def legend(self) -> list[Key]:
        return [
            Key("line", "active-line", "the boundary"),
            Key("circle", "bead", "bead: a step past a row"),
            Key("gap", "outline", "empty space: a step past a column"),
        ]

    def narration(self, step: int) -> str:
        first, bead, shift = self.partition.part(1), self.beta.last_bead, plus(self.beta.shift)
        return (
            f"The {term('Young diagram', 'young-diagram')} of {shown(self.partition)} has "
            f"{counted(len(self.partition), 'row')} and {counted(first, 'column')}. ⟨We will turn "
            "its boundary, the staircase along the ends of the rows, into a line of beads.⟩",
            "Walk along the boundary, one side of a box at a time, from the last row to the first. "
            "⟨The path is endless both ways: before the diagram it passes rows of length 0, and "
            "after the diagram it passes empty columns.⟩",
            "Put a bead on each step that passes the end of a row. ⟨Each other step passes a "
            "column, and stays empty. So the length of a row is the number of empty spaces before "
            f"its bead: {first} for row 1.¦Row 1 has {counted(first, 'box', 'boxes')}, so its bead "
            f"comes after {counted(first, 'empty space')}.⟩",
            "Pulled straight, the boundary becomes a line. Far to the left there are only beads, "
            "and far to the right only empty spaces. ⟨The line still determines the diagram: turn "
            "each bead back into the end of a row.⟩",
            f"Number the ⟨steps¦positions⟩ so that the bead of row ⟨$i$ is at $λ_i - i{shift}$; "
            f"for row 1 that is¦1 is at⟩ ${first} - 1{shift} = {bead}$. ⟨The positions of the "
            f"beads form the {term('$β$-set', 'beta-set')} {self.answer()}¦Row 2 gives "
            f"${self.partition.part(2)} - 2{shift} = {self.beta.bead(2)}$⟩.",
            f"Cut the line before each multiple of {self.e}, into pieces of {self.e} positions.",
            self.look.worded(
                f"Lay the pieces «one under another»⟨. This is¦ to make⟩ the "
                f"{term('abacus', 'abacus')}. ⟨Positions with the same remainder modulo {self.e} "
                f"now share a runner. For example,¦It has {self.e} runners, and⟩ "
                f"the bead at {number(bead)} is on runner {bead % self.e}."
            ),
        )[step]

    def _on_boundary(self, position: int) -> tuple[Point, Point]:
        """The two ends of a position's step."""
        row, column = self.beta.beads_from(position), self.beta.emptiness(position)
        start = (row, column) if position in self.beta else (row, column - 1)
        end = (row - 1, column) if position in self.beta else (row, column)
        return self.diagram.point(*start), self.diagram.point(*end)

    def _on_line(self, position: float) -> Point:
        middle = (self.positions[0] + self.positions[-1]) / 2
        return self.width // 2 + round((position - middle) * self.pitch), self.line_y

    def _mark(self, position: int, stage: _Stage, faded: bool = False) -> Group:
        """A bead, or a tick across the way, where it is at some stage."""
        if stage <= _Stage.BEADS:
            (x, y), (u, v) = self._on_boundary(position)
            at, size, tick = ((x + u) // 2, (y + v) // 2), self.diagram.cell * 0.8, (y - v, u - x)
            tick = round(tick[0] / 5), round(tick[1] / 5)
        elif stage < _Stage.RUNNERS:
            at, size, tick = self._on_line(position), min(self.pitch, CELL), (0, 8)
        else:
            (x, y), (left, top) = self.abacus.at(position), self.abacus_corner
            at, size, tick = (x + left, y + top), self.abacus.pitch, (0, 0)
        shape: Shape = Path([[(-tick[0], -tick[1]), tick]], "runner" if faded else "outline")
        if position in self.beta:
            shape = Circle((0, 0), max(2, round(size * 0.36)), "ink-bead" if faded else "bead")
        elif stage is _Stage.RUNNERS:
            shape = Path([], "outline")  # the abacus has ticks of its own
        return Group([shape], at, "" if faded else f"at-{position}")

    def _line(self, stage: _Stage) -> list[Shape]:
        ends = [self._on_line(self.positions[0] - 0.5), self._on_line(self.positions[-1] + 0.5)]
        shapes: list[Shape] = [Path([ends], "active-line")]
        shapes += [Label((x + dx, y - 5), "…") for (x, y), dx in zip(ends, (-14, 14), strict=True)]
        if stage >= _Stage.NUMBERS:
            needed = _NUMBER_WIDTH / (2 if self.staggered else 1)
            rounded = (n * 10**power for power in count() for n in (1, 2, 5))
            every = next(n for n in rounded if n * self.pitch >= needed)
            for position in self.positions:
                if position % every == 0:
                    at = (
                        self._on_line(position)[0],
                        self.line_y + 27 + 18 * (self.staggered and position % 2),
                    )
                    ink = "ink-text" if position in self.beta else "muted-text"
                    shapes.append(Label(at, number(position), ink, _NUMBER_SIZE))
        if stage >= _Stage.CUTS:
            cuts = [self._on_line(p - 0.5) for p in self.positions if p % self.e == 0]
            shapes.append(Path([[(x, y - 22), (x, y + 18)] for x, y in cuts], "result-dash"))
        return shapes

    def _young(self, stage: _Stage) -> list[Shape]:
        """The diagram, with its rows numbered, and its columns along the first row."""
        diagram, first = self.diagram, self.partition.part(1)
        columns = [
            replace(shape, size=max(shape.size, _NUMBER_SIZE))
            if isinstance(shape, Label)
            else shape
            for shape in diagram.numbered((((1, j), j) for j in range(1, first + 1)), "muted-text")
        ]
        return [
            *diagram.draw(self.partition, if_empty="" if stage else "the empty partition"),
            *diagram.row_numbers(self.partition),
            *columns,
        ]

    def frame(self, step: int) -> Frame:
        stage = _Stage(step)
        behind: list[Shape] = [Group(self._young(stage))]
        if stage >= _Stage.BOUNDARY:
            corners = [
                self._on_boundary(p)[0] for p in range(self.positions[0], self.positions.stop + 1)
            ]
            behind.append(Path([corners], "active-line"))
        if stage >= _Stage.LINE:
            behind += self._line(stage)
        for earlier, later in pairwise((_Stage.BEADS, _Stage.LINE, _Stage.RUNNERS)):
            if stage >= later:
                behind += [self._mark(position, earlier, faded=True) for position in self.positions]
        moving = list(self.positions) if stage >= _Stage.BEADS else []
        if stage is _Stage.RUNNERS:
            moving = list(filter(self.abacus.shows, moving))
            beads = self.beta.beads(self.abacus.positions[0])
            rest = [
                self.abacus.bead(b) for b in beads if b < self.positions[0] and self.abacus.shows(b)
            ]
            behind.append(Group([*self.abacus.frame(beads), *rest], self.abacus_corner))
        shapes = [Group(behind), Group([self._mark(position, stage) for position in moving])]
        description = f"The boundary of {shown(self.partition)} as {describe(self.beta)}."
        scene = Scene(
            self.width,
            self.line_y + 40 + (18 if self.staggered else 0),
            shapes,
            f"$λ$ = {shown(self.partition)}",
            description,
        )
        return Frame({"unbending": scene}, ((), (0,), (1,), (2,), (2,), (3,), (3,))[step])
