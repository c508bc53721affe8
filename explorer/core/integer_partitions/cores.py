"""The e-core, e-weight and e-quotient, read off the abacus."""

from collections.abc import Sequence

from explorer.core.errors import PicklableError
from explorer.core.integer_partitions.beta_set import BetaSet
from explorer.core.integer_partitions.partition import (
    Partition,
    Parts,
    require_modulus,
    require_partitions,
)


class NotCoreError(PicklableError, ValueError):
    """An operation that needs an e-core met a partition whose e-core is `core`.

    Source: Turek, Section 2, for e-cores.

    >>> require_core([4], 3)
    Traceback (most recent call last):
    explorer.core.integer_partitions.cores.NotCoreError: not a core: its 3-core is [1]
    """

    def __init__(self, partition: Partition, e: int, core: Partition) -> None:
        self.partition, self.e, self.core = partition, e, core
        super().__init__(f"not a core: its {e}-core is {list(core)}")


def runners(partition: Parts, e: int) -> list[BetaSet]:
    """Each runner of the canonical β-set as a β-set of its own, whose beads are row numbers."""
    partition, e = Partition(partition), require_modulus(e)
    top_row = -len(partition) // e
    rows: list[list[int]] = [[] for _ in range(e)]
    for bead in BetaSet(partition).beads(top_row * e):
        rows[bead % e].append(bead // e)
    return [BetaSet.from_beads(on_runner, top_row) for on_runner in rows]


def e_core(partition: Parts, e: int) -> Partition:
    """What is left when e-hooks are removed until there is none.

    Source: James and Kerber, Section 2.7.

    >>> e_core([6, 4, 2], 5)
    Partition([1, 1])
    """
    partition, e = Partition(partition), require_modulus(e)
    # Counted from the first gap, the beads slide up until each runner is full from its top.
    counts = [0] * e
    for height, part in enumerate(reversed(partition)):
        counts[(part + height) % e] += 1
    beads = sorted(y + row * e for y, count in enumerate(counts) for row in range(count))
    return Partition.unchecked([b - height for height, b in enumerate(beads) if b > height][::-1])


def e_quotient(partition: Parts, e: int) -> tuple[Partition, ...]:
    """The partitions on runners 0, …, e − 1 of the canonical β-set.

    Source: James and Kerber, Section 2.7.

    >>> [list(p) for p in e_quotient([6, 4, 2], 5)]
    [[1], [], [1], [], []]
    """
    return tuple(runner.partition for runner in runners(partition, e))


def e_weight(partition: Parts, e: int) -> int:
    """The number of e-hooks between a partition and its e-core.

    Source: James and Kerber, Section 2.7.

    >>> e_weight([6, 4, 2], 5)
    2
    """
    return sum(part.size for part in e_quotient(partition, e))


def is_core(partition: Parts, e: int) -> bool:
    """Whether the partition has no e-hook.

    Source: James and Kerber, Section 2.7.

    >>> is_core([4, 2], 3), is_core([4], 3)
    (True, False)
    """
    partition, e = Partition(partition), require_modulus(e)
    floor = -len(partition)
    beads = {part - row for row, part in enumerate(partition, 1)}
    return all(bead - e in beads or bead - e < floor for bead in beads)


def require_core(partition: Parts, e: int) -> None:
    """Raise `NotCoreError` unless the partition is an e-core."""
    partition, e = Partition(partition), require_modulus(e)
    if not is_core(partition, e):
        raise NotCoreError(partition, e, e_core(partition, e))


def from_core_and_quotient(core: Parts, quotient: Sequence[Parts]) -> Partition:
    """The partition with this core and quotient; e is the length of the quotient.

    Source: James and Kerber, Section 2.7.

    >>> one, empty = Partition([1]), Partition()
    >>> from_core_and_quotient([1, 1], [one, empty, one, empty, empty])
    Partition([6, 4, 2])
    """
    core, quotient = Partition(core), require_partitions(quotient, "quotient")
    require_core(core, len(quotient))
    e = len(quotient)
    filled = [
        BetaSet(p, runner.shift) for p, runner in zip(quotient, runners(core, e), strict=True)
    ]
    top_row = min(runner.first_gap for runner in filled)
    beads = [row * e + y for y, runner in enumerate(filled) for row in runner.beads(top_row)]
    return BetaSet.from_beads(beads, top_row * e).partition
