"""Snippets for one partition: its beads, core, weight, quotient and Mullineux image."""

from collections.abc import Sequence

from explorer.core import BetaSet, Partition
from explorer.core.integer_partitions.comparison import Comparison
from explorer.notation.writing.snippets.programs import (
    IMPORT_CORE,
    LOAD_HECKE,
    Check,
    Line,
    programs,
)


def _about(
    partition: Partition, python: list[Check], sage: list[Check], gap: list[Check]
) -> dict[str, str]:
    """The checks, with `p` set to the partition."""
    p = list(partition)
    return programs(
        python=[IMPORT_CORE, f"p = Partition({p})", *python],
        sage=[f"p = Partition({p})", *sage],
        gap=[LOAD_HECKE, f"p := {p};;", *gap],
    )


def partition_snippets(
    partition: Partition,
    e: int,
    *,
    core: Partition | None = None,
    weight: int | None = None,
    image: Partition | None = None,
    transpose: Partition | None = None,
) -> dict[str, str]:
    """Programs for those of a partition's values that are given."""
    regular = f"KleshchevPartitions({e}, convention='regular')"
    # The value, then how Python, Sage and GAP get it.
    values: list[tuple[object, str, str, str]] = [
        (core, f"list(e_core(p, {e}))", f"p.core({e})", f"ECore({e}, p)"),
        (
            weight,
            f"e_weight(p, {e})",
            f"(p.size() - p.core({e}).size()) // {e}",
            f"EWeight({e}, p)",
        ),
        (
            image,
            f"list(mullineux(p, {e}))",
            f"{regular}(p).mullineux_conjugate()",
            f"MullineuxMap(Specht({e}), p)",
        ),
        (
            transpose,
            f"list(mullineux_transpose(p, {e}))",
            f"Partition({regular}(p).mullineux_conjugate()).conjugate()",
            f"ConjugatePartition(MullineuxMap(Specht({e}), p))",
        ),
    ]
    known = [(value, codes) for value, *codes in values if value is not None]
    python, sage, gap = ([Check(codes[k], value) for value, codes in known] for k in range(3))
    return _about(partition, python, sage, gap)


def image_snippets(partition: Partition, e: int, image: Partition) -> dict[str, str]:
    return partition_snippets(partition, e, image=image, transpose=image.conjugate())


def quotient_snippets(partition: Partition, quotient: Sequence[Partition]) -> dict[str, str]:
    """The canonical quotient, which is also Sage's and GAP's."""
    e, parts = len(quotient), [list(part) for part in quotient]
    return _about(
        partition,
        python=[Check(f"[list(part) for part in e_quotient(p, {e})]", parts)],
        sage=[Check(f"[list(part) for part in p.quotient({e})]", parts)],
        gap=[Check(f"EQuotient({e}, p)", parts)],
    )


def comparison_snippets(two: Comparison) -> dict[str, str]:
    """Both cores, and the partial sums that decide dominance."""

    def checks(core: str, partial_sum: str) -> list[Line]:
        lines: list[Line] = ["# The cores."]
        lines += [Check(core.format(x, two.e), y) for x, y in zip("pq", two.cores, strict=True)]
        for k in filter(None, two.leads):
            both = ", ".join(partial_sum.format(name, k) for name in "pq")
            lines += [f"# The partial sums to row {k}.", Check(f"[{both}]", [*two.partial_sums(k)])]
        return lines

    named = dict(zip("pq", map(list, two.partitions), strict=True))
    start = [f"{name} = Partition({parts})" for name, parts in named.items()]
    return programs(
        python=[IMPORT_CORE, *start, *checks("list(e_core({}, {}))", "sum({}[:{}])")],
        sage=[*start, *checks("{}.core({})", "sum({}[:{}])")],
        gap=[
            LOAD_HECKE,
            *(f"{name} := {parts};;" for name, parts in named.items()),
            *checks("ECore({1}, {0})", "Sum({0}{{[1 .. Minimum({1}, Length({0}))]}})"),
        ],
    )


def bead_snippets(beta: BetaSet) -> dict[str, str]:
    """The beads after the first empty space. Sage and GAP put that space at position 0."""
    gap, beads = beta.first_gap, beta.beads(beta.first_gap)
    moved = f"b - {-gap}" if gap < 0 else f"b + {gap}"
    return _about(
        beta.partition,
        python=[Check(f"BetaSet(p, {beta.shift}).beads({gap})", beads)],
        sage=[Check(f"[{moved} for b in p.beta_numbers()]", beads)],
        gap=[Check(f"List(BetaNumbers(p), b -> {moved})", beads)],
    )
