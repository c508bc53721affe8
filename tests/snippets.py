"""Reading and judging the snippets of the Export panel. As a module, it runs Sage's or GAP's."""

import html
import re
import subprocess
import sys
from argparse import ArgumentParser
from pathlib import Path

from explorer.core.representations.fock.polynomials import Polynomial, v
from explorer.web import create_app
from tests.pages import CHECKABLE, RulesOnly

SAGE_PRELUDE = """
import sage.all__sagemath_combinat, sage.all__sagemath_modules
from sage.algebras.quantum_groups.fock_space import FockSpace
from sage.combinat.partition import Partition, Partitions
from sage.combinat.partition_kleshchev import KleshchevPartitions
"""
_MORE_OF_SAGE = """
import sage.all__sagemath_groups
from sage.all__sagemath_modules import GF, ZZ, Integer, LaurentPolynomialRing, matrix, polygen
from sage.combinat.sf.sf import SymmetricFunctions
from sage.rings.rational_field import QQ
from sage.repl.preparse import preparse
"""
_NEXT = "next program"
_SHIFT = 3  # a power of v that clears the negative ones

# Full and sparse, graded and not, and with open entries.
COPIED = [
    "/block?core=3,1&w=0&e=3",
    "/block?core=&w=5&e=2",
    "/block?core=&w=5&e=2&numbers=plain",
    "/block?core=&w=5&e=3",
    "/block?core=&w=5&e=3&numbers=plain",
    "/block?core=1&w=2&e=2&algebra=symmetric",
    "/block?core=&w=6&e=2&algebra=symmetric",
    "/block?core=&w=5&e=3&algebra=symmetric",
    "/block?core=&w=3&e=2&algebra=schur",
    "/block?core=&w=4&e=2&algebra=symmetric&graded=show",
]


def snippets_on(response):
    found = re.findall(
        r'"snippet">\s*<span>([^<]+)</span>.*?<pre[^>]*>([^<]*)', response.text, re.S
    )
    return {label: html.unescape(text) for label, text in found}


def programs(client, address):
    response = client.get("/export", query_string={"link": address, "tab": "check"})
    assert response.status_code == 200, address
    return snippets_on(response)


def promised(program):
    return re.findall(r"^[Pp]rint\(.*  # (.*)", program, re.MULTILINE)


def keeps(printed, promises):
    """Whether each line is as promised, spaces apart. Any number within bounds will do for them."""

    def agrees(line, promise):
        if bounds := re.fullmatch(r"(\d+)–(\d+)", promise):
            return line.isdecimal() and int(bounds[1]) <= int(line) <= int(bounds[2])
        return line.replace(" ", "") == promise.replace(" ", "")

    return len(printed) == len(promises) and all(map(agrees, printed, promises))


def copy_of(client, address, language):
    return snippets_on(client.get(f"{address}&as={language.lower()}"))[language]


def matrices_in_table(client, address):
    """What a block's copy should set, from its CSV: by name, each non-zero entry's polynomial."""
    table = client.get(address.replace("?", ".json?list=matrix&table=all&")).json["table"]

    def read(value):
        found = {(tuple(line["partition"]), tuple(line["column"])): value(line) for line in table}
        return {cell: Polynomial(entry) for cell, entry in found.items() if any(entry)}

    if "numbers=plain" in address:
        return {"D": read(lambda line: [line["at_v_1"]])}
    if "polynomial" in table[0]:
        return {"D": read(lambda line: line["polynomial"])}
    if "graded" in table[0]:
        return {"D": read(lambda line: Polynomial.from_terms(dict(line["graded"])))}
    low, high = read(lambda line: [line["low"]]), read(lambda line: [line["high"]])
    return {"D": low} if low == high else {"Dlow": low, "Dhigh": high}


