"""The irreducible Brauer characters of the symmetric group.

Each D^μ is an integer sum of Specht modules, since the p-regular rows of the decomposition matrix
are unitriangular. Its Brauer character is the same sum of ordinary characters, on the p-regular
classes. The matrix is inverted in its two factors, that of the Hecke algebra and the adjustment
matrix, so that an open entry spoils only the rows that depend on it.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from explorer.core._arguments import require_kind, require_list
from explorer.core._eager import checked_at_call
from explorer.core.integer_partitions.partition import Partition, Parts, require_partitions
from explorer.core.integer_partitions.partition_dict import PartitionDict, PartitionSet
from explorer.core.representations.algebras import SymmetricGroup
from explorer.core.representations.bounds import Bounds
from explorer.core.representations.characters.ordinary import (
    CharacterTable,
    character_table,
    cycle_types,
)
from explorer.core.representations.decomposition import Status
from explorer.core.representations.primes import require_prime
from explorer.core.work import spend

_Sum = Mapping[Partition, int]


class BrauerCharacter(NamedTuple):
    """The character of D^label, as a sum of the ordinary characters that `terms` counts.

    Source: James, The representation theory of the symmetric groups (1978).

    >>> _, second = brauer_characters(3, p=3)
    >>> second.label, second.terms[2, 1], second.terms[[3]], second.status
    (Partition([2, 1]), 1, -1, 'proved')
    """

    label: Partition
    terms: _Sum
    status: Status


def _less(whole: _Sum, parts: Iterable[tuple[int, _Sum]]) -> _Sum:
    left = dict(whole)
    for times, part in parts:
        spend(1 + len(part) // 3)
        for label, count in part.items():
            left[label] = left.get(label, 0) - times * count
    return {label: count for label, count in left.items() if count}


@checked_at_call
def brauer_characters(n: int, p: int, work: int | None = None) -> Iterator[BrauerCharacter]:
    """Lazily, in decreasing lexicographic order of their labels.

    `work` is how many units the tilting method may spend, and None is no limit. A character that
    depends on an entry which is then left open is left out.

    Source: James (1978), and James (1990) for the adjustment matrix.

    >>> [list(each.label) for each in brauer_characters(5, p=2)]
    [[5], [4, 1], [3, 2]]
    """
    p, labels = require_prime(p), cycle_types(n)[::-1]
    solver = SymmetricGroup(p).solver(n, work=work)
    # What the columns so far put in each later row, in the two factors of the matrix.
    in_hecke: dict[Partition, list[tuple[int, _Sum]]] = defaultdict(list)
    in_adjustment: dict[Partition, dict[Partition, Bounds]] = defaultdict(dict)
    known: dict[Partition, _Sum] = {}
    computed: set[Partition] = set()
    for label in (each for each in labels if each.is_regular(p)):
        unadjusted = _less({label: 1}, in_hecke.pop(label, ()))
        others = in_adjustment.pop(label, {})
        if all(times.value is not None and mu in known for mu, times in others.items()):
            terms = known[label] = _less(
                unadjusted, ((a.low, known[mu]) for mu, a in others.items())
            )
            if not computed.isdisjoint(others):
                computed.add(label)
            status: Status = "computed" if label in computed else "proved"
            yield BrauerCharacter(label, PartitionDict(sorted(terms.items(), reverse=True)), status)
        column = solver.column(label)
        spend(len(column.characteristic_zero))
        for row, entry in column.characteristic_zero.items():
            if row != label and row.is_regular(p):
                in_hecke[row].append((entry, unadjusted))
        for row, times in column.adjustment.items():
            if row != label:
                in_adjustment[row][label] = times
        computed.update(column.settled)  # even a coefficient that was found to be 0


def _values(terms: _Sum, ordinary: CharacterTable) -> tuple[int, ...]:
    spend(len(terms) * (2 + len(ordinary.classes) // 10))
    total = [0] * len(ordinary.classes)
    for label, times in terms.items():
        row: Sequence[int] = ordinary.rows[label] or ()
        total = [so_far + times * value for so_far, value in zip(total, row, strict=True)]
    return tuple(total)


def brauer_table(
    n: int,
    p: int,
    classes: Iterable[Parts] | None = None,
    characters: Iterable[BrauerCharacter] | None = None,
) -> CharacterTable:
    """A row for each p-regular partition, on `cycle_types(n, p)` or on some such `classes`.

    Given some `characters` from `brauer_characters(n, p, work)`, the other rows are None.

    Source: James (1978).

    >>> list(brauer_table(5, p=2).rows.values())
    [(1, 1, 1), (4, 1, -1), (4, -2, -1)]
    """
    p, labels = require_prime(p), cycle_types(n)[::-1]
    chosen = cycle_types(n, p) if classes is None else require_partitions(classes, "classes")
    for cycle_type in chosen:
        if any(part % p == 0 for part in cycle_type):
            raise ValueError(f"the class {list(cycle_type)} is not {p}-regular")
    given = brauer_characters(n, p) if characters is None else characters
    found = require_list(given, "characters", "Brauer characters")
    for each in found:
        require_kind(each, BrauerCharacter, "each character", "brauer_characters(n, p)")
    ordinary = character_table(n, chosen)
    known = {each.label: _values(each.terms, ordinary) for each in found}
    rows = PartitionDict((label, known.get(label)) for label in labels if label.is_regular(p))
    computed = PartitionSet(each.label for each in found if each.status == "computed")
    return CharacterTable(ordinary.n, p, chosen, rows, computed)
