"""What decomposition numbers rest on, where that is the tilting method."""

from collections.abc import Collection

from explorer.core.representations.algebras import Algebra
from explorer.core.representations.decomposition import DecompositionColumn
from explorer.notation.writing.prose import number, term


def tilting_method(algebra: Algebra, graded: bool = False) -> str:
    """What follows "is" in a sentence on a computed number."""
    method = f"computed by the {term('tilting method', 'tilting-module')}"
    if algebra.characteristic != algebra.e:
        return f"{method}, which for such numbers is only tested"
    gradings = " and whose gradings are only tested" if graded else ""
    return f"{method}, whose argument is unrefereed{gradings}"


def computed_columns(
    algebra: Algebra, columns: Collection[DecompositionColumn], graded: bool = False
) -> str:
    """A sentence on those of these columns that are not proved, if there are any."""
    count = sum(1 for column in columns if column.status == "computed")
    if not count:
        return ""
    method = tilting_method(algebra, graded)
    if count == len(columns):
        return f"{'This' if count == 1 else 'Every'} column is {method}."
    verb = "is" if count == 1 else "are"
    some = f"Of the {number(len(columns))} columns, {number(count)}"
    return f"{some} {verb} {method}. The rest is proved."
