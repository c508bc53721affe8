"""The d-runner matrix (Definitions 1.2 and 2.4)."""

from collections import defaultdict
from collections.abc import Iterable

from explorer.core.integer_partitions.beta_set import BetaSet
from explorer.core.integer_partitions.partition import Parts, require_modulus

Matrix = tuple[tuple[int, ...], ...]
"""A runner matrix has d − 1 rows of e entries; the entry (x, y) is `matrix[x - 1][y]`."""


def tally_entries(entries: Iterable[tuple[int, int]], e: int, d: int) -> Matrix:
    """Count pairs (emptiness, position) by their residues modulo d and e, leaving out row 0."""
    e, d = require_modulus(e), require_modulus(d, "d")
    counts: dict[int, list[int]] = defaultdict(lambda: [0] * e)
    for emptiness, position in entries:
        counts[emptiness % d][position % e] += 1
    zeros = (0,) * e  # shared, since a large matrix has few other rows
    return tuple([tuple(counts[x]) if x in counts else zeros for x in range(1, d)])


def runner_matrix(of: BetaSet | Parts, e: int, d: int) -> Matrix:
    """The entry (x, y) counts beads of d-emptiness x on runner y.

    For a partition, these are the rows of length x modulo d that end in e-residue y.

    Source: Turek, Definitions 1.2 and 2.4.

    >>> runner_matrix([6, 4, 2], e=5, d=3)
    ((0, 0, 1, 0, 0), (0, 0, 0, 0, 1))
    """
    e, d = require_modulus(e), require_modulus(d, "d")
    beta = BetaSet.of(of)
    rows = enumerate(beta.partition, 1)
    return tally_entries(((part, part - row + beta.shift) for row, part in rows), e, d)
