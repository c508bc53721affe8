"""The Mullineux map by crystal isomorphisms of bipartitions, after Jacon.

Nicolas Jacon, "Mullineux involution and crystal isomorphisms", arXiv:2107.02641. The
notation and the order of steps may differ from his. His parameter 0 < s < e is 1 here.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Generator, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from explorer.core._eager import checked_at_call
from explorer.core.integer_partitions import BetaSet, Partition
from explorer.core.integer_partitions.partition import Parts, as_regular, require_modulus
from explorer.core.mullineux_map.common_steps import Conjugation, Start
from explorer.core.work import spend

_S = 1


class Bipartition(NamedTuple):
    """A pair of partitions (α, β)."""

    alpha: Partition
    beta: Partition


@dataclass(frozen=True, slots=True)
class JaconSplit:
    """The rows of λ are dealt out: row i goes to α if ⌊(i − 1 + s)/e⌋ is even, and else to β."""

    before: Partition
    after: Bipartition
    alpha_rows: tuple[int, ...]


@dataclass(frozen=True, slots=True)
class JaconMatching:
    """A crystal isomorphism: every bead x of α takes a bead z of β, which has `charge` more beads.

    Going `up`, the x are met in increasing order and take the largest z ≤ x left, or else the
    largest left. Going down, they are met in decreasing order and take the smallest z ≥ x, or else
    the smallest. The beads taken are the new α; the x and the other z are the new β.
    `pairs` lists (x, z) in that order. Beads count from 0 and are listed in increasing order.
    """

    before: Bipartition
    after: Bipartition
    up: bool
    charge: int
    alpha_beads: tuple[int, ...]
    beta_beads: tuple[int, ...]
    pairs: tuple[tuple[int, int], ...]


@dataclass(frozen=True, slots=True)
class JaconRecursion:
    """Two recursive calls replace α and β, both smaller than λ, by their Mullineux images."""

    before: Bipartition
    after: Bipartition


@dataclass(frozen=True, slots=True)
class JaconMerge:
    """The rows of α and β are sorted together into m_e(λ)."""

    before: Bipartition
    after: Partition


JaconStep = Start | Conjugation | JaconSplit | JaconMatching | JaconRecursion | JaconMerge


def _hooks_are_short(partition: Partition, e: int) -> bool:
    return partition.part(1) + len(partition) <= e


def _split(partition: Partition, e: int) -> JaconSplit:
    dealt: tuple[list[int], list[int]] = [], []
    for row in range(1, len(partition) + 1):
        dealt[(row - 1 + _S) // e % 2].append(row)
    alpha, beta = (Partition.unchecked(partition[row - 1] for row in rows) for rows in dealt)
    return JaconSplit(partition, Bipartition(alpha, beta), tuple(dealt[0]))


def _beads(partition: Partition, count: int) -> tuple[int, ...]:
    zeros = count - len(partition)
    return (*range(zeros), *(part + at for at, part in enumerate(reversed(partition), zeros)))


def _match(pair: Bipartition, charge: int, up: bool) -> JaconMatching | None:
    """The matching at one charge, or None if each x takes itself and so nothing changes."""
    count = max(map(len, pair)) + 1
    spend(5 + count // 2)
    xs, zs = _beads(pair.alpha, count), _beads(pair.beta, count + charge)
    if set(xs).issubset(zs):
        return None
    spend(20 + 2 * count + charge // 3)
    free = list(zs)
    if up:
        pairs = tuple((x, free.pop(bisect_right(free, x) - 1)) for x in xs)
    else:
        pairs = tuple((x, free.pop(bisect_left(free, x) % len(free))) for x in reversed(xs))
    alpha = BetaSet.from_beads(z for _, z in pairs).partition
    beta = BetaSet.from_beads([*xs, *free]).partition
    return JaconMatching(pair, Bipartition(alpha, beta), up, charge, xs, zs, pairs)


def _matchings(
    pair: Bipartition, e: int, *, up: bool
) -> Generator[JaconMatching, None, Bipartition]:
    """The matchings that change the pair, at charges ≡ s going up and ≡ −s going down."""
    size = pair.alpha.size + pair.beta.size
    charges = range(_S, size + 1, e) if up else range(e - _S, size + 1, e)[::-1]
    spend(20 + len(charges) // 2)
    for charge in charges:
        # Past this charge all the beads of α lie below the first gap of β.
        if charge < pair.alpha.part(1) + len(pair.beta) and (step := _match(pair, charge, up)):
            yield step
            pair = step.after
    return pair


def _after_matchings(pair: Bipartition, e: int, *, up: bool) -> Bipartition:
    for step in _matchings(pair, e, up=up):
        pair = step.after
    return pair


def _merge(pair: Bipartition) -> Partition:
    return Partition.unchecked(sorted(pair.alpha + pair.beta, reverse=True))


def _images(wanted: tuple[Partition, ...], e: int) -> list[Partition]:
    """Run the recursion on a stack of its own, since it can be nearly as deep as λ is large."""
    images: dict[Partition, Partition] = {}
    calls: dict[Partition, Bipartition] = {}
    stack = list(wanted)
    while stack:
        partition = stack[-1]
        if partition in images:
            stack.pop()
        elif _hooks_are_short(partition, e):
            images[partition] = partition.conjugate()
        elif partition in calls:
            answers = Bipartition(*(images[call] for call in calls[partition]))
            images[partition] = _merge(_after_matchings(answers, e, up=False))
        else:
            calls[partition] = _after_matchings(_split(partition, e).after, e, up=True)
            stack += calls[partition]
    return [images[partition] for partition in wanted]


@checked_at_call
def jacon_steps(partition: Parts, e: int) -> Iterator[JaconStep]:
    """The Mullineux map by splitting λ in two and matching beads.

    Yields the start, the split, the matchings up, the recursion, the matchings down, and the merge.

    Matchings that change nothing are left out. If every hook is shorter than e, the start is
    followed by the conjugation alone, and for the empty partition by nothing.

    Source: Jacon, arXiv:2107.02641.

    >>> for step in list(jacon_steps([6, 2, 1], 3))[1:-1]:
    ...     if not isinstance(step, JaconMatching):
    ...         print(type(step).__name__, *map(list, step.after))
    JaconSplit [6, 2] [1]
    JaconRecursion [3] [3, 2, 1]
    """
    partition, e = as_regular(partition, e), require_modulus(e)
    yield Start(partition)
    if _hooks_are_short(partition, e):
        if partition:
            yield Conjugation(partition)
        return
    split = _split(partition, e)
    yield split
    calls = yield from _matchings(split.after, e, up=True)
    answers = Bipartition(*_images(calls, e))
    yield JaconRecursion(calls, answers)
    pair = yield from _matchings(answers, e, up=False)
    yield JaconMerge(pair, _merge(pair))


def mullineux_by_jacon(partition: Parts, e: int) -> Partition:
    """The image m_e(λ), from the images of two smaller partitions.

    >>> mullineux_by_jacon([6, 2, 1], 3)
    Partition([5, 2, 2])
    """
    partition, e = as_regular(partition, e), require_modulus(e)
    return _images((partition,), e)[0]
