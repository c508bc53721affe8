"""/crystal: the graph of e-regular partitions, with the Mullineux map as its mirror."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import accumulate

from explorer.core import HookClass, Partition, crystal_graph, good_node_path, mullineux
from explorer.core.integer_partitions.counting import regular_counts
from explorer.core.mullineux_map.crystal import CrystalEdge, CrystalGraph, neighbourhood
from explorer.core.representations.primes import is_prime
from explorer.core.work import spend
from explorer.figures.crystal import CrystalFigure
from explorer.figures.crystal_path import paths_scene
from explorer.figures.legend import Key
from explorer.figures.scene import Scene
from explorer.notation.errors import Fix, InputError
from explorer.notation.options import Option
from explorer.notation.writing.prose import counted, listed, number, shown, term
from explorer.notation.writing.snippets import crystal_snippets, joined, path_snippets
from explorer.notation.writing.tables import Table
from explorer.reports.crystal import neighbour_rows
from explorer.web.inputs.query import Query
from explorer.web.page import Form, Page

_BALANCED = Option("balanced", "$d$-balanced partitions", {"plain": "unmarked", "mark": "framed"})
_USUAL_SIZE = 6
_MOST_DRAWN = 110  # vertices
_MOST_NEARBY = 32
_MOST_CORNERS = 8  # from here on, names are too long for a wide neighbourhood
_LONGEST_PATH = 40


def _greatest_size(e: int, most: int) -> int:
    """Up to which the crystal has no more than so many vertices."""
    surely_too_large = 6 * most.bit_length() + 1
    return sum(total <= most for total in accumulate(regular_counts(surely_too_large, e))) - 1


def _edge_facts(edge: CrystalEdge) -> dict[str, object]:
    return {"from": edge.smaller, "to": edge.larger, "residue": edge.residue}


def _credit(e: int) -> str:
    """What the mirror means in representation theory, and who showed it."""
    if is_prime(e):
        return (
            "Kleshchev (1996) showed that this symmetry describes tensoring with the sign "
            f"representation of a symmetric group in characteristic {e}. Ford and Kleshchev "
            "(1997) showed that it is Mullineux’s map."
        )
    return (
        f"Since {e} is not prime, it is not the characteristic of a field. Brundan (1998) showed "
        f"that this symmetry describes an involution of the Hecke algebra with $e = {e}$, which "
        "takes the place of tensoring with the sign representation. It is still Mullineux’s map."
    )


class CrystalPage(Page):
    rule = "/crystal"
    template = "pages/crystal.html"

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        blank = {name: "" for name in ("p", "n") if not query.has(name)}
        fields = ("p", "n", "e", "d") if query.raw(_BALANCED.name) == "mark" else ("p", "n", "e")
        return Form(
            "The crystal", fields, [_BALANCED], implied=blank, meaning_of_e="modulus for residues"
        )

    def __init__(self, query: Query, **route: str) -> None:
        self.e, self.d, self.look = query.e, query.d, query.look
        self.partition = query.partition("run_size") if query.has("p") else Partition()
        self.path = good_node_path(self.partition, self.e)
        self.image = mullineux(self.partition, self.e)
        self.marks_balanced = query.choice(_BALANCED) == "mark"
        self.readable = _greatest_size(self.e, _MOST_DRAWN)
        size = self.partition.size
        asked = query.integer("n", 0) if query.has("n") else None
        usual = max(size, _USUAL_SIZE) if size <= self.readable else _USUAL_SIZE
        self.n = usual if asked is None else asked
        if self.n > self.readable:
            self._require_listable(query.limits.listing)
        self.drawn_size = min(self.n, self.readable)
        self.is_nearby = bool(self.partition) and not size <= self.n <= self.readable

    def _require_listable(self, listing: int) -> None:
        most = _greatest_size(self.e, listing)
        if self.n > most:
            raise InputError(
                f"The limit is {number(listing)} partitions, so here n can be at most {most}.",
                "n",
                Fix(f"Use n = {most}", {"n": str(most)}),
            )

    def title(self) -> str:
        where = (
            f"near {shown(self.partition)}" if self.is_nearby else f"up to size {self.drawn_size}"
        )
        return f"The crystal {where}, $e = {self.e}$"

    @cached_property
    def _mirror_path(self) -> list[CrystalEdge]:
        spend(len(self.path) * (20 + len(self.path) // 2))
        images = [Partition(), *(mullineux(edge.larger, self.e) for edge in self.path)]
        return [
            CrystalEdge(images[k], images[k + 1], -edge.residue % self.e)
            for k, edge in enumerate(self.path)
        ]

    def _nearby(self) -> CrystalGraph:
        centres = [self.partition, self.image]
        if len(self.partition.multiplicities()) < _MOST_CORNERS:
            wide = neighbourhood(centres, self.e, 2)
            if len(wide.vertices) <= _MOST_NEARBY:
                return wide
        return neighbourhood(centres, self.e, 1)

    @cached_property
    def _figure(self) -> CrystalFigure:
        e, nearby = self.e, self.is_nearby
        graph = self._nearby() if nearby else crystal_graph(self.drawn_size, e)
        spend(len(graph.vertices) * (30 + self.partition.size))
        marked = graph.vertices if self.marks_balanced else ()
        near = neighbourhood([self.partition], e, 2).vertices if nearby else []
        return CrystalFigure(
            graph,
            e,
            {vertex: mullineux(vertex, e) for vertex in graph.vertices},
            self.look,
            paths=(self.path, self._mirror_path) if self.partition else (),
            framed={vertex for vertex in marked if HookClass.BALANCED.holds(vertex, e, self.d)},
            named=nearby,
            leaning=dict.fromkeys(near, -1.0),
        )

    def figures(self) -> Mapping[str, Scene]:
        return {"crystal": self._figure.scene()}

    def more_figures(self) -> Mapping[str, Scene]:
        if not 0 < len(self.path) <= _LONGEST_PATH:
            return {}
        return {"path": paths_scene(self._figure.paths, self.look)}

    def legend(self) -> Sequence[Key]:
        return self._figure.legend(term(f"{self.d}-balanced", "balanced"))

    def caption(self) -> str:
        return self._caption(brief=False)

    def brief(self) -> str:
        return self._caption(brief=True)

    def _caption(self, brief: bool) -> str:
        regular, e = term(f"{self.e}-regular", "regular"), self.e
        if self.is_nearby:
            shown_part = (
                f"The picture shows the {regular} partitions near $λ$ and near $m_{{{e}}}(λ)$."
            )
        else:
            shown_part = f"The picture shows the {regular} partitions up to size {self.drawn_size}"
            is_cut = self.n > self.readable and not brief
            shown_part += "; beyond that there are too many to draw." if is_cut else "."
        mirror = (
            "For $e = 2$, negating a residue changes nothing, so the Mullineux map fixes them all."
            if e == 2
            else "The Mullineux map is the left–right mirror: it negates each residue."
        )
        edges = "" if brief else f" Each edge adds a {term('good node', 'good-node')}."
        return f"{shown_part}{edges} {mirror}"

    @property
    def _fixed_count(self) -> int:
        return sum(vertex == image for vertex, image in self._figure.image.items())

    def answer(self) -> str:
        return self._answer(most=12)

    def brief_answer(self) -> str:
        return self._answer(most=5)

    def _answer(self, most: int) -> str:
        if not self.partition:
            cut = ", which is all that can be drawn," if self.n > self.readable else ""
            drawn = counted(len(self._figure.image), "partition")
            return (
                f"Up to size {self.drawn_size}{cut} the crystal has {drawn}, of which the "
                f"Mullineux map fixes {self._fixed_count}."
            )
        own, negated = ([edge.residue for edge in path] for path in self._figure.paths)
        return (
            f"From ∅, the sequence of {term('residues', 'residue')} {listed(own, most)} leads to "
            f"$λ$ = {shown(self.partition)}. The negated sequence {listed(negated, most)} leads to "
            f"$m_{{{self.e}}}(λ)$ = {shown(self.image)}."
        )

    def contents(self) -> Mapping[str, object]:
        return {
            "credit": _credit(self.e),
            "neighbours": neighbour_rows(self.partition, self.e),
            "paths": self.more_figures() if self.is_nearby else {},
        }

    def facts(self) -> Mapping[str, object]:
        vertices, edges = crystal_graph(self.n, self.e)
        spend(8 * len(edges))
        return {
            "n": self.n,
            "e": self.e,
            "vertices": vertices,
            "edges": list(map(_edge_facts, edges)),
            "partition": self.partition,
            "mullineux": self.image,
            "path": list(map(_edge_facts, self.path)),
            "mirror_path": list(map(_edge_facts, self._mirror_path)),
        }

    def snippets(self) -> Mapping[str, str]:
        paths = path_snippets(self._figure.paths, self.e) if self.partition else {}
        if self.is_nearby:
            return paths
        return joined(crystal_snippets(self._figure.graph, self.e, self._fixed_count), paths)

    def table(self) -> Table:
        return Table(("from", "to", "residue"), crystal_graph(self.n, self.e).edges)


PAGE = CrystalPage
