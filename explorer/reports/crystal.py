"""A partition's neighbours in the crystal, as the rows of a table."""

from typing import NamedTuple

from explorer.core import Box, Partition
from explorer.core.mullineux_map.crystal import signatures
from explorer.notation.writing.prose import shown

_MOST_WRITTEN_OUT = 25  # distinct parts


class Neighbours(NamedTuple):
    """`smaller` and `larger` are prose markup, blank if there is none."""

    residue: int
    smaller: str
    epsilon: int
    larger: str
    phi: int


def neighbour_rows(partition: Partition, e: int) -> list[Neighbours]:
    """One for each residue that has a good or a cogood node."""
    is_short = len(partition.multiplicities()) <= _MOST_WRITTEN_OUT

    def changed(box: Box, word: str, length: int) -> str:
        return shown(partition.with_part(box[0], length)) if is_short else f"$λ$ {word} ${box}$"

    return [
        Neighbours(
            each.residue,
            changed(each.normal[-1], "less", each.normal[-1][1] - 1) if each.normal else "",
            len(each.normal),
            changed(each.conormal[0], "plus", each.conormal[0][1]) if each.conormal else "",
            len(each.conormal),
        )
        for each in signatures(partition, e)
        if each.normal or each.conormal
    ]
