"""Trying statements on every partition in a slice of the partitions of n.

Arguments and results can be pickled, and results add up, so slices can go to other processes.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from explorer.core._arguments import require_function, require_kind, require_list, wrong_kind
from explorer.core.budgets import EXACT_WORK
from explorer.core.experiments.census import Property, Selection, require_properties, selected_among
from explorer.core.experiments.observations import (
    BLOCK_OBSERVATION,
    MODULAR_OBSERVATION,
    OBSERVATIONS,
    OBSERVED_CLASS,
    ColumnObserver,
    block_verdicts,
)
from explorer.core.experiments.observations import COLUMN_OBSERVATION as COLUMN_OBSERVATION
from explorer.core.families.family_order import Basis, FamilyOrders
from explorer.core.families.theorems import THEOREMS, TheoremCheck, check_in_family
from explorer.core.integer_partitions.counting import partition_slice
from explorer.core.integer_partitions.partition import Partition, require_modulus

STATEMENTS = (*THEOREMS, *OBSERVATIONS)
"""The identifiers of all the statements that `verify` knows."""

MAIN_STATEMENTS = (
    "theorem-1.3",
    "theorem-1.5",
    "proposition-1.6",
    "proposition-1.7",
    "corollary-1.9",
    COLUMN_OBSERVATION,
)
"""The results in the paper's introduction, and the observation about columns."""


@dataclass(frozen=True, slots=True)
class Statement:
    """A statement of your own. `test(λ, e, d)` says whether it is true, or None if it is silent.

    To be pickled, `test` must be defined at the top level of a module. If it speaks only of the
    partitions `having` some properties, it is asked of no others.

    Source: the explorer's own, for `verify_statements`.

    >>> Statement("regular", lambda p, e, d: p.is_regular(e)).identifier
    'regular'
    """

    identifier: str
    test: Callable[[Partition, int, int], bool | None]
    having: Iterable[Property | str] = ()

    def __post_init__(self) -> None:
        require_kind(self.identifier, str, "identifier")
        require_function(self.test, "test")
        object.__setattr__(self, "having", require_properties(self.having))


@dataclass(frozen=True, slots=True)
class Case:
    """A partition that meets a statement's hypotheses."""

    identifier: str
    partition: Partition
    e: int
    d: int


@dataclass(frozen=True, slots=True)
class Counterexample(Case):
    """A case that fails the statement's conclusion."""


@dataclass(frozen=True, slots=True)
class Verification:
    """How many partitions were examined, to how many each statement applied, and what failed."""

    examined: int = 0
    cases: dict[str, int] = field(default_factory=dict)
    counterexamples: tuple[Counterexample, ...] = ()
    compared: int = 0
    """The partitions checked against extremes found by comparing all members of their family."""
    uncompared: int = 0
    """Those whose family was too large for that, so that constructions stood in."""
    undecided: dict[str, int] = field(default_factory=dict)
    """For a statement, the partitions where it could be neither confirmed nor refuted.

    They are not among its `cases`.
    """
    computed: tuple[Case, ...] = ()
    """The cases, true or false, that only the unrefereed tilting method decided."""

    def __add__(self, other: "Verification") -> "Verification":
        cases = Counter(self.cases)
        cases.update(other.cases)  # unlike +, this keeps the statements that never applied
        return Verification(
            self.examined + other.examined,
            dict(cases),
            self.counterexamples + other.counterexamples,
            self.compared + other.compared,
            self.uncompared + other.uncompared,
            dict(Counter(self.undecided) + Counter(other.undecided)),
            self.computed + other.computed,
        )


def _class_of(statement: str | Statement) -> frozenset[Property]:
    if isinstance(statement, Statement):
        return frozenset(map(Property, statement.having))
    if statement in OBSERVATIONS:
        return OBSERVED_CLASS
    return frozenset(each for each in Property if each.value in THEOREMS[statement])


def _checked(statements: Iterable[str | Statement]) -> dict[str, str | Statement]:
    chosen = require_list(statements, "statements", "names or Statements")
    if not all(isinstance(each, str | Statement) for each in chosen):
        raise wrong_kind("statements", "a list of names or Statements", chosen)
    named = {s if isinstance(s, str) else s.identifier: s for s in chosen}
    if len(named) < len(chosen):
        raise ValueError("two statements have the same identifier")
    for statement in chosen:
        if isinstance(statement, str) and statement not in STATEMENTS:
            raise ValueError(f"there is no statement {statement!r}")
    return named


