"""/learn: one lesson of the course, a point at a time, and then its exercises."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from explorer.core import Partition
from explorer.figures.scene import Emphasis, Group, descendants
from explorer.notation.options import Option
from explorer.notation.writing.addresses import Value, address
from explorer.notation.writing.prose import sentences
from explorer.steppers.practice import PRACTICE
from explorer.web.addresses.links import Links
from explorer.web.course.checking import how_to_type, mistake
from explorer.web.course.example import WorkedExample
from explorer.web.course.lessons import LESSONS, Lesson
from explorer.web.course.slides import PLACES, Slides
from explorer.web.inputs.query import DEFAULTS, Query
from explorer.web.page import Algorithm, Form, Position
from explorer.web.pages.steps import StepsPage

_LESSON = Option("lesson", "", dict.fromkeys(LESSONS, ""))
_OF_ONE_UNIT = ("p", "e", "d", "exercise", "practice", "guess", "order", "focus")


class Unit(NamedTuple):
    """A lesson's points, or one of its exercises."""

    lesson: Lesson
    exercise: int | None

    def parameters(self, step: Value = 0) -> dict[str, Value]:
        """Each starts afresh from its own example."""
        is_clicked = self.exercise and self.lesson.exercises[self.exercise - 1].run
        own: dict[str, Value] = {"lesson": self.lesson.name, "exercise": self.exercise}
        practice = "on" if is_clicked else None
        return {**dict.fromkeys(_OF_ONE_UNIT), **own, "practice": practice, "step": step}


_COURSE = [
    Unit(lesson, exercise)
    for lesson in LESSONS.values()
    for exercise in (None, *range(1, len(lesson.exercises) + 1))
]


