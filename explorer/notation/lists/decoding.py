"""From the bytes of a file to plain text that knows its line numbers."""

import codecs
import re
from bisect import bisect_right
from contextlib import suppress
from itertools import accumulate

from explorer.notation.errors import InputError
from explorer.notation.lists.excerpts import PADDING, Excerpt, Guess, Piece
from explorer.notation.reading.cleaning import plain_characters, quote

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BINARY_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x1f\x8b", b"%PDF-")
_LINE_END = re.compile("\r\r?\n|[\r\n]")
_CONTINUATION = re.compile(r"(?<!\\)\\$")
_CODE_PAGE = "Read as Windows-1252, since it is not UTF-8. For another encoding, use --encoding."
_NOT_UTF_8 = "The encoding is not UTF-8; name it with --encoding."
_NUMBERS = re.compile(r"[-0-9\s,;.+^()\[\]{}]*+")


class Source:
    """A file in plain characters, with the lines joined that GAP broke by a backslash."""

    def __init__(self, data: bytes, encoding: str | None, field: str) -> None:
        if data.startswith(_BINARY_SIGNATURES):
            raise InputError("This is not a text file; save it as CSV or plain text.", field)
        decoded, guessed = _decoded_lines(data, encoding, field)
        self._guessed = set(guessed)
        # In Shift JIS or Big5, a character may end in the byte of a backslash.
        lines = [
            line[:-1] if _CONTINUATION.search(line) and i not in self._guessed else line + "\n"
            for i, line in enumerate(map(plain_characters, decoded))
        ]
        self.text = "".join(lines)
        self._has_content = [bool(line.strip(PADDING)) for line in lines]
        self._starts = [0, *accumulate(map(len, lines))]
        self.guesses = [Guess(self._starts[i], self._starts[i + 1], _CODE_PAGE) for i in guessed]

    def line_at(self, position: int) -> int:
        """The number of the line, from 1."""
        return min(bisect_right(self._starts, position), len(self._has_content))

    def line(self, number: int) -> str:
        return self.text[self._starts[number - 1] : self._starts[number]]

    def lines_of(self, piece: Piece) -> list[int]:
        """The numbers of the lines with content that a piece touches."""
        touched = range(self.line_at(piece.start), self.line_at(piece.end - 1) + 1)
        return [number for number in touched if self._has_content[number - 1]]

    def blaming_encoding(self, error: InputError, piece: Piece) -> InputError:
        """The error in a piece, led by the encoding if a wrong guess at that may be its cause."""
        only_numbers = isinstance(piece, Excerpt) and _NUMBERS.fullmatch(piece.text)
        if only_numbers or not any(line - 1 in self._guessed for line in self.lines_of(piece)):
            return error
        return InputError(f"{_NOT_UTF_8} {error.message}", error.field, *error.fixes)


def _decoded_lines(data: bytes, encoding: str | None, field: str) -> tuple[list[str], list[int]]:
    """The lines, and the indices of those whose encoding had to be guessed."""
    data = data.rstrip(b"\x1a") if 0 not in data else data  # the end-of-file mark of DOS
    if encoding := encoding or _wide_encoding(data):
        try:
            # Undecodable bytes become U+FFFD, which spoils only the entries that hold them.
            return _LINE_END.split(data.decode(encoding, errors="replace").rstrip("\x1a")), []
        except (LookupError, ValueError):
            message = f"{quote(encoding)} is not a known encoding; try one such as cp1250."
            raise InputError(message, field) from None
    lines, guessed = [], []
    # Line by line, so that one pasted byte does not spoil every λ in a file of UTF-8.
    for index, line in enumerate(re.split(_LINE_END.pattern.encode(), data)):
        with suppress(UnicodeDecodeError):
            lines.append(line.decode())
            continue
        lines.append(line.decode("cp1252", errors="replace"))
        guessed.append(index)
    return lines, guessed


def _wide_encoding(data: bytes) -> str | None:
    marked = next((name for mark, name in _BYTE_ORDER_MARKS if data.startswith(mark)), None)
    if marked or data.count(0) <= len(data) // 4:
        return marked
    # In UTF-16 every digit and comma has a zero byte, always on the same side.
    return "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
