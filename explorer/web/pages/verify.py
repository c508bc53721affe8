"""/verify: the main results on all partitions up to size n, a piece for each request.

The address of the next piece holds the tally so far, so the server remembers nothing. Anyone
can write such an address, so its tally counts only when the page's own script asks for it, having
seen every piece from the first. It says so in a header, which no link can carry.
"""

from collections.abc import Iterator, Mapping

from flask import request

from explorer.core import budgets, partition_count
from explorer.core.experiments.verify import MAIN_STATEMENTS, Verification, verify
from explorer.core.work import metered
from explorer.notation.errors import Fix, InputError
from explorer.notation.writing.prose import counted, number
from explorer.reports.theorems import statement_name
from explorer.web.inputs.query import Query
from explorer.web.page import Form
from explorer.web.pages._text_base import TextPage

_PIECE = 1_000  # partitions


def _slices(counts: list[int], start: int, stop: int) -> Iterator[tuple[int, int, int]]:
    """A stretch of all the partitions, smallest size first, as (size, first rank, end rank)."""
    before = 0
    for size, count in enumerate(counts):
        if start < before + count and before < stop:
            yield size, max(0, start - before), stop - before
        before += count


class VerifyPage(TextPage):
    rule = "/verify"
    template = "pages/verify.html"
    fixed_form = Form("Check the theorems", ("n", "e", "d"))

    def __init__(self, query: Query, **route: str) -> None:
        self.n, e, d = query.size_to_list(), query.e, query.d
        counts = [partition_count(size) for size in range(self.n + 1)]
        self.total = sum(counts)
        done = query.integer("done", 0, self.total) or 0
        cases = query.integers("cases") or [0] * len(MAIN_STATEMENTS)
        uncompared = query.integer("uncompared") or 0
        tallies = (*cases, uncompared)
        if len(cases) != len(MAIN_STATEMENTS) or not all(0 <= count <= done for count in tallies):
            fix = Fix("Start again", {"done": None, "cases": None, "uncompared": None})
            raise InputError(
                "The counts in this link are not a tally that a check could have reached.",
                "cases",
                fix,
            )
        so_far = dict(zip(MAIN_STATEMENTS, cases, strict=True))
        self.carried = Verification(done, so_far, (), done - uncompared, uncompared)
        self.is_evidence = not done or request.headers.get("HX-Request") == "continuing"
        self.piece = Verification(cases=dict.fromkeys(MAIN_STATEMENTS, 0))
        overruns: list[int] = []
        with metered(overruns.append, after=budgets.VERIFY_PIECE.of(query.limits.work), once=True):
            for size, start, stop in _slices(counts, done, done + _PIECE):
                self.piece += verify(size, e, d, start, stop, until=lambda: bool(overruns))
                if overruns:
                    break
        self.result = self.carried + self.piece

    def title(self) -> str:
        return f"The theorems on all partitions up to size {self.n}"

    def next_piece(self) -> dict[str, str] | None:
        """The parameters that go on; none at the end, or once something has failed."""
        if self.result.counterexamples or self.result.examined == self.total:
            return None
        cases = ",".join(str(self.result.cases[name]) for name in MAIN_STATEMENTS)
        onwards = {"done": str(self.result.examined), "cases": cases}
        if self.result.uncompared:
            onwards["uncompared"] = str(self.result.uncompared)
        return onwards

    def method(self) -> str:
        """How maximal and minimal were decided."""
        compared = (
            "“Maximal”, “minimal” and “unique” were decided by comparing all the members of the "
            f"family in the dominance order, for {counted(self.result.compared, 'partition')}"
        )
        if not self.result.uncompared:
            return f"{compared}: every one examined."
        return (
            f"{compared}. For the other {number(self.result.uncompared)} the family was too large "
            "to compare. There the first and last members listed were taken as maximal and "
            "minimal, and uniqueness was not checked."
        )

    def contents(self) -> Mapping[str, object]:
        names = {name: statement_name(name) for name in self.result.cases}
        return {"onwards": self.next_piece(), "names": names, "method": self.method()}

    def facts(self) -> Mapping[str, object]:
        return {
            "examined": self.result.examined,
            "total": self.total,
            "cases": self.result.cases,
            "counterexamples": self.result.counterexamples,
            "compared": self.result.compared,
            "uncompared": self.result.uncompared,
            "next": self.next_piece(),
        }


PAGE = VerifyPage
