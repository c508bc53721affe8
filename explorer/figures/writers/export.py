"""Figures as files. Every format draws the same scene."""

from collections.abc import Mapping, Sequence

from explorer.figures.scene import Scene
from explorer.figures.styles import BLACK_AND_WHITE, IN_COLOUR, Colours
from explorer.figures.writers import tikz
from explorer.figures.writers.sheets import captioned, side_by_side, stacked
from explorer.figures.writers.svg import standalone_svg

MEDIA_TYPES = {
    "svg": "image/svg+xml",
    "png": "image/png",
    "pdf": "application/pdf",
    "tex": "text/x-tex",
    "tikz": "text/plain",
}
"""The formats; "tikz" is the picture of "tex" without the document around it."""


def _write(pages: Sequence[Scene], suffix: str, colours: Colours, exponents: bool) -> bytes:
    # These two libraries are slow to import, and most requests need neither.
    if suffix == "pdf":
        from explorer.figures.writers.pdf import pdf

        return pdf(pages, colours, exponents)
    scene = pages[0] if len(pages) == 1 else stacked(pages, "Every step of a run.")
    if suffix == "png":
        from explorer.figures.writers.png import png

        return png(scene, colours, exponents)
    writers = {"svg": standalone_svg, "tex": tikz.standalone, "tikz": tikz.picture}
    if suffix not in writers:
        raise ValueError(f"the format must be one of {', '.join(MEDIA_TYPES)}, not {suffix!r}")
    return writers[suffix](scene, colours, exponents).encode()


def export(
    figures: Mapping[str, Scene], suffix: str, *, colour: bool = True, exponents: bool = True
) -> bytes:
    """A file with one figure alone, or with several side by side under their titles."""
    sheet = side_by_side(list(figures.values()), len(figures) > 1, exponents)
    return _write([sheet], suffix, IN_COLOUR if colour else BLACK_AND_WHITE, exponents)


def export_run(
    title: str,
    steps: Sequence[tuple[Mapping[str, Scene], str]],
    suffix: str,
    *,
    colour: bool = True,
    exponents: bool = True,
) -> bytes:
    """Figures and captions as Beamer frames, as pages or TikZ pictures, or one under another."""
    colours = IN_COLOUR if colour else BLACK_AND_WHITE
    slides = [(side_by_side(list(f.values()), True, exponents), caption) for f, caption in steps]
    if suffix == "tex":
        return tikz.beamer(title, slides, colours, exponents).encode()
    pages = [captioned(s, f"Step {k}. {text}", exponents) for k, (s, text) in enumerate(slides)]
    if suffix == "tikz":  # one picture of a long run would pass TeX's greatest length
        return "\n".join(tikz.picture(page, colours, exponents) for page in pages).encode()
    return _write(pages, suffix, colours, exponents)
