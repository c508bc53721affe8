"""Where the positions of an abacus go, in either direction and at any size."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property

from explorer.core import BetaSet
from explorer.core.work import spend
from explorer.figures.folding import fold_rows
from explorer.figures.look import Look
from explorer.figures.panel import quiet_words
from explorer.figures.scene import (
    CELL,
    Circle,
    Group,
    Label,
    Path,
    Point,
    Scene,
    Shape,
    arrow,
    fine_print,
    rectangle,
    square,
    target,
    text_width,
)
from explorer.notation.writing.prose import counted, listed, number

_LEAST_PITCH = 12
_LEAST_WIDTH = 4 * CELL
_TEXT_FROM = 30
_MOST_FINE_PRINT = 600
_SCALE_SIZE = 17  # of the numbers along the edges
_DIGIT_WIDTH = 9


def positions_of(betas: Iterable[BetaSet]) -> range:
    """The positions that show all of these β-sets: from a bead before any gap to the last bead."""
    ends = [(beta.first_gap - 1, beta.last_bead) for beta in betas]
    return range(min(low for low, _ in ends), max(high for _, high in ends) + 1)


def changing_positions(beta: BetaSet, e: int) -> list[int]:
    """Where a runner changes between beads and gaps, from both ends inwards: a natural focus."""
    beads = set(beta.beads(beta.first_gap - e))
    edges = sorted(b for b in beads if b + e not in beads or b - e not in beads)
    inwards = [edge for pair in zip(reversed(edges), edges, strict=True) for edge in pair]
    return inwards[: len(edges)]


def numbers(positions: Iterable[int]) -> dict[int, str]:
    """Texts for `Abacus.draw` that give some beads their positions."""
    return {position: number(position) for position in positions}


def describe(beta: BetaSet) -> str:
    """A β-set in words, for a text alternative."""
    beads = listed(beta.beads(beta.first_gap), 12)
    rest = f"every position up to {number(beta.first_gap - 1)}"
    return f"beads at {beads} and at {rest}" if beads else f"beads at {rest}"


class Abacus:
    """The geometry of an abacus that covers `positions`, with shapes to draw on it.

    Its size depends on `positions` alone, so it holds still through a run. With more than
    `most_rows` rows, those far from the `focus` positions (most important first) are folded.
    It starts early enough to show the position `least`.
    """

    def __init__(
        self,
        e: int,
        positions: range,
        look: Look,
        *,
        focus: Iterable[int] = (),
        room: tuple[int, int] = (13 * CELL, 11 * CELL),
        most_rows: int = 22,
        least: int | None = None,
    ) -> None:
        spend(50)
        self.e = e
        self._vertical = look.runners == "vertical"
        first = min(0, (positions[0] + 1) // e) if look.from_zero else (positions[0] + 1) // e - 1
        last = max(first + 1, positions[-1] // e)
        rows = range(first if least is None else min(first, least // e), last + 1)
        self.positions = range(rows.start * e, rows.stop * e)
        self._slots = fold_rows(rows, most_rows, (position // e for position in focus))
        self._starts = [slot.start for slot in self._slots]
        self._shown_rows = {slot.start for slot in self._slots if len(slot) == 1}

        depth = min(len(rows), most_rows)
        across, down = (e, depth) if self._vertical else (depth, e)
        self.pitch = max(_LEAST_PITCH, min(CELL, room[0] // across, room[1] // down)) // 2 * 2
        self.radius = round(self.pitch * 0.36)
        self.has_text = self.pitch >= _TEXT_FROM
        """Whether a bead can hold a number that anyone could read."""
        self._lettered_radius = self.radius + 1 if self.has_text else self.radius

        ends = (self.positions[0], self.positions[-1]) if self._vertical else (e - 1,)
        left = max(len(number(end)) for end in ends) * _DIGIT_WIDTH + 14
        folds = len(rows) > most_rows
        right = 8 + (len(counted(len(rows), "row")) * 8 if folds and self._vertical else 0)
        self.width = max(_LEAST_WIDTH, left + across * self.pitch + right)
        self.height = 34 + down * self.pitch + (26 if folds and not self._vertical else 0)
        self._corner = left + (self.width - left - across * self.pitch - right) // 2, 28

    def _point(self, runner: float, slot: float) -> Point:
        x, y = (runner, slot) if self._vertical else (slot, runner)
        left, top = self._corner
        return left + round((x + 0.5) * self.pitch), top + round((y + 0.5) * self.pitch)

    def _slot(self, position: int) -> int:
        return bisect_right(self._starts, position // self.e) - 1

    def at(self, position: int) -> Point:
        """The middle of a position, or of the fold that hides it."""
        return self._point(position % self.e, self._slot(position))

    def shows(self, position: int) -> bool:
        """Whether a position is drawn: in range, and not in a fold."""
        return position // self.e in self._shown_rows

    def shown_positions(self) -> list[int]:
        return [
            row * self.e + runner for row in sorted(self._shown_rows) for runner in range(self.e)
        ]

    def frame(self, beads: Iterable[int]) -> list[Shape]:
        """Runners, their numbers, a tick at each position that is not in `beads`, and the folds."""
        occupied = set(beads)
        spend(2 * (len(occupied) + len(self._slots) * self.e))
        last = len(self._slots) - 1
        folds = [index for index, slot in enumerate(self._slots) if len(slot) > 1]
        stops = [-0.5, *(index + side for index in folds for side in (-0.5, 0.5)), last + 0.5]
        lines = [
            [self._point(runner, start), self._point(runner, stop)]
            for start, stop in zip(stops[::2], stops[1::2], strict=True)
            for runner in range(self.e)
        ]
        lines += [tick for position, tick in self._ticks.items() if position not in occupied]
        folded = self._folds(folds, occupied) if folds else []
        return [Path(lines, "runner"), *self._scale_labels, *folded]

    @cached_property
    def _ticks(self) -> dict[int, list[Point]]:
        """The first slot's ticks, moved along to each other slot."""
        first = [(*self._point(r - 0.2, 0), *self._point(r + 0.2, 0)) for r in range(self.e)]
        ticks = {}
        for slot, rows in enumerate(self._slots):
            if len(rows) > 1:
                continue
            dx, dy = (0, slot * self.pitch) if self._vertical else (slot * self.pitch, 0)
            for at, (x, y, far_x, far_y) in enumerate(first, rows.start * self.e):
                ticks[at] = [(x + dx, y + dy), (far_x + dx, far_y + dy)]
        return ticks

    @cached_property
    def _scale_labels(self) -> list[Label]:
        return list(self._scales())

    def _scales(self) -> Iterable[Label]:
        """Runner numbers along one edge, and each row's first position along the other."""
        runners = [(runner, str(runner)) for runner in range(self.e)]
        rows = [(i, number(s.start * self.e)) for i, s in enumerate(self._slots) if len(s) == 1]
        top, side = (runners, rows) if self._vertical else (rows, runners)
        styles = ("ink-text", "muted-text") if self._vertical else ("muted-text", "ink-text")
        left, middle = self._corner[0], self.pitch // 2
        needed = max(len(text) for _, text in top) * _DIGIT_WIDTH + 4
        for index, text in _thinned(top, needed, self.pitch):
            yield Label((left + index * self.pitch + middle, 14), text, styles[0], _SCALE_SIZE)
        for index, text in _thinned(side, _SCALE_SIZE, self.pitch):
            at = (left - 6, self._corner[1] + index * self.pitch + middle)
            yield Label(at, text, styles[1], _SCALE_SIZE, "end")

    def _folds(self, folds: list[int], occupied: set[int]) -> Iterable[Shape]:
        """In a fold, a runner of beads is a bar, one of gaps is plain, and a mixture is dotted."""
        counts = Counter((self._slot(b), b % self.e) for b in occupied if b in self.positions)
        for index in folds:
            rows = len(self._slots[index])
            for runner in range(self.e):
                line = [self._point(runner, index - 0.5), self._point(runner, index + 0.5)]
                beads = counts[index, runner]
                yield Path([line], "runner-omitted" if 0 < beads < rows else "runner")
                if beads == rows:
                    x, y = self._point(runner - 0.2, index - 0.4)
                    far_x, far_y = self._point(runner + 0.2, index + 0.4)
                    yield rectangle((x, y), far_x - x, far_y - y, "bead")
            x, y = self._point(self.e - 0.5, index)
            if self._vertical:
                yield Label((x + 6, y), counted(rows, "row"), "muted-text", 16, "start")
            else:
                yield Label((x, y + 14), f"×{number(rows)}", "muted-text", 16)

    def _lettering(self, label: Label) -> list[Shape]:
        """A label as it is, or on small beads as fine print, unless they are too many."""
        if self.has_text:
            return [label]
        return fine_print([label]) if len(self._slots) * self.e <= _MOST_FINE_PRINT else []

    def _text_at(self, at: Point, text: str, style: str) -> list[Shape]:
        size = round(self.pitch * {1: 0.48, 2: 0.44, 3: 0.38}.get(len(text), 0.28))
        return self._lettering(Label(at, text, style, size))

    def text(self, position: int, text: str, style: str = "ink-text") -> list[Shape]:
        """A short text on a position."""
        return self._text_at(self.at(position), text, style) if self.shows(position) else []

    def bead(self, position: int, style: str = "bead", text: str = "", key: str = "") -> Shape:
        """One bead, with a short text in it."""
        ink = "paper-text" if style == "bead" or style.endswith("-solid") else "ink-text"
        lettering = self._text_at((0, 0), text, ink) if text else []
        if not lettering:
            return Circle(self.at(position), self.radius, style, key)
        disc = Circle((0, 0), self._lettered_radius, style)
        return Group([disc, *lettering], self.at(position), key)

    def draw(
        self,
        beta: BetaSet,
        *,
        styles: Mapping[int, str] | None = None,
        texts: Mapping[int, str] | None = None,
        slide: bool = False,
        origins: Mapping[int, int] | None = None,
    ) -> list[Shape]:
        """A β-set, with some beads restyled or labelled by position.

        With `slide`, a bead is known by its runner and its rank there, so that it glides along the
        runner from step to step. Where beads pass each other, `origins` says where they began.
        A run that has `texts` at some step must pass them, even if empty, at every step.
        """
        lettered, styles, texts = texts is not None, styles or {}, texts or {}
        beads = beta.beads(self.positions[0])
        ranks = [0] * self.e
        drawn: list[tuple[tuple[int, int], Shape]] = []
        for bead in beads:
            runner = bead % self.e
            ranks[runner] += 1
            if self.shows(bead):
                identity = (
                    (runner, ranks[runner]) if origins is None else (0, origins.get(bead, bead))
                )
                key = "{}-{}".format(*identity) if slide else ""
                shape = self.bead(bead, styles.get(bead, "bead"), texts.get(bead, ""), key)
                if key and isinstance(shape, Circle) and lettered:
                    # A bead that gains or loses its text must stay the same kind of element.
                    shape = Group([Circle((0, 0), shape.radius, shape.style)], shape.centre, key)
                drawn.append((identity, shape))
        drawn.sort(key=lambda pair: pair[0])
        return [Group(self.frame(beads)), Group([pair[1] for pair in drawn])]

    def ghost(self, position: int, tone: str) -> list[Shape]:
        """An empty space that matters, as a dashed ring with its number."""
        if not self.shows(position):
            return []
        ring = Circle(self.at(position), self._lettered_radius, f"{tone}-dash")
        return [self.bead(position, "paper", number(position)), ring]

    def ghosts(self, beta: BetaSet, positions: Iterable[int], tone: str) -> list[Shape]:
        """A ghost on each of these positions that is empty."""
        gaps = (position for position in dict.fromkeys(positions) if position not in beta)
        return [shape for gap in gaps for shape in self.ghost(gap, tone)]

    def remark(self, words: str) -> list[Shape]:
        """A few words across an abacus that has no beads."""
        labels = quiet_words(words, (self.width // 2 + 12, self.height // 2 + 10), 3 * CELL)
        top, bottom = labels[0].at[1] - 14, labels[-1].at[1] + 14
        half = max(text_width(label.text, label.size) for label in labels) // 2
        corner = labels[0].at[0] - half, top
        return [rectangle(corner, 2 * half, bottom - top, "paper"), *labels]

    def square(self, position: int, style: str, grow: int = 0) -> Path:
        """A square on a position, the size of a bead plus `grow`."""
        return square(self.at(position), self.radius + grow, style)

    def backing(self, positions: Iterable[int], style: str) -> list[Shape]:
        """Squares to go behind those of some positions that are drawn."""
        return [self.square(at, style, self.pitch // 10) for at in filter(self.shows, positions)]

    def target(self, position: int, link: str, name: str) -> Group:
        """A link on a position."""
        return target(square(self.at(position), self.pitch // 2, "target"), link, name)

    def tag(self, position: int, text: str, style: str) -> list[Shape]:
        """A small text at the upper right of a position."""
        if not self.shows(position):
            return []
        (x, y), away = self.at(position), self.pitch // 2 + self.pitch // 12
        size = 16 if self.has_text else self.pitch * 2 // 5
        return self._lettering(Label((x + away, y - away), text, style, size))

    def move(self, start: int, end: int, tone: str = "active") -> list[Shape]:
        """An arrow that curves from one position to another; nothing unless both are in range."""
        if start not in self.positions or end not in self.positions:
            return []
        tail, tip = self.at(start), self.at(end)
        if tail == tip:
            return []
        bend, head = round(self.pitch * 0.5), max(5, self.pitch * 9 // CELL)
        return arrow(tail, tip, tone, bend=bend, clear=self.radius + 1, head=head)

    def scene(self, shapes: Sequence[Shape], title: str, description: str) -> Scene:
        return Scene(self.width, self.height, shapes, title, description)


def _thinned(marks: list[tuple[int, str]], needed: int, pitch: int) -> list[tuple[int, str]]:
    """Every mark if they fit side by side, or else every second, fifth or tenth."""
    every = next((every for every in (1, 2, 5) if every * pitch >= needed), 10)
    return [(index, text) for index, text in marks if index % every == 0]
