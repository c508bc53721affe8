"""The maps between tilting modules, each as a matrix at one weight. Vectors are rows.

A *step* takes T(ν) to T(σ) ⊗ Λ, for a vertical strip ν/σ. Each leaf of X(μ) at ν gives a map from
T(ν) to X(μ): a step, and then the map of a leaf of T(μ⁻). These are Elias's light ladders.
"""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from itertools import chain, product, repeat
from operator import itemgetter, mul
from typing import NamedTuple

from explorer.core.representations.tilting._characters import Characters, Leaf
from explorer.core.representations.tilting._padic import (
    EXACT,
    ONE,
    Matrix,
    PackedMatrix,
    Powers,
    PrecisionError,
    Rows,
    charge,
    dot_products,
    scaled,
    transposed,
)
from explorer.core.representations.tilting._seminormal import Coefficients
from explorer.core.representations.tilting._shapes import Shape
from explorer.core.representations.tilting._splitting import (
    NO_DRIFT,
    Drift,
    Lattice,
    Projection,
    gram_matrix,
    split,
)
from explorer.core.representations.tilting.errors import TiltingError
from explorer.core.work import spend


class Step:
    """A matrix in block coordinates, as `Matrix` is, but cut into the blocks that are not 0.

    Every step starts with an inclusion, and passes on its `drift`. Apart from that it is right
    modulo p^`precision`, and with it modulo p^`overall`.
    """

    __slots__ = ("blocks", "drift", "overall", "precision", "shift")

    def __init__(
        self, blocks: Mapping[Shape, Rows], shift: int, precision: int, drift: Drift, overall: int
    ) -> None:
        if overall < 1:
            raise PrecisionError
        self.blocks, self.shift, self.precision = blocks, shift, precision
        self.drift, self.overall = drift, overall


class _Tilting(NamedTuple):
    """T(μ) inside X(μ), at one weight."""

    leaves: Sequence[Leaf]
    inclusion: Step
    projection: Projection
    form: Matrix


_IDENTITY = Projection(PackedMatrix(ONE.rows, 2, 2), 0, EXACT, 0)


def _compact(rows: Iterable[Sequence[int]]) -> Rows:
    """Tuples take less memory than lists."""
    return tuple(map(tuple, rows))


def _offsets(blocks: Mapping[Shape, int]) -> dict[Shape, int]:
    offsets, total = {}, 0
    for block, width in blocks.items():
        offsets[block], total = total, total + width
    return offsets


def _side_by_side(pieces: Mapping[Shape, Rows], blocks: Mapping[Shape, int]) -> Rows:
    """With zeros for the blocks that are missing."""
    rows: list[list[int]] = [[] for _ in next(iter(pieces.values()))]
    for block, width in blocks.items():
        for row, piece in zip(rows, pieces.get(block) or repeat([0] * width)):
            row += piece
    return rows


