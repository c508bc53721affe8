"""The two annotated pictures of one partition: its diagram and its abacus."""

from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from explorer.core import (
    BetaSet,
    Box,
    Partition,
    RimHook,
    divisible_hooks,
    remove_rim_hook,
    residue,
    rim_hook,
    rim_hook_boxes,
)
from explorer.figures.abacus import Abacus, changing_positions, describe, positions_of
from explorer.figures.hook_dots import dots
from explorer.figures.legend import BEAD, GAP, Key
from explorer.figures.look import Look
from explorer.figures.scene import CELL, Circle, Group, Label, Scene, Shape
from explorer.figures.touch import bead_controls, box_controls, row_entry
from explorer.figures.young import Diagram
from explorer.notation.options import Option
from explorer.notation.writing.prose import counted, number, shown, term

BOXES = Option(
    "boxes",
    "Boxes show",
    {"none": "nothing", "hooks": "hook lengths", "residues": "residues", "arms": "arm lengths"},
)
BEADS = Option(
    "beads", "Beads show", {"position": "position", "emptiness": "$d$-emptiness", "none": "nothing"}
)
HOOKS = Option("hooks", "$e$-divisible hooks", {"show": "drawn", "hide": "hidden"})
ENTRIES = Option("entries", "Row labels $(x, y)$", {"show": "shown", "hide": "hidden"})

_ROOM = (24 * CELL, 14 * CELL)
_MOST_HOOKS = 60
_MOST_TOUCHABLE = 250
# Offsets from the middle of a box, by how many hooks share it; clear of any number there.
_LANES = ((0,), (0.16, -0.16), (0.26, 0, -0.26), (0.3, 0.1, -0.1, -0.3))
_LANES_AROUND_TEXT = (0.36, -0.36)


def hook_keys(e: int, d: int) -> list[Key]:
    return [
        Key("line", "hook-dash", term(f"{e}-divisible hook", "divisible-hook")),
        Key("circle", "hook-ring", f"its {term('arm', 'arm')} mod {d}"),
    ]


def _in_lanes(hooks: Iterable[RimHook], lanes: int) -> list[tuple[RimHook, int]]:
    """Give each hook, shortest first, a lane where it meets no other; drop those left without."""
    placed: list[tuple[RimHook, int]] = []
    for hook in sorted(hooks, key=lambda hook: hook.size):
        taken = {lane for other, lane in placed if other.gap < hook.bead and hook.gap < other.bead}
        lane = next((lane for lane in range(lanes) if lane not in taken), None)
        if lane is not None:
            placed.append((hook, lane))
    return placed


