"""Pictures of one module: its hook lengths, its factors, and the nodes that it branches at."""

from collections.abc import Sequence
from typing import NamedTuple

from explorer.core import Partition
from explorer.core.representations.modules import Branch, hook_lengths
from explorer.figures.legend import Key
from explorer.figures.look import Look
from explorer.figures.panel import with_footnote
from explorer.figures.scene import CELL, Group, Label, Scene, Shape, rectangle, target, text_width
from explorer.figures.young import Diagram, union
from explorer.notation.writing.prose import shown

_NAME_SIZE = 24
_NUMBER_SIZE = 22
_LINE = 34
_SIGN_ROOM = 34
_NARROW_LINE = 19 * CELL
_WIDE_LINE = 25 * CELL
_MOST_IN_NARROW_LINES = 10
_SMALL_ROOM = (4 * CELL, 3 * CELL)


class ModuleTerm(NamedTuple):
    """A module in a sum. Its name, multiplicity and dimension are prose markup."""

    label: Partition
    name: str
    times: str
    dimension: str
    link: str = ""


def hooks_scene(partition: Partition, look: Look, formula: str) -> Scene:
    """The diagram with each box's hook length, and the `formula` that they give beneath it."""
    diagram = Diagram(partition, look, room=(9 * CELL, 8 * CELL))
    lengths = diagram.numbered(hook_lengths(partition).items()) if diagram.has_grid else []
    description = f"The Young diagram of {shown(partition)}"
    description += f" with its hook lengths: {formula}." if lengths else "."
    title = "Hook lengths" if lengths else "Young diagram"
    scene = diagram.scene([*diagram.draw(partition), *lengths], title, description)
    return with_footnote(scene, formula, text_width(formula, 20))


class _Sum:
    """Terms from left to right, in as many lines as they need, with all diagrams on one scale."""

    def __init__(self, terms: Sequence[ModuleTerm], look: Look) -> None:
        self._look, self.shapes = look, list[Shape]()
        extent = Diagram(
            union(t.label for t in terms), look, room=_SMALL_ROOM, cell=20, compact=True
        )
        self._cell = max(1, int(extent.cell))
        self._tallest = round(max(self._diagram(each.label).height for each in terms))
        self.line_height = self._tallest + 2 * _LINE + 16
        self._wrap = _WIDE_LINE if len(terms) > _MOST_IN_NARROW_LINES else _NARROW_LINE
        self._x = self._y = self._indent = self.width = 0

    @property
    def height(self) -> int:
        return self._y + self.line_height

    def _diagram(self, label: Partition) -> Diagram:
        return Diagram(label, self._look, room=_SMALL_ROOM, cell=self._cell, compact=True)

    def _place(self, sign: str, shapes: Sequence[Shape], width: int) -> None:
        if self._x > self._indent and self._x + _SIGN_ROOM + width > self._wrap:
            self._x, self._y = self._indent, self._y + self.line_height
        if sign:
            x, y = self._x + _SIGN_ROOM // 2, self._y + self._tallest + _LINE // 2
            self.shapes.append(Label((x, y), sign, "ink-text", _NAME_SIZE))
            self.shapes.append(Label((x, y + _LINE), sign, "result-text", _NUMBER_SIZE))
            self._x += _SIGN_ROOM
        self.shapes.append(Group(shapes, (self._x, self._y)))
        self._x += width
        self._indent = self._indent or self._x
        self.width = max(self.width, self._x)

    def _words(self, name: str, size: str, least: float = 0) -> tuple[list[Shape], int]:
        width = round(max(least, text_width(name, _NAME_SIZE), text_width(size, _NUMBER_SIZE))) + 12
        x, y = width // 2, self._tallest + _LINE // 2
        return [
            Label((x, y), name, "ink-text", _NAME_SIZE),
            Label((x, y + _LINE), size, "result-text", _NUMBER_SIZE),
        ], width

    def add(self, sign: str, term: ModuleTerm) -> None:
        diagram = self._diagram(term.label)
        name = f"{term.times} {term.name}".strip()
        size = f"{term.times} × {term.dimension}" if term.times else term.dimension
        shapes, width = self._words(name, size, diagram.width)
        corner = round((width - diagram.width) / 2), round(self._tallest - diagram.height)
        fill = "result-tint" if sign else "box"
        shapes.append(Group(diagram.draw(term.label, fill=fill), corner))
        if term.link:
            area = rectangle((0, 0), width, self.line_height - 12, "target")
            shapes.append(target(area, term.link, f"The multiplicity of {term.name}"))
        self._place(sign, shapes, width)

    def trail_off(self, words: str) -> None:
        self._place("+", *self._words("…", words))


def sum_scene(whole: ModuleTerm, terms: Sequence[ModuleTerm], look: Look, rest: str = "") -> Scene:
    """A module and its factors, with dimensions that add up. `rest` stands for those left out."""
    layout = _Sum([whole, *terms], look)
    layout.add("", whole)
    for place, term in enumerate(terms):
        layout.add("+" if place else "=", term)
    if rest:
        layout.trail_off(rest)
    parts = [f"{x.times or 1} of {x.name}, of dimension {x.dimension}" for x in terms]
    parts += [f"the rest: {rest}"] if rest else []
    description = f"{whole.name} has dimension {whole.dimension}, and is {'; '.join(parts)}."
    title = "Composition factors, and their dimensions"
    return Scene(layout.width, layout.height, layout.shapes, title, description)


def regularisation_scene(partition: Partition, regularised: Partition, look: Look) -> Scene:
    diagram = Diagram(union([partition, regularised]), look, room=(9 * CELL, 6 * CELL))
    title = f"From {shown(partition)} to {shown(regularised)}"
    description = f"{title}, by sliding boxes along their ladders."
    return diagram.scene(diagram.change(partition, regularised), title, description)


def branching_keys(is_restriction: bool) -> list[Key]:
    tone, prefix = ("active", "") if is_restriction else ("result", "co")
    return [
        Key("square", f"{tone}-tint", f"{prefix}good node, with its residue"),
        Key("square", f"{tone}-dash", f"other {prefix}normal node"),
    ]


def branching_scene(label: Partition, branches: Sequence[Branch], look: Look) -> Scene:
    """The normal nodes of a restriction, or the conormal nodes of an induction."""
    is_restriction = branches[0].socle.size < label.size
    chosen, others = branching_keys(is_restriction)
    residues = {box: each.residue for each in branches for box in each.nodes}
    good = [each.box for each in branches]
    added = {row: column for row, column in residues if column > label.part(row)}
    rows = range(1, len(label) + 2)
    extent = Partition(added.get(row, label.part(row)) for row in rows)
    diagram = Diagram(extent, look, room=(11 * CELL, 6 * CELL))
    shapes: list[Shape] = [diagram.boxes(good, chosen.style)]
    if label:  # the sign ∅ would lie under the one node
        shapes = [
            *diagram.draw(label, *shapes),
            diagram.boxes(residues.keys() - good, others.style),
        ]
    shapes += diagram.numbered(residues.items())
    title = "Normal nodes" if is_restriction else "Conormal nodes"
    places = "; ".join(f"residue {each.residue} in row {each.box[0]}" for each in branches)
    kind = "good" if is_restriction else "cogood"
    return diagram.scene(shapes, title, f"The {kind} nodes of {shown(label)}: {places}.")
