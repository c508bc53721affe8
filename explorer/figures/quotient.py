"""An e-quotient as small diagrams, one for each runner."""

from collections.abc import Sequence

from explorer.core import Partition
from explorer.figures.look import Look
from explorer.figures.scene import CELL, Group, Label, Scene, Shape
from explorer.figures.young import Diagram, union
from explorer.notation.writing.prose import shown

_MOST_SHOWN = 9
_ACROSS = 3


def quotient_scene(
    quotient: Sequence[Partition],
    look: Look,
    title: str,
    left: Sequence[Partition] | None = None,
    known: int | None = None,
) -> Scene:
    """A canonical quotient, on the runners as drawn. Boxes that are not in `left` are tinted.

    Of many runners, the first non-empty ones show. Past the first `known` runners, the diagrams
    are left out.
    """
    quotient, left = look.by_runner(quotient), look.by_runner(left or quotient)
    runners = [y for y, part in enumerate(quotient) if part or len(quotient) <= _MOST_SHOWN]
    in_view, hidden = runners[:_MOST_SHOWN], runners[_MOST_SHOWN:]
    drawn = [y for y in in_view if known is None or y < known]
    diagram = Diagram(union(quotient), look, room=(3 * CELL, 2 * CELL), cell=30, compact=True)
    width, height = max(diagram.width, 2 * CELL), diagram.height + 30
    shapes: list[Shape] = []
    for place, y in enumerate(in_view):
        x, top = place % _ACROSS * width, place // _ACROSS * height
        gone = diagram.between(quotient[y], left[y], "result-tint")
        shapes.append(Label((x + width // 2, top + 14), f"runner {y}", "muted-text", 17))
        corner = x + (width - diagram.width) // 2, top + 24
        if y in drawn:
            shapes.append(Group(diagram.draw(quotient[y], gone), corner))
        else:
            shapes.append(Label((x + width // 2, top + 46), "to come", "muted-text", 17))
    bottom = max(1, -(-len(in_view) // _ACROSS)) * height
    if len(in_view) < len(quotient):
        rest = f"and {len(hidden)} more" if hidden else "∅ on the rest"
        shapes.append(Label((_ACROSS * width // 2, bottom + 12), rest, "muted-text", 17))
        bottom += 26
    parts = ", ".join(f"{shown(quotient[y])} on runner {y}" for y in drawn)
    if not drawn and known is not None and known < len(quotient):
        parts = "still to be read"
    return Scene(_ACROSS * width, bottom, shapes, title, f"{title}: {parts or 'empty'}.")