@dataclass(frozen=True)
class PartitionFigures:
    """A partition with what to write on its pictures. `chosen` is a hook to single out."""

    partition: Partition
    e: int
    d: int
    look: Look
    boxes: str = BOXES.default
    beads: str = BEADS.default
    hooks: bool = True
    entries: bool = True
    chosen: RimHook | None = None
    touchable: bool = False
    dotted: Collection[RimHook] = ()
    """Hooks that get a dot in their box, and an unbroken line along their rim."""

    @cached_property
    def beta(self) -> BetaSet:
        return BetaSet(self.partition, self.look.shift)

    @cached_property
    def _fit(self) -> Diagram:
        return Diagram(self.partition, self.look, room=_ROOM)

    @cached_property
    def drawn_hooks(self) -> list[tuple[RimHook, int]]:
        """The e-divisible hooks that fit on the diagram, each with its lane."""
        if not (self.hooks and self._fit.has_text):
            return []
        lanes = len(_LANES if self.boxes == "none" else _LANES_AROUND_TEXT)
        return _in_lanes(islice(divisible_hooks(self.partition, self.e), _MOST_HOOKS), lanes)

    @cached_property
    def has_entries(self) -> bool:
        return self.entries and self._fit.has_text and any(p % self.d for p in self.partition)

    @cached_property
    def has_controls(self) -> bool:
        """Large pictures have none: they would be heavy, and too fine to hit."""
        return self.touchable and self._fit.has_text and self.partition.size <= _MOST_TOUCHABLE

    @cached_property
    def diagram(self) -> Diagram:
        badges = Counter(hook.row for hook, _ in self.drawn_hooks)
        reach = max((self.partition[row - 1] + n for row, n in badges.items()), default=0)
        digits = len(f"{self.d - 1}{self.e - 1}")
        return Diagram(
            Partition((*self.partition, 1)) if self.has_controls else self.partition,
            self.look,
            room=_ROOM,
            gutter=0.95 + digits * 0.28 if self.has_entries else 0,
            fringe=max(1, reach - self.partition.part(1)) if self._fit.has_text else 0,
        )

    @cached_property
    def abacus(self) -> Abacus:
        ends = [self.chosen.bead, self.chosen.gap] if self.chosen else []
        focus = [end + self.look.shift for end in ends] + changing_positions(self.beta, self.e)
        reach = positions_of([self.beta])
        positions = range(reach.start, reach.stop + 1 if self.has_controls else reach.stop)
        return Abacus(self.e, positions, self.look, focus=focus, room=_ROOM)

    def young_scene(self) -> Scene:
        diagram, partition = self.diagram, self.partition
        tints = []
        if self.chosen:
            rest = remove_rim_hook(partition, self.chosen)
            tints.append(diagram.between(partition, rest, "hook-tint"))
        shapes = [*diagram.draw(partition, *tints), *self._hook_shapes()]
        shapes += dots(diagram, self.dotted, share=0.2)
        if self.boxes != "none":
            shapes += diagram.numbered((box, self._box_value(box)) for box in partition.boxes())
        if self.has_entries:
            shapes += self._entry_labels()
        shapes = [Group(shapes)]
        if self.has_controls:
            shapes.append(box_controls(diagram, self.beta, self.e, self.d))
        description = f"The Young diagram of {shown(partition)}"
        if self.drawn_hooks:
            description += f", with {counted(len(self.drawn_hooks), 'hook')} along its rim"
        return diagram.scene(shapes, f"$λ$ = {shown(partition)}", description + ".")

    def _box_value(self, box: Box) -> int:
        if self.boxes == "residues":
            return residue(box, self.e)
        hook = rim_hook(self.partition, *box)
        return hook.size if self.boxes == "hooks" else hook.arm

    def _hook_shapes(self) -> Iterable[Shape]:
        diagram = self.diagram
        lanes = max((lane for _, lane in self.drawn_hooks), default=0)
        offsets = _LANES[lanes] if self.boxes == "none" else _LANES_AROUND_TEXT
        badges: Counter[int] = Counter()
        for hook, lane in self.drawn_hooks:
            tone, line = ("result", "line") if hook in self.dotted else ("hook", "dash")
            rim = rim_hook_boxes(self.partition, hook)
            yield diagram.thread(rim, f"{tone}-{line}", offsets[lane])
            badges[hook.row] += 1
            at = diagram.centre((hook.row, self.partition[hook.row - 1] + badges[hook.row]))
            yield Circle(at, round(diagram.cell * 0.36), f"{tone}-ring")
            yield Label(at, str(hook.arm % self.d), f"{tone}-text", round(diagram.cell * 0.54))

    def _entry_labels(self) -> Iterable[Label]:
        size = round(self.diagram.cell * 0.54)
        for row, part in enumerate(self.partition, 1):
            if part % self.d:
                # Without its brackets and its space, the pair would read as a decimal.
                entry = f"({row_entry(self.beta, row, self.e, self.d).replace(',', ', ')})"
                at = self.diagram.point(row - 0.5, -0.04 - len(entry) / 8)
                yield Label(at, entry, "muted-text", size)

    def abacus_scene(self) -> Scene:
        abacus, beta = self.abacus, self.beta
        texts = {}
        if self.beads != "none":
            for bead in abacus.shown_positions():
                value = bead if self.beads == "position" else beta.emptiness(bead) % self.d
                texts[bead] = number(value)
        styles, marks = {}, []
        if self.chosen:
            bead, gap = self.chosen.bead + beta.shift, self.chosen.gap + beta.shift
            styles[bead] = "hook-bead"
            marks = [abacus.bead(gap, "hook-dash"), *abacus.move(bead, gap, "hook")]
        title = f"$B_{{{beta.shift}}}(λ)$ on {self.e} runners"
        description = f"An abacus of {self.e} runners with {describe(beta)}."
        shapes = [*abacus.draw(beta, styles=styles, texts=texts or None, slide=True), Group(marks)]
        if self.has_controls:
            shapes.append(bead_controls(abacus, beta, self.d))
        return abacus.scene(shapes, title, description)

    def legend(self) -> list[Key]:
        keys = hook_keys(self.e, self.d) if self.drawn_hooks else []
        labelled = self.beads != "none" and self.abacus.has_text
        bead = Key("circle", "bead", f"bead, with its {BEADS.choices[self.beads]}")
        return [*keys, bead if labelled else BEAD, GAP]
