"""The reason for a power of v: one way to add a ladder's boxes, with the boxes that count."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations, islice

from explorer.core import Box, Partition, signature
from explorer.core.representations.fock.llt import Induction
from explorer.core.work import spend
from explorer.figures.scene import Label, Shape
from explorer.figures.young import Diagram
from explorer.notation.writing.prose import number

_TERMS_TRIED = 12
_WAYS_TRIED = 6


def _count_above(boxes: tuple[Box, ...], new: tuple[Box, ...]) -> int:
    return sum(box < later for box in boxes for later in new)


@dataclass(frozen=True)
class Addition:
    """Some `new` i-boxes, and the other addable and removable i-boxes above the last of them."""

    smaller: Partition
    new: tuple[Box, ...]
    addable: tuple[Box, ...]
    removable: tuple[Box, ...]

    @property
    def larger(self) -> Partition:
        partition = self.smaller
        for box in self.new:
            partition = partition.with_part(*box)
        return partition

    @property
    def counts(self) -> tuple[int, int]:
        """The addable and the removable boxes, each once for every new box that it is above."""
        return _count_above(self.addable, self.new), _count_above(self.removable, self.new)

    @property
    def power(self) -> int:
        addable, removable = self.counts
        return addable - removable

    @property
    def reach(self) -> Partition:
        """The room that its picture needs."""
        partition = self.larger
        for box in self.addable:
            partition = partition.with_part(*box)
        return partition

    def formula(self) -> str:
        addable, removable = self.counts
        return f"$v^{{{addable}-{removable}}} = v^{{{self.power}}}$"

    def shapes(self, diagram: Diagram) -> list[Shape]:
        """The larger partition, with a sign on each box that counts and a power on each new one."""
        shapes = diagram.draw(self.larger, diagram.boxes(self.removable, "ink-tint"))
        shapes += [
            diagram.boxes(self.addable, "muted-dash"),
            diagram.boxes(self.new, "result-bead"),
        ]
        texts = dict.fromkeys(self.addable, "+") | dict.fromkeys(self.removable, "−")
        for box in self.new:
            own = _count_above(self.addable, (box,)) - _count_above(self.removable, (box,))
            texts[box] = number(own)
        if diagram.has_text:
            size = max(14, round(diagram.cell * 0.6))
            shapes += [Label(diagram.centre(at), text, size=size) for at, text in texts.items()]
        return shapes + list(diagram.row_numbers(self.larger, [row for row, _ in self.new]))


def _additions(step: Induction, e: int) -> Iterator[Addition]:
    for smaller in islice(step.before, _TERMS_TRIED):
        nodes = signature(smaller, e, step.ladder.residue).nodes
        free = [node.box for node in nodes if node.addable]
        for new in islice(combinations(free, len(step.ladder.boxes)), _WAYS_TRIED):
            spend(15 + len(nodes) * len(new))
            above = [node for node in nodes if node.box < new[-1] and node.box not in new]
            addable = tuple(node.box for node in above if node.addable)
            yield Addition(smaller, new, addable, tuple(n.box for n in above if not n.addable))


def telling_addition(step: Induction, e: int) -> Addition:
    """From the first few terms, one with a power of v, and if possible both kinds of box."""
    return max(
        _additions(step, e), key=lambda a: (a.power != 0, bool(a.removable), bool(a.addable))
    )
