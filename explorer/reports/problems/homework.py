"""Picking partitions that make good problems."""

from collections.abc import Sequence
from itertools import count
from random import Random

from explorer.core import BetaSet, Partition, random_partition
from explorer.core.work import spend
from explorer.figures.look import Look
from explorer.reports.problems.tasks import Problem

_LEAST_SIZE = 8
_SIZES = 5  # how many are drawn from
_MOST_RUNNERS_FOR_TWO_HOOKS = 6  # with more, a partition of weight 2 is no longer small
_TRIES_AT_A_SIZE = 300


def _with_rim_hooks(size: int, hooks: int, e: int, rng: Random) -> Partition:
    """Hooks are put on, since for a large e hardly any small partition has one by chance."""
    beta = BetaSet(random_partition(size - hooks * e, rng))
    for _ in range(hooks):
        bead = rng.choice([b for b in beta.beads(beta.first_gap - e) if b + e not in beta])
        beta = beta.swap(bead, bead + e)
    return beta.partition


def _has_body(partition: Partition) -> bool:
    """Whether it is neither thin nor a single hook."""
    return min(len(partition), partition[0]) >= 3 and partition[1] >= 2


def homework(
    kinds: Sequence[type[Problem]], how_many: int, e: int, d: int, rng: Random
) -> list[Partition]:
    """Different small e-regular partitions, smallest first, on which no task is trivial."""
    weight = 0
    if any(kind.needs_weight for kind in kinds):
        weight = 2 if e <= _MOST_RUNNERS_FOR_TWO_HOOKS else 1
    least = max(_LEAST_SIZE, weight * e + 1)
    # Few equal parts keep a shape compact, and regular if the lecturer then changes e.
    repeats = min(e, 3) if e <= _MOST_RUNNERS_FOR_TWO_HOOKS else e
    picked: list[Partition] = []
    seen: set[tuple[str, str]] = set()
    for tries in count():
        # Sizes grow only when the small partitions have run out.
        size = least + rng.randrange(_SIZES + tries // _TRIES_AT_A_SIZE)
        spend(size)
        partition = _with_rim_hooks(size, weight, e, rng)
        if partition in picked or not (partition.is_regular(repeats) and _has_body(partition)):
            continue
        problems = [kind(partition, e, d, Look()) for kind in kinds]
        if any(each.why_trivial() for each in problems):
            continue
        # There are few small cores and matrices, so a long sheet must repeat an answer.
        solutions = {(each.task, each.solution()) for each in problems}
        if solutions & seen and tries < _TRIES_AT_A_SIZE:
            continue
        picked.append(partition)
        seen |= solutions
        if len(picked) == how_many:
            break
    return sorted(picked, key=lambda each: (each.size, each))
