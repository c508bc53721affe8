"""Pairs (B, C) of a β-set and a finite set, like (S, T) of the abacus algorithm (Section 5)."""

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum

from explorer.core._arguments import require_integers
from explorer.core.integer_partitions import BetaSet, HookClass
from explorer.core.integer_partitions.partition import Parts, require_modulus
from explorer.core.integer_partitions.runner_matrices import Matrix, tally_entries
from explorer.core.work import spend


class CombinedCondition(Enum):
    """The three parts of Definition 5.2."""

    ORDERED = "i"
    BALANCED = "ii"
    SHIFT_BALANCED = "iii"


@dataclass(frozen=True, slots=True)
class CombinedViolation:
    """Two positions `low` < `high` that break a condition.

    (i): min C and max B; there is no `emptiness`.
    (ii): an empty space and a bead of B, and emp_B(low + 1, high), which d does not divide.
    (iii): an admissible space and a bead of C, and emp_(B,C)(low, high), which d does not divide.
    """

    condition: CombinedCondition
    low: int
    high: int
    emptiness: int | None


@dataclass(frozen=True, slots=True, init=False)
class BeadPair:
    """A β-set `b` and a finite set `c`, kept in decreasing order. Here is Example 5.5.

    Source: Turek, Section 5.

    >>> pair = BeadPair(BetaSet.from_beads([7, 4, 1]), [12, 11, 7])
    >>> pair.is_combined(e=5, d=3), pair.emptiness(7), pair.runner_matrix(e=5, d=3)
    (True, 4, ((0, 2, 2, 0, 0), (0, 0, 1, 0, 0)))
    """

    b: BetaSet
    c: tuple[int, ...]

    def __init__(self, b: BetaSet | Parts, c: Iterable[int]) -> None:
        object.__setattr__(self, "b", BetaSet.of(b))
        object.__setattr__(self, "c", tuple(sorted(set(require_integers(c, "c")), reverse=True)))

    def emp(self, u: int, v: int) -> int:
        """The combined emptiness emp_B(u, v) − bd_C(u, v), where u ≤ v + 1."""
        return self.b.emp(u, v) - sum(u <= bead <= v for bead in self.c)

    def emptiness(self, v: int) -> int:
        """The combined emptiness of all positions up to v."""
        return self.b.emptiness(v) - sum(bead <= v for bead in self.c)

    def c_emptinesses(self) -> dict[int, int]:
        """The combined emptiness of each bead of C, least bead first."""
        first = self.b.first_gap
        beads = self.b.beads(first)[::-1]
        return {
            bead: max(0, bead + 1 - first) - bisect_right(beads, bead) - n
            for n, bead in enumerate(reversed(self.c), 1)
        }

    def inadmissible_space(self, e: int) -> int | None:
        """The one empty space of B ∪ C that is not admissible, if there is one.

        It is the only empty space of B above max B on its runner, when max B is in C too.

        >>> BeadPair(BetaSet.from_beads([7, 4, 1]), [12, 11, 7]).inadmissible_space(5)
        2
        """
        e = require_modulus(e)
        last = self.b.last_bead
        if last not in self.c:
            return None
        spend((last - self.b.first_gap) // e + 1)
        gaps = [f for f in range(last, self.b.first_gap - 1, -e) if f not in self.b]
        return gaps[0] if len(gaps) == 1 and gaps[0] not in self.c else None

    def runner_matrix(self, e: int, d: int) -> Matrix:
        """The combined d-runner matrix: beads of B by emptiness, of C by combined emptiness."""
        e, d = require_modulus(e), require_modulus(d, "d")
        spend(e * d + len(self.b.partition) + 2 * len(self.c))
        of_b = [(part, self.b.bead(row)) for row, part in enumerate(self.b.partition, 1)]
        of_c = [(emptiness, bead) for bead, emptiness in self.c_emptinesses().items()]
        return tally_entries(of_b + of_c, e, d)

    def violations(self, e: int, d: int) -> tuple[CombinedViolation, ...]:
        """One witness for each condition of Definition 5.2 that breaks, in order.

        >>> pair = BeadPair(BetaSet.from_beads([7, 4, 1]), [6])
        >>> [violation.condition.value for violation in pair.violations(e=5, d=3)]
        ['i']
        """
        e, d = require_modulus(e), require_modulus(d, "d")
        found = []
        if self.c and self.c[-1] < self.b.last_bead:
            order = CombinedCondition.ORDERED
            found.append(CombinedViolation(order, self.c[-1], self.b.last_bead, None))
        if hook := HookClass.BALANCED.witness(self.b.partition, e, d):
            gap, bead = hook.gap + self.b.shift, hook.bead + self.b.shift
            found.append(CombinedViolation(CombinedCondition.BALANCED, gap, bead, hook.arm))
        if violation := self._shift_violation(e, d):
            found.append(violation)
        return tuple(found)

    def is_combined(self, e: int, d: int) -> bool:
        """Whether the pair is d-combined (Definition 5.2)."""
        return not self.violations(e, d)

    def _shift_violation(self, e: int, d: int) -> CombinedViolation | None:
        if not self.c:
            return None
        first = self.b.first_gap
        spend(max(self.c[0] - first, 0) + len(self.b.partition) + len(self.c))
        in_b, in_c = set(self.b.beads(first)), set(self.c)
        inadmissible, emptiness = self.inadmissible_space(e), self.emptiness(first - 1)
        # For each runner, its latest admissible space with each combined d-emptiness before it.
        spaces: dict[int, dict[int, int]] = {}
        for position in range(first, self.c[0] + 1):
            on_runner = spaces.setdefault(position % e, {})
            if position not in in_b and position not in in_c and position != inadmissible:
                on_runner[emptiness % d] = position
            if position not in in_b:
                emptiness += 1
            if position in in_c:
                emptiness -= 1
            if position in in_c and (wrong := on_runner.keys() - {emptiness % d}):
                low = max(on_runner[residue] for residue in wrong)
                condition = CombinedCondition.SHIFT_BALANCED
                return CombinedViolation(condition, low, position, self.emp(low, position))
        return None
