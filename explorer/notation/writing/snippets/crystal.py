"""Snippets for the crystal: how large it is, and where a sequence of residues leads."""

from collections.abc import Sequence

from explorer.core.mullineux_map.crystal import CrystalEdge, CrystalGraph
from explorer.notation.writing.snippets.programs import IMPORT_CORE, LOAD_HECKE, Check, programs


def crystal_snippets(graph: CrystalGraph, e: int, fixed: int) -> dict[str, str]:
    """For the whole crystal up to some size, of whose vertices the Mullineux map fixes so many."""
    n, vertices, edges = graph.vertices[-1].size, len(graph.vertices), len(graph.edges)
    remark = "# The numbers of vertices, of edges, and of vertices that the Mullineux map fixes."
    return programs(
        python=[
            IMPORT_CORE,
            f"vertices, edges = crystal_graph({n}, {e})",
            remark,
            Check("len(vertices)", vertices),
            Check("len(edges)", edges),
            Check(f"sum(mullineux(p, {e}) == p for p in vertices)", fixed),
        ],
        sage=[
            f"K = KleshchevPartitions({e}, convention='regular')",
            f"vertices = [K(p) for n in range({n + 1}) for p in Partitions(n, regular={e})]",
            remark,
            Check("len(vertices)", vertices),
            Check(f"sum(p.e(i) is not None for p in vertices for i in range({e}))", edges),
            Check("sum(list(p.mullineux_conjugate()) == list(p) for p in vertices)", fixed),
        ],
        gap=[
            LOAD_HECKE,
            f"vertices := Concatenation(List([0..{n}], Partitions));;",
            f"vertices := Filtered(vertices, p -> IsERegular({e}, p));;",
            remark,
            Check("Length(vertices)", vertices),
            Check(f"Sum(vertices, p -> Number(GoodNodes({e}, p), row -> row <> fail))", edges),
            Check(f"Number(vertices, p -> MullineuxMap(Specht({e}), p) = p)", fixed),
        ],
    )


def path_snippets(paths: Sequence[Sequence[CrystalEdge]], e: int) -> dict[str, str]:
    """For the ends of some paths from ∅, none of them empty."""
    ends = [([edge.residue for edge in path], path[-1].larger) for path in paths]
    remark = "# Where each sequence of residues leads from the empty partition."
    reduce = "from functools import reduce"
    return programs(
        python=[
            IMPORT_CORE,
            reduce,
            f"end = lambda residues: reduce(lambda p, i: crystal_f(p, {e}, i), residues, [])",
            remark,
            *(Check(f"list(end({residues}))", end) for residues, end in ends),
        ],
        sage=[
            reduce,
            f"empty = KleshchevPartitions({e}, convention='regular')([])",
            "end = lambda residues: reduce(lambda p, i: p.f(i), residues, empty)",
            remark,
            *(Check(f"end({residues})", end) for residues, end in ends),
        ],
        gap=[
            LOAD_HECKE,
            remark,
            *(Check(f"PartitionGoodNodeSequence({e}, {residues})", end) for residues, end in ends),
        ],
    )