class Morphisms:
    """`digits` says how many to keep for partitions of each size."""

    def __init__(
        self, characters: Characters, coefficients: Coefficients, digits: Sequence[int]
    ) -> None:
        self._characters, self._coefficients, self._digits = characters, coefficients, digits
        self._shapes, self._call = characters.shapes, characters.recursion.call
        self._powers: Powers = coefficients.powers
        self._shared: dict[Leaf, Leaf] = {}
        self._meet, self._strip_type = cache(self._shapes.meet), cache(self._shapes.strip_type)
        self._drift = cache(Drift)  # few differ
        self._unsplit: dict[tuple[Shape, Shape], Lattice] = {}
        self._tiltings: dict[tuple[Shape, Shape], _Tilting] = {}
        self._steps: dict[tuple[Shape, Shape, Shape], Step] = {}
        self._maps: dict[tuple[Shape, Shape, Shape], Matrix] = {}

    def lattice(self, label: Shape, row: Shape, blocks: Mapping[Shape, int], keep: bool) -> Lattice:
        """X(label) at a weight. If it may be split later, `keep` it until then."""
        leaves, trimmed = self._characters.leaves(label, row, blocks), self._shapes.trimmed(label)
        norm = self._coefficients.norm
        forms = [(norm(block, row), self._tilting(trimmed, block).form) for block in blocks]
        u, _ = self._images(label, [(row, leaves)], row, blocks)  # top rows have no drift
        u = self._powers.tidied(u.rows, u.shift, u.precision)
        most = self._coefficients.digits - 2 * u.shift
        gram = gram_matrix(u, forms, self._powers, most if keep else min(most, 1))
        found = Lattice([leaf[0] for leaf in leaves], list(blocks.values()), u, gram)
        if keep:
            self._unsplit[label, row] = found
        return found

    def _tilting(self, label: Shape, row: Shape) -> _Tilting:
        return self._tiltings.get((label, row)) or self._call(self._split, label, row)

    def _split(self, label: Shape, row: Shape) -> _Tilting:
        key, characters = (label, row), self._characters
        if key in self._tiltings:
            return self._tiltings[key]
        if label is row:
            trimmed = self._shapes.trimmed(label)
            top = Step({trimmed: ONE.rows}, 0, EXACT, NO_DRIFT, EXACT)
            return self._tiltings.setdefault(key, _Tilting(((0, trimmed, 0),), top, _IDENTITY, ONE))
        blocks, degrees = characters.weight(label, row)
        lattice = self._unsplit.get(key) or self.lattice(label, row, blocks, keep=True)
        summands = characters.summands(label, row)
        sources = [summand for summand, _ in summands]
        images, drift = self._images(label, sources, row, blocks) if sources else (None, NO_DRIFT)
        shifted = [leaf[0] + d for each, own in summands for leaf in each.leaves for d in own]
        spend(40 + len(lattice.degrees) ** 2 // 4)
        found = split(lattice, images, drift, shifted, self._powers)
        if tuple(map(lattice.degrees.__getitem__, found.kept)) != degrees:
            raise TiltingError(f"T{label.parts} has the wrong degrees at {row.parts}")
        whole = found.inclusion
        pieces = {}
        for block, start in _offsets(blocks).items():
            cut = itemgetter(slice(start, start + blocks[block]))
            pieces[block] = _compact(map(cut, whole.rows))
        leaves = characters.leaves(label, row, blocks)
        kept = tuple([self._shared.setdefault(leaves[j], leaves[j]) for j in found.kept])
        inclusion = Step(pieces, whole.shift, EXACT, self._drift(*found.drift), whole.precision)
        del self._unsplit[key]
        found.form.rows = _compact(found.form.rows)
        self._tiltings[key] = _Tilting(kept, inclusion, found.projection, found.form)
        return self._tiltings[key]

    def _images(
        self,
        label: Shape,
        sources: Iterable[tuple[Shape, Sequence[Leaf]]],
        row: Shape,
        blocks: Mapping[Shape, int],
    ) -> tuple[Matrix, Drift]:
        """The maps into X(label) of some leaves at each source, one below the other."""
        trimmed, offsets = self._shapes.trimmed(label), _offsets(blocks)
        plan, drifts, shifts, precisions = [], set(), [0], [self._digits[label.size]]
        for source, leaves in sources:
            previous, height = None, len(self._tilting(source, row).leaves)
            for _, inner, k in leaves:
                if inner is not previous:
                    previous, step, parts = inner, self._step(source, inner, row), []
                    for block, start in offsets.items():
                        if rows := step.blocks.get(block):
                            beside: Rows | None = None
                            if inner is not block and inner is not trimmed:
                                maps = self._leaf_maps(trimmed, inner, block)
                                beside = maps.rows
                                precisions.append(maps.precision - step.shift)
                            parts.append((start, blocks[block], rows, beside))
                    drifts.add(step.drift)
                    shifts.append(step.shift)
                    precisions.append(step.precision)
                    places: list[int] = []
                    plan.append((step.shift, height, parts, places))
                places.append(k)
        spend(15 + 12 * len(plan))
        shift, precision = max(shifts), min(precisions)
        drift = drifts.pop() if len(drifts) == 1 else Drift(*map(min, zip(*drifts)))
        modulus, images = self._powers.modulus(shift, precision), []
        for own_shift, height, parts, places in plan:
            factor = self._powers[shift - own_shift]
            made: list[list[int]] = [[] for _ in range(height * len(places))]
            end = 0
            for start, width, rows, beside in parts:
                _append_products(made, start - end, rows, factor, beside, places, width, modulus)
                end = start + width
            images += made
        return Matrix(images, shift, precision), drift

    def _leaf_maps(self, label: Shape, source: Shape, row: Shape) -> Matrix:
        """The maps T(source) → T(label) of all the leaves, side by side."""
        key = label, source, row
        return self._maps.get(key) or self._call(self._project_leaves, label, source, row)

    def _project_leaves(self, label: Shape, source: Shape, row: Shape) -> Matrix:
        leaves, blocks = self._tilting(label, source).leaves, self._characters.weight(label, row)[0]
        projection = self._tilting(label, row).projection
        images, drift = self._images(label, [(source, leaves)], row, blocks)
        maps = projection.of_lattice(images, self._powers, drift.lattice)
        height = len(maps.rows) // len(leaves)
        if len(leaves) > 1:
            maps.rows = [tuple(chain(*maps.rows[i::height])) for i in range(height)]
        maps.rows = _compact(maps.rows)
        self._maps[label, source, row] = maps
        return maps

    def _step(self, label: Shape, inner: Shape, row: Shape) -> Step:
        if inner is self._shapes.trimmed(label):
            return self._tilting(label, row).inclusion
        return self._steps.get((label, inner, row)) or self._call(self._detach, label, inner, row)

    def _detach(self, label: Shape, inner: Shape, row: Shape) -> Step:
        """Detach the last column and then the rest of the strip, and put back what is too much."""
        step, trimmed = self._tilting(label, row).inclusion, self._shapes.trimmed(label)
        both = self._meet(trimmed, inner)
        if both is not trimmed:
            step = self._wedged(step, trimmed, both, row)
        if both is not inner:
            step = self._reattached(step, label, inner, row)
        self._steps[label, inner, row] = step
        return step

    def _wedged(self, first: Step, label: Shape, inner: Shape, row: Shape) -> Step:
        """An inclusion, then the step from `label` to `inner`, with their two strips joined."""
        terms, shift, precision, overall = [], 0, self._digits[row.size], EXACT
        for middle, left in first.blocks.items():
            second = self._step(label, inner, middle)
            known, drifted = second.overall - first.shift, first.overall - second.shift
            for block, right in second.blocks.items():
                if wedge := self._coefficients.wedge(block, middle, row):
                    own = first.shift + second.shift - wedge.valuation
                    shift, precision = max(shift, own), min(precision, known + wedge.valuation)
                    overall = min(overall, drifted + wedge.valuation)
                    terms.append((block, wedge, own, left, right))
        spend(10 + 4 * len(terms))
        precision = min(precision, self._coefficients.digits - shift)
        modulus = self._powers.modulus(shift, precision)
        factors: dict[Shape, tuple[list[list[int]], list[Sequence[int]]]] = {}
        for block, wedge, own, left, right in terms:
            times = wedge.unit * self._powers[shift - own] % modulus
            if block in factors:
                beside, below = factors[block]
                for line, more in zip(beside, left):
                    line += [times * x for x in more]
                below += right
            else:
                factors[block] = [[times * x for x in line] for line in left], list(right)
        blocks = {
            block: dot_products(beside, transposed(below), modulus)
            for block, (beside, below) in factors.items()
        }
        return self._tidied(blocks, shift, precision, first.drift, overall)

    def _reattached(self, step: Step, label: Shape, inner: Shape, row: Shape) -> Step:
        """Split the strip in two again, and project on to T(inner) with the first part."""
        found, powers, shift, precision, overall = {}, self._powers, 0, EXACT, EXACT
        for middle in self._shapes.without_strips(row, self._strip_type(inner, label)):
            blocks, degrees = self._characters.weight(inner, middle)
            present = [block for block in blocks if block in step.blocks] if degrees else []
            if not present:
                continue
            scalings = [self._coefficients.splitting(block, middle, row) for block in present]
            least = min(step.shift, *scalings)
            pieces = [
                scaled(step.blocks[block], powers[k - least]) for block, k in zip(present, scalings)
            ]
            rows = (
                pieces[0] if len(blocks) == 1 else _side_by_side(dict(zip(present, pieces)), blocks)
            )
            vectors = Matrix(rows, step.shift - least, step.precision + least)
            projection = self._tilting(inner, middle).projection
            part = found[middle] = projection.of_any(vectors, powers, self._digits[row.size])
            shift, precision = max(shift, part.shift), min(precision, part.precision)
            overall = min(overall, step.overall + least - projection.shift)
        spend(5 + 18 * len(found))
        joined = {key: scaled(each.rows, powers[shift - each.shift]) for key, each in found.items()}
        return self._tidied(joined, shift, precision, step.drift, overall)

    def _tidied(
        self, blocks: Mapping[Shape, Rows], shift: int, precision: int, drift: Drift, overall: int
    ) -> Step:
        digits = shift and self._powers.common_digits(chain(*blocks.values()), shift)
        divided = {block: self._powers.divided(rows, digits) for block, rows in blocks.items()}
        return Step(divided, shift - digits, precision, drift, min(precision, overall))


def _append_products(
    made: list[list[int]],
    gap: int,
    rows: Rows,
    factor: int,
    maps: Rows | None,
    places: Sequence[int],
    width: int,
    modulus: int,
) -> None:
    """Extend each row of `made` by `gap` zeros, and its row of factor · rows · (one of the maps).

    None stands for trivial maps. The top leaf is the identity, and any leaf at its own weight is
    a unit vector.
    """
    if factor != 1:
        rows = scaled(rows, factor)
    if maps is None:
        after = width - len(rows[0])
        for line, (k, row) in zip(made, product(places, rows)):
            line += [0] * (gap + k)
            line += row
            line += [0] * (after - k)
        return
    if width * len(made) > 4:
        charge(len(made) * (width + 2), len(maps), modulus)
    zeros, at = [0] * gap, 0
    for k in places:
        start = k * width
        if len(maps) == 1:
            only = maps[0][start : start + width]
            for (x,) in rows:
                made[at] += zeros
                made[at] += [x * y % modulus for y in only]
                at += 1
        else:
            columns = list(zip(*[each[start : start + width] for each in maps]))
            for row in rows:
                made[at] += zeros
                made[at] += [sum(map(mul, row, each)) % modulus for each in columns]
                at += 1
