"""The Jantzen–Schaper sum of a Specht module, one pair of rim hooks at a time."""

from collections import Counter
from functools import cached_property
from itertools import accumulate, islice

from explorer.core import (
    Algebra,
    BetaSet,
    HeckeAlgebra,
    Partition,
    Polynomial,
    RimHook,
    WorkLimitError,
    divisible_hooks,
)
from explorer.core.representations.rules import SchaperTerm, schaper_terms
from explorer.core.work import spend
from explorer.figures.abacus import Abacus, describe, numbers, positions_of
from explorer.figures.legend import Key
from explorer.figures.panel import PanelLine, panel_scene, placeholder, with_footnote
from explorer.figures.scene import CELL, Emphasis, Group, Label, Scene, Shape
from explorer.figures.young import LARGE_CELL, START, Diagram, union
from explorer.notation.algebras import (
    ALGEBRA_PARAMETERS,
    CHARACTERISTIC,
    algebra_facts,
    algebra_parameters,
    algebra_switch,
    characteristics_beside,
    kinds_beside,
    read_algebra,
)
from explorer.notation.errors import InputError
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import counted, number, shown, term
from explorer.notation.writing.snippets import schaper_snippets
from explorer.steppers.decomposition.terms import Term, TermList, folded
from explorer.steppers.narration import Narrated
from explorer.steppers.stepper import Frame, Inputs, PartitionStepper, Traced, traced

_ROOM = (12 * CELL, 7 * CELL)
_PANEL_WIDTH = 7 * CELL
_PANEL_LINES = 3
_HEADING = 32
_HALF_A_FOLD = 96  # the words of a fold are centred where the coefficients end


def _signed(value: int) -> str:
    return f"+{number(value)}" if value > 0 else number(value)


def _parity(pair: SchaperTerm) -> tuple[str, str]:
    """The sum of the legs, and the sign that it gives, in words."""
    parity, sign = ("odd", "+") if pair.sign > 0 else ("even", "−")
    return f"{pair.unwrapped.leg} + {pair.wrapped.leg} is {parity}", sign


def _with_hook(diagram: Diagram, shapes: list[Shape], title: str, hook: RimHook | None) -> Scene:
    words = f"{hook.size} boxes, leg {hook.leg}" if hook else ""
    description = f"{title}, with a rim hook: {words}." if hook else f"The diagram of {title}."
    return with_footnote(diagram.scene(shapes, title, description), words)


