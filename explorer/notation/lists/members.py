"""Cutting a list of lists into its members, or taking one component of each multipartition."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from explorer.notation.lists.excerpts import Excerpt, Guess, Piece, Refusal, Syntax
from explorer.notation.reading.brackets import CLOSERS, group_end, inside, left_open
from explorer.notation.reading.labels import SCALAR

_OPEN = rf"(?!{SCALAR})(?:[A-Za-z][\w.]*+[ ]*+)?[(\[{{]"
_LIST_START = re.compile(
    rf"""[ \t]*+ (?:\w++\ *+(?::?=|<-)|return)? \s*+
         (?:(?:\w++\{{[\w{{}}]++)?\[ | \{{ | list\((?=\s*+c\())
         (?=\s*+{_OPEN})""",
    re.VERBOSE,
)
_TUPLE_START = re.compile(r"[ \t]*+\((?=\s*+[(\[])")
_GROUP = r"(?:\[[0-9, ^]*+\]|\([0-9, ^]*+\))"
_UNBRACKETED_LIST = re.compile(rf"[ \t]*+{_GROUP}(?: *+, *+{_GROUP})++[ \t,;.]*+$", re.MULTILINE)
_IN_LIST = re.compile(
    rf"(?P<open>{_OPEN})|(?P<close>[)\]}}])|{SCALAR}|(?:\^\{{[0-9]++\}}|[^\s,()\[\]{{}}])++"
)
_MORE_ENTRIES = re.compile(r"\s*+,")
_FLATTENED = (
    "Read as a list of partitions, with a row for each. "
    "To take one component of a multipartition, use --column."
)


class NestedList(NamedTuple):
    """Where a list starts and ends, and its members."""

    start: int
    end: int
    members: list[Excerpt | Refusal]


def list_at(text: str, position: int) -> NestedList | None:
    """The list of lists that starts here, if one does. On one line it needs no outer brackets."""
    if opener := _LIST_START.match(text, position):
        return NestedList(position, *_members(text, opener.end()))
    if line := _UNBRACKETED_LIST.match(text, position):
        groups = re.compile(_GROUP).finditer(text, position, line.end())
        return NestedList(position, line.end(), [Excerpt(*each.span(), each[0]) for each in groups])
    return None


def multipartition_at(text: str, position: int) -> NestedList | None:
    """As `list_at`, or in round brackets, as Sage prints a tuple of partitions."""
    if opener := _TUPLE_START.match(text, position):
        return NestedList(position, *_members(text, opener.end()))
    return list_at(text, position)


def member_pieces(nested: NestedList) -> Iterator[Piece]:
    """A row for each member. That is a guess, since a multipartition is written the same way."""
    problem = "This member has several components; choose one with --column."
    members = [
        Refusal(member.start, member.end, problem) if _components(member) else member
        for member in nested.members
    ]
    if any(isinstance(member, Excerpt) for member in members):
        yield Guess(nested.start, nested.end, _FLATTENED)
    yield from _brackets(nested)
    yield from members


def component_pieces(nested: NestedList, column: int) -> Iterator[Piece]:
    """One component, counted from 1, of each member that has some, or else of the list itself."""
    if not any(map(_components, nested.members)):
        texts = [member.text for member in nested.members if isinstance(member, Excerpt)]
        refusals = [member for member in nested.members if isinstance(member, Refusal)]
        if refusals:  # the places of the others cannot be trusted
            yield Refusal(nested.start, nested.end, refusals[0].problem)
        else:
            yield _component(Piece(nested.start, nested.end), texts, column)
        return
    yield from _brackets(nested)
    for member in nested.members:
        refused = isinstance(member, Refusal)
        yield member if refused else _component(member, _components(member), column)


def _brackets(nested: NestedList) -> Iterator[Piece]:
    yield Syntax(nested.start, nested.members[0].start)
    yield Syntax(nested.end - 1, nested.end)


def _component(record: Piece, components: list[str], column: int) -> Piece:
    if 1 <= column <= len(components):
        return Excerpt(record.start, record.end, components[column - 1])
    return Refusal(record.start, record.end, "This has no component with the number of --column.")


def _components(member: Excerpt | Refusal) -> list[str]:
    """The items of a member such as [1, [2, 1]] or ([2], [1]); none if it is one partition."""
    if isinstance(member, Refusal) or member.text[0] not in CLOSERS:
        return []
    items: list[list[str]] = []
    depth = 0
    for between_commas in inside(member.text).split(","):
        if not depth:
            items.append([])
        items[-1].append(between_commas)
        depth += left_open(between_commas)
    texts = [",".join(item).strip() for item in items]
    nests = not depth and len(texts) > 1 and any(text[:1] in CLOSERS for text in texts)
    return texts if nests else []


def _members(text: str, position: int) -> tuple[int, list[Excerpt | Refusal]]:
    """Where a list ends whose opening bracket has just been passed, and its members."""
    members: list[Excerpt | Refusal] = []
    is_closed = group_end(text, position - 1) is not None
    start = end = depth = 0
    loose = numbers = False
    for token in _IN_LIST.finditer(text, position):
        if loose and token.lastgroup:
            members.append(
                Refusal(start, end, "This part of the list is not in brackets of its own.")
            )
            loose = False
        if token["open"]:
            if depth and numbers and not is_closed:  # the last member lost its closing bracket
                members.append(Excerpt(start, end, text[start:end]))
                depth = 0
            start, depth, numbers = start if depth else token.start(), depth + 1, False
        elif not token["close"]:
            if not depth and not loose:
                start, loose = token.start(), True
            numbers = True
        elif depth:
            depth, numbers = depth - 1, False
            if not depth:
                members.append(Excerpt(start, token.end(), text[start : token.end()]))
        elif isinstance(members[-1], Excerpt) or not _MORE_ENTRIES.match(text, token.end()):
            # After loose numbers and before a comma, the bracket is theirs and not the list's.
            return token.end(), members
        end = token.end()
    where = start if depth or loose else max(end, position) - 1
    problem = "The list is never closed, so the file may be cut short."
    return len(text), [*members, Refusal(where, len(text), problem)]
