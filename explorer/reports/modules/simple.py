"""A simple module in words and figures."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

from explorer.core import Status
from explorer.figures.look import Look
from explorer.figures.modules import branching_scene
from explorer.figures.scene import Scene
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import number, sentences, shown, term
from explorer.reports.basis import resting_on
from explorer.reports.modules.findings import ModuleFindings, Summand
from explorer.reports.modules.sums import OUT_OF_REACH, amount, module, written_sum

_MOST_RESIDUES_NAMED = 8


class BranchLine(NamedTuple):
    """One residue's summand, in prose markup."""

    residue: str
    node: str
    socle: str
    factors: str


class Branching(NamedTuple):
    heading: str
    lead: str
    node: str
    """What the node that gives a socle is called."""
    lines: Sequence[BranchLine]
    remark: str


class SimpleReport:
    def __init__(self, found: ModuleFindings) -> None:
        self.found, self.algebra, self.label = found, found.algebra, found.partition
        self._standard = partial(module, self.algebra.symbols[0])
        self._simple = partial(module, self.algebra.symbols[1])
        self.name = f"${self.algebra.symbols[1]}^{{{shown(self.label)}}}$"

    def absence(self) -> str:
        """What to say of a partition that labels no simple module."""
        regular = term(f"{self.algebra.e}-regular", "regular")
        return f"{shown(self.label)} is not {regular}, so it labels no simple module."

    def dimension(self) -> str:
        if (found := self.found.dimensions.get(self.label)) is None:
            return f"The dimension of {self.name} was {OUT_OF_REACH}."
        size = amount(found.bounds)
        return sentences(
            f"{self.name} has dimension **{size}**.", resting_on(self.algebra, found.status)
        )

    def expansion(self) -> str:
        kind = f"{self.algebra.standard_module}s"
        if (found := self.found.expansion) is None:
            return f"Its expression in {kind} was {OUT_OF_REACH}."
        return sentences(
            f"In terms of {kind}, counting composition factors, "
            f"{self.name} = {written_sum(found.terms, self._standard)}.",
            resting_on(self.algebra, found.status),
        )

    def twist(self) -> str:
        if (image := self.found.twist) is None:
            return ""
        run = address("/steps/abacus-mullineux", p=self.label)
        result = "itself" if image == self.label else shown(image)
        mapped = f"the [Mullineux map]({run}) takes {shown(self.label)} to {result}"
        if self.algebra.is_group_algebra:
            sign = term("sign representation", "sign-twist")
            return (
                f"{self.name} ⊗ sgn = {self._simple(image)}, because {mapped}. "
                f"This is what the map is for: it describes the product with the {sign}."
            )
        return (
            f"Twisting {self.name} by the {term('sign automorphism', 'sign-twist')} of the "
            f"{self.algebra.noun} gives {self._simple(image)}, because {mapped}."
        )

    def no_branching(self) -> str:
        if self.algebra.has_branching:
            return ""
        return (
            "The sign twist, and restriction and induction between $S_n$ and $S_{n ± 1}$, belong "
            f"to the symmetric group and its Hecke algebra. They are not given for the "
            f"{self.algebra.full_noun}."
        )

    def summand(self, summand: Summand) -> str:
        """Its composition factors."""
        branch, factors = summand
        if factors is None:
            known = written_sum({branch.socle: len(branch.nodes)}, self._simple)
            return f"{known} + … (any others were {OUT_OF_REACH})"
        note = " (simple)" if branch.is_simple else ""
        return written_sum(factors.terms, self._simple) + note + factors.status.tag

    def branching(self) -> Mapping[str, Branching]:
        return {name: self._branching(name, each) for name, each in self.found.branching.items()}

    def _branching(self, name: str, summands: Sequence[Summand]) -> Branching:
        is_down, n = name == "restriction", self.label.size
        heading = term(name.capitalize(), "branching")
        if is_down and not n:
            return Branching(heading, "There is nothing below $S_0$ to restrict to.", "", [], "")
        group = f"$S_{{{n - 1 if is_down else n + 1}}}$"
        target = group if self.algebra.is_group_algebra else f"the {self.algebra.noun} of {group}"
        node, kind, verb = ("good", "normal", "Removing")
        if not is_down:
            node, kind, verb = ("cogood", "conormal", "Adding")
        lead = (
            f"{'Restricted' if is_down else 'Induced'} to {target}, {self.name} has a summand for "
            f"each residue with a {term(f'{kind} node', 'normal-node')}. {verb} the {node} node "
            f"gives that summand’s {term('socle', 'branching')}, which occurs as a factor once for "
            f"each {kind} node."
        )
        lines = [self._line(each) for each in summands]
        status = Status.weakest(factors.status for _, factors in summands if factors)
        remark = sentences(self._zero_residues(summands), resting_on(self.algebra, status))
        return Branching(heading, lead, f"{node} node", lines, remark)

    def _line(self, summand: Summand) -> BranchLine:
        branch = summand.branch
        box = f"row {number(branch.box[0])}"
        return BranchLine(
            str(branch.residue), box, self._simple(branch.socle), self.summand(summand)
        )

    def _zero_residues(self, summands: Sequence[Summand]) -> str:
        present = {each.branch.residue for each in summands}
        if self.algebra.e - len(present) > _MOST_RESIDUES_NAMED:
            return "Every other residue gives 0."
        absent = [str(i) for i in range(self.algebra.e) if i not in present]
        if len(absent) > 1:
            return f"Residues {', '.join(absent[:-1])} and {absent[-1]} give 0."
        return f"Residue {absent[0]} gives 0." if absent else ""

    def figures(self, look: Look) -> Mapping[str, Scene]:
        return {
            name: branching_scene(self.label, [each.branch for each in summands], look)
            for name, summands in self.found.branching.items()
            if summands
        }
