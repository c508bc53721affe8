"""The family E_R(γ): the lightest partitions with a given e-core and d-runner matrix."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from explorer.core._arguments import optional_integer, require_integer
from explorer.core.families._layouts import Layouts
from explorer.core.families.realisability import require_realisable, rows_without_zero
from explorer.core.integer_partitions import BetaSet, Matrix, e_core, runner_matrix
from explorer.core.integer_partitions.partition import Partition, Parts, require_modulus
from explorer.core.work import spend


@dataclass(frozen=True, init=False)
class Family:
    """The set E_R(γ) of Theorem 1.5. The shape of R, d − 1 rows of e entries, gives d and e.

    Members come in increasing lexicographic order of their conjugates, and always will. So each
    comes before all that it dominates, and the first is the maximal element. Nothing is computed
    until it is asked for; the weight, the extremes and `in` do not need the count.

    Source: Turek, Section 1.

    >>> family = Family([1, 1], [[0, 0, 1, 0, 0], [0, 0, 0, 0, 1]])
    >>> family.weight, family.count, [list(member) for member in family]
    (2, 4, [[6, 4, 2], [5, 4, 3], [6, 3, 2, 1], [5, 3, 3, 1]])
    """

    core: Partition
    matrix: Matrix

    def __init__(self, core: Parts, matrix: Iterable[Iterable[int]]) -> None:
        """Raise `NotCoreError` or `NotRealisableError` if there is no such family."""
        core = Partition(core)
        object.__setattr__(self, "core", core)
        object.__setattr__(self, "matrix", require_realisable(core, matrix))

    @classmethod
    def of(cls, partition: Parts, e: int, d: int) -> "Family":
        """The family with a partition's core and matrix. The partition may be too heavy for it.

        >>> Partition([15]) in Family.of([15], e=5, d=3)
        False
        """
        partition, e, d = Partition(partition), require_modulus(e), require_modulus(d, "d")
        spend(e * d + 10 * e + len(partition))
        return cls(e_core(partition, e), runner_matrix(partition, e, d))

    @property
    def e(self) -> int:
        """The number of runners."""
        return len(self.matrix[0])

    @property
    def d(self) -> int:
        """The modulus of emptinesses."""
        return len(self.matrix) + 1

    @property
    def size(self) -> int:
        """The number of boxes of each member."""
        return self.maximal.size

    @property
    def weight(self) -> int:
        """The e-weight w_R(γ) of each member."""
        return (self.size - self.core.size) // self.e

    @cached_property
    def maximal(self) -> Partition:
        """The member that dominates all others (Proposition 6.14).

        It is found as the greedy layout (Remark 2.10); `FamilyOrder` finds it by comparison.
        """
        return self._layouts.lay(lambda *_: False)

    @cached_property
    def minimal(self) -> Partition | None:
        """The member that all others dominate, or None if a row of R has no 0 (Proposition 6.14).

        It is found as the last member, with no use of the Mullineux map or of arm lengths. None
        means only that the paper does not cover the case, which `FamilyOrder` can settle.
        """
        if rows_without_zero(self.matrix):
            return None
        layouts = self._layouts
        return layouts.lay(lambda _, state, left: layouts.can_pass(state, left), self.weight)

    @cached_property
    def count(self) -> int:
        """The number of members, found without listing them."""
        return self._layouts.count(self.weight)

    def __contains__(self, partition: Parts) -> bool:
        partition = Partition(partition)
        return (
            partition.size == self.size
            and runner_matrix(partition, self.e, self.d) == self.matrix
            and e_core(partition, self.e) == self.core
        )

    def __iter__(self) -> Iterator[Partition]:
        return self.members()

    def members(self, start: int = 0, stop: int | None = None) -> Iterator[Partition]:
        """The members with ranks from `start` up to but not including `stop`, lazily."""
        start, stop = require_integer(start, "start"), optional_integer(stop, "stop")
        return map(self.member, range(self.count)[start:stop])

    def member(self, rank: int) -> Partition:
        """The member with this many before it. Every rank takes about the same time.

        >>> Family.of([6, 4, 2], e=5, d=3).member(2)
        Partition([6, 3, 2, 1])
        """
        rank = require_integer(rank, "rank")
        if not 0 <= rank < self.count:
            raise IndexError(f"ranks run from 0 to {self.count - 1}, not {rank}")

        def passes(_position: int, state: int, _allowance: float) -> bool:
            nonlocal rank
            taking = self._layouts.tallies[state].taking
            if rank < taking:
                return False
            rank -= taking
            return True

        return self._layouts.lay(passes, self.weight)

    def rank(self, member: Parts) -> int:
        """How many members come before this one.

        >>> Family.of([6, 4, 2], e=5, d=3).rank([5, 3, 3, 1])
        3
        """
        member = Partition(member)
        if member not in self:
            raise ValueError("not a member of the family")
        if self.count == 1:  # counting also fills the tallies
            return 0
        beta, earlier = BetaSet(member), 0

        def passes(position: int, state: int, _allowance: float) -> bool:
            nonlocal earlier
            if position in beta:
                return False
            earlier += self._layouts.tallies[state].taking
            return True

        self._layouts.lay(passes, self.weight)
        return earlier

    @cached_property
    def _layouts(self) -> Layouts:
        return Layouts(self.core, self.matrix)
