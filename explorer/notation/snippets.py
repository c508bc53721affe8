"""Short programs that recompute a page's main values, in Sage, in GAP and with this library.

Each line that prints has the page's own value beside it, in a comment.
"""

from collections.abc import Sequence

from explorer.core import Block, Family, Matrix, Partition
from explorer.core.odd_parts import OddParts

Check = tuple[str, object]


def _program(setting: Sequence[str], checks: Sequence[Check], language: str) -> str:
    form = 'Print({}, "\\n");  # {}' if language == "GAP" else "print({})  # {}"
    lines = [form.format(code, list(v) if isinstance(v, Partition) else v) for code, v in checks]
    opening = {"GAP": ['LoadPackage("hecke");;'], "Python": ["from explorer.core import *"]}
    return "\n".join([*opening.get(language, []), *setting, *lines])


def _programs(**languages: tuple[Sequence[str], Sequence[Check]]) -> dict[str, str]:
    return {name: _program(*parts, name) for name, parts in languages.items()}


def partition_snippets(
    partition: Partition,
    e: int,
    *,
    core: Partition | None = None,
    weight: int | None = None,
    image: Partition | None = None,
    transpose: Partition | None = None,
    column_length: int | None = None,
) -> dict[str, str]:
    """Programs for those of a partition's values that are given."""
    p = list(partition)
    regular = f"KleshchevPartitions({e}, convention='regular')"
    values: list[
        tuple[object, str, str, str]
    ] = [  # the value, then how Python, Sage and GAP get it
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
    python, sage, gap = ([(codes[k], value) for value, codes in known] for k in range(3))
    if column_length is not None:
        python.append((f"len(decomposition_column(p, {e}))", column_length))
        sage.append((f"len(FockSpace({e}).natural()(FockSpace({e}).G()[p]))", column_length))
    setting = [f"p = Partition({p})"]
    return _programs(Python=(setting, python), Sage=(setting, sage), GAP=([f"p := {p};;"], gap))


def image_snippets(partition: Partition, e: int, image: Partition) -> dict[str, str]:
    return partition_snippets(partition, e, image=image, transpose=image.conjugate())


def family_snippets(family: Family) -> dict[str, str]:
    return block_snippets(Block(family.core, family.weight, family.e), family.count, family.matrix)


def block_snippets(block: Block, count: int, matrix: Matrix | None = None) -> dict[str, str]:
    """Programs that count a block, or within it the partitions with one runner matrix."""
    core, weight, e, size = list(block.core), block.weight, block.e, block.size
    python = f"Block(Partition({core}), {weight}, {e}).count()"
    sage = [f"found = [p for p in Partitions({size}) if p.core({e}) == {core}]"]
    gap = [f"found := Filtered(Partitions({size}), p -> ECore({e}, p) = {core});;"]
    if matrix:
        rows, d = [list(row) for row in matrix], len(matrix) + 1
        python = f"Family(Partition({core}), {rows}).count"
        sage.append(
            f"R = lambda p: [[sum(m % {d} == x and (m - i) % {e} == y for i, m in enumerate(p, 1))"
            f" for y in range({e})] for x in range(1, {d})]\n"
            f"found = [p for p in found if R(p) == {rows}]"
        )
        gap.append(
            f"R := p -> List([1..{d - 1}], x -> List([0..{e - 1}], y -> Number([1..Length(p)],"
            f" i -> p[i] mod {d} = x and (p[i] - i) mod {e} = y)));;\n"
            f"found := Filtered(found, p -> R(p) = {rows});;"
        )
    return _programs(
        Python=([], [(python, count)]),
        Sage=(sage, [("len(found)", count)]),
        GAP=(gap, [("Length(found)", count)]),
    )


def odd_parts_snippets(found: OddParts, e: int) -> dict[str, str]:
    core, k, count = list(found.core), found.k, found.count
    size = sum(core) + e * found.weight
    python = f"odd_parts(Partition({core}), {k}, {e}).count"
    sage = (
        f"sum(p.core({e}) == {core} and sum(m % 2 for m in p) == {k} for p in Partitions({size}))"
    )
    gap = f"Number(Partitions({size}), p -> ECore({e}, p) = {core} and Number(p, IsOddInt) = {k})"
    return _programs(
        Python=(["from explorer.core.odd_parts import odd_parts"], [(python, count)]),
        Sage=([], [(sage, count)]),
        GAP=([], [(gap, count)]),
    )
