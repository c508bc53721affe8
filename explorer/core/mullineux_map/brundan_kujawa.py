"""The Mullineux map by odd reflections, after Brundan and Kujawa.

See arXiv:math/0210108. The notation and the order of steps may differ from theirs.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from explorer.core._eager import checked_at_call
from explorer.core.integer_partitions import Partition
from explorer.core.integer_partitions.partition import Parts, as_regular, require_modulus
from explorer.core.mullineux_map.common_steps import Conjugation, Start
from explorer.core.work import spend


class Visit(NamedTuple):
    """The counter y meets the entry x in place `row`, counted from 1.

    Unless e divides x + y, an odd reflection then turns (x, y) into (x − 1, y + 1).
    """

    row: int
    x: int
    y: int
    reflected: bool

    @property
    def x_after(self) -> int:
        """The entry once the counter has passed."""
        return self.x - 1 if self.reflected else self.x


@dataclass(frozen=True, slots=True)
class ReflectionPass:
    """A counter starts at 0 and visits the parts of `before`, from the last to the first.

    Parts that have fallen to 0 are not visited: they would meet y = 0, and so stay as they are.
    """

    before: Partition
    after: Partition
    visits: tuple[Visit, ...]
    transpose_so_far: Partition

    @property
    def row_gained(self) -> int:
        """The counter's final value, which is the new row of m_e(λ)′."""
        return self.transpose_so_far[-1]


BrundanKujawaStep = Start | Conjugation | ReflectionPass


def _visits(weight: Partition, e: int) -> Iterator[Visit]:
    spend(10 + len(weight))
    y = 0
    for row in range(len(weight), 0, -1):
        x = weight[row - 1]
        reflected = (x + y) % e != 0
        yield Visit(row, x, y, reflected)
        y += reflected


@checked_at_call
def brundan_kujawa_steps(partition: Parts, e: int) -> Iterator[BrundanKujawaStep]:
    """The Mullineux map by odd reflections, which strip λ′ one pass at a time.

    Yields the start, the conjugation of λ, a step for each pass, and the conjugation of m_e(λ)′.

    The empty partition has only the start.

    Source: Brundan and Kujawa, arXiv:math/0210108.

    >>> [step.row_gained for step in list(brundan_kujawa_steps([6, 2, 1], 3))[2:-1]]
    [3, 3, 1, 1, 1]
    """
    partition, e = as_regular(partition, e), require_modulus(e)
    yield Start(partition)
    if not partition:
        return
    yield Conjugation(partition)
    weight, rows = partition.conjugate(), Partition()
    while weight:
        visits = tuple(_visits(weight, e))
        lowered = Partition(visit.x_after for visit in reversed(visits))
        rows = Partition.unchecked((*rows, weight.size - lowered.size))
        yield ReflectionPass(weight, lowered, visits, rows)
        weight = lowered
    yield Conjugation(rows)


def mullineux_by_brundan_kujawa(partition: Parts, e: int) -> Partition:
    """The image m_e(λ), whose columns are the numbers of odd reflections in the passes.

    >>> mullineux_by_brundan_kujawa([6, 2, 1], 3)
    Partition([5, 2, 2])
    """
    steps = brundan_kujawa_steps(partition, e)
    return Partition(s.row_gained for s in steps if isinstance(s, ReflectionPass)).conjugate()
