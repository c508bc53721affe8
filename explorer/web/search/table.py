"""Which row answers which tokens. To take a new kind of question, add a row here."""

from collections.abc import Callable
from typing import NamedTuple

from explorer.web.search.answers import characters, counts, modules, pairs, partitions
from explorer.web.search.lexicon import MODIFIERS
from explorer.web.search.question import Question
from explorer.web.search.result import Plan
from explorer.web.search.tokens import Token


class TableRow(NamedTuple):
    labels: int
    """How many partitions it is about."""
    topics: str
    """Each must be in the question, and not yet used. Of "a|b", either will do."""
    plan: Callable[..., Plan | None]


TABLE = (
    TableRow(0, "", counts.partitions),
    TableRow(0, "dimension", counts.degrees),
    TableRow(0, "table|character|class", counts.table),
    TableRow(0, "", counts.matrix),
    TableRow(0, "algebra", counts.table),
    TableRow(2, "hook|arm|leg", partitions.one_hook),
    TableRow(2, "", characters.character),
    TableRow(2, "block", pairs.same_block),
    TableRow(2, "same core", pairs.same_block),
    TableRow(2, "", partitions.is_the),
    TableRow(2, "dominance|dominated|strictly|strictly_dominated|compare", pairs.dominance),
    TableRow(2, "", pairs.entry),
    TableRow(1, "hook|arm|leg place", partitions.one_hook),
    TableRow(1, "class size|count|dimension", characters.class_size_of),
    TableRow(1, "core partition|count", counts.partitions),
    TableRow(1, "core block_weight", counts.block_by_core),
    TableRow(1, "tensor|mullineux sign", modules.sign_twist),
    TableRow(1, "", characters.character),
    TableRow(1, "restriction|induction|branching", modules.branching),
    TableRow(1, "block", modules.block),
    TableRow(1, "column", modules.column),
    TableRow(1, "trivial entry|factors", pairs.trivial_factor),
    TableRow(1, "tableaux", modules.tableaux),
    TableRow(1, "dimension", modules.dimension),
    TableRow(1, "simplicity|reducible", modules.simplicity),
    TableRow(1, "factors|entry|decomposition|composition_length", modules.factors),
    TableRow(1, "simple", modules.simplicity),
    TableRow(1, "llt", modules.LLT),
    TableRow(1, "schaper", modules.SCHAPER),
    TableRow(1, "family", modules.FAMILY),
    TableRow(1, "mullineux_transpose", partitions.TRANSPOSE),
    TableRow(1, "mullineux prime", partitions.TRANSPOSE),
    TableRow(1, "mullineux", partitions.mullineux),
    TableRow(1, "hook remove count", partitions.WEIGHT),
    TableRow(1, "hook remove leftover|all", partitions.WHAT_REMAINS),
    TableRow(1, "core", partitions.core),
    TableRow(1, "weight", partitions.WEIGHT),
    TableRow(1, "quotient", partitions.QUOTIENT),
    TableRow(1, "conjugate|prime", partitions.VALUES["conjugate"]),
    TableRow(1, "regularisation", partitions.VALUES["regularisation"]),
    TableRow(1, "hook", partitions.hooks),
    *(TableRow(1, topic, test) for topic, test in partitions.TESTS.items()),
    TableRow(1, "runner_matrix", partitions.RUNNER_MATRIX),
    TableRow(1, "symbol", partitions.SYMBOL),
    TableRow(1, "abacus", partitions.ABACUS),
    TableRow(1, "beta", partitions.BETA),
    TableRow(1, "size", partitions.SIZE),
    TableRow(1, "length", partitions.LENGTH),
)
"""In order. Every row that applies gives an answer, so "core and weight" has two."""

_WITH_NO_TOPIC = (
    TableRow(2, "", pairs.dominance),
    TableRow(1, "", modules.default),
    TableRow(1, "", partitions.SUMMARY),
)


def _subjects(question: Question, row: TableRow) -> list[tuple[Token, ...]]:
    """A row on one partition is asked of each in "the cores of (3,1) and (2,2)"."""
    labels = question.labels
    if len(labels) == row.labels:
        return [tuple(labels)]
    is_list = len(labels) == 2 and "and" in question.between(*labels)
    return [(label,) for label in labels] if row.labels == 1 and is_list and row.topics else []


def _plans(question: Question, row: TableRow) -> list[Plan]:
    wanted = [each.split("|") for each in row.topics.split()]
    if not all(question.left(*either) for either in wanted):
        return []
    plans = []
    for labels in _subjects(question, row):
        with question.tentatively() as keep:
            if plan := row.plan(question, *labels):
                plans.append(plan)
                keep()
    if plans:
        # A token with a value is used only by a plan that reads it.
        question.use(
            *(each for either in wanted for each in question.all(*either) if not each.value)
        )
    return plans


def _by_default(question: Question) -> list[Plan]:
    """For objects alone. If it left out any word, it might be the answer to something else."""
    for row in _WITH_NO_TOPIC if question.has_no_topic else ():
        with question.tentatively() as keep:
            if (plans := _plans(question, row)) and not question.left(
                *MODIFIERS.keys() - {"steps"}
            ):
                keep()
                return plans
    return []


def plans_for(question: Question) -> list[Plan]:
    """The answers that it asks for, in the order of its words."""
    found: list[tuple[int, Plan]] = []
    for row in TABLE:
        if row.topics or not found:
            topics = question.left(*row.topics.replace("|", " ").split())
            found += [(topics[0].start if topics else 0, plan) for plan in _plans(question, row)]
    plans = [plan for _, plan in sorted(found, key=lambda each: each[0])]
    if plans := plans or _by_default(question):
        question.take("steps")
    return plans
