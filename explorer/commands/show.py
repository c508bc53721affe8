"""The `show` command."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from explorer.commands._options import add_algebra, add_json, add_moduli, read_argument
from explorer.core import Algebra, Partition, budgets, e_quotient
from explorer.core.experiments.profiles import profile
from explorer.notation.algebras import named_algebra
from explorer.notation.writing import plain, write_matrix
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import plain_text, sentences
from explorer.notation.writing.terminal import text_abacus, text_diagram
from explorer.reports.modules.findings import ModuleFindings
from explorer.reports.modules.simple import SimpleReport
from explorer.reports.modules.standard import StandardReport

SUMMARY = "print a partition's diagram, abacus, core, Mullineux image, modules and more"


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("partition", nargs="+", help="such as 6,4,2 or '5,3^2,1'")
    add_moduli(parser)
    add_algebra(parser)
    add_json(parser)


def _text(value: object) -> str:
    if isinstance(value, Partition):
        return plain(value)
    if isinstance(value, tuple):
        return write_matrix(value, "plain")
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "none: not regular" if value is None else str(value)


def _module_lines(algebra: Algebra, partition: Partition) -> Iterator[str]:
    """What /module says, in prose markup."""
    found = ModuleFindings(algebra, partition, budgets.REQUEST, budgets.TILTING.of(budgets.REQUEST))
    standard, simple = StandardReport(found), SimpleReport(found)
    yield standard.answer(most=len(found.row.factors))
    yield sentences(standard.basis(), algebra.labelling)
    yield standard.dimension()
    if not found.has_simple:
        yield simple.absence()
        return
    yield from filter(None, [simple.dimension(), simple.expansion(), simple.twist()])
    for name, summands in found.branching.items():
        for each in summands:
            yield f"{each.branch.residue}-{name}: {simple.summand(each)}"


def run(options: Namespace) -> int:
    e, d = options.e, options.d
    partition = read_argument(" ".join(options.partition), "p", e)
    algebra = named_algebra(options.algebra, e, options.char)
    if options.json:
        from explorer.web.files.offline import render_link  # the very facts of /partition.json

        sys.stdout.write(render_link(address("/partition", p=partition, e=e, d=d), "json").decode())
        return 0
    facts = {name: _text(value) for name, value in profile(partition, e, d)._asdict().items()}
    facts["quotient"] = f"({', '.join(map(plain, e_quotient(partition, e)))})"
    print(
        f"e = {e}, d = {d}",
        text_diagram(partition),
        text_abacus(partition, e),
        sep="\n\n",
        end="\n\n",
    )
    for name, text in facts.items():
        print(f"{name.replace('_', ' '):21}{text}")
    print("", *map(plain_text, _module_lines(algebra, partition)), sep="\n")
    return 0