def domain(statements: Iterable[str | Statement], e: int, d: int) -> Selection:
    """A class that holds every partition of which any of the statements speaks.

    >>> sorted(each.value for each in domain(["theorem-1.3", "theorem-1.5"], 5, 3).having)
    ['balanced']
    """
    classes = [_class_of(statement) for statement in _checked(statements).values()]
    return Selection(e, d, frozenset(Property).intersection(*classes) if classes else frozenset())


def verify(
    n: int,
    e: int,
    d: int,
    start: int = 0,
    stop: int | None = None,
    statements: Iterable[str | Statement] = MAIN_STATEMENTS,
    *,
    within: Selection | None = None,
    orders: FamilyOrders | None = None,
    until: Callable[[], bool] = lambda: False,
    exact_work: int | None = EXACT_WORK,
) -> Verification:
    """Try statements, your own or those named in `STATEMENTS`, on the partitions of n.

    Only their `domain` is visited. With `start` or `stop`, it is that `partition_slice` instead, or
    that slice of the `census.candidates` of `within`. The cases of the observation about blocks are
    blocks; they all go with the slice that starts at 0.

    The partitions of one family share its comparison through `orders`, which can be kept from one
    slice to the next. The run ends early if `until()` is true after some partition.

    Where the rules leave a case in characteristic p undecided, the tilting method may spend
    `exact_work` units on it. None is no limit.

    Source: Turek, Section 1, for the statements that it knows.

    >>> result = verify(8, e=3, d=2)
    >>> result.examined, result.cases["theorem-1.3"], result.counterexamples
    (22, 4, ())
    >>> all_regular = Statement("all-regular", lambda p, e, d: p.is_regular(e))
    >>> verify(3, e=3, d=2, statements=[all_regular]).counterexamples
    (Counterexample(identifier='all-regular', partition=Partition([1, 1, 1]), e=3, d=2),)
    """
    e, d = require_modulus(e), require_modulus(d, "d")
    named = _checked(statements)
    known = [s for s in named.values() if isinstance(s, str)]
    own = [s for s in named.values() if isinstance(s, Statement)]
    theorems = [s for s in known if s in THEOREMS]
    orders = FamilyOrders(e, d) if orders is None else orders
    require_kind(orders, FamilyOrders, "orders")
    require_function(until, "until")
    if within is not None:
        require_kind(within, Selection, "within")
    if (orders.e, orders.d) != (e, d) or (within and (within.e, within.d) != (e, d)):
        raise ValueError("the orders or the selection are for another e or d")
    if within is None and (start or stop is not None):
        visited = partition_slice(n, start, stop)
    else:
        visited = selected_among(n, within or domain(named.values(), e, d), start, stop)
    cases, failures = dict.fromkeys(named, 0), []
    undecided: Counter[str] = Counter()

    def record(identifier: str, partition: Partition, holds: bool | None) -> None:
        if holds is None:
            undecided[identifier] += 1
            return
        cases[identifier] += 1
        if not holds:
            failures.append(Counterexample(identifier, partition, e, d))

    for block, holds in block_verdicts(n, e, d) if BLOCK_OBSERVATION in known and not start else ():
        record(BLOCK_OBSERVATION, next(block.members()), holds)
    observer = ColumnObserver(n, e, d, known, exact_work)
    examined, bases = 0, Counter[Basis | None]()
    for partition in visited:
        examined += 1
        checks: list[TheoremCheck] = []
        if theorems:
            checks += check_in_family(partition, orders.of(partition), *theorems).values()
        bases.update({each.basis for each in checks})
        for identifier, verdict in (
            *((each.identifier, bool(each.holds)) for each in checks if each.applies),
            *observer.verdicts(partition),
            *_own_verdicts(own, partition, e, d),
        ):
            record(identifier, partition, verdict)
        if until():
            break
    computed = tuple(Case(MODULAR_OBSERVATION, each, e, d) for each in observer.computed)
    compared, uncompared = bases["dominance"], bases["construction"]
    return Verification(
        examined, cases, tuple(failures), compared, uncompared, dict(undecided), computed
    )


def _own_verdicts(
    statements: list[Statement], partition: Partition, e: int, d: int
) -> Iterator[tuple[str, bool]]:
    for statement in statements:
        if not all(each.holds(partition, e, d) for each in _class_of(statement)):
            continue
        try:
            holds = statement.test(partition, e, d)
        except Exception as error:
            error.add_note(f"{statement.identifier} was given {list(partition)}, e = {e}, d = {d}")
            raise
        if holds is not None:
            yield statement.identifier, bool(holds)


verify_statements = verify
"""Its name in `explorer.core`, where `verify` is this module."""
