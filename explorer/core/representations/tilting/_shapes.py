"""Partitions as the method uses them: one object for each, and tables of their neighbours."""

from collections import Counter, defaultdict
from itertools import accumulate, zip_longest

from explorer.core.work import spend

StripType = tuple[int, ...]
"""The residues of a vertical strip, in increasing order."""


class Shape:
    """It is hashed by identity, which is much quicker than by its parts.

    It refers to no other shape: freeing a chain of thousands would overflow a browser's stack.
    """

    __slots__ = ("below", "guarded", "guards", "parts", "size")

    def __init__(self, parts: tuple[int, ...], bits: int) -> None:
        self.parts, self.size = parts, sum(parts)
        # The number of boxes below each row has a field of bits, so that one subtraction compares
        # them all. A guard bit above each field is borrowed where dominance fails.
        self.below = sum(count << k * bits for k, count in enumerate(boxes_below(parts)))
        self.guards = sum(1 << k * bits - 1 for k in range(1, len(parts) + 1))
        self.guarded = self.below | self.guards

    def dominates(self, other: "Shape") -> bool:
        """For partitions of one size."""
        return other.guarded - self.below & other.guards == other.guards


def boxes_below(parts: tuple[int, ...]) -> list[int]:
    size = sum(parts)
    return [size - total for total in accumulate(parts)]


def strip_contents(inner: Shape, outer: Shape) -> list[int] | None:
    """Of outer/inner, or None unless that is a vertical strip. One must lie inside the other."""
    contents = []
    for row, (long, short) in enumerate(zip_longest(outer.parts, inner.parts, fillvalue=0)):
        if long > short + 1:
            return None
        if long > short:
            contents.append(short - row)
    return contents


class Interval:
    """The members of a block between two bounds in dominance, which widen as they are needed."""

    def __init__(self, shape: Shape) -> None:
        self.fewest = self.most = boxes_below(shape.parts)
        self.members = [shape]
        """In decreasing lexicographic order. Widening makes a new list."""


