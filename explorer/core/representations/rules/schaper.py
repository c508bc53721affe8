"""The Jantzen–Schaper sum of a Specht module (Schaper 1981; James and Mathas 1997).

The layers of the Jantzen filtration of S^λ below the top add up to an integer combination of
Specht modules that dominate λ. So a simple module, other than D^λ, is a composition factor of S^λ
just if it occurs in that sum, and at most as often as it does there.

`characteristic` is that of the field. With 0 this is the Hecke algebra at an e-th root of unity,
and with the prime e it is the symmetric group.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from explorer.core._arguments import require_integer
from explorer.core._eager import checked_at_call
from explorer.core.integer_partitions import (
    Partition,
    PartitionDict,
    RimHook,
    divisible_hooks,
    remove_rim_hook,
    rim_hook,
)
from explorer.core.integer_partitions.partition import Parts, as_regular, require_modulus
from explorer.core.representations.primes import require_characteristic
from explorer.core.work import spend


@dataclass(frozen=True, slots=True)
class SchaperTerm:
    """A rim hook is unwrapped from λ, leaving `between`, and one as long is wrapped on higher up.

    `unwrapped` is a hook of λ, and `wrapped` a hook of `result`.

    Source: Schaper (1981); James and Mathas (1997).

    >>> term = next(schaper_terms([2, 2], e=2))
    >>> term.between, term.result, term.coefficient
    (Partition([1, 1]), Partition([3, 1]), 1)
    """

    unwrapped: RimHook
    between: Partition
    wrapped: RimHook
    result: Partition
    valuation: int

    @property
    def sign(self) -> int:
        """+1 if the two legs add up to an odd number, and otherwise −1."""
        return 1 if (self.unwrapped.leg + self.wrapped.leg) % 2 else -1

    @property
    def coefficient(self) -> int:
        """What it adds to the coefficient of `result`."""
        return self.sign * self.valuation


def valuation(size: int, e: int, characteristic: int = 0) -> int:
    """The weight of a hook's size: 0 unless e divides it, and else 1, plus ν_p(size/e) if p > 0.

    >>> [valuation(size, 2, 2) for size in (2, 3, 4, 8)], valuation(8, 2)
    ([1, 0, 2, 3], 1)
    """
    size, e = require_integer(size, "size"), require_modulus(e)
    characteristic = require_integer(characteristic, "characteristic")
    quotient, remainder = divmod(size, e)
    weight = 0 if remainder else 1
    while weight and characteristic and quotient % characteristic == 0:
        quotient, weight = quotient // characteristic, weight + 1
    return weight


def _wrappings(partition: Partition, size: int, above: int) -> Iterator[tuple[Partition, RimHook]]:
    """Each way to add a rim hook whose bead lands beyond position `above`, highest first."""
    beads = [partition.part(row) - row for row in range(1, len(partition) + size + 1)]
    spend(5 + len(beads) // 4)
    occupied, top = set(beads), 0
    for bottom, bead in enumerate(beads):
        if bead + size <= above:
            return
        if bead + size not in occupied:
            spend(8 + len(partition) // 8 + size // 8)
            while beads[top] > bead + size:
                top += 1
            moved = [*beads[:top], bead + size, *beads[top:bottom], *beads[bottom + 1 :]]
            result = Partition.unchecked(filter(None, (b + row for row, b in enumerate(moved, 1))))
            yield result, rim_hook(result, top + 1, partition.part(bottom + 1) + 1)


@checked_at_call
def schaper_terms(partition: Parts, e: int, characteristic: int = 0) -> Iterator[SchaperTerm]:
    """Every pair of hooks with a valuation that is not 0, in the order of `divisible_hooks`.

    Source: Schaper (1981); James and Mathas (1997).

    >>> [(list(term.result), term.coefficient) for term in schaper_terms([2, 2], 2, 2)]
    [([3, 1], 1), ([4], -1)]
    """
    partition, e = Partition(partition), require_modulus(e)
    p = require_characteristic(e, characteristic)
    for hook in divisible_hooks(partition, e):
        between, weight = remove_rim_hook(partition, hook), valuation(hook.size, e, p)
        for result, wrapped in _wrappings(between, hook.size, hook.bead):
            yield SchaperTerm(hook, between, wrapped, result, weight)


def schaper_sum(partition: Parts, e: int, characteristic: int = 0) -> PartitionDict[int]:
    """The coefficient of each S^τ that occurs in the sum, in decreasing lexicographic order.

    Source: Schaper (1981); James and Mathas (1997).

    >>> schaper_sum([2, 2], e=2, characteristic=2)
    {Partition([4]): -1, Partition([3, 1]): 1}
    """
    total: Counter[Partition] = Counter()
    for term in schaper_terms(partition, e, characteristic):
        total[term.result] += term.coefficient
    return PartitionDict({tau: total[tau] for tau in sorted(total, reverse=True) if total[tau]})


def is_specht_simple(partition: Parts, e: int, characteristic: int = 0) -> bool:
    """Whether S^λ is simple, for an e-regular λ: just if its Jantzen–Schaper sum is 0.

    Source: James and Murphy (1979); James and Mathas (1997).

    >>> is_specht_simple([3, 2], e=2), is_specht_simple([3, 2], e=2, characteristic=2)
    (True, False)
    """
    return not schaper_sum(as_regular(partition, e), e, characteristic)
