"""The main facts of a partition, computed together: one row of a table."""

from typing import NamedTuple

from explorer.core.integer_partitions import Matrix, e_core, runner_matrix
from explorer.core.integer_partitions.hooks import divisible_arms
from explorer.core.integer_partitions.partition import Partition, Parts, require_modulus
from explorer.core.mullineux_map import mullineux_transpose
from explorer.core.work import spend


class Profile(NamedTuple):
    """The two images are None unless the partition is e-regular."""

    partition: Partition
    size: int
    core: Partition
    weight: int
    regular: bool
    restricted: bool
    balanced: bool
    shift_balanced: bool
    skewed: bool
    shift_skewed: bool
    runner_matrix: Matrix
    mullineux: Partition | None
    mullineux_transpose: Partition | None


def profile(partition: Parts, e: int, d: int) -> Profile:
    """All the facts, with one pass over the e-divisible hooks.

    >>> facts = profile(Partition([6, 4, 2]), e=5, d=3)
    >>> facts.weight, facts.balanced, facts.mullineux
    (2, True, Partition([4, 3, 3, 1, 1]))
    """
    partition, e, d = Partition(partition), require_modulus(e), require_modulus(d, "d")
    spend(50 + partition.size // 2 + e + e * d // 3)
    matrix = runner_matrix(partition, e, d)
    arms = [arm % d for arm in divisible_arms(partition, e)]
    regular = partition.is_regular(e)
    transpose = mullineux_transpose(partition, e) if regular else None
    return Profile(
        partition,
        partition.size,
        e_core(partition, e) if arms else partition,
        len(arms),
        regular,
        partition.is_restricted(e),
        balanced=arms.count(0) == len(arms),
        shift_balanced=arms.count(d - 1) == len(arms),
        skewed=0 not in arms,
        shift_skewed=d - 1 not in arms,
        runner_matrix=matrix,
        mullineux=None if transpose is None else transpose.conjugate(),
        mullineux_transpose=transpose,
    )
