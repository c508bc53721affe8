"""/compare: every Mullineux algorithm on one input."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from explorer.core.integer_partitions.partition import require_regular
from explorer.figures.scene import Scene
from explorer.notation.writing.prose import counted, number, plain_text, shown, term
from explorer.notation.writing.snippets import image_snippets
from explorer.steppers.mullineux import STEPPERS
from explorer.steppers.mullineux.base import MullineuxStepper
from explorer.web.inputs.query import Query
from explorer.web.page import Form, Page

_MOST_IN_A_CHAIN = 6


@dataclass(frozen=True)
class AlgorithmRun:
    """An algorithm and its run; there is none if the input is past the algorithm's `limit`."""

    algorithm: type[MullineuxStepper]
    limit: int
    run: MullineuxStepper | None

    def facts(self) -> dict[str, object]:
        facts = {"name": self.algorithm.name, "source": plain_text(self.algorithm.source)}
        image = self.run.image if self.run else None
        return facts | {
            "size_limit": self.limit,
            "steps": len(self.run) if self.run else None,
            "mullineux": image,
            "mullineux_transpose": None if image is None else image.conjugate(),
        }


class ComparePage(Page):
    rule = "/compare"
    template = "pages/compare.html"

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        heading = "Seven ways to the Mullineux map"
        return Form(heading, ("p", "e"), meaning_of_e="characteristic, if prime")

    def __init__(self, query: Query, **route: str) -> None:
        self.partition, self.e = query.partition(), query.e
        require_regular(self.partition, self.e)
        self.entries = []
        for algorithm in STEPPERS:
            limit = getattr(query.limits, algorithm.size_limit)
            run = algorithm(query) if self.partition.size <= limit else None
            self.entries.append(AlgorithmRun(algorithm, limit, run))
        self.runs = [entry.run for entry in self.entries if entry.run]
        self.agreed = self.runs[0].image if len({run.image for run in self.runs}) == 1 else None
        self.recursions = {run.name: chain for run in self.runs if (chain := run.recursion())}

    def title(self) -> str:
        return f"Every Mullineux algorithm on {shown(self.partition)}, $e = {self.e}$"

    def facts(self) -> Mapping[str, object]:
        return {
            "partition": self.partition,
            "e": self.e,
            "agree": self.agreed is not None if self.runs else None,
            "mullineux": self.agreed,
            "mullineux_transpose": None if self.agreed is None else self.agreed.conjugate(),
            "same_recursion": list(self.recursions),
            "algorithms": [entry.facts() for entry in self.entries],
        }

    def figures(self) -> Mapping[str, Scene]:
        return {run.name: replace(run.preview(), title=run.title) for run in self.runs}

    def contents(self) -> Mapping[str, object]:
        outcomes = {run.name: (run.image, len(run) - 1) for run in self.runs}
        return {"outcomes": outcomes, "kinship": self._kinship()}

    def snippets(self) -> Mapping[str, str]:
        if self.agreed is None:
            return {}
        return image_snippets(self.partition, self.e, self.agreed)

    def _kinship(self) -> str:
        """Which algorithms are the same recursion, with what their own traces pass through."""
        said = (
            "The abacus algorithm, Xu’s, and Brundan and Kujawa’s all repeat the same step, Xu’s "
            "map $J$. They carry it out on beads, on rims and on columns, respectively. Lemma "
            "3.9 proves that the first two agree."
        )
        chains = set(map(tuple, self.recursions.values()))
        if len(chains) != 1:
            return said + (" **Here their rounds differ**, which is a fault." if chains else "")
        (chain,) = chains
        stops = list(map(shown, chain[:_MOST_IN_A_CHAIN]))
        if len(chain) > _MOST_IN_A_CHAIN:
            stops.append("…")
        who = "all three" if len(self.recursions) == 3 else "those that ran"
        return f"{said} Here {who} pass through {' → '.join(stops)}."

    def answer(self) -> str:
        if not self.runs:
            return (
                f"A partition of {number(self.partition.size)} is too large for any of these "
                f"algorithms to show step by step. The page of {shown(self.partition)} still "
                "gives its Mullineux image."
            )
        if self.agreed is None:
            return "**The algorithms disagree**, which means that one of them has a fault."
        count = counted(len(self.runs), "algorithm")
        who = f"All {count}" if len(self.runs) == len(self.entries) else f"The {count} that ran"
        name = f"m_{{{self.e}}}(λ)"
        transpose = shown(self.agreed.conjugate())
        return (
            f"{who} agree: the {term('Mullineux image', 'mullineux-map')} is ${name}$ = "
            f"{shown(self.agreed)}. Its conjugate is ${name}′$ = {transpose}."
        )


PAGE = ComparePage
