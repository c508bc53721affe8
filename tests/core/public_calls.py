"""Every public function, constructor and method of the core, with arguments that suit it.

They are found by walking the modules. A new one fails the tests until its parameters are in
`ARGUMENTS`, by name, and its class, if it has methods, is in `INSTANCES`.
"""

import importlib
import inspect
import pkgutil
import random
from dataclasses import is_dataclass
from enum import Enum

from explorer import core
from explorer.core import (
    BeadPair,
    BetaSet,
    Block,
    Family,
    FockVector,
    HeckeAlgebra,
    HookClass,
    Partition,
    Property,
    SchurAlgebra,
    Status,
    SwapAlgorithm,
    SymmetricGroup,
    decomposition_column,
    fayers_steps,
    hook_removal_steps,
    rim_hook,
    swap_run,
)
from explorer.core.experiments.census import Selection
from explorer.core.experiments.column_family import compare_column
from explorer.core.experiments.growing import Growth
from explorer.core.experiments.observations import OBSERVATIONS, ColumnObserver
from explorer.core.families.family_order import FamilyOrder, FamilyOrders
from explorer.core.integer_partitions.comparison import Comparison
from explorer.core.integer_partitions.rims import e_rim
from explorer.core.mullineux_map.fayers import Regularisation
from explorer.core.mullineux_map.symbol import SymbolColumn
from explorer.core.representations.characters.brauer import brauer_characters
from explorer.core.representations.characters.ordinary import character_table
from explorer.core.representations.dimensions import specht_dimension
from explorer.core.representations.fock.graded_columns import shared_basis
from explorer.core.representations.fock.polynomials import v
from explorer.core.representations.modules import (
    EntrySolver,
    RowSolver,
    SimpleSolver,
    induction_branches,
)
from explorer.core.representations.rules import Solver
from explorer.core.representations.rules.vectors import Basis
from explorer.core.representations.rules_only import modular_column
from explorer.core.representations.tilting import TiltingSolver
from explorer.core.work import Allowance
from tests.test_former_names import RELEASED

PARTITION, CORE, MEMBER = Partition([6, 4, 2]), Partition([1, 1]), Partition([5, 3, 3, 1])
FAMILY, HOOK = Family.of(PARTITION, 5, 3), rim_hook(PARTITION, 1, 3)
RUN = swap_run(SwapAlgorithm.A1, PARTITION, HOOK, 2)
SELECTION = Selection(5, 3, frozenset({Property.REGULAR}))
COLUMN = modular_column(PARTITION, 5)
SIMPLES = SimpleSolver(RowSolver(EntrySolver(SymmetricGroup(5), 13)))

