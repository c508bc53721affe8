"""The lightest ways to lay a stock of beads down the abacus: the search behind `Family`.

Each bead has a type, its d-emptiness and its runner, and each position offers one type. Leaving a
position empty adds to the e-weight the number of beads still to come on its runner. Taking a bead
whenever one fits is always a lightest way to finish (Remark 2.10), so a bead that fits may be
passed exactly when the greedy finish after that is still within the weight. No branch dies, and
layouts that reach the same type with the same beads left finish alike, so they are counted once.
"""

from collections.abc import Callable
from dataclasses import dataclass
from math import inf
from typing import NamedTuple

from explorer.core.families.greedy import beads_to_place
from explorer.core.integer_partitions import Matrix, Partition
from explorer.core.work import spend

_BATCH = 256  # positions between two reports of work


@dataclass(frozen=True, slots=True)
class BeadType:
    """Where one type lies in the stock, and the types that the next position then offers."""

    mask: int
    """The bits that count this type; 0 if the stock never has any."""
    one: int
    """What a single bead adds to the stock, in its own field and in its runner's."""
    runner_field: int
    after_bead: int
    after_gap: int


class Choice(NamedTuple):
    """A bead that fits, with the weight still allowed on reaching it, and after passing it.

    A `state` is the stock plus the number of the type on offer, which has the lowest bits.
    """

    state: int
    allowance: float
    allowance_after: float


class Tally(NamedTuple):
    """The layouts that follow a choice: their weight, their number, and how many take it."""

    allowance: float
    ways: int
    taking: int


class Layouts:
    """The stock of beads is one integer, with a field for each runner and each type in use."""

    def __init__(self, core: Partition, matrix: Matrix) -> None:
        e, d = len(matrix[0]), len(matrix) + 1
        # Any earlier position has a whole row of emptiness 0 to come, which is never passed.
        self._floor, stock = beads_to_place(core, matrix, spare=e - 1)
        spend(-self._floor)
        totals = [sum(column) for column in zip(*stock, strict=True)]
        width, start = max(totals).bit_length(), (e * d).bit_length()
        fields = e + sum(count > 0 for row in stock for count in row)
        self._step_cost = 1 + fields * width // 1000
        spend(e * d + 10 * fields * self._step_cost)
        self._full, self._type_bits = (1 << width) - 1, (1 << start) - 1
        self._first_type, self._stock = self._floor % e, 0
        self._types: list[BeadType] = []
        field = start + e * width
        for x, row in enumerate(stock):
            for y, count in enumerate(row):
                runner_field, mask, bead = start + y * width, 0, 0
                if count:
                    mask, bead = self._full << field, (1 << field) + (1 << runner_field)
                    self._stock += count * bead
                    field += width
                after_bead, after_gap = x * e + (y + 1) % e, (x + 1) % d * e + (y + 1) % e
                self._types.append(BeadType(mask, bead, runner_field, after_bead, after_gap))
        self.tallies: dict[int, Tally] = {}

    def lay(self, passes: Callable[[int, int, float], bool], allowance: float = inf) -> Partition:
        """One layout. Where a bead that fits could be passed, `passes` decides.

        It is given the position, the state, and the allowance that passing would leave.
        """
        kind, stock, position = self._first_type, self._stock, self._floor
        gaps, parts = 0, []
        while stock:
            if (position - self._floor) % 32 == 0:
                spend(16 * self._step_cost)
            offered = self._types[kind]
            rest = allowance - (stock >> offered.runner_field & self._full)
            if stock & offered.mask and (rest < 0 or not passes(position, stock + kind, rest)):
                parts.append(gaps)
                kind, stock = offered.after_bead, stock - offered.one
            else:
                kind, gaps, allowance = offered.after_gap, gaps + 1, rest
            position += 1
        return Partition.unchecked(filter(None, reversed(parts)))

    def can_pass(self, state: int, allowance_after: float) -> bool:
        """Whether some lightest layout passes the bead on offer."""
        ways, _ = self._finish_after_passing(state, allowance_after)
        return ways > 0

    def count(self, weight: int) -> int:
        """The number of lightest layouts. Afterwards `tallies` has every choice on them."""
        ways, choices = self._finish(self._first_type, self._stock, weight)
        waiting: list[tuple[int, list[Choice]]] = []
        while True:
            if choices:
                waiting.append((ways, choices))
                last = choices[-1]
                ways, choices = self._finish_after_passing(last.state, last.allowance_after)
            elif waiting:
                taking, choices = waiting.pop()
                choice = choices.pop()
                ways += taking
                self.tallies[choice.state] = Tally(choice.allowance, ways, taking)
            else:
                return ways

    def _finish_after_passing(self, state: int, allowance: float) -> tuple[int, list[Choice]]:
        kind = state & self._type_bits
        return self._finish(self._types[kind].after_gap, state - kind, allowance)

    def _finish(self, kind: int, stock: int, allowance: float) -> tuple[int, list[Choice]]:
        """Lay greedily up to the end or a counted choice: its ways, and the choices on the way.

        There are no ways if the allowance is too small.
        """
        types, full, tallies = self._types, self._full, self.tallies
        choices: list[Choice] = []
        ways = steps = reported = 0
        while stock and allowance >= 0:
            steps += 1
            if steps == _BATCH:
                # Choices are kept, so a long run of them is charged for its memory too.
                spend((steps // 2 + 10 * (len(choices) - reported)) * self._step_cost)
                steps, reported = 0, len(choices)
            offered = types[kind]
            rest = allowance - (stock >> offered.runner_field & full)
            if not stock & offered.mask:
                kind, allowance = offered.after_gap, rest
                continue
            if rest >= 0:
                state = stock + kind
                if state in tallies:
                    known = tallies[state]
                    ways = known.ways if known.allowance == allowance else 0
                    break
                choices.append(Choice(state, allowance, rest))
            kind, stock = offered.after_bead, stock - offered.one
        spend((5 + steps // 3) * self._step_cost)
        if not stock:
            ways = 1
        return ways, choices if ways else []
