"""The mathematics of partitions, abaci and the Mullineux map, on the standard library alone.

Numbered statements refer to Pavel Turek, "Mullineux map: d-balanced partitions and d-runner
matrices", arXiv:2504.03864.

>>> from explorer.core import Partition, mullineux
>>> mullineux(Partition([6, 4, 2]), e=5)
Partition([4, 3, 3, 1, 1])
"""

from explorer.core.abacus_mullineux import (
    AbacusStep,
    abacus_mullineux_steps,
    leading_beads,
    mullineux,
    mullineux_bead,
    mullineux_shift,
    mullineux_transpose,
    stable_index,
)
from explorer.core.beta_set import BetaSet
from explorer.core.cores import (
    NotCoreError,
    e_core,
    e_quotient,
    e_weight,
    from_core_and_quotient,
    is_core,
)
from explorer.core.hooks import (
    HookClass,
    RimHook,
    divisible_hooks,
    remove_rim_hook,
    rim_hook,
    rim_hook_boxes,
)
from explorer.core.matrices import Matrix, runner_matrix
from explorer.core.partition import (
    Box,
    NotRegularError,
    Partition,
    partitions,
    regularise,
    residue,
)
from explorer.core.work import WorkLimitError, work_limit

__all__ = [
    "AbacusStep",
    "BetaSet",
    "Box",
    "HookClass",
    "Matrix",
    "NotCoreError",
    "NotRegularError",
    "Partition",
    "RimHook",
    "WorkLimitError",
    "abacus_mullineux_steps",
    "divisible_hooks",
    "e_core",
    "e_quotient",
    "e_weight",
    "from_core_and_quotient",
    "is_core",
    "leading_beads",
    "mullineux",
    "mullineux_bead",
    "mullineux_shift",
    "mullineux_transpose",
    "partitions",
    "regularise",
    "remove_rim_hook",
    "residue",
    "rim_hook",
    "rim_hook_boxes",
    "runner_matrix",
    "stable_index",
    "work_limit",
]
