"""Turek's Abacus Mullineux Algorithm (Section 3): a trace, and a fast path to the answer."""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field

from explorer.core._eager import checked_at_call
from explorer.core.integer_partitions import BetaSet, Partition
from explorer.core.integer_partitions.partition import Parts, as_regular, require_modulus
from explorer.core.work import spend


def leading_beads(beta: BetaSet | Parts, e: int) -> tuple[int, ...]:
    """The leading beads b_0, …, b_z up to the stable index z.

    The rest follow at steps of exactly e.

    Source: Turek, Definition 3.1.

    >>> leading_beads(BetaSet([6, 4, 2]), 5)
    (5, -1)
    """
    beta, e = BetaSet.of(beta), require_modulus(e)
    beads = [beta.last_bead]
    while beads[-1] - e >= beta.first_gap:
        beads.append(beta.bead(beta.beads_from(beads[-1] - e + 1) + 1))
    while len(beads) > 1 and beads[-2] - beads[-1] == e:
        beads.pop()
    return tuple(beads)


def stable_index(beta: BetaSet | Parts, e: int) -> int:
    """The least z from which the leading beads are exactly e apart.

    Source: Turek, after Definition 3.1.

    >>> stable_index(BetaSet([6, 4, 2]), 5)
    1
    """
    return len(leading_beads(beta, e)) - 1


def mullineux_bead(beta: BetaSet | Parts, e: int) -> int:
    """The integer ms_e(B) = b_z + ze.

    Source: Turek, Definition 3.2.

    >>> mullineux_bead(BetaSet([6, 4, 2]), 5)
    4
    """
    e = require_modulus(e)
    return _bead(leading_beads(beta, e), e)


def _bead(leading: tuple[int, ...], e: int) -> int:
    return leading[-1] + (len(leading) - 1) * e


def mullineux_shift(beta: BetaSet | Parts, e: int) -> BetaSet:
    """The set Ms_e(B): every leading bead moves up one place.

    Source: Turek, Definition 3.2.

    >>> mullineux_shift(BetaSet([6, 4, 2]), 5)
    BetaSet(partition=Partition([4, 3]), shift=-1)
    """
    beta, e = BetaSet.of(beta), require_modulus(e)
    return _shifted(beta, leading_beads(beta, e), e)


def _shifted(beta: BetaSet, leading: tuple[int, ...], e: int) -> BetaSet:
    floor = min(leading[-1], beta.first_gap)
    staying = set(beta.beads(floor)).difference(leading)
    return BetaSet.from_beads(staying.union(bead - e for bead in leading[:-1]), floor)


@dataclass(frozen=True, slots=True)
class AbacusStep:
    """The pair (S, T) after some rounds. Once `merged`, S has been poured into T.

    Source: Turek, Section 3.

    >>> list(abacus_mullineux_steps([6, 4, 2], 5))[2].t
    (4, 1)
    """

    s: BetaSet
    rounds: int
    merged: bool
    # Steps share one growing list: a copy each would make a long run quadratic.
    _added: list[int] = field(repr=False, compare=False)

    @property
    def t(self) -> tuple[int, ...]:
        """The values ms_e(S) added to T so far, in order."""
        return tuple(self._added[: self.rounds])

    @property
    def transpose_so_far(self) -> Partition:
        """The rows of m_e(λ)′ found so far: one for each round."""
        shift = self.s.shift + self.rounds
        return Partition.unchecked(bead + row - shift for row, bead in enumerate(self.t, 1))


@checked_at_call
def abacus_mullineux_steps(partition: Parts, e: int, shift: int = 0) -> Iterator[AbacusStep]:
    """The Abacus Mullineux Algorithm, which moves leading beads until only ∅ is left.

    Yields the start, the state after each round, and the final merge.

    Source: Turek, Proposition 3.11.

    >>> *_, last = abacus_mullineux_steps([6, 4, 2], 5)
    >>> last.t, last.transpose_so_far
    ((4, 1, 0, -3), Partition([5, 3, 3, 1]))
    """
    s, e = BetaSet(as_regular(partition, e), shift), require_modulus(e)
    added: list[int] = []
    yield AbacusStep(s, 0, False, added)
    while s.partition:
        spend(len(s.partition))
        leading = leading_beads(s, e)
        added.append(_bead(leading, e))
        s = _shifted(s, leading, e)
        yield AbacusStep(s, len(added), False, added)
    yield AbacusStep(s, len(added), True, added)


def mullineux_transpose(partition: Parts, e: int) -> Partition:
    """The partition m_e(λ)′. Each round touches only the leading beads.

    Source: Turek, Proposition 3.11.

    >>> mullineux_transpose([6, 4, 2], 5)
    Partition([5, 3, 3, 1])
    """
    partition, e = as_regular(partition, e), require_modulus(e)
    floor = -len(partition)  # every integer below it is a bead
    beads = [part - row for row, part in enumerate(partition, 1)][::-1]
    rows: list[int] = []
    remaining = partition.size
    while remaining:
        at, moves = len(beads) - 1, 0
        bead = beads[at]
        while (target := bead - e) >= floor:
            del beads[at]
            at = bisect_right(beads, target, 0, at)
            beads.insert(at, target)
            at -= 1
            moves += 1
            bead = beads[at] if at >= 0 else floor - 1
        if at >= 0:
            del beads[at]
        else:
            floor -= 1
        rows.append(bead + moves * e + len(rows) + 1)
        remaining -= rows[-1]
    return Partition.unchecked(rows)


def mullineux(partition: Parts, e: int) -> Partition:
    """The image m_e(λ) of an e-regular partition under the Mullineux map.

    Source: Mullineux (1979); computed by Turek, Proposition 3.11.

    >>> mullineux([6, 4, 2], 5)
    Partition([4, 3, 3, 1, 1])
    """
    return mullineux_transpose(partition, e).conjugate()
