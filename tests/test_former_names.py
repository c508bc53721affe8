"""What was released under another name or path still works."""

import json
import pickle
import subprocess
import sys
from importlib import import_module
from pathlib import Path
from types import FunctionType

import pytest
from explorer.web.query import Query

from explorer._former_names import MOVED_MODULES
from explorer.core import Partition
from explorer.steppers import STEPPERS
from explorer.web import Limits, page
from explorer.web.pages.family import FamilyPage

RELEASED = json.loads((Path(__file__).parent / "fixtures/released_names.json").read_text("utf-8"))
# Internal modules whose code is gone, so that there is nothing left to import.
REMOVED = {
    "explorer._lazy",
    "explorer._precompiled",
    "explorer.web.kept_runs",
    "explorer.web.templating",
}
# Where every name is public, and not only the path.
WHOLLY_PUBLIC = (
    "explorer.core",
    *(
        f"explorer.notation.{name}"
        for name in ("reading", "matrices", "lists", "writing", "errors")
    ),
    "explorer.web.page",
    "explorer.web.query",
)


@pytest.mark.parametrize("path", sorted(RELEASED.keys() - REMOVED))
def test_a_released_path_imports_and_has_its_public_names(path):
    module = import_module(path)
    is_public = f"{path}.".startswith(tuple(f"{each}." for each in WHOLLY_PUBLIC))
    for name in RELEASED[path] if is_public and "._" not in path else ():
        found = getattr(module, name)
        home = getattr(found, "__module__", "")
        if home.startswith("explorer.") and isinstance(
            found, type | FunctionType
        ):  # not a second copy
            assert home.removeprefix("explorer.") not in MOVED_MODULES
            assert found is getattr(import_module(home), found.__name__)


@pytest.mark.parametrize("former", MOVED_MODULES)
def test_a_moved_module_has_the_current_objects(former):
    path, *elsewhere = MOVED_MODULES[former]
    old, new = import_module(f"explorer.{former}"), import_module(f"explorer.{path}")
    assert new.__spec__.name == f"explorer.{path}"
    if elsewhere or hasattr(new, "__path__"):
        assert all(
            getattr(old, name) is value for name, value in vars(new).items() if name in old.__all__
        )
    else:
        assert old is new


@pytest.mark.parametrize("package", ["", ".modular", ".modules", ".decomposition", ".tilting"])
def test_a_star_import_still_gives_what_it_gave(package):
    names = {}
    exec(f"from explorer.core{package} import *", names)
    assert names.keys() >= set(RELEASED[f"explorer.core{package}"])


def test_former_modules_are_attributes_of_their_packages_in_a_new_process():
    program = (
        "import explorer.web, explorer.core as core;"
        "print(core.hooks.rim_hook is core.rim_hook, core.modular.solver.modular_column.__name__,"
        "explorer.web.limits.Limits is explorer.web.Limits, hasattr(core, 'nothing'),"
        "list(core.partitions(2)))"
    )
    printed = subprocess.check_output([sys.executable, "-c", program], text=True)
    assert printed == "True modular_column True False [Partition([2]), Partition([1, 1])]\n"


def test_a_pickle_that_names_a_former_path_opens():
    assert pickle.loads(b"cexplorer.core.partition\nPartition\n((lI2\natR.") == Partition([2])


def test_former_names_read_the_current_ones():
    query = Query({"p": "5,4,3"}, Limits())
    assert query.typed("p") == "5,4,3"
    assert STEPPERS["greedy"](query).at_hand() == FamilyPage(query).at_hand == (6, 4, 2)
    assert STEPPERS["jacon"].emblem == ("matching", 2)
    assert page.Elsewhere is page.Redirect


def test_a_subclass_may_still_set_them():
    class Mine(STEPPERS["xu"]):
        emblem = ("abacus", 3)

        def at_hand(self):
            return Partition([7])

    query = Query({}, Limits())
    assert (Mine.preview_figure, Mine(query).main_partition()) == (("abacus", 3), (7,))
    own = FamilyPage(query)
    own.at_hand = Partition([1])
    assert own.main_partition == (1,)
