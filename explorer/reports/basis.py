"""What decomposition numbers rest on, where that is the tilting method."""

from collections.abc import Collection

from explorer.core import Algebra, Status
from explorer.core.representations.decomposition import DecompositionColumn
from explorer.notation.writing.prose import number, term


def tilting_method(algebra: Algebra, graded: bool = False) -> str:
    """What follows "is" in a sentence on a computed number."""
    method = term("tilting method", "tilting-module")
    return Status.COMPUTED.grounds(algebra.characteristic == algebra.e, graded, method)


def resting_on(algebra: Algebra, status: Status) -> str:
    """A sentence for what is derived from entries, if any of them is not proved."""
    return "" if status is Status.PROVED else f"This uses entries {tilting_method(algebra)}."


def not_proved(*things: str) -> str:
    """A projector's short sentence on whichever of these things are named, if any is."""
    named = " and ".join(filter(None, things))
    return f"{term('Computed', 'tilting-module')}, not proved: {named}." if named else ""


def computed_columns(
    algebra: Algebra, columns: Collection[DecompositionColumn], graded: bool = False
) -> str:
    """A sentence on those of these columns that are not proved, if there are any."""
    count = sum(1 for column in columns if column.status is Status.COMPUTED)
    if not count:
        return ""
    method = tilting_method(algebra, graded)
    if count == len(columns):
        return f"{'This' if count == 1 else 'Every'} column is {method}."
    verb = "is" if count == 1 else "are"
    some = f"Of the {number(len(columns))} columns, {number(count)}"
    rest = "other is" if count + 1 == len(columns) else "others are"
    return f"{some} {verb} {method}. The {rest} proved."
