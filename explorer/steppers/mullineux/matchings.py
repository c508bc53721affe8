"""Jacon's matchings as figures: the old pair of bead sets, who takes whom, and the new pair."""

from collections.abc import Sequence
from itertools import pairwise

from explorer.core.mullineux_map.jacon import JaconMatching
from explorer.figures.scene import CELL, Circle, Label, Path, Scene, Shape, fine_print

_NAMES = 60  # the room before the lines
_LONGEST_LINE = 11 * CELL
_MOST_TO_SCALE = 13
_TEXT_FROM = 24
_OLD_ALPHA, _OLD_BETA, _NEW_ALPHA, _NEW_BETA = 22, 172, 256, 312


def _span(matching: JaconMatching) -> range:
    """The positions that matter: before them, each bead of α takes the bead of β beneath it."""
    first = min(min(pair) for pair in matching.pairs if pair[0] != pair[1])
    return range(max(0, first - 1), max(matching.alpha_beads[-1], matching.beta_beads[-1]) + 1)


def _places(matching: JaconMatching) -> list[int]:
    """The positions to draw. A long span loses those that are empty in both sets."""
    span, beads = _span(matching), {*matching.alpha_beads, *matching.beta_beads}
    return [place for place in span if place in beads or len(span) <= _MOST_TO_SCALE]


class Matchings:
    """One canvas for all the matchings of a run."""

    def __init__(self, matchings: Sequence[JaconMatching]) -> None:
        most = max((len(_places(matching)) for matching in matchings), default=3)
        self._pitch = min(CELL, _LONGEST_LINE / most)
        self.width = max(4 * CELL, _NAMES + round(most * self._pitch))
        self.height = _NEW_BETA + 22 if matchings else 2 * CELL

    def scene(self, matching: JaconMatching) -> Scene:
        places = _places(matching)
        spacing = (self.width - _NAMES) / len(places)
        across = {place: _NAMES + round((i + 0.5) * spacing) for i, place in enumerate(places)}
        pairs = [(x, z) for x, z in matching.pairs if x in across]
        taken = {z for _, z in matching.pairs}
        rest = {*matching.alpha_beads, *(z for z in matching.beta_beads if z not in taken)}
        lines = {
            _OLD_ALPHA: ("old $α$", set(matching.alpha_beads)),
            _OLD_BETA: ("old $β$", set(matching.beta_beads)),
            _NEW_ALPHA: ("new $α$", taken),
            _NEW_BETA: ("new $β$", rest),
        }
        stops = [
            (_NAMES, places[0]),
            *((x, p) for p, x in across.items()),
            (self.width, places[-1]),
        ]
        shapes: list[Shape] = [
            Path([[(x, y), (far, y)] for y in lines], "runner-omitted" if q - p > 1 else "runner")
            for (x, p), (far, q) in pairwise(stops)
        ]
        joins = [[(across[x], _OLD_ALPHA), (across[z], _OLD_BETA)] for x, z in pairs]
        shapes.append(Path(joins, "active-line"))
        labels = []
        for y, (name, beads) in lines.items():
            shapes.append(Label((_NAMES - 6, y), name, size=19, anchor="end"))
            for bead in filter(beads.__contains__, places):
                chosen = y in (_OLD_BETA, _NEW_ALPHA) and bead in taken
                at, style = (across[bead], y), "active-bead" if chosen else "bead"
                shapes.append(Circle(at, max(2, round(self._pitch * 0.42)), style))
                ink = "ink-text" if chosen else "paper-text"
                labels.append(Label(at, str(bead), ink, self._text_size))
        shapes += labels if self._pitch >= _TEXT_FROM else fine_print(labels)
        title = f"Matching at charge {matching.charge}"
        spoken = ", ".join(f"{x} takes {z}" for x, z in matching.pairs if x != z)
        return Scene(self.width, self.height, shapes, title, f"{title}: {spoken}.")

    @property
    def _text_size(self) -> int:
        return max(14 if self._pitch >= _TEXT_FROM else 1, round(self._pitch * 0.48))
