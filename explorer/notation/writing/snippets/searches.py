"""Snippets that count or choose partitions. Sage and GAP search all those of the size."""

from explorer.core import Block, Family, HookClass, Matrix, Partition, Property, runner_matrix
from explorer.core.experiments.census import Selection
from explorer.core.families.odd_parts import OddParts
from explorer.notation.writing.snippets.programs import IMPORT_CORE, LOAD_HECKE, Check, programs


def _search(block: Block, matrix: Matrix | None) -> tuple[list[str], list[str]]:
    """Sage's and GAP's lines that set `found` to the block's members, with this matrix if given."""
    core, e, size = list(block.core), block.e, block.size
    sage = [f"found = [p for p in Partitions({size}) if p.core({e}) == {core}]"]
    gap = [f"found := Filtered(Partitions({size}), p -> ECore({e}, p) = {core});;"]
    if matrix:
        rows, d = [list(row) for row in matrix], len(matrix) + 1
        sage += [
            f"R = lambda p: [[sum(m % {d} == x and (m - i) % {e} == y for i, m in enumerate(p, 1))"
            f" for y in range({e})] for x in range(1, {d})]",
            f"found = [p for p in found if R(p) == {rows}]",
        ]
        gap += [
            f"R := p -> List([1..{d - 1}], x -> List([0..{e - 1}], y -> Number([1..Length(p)],"
            f" i -> p[i] mod {d} = x and (p[i] - i) mod {e} = y)));;",
            f"found := Filtered(found, p -> R(p) = {rows});;",
        ]
    return sage, gap


def _one_value(value: object, python: list[str], sage: list[str], gap: list[str]) -> dict[str, str]:
    """The last line in each language is an expression with this value."""
    return programs(
        python=[IMPORT_CORE, *python[:-1], Check(python[-1], value)],
        sage=[*sage[:-1], Check(sage[-1], value)],
        gap=[LOAD_HECKE, *gap[:-1], Check(gap[-1], value)],
    )


def _family(core: Partition, matrix: Matrix) -> str:
    return f"Family(Partition({list(core)}), {[list(row) for row in matrix]})"


def block_snippets(block: Block, count: int, matrix: Matrix | None = None) -> dict[str, str]:
    """Programs that count a block, or within it the family with one runner matrix."""
    python = f"Block(Partition({list(block.core)}), {block.weight}, {block.e}).count()"
    if matrix:
        python = f"{_family(block.core, matrix)}.count"
    sage, gap = _search(block, matrix)
    return _one_value(count, [python], [*sage, "len(found)"], [*gap, "Length(found)"])


def family_snippets(family: Family) -> dict[str, str]:
    return block_snippets(Block(family.core, family.weight, family.e), family.count, family.matrix)


def extreme_snippets(member: Partition, e: int, d: int, extreme: str) -> dict[str, str]:
    """For a family's "maximal" or "minimal" element, which is so lexicographically too."""
    block, matrix = Block.of(member, e), runner_matrix(member, e, d)
    in_sage, in_gap = {"maximal": ("max", "Maximum"), "minimal": ("min", "Minimum")}[extreme]
    sage, gap = _search(block, matrix)
    python = f"list({_family(block.core, matrix)}.{extreme})"
    return _one_value(
        member, [python], [*sage, f"{in_sage}(map(list, found))"], [*gap, f"{in_gap}(found)"]
    )


def odd_parts_snippets(found: OddParts, e: int) -> dict[str, str]:
    core, k, count = list(found.core), found.k, found.count
    size = sum(core) + e * found.weight
    python = f"odd_parts(Partition({core}), {k}, {e}).count"
    sage = (
        f"sum(p.core({e}) == {core} and sum(m % 2 for m in p) == {k} for p in Partitions({size}))"
    )
    gap = f"Number(Partitions({size}), p -> ECore({e}, p) = {core} and Number(p, IsOddInt) = {k})"
    load = "from explorer.core.families.odd_parts import odd_parts"
    return _one_value(count, [load, python], [sage], [gap])


