"""A Specht or Weyl module in words and figures."""

from collections.abc import Mapping
from functools import cached_property
from math import prod
from typing import NamedTuple

from explorer.core import Bounds, Partition, Status
from explorer.core.representations.modules import Entry, Reason, hook_lengths
from explorer.figures.look import Look
from explorer.figures.modules import ModuleTerm, hooks_scene, regularisation_scene, sum_scene
from explorer.figures.scene import Scene
from explorer.notation.writing.addresses import address
from explorer.notation.writing.briefs import first_sentences
from explorer.notation.writing.prose import counted, number, sentences, shown, term
from explorer.reports.basis import not_proved, tilting_method
from explorer.reports.matrices.characteristic_p import dimension_text
from explorer.reports.modules.findings import ModuleFindings
from explorer.reports.modules.sums import OUT_OF_REACH, amount, coefficient, module, written_sum

_MOST_IN_ANSWER = 12
_MOST_DRAWN = 20
_MOST_DRAWN_OF_SOME = 5
"""Of an incomplete list, where no dimensions can be seen to add up."""
_MOST_DIGITS_IN_FRACTION = 24
_REASONS = {
    Reason.EQUAL: "as its own label",
    Reason.REGULARISATION: "by regularisation",
    Reason.LLT: "by the LLT algorithm",
    Reason.RULES: "by LLT and the rules",
    Reason.TILTING: "by the tilting method",
}


class FactorLine(NamedTuple):
    """A line of the table of factors, in prose markup."""

    factor: str
    times: str
    dimension: str
    basis: str


