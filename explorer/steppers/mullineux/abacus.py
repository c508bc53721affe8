"""The Abacus Mullineux Algorithm, round by round."""

from collections.abc import Sequence
from functools import cached_property

from explorer.core import (
    AbacusStep,
    BeadPair,
    BetaSet,
    Partition,
    abacus_mullineux_steps,
    is_core,
    leading_beads,
    mullineux_bead,
    runner_matrix,
)
from explorer.figures.abacus import Abacus, describe, numbers, positions_of
from explorer.figures.legend import Key
from explorer.figures.panel import with_footnote
from explorer.figures.scene import Emphasis, Group, Scene, Shape
from explorer.figures.young import START, Diagram
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import article, counted, listed, number, shown, term
from explorer.steppers.mullineux import combined_pair
from explorer.steppers.mullineux.base import RowByRow
from explorer.steppers.mullineux.combined_pair import COMBINED, CombinedView
from explorer.steppers.mullineux.leading import last_quoted, leading_down_to, leading_in_words
from explorer.steppers.narration import Narrated
from explorer.steppers.practice import PRACTICE, Attempt, Practice
from explorer.steppers.stepper import Frame, Inputs, Traced, traced


def _why_not_leading(position: int, s: BetaSet, leading: Sequence[int], e: int) -> str:
    later = [bead for bead in leading if bead > position]
    if position not in s or not later:
        return f"There is no bead of $S$ at {number(position)}."
    return (
        f"{number(position)} is too close to the leading bead {number(later[-1])}. "
        f"The next leading bead is the greatest bead up to ${later[-1]} - {e} = {later[-1] - e}$."
    )


