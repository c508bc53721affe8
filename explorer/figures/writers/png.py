"""Scenes as PNG, by way of their SVG."""

from math import sqrt

from resvg_py import svg_to_bytes

from explorer.core.work import spend
from explorer.figures.scene import Scene
from explorer.figures.styles import Colours
from explorer.figures.writers.svg import standalone_svg
from explorer.figures.writers.typeface import FONT_FILES

_ZOOM = 2.5
_MOST_PIXELS = 12_000_000


def png(scene: Scene, colours: Colours, exponents: bool) -> bytes:
    area = scene.width * scene.height
    zoom = min(_ZOOM, sqrt(_MOST_PIXELS / area))
    svg = standalone_svg(scene, colours, exponents)
    spend(round(area * zoom**2) // 15 + 2 * len(svg))
    image = svg_to_bytes(
        svg,
        background=colours["paper"],
        zoom=zoom,
        skip_system_fonts=True,
        font_files=list(FONT_FILES.values()),
    )
    return bytes(image)
