"""Questions on two partitions, which `/two` owns."""

from explorer.core import Algebra, Partition, Status
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import sentences, shown
from explorer.web.pages.two import TwoPage
from explorer.web.search.answers._algebras import algebra_of, in_algebra, names_schur, planned
from explorer.web.search.answers._wording import is_negated, yes_or_no
from explorer.web.search.question import Question
from explorer.web.search.result import Plan, Quotation
from explorer.web.search.sentence import SIMPLE_LETTERS
from explorer.web.search.tokens import Token

_SIMPLE = (*SIMPLE_LETTERS, "simple")
_ORDERS = ("dominance", "dominated", "strictly", "strictly_dominated", "compare")


def _source(question: Question, first: Token, second: Token, e: int | None = None) -> str:
    return address("/two", p=question.partition(first), q=question.partition(second), e=e)


def dominance(question: Question, first: Token, second: Token) -> Plan:
    """Yes or no if the sign or the verb stands between them. Otherwise, how they compare."""
    relation = {each.meaning for each in question.take(*_ORDERS)} & question.between(first, second)
    is_claim = bool(relation - {"compare"}) and not question.all("what")
    question.use(*(each for each in question.all("qualifier") if each.text.lower() == "or"))
    if relation & {"dominated", "strictly_dominated"}:
        first, second = second, first
    is_strict = bool(relation & {"strictly", "strictly_dominated"})
    asks_if_comparable = any("compara" in each.text.lower() for each in question.all("compare"))
    is_opposite = (is_claim or asks_if_comparable) and is_negated(question, *_ORDERS)
    upper, lower = (shown(question.partition(each)) for each in (first, second))

    def quote(page: TwoPage) -> Quotation:
        order = page.found.comparison.dominance
        said = {
            "above": f"{upper} dominates {lower}.",
            "below": f"{lower} dominates {upper}, and not the other way round.",
            "equal": "The partitions are equal, so each dominates the other, but not strictly.",
            "incomparable": f"Neither of {upper} and {lower} dominates the other.",
            None: "They have different sizes, so neither dominates the other.",
        }[order]
        holds = None
        if is_claim:
            holds = (order == "above" or (order == "equal" and not is_strict)) != is_opposite
        elif asks_if_comparable:
            holds = (order not in ("incomparable", None)) != is_opposite
        figures = [page.figures()["dominance"]] if order else []
        text = sentences("" if holds is None else yes_or_no(holds), said)
        return Quotation(text, holds, [page.figures()["young"], *figures])

    reading = f"how {upper} and {lower} compare in the dominance order"
    if is_claim:
        verb = "does not dominate" if is_opposite else "dominates"
        reading = f"whether {upper} {verb} {lower}{' strictly' if is_strict else ''}"
    elif asks_if_comparable:
        reading = f"whether {upper} and {lower} are {'in' if is_opposite else ''}comparable"
    return Plan(reading, _source(question, first, second), quote)


def same_block(question: Question, first: Token, second: Token) -> Plan:
    """The same core is less than the same block, if the sizes differ."""
    asks_block, e = bool(question.take("block") or not question.take("core")), question.e()
    question.take("same", "core", "module", "group", "hecke", "specht")
    is_opposite = is_negated(question, "same", "block")

    def quote(page: TwoPage) -> Quotation:
        two = page.found.comparison
        holds, cores = two.same_block, ""
        if not asks_block:
            holds = two.cores[0] == two.cores[1]
        if not (asks_block or two.same_size):
            cores = f"Their {e}-cores are {shown(two.cores[0])} and {shown(two.cores[1])}."
        holds = holds != is_opposite
        text = sentences(yes_or_no(holds), cores, page.found.blocks())
        text = text.replace("$λ$", shown(page.row)).replace("$μ$", shown(page.column))
        return Quotation(text, holds, [page.figures()["core"]])

    both = " and ".join(shown(question.partition(each)) for each in (first, second))
    same = "different" if is_opposite else "the same"
    what = f"lie in {same} {e}-block" if asks_block else f"have {same} {e}-core"
    reading = f"whether {both} {what}{'s' if is_opposite else ''}"
    return Plan(reading, _source(question, first, second, e), quote)


def _row_and_column(question: Question, first: Token, second: Token) -> tuple[Token, Token] | None:
    """The simple module is the column. Without letters, it is the one that is "in" the other."""
    is_simple = [each.letter in _SIMPLE for each in (first, second)]
    if all(is_simple) or (first.letter and second.letter and not any(is_simple)):
        return None
    is_inside = bool(question.between(first, second) & {"in", "of"})
    if any(is_simple):
        is_inside = is_simple[0]
    elif first.letter or second.letter:
        is_inside = bool(second.letter)
    return (second, first) if is_inside else (first, second)


def entry(question: Question, first: Token, second: Token) -> Plan | None:
    """[S^λ : D^μ], or whether it is positive."""
    labels, is_named = _row_and_column(question, first, second), question.all("entry", "factors")
    has_letters = {first.letter, second.letter} & set(_SIMPLE)
    if not labels or not (is_named or (has_letters and "and" not in question.between(*labels))):
        return None
    return _entry(question, *map(question.partition, labels))


def trivial_factor(question: Question, label: Token) -> Plan | None:
    """For the symmetric group and its Hecke algebra, the trivial module is D^(n)."""
    if label.letter in _SIMPLE or names_schur(question) or not (row := question.partition(label)):
        return None
    return _entry(question, row, Partition([row.size]))


def _entry(question: Question, *labels: Partition) -> Plan:
    asks_whether = question.asks_whether
    question.take("entry", "factors", "count", "decomposition", "simple")
    algebra = algebra_of(question)
    if not algebra.characteristic:
        question.take("graded")

    def plan(algebra: Algebra, row: Partition, column: Partition) -> Plan:
        standard, simple = algebra.symbols
        symbol = f"$[{standard}^{{{shown(row)}}} : {simple}^{{{shown(column)}}}]$"
        reading = f"{symbol} for {algebra.description(row.size)}"
        return Plan(reading, in_algebra("/two", algebra, p=row, q=column), quote)

    def quote(page: TwoPage) -> Quotation:
        found = page.found.entry
        value, verdict = found.value, ""
        if asks_whether and value is not None:
            value, verdict = value > 0, yes_or_no(value > 0)
        status = Status.UNKNOWN if page.found.is_unfinished else found.status
        text = sentences(verdict, page.found.answer())
        return Quotation(text, value, [page.figures()["young"]], status)

    return planned(question, plan, *labels, algebra=algebra)
