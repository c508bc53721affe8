"""Swapping two runners of an abacus, and inserting one. Both keep the weight.

Runners are numbered as on the β-set given: runner y holds the positions that are y mod e. A list
of parts stands for its canonical β-set.
"""

from explorer.core._arguments import require_integer
from explorer.core.integer_partitions.beta_set import BetaSet
from explorer.core.integer_partitions.cores import e_core
from explorer.core.integer_partitions.partition import Partition, Parts, require_modulus


def _require_runner(runner: int, count: int) -> int:
    runner = require_integer(runner, "runner")
    if not 0 <= runner < count:
        raise ValueError(f"runner must be from 0 to {count - 1}, not {runner}")
    return runner


def swap_runners(beta: BetaSet | Parts, e: int, runner: int) -> BetaSet:
    """Exchange each position b on a runner with b + 1, which after the last runner is on runner 0.

    Source: Scopes, "Cartan matrices and Morita equivalence for blocks of the symmetric groups"
    (1991).

    >>> swap_runners([6, 4, 2], 5, 0).partition
    Partition([7, 4, 2])
    """
    beta, e = BetaSet.of(beta), require_modulus(e)
    runner = _require_runner(runner, e)
    floor = runner + (beta.first_gap - runner) // e * e  # on the runner, so no pair is cut
    moves = {runner: 1, (runner + 1) % e: -1}
    return BetaSet.from_beads([b + moves.get(b % e, 0) for b in beta.beads(floor)], floor)


def runner_excess(beta: BetaSet | Parts, e: int, runner: int) -> int:
    """How many more beads `swap_runners` moves forward than back: the boxes that λ gains.

    It is the same throughout a block. If its absolute value is at least the weight, the swap
    carries the block's decomposition matrix to that of the new block, in every characteristic.

    Source: Scopes (1991) for symmetric groups, and Jost (1997) for Hecke algebras.

    >>> runner_excess([6, 4, 2], 5, 0)
    1
    """
    return swap_runners(beta, e, runner).partition.size - BetaSet.of(beta).partition.size


def insert_runner(beta: BetaSet | Parts, e: int, runner: int, count: int) -> BetaSet:
    """The β-set on e + 1 runners with a new runner, numbered `runner`, that adds no weight.

    From position 0 on, it has `count` beads and then only empty spaces. Inserting the same runner
    in two β-sets of a block keeps their decomposition number, for the Hecke and the q-Schur algebra
    in characteristic 0, if it is

    - empty: `count` is 0, and neither β-set has an empty space before position 0; or
    - full: `count` is at least `full_runner_length`.

    Source: James and Mathas, "Equating decomposition numbers for different primes" (2002); Fayers,
    "Another runner removal theorem for v-decomposition numbers of Iwahori–Hecke algebras and
    q-Schur algebras" (2007).

    >>> insert_runner(BetaSet.from_beads([0, 3]), 2, 2, 0).beads(0)
    [4, 0]
    """
    beta, e = BetaSet.of(beta), require_modulus(e)
    runner, count = _require_runner(runner, e + 1), require_integer(count, "count")
    top_row = min(beta.first_gap // e, count)
    old = [b + b // e + (1 if b % e >= runner else 0) for b in beta.beads(top_row * e)]
    new = [row * (e + 1) + runner for row in range(top_row, count)]
    return BetaSet.from_beads(old + new, top_row * (e + 1))


def most_parts_in_block(partition: Parts, e: int) -> int:
    """The greatest number of parts of a partition with the same e-core and weight.

    Source: James and Kerber, Section 2.7; every e-hook is added to the first column of the core.

    >>> most_parts_in_block([6, 4, 2], 5)
    12
    """
    core = e_core(partition, e)
    return len(core) + Partition(partition).size - core.size


def full_runner_length(beta: BetaSet | Parts, e: int) -> int:
    """The number of rows, from position 0, that reach past every bead of every β-set in the block.

    Source: Fayers (2007), whose theorem is for a runner this long.

    >>> full_runner_length(BetaSet.from_beads([0, 3]), 2)
    3
    """
    beta, e = BetaSet.of(beta), require_modulus(e)
    last_bead = most_parts_in_block(beta.partition.conjugate(), e) - 1 + beta.shift
    return last_bead // e + 2
