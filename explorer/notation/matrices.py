"""Reading a runner matrix, and checking its shape against e and d."""

import re
from collections.abc import Iterator, Sequence

from explorer.core import Matrix
from explorer.notation.errors import Fix, InputError
from explorer.notation.reading.cleaning import plain_characters, quote, signed, split_name, tidy
from explorer.notation.reading.grammar import Item, Run, parse_items, require_short, unwrap
from explorer.notation.writing import matrix_for_address
from explorer.notation.writing.prose import counted

_LARGEST_FIX = 100_000  # entries; padding can square the length of the text

_BEGIN = re.compile(
    r"\\begin\{(?:[pbB]?(?:small)?matrix\*?\}(?:\[[lcr]\])?|array\}\s*+\{[lcr| ]*+\})"
)
_END = re.compile(r"\\end\{(?:[pbB]?(?:small)?matrix\*?|array)\}")
_LATEX_ROW_END = re.compile(r"\\\\(?:\[[^\[\]]{0,12}\])?|\\cr\b")
_CALL = re.compile(
    r"""(?:[mM]atrix|(?:np\.|numpy\.)?array) \s*+ \( \s*+ (?:(?:ZZ|QQ|NN) \s*+ , \s*+)?
        (?:([0-9]{1,9}) \s*+ , \s*+ (?:([0-9]{1,9}) \s*+ , \s*+)?)? ([\[(].*) \)""",
    re.VERBOSE | re.DOTALL,
)


def read_matrix(text: str, *, field: str = "R", max_entry: int | None = None) -> Matrix:
    """Read a matrix of whole numbers from 0 to `max_entry`, or raise `InputError`.

    >>> read_matrix("1 1 0 / 0 0 2")
    ((1, 1, 0), (0, 0, 2))
    """
    text = plain_characters(text)
    if "&" in text.replace("&=", "") or _BEGIN.search(text):
        rows = _from_cells(_latex_cells(text, field), field)
    elif "\t" in text.strip() and re.fullmatch(r"[-0-9.\s]*", text):
        rows = _from_cells(_spreadsheet_cells(text), field)
    else:
        rows = _from_lists(split_name(tidy(text))[1], field)
    if not any(rows):
        raise InputError("The matrix is empty; write its rows like 1,1,0;0,0,2.", field)
    _require_entries(rows, field, max_entry)
    for number, row in enumerate(rows, 1):
        if len(row) != len(rows[0]):
            raise InputError(
                f"Rows must be equally long, but row 1 has {_entries(len(rows[0]))} "
                f"and row {number} has {len(row)}.",
                field,
                *_fitted("Pad with zeros", rows, len(rows), max(map(len, rows)), field),
            )
    return tuple(map(tuple, rows))


def require_shape(matrix: Matrix, e: int, d: int, *, field: str = "R") -> None:
    """Raise `InputError` unless the matrix has d − 1 rows of e entries."""
    height, width = len(matrix), len(matrix[0]) if matrix else 0
    if (height, width) == (d - 1, e):
        return
    fixes = []
    if width >= 2:
        changes = {"e": str(width), "d": str(height + 1)}
        fixes.append(Fix(f"Use e = {width} and d = {height + 1}", changes))
    if (width, height) == (d - 1, e):
        fixes += _fitted("Transpose it", list(zip(*matrix, strict=True)), d - 1, e, field)
    elif (height, width) == (1, (d - 1) * e):
        fixes += _fitted(f"Break it into {d - 1} rows", _chunks(matrix[0], e), d - 1, e, field)
    cuts, pads = height > d - 1 or width > e, height < d - 1 or width < e
    action = "Cut and pad it" if cuts and pads else "Cut it" if cuts else "Pad it with zeros"
    fixes += _fitted(f"{action} to {d - 1} × {e}", matrix, d - 1, e, field)
    raise InputError(
        f"With e = {e} and d = {d} the matrix needs {_shape(d - 1, e)}, "
        f"but it has {_shape(height, width)}.",
        field,
        *fixes,
    )


def _latex_cells(text: str, field: str) -> list[list[str]]:
    if begin := _BEGIN.search(text):
        end = _END.search(text, begin.end())
        if end is None:
            raise InputError("The LaTeX matrix has a \\begin but no \\end.", field)
        around = tidy(text[: begin.start()]).rpartition("=")[2] + tidy(text[end.end() :])
        if extra := around.strip("()[]{}.,; \t\n"):
            raise InputError(f"{quote(extra)} stands outside the matrix.", field)
        text = text[begin.end() : end.start()]
    text = text.replace(r"\hline", "")
    rows = _LATEX_ROW_END.split(text) if _LATEX_ROW_END.search(text) else text.split("\n")
    return [row.split("&") for row in rows if tidy(row)]


