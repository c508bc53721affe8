"""The figure of a Murnaghan–Nakayama run: the sum before a cycle, and the sum that it becomes."""

from collections.abc import Mapping, Sequence
from decimal import Decimal

from explorer.core import Partition
from explorer.core.representations.characters.murnaghan_nakayama import (
    Contribution,
    Evaluation,
    FixedPoints,
)
from explorer.core.work import spend
from explorer.figures.folding import fold_rows
from explorer.figures.look import Look
from explorer.figures.scene import CELL, Label, Scene, Shape, arrow, rectangle, text_width
from explorer.notation.writing.prose import number, shown

_LEAST_ROUNDED = 10**15
_MOST_LINES = 7
_SIZE = 26
_SMALL_SIZE = 20
_LEADING = 42
_HEADING = 34
_GAP = 10
_BETWEEN = 44
_LEAST_WIDTH = 5 * CELL

Sum = Mapping[Partition, int]


def is_rounded(value: int) -> bool:
    """Whether `brief` leaves digits out."""
    return abs(value) >= _LEAST_ROUNDED


def brief(value: int) -> str:
    """An integer, rounded if it has too many digits for a picture.

    >>> brief(-12345), brief(2**70)
    ('−12,345', '$1.181 × 10^{21}$')
    """
    if not is_rounded(value):
        return number(value)
    digits, _, power = f"{Decimal(value):.3e}".partition("e+")
    return f"${digits} × 10^{{{power}}}$"


def signed(value: int) -> str:
    return f"+{brief(value)}" if value > 0 else brief(value)


def character(partition: Partition, cycles: Partition | None = None) -> str:
    """χ^λ, or its value on a class."""
    at = "" if cycles is None else shown(cycles) if cycles else "(∅)"
    return f"$χ^{{{shown(partition)}}}{at}$"


def _heading(cycles: Partition) -> str:
    return f"on the class {shown(cycles)}" if cycles else "with no cycle left"


def _cycles_after(step: Evaluation) -> Partition:
    return Partition.unchecked(() if isinstance(step, FixedPoints) else step.cycles[1:])


def _working(step: Evaluation) -> str:
    """The new coefficient, as the old one plus the term's times a sign or a dimension."""
    if not isinstance(step, Contribution):
        return ""
    times = f"({brief(step.coefficient)})" if step.coefficient < 0 else brief(step.coefficient)
    factor = brief(step.factor) if isinstance(step, FixedPoints) else f"({signed(step.factor)})"
    earlier = f"{brief(step.before)} + " if step.before else ""
    rounded = any(map(is_rounded, (step.before, step.added, step.after)))
    return f"coefficient: {earlier}{times} × {factor} {'≈' if rounded else '='} {brief(step.after)}"


