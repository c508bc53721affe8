"""All that can be found of one partition's modules. Each part gives up by itself, and is None."""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, partial
from typing import NamedTuple, TypeVar

from explorer.core import Algebra, Partition, budgets, mullineux, regularise, specht_dimension
from explorer.core.representations.modules import Branch, Combination, Dimension, Module, Row
from explorer.core.work import WorkLimitError, work_limit
from explorer.notation.algebras import algebra_facts

_Found = TypeVar("_Found")


class Summand(NamedTuple):
    branch: Branch
    factors: Combination | None


class ModuleFindings:
    """`work` is the limit for ordinary work. The tilting method has `tilting_work` besides.

    The parts share their work. So that every format has the same numbers, each waits for the one
    before it: the row, the dimensions, the expansion, and then the branching.
    """

    def __init__(
        self, algebra: Algebra, partition: Partition, work: int, tilting_work: int
    ) -> None:
        self.algebra, self.partition = algebra, partition
        self._share = budgets.MODULE_PART.of(work)
        self._module = Module(algebra, partition, tilting_work, budgets.MODULE_PROOFS.of(work))
        self._simples, self.has_simple = self._module.simples, self._module.has_simple
        self.has_dimensions = partition.size <= algebra.largest_written_size

    def _each_within_reach(self, tasks: Sequence[Callable[[], _Found]]) -> list[_Found | None]:
        """The results, in one share of the work."""
        found: list[_Found | None] = []
        try:
            with work_limit(self._share):
                for task in tasks:
                    found.append(task())
        except WorkLimitError:
            found += [None] * (len(tasks) - len(found))
        return found

    @cached_property
    def row(self) -> Row:
        (whole,) = self._each_within_reach([partial(self._simples.rows.row, self.partition)])
        return whole or self.at_sight

    @cached_property
    def at_sight(self) -> Row:
        """What is known of the row with no search. That nearly always says if it is simple."""
        return self._simples.rows.at_sight(self.partition)

    @cached_property
    def regularisation(self) -> Partition:
        return regularise(self.partition, self.algebra.e)

    @cached_property
    def standard_dimension(self) -> int | None:
        return self.algebra.standard_dimension(self.partition) if self.has_dimensions else None

    @cached_property
    def dimensions(self) -> Mapping[Partition, Dimension]:
        """Those of the row's factors that are within reach."""
        labels = sorted(self.row.factors, reverse=True) if self.has_dimensions else []
        found = self._each_within_reach([partial(self._simples.dimension, mu) for mu in labels])
        return {label: each for label, each in zip(labels, found, strict=True) if each}

    @cached_property
    def expansion(self) -> Combination | None:
        if not (self.has_simple and self.row.is_complete):
            return None
        _ = self.dimensions
        return self._each_within_reach([partial(self._simples.expansion, self.partition)])[0]

    @cached_property
    def twist(self) -> Partition | None:
        """The label of D^λ ⊗ sgn."""
        applies = self.has_simple and self.algebra.has_sign_twist
        return mullineux(self.partition, self.algebra.e) if applies else None

    @cached_property
    def branching(self) -> Mapping[str, Sequence[Summand]]:
        """The restriction and the induction, if they apply."""
        _ = self.dimensions, self.expansion
        return {name: self._summands(each) for name, each in self._module.branches.items()}

    def _summands(self, branches: Sequence[Branch]) -> list[Summand]:
        # The simple ones cost nothing, so they go before the work can run out.
        wanted = [each for each in branches if each.is_simple]
        wanted += [each for each in branches if not each.is_simple and self.expansion]
        tasks = [partial(self._module.branch_factors, each) for each in wanted]
        found = dict(zip(wanted, self._each_within_reach(tasks), strict=True))
        return [Summand(each, found.get(each)) for each in branches]

    def factor_records(self) -> list[dict[str, object]]:
        return [
            {
                "partition": label,
                **entry.bounds._asdict(),
                "status": entry.status,
                "reason": entry.reason.value,
                "dimension": _dimension_facts(self.dimensions.get(label)),
            }
            for label, entry in self.row.factors.items()
            if entry.bounds
        ]

    def facts(self) -> dict[str, object]:
        row = self.row
        return {
            "partition": self.partition,
            "e": self.algebra.e,
            **algebra_facts(self.algebra),
            "specht_dimension": specht_dimension(self.partition) if self.has_dimensions else None,
            self.algebra.dimension_key: self.standard_dimension,
            "is_simple": row.is_simple,
            "regularisation": self.regularisation,
            "status": row.status,
            "factors": self.factor_records() if row.is_complete else None,
            "factors_found": None if row.is_complete else self.factor_records(),
            "simple": self._simple_facts() if self.has_simple else None,
        }

    def _simple_facts(self) -> dict[str, object]:
        expansion = self.expansion
        facts: dict[str, object] = {
            "dimension": _dimension_facts(self.dimensions.get(self.partition)),
            "expansion": expansion
            and [
                {"partition": label, "coefficient": times, "status": expansion.status}
                for label, times in expansion.terms.items()
            ],
            "sign_twist": self.twist,
        }
        for name in ("restriction", "induction"):
            summands = self.branching.get(name)
            facts[name] = None if summands is None else _branching_facts(summands)
            facts[f"{name}_socle"] = summands and [
                {"partition": each.socle, "residue": each.residue, "box": each.box}
                for each, _ in summands
            ]
        return facts


def _dimension_facts(dimension: Dimension | None) -> dict[str, object] | None:
    return dimension and {**dimension.bounds._asdict(), "status": dimension.status}


def _branching_facts(summands: Sequence[Summand]) -> list[dict[str, object]] | None:
    records: list[dict[str, object]] = []
    for branch, factors in summands:
        if factors is None:
            return None
        shared = {"residue": branch.residue, "status": factors.status}
        records += [
            {"partition": label, "low": times, "high": times, **shared}
            for label, times in factors.terms.items()
        ]
    return records