def _next_bead(abacus: Abacus, position: int, numbered: bool = True) -> list[Shape]:
    """The square on ms_e(S)."""
    inside = [abacus.bead(position, "paper", number(position))] if numbered else []
    return [*inside, abacus.square(position, "result-line", abacus.pitch // 12)]


class AbacusMullineux(Narrated, Traced[AbacusStep], RowByRow):
    name = "abacus-mullineux"
    title = "Abacus Mullineux Algorithm"
    emphasis = Emphasis(main=("abacus", "t", "pair"), side_by_side=True)
    source = "Turek, Section 3"
    size_limit = "quick_run_size"
    preview_figure = ("abacus", 0)
    lines = (
        "Let $S$ be a $β$-set of $λ$, and $T$ an abacus with no beads.",
        "Mark the leading beads: $b_0$ is the greatest bead of $S$, and $b_{i+1}$ is the "
        "greatest bead $≤ b_i - e$.",
        "Until $S$ shows ∅: give $T$ a bead at $ms_e(S)$, which is $b_i + {i}{e}$ for all large "
        "$i$, and move each leading bead one place «up».",
        "Move every bead of $S$ to $T$. Now $T$ is a $β$-set of $m_e(λ)′$, the conjugate of the "
        "Mullineux image.",
    )

    options = (COMBINED, PRACTICE)

    @classmethod
    def form_fields(cls, inputs: Inputs) -> Sequence[str]:
        return ("p", "e", "d") if inputs.raw(COMBINED.name) == "show" else ("p", "e")

    def __init__(self, inputs: Inputs) -> None:
        super().__init__(inputs)
        self.d = inputs.d if inputs.choice(COMBINED) == "show" else None
        self.practice = Practice(inputs)
        self.withholds_answer = self.practice.on
        self.steps = traced(abacus_mullineux_steps(self.partition, self.e, self.look.shift))
        self.added = self.steps[-1].t
        self.transpose = self.steps[-1].transpose_so_far

    def recursion(self) -> list[Partition]:
        return [state.s.partition for state in self.steps[:-1]]

    def facts(self) -> dict[str, object]:
        return super().facts() | {"added": self.added}

    def step_facts(self, step: int) -> dict[str, object]:
        state = self.steps[step]
        facts: dict[str, object] = {"partition": state.s.partition, "shift": state.s.shift}
        if state.s.partition:
            facts["leading_beads"] = leading_beads(state.s, self.e)
            facts["ms"] = mullineux_bead(state.s, self.e)
        combined = self._combined(state)
        return facts | combined.facts() if combined else facts

    def asides(self) -> list[str]:
        label, value = ("Hide", "") if self.d else ("Show", "show")
        return [
            f"[{label} the combined pair]({address(combined=value)})",
            *self.practice.asides(f"[The wall lemma]({address('/steps/wall', p=self.partition)})"),
        ]

    def _combined(self, state: AbacusStep) -> CombinedView | None:
        if self.d is None:
            return None
        start = runner_matrix(self.steps[0].s, self.e, self.d)
        return CombinedView(BeadPair(state.s, state.t), self.e, self.d, start)

    def legend(self) -> list[Key]:
        keys = [
            Key("circle", "active-bead", term("leading bead", "leading-bead")),
            Key("arrow", "active-line", "its next move"),
            Key(
                "square",
                "result-line",
                f"{term('$ms_e(S)$', 'stable-index')}, the next bead of $T$",
            ),
        ]
        if self.d:
            return [*keys, *combined_pair.LEGEND]
        leaving = Key("square", "active-tint", "boxes about to leave")
        return [*keys, Key("square", "result-solid", "added to $T$"), leaving, START]

    def narration(self, step: int) -> str:
        state = self.steps[step]
        if state.merged:
            return (
                f"The beads of $S$ ⟨fill every position up to {number(state.s.last_bead)}, and "
                "they⟩ all move to $T$. Now $T$ ⟨is a $β$-set of $m_e(λ)′$ =¦shows⟩ "
                f"{shown(self.transpose)}, whose conjugate is ⟨$m_e(λ)$ =¦the Mullineux image⟩ "
                f"{shown(self.image)}."
            )
        attempt = self._attempt(state)
        if attempt is None:
            return f"{self._just_done(state)} {self._coming(state)}"
        if not attempt.missing:
            return f"**Right.** {self._coming(state)}"
        if attempt.wrong:
            why = _why_not_leading(attempt.wrong[0], state.s, self._leading(state), self.e)
            return f"**Not that one.** {why}"
        task = f"**Click the leading beads of $S$:** {attempt.missing} to find."
        return f"{self._just_done(state)} {task}"

    def _leading(self, state: AbacusStep) -> list[int]:
        """The leading beads, as far as the abacus goes; none at ∅, where the algorithm stops."""
        return leading_down_to(state.s, self.e, self._top) if state.s.partition else []

    def _abacus(self, state: AbacusStep) -> Abacus:
        leading = leading_beads(state.s, self.e) if state.s.partition else ()
        nearby = self.added[max(0, state.rounds - 1) : state.rounds + 1]
        focus = [*reversed(nearby), state.s.last_bead, state.s.first_gap, *leading]
        return Abacus(self.e, self._positions, self.look, focus=focus, least=self._least)

    def _attempt(self, state: AbacusStep) -> Attempt | None:
        if not (self.practice.on and state.s.partition):
            return None
        in_view = filter(self._abacus(state).shows, self._leading(state))
        return self.practice.check({(bead,) for bead in in_view})

    def _just_done(self, state: AbacusStep) -> str:
        now = shown(state.s.partition)
        if not state.rounds:
            rule = (
                f"⟨To find the leading beads, start at the last bead of $S$. Go back {self.e} "
                "positions; if there is no bead there, keep going back until there is. Repeat.⟩"
            )
            return (
                f"$S$ starts as ⟨a {term('$β$-set', 'beta-set')} of $λ$ =¦the abacus of⟩ {now}"
                f"⟨; $T$ is empty⟩. {rule if self.partition else ''}"
            )
        row = self.transpose[state.rounds - 1]
        return (
            f"⟨$T$ has gained a bead at {number(self.added[state.rounds - 1])}. $S$ now shows "
            f"{now}: it has lost {counted(row, 'box', 'boxes')}, the length of row {state.rounds} "
            "of $m_e(λ)′$.⟩"
        )

    def _coming(self, state: AbacusStep) -> str:
        if not state.s.partition:
            return (
                "No bead of $S$ has an empty space before it, so it only remains to ⟨merge $S$ "
                "into¦move them all to⟩ $T$."
            )
        leading = leading_beads(state.s, self.e)
        z, stable = len(leading) - 1, leading[-1]
        working = f"{stable} + {z}·{self.e} = {self.added[state.rounds]}"
        return (
            f"The leading beads are {leading_in_words(state.s, self.e)}⟨. From $b_{{{z}}} = "
            f"{stable}$ on they are exactly {self.e} apart, so the next bead of $T$ is $ms_e(S) = "
            f"{working}$¦, so $T$’s next bead is ${working}$⟩."
        )

    def frame(self, step: int) -> Frame:
        state = self.steps[step]
        abacus, attempt = self._abacus(state), self._attempt(state)
        asking = attempt if attempt and attempt.missing else None
        lit = (3,) if state.merged else (1, 2) if step else (0, 1)
        s_abacus = self._question(abacus, state, asking) if asking else self._s(abacus, state)
        if combined := self._combined(state):
            figures = {"abacus": with_footnote(s_abacus, ""), **combined.figures(abacus)}
            figures["pair"] = with_footnote(figures["pair"], self._news(state))
            return Frame(figures, lit, combined.note())
        figures = {
            "young": self._young(
                state, state if asking else self.steps[min(step + 1, len(self) - 1)]
            ),
            "abacus": s_abacus,
            "t": self._t(abacus, state, show_next=not asking),
            "result": self.rows_scene(self.transpose, state.rounds, fresh=not state.merged),
        }
        return Frame(figures, lit, self._note(state))

    def _news(self, state: AbacusStep) -> str:
        """What the caption says of T, where the beads show emptinesses and not positions."""
        if state.merged:
            return f"$S$ ends at {number(state.s.last_bead)}"
        if not state.rounds:
            return ""
        return f"row {state.rounds}: $T$ gains {number(self.added[state.rounds - 1])}"

    def _note(self, state: AbacusStep) -> str:
        rest = state.s.partition
        if not rest or not is_core(rest, self.e):
            return ""
        return (
            f"{shown(rest)} is {article(self.e)} {term(f'{self.e}-core', 'core')}. From here on, "
            "each round only moves the greatest bead of $S$ to $T$, so we could merge $S$ into "
            "$T$ now (Remark 3.12)."
        )

    @cached_property
    def _positions(self) -> range:
        # ms_e(S) is at most the greatest bead of S, so this covers T too.
        return positions_of(state.s for state in self.steps)

    @cached_property
    def _least(self) -> int:
        states = (state for state in self.steps if state.s.partition)
        return min(
            [self.steps[-1].s.last_bead, *(last_quoted(state.s, self.e) for state in states)]
        )

    @cached_property
    def _top(self) -> int:
        return Abacus(self.e, self._positions, self.look, least=self._least).positions[0] - 1

    def _young(self, state: AbacusStep, following: AbacusStep) -> Scene:
        now = state.s.partition
        diagram = Diagram(self.partition, self.look)
        leaving = diagram.between(now, following.s.partition, "active-tint")
        shapes = [diagram.trace(self.partition), *diagram.draw(now, leaving)]
        return diagram.scene(shapes, shown(now), f"The Young diagram of $S$: {shown(now)}.")

    def _s(self, abacus: Abacus, state: AbacusStep) -> Scene:
        if state.merged:
            shapes = [Group(abacus.frame([])), Group([]), Group(abacus.remark("moved to $T$"))]
            return abacus.scene(shapes, "$S$", "The abacus $S$, now empty.")
        moving = list(filter(abacus.shows, self._leading(state)))
        marks = [shape for bead in moving for shape in abacus.move(bead, bead - self.e)]
        named = []
        if state.s.partition:
            square = self.added[state.rounds]
            marks += _next_bead(abacus, square, numbered=square not in state.s)
            named = [*moving, square]
        return self._s_scene(abacus, state, dict.fromkeys(moving, "active-bead"), named, marks)

    def _question(self, abacus: Abacus, state: AbacusStep, attempt: Attempt) -> Scene:
        styles = {bead: "active-bead" for (bead,) in attempt.found}
        if attempt.wrong:
            styles[attempt.wrong[0]] = "bad-bead"
        beads = list(filter(abacus.shows, state.s.beads(abacus.positions[0])))
        links = [abacus.target(b, attempt.link((b,)), f"Bead at {number(b)}") for b in beads]
        return self._s_scene(abacus, state, styles, beads, links)

    @staticmethod
    def _s_scene(
        abacus: Abacus,
        state: AbacusStep,
        styles: dict[int, str],
        named: Sequence[int],
        marks: Sequence[Shape],
    ) -> Scene:
        beads = abacus.draw(state.s, styles=styles, texts=numbers(named), slide=True)
        return abacus.scene([*beads, Group(marks)], "$S$", f"The abacus $S$: {describe(state.s)}.")

    def _t(self, abacus: Abacus, state: AbacusStep, show_next: bool) -> Scene:
        added = state.t
        poured = state.s.beads(abacus.positions[0]) if state.merged else []
        shapes = abacus.frame([*added, *poured])
        last = numbers(poured[:1])
        for bead in filter(abacus.shows, poured):
            shapes.append(abacus.bead(bead, text=last.get(bead, "")))
        for bead in filter(abacus.shows, added):
            shapes.append(abacus.square(bead, "result-solid", 1))
            shapes += abacus.text(bead, number(bead), "paper-text")
        if state.s.partition and show_next:
            shapes += _next_bead(abacus, self.added[state.rounds])
        elif not (added or poured):
            shapes += abacus.remark("no bead yet")
        held = f"beads at {listed(added, 12)}" if added else "no bead added yet"
        rest = ", and the beads of $S$" if state.merged else ""
        return abacus.scene(shapes, "$T$", f"The abacus $T$: {held}{rest}.")
