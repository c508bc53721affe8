"""What swapping two runners, or inserting one, does to a partition, and what it keeps."""

from abc import ABC, abstractmethod
from collections.abc import Collection
from dataclasses import replace

from explorer.core import BetaSet, Partition, e_weight
from explorer.core.integer_partitions.runner_moves import (
    full_runner_length,
    insert_runner,
    most_parts_in_block,
    runner_excess,
    swap_runners,
)
from explorer.figures.legend import Key
from explorer.figures.look import Look
from explorer.figures.runner_moves import marked_runners_scene
from explorer.figures.scene import Scene
from explorer.notation.writing.prose import counted, number, shown, term


def _with_beads(partition: Partition, e: int, look: Look, least: int) -> BetaSet:
    """The reader's own finite β-set, or else one of at least `least` beads on the same runners."""
    if look.from_zero and look.shift >= len(partition):
        return BetaSet(partition, look.shift)
    return BetaSet(partition, least + (look.shift - least) % e)


class RunnerMove(ABC):
    """λ on e runners, and the partition μ that a move makes of it. All text is prose markup."""

    def __init__(self, before: BetaSet, e: int, after: BetaSet, new_e: int, look: Look) -> None:
        self.before, self.e, self.after, self.new_e, self.look = before, e, after, new_e, look
        self.weight = e_weight(before.partition, e)

    @abstractmethod
    def action(self) -> str:
        """The move, as the subject of a sentence."""

    @abstractmethod
    def caption(self) -> str:
        """How the second abacus is made from the first."""

    def brief(self) -> str:
        """The same for a projector, where it must stand alone."""
        return self.caption()

    @abstractmethod
    def verdict(self) -> str:
        """What the move does to decomposition numbers, and whose: the end of a sentence."""

    @abstractmethod
    def theorem(self) -> str:
        """The theorem behind the verdict, with its condition."""

    @abstractmethod
    def covers_block(self) -> bool:
        """Whether the theorem applies to every decomposition number of the block of λ."""

    @abstractmethod
    def figures(self, result: str) -> dict[str, Scene]: ...

    @abstractmethod
    def legend(self) -> list[Key]: ...

    def answer(self, result: str) -> str:
        """`result` is μ as a link, which must carry its own number of runners."""
        return (
            f"{self.action()} gives $μ$ = {result}, and {self.verdict()}. The "
            f"{term('weight', 'weight')} is still {number(self.weight)}."
        )

    def _scenes(
        self, result: str, old: dict[int, str], new: dict[int, str], beside: Collection[BetaSet]
    ) -> dict[str, Scene]:
        """The two abaci, with the `old` and the `new` tones of their runners."""
        first, second = f"$λ$ = {shown(self.before.partition)}", f"$μ$ = {result}"
        return {
            "before": marked_runners_scene(self.before, self.e, self.look, first, old, beside),
            "after": marked_runners_scene(self.after, self.new_e, self.look, second, new, beside),
        }

    def facts(self) -> dict[str, object]:
        return {
            "partition": self.before.partition,
            "shift": self.before.shift,
            "result": self.after.partition,
            "result_e": self.new_e,
            "result_shift": self.after.shift,
            "weight": self.weight,
            "covers_block": self.covers_block(),
        }


