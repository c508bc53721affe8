"""Two ways to watch a run of A1 or A2: swap by swap, and with its moves regrouped in pairs."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from functools import cached_property

from explorer.core import BetaSet, Partition, runner_matrix
from explorer.core.families.regrouping import PairedMoves, paired_moves, permuted_intervals
from explorer.core.families.swaps import Move, SwapRun, SwapStep
from explorer.figures.abacus import Abacus, describe, numbers, positions_of
from explorer.figures.intervals import INTERVAL_TONES, intervals_scene
from explorer.figures.legend import CHANGE, Key
from explorer.figures.look import Look
from explorer.figures.matrix import runner_matrix_scene
from explorer.figures.panel import PanelLine, panel_scene, with_footnote
from explorer.figures.scene import CELL, Group, Scene, Shape
from explorer.figures.young import BESIDE_ABACUS, Diagram, union
from explorer.notation.writing.prose import article, counted, listed, number, shown, term
from explorer.steppers.stepper import Frame, traced


def comparison(before: Partition, after: Partition) -> str:
    """How the result of a run stands to its start, in size and in the dominance order."""
    if after.size != before.size:
        return f"has {counted(before.size - after.size, 'box', 'boxes')} fewer"
    higher = after.dominates(before)
    return f"has the same size and is {'higher' if higher else 'lower'} in the dominance order"


def _origins(swaps: Iterable[tuple[int, int] | None], shift: int) -> dict[int, int]:
    """Where each object that has been swapped began, so that beads slide past each other."""
    origins: dict[int, int] = {}
    for i, j in ((pair[0] + shift, pair[1] + shift) for pair in swaps if pair):
        origins[i], origins[j] = origins.get(j, j), origins.get(i, i)
    return origins


class RunView(ABC):
    """A run from a chosen hook. Captions may have «direction words»."""

    def __init__(self, run: SwapRun, e: int, d: int, look: Look) -> None:
        self.run, self.e, self.d, self.look = run, e, d, look
        self.keeps_matrix = runner_matrix(run.result, e, d) == runner_matrix(run.start, e, d)

    @abstractmethod
    def __len__(self) -> int: ...

    @abstractmethod
    def narration(self, step: int) -> str: ...

    @abstractmethod
    def frame(self, step: int) -> Frame: ...

    @abstractmethod
    def legend(self) -> Sequence[Key]: ...

    @abstractmethod
    def _partitions(self) -> Iterable[Partition]:
        """All that are drawn."""

    def _at(self, position: int) -> str:
        return number(position + self.look.shift)

    @cached_property
    def _diagram(self) -> Diagram:
        return Diagram(union(set(self._partitions())), self.look, room=BESIDE_ABACUS)

    def _young(self, before: Partition, now: Partition) -> Scene:
        scene = self._diagram.scene(self._diagram.change(before, now), shown(now), shown(now))
        hook = self.run.hook
        return with_footnote(
            scene, f"from {article(hook.size)} {hook.size}-hook of arm {hook.arm}", 220
        )

    def _abacus(self, focus: Iterable[int]) -> Abacus:
        run, shift = self.run, self.look.shift
        reach = positions_of([BetaSet(run.start), BetaSet(run.result)])
        low, high = min(reach[0], run.touched[0] - 1), max(reach[-1], run.touched[-1])
        return Abacus(self.e, range(low + shift, high + shift + 1), self.look, focus=focus)


class SwapBySwap(RunView):
    """Step 0, a step for each swap, and the closing comparison."""

    def __init__(self, run: SwapRun, e: int, d: int, look: Look) -> None:
        super().__init__(run, e, d, look)
        self.steps = traced(run.steps())

    def __len__(self) -> int:
        return self.run.swaps + 2

    def _partitions(self) -> Iterable[Partition]:
        return (state.beta.partition for state in self.steps)

    def legend(self) -> Sequence[Key]:
        return [
            Key("arrow", "active-line", "this swap"),
            Key("square", "ink-tint", "bead or space carried along"),
            *CHANGE,
            Key("square", "active-bead", "entry changed"),
        ]

    def narration(self, step: int) -> str:
        run = self.run
        if step > run.swaps:
            return (
                f"After {counted(run.swaps, 'swap')}, {shown(run.start)} has become "
                f"{shown(run.result)}, which {comparison(run.start, run.result)}. "
                f"Its {self.d}-runner matrix is {'the same' if self.keeps_matrix else 'different'}."
            )
        state = self.steps[step]
        if state.pair is None:
            size, way = run.hook.size, "down" if run.algorithm.direction > 0 else "up"
            plan = (
                f"The swaps will carry ⟨the contents of⟩ the {size} shaded positions «{way} the "
                "abacus»."
            )
            return (
                f"The bead at {self._at(run.hook.bead)} and the empty space at "
                f"{self._at(run.hook.gap)} make {article(size)} {size}-hook of arm "
                f"{run.hook.arm}. {'One swap will remove it.' if run.lone_swap else plan}"
            )
        return f"At $i = {step - 1}$, {self._swap(state, *state.pair)} {self._tally(state)}"

    def _swap(self, state: SwapStep, low: int, high: int) -> str:
        earlier, later = self._at(low), self._at(high)
        if state.move is Move.UP:
            return f"the bead at {later} goes to {earlier}: one more **«up»-move**."
        if state.move is Move.DOWN:
            return f"the bead at {earlier} goes to {later}: one more **«down»-move**."
        both = "beads" if state.move is Move.TWO_BEADS else "empty"
        return f"positions {earlier} and {later} are both {both}⟨, so the swap changes nothing⟩."

    def _tally(self, state: SwapStep) -> str:
        if self.run.lone_swap:
            return "No bead lies between the two, so this one swap is all."
        sign, then = ("≢", "go on") if state.swaps < self.run.swaps else ("≡", "stop")
        return (
            f"Compare the ⟨numbers of «up»-moves and «down»-moves¦tallies⟩: "
            f"${state.ups} {sign} "
            f"{state.downs} (mod {self.d})$, so {then}."
        )

    def frame(self, step: int) -> Frame:
        run, shift = self.run, self.look.shift
        closing = step > run.swaps
        state = self.steps[min(step, run.swaps)]
        before = run.start if closing else self.steps[max(0, step - 1)].beta.partition
        beta = BetaSet(state.beta.partition, shift)
        figures = {
            "young": self._young(before, beta.partition),
            "abacus": self._beads(beta, state, closing),
            "tally": self._comparison() if closing else self._moves(state),
            "matrix": runner_matrix_scene(beta, self.e, self.d, BetaSet(run.start, shift)),
        }
        return Frame(figures, {0: (0,), run.swaps: (1, 2), run.swaps + 1: (3,)}.get(step, (1,)))

    def _beads(self, beta: BetaSet, state: SwapStep, closing: bool) -> Scene:
        shift, hook = self.look.shift, self.run.hook
        pair = [place + shift for place in state.pair or (hook.gap, hook.bead)]
        abacus = self._abacus(pair)
        origins = _origins((earlier.pair for earlier in self.steps[: state.swaps + 1]), shift)
        backing: list[Shape] = []
        marks: list[Shape] = []
        if not closing:
            backing = abacus.backing((place + shift for place in state.propagating), "ink-tint")
            marks += abacus.ghosts(beta, pair, "active")
            if state.move is not Move.DOWN:
                marks += abacus.move(pair[1], pair[0])
            if state.move not in (None, Move.UP):
                marks += abacus.move(pair[0], pair[1])
        styles = {} if closing else dict.fromkeys(pair, "active-bead")
        beads = abacus.draw(beta, styles=styles, texts=numbers(styles), slide=True, origins=origins)
        shapes = [Group(backing), *beads, Group(marks)]
        return abacus.scene(shapes, "$B$", f"The abacus: {describe(beta)}.")

    def _moves(self, state: SwapStep) -> Scene:
        lines = []
        for way, moves in (("«up»", self.run.up_moves), ("«down»", self.run.down_moves)):
            made = [i for i in moves if i < state.swaps]
            count = counted(len(made), self.look.worded(f"{way}-move"))
            at = f"at $i$ = {listed(made, 4)}" if made else ""
            lines += [PanelLine(f"**{count}**"), PanelLine(at, "muted")]
        title = f"Tally at $i = {state.swaps - 1}$" if state.swaps else "Tally"
        return panel_scene(title, lines, 4)

    def _comparison(self) -> Scene:
        start, result = self.run.start, self.run.result
        order = "up" if result.dominates(start) else "down"
        lines = [
            PanelLine(counted(self.run.swaps, "swap")),
            PanelLine(f"size {start.size} → {result.size}"),
            PanelLine(
                f"{order} in dominance" if start.size == result.size else "smaller, same core"
            ),
            PanelLine("same matrix", holds=self.keeps_matrix),
        ]
        return panel_scene("Before and after", lines, 4)


class InPairs(RunView):
    """Step 0, a step for each up-move with its down-move, and the run as one permutation."""

    def __init__(self, run: SwapRun, e: int, d: int, look: Look) -> None:
        super().__init__(run, e, d, look)
        self.pairs = traced(paired_moves(run))
        self.intervals = permuted_intervals(run)
        self._ups = counted(len(run.up_moves), "«up»-move")
        self._downs = counted(len(run.down_moves), "«down»-move")

    def __len__(self) -> int:
        return len(self.pairs) + 2

    def _partitions(self) -> Iterable[Partition]:
        return [self.run.start, *(pair.after for pair in self.pairs)]

    def legend(self) -> Sequence[Key]:
        return [
            Key("arrow", "active-line", self.look.worded("«up»-move")),
            Key("arrow", "result-line", self.look.worded("«down»-move")),
            *CHANGE,
        ]

    def narration(self, step: int) -> str:
        run = self.run
        if step == 0:
            plan = (
                "We can reorder them to make one of each kind in turn, and the result is the same."
            )
            return (
                f"From {shown(run.start)}, {run.algorithm.name} makes {self._ups} and "
                f"{self._downs}. {plan if run.down_moves else 'So there is nothing to pair.'}"
            )
        return (
            self._pair_caption(self.pairs[step - 1]) if step <= len(self.pairs) else self._whole()
        )

    def _pair_caption(self, pair: PairedMoves) -> str:
        size = self.run.hook.size
        up = (
            f"The «up»-move from {self._at(pair.up[0])} to {self._at(pair.up[1])} removes "
            f"{article(size)} {size}-hook"
        )
        if pair.down is None:
            return (
                f"{up}, and no «down»-move is left to put one back. So we get a smaller "
                f"partition, {shown(pair.after)}."
            )
        where, order = (
            ("later", "dominates") if pair.down[1] > pair.up[0] else ("earlier", "is dominated by")
        )
        return (
            f"{up}. The «down»-move from {self._at(pair.down[0])} to {self._at(pair.down[1])} puts "
            f"one back {where}⟨ on the abacus⟩, so {shown(pair.after)} {order} {shown(pair.before)}"
            "⟨ (Lemma 6.3)⟩."
        )

    def _whole(self) -> str:
        moves = ", ".join(
            f"$I_{k}$ by ${offset:+}$" if offset else f"$I_{k}$ not at all"
            for k, (positions, offset) in enumerate(self.intervals, 1)
            if positions
        )
        matrix = (
            (
                f"⟨Each also keeps its {term(f'{self.d}-emptiness', 'emptiness')}, so the¦The⟩ "
                "runner matrix is the same."
            )
            if self.run.algorithm.is_eligible(self.run.hook, self.d)
            else f"The runner matrix is {'the same' if self.keeps_matrix else 'different'}."
        )
        return (
            f"Overall, the run shifts whole intervals of positions⟨: {moves}. The shifts are¦ by⟩ "
            f"multiples of {self.e}, so each bead stays on its runner. {matrix}"
        )

    def frame(self, step: int) -> Frame:
        run, shift = self.run, self.look.shift
        made, closing = self.pairs[:step], step > len(self.pairs)
        now = made[-1].after if made else run.start
        pair = made[-1] if made and not closing else None
        named = (("active", pair.up), ("result", pair.down)) if pair else ()
        moves = {tone: (move[0] + shift, move[1] + shift) for tone, move in named if move}
        ends = [end for move in moves.values() for end in move]
        abacus, beta = self._abacus(ends), BetaSet(now, shift)
        origins = _origins((move for each in made for move in (each.up, each.down)), shift)
        styles = {end: f"{tone}-bead" for tone, (_, end) in moves.items()}
        beads = abacus.draw(beta, styles=styles, texts=numbers(ends), slide=True, origins=origins)
        arrows = abacus.ghosts(beta, ends, "muted")
        arrows += [shape for tone, move in moves.items() for shape in abacus.move(*move, tone)]
        backing = [
            shape
            for (positions, offset), tone in zip(self.intervals, INTERVAL_TONES, strict=True)
            for shape in abacus.backing(
                (place + shift + (offset if closing else 0) for place in positions), f"{tone}-tint"
            )
            if not pair
        ]
        shapes = [Group(backing), *beads, Group(arrows)]
        whole = intervals_scene(self.intervals, shift, "The whole run, before and after")
        tally = self.look.worded(f"{self._ups}, {self._downs}")
        figures = {
            "young": self._young(pair.before if pair else run.start, now),
            "abacus": abacus.scene(shapes, "$B$", f"The abacus: {describe(beta)}."),
            "intervals": with_footnote(whole, tally, 7 * CELL),
        }
        return Frame(figures, (3,) if step else (0,))
