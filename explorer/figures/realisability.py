"""An instance of equation (2.3), marked on the matrix as in Figure 8."""

from collections.abc import Sequence

from explorer.core.families.realisability import Cell, Equation, Realisability
from explorer.figures.legend import Key
from explorer.figures.matrix import matrix_scene
from explorer.figures.scene import Scene
from explorer.notation.writing.prose import number, shown, term

_MOST_TERMS = 8

LEGEND = (
    Key("square", "ink-ring", "in the left-hand sum"),
    Key("square", "ink-solid", "in the right-hand sum"),
    Key("square", "ink-bead", "in both"),
)


def _non_zero(verdict: Realisability, cells: Sequence[Cell]) -> dict[Cell, int]:
    return {(x, y): entry for x, y in cells if (entry := verdict.difference[x - 1][y])}


def equation_scenes(verdict: Realisability, equation: Equation) -> dict[str, Scene]:
    """R, the core's own matrix, and their difference with the entries that each side adds."""
    left, right = set(equation.left_cells), set(equation.right_cells)
    cells = sorted(left | right)
    marks = {
        cell: "ink-solid" if cell not in left else "ink-bead" if cell in right else "ink-ring"
        for cell in cells
    }
    # A large matrix is cut around its first mark. All three show one part, with a term that counts.
    focus = {next(iter(_non_zero(verdict, cells)), cells[0]): ""}
    return {
        "matrix": matrix_scene(verdict.matrix, "$R$", focus),
        "core-matrix": matrix_scene(verdict.core_matrix, "the core’s matrix $R_d(γ)$", focus),
        "difference": matrix_scene(verdict.difference, "$D = R - R_d(γ)$", focus | marks),
    }


def _sum(verdict: Realisability, cells: Sequence[Cell], total: int) -> str:
    terms = _non_zero(verdict, cells)
    if not terms:
        return "Each of them is 0, so the sum is **0**."
    if len(terms) > _MOST_TERMS:
        return f"Of these, {number(len(terms))} are not 0, and the sum is **{number(total)}**."
    names = " + ".join(f"$D_{{{x},{y}}}$" for x, y in terms)
    values = " + ".join(number(n) if n > 0 else f"({number(n)})" for n in terms.values())
    working = f"{names} = {values}" if len(terms) > 1 else names
    opening = "The sum is" if len(terms) == len(cells) else "Without the zeros, the sum is"
    return f"{opening} {working} = **{number(total)}**."


def sums_in_words(verdict: Realisability, equation: Equation) -> tuple[str, str]:
    """Which entries of D each side adds, and what they come to."""
    g, j = len(verdict.equations), equation.j
    left = _sum(verdict, equation.left_cells, equation.left)
    if g == 1:
        return (
            f"The left side adds every entry of $D$. {left}",
            f"The right side adds the same entries, so it is **{number(equation.right)}** too.",
        )
    right, diagonal = _sum(verdict, equation.right_cells, equation.right), f"x + {j}" if j else "x"
    return (
        f"For $j = {j}$, the left side adds the entries $D_{{x,y}}$ with $y ≡ {j} (mod {g})$. "
        + left,
        f"The right side adds those with $y ≡ {diagonal} (mod {g})$. {right}",
    )


def criterion(verdict: Realisability) -> str:
    """What the equation decides, and for which j it is asked."""
    g, realisable = len(verdict.equations), term("realisable", "realisable")
    if g == 1:
        return (
            f"Here $d$ and $e$ are coprime, so every matrix $R$ is {realisable}: some partition "
            "with this core has it (Corollary 2.11). The equation compares two sums of entries "
            "of the difference $D$ below. Its only case is $j = 0$, where both sums take every "
            "entry."
        )
    return (
        f"$R$ is {realisable} if some partition with this core has it. The test compares two sums "
        "of entries of the difference $D$ below: $R$ is realisable exactly when they agree for "
        f"each $j$ from 0 to $gcd(d, e) - 1 = {g - 1}$ (Corollary 2.11). For coprime $d$ and $e$ "
        "they always do."
    )


def failure_caption(verdict: Realisability, equation: Equation) -> str:
    return (
        f"No partition with core {shown(verdict.core)} has this matrix: it is not "
        f"{term('realisable', 'realisable')}. Subtract the core’s own matrix to get $D$. Equation "
        f"(2.3) asks two sums of entries of $D$ to agree, but for $j = {equation.j}$ the "
        f"left-hand sum is {number(equation.left)} and the right-hand sum is "
        f"{number(equation.right)}."
    )
