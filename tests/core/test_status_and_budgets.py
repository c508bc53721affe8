"""There is one type for what a number rests on, and one table of budgets."""

import ast
import json
import pickle
import re
from pathlib import Path

import explorer
from explorer.core import Status, budgets

SOURCES = {path: path.read_text("utf-8") for path in Path(explorer.__file__).parent.rglob("*.py")}


def test_a_status_still_behaves_as_its_text():
    status = Status.COMPUTED
    assert (status, f"{status}", repr(status)) == ("computed", "computed", "'computed'")
    assert (json.dumps(status), {"computed": 1}[status]) == ('"computed"', 1)
    assert pickle.loads(pickle.dumps(status)) is status


def test_the_weakest_of_several():
    assert Status.weakest([]) is Status.PROVED
    assert Status.weakest([Status.PROVED, Status.COMPUTED, Status.PROVED]) is Status.COMPUTED
    assert Status.weakest(iter(Status)) is Status.UNKNOWN


def test_no_status_is_compared_with_bare_text():
    bare = re.compile(r"""(==|!=|=|else|return) ["'](proved|computed|observed)["']""")
    assert [path.name for path, text in SOURCES.items() if bare.search(text)] == ["status.py"]


def test_no_work_is_limited_by_a_number_outside_the_table():
    calls = [
        (path.name, node)
        for path, text in SOURCES.items()
        for node in ast.walk(ast.parse(text))
        if isinstance(node, ast.Call)
        and ast.unparse(node.func) in ("work_limit", "Allowance", "metered")
    ]
    assert len(calls) > 15
    with_numbers = [
        (name, ast.unparse(call))
        for name, call in calls
        if re.search(r"\d|\b_[A-Z]", ast.unparse(call))
    ]
    assert with_numbers == []


def test_every_budget_is_used():
    others = " ".join(text for path, text in SOURCES.items() if path.name != "budgets.py")
    assert [name for name in vars(budgets) if name.isupper() and name not in others] == []
