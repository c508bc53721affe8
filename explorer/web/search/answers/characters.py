"""One value of a character, ordinary or Brauer."""

from dataclasses import replace

from explorer.core import Partition
from explorer.core.representations.characters.ordinary import class_size
from explorer.figures.young import young_scene
from explorer.notation.reading import read_integer
from explorer.notation.reading.classes import read_class
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import shown, verbatim
from explorer.steppers.characters.murnaghan_nakayama import MurnaghanNakayama
from explorer.web.pages.characters import CharactersPage
from explorer.web.pages.steps import StepsPage
from explorer.web.search.question import Question
from explorer.web.search.result import OTHER_READING, Plan, Quotation
from explorer.web.search.sentence import SIMPLE_LETTERS
from explorer.web.search.tokens import Token


def _class_text(question: Question, token: Token, n: int) -> str:
    if token.meaning != "cycles":
        return token.value
    if token.text.lower() == "identity":
        return token.text
    length = read_integer(token.value, field="A cycle", low=1) if token.value.isdecimal() else n
    return f"{length}^{token.other or 1}"


def _quote_value(page: StepsPage) -> Quotation:
    run = page.run
    assert isinstance(run, MurnaghanNakayama)
    pair = {"The character": run.partition, "The class": run.cycle_type}
    figures = [young_scene(each, run.look, name) for name, each in pair.items()]
    return Quotation(f"{page.answer()}.", run.value, figures)


def _quote_table(page: CharactersPage) -> Quotation:
    if page.row is None:  # a blank p, which is ∅, names no row
        return Quotation(page.answer())
    table = page.part.table
    value = None if page.cycle_type is None else table.value(page.row, page.cycle_type)
    picture = young_scene(page.row, page.query.look, shown(page.row))
    return Quotation(page.answer(), value, [picture], table.status(page.row))


def _plan(partition: Partition, cycle_type: Partition | None, p: int | None) -> Plan:
    on_class = "" if cycle_type is None else f" on the class {shown(cycle_type)}"
    inputs = {"p": partition, "class": cycle_type}
    if p:
        reading = f"the Brauer character of $D^{{{shown(partition)}}}${on_class}, mod {p}"
        source = address("/characters", **inputs, n=partition.size, e=p, kind="brauer")
        return Plan(reading, source, _quote_table)
    reading = f"the character $χ^{{{shown(partition)}}}${on_class}"
    if cycle_type is None:
        return Plan(reading, address("/characters", p=partition, n=partition.size), _quote_table)
    return Plan(reading, address("/steps/murnaghan-nakayama", **inputs), _quote_value)


def character(question: Question, *labels: Token) -> Plan | None:
    """The class is a permutation, or the partition that has no letter or that is called one."""
    classes = question.all("permutation", "cycles")
    has_letter = any(each.letter in ("χ", "φ") for each in labels)
    is_alone = len(labels) + len(classes) == 2 or question.has_no_topic
    is_named = question.all("character") or (has_letter and is_alone)
    if not (is_named and len(labels) + len(classes) <= 2) or question.left("dimension", "sign"):
        return None
    if len(labels) == 2:
        first, second = labels
        is_first = bool(second.letter) or question.follows(first, "class")
        is_first = is_first or question.follows(second, "character")
        labels, classes = ((second,), [first]) if is_first else ((first,), [second])
    (label,) = labels
    partition, cycle_type, alternative = question.partition(label), None, None
    question.take("character", "class", "module", "group", "specht", "simple", "table")
    for token in classes:
        reading = read_class(_class_text(question, token, partition.size), partition.size, "q")
        question.use(token)
        question.remark(verbatim(reading.note))
        cycle_type, alternative, doubt = reading.partition, reading.alternative, reading.doubt
    is_brauer = bool(question.take("brauer")) or label.letter in SIMPLE_LETTERS
    is_brauer |= bool(question.given_e) and label.letter not in ("S", "χ")
    p = question.e() if is_brauer else None
    question.use(*(question.all("characteristic") if question.is_characteristic_zero else ()))
    if cycle_type is None:
        question.remark("For one value, name a class too, as in “on a transposition”.")
    plan = _plan(partition, cycle_type, p)
    if alternative is None:
        return plan
    other = _plan(partition, alternative, p)
    return replace(plan, others=[other.as_hit(OTHER_READING, verbatim(doubt))])


def class_size_of(question: Question, label: Token) -> Plan | None:
    """The group is that of the cycle type's size."""
    if label.letter or question.all("character"):
        return None
    cycle_type = question.partition(label)

    def quote(page: CharactersPage) -> Quotation:
        picture = young_scene(cycle_type, page.query.look, shown(cycle_type))
        return Quotation(page.answer(), class_size(cycle_type), [picture])

    source = address("/characters", n=cycle_type.size, **{"class": cycle_type})
    return Plan(f"the size of the conjugacy class {shown(cycle_type)}", source, quote)
