"""The irreducible Brauer characters of the symmetric group.

Each D^μ is an integer sum of Specht modules, since the p-regular rows of the decomposition matrix
are unitriangular. Its Brauer character is the same sum of ordinary characters, on the p-regular
classes.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from explorer.core._arguments import require_kind, require_list
from explorer.core._eager import checked_at_call
from explorer.core.integer_partitions.partition import Partition, Parts, require_partitions
from explorer.core.integer_partitions.partition_dict import PartitionDict, PartitionSet
from explorer.core.representations.algebras import SymmetricGroup
from explorer.core.representations.characters.ordinary import (
    CharacterTable,
    character_table,
    cycle_types,
)
from explorer.core.representations.decomposition.inversion import Inversion
from explorer.core.representations.primes import require_prime
from explorer.core.representations.rules.vectors import Vector
from explorer.core.status import Status
from explorer.core.work import spend


class BrauerCharacter(NamedTuple):
    """The character of D^label, as a sum of the ordinary characters that `terms` counts.

    Source: James, The representation theory of the symmetric groups (1978).

    >>> _, second = brauer_characters(3, p=3)
    >>> second.label, second.terms[2, 1], second.terms[[3]], second.status
    (Partition([2, 1]), 1, -1, 'proved')
    """

    label: Partition
    terms: Vector
    status: Status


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
    group = SymmetricGroup(p)
    solver, inversion = group.solver(n, work=work), Inversion(group.has_simple_module)
    for label in filter(group.has_simple_module, labels):
        if found := inversion.expansion(label):
            yield BrauerCharacter(label, PartitionDict([*found.terms.items()][::-1]), found.status)
        inversion.add(solver.column(label))


def _values(terms: Vector, ordinary: CharacterTable) -> tuple[int, ...]:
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
    computed = PartitionSet(each.label for each in found if each.status is Status.COMPUTED)
    return CharacterTable(ordinary.n, p, chosen, rows, computed)
