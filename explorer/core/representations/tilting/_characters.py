"""The characters of the tilting modules, one weight at a time.

X(μ) at a weight κ is a sum of *blocks*: T(μ⁻) at each τ that κ leaves when a vertical strip is
removed, where μ⁻ is μ without its last column and the strip has that column's residues. A *leaf* is
a basis vector of one block. T(μ) is what remains when the other summands T(ν) are taken away.
"""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from itertools import filterfalse
from typing import NamedTuple

from explorer.core.representations.tilting._recursion import Recursion
from explorer.core.representations.tilting._seminormal import Degrees
from explorer.core.representations.tilting._shapes import Shape, Shapes
from explorer.core.representations.tilting.errors import TiltingError
from explorer.core.work import spend

Leaf = tuple[int, Shape, int]
"""Its degree, its block, and its place in that block."""


class Weight(NamedTuple):
    """X(μ) at one weight."""

    blocks: Mapping[Shape, int]
    """Each with its number of leaves, in increasing lexicographic order."""
    degrees: Sequence[int]
    """Those of a basis of T(μ) here, in increasing order."""


class Summand(NamedTuple):
    """The copies of T(`label`) in X(μ), with the leaf that splits off each."""

    label: Shape
    leaves: Sequence[Leaf]


_EMPTY = Weight({}, ())


class _Module:
    __slots__ = ("members", "strip_type", "summands", "trimmed", "unvisited", "weights")

    def __init__(self, label: Shape, shapes: Shapes) -> None:
        self.trimmed = shapes.trimmed(label)
        self.strip_type = shapes.strip_type(self.trimmed, label)
        self.weights = {label: Weight({self.trimmed: 1}, (0,))}
        self.summands: list[Summand] = []
        self.members: Sequence[Shape] = ()
        """The list of the label's block from which `unvisited` was taken."""
        self.unvisited: list[Shape] = []


class Characters(ABC):
    _degrees_only = False

    def __init__(self, shapes: Shapes, graded: bool, recursion: Recursion | None = None) -> None:
        self.shapes, self.recursion = shapes, recursion or Recursion()
        self._degrees = Degrees(shapes) if graded else None
        self._plain: dict[Sequence[int], Weight] = {}  # shared, to save memory
        self._modules: dict[Shape, _Module] = {}

    @abstractmethod
    def splitting_leaves(
        self, label: Shape, row: Shape, blocks: Mapping[Shape, int], left: Mapping[int, int]
    ) -> Sequence[Leaf]:
        """One for each copy of T(row) in X(label). Higher summands leave `left` of each degree."""

    def _module(self, label: Shape) -> _Module:
        if label not in self._modules:
            spend(15 + 2 * len(label.parts))
            self._modules[label] = _Module(label, self.shapes)
        return self._modules[label]

    def weight(self, label: Shape, row: Shape) -> Weight:
        """For a row in the label's block."""
        found = (self._modules.get(label) or self._module(label)).weights.get(row)
        if found is not None:
            return found
        return (
            self.recursion.call(self._visit, label, row, False) if label.dominates(row) else _EMPTY
        )

    def leaves(self, label: Shape, row: Shape, blocks: Mapping[Shape, int]) -> list[Leaf]:
        """All those of X(label) at a weight, block by block."""
        if self._degrees is None:
            return [(0, block, k) for block, count in blocks.items() for k in range(count)]
        trimmed, leaves = self.shapes.trimmed(label), []
        for block in blocks:
            shift, degrees = self._degrees.of(block, row), self.weight(trimmed, block).degrees
            leaves += [(degree + shift, block, k) for k, degree in enumerate(degrees)]
        return leaves

    def summands(self, label: Shape, row: Shape) -> list[tuple[Summand, Sequence[int]]]:
        """Those found so far that reach this weight, each with the degrees of its basis there."""
        known = self._modules[label].summands
        if not known:
            return []
        guarded, guards = row.guarded, row.guards
        above = [each for each in known if guarded - each.label.below & guards == guards]
        return [(each, found) for each in above if (found := self.weight(each.label, row).degrees)]

    def _visit_above(self, label: Shape, row: Shape) -> None:
        """Find every summand whose label lies between these two."""
        module = self._modules[label]
        self.shapes.block_around(label)
        members = self.shapes.block_around(row).members
        if module.members is not members:
            spend(len(members) // 4)
            new = (each for each in members if each not in module.weights)
            module.members, module.unvisited = members, list(filter(label.dominates, new))
        guarded, guards = row.guarded, row.guards
        above = [each for each in module.unvisited if guarded - each.below & guards == guards]
        for each in above:
            if each is not row and each not in module.weights:
                self.recursion.call(self._visit, label, each, True)
        if len(above) > 1:
            module.unvisited = list(filterfalse(module.weights.__contains__, module.unvisited))

    def _visit(self, label: Shape, row: Shape, higher_are_known: bool) -> Weight:
        module = self._modules[label]
        if row in module.weights:
            return module.weights[row]
        smaller = self.shapes.without_strips(row, module.strip_type)
        spend(5 + len(smaller) + len(module.unvisited) // 10 + len(module.summands) // 4)
        blocks = {}
        for block in smaller:
            if degrees := self.weight(module.trimmed, block).degrees:
                blocks[block] = len(degrees)
        if not blocks:
            module.weights[row] = _EMPTY
            return _EMPTY
        if not higher_are_known:
            self._visit_above(label, row)
        left = self._remainder(label, row, blocks)
        chosen = self.splitting_leaves(label, row, blocks, left) if any(left.values()) else ()
        for degree, _, _ in chosen:
            left[degree] = left.get(degree, 0) - 1
        if min(left.values()) < 0:
            raise TiltingError(f"X{label.parts} has too many summands at {row.parts}")
        if chosen:
            module.summands.append(Summand(row, chosen))
        basis = sum([(degree,) * left[degree] for degree in sorted(left)], ())
        plain = self._plain.get(basis) or self._plain.setdefault(basis, Weight({}, basis))
        module.weights[row] = plain if self._degrees_only else Weight(blocks, plain.degrees)
        return module.weights[row]

    def _remainder(self, label: Shape, row: Shape, blocks: Mapping[Shape, int]) -> dict[int, int]:
        """How many leaves of each degree the summands with higher labels do not account for."""
        summands = self.summands(label, row)
        spend(8 + len(summands))
        if self._degrees is None:
            taken = sum(len(each.leaves) * len(degrees) for each, degrees in summands)
            return {0: sum(blocks.values()) - taken}
        left: dict[int, int] = {}
        for degree, _, _ in self.leaves(label, row, blocks):
            left[degree] = left.get(degree, 0) + 1
        spend(sum(blocks.values()) // 2)
        for each, degrees in summands:
            for shift, _, _ in each.leaves:
                for degree in degrees:
                    left[shift + degree] = left.get(shift + degree, 0) - 1
        return left


class CharacteristicZero(Characters):
    """No matrix is needed: T(μ) has only positive degrees below μ, and summands are self-dual."""

    def splitting_leaves(
        self, label: Shape, row: Shape, blocks: Mapping[Shape, int], left: Mapping[int, int]
    ) -> Sequence[Leaf]:
        low = [degree for degree, count in left.items() if degree <= 0 for _ in range(count)]
        # Only the degrees of these leaves are ever used.
        return [(degree, row, 0) for degree in [*low, *(-each for each in low if each)]]


class LowerBounds(CharacteristicZero):
    """The same, for those who ask only for degrees. It forgets the blocks."""

    _degrees_only = True
