"""Two partitions side by side, on one scale: diagrams, partial sums, abaci and cores."""

from collections.abc import Sequence
from itertools import accumulate, chain

from explorer.core import BetaSet, Partition
from explorer.core.integer_partitions.comparison import Comparison
from explorer.figures.abacus import Abacus, changing_positions, describe, numbers, positions_of
from explorer.figures.legend import Key
from explorer.figures.look import Look
from explorer.figures.panel import placeholder
from explorer.figures.scene import CELL, Group, Label, Path, Scene, Shape, rectangle, text_width
from explorer.figures.young import Diagram, union
from explorer.notation.writing.prose import listed, number, shown

NAMES = ("λ", "μ")
LEGEND = (
    Key("square", "active-tint", "where the partial sum of $λ$ is first larger"),
    Key("square", "result-tint", "where the partial sum of $μ$ is first larger"),
    Key("circle", "good-bead", "bead that the other abacus lacks"),
)

_TINTS = ("active-tint", "result-tint")
_HEADING = 34
_HEADING_SIZE = 20
_GAP = CELL // 2
_LEADING = 32
_MOST_SUMS = 9
_ROOM = (9 * CELL, 7 * CELL)


def with_partial_sums(diagram: Diagram, partition: Partition, *tints: Shape) -> list[Shape]:
    """A diagram with each partial sum after its row. It needs a fringe of one column."""
    ends = (((row, part + 1) for row, part in enumerate(partition, 1)), accumulate(partition))
    sums = diagram.numbered(zip(*ends, strict=True), "result-text")
    return [*diagram.draw(partition, *tints), *sums]


def _pair(halves: Sequence[Scene], title: str) -> Scene:
    """Two scenes of one size, each under its own title."""
    width = max(max(half.width, text_width(half.title, _HEADING_SIZE, False)) for half in halves)
    groups = []
    for place, half in enumerate(halves):
        heading = Label((width // 2, _HEADING // 2), half.title, size=_HEADING_SIZE)
        picture = Group(half.shapes, ((width - half.width) // 2, _HEADING))
        groups.append(Group([heading, picture], (place * (width + _GAP), 0)))
    description = " ".join(half.description for half in halves)
    return Scene(2 * width + _GAP, _HEADING + halves[0].height, groups, title, description)


def _heading(name: str, partition: Partition) -> str:
    """A long partition would crowd its picture out, so it goes by its name alone."""
    full = f"{name} = {shown(partition)}"
    return full if text_width(full, _HEADING_SIZE, False) <= 7 * CELL else name


def diagrams(two: Comparison, look: Look) -> Scene:
    """Each has tinted the fewest first rows in which it has more boxes than the other."""
    diagram = Diagram(union(two.partitions), look, room=_ROOM, fringe=1)
    halves = []
    for name, partition, lead, tint in zip(NAMES, two.partitions, two.leads, _TINTS, strict=True):
        first_rows = diagram.between(Partition(partition[: lead or 0]), Partition(), tint)
        shapes = with_partial_sums(diagram, partition, first_rows)
        sums = f", with the partial sums {listed(list(accumulate(partition)))}" if partition else ""
        described = f"The Young diagram of {shown(partition)}{sums}."
        halves.append(diagram.scene(shapes, _heading(f"${name}$", partition), described))
    return _pair(halves, "Diagrams")


def _rows_to_show(two: Comparison) -> list[int]:
    """All of a short table. A long one keeps its ends, and the rows around those that decide."""
    last = max(map(len, two.partitions))
    if last <= _MOST_SUMS:
        return list(range(1, last + 1))
    leads = [lead for lead in two.leads if lead]
    wanted = [*leads, 1, last, *(lead - 1 for lead in leads), *range(2, _MOST_SUMS)]
    return sorted([k for k in dict.fromkeys(wanted) if k][: _MOST_SUMS - 2])


def dominance(two: Comparison) -> Scene:
    """The partial sums of both, row by row, with the sign between them."""
    title = "Partial sums"
    if two.dominance is None:
        return placeholder(4 * CELL, 2 * CELL, title, "the sizes differ")
    if not (rows := _rows_to_show(two)):
        return placeholder(4 * CELL, 2 * CELL, title, "there are no rows")
    column = max(56, text_width(number(two.partitions[0].size), 20) + 16)
    xs = [column // 2 + 4, 3 * column // 2 + 8, 2 * column + 22, 5 * column // 2 + 36]
    width, y = 3 * column + 44, _HEADING // 2
    shapes: list[Shape] = [Label((xs[0], y), "rows", "muted-text", 18)]
    shapes += [Label((x, y), f"${name}$") for x, name in zip(xs[1::2], NAMES, strict=True)]
    shapes.append(Path([[(4, _HEADING), (width - 4, _HEADING)]], "grid"))
    spoken, y = [], y + 4
    for previous, k in zip([0, *rows], rows, strict=False):
        if k > previous + 1:
            y += _LEADING * 3 // 4
            shapes.append(Label((xs[2], y), "⋯", "muted-text"))
        y += _LEADING
        for lead, tint in zip(two.leads, _TINTS, strict=True):
            if k == lead:
                shapes.append(rectangle((4, y - _LEADING // 2), width - 8, _LEADING, tint))
        first, second = two.partial_sums(k)
        sign = "=" if first == second else ">" if first > second else "<"
        cells = number(first), sign, number(second)
        shapes.append(Label((xs[0], y), number(k), "muted-text", 18))
        shapes += [Label((x, y), text) for x, text in zip(xs[1:], cells, strict=True)]
        spoken.append(f"up to row {number(k)}, {' '.join(cells)}")
    description = f"The partial sums of $λ$ and $μ$: {'; '.join(spoken)}."
    return Scene(width, y + _LEADING // 2 + 4, shapes, title, description)


def abaci(two: Comparison, look: Look) -> Scene:
    betas = [BetaSet(partition, look.shift) for partition in two.partitions]
    changing = zip(*(changing_positions(beta, two.e) for beta in betas), strict=False)
    focus = [*(beta.last_bead for beta in betas), *chain.from_iterable(changing)]
    abacus = Abacus(two.e, positions_of(betas), look, focus=focus, room=_ROOM, most_rows=14)
    positions, halves = abacus.shown_positions(), []
    for name, beta, other in zip(NAMES, betas, betas[::-1], strict=True):
        styles = {position: "good-bead" for position in positions if position not in other}
        shapes = abacus.draw(beta, styles=styles, texts=numbers(positions))
        described = f"The abacus of {shown(beta.partition)} has {describe(beta)}."
        halves.append(abacus.scene(shapes, f"${name}$", described))
    return _pair(halves, "Abaci")


def cores(two: Comparison, look: Look) -> Scene:
    diagram = Diagram(union(two.cores), look, room=(5 * CELL, 4 * CELL))
    halves = [
        diagram.scene(
            diagram.draw(core, if_empty=""),
            _heading(f"core of ${name}$", core),
            f"The {two.e}-core of ${name}$ is {shown(core)}.",
        )
        for name, core in zip(NAMES, two.cores, strict=True)
    ]
    return _pair(halves, f"{two.e}-cores: {'equal' if len(set(two.cores)) == 1 else 'different'}")
