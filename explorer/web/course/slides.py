"""A lesson's points as a run, so that they step, project and export like any algorithm."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from explorer.figures.legend import Key
from explorer.figures.look import DIAGRAM, NOTATION, RUNNERS
from explorer.figures.scene import without_controls
from explorer.notation.writing import for_address
from explorer.notation.writing.prose import in_example, shown
from explorer.steppers import STEPPERS
from explorer.steppers.stepper import Frame, Stepper
from explorer.web.course.example import WorkedExample
from explorer.web.course.lessons import Point
from explorer.web.inputs.query import Query

PLACES = ("first", "second", "third")
"""The names of a point's figures."""


class Slide(NamedTuple):
    line: int
    """Which point it belongs to, from 0."""
    point: Point
    example: WorkedExample
    step: int
    """The step of the point's run, if it has one."""


class Slides(Stepper):
    """`practice` holds the parameters of a run that the reader clicks through."""

    name, title, source, lines = "learn", "Course", "", ()

    def __init__(
        self,
        query: Query,
        points: Sequence[Point],
        example: WorkedExample,
        practice: Mapping[str, str],
    ) -> None:
        self.example, self._practice, self._limits = example, practice, query.limits
        self._conventions = query.known(DIAGRAM.name, RUNNERS.name, NOTATION.name)
        self._runs: dict[str, Stepper] = {}
        self.texts: list[str] = []
        self.slides: list[Slide] = []
        self.known: dict[str, str] = {}
        """What the runs read of `practice`, as links spell it."""
        for line, point in enumerate(points):
            if not all(map(example.value, point.needs)):
                self._add(line, Point(point.otherwise, ["plain"]))
                break
            self._add(line, point)

    def _add(self, line: int, point: Point) -> None:
        example = self.example.on(point.on)
        text = example.filled(point.text)
        self.texts.append(in_example(text, f"?e={example.e}") if "e" in point.on else text)
        steps = [0]
        if point.run:
            every = range(len(self._run(point.run)))
            steps = list(every[point.step : -1] if point.through else []) or [every[point.step]]
        self.slides += [Slide(line, point, example, step) for step in steps]

    def _run(self, name: str) -> Stepper:
        if name not in self._runs:
            inputs = {"p": for_address(self.example.partition), "e": str(self.example.e)}
            query = Query({**inputs, **self._conventions, **self._practice}, self._limits)
            query.read_conventions()
            self._runs[name] = STEPPERS[name](query)
            self.known |= query.known(*self._practice)
        return self._runs[name]

    def __len__(self) -> int:
        return len(self.slides)

    def subject(self) -> str:
        return shown(self.example.partition)

    def detail(self, step: int) -> str:
        """What a run says of this step, within a point that lasts for several."""
        slide = self.slides[step]
        if not slide.point.through or slide.step == len(self._run(slide.point.run)) - 1:
            return ""
        return self._run(slide.point.run).brief(slide.step)

    def caption(self, step: int) -> str:
        line = self.slides[step].line
        opens_point = not step or self.slides[step - 1].line != line
        if opens_point and "guess" not in self.known:
            return self.texts[line]
        return self.detail(step) or self.texts[line]

    def frame(self, step: int) -> Frame:
        line, point, example, at = self.slides[step]
        if not point.run:
            scenes = [example.figure(name) for name in point.figures]
            if point.on:  # the fields still show the reader's own
                scenes[0] = replace(scenes[0], title=f"Another {scenes[0].title}")
        else:
            figures = self._run(point.run).frame(at).figures
            scenes = [figures[name] for name in point.figures]
            if not self._practice:  # their links would lead to the run's steps, not the lesson's
                scenes = [without_controls(scene, zoomable=True) for scene in scenes]
        return Frame(dict(zip(PLACES, scenes, strict=False)), (line,))

    def legend(self) -> Sequence[Key]:
        return ()

    def answer(self) -> str:
        return ""

    def facts(self) -> dict[str, object]:
        return {"partition": self.example.partition}
