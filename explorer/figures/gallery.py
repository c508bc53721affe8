"""Ready-made figures for scripts and notebooks, where a scene displays as its picture."""

from collections.abc import Iterable
from pathlib import Path

from explorer.core import Family, Partition
from explorer.figures.hasse import MOST_NODES, Hasse
from explorer.figures.look import Look
from explorer.figures.partition_figures import BEADS, BOXES, PartitionFigures
from explorer.figures.scene import Scene
from explorer.figures.writers.export import export

_USUAL = Look()


class Picture(Scene):
    """A scene that a Jupyter notebook displays."""

    __slots__ = ()

    @classmethod
    def of(cls, scene: Scene) -> "Picture":
        return cls(scene.width, scene.height, scene.shapes, scene.title, scene.description)

    def _repr_svg_(self) -> str:
        return export({"figure": self}, "svg").decode()


def draw_diagram(
    partition: Iterable[int], e: int, d: int, *, boxes: str = BOXES.default, look: Look = _USUAL
) -> Picture:
    """The Young diagram with its e-divisible hooks; `boxes` is "residues", "hooks" or "arms"."""
    BOXES.require(boxes)
    return Picture.of(PartitionFigures(Partition(partition), e, d, look, boxes=boxes).young_scene())


def draw_abacus(
    partition: Iterable[int], e: int, d: int = 2, *, beads: str = BEADS.default, look: Look = _USUAL
) -> Picture:
    """The abacus; `beads` show "position", "emptiness" (modulo d) or "none"."""
    BEADS.require(beads)
    return Picture.of(
        PartitionFigures(Partition(partition), e, d, look, beads=beads).abacus_scene()
    )


def draw_family(family: Family, *, look: Look = _USUAL) -> Picture:
    """The Hasse diagram of a family that is small enough to read."""
    scene = family.count <= MOST_NODES and Hasse(list(family), family.e, family.d, look).scene()
    if not scene:
        raise ValueError(f"a family of {family.count} is too large to draw")
    return Picture.of(scene)


def save(scene: Scene, path: str | Path, *, colour: bool = True) -> None:
    """Write a figure as .svg, .png, .pdf, .tex or .tikz."""
    Path(path).write_bytes(export({"figure": scene}, Path(path).suffix[1:], colour=colour))
