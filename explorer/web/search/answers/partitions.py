"""Questions on one partition, which `/partition` owns."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial

from explorer.core import BetaSet, Partition, RimHook, divisible_hooks, rim_hook
from explorer.figures import lesson_figures as drawn
from explorer.figures.scene import Scene
from explorer.figures.young import young_scene
from explorer.notation.errors import InputError
from explorer.notation.reading import read_integer
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import article, counted, listed, number, sentences, shown, term
from explorer.reports.problems.tasks import TASKS, Problem
from explorer.web.pages.partition import PartitionPage
from explorer.web.search.answers._wording import is_negated, yes_or_no
from explorer.web.search.lexicon import METHODS
from explorer.web.search.question import Question
from explorer.web.search.result import Plan, Quotation
from explorer.web.search.tokens import Token

_LARGEST_WRITTEN_OUT = 60  # boxes
_MOST_BOXES_NAMED = 8


@dataclass(frozen=True)
class Fact:
    """A row whose `reading` has {p}, and {e} and {d} if the answer depends on them."""

    reading: str
    quote: Callable[[PartitionPage], Quotation]
    working: str
    """A stepper's path, or else the anchor of a card on the partition's own page."""
    also_takes: tuple[str, ...] = ()
    uses_abacus: bool = False
    """Whether the number of beads matters to it."""

    def __call__(self, question: Question, label: Token) -> Plan:
        question.take(*self.also_takes)
        inputs: dict[str, Partition | int] = {"p": (partition := question.partition(label))}
        inputs |= {"e": question.e()} if "{e}" in self.reading else {}
        inputs |= {"d": question.d()} if "{d}" in self.reading else {}
        for beads in question.all("beads")[:1] if self.uses_abacus else ():
            question.use(beads)
            inputs["bead_count"] = read_integer(beads.value, field="The number of beads")
        source = address("/partition", **inputs)
        working = source + self.working
        if self.working.startswith("/"):
            needs_regular = self.working not in (
                "/steps/core",
                "/steps/quotient",
                "/steps/beta-set",
            )
            runs = partition.size <= question.limits.run_size and (
                not needs_regular or partition.is_regular(question.e())
            )
            working = address(self.working, **inputs) if runs else source
        reading = self.reading.format(**{**inputs, "p": shown(partition)})
        return Plan(reading, source, self.quote, working)


@dataclass(frozen=True)
class Test(Fact):
    """A question of yes or no, which may be asked the other way round."""

    topic: str = ""
    is_opposite: bool = False

    def __call__(self, question: Question, label: Token) -> Plan:
        plan = super().__call__(question, label)
        is_opposite = self.is_opposite != is_negated(question, self.topic)

        def quote(page: PartitionPage) -> Quotation:
            found = self.quote(page)
            return _as_verdict(found, found.value != is_opposite)

        reading = plan.reading.replace(" is ", " is not ") if is_opposite else plan.reading
        return replace(plan, reading=reading, quote=quote)


def _as_verdict(found: Quotation, holds: bool) -> Quotation:
    return replace(found, text=f"{yes_or_no(holds)} {found.text}", value=holds)


def _diagram(page: PartitionPage, partition: Partition | None = None, name: str = "") -> Scene:
    if partition is None:
        return young_scene(page.partition, page.look, shown(page.partition))
    return young_scene(partition, page.look, name, "result-tint")


def _is(page: PartitionPage, holds: bool, what: str) -> str:
    return f"{shown(page.partition)} is {'' if holds else 'not '}{what}."


def _summary(page: PartitionPage) -> Quotation:
    text = f"$λ$ = {shown(page.partition)}{page.answer().removeprefix('$λ$')}"
    return Quotation(text, page.partition, [_diagram(page)])


def _size(page: PartitionPage) -> Quotation:
    size = page.partition.size
    text = f"{shown(page.partition)} has **{counted(size, 'box', 'boxes')}**."
    return Quotation(text, size, [drawn.with_row_lengths(page.partition, page.look)])


def _length(page: PartitionPage) -> Quotation:
    text = f"{shown(page.partition)} has **{counted(len(page.partition), 'part')}**."
    return Quotation(text, len(page.partition), [_diagram(page)])


def _conjugate(page: PartitionPage) -> Quotation:
    found = page.partition.conjugate()
    text = f"The {term('conjugate', 'conjugate')} of {shown(page.partition)} is **{shown(found)}**."
    return Quotation(text, found, [_diagram(page), _diagram(page, found, "Its conjugate")])


def _self_conjugate(page: PartitionPage) -> Quotation:
    found = _conjugate(page)
    return replace(found, value=found.value == page.partition)


def _core_picture(page: PartitionPage) -> Scene:
    return drawn.inside(
        page.core, page.partition, page.look, f"The {page.e}-core, within {shown(page.partition)}"
    )


def _core(page: PartitionPage) -> Quotation:
    core, p = term(f"{page.e}-core", "core"), shown(page.partition)
    hooks = f"Reaching it removes {counted(page.weight, 'rim hook')} of size {page.e}."
    if not page.weight:
        hooks = f"There is no rim hook of size {page.e} to remove."
    text = f"The {core} of {p} is **{shown(page.core)}**. {hooks}"
    return Quotation(text, page.core, [_core_picture(page)])


def _is_core(page: PartitionPage) -> Quotation:
    said = _is(page, not page.weight, f"{article(page.e)} {term(f'{page.e}-core', 'core')}")
    why = f"Removing {counted(page.weight, 'rim hook')} of size {page.e} leaves {shown(page.core)}."
    if not page.weight:
        why = f"It has no rim hook of size {page.e}."
    return Quotation(f"{said} {why}", not page.weight, [_core_picture(page)])


def _weight(page: PartitionPage) -> Quotation:
    weight = term(f"{page.e}-weight", "weight")
    text = (
        f"The {weight} of {shown(page.partition)} is **{number(page.weight)}**. That is how many "
        f"rim hooks of size {page.e} come off on the way to its {page.e}-core, {shown(page.core)}."
    )
    return Quotation(text, page.weight, [_core_picture(page)])


def _problem(page: PartitionPage, task: str) -> Problem:
    return TASKS[task](page.partition, page.e, page.d, page.look)


def _quotient(page: PartitionPage) -> Quotation:
    parts = ", ".join(map(shown, page.look.by_runner(page.quotient)))
    text = (
        f"The {term(f'{page.e}-quotient', 'quotient')} of {shown(page.partition)} is "
        f"**({parts})**, starting with runner 0. Books that draw another number of beads start "
        "with another runner."
    )
    return Quotation(text, None, [_problem(page, "quotient").picture()])


def _solved(task: str, page: PartitionPage) -> Quotation:
    """As on a problem sheet, if that fits a few lines."""
    problem = _problem(page, task)
    if problem.needs_regular and not page.regular:
        return Quotation(f"{page.checks['regular'].reason} So it has no {problem.label}.")
    if page.partition.size > _LARGEST_WRITTEN_OUT:
        return Quotation("That is too long for a sentence, but its page has it.")
    return Quotation(problem.solution(), None, [problem.picture()])


def _beta_numbers(page: PartitionPage) -> Quotation:
    rows = len(page.partition)
    count = max(rows, page.look.shift) if page.look.from_zero else rows
    beads = listed(BetaSet(page.partition, count).beads(0), _LARGEST_WRITTEN_OUT) or "none"
    text = sentences(
        f"With {counted(count, 'bead')}, the {term('$β$-numbers', 'beta-set')} of "
        f"{shown(page.partition)} are **{beads}**.",
        "They are the hook lengths of its first column." if count == rows else "",
    )
    return Quotation(text, None, [drawn.with_hook_lengths(page.partition, page.look)])


def _runner_matrix(page: PartitionPage) -> Quotation:
    problem, name = _problem(page, "runner-matrix"), f"{page.d}-runner matrix"
    rows = page.drawn_matrix
    written = " and ".join(f"**$({', '.join(map(str, row))})$**" for row in rows)
    said = f"has the {'rows' if len(rows) > 1 else 'single row'} {written}"
    if page.e * page.d > _LARGEST_WRITTEN_OUT:
        said = f"has {counted(len(rows), 'row')} and {page.e} columns"
    text = f"The {term(name, 'runner-matrix')} of {shown(page.partition)} {said}."
    return Quotation(text, None, [problem.picture()])


def _checked(name: str, page: PartitionPage) -> Quotation:
    check = page.checks[name]
    if name in ("regular", "restricted"):
        picture = drawn.with_row_lengths(page.partition, page.look)
    else:
        arms = drawn.with_divisible_arms(page.partition, page.e, page.look)
        picture = replace(arms, title="The hooks’ arms")
    return Quotation(f"{_is(page, check.holds, check.name)} {check.reason}", check.holds, [picture])


def _regularisation(page: PartitionPage) -> Quotation:
    found, name = page.regularisation, term(f"{page.e}-regularisation", "regularisation")
    text = f"The {name} of {shown(page.partition)} is **{shown(found)}**."
    return Quotation(text, found, [_diagram(page), _diagram(page, found, "Regularised")])


def _no_image(page: PartitionPage) -> Quotation:
    check, image = page.checks["regular"], term("Mullineux image", "mullineux-map")
    text = (
        f"{shown(page.partition)} has **no** {image} for $e = {page.e}$, because it is not "
        f"{check.name}. {check.reason} Its regularisation, {shown(page.regularisation)}, has one."
    )
    return Quotation(text, None, [_diagram(page)])


def _mullineux(page: PartitionPage) -> Quotation:
    if page.image is None or page.transpose is None:
        return _no_image(page)
    text = (
        f"For $e = {page.e}$, the {term('Mullineux image', 'mullineux-map')} of "
        f"{shown(page.partition)} is **{shown(page.image)}**. The conjugate of that image is "
        f"{shown(page.transpose)}."
    )
    return Quotation(text, page.image, [_diagram(page), _diagram(page, page.image, "Its image")])


def _mullineux_transpose(page: PartitionPage) -> Quotation:
    if page.image is None or page.transpose is None:
        return _no_image(page)
    text = (
        f"For $e = {page.e}$, the Mullineux image of {shown(page.partition)} is "
        f"{shown(page.image)}, and the conjugate of that image is **{shown(page.transpose)}**."
    )
    return Quotation(text, page.transpose, [_diagram(page), page.image_figures()["transpose"]])


def _self_mullineux(page: PartitionPage) -> Quotation:
    return replace(_mullineux(page), value=page.image == page.partition)


def _test(name: str, prefix: str, is_opposite: bool = False) -> Test:
    reading = f"whether {{p}} is {{{prefix}}}-{name.replace('_', ' ')}"
    reading += ", for $e = {e}$" if prefix == "d" else ""
    topic = "singular" if is_opposite else name
    return Test(
        reading, partial(_checked, name), "#properties", topic=topic, is_opposite=is_opposite
    )


_IMAGE = "the Mullineux image of {p}, for $e = {e}$"
_MULLINEUX = Fact(_IMAGE, _mullineux, "/compare", ("module",))
_CONJUGATE = Fact("the conjugate of {p}", _conjugate, "#core-and-quotient")
_CORE = Fact("the {e}-core of {p}", _core, "/steps/core")
_HOOK_LENGTHS = Fact("the hook lengths of {p}", partial(_solved, "hooks"), "&boxes=hooks", ("all",))
_REMOVING = ("hook", "remove", "all", "leftover", "divisible")
_IS_CORE = Test("whether {p} is its own {e}-core", _is_core, "/steps/core", topic="core")
SUMMARY = Fact("the partition {p}, with $e = {e}$", _summary, "")
SIZE = Fact("the size of {p}", _size, "#core-and-quotient")
LENGTH = Fact("the number of parts of {p}", _length, "", ("count",))
WEIGHT = Fact("the {e}-weight of {p}", _weight, "/steps/core", _REMOVING)
WHAT_REMAINS = replace(_CORE, also_takes=_REMOVING)
QUOTIENT = Fact("the {e}-quotient of {p}", _quotient, "/steps/quotient", uses_abacus=True)
ABACUS = Fact(
    "the abacus of {p} on {e} runners",
    partial(_solved, "abacus"),
    "/steps/beta-set",
    uses_abacus=True,
)
BETA = Fact("the $β$-numbers of {p}", _beta_numbers, "/steps/beta-set", uses_abacus=True)
SYMBOL = Fact(
    "the Mullineux symbol of {p}, for $e = {e}$",
    partial(_solved, "symbol"),
    "/steps/mullineux-symbol",
)
RUNNER_MATRIX = Fact(
    "the {d}-runner matrix of {p}, for $e = {e}$", _runner_matrix, "#runner-matrix"
)
TRANSPOSE = Fact(f"the conjugate of {_IMAGE}", _mullineux_transpose, "/steps/abacus-mullineux")
VALUES: Mapping[str, Fact] = {
    "conjugate": _CONJUGATE,
    "core": _CORE,
    "regularisation": Fact("the {e}-regularisation of {p}", _regularisation, "#image"),
    "mullineux": _MULLINEUX,
}
"""The facts that are partitions."""
TESTS: Mapping[str, Test] = {
    "regular": _test("regular", "e"),
    "singular": _test("regular", "e", is_opposite=True),
    "restricted": _test("restricted", "e"),
    **{name: _test(name, "d") for name in ("balanced", "shift_balanced", "skewed", "shift_skewed")},
    "self_conjugate": Test(
        "whether {p} is self-conjugate",
        _self_conjugate,
        "#core-and-quotient",
        topic="self_conjugate",
    ),
    "self_mullineux": Test(
        "whether {p} is its own Mullineux image, for $e = {e}$",
        _self_mullineux,
        "/compare",
        topic="self_mullineux",
    ),
}


def core(question: Question, label: Token) -> Plan:
    """ "Is (3,1) a 3-core?" names the partition first."""
    if question.asks_whether and label.start < question.all("core")[0].start:
        return _IS_CORE(question, label)
    return (WHAT_REMAINS if question.all("remove") else _CORE)(question, label)


def mullineux(question: Question, label: Token) -> Plan:
    """The working is by the algorithm that was named, if one was."""
    methods = question.all(*METHODS)[:1]
    question.use(*methods)
    working = next((f"/steps/{each.meaning}" for each in methods), "/compare")
    if not methods and (question.take("abacus") or question.all("steps")):
        working = "/steps/abacus-mullineux"
    return replace(_MULLINEUX, working=working)(question, label)


def is_the(question: Question, first: Token, second: Token) -> Plan | None:
    """ "Is (3,1) the 3-core of (7,4,2)?" and "are (3,1) and (2,1,1) conjugate?"."""
    topics = question.left(*VALUES)
    if len(topics) != 1 or not question.asks_whether:
        return None
    label, claim = (
        (second, first) if question.follows(second, topics[0].meaning) else (first, second)
    )
    question.use(*topics, *question.all("same"))
    plan, claimed = VALUES[topics[0].meaning](question, label), question.partition(claim)

    def quote(page: PartitionPage) -> Quotation:
        found = plan.quote(page)
        return _as_verdict(found, found.value == claimed)

    return replace(plan, reading=f"whether {shown(claimed)} is {plan.reading}", quote=quote)


def _boxes(hooks: list[RimHook]) -> str:
    if not 0 < len(hooks) <= _MOST_BOXES_NAMED:
        return ""
    boxes = ", ".join(f"$({hook.row}, {hook.column})$" for hook in hooks)
    return f"By row and column, the {'boxes are' if len(hooks) > 1 else 'box is'} {boxes}."


def _hooks_of_size(is_exact: bool, page: PartitionPage) -> Quotation:
    hooks = list(divisible_hooks(page.partition, page.e))
    exact = [hook for hook in hooks if hook.size == page.e]
    multiple = f"whose length is a multiple of {page.e}"
    text = f"{shown(page.partition)} has **{counted(len(hooks), 'hook')}** {multiple}."
    aside = ""
    if is_exact:
        text = f"{shown(page.partition)} has **{counted(len(exact), 'hook')}** of length {page.e}."
        aside = f"It has {number(len(hooks))} {multiple}, and that is its weight."
        aside = aside if len(hooks) > len(exact) else ""
    picture = drawn.with_hook_lengths(page.partition, page.look, page.e)
    found = exact if is_exact else hooks
    picture = replace(picture, title=f"Hook lengths; multiples of {page.e} shaded")
    return Quotation(sentences(text, _boxes(found), aside), len(found), [picture])


def hooks(question: Question, label: Token) -> Plan | None:
    """All the hook lengths, or the hooks of one length or its multiples."""
    is_exact = not (question.take("divisible") or any(x.letter for x in question.all("e")))
    if question.all("hook_size") or not is_exact:
        which = "of length {e}" if is_exact else "whose length is a multiple of {e}"
        takes = ("count", "remove", "removable", "all", "length", "box")
        fact = Fact(
            f"the hooks of {{p}} {which}", partial(_hooks_of_size, is_exact), "#hooks", takes
        )
        return fact(question, label)
    if question.all("count", "remove", "removable"):
        return None
    question.take("box")
    return _HOOK_LENGTHS(question, label)


def _box_and_label(question: Question, first: Token, second: Token) -> tuple[Token, Token] | None:
    """A box has two numbers. If both do, it is called one, or is "in" the other."""
    boxes = [each for each in (first, second) if len(re.findall("[0-9]+", each.text)) == 2]
    if not boxes or "and" in question.between(first, second):
        return None
    is_first = question.follows(first, "box") or question.between(first, second) & {"in", "of"}
    box = boxes[0 if is_first and not question.follows(second, "box") else -1]
    return box, first if box is second else second


def one_hook(question: Question, *labels: Token) -> Plan | None:
    """ "The hook length of the box (1,2) in (5,3,1)", or "in row 1 and column 2"."""
    places = question.all("place")
    if not (found := (places[0], *labels[:1]) if places else _box_and_label(question, *labels)):
        return None
    box, label = found
    numbers = re.findall("-?[0-9]+", box.text)
    row, column = (read_integer(each, field="A row or a column", low=1) for each in numbers)
    asked = question.take("hook", "arm", "leg")[0].meaning
    question.use(box, *question.all("box"))
    partition = question.partition(label)
    if column > partition.part(row):
        raise InputError(f"This partition has no box in row {row} and column {column}.", "q")
    name = f"box of {shown(partition)} in row {row} and column {column}"

    def quote(page: PartitionPage) -> Quotation:
        hook = rim_hook(page.partition, row, column)
        sizes = {"hook": hook.size, "arm": hook.arm, "leg": hook.leg}
        said = {key: f"**{size}**" if key == asked else size for key, size in sizes.items()}
        text = "The {} has arm {arm}, leg {leg} and hook length {hook}."
        picture = drawn.arm_and_leg(page.partition, hook, page.look)
        return Quotation(text.format(name, **said), sizes[asked], [picture])

    source = address("/partition", p=partition, hook=f"{row},{column}", boxes="hooks")
    return Plan(f"the {asked} length of the {name}", source, quote)
