"""The paper’s families E_R(γ): which exist, their members and extremes, and its theorems."""

from explorer.core.families.combined import BeadPair
from explorer.core.families.extremes import to_max_steps, to_min_steps
from explorer.core.families.family import Family
from explorer.core.families.greedy import greedy_steps
from explorer.core.families.realisability import NotRealisableError
from explorer.core.families.swaps import SwapAlgorithm, swap_run
from explorer.core.families.theorems import check_theorems

__all__ = [
    "BeadPair",
    "Family",
    "NotRealisableError",
    "SwapAlgorithm",
    "check_theorems",
    "greedy_steps",
    "swap_run",
    "to_max_steps",
    "to_min_steps",
]
