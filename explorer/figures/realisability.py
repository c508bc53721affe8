"""An instance of equation (2.3), marked on the matrix as in Figure 8."""

from explorer.core.realisability import Equation, Realisability
from explorer.figures.legend import Key
from explorer.figures.matrix import matrix_scene
from explorer.figures.scene import Scene
from explorer.notation.prose import number, shown, term

LEGEND = (
    Key("square", "ink-ring", "in the left-hand sum"),
    Key("square", "ink-solid", "in the right-hand sum"),
    Key("square", "ink-bead", "in both"),
)


def equation_scenes(verdict: Realisability, equation: Equation) -> dict[str, Scene]:
    """R, the core's own matrix, and their difference with the entries that each side adds."""
    left, right = set(equation.left_cells), set(equation.right_cells)
    marks = {
        cell: "ink-solid" if cell not in left else "ink-bead" if cell in right else "ink-ring"
        for cell in sorted(left | right)
    }
    return {
        "matrix": matrix_scene(verdict.matrix, "$R$"),
        "core-matrix": matrix_scene(verdict.core_matrix, "$R_d(γ)$"),
        "difference": matrix_scene(verdict.difference, "$D = R - R_d(γ)$", marks),
    }


def failure_caption(verdict: Realisability, equation: Equation) -> str:
    return (
        f"No partition with core {shown(verdict.core)} has this matrix: it is not "
        f"{term('realisable', 'realisable')}. Equation (2.3) fails for $j = {equation.j}$, where "
        f"the left-hand entries of $D$ add up to {number(equation.left)} and the right-hand ones "
        f"to {number(equation.right)}."
    )
