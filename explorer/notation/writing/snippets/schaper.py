"""Snippets for the Jantzen–Schaper sum of a Specht module."""

from collections.abc import Mapping

from explorer.core import Algebra, HeckeAlgebra, Partition
from explorer.notation.writing.snippets.programs import (
    IMPORT_CORE,
    LOAD_HECKE,
    Check,
    Line,
    programs,
    spread,
)

_MOST_TERMS = 12


def schaper_snippets(
    algebra: Algebra, partition: Partition, total: Mapping[Partition, int]
) -> dict[str, str]:
    """Programs for the number of terms, and for the coefficients of all or a few of them."""
    p, e, characteristic = list(partition), algebra.e, algebra.characteristic
    terms = [(list(tau), total[tau]) for tau in spread(list(total), _MOST_TERMS)]
    remark = "# The number of terms" + (", and then coefficients." if terms else ".")
    checks: list[Line] = [
        remark,
        Check("len(total)", len(total)),
        *(Check(f"total[Partition({tau})]", coefficient) for tau, coefficient in terms),
    ]
    python: list[Line] = [
        IMPORT_CORE,
        "from explorer.core.representations.rules import schaper_sum",
        f"total = schaper_sum({p}, {e}, {characteristic})",
        *checks,
    ]
    gap: list[Line] = [
        LOAD_HECKE,
        f"total := Schaper({HeckeAlgebra(e, characteristic).name_in_gap}, {p});;",
        remark,
        Check("Number(SpechtCoefficients(total), c -> c <> 0)", len(total)),
        *(Check(f"Coefficient(total, {tau})", coefficient) for tau, coefficient in terms),
    ]
    # hecke 1.5.4 fails on ∅, and its sums are wrong in a positive characteristic other than e.
    hecke_is_right = bool(partition) and characteristic in (0, e)
    sage = [*_formula_in_sage(p, e, characteristic), *checks]
    return programs(python, sage, gap if hecke_is_right else None)


def _formula_in_sage(p: list[int], e: int, characteristic: int) -> list[str]:
    valuation = f"1 + ZZ(h // {e}).valuation({characteristic})" if characteristic else "1"
    return [
        "# Sage has no function for the sum, so this is its formula in hook lengths and beads.",
        "from collections import Counter",
        "from itertools import combinations",
        f"p, total = Partition({p}), Counter()",
        f"val = lambda h: 0 if h % {e} else {valuation}",
        "for a, b, c in [(a, b, c) for b, c in p.cells() for a in range(b)]:",
        "    h, beads = p.hook_length(b, c), p.beta_numbers()",
        "    beads[a], beads[b] = beads[a] + h, beads[b] - h",
        "    if len(set(beads)) == len(beads):",
        "        sign = (-1) ** sum(x < y for x, y in combinations(beads, 2))",
        "        tau = Partition(beta_numbers=beads)",
        "        total[tau] += sign * (val(p.hook_length(a, c)) - val(h))",
        "",
        "total = {tau: x for tau, x in total.items() if x}",
    ]
