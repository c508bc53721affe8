"""The lessons as lessons.toml has them. That file explains each field."""

import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from importlib.resources import files


@dataclass(frozen=True)
class Point:
    text: str
    figures: Sequence[str]
    on: Mapping[str, str] = field(default_factory=dict)
    run: str = ""
    step: int = 0
    through: bool = False
    needs: Sequence[str] = ()
    otherwise: str = ""


@dataclass(frozen=True)
class Exercise:
    on: Mapping[str, str]
    question: str
    figures: Sequence[str]
    solution: str
    solution_figures: Sequence[str] = ()
    answer: str = ""
    hint: str = ""
    is_choice: bool = False
    run: str = ""

    def points(self) -> list[Point]:
        """The question, and then the solution."""
        figures = self.solution_figures or self.figures
        return [
            Point(self.question, self.figures, run=self.run, through=bool(self.run)),
            Point(self.solution, figures, run=self.run, step=-1),
        ]


@dataclass(frozen=True)
class Lesson:
    name: str
    number: int
    title: str
    fields: Sequence[str]
    main: str
    points: Sequence[Point]
    exercises: Sequence[Exercise]


_WORDS = tomllib.loads(files("explorer.web.course").joinpath("lessons.toml").read_text("utf-8"))
LESSONS = {
    name: Lesson(
        name,
        number,
        each["title"],
        each["fields"],
        each.get("main", ""),
        [Point(**point) for point in each["points"]],
        [Exercise(**exercise) for exercise in each["exercises"]],
    )
    for number, (name, each) in enumerate(_WORDS.items(), 1)
}
