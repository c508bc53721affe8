"""Characters in characteristic p, where a Gram matrix decides which summands split off."""

from collections.abc import Mapping, Sequence

from explorer.core.representations.tilting._characters import Characters, Leaf, LowerBounds
from explorer.core.representations.tilting._morphisms import Morphisms
from explorer.core.representations.tilting._padic import Powers, pivot_columns
from explorer.core.representations.tilting._seminormal import Coefficients
from explorer.core.representations.tilting._shapes import Shape, Shapes
from explorer.core.representations.tilting.errors import TiltingError
from explorer.core.work import spend

_LARGEST_FITTED = 30
"""The usual digits were fitted to whole groups up to this size. What is done beyond is lighter."""


class CharacteristicP(Characters):
    def __init__(self, shapes: Shapes, p: int, graded: bool, size: int, digits: int | None) -> None:
        super().__init__(shapes, graded)
        self._p, self._size, self._graded = p, size, graded
        self._zero = None if graded else LowerBounds(shapes, True, self.recursion)
        self._adjustments: dict[Shape, dict[Shape, int]] = {}
        # The last level loses about twice the exponent of p in n!, and half as much if graded.
        n = min(size, _LARGEST_FITTED)
        usual = 8 + n * (7 * n // (4 * p - 4) + 9) // (9 if graded else 6)
        usual += 16 * min(max(0, n // p - 10), 3) ** 2  # denominators grow in the heaviest blocks
        self.start_again(max(1, digits or usual))

    def start_again(self, digits: int) -> None:
        """Drop every matrix. The characters stay, since each rests on digits that were known."""
        # Each column of a diagram loses digits, so the largest matrices need the fewest.
        self.digits, top = digits, self._size + 1
        scale = top**2 * min(top, _LARGEST_FITTED)
        by_size = [min(digits, 4 + digits * (top**3 - size**3) // scale) for size in range(top)]
        coefficients = Coefficients(self.shapes, Powers(self._p), self._graded, digits)
        self._morphisms = Morphisms(self, coefficients, by_size)

    def gram_matrix(self, label: Shape, row: Shape, blocks: Mapping[Shape, int]) -> list[list[int]]:
        """Mod p, and with 0 wherever two degrees do not add up to 0."""
        lattice = self._morphisms.lattice(label, row, blocks, keep=label.size < self._size)
        p, degrees = self._p, lattice.degrees
        return [
            [x % p if degree == -own else 0 for x, degree in zip(line, degrees)]
            for line, own in zip(lattice.gram.rows, degrees)
        ]

    def _pivots(self, label: Shape, row: Shape, blocks: Mapping[Shape, int]) -> Sequence[Leaf]:
        leaves = self.leaves(label, row, blocks)
        return [leaves[j] for j in pivot_columns(self.gram_matrix(label, row, blocks), self._p)]

    def splitting_leaves(
        self, label: Shape, row: Shape, blocks: Mapping[Shape, int], left: Mapping[int, int]
    ) -> Sequence[Leaf]:
        """Most weights have no room for a summand, and that shows without a matrix."""
        if self._zero is None:
            has_room = any(count and left.get(-degree) for degree, count in left.items())
            return self._pivots(label, row, blocks) if has_room else ()
        # T(label) is a sum of characters from characteristic 0, and its higher terms are known.
        terms, zero = self._adjustments.setdefault(label, {label: 1}), self._zero
        spend(2 + len(terms))
        room = left[0] - sum(a * len(zero.weight(nu, row).degrees) for nu, a in terms.items())
        chosen = self._pivots(label, row, blocks) if room else ()
        if room < len(chosen):
            raise TiltingError(f"T{label.parts} has a negative coefficient at {row.parts}")
        if room > len(chosen):
            terms[row] = room - len(chosen)
        return chosen
