"""Scenes as TikZ, with named styles and the scene's own whole-number coordinates."""

from collections.abc import Iterator, Sequence

from explorer.core.work import spend
from explorer.figures.scene import (
    Circle,
    Curve,
    Group,
    Label,
    Point,
    Scene,
    Shape,
    TurnedLabel,
    UserLabel,
    descendants,
)
from explorer.figures.styles import STYLES, Colours
from explorer.notation.writing.prose import plain_text
from explorer.notation.writing.tex import to_tex
from explorer.notation.writing.user_text import text_to_tex

_MILLIMETRES = 0.15  # for a scene unit
_TEN_POINTS = 23.4  # scene units
_SLIDE = 150, 55  # millimetres for the picture
_MOST_LINES = 200  # in one path, whose cost to TeX grows with the square of its length
_ANCHORS = {"start": ", anchor=mid west", "middle": "", "end": ", anchor=mid east"}
_PACKAGES = "\\usepackage{amsmath,amssymb}\n\\usepackage{tikz}\n"


def _name(style: str) -> str:
    return "mx " + style.replace("-", " ")


def _definition(name: str) -> str:
    style, options = STYLES[name], []
    if name.endswith("-text"):
        options = [f"text=mx-{style.fill}", "inner sep=0", "anchor=mid"]
    elif style.fill:
        options.append(f"fill=mx-{style.fill}")
    if style.stroke:
        options += [f"draw=mx-{style.stroke}", f"line width={style.width * _MILLIMETRES:.2f}mm"]
    if style.dash:
        on, off = (f"{length * _MILLIMETRES:.2f}mm" for length in style.dash)
        options.append(f"dash pattern=on {on} off {off}")
    return f"  {_name(name)}/.style={{{', '.join(options)}}},"


def _commands(shapes: Sequence[Shape], origin: Point, exponents: bool) -> Iterator[str]:
    def at(point: Point) -> str:
        return f"({point[0] + origin[0]},{point[1] + origin[1]})"

    spend(15 * len(shapes))
    for shape in shapes:
        if isinstance(shape, Group):
            moved = origin[0] + shape.at[0], origin[1] + shape.at[1]
            yield from _commands(shape.shapes, moved, exponents)
        elif isinstance(shape, Label):
            options = f"{_name(shape.style)}, scale={shape.size / _TEN_POINTS:.2f}"
            if isinstance(shape, TurnedLabel):
                options += ", rotate=90"
            if isinstance(shape, UserLabel):
                text = text_to_tex(plain_text(shape.text))
            else:
                text = to_tex(shape.text, exponents)
            yield rf"\node[{options}{_ANCHORS[shape.anchor]}] at {at(shape.at)} {{{text}}};"
        elif isinstance(shape, Circle):
            yield rf"\path[{_name(shape.style)}] {at(shape.centre)} circle ({shape.radius});"
        elif isinstance(shape, Curve):
            controls = " and ".join(
                at(shape.cubic_control(end)) for end in (shape.start, shape.end)
            )
            curve = f"{at(shape.start)} .. controls {controls} .. {at(shape.end)}"
            yield rf"\path[{_name(shape.style)}] {curve};"
        else:
            ending = " -- cycle" if shape.closed else ""
            lines = [" -- ".join(map(at, line)) + ending for line in shape.lines]
            spend(4 * len(lines))
            for first in range(0, len(lines), _MOST_LINES):
                some = lines[first : first + _MOST_LINES]
                yield rf"\path[{_name(shape.style)}] " + "\n    ".join(some) + ";"


def picture(scene: Scene, colours: Colours, exponents: bool) -> str:
    """A `tikzpicture` that carries its own styles and colours."""
    used = sorted({s.style for s in descendants(scene.shapes) if not isinstance(s, Group)})
    painted = {colour for name in used for colour in (STYLES[name].fill, STYLES[name].stroke)}
    return "\n".join(
        [
            r"\begin{tikzpicture}[",
            f"  x={_MILLIMETRES}mm, y=-{_MILLIMETRES}mm, line cap=round, line join=round,",
            *map(_definition, used),
            "]",
            *(
                rf"  \definecolor{{mx-{name}}}{{HTML}}{{{value[1:].upper()}}}"
                for name, value in colours.items()
                if name in painted
            ),
            rf"  \useasboundingbox (0,0) rectangle ({scene.width},{scene.height});",
            *(f"  {command}" for command in _commands(scene.shapes, (0, 0), exponents)),
            "\\end{tikzpicture}\n",
        ]
    )


def _document(document_class: str, body: str) -> str:
    preamble = f"\\documentclass{document_class}\n{_PACKAGES}"
    return f"{preamble}\\begin{{document}}\n{body}\\end{{document}}\n"


def standalone(scene: Scene, colours: Colours, exponents: bool) -> str:
    return _document("{standalone}", picture(scene, colours, exponents))


def beamer(
    title: str, slides: Sequence[tuple[Scene, str]], colours: Colours, exponents: bool
) -> str:
    """A frame for each scene and its caption."""
    frames = []
    for step, (scene, caption) in enumerate(slides):
        width = min(_SLIDE[0], _SLIDE[1] * scene.width / scene.height)
        frames.append(
            f"\\begin{{frame}}[t]{{{to_tex(title, exponents)}}}{{Step {step}}}\n"
            f"\\centering\\makebox[0pt]{{\\resizebox{{{width:.0f}mm}}{{!}}{{%\n"
            f"{picture(scene, colours, exponents).rstrip()}}}}}\n\n"
            f"\\small {to_tex(caption, exponents)}\n\\end{{frame}}\n"
        )
    return _document("[aspectratio=169]{beamer}", "".join(frames))
