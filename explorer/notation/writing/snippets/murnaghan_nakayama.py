"""Snippets for one character value of the symmetric group."""

from explorer.core import Partition
from explorer.notation.writing.snippets.programs import Check, Line, programs


def character_value_snippets(partition: Partition, cycles: Partition, value: int) -> dict[str, str]:
    """Programs for χ^partition(cycles)."""
    p, rho = list(partition), list(cycles)
    python: list[Line] = [
        "from explorer.core.representations.characters import character_value",
        Check(f"character_value({p}, {rho})", value),
    ]
    sage: list[Line] = [
        "# The Frobenius formula: pair a Schur function with a power sum.",
        "Sym = SymmetricFunctions(QQ)",
        Check(f"Sym.schur()({p}).scalar(Sym.powersum()({rho}))", value),
    ]
    gap: list[Line] = [
        'chi := CharacterTable("Symmetric").irreducibles[1][1];;',
        Check(f"chi({partition.size}, {p}, {rho})", value),
    ]
    return programs(python, sage, gap if partition else None)  # GAP's function fails on ∅
