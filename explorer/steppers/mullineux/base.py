"""What the steppers of the Mullineux algorithms share."""

from abc import abstractmethod
from typing import ClassVar

from explorer.core import Partition
from explorer.notation.prose import shown
from explorer.steppers.stepper import Inputs, SizeLimit, Stepper


class MullineuxStepper(Stepper):
    """A run that takes an e-regular λ to m_e(λ) or m_e(λ)′, and reports both."""

    size_limit: ClassVar[SizeLimit] = "run_size"

    def __init__(self, inputs: Inputs) -> None:
        self.partition = inputs.partition(self.size_limit)
        self.e, self.look = inputs.e, inputs.look

    @property
    @abstractmethod
    def image(self) -> Partition:
        """The partition m_e(λ), as this algorithm's own trace finds it."""

    def subject(self) -> str:
        return f"{shown(self.partition)}, $e = {self.e}$"

    def answer(self) -> str:
        transpose = shown(self.image.conjugate())
        return f"$m_{{{self.e}}}(λ)′$ = {transpose}, so $m_{{{self.e}}}(λ)$ = {shown(self.image)}"

    def facts(self) -> dict[str, object]:
        return {
            "partition": self.partition,
            "e": self.e,
            "mullineux": self.image,
            "mullineux_transpose": self.image.conjugate(),
        }
