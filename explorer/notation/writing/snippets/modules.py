"""Snippets for one module: its dimension, its factors, and how its simple module branches."""

from collections.abc import Mapping, Sequence

from explorer.core import Algebra, Partition
from explorer.core.representations.modules import Branch, Combination, Dimension, Row
from explorer.notation.writing.snippets.decomposition import tables_in_gap
from explorer.notation.writing.snippets.programs import (
    IMPORT_CORE,
    LOAD_HECKE,
    Check,
    Line,
    programs,
    spread,
)

_MOST_TERMS = 8


def module_snippets(
    algebra: Algebra,
    row: Row,
    standard_dimension: int | None,
    dimensions: Mapping[Partition, Dimension],
    summands: Sequence[tuple[Branch, Combination | None]],
) -> dict[str, str]:
    """Programs for what the page has found. Sage has only the first dimension."""
    p, n = list(row.partition), row.partition.size
    labels = spread(list(row.factors), _MOST_TERMS)
    python: list[Line] = [
        IMPORT_CORE,
        "from explorer.core.representations.modules import EntrySolver",
        f"algebra, p = {algebra!r}, {p}",
        f"module, entries = algebra.module(p), EntrySolver(algebra, {n})",
        "entry = lambda row, mu: entries.entry(row, mu).bounds",
        "dimension = lambda mu: algebra.module(mu).simple.bounds",
    ]
    sage: list[Line] = [f"p = Partition({p})"]
    gap: list[Line] = [LOAD_HECKE, f"p := {p};;"]
    if standard_dimension is not None:
        python.append(Check("algebra.standard_dimension(p)", standard_dimension))
        in_sage, in_gap = "p.dimension()", "SpechtDimension(p)" if n else "1"
        if algebra.has_singular_columns:
            remark = "# The hook content formula, from the dimension of the Specht module."
            sage.append(remark)
            gap.append(remark)
            in_sage += f" * prod({n} + i - j for i, j in p.cells()) // factorial({n})"
            contents = f"Product([1 .. Length(p)], i -> Product([1 .. p[i]], j -> {n} + i - j))"
            in_gap += f" * {contents} / Factorial({n})"
        sage.append(Check(in_sage, standard_dimension))
        gap.append(Check(in_gap, standard_dimension))
    entries: list[Line] = ["# Multiplicities of composition factors."]
    entries += [Check(f"entry(p, {list(mu)})", row.factors[mu].bounds) for mu in labels]
    sizes = [
        Check(f"dimension({list(mu)})", dimensions[mu].bounds) for mu in labels if mu in dimensions
    ]
    in_python, in_hecke = _branching(algebra, summands)
    python += [*entries, *sizes, *in_python]
    sage.append("# Sage has no tables of this kind, so this does not check the entries.")
    if not (n and (tables := tables_in_gap(algebra, n))):  # hecke fails on ∅
        gap.append(f"# GAP has no table for n = {n} here, so this does not check the entries.")
    elif algebra.has_singular_columns:
        gap += [
            "# hecke gives no dimensions here, so this does not check the entries' dimensions.",
            f"factors := MakeSimple(MakeSpecht({algebra.name_in_gap}, p));;",
            "entry := {row, mu} -> Coefficient(factors, mu);;",
            *entries,
        ]
    else:
        gap += [f"cols := {[list(mu) for mu in labels]};;", *tables, *entries, *sizes]
        if algebra.gap_has_matrix(n + 1) and n > 1:
            gap += in_hecke
        elif in_hecke:
            gap.append("# This does not check the entries of the restriction and the induction.")
    return programs(python, sage, gap)


def _branching(
    algebra: Algebra, summands: Sequence[tuple[Branch, Combination | None]]
) -> tuple[list[Line], list[Line]]:
    """For each summand, the multiplicity of its most dominant factor."""
    known = [(branch, factors.terms) for branch, factors in summands if factors]
    if not known:
        return [], []
    remark = "# One factor of the i-restriction, or the i-induction, of the simple module."
    python: list[Line] = [
        "def factors(kind, i):",
        "    (branch,) = [x for x in module.branches[kind] if x.residue == i]",
        "    return module.branch_factors(branch).terms",
        "",
        remark,
    ]
    gap: list[Line] = [f"simple := MakeSpecht(MakeSimple({algebra.name_in_gap}, p));;", remark]
    for branch, terms in spread(known, _MOST_TERMS):
        label, i, is_down = max(terms), branch.residue, branch.socle.size < branch.label.size
        ours = "restriction" if is_down else "induction"
        theirs = "RRestrictedModule" if is_down else "RInducedModule"
        python.append(Check(f"factors({ours!r}, {i})[{list(label)}]", terms[label]))
        code = f"Coefficient(MakeSimple({theirs}(simple, {i})), {list(label)})"
        gap.append(Check(code, terms[label]))
    return python, gap
