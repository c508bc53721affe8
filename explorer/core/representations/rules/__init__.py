"""What can be proved of decomposition numbers in characteristic p.

The column of a p-regular μ is a sum of columns of the Hecke algebra in characteristic 0, at v = 1,
with adjustment coefficients a(ν) ≥ 0 (James). Seven rules bound these. An entry is known only
where its `Bounds` meet, and is otherwise an interval. Nothing is looked up in a table.
"""

from explorer.core.representations.rules.deductions import Deduction, ModularColumn, Rule
from explorer.core.representations.rules.schaper import (
    SchaperTerm,
    is_specht_simple,
    schaper_sum,
    schaper_terms,
)
from explorer.core.representations.rules.solver import Solver

__all__ = [
    "Deduction",
    "ModularColumn",
    "Rule",
    "SchaperTerm",
    "Solver",
    "is_specht_simple",
    "schaper_sum",
    "schaper_terms",
]
