"""Lemma 4.4 (Figure 19): in a balanced set, no bead lies between the wall and a leading bead."""

from dataclasses import replace

from explorer.core import BetaSet, HookClass, RimHook, mullineux_bead
from explorer.core.mullineux_map.leading_chain import Stretch, wall_stretches
from explorer.figures.abacus import Abacus, describe, numbers, positions_of
from explorer.figures.legend import Key
from explorer.figures.matrix import Array
from explorer.figures.panel import with_footnote
from explorer.figures.partition_figures import PartitionFigures, hook_keys
from explorer.figures.scene import Emphasis, Group, Scene
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import listed, number, shown, term
from explorer.steppers.mullineux.leading import leading_down_to
from explorer.steppers.narration import Narrated
from explorer.steppers.stepper import Frame, Inputs, PartitionStepper


class Wall(Narrated, PartitionStepper):
    """Step 0, a step for each leading bead off the wall, and the verdict."""

    name = "wall"
    title = "The wall"
    emphasis = Emphasis(main=("young", "abacus"))
    source = "Turek, Lemma 4.4 and Figure 19"
    uses_d = True
    lines = (
        "Let $B$ be a $β$-set of $λ$. Its wall is the set of positions $ms_e(B) - {i}{e}$, for "
        "$i$ = 0, 1, 2, ….",
        "Compare each leading bead $b_i$ with the position $ms_e(B) - {i}{e}$.",
        "If $B$ is $d$-balanced, the two are at most $e$ apart, with no bead between them.",
    )

    def __init__(self, inputs: Inputs) -> None:
        super().__init__(inputs)
        self.d, self.beta = inputs.d, BetaSet(self.partition, self.look.shift)
        self.square = mullineux_bead(self.beta, self.e)
        self.stretches = wall_stretches(self.beta, self.e)
        self.witness = HookClass.BALANCED.witness(self.partition, self.e, self.d)
        self.clear = all(map(self._is_clear, self.stretches))
        self.pictures = PartitionFigures(self.partition, self.e, self.d, self.look, entries=False)

    def _is_clear(self, stretch: Stretch) -> bool:
        return not stretch.beads_between and stretch.bead - stretch.wall <= self.e

    def __len__(self) -> int:
        return len(self.stretches) + 2

    def answer(self) -> str:
        balanced = f"{'not ' if self.witness else ''}{self.d}-balanced"
        return (
            f"$λ$ is {balanced}, and the conclusion of Lemma 4.4 "
            f"{'holds' if self.clear else 'fails'}"
        )

    def asides(self) -> list[str]:
        if not self.square % self.e:
            return []
        shift = (self.look.shift - self.square) % self.e
        return [f"[Put the wall on runner 0]({address(shift=shift, bead_count='')})"]

    def facts(self) -> dict[str, object]:
        return {
            "partition": self.partition,
            "balanced": self.witness is None,
            "wall": self.square - self.look.shift,
            "clear": self.clear,
        }

    def legend(self) -> list[Key]:
        return [
            *(hook_keys(self.e, self.d) if self.pictures.drawn_hooks else ()),
            Key("circle", "active-bead", term("leading bead", "leading-bead")),
            Key("square", "result-line", f"{term('$ms_e(B)$', 'stable-index')}, the wall’s end"),
            Key("square", "result-tint", f"the {term('wall', 'wall')}"),
            Key("square", "good-tint", "should be empty"),
            Key("circle", "bad-bead", "bead in the way"),
        ]

    def narration(self, step: int) -> str:
        z = len(self.stretches)
        if step == 0:
            start = "Every leading bead lies on it."
            if z:
                start = (
                    f"From $b_{{{z}}}$ on, the leading beads lie on the wall. We check each one "
                    "before that."
                )
            return self.look.worded(
                f"⟨For $λ$ = {shown(self.partition)}, the¦The⟩ abacus algorithm picks out the "
                f"position $ms_e(B) = {self.square}$. The wall is that position and all those "
                f"«above» it, on runner {self.square % self.e}. ⟨{start}⟩"
            )
        return self._stretch_caption(step - 1) if step <= z else self._verdict()

    def _stretch_caption(self, i: int) -> str:
        wall, bead, between = self.stretches[i]
        distance = bead - wall
        said = (
            f"The leading bead $b_{{{i}}} = {bead}$ ⟨belongs with the wall position ${self.square} "
            f"- {i}·{self.e} = {wall}$. They¦and its wall position {number(wall)}⟩ are {distance} "
            "apart"
        )
        said += f", ⟨which is⟩ more than {self.e}." if distance > self.e else "."
        if between:
            beads = "beads lie" if between[1:] else "a bead lies"
            return f"{said} Between them {beads}⟨ in the way,⟩ at {listed(between)}."
        return f"{said} There is no {'bead' if distance > 1 else 'position'} between them."

    def _verdict(self) -> str:
        if self.witness is None:
            return (
                f"$λ$ is {term(f'{self.d}-balanced', 'balanced')}, so by Lemma 4.4 each leading "
                f"bead is at most {self.e} from its wall position, with no bead between them. "
                "⟨This is why the partition stays balanced when its leading beads move "
                "(Proposition 4.7).⟩"
            )
        outcome = "Its conclusion holds all the same." if self.clear else "Its conclusion fails."
        return (
            f"The ⟨¦marked⟩ {self.witness.size}-hook ⟨from the bead at "
            f"{number(self.witness.bead + self.look.shift)}⟩ has arm ${self.witness.arm} ≢ 0 "
            f"(mod {self.d})$, so $λ$ is not {self.d}-balanced and Lemma 4.4 does not apply. "
            f"{outcome}"
        )

    def frame(self, step: int) -> Frame:
        hook = self.witness if step == len(self) - 1 else None
        young = (replace(self.pictures, chosen=hook) if hook else self.pictures).young_scene()
        figures = {
            "young": with_footnote(young, f"{hook.size}-hook of arm {hook.arm}" if hook else ""),
            "abacus": self._abacus(step, hook),
            "distances": self._distances(step),
        }
        return Frame(figures, (0,) if not step else (1,) if step < len(self) - 1 else (2,))

    def _distances(self, step: int) -> Scene:
        """Each leading bead beside its place in the wall, as far as b_z, which is on it."""
        z = len(self.stretches)
        ends = [(stretch.bead, stretch.wall) for stretch in self.stretches]
        stable = self.square - z * self.e
        ends.append((stable, stable))
        columns = [
            (bead, wall, bead - wall if i < step else None) for i, (bead, wall) in enumerate(ends)
        ]
        rows = list(zip(*columns, strict=True))
        marks = {}
        if 1 <= step <= z:
            marks[2, step - 1] = (
                "good-bead" if self._is_clear(self.stretches[step - 1]) else "bad-bead"
            )
        names = ("bead", "wall", "distance")
        return Array(rows, names, marks, bracketed=False).scene("Leading beads")

    def _abacus(self, step: int, witness: RimHook | None) -> Scene:
        seen = self.stretches[:step]
        named = [end for stretch in seen[-1:] for end in (stretch.bead, stretch.wall)]
        named = [*([witness.bead + self.look.shift] if witness else []), *named, self.square]
        least = min([self.square, *(stretch.wall for stretch in self.stretches)])
        abacus = Abacus(self.e, positions_of([self.beta]), self.look, focus=named, least=least)
        top = abacus.positions[0] - 1
        leading = leading_down_to(self.beta, self.e, top)
        styles = dict.fromkeys(leading, "active-bead")
        styles |= {bead: "bad-bead" for stretch in seen for bead in stretch.beads_between}
        between = {place for stretch in seen for place in range(stretch.wall + 1, stretch.bead)}
        backing = abacus.backing(sorted(between), "good-tint")
        backing += abacus.backing(range(self.square, top, -self.e), "result-tint")
        beads = abacus.draw(self.beta, styles=styles, texts=numbers([*styles, *named]))
        marks = abacus.ghosts(self.beta, named, "muted")
        marks += abacus.backing([self.square], "result-line")
        shapes = [Group(backing), *beads, Group(marks)]
        title = f"$B = B_{{{self.beta.shift}}}(λ)$"
        return abacus.scene(shapes, title, f"The abacus: {describe(self.beta)}.")
