"""The options of pasted macros. Each only changes the look, or is acted on, or is refused.

The keys are those of the packages aTableau and ytableau; youngtab's macros have none.
"""

import re
from collections.abc import Iterator
from itertools import islice

from explorer.notation.errors import InputError
from explorer.notation.reading.brackets import group_end
from explorer.notation.reading.cleaning import quote, split_name, tidy
from explorer.notation.reading.validation import SKEW_SHAPE

_MOST_MACROS = 8
_BEFORE_OPTIONS = re.compile(
    r"""\\begin\{(?P<environment>ytableau|[Yy]oung)\} \s*+ (?=\[)
      | \\(?P<setup>ytableausetup|aTabset) \s*+ (?=\{)
      | \\(?!left|[bB]ig)(?P<macro>[A-Za-z]++) \s*+ (?=\[)
      | (?<![\w\\])(?P<name>[^\W\d]\w*+) \ *+ (?=\[[^\[\]0-9])""",
    re.VERBOSE,
)
_FLAT_GROUP = re.compile(r"\[[^\[\]]*+\]|\{[^{}]*+\}")  # other brackets in it need not match
_ARGUMENT = re.compile(r"\s*+(?=[({])")
_ABACUS = re.compile(r"\\[Aa]bacus\s*+\{ *+[0-9]++ *+\}\s*+(?=\{)")
_LOOK = re.compile(
    r"""(?:[xy]?scale | rotate | [hv]?align | (?:script){1,2} | name | label | entries | charge
          | english | french | russian | ukrainian | australian | north | south | east | west
          | (?:no\ )?(?:border|boxes) | (?:math|text)\ (?:boxes|entries) | inner\ wall | tabloid
          | colou?rs | colou?r\ theme | styles | framed | traditional | shading | unshaded
          | bead | runner | tick | rows | abacus\ (?:ends|star|top|bottom)
          | (?:abacus\ ends|bead|border|box|inner|label|row|runner|star|tick)(?:\ label)?
            \ (?:colou?r|fill|font|height|labels|length|sep|shape|size|style|text|width)
          | box(?:size|frame) | (?:no)?(?:(?:small|center)tableaux|baseline|tabloids)
          | aligntableaux | centerboxes | (?:text|math)mode  # ytableau's, from "boxsize" on
          | u?int[0-9]*+ | integer | bigint )  # a type, as in list[int]
    """,
    re.VERBOSE | re.IGNORECASE,
)
_YTABLEAU = ("ydiagram", "ytableau", "ytableaushort")
_IN_EACH_BOX = re.compile(r"(?:\*\([^()]*+\)|\\(?!none)[A-Za-z]++|[^\W_]\b|[\s$])*+")


class UnknownOptionError(InputError):
    """`rest` is the text without the options."""

    def __init__(self, message: str, field: str, rest: str) -> None:
        super().__init__(message, field)
        self.rest = rest


def without_macro_options(text: str, field: str) -> tuple[str, list[str]]:
    r"""The text without its macros' options, or an abacus's runners, and notes on what was lost.

    >>> without_macro_options(r"\Diagram[french]{3,1}", "p")
    ('\\Diagram{3,1}', [])
    """
    options: list[tuple[str, str]] = []
    macros = list(islice(_BEFORE_OPTIONS.finditer(text), _MOST_MACROS))
    for found in reversed(macros):
        flat = _FLAT_GROUP.match(text, found.end())
        end = flat.end() if flat else group_end(text, found.end())
        is_formatting = found["environment"] or found["macro"] in _YTABLEAU
        if end and (found["environment"] or found["setup"] or _ARGUMENT.match(text, end)):
            given = text[found.end() + 1 : end - 1]
            if not (is_formatting and _IN_EACH_BOX.fullmatch(given)):
                options[:0] = _options(given)
            text = text[: found.start() if found["setup"] else found.end()] + text[end:]
    if any(found["setup"] for found in macros) and not tidy(text):
        message = "This only sets options, which apply to nothing here; put them in each macro."
        raise InputError(message, field)
    abacus, diagram = _ABACUS.search(text), re.search(r"\\Diagram\s*+(?=\{)", text)
    switch = "beta numbers" if abacus else "conjugate" if diagram else None
    is_on, unknown = False, []
    for key, value in options:
        if key == switch and value in ("", "true", "false"):
            is_on = value != "false"
        elif key == "skew" and re.search("[1-9]", value):
            raise InputError(SKEW_SHAPE, field)
        elif not _LOOK.fullmatch(key):
            unknown.append(key)
    notes = []
    if (macro := abacus or diagram) and (end := group_end(text, macro.end())):
        before, body, after = text[: macro.start()], text[macro.end() : end], text[end:]
        if abacus and "|" in body:
            raise InputError(
                "An abacus that is given by its quotient is not read. Give the parts, or a core "
                "and a quotient, as in core (1) quotient ((2),∅,(1)).",
                field,
            )
        if abacus:
            # A name before the macro, as in λ = …, would hide that these are β-numbers.
            before = f"β = {split_name(tidy(before + '∅'))[1][:-1]}" if is_on else before
            text = before + body + after
            notes.append("The abacus’s number of runners was ignored.")
        elif is_on:
            text = f"{text[:end]}'{after}"
    if unknown:
        raise UnknownOptionError(_not_understood(unknown), field, text)
    return text, notes


def _options(text: str) -> Iterator[tuple[str, str]]:
    """Each key and its value. A comma inside braces belongs to a value."""
    start = depth = 0
    for mark in re.finditer(r"[{},]|\Z", text):
        depth += {"{": 1, "}": -1}.get(mark[0], 0)
        if not mark[0] or (mark[0] == "," and depth <= 0):
            key, _, value = text[start : mark.start()].partition("=")
            if key.strip() or value:
                yield " ".join(key.split()), value.strip("{} \n\t")
            start = mark.end()


def _not_understood(keys: list[str]) -> str:
    named = ", ".join(map(quote, keys[:5])) + (", …" if keys[5:] else "")
    if len(keys) == 1:
        return f"The option {named} is not understood, and it may change the partition."
    return f"The options {named} are not understood, and they may change the partition."
