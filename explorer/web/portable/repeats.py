"""Writing once what many steps of a run draw alike, such as the numbers beside an abacus."""

import re
from collections import Counter

# A path, or a group of labels, as `inline_svg` writes it in a file. Its class paints it.
_PIECE = re.compile(
    r'<path class=([\w-]+) (d="[^"]{60,}"/>)|<g class=([\w-]+) ([^>]*>(?:<text[^<]*</text>)+</g>)'
)


def _unpainted(piece: re.Match[str]) -> str:
    return f"<path {piece[2]}" if piece[2] else f"<g {piece[4]}"


def with_shared_shapes(html: str, prefix: str) -> str:
    """The HTML with each shape that recurs defined once. The new ids begin with `prefix`."""
    counts = Counter(map(_unpainted, _PIECE.finditer(html)))
    recurring = (shape for shape, count in counts.items() if count > 1)
    ids = {shape: f"{prefix}{n}" for n, shape in enumerate(recurring)}

    def used(piece: re.Match[str]) -> str:
        name = ids.get(_unpainted(piece))
        return f'<use class={piece[1] or piece[3]} href="#{name}"/>' if name else piece[0]

    shapes = "".join(shape.replace(" ", f" id={name} ", 1) for shape, name in ids.items())
    definitions = f'<svg class="unseen" aria-hidden="true"><defs>{shapes}</defs></svg>'
    return _PIECE.sub(used, html) + definitions if ids else html
