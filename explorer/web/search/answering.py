"""Carrying out a plan: opening the page that owns the answer, unless that takes too long."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from explorer.core.work import metered
from explorer.web.addresses.subpages import Address, Subpage
from explorer.web.inputs.query import CONVENTIONS, Query
from explorer.web.inputs.refusals import within_limits
from explorer.web.search.result import Plan, Quotation


class CostlyError(Exception):
    """Unlike a `WorkLimitError`, no part of a page catches this and goes on."""


@dataclass(frozen=True)
class SearchAnswer:
    plan: Plan
    found: Quotation
    owner: Subpage


@contextmanager
def at_most(units: int) -> Iterator[None]:
    """Raise `CostlyError` once the block has spent more, even if it does so in an `Allowance`."""

    def stop(_: int) -> None:
        raise CostlyError

    with metered(stop, after=units):
        yield


def answer(plan: Plan, context: Query) -> SearchAnswer:
    """Raises `InputError` if the page refuses."""
    source = Address.read(plan.source, "q")
    # The answer's links are the page's own, and show the paper's marks only if d is in question.
    marks = {} if "d" in source.arguments else {"hooks": "hide", "entries": "hide"}
    owner = source.open(context.limits, **marks, **context.known(*CONVENTIONS))
    with within_limits(context.limits, "q"):
        return SearchAnswer(plan, plan.quote(owner.page), owner)