def _condition(wanted: Property, e: int, d: int) -> tuple[str, str]:
    """How Sage and GAP ask whether `p` has a property."""
    match wanted:
        case Property.REGULAR:
            return f"p.is_regular({e})", f"IsERegular({e}, p)"
        case Property.RESTRICTED:
            return f"p.conjugate().is_regular({e})", f"IsERegular({e}, ConjugatePartition(p))"
        case Property.CORE:
            return f"p.is_core({e})", f"ECore({e}, p) = p"
        case Property.SELF_MULLINEUX:
            image = f"KleshchevPartitions({e}, convention='regular')(p).mullineux_conjugate()"
            return (
                f"p.is_regular({e}) and list({image}) == list(p)",
                f"IsERegular({e}, p) and MullineuxMap(Specht({e}), p) = p",
            )
    hooks = HookClass(wanted.value)
    in_sage, in_gap = ("==", "=") if hooks.demands_residue else ("!=", "<>")
    residue = hooks.arm_residue % d
    return (
        f"all(a % {d} {in_sage} {residue} for a in arms(p))",
        f"ForAll(arms(p), a -> a mod {d} {in_gap} {residue})",
    )


def _arms(e: int) -> tuple[list[str], list[str]]:
    """Sage's and GAP's definitions of `arms`."""
    remark = f"# The arms of the hooks whose size {e} divides."
    return [
        remark,
        f"arms = lambda p: [p.arm_length(*c) for c in p.cells() if p.hook_length(*c) % {e} == 0]",
    ], [
        remark,
        "arms := p -> Concatenation(List([1..Length(p)], r -> Filtered([0..p[r] - 1],",
        f"  a -> (a + Number(p, m -> m >= p[r] - a) - r + 1) mod {e} = 0)));;",
    ]


def census_snippets(n: int, selection: Selection, count: int) -> dict[str, str]:
    e, d = selection.e, selection.d
    arguments, conditions = [f"{n}, {e}, {d}"], []
    for side, chosen in (("having", selection.having), ("lacking", selection.lacking)):
        if properties := [each for each in Property if each in chosen]:
            arguments.append(f"{side}={[each.value for each in properties]}")
            form = "{}" if side == "having" else "not ({})"
            conditions += [tuple(map(form.format, _condition(each, e, d))) for each in properties]
    if selection.core is not None:
        core = list(selection.core)
        arguments.append(f"core={core}")
        conditions.append((f"p.core({e}) == {core}", f"ECore({e}, p) = {core}"))
    if (weight := selection.weight) is not None:
        arguments.append(f"weight={weight}")
        conditions.append(
            (f"p.core({e}).size() == {n - e * weight}", f"EWeight({e}, p) = {weight}")
        )
    sage, gap = _arms(e) if any("arms(p)" in code for code, _ in conditions) else ([], [])
    sage.append(f"found = list(Partitions({n}))")
    gap.append(f"found := Partitions({n});;")
    for in_sage, in_gap in conditions:
        sage.append(f"found = [p for p in found if {in_sage}]")
        gap.append(f"found := Filtered(found, p -> {in_gap});;")
    python = f"sum(1 for p in select_partitions({', '.join(arguments)}))"
    return _one_value(count, [python], [*sage, "len(found)"], [*gap, "Length(found)"])


def size_snippets(n: int, e: int, partitions: int, blocks: int) -> dict[str, str]:
    """Programs that count the partitions of n, and their blocks."""
    remark = f"# The numbers of partitions of {n}, and of blocks."
    return programs(
        python=[
            IMPORT_CORE,
            remark,
            Check(f"partition_count({n})", partitions),
            Check(f"len({{e_core(p, {e}) for p in partitions({n})}})", blocks),
        ],
        sage=[
            remark,
            Check(f"Partitions({n}).cardinality()", partitions),
            Check(f"len({{p.core({e}) for p in Partitions({n})}})", blocks),
        ],
        gap=[
            LOAD_HECKE,
            remark,
            Check(f"NrPartitions({n})", partitions),
            Check(f"Length(Set(Partitions({n}), p -> ECore({e}, p)))", blocks),
        ],
    )
