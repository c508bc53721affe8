"""Section 5 beside the abacus algorithm: (S, T) as a d-combined pair, with its matrix."""

from explorer.core import BeadPair, Matrix, mullineux_bead
from explorer.core.families.combined import CombinedCondition, CombinedViolation
from explorer.figures.abacus import Abacus
from explorer.figures.legend import Key
from explorer.figures.matrix import differences, matrix_scene
from explorer.figures.panel import PanelLine, panel_scene
from explorer.figures.scene import CELL, Circle, Scene, Shape
from explorer.notation.options import Option
from explorer.notation.writing.prose import article, number, term

COMBINED = Option("combined", "Combined pair (Section 5)", {"hide": "hidden", "show": "shown"})
LEGEND = (
    Key(
        "square",
        "result-bead",
        f"added bead, with its combined {term('$d$-emptiness', 'emptiness')}",
    ),
    Key("circle", "hook-dash", f"empty space that is not {term('admissible', 'admissible')}"),
)


class CombinedView:
    """A pair, under the `names` of its sets. In a run, `start` is the matrix of step 0."""

    def __init__(
        self,
        pair: BeadPair,
        e: int,
        d: int,
        start: Matrix | None = None,
        names: tuple[str, str] = ("S", "T"),
    ) -> None:
        self.pair, self.e, self.d, self.start = pair, e, d, start
        self.b, self.c = names
        self.matrix = self.pair.runner_matrix(e, d)
        self.violations = self.pair.violations(e, d)

    def facts(self) -> dict[str, object]:
        return {
            "combined": not self.violations,
            "broken_conditions": [violation.condition.value for violation in self.violations],
            "combined_runner_matrix": self.matrix,
            "inadmissible_space": self.pair.inadmissible_space(self.e),
        }

    def figures(self, abacus: Abacus) -> dict[str, Scene]:
        changed = differences(self.matrix, self.start or self.matrix, "bad-bead")
        broken = {violation.condition for violation in self.violations}
        names = (
            f"(i) $max {self.b} ≤ min {self.c}$",
            f"(ii) ${self.b}$ is {self.d}-balanced",
            f"(iii) hooks from ${self.c}$",
        )
        lines = [
            PanelLine(name, holds=condition not in broken)
            for name, condition in zip(names, CombinedCondition, strict=True)
        ]
        if self.start:
            lines.append(PanelLine("matrix as at step 0", holds=not changed))
        return {
            "pair": self._pair_scene(abacus),
            "matrix": matrix_scene(self.matrix, f"$R_{{{self.d}}}({self.b}, {self.c})$", changed),
            "conditions": panel_scene("Conditions", lines, 4, 6 * CELL),
        }

    def _pair_scene(self, abacus: Abacus) -> Scene:
        b, c = self.pair.b, self.pair.c_emptinesses()
        beads = b.beads(abacus.positions[0])
        shapes = abacus.frame([*beads, *c])
        for bead in filter(abacus.shows, c):
            shapes.append(abacus.square(bead, "result-bead", 2))
            if bead not in b:
                shapes += abacus.text(bead, str(c[bead] % self.d))
            else:
                shapes += abacus.tag(bead, str(c[bead] % self.d), "result-text")
        for bead in filter(abacus.shows, beads):
            shapes.append(abacus.bead(bead, text=str(b.emptiness(bead) % self.d)))
        shapes += self._marks(abacus)
        return abacus.scene(
            shapes,
            f"$({self.b}, {self.c})$",
            f"The beads of ${self.b}$ and of ${self.c}$ on one abacus.",
        )

    def _marks(self, abacus: Abacus) -> list[Shape]:
        marks: list[Shape] = []
        space = self.pair.inadmissible_space(self.e)
        if space is not None and abacus.shows(space):
            marks.append(Circle(abacus.at(space), abacus.radius, "hook-dash"))
        for violation in self.violations[:1]:
            marks += abacus.move(violation.high, violation.low, "bad")
        return marks

    def note(self) -> str:
        pair = term(f"{self.d}-combined pair", "combined-pair")
        one = f"{article(self.d)} {pair}"
        if self.violations:
            return f"This is not {one}. " + " ".join(map(self._why, self.violations))
        verdict = f"$({self.b}, {self.c})$ is {one}"
        if self.start and not self.pair.b.partition:
            return f"{verdict}. The rounds are over, and its runner matrix is that of $m_e(λ)′$."
        if mullineux_bead(self.pair.b, self.e) in self.pair.c:
            return f"{verdict}."
        return (
            f"{verdict}, so a round of the abacus algorithm does not change its runner matrix "
            "(Proposition 5.6)."
        )

    def _why(self, violation: CombinedViolation) -> str:
        low, high = number(violation.low), number(violation.high)
        if violation.condition is CombinedCondition.ORDERED:
            return (
                f"Condition (i) fails: the bead {low} of ${self.c}$ comes before the bead {high} "
                f"of ${self.b}$."
            )
        count = f"{violation.emptiness} ≢ 0 (mod {self.d})"
        if violation.condition is CombinedCondition.BALANCED:
            return (
                f"Condition (ii) fails: the hook of ${self.b}$ from {high} to {low} has arm "
                f"${count}$."
            )
        return (
            f"Condition (iii) fails: from the empty space {low} to the bead {high} of ${self.c}$, "
            f"the combined emptiness is ${count}$."
        )
