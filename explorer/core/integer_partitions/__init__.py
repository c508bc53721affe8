"""Partitions and the abacus: β-sets, hooks, cores, runner matrices, dominance and counting."""

from explorer.core.integer_partitions.beta_set import BetaSet
from explorer.core.integer_partitions.cores import (
    NotCoreError,
    e_core,
    e_quotient,
    e_weight,
    from_core_and_quotient,
    is_core,
)
from explorer.core.integer_partitions.counting import partition_count
from explorer.core.integer_partitions.dominance import dominance_covers
from explorer.core.integer_partitions.hook_removal import hook_removal_steps
from explorer.core.integer_partitions.hooks import (
    HookClass,
    RimHook,
    divisible_hooks,
    hook_at,
    remove_rim_hook,
    rim_hook,
    rim_hook_boxes,
)
from explorer.core.integer_partitions.partition import (
    Box,
    NotRegularError,
    Partition,
    partitions,
    regularise,
    residue,
)
from explorer.core.integer_partitions.partition_dict import PartitionDict
from explorer.core.integer_partitions.runner_matrices import Matrix, runner_matrix

__all__ = [
    "BetaSet",
    "Box",
    "HookClass",
    "Matrix",
    "NotCoreError",
    "NotRegularError",
    "Partition",
    "PartitionDict",
    "RimHook",
    "divisible_hooks",
    "dominance_covers",
    "e_core",
    "e_quotient",
    "e_weight",
    "from_core_and_quotient",
    "hook_at",
    "hook_removal_steps",
    "is_core",
    "partition_count",
    "partitions",
    "regularise",
    "remove_rim_hook",
    "residue",
    "rim_hook",
    "rim_hook_boxes",
    "runner_matrix",
]
