"""The Mullineux map by seven algorithms, each with a trace of its steps, and the crystal."""

from explorer.core.mullineux_map.abacus import (
    AbacusStep,
    abacus_mullineux_steps,
    leading_beads,
    mullineux,
    mullineux_bead,
    mullineux_shift,
    mullineux_transpose,
    stable_index,
)
from explorer.core.mullineux_map.brundan_kujawa import brundan_kujawa_steps
from explorer.core.mullineux_map.crystal import (
    cogood_node,
    conormal_nodes,
    crystal_e,
    crystal_epsilon,
    crystal_f,
    crystal_graph,
    crystal_phi,
    good_node,
    good_node_path,
    normal_nodes,
    signature,
)
from explorer.core.mullineux_map.fayers import fayers_steps
from explorer.core.mullineux_map.good_nodes import good_node_steps
from explorer.core.mullineux_map.jacon import jacon_steps
from explorer.core.mullineux_map.symbol import mullineux_symbol_steps
from explorer.core.mullineux_map.xu import xu_steps

__all__ = [
    "AbacusStep",
    "abacus_mullineux_steps",
    "brundan_kujawa_steps",
    "cogood_node",
    "conormal_nodes",
    "crystal_e",
    "crystal_epsilon",
    "crystal_f",
    "crystal_graph",
    "crystal_phi",
    "fayers_steps",
    "good_node",
    "good_node_path",
    "good_node_steps",
    "jacon_steps",
    "leading_beads",
    "mullineux",
    "mullineux_bead",
    "mullineux_shift",
    "mullineux_symbol_steps",
    "mullineux_transpose",
    "normal_nodes",
    "signature",
    "stable_index",
    "xu_steps",
]