def _stacked(upper: Scene, lower: Scene) -> Scene:
    """One figure under the first one's title, with the second one's as a heading."""
    width, top = max(upper.width, lower.width), upper.height + _HEADING
    shapes: list[Shape] = [
        Group(upper.shapes, ((width - upper.width) // 2, 0)),
        Label((width // 2, top - _HEADING // 2), f"**{lower.title}**", "ink-text", 20),
        Group(lower.shapes, ((width - lower.width) // 2, top)),
    ]
    description = f"{upper.description} {lower.description}"
    return Scene(width, top + lower.height, shapes, upper.title, description)


def _lines(kind: type[Algebra]) -> tuple[str, ...]:
    letter = kind.symbols[0]
    start = "The" if kind.has_singular_columns else "For $e$-regular $λ$, the"
    return (
        "Remove (unwrap) from $λ$ a rim hook whose size is a multiple of $e$. This slides a bead "
        "«up».",
        "Add (wrap on) a rim hook of the same size, to get a partition $τ$ that strictly "
        "dominates $λ$. This slides another bead «down».",
        f"Add the {kind.standard_module} ${letter}^τ$ to the sum, times the valuation of that "
        "size. The sign is + if the two leg lengths have an odd sum, and − if not.",
        f"Do this in all possible ways. {start} module ${letter}^λ$ is simple if and only if the "
        "sum is 0.",
    )


class JantzenSchaper(Narrated, Traced[SchaperTerm | None], PartitionStepper):
    name = "schaper"
    title = "The Jantzen–Schaper sum"
    emphasis = Emphasis(main=("young", "wrapped", "abacus", "sum"))
    source = "Schaper (1981); James and Mathas (1997)"
    carried = ALGEBRA_PARAMETERS
    lines = _lines(HeckeAlgebra)

    def __init__(self, inputs: Inputs) -> None:
        super().__init__(inputs)
        self.algebra = read_algebra(inputs)
        self.lines = _lines(type(self.algebra))
        self._module, self._simple = (f"${letter}^λ$" for letter in self.algebra.symbols)
        try:
            self.pairs = traced(schaper_terms(self.partition, self.e, self.algebra.characteristic))
            self._terms = self._term_list()
        except WorkLimitError as error:
            raise InputError(
                "This partition has too many pairs of hooks for the server’s work limit. Try a "
                "smaller one, or schaper_sum in the Python library, which has no limit.",
                "p",
            ) from error
        self.steps = [None, *self.pairs, None]
        self.total = self._sum_of(len(self.pairs))
        self.has_simple = self.algebra.has_simple_module(self.partition)

    def _sum_of(self, count: int) -> dict[Partition, int]:
        """The first so many pairs, added up."""
        spend(count * (2 + len(self.partition) // 32))
        total: Counter[Partition] = Counter()
        for pair in self.pairs[:count]:
            total[pair.result] += pair.coefficient
        return {tau: total[tau] for tau in sorted(total, reverse=True) if total[tau]}

    @cached_property
    def _changes(self) -> dict[int, tuple[int, int]]:
        """For each pair's step, the coefficient of its partition before and after."""
        total: Counter[Partition] = Counter()
        changes = {}
        for step, pair in enumerate(self.pairs, 1):
            before = total[pair.result]
            total[pair.result] += pair.coefficient
            changes[step] = before, before + pair.coefficient
        return changes

    @property
    def _algebra(self) -> str:
        return f"the {self.algebra.full_noun} in characteristic {self.algebra.characteristic}"

    def subject(self) -> str:
        p = algebra_parameters(self.algebra)[CHARACTERISTIC]
        field = f" in characteristic {p}" if p else ""
        return f"{super().subject()}, {self.algebra.full_noun}{field}"

    def answer(self) -> str:
        if not self.total:
            return f"The sum is 0, so {self._module} is simple for {self._algebra}"
        terms = f"The sum has {counted(len(self.total), 'term')}"
        if self.has_simple:
            return f"{terms}, so {self._module} is not simple for {self._algebra}"
        return f"{terms}, and the same composition factors as $S^λ$, for {self._algebra}"

    def facts(self) -> dict[str, object]:
        return {
            "partition": self.partition,
            "e": self.e,
            **algebra_facts(self.algebra),
            "result": [{"partition": tau, "coefficient": c} for tau, c in self.total.items()],
            "simple": not self.total if self.has_simple else None,
        }

    def step_facts(self, step: int) -> dict[str, object]:
        if not (pair := self.steps[step]):
            return {}
        spend(100 + 2 * len(pair.result))  # here and in `result`, every part is written out
        return {
            "partition": pair.result,
            "size": pair.unwrapped.size,
            "legs": [pair.unwrapped.leg, pair.wrapped.leg],
            "sign": pair.sign,
            "valuation": pair.valuation,
        }

    def asides(self) -> list[str]:
        def link(text: object, other: Algebra) -> str:
            return f"[{text}]({address(**algebra_switch(other))})"

        # A Schur algebra has the same sums as its Hecke algebra, so it is not offered.
        kinds = (each for each in kinds_beside(self.algebra) if not each.has_singular_columns)
        said = [link(f"Switch to the {each.noun}", each) for each in kinds if each != self.algebra]
        fields = [
            f"**{each.characteristic}**"
            if each == self.algebra
            else link(each.characteristic, each)
            for each in characteristics_beside(self.algebra)
        ]
        return [*said, f"Characteristic {', '.join(fields)}"] if len(fields) > 1 else said

    def snippets(self) -> dict[str, str]:
        return schaper_snippets(self.algebra, self.partition, self.total)

    def legend(self) -> list[Key]:
        return [
            Key("square", "active-tint", f"the {term('rim hook', 'rim-hook')} unwrapped"),
            Key("circle", "active-bead", "its bead"),
            Key("square", "result-tint", "the hook wrapped on, and its term"),
            Key("circle", "result-bead", "its bead"),
            Key("square", "hook-tint", "a term that cancels, wholly or partly"),
            START,
        ]

    def narration(self, step: int) -> str:
        if pair := self.steps[step]:
            return self.look.worded(self._pair_caption(pair, *self._changes[step]))
        return self._conclusion() if step else self._opening()

    def _opening(self) -> str:
        name = self.algebra.standard_module
        module = term(name, name.lower().replace(" ", "-"))
        said = (
            f"The {term('Jantzen–Schaper sum', 'jantzen-schaper')} of ⟨the "
            f"{module} of⟩ $λ$ = {shown(self.partition)}, for "
            f"{self._algebra}, "
        )
        if self.pairs:
            return said + (
                f"comes from {counted(len(self.pairs), 'pair')} of rim hooks. ⟨In each pair, we "
                "unwrap one hook and wrap on another of the same size, to give a partition that "
                "dominates $λ$.⟩"
            )
        if any(divisible_hooks(self.partition, self.e)):
            return said + (
                f"has no terms. ⟨No rim hook whose size is a multiple of {self.e} can be moved to "
                "give a partition that strictly dominates $λ$.⟩"
            )
        core = term(f"{self.e}-core", "core")
        return (
            said + f"has no terms, because ⟨a {core} has no rim hook whose size is a multiple of "
            f"{self.e}¦$λ$ is a core⟩."
        )

    def _pair_caption(self, pair: SchaperTerm, before: int, after: int) -> str:
        off, on, shift = pair.unwrapped, pair.wrapped, self.look.shift
        legs, sign = _parity(pair)
        valuation = "Every valuation is 1 in characteristic 0"
        if (p := self.algebra.characteristic) == self.e:
            valuation = f"The {p}-adic valuation of {off.size} is {pair.valuation}"
        elif p:
            valuation = (
                f"The valuation is {pair.valuation}: one more than the {p}-adic valuation of "
                f"{off.size}/{self.e}"
            )
        outcome = gain = f"{shown(pair.result)} gets {_signed(pair.coefficient)}"
        if before and after:
            outcome += f", which takes its coefficient from {number(before)} to {number(after)}"
        elif before:
            outcome += f", which cancels its earlier {_signed(before)}"
        return (
            f"Unwrap {off.size} boxes ⟨(bead {number(off.bead + shift)} «up» to "
            f"{number(off.gap + shift)})⟩ and wrap them on⟨ (bead {number(on.gap + shift)} «down» "
            f"to {number(on.bead + shift)})⟩. The ⟨sum of the leg lengths¦leg sum⟩ {legs}⟨, so the "
            f"sign is {sign}. {valuation}. So {outcome}¦ and the valuation is {pair.valuation}, so "
            f"{gain}⟩."
        )

    def _conclusion(self) -> str:
        if not self.has_simple:
            return (
                f"As $λ$ is not {term(f'{self.e}-regular', 'regular')}, there is no $D^λ$. The "
                "composition factors of $S^λ$ are exactly the simple modules in this sum. ⟨Each "
                "occurs in $S^λ$ at most as often as in the sum. The sum is never zero for such "
                "a $λ$, even when $S^λ$ is simple.⟩"
            )
        module, simple = self._module, self._simple
        regular = f"$λ$ is {term(f'{self.e}-regular', 'regular')}"
        also, hence = f" and {regular}", f"As {regular},"
        if self.algebra.has_singular_columns:
            also, hence = "", "Hence"
        if self.total:
            return (
                f"The sum is not zero{also}, so **{module} is not simple**. ⟨It has {simple} "
                f"once, and its other composition factors are exactly¦Its factors are {simple} "
                f"and⟩ the simple modules in this sum. ⟨Each occurs in {module} at most as often "
                "as in the sum.⟩"
            )
        why = "Everything has cancelled" if self.pairs else "There is nothing to add"
        return f"{why}, so the sum is 0. {hence} **{module} is simple**: it is {simple}."

    def frame(self, step: int) -> Frame:
        pair = self.steps[step]
        figures = {
            "young": self._young(pair),
            "wrapped": self._wrapped(pair, step),
            "abacus": self._abacus(pair),
            "sum": _stacked(self._reason(pair, step), self._sum(pair, step)),
        }
        return Frame(figures, (0, 1, 2) if pair else (3,) if step else ())

    @cached_property
    def _diagram(self) -> Diagram:
        extent = union([self.partition, *(pair.result for pair in self.pairs)])
        return Diagram(extent, self.look, room=_ROOM, cell=LARGE_CELL)

    def _young(self, pair: SchaperTerm | None) -> Scene:
        start = self.partition
        diagram = Diagram(start, self.look, room=_ROOM, cell=LARGE_CELL)
        if not pair:
            return _with_hook(diagram, diagram.draw(start), f"$λ$ = {shown(start)}", None)
        shapes = diagram.draw(start, diagram.between(start, pair.between, "active-tint"))
        return _with_hook(diagram, shapes, f"Unwrap from $λ$ = {shown(start)}", pair.unwrapped)

    def _wrapped(self, pair: SchaperTerm | None, step: int) -> Scene:
        diagram = self._diagram
        if not pair:
            words = "all pairs are done" if step else "each new partition comes here"
            words = words if self.pairs else "there is no pair"
            return with_footnote(placeholder(diagram.width, diagram.height, "$τ$", words), "")
        hook = diagram.between(pair.result, pair.between, "result-tint")
        shapes = [diagram.trace(self.partition), *diagram.draw(pair.result, hook)]
        return _with_hook(diagram, shapes, f"Wrap on: $τ$ = {shown(pair.result)}", pair.wrapped)

    @cached_property
    def _positions(self) -> range:
        own = positions_of([BetaSet(self.partition, self.look.shift)])
        ends = (pair.wrapped.bead + self.look.shift + 1 for pair in self.pairs)
        return range(own.start, max([own.stop, *ends]))

    def _abacus(self, pair: SchaperTerm | None) -> Scene:
        beta, shift = BetaSet(self.partition, self.look.shift), self.look.shift
        moves = {}
        if pair:
            off, on = pair.unwrapped, pair.wrapped
            moves["active"] = off.bead + shift, off.gap + shift
            moves["result"] = on.gap + shift, on.bead + shift
        focus = [*(end for ends in moves.values() for end in ends), beta.last_bead]
        abacus = Abacus(self.e, self._positions, self.look, focus=focus, most_rows=14)
        styles = {start: f"{tone}-bead" for tone, (start, _) in moves.items()}
        marks: list[Shape] = []
        description = f"The abacus: {describe(beta)}."
        for tone, (start, end) in moves.items():
            marks += [*abacus.ghost(end, tone), *abacus.move(start, end, tone)]
            description += f" An arrow from {number(start)} to {number(end)}."
        shapes = [*abacus.draw(beta, styles=styles, texts=numbers(styles)), Group(marks)]
        return abacus.scene(shapes, "The abacus of $λ$", description)

    def _reason(self, pair: SchaperTerm | None, step: int) -> Scene:
        if pair:
            (legs, sign), (before, after) = _parity(pair), self._changes[step]
            title = f"Pair {number(step)} of {number(len(self.pairs))}"
            change = f"{number(before)} {sign} {pair.valuation} = {number(after)}"
            lines = [
                PanelLine(f"legs {legs}: sign {sign}"),
                PanelLine(f"size {pair.unwrapped.size} has valuation {pair.valuation}"),
                PanelLine(f"coefficient: {change}", "result"),
            ]
        elif step:
            title, lines = "What it proves", self._verdict()
        else:
            words = "its sign and valuation come here" if self.pairs else "there is no pair"
            size = panel_scene("", [], _PANEL_LINES, _PANEL_WIDTH)
            return placeholder(size.width, size.height, "Each pair", words)
        return panel_scene(title, lines, _PANEL_LINES, _PANEL_WIDTH)

    def _verdict(self) -> list[PanelLine]:
        if not self.has_simple:
            factors = ("$S^λ$ and the sum have the", "same composition factors")
            return [
                PanelLine(f"$λ$ is not {self.e}-regular"),
                *(PanelLine(s, "result") for s in factors),
            ]
        negation = "not " if self.total else ""
        regular = (
            [] if self.algebra.has_singular_columns else [PanelLine(f"$λ$ is {self.e}-regular")]
        )
        return [
            *regular,
            PanelLine(f"the sum is {negation}0"),
            PanelLine(f"so {self._module} is {negation}simple", "result"),
        ]

    def _term_list(self) -> TermList:
        """Room for every term that is ever listed, without listing the sum at every step."""
        ever = {pair.result: Polynomial([1]) for pair in self.pairs}
        values = {after for _, after in self._changes.values()}
        alone = [[Term(Polynomial([1]), shown(tau))] for tau in ever]
        alone += [[Term(Polynomial([value]), "")] for value in values]
        lengths = accumulate(
            (1 if after else 0) - (1 if before else 0) for before, after in self._changes.values()
        )
        longest = dict(islice(ever.items(), max(lengths, default=0)))
        fit = TermList.sized_for([folded(longest, {}), *alone], self.look)
        spare = max(0, _HALF_A_FOLD - fit.coefficient_width)
        return TermList(fit.coefficient_width + spare, fit.width + spare, fit.height)

    def _sum(self, pair: SchaperTerm | None, step: int) -> Scene:
        total = self._sum_of(step) if step <= len(self.pairs) else self.total
        name = "The sum" if step > len(self.pairs) else "So far"
        if not (pair or total):
            words = "no terms left" if step and self.pairs else "no terms"
            return placeholder(self._terms.width, self._terms.height, f"{name}: 0", words)
        tones = {}
        if pair:
            tones[pair.result] = "hook" if self._changes[step][0] * pair.sign < 0 else "result"
        lines = folded({tau: Polynomial([c]) for tau, c in total.items()}, tones)
        return self._terms.scene(lines, f"{name}: {counted(len(total), 'term')}")
