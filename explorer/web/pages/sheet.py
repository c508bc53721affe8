"""/sheet: a problem sheet. Its address lists its partitions, so it never changes."""

from collections.abc import Mapping, Sequence
from random import Random

from flask import request

from explorer.core import Partition, regularise
from explorer.notation.errors import Fix, InputError
from explorer.notation.options import Option
from explorer.notation.reading import Reading, read_partition
from explorer.notation.reading.cleaning import quote
from explorer.notation.writing import for_address
from explorer.notation.writing.partitions import plain
from explorer.notation.writing.prose import sentences
from explorer.notation.writing.user_text import beyond_tex
from explorer.reports.problems.homework import homework
from explorer.reports.problems.sheet import Sheet, SheetEntry
from explorer.reports.problems.tasks import TASKS, Problem, RunnerMatrix
from explorer.web.addresses.links import Links
from explorer.web.addresses.public_address import is_loopback, origin_to_share
from explorer.web.decks.deck import read_title
from explorer.web.inputs.query import DEFAULTS, Query
from explorer.web.page import Form, Redirect
from explorer.web.pages._text_base import TextPage

_ANSWERS = Option("answers", "", {"show": "", "hide": ""})
_USUAL_TASKS = "hooks,abacus,core"
_USUAL_COUNT = 3
_MOST_PARTITIONS = 30
_LARGEST = 150
_PICK_AGAIN = Fix("Pick new partitions", {"list": None})


def _task_names(query: Query) -> list[str]:
    """From `tasks`, and from the form's boxes, which send a blank `tasks` with them."""
    listed = query.arguments.get("tasks", _USUAL_TASKS).replace(",", " ").split()
    return list(dict.fromkeys([*listed, *(name for name in TASKS if query.has(f"with_{name}"))]))


def _read_tasks(query: Query) -> list[type[Problem]]:
    names = _task_names(query)
    if not names:
        raise InputError("Choose at least one task.", "tasks")
    if unknown := [name for name in names if name not in TASKS]:
        rest = ",".join(name for name in names if name in TASKS)
        message = f"There is no task {quote(unknown[0])}. The tasks are: {', '.join(TASKS)}."
        raise InputError(message, "tasks", Fix("Leave it out", {"tasks": rest or None}))
    query.canonical["tasks"] = ",".join(names)
    return [TASKS[name] for name in names]


def _listed(partitions: Sequence[Partition]) -> str:
    return ";".join(for_address(each) or "∅" for each in partitions)


def _replacing(pieces: Sequence[str], place: int, label: str, *new: str) -> Fix:
    return Fix(label, {"list": ";".join([*pieces[:place], *new, *pieces[place + 1 :]])})


def _read_list(query: Query, regular_for: int | None) -> list[Reading]:
    pieces = [piece.strip() for piece in query.raw("list").split(";") if piece.strip()]
    if len(pieces) > _MOST_PARTITIONS:
        fix = Fix("Leave the rest out", {"list": ";".join(pieces[:_MOST_PARTITIONS])})
        raise InputError(f"A sheet holds at most {_MOST_PARTITIONS} partitions.", "list", fix)
    readings, most = [], min(_LARGEST, query.limits.run_size)
    for place, piece in enumerate(pieces):
        leave_out = _replacing(pieces, place, "Leave it out")
        try:
            readings.append(read_partition(piece, field="list", max_size=most))
        except InputError as error:
            fixes = [
                _replacing(pieces, place, fix.label, text)
                for fix in error.fixes
                if (text := fix.changes.get("list"))
            ]
            message = f"Partition {place + 1}: {error.message} Put a semicolon between partitions."
            raise InputError(message, "list", *fixes, leave_out) from error
        partition = readings[-1].partition
        if regular_for and (part := partition.repeated_part(regular_for)):
            regular = regularise(partition, regular_for)
            use = f"Use its regularisation {plain(regular)}"
            raise InputError(
                f"In partition {place + 1} the part {part} occurs {partition.count(part)} times, "
                f"so it is not {regular_for}-regular, and has no Mullineux symbol or image.",
                "list",
                _replacing(pieces, place, use, for_address(regular)),
                leave_out,
                _PICK_AGAIN,
            )
    return readings


class SheetPage(TextPage):
    rule = "/sheet"
    template = "pages/sheet.html"
    fixed_form = Form("Problem sheet")
    cacheable = False  # the answers' links name the host

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        if query.raw(_ANSWERS.name) == "hide":  # the students’ copy, with no way to the answers
            return cls.fixed_form
        names = _task_names(query)
        moduli = ("e", "d") if RunnerMatrix.task in names else ("e",)
        boxes = {f"with_{name}": kind.label for name, kind in TASKS.items()}
        return Form(
            cls.fixed_form.heading,
            ("title", *moduli, "tasks", "list"),
            implied={"tasks": ",".join(names), **boxes},
        )

    def __init__(self, query: Query, **route: str) -> None:
        kinds, e = _read_tasks(query), query.e
        d = query.d if RunnerMatrix in kinds else int(DEFAULTS["d"])
        if title := read_title(query, "title"):
            query.canonical["title"] = title
        self.has_answers = query.choice(_ANSWERS) == "show"
        self.readings = _read_list(query, e if any(k.needs_regular for k in kinds) else None)
        if not self.readings:
            count = query.integer("count", 1, _MOST_PARTITIONS) or _USUAL_COUNT
            raise Redirect(list=_listed(homework(kinds, count, e, d, Random())), count=None)
        partitions = [reading.partition for reading in self.readings]
        query.canonical["list"] = _listed(partitions)
        self.sheet = Sheet(title or self.title(), kinds, partitions, e, d, query.look)
        self.links = Links(query, self.rule, request.script_root)

    def plain_title(self, exponents: bool) -> str:
        return self.sheet.title

    def facts(self) -> Mapping[str, object]:
        sheet = self.sheet
        problems = [
            {"partition": p, "task": each.task, "answer": each.answer if self.has_answers else None}
            for p in sheet.partitions
            for each in sheet.problems[p]
        ]
        return {"title": sheet.title, "e": sheet.e, "d": sheet.d, "problems": problems}

    def _answers(self) -> list[SheetEntry]:
        if not self.has_answers:
            return []
        return self.sheet.answers(lambda worked: origin_to_share() + self.links.resolve(worked))

    def latex(self) -> str:
        return self.sheet.latex(self._answers())

    def _advice(self) -> list[str]:
        """For the lecturer alone, as plain text."""
        advice = []
        for n, reading in enumerate(self.readings, 1):
            reasons = (each.why_trivial() for each in self.sheet.problems[reading.partition])
            reason = next(filter(None, reasons), "")
            easy = f"This may be too easy, since {reason}." if reason else ""
            if remark := sentences(reading.note, reading.doubt, easy):
                advice.append(f"Partition {n}. {remark}")
        if lacking := beyond_tex(self.sheet.title):
            advice.append(f"LaTeX’s usual fonts lack {lacking}, so its title will have ? instead.")
        return advice

    def contents(self) -> Mapping[str, object]:
        return {
            "convention": self.sheet.convention(),
            "questions": self.sheet.questions(),
            "answers": self._answers(),
            "advice": self._advice() if self.has_answers else [],
            "most": _MOST_PARTITIONS,
            "is_local": is_loopback(origin_to_share()),
        }


PAGE = SheetPage
