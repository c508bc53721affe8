"""Questions about one module, answered without its whole block.

`Algebra.module` is the way in. Behind it, `entries` gives one decomposition number and its reason,
`rows` the factors of one Specht module, and `simplicity` whether that is simple. `simples` has the
dimension and expansion of a simple module, and `branching` its restriction and induction.
"""

from explorer.core.integer_partitions.hooks import hook_lengths
from explorer.core.representations.modules.branching import (
    Branch,
    branch_factors,
    induction_branches,
    restriction_branches,
)
from explorer.core.representations.modules.entries import Entry, EntrySolver, Reason
from explorer.core.representations.modules.module import Module
from explorer.core.representations.modules.rows import Row, RowSolver
from explorer.core.representations.modules.simples import Combination, Dimension, SimpleSolver
from explorer.core.representations.modules.simplicity import is_simple_by_hooks

__all__ = [
    "Branch",
    "Combination",
    "Dimension",
    "Entry",
    "EntrySolver",
    "Module",
    "Reason",
    "Row",
    "RowSolver",
    "SimpleSolver",
    "branch_factors",
    "hook_lengths",
    "induction_branches",
    "is_simple_by_hooks",
    "restriction_branches",
]
