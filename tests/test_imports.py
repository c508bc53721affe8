"""Imports point only towards the core, and the core needs nothing but the standard library."""

import ast
import sys
from pathlib import Path

import pytest

import explorer

PACKAGE = Path(explorer.__file__).parent
LAYERS = ["core", "notation", "figures", "steppers", "web", "commands", "cli"]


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
