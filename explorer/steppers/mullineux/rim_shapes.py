"""An e-rim on a diagram, counted off as Mullineux does."""

from explorer.core.integer_partitions.rims import ERim
from explorer.figures.scene import Shape
from explorer.figures.young import Diagram


def rim_shapes(diagram: Diagram, rim: ERim, tone: str = "active") -> list[Shape]:
    """The partition with its e-rim tinted, and each segment numbered from 1 to e."""
    shapes = diagram.draw(rim.partition, diagram.between(rim.partition, rim.inner, f"{tone}-tint"))
    counts = ((box, index % rim.e + 1) for index, box in enumerate(rim.boxes()))
    return shapes + diagram.numbered(counts)
