"""The example that a lesson speaks of: the values that its sentences quote, and its pictures."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from explorer.core import (
    BetaSet,
    HookClass,
    Partition,
    RimHook,
    e_core,
    e_weight,
    leading_beads,
    mullineux,
    mullineux_bead,
    remove_rim_hook,
    rim_hook,
    runner_matrix,
)
from explorer.core.integer_partitions.hooks import divisible_arms, hook_lengths
from explorer.core.representations.primes import is_prime
from explorer.figures import lesson_figures as drawn
from explorer.figures.definitions import cycles
from explorer.figures.look import Look
from explorer.figures.matrix import runner_matrix_scene
from explorer.figures.partition_figures import PartitionFigures
from explorer.figures.scene import Scene
from explorer.notation.reading import parse_partition
from explorer.notation.writing.prose import listed, number, shown

Quoted = Partition | bool | int | list[int] | str
_NAME = re.compile(r"@([a-z_]+)")
_LONGEST_SUM = 4
_LEADING_LISTED = 7


@dataclass(frozen=True)
class WorkedExample:
    partition: Partition
    e: int
    d: int
    look: Look

    def on(self, inputs: Mapping[str, str]) -> "WorkedExample":
        """With some of p, e and d changed."""
        partition = parse_partition(inputs["p"]) if "p" in inputs else self.partition
        e, d = int(inputs.get("e", self.e)), int(inputs.get("d", self.d))
        return WorkedExample(partition, e, d, self.look)

    def value(self, name: str) -> Quoted:
        return _VALUES[name](self)

    def filled(self, text: str) -> str:
        """The text as prose markup, with this example's values and the reader's directions."""
        return self.look.worded(_NAME.sub(lambda name: _written(self.value(name[1])), text))

    def figure(self, name: str) -> Scene:
        """A drawing of λ, as "rows", or of another partition, as "rows:image" or "rows:4,4"."""
        drawing, _, subject = name.partition(":")
        partition = (
            parse_partition(subject) if subject[:1].isdigit() else self.value(subject or "p")
        )
        assert isinstance(partition, Partition), f"{subject} is not a partition"
        symbol = self.filled(_SYMBOLS.get(subject, ""))
        title = f"{symbol} = {shown(partition)}" if symbol else shown(partition)
        if drawing == "inside":
            return drawn.inside(partition, self.partition, self.look, title)
        scene = _DRAWINGS[drawing](replace(self, partition=partition))
        return replace(scene, title=_TITLES.get(drawing, "{}").format(title) or scene.title)

    @property
    def hook(self) -> RimHook:
        """The hook that is taken apart. Box (1, 2) shows more than the corner would."""
        return rim_hook(self.partition, 1, min(2, self.partition.part(1)))

    @property
    def beta(self) -> BetaSet:
        return BetaSet(self.partition)

    @property
    def image(self) -> Partition:
        return mullineux(self.partition, self.e)

    @property
    def regular(self) -> bool:
        return self.partition.is_regular(self.e)

    @property
    def balanced(self) -> bool:
        return HookClass("balanced").holds(self.partition, self.e, self.d)

    @property
    def leading(self) -> list[int]:
        """The leading beads, until their sums have settled and been seen to."""
        beads = list(leading_beads(self.beta, self.e))
        return [*beads, *(beads[-1] - k * self.e for k in (1, 2))]

    def pictures(self, entries: bool = False) -> PartitionFigures:
        return PartitionFigures(
            self.partition, self.e, self.d, self.look, hooks=False, entries=entries
        )


def _written(value: Quoted) -> str:
    if isinstance(value, Partition):
        return shown(value)
    if isinstance(value, list):
        return listed(value)
    return value if isinstance(value, str) else number(value)


def _endless(values: list[int]) -> str:
    return f"{listed(values, _LEADING_LISTED)}, …"


def _sum(partition: Partition) -> str:
    if not 1 < len(partition) <= _LONGEST_SUM:
        return str(partition.size)
    return f"${' + '.join(map(str, partition))} = {partition.size}$"


def _regularity(x: WorkedExample) -> str:
    part = x.partition.repeated_part(x.e)
    if part is None:
        return f"No part of {shown(x.partition)} occurs {x.e} times, so it is {x.e}-regular."
    times = x.partition.count(part)
    return f"The part {part} occurs {times} times, so {shown(x.partition)} is not {x.e}-regular."


def _one_label(x: WorkedExample) -> str:
    row = next((row for row, part in enumerate(x.partition, 1) if part % x.d), None)
    if row is None:
        return f"Here every length is a multiple of {x.d}."
    part = x.partition.part(row)
    return (
        f"For row {row}, {part} divided by {x.d} leaves {part % x.d}, and the bead at "
        f"{number(x.beta.bead(row))} is on runner {x.beta.bead(row) % x.e}."
    )


_VALUES: Mapping[str, Callable[[WorkedExample], Quoted]] = {
    "p": lambda x: x.partition,
    "e": lambda x: x.e,
    "d": lambda x: x.d,
    "size": lambda x: x.partition.size,
    "sum": lambda x: _sum(x.partition),
    "conjugate": lambda x: x.partition.conjugate(),
    "arm": lambda x: x.hook.arm,
    "leg": lambda x: x.hook.leg,
    "hook_length": lambda x: x.hook.size,
    "rest": lambda x: remove_rim_hook(x.partition, x.hook),
    "first_hooks": lambda x: [n for box, n in hook_lengths(x.partition).items() if box[0] == 1],
    "first_bead": lambda x: f"${x.partition.part(1)} - 1 = {x.beta.last_bead}$",
    "beads": lambda x: x.beta.beads(x.beta.first_gap),
    "core": lambda x: e_core(x.partition, x.e),
    "core_size": lambda x: e_core(x.partition, x.e).size,
    "weight": lambda x: e_weight(x.partition, x.e),
    "regular": lambda x: x.regular,
    "regularity": _regularity,
    "image": lambda x: x.image,
    "transpose": lambda x: x.image.conjugate(),
    "leading": lambda x: _endless(x.leading),
    "leading_sums": lambda x: _endless([bead + i * x.e for i, bead in enumerate(x.leading)]),
    "settled": lambda x: mullineux_bead(x.beta, x.e),
    "arms": lambda x: list(divisible_arms(x.partition, x.e)),
    "balanced": lambda x: x.balanced,
    "balance": lambda x: f"This one is{'' if x.balanced else ' not'} {x.d}-balanced.",
    "first_counts": lambda x: list(runner_matrix(x.partition, x.e, x.d)[0]),
    "one_label": _one_label,
    "lacking": lambda x: f"{x.d}-balanced" if x.regular else f"{x.e}-regular",
    "prime": lambda x: is_prime(x.e),
}
_SYMBOLS = {
    "": "$λ$",
    "conjugate": "$λ′$",
    "core": "@e-core",
    "image": "$m_{@e}(λ)$",
    "transpose": "$m_{@e}(λ)′$",
}
_DRAWINGS: Mapping[str, Callable[[WorkedExample], Scene]] = {
    "plain": lambda x: drawn.shaded(x.partition, x.look),
    "rows": lambda x: drawn.with_row_lengths(x.partition, x.look),
    "first-row": lambda x: drawn.shaded(x.partition, x.look, Partition(x.partition[:1])),
    "first-column": lambda x: drawn.shaded(x.partition, x.look, Partition([1] * len(x.partition))),
    "arm-and-leg": lambda x: drawn.arm_and_leg(x.partition, x.hook, x.look),
    "rim-hook": lambda x: drawn.with_rim_hook(x.partition, x.hook, x.look),
    "hook-lengths": lambda x: drawn.with_hook_lengths(x.partition, x.look),
    "multiples": lambda x: drawn.with_hook_lengths(x.partition, x.look, x.e),
    "arms": lambda x: drawn.with_divisible_arms(x.partition, x.e, x.look),
    "labels": lambda x: x.pictures(entries=True).young_scene(),
    "abacus": lambda x: x.pictures().abacus_scene(),
    "s": lambda x: x.pictures().abacus_scene(),
    "t": lambda x: drawn.empty_abacus(x.beta, x.e, x.look),
    "matrix": lambda x: runner_matrix_scene(x.beta, x.e, x.d),
    "permutation": lambda x: replace(cycles(x.look, [3, 2]), description=_PERMUTATION),
}
_PERMUTATION = "1 goes to 2, 2 to 3 and 3 to 1, while 4 and 5 change places."
_TITLES = {
    "hook-lengths": "{}, with hook lengths",
    "multiples": "{}: hook lengths",
    "arms": "{}: arms",
    "rim-hook": "Its rim hook",
    "abacus": "The abacus",
    "s": "$S$",
    "t": "$T$",
    "matrix": "",
    "permutation": "A permutation of 1 to 5",
}
"""Around the partition's name, where that alone will not do. A blank keeps the drawing's own."""