ARGUMENTS = {
    **dict.fromkeys(["partition", "beta", "of", "parts", "given", "vector", "terms"], PARTITION),
    **dict.fromkeys(["other", "member", "minimal"], MEMBER),
    **dict.fromkeys(["partitions", "centres"], (PARTITION, MEMBER)),
    **dict.fromkeys(["e", "p", "b", "characteristic", "components", "stop", "value"], 5),
    **dict.fromkeys(["a", "k", "row", "radius", "count", "rank", "u", "j"], 1),
    **dict.fromkeys(["i", "residue", "shift", "start", "floor", "low", "lowest", "spare"], 0),
    **dict.fromkeys(["d", "column", "v", "degree"], 3),
    **dict.fromkeys(["n", "size"], 12),
    **dict.fromkeys(["work", "exact_work", "proof_work", "units", "after"], 100_000),
    **dict.fromkeys(["c", "beads", "coefficients"], (7, 4, 1)),
    **dict.fromkeys(["selection", "within"], SELECTION),
    **dict.fromkeys(["each_column", "meter", "test", "until"], lambda *_: None),
    "algebra": SymmetricGroup(5),
    "algorithm": SwapAlgorithm.A1,
    "basis": shared_basis(12, 5),
    "block": Block.of(PARTITION, 5),
    "box": (2, 1),
    "characters": list(brauer_characters(12, 5)),
    "choices": (5,),
    "classes": (PARTITION,),
    "core": CORE,
    "cycle_type": PARTITION,
    "family": FAMILY,
    "having": ("regular",),
    "hook": HOOK,
    "identifier": "mine",
    "identifiers": OBSERVATIONS,
    "label": PARTITION,
    "lacking": ("core",),
    "length": 7,
    "matrix": FAMILY.matrix,
    "members": tuple(FAMILY),
    "multiplicities": {3: 2},
    "order": FamilyOrder(FAMILY),
    "orders": FamilyOrders(5, 3),
    "quotient": ((2, 1), (), (1,), (), ()),
    "rng": random.Random(1),
    "rows": COLUMN.rows,
    "run": RUN,
    "runner": 1,
    "digits": 50,
    "most": 5,
    "standard": specht_dimension,
    "solver": Solver(5, 12),
    "statuses": (Status.COMPUTED,),
    "statements": ("theorem-1.3",),
    "wanted": {Property.REGULAR: True},
    "weight": 2,
}
# Where the usual value of a name would be out of place.
OWN_ARGUMENTS = {
    "algebras.Algebra.columns": {"solver": SymmetricGroup(5).solver(12)},
    "algebras.Algebra.matrix": {"solver": SymmetricGroup(5).solver(12)},
    "algebras.Algebra.matrix_of": {"columns": [HeckeAlgebra(5).column(PARTITION)]},
    "solvers.SchurSolver": {"regular": SymmetricGroup(5).solver(12)},
    **{
        f"solver.TiltingSolver.{name}": {"row": MEMBER}
        for name in ("entry", "graded_entry", "working")
    },
    "census.require_properties": {"given": ("regular",)},
    "comparison.Comparison": {"first": PARTITION, "second": MEMBER},
    "comparison.Comparison.partial_sums": {"rows": 2},
    "working.worked_steps": {"row": MEMBER},
    "columns.DecompositionColumn.entry_status": {"row": MEMBER},
    "cores.require_core": {"partition": CORE},
    "partition.require_partitions": {"given": (PARTITION,)},
    "combined.BeadPair": {"b": PARTITION},
    "column_family.ColumnComparison.of": {"column": decomposition_column(PARTITION, 5)},
    "llt.faulty_rows": {"vector": FockVector(PARTITION)},
    "dimensions.hecke_dimensions": {"columns": {PARTITION: {PARTITION: 1}}},
    "dimensions.simple_dimensions": {"columns": [COLUMN], "hecke": {PARTITION: 1}},
    "column_family.compare_modular_column": {"column": COLUMN},
    "vectors.Basis.expanded": {"vector": Basis(5, 12)[PARTITION]},
    "polynomials.Polynomial.from_terms": {"terms": {1: 2}},
    "entries.EntrySolver.entry": {"row": MEMBER},
    "rows.RowSolver": {"entries": SIMPLES.rows.entries},
    "simples.SimpleSolver": {"rows": SIMPLES.rows},
    "branching.branch_factors": {
        "simples": SIMPLES,
        "branch": induction_branches(PARTITION, 5)[0],
    },
    "module.Module.branch_factors": {"branch": induction_branches(PARTITION, 5)[0]},
    "swaps.swap_run": {"d": 2},
}
INSTANCES = [
    PARTITION,
    BetaSet(PARTITION),
    BeadPair(PARTITION, ()),
    Basis(5, 13),
    ARGUMENTS["block"],
    ARGUMENTS["order"],
    ARGUMENTS["orders"],
    ARGUMENTS["solver"],
    COLUMN,
    ColumnObserver(12, 5, 3, OBSERVATIONS),
    SIMPLES,
    SymmetricGroup(5).module(PARTITION),
    Status.COMPUTED,
    SIMPLES.rows,
    SIMPLES.rows.entries,
    Comparison(PARTITION, MEMBER, 5),
    FAMILY,
    FockVector(PARTITION),
    Growth(5, 3),
    HeckeAlgebra(5),
    HeckeAlgebra(5).solver(12),
    HookClass.BALANCED,
    Property.SELF_MULLINEUX,
    RUN,
    SELECTION,
    Allowance(10),
    SchurAlgebra(5),
    SchurAlgebra(5).solver(12),
    TiltingSolver(5, 5, 12, graded=True),
    SwapAlgorithm.A1,
    SymbolColumn(5, 2),
    SymmetricGroup(5),
    SymmetricGroup(5).solver(12),
    SymmetricGroup(5).column(PARTITION),
    character_table(12),
    compare_column(PARTITION, 5, 3),
    e_rim(PARTITION, 5),
    next(hook_removal_steps(PARTITION, 5)),
    next(step for step in fayers_steps(PARTITION, 5) if isinstance(step, Regularisation)),
    v,
]
# Inner loops call these with values that are already checked. `Deduction` is a record, and
# `partition_dict` has a test file of its own.
LEFT_OUT = (
    "columns.AdjustedColumn",
    "columns.CharacteristicZeroColumn",
    "vectors.adjusted_rows",
    "runner_matrices.tally_entries",
    "deductions.Deduction",
    "inequalities.Unknowns",
    "partition.Partition.unchecked",
    "partition.next_parts",
    "partition_dict.",
    "status.Status.computed_if",  # it takes any truth value
    "work.spend",
)


