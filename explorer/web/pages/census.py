"""/census: the partitions of n that pass some filters, and how their number grows."""

from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property

from explorer.core import Partition, WorkLimitError, partition_count, work_limit
from explorer.core.census import Property, Selection, census
from explorer.core.cores import require_core
from explorer.core.profiles import profile
from explorer.figures.chart import count_chart
from explorer.figures.look import Option
from explorer.figures.scene import Scene
from explorer.notation.errors import InputError
from explorer.notation.filters import read_filters, write_filters
from explorer.notation.prose import counted, number
from explorer.notation.tables import Table, partition_table
from explorer.web.page import Form, Page
from explorer.web.paging import Paging
from explorer.web.query import Query

_CHART = Option("chart", "", {"quick": "", "long": ""})
_WORK_FOR_A_QUICK_CHART = 500_000


def _read_filters(query: Query) -> dict[Property, bool]:
    """From `where`, or from the form, which has a field for each filter."""
    filters = read_filters(query.raw("where"))
    for each in Property:
        option = Option(f"is_{each.value}", "", {"any": "", "yes": "", "no": ""})
        if (choice := query.choice(option)) != option.default:
            filters[each] = choice == "yes"
            del query.canonical[option.name]
    if filters:
        query.canonical["where"] = write_filters(filters)
    return filters


def _read_core(query: Query) -> Partition | None:
    """An empty `core=` means ∅, so the form’s field, where a blank means any, is `with_core`."""
    if query.has("core"):
        return query.core()
    if not query.raw("with_core").strip():
        return None
    core = query.partition(field="with_core")
    query.canonical["core"] = query.canonical.pop("with_core")
    require_core(core, query.e)
    return core


class CensusPage(Page):
    rule = "/census"
    template = "pages/census.html"

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        implied = {}
        with suppress(InputError):
            filters = read_filters(query.raw("where")).items()
            implied = {f"is_{each.value}": "yes" if wanted else "no" for each, wanted in filters}
        return Form("Census", ("n", "e", "d", "filters"), implied=implied)

    def __init__(self, query: Query, **route: str) -> None:
        filters = _read_filters(query)
        self.n, self.e, self.d = query.size_to_list(), query.e, query.d
        weight = query.integer("w", 0) if query.has("w") else None  # not the block’s default
        self.selection = Selection.of(self.e, self.d, filters, _read_core(query), weight)
        self.members = list(census(self.n, self.selection))
        self.paging = Paging.read(query, len(self.members))
        self.long_chart = query.choice(_CHART) == "long"
        self._chart_work = query.limits.work // 2 if self.long_chart else _WORK_FOR_A_QUICK_CHART

    def title(self) -> str:
        return f"Census of the partitions of {self.n}, $e = {self.e}$, $d = {self.d}$"

    def answer(self) -> str:
        everyone = counted(partition_count(self.n), "partition")
        return f"Of the {everyone} of {self.n}, the filters keep **{number(len(self.members))}**."

    @cached_property
    def sequence(self) -> list[int]:
        """The counts for 0, 1, …, n, or as many of them as the work allows."""
        if self.selection == Selection(self.e, self.d):
            return [partition_count(size) for size in range(self.n + 1)]
        counts = []
        with suppress(WorkLimitError), work_limit(self._chart_work):
            for size in range(self.n):
                counts.append(sum(1 for _ in census(size, self.selection)))
            counts.append(len(self.members))
        return counts

    def _on_page(self) -> list[Partition]:
        return self.members[self.paging.start : self.paging.stop]

    def contents(self) -> Mapping[str, object]:
        profiles = [profile(member, self.e, self.d) for member in self._on_page()]
        return {"profiles": profiles, "sequence": self.sequence}

    def facts(self) -> Mapping[str, object]:
        return {
            "n": self.n,
            "count": len(self.members),
            "sequence": self.sequence,
            "page": self.paging.number,
            "pages": self.paging.pages,
            "members": self._on_page(),
        }

    def table(self) -> Table:
        return partition_table(self.members, self.e, self.d)

    def figures(self) -> Mapping[str, Scene]:
        counts = dict(enumerate(self.sequence)) | {self.n: len(self.members)}
        return {"chart": count_chart(counts, "Partitions of $n$ that the filters keep")}


PAGE = CensusPage
