"""The snippets of the Export panel. As a module, given Sage’s Python, it checks Sage’s."""

import html
import re
import subprocess
import sys

from explorer.web import create_app
from tests.pages import CHECKABLE

SAGE_PRELUDE = """
import sage.all__sagemath_combinat, sage.all__sagemath_modules
from sage.algebras.quantum_groups.fock_space import FockSpace
from sage.combinat.partition import Partition, Partitions
from sage.combinat.partition_kleshchev import KleshchevPartitions
"""


def snippets_on(response):
    found = re.findall(
        r'"snippet">\s*<span>([^<]+)</span>.*?<pre[^>]*>([^<]*)', response.text, re.S
    )
    return {label: html.unescape(text) for label, text in found}


def programs(client, address):
    return snippets_on(client.get("/export", query_string={"link": address, "tab": "check"}))


def promised(program):
    return re.findall(r"  # (.*)", program)


def check_sage(python):
    client = create_app().test_client()
    program = "\n".join(programs(client, address)["Sage"] for address in CHECKABLE)
    printed = subprocess.check_output(
        [python, "-c", SAGE_PRELUDE + program], text=True
    ).splitlines()
    if printed != promised(program):
        sys.exit(f"Sage printed {printed}, but the pages say {promised(program)}")
    print(f"Sage agrees on all {len(printed)} values.")


if __name__ == "__main__":
    check_sage(sys.argv[1])
