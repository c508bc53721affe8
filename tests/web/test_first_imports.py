"""A first page imports only what it needs, since in a browser every module is waited for."""

import subprocess
import sys

import pytest

from explorer.web import pages

FIRST_REQUEST = """
import sys
from explorer.web import create_app
assert create_app().test_client().get(sys.argv[1]).status_code == 200
print(*sys.modules)
"""
NOT_FOR_A_PAGE = {
    *("multiprocessing", "waitress", "segno", "reportlab", "resvg_py"),
    *("explorer.web.search", "explorer.web.portable"),
}


@pytest.mark.parametrize(
    ("path", "module"), [("/steps/xu", "steps"), ("/partition", "partition"), ("/column", "column")]
)
def test_a_first_page_imports_only_what_it_needs(path, module):
    command = [sys.executable, "-c", FIRST_REQUEST, path]
    loaded = set(subprocess.check_output(command, text=True).split())
    assert loaded & NOT_FOR_A_PAGE == set()
    own = {name.rpartition(".")[2] for name in loaded if name.startswith("explorer.web.pages.")}
    assert own == {module, "results"}  # any page may cite a result


def test_each_page_is_served_at_its_own_rule():
    assert [page.rule for page in pages.all_pages()] == list(pages.all_rules())
