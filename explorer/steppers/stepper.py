"""What the one stepper page needs from an algorithm."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import ClassVar, Generic, Literal, Protocol, TypeVar

from explorer._former_names import FormerName, HasFormerNames
from explorer.core import Matrix, Partition
from explorer.core.work import spend
from explorer.figures.legend import Key
from explorer.figures.look import Look
from explorer.figures.scene import Emphasis, Scene
from explorer.notation.options import Option
from explorer.notation.writing.prose import shown

SizeLimit = Literal["partition_size", "quick_run_size", "run_size"]

REVEAL = Option("reveal", "Answer", {"start": "from the start", "end": "at the end"})

_Step = TypeVar("_Step")
_COST_OF_A_STEP = 60


def traced(steps: Iterable[_Step]) -> list[_Step]:
    """A whole trace, charged for keeping each step, so that the work limit bounds its length."""
    kept = []
    for step in steps:
        spend(_COST_OF_A_STEP)
        kept.append(step)
    return kept


class Traced(Generic[_Step]):
    """For a stepper that has one step for each item of `steps`."""

    steps: list[_Step]

    def __len__(self) -> int:
        return len(self.steps)


class Inputs(Protocol):
    """The typed parameters of an address. A bad one raises `InputError`."""

    @property
    def e(self) -> int: ...

    @property
    def d(self) -> int: ...

    @property
    def look(self) -> Look: ...

    @property
    def by_core(self) -> bool: ...

    def raw(self, name: str) -> str: ...

    def partition(self, limit: SizeLimit = ..., field: str = ...) -> Partition: ...

    def partition_without_e(self, limit: SizeLimit = ..., field: str = ...) -> Partition: ...

    def cycle_type(self, n: int) -> Partition: ...

    def core_and_matrix(self, limit: SizeLimit = ...) -> tuple[Partition, Matrix]: ...

    def integer(self, name: str, low: int | None = ..., high: int | None = ...) -> int | None: ...

    def integers(self, name: str) -> list[int]: ...

    def choice(self, option: Option) -> str: ...


@dataclass(frozen=True)
class Frame:
    """What a step shows beside its caption."""

    figures: Mapping[str, Scene]
    """Side by side, under the names that `fig=` takes. Their sizes are fixed for the run."""
    lit: Sequence[int] = ()
    """Which of the algorithm's `lines` this step carries out, from 0."""
    note: str = ""
    """An aside, in prose markup."""
    invites_click: bool = False
    """Whether the note does, so that a file, which could not answer, leaves it out."""


class Stepper(ABC, HasFormerNames):
    """One run of one algorithm. Creating it reads the inputs and traces the run, but draws nothing.

    All text is prose markup (see `notation.writing.prose`).
    """

    name: ClassVar[str]
    """The NAME of /steps/NAME."""
    title: ClassVar[str]
    source: ClassVar[str]
    """Whose algorithm it is, and where to read it."""
    lines: Sequence[str]
    """The algorithm in a few short lines, with any «direction words» marked for `Look.worded`."""
    options: ClassVar[Sequence[Option]] = ()
    carried: ClassVar[Sequence[str]] = ()
    """Parameters that survive a change of input, as `options` do, but that its `asides` set."""
    uses_d: ClassVar[bool] = False
    meaning_of_e: ClassVar[str] = ""
    """The words beside the field e, if it is not the number of runners of an abacus."""
    emphasis: ClassVar[Emphasis] = Emphasis()
    withholds_answer = False
    """Whether this run keeps its answer for the last step, even if `reveal=` does not ask it to."""
    length_is_answer: ClassVar[bool] = False
    """Whether the number of steps gives the answer away."""

    @classmethod
    def form_fields(cls, inputs: Inputs) -> Sequence[str]:
        """The inputs on the form, each a template in templates/fields."""
        return ("p", "e", "d") if cls.uses_d else ("p", "e")

    @abstractmethod
    def __init__(self, inputs: Inputs) -> None: ...

    @abstractmethod
    def __len__(self) -> int:
        """The number of steps, counting step 0."""

    @abstractmethod
    def subject(self) -> str:
        """The input in a few words, for titles."""

    @abstractmethod
    def caption(self, step: int) -> str:
        """What this step does to this input, with its numbers, and why."""

    def brief(self, step: int) -> str:
        """The caption for a projector: one or two sentences, of at most 30 words in all."""
        return self.caption(step)

    @abstractmethod
    def frame(self, step: int) -> Frame:
        """The pictures of one step, drawn without drawing any other."""

    @abstractmethod
    def legend(self) -> Sequence[Key]:
        """The marks of the whole run."""

    @abstractmethod
    def answer(self) -> str:
        """The outcome of the run, in a line."""

    @abstractmethod
    def facts(self) -> dict[str, object]:
        """The JSON keys of the run, other than `steps`."""

    def main_partition(self) -> Partition | None:
        """The partition to open other pages on, if the address gives none."""
        return None

    at_hand = FormerName("main_partition")

    def asides(self) -> Sequence[str]:
        """Links to other ways of seeing this run."""
        return ()

    def snippets(self) -> Mapping[str, str]:
        """Programs that recompute the outcome, by language (see `writing.snippets`)."""
        return {}

    def step_facts(self, step: int) -> dict[str, object]:
        """The JSON keys of a step, other than `caption`."""
        return {}


class PartitionStepper(Stepper):
    """A run that starts from a partition."""

    size_limit: ClassVar[SizeLimit] = "run_size"

    def __init__(self, inputs: Inputs) -> None:
        self.partition = inputs.partition(self.size_limit)
        self.e, self.look = inputs.e, inputs.look
        self._moduli = f"$e = {self.e}$" + (f", $d = {inputs.d}$" if self.uses_d else "")

    def subject(self) -> str:
        return f"{shown(self.partition)}, {self._moduli}"
