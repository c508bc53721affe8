"""The row lengths of a diagram that is drawn in characters or in LaTeX."""

import re

from explorer.notation.errors import InputError
from explorer.notation.reading.brackets import group_end
from explorer.notation.reading.grammar import to_integer
from explorer.notation.reading.validation import SKEW_SHAPE

_CELLS = "*#@□■☐▢▫▪◻◼⬜⬛█●○•∙◦∗"
DRAWN_LINE = re.compile(
    rf"[ \t]*+(?:[{_CELLS}][{_CELLS} \t]*+|[┌├└│][─-╿ \t\w]*+|(?:\[ ?\] ?){{2,}}+)$", re.MULTILINE
)
"""A line of a file that is a row of a diagram, and so not a partition by itself."""

_RULE = re.compile(r"\+(?:-++\+)++")
_ENVIRONMENT = re.compile(
    r"\\begin\{(ytableau|[Yy]oung|array(?=\}\[b\]))\}(?:\[b\]\{\*\{[0-9]++\}c\})?"
)
_COMMAND = re.compile(r"\\(young|ytableaushort|tableau|ydiagram)\s*+(?=[({])")
_AROUND = re.compile(r"(?:[\s$.}]|\\[()\[\]]|\\?\w{1,12}+ *+=)*+")
_ROW_END = re.compile(r"\\\\|\\cr\b")
_ENTRY = re.compile(r"\*\([^()]*+\)|(\\[A-Za-z]++|\{\}|\S)")


def drawn_rows(text: str, field: str) -> list[int] | None:
    """The number of boxes in each row, if the text is a drawing.

    >>> drawn_rows("*** ** **", "p")
    [3, 2, 2]
    """
    if "\\" in text:
        return _latex_rows(text, field)
    if text.lstrip().startswith("┌") or _RULE.match(text.lstrip()):
        _require_flush(text, field)
        return _ruled_rows(text)
    return _rows_of_cells(text, field)


def _require_flush(text: str, field: str) -> None:
    indents = [len(line) - len(line.lstrip()) for line in text.split("\n") if line.strip()]
    # A selection often starts at the first box, and so loses that row's indent alone.
    if len(set(indents[1:] if indents[:1] == [0] else indents)) > 1:
        raise InputError(SKEW_SHAPE, field)


def _ruled_rows(text: str) -> list[int] | None:
    if re.search(r"[^─-╿+|\-\w\s]", text) or not text.rstrip().endswith(("┘", "+")):
        return None
    if "┌" in text:  # a junction with a downward stroke starts a wall of the row below it
        walls = [sum(map(rule.count, "┬┐┼┤")) for rule in re.split("[┌├]", text)[1:]]
    else:
        walls = [row.count("|") - 1 for row in _RULE.split(text)[1:-1]]
    return walls if walls and min(walls) > 0 else None


def _rows_of_cells(text: str, field: str) -> list[int] | None:
    text = re.sub(r"\[ ?\]", "□", text) if re.search(r"\]\[", text) else text
    marks = set(re.sub(r"[\s/;,]", "", text))
    if len(marks) != 1 or (cell := marks.pop()) not in _CELLS + "xXoO":
        return None
    _require_flush(text, field)
    marked = re.search(r"[\n/;,]", text)
    text = text.strip()
    # In a one-line field the line breaks have become spaces.
    between = r"[\n/;,]" if marked else r"\s" if cell * 2 in text else r"\s\s"
    rows = [row.count(cell) for row in re.split(between, text) if cell in row]
    if cell.isalpha() and (len(rows) < 2 or max(rows) < 2):
        return None
    if len(rows) == 1 and " " in text and not marked:
        message = "This diagram may have lost its line breaks; put “/” between its rows."
        raise InputError(message, field)
    return rows


def _latex_rows(text: str, field: str) -> list[int] | None:
    if begin := _ENVIRONMENT.search(text):
        body, end, after = text[begin.end() :].partition(rf"\end{{{begin[1]}}}")
        # Sage defines a macro for its boxes before the array.
        before = "" if text.lstrip("$ \n").startswith(r"{\def\lr") else text[: begin.start()]
        if not end or (begin[1] == "array" and r"\lr{" not in body):
            return None
        kind = "tableau"
    elif (command := _COMMAND.search(text)) and (stop := group_end(text, command.end())):
        before, body = text[: command.start()], text[command.end() + 1 : stop - 1]
        kind, after = command[1], text[stop:]
    else:
        return None
    if not (_AROUND.fullmatch(before) and _AROUND.fullmatch(after)):
        return None
    if re.search(r"\\none|^\s*+:|, *+:", body):
        raise InputError(SKEW_SHAPE, field)
    if kind == "ydiagram":
        return _offset_rows(body, field)
    if kind == "tableau":
        return _tabular_rows(body)
    body = re.sub(r"\{[^{}]*+\}", "{}", body)
    return [sum(map(bool, _ENTRY.findall(row))) for row in body.split(",")]


def _offset_rows(body: str, field: str) -> list[int] | None:
    """A row of \\ydiagram may be `offset + length`."""
    if "+" not in body:
        return None
    if re.search(r"[1-9]0*+ *+\+", body):
        raise InputError(SKEW_SHAPE, field)
    rows = [row.rpartition("+")[2].strip() for row in body.split(",")]
    return list(map(to_integer, rows)) if all(row.isdecimal() for row in rows) else None


def _tabular_rows(body: str) -> list[int] | None:
    rows = _ROW_END.split(re.sub(r"\\cline\{[0-9-]*+\}", "", body))
    if r"\lr{" in body:
        if any(row.lstrip().startswith("&") for row in rows):  # a skew shape
            return None
        return [row.count("&") + 1 for row in rows if row.strip()]
    if not rows[-1].strip():
        rows.pop()
    # Without \\ or \cr, rows of numbers are more likely lengths than one box's entry.
    return None if len(rows) == 1 and "," in body else [row.count("&") + 1 for row in rows]
