"""Xu's algorithm: the map J strips off m_e(λ)′ one row at a time (Theorem 3.10).

It is due to Xu (1997), and recalled in Section 3 of the paper.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field

from explorer.core._eager import checked_at_call
from explorer.core.integer_partitions.partition import Box, Partition, Parts, as_regular
from explorer.core.integer_partitions.rims import ERim, e_rim
from explorer.core.mullineux_map.common_steps import Conjugation, Start


@dataclass(frozen=True, slots=True)
class _Round:
    rim: ERim
    rows_found: int
    # Steps share one growing list: a copy each would make a long run quadratic.
    _rows: list[int] = field(repr=False, compare=False)

    @property
    def transpose_so_far(self) -> Partition:
        """The rows of m_e(λ)′ found so far."""
        return Partition.unchecked(self._rows[: self.rows_found])


@dataclass(frozen=True, slots=True)
class XuRim(_Round):
    """The first half of a round: the e-rim is marked on `rim.partition`."""

    @property
    def extended_rim(self) -> ERim:
        """The e-rim of λ⁺, whose removal leaves J(λ) at once (Lemma 3.8, Figure 14).

        λ⁺ is λ with a new first column, just long enough for the e-rim to be proper.
        """
        rim = self.rim
        tail = 0 if rim.is_proper else (-rim.size - 1) % rim.e
        return e_rim(Partition([part + 1 for part in rim.partition] + [1] * tail), rim.e)


@dataclass(frozen=True, slots=True)
class XuPutBack(_Round):
    """The second half: the e-rim goes and some of its boxes return, which leaves `after` = J(λ)."""

    after: Partition

    @property
    def put_back(self) -> list[Box]:
        """The boxes that return: one in each row, but none in the last unless the rim is proper."""
        return [(row, self.after[row - 1]) for row in range(1, _rows_refilled(self.rim) + 1)]

    @property
    def row_gained(self) -> int:
        """The new row of m_e(λ)′, of length |λ| − |J(λ)|."""
        return self._rows[self.rows_found - 1]


XuStep = Start | XuRim | XuPutBack | Conjugation


def _rows_refilled(rim: ERim) -> int:
    return len(rim.partition) if rim.is_proper else len(rim.partition) - 1


def _put_back(rim: ERim) -> Partition:
    count = _rows_refilled(rim)
    longer = [part + 1 for part in rim.inner[:count]]
    return Partition.unchecked([*longer, *[1] * (count - len(longer))])


def xu_map(partition: Parts, e: int) -> Partition:
    """J(λ): remove the e-rim and add a box to each row, the last only if e divides the rim's size.

    >>> xu_map([6, 4, 2], 5)
    Partition([4, 3])
    """
    return _put_back(e_rim(partition, e))


@checked_at_call
def xu_steps(partition: Parts, e: int) -> Iterator[XuStep]:
    """The Mullineux map by J, which takes off one row of m_e(λ)′ at a time.

    Yields the start, two steps for each use of J, and the conjugation of m_e(λ)′.

    Source: Xu (1997), as in Turek, Theorem 3.10.

    >>> [s.row_gained for s in xu_steps([6, 4, 2], 5) if isinstance(s, XuPutBack)]
    [5, 3, 3, 1]
    """
    partition = as_regular(partition, e)
    yield Start(partition)
    rows: list[int] = []
    while partition:
        rim = e_rim(partition, e)
        yield XuRim(rim, len(rows), rows)
        partition = _put_back(rim)
        rows.append(rim.partition.size - partition.size)
        yield XuPutBack(rim, len(rows), rows, partition)
    yield Conjugation(Partition.unchecked(rows))


def mullineux_by_xu(partition: Parts, e: int) -> Partition:
    """The image m_e(λ), whose columns are the numbers of boxes that J takes in turn.

    >>> mullineux_by_xu([6, 4, 2], 5)
    Partition([4, 3, 3, 1, 1])
    """
    rounds = (step for step in xu_steps(partition, e) if isinstance(step, XuPutBack))
    return Partition.unchecked(step.row_gained for step in rounds).conjugate()
