"""The colours and named styles of every figure, in every format.

A tone has one meaning everywhere:

- `ink` is the object itself and `muted` its scaffolding;
- `active` is what moves or leaves now, and `result` what is being built;
- `hook` is an e-divisible hook;
- `good` and `bad` are verdicts.

Each tone gives the styles `TONE-line`, `-band`, `-dash`, `-tint`, `-solid`, `-bead`, `-ring` and
`-text`. The hues follow Okabe and Ito's colour-blind-safe set, darkened to pass as text.
"""

from collections.abc import Mapping
from dataclasses import dataclass

TONES = ("ink", "muted", "active", "result", "hook", "good", "bad")

# colour: (on a light page, on a dark page)
PALETTE = {
    "paper": ("#ffffff", "#1b1e24"),
    "box": ("#f7f2e7", "#2a2f38"),
    "rule": ("#8b8779", "#858c99"),
    "ink": ("#1f2329", "#ece8df"),
    "ink-tint": ("#dcd9d0", "#454b57"),
    "muted": ("#5f636b", "#a9afba"),
    "muted-tint": ("#eeece6", "#30353e"),
    "active": ("#a35200", "#ffb454"),
    "active-tint": ("#ffd58f", "#6b4512"),
    "result": ("#0067a5", "#6cc0f5"),
    "result-tint": ("#c4e3f7", "#17476a"),
    "hook": ("#9c3577", "#eda0d0"),
    "hook-tint": ("#f5d5e9", "#5f2d4f"),
    "good": ("#00704f", "#55d6ac"),
    "good-tint": ("#cdeee1", "#144d3c"),
    "bad": ("#b3261e", "#ff9a8c"),
    "bad-tint": ("#fbdad5", "#642a24"),
    # A reader's own shading has no fixed meaning. It differs in lightness as well as in hue.
    "shade-1": ("#ffe680", "#7a6a00"),
    "shade-2": ("#9ad4f5", "#1c6ca1"),
    "shade-3": ("#f0915a", "#80300c"),
    "shade-4": ("#9c7fd1", "#4d2b8c"),
}


@dataclass(frozen=True)
class Style:
    """Colours are names in `PALETTE`, or None for none. Widths are in scene units."""

    fill: str | None = None
    stroke: str | None = None
    width: float = 0
    dash: tuple[int, int] | None = None


def _in_tone(tone: str) -> dict[str, Style]:
    return {
        f"{tone}-line": Style(stroke=tone, width=2.4),
        f"{tone}-band": Style(stroke=f"{tone}-tint", width=13),
        f"{tone}-dash": Style(stroke=tone, width=2.4, dash=(5, 5)),
        f"{tone}-tint": Style(fill=f"{tone}-tint"),
        f"{tone}-solid": Style(fill=tone),
        f"{tone}-bead": Style(fill=f"{tone}-tint", stroke=tone, width=2.4),
        f"{tone}-ring": Style(fill="paper", stroke=tone, width=1.6),
        f"{tone}-text": Style(fill=tone),
    }


# "target", "glow" and "ghost" are for controls, which only the stylesheet paints.
STYLES = {
    "box": Style(fill="box"),
    "grid": Style(stroke="rule", width=1),
    "thread": Style(stroke="rule", width=0.8),
    "hairline": Style(stroke="ink-tint", width=1),
    "outline": Style(stroke="ink", width=2),
    "runner": Style(stroke="rule", width=1.5),
    "runner-omitted": Style(stroke="rule", width=1.5, dash=(1, 5)),
    "bead": Style(fill="ink"),
    "target": Style(),
    "glow": Style(),
    "ghost": Style(),
    "paper": Style(fill="paper"),
    "paper-text": Style(fill="paper"),
    "halo": Style(stroke="paper", width=4.6),
} | {name: style for tone in TONES for name, style in _in_tone(tone).items()}

SHADES = {1: "yellow", 2: "blue", 3: "orange", 4: "purple"}
"""The names of the colours `shade-1` to `shade-4`."""
STYLES |= {f"shade-{n}": Style(fill=f"shade-{n}") for n in SHADES}

RESIDUE_COLOURS = ("muted", "result", "active", "good", "hook", "bad", "ink")
"""The crystal's edges borrow the hues in turn. Each edge has its residue written on it too."""
STYLES |= {
    f"residue-{residue}-{kind}": STYLES[f"{tone}-{kind}"]
    for residue, tone in enumerate(RESIDUE_COLOURS)
    for kind in ("line", "ring", "text")
}


Colours = Mapping[str, str]
"""A value "#rrggbb" for each name in `PALETTE`."""

IN_COLOUR: Colours = {name: light for name, (light, _) in PALETTE.items()}
_GREYS = {"paper": "ff", "box": "ff", "rule": "66", "muted": "44", "ink-tint": "99"}
_GREYS |= {"active-tint": "c0", "result-tint": "e0", "hook-tint": "d0", "good-tint": "ff"}
_GREYS |= {"shade-1": "e2", "shade-2": "c0", "shade-3": "9e", "shade-4": "7c"}
BLACK_AND_WHITE: Colours = {
    name: "#" + 3 * _GREYS.get(name, "ee" if name.endswith("-tint") else "00") for name in PALETTE
}
