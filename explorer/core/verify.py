"""Trying statements on every partition in a slice of the partitions of n.

Arguments and results can be pickled, and results add up, so slices can go to other processes.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from explorer.core.column_family import column_observation_applies, compare_column
from explorer.core.counting import partition_slice
from explorer.core.family_order import FamilyOrders
from explorer.core.modular import Solver, Verdict, compare_modular_column, is_prime
from explorer.core.partition import Partition, require_modulus
from explorer.core.theorems import THEOREMS, TheoremCheck, check_in_family

COLUMN_OBSERVATION = "column-observation"
MODULAR_OBSERVATION = "modular-column-observation"

STATEMENTS = (*THEOREMS, COLUMN_OBSERVATION, MODULAR_OBSERVATION)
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

    To be pickled, `test` must be defined at the top level of a module.

    Source: the explorer's own, for `verify_statements`.

    >>> Statement("regular", lambda p, e, d: p.is_regular(e)).identifier
    'regular'
    """

    identifier: str
    test: Callable[[Partition, int, int], bool | None]


@dataclass(frozen=True, slots=True)
class Counterexample:
    """A partition that meets a statement's hypotheses and fails its conclusion."""

    identifier: str
    partition: Partition
    e: int
    d: int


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
        )


def verify(
    n: int,
    e: int,
    d: int,
    start: int = 0,
    stop: int | None = None,
    statements: Iterable[str | Statement] = MAIN_STATEMENTS,
    *,
    orders: FamilyOrders | None = None,
    until: Callable[[], bool] = lambda: False,
) -> Verification:
    """Try statements, your own or those named in `STATEMENTS`, on a `partition_slice`.

    The partitions of one family share its comparison through `orders`, which can be kept from one
    slice to the next. The run ends early if `until()` is true after some partition.

    Source: Turek, Section 1, for the statements that it knows.

    >>> result = verify(8, e=3, d=2)
    >>> result.examined, result.cases["theorem-1.3"], result.counterexamples
    (22, 4, ())
    >>> all_regular = Statement("all-regular", lambda p, e, d: p.is_regular(e))
    >>> verify(3, e=3, d=2, statements=[all_regular]).counterexamples
    (Counterexample(identifier='all-regular', partition=Partition([1, 1, 1]), e=3, d=2),)
    """
    e, d = require_modulus(e), require_modulus(d, "d")
    chosen = list(statements)
    cases = {s if isinstance(s, str) else s.identifier: 0 for s in chosen}
    if len(cases) < len(chosen):
        raise ValueError("two statements have the same identifier")
    for statement in chosen:
        if isinstance(statement, str) and statement not in STATEMENTS:
            raise ValueError(f"there is no statement {statement!r}")
    theorems = [s for s in chosen if isinstance(s, str) and s in THEOREMS]
    orders = orders or FamilyOrders(e, d)
    if (orders.e, orders.d) != (e, d):
        raise ValueError("the orders are for another e or d")
    examined, compared, uncompared, failures = 0, 0, 0, []
    undecided: Counter[str] = Counter()
    solver = Solver(e, n) if MODULAR_OBSERVATION in chosen and is_prime(e) else None
    for partition in partition_slice(n, start, stop):
        examined += 1
        checks: list[TheoremCheck] = []
        if theorems:
            checks += check_in_family(partition, orders.of(partition), *theorems).values()
        bases = {each.basis for each in checks}
        compared += "dominance" in bases
        uncompared += "construction" in bases
        verdicts = [(each.identifier, each.holds) for each in checks if each.applies]
        if solver and column_observation_applies(partition, e, d):
            verdict = compare_modular_column(solver.column(partition), d).verdict
            if verdict is Verdict.UNDECIDED:
                undecided[MODULAR_OBSERVATION] += 1
            else:
                verdicts.append((MODULAR_OBSERVATION, verdict is Verdict.COINCIDES))
        for identifier, holds in (*verdicts, *_other_verdicts(chosen, partition, e, d)):
            cases[identifier] += 1
            if not holds:
                failures.append(Counterexample(identifier, partition, e, d))
        if until():
            break
    return Verification(examined, cases, tuple(failures), compared, uncompared, dict(undecided))


def _other_verdicts(
    statements: list[str | Statement], partition: Partition, e: int, d: int
) -> Iterator[tuple[str, bool]]:
    """Each statement that is not the paper's and applies, with whether it holds."""
    if COLUMN_OBSERVATION in statements and column_observation_applies(partition, e, d):
        yield COLUMN_OBSERVATION, compare_column(partition, e, d).as_observed
    for own in statements:
        if isinstance(own, Statement) and (holds := own.test(partition, e, d)) is not None:
            yield own.identifier, holds


verify_statements = verify
"""Its name in `explorer.core`, where `verify` is this module."""