class Swap(RunnerMove):
    def __init__(self, partition: Partition, e: int, look: Look, runner: int) -> None:
        before = BetaSet(partition, look.shift)
        after = swap_runners(before, e, runner)
        if look.from_zero and after.first_gap < 0 <= before.first_gap:
            # μ has more parts than there are beads, so both get a further row of them.
            before, after = (BetaSet(beta.partition, beta.shift + e) for beta in (before, after))
        super().__init__(before, e, after, e, look)
        self.runner, self.next = runner, (runner + 1) % e
        self.excess = runner_excess(before, e, runner)

    def action(self) -> str:
        return f"Swapping runners {self.runner} and {self.next}"

    def caption(self) -> str:
        method = (
            f"Each bead on runner {self.runner} moves forward one position, and each bead on "
            f"runner {self.next} moves back one."
        )
        if not self.next:
            method += (
                " These two runners are neighbours because the end of one «row» comes just before "
                "the start of the next. Every position before the picture holds a bead."
            )
        return (
            f"{self.look.worded(method)} The swap always keeps the weight. It also keeps the "
            "decomposition matrix if Scopes’s condition holds: the size changes by at least the "
            f"weight. Here the size changes by {number(abs(self.excess))} and the weight is "
            f"{number(self.weight)}."
        )

    def brief(self) -> str:
        return (
            f"Beads on runner {self.runner} move forward, and those on runner {self.next} back. "
            "This keeps the decomposition matrix if Scopes’s condition holds: the size changes by "
            f"at least the weight, {number(self.weight)}."
        )

    def covers_block(self) -> bool:
        return abs(self.excess) >= self.weight

    def working_example(self) -> Partition:
        """The shortest row of weight 1 for which this same swap meets Scopes’s condition."""
        # The cores of these rows have an addable box of each residue in turn, so one will do.
        rows = (Partition([size]) for size in range(self.e, 2 * self.e))
        return next(
            row
            for row in rows
            if runner_excess(BetaSet(row, self.before.shift), self.e, self.runner)
        )

    def verdict(self) -> str:
        algebras = "for symmetric groups and Hecke algebras"
        if self.covers_block():
            return f"keeps the block’s decomposition matrix {algebras}. Scopes’s condition holds"
        if not self.excess:
            return (
                f"only rearranges the block of $λ$, {algebras}. Scopes’s condition fails, as the "
                "size is unchanged"
            )
        return f"may change the block’s decomposition matrix {algebras}. Scopes’s condition fails"

    def theorem(self) -> str:
        k, sign = abs(self.excess), "≥" if self.covers_block() else "<"
        return (
            "Let $k$ be the difference in size between $λ$ and $μ$. It is the number of beads by "
            "which one of the two runners exceeds the other"
            f"{'' if self.next else ', counting one bead fewer on runner 0'}. "
            "Scopes’s condition is that "
            "$k$ is at least the weight $w$. When it holds, the swap matches the partitions in the "
            f"{term('block', 'block')} of $λ$ with those in the block of $μ$, and keeps every "
            "decomposition number, in any characteristic (Scopes, 1991; Jost, 1997, for Hecke "
            f"algebras). Here $k = {k} {sign} {self.weight} = w$."
        )

    def facts(self) -> dict[str, object]:
        return super().facts() | {"excess": self.excess}

    def figures(self, result: str) -> dict[str, Scene]:
        old = {self.runner: "active", self.next: "result"}
        new = {self.next: "active", self.runner: "result"}
        return self._scenes(result, old, new, (self.before, self.after))

    def legend(self) -> list[Key]:
        return [
            Key("square", "active-tint", f"runner {self.runner} of $λ$, which moves forward"),
            Key("square", "result-tint", f"runner {self.next} of $λ$, which moves back"),
        ]


class _Insertion(RunnerMove):
    def __init__(self, before: BetaSet, e: int, look: Look, runner: int, count: int) -> None:
        after = insert_runner(before, e, runner, count)
        super().__init__(before, e, after, e + 1, replace(look, from_zero=True))
        self.runner, self.count = runner, count

    def caption(self) -> str:
        beads = counted(self.count, "bead") if self.count else "no beads"
        return (
            f"Draw $λ$ with {counted(self.before.shift, 'bead')}, starting at position 0. Put in a "
            f"new runner {self.runner} with {beads}, and number the positions again for "
            f"{self.new_e} runners."
        )

    def _kept(self) -> str:
        return (
            f"Then the decomposition number of the old pair for $e = {self.e}$ equals that of the "
            f"new pair for $e = {self.new_e}$, even as a polynomial in $v$. This theorem is for "
            "Hecke algebras and $q$-Schur algebras, in characteristic 0 only"
        )

    def verdict(self) -> str:
        which = "every decomposition number of the block"
        if not self.covers_block():
            most = counted(self.before.shift, "part")
            which = f"the decomposition numbers between partitions with at most {most}"
        return (
            f"the move to $e = {self.new_e}$ keeps {which}, for Hecke algebras in characteristic 0"
        )

    def figures(self, result: str) -> dict[str, Scene]:
        return self._scenes(result, {}, {self.runner: "result"}, ())

    def legend(self) -> list[Key]:
        return [Key("square", "result-tint", "the new runner")]


class EmptyRunner(_Insertion):
    def __init__(self, partition: Partition, e: int, look: Look, runner: int) -> None:
        self.most_parts = most_parts_in_block(partition, e)
        super().__init__(_with_beads(partition, e, look, self.most_parts), e, look, runner, 0)

    def action(self) -> str:
        return "Inserting an empty runner"

    def covers_block(self) -> bool:
        return self.before.shift >= self.most_parts

    def theorem(self) -> str:
        return (
            f"Draw two partitions of a {term('block', 'block')} with the same number of beads, and "
            f"insert an empty runner at the same place in both. {self._kept()} (James and Mathas, "
            "2002). Each partition needs a bead for each of its parts. Here the abacus has "
            f"{counted(self.before.shift, 'bead')}, and the longest partition in the block has "
            f"{counted(self.most_parts, 'part')}."
        )


class FullRunner(_Insertion):
    def __init__(self, partition: Partition, e: int, look: Look, runner: int) -> None:
        before = _with_beads(partition, e, look, len(partition))
        super().__init__(before, e, look, runner, full_runner_length(before, e))

    def action(self) -> str:
        return "Inserting a full runner"

    def covers_block(self) -> bool:
        return True

    def theorem(self) -> str:
        return (
            f"Take two partitions of a {term('block', 'block')}, and insert the same runner in "
            "both, filled with beads to beyond the last bead of either. "
            f"{self._kept()} (Fayers, 2007). Here the new runner has "
            f"{counted(self.count, 'bead')}, which is enough for every partition in the block."
        )
