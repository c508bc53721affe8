"""Decomposition numbers, modules and characters. An `Algebra` is the way to ask for them.

Its columns come from `decomposition`, which tries `fock` (characteristic 0), then `rules` (proved
bounds in characteristic p) and then `tilting`. `modules` and `characters` are built on those.
"""

from explorer.core.representations.algebras import (
    Algebra,
    HeckeAlgebra,
    SchurAlgebra,
    SymmetricGroup,
)
from explorer.core.representations.blocks import Block
from explorer.core.representations.bounds import Bounds
from explorer.core.representations.dimensions import specht_dimension
from explorer.core.representations.fock.graded_columns import (
    decomposition_column,
    decomposition_matrix,
)
from explorer.core.representations.fock.llt import llt_steps
from explorer.core.representations.fock.polynomials import Polynomial
from explorer.core.representations.fock.space import FockVector, induce, restrict

__all__ = [
    "Algebra",
    "Block",
    "Bounds",
    "FockVector",
    "HeckeAlgebra",
    "Polynomial",
    "SchurAlgebra",
    "SymmetricGroup",
    "decomposition_column",
    "decomposition_matrix",
    "induce",
    "llt_steps",
    "restrict",
    "specht_dimension",
]
