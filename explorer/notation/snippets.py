"""Short programs that recompute a page's main values, in Sage, in GAP and with this library.

Each line that prints has the page's own value beside it, in a comment.
"""

from collections.abc import Mapping, Sequence
from typing import Any

from explorer.core import Partition

Check = tuple[str, object]


def _program(setting: Sequence[str], checks: Sequence[Check], language: str) -> str:
    form = 'Print({}, "\\n");  # {}' if language == "GAP" else "print({})  # {}"
    lines = [form.format(code, list(v) if isinstance(v, Partition) else v) for code, v in checks]
    opening = {"GAP": ['LoadPackage("hecke");;'], "Python": ["from explorer.core import *"]}
    return "\n".join([*opening.get(language, []), *setting, *lines])


def _programs(**languages: tuple[Sequence[str], Sequence[Check]]) -> dict[str, str]:
    return {name: _program(*parts, name) for name, parts in languages.items()}


def _of_partition(facts: Mapping[str, Any], e: int) -> dict[str, str]:
    p = list(facts["partition"])
    core = facts.get("core", facts.get("result") if "quotient" in facts else None)
    rows = len(facts["rows"]) if "rows" in facts else None
    regular = f"KleshchevPartitions({e}, convention='regular')"
    values = [  # the value, then how Python, Sage and GAP get it
        (core, f"list(e_core(p, {e}))", f"p.core({e})", f"ECore({e}, p)"),
        (
            facts.get("weight"),
            f"e_weight(p, {e})",
            f"(p.size() - p.core({e}).size()) // {e}",
            f"EWeight({e}, p)",
        ),
        (
            facts.get("mullineux"),
            f"list(mullineux(p, {e}))",
            f"{regular}(p).mullineux_conjugate()",
            f"MullineuxMap(Specht({e}), p)",
        ),
        (
            facts.get("mullineux_transpose"),
            f"list(mullineux_transpose(p, {e}))",
            f"Partition({regular}(p).mullineux_conjugate()).conjugate()",
            f"ConjugatePartition(MullineuxMap(Specht({e}), p))",
        ),
    ]
    python, sage, gap = ([(v[k], v[0]) for v in values if v[0] is not None] for k in (1, 2, 3))
    if rows is not None:
        python.append((f"len(decomposition_column(p, {e}))", rows))
        sage.append((f"len(FockSpace({e}).natural()(FockSpace({e}).G()[p]))", rows))
    setting = [f"p = Partition({p})"]
    return _programs(Python=(setting, python), Sage=(setting, sage), GAP=([f"p := {p};;"], gap))


def _of_block(facts: Mapping[str, Any], e: int) -> dict[str, str]:
    """A block, or within it the partitions with one runner matrix."""
    core, weight, matrix = list(facts["core"]), facts["weight"], facts.get("runner_matrix")
    size, count = sum(core) + e * weight, facts["count"]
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


def _of_odd_parts(facts: Mapping[str, Any], e: int) -> dict[str, str]:
    core, k, count = list(facts["core"]), facts["k"], facts["count"]
    size = sum(core) + e * facts["weight"]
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


def snippets(facts: Mapping[str, Any], e: int) -> dict[str, str]:
    """The programs for a page's JSON facts, by language; none if they could check nothing."""
    if "k" in facts:
        return _of_odd_parts(facts, e)
    if "count" in facts and "core" in facts:
        return _of_block(facts, e)
    if "partition" in facts and any(
        facts.get(key) is not None for key in ("weight", "mullineux_transpose")
    ):
        return _of_partition(facts, e)
    return {}
