"""Cutting the text of a file into the pieces that should each be one partition."""

import re
from collections.abc import Generator, Iterator
from itertools import islice
from typing import NamedTuple

_HEADER_WITHIN = 20  # lines that are neither blank nor comments

_LINE = re.compile(r"(?!\Z).*+\n?")
# A spreadsheet's errors, such as #N/A, are not comments.
_COMMENT = re.compile(
    r"(?:^[ \t]*+(?://|```)|(?<![^\s,;)\]])(?:#(?!N/A|[A-Z/0]+[!?])|%(?<![0-9]%))|(?<=[0-9])#).*",
    re.M,
)
_PADDING = ' \t\n,;"'
_HEADING = re.compile(r'(?:^|([,;\t|])) *+"? *+partitions? *+"? *+(?:([,;\t|])|$)', re.IGNORECASE)
_TITLE = re.compile(
    r"""(?=[^\W\d]) (?=.*\b(?:partitions?|parts?|lambda|mu|shapes?|p|λ|μ)\b)
        (?!.*(?:[=(\[{∅]|empty|varnothing)) \D*+ (?:(?<=of[ ])\d++\D*+)? $  # Partitions of 12
      | (?:sage:|gap>|>>>) .* partitions \(  # the command that printed the list
      | sep=.?$  # Excel's hint""",
    re.IGNORECASE | re.VERBOSE,
)
_LIST_START = re.compile(
    r"[ \t]*+(?:(?:sage:|gap>|>>>) *+)?(?:\w++ *+:?=|return)?\s*+\[(?=\s*+(?:[(\[]|Partition *\())"
)
_IN_LIST = re.compile(r"(?P<open>(?:Partition *+)?[(\[])|(?P<close>[)\]])|[^\s,()\[\]]++")
_WRAPPED = re.compile(r"[ \t]*+\[\s*+(?:[0-9 \t]|,\s*+)*+\s*+\][ \t,;]*+$", re.MULTILINE)
_MORE_ENTRIES = re.compile(r"\s*+,")
_QUOTED_NUMBERS = re.compile(r'(?: *+"[0-9]*+" *+(?:[,;\t]|$))++')


class Piece(NamedTuple):
    """Where an entry starts, and either its text or a sentence saying why it has none."""

    start: int
    text: str = ""
    problem: str = ""


def split_file(text: str) -> Iterator[Piece]:
    """The entries of text that has plain characters and plain line breaks."""
    # Blanking comments out keeps every position, and so every line number.
    bare = _COMMENT.sub(lambda comment: " " * len(comment[0]), text)
    filled = (line for line in _LINE.finditer(bare) if line[0].strip(_PADDING))
    opening = list(islice(filled, _HEADER_WITHIN))
    for index, line in enumerate(opening):
        if heading := _HEADING.search(line[0]):
            for above in opening[:index]:
                if not _is_prose(above[0]):
                    yield from _lines(bare[: above.end()], above.start())
            delimiter = heading[2] or heading[1] or ","
            names, _ = _record(bare, line.start(), delimiter)
            if sum(map(bool, names)) > 1:
                yield from _column(text, line.end(), delimiter, names)
            else:
                yield from _lines(bare, line.end())
            return
    first = next((line for line in opening if not _TITLE.match(line[0].strip(_PADDING))), None)
    start = first.start() if first else opening[-1].end() if opening else 0
    yield from _lines(bare, start)


def _is_prose(line: str) -> bool:
    line = line.strip(_PADDING)
    return bool(_TITLE.match(line) or re.match(r"[^\W\d][^=(\[]*+$", line))


def _lines(text: str, position: int) -> Iterator[Piece]:
    # Among single partitions, a list of lists is more likely a mistake than more of them.
    lists_allowed = True
    while line := _WRAPPED.match(text, position) or _LINE.match(text, position):
        if not line[0].strip(_PADDING):
            position = line.end()
        elif lists_allowed and (opener := _LIST_START.match(text, position)):
            position = yield from _list(text, opener.end())
        else:
            lists_allowed = False
            yield Piece(position, _without_cell_marks(line[0]))
            position = line.end()


def _without_cell_marks(line: str) -> str:
    """A spreadsheet pads short rows with empty cells, and may quote each cell."""
    line = line.strip().rstrip(" \t,;")
    return line.replace('"', "") if _QUOTED_NUMBERS.fullmatch(line) else line


def _list(text: str, position: int) -> Generator[Piece, None, int]:
    """The members of a list whose opening bracket has been passed; returns where it ends."""
    start = end = depth = 0
    loose = numbers = False
    for token in _IN_LIST.finditer(text, position):
        if loose and token.lastgroup:
            yield Piece(start, problem="This part of the list is not in brackets of its own.")
            loose = False
        if token["open"]:
            if depth and numbers:  # the member before this one lost its closing bracket
                yield Piece(start, text[start:end])
                depth = 0
            start, depth, numbers = start if depth else token.start(), depth + 1, False
        elif not token["close"]:
            if not depth and not loose:
                start, loose = token.start(), True
            numbers = True
        elif depth:
            depth, numbers = depth - 1, False
            if not depth:
                yield Piece(start, text[start : token.end()])
        elif not _MORE_ENTRIES.match(text, token.end()):
            return token.end()
        end = token.end()
    where = start if depth or loose else max(end, position) - 1
    yield Piece(where, problem="The list is never closed, so the file may be cut short.")
    return len(text)


def _column(text: str, position: int, delimiter: str, names: list[str]) -> Iterator[Piece]:
    column = next((i for i, name in enumerate(names) if _HEADING.fullmatch(name)), 0)
    while line := _LINE.match(text, position):
        start, position = position, line.end()
        if not _COMMENT.sub("", line[0]).strip(_PADDING):
            continue
        cells, position = _record(text, start, delimiter)
        cell = cells[column].removeprefix("'") if column < len(cells) else ""
        if cells == names:
            continue
        if not cell:
            yield Piece(start, problem="The partition's cell is empty; write ∅ or [] if it is.")
        elif re.fullmatch(r"-[0-9.,]+", cell):
            problem = "A spreadsheet seems to have made (…) a negative number; use square brackets."
            yield Piece(start, problem=problem)
        elif (column or re.fullmatch("[0-9][^,]*", cell)) and not _fits(cells, names):
            problem = "This row's cells do not match the header; put the partition in brackets."
            yield Piece(start, problem=problem)
        else:
            yield Piece(start, cell)


def _fits(cells: list[str], names: list[str]) -> bool:
    """Whether the row is as wide as the header; unquoted 6,4,2 is three cells, not one."""
    width = max(i for i, name in enumerate(names, 1) if name) if any(names) else 0
    return len(cells) >= width and not any(cells[width:])


def _record(text: str, position: int, delimiter: str) -> tuple[list[str], int]:
    """The cells of a row, and where the next row starts.

    The csv module limits a cell's length, and lets one stray quotation mark swallow later rows.
    """
    cell = re.compile(
        rf"""[ ]*+ (?: =?"((?:[^"]|"")*+)"[ ]*+
                     | (\([^()\n]*+\)[ ]*+ | \[[^\[\]\n]*+\][ ]*+ | [^{delimiter}\n]*+) )
             ([{delimiter}\n]|\Z)""",
        re.VERBOSE,
    )
    cells = []
    while found := cell.match(text, position):
        quoted, raw, ending = found.groups()
        cells.append((raw if quoted is None else quoted.replace('""', '"')).strip())
        position = found.end()
        if ending != delimiter:
            break
    return cells, position
