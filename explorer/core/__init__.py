"""The mathematics of partitions, abaci and the Mullineux map, on the standard library alone.

There is a package for each subject, and each uses only those before it: `integer_partitions`,
`mullineux_map`, `families`, `representations` and `experiments`. Their commonest names are here.
Numbered statements refer to Pavel Turek, "Mullineux map: d-balanced partitions and d-runner
matrices", arXiv:2504.03864.

>>> from explorer.core import mullineux
>>> mullineux([6, 4, 2], e=5)
Partition([4, 3, 3, 1, 1])
"""

from typing import TYPE_CHECKING

from explorer._former_names import former_modules
from explorer.core.experiments import *
from explorer.core.families import *
from explorer.core.integer_partitions import *
from explorer.core.mullineux_map import *
from explorer.core.representations import *
from explorer.core.status import Status
from explorer.core.work import WorkLimitError, work_limit

__all__ = [
    "AbacusStep",
    "Algebra",
    "BeadPair",
    "BetaSet",
    "Block",
    "Box",
    "Family",
    "FockVector",
    "HeckeAlgebra",
    "HookClass",
    "Matrix",
    "NotCoreError",
    "NotRealisableError",
    "NotRegularError",
    "Partition",
    "PartitionDict",
    "Polynomial",
    "Property",
    "RimHook",
    "SchurAlgebra",
    "Statement",
    "Status",
    "SwapAlgorithm",
    "SymmetricGroup",
    "WorkLimitError",
    "abacus_mullineux_steps",
    "brundan_kujawa_steps",
    "check_theorems",
    "cogood_node",
    "compare_column",
    "conormal_nodes",
    "crystal_e",
    "crystal_epsilon",
    "crystal_f",
    "crystal_graph",
    "crystal_phi",
    "decomposition_column",
    "decomposition_matrix",
    "divisible_hooks",
    "dominance_covers",
    "e_core",
    "e_quotient",
    "e_weight",
    "fayers_steps",
    "from_core_and_quotient",
    "good_node",
    "good_node_path",
    "good_node_steps",
    "greedy_steps",
    "hook_at",
    "hook_removal_steps",
    "induce",
    "is_core",
    "jacon_steps",
    "leading_beads",
    "llt_steps",
    "mullineux",
    "mullineux_bead",
    "mullineux_shift",
    "mullineux_symbol_steps",
    "mullineux_transpose",
    "normal_nodes",
    "partition_count",
    "partitions",
    "predicted_power",
    "random_balanced",
    "random_partition",
    "random_regular",
    "regularise",
    "remove_rim_hook",
    "residue",
    "restrict",
    "rim_hook",
    "rim_hook_boxes",
    "runner_matrix",
    "select_partitions",
    "signature",
    "stable_index",
    "swap_run",
    "to_max_steps",
    "to_min_steps",
    "verify_statements",
    "work_limit",
    "xu_steps",
]

if not TYPE_CHECKING:  # or a type checker would allow any name
    __getattr__ = former_modules(__name__)
