"""Figure 2's map of implications, with the verdicts for one partition and its image."""

from explorer.core.families.theorems import Standing
from explorer.figures.panel import verdict_mark
from explorer.figures.scene import Group, Label, Path, Point, Scene, Shape, arrow, rectangle
from explorer.notation.writing.prose import mentions, result_address

_WIDTH, _HEIGHT = 230, 76
_LEFTS = (50, 380, 770)
_TOPS = (6, 180)
_NOTE_SIZE, _NOTE_PITCH = 18, 26


def _node(corner: Point, name: str, verdicts: dict[str, bool | None]) -> list[Shape]:
    x, y = corner
    shapes: list[Shape] = [
        rectangle(corner, _WIDTH, _HEIGHT, "good-ring" if any(verdicts.values()) else "grid"),
        Label((x + _WIDTH // 2, y + 22), name, size=21),
    ]
    lefts = (x + 98,) if len(verdicts) == 1 else (x + 42, x + 122)
    for left, (subject, holds) in zip(lefts, verdicts.items(), strict=True):
        if holds is None:
            shapes.append(Label((left, y + 53), "?", "muted-text"))
        else:
            shapes += verdict_mark((left, y + 54), holds, against="muted")
        shapes.append(Label((left + 17, y + 53), subject, anchor="start"))
    return shapes


def _cited(label: Label) -> Shape:
    """A label that names a result is a link to its statement."""
    for _, _, slug in mentions(label.text):
        return Group([label], link=result_address(slug), name=label.text)
    return label


def _implication(column: int, row: int, both_ways: bool, *words: str) -> list[Shape]:
    y = _TOPS[row] + _HEIGHT // 2
    start, end = (_LEFTS[column] + _WIDTH + 8, y), (_LEFTS[column + 1] - 8, y)
    shapes = arrow(start, end) + (arrow(end, start) if both_ways else [])
    middle = (start[0] + end[0]) // 2
    places = zip(words, (-18, 18, 38), strict=False)
    return shapes + [_cited(Label((middle, y + dy), text, "muted-text", 17)) for text, dy in places]


def _mapping(column: int, theorem: str, tone: str, dashed: bool) -> list[Shape]:
    x, top, bottom = _LEFTS[column] + _WIDTH // 2, _TOPS[0] + _HEIGHT + 8, _TOPS[1] - 8
    shaft = Path([[(x, top), (x, bottom - 10)]], f"{tone}-dash" if dashed else f"{tone}-line")
    shapes = [
        shaft,
        *arrow((x, bottom - 11), (x, bottom), tone),
        Label((x - 12, (top + bottom) // 2), "$m_e′$", f"{tone}-text", 20, "end"),
    ]
    if theorem:
        name = Label((x + 12, (top + bottom) // 2), theorem, f"{tone}-text", 17, "start")
        shapes.append(_cited(name))
    return shapes


def _verdict(standing: Standing, fact: str) -> bool | None:
    return None if fact == "minimal" and not standing.minimal_known else getattr(standing, fact)


def _notes(d: int, compared: bool) -> list[str]:
    notes = [f"A dashed arrow is claimed only if the partition is also {d}-balanced."]
    if d == 2:
        notes = ["For $d = 2$ the implications are equivalences, so no arrow is dashed."]
    if not compared:
        notes.append("Maximal and minimal are judged by construction here, not by comparison.")
    return notes


def _description(d: int, holding: list[str], notes: list[str]) -> str:
    link, style = ("is equivalent to", "Solid") if d == 2 else ("implies", "Dashed")
    return (
        f"The implications of Figure 2. Above, {d}-balanced {link} {d}-shift skewed, which is "
        f"equivalent to maximal. Below, {d}-shift balanced {link} {d}-skewed, which together with "
        "$l$-restricted is equivalent to minimal if each row of $R$ has a 0. A solid arrow $m_e′$ "
        f"goes down from {d}-balanced to {d}-shift balanced. {style} arrows go from {d}-shift "
        f"skewed to {d}-skewed and from maximal to minimal. {' '.join(notes)} "
        f"$λ$ is {', '.join(holding) or 'not shown to be any of these'}."
    )


def theorem_map(own: Standing, image: Standing | None, d: int, compared: bool = True) -> Scene:
    """The upper row is judged for λ, and the lower one for m_e(λ)′ too.

    `compared` is whether the extremes were found by comparing the members of the family.
    """
    names = (
        {"balanced": f"{d}-balanced", "shift_skewed": f"{d}-shift skewed"}
        | {"maximal": "maximal in $E_R(γ)$"},
        {"shift_balanced": f"{d}-shift balanced", "skewed": f"{d}-skewed"}
        | {"minimal": "minimal in $E_R(γ)$"},
    )
    shapes: list[Shape] = []
    for top, row in zip(_TOPS, names, strict=True):
        for left, (fact, name) in zip(_LEFTS, row.items(), strict=True):
            verdicts = {"$λ$": _verdict(own, fact)}
            if image is not None and row is names[1]:
                verdicts["$m_e(λ)′$"] = _verdict(image, fact)
            shapes += _node((left, top), name, verdicts)
    tone = "result" if own.balanced and image is not None else "muted"
    shapes += [
        *_implication(0, 0, d == 2),
        *_implication(0, 1, d == 2),
        *_implication(1, 0, True, "Proposition 1.6"),
        *_implication(1, 1, True, "Proposition 1.7", "if $l$-restricted,", "0 in each row"),
        *_mapping(0, "Theorem 1.3", tone, dashed=False),
        *_mapping(1, "", tone, dashed=d != 2),
        *_mapping(2, "Corollary 1.9" if d == 2 else "Theorem 1.5", tone, dashed=d != 2),
    ]
    width, y, notes = _LEFTS[2] + _WIDTH + 50, _TOPS[1] + _HEIGHT + 12, _notes(d, compared)
    for note in notes:
        y += _NOTE_PITCH
        shapes.append(Label((_LEFTS[0], y), note, "muted-text", _NOTE_SIZE, "start"))
    holding = [name for row in names for fact, name in row.items() if getattr(own, fact)]
    return Scene(width, y + 18, shapes, "", _description(d, holding, notes))
