"""Listing a class of partitions without searching the others.

A new first row changes no hook of the rows below it. So each of the four hook classes, and being
e-regular, e-restricted or an e-core, is closed under removing the first row. Here partitions grow
from their last row up. Only the new row's hooks are tested, and a failure ends that branch.
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from explorer.core._arguments import require_integer
from explorer.core.integer_partitions import HookClass
from explorer.core.work import spend


@dataclass(frozen=True, slots=True)
class Growth:
    """The partitions in all of some hook classes that meet the other conditions too."""

    e: int
    d: int
    classes: Collection[HookClass] = ()
    regular: bool = False
    restricted: bool = False
    least_weight: int = 0
    most_weight: int | None = None

    def _forbidden_columns(self) -> list[int]:
        """For a row's length modulo d: the columns modulo d, as bits, where no hook may be."""
        everything, masks = (1 << self.d) - 1, [0] * self.d
        for kind in self.classes:
            for length in range(self.d):
                column = 1 << (length - kind.arm_residue) % self.d
                masks[length] |= everything ^ column if kind.demands_residue else column
        return masks

    def grown(self, n: int, exactly: bool) -> Iterator[tuple[int, tuple[int, ...]]]:
        """Each size with its parts, up to size n or `exactly` that, in no particular order."""
        return self._grown(require_integer(n, "n"), exactly)

    def _grown(self, n: int, exactly: bool) -> Iterator[tuple[int, tuple[int, ...]]]:
        e, d, forbidden = self.e, self.d, self._forbidden_columns()
        most_weight = n if self.most_weight is None else self.most_weight
        # A column's empty space lies on one runner for good, and makes an e-divisible hook with
        # each later bead there. For each runner, the low d bits are its columns modulo d, and the
        # higher bits count them.
        low_bits, one_more = (1 << d) - 1, 1 << d
        is_closed: dict[int, bool] = {}
        if not self.least_weight and not (exactly and n):
            yield 0, ()
        stack: list[tuple[tuple[int, ...], int, int, list[int]]] = [((), 0, 0, [0] * e)]
        while stack:
            parts, size, weight, runners = stack.pop()
            rows, top, room = len(parts), parts[0] if parts else 0, n - size
            is_full = not parts or (self.regular and rows >= e - 1 and parts[e - 2] == top)
            longest = min(room, top + e - 1) if self.restricted else room
            closed = length = 0
            for length in range(top + 1 if is_full else top, longest + 1):
                if length > top:
                    runner = (length - 1 + rows) % e
                    runners[runner] = (runners[runner] | 1 << length % d) + one_more
                columns = runners[(length + rows) % e]
                heavier = weight + (columns >> d)
                if columns & forbidden[length % d] or heavier > most_weight:
                    # Runners only fill, so e in a row that allow no length at all end the search.
                    found = columns & low_bits
                    if found not in is_closed:
                        is_closed[found] = all(found & mask for mask in forbidden)
                    closed = closed + 1 if is_closed[found] or heavier > most_weight else 0
                    if closed == e:
                        break
                    continue
                closed = 0
                if heavier >= self.least_weight and (length == room or not exactly):
                    yield size + length, (length, *parts)
                if 2 * length <= room:
                    stack.append(((length, *parts), size + length, heavier, runners.copy()))
            spend(3 + (e + rows) // 20 + max(0, length - top) // 2)
