"""Figure 2's map of implications, with the verdicts for one partition and its image."""

from explorer.core.theorems import Standing
from explorer.figures.panel import verdict_mark
from explorer.figures.scene import Label, Path, Point, Scene, Shape, arrow, rectangle

_WIDTH, _HEIGHT = 230, 76
_LEFTS = (50, 380, 770)
_TOPS = (6, 170)


def _node(corner: Point, name: str, verdicts: dict[str, bool]) -> list[Shape]:
    x, y = corner
    shapes: list[Shape] = [
        rectangle(corner, _WIDTH, _HEIGHT, "good-ring" if any(verdicts.values()) else "grid"),
        Label((x + _WIDTH // 2, y + 22), name, size=21),
    ]
    lefts = (x + 98,) if len(verdicts) == 1 else (x + 42, x + 122)
    for left, (subject, holds) in zip(lefts, verdicts.items(), strict=True):
        shapes += verdict_mark((left, y + 54), holds, against="muted")
        shapes.append(Label((left + 17, y + 53), subject, anchor="start"))
    return shapes


def _implication(column: int, row: int, both_ways: bool, *words: str) -> list[Shape]:
    y = _TOPS[row] + _HEIGHT // 2
    start, end = (_LEFTS[column] + _WIDTH + 8, y), (_LEFTS[column + 1] - 8, y)
    shapes = arrow(start, end) + (arrow(end, start) if both_ways else [])
    middle = (start[0] + end[0]) // 2
    places = zip(words, (-18, 18, 38), strict=False)
    return shapes + [Label((middle, y + dy), text, "muted-text", 17) for text, dy in places]


def _mapping(column: int, theorem: str, tone: str, dashed: bool) -> list[Shape]:
    x, top, bottom = _LEFTS[column] + _WIDTH // 2, _TOPS[0] + _HEIGHT + 8, _TOPS[1] - 8
    shaft = Path([[(x, top), (x, bottom - 10)]], f"{tone}-dash" if dashed else f"{tone}-line")
    return [
        shaft,
        *arrow((x, bottom - 11), (x, bottom), tone),
        Label((x - 12, (top + bottom) // 2), "$m_e′$", f"{tone}-text", 20, "end"),
        Label((x + 12, (top + bottom) // 2), theorem, f"{tone}-text", 17, "start"),
    ]


def theorem_map(own: Standing, image: Standing | None, d: int) -> Scene:
    """The upper row is judged for λ, and the lower one for m_e(λ)′ too."""
    names = (
        {"balanced": f"{d}-balanced", "shift_skewed": f"{d}-shift skewed"}
        | {"maximal": "maximal in $E_R(γ)$"},
        {"shift_balanced": f"{d}-shift balanced", "skewed": f"{d}-skewed"}
        | {"minimal": "minimal in $E_R(γ)$"},
    )
    shapes: list[Shape] = []
    for top, row in zip(_TOPS, names, strict=True):
        for left, (fact, name) in zip(_LEFTS, row.items(), strict=True):
            verdicts = {"$λ$": getattr(own, fact)}
            if image is not None and row is names[1]:
                verdicts["$m_e(λ)′$"] = getattr(image, fact)
            shapes += _node((left, top), name, verdicts)
    tone = "result" if own.balanced and image is not None else "muted"
    shapes += [
        *_implication(0, 0, d == 2),
        *_implication(0, 1, d == 2),
        *_implication(1, 0, True, "Proposition 1.6"),
        *_implication(1, 1, True, "Proposition 1.7", "if $l$-restricted,", "0 in each row"),
        *_mapping(0, "Theorem 1.3", tone, d != 2),
        *_mapping(2, "Corollary 1.9" if d == 2 else "Theorem 1.5", tone, d != 2),
    ]
    holding = [name for row in names for fact, name in row.items() if getattr(own, fact)]
    description = f"The implications of Figure 2. $λ$ is {', '.join(holding) or 'none of these'}."
    return Scene(_LEFTS[2] + _WIDTH + 50, _TOPS[1] + _HEIGHT + 16, shapes, "", description)
