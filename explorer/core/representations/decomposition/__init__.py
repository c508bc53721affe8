"""Columns and matrices of decomposition numbers, in the same form for every algebra.

`algebras` is the way to ask for them. `columns` and `matrices` are what it gives, and `solvers`
find them: by LLT, then by `rules`, and then by `tilting`.
"""

from explorer.core.representations.decomposition.columns import DecompositionColumn, Settlement
from explorer.core.representations.decomposition.matrices import DecompositionMatrix
from explorer.core.representations.decomposition.solvers import (
    AdjustmentSolver,
    CanonicalBasisSolver,
    ColumnSolver,
    SchurSolver,
)
from explorer.core.status import Status

__all__ = [
    "AdjustmentSolver",
    "CanonicalBasisSolver",
    "ColumnSolver",
    "DecompositionColumn",
    "DecompositionMatrix",
    "SchurSolver",
    "Settlement",
    "Status",
]
