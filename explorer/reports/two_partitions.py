"""Two partitions λ and μ in words: their blocks, dominance, and [S^λ : D^μ] with its reason."""

from functools import cached_property

from explorer.core import Algebra, Partition, Polynomial, SchurAlgebra, Status, budgets, regularise
from explorer.core.integer_partitions.comparison import Comparison
from explorer.core.representations.modules import Entry, EntrySolver, Reason
from explorer.core.representations.tilting import TiltingSolver
from explorer.core.work import Allowance
from explorer.notation.algebras import algebra_parameters
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import counted, number, polynomial, sentences, shown, term
from explorer.notation.writing.snippets import comparison_snippets, entry_snippets, joined
from explorer.reports.basis import tilting_method
from explorer.reports.deductions import Why
from explorer.reports.deductions.entry import by_rules, by_tilting

_DOMINATES = term("dominates", "dominance")
_DOMINATE = term("dominate", "dominance")
_REGULARISATION = term("regularisation", "regularisation")


def _more_boxes(two: Comparison, side: int, names: tuple[str, str] = ("$λ$", "$μ$")) -> str:
    """The partial sums at which one side first leads."""
    k = two.leads[side]
    assert k is not None
    sums, rows = two.partial_sums(k), f"{number(k)} rows" if k > 1 else "row"
    return (
        f"{names[side]} has {counted(sums[side], 'box', 'boxes')} in its first {rows}, and "
        f"{names[1 - side]} has only {number(sums[1 - side])}"
    )


