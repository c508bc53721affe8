"""A decomposition matrix as code for Sage or GAP, which computes nothing and hands it over."""

import re
from collections.abc import Iterable, Mapping, Sequence
from textwrap import fill

from explorer.core import Bounds, Partition
from explorer.core.representations.fock.graded_columns import Column
from explorer.core.work import spend
from explorer.notation.writing.prose import plain_text

_MOST_CELLS_IN_FULL = 3_000


def comment(markup: str) -> str:
    """A sentence of prose as a comment, for either language."""
    return fill(plain_text(markup), 100, initial_indent="# ", subsequent_indent="# ")


def matrix_program(
    rows: Sequence[Partition], columns: Mapping[Partition, Column], graded: bool, language: str
) -> str:
    """Code in "gap" or "sage" that sets `rows`, `cols` and the decomposition matrix `D`."""
    gap = language == "gap"
    texts = {
        entry: re.sub(r"(\d)v", r"\1*v", entry.written()) if graded else str(entry(1))
        for entry in {entry for column in columns.values() for entry in column.values()}
    }
    written = [{row: texts[entry] for row, entry in column.items()} for column in columns.values()]
    variable = 'v := Indeterminate(Integers, "v");;' if gap else 'v = polygen(ZZ, "v")'
    if not gap and any(entry.lowest for entry in texts):
        variable = 'v = LaurentPolynomialRing(ZZ, "v").gen()'
    program = [variable] if graded else []
    program += label_lines(rows, columns, gap) + _matrix("D", rows, written, graded, gap)
    return "\n".join(program)


def bounds_program(
    rows: Sequence[Partition],
    columns: Mapping[Partition, Mapping[Partition, Bounds]],
    language: str,
) -> str:
    """As `matrix_program`; but if an entry is open it sets `Dlow` and `Dhigh`, and no `D`."""
    gap = language == "gap"
    low = [{row: str(at.low) for row, at in column.items()} for column in columns.values()]
    high = [{row: str(at.high) for row, at in column.items()} for column in columns.values()]
    program, matrices = label_lines(rows, columns, gap), {"D": low}
    if low != high:
        program.insert(0, "# Some entries are open: each lies between those of Dlow and Dhigh.")
        matrices = {"Dlow": low, "Dhigh": high}
    for name, written in matrices.items():
        program += _matrix(name, rows, written, False, gap)
    return "\n".join(program)


def label_lines(rows: Iterable[Partition], columns: Iterable[Partition], gap: bool) -> list[str]:
    form = "{} := [{}];;" if gap else "{} = [Partition(p) for p in [{}]]"
    return [
        form.format(name, _wrapped((str(list(p)) for p in labels), 4))
        for name, labels in (("rows", rows), ("cols", columns))
    ]


def _matrix(
    name: str,
    rows: Sequence[Partition],
    columns: Sequence[Mapping[Partition, str]],
    graded: bool,
    gap: bool,
) -> list[str]:
    """A large matrix is given by its non-zero entries."""
    spend(4 * len(rows) + 3 * sum(map(len, columns)))
    place = {row: i for i, row in enumerate(rows)}
    entries = {(place[row], j): x for j, column in enumerate(columns) for row, x in column.items()}
    height, width = len(rows), len(columns)
    in_full = height * width <= _MOST_CELLS_IN_FULL
    if in_full:
        lines = (", ".join(entries.get((i, j), "0") for j in range(width)) for i in range(height))
        data = _wrapped((f"[{line}]" for line in lines), 1)
    else:
        form, first = ("[{},{},{}]", 1) if gap else ("({},{}): {}", 0)
        data = _wrapped((form.format(i + first, j + first, x) for (i, j), x in entries.items()), 6)
    if not gap:
        ring, data = "v.parent()" if graded else "ZZ", f"[{data}]" if in_full else f"{{{data}}}"
        return [f"{name} = matrix({ring}, {height}, {width}, {data})"]
    program = [f"{name} := [{data}];;"]
    if not in_full:
        program = [
            f"{name} := NullMat({height}, {width});;",
            f"for t in [{data}] do {name}[t[1]][t[2]] := t[3]; od;",
        ]
    if graded:  # so that the integers among the entries are polynomials too
        program.append(f"{name} := {name} * v^0;;")
    return program


def _wrapped(items: Iterable[str], in_a_line: int) -> str:
    every = list(items)
    lines = (", ".join(every[k : k + in_a_line]) for k in range(0, len(every), in_a_line))
    return "\n  " + ",\n  ".join(lines)
