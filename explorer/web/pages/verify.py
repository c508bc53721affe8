"""/verify: the main results on all partitions up to size n, a piece for each request.

The address of the next piece holds the tally so far, so the server remembers nothing.
"""

from collections.abc import Iterator, Mapping

from explorer.core import partition_count
from explorer.core.verify import MAIN_STATEMENTS, Verification, verify
from explorer.notation.errors import Fix, InputError
from explorer.web.page import Form, Page
from explorer.web.query import Query
from explorer.web.theorem_report import statement_name

_PIECE = 1_000  # partitions


def _slices(counts: list[int], start: int, stop: int) -> Iterator[tuple[int, int, int]]:
    """A stretch of all the partitions, smallest size first, as (size, first rank, end rank)."""
    before = 0
    for size, count in enumerate(counts):
        if start < before + count and before < stop:
            yield size, max(0, start - before), stop - before
        before += count


class VerifyPage(Page):
    rule = "/verify"
    template = "pages/verify.html"
    illustrated = False
    name_of = staticmethod(statement_name)

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        return Form("Check the theorems", ("n", "e", "d"))

    def __init__(self, query: Query, **route: str) -> None:
        self.n, e, d = query.size_to_list(), query.e, query.d
        counts = [partition_count(size) for size in range(self.n + 1)]
        self.total = sum(counts)
        done = query.integer("done", 0, self.total) or 0
        cases = query.integers("cases") or [0] * len(MAIN_STATEMENTS)
        if len(cases) != len(MAIN_STATEMENTS) or not all(0 <= count <= done for count in cases):
            fix = Fix("Start again", {"done": None, "cases": None})
            raise InputError("This is not a tally that a check could have reached.", "cases", fix)
        self.result = Verification(done, dict(zip(MAIN_STATEMENTS, cases, strict=True)))
        for size, start, stop in _slices(counts, done, done + _PIECE):
            self.result += verify(size, e, d, start, stop)

    def title(self) -> str:
        return f"The theorems on all partitions up to size {self.n}"

    def next_piece(self) -> dict[str, str] | None:
        """The parameters that go on; none at the end, or once something has failed."""
        if self.result.counterexamples or self.result.examined == self.total:
            return None
        cases = ",".join(str(self.result.cases[name]) for name in MAIN_STATEMENTS)
        return {"done": str(self.result.examined), "cases": cases}

    def facts(self) -> Mapping[str, object]:
        return {
            "examined": self.result.examined,
            "total": self.total,
            "cases": self.result.cases,
            "counterexamples": self.result.counterexamples,
            "next": self.next_piece(),
        }


PAGE = VerifyPage
