"""The linear algebra at one weight: the Gram matrix, and T(μ) as an orthogonal complement.

The rows of U are the leaves in block coordinates, and are a basis of the lattice of X(μ). U is
lower triangular, and on each diagonal block it is a scalar.
"""

from collections.abc import Sequence
from operator import mul
from typing import NamedTuple

from explorer.core.representations.tilting._padic import (
    EXACT,
    Matrix,
    PackedMatrix,
    Powers,
    PrecisionError,
    Rows,
    charge,
    dot_products,
    negated_solution,
    pivot_columns,
    plus_product,
    scaled,
    transposed,
)
from explorer.core.representations.tilting._seminormal import Scalar
from explorer.core.representations.tilting.errors import TiltingError

_LEAST_WORTH_PACKING = 18


def _padded(square: Rows) -> Rows:
    return [[*row, *[0] * (len(square[-1]) - len(row))] for row in square]


def gram_matrix(
    u: Matrix, forms: Sequence[tuple[Scalar, Matrix]], powers: Powers, most: int
) -> Matrix:
    """U W Uᵀ to at most `most` digits, where W has a multiple of a form on each block."""
    known = min(form.precision for _, form in forms)
    precision = min(most, u.precision - u.shift, known - 2 * u.shift)
    modulus = powers.modulus(2 * u.shift, precision)
    size = len(u.rows)
    if size == 1:  # as half of them are
        ((norm, form),) = forms
        entry = u.rows[0][0] ** 2 * form.rows[0][0] * norm.unit * powers[norm.valuation]
        return powers.integral([(entry % modulus,)], 2 * u.shift, precision, "a Gram matrix")
    left: list[list[int]] = [[] for _ in range(size)]
    start = 0
    for norm, form in forms:
        factor, stop = norm.unit % modulus * powers[norm.valuation], start + len(form.rows)
        # Leaves of earlier blocks are 0 in this one, and its own are multiples of unit vectors.
        weighted = [[factor * x % modulus for x in row] for row in form.rows]
        pieces = scaled(weighted, u.rows[start][start])
        if stop < size:
            later = [row[start:stop] for row in u.rows[stop:]]
            pieces = [*pieces, *dot_products(later, weighted, modulus)]
        for row, piece in zip(left[start:], pieces):
            row += piece
        start = stop
    # It is symmetric, so a row needs only the columns up to its own.
    if size < _LEAST_WORTH_PACKING:
        charge(size * size // 2, size // 2, modulus)
        pairs = enumerate(left, 1)
        lower = [[sum(map(mul, row, x)) % modulus for x in u.rows[:i]] for i, row in pairs]
    else:
        cut = size // 2
        lower = dot_products(left[:cut], _padded(u.rows[:cut]), modulus)
        lower += dot_products(left[cut:], _padded(u.rows), modulus)
    half = powers.integral(lower, 2 * u.shift, precision, "a Gram matrix").rows
    whole = [[*row, *[other[i] for other in half[len(row) :]]] for i, row in enumerate(half)]
    return Matrix(whole, 0, precision)


def _inverse_columns(u: Matrix, widths: Sequence[int], powers: Powers) -> tuple[Rows, int]:
    """The columns of V, and the least k, with (U's integers) · V = p^k to all of U's digits."""
    modulus = powers.modulus(u.shift, u.precision)
    columns: list[list[int]] = []
    k = 0
    for width in widths:
        start = len(columns)
        rows, diagonal = u.rows[start : start + width], u.rows[start][start] % modulus
        if not diagonal:
            raise PrecisionError
        digits = powers.valuation(diagonal)
        sums = dot_products(rows, columns, modulus) if columns else []
        if more := digits - powers.common_digits(sums, min(k, digits)):
            factor, k = powers[more], k + more
            columns = [[factor * x for x in column] for column in columns]
            sums = [[factor * x for x in row] for row in sums]
        power = powers[digits]
        inverse = powers.inverse(diagonal // power, modulus)
        for column, entries in zip(columns, zip(*sums)):
            column += [-(x // power) * inverse % modulus for x in entries]
        for j in range(start, start + width):
            columns.append([0] * (start + width))
            columns[j][j] = powers[k - digits] * inverse % modulus
    return columns, k


class Projection(NamedTuple):
    """From block coordinates to a basis of a summand.

    It was solved for from U as that is known, so U's errors count once and not twice: on a vector
    of the lattice it is right modulo p^`precision`, apart from the vector's own error.
    """

    matrix: PackedMatrix
    shift: int
    precision: int
    lattice_shift: int
    """p to this power takes any vector with integer block coordinates into the lattice."""

    def of_lattice(self, vectors: Matrix, powers: Powers, most: int) -> Matrix:
        shift = vectors.shift + self.shift
        precision = min(most, self.precision, vectors.precision - self.shift)
        rows = self.matrix.times(vectors.rows, powers.modulus(shift, precision))
        return powers.integral(rows, shift, precision, "a map between tilting modules")

    def of_any(self, vectors: Matrix, powers: Powers, most: int) -> Matrix:
        shift, outside = vectors.shift + self.shift, vectors.shift + self.lattice_shift
        precision = min(most, self.precision - outside, vectors.precision - self.shift)
        rows = self.matrix.times(vectors.rows, powers.modulus(shift, precision))
        return Matrix(rows, shift, precision)


def _projection(found: Matrix, u: Matrix, lattice_shift: int, powers: Powers) -> Projection:
    """`found` has its columns. It will meet vectors with about as many digits, or fewer."""
    modulus = powers.modulus(found.shift + u.shift, found.precision)
    packed = PackedMatrix(
        found.rows, modulus, powers[found.shift + u.shift + 2 + found.precision * 5 // 4]
    )
    return Projection(packed, found.shift, found.precision, lattice_shift)


class Drift(NamedTuple):
    """A bound on the error of some vectors in a lattice X: it is in p^lattice X, and in p^dual X#.

    X# is the dual lattice, which is larger. Maps of modules keep both bounds, since their adjoints
    are integral too. An orthogonal projection loses digits only from the second bound to the
    first, so that a chain of projections at one weight loses no more than its worst link.
    """

    lattice: int
    dual: int


NO_DRIFT = Drift(EXACT, EXACT)


class Splitting(NamedTuple):
    """T(μ) inside X(μ)."""

    kept: Sequence[int]
    """The leaves that give its basis, in order of degree."""
    inclusion: Matrix
    drift: Drift
    """The error of the inclusion, whose digits beyond its precision are kept for this reason."""
    projection: Projection
    form: Matrix


class Lattice(NamedTuple):
    """X(μ) at one weight."""

    degrees: Sequence[int]
    widths: Sequence[int]
    u: Matrix
    gram: Matrix


def _at(rows: Rows, columns: Sequence[int]) -> Rows:
    return [[row[j] for j in columns] for row in rows]


def split(
    lattice: Lattice,
    images: Matrix | None,
    drift: Drift,
    image_degrees: Sequence[int],
    powers: Powers,
) -> Splitting:
    """The orthogonal complement of the `images`, which are a basis of the other summands.

    Their error is their `drift`, and what their precision allows.
    """
    degrees, widths, u, gram = lattice
    size, p = len(degrees), powers.p
    if size == 1 and (top := u.rows[0][0]) % p:
        unit_inverse = powers.inverse(top, powers[u.shift + u.precision]) * powers[u.shift]
        projection = _projection(Matrix([(unit_inverse,)], 0, u.precision), u, 0, powers)
        return Splitting((0,), u, Drift(u.precision, u.precision), projection, gram)
    inverse, k = _inverse_columns(u, widths, powers)
    # As U is integers over p^shift, its inverse is V over p^(k − shift).
    if k < u.shift:
        inverse, k = scaled(inverse, powers[u.shift - k]), u.shift
    shift = k - u.shift
    known = u.precision - shift
    padded = _padded(u.rows)
    by_degree = sorted(range(size), key=degrees.__getitem__)
    if images is None:
        return Splitting(
            by_degree,
            Matrix([padded[i] for i in by_degree], u.shift, u.precision),
            Drift(known, known),
            _projection(Matrix([inverse[j] for j in by_degree], shift, known), u, shift, powers),
            Matrix(_at([gram.rows[i] for i in by_degree], by_degree), 0, gram.precision),
        )

    digits, precision = images.shift + shift, min(known, images.precision - shift, drift.dual)
    in_leaves = dot_products(images.rows, inverse, powers.modulus(digits, precision))
    summands = powers.integral(in_leaves, digits, precision, "a summand")
    known = min(summands.precision, drift.lattice)
    if known < 1:
        raise PrecisionError
    residues = (
        [x % p if degree == own else 0 for x, degree in zip(row, degrees)][::-1]
        for row, own in zip(summands.rows, image_degrees)
    )
    # The last leaves go, since the first have shorter rows.
    gone = [size - 1 - j for j in pivot_columns(residues, p)]
    if len(gone) < len(image_degrees):
        raise TiltingError("the summands that were found are dependent")
    kept = [j for j in by_degree if j not in gone]

    # Modulo the summands, the leaves that are gone are B times those that are kept.
    solution = negated_solution(
        _at(summands.rows, gone), _at(summands.rows, kept), powers, summands.precision
    )
    if solution.precision < summands.precision:
        raise TiltingError("the summands that were found do not split off")
    b = solution.rows
    columns = plus_product(
        [inverse[j] for j in kept],
        transposed(b),
        transposed([inverse[j] for j in gone]),
        powers[known + k],
    )
    projection = _projection(powers.tidied(columns, shift, known), u, shift, powers)

    # So the summands have the basis J = (gone) − B (kept). A kept leaf plus C J is
    # orthogonal to them.
    precision = min(summands.precision, gram.precision)
    modulus, minus_b = powers[precision], [[-x % powers[precision] for x in row] for row in b]
    kept_columns = _at(gram.rows, kept)
    pairings = plus_product([gram.rows[i] for i in gone], minus_b, kept_columns, modulus)
    with_kept = _at(pairings, kept)
    own = plus_product(_at(pairings, gone), with_kept, minus_b, modulus)
    solution = negated_solution(own, with_kept, powers, precision)
    c = transposed(solution.rows)
    form = plus_product([kept_columns[i] for i in kept], c, transposed(with_kept), modulus)

    drift = Drift(min(known, solution.precision), precision)
    modulus, kept_rows = powers[precision + k], [padded[i] for i in kept]
    basis = plus_product([padded[i] for i in gone], minus_b, transposed(kept_rows), modulus)
    rows = plus_product(kept_rows, c, transposed(basis), modulus)
    inclusion = powers.tidied(rows, u.shift, drift.lattice - u.shift)
    return Splitting(kept, inclusion, drift, projection, Matrix(form, 0, precision))
