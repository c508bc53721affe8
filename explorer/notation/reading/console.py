"""Console transcripts: telling what was printed from prompts and commands."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from explorer.notation.reading.brackets import left_open
from explorer.notation.reading.cleaning import blank

_NAMED_PROMPT = (
    r"sage:|>>>|(?:\([0-9:]++\)\ )?gp\ >|[A-Za-z]{1,12}>|In\ ?\[[0-9 ]*+\]:=?|i[0-9]++\ :"
)
_PROMPT = re.compile(rf"^[ \t]*+(?:{_NAMED_PROMPT}|[?>](?!\S))", re.MULTILINE)
_INLINE_PROMPT = re.compile(rf"(?<=\S) ++(?={_NAMED_PROMPT}|[?>]$)")
_CONTINUED = re.compile(r"[ \t]*+(?:\.{3,4}:?|\+)(?!\S)")
_CONTINUED_IN_GAP = re.compile(r"^>(?!\S)", re.MULTILINE)
_RESULT_LABEL = r"Out\ ?\[[0-9]++\](?://\w++)?[:=]|[o%][0-9]++\ ="
_LABEL = re.compile(rf"(?<!\S)(?:{_RESULT_LABEL})")
_DECORATION = re.compile(
    rf"""(?<![^\n])[ \t]*+(?:{_RESULT_LABEL})
       | (?<!\S)o[0-9]++\ :\ [A-Z]\w*+         # Macaulay2 names the type,
       | ^[ \t]*+-{{5,}}[ \t]*+$               # and rules off each line that it wraps
       | ^\[\[[0-9]++\]\](?=\s++\[1\]\ ++[0-9])  # R numbers the members of a list
       | (?<!\S)[0-9]++-element\ (?:Vector|Array)\{{(?=\w++\{{)\S*:  # Julia announces one""",
    re.MULTILINE | re.VERBOSE,
)
VECTOR = re.compile(
    r"""[ \t]*+ (?: [0-9]++-element\ \w++\{[\w, ]++\}: (?:\s++[0-9]++(?!\S))*+
                  | \[1\] (?:\ ++[0-9]++(?!\S))++
                    (?: \s++\[(?!1\])[0-9]++\] (?:\ ++[0-9]++(?!\S))++ )*+ ) [ \t]*+$""",
    re.MULTILINE | re.VERBOSE,
)
"""One list of numbers, as Julia or R prints it."""

_VECTOR_MARK = re.compile(r"[0-9]++-element[^:]*+:|\[[0-9]++\]")
_ASSIGNED = re.compile(r"\s*+\w++ *+(?::?=|<-)")
_CONSTRUCTOR = re.compile(r"\b(?:[Pp]artition|c|Vecsmall)(?= *+[(\[{])")
_BEFORE_OUTPUT = re.compile(
    r"[\w)\]};] ++(?=[(\[{┌]|\*{3}|\*++ \*|[A-Z]\w*+[(\[{]|[0-9]++(?:-element|[₀-₉]))"
)
_BETA_COMMAND = re.compile(
    r"""(?:\w++\ *+:?=\ *+)?
        (?: Beta(?:Numbers|Set)\ *+\([^()]*+\) | [^;]*\.beta_numbers\([^()]*+\) ) [\s;]*+""",
    re.VERBOSE,
)


class Result(NamedTuple):
    """A value in a transcript, where it starts, and the command that printed it, if one did."""

    start: int
    text: str
    printed_by: str = ""

    @property
    def is_beta_set(self) -> bool:
        """Whether GAP or Sage was asked for β-numbers, which look just like parts."""
        return bool(_BETA_COMMAND.fullmatch(self.printed_by.strip()))

    def labelled(self) -> str:
        """The text, named as a β-set if it is one."""
        return f"β = {self.text}" if self.is_beta_set else self.text


def undecorated(text: str) -> str:
    """The text with spaces in place of what consoles print around a result."""
    return _DECORATION.sub(blank, text)


def has_prompt(text: str) -> bool:
    return bool(_PROMPT.search(text))


def results(text: str) -> Iterator[Result]:
    """What each command printed. A silent command counts if it spells out a value."""
    if "gap>" in text:
        text = _CONTINUED_IN_GAP.sub("+", text)
    prompts = list(_PROMPT.finditer(text))
    ends = [*(prompt.start() for prompt in prompts), len(text)]
    yield Result(0, text[: ends[0]])
    for prompt, end in zip(prompts, ends[1:], strict=True):
        exchange = text[prompt.end() : end]
        command = _command(exchange)
        if exchange[len(command) :].strip():
            yield Result(prompt.end() + len(command), exchange[len(command) :], command)
        elif _spells_a_value(command):
            yield Result(prompt.end(), command)


def _command(exchange: str) -> str:
    """The lines that were typed, without their continuation prompts."""
    lines: list[str] = []
    depth = 0
    for line in exchange.splitlines(keepends=True):
        continued = _CONTINUED.match(line)
        if lines and depth <= 0 and not continued:
            break
        lines.append(blank(continued) + line[continued.end() :] if continued else line)
        depth += left_open(line)
    return "".join(lines)


def _spells_a_value(command: str) -> bool:
    if assigned := _ASSIGNED.match(command):
        command = command[assigned.end() :]
        if command.strip("; \t\n").isdigit():  # n = 5
            return False
    return bool(command.strip()) and not re.search("[A-Za-z]", _CONSTRUCTOR.sub("", command))


def last_result(text: str) -> str:
    """The value that a pasted transcript ends with. Other text is left as it is.

    >>> last_result("gap> AssociatedPartition([3,1]); [ 2, 1, 1 ] gap>")
    '[ 2, 1, 1 ]'
    """
    text = text.strip()
    if _PROMPT.match(text) and "\n" not in text:
        text = _with_line_breaks(text)
    text = undecorated(text)
    if prompt := _PROMPT.match(text):
        text = re.sub(r"(?<=\s)# .*", "", text)
        found = [result.labelled() for result in results(text) if result.text.strip()]
        text = found[-1] if found else text[prompt.end() :]
    text = text.strip()
    return " ".join(_VECTOR_MARK.sub("", text).split()) if VECTOR.fullmatch(text) else text


def _with_line_breaks(text: str) -> str:
    """A one-line field turns the line breaks of a paste into spaces."""
    return "\n".join(map(_with_output_below, _INLINE_PROMPT.split(text)))


def _with_output_below(line: str) -> str:
    if label := _LABEL.search(line):
        return f"{line[: label.start()]}\n{line[label.start() :]}"
    position = prompt.end() if (prompt := _PROMPT.match(line)) else 0
    depth = 0
    for gap in _BEFORE_OUTPUT.finditer(line, position):
        depth += left_open(line[position : gap.end()])
        position = gap.end()
        if not depth:
            # `f (x)` is a call, and in Macaulay2 so is `f {3,1}`.
            call = gap[0][0].isalnum() and (line[position] == "(" or re.match("i[0-9]", line))
            return line if call else f"{line[:position]}\n{line[position:]}"
    return line
