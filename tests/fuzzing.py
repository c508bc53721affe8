"""Seeded addresses for every route and format, with good and bad parameters mixed."""

from urllib.parse import quote

from explorer.web.pages import all_paths

SUFFIXES = ["", "", "", "", ".json", ".json", ".svg", ".tex", ".csv", ".pdf", ".png", ".tikz", ".x"]
SUFFIXES += [".html"]
PARTITIONS = ["", "1", "6,4,2", "3,3,1^4", "9,7,7,4,1", "2,1", "14", "4,4,4", "1,1", "β={5,2}"]
GOOD = {
    "p": [*PARTITIONS, "8,4;3,2", "7 4 1 / 3 2 1"],
    "class": ["", "3,2", "(1 2 3)", "(13)(245)", "(1,2)*(2,3)", "()", "221", "3-cycle", "(1 99)"],
    **{name: ["beta", "quotient", "symbol"] for name in ("input", "typed_as")},
    "core": ["", "1", "1,1", "2"],
    "e": ["2", "3", "5", "7", "12", "100"],
    "d": ["2", "3", "4", "9", "100"],
    "R": ["0,0,1,0,0;0,0,0,0,1", "1,0", "1,1,1", "0,2,0"],
    "B": ["", "7,4,1", "3,-1,-4,-5,..."],
    "C": ["", "9", "-4,2"],
    "step": ["0", "1", "2", "last"],
    "view": ["present", "embed", "all"],
    "fig": ["young", "abacus", "hasse", "theorems"],
    "where": ["regular,-core", "self_mullineux"],
    "diagram": ["french", "russian"],
    "runners": ["horizontal"],
    "notation": ["plain"],
    "boxes": ["hooks"],
    "balanced": ["mark"],
    "algebra": ["symmetric", "schur"],
    "char": ["0", "2", "3", "4"],
    "graded": ["show"],
    "work": ["full"],
    "focus": ["young", "hasse", "all"],
    "lines": ["show"],
    "practice": ["on"],
    "combined": ["show"],
    "table": ["all"],
    "list": ["matrix", "6,4,2;∅;2^3"],
    "tab": ["copy", "check", "cite"],
    "term": ["core", "family"],
    "kind": ["balanced", "regular"],
    **{
        name: ["0", "1", "2", "5", "-3"]
        for name in ["a", "b", "k", "w", "n", "page", "at", "up", "remove", "done", "size"]
    },
    **{name: ["7", "-7", "0"] for name in ("shift", "bead_count")},
    **{
        name: ["1,1", "5,0", "2", "1,6,1,5"] for name in ("hook", "move", "guess", "order", "cases")
    },
    **{
        name: ["/partition", "/steps/a1?b=5&a=1", "/column?p=1^9", "/?move=5,0"]
        for name in ("link", "a1", "add", "to")
    },
    "t1": ["Title"],
    "reveal": ["end"],
    "lesson": ["hooks", "cores", "algorithm", "theorem", "symmetric-group"],
    "exercise": ["1", "2"],
    "tasks": ["hooks,abacus", "symbol,mullineux,quotient", "runner-matrix"],
    "answers": ["hide"],
    "inner": ["1", "3,1", "9,9"],
    "shade": ["1,1", "1,3;2,2:2;9,9:4"],
    "labels": ["1,1:x", r"1,2:$x$;;\;2,1:λ"],
    "ring": ["5;-1", "900;-99999"],
    "arrows": ["5:0;0:5", "0:900"],
    "tool": ["shade-2", "write", "inner", "arrow"],
    "pick": ["1,1", "5", "5:0"],
}
BAD = [
    *("", " ", "-1", "1.5", "1e9", "9" * 30, "9" * 5000, "1^999999999", "٣", "²", "１２", "NaN"),
    *("[" * 3000, "((((1))))", "<script>alert(1)</script>", "$x$ ⟦1⟧ [a](/b)", "\x00", "\r\nX: y"),
    *("=1+1", r"\input{x}", "//example.org", "1,,2", "{{7*7}}", b"\xff\xfe\xed\xa0\x80"),
]


def address(rng):
    path = rng.choice([*all_paths(), "/random"])
    suffix = rng.choice(SUFFIXES)
    pairs = [(name, rng.choice(GOOD[name])) for name in "ped" if rng.random() < 0.7]
    for name in rng.choices(list(GOOD), k=rng.randrange(9)):
        pairs.append((name, rng.choice(BAD if rng.random() < 0.12 else GOOD[name])))
    stem = "/index" if suffix and path == "/" else path
    return f"{stem}{suffix}?" + "&".join(f"{name}={quote(value)}" for name, value in pairs)
