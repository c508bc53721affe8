"""Pictures for those definitions of the glossary that no page's figure shows."""

from collections.abc import Callable, Mapping, Sequence
from itertools import accumulate
from math import cos, sin, tau

from explorer.core import Partition, divisible_hooks, remove_rim_hook, rim_hook_boxes
from explorer.figures.look import Look
from explorer.figures.scene import CELL, Circle, Group, Label, Path, Scene, Shape, arrow
from explorer.figures.two_partitions import with_partial_sums
from explorer.figures.young import Diagram, union
from explorer.notation.writing.prose import listed, shown


def partial_sums(look: Look, upper: Sequence[int], lower: Sequence[int]) -> Scene:
    """A partition beside one that it dominates, each with its partial sums after its rows."""
    pair = Partition(upper), Partition(lower)
    diagram = Diagram(union(pair), look, fringe=1)
    groups, described = [], []
    for place, partition in enumerate(pair):
        sums = list(accumulate(partition))
        groups.append(Group(with_partial_sums(diagram, partition), (place * diagram.width, 0)))
        described.append(f"{shown(partition)} has the partial sums {listed(sums)}.")
    title = f"{shown(pair[0])} ⊵ {shown(pair[1])}, with partial sums"
    return Scene(2 * diagram.width, diagram.height, groups, title, " ".join(described))


def legs(look: Look, parts: Sequence[int], e: int) -> Scene:
    """A partition cut into its core and rim hooks of size e, each marked with its leg."""
    left = whole = Partition(parts)
    diagram = Diagram(whole, look)
    tints: list[Path] = []
    marks: list[Shape] = []
    found: list[int] = []
    while hook := next((each for each in divisible_hooks(left, e) if each.size == e), None):
        middle, smaller = rim_hook_boxes(left, hook)[e // 2], remove_rim_hook(left, hook)
        tints.append(diagram.between(left, smaller, "hook-tint"))
        marks.append(diagram.between(left, smaller, "outline"))
        marks.append(Label(diagram.centre(middle), str(hook.leg)))
        found.append(hook.leg)
        left = smaller
    total = f"${' + '.join(map(str, found))}$ is {'odd' if sum(found) % 2 else 'even'}"
    description = f"The {e}-hooks removed from {shown(whole)} have the legs {listed(found)}."
    return diagram.scene([*diagram.draw(whole, *tints), *marks], f"$e = {e}$: {total}", description)


def cycles(look: Look, lengths: Sequence[int]) -> Scene:
    """A permutation of this cycle type, with an arrow from each point that moves to its image."""
    shapes: list[Shape] = []
    written, x, first = "", 0, 1
    for length in lengths:
        radius = 0 if length == 1 else 16 * length + 4
        angles = (tau * k / length for k in range(length))
        middle = x + radius + CELL // 2
        points = [(middle + round(radius * sin(a)), 80 - round(radius * cos(a))) for a in angles]
        for k, point in enumerate(points):
            shapes += [Circle(point, 14, "ink-ring"), Label(point, str(first + k))]
            if length > 1:
                shapes += arrow(point, points[(k + 1) % length], "result", bend=-10, clear=17)
        written += f"({' '.join(str(first + k) for k in range(length))})"
        x, first = middle + radius + CELL // 2, first + length
    title = f"{written} has cycle type {shown(Partition(lengths))}"
    return Scene(x, 160, shapes, title, f"The permutation {title}.")


DRAWINGS: Mapping[str, Callable[..., Scene]] = {
    "partial-sums": partial_sums,
    "legs": legs,
    "cycles": cycles,
}