class Shapes:
    """The partitions up to a size that have been met."""

    def __init__(self, e: int, size: int) -> None:
        self.e, self._bits = e, size.bit_length() + 1
        self._known: dict[tuple[int, ...], Shape] = {}
        self._blocks: dict[tuple[int, int], Interval] = {}
        self._block_of: dict[Shape, Interval] = {}
        self._trimmed: dict[Shape, Shape] = {}
        self._strips: dict[StripType, dict[Shape, list[Shape]]] = defaultdict(dict)

    def __getitem__(self, parts: tuple[int, ...]) -> Shape:
        shape = self._known.get(parts)
        if shape is None:
            spend(8 + len(parts) + len(parts) ** 2 // 100)
            shape = self._known[parts] = Shape(parts, self._bits)
        return shape

    def trimmed(self, shape: Shape) -> Shape:
        """Without its last column."""
        if shape not in self._trimmed:
            parts = (part - 1 if part == shape.parts[0] else part for part in shape.parts)
            self._trimmed[shape] = self[tuple(filter(None, parts))]
        return self._trimmed[shape]

    def meet(self, first: Shape, second: Shape) -> Shape:
        """The boxes that are in both."""
        return self[tuple(map(min, first.parts, second.parts))]

    def strip_type(self, inner: Shape, outer: Shape) -> StripType:
        return tuple(sorted(content % self.e for content in strip_contents(inner, outer) or ()))

    def without_strips(self, shape: Shape, residues: StripType) -> list[Shape]:
        """What is left by each vertical strip of this type, in increasing lexicographic order."""
        known = self._strips[residues]
        if shape not in known:
            found: list[tuple[tuple[int, ...], StripType]] = [((), residues)]
            for row in reversed(range(len(shape.parts))):
                spend((1 + len(found)) * (20 + len(shape.parts) - row) // 20)
                part, lower, found = shape.parts[row], found, []
                residue = (part - 1 - row) % self.e
                for tail, wanted in lower:
                    if len(wanted) <= row:
                        found.append(((part, *tail), wanted))
                    if residue in wanted and (not tail or tail[0] < part):
                        k = wanted.index(residue)
                        shorter = (part - 1, *tail) if part > 1 else ()
                        found.append((shorter, wanted[:k] + wanted[k + 1 :]))
            known[shape] = [self[parts] for parts, left in sorted(found) if not left]
        return known[shape]

    def block_key(self, shape: Shape) -> tuple[int, int]:
        """Its size, and how many beads each runner has gained, as the digits of one integer."""
        e, bits = self.e, self._bits + 1
        spend(1 + len(shape.parts) // 3)
        rows = enumerate(shape.parts)
        return shape.size, sum((1 << (a - r) % e * bits) - (1 << -r % e * bits) for r, a in rows)

    def block_around(self, shape: Shape) -> Interval:
        """An interval that holds this shape, and all that it held before."""
        if shape not in self._block_of:
            block = self._blocks.setdefault(self.block_key(shape), Interval(shape))
            self._widen(block, shape, boxes_below(shape.parts))
            self._block_of[shape] = block
        return self._block_of[shape]

    def block_below(self, shape: Shape) -> list[Shape]:
        """All of its block that it dominates."""
        block = self.block_around(shape)
        self._widen(block, shape, list(reversed(range(shape.size))))
        return [member for member in block.members if shape.dominates(member)]

    def _widen(self, block: Interval, member: Shape, below: list[int]) -> None:
        spend(2 + (len(below) + len(block.most)) // 2)
        fewest = [min(pair) for pair in zip_longest(block.fewest, below, fillvalue=0)]
        most = [max(pair) for pair in zip_longest(block.most, below, fillvalue=0)]
        if (fewest, most) != (block.fewest, block.most):
            block.members = self._between(member, fewest, most)
            block.fewest, block.most = fewest, most
            self._block_of |= dict.fromkeys(block.members, block)

    def _between(self, member: Shape, fewest: list[int], most: list[int]) -> list[Shape]:
        """The block's partitions with so many boxes below each row, built from the first row."""
        e, height = self.e, len(most)
        padded = member.parts + (0,) * (height - len(member.parts))
        runners = Counter((part - row) % e for row, part in enumerate(padded))
        # The k-th bead of runner y is at bases[y] + k·e in the core. Counting how far beads have
        # slid from there keeps the search within the block's weight, however large the core is.
        bases = [(y + height - 1) % e - height + 1 - e for y in range(e)]
        in_core = sum(bases[y] + k * e for y in range(e) for k in range(1, runners[y] + 1))
        weight = (sum(part - row for row, part in enumerate(padded)) - in_core) // e
        # Depth first, so that only the members take memory, and not all the ways to start one.
        found, parts = [], list[int]()
        waiting = [(0, member.size, member.size, tuple(runners[y] for y in range(e)), weight)]
        while waiting:
            row, above, left, beads, slides = waiting.pop()
            parts[max(0, row - 1) :] = [above] if row else []
            if row == height:
                continue
            packed = row + max(base + k * e for base, k in zip(bases, beads, strict=True))
            longest = min(above, left - fewest[row], packed + slides * e)
            shortest = max(left - most[row], -(-left // (height - row)), packed)
            spend(3 + e // 8 + max(0, longest - shortest + 1) * (40 + row + e) // 20)
            for part in range(shortest, longest + 1):
                y = (part - row) % e
                slid = (part - row - bases[y]) // e - beads[y]
                if not beads[y] or slid > slides:
                    continue
                rest = (*beads[:y], beads[y] - 1, *beads[y + 1 :])
                if part < left:
                    waiting.append((row + 1, part, left - part, rest, slides - slid))
                elif rest == _empty_rows(e, row + 1, height):
                    found.append(self[(*parts, part)])
        return found


def _empty_rows(e: int, first: int, stop: int) -> tuple[int, ...]:
    """How many beads the rows in this range put on each runner, if they have no boxes."""
    return tuple(len(range(first + (-y - first) % e, stop, e)) for y in range(e))