class TwoPartitionsReport:
    def __init__(self, algebra: Algebra, row: Partition, label: Partition, work: int) -> None:
        self.algebra, self.row, self.label = algebra, row, label
        self.comparison = Comparison(row, label, algebra.e)
        self._solver = EntrySolver(algebra, row.size, work)

    @cached_property
    def entry(self) -> Entry:
        return self._solver.entry(self.row, self.label)

    @cached_property
    def graded(self) -> Polynomial | None:
        """The entry as a polynomial in v. None in characteristic p, and past the work limit."""
        entry = self.entry
        if self.algebra.characteristic or entry.value is None:
            return None
        if not entry.value or entry.reason is Reason.EQUAL:
            return Polynomial([entry.value])
        with Allowance(budgets.ENTRY_GRADING).attempt():
            if entry.reason is Reason.TILTING:
                tilting = TiltingSolver(self.algebra.e, 0, self.row.size)
                return tilting.graded_entry(self.row, self.label)
            column = entry.column or self._solver.column_solver.column(self.label)
            assert column.graded is not None
            return column.graded[self.row]
        return None

    def _modules(self) -> tuple[str, str]:
        standard, simple = self.algebra.symbols
        return f"{standard}^{{{shown(self.row)}}}", f"{simple}^{{{shown(self.label)}}}"

    def answer(self) -> str:
        """The number, and its reason in a sentence."""
        entry, symbol = self.entry, "[{} : {}]".format(*self._modules())
        algebra = self.algebra.description(self.row.size)
        if entry.reason is Reason.DIFFERENT_SIZES:
            said = f"**There is no number ${symbol}$** for the {self.algebra.full_noun}."
        elif entry.reason is Reason.NO_SIMPLE_MODULE:
            said = f"**There is no simple module ${self._modules()[1]}$** for {algebra}."
        elif entry.bounds is None:
            said = f"**${symbol}$ is out of this page’s reach** for {algebra}."
        elif entry.value is None:
            said = f"**${entry.bounds.low} ≤ {symbol} ≤ {entry.bounds.high}$** for {algebra}."
        else:
            said = f"**${symbol} = {number(entry.value)}$** for {algebra}."
        return sentences(said, self._reason(), self._grading())

    def _grading(self) -> str:
        if self.algebra.characteristic or not self.entry.value or self.row == self.label:
            return ""
        if self.graded is None:
            return "Its grading is past the work limit."
        return f"The graded number is {polynomial(self.graded)}."

    def _reason(self) -> str:
        regular, is_open = term(f"{self.algebra.e}-regular", "regular"), self.entry.value is None
        return {
            Reason.DIFFERENT_SIZES: "The two partitions have different sizes.",
            Reason.NO_SIMPLE_MODULE: f"That is because $μ$ is not {regular}.",
            Reason.DIFFERENT_BLOCKS: f"The modules lie in different {term('blocks', 'block')}.",
            Reason.EQUAL: "The two partitions are equal.",
            Reason.NOT_DOMINATING: f"That is because $μ$ does not {_DOMINATE} $λ$.",
            Reason.REGULARISATION: f"It is 1 because $μ$ is the {_REGULARISATION} of $λ$.",
            Reason.NOT_DOMINATING_REGULARISATION: (
                f"That is because $μ$ does not {_DOMINATE} the {_REGULARISATION} of $λ$."
            ),
            Reason.LLT: "It comes from the LLT algorithm.",
            Reason.RULES: (
                "These bounds are proved, and the exact number is past the work limit."
                if is_open
                else "It is proved, starting from the numbers in characteristic 0."
            ),
            Reason.TILTING: f"It is {tilting_method(self.algebra)}.",
            Reason.OUT_OF_REACH: "Neither blocks nor dominance settle it.",
        }[self.entry.reason]

    def blocks(self) -> str:
        two, core = self.comparison, term(f"{self.algebra.e}-core", "core")
        first, second = map(shown, two.cores)
        if not two.same_size:
            return (
                f"$λ$ has {counted(self.row.size, 'box', 'boxes')} and $μ$ has "
                f"{number(self.label.size)}, so they share no block, and neither dominates."
            )
        if two.same_block:
            return f"Both have the {core} {first}, so they lie in the same block."
        return (
            f"The {core} of $λ$ is {first} and that of $μ$ is {second}, so they lie in different "
            "blocks."
        )

    def dominance(self, brief: bool = False) -> str:
        two = self.comparison
        if two.dominance in (None, "equal"):
            return ""
        if two.dominance == "incomparable":
            why = "" if brief else f": {_more_boxes(two, 0)}; but {_more_boxes(two, 1)}"
            return f"Neither {_DOMINATES}{why}."
        upper, lower = ("$λ$", "$μ$") if two.dominance == "above" else ("$μ$", "$λ$")
        why = "" if brief else f"Each partial sum of {upper} is at least that of {lower}, so "
        return f"{why}{upper} {_DOMINATES} {lower}."

    def why(self) -> Why:
        match self.entry.reason:
            case Reason.TILTING:
                return by_tilting(self.entry, self.algebra)
            case Reason.RULES:
                rules = self._solver.column_solver.rules
                assert rules is not None
                return by_rules(self.entry, self.algebra, rules)
            case Reason.NO_SIMPLE_MODULE:
                return self._singular_label()
        return Why(self._argument())

    def _singular_label(self) -> Why:
        e, regular = self.algebra.e, regularise(self.label, self.algebra.e)
        part = self.label.repeated_part(e)
        schur = address(**algebra_parameters(SchurAlgebra(e, self.algebra.characteristic)))
        return Why(
            f"The simple modules of the {self.algebra.noun} are labelled by the partitions in "
            f"which no part occurs {e} or more times. In $μ$ the part {part} occurs "
            f"{number(self.label.count(part))} times.",
            closing=(
                f"You can [use its regularisation {shown(regular)}]({address(q=regular)}), or "
                f"[use the Schur algebra]({schur}), where every partition labels a simple module."
            ),
        )

    def _argument(self) -> str:
        standard, simple = self.algebra.symbols
        module, factor = f"${standard}^λ$", f"${simple}^μ$"
        match self.entry.reason:
            case Reason.DIFFERENT_SIZES:
                return (
                    "A decomposition number compares two modules for one algebra, so both "
                    "partitions must have the same size."
                )
            case Reason.DIFFERENT_BLOCKS:
                return (
                    f"All the composition factors of {module} lie in its block, and the core "
                    f"decides the block (Nakayama’s conjecture, now a theorem). {self.blocks()}"
                )
            case Reason.EQUAL:
                return (
                    f"The simple module ${simple}^λ$ is the head of {module}. Every other "
                    "composition factor has a label that strictly dominates $λ$, so it occurs once."
                )
            case Reason.NOT_DOMINATING:
                return (
                    f"{factor} can be a composition factor of {module} only if $μ$ {_DOMINATES} "
                    f"$λ$. But {_more_boxes(self.comparison, 0)}."
                )
            case Reason.REGULARISATION | Reason.NOT_DOMINATING_REGULARISATION:
                return self._by_regularisation(module)
            case Reason.LLT:
                return (
                    f"In characteristic 0 the column of $μ$ is the vector $G(μ)$ of the "
                    f"{term('canonical basis', 'canonical-basis')} (Ariki). The coefficient of $λ$ "
                    f"in it is {polynomial(self.graded or ())}, and the entry is its value at "
                    f"$v = 1$. [The LLT algorithm]({self._llt}) finds $G(μ)$ step by step."
                )
        return (
            f"The partitions lie in one block and $μ$ {_DOMINATES} $λ$, so the number has to be "
            "computed. That takes more work than a page is allowed."
        )

    @property
    def _llt(self) -> str:
        return address("/steps/llt", p=self.label)

    def _by_regularisation(self, module: str) -> str:
        regular = regularise(self.row, self.algebra.e)
        theorem = (
            f"Moving every box of $λ$ as far towards row 1 as it can go along its "
            f"{term('ladder', 'ladder')} gives its {_REGULARISATION}, {shown(regular)}. By James’s "
            f"theorem, that simple module occurs exactly once in {module}, and every "
            f"{self.algebra.e}-regular label of a composition factor dominates it."
        )
        if regular != self.label:
            two = Comparison(regular, self.label, self.algebra.e)
            return f"{theorem} But {_more_boxes(two, 0, (shown(regular), '$μ$'))}."
        power = f"[The LLT algorithm]({self._llt}) gives the power of $v$."
        return sentences(theorem, power if self.graded else "")

    @property
    def is_unfinished(self) -> bool:
        return self.entry.value is None and self.entry.reason in (Reason.RULES, Reason.OUT_OF_REACH)

    def facts(self) -> dict[str, object]:
        two, entry = self.comparison, self.entry
        found: dict[str, object] | None = None
        if entry.bounds is not None:
            found = {**entry.bounds._asdict(), "status": entry.status}
            if not self.algebra.characteristic:
                found["polynomial"] = None if self.graded is None else list(self.graded)
        return {
            "cores": two.cores,
            "same_block": two.same_block,
            "dominance": two.dominance,
            "deciding_rows": two.leads,
            "entry": found,
            "reason": entry.reason.value,
        }

    def snippets(self) -> dict[str, str]:
        both, bounds = comparison_snippets(self.comparison), self.entry.bounds
        if bounds is None:
            return both
        has_column = self.label.is_regular(self.algebra.e) and self.row != self.label
        graded = self.graded if has_column and self.entry.status is Status.PROVED else None
        return joined(both, entry_snippets(self.algebra, self.row, self.label, bounds, graded))
