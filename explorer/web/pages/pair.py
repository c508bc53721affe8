"""/pair: any pair (B, C) of Section 5, such as Example 5.5."""

from collections.abc import Mapping, Sequence

from explorer.core import BeadPair
from explorer.figures.abacus import Abacus, positions_of
from explorer.figures.legend import Key
from explorer.figures.scene import Scene
from explorer.notation.errors import InputError
from explorer.notation.reading import read_beta_numbers
from explorer.notation.writing.prose import listed, number
from explorer.steppers.mullineux.combined_pair import LEGEND, CombinedView
from explorer.web.inputs.query import Query
from explorer.web.page import Form, Page


class PairPage(Page):
    rule = "/pair"
    template = "pages/pair.html"

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        return Form("Combined pairs", ("B", "C", "e", "d"))

    def __init__(self, query: Query, **route: str) -> None:
        self.look, reach = query.look, query.limits.shift
        b = read_beta_numbers(query.raw("B"), field="B", max_size=query.limits.run_size)
        c = query.integers("C")
        for field, ends in (("B", (b.first_gap, b.last_bead)), ("C", c)):
            if any(abs(end) > reach for end in ends):
                raise InputError(f"Beads must lie within {number(reach)} of 0.", field)
        if len(set(c)) < len(c):
            raise InputError("The beads of C must be different.", "C")
        whole = b.first_gap >= 0
        beads = ",".join(map(str, b.beads(0 if whole else b.first_gap - 2)))
        query.canonical |= {"B": beads if whole else f"{beads},...", "C": ",".join(map(str, c))}
        self.view = CombinedView(BeadPair(b, c), query.e, query.d, names=("B", "C"))

    def title(self) -> str:
        pair = self.view.pair
        b = listed(pair.b.beads(pair.b.first_gap - 1))
        return rf"The pair $B = \{{{b}, …\}}$, $C = \{{{listed(pair.c)}\}}$"

    def facts(self) -> Mapping[str, object]:
        return self.view.facts()

    def figures(self) -> Mapping[str, Scene]:
        pair = self.view.pair
        ends = [*positions_of([pair.b]), *pair.c]
        positions = range(min(ends), max(ends) + 1)
        focus = [pair.b.last_bead, *pair.c]
        return self.view.figures(Abacus(self.view.e, positions, self.look, focus=focus))

    def legend(self) -> Sequence[Key]:
        return (Key("circle", "bead", "bead of $B$, with its $d$-emptiness"), *LEGEND)

    def answer(self) -> str:
        return self.view.note()


PAGE = PairPage
