"""Asking the tilting method for an entry or a column."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from explorer.core._arguments import optional_integer, require_integer
from explorer.core.collector import without_collector
from explorer.core.integer_partitions import PartitionDict
from explorer.core.integer_partitions.partition import Partition, Parts, require_modulus
from explorer.core.representations.fock.polynomials import Polynomial
from explorer.core.representations.primes import require_characteristic
from explorer.core.representations.tilting._characteristic_p import CharacteristicP
from explorer.core.representations.tilting._characters import CharacteristicZero, Characters
from explorer.core.representations.tilting._padic import PrecisionError
from explorer.core.representations.tilting._shapes import Shape, Shapes

_Result = TypeVar("_Result")


@dataclass(frozen=True)
class TiltingWorking:
    """How one entry was found: it is `leaf_count`, less `in_higher_summands`, less `rank`.

    Source: see `TiltingSolver`.

    >>> TiltingSolver(2, 2, size=5).working(row=[3, 2], label=[5])
    TiltingWorking(leaf_count=1, in_higher_summands=0, rank=0, gram_matrix=((0,),))
    """

    leaf_count: int
    """How many Weyl modules of the row's weight X(label) has."""
    in_higher_summands: int
    """How many lie in summands T(ν) with ν strictly between the row and the label."""
    rank: int
    """How often T(row) is a summand."""
    gram_matrix: tuple[tuple[int, ...], ...] | None
    """Mod p; its rank is `rank`. None in characteristic 0, or if it is too large."""


class TiltingSolver:
    """The decomposition numbers of the q-Schur algebras of one e and characteristic, up to a size.

    Every partition is a label. The e-regular ones give the Hecke algebra's numbers, which for e = p
    are the symmetric group's. For e = p and no grading, the method is argued from published
    theorems; otherwise it is only tested. `digits` is the p-adic precision to begin with: if it
    runs out, the solver starts again with more, and counts that in `restarts`.

    Source: the explorer's own, on the plan of Gibson, Jensen and Williamson; not refereed.

    >>> solver = TiltingSolver(e=3, characteristic=3, size=15, graded=True)
    >>> solver.graded_entry(row=[9, 4, 1, 1], label=[15])
    1 + v^2
    >>> TiltingSolver(e=2, characteristic=0, size=4).column([2, 2])
    {Partition([2, 2]): 1, Partition([2, 1, 1]): 1}
    """

    def __init__(
        self,
        e: int,
        characteristic: int,
        size: int,
        graded: bool = False,
        digits: int | None = None,
    ) -> None:
        self.e, self.size = require_modulus(e), require_integer(size, "size")
        p = self.characteristic = require_characteristic(self.e, characteristic)
        self.graded = bool(graded) or self.e != p
        """Only for e = p is there an ungraded form of the method."""
        self.restarts = 0
        self._shapes = Shapes(self.e, self.size)
        digits = optional_integer(digits, "digits")
        self._characters: Characters = (
            CharacteristicP(self._shapes, p, self.graded, self.size, digits)
            if p
            else CharacteristicZero(self._shapes, graded=True)
        )

    def _run(self, task: Callable[[], _Result]) -> _Result:
        characters = self._characters
        while True:
            try:
                with without_collector():
                    return characters.recursion.run(task)
            except PrecisionError:
                if not isinstance(characters, CharacteristicP):
                    raise
                self.restarts += 1
                characters.start_again(2 * characters.digits)

    def _shape(self, partition: Parts) -> Shape:
        partition = Partition(partition)
        if partition.size > self.size:
            raise ValueError(f"this solver stops at size {self.size}")
        return self._shapes[tuple(partition)]

    def _degrees(self, row: Shape, label: Shape) -> Sequence[int]:
        if self._shapes.block_key(row) != self._shapes.block_key(label):
            return ()
        return self._run(lambda: self._characters.weight(label, row).degrees)

    def entry(self, row: Parts, label: Parts) -> int:
        """[S^row : D^label]. It involves no partition with more parts than the row."""
        return len(self._degrees(self._shape(row), self._shape(label)))

    def graded_entry(self, row: Parts, label: Parts) -> Polynomial:
        """The same as a Laurent polynomial in v, if the solver is `graded`."""
        shapes = self._shape(row), self._shape(label)
        if not self.graded:
            raise ValueError("this solver was not made with graded=True")
        return Polynomial.from_terms(Counter(self._degrees(*shapes)))

    def rows(self, label: Parts) -> list[Partition]:
        """The members of its block that a label dominates."""
        return [
            Partition.unchecked(each.parts) for each in self._shapes.block_below(self._shape(label))
        ]

    def column(self, label: Parts) -> PartitionDict[int]:
        """The entries that are not 0, in decreasing lexicographic order of their rows."""
        label = Partition(label)
        return PartitionDict((row, x) for row in self.rows(label) if (x := self.entry(row, label)))

    def graded_column(self, label: Parts) -> PartitionDict[Polynomial]:
        """The same as Laurent polynomials in v, if the solver is `graded`."""
        label = Partition(label)
        return PartitionDict((row, self.graded_entry(row, label)) for row in self.column(label))

    def working(self, row: Parts, label: Parts, most: int = 12) -> TiltingWorking:
        """What an entry comes from, with the Gram matrix if that has at most `most` rows."""
        lower, upper, characters = self._shape(row), self._shape(label), self._characters
        most, entry = require_integer(most, "most"), len(self._degrees(lower, upper))
        if lower is upper or self._shapes.block_key(lower) != self._shapes.block_key(upper):
            return TiltingWorking(entry, 0, 0, None)
        blocks = characters.weight(upper, lower).blocks
        count, gram = sum(blocks.values()), None
        summands = characters.summands(upper, lower) if count else []
        rank = sum(len(each.leaves) for each, _ in summands if each.label is lower)
        if isinstance(characters, CharacteristicP) and 0 < count <= most:
            rows = self._run(lambda: characters.gram_matrix(upper, lower, blocks))
            gram = tuple(map(tuple, rows))
        return TiltingWorking(count, count - rank - entry, rank, gram)