class LearnPage(StepsPage):
    rule = "/learn"
    template = "pages/learn.html"
    menu = "lessons.html"
    lessons = LESSONS
    run: Slides
    typed = verdict = ""

    @classmethod
    def paths(cls) -> Mapping[str, dict[str, str]]:
        return {cls.rule: {}}

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        lesson = LESSONS.get(query.raw("lesson") or _LESSON.default)
        if lesson is None:
            return Form("Course")
        fields = () if query.raw("exercise").strip() else lesson.fields
        return Form(lesson.title, fields, carried=("lesson", "step"))

    def __init__(self, query: Query, **route: str) -> None:
        super().__init__(query)
        self.query = query
        if query.focus in PLACES and query.focus not in self.frame.figures:
            query.focus = ""  # this point has fewer figures than the one that was enlarged

    def _start(self, query: Query, **route: str) -> Slides:
        self.lesson = LESSONS[query.choice(_LESSON)]
        query.canonical["lesson"] = self.lesson.name
        self.number = query.integer("exercise", 1, len(self.lesson.exercises))
        self.exercise = self.lesson.exercises[self.number - 1] if self.number else None
        # The sentences give positions as λ_i − i, so the reader's shift is left out.
        look = replace(query.look, shift=0, from_zero=False)
        example = WorkedExample(Partition(), 2, 2, look)
        if self.exercise is None:
            return Slides(query, self.lesson.points, self._example(query, example), {})
        example = example.on(self.exercise.on)
        if "e" in self.exercise.on:
            query.canonical["e"] = str(example.e)  # for the links of its partitions
        is_clicked = self.exercise.run and query.choice(PRACTICE) == "on"
        names = ("practice", "guess", "order") if is_clicked else ()
        practice = {name: query.raw(name) for name in names}
        slides = Slides(query, self.exercise.points(), example, practice)
        query.canonical |= slides.known
        return slides

    def _example(self, query: Query, blank: WorkedExample) -> WorkedExample:
        fields = self.lesson.fields
        example = replace(blank, partition=query.partition_without_e("run_size"))
        example = replace(example, e=query.e) if "e" in fields else example
        return replace(example, d=query.d) if "d" in fields else example

    def _read_step(self, query: Query) -> int:
        if self.exercise and self.exercise.answer and query.raw("guess").strip():
            self.typed = query.raw("guess")
            query.canonical["guess"], example = self.typed, self.run.example
            wrong = mistake(self.typed, example.value(self.exercise.answer))
            if wrong is None:
                self.verdict = "**Right.**"
                return self.last
            hint = example.filled(self.exercise.hint)
            self.verdict = sentences("**Not yet.**", "" if self.exercise.is_choice else wrong, hint)
            return 0
        # The step is kept when the example changes, and the new example may have fewer.
        return min(self._asked_step(query), self.last)

    def subject(self) -> str:
        exercise = f", exercise {self.number}" if self.number else ""
        return f"Lesson {self.lesson.number}{exercise}: {self.lesson.title}"

    def title(self) -> str:
        return self.subject()

    def emphasis(self) -> Emphasis:
        main = self.lesson.main
        return Emphasis((main,)) if main else Emphasis(PLACES, side_by_side=True)

    def algorithm(self) -> Algorithm | None:
        return None

    def caption(self) -> str:
        if self.verdict and not self.step:
            return self.verdict
        return sentences(self.verdict, self.run.caption(self.step))

    def brief(self) -> str:
        return self.caption()

    def _neighbour(self, offset: int) -> Unit | None:
        place = _COURSE.index(Unit(self.lesson, self.number)) + offset
        return _COURSE[place] if 0 <= place < len(_COURSE) else None

    def position(self) -> Position:
        before, after = self._neighbour(-1), self._neighbour(1)
        back = before and before.parameters(0 if before.exercise else "last")
        onward = after and after.parameters()
        return Position(self.step, self.last, back, onward, hides_length=bool(self.exercise))

    def _is_asking(self) -> bool:
        """Whether the reader should now type an answer, or click in a picture."""
        if self.exercise and self.exercise.answer:
            return not self.step
        shapes = (shape for each in self.figures().values() for shape in descendants(each.shapes))
        return any(isinstance(shape, Group) and shape.link for shape in shapes)

    def _next_words(self) -> str:
        after = self._neighbour(1)
        if self._is_asking():
            return "Show the answer" if self.exercise and self.exercise.answer else "Skip this move"
        if self.step < self.last:
            return "Next"
        if after is None:
            return ""
        if after.exercise:
            return "Next exercise" if self.exercise else "Next: try it"
        return f"Next lesson: {after.lesson.title}"

    def _reminder(self) -> list[str]:
        """The lesson's points on the usual example, to be read beside an exercise."""
        return Slides(self.query, self.lesson.points, self.run.example.on(DEFAULTS), {}).texts

    def contents(self) -> Mapping[str, object]:
        if self.paging is not None:
            return super().contents()
        run, exercise = self.run, self.exercise
        right = run.example.value(exercise.answer) if exercise and exercise.answer else None
        return {
            "points": run.texts,
            "line": run.slides[self.step].line,
            "detail": run.detail(self.step),
            "asks": self._is_asking(),
            "how_to_type": None if right is None else how_to_type(right),
            "next_words": self._next_words(),
            "reminder": self._reminder() if exercise else [],
            "to_exercise": Unit(self.lesson, 1).parameters(),
        }

    def for_lecture(self, links: Links) -> str:
        """A lesson takes its typed exercises with it; nobody can click a bead in a lecture."""
        if self.exercise:
            return links.own(practice=None, order=None)
        typed = (n for n, each in enumerate(self.lesson.exercises, 1) if each.answer)
        examples = [links.own(), *(links.own(**Unit(self.lesson, n).parameters()) for n in typed)]
        return address("/deck", **{f"a{n}": each for n, each in enumerate(examples, 1)})

    def facts(self) -> Mapping[str, object]:
        lessons = [
            {"lesson": name, "title": each.title, "address": address(self.rule, lesson=name)}
            for name, each in LESSONS.items()
        ]
        shown = {key: value for key, value in super().facts().items() if key != "algorithm"}
        return {"lessons": lessons, "lesson": self.lesson.name, **shown}


PAGE = LearnPage
