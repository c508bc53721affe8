"""Choosing among the partitions of n by their properties, their e-core and their e-weight.

Where the filters allow it, only `candidates` that can pass are generated: a block if the core is
fixed, or a class that `growing` can list. Otherwise every partition is tried.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from enum import Enum
from functools import lru_cache
from itertools import zip_longest
from typing import NamedTuple

from explorer.core._arguments import (
    optional_integer,
    require_integer,
    require_kind,
    require_list,
    require_mapping,
    wrong_kind,
)
from explorer.core.experiments.growing import Growth
from explorer.core.integer_partitions.cores import is_core, require_core
from explorer.core.integer_partitions.counting import (
    core_counts,
    multipartition_count,
    partition_slice,
    regular_counts,
)
from explorer.core.integer_partitions.hooks import HookClass, divisible_arms
from explorer.core.integer_partitions.partition import Partition, Parts, require_modulus
from explorer.core.mullineux_map import mullineux
from explorer.core.representations import Block
from explorer.core.work import spend


class Property(Enum):
    """Something that a partition has or lacks, given e and d. The cheapest to test come first.

    Only an e-regular partition can be fixed by the Mullineux map.

    Source: Turek, Definition 1.1 and Section 2.

    >>> [p.value for p in Property if p.holds([6, 4, 2], e=5, d=3)]
    ['regular', 'restricted', 'balanced', 'shift_skewed']
    """

    REGULAR = "regular"
    RESTRICTED = "restricted"
    CORE = "core"
    BALANCED = "balanced"
    SHIFT_BALANCED = "shift_balanced"
    SKEWED = "skewed"
    SHIFT_SKEWED = "shift_skewed"
    SELF_MULLINEUX = "self_mullineux"

    def holds(self, partition: Parts, e: int, d: int) -> bool:
        """Whether the partition has the property."""
        partition, e, d = Partition(partition), require_modulus(e), require_modulus(d, "d")
        spend(3 + len(partition) // 10)
        match self:
            case Property.REGULAR:
                return partition.is_regular(e)
            case Property.RESTRICTED:
                return partition.is_restricted(e)
            case Property.CORE:
                return is_core(partition, e)
            case Property.SELF_MULLINEUX:
                return partition.is_regular(e) and _is_own_image(partition, e)
        _spend_on_hooks(partition)
        return HookClass(self.value).holds(partition, e, d)


def require_properties(
    given: Iterable[Property | str], name: str = "having"
) -> frozenset[Property]:
    """Some properties, or just one, each of which may be given by its name."""
    if isinstance(given, Property | str):
        given = [given]
    listed = require_list(given, name, "properties or their names")
    if not all(isinstance(each, Property | str) for each in listed):
        raise wrong_kind(name, "a list of properties or their names", listed)
    return frozenset(map(Property, listed))


_RARE = frozenset({Property.CORE, Property.BALANCED, Property.SHIFT_BALANCED})
_EQUINUMEROUS = frozenset({Property.REGULAR, Property.RESTRICTED})  # in every block


@dataclass(frozen=True, slots=True)
class Selection:
    """Properties to have, properties to lack, and perhaps an e-core and an e-weight to match.

    >>> Selection(e=5, d=3, having=frozenset([Property.BALANCED])).accepts([6, 4, 2])
    True
    """

    e: int
    d: int
    having: frozenset[Property] = frozenset()
    lacking: frozenset[Property] = frozenset()
    core: Partition | None = None
    weight: int | None = None
    _tests: tuple[tuple[Property, bool], ...] = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "e", require_modulus(self.e))
        object.__setattr__(self, "d", require_modulus(self.d, "d"))
        object.__setattr__(self, "weight", optional_integer(self.weight, "weight"))
        for side in ("having", "lacking"):
            object.__setattr__(self, side, require_properties(getattr(self, side), side))
        if self.core is not None:
            object.__setattr__(self, "core", Partition(self.core))
            require_core(self.core, self.e)
        sides = ((self.having, True), (self.lacking, False))
        tests = tuple((p, wanted) for p in Property for side, wanted in sides if p in side)
        object.__setattr__(self, "_tests", tests)

    @classmethod
    def of(
        cls,
        e: int,
        d: int,
        wanted: Mapping[Property, bool],
        core: Parts | None,
        weight: int | None,
    ) -> "Selection":
        """The selection that wants each given property present or absent."""
        require_mapping(wanted, "wanted", "properties and whether each is wanted")
        having = frozenset(each for each in wanted if wanted[each])
        return cls(
            e,
            d,
            having,
            frozenset(wanted) - having,
            None if core is None else Partition(core),
            weight,
        )

    @property
    def is_empty(self) -> bool:
        """Whether it has no condition."""
        return not self._tests and self.core is None and self.weight is None

    def accepts(self, partition: Parts) -> bool:
        """Whether the partition meets every condition."""
        partition = Partition(partition)
        return (
            (self.core is None or _has_core(partition, self.core, self.e))
            and all(p.holds(partition, self.e, self.d) == wanted for p, wanted in self._tests)
            and (self.weight is None or _has_weight(partition, self.weight, self.e))
        )


def census(
    n: int, selection: Selection, start: int = 0, stop: int | None = None
) -> Iterator[Partition]:
    """The selected partitions of n, in decreasing lexicographic order.

    `start` and `stop` are ranks among all the partitions of n, as in `partition_slice`.

    >>> fixed = Selection(e=3, d=2, having=frozenset([Property.SELF_MULLINEUX]))
    >>> [list(p) for p in census(7, fixed)]
    [[4, 2, 1]]
    """
    require_kind(selection, Selection, "selection")
    if start or stop is not None:
        return filter(selection.accepts, partition_slice(n, start, stop))
    return selected_among(n, selection)


class _Plan(NamedTuple):
    """Where candidates come from, if not from all partitions, and what is `left` to test."""

    left: Selection
    growth: Growth | None = None
    core: Partition | None = None


def _plan(selection: Selection) -> _Plan:
    """Files of `--resume` hold ranks among the candidates, so a released plan must not change."""
    require_kind(selection, Selection, "selection")
    e, d, having, lacking = selection.e, selection.d, selection.having, selection.lacking
    # Few partitions are balanced, usually fewer than are in a block.
    if selection.core is not None and not having & _RARE:
        return _Plan(replace(selection, core=None), core=selection.core)
    classes = [kind for kind in HookClass if Property(kind.value) in having]
    weight = 0 if Property.CORE in having else selection.weight
    if not classes and weight is None:  # so many may pass that a search, which streams, is better
        return _Plan(selection)
    regular = bool(having & {Property.REGULAR, Property.SELF_MULLINEUX})
    least = max(selection.weight or 0, 1 if Property.CORE in lacking else 0)
    growth = Growth(e, d, tuple(classes), regular, Property.RESTRICTED in having, least, weight)
    left = Selection(
        e, d, having & {Property.SELF_MULLINEUX}, lacking - {Property.CORE}, selection.core
    )
    return _Plan(left, growth)


def _block(core: Partition, n: int, e: int) -> Block | None:
    weight, remainder = divmod(n - core.size, e)
    return None if remainder or weight < 0 else Block(core, weight, e)


def is_searched(selection: Selection) -> bool:
    """Whether its candidates are all the partitions."""
    plan = _plan(selection)
    return plan.growth is None and plan.core is None


def every_candidate_passes(selection: Selection) -> bool:
    """Whether its candidates are just the selected partitions."""
    return _plan(selection).left.is_empty


def blocks_of(n: int, e: int) -> Iterator[Block]:
    """The blocks of size n, the heaviest first, and then by decreasing core.

    >>> [(list(block.core), block.weight) for block in blocks_of(5, e=3)]
    [([2], 1), ([1, 1], 1), ([3, 1, 1], 0)]
    """
    n = require_integer(n, "n")
    cores = Selection(e, 2, frozenset({Property.CORE}))
    weights = range(n // cores.e, -1, -1)
    return (Block(core, w, e) for w in weights for core in census(n - w * cores.e, cores))


def _generated(n: int, selection: Selection) -> Iterable[Partition]:
    plan = _plan(selection)
    if plan.growth:
        found = []
        for _, parts in plan.growth.grown(n, exactly=True):
            spend(2 + len(parts) // 6)
            found.append(Partition.unchecked(parts))
        return sorted(found, reverse=True)
    assert plan.core is not None
    return _block(plan.core, n, selection.e) or []


@lru_cache(maxsize=1)
def _kept(n: int, selection: Selection) -> list[Partition]:
    """Neighbouring slices share one list."""
    return list(_generated(n, selection))


def candidates(
    n: int, selection: Selection, start: int = 0, stop: int | None = None
) -> Iterator[Partition]:
    """A slice of the partitions of n that are visited, in decreasing lexicographic order."""
    n, start = require_integer(n, "n"), require_integer(start, "start")
    stop = optional_integer(stop, "stop")
    if is_searched(selection):
        return partition_slice(n, start, stop)
    if not start and stop is None:
        return iter(_generated(n, selection))
    return iter(_kept(n, selection)[start:stop])


def selected_among(
    n: int, selection: Selection, start: int = 0, stop: int | None = None
) -> Iterator[Partition]:
    """The selected partitions in a slice of the `candidates`."""
    left, found = _plan(selection).left, candidates(n, selection, start, stop)
    return found if left.is_empty else filter(left.accepts, found)


def candidate_counts(n: int, selection: Selection) -> list[int]:
    """How many `candidates` there are of each size from 0 to n."""
    n = require_integer(n, "n")
    plan, sizes = _plan(selection), range(n + 1)
    if plan.growth:
        found = Counter(size for size, _ in plan.growth.grown(n, exactly=False))
        return [found[size] for size in sizes]
    if plan.core is not None:
        blocks = (_block(plan.core, size, selection.e) for size in sizes)
        return [block.count() if block else 0 for block in blocks]
    return regular_counts(n, n + 1)


def counts_by_formula(n: int, selection: Selection) -> list[int] | None:
    """How many are selected of each size from 0 to n, if that needs no list."""
    require_kind(selection, Selection, "selection")
    n = require_integer(n, "n")
    e, having, lacking = selection.e, selection.having, selection.lacking
    asked = having | lacking
    if not asked <= {*_EQUINUMEROUS, Property.CORE} or asked >= _EQUINUMEROUS or having & lacking:
        return None

    def in_a_block(weight: int) -> int:
        if Property.CORE in (lacking if weight == 0 else having):
            return 0
        everyone, regular = multipartition_count(weight, e), multipartition_count(weight, e - 1)
        if asked & _EQUINUMEROUS:
            return regular if having & _EQUINUMEROUS else everyone - regular
        return everyone

    weights = range(n // e + 1) if selection.weight is None else [selection.weight]
    per_block = {w: in_a_block(w) for w in weights if 0 <= w * e <= n}
    if selection.core is None:
        cores = core_counts(n, e)
    else:
        cores = [1 if size == selection.core.size else 0 for size in range(n + 1)]
    spend(n * len(per_block) // 5)
    return [
        sum(each * cores[size - w * e] for w, each in per_block.items() if w * e <= size)
        for size in range(n + 1)
    ]


def census_counts(n: int, selection: Selection) -> Iterator[int]:
    """How many are selected of each size from 0 to n, lazily, so that a caller can stop early.

    >>> regular_balanced = Selection(5, 3, frozenset([Property.REGULAR, Property.BALANCED]))
    >>> list(census_counts(50, regular_balanced))[50]
    199
    """
    require_kind(selection, Selection, "selection")
    return _census_counts(require_integer(n, "n"), selection)


def _census_counts(n: int, selection: Selection) -> Iterator[int]:
    plan, by_formula = _plan(selection), counts_by_formula(n, selection)
    if by_formula is not None:
        yield from by_formula
    elif plan.growth is None:
        yield from (sum(1 for _ in census(size, selection)) for size in range(n + 1))
    else:
        # One growth counts every size up to its bound. The earlier ones cost little beside it.
        done = 0
        for bound in (n // 3, 2 * n // 3, n):
            grown = (each for each in plan.growth.grown(bound, exactly=False) if each[0] >= done)
            if not plan.left.is_empty:
                grown = (each for each in grown if plan.left.accepts(Partition.unchecked(each[1])))
            found = Counter(size for size, _ in grown)
            yield from (found[size] for size in range(done, bound + 1))
            done = bound + 1


def select_partitions(
    n: int,
    e: int,
    d: int = 2,
    *,
    having: Iterable[Property | str] = (),
    lacking: Iterable[Property | str] = (),
    core: Parts | None = None,
    weight: int | None = None,
) -> Iterator[Partition]:
    """The census: the partitions of n that have some properties and lack others.

    The properties are those of `Property`, or their names. The order is decreasing lexicographic.

    Source: Turek, Definition 1.1 and Section 2, for the properties.

    >>> list(select_partitions(8, e=5, d=3, having=["regular", "balanced"], lacking=["core"]))
    [Partition([5, 3]), Partition([5, 2, 1]), Partition([4, 4])]
    """
    wanted, unwanted = require_properties(having, "having"), require_properties(lacking, "lacking")
    fixed = None if core is None else Partition(core)
    return census(n, Selection(e, d, wanted, unwanted, fixed, weight))


def _is_own_image(partition: Partition, e: int) -> bool:
    spend(25 + partition.size // e + len(partition) // 2)
    return mullineux(partition, e) == partition


def _spend_on_hooks(partition: Partition) -> None:
    spend(10 + (partition.part(1) + len(partition)) // 4)


def _has_weight(partition: Partition, weight: int, e: int) -> bool:
    _spend_on_hooks(partition)
    return sum(1 for _ in divisible_arms(partition, e)) == weight


def _has_core(partition: Partition, core: Partition, e: int) -> bool:
    """Partitions share a core when they have as many beads as each other on every runner."""
    spend(3 + (len(partition) + len(core)) // 4)
    surplus = [0] * e
    for row, (part, core_part) in enumerate(zip_longest(partition, core, fillvalue=0)):
        surplus[(part - row) % e] += 1
        surplus[(core_part - row) % e] -= 1
    return not any(surplus)
