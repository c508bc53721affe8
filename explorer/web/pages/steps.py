"""/steps/NAME: one step of any algorithm."""

from collections.abc import Mapping, Sequence
from functools import cached_property

from flask import abort

from explorer.core.budgets import STEPPING_WORK
from explorer.figures.legend import Key
from explorer.figures.scene import Emphasis, Scene
from explorer.notation.errors import Fix, InputError
from explorer.notation.writing.prose import plain_text
from explorer.steppers import STEPPERS
from explorer.steppers.stepper import REVEAL, Frame, Stepper
from explorer.web.addresses.links import Links
from explorer.web.inputs.paging import Paging
from explorer.web.inputs.query import Query
from explorer.web.page import Algorithm, Form, Page, Position

_STEPS_IN_A_HANDOUT = 40


def _algorithm(name: str) -> type[Stepper]:
    if name not in STEPPERS:
        abort(404, f"There is no such algorithm. The algorithms are: {', '.join(STEPPERS)}.")
    return STEPPERS[name]


class StepsPage(Page):
    rule = "/steps/<name>"
    template = "pages/steps.html"
    menu = "algorithms.html"
    light_work = STEPPING_WORK

    @classmethod
    def paths(cls) -> Mapping[str, dict[str, str]]:
        return {f"/steps/{name}": {"name": name} for name in STEPPERS}

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        algorithm = _algorithm(route["name"])
        return Form(
            algorithm.title,
            algorithm.form_fields(query),
            (*algorithm.options, REVEAL),
            carried=algorithm.carried,
            meaning_of_e=algorithm.meaning_of_e,
        )

    def __init__(self, query: Query, **route: str) -> None:
        self.run = self._start(query, **route)
        self.last = len(self.run) - 1
        self.whole = query.view == "all"
        self.step = 0 if self.whole else self._read_step(query)
        if not self.whole:
            query.canonical["step"] = str(self.step)
        self.paging = Paging.read(query, len(self.run), _STEPS_IN_A_HANDOUT) if self.whole else None
        self.exponents = query.look.exponents
        self.lines = [query.look.worded(line) for line in self.run.lines]
        self.main_partition = self.run.main_partition()
        self._answer_waits = query.reveals_at_end or self.run.withholds_answer
        self._hides_length = self._answer_waits and self.run.length_is_answer
        self.inputs = {"p": self.main_partition, **query.known("p", "view")}
        if self._answer_waits:
            self.inputs[REVEAL.name] = "end"

    def _start(self, query: Query, **route: str) -> Stepper:
        return _algorithm(route["name"])(query)

    def _asked_step(self, query: Query) -> int:
        return self.last if query.raw("step") == "last" else query.integer("step", low=0) or 0

    def _read_step(self, query: Query) -> int:
        step, last = self._asked_step(query), self.last
        if step > last:
            steps = f"steps 0 to {last}" if last else "only step 0"
            message = f"With these inputs the run has {steps}, so there is no step {step}."
            raise InputError(message, "step", Fix("Go to the last step", {"step": str(last)}))
        return step

    def subject(self) -> str:
        return f"{self.run.title} on {self.run.subject()}"

    def title(self) -> str:
        return self.subject() + ("" if self.whole else f": {self.position().words.lower()}")

    def layout(self, view: str) -> str:
        return "pages/handout.html" if self.whole else super().layout(view)

    def position(self) -> Position:
        return Position(self.step, self.last, hides_length=self._hides_length)

    def legend(self) -> Sequence[Key]:
        return self.run.legend()

    def caption(self) -> str:
        return self.run.caption(self.step)

    def brief(self) -> str:
        return self.run.brief(self.step)

    def answer(self) -> str:
        return self.run.answer()

    def withholds_answer(self, query: Query) -> bool:
        return self._answer_waits and self.step < self.last

    @cached_property
    def frame(self) -> Frame:
        return self.run.frame(self.step)

    def figures(self) -> Mapping[str, Scene]:
        return self.frame.figures

    def emphasis(self) -> Emphasis:
        return self.run.emphasis

    def algorithm(self) -> Algorithm | None:
        return Algorithm(self.lines, self.frame.lit)

    def contents(self) -> Mapping[str, object]:
        run = self.run
        if self.paging is None:
            return {"frame": self.frame, "asides": self.run.asides()}
        steps = range(self.paging.start, self.paging.stop)
        printed = [(step, run.frame(step).figures, run.caption(step)) for step in steps]
        return {"subject": run.subject(), "printed": printed}

    def for_lecture(self, links: Links) -> str:
        return links.own(reveal="end")

    def snippets(self) -> Mapping[str, str]:
        return self.run.snippets()

    def slides(self) -> Sequence[tuple[Mapping[str, Scene], str]]:
        return [(self.run.frame(k).figures, self.run.brief(k)) for k in range(len(self.run))]

    def facts(self) -> Mapping[str, object]:
        steps = [
            {"caption": plain_text(self.run.caption(k), self.exponents), **self.run.step_facts(k)}
            for k in range(len(self.run))
        ]
        return {"algorithm": self.run.name, **self.run.facts(), "steps": steps}


PAGE = StepsPage
