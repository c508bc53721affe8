"""A path in the crystal above its mirror image, for when the graph shows only their ends."""

from collections.abc import Sequence

from explorer.core.mullineux_map.crystal import CrystalEdge
from explorer.figures.crystal import residue_badge, residue_style
from explorer.figures.look import Look
from explorer.figures.scene import Group, Label, Path, Scene, Shape
from explorer.figures.young import thumbnail
from explorer.notation.writing.prose import shown

_EDGE, _WIDTH = 56, 1500


def paths_scene(paths: Sequence[Sequence[CrystalEdge]], look: Look) -> Scene:
    """Two paths of one length from ∅, in as many lines as they need."""
    fills = ("active-tint", "result-tint")
    pictures = [
        [thumbnail(edge.larger, look, 10, fill) for edge in path]
        for path, fill in zip(paths, fills, strict=True)
    ]
    high = max(picture.height for row in pictures for picture in row)
    shapes: list[Shape] = [Label((14, (row * 2 + 1) * high // 2), "∅", size=24) for row in (0, 1)]
    x, top, width = 30, 0, 0
    for k in range(len(paths[0])):
        wide = max(row[k].width for row in pictures)
        if x + _EDGE + wide > _WIDTH:
            x, top = 30, top + 2 * high + 30
        for row, (path, drawn) in enumerate(zip(paths, pictures, strict=True)):
            y, residue = top + (row * 2 + 1) * high // 2, path[k].residue
            shapes.append(Path([[(x, y), (x + _EDGE, y)]], residue_style(residue, "line")))
            shapes += residue_badge((x + _EDGE // 2, y), residue)
            shapes.append(Group(drawn[k].shapes, (x + _EDGE, y - drawn[k].height // 2)))
        x += _EDGE + wide
        width = max(width, x)
    ends = " and to ".join(shown(path[-1].larger) for path in paths)
    return Scene(width, top + 2 * high, shapes, description=f"Paths of good nodes to {ends}.")