def _is_record(kind):
    """Whether its constructor only stores what the library gives it."""
    if is_dataclass(kind):
        return kind.__dataclass_params__.init and not hasattr(kind, "__post_init__")
    return hasattr(kind, "_fields") or issubclass(kind, Enum | Exception)


def _calls_of(name, value):
    if not inspect.isclass(value) or not (_is_record(value) or inspect.isabstract(value)):
        yield name, value
    if inspect.isclass(value):
        owner = next((each for each in INSTANCES if isinstance(each, value)), value)
        for method, found in vars(value).items():
            if method[0] != "_" and (inspect.isfunction(found) or isinstance(found, classmethod)):
                yield f"{name}.{method}", getattr(owner, method)


PACKAGES = [
    found.name for found in pkgutil.walk_packages(core.__path__, "explorer.core.") if found.ispkg
]
PUBLIC = {
    *(
        name
        for path, names in RELEASED.items()
        if path.startswith("explorer.core") and "._" not in path
        for name in names
    ),
    *(
        name
        for path in ["explorer.core", *PACKAGES]
        for name in importlib.import_module(path).__all__
    ),
    "CellularAlgebra",  # its methods are an algebra's
}


def _public_calls():
    for found in pkgutil.walk_packages(core.__path__, "explorer.core."):
        if "._" not in found.name:
            for name, value in vars(importlib.import_module(found.name)).items():
                is_own = getattr(value, "__module__", "") == found.name and name in PUBLIC
                if is_own and (inspect.isfunction(value) or inspect.isclass(value)):
                    yield from _calls_of(f"{found.name.rpartition('.')[2]}.{name}", value)


CALLS = {name: value for name, value in _public_calls() if not name.startswith(LEFT_OUT)}


def parameters(name):
    every = inspect.signature(CALLS[name]).parameters
    return {key: each for key, each in every.items() if each.kind != each.VAR_POSITIONAL}


def usual_arguments(name):
    known = ARGUMENTS | OWN_ARGUMENTS.get(name, {})
    # A text with a default only words a message or a formula, and is left alone.
    return {
        key: True if each.annotation is bool else known[key]
        for key, each in parameters(name).items()
        if key in known or each.default is each.empty or each.annotation is not str
    }


def call(name, **changed):
    return CALLS[name](**usual_arguments(name) | changed)
