"""Questions about one module, answered without its whole block.

`entries` gives one decomposition number and its reason, and `rows` the factors of one Specht
module. `simplicity` decides from hook lengths whether that is simple. `simples` has the dimension
of a simple module and its expression in Specht modules, and `branching` its restriction and
induction.
"""

from explorer.core.representations.modules.branching import (
    Branch,
    branch_factors,
    induction_branches,
    restriction_branches,
)
from explorer.core.representations.modules.entries import Entry, EntrySolver, Reason
from explorer.core.representations.modules.rows import Row, RowSolver
from explorer.core.representations.modules.simples import Combination, Dimension, SimpleSolver
from explorer.core.representations.modules.simplicity import hook_lengths, is_simple_by_hooks

__all__ = [
    "Branch",
    "Combination",
    "Dimension",
    "Entry",
    "EntrySolver",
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
