"""What the steppers of the Mullineux algorithms share."""

from abc import abstractmethod
from functools import cached_property
from typing import ClassVar

from explorer._former_names import FormerName
from explorer.core import Partition
from explorer.figures.scene import Scene
from explorer.figures.young import Diagram
from explorer.notation.writing.prose import shown, term
from explorer.notation.writing.snippets import image_snippets
from explorer.steppers.stepper import PartitionStepper


class MullineuxStepper(PartitionStepper):
    """A run that takes an e-regular λ to m_e(λ) or m_e(λ)′, and reports both."""

    preview_figure: ClassVar[tuple[str, int]] = ("young", 1)
    """The figure, and the step, that show best how the algorithm works."""
    emblem = FormerName("preview_figure")

    @property
    @abstractmethod
    def image(self) -> Partition:
        """The partition m_e(λ), as this algorithm's own trace finds it."""

    def preview(self) -> Scene:
        """The picture that stands for this run among others."""
        name, step = self.preview_figure
        return self.frame(min(step, len(self) - 1) % len(self)).figures[name]

    def recursion(self) -> list[Partition]:
        """λ, J(λ), J²(λ), …, ∅ from its own trace, if it is Xu's recursion; or else none."""
        return []

    def answer(self) -> str:
        transpose = shown(self.image.conjugate())
        return f"$m_{{{self.e}}}(λ)′$ = {transpose} and $m_{{{self.e}}}(λ)$ = {shown(self.image)}"

    def conclusion(self) -> str:
        """The caption of a last step that conjugates m_e(λ)′."""
        name = f"m_{{{self.e}}}(λ)"
        return (
            f"No box is left, so the rows found form ${name}′$ = {shown(self.image.conjugate())}. "
            f"Its conjugate is the {term('Mullineux image', 'mullineux-map')} ${name}$ = "
            f"{shown(self.image)}."
        )

    def arrival(self) -> str:
        """The end of a sentence about a last step that arrives at m_e(λ) itself."""
        name = f"m_{{{self.e}}}(λ)"
        return f"${name}$ = {shown(self.image)}, and ${name}′$ = {shown(self.image.conjugate())}"

    def rows_scene(self, transpose: Partition, found: int, fresh: bool) -> Scene:
        """The first rows of m_e(λ)′, with the newest tinted if it is `fresh`."""
        rows = Partition.unchecked(transpose[:found])
        earlier = Partition.unchecked(rows[:-1]) if fresh else rows
        diagram = Diagram(transpose, self.look, row_numbers=True, row_lengths=True)
        shapes = diagram.draw(
            rows,
            diagram.between(rows, earlier, "result-tint"),
            if_empty="rows will come here" if transpose else "no row to find",
        )
        named = [found] if fresh and found else []
        shapes += [*diagram.row_numbers(rows, named), *diagram.row_lengths(rows, named)]
        title = "$m_e(λ)′$" if found == len(transpose) else "$m_e(λ)′$ so far"
        return diagram.scene(shapes, title, f"{title}: {shown(rows)}.")

    def snippets(self) -> dict[str, str]:
        return image_snippets(self.partition, self.e, self.image)

    def facts(self) -> dict[str, object]:
        return {
            "partition": self.partition,
            "e": self.e,
            "mullineux": self.image,
            "mullineux_transpose": self.image.conjugate(),
        }


class RowByRow(MullineuxStepper):
    """A run that finds the rows of m_e(λ)′."""

    transpose: Partition

    @cached_property
    def image(self) -> Partition:
        return self.transpose.conjugate()
