"""Names from earlier releases, which keep working for other people's scripts and subclasses."""

import sys
from collections.abc import Callable
from importlib import import_module
from importlib.abc import Loader
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any


def _moved(former: str, current: str, modules: str) -> dict[str, tuple[str, ...]]:
    """Modules that went from one package to another. `old:new` also changed its name."""
    names = (each.split(":") for each in modules.split())
    return {f"{former}.{name[0]}": (f"{current}.{name[-1]}",) for name in names}


_PARTITIONS, _THEORY = "core.integer_partitions", "core.representations"
_RULES, _OBSERVATION = f"{_THEORY}.rules", "core.experiments.column_family"

MOVED_MODULES = {
    **_moved("core", _PARTITIONS, "beta_set comparison cores counting dominance hook_removal"),
    **_moved("core", _PARTITIONS, "hooks partition partition_dict rims runner_moves"),
    **_moved("core", _PARTITIONS, "matrices:runner_matrices"),
    **_moved("core", "core.mullineux_map", "abacus_mullineux:abacus mullineux_symbol:symbol xu"),
    **_moved("core", "core.mullineux_map", "brundan_kujawa common_steps crystal fayers jacon"),
    **_moved("core", "core.mullineux_map", "good_nodes leading_chain"),
    **_moved("core", "core.families", "_layouts combined extremes family family_order greedy"),
    **_moved("core", "core.families", "odd_parts realisability regrouping theorems"),
    "core.swaps": ("core.families.swaps", f"{_PARTITIONS}.hooks NotHookError hook_at"),
    **_moved("core", "core.experiments", "census column_family growing observations profiles"),
    **_moved("core", "core.experiments", "sampling verify"),
    **_moved("core", _THEORY, "algebras blocks decomposition modules tilting"),
    **_moved("core", f"{_THEORY}.fock", "_fock:_basis columns:graded_columns llt"),
    **_moved("core", f"{_THEORY}.fock", "fock_space:space polynomials"),
    **_moved("core.decomposition", f"{_THEORY}.decomposition", "columns matrices solvers"),
    **_moved("core.tilting", f"{_THEORY}.tilting", "_characteristic_p _characters _morphisms"),
    **_moved("core.tilting", f"{_THEORY}.tilting", "_padic _recursion _seminormal _shapes"),
    **_moved("core.tilting", f"{_THEORY}.tilting", "_splitting errors solver"),
    **_moved("core.modules", f"{_THEORY}.modules", "branching entries rows simples simplicity"),
    **_moved("core.modules", f"{_THEORY}.characters", "characters:ordinary brauer"),
    **_moved("core.modules", f"{_THEORY}.characters", "murnaghan_nakayama"),
    **_moved("core.modular", _THEORY, "dimensions primes matrices:rules_only"),
    **_moved("core.modular", _RULES, "_schaper_bounds inequalities schaper vectors working"),
    **_moved("core.modular", _RULES, "bounds:deductions"),
    "core.modules._status": ("core.status",),
    "core.modular": (
        _RULES,
        f"{_THEORY} Bounds specht_dimension",
        f"{_THEORY}.rules_only ModularMatrix modular_column modular_matrix",
        f"{_THEORY}.primes NotPrimeError is_prime",
        f"{_OBSERVATION} Verdict compare_modular_column",
    ),
    "core.modular.observation": (_OBSERVATION,),
    "core.modular.solver": (f"{_RULES}.solver", f"{_THEORY}.rules_only modular_column"),
    **_moved("figures", "figures.writers", "export pdf png sheets svg tikz typeface"),
    **_moved("web", "web.addresses", "links public_address subpages quoting:subpages"),
    **_moved("web", "web.decks", "deck lectures"),
    **_moved("web", "web.files", "figure_files formats offline"),
    **_moved("web", "web.html", "assets fields navigation partition_field rendering stage"),
    **_moved("web", "web.inputs", "limits paging partition_input query refusals"),
    **_moved("web", "web.pages", "bibliography:_bibliography matrix_page:_matrix_base"),
    **_moved("web", "web.server", "caching dispatch headers rationing replies"),
    "commands._http": ("web.server.http",),
    **dict.fromkeys(("web.processes", "web.server.processes"), ("processes",)),
    "steppers.catalogue": ("steppers",),
    "steppers.algebra": ("notation.algebras",),
    **_moved("web.search", "web.search", "modules:answers.modules recognisers:table"),
    "web.serving": ("web.routing",),
    "web.theorem_report": ("reports.theorems",),
}
"""Each former path under `explorer`, with the module that it is now. Names that went elsewhere
follow, after the module that has them."""


def former_modules(package: str) -> Callable[[str], ModuleType]:
    """A package's `__getattr__`, which finds the modules that used to be its attributes."""

    def find(name: str) -> ModuleType:
        if f"{package}.{name}".removeprefix("explorer.") not in MOVED_MODULES:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        return import_module(f"{package}.{name}")

    return find


class MovedModules(Loader):
    """Imports a module by its former path, for `sys.meta_path`."""

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        is_ours, former = name.startswith("explorer."), name.removeprefix("explorer.")
        return ModuleSpec(name, self) if is_ours and former in MOVED_MODULES else None

    def exec_module(self, module: ModuleType) -> None:
        path, *elsewhere = MOVED_MODULES[module.__name__.removeprefix("explorer.")]
        current = import_module(f"explorer.{path}")
        is_package = hasattr(current, "__path__")
        if not (elsewhere or is_package):
            sys.modules[module.__name__] = current
            return
        # A stand-in, so that the former names and modules do not leak into the current one.
        offered = getattr(current, "__all__", [name for name in vars(current) if name[0] != "_"])
        found = {name: getattr(current, name) for name in offered}
        for home, *names in map(str.split, elsewhere):
            found |= {name: getattr(import_module(f"explorer.{home}"), name) for name in names}
        vars(module).update(found, __all__=sorted(found), __doc__=current.__doc__)
        if is_package:
            vars(module).update(__path__=[], __getattr__=former_modules(module.__name__))


class FormerName:
    """An attribute that reads and writes the one called `current`."""

    def __init__(self, current: str) -> None:
        self.current = current

    def __get__(self, instance: object, owner: type) -> Any:
        return getattr(owner if instance is None else instance, self.current)

    def __set__(self, instance: object, value: object) -> None:
        setattr(instance, self.current, value)


class HasFormerNames:
    """A subclass that overrides a `FormerName` overrides the current name."""

    def __init_subclass__(cls) -> None:
        for base in cls.__mro__[1:]:
            for name, former in vars(base).items():
                if isinstance(former, FormerName) and name in vars(cls):
                    setattr(cls, former.current, vars(cls)[name])
