"""Imports point only towards the core, and the core needs nothing but the standard library."""

import ast
import re
import sys
from collections import defaultdict
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from pkgutil import iter_modules

import pytest

import explorer
from explorer import core
from explorer._former_names import MOVED_MODULES

PACKAGE = Path(explorer.__file__).parent
LAYERS = ["core", "notation", "figures", "steppers", "reports", "web", "commands", "cli"]
SUBJECTS = ["integer_partitions", "mullineux_map", "families", "representations", "experiments"]


def imports_of(folder):
    for path in (PACKAGE / folder).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((path, alias.name.split(".")) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                assert not node.level, f"{path} has a relative import"
                yield from ((path, [*node.module.split("."), name.name]) for name in node.names)


@pytest.mark.parametrize("layer", LAYERS[:-1])
def test_a_layer_imports_no_layer_above_it(layer):
    above = LAYERS[LAYERS.index(layer) + 1 :]
    found = [(path.name, name) for path, name in imports_of(layer) if name[0] == "explorer"]
    assert found
    assert [(path, name) for path, name in found if name[1] in above] == []


def test_the_core_uses_the_standard_library_alone():
    assert {name[0] for _, name in imports_of("core")} - sys.stdlib_module_names == {"explorer"}


def test_one_module_knows_svgwrite():
    assert {path.name for path, name in imports_of(".") if name[0] == "svgwrite"} == {"svg.py"}


def import_graph():
    """Each module with those of ours that it imports, inside functions too."""
    names = {
        path: ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts).removesuffix(
            ".__init__"
        )
        for path in PACKAGE.rglob("*.py")
    }
    graph = {name: set() for name in names.values()}
    for path, parts in imports_of("."):
        if parts[0] == "explorer":
            whole = ".".join(parts)
            graph[names[path]].add(whole if whole in graph else whole.rpartition(".")[0])
    return graph


def test_no_imports_go_round_in_a_circle():
    graph = import_graph()
    TopologicalSorter(graph).prepare()
    graph["explorer.figures.scene"].add("explorer.figures.writers.export")
    with pytest.raises(CycleError):
        TopologicalSorter(graph).prepare()


@pytest.mark.parametrize("subject", SUBJECTS)
def test_a_subject_of_the_core_uses_only_those_before_it(subject):
    later = SUBJECTS[SUBJECTS.index(subject) + 1 :]
    found = [
        (path.name, name) for path, name in imports_of(f"core/{subject}") if name[1:2] == ["core"]
    ]
    assert found
    assert [(path, name) for path, name in found if name[2] in later or len(name) == 3] == []


def test_every_package_of_the_core_is_a_subject_and_is_named_in_its_docstring():
    assert {found.name for found in iter_modules(core.__path__) if found.ispkg} == set(SUBJECTS)
    assert re.findall(r"`(\w+)`", core.__doc__) == SUBJECTS


def test_the_source_uses_no_former_path():
    used = {
        ".".join(name[1:end])
        for _, name in imports_of(".")
        for end in (-1, None)
        if name[0] == "explorer"
    }
    assert used & MOVED_MODULES.keys() == set()


def test_no_two_classes_share_a_name():
    homes = defaultdict(list)
    for path in PACKAGE.rglob("[!_]*.py"):
        for node in ast.parse(path.read_text(encoding="utf-8")).body:
            if isinstance(node, ast.ClassDef) and node.name[0] != "_":
                homes[node.name].append(path.stem)
    shared = {name: sorted(stems) for name, stems in homes.items() if len(stems) > 1}
    # These were released, and so must stay.
    assert shared == {"Comparison": ["comparison", "family_order"], "Ladder": ["fayers", "llt"]}
