"""Mathematical objects laid out as scenes of shapes, and one writer for each format."""

from explorer.figures.gallery import draw_abacus, draw_diagram, draw_family, save
from explorer.figures.look import Look

__all__ = ["Look", "draw_abacus", "draw_diagram", "draw_family", "save"]