class SignedSums:
    """Two columns of terms, with room for every step of the run."""

    def __init__(
        self, partition: Partition, cycles: Partition, steps: Sequence[Evaluation], look: Look
    ) -> None:
        self._partition, self._cycles, self._steps = partition, cycles, steps
        self._rounds: dict[int, list[int]] = {}  # the steps, by how many cycles are left
        for index, step in enumerate(steps):
            self._rounds.setdefault(len(step.cycles), []).append(index)
        added = [step for step in steps if isinstance(step, Contribution)]
        self.value = sum(step.added for step in added if not step.result) if partition else 1

        shapes = {partition, Partition(), *(step.result for step in added)}
        spend(100 * len(shapes) + 60 * len(added))
        values = {1, *(step.after for step in added)}
        self._split = _GAP + max(text_width(signed(value), _SIZE) for value in values)
        names = max(text_width(character(shape), _SIZE, look.exponents) for shape in shapes)
        headings = (_heading(Partition.unchecked(cycles[k:])) for k in range(len(cycles) + 1))
        workings = {_working(step) for step in added}
        self._column = max(
            _LEAST_WIDTH,
            self._split + names + 2 * _GAP,
            *(text_width(heading, _SMALL_SIZE, look.exponents) for heading in headings),
            *(text_width(each, _SMALL_SIZE) // 2 for each in workings),
        )
        self._split += (self._column - self._split - names - 2 * _GAP) // 2
        longest = max((len(self._sum_to(each[-1])) for each in self._rounds.values()), default=1)
        self._lines = min(_MOST_LINES, max(2, longest))

    def _sum_to(self, index: int) -> Sum:
        """The next sum once that step is done. A term that has cancelled is still there, as 0."""
        own = self._rounds[len(self._steps[index].cycles)]
        spend(len(own))
        done = (self._steps[each] for each in own if each <= index)
        return {step.result: step.after for step in done if isinstance(step, Contribution)}

    def at(self, step: int) -> Scene:
        """The figure at a step of the page, where step 0 comes before the trace."""
        old: Sum = {self._partition: 1}
        new: Sum = {}
        cycles, rest, in_hand, changed, working = self._cycles, Partition(), None, None, ""
        if self._steps:
            index = min(max(step, 1), len(self._steps)) - 1
            now = self._steps[index]
            cycles, rest = now.cycles, _cycles_after(now)
            own = (self._steps[each] for each in self._rounds[len(cycles)])
            old = {each.partition: each.coefficient for each in own}
            new = self._sum_to(index) if step else {}
            if step == index + 1:
                in_hand, working = now.partition, _working(now)
                changed = now.result if isinstance(now, Contribution) else None
        elif step:
            new = old
        is_last = step > len(self._steps)
        if is_last:
            changed = Partition() if self.value else None
            about = "about " if is_rounded(self.value) else ""
            working = f"**the value is {about}{brief(self.value)}**"
        right = self._column + _BETWEEN
        middle = _HEADING + _LEADING // 2
        width, bottom = right + self._column, _HEADING + self._lines * _LEADING
        before, said_before = self._terms(old, 0, cycles, in_hand, "ink-tint")
        after, said_after = self._terms(new, right, rest, changed, "result-tint")
        shapes = [*before, *arrow((self._column + 8, middle), (right - 8, middle), "muted"), *after]
        if not new:
            words = "no terms" if is_last else "no terms yet"
            at = right + self._column // 2, middle
            shapes.append(Label(at, words, "muted-text", _SMALL_SIZE))
        if working:
            shapes.append(Label((width // 2, bottom + 18), working, "result-text", _SMALL_SIZE))
        description = f"The sum {said_before} becomes the sum {said_after}."
        return Scene(width, bottom + _HEADING, shapes, "The signed sum", description)

    def _terms(
        self, terms: Sum, left: int, cycles: Partition, lit: Partition | None, tint: str
    ) -> tuple[list[Shape], str]:
        """One column, and the same in words. Its terms keep the order in which they came."""
        centre, order = left + self._column // 2, list(terms)
        shapes: list[Shape] = [Label((centre, 14), _heading(cycles), "muted-text", _SMALL_SIZE)]
        spoken = []
        focus = [order.index(lit)] if lit is not None else []
        for place, slot in enumerate(fold_rows(range(len(order)), _MOST_LINES, focus)):
            top, shape = _HEADING + place * _LEADING, order[slot.start]
            y = top + _LEADING // 2
            if len(slot) > 1:
                spoken.append(f"{number(len(slot))} more terms")
                shapes.append(Label((centre, y), f"⋯ {spoken[-1]} ⋯", "muted-text", _SMALL_SIZE))
                continue
            if shape == lit:
                shapes.append(rectangle((left, top + 1), self._column, _LEADING - 2, tint))
            style, x = "ink-text" if terms[shape] else "muted-text", left + self._split
            shapes.append(Label((x, y), signed(terms[shape]), style, _SIZE, "end"))
            shapes.append(Label((x + _GAP, y), character(shape), style, _SIZE, "start"))
            spoken.append(f"{signed(terms[shape])} {character(shape)}")
        return shapes, f"{_heading(cycles)} ({', '.join(spoken) or 'no terms'})"