class StandardReport:
    def __init__(self, found: ModuleFindings) -> None:
        self.found, self.algebra, self.partition = found, found.algebra, found.partition
        self._letter, self._simple = self.algebra.symbols
        self.name = f"${self._letter}^{{{shown(self.partition)}}}$"

    @cached_property
    def _bounds(self) -> Mapping[Partition, Bounds]:
        return {mu: x.bounds for mu, x in self.found.row.factors.items() if x.bounds}

    def _entry_address(self, label: Partition) -> str:
        return address("/two", p=self.partition, q=label)

    def _factor(self, label: Partition) -> str:
        return module(self._simple, label, self._entry_address(label))

    def _decomposition(self, most: int) -> str:
        # A sum that is cut short already trails off.
        rest = "" if self.found.row.is_complete or len(self._bounds) > most else " + …"
        return f"{self.name} = {written_sum(self._bounds, self._factor, most)}{rest}"

    def _verdict(self) -> str:
        row, subject = self.found.row, self.name
        if row.is_simple:
            return f"**{subject} is simple.**"
        low, high = (sum(ends) for ends in zip(*self._bounds.values(), strict=True))
        factors = term("composition factors", "composition-factor")
        if row.is_simple is None:
            return f"{subject} may or may not be simple: any further {factors} were {OUT_OF_REACH}."
        said = f"**{subject} is not simple"
        if not row.is_complete:
            return f"{said}**, but the full list of its {factors} was {OUT_OF_REACH}."
        return f"{said}:** it has {amount(Bounds(max(2, low), high))} {factors}{row.status.tag}."

    def headline(self) -> str:
        return f"For {self.algebra.description(self.partition.size)}, {self._verdict()}"

    def answer(self, most: int = _MOST_IN_ANSWER) -> str:
        return f"{self.headline()} {self._decomposition(most)}{self.found.row.status.tag}."

    def basis(self) -> str:
        """What the multiplicities and the dimensions rest on."""
        row, sizes = self.found.row, self.found.dimensions.values()
        method = tilting_method(self.algebra)
        has_computed_size = any(each.status is Status.COMPUTED for each in sizes)
        too = " Some dimensions are computed too." if has_computed_size else ""
        if any(each.status is Status.COMPUTED for each in row.factors.values()):
            rests = f"Some multiplicities are {method}.{too}"
        elif row.status is Status.COMPUTED:
            rests = f"That some other simple modules do not occur is {method}.{too}"
        elif has_computed_size:
            rests = f"The multiplicities are proved. Some dimensions use entries {method}."
        else:
            rests = "These numbers are proved."
        is_open = any(each.value is None for each in self._bounds.values())
        return sentences(rests, "A range is what the work limit left open." if is_open else "")

    def caption(self) -> str:
        algebra = self.algebra.description(self.partition.size)
        return sentences(
            f"The factors of a {self.algebra.standard_module} of {algebra}.", self.basis()
        )

    def brief(self) -> str:
        sizes = self.found.dimensions.values()
        caveats = not_proved(
            "some multiplicities" if self.found.row.status is Status.COMPUTED else "",
            "some dimensions" if any(each.status is Status.COMPUTED for each in sizes) else "",
        )
        if not caveats or any(each.value is None for each in self._bounds.values()):
            return self.caption()  # which explains any range
        return f"{first_sentences(self.caption())} {caveats}"

    def lines(self) -> list[FactorLine]:
        return [self._line(entry) for entry in self.found.row.factors.values()]

    def _line(self, entry: Entry) -> FactorLine:
        label, size = entry.label, OUT_OF_REACH
        if dimension := self.found.dimensions.get(label):
            size = amount(dimension.bounds) + dimension.status.tag
        basis = f"[{entry.status} {_REASONS[entry.reason]}]({self._entry_address(label)})"
        return FactorLine(module(self._simple, label), amount(self._bounds[label]), size, basis)

    def _fraction(self) -> str:
        """The formula with this partition's numbers, if they are short enough to read."""
        if (dimension := self.found.standard_dimension) is None:
            return ""
        hooks = prod(hook_lengths(self.partition).values())
        value = dimension_text(Bounds(dimension, dimension))
        if dimension * hooks >= 10**_MOST_DIGITS_IN_FRACTION:
            return f"dimension: {value}"
        return f"{number(dimension * hooks)} / {number(hooks)} = {value}"

    def dimension(self) -> str:
        name, numerator = self.algebra.dimension_formula
        formula = term(name, "hook-length")
        rule = (
            f"{numerator.format(n=self.partition.size)} divided by the product of the hook lengths"
        )
        if (dimension := self.found.standard_dimension) is None:
            most = number(self.algebra.largest_written_size)
            return (
                f"By the {formula}, its dimension is {rule}. "
                f"Dimensions are written out only up to size {most}."
            )
        return (
            f"By the {formula}, {self.name} has dimension **{number(dimension)}**. That is {rule}."
        )

    def regularisation(self) -> str:
        e, target = self.algebra.e, self.found.regularisation
        regular, ladders = term(f"{e}-regular", "regular"), term("ladders", "ladder")
        dominates = term("dominates", "dominance")
        if target == self.partition:
            return (
                f"{shown(target)} is {regular}, so it is its own "
                f"{term('regularisation', 'regularisation')}. Its simple module "
                f"{self._factor(target)} is the head of {self.name} and occurs just once. The "
                f"label of every other factor {dominates} {shown(target)}."
            )
        which = "every other factor"
        if self.algebra.has_singular_columns:
            which += f", if it is {e}-regular,"
        return (
            f"Sliding the boxes of {shown(self.partition)} along their {ladders} "
            f"towards row 1 gives its {term('regularisation', 'regularisation')}, {shown(target)}. "
            f"By a theorem of James, {self._factor(target)} occurs exactly once in {self.name}, "
            f"and the label of {which} {dominates} {shown(target)}. Why once? The two "
            "partitions have the same number of boxes on each ladder. Inducing from ∅, one ladder "
            f"at a time, builds a {term('projective module', 'projective-module')} that holds "
            f"each of their {self.algebra.standard_module}s once, and both lie in the summand "
            f"that belongs to {shown(target)}."
        )

    def _terms(self) -> list[ModuleTerm]:
        terms = []
        most = _MOST_DRAWN if self.found.row.is_complete else _MOST_DRAWN_OF_SOME
        for label, times in list(self._bounds.items())[:most]:
            dimension = self.found.dimensions.get(label)
            size = dimension_text(dimension.bounds) if dimension else "?"
            name = f"${self._simple}^{{{shown(label)}}}$"
            terms.append(
                ModuleTerm(label, name, coefficient(times), size, self._entry_address(label))
            )
        return terms

    def figures(self, look: Look) -> Mapping[str, Scene]:
        return {"hooks": self.hooks(look), "factors": self.factors(look)}

    def factors(self, look: Look) -> Scene:
        total, hidden = self.found.standard_dimension, len(self._bounds) - _MOST_DRAWN
        size = "?" if total is None else dimension_text(Bounds(total, total))
        rest = counted(hidden, "more term") if hidden > 0 else ""
        rest = rest if self.found.row.is_complete else "and more"
        whole = ModuleTerm(self.partition, self.name, "", size)
        return sum_scene(whole, self._terms(), look, rest)

    def hooks(self, look: Look) -> Scene:
        return hooks_scene(self.partition, look, self._fraction())

    def more_figures(self, look: Look) -> Mapping[str, Scene]:
        target = self.found.regularisation
        if target == self.partition:
            return {}
        return {"regularisation": regularisation_scene(self.partition, target, look)}