def _copy_that_prints(client, address, language):
    """A block's copy, and then lines that print its size and all its entries at v = 100."""
    lines, facts = [copy_of(client, address, language)], client.get(address.replace("?", ".json?"))
    size = [facts.json["count"], facts.json["column_count"]]
    for name, entries in matrices_in_table(client, address).items():
        values = sorted(
            [list(row), list(label), (entry * v**_SHIFT)(100)]
            for (row, label), entry in entries.items()
        )
        is_graded = "numbers=plain" not in address and (
            "symmetric" not in address or "graded" in address
        )
        if language == "Sage":
            value = f"{'x(100)' if is_graded else 'x'} * 100^{_SHIFT}"
            each = f"[list(rows[i]), list(cols[j]), {value}] for (i, j), x in {name}.dict().items()"
            lines.append(f"print(list({name}.dimensions()))  # {size}")
            lines.append(f"print(sorted({each}))  # {values}")
        else:
            value = f"{name}[i][j]"
            value = f"Value({value}, 100)" if is_graded else value
            value += f" * 100^{_SHIFT}"
            each = f"[1..{size[0]}], [1..{size[1]}], {{i, j}} -> [rows[i], cols[j], {value}]"
            lines.append(f'Print(DimensionsMat({name}), "\\n");  # {size}')
            lines.append(f'Print(Filtered(SetX({each}), t -> t[3] <> 0), "\\n");  # {values}')
    return "\n".join(lines)


def run_sage(python, texts):
    """Each as if typed at Sage's prompt, and with no names left over from the one before."""
    loop = f"for text in {texts!r}:\n exec(preparse(text), dict(globals())); print({_NEXT!r})"
    source = SAGE_PRELUDE + _MORE_OF_SAGE + loop
    return subprocess.run([python, "-"], input=source, stdout=subprocess.PIPE, encoding="utf-8")


def run_gap(gap, hecke, texts):
    """In one session, but with no names left over from one to the next."""
    lines = ['SetPrintFormattingStatus("*stdout*", false);']
    if hecke:
        lines.append(f'SetPackagePath("hecke", "{hecke.resolve().as_posix()}");')
    for package in ("hecke", "ctbllib"):
        lines.append(
            f'if LoadPackage("{package}", false) = fail then Error("GAP lacks {package}"); fi;'
        )
    for text in texts:
        names = set(re.findall(r"^(\w+) :=", text, re.MULTILINE))
        lines += [text, *(f"Unbind({name});" for name in names), f'Print("{_NEXT}\\n");']
    source = "\n".join([*lines, "QUIT;\n"])
    command = [gap, "-q", "-b", "--quitonbreak"]
    return subprocess.run(command, input=source, stdout=subprocess.PIPE, encoding="utf-8")


def check(language, run):
    client = create_app().test_client()
    offered = {address: programs(client, address) for address in CHECKABLE}
    texts = {address: each[language] for address, each in offered.items() if language in each}
    bounded = create_app(RulesOnly()).test_client()
    for address in COPIED:
        source = client if "graded" in address else bounded
        texts[f"the copy on {address}"] = _copy_that_prints(source, address, language)
    finished = run(list(texts.values()))
    *outputs, _ = finished.stdout.split(f"{_NEXT}\n")
    if finished.returncode or len(outputs) != len(texts):
        sys.exit(f"{language} stopped at {list(texts)[min(len(outputs), len(texts) - 1)]}")
    faults = [
        f"For {address}, {language} printed {output.splitlines()}, not {promised(text)}"
        for (address, text), output in zip(texts.items(), outputs, strict=True)
        if not keeps(output.splitlines(), promised(text))
    ]
    if faults:
        sys.exit("\n".join(faults))
    count = sum(len(promised(text)) for text in texts.values())
    print(f"{language} agrees on all {count} values, in {len(texts)} programs.")


def main():
    parser = ArgumentParser(description="Run the snippets and copied matrices in Sage or GAP.")
    parser.add_argument("system", choices=["sage", "gap"])
    parser.add_argument("program", help="Sage's Python, or GAP")
    parser.add_argument("--hecke", type=Path, help="the folder of GAP's package hecke")
    options = parser.parse_args()
    if options.hecke and not (options.hecke / "PackageInfo.g").is_file():
        parser.error(f"{options.hecke} has no PackageInfo.g, so it is not the package's folder")
    try:
        if options.system == "sage":
            check("Sage", lambda texts: run_sage(options.program, texts))
        else:
            check("GAP", lambda texts: run_gap(options.program, options.hecke, texts))
    except FileNotFoundError:
        parser.error(f"there is no program {options.program}")


if __name__ == "__main__":
    main()
