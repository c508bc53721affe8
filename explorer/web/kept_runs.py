"""Keeping a few short runs, so that the next step need not trace the algorithm again."""

from collections import OrderedDict
from collections.abc import Sequence
from copy import copy
from functools import cache, cached_property
from threading import Lock
from typing import Any

from explorer.core.work import metered
from explorer.figures.look import Look
from explorer.steppers.stepper import Stepper
from explorer.web.inputs.query import Query

_MOST_RUNS = 16
_MOST_WORK = 10_000  # a unit makes at most about 50 bytes, so this bounds the memory
_LONGEST_INPUT = 200  # characters; with it what is kept takes at most a few megabytes


def run_inputs(query: Query) -> tuple[tuple[str, str], ...] | None:
    """The arguments that all steps of a run share, or None if they are too long to keep."""
    inputs = tuple(item for item in query.arguments.items() if item[0] != "step")
    return inputs if sum(len(name + text) for name, text in inputs) <= _LONGEST_INPUT else None


def _copied(state: dict[str, Any]) -> dict[str, Any]:
    return {name: copy(x) if isinstance(x, dict | set) else x for name, x in state.items()}


class Run:
    """A stepper, with the words that are the same at all its steps."""

    def __init__(self, stepper: Stepper, look: Look) -> None:
        self.stepper, self._look = stepper, look
        self.subject, self.answer = cache(stepper.subject), cache(stepper.answer)
        self.legend, self.asides = cache(stepper.legend), cache(stepper.asides)

    @cached_property
    def lines(self) -> Sequence[str]:
        return [self._look.worded(line) for line in self.stepper.lines]


class KeptRuns:
    def __init__(self) -> None:
        self._runs: OrderedDict[object, tuple[Run, dict[str, Any]]] = OrderedDict()
        self._lock = Lock()

    def run(self, algorithm: type[Stepper], query: Query) -> Run:
        """As `algorithm(query)`, which also records in the query all that it reads."""
        inputs = run_inputs(query)
        key = algorithm, inputs, query.limits, query.look, tuple(query.canonical.items())
        with self._lock:
            if kept := self._runs.get(key):
                self._runs.move_to_end(key)
        if kept:
            vars(query).update(_copied(kept[1]))
            return kept[0]
        too_much: list[int] = []
        with metered(too_much.append, after=_MOST_WORK, once=True):
            run = Run(algorithm(query), query.look)
        if not too_much and inputs is not None:
            read = {name: value for name, value in vars(query).items() if name != "arguments"}
            with self._lock:
                self._runs[key] = run, _copied(read)
                if len(self._runs) > _MOST_RUNS:
                    self._runs.popitem(last=False)
        return run
