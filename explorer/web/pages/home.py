"""/: the form, a live example, and the ways in."""

from collections.abc import Mapping
from dataclasses import replace

from explorer.figures.partition_figures import BEADS, BOXES, ENTRIES, HOOKS
from explorer.figures.scene import Scene
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import listed, number
from explorer.steppers import STEPPERS
from explorer.steppers.stepper import PartitionStepper
from explorer.web.addresses.subpages import Address
from explorer.web.decks.deck import Deck, Example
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
        marked = "show" in (query.raw(HOOKS.name), query.raw(ENTRIES.name))
        uses_d = marked or query.raw(BEADS.name) == "emptiness"
        return replace(
            super().form(query),
            heading=_TITLE,
            fields=("p", "e", "d") if uses_d else ("p", "e"),
            lead="Type a partition to see its Young diagram, its abacus and its image under the "
            "Mullineux map $m_e$. For prime $e$, this map describes tensoring a simple module of "
            "$S_n$ with the sign representation in characteristic $e$.",
        )

    def __init__(self, query: Query, **route: str) -> None:
        super().__init__(query)
        self.query = query

    def title(self) -> str:
        return _TITLE

    def contents(self) -> Mapping[str, object]:
        first_example = Example(Address(PartitionPage.rule, self.query.known("p", "e", "d")), "")
        return {
            **self.picture_contents(),
            "bead_remark": self._bead_remark(),
            "new_lecture": Deck("", (first_example,)).parameters(),
            "picture_choices": self.query.known(BOXES.name, BEADS.name),
            "ways": self._ways_in(),
        }

    def _ways_in(self) -> dict[str, str]:
        """Addresses on the reader's λ and e. A page that would refuse λ gets only e."""
        has_input = self.query.has("p") or self.query.has("e")

        def way(path: str, regular_only: bool = False, **options: str) -> str:
            stepper = STEPPERS.get(path.removeprefix("/steps/"))
            most = self.query.limits.run_size
            if stepper and issubclass(stepper, PartitionStepper):
                most = getattr(self.query.limits, stepper.size_limit)
            fits = self.partition.size <= most and (self.regular or not regular_only)
            return address(path, p=self.partition if fits else None, e=self.e, **options)

        return {
            "abacus": way("/steps/beta-set"),
            "core": way("/steps/core"),
            "practice": way("/steps/core", practice="on"),
            # The mirror is plainest for a small e.
            "crystal": way("/crystal", regular_only=True) if has_input else "/crystal?e=3",
            "projector": way("/steps/abacus-mullineux", regular_only=True, view="present"),
            "handout": way("/steps/xu", regular_only=True, view="all"),
            "family": way("/family"),
            "column": way("/column", regular_only=True),
            "module": way("/module"),
        }

    def _bead_remark(self) -> str:
        """How the abacus comes from the diagram."""
        beta, rows = self.pictures.beta, len(self.partition)
        rest = f"every position less than {number(beta.bead(rows + 1) + 1)}"
        if not rows:
            return f"The empty partition has a bead at {rest}."
        shift = f" {'+' if beta.shift > 0 else '-'} {abs(beta.shift)}" if beta.shift else ""
        beads = listed([beta.bead(row) for row in range(1, rows + 1)], _BEADS_LISTED)
        return (
            f"Row $i$ of the diagram puts a bead at position $λ_i - i{shift}$: here {beads}. "
            f"The empty rows after these fill {rest}."
        )

    def figures(self) -> Mapping[str, Scene]:
        figures = dict(super().figures())
        figures["abacus"] = replace(figures["abacus"], title=f"Its abacus, on {self.e} runners")
        if self.regular and "answer" not in self.query.hidden:
            figures["mullineux"] = self.image_figures()["mullineux"]
        return figures


PAGE = HomePage
