"""Choosing among the partitions of n by their properties, their e-core and their e-weight."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from enum import Enum
from itertools import zip_longest

from explorer.core.abacus_mullineux import mullineux
from explorer.core.cores import is_core, require_core
from explorer.core.counting import partition_slice
from explorer.core.hooks import HookClass, divisible_arms
from explorer.core.partition import Partition, Parts, require_modulus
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
        for side in ("having", "lacking"):  # a property may be given by its name
            object.__setattr__(self, side, frozenset(map(Property, getattr(self, side))))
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
        having = frozenset(each for each in wanted if wanted[each])
        return cls(
            e,
            d,
            having,
            frozenset(wanted) - having,
            None if core is None else Partition(core),
            weight,
        )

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
    return filter(selection.accepts, partition_slice(n, start, stop))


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
    sides = (frozenset(map(Property, [s] if isinstance(s, str) else s)) for s in (having, lacking))
    wanted, unwanted = sides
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
