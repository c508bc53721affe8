"""Which row answers which tokens. To take a new kind of question, add a row here."""

from collections.abc import Callable
from typing import NamedTuple

from explorer.web.search.answers import characters, counts, modules, pairs, partitions
from explorer.web.search.question import Question
from explorer.web.search.result import Plan
from explorer.web.search.tokens import Token


class Row(NamedTuple):
    labels: int
    """How many partitions it is about."""
    topics: str
    """Each must be in the question, and not yet used. Of "a|b", either will do."""
    plan: Callable[..., Plan | None]


TABLE = (
    Row(0, "", counts.partitions),
    Row(0, "dimension", counts.degrees),
    Row(0, "table|character|class", counts.table),
    Row(0, "", counts.matrix),
    Row(0, "algebra", counts.table),
    Row(2, "hook|arm|leg", partitions.one_hook),
    Row(2, "", characters.character),
    Row(2, "block", pairs.same_block),
    Row(2, "same core", pairs.same_block),
    Row(2, "", partitions.is_the),
    Row(2, "dominance|dominated|strictly|strictly_dominated|compare", pairs.dominance),
    Row(2, "", pairs.entry),
    Row(1, "core partition|count", counts.partitions),
    Row(1, "core block_weight", counts.block_by_core),
    Row(1, "tensor|mullineux sign", modules.sign_twist),
    Row(1, "", characters.character),
    Row(1, "restriction|induction|branching", modules.branching),
    Row(1, "block", modules.block),
    Row(1, "column", modules.column),
    Row(1, "trivial entry|factors", pairs.trivial_factor),
    Row(1, "tableaux", modules.tableaux),
    Row(1, "dimension", modules.dimension),
    Row(1, "simplicity|reducible", modules.simplicity),
    Row(1, "factors|entry|decomposition", modules.factors),
    Row(1, "simple", modules.simplicity),
    Row(1, "llt", modules.LLT),
    Row(1, "schaper", modules.SCHAPER),
    Row(1, "family", modules.FAMILY),
    Row(1, "mullineux_transpose", partitions.TRANSPOSE),
    Row(1, "mullineux prime", partitions.TRANSPOSE),
    Row(1, "mullineux", partitions.mullineux),
    Row(1, "hook remove count core|all", partitions.WEIGHT),
    Row(1, "hook remove leftover|all", partitions.WHAT_REMAINS),
    Row(1, "core", partitions.core),
    Row(1, "weight", partitions.WEIGHT),
    Row(1, "quotient", partitions.QUOTIENT),
    Row(1, "conjugate|prime", partitions.VALUES["conjugate"]),
    Row(1, "regularisation", partitions.VALUES["regularisation"]),
    Row(1, "hook", partitions.hooks),
    *(Row(1, topic, test) for topic, test in partitions.TESTS.items()),
    Row(1, "runner_matrix", partitions.RUNNER_MATRIX),
    Row(1, "symbol", partitions.SYMBOL),
    Row(1, "abacus", partitions.ABACUS),
    Row(1, "beta", partitions.BETA),
    Row(1, "size", partitions.SIZE),
    Row(1, "length", partitions.LENGTH),
)
"""In order. Every row that applies gives an answer, so "core and weight" has two."""

_WITH_NO_TOPIC = (
    Row(2, "", pairs.dominance),
    Row(1, "", modules.default),
    Row(1, "", partitions.SUMMARY),
)


def _subjects(question: Question, row: Row) -> list[tuple[Token, ...]]:
    """A row on one partition is asked of each in "the cores of (3,1) and (2,2)"."""
    labels = question.labels
    if len(labels) == row.labels:
        return [tuple(labels)]
    is_list = len(labels) == 2 and "and" in question.between(*labels)
    return [(label,) for label in labels] if row.labels == 1 and is_list and row.topics else []


def _plans(question: Question, row: Row) -> list[Plan]:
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
        question.take(*(topic for either in wanted for topic in either))
    return plans


def plans_for(question: Question) -> list[Plan]:
    """The answers that it asks for, in the order of its words."""
    found: list[tuple[int, Plan]] = []
    for row in TABLE:
        if row.topics or not found:
            topics = question.left(*row.topics.replace("|", " ").split())
            found += [(topics[0].start if topics else 0, plan) for plan in _plans(question, row)]
    plans = [plan for _, plan in sorted(found, key=lambda each: each[0])]
    for row in _WITH_NO_TOPIC if question.has_no_topic else ():
        plans = plans or _plans(question, row)
    if plans:
        question.take("steps")
    return plans