def _spreadsheet_cells(text: str) -> list[list[str]]:
    """The cells of the selection, without the empty columns on either side of it."""
    lines = [line.rstrip() for line in text.split("\n") if line.strip()]
    indent = min(len(line) - len(line.lstrip("\t")) for line in lines)
    # A one-line form field turns the line breaks of a paste into spaces.
    if len(lines) == 1:
        lines = re.sub(r"(?<=[0-9]) +(?=[0-9])", "\n", lines[0][indent:]).split("\n")
        indent = 0
    return [line[indent:].split("\t") for line in lines]


def _from_cells(cells: list[list[str]], field: str) -> list[list[int]]:
    rows: list[list[int]] = []
    for number, row in enumerate(cells, 1):
        rows.append([])
        for cell in row:
            entries = _row(parse_items(tidy(cell), field), field)
            if len(entries) != 1:
                problem = f"holds {quote(cell.strip())}" if entries else "is empty"
                message = f"Each cell needs one number, but one in row {number} {problem}."
                raise InputError(message, field)
            rows[-1] += entries
    return rows


def _from_lists(text: str, field: str) -> list[list[int]]:
    if call := _CALL.fullmatch(text):
        rows = _from_lists_of_rows(call[3], field)
        return _stated_shape(rows, call[1], call[2], field) if call[1] else rows
    return _from_lists_of_rows(text, field)


def _from_lists_of_rows(text: str, field: str) -> list[list[int]]:
    if "+" in text:
        raise InputError("“+” does not separate entries; use commas or spaces.", field)
    if sum(map(text.count, "([{")) > 1:
        items = unwrap(parse_items(text.replace("/", ";"), field))
        lists = [item for item in items if isinstance(item, list)]
        return [_row(row, field) for row in (lists if len(lists) == len(items) else [items])]
    if text[:1] + text[-1:] in ("()", "[]", "{}"):
        text = text[1:-1].rstrip("; \t\n")
    lines = [line.strip().rstrip(";/") for line in text.split("\n") if line.strip()]
    if len(lines) < 2 or not all(re.fullmatch(r"[0-9;]+", line) for line in lines):
        lines = [row for line in lines for row in re.split("[;/]", line)]
    return [_row(parse_items(line, field), field) for line in lines]


def _stated_shape(rows: list[list[int]], height: str, width: str, field: str) -> list[list[int]]:
    """Sage's matrix(2, 3, [...]) may list the entries without marking the rows."""
    if len(rows) == 1 and 0 < int(height) <= len(rows[0]):
        rows = _chunks(rows[0], len(rows[0]) // int(height))
    if len(rows) != int(height) or (width and any(len(row) != int(width) for row in rows)):
        raise InputError("The entries do not fill the shape given before them.", field)
    return rows


def _row(items: list[Item], field: str) -> list[int]:
    items = unwrap(items)
    entries = [item.value for item in items if isinstance(item, Run) and item.times == 1]
    if len(entries) < len(items):
        raise InputError("Each entry is a single number, with no brackets or exponent.", field)
    return entries


def _require_entries(rows: list[list[int]], field: str, max_entry: int | None) -> None:
    for number, row in enumerate(rows, 1):
        for entry in row:
            if max_entry is not None and entry > max_entry:
                message = f"An entry in row {number} is past the limit of {max_entry:,}."
                raise InputError(message, field)
            require_short(entry, field)
            if entry < 0:
                message = f"An entry cannot be negative, but row {number} has {signed(entry)}."
                raise InputError(message, field)


def _fitted(
    label: str, rows: Sequence[Sequence[int]], height: int, width: int, field: str
) -> Iterator[Fix]:
    """The fix that cuts the rows, or pads them with zeros, to a shape; none if that is huge."""
    if height * width <= _LARGEST_FIX:
        kept = [*rows[:height], *[()] * (height - len(rows))]
        matrix = tuple((*row[:width], *[0] * (width - len(row))) for row in kept)
        yield Fix(label, {field: matrix_for_address(matrix)})


def _chunks(entries: Sequence[int], width: int) -> list[list[int]]:
    return [list(entries[start : start + width]) for start in range(0, len(entries), width)]


def _entries(count: int) -> str:
    return counted(count, "entry", "entries")


def _shape(height: int, width: int) -> str:
    return f"{counted(height, 'row')} of {_entries(width)}"
