"""Random partitions. The same state of the generator always gives the same partition."""

from math import log, pi, sqrt
from random import Random

from explorer.core._arguments import require_integer, require_not_negative, wrong_kind
from explorer.core.integer_partitions import HookClass, is_core
from explorer.core.integer_partitions.partition import Partition, require_modulus
from explorer.core.work import spend

_ATTEMPTS = 24


def random_partition(n: int, rng: Random | None = None) -> Partition:
    """A partition of n, each being equally likely.

    Source: Fristedt's sampler, with the rejection step of Arratia and DeSalvo.

    >>> random_partition(30, Random(1)).size
    30
    """
    n = require_integer(n, "n")
    return Partition.from_multiplicities(_random_multiplicities(n, None, _generator(rng)))


def random_regular(n: int, e: int, rng: Random | None = None) -> Partition:
    """An e-regular partition of n, each being equally likely.

    Glaisher's bijection makes it from a partition with no part divisible by e.

    Source: Glaisher's bijection, and the sampler of `random_partition`.

    >>> random_regular(30, 2, Random(1)).is_regular(2)
    True
    """
    n, e = require_integer(n, "n"), require_modulus(e)
    merged: dict[int, int] = {}
    for part, copies in _random_multiplicities(n, e, _generator(rng)).items():
        while copies:
            copies, merged[part] = divmod(copies, e)
            part *= e
    return Partition.from_multiplicities(merged)


def random_balanced(size: int, e: int, d: int, rng: Random | None = None) -> Partition:
    """An e-regular d-balanced partition of about this size, not uniformly distributed.

    If d < e its weight is positive, so its size is at least e. If d ≥ e it is an e-core, as it
    must be: an e-regular partition's hooks of size e have arms from 1 to e − 1.

    Source: Turek, Definition 1.1, for the class.

    >>> example = random_balanced(20, e=5, d=3, rng=Random(1))
    >>> HookClass.BALANCED.holds(example, e=5, d=3), is_core(example, 5)
    (True, False)
    """
    size, e, d = require_integer(size, "size"), require_modulus(e), require_modulus(d, "d")
    found, rng = [], _generator(rng, needing="randrange")
    for attempt in range(_ATTEMPTS):
        seed = Partition()
        if d < e and attempt >= _ATTEMPTS // 2:  # make sure of a positive weight
            arm = rng.randrange(d, e, d)
            seed = Partition([arm + 1] + [1] * (e - 1 - arm))
        grown = _grow(seed, size, e, d, rng)
        if d >= e or not is_core(grown, e):
            found.append(grown)
            if abs(grown.size - size) <= size // 10:
                break
    return min(found, key=lambda partition: abs(partition.size - size))


def _generator(rng: Random | None, needing: str = "random") -> Random:
    """Anything with the method that is needed will do, such as the `random` module itself."""
    if rng is not None and not hasattr(rng, needing):
        raise wrong_kind("rng", "a generator, such as random.Random(seed)", rng)
    return Random() if rng is None else rng


def _grow(partition: Partition, size: int, e: int, d: int, rng: Random) -> Partition:
    """Put on new first rows and first columns, which leave all the old hooks as they are."""
    while True:
        room, width, height = size - partition.size, partition.part(1), len(partition)
        # A longer row has hooks of sizes e and 2e with arms e apart; a longer column is irregular.
        rows = range(max(width, 1), min(width + 2 * e, room + 1))
        columns = range(max(height, 1), min(height + e, room + 1))
        options = [(length, True) for length in rows] + [(length, False) for length in columns]
        # Mostly prefer short ones, or a large e would leave room for only a row or two.
        options.sort(key=lambda o: (o[0] - (width if o[1] else height) + 1) * rng.random())
        for length, is_row in options:
            spend(20 + (width + height + length) // 2)
            if is_row:
                larger = Partition.unchecked((length, *partition))
            else:
                larger = Partition.unchecked(partition.part(i + 1) + 1 for i in range(length))
            if larger.is_regular(e) and HookClass.BALANCED.holds(larger, e, d):
                partition = larger
                break
        else:
            return partition


def _random_multiplicities(n: int, e: int | None, rng: Random) -> dict[int, int]:
    """How often each part occurs in a uniform partition of n, with none divisible by e.

    Multiplicities are drawn independently (Fristedt), and the ones make up the size, subject to a
    rejection that keeps the result uniform (Arratia and DeSalvo).
    """
    require_not_negative(n, "n")
    rate = pi * sqrt((1 - 1 / e if e else 1) / (6 * max(n, 1)))
    largest = min(n, int(37 / rate))  # a larger part is rarer than the 2⁻⁵³ that `random` resolves
    parts = [part for part in range(2, largest + 1) if not e or part % e]
    while True:
        spend(2 + len(parts) // 2)
        copies = {p: c for p in parts if (c := int(-log(1 - rng.random()) / (rate * p)))}
        ones = n - sum(part * count for part, count in copies.items())
        if ones >= 0 and -log(1 - rng.random()) >= rate * ones:
            return {**copies, 1: ones}
