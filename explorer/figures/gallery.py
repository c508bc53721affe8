"""Ready-made figures for scripts and notebooks, where a scene displays as its picture."""

from pathlib import Path

from explorer.core import Family, Partition
from explorer.core.integer_partitions.partition import Parts, require_modulus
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
    partition: Parts,
    e: int | None = None,
    d: int | None = None,
    *,
    boxes: str = BOXES.default,
    look: Look = _USUAL,
) -> Picture:
    """The Young diagram; `boxes` may show "residues", "hooks" or "arms".

    With e it has its e-divisible hooks and their arms. With d too, the arms are modulo d, and each
    row has its entry of the d-runner matrix.

    Source: Turek, Figures 3 and 7.

    >>> draw_diagram([6, 4, 2]).title
    '$λ$ = ⟦6,4,2⟧'
    """
    BOXES.require(boxes)
    partition = Partition(partition)
    if e is None and (d is not None or boxes == "residues"):
        raise ValueError("residues, and anything modulo d, need e")
    never_reached = partition.size + 2  # no hook is this long
    figures = PartitionFigures(
        partition,
        never_reached if e is None else require_modulus(e),
        never_reached if d is None else require_modulus(d, "d"),
        look,
        boxes=boxes,
        entries=d is not None,
    )
    return Picture.of(figures.young_scene())


def draw_abacus(
    partition: Parts, e: int, d: int = 2, *, beads: str = BEADS.default, look: Look = _USUAL
) -> Picture:
    """The abacus on e runners; `beads` show "position", "emptiness" (modulo d) or "none".

    Source: James's abacus, as in Turek, Figure 5.

    >>> draw_abacus([6, 4, 2], 5).title
    '$B_{0}(λ)$ on 5 runners'
    """
    BEADS.require(beads)
    e, d = require_modulus(e), require_modulus(d, "d")
    return Picture.of(
        PartitionFigures(Partition(partition), e, d, look, beads=beads).abacus_scene()
    )


def draw_family(family: Family, *, look: Look = _USUAL) -> Picture:
    """The Hasse diagram of a family that is small enough to read.

    Source: Turek, Figure 3.

    >>> draw_family(Family.of([6, 4, 2], e=5, d=3)).description
    'The Hasse diagram of 4 partitions, from ⟦6,4,2⟧ down to ⟦5,3,3,1⟧.'
    """
    scene = family.count <= MOST_NODES and Hasse(list(family), family.e, family.d, look).scene()
    if not scene:
        raise ValueError(f"a family of {family.count} is too large to draw")
    return Picture.of(scene)


def save(scene: Scene, path: str | Path, *, colour: bool = True) -> None:
    """Write a figure as .svg, .png, .pdf, .tex or .tikz.

    Source: the explorer's own; the formats are those of a page's exports.

    >>> save(draw_diagram([6, 4, 2]), "diagram.jpg")
    Traceback (most recent call last):
    ValueError: the format must be one of svg, png, pdf, tex, tikz, not 'jpg'
    """
    Path(path).write_bytes(export({"figure": scene}, Path(path).suffix[1:], colour=colour))
