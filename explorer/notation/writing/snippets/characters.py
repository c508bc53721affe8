"""Snippets for character tables, and a table as code for Sage or GAP."""

from explorer.core import SymmetricGroup
from explorer.core.representations.characters.ordinary import CharacterTable, cycle_types
from explorer.core.work import spend
from explorer.notation.writing.snippets.copies import label_lines
from explorer.notation.writing.snippets.decomposition import tables_in_gap
from explorer.notation.writing.snippets.programs import LOAD_HECKE, Check, Line, programs, spread

_MOST_SINGLY = 8


def character_program(table: CharacterTable, language: str) -> str:
    """Code in "gap" or "sage" that sets `rows`, `cols` and the matrix `T` of the known rows."""
    gap = language == "gap"
    known = {label: values for label, values in table.rows.items() if values is not None}
    spend(len(known) * len(table.classes) // 4)
    data = ",".join(f"\n  {list(values)}" for values in known.values())
    matrix = f"T := [{data}];;" if gap else f"T = matrix(ZZ, [{data}])"
    return "\n".join([*label_lines(known, table.classes, gap), matrix])


def character_snippets(table: CharacterTable) -> dict[str, str]:
    """They check the number of classes, and some values from all over this table."""
    n, p = table.n, table.characteristic
    cells = [
        Check(f"value({list(label)}, {list(cycle_type)})", value)
        for label, values in table.rows.items()
        if values is not None
        for cycle_type, value in zip(table.classes, values, strict=True)
    ]
    spend(4 * len(cells))
    count = len(cycle_types(n, p))
    heading = f"# The number of {p}-regular classes." if p else "# The number of classes."
    values: list[Line] = ["# Some values, by label and cycle type.", *spread(cells, _MOST_SINGLY)]
    call = "brauer_table" if p else "character_table"
    python = [
        f"from explorer.core.representations.characters import {call}",
        f"table = {call}({n}, {p})" if p else f"table = {call}({n})",
        "value = table.value",
        heading,
        Check("len(table.classes)", count),
        *values,
    ]
    ordinary_in_gap = f"{{mu, rho}} -> CharTableSymmetric.irreducibles[1][1]({n}, mu, rho);;"
    if not p:
        sage = [
            "Sym = SymmetricFunctions(QQ)",
            "value = lambda mu, rho: Sym.schur()(Sym.powersum()(rho)).coefficient(Partition(mu))",
            heading,
            Check(f"Partitions({n}).cardinality()", count),
            *values,
        ]
        gap = [f"value := {ordinary_in_gap}", heading, Check(f"NrPartitions({n})", count), *values]
        return programs(python, sage, gap)
    sage = [
        heading,
        Check(f"sum(all(k % {p} for k in rho) for rho in Partitions({n}))", count),
        "# Sage has no Brauer tables, so this does not check the entries.",
    ]
    gap = [
        heading,
        Check(f"Number(Partitions({n}), rho -> ForAll(rho, k -> k mod {p} > 0))", count),
    ]
    if tables := tables_in_gap(SymmetricGroup(p), n):
        gap += [
            LOAD_HECKE,
            f"cols := Filtered(Partitions({n}), mu -> IsERegular({p}, mu));;",
            *tables,
            "# The inverse of the regular rows writes each simple module in Specht modules.",
            "inverse := Inverse(List(cols, row -> List(cols, mu -> entry(row, mu))));;",
            f"chi := {ordinary_in_gap}",
            "value := {mu, rho} -> inverse[Position(cols, mu)] * List(cols, nu -> chi(nu, rho));;",
            *values,
        ]
    else:
        gap.append(f"# GAP has no table of S_{n} mod {p}, so this does not check the entries.")
    return programs(python, sage, gap)
