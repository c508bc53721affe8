"""/census: the partitions of n that pass some filters, and how their number grows."""

from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property
from itertools import islice

from explorer.core import Partition, WorkLimitError, budgets, partition_count, work_limit
from explorer.core.experiments.census import (
    Property,
    Selection,
    census,
    census_counts,
    counts_by_formula,
    is_searched,
)
from explorer.core.experiments.profiles import profile
from explorer.core.integer_partitions.cores import require_core
from explorer.core.integer_partitions.counting import partition_slice
from explorer.figures.chart import count_chart
from explorer.figures.scene import Scene
from explorer.notation.errors import Fix, InputError
from explorer.notation.options import Option
from explorer.notation.reading.filters import read_filters, write_filters
from explorer.notation.writing.prose import counted, number, shown
from explorer.notation.writing.snippets import census_snippets
from explorer.notation.writing.tables import Table, partition_table
from explorer.web.inputs.paging import Paging, require_listable
from explorer.web.inputs.query import Query
from explorer.web.page import Form, Page

_CHART = Option("chart", "", {"quick": "", "long": ""})
_LEAST_COST_OF_A_TRIAL = 8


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


def conditions(selection: Selection) -> str:
    """The filters in words, to follow “it”."""
    e, d = selection.e, selection.d
    names = {
        Property.REGULAR: f"{e}-regular",
        Property.RESTRICTED: f"{e}-restricted",
        Property.CORE: f"its own {e}-core",
        Property.BALANCED: f"{d}-balanced",
        Property.SHIFT_BALANCED: f"{d}-shift balanced",
        Property.SKEWED: f"{d}-skewed",
        Property.SHIFT_SKEWED: f"{d}-shift skewed",
        Property.SELF_MULLINEUX: "its own Mullineux image",
    }
    clauses = [f"is {names[each]}" for each in Property if each in selection.having]
    clauses += [f"is not {names[each]}" for each in Property if each in selection.lacking]
    if selection.core is not None:
        clauses.append(f"has {e}-core {shown(selection.core)}")
    if selection.weight is not None:
        clauses.append(f"has {e}-weight {number(selection.weight)}")
    return " and ".join(filter(None, [", ".join(clauses[:-1]), clauses[-1]]))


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
        self.query, self.e, self.d = query, query.e, query.d
        self.n = query.required("n", 0, query.limits.run_size)
        weight = query.integer("w", 0) if query.has("w") else None  # not the block’s default
        self.selection = Selection.of(self.e, self.d, filters, _read_core(query), weight)
        self.by_formula = counts_by_formula(self.n, self.selection)
        self.count = self.by_formula[-1] if self.by_formula else len(self._members)
        self.paging = Paging.read(query, self.count)
        self.long_chart = query.choice(_CHART) == "long"

    @cached_property
    def _members(self) -> list[Partition]:
        if is_searched(self.selection) and not self.by_formula:
            self._require_searchable()
        return list(census(self.n, self.selection))

    def _require_searchable(self) -> None:
        """Refuse at once a search that the work limit would surely stop."""
        everyone = partition_count(self.n)
        if everyone * _LEAST_COST_OF_A_TRIAL > self.query.limits.work:
            most = self.query.greatest_size_to_list()
            raise InputError(
                f"These filters need a search of all {number(everyone)} partitions of {self.n}, "
                "which is past the server’s work limit. To avoid the search, ask for a given "
                "core, or for partitions that are balanced, shift balanced, skewed or shift "
                "skewed. The census command has no limit.",
                "n",
                Fix(f"Use n = {most}", {"n": str(most)}),
            )

    def title(self) -> str:
        return f"Census of the partitions of {self.n}, $e = {self.e}$, $d = {self.d}$"

    def answer(self) -> str:
        everyone = counted(partition_count(self.n), "partition")
        if self.selection.is_empty:
            return f"The number {self.n} has **{everyone}**. Choose filters to keep only some."
        return (
            f"Of the {everyone} of {self.n}, the filters keep **{number(self.count)}**. "
            f"A partition is kept if it {conditions(self.selection)}."
        )

    @cached_property
    def sequence(self) -> list[int]:
        """The counts for 0, 1, …, n, or as many of them as the work allows."""
        if self.by_formula:
            return self.by_formula
        work = (
            budgets.QUICK_CENSUS_CHART
            if is_searched(self.selection)
            else budgets.QUICK_CHART_WITHOUT_SEARCH
        )
        if self.long_chart:
            work = budgets.LONG_CENSUS_CHART.of(self.query.limits.work)
        counts = []
        with suppress(WorkLimitError), work_limit(work):
            for count in census_counts(self.n - 1, self.selection) if self.n else ():
                counts.append(count)
            counts.append(self.count)
        return counts

    def on_page(self) -> list[Partition] | None:
        """None if a formula counted them, and they are too many to reach this page."""
        start, stop = self.paging.start, self.paging.stop
        if not self.by_formula:
            return self._members[start:stop]
        if self.selection.is_empty:
            return list(partition_slice(self.n, start, stop))
        with suppress(WorkLimitError), work_limit(budgets.CENSUS_LIST.of(self.query.limits.work)):
            return list(islice(census(self.n, self.selection), start, stop)) if stop else []
        return None

    def contents(self) -> Mapping[str, object]:
        members = self.on_page()
        return {
            "profiles": members and [profile(member, self.e, self.d) for member in members],
            "sequence": self.sequence,
            "size_to_check": min(self.n, self.query.greatest_size_to_list()),
        }

    def facts(self) -> Mapping[str, object]:
        return {
            "n": self.n,
            "count": self.count,
            "sequence": self.sequence,
            "page": self.paging.number,
            "pages": self.paging.pages,
            "members": self.on_page(),
        }

    def snippets(self) -> Mapping[str, str]:
        return census_snippets(self.n, self.selection, self.count)

    def table(self) -> Table:
        require_listable(self.query, self.count, "This census", "n")
        return partition_table(self._members, self.e, self.d)

    def figures(self) -> Mapping[str, Scene]:
        counts = dict(enumerate(self.sequence)) | {self.n: self.count}
        return {"chart": count_chart(counts, "Partitions of $n$ that the filters keep")}


PAGE = CensusPage
