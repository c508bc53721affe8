"""/: the form, a live example, and the ways in."""

from collections.abc import Mapping
from dataclasses import replace

from explorer.figures.partition_figures import BEADS, BOXES, ENTRIES, HOOKS
from explorer.figures.scene import Scene
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import listed, number, plus
from explorer.web.inputs.query import Query
from explorer.web.page import Form
from explorer.web.pages.partition import PartitionPage

_TITLE = "Partitions, abaci and the Mullineux map"
_BEADS_LISTED = 6


class HomePage(PartitionPage):
    rule = "/"
    template = "pages/home.html"
    # A newcomer meets plain pictures first.
    hooks_option, entries_option = HOOKS.with_default("hide"), ENTRIES.with_default("hide")

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        return replace(
            super().form(query),
            heading=_TITLE,
            lead="A partition is a way to write a number as a sum, with the largest part first: "
            "6,4,2 stands for $6 + 4 + 2 = 12$. Type one to see its diagram, its abacus and its "
            "image under the Mullineux map, or [learn what these are](/learn).",
        )

    def __init__(self, query: Query, **route: str) -> None:
        super().__init__(query)
        self.query = query

    def title(self) -> str:
        return _TITLE

    def contents(self) -> Mapping[str, object]:
        rule = f"The map needs every part to occur fewer than {self.e} times."
        return {
            **self.picture_contents(),
            "bead_remark": self._bead_remark(),
            "no_image": "" if self.regular else f"{self._image_sentence()} {rule}",
            "picture_choices": self.query.known(BOXES.name, BEADS.name),
            "ways": self._ways_in(),
        }

    def _ways_in(self) -> dict[str, str]:
        """Addresses on the reader's λ and e. A page that would refuse λ gets only e."""
        small = self.partition if self.partition.size <= self.query.limits.run_size else None
        run, regular = "/steps/abacus-mullineux", small if self.regular else None
        return {
            "projector": address(run, p=regular, e=self.e, reveal="end", view="present"),
            "draw": address("/draw", p=small, e=self.e),
            "module": address("/module", p=small, e=self.e),
        }

    def _bead_remark(self) -> str:
        """How the abacus comes from the diagram."""
        beta, rows = self.pictures.beta, len(self.partition)
        rest = f"every position less than {number(beta.bead(rows + 1) + 1)}"
        if not rows:
            return f"The empty partition has a bead at {rest}."
        beads = listed([beta.bead(row) for row in range(1, rows + 1)], _BEADS_LISTED)
        return (
            f"Row $i$ of the diagram puts a bead at position $λ_i - i{plus(beta.shift)}$: "
            f"here {beads}. The empty rows after these fill {rest}."
        )

    def figures(self) -> Mapping[str, Scene]:
        figures = dict(super().figures())
        figures["abacus"] = replace(figures["abacus"], title=f"Its abacus, on {self.e} runners")
        if self.regular and not ("answer" in self.query.hidden or self.query.reveals_at_end):
            figures["mullineux"] = self.image_figures()["mullineux"]
        return figures


PAGE = HomePage
