"""Two ways to look at the leading beads: as jumps (Lemma 3.6), and against a wall (Lemma 4.4)."""

from itertools import pairwise
from typing import NamedTuple

from explorer.core.integer_partitions import BetaSet
from explorer.core.integer_partitions.partition import Parts, require_modulus
from explorer.core.mullineux_map.abacus import leading_beads, mullineux_bead


class Jump(NamedTuple):
    """A leading bead, and the nearest empty space before it on its runner."""

    bead: int
    gap: int


def leading_jumps(beta: BetaSet | Parts, e: int) -> list[Jump]:
    """What Ms_e does besides removing b_z, greatest bead first (Lemma 3.4).

    Leading beads that follow each other on one runner all move up, which is one jump of the first.
    The jumps remove the pieces of the proper e-rim, in order (Lemma 3.6).

    >>> leading_jumps(BetaSet.from_beads([12, 9, 4, 0]), 3)
    [Jump(bead=12, gap=6), Jump(bead=4, gap=1)]
    """
    e = require_modulus(e)
    leading = leading_beads(beta, e)
    jumps, first = [], leading[0]
    for bead, following in pairwise(leading):
        if following != bead - e:
            jumps.append(Jump(first, bead - e))
            first = following
    return jumps


class Stretch(NamedTuple):
    """The positions strictly between the wall, at ms_e(B) − ie, and the leading bead b_i."""

    wall: int
    bead: int
    beads_between: tuple[int, ...]


def wall_stretches(beta: BetaSet | Parts, e: int) -> list[Stretch]:
    """One for each leading bead before the stable index; the later ones lie on the wall itself.

    If B is d-balanced, no stretch has a bead, and bead − wall is at most e (Lemma 4.4).

    >>> wall_stretches(BetaSet.from_beads([8, 7, 2]), 5)
    [Stretch(wall=7, bead=8, beads_between=())]
    """
    beta, e = BetaSet.of(beta), require_modulus(e)
    square = mullineux_bead(beta, e)
    stretches = []
    for i, bead in enumerate(leading_beads(beta, e)[:-1]):
        wall = square - i * e
        rows = range(beta.beads_from(bead) + 1, beta.beads_from(wall + 1) + 1)
        stretches.append(Stretch(wall, bead, tuple(map(beta.bead, rows))))
    return stretches
