"""Which matrices are d-runner matrices of partitions with a given e-core (Corollary 2.11)."""

from collections.abc import Iterable
from dataclasses import dataclass
from math import gcd
from operator import sub

from explorer.core._arguments import require_matrix
from explorer.core.errors import PicklableError
from explorer.core.integer_partitions import Matrix, runner_matrix
from explorer.core.integer_partitions.cores import require_core
from explorer.core.integer_partitions.partition import Partition, Parts
from explorer.core.work import spend

Cell = tuple[int, int]
"""A place (x, y) in a runner matrix: x counts from 1 and y from 0."""


@dataclass(frozen=True, slots=True)
class Equation:
    """The instance j of equation (2.3): each side adds up some cells of D.

    In Figure 8 a cell is white if only on the left, black if only on the right, grey if on both.
    """

    j: int
    left_cells: tuple[Cell, ...]
    right_cells: tuple[Cell, ...]
    left: int
    right: int

    @property
    def holds(self) -> bool:
        """Whether the two sums agree."""
        return self.left == self.right


@dataclass(frozen=True, slots=True)
class Realisability:
    """Equation (2.3) for D = R − R_d(γ), the `difference`; there are gcd(d, e) instances."""

    core: Partition
    matrix: Matrix
    core_matrix: Matrix
    difference: Matrix
    equations: tuple[Equation, ...]

    @property
    def failure(self) -> Equation | None:
        """The first instance that fails, if any does."""
        return next((equation for equation in self.equations if not equation.holds), None)

    @property
    def realisable(self) -> bool:
        """Whether some partition has this core and this matrix."""
        return self.failure is None


class NotRealisableError(PicklableError, ValueError):
    """No partition has this core and matrix; `realisability` shows why.

    Source: Turek, Corollary 2.11.

    >>> require_realisable([], [[1, 0]])  # doctest: +ELLIPSIS
    Traceback (most recent call last):
    explorer.core.families.realisability.NotRealisableError: not realisable: equation (2.3) fails...
    """

    def __init__(self, realisability: Realisability) -> None:
        self.realisability = realisability
        failing = [equation.j for equation in realisability.equations if not equation.holds]
        super().__init__(f"not realisable: equation (2.3) fails for j in {failing}")


def realisability(core: Parts, matrix: Iterable[Iterable[int]]) -> Realisability:
    """Test R against the e-core γ. The shape of R, d − 1 rows of e entries, gives d and e.

    >>> realisability([1, 1], [[0, 0, 1, 0, 0], [0, 0, 0, 0, 1]]).realisable
    True
    >>> realisability(Partition(), [[1, 0]]).failure
    Equation(j=0, left_cells=((1, 0),), right_cells=((1, 1),), left=1, right=0)
    """
    core = Partition(core)
    rows = require_matrix(matrix)
    if not rows or any(len(row) != len(rows[0]) or min(row, default=0) < 0 for row in rows):
        raise ValueError("a runner matrix has rows of equal length and no negative entry")
    e, d = len(rows[0]), len(rows) + 1
    spend(2 * e * d + len(core))
    require_core(core, e)
    core_matrix = runner_matrix(core, e, d)
    difference = tuple(tuple(map(sub, *pair)) for pair in zip(rows, core_matrix, strict=True))
    g = gcd(d, e)

    def equation(j: int) -> Equation:
        left = tuple((x, k) for x in range(1, d) for k in range(j, e, g))
        right = tuple((x, (x + k) % e) for x, k in left)
        sums = (sum(difference[x - 1][y] for x, y in cells) for cells in (left, right))
        return Equation(j, left, right, *sums)

    return Realisability(core, rows, core_matrix, difference, tuple(map(equation, range(g))))


def require_realisable(core: Parts, matrix: Iterable[Iterable[int]]) -> Matrix:
    """The matrix as tuples; raise `NotRealisableError` unless it is γ-realisable."""
    verdict = realisability(core, matrix)
    if not verdict.realisable:
        raise NotRealisableError(verdict)
    return verdict.matrix


def rows_without_zero(matrix: Matrix) -> tuple[int, ...]:
    """The rows x, counted from 1, that break the paper's usual assumption of a 0 in each row.

    >>> rows_without_zero(((0, 3), (1, 2)))
    (2,)
    """
    return tuple(x for x, row in enumerate(require_matrix(matrix), 1) if all(row))
