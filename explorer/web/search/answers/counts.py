"""Questions on a size n: how many partitions it has, its blocks, its matrix and its table."""

from collections.abc import Sequence
from dataclasses import replace

from explorer.core import Algebra, Block, Property, Status
from explorer.core.experiments.census import Selection
from explorer.notation.errors import InputError
from explorer.notation.reading import read_integer
from explorer.notation.reading.filters import write_filters
from explorer.notation.writing.addresses import address
from explorer.notation.writing.briefs import first_sentences
from explorer.notation.writing.prose import counted, number, sentences, shown
from explorer.web.pages.census import CensusPage, conditions
from explorer.web.pages.characters import CharactersPage
from explorer.web.pages.matrix import MatrixPage
from explorer.web.search.answers._algebras import (
    algebra_of,
    in_algebra,
    names_hecke,
    names_schur,
    note_rank,
    planned,
)
from explorer.web.search.answers._wording import is_negated
from explorer.web.search.answers.modules import block_quoter
from explorer.web.search.question import Question
from explorer.web.search.result import Plan, Quotation
from explorer.web.search.tokens import Token

_OF_D = {Property.BALANCED, Property.SHIFT_BALANCED, Property.SKEWED, Property.SHIFT_SKEWED}
_OF_AN_ALGEBRA = (
    *("algebra", "group", "hecke", "schur", "decomposition", "entry", "block", "table"),
    *("character", "class", "simple", "specht", "weyl", "dimension"),
)
_COUNTED = {
    "block": "blocks",
    "simple": "simple modules",
    "specht": "Specht modules",
    "weyl": "Weyl modules",
}
_LARGEST_DRAWN = 7
_LARGEST_CHARTED = 16
_MOST_LISTED = 15


def _filters(question: Question, has_core: bool) -> dict[Property, bool]:
    """A filter that is asked for twice is used once, so the second is reported."""
    filters: dict[Property, bool] = {}
    for token in question.all("singular", *(each.value for each in Property)):
        is_singular = token.meaning == "singular"
        kind = Property.REGULAR if is_singular else Property(token.meaning)
        if kind not in filters and not (has_core and kind is Property.CORE):
            question.use(token)
            filters[kind] = is_singular == is_negated(question, token.meaning)
    return filters


def _such_that(selection: Selection) -> str:
    """With e, where the name of a filter does not have it."""
    hides_e = (selection.having | selection.lacking) & {*_OF_D, Property.SELF_MULLINEUX}
    return f"such that $λ$ {conditions(selection)}" + (
        f", for $e = {selection.e}$" if hides_e else ""
    )


def _quote_census(page: CensusPage) -> Quotation:
    text = first_sentences(page.answer())
    if not page.selection.is_empty:
        there = f"There {'is' if page.count == 1 else 'are'} **{counted(page.count, 'partition')}**"
        text = f"{there} $λ$ of {page.n} {_such_that(page.selection)}."
    if page.count <= _MOST_LISTED and (members := page.on_page()):
        text += f" {'They are' if page.count > 1 else 'It is'} {', '.join(map(shown, members))}."
    is_quick = page.by_formula or page.n <= _LARGEST_CHARTED
    charts = page.figures().values() if is_quick else ()
    return Quotation(text, page.count, [replace(x, title="The count for each $n$") for x in charts])


def partitions(question: Question, *labels: Token) -> Plan | None:
    """The partitions of n that have some properties, and perhaps a given core or weight."""
    cores = question.all("core")
    if labels and not (question.follows(labels[0], "core") or question.follows(cores[0], "label")):
        return None
    question.use(*(weights := question.all("block_weight")[:1]))
    is_named = question.all("partition") or not question.all(*_OF_AN_ALGEBRA)
    if not is_named or (n := question.size()) is None:
        return None
    question.take("count", "partition", "all")
    question.use(*cores if labels else ())
    filters, e = _filters(question, bool(labels)), None
    core = question.partition(labels[0]) if labels else None
    if filters or labels or weights:
        e = question.e()
    elif question.take("strict"):
        question.remark("To have distinct parts is to be 2-regular.")
        filters, e = {Property.REGULAR: True}, 2
    d = question.d() if filters.keys() & _OF_D else None
    w = next((each.value for each in weights), None)
    source = address("/census", n=n, e=e, d=d, core=core, w=w, where=write_filters(filters) or None)
    selection = Selection.of(e or 2, d or 2, filters, core, None if w is None else int(w))
    reading = f"the number of partitions $λ$ of {n} {_such_that(selection)}" if e else ""
    return Plan(reading or f"the number of partitions of {n}", source, _quote_census)


def block_by_core(question: Question, label: Token) -> Plan | None:
    """ "The block with 3-core (1) and weight 2"."""
    if not question.follows(label, "core"):
        return None
    question.use(given := question.all("block_weight")[0])
    weight = read_integer(given.value, field="w", low=0)
    question.take("core", "block")
    quote, algebra = block_quoter(question, is_counted=True), algebra_of(question)
    core = question.partition(label)
    reading = f"the block with {algebra.e}-core {shown(core)} and weight {weight}"
    return Plan(reading, in_algebra("/block", algebra, core=core, w=weight), quote)


def _size(question: Question) -> int | None:
    n, most = question.size(), question.context.greatest_size_to_list()
    if n is not None and n > most:
        message = (
            f"Whole matrices and tables are shown up to n = {most}. For one block or one column, "
            "search for a partition in it."
        )
        raise InputError(message, "q")
    return n


def _cores(blocks: Sequence[Block]) -> str:
    if len(blocks) > _MOST_LISTED:
        return ""
    cores = ", ".join(f"{shown(each.core)} with weight {each.weight}" for each in blocks)
    return f"{'Their cores are' if len(blocks) > 1 else 'Its core is'} {cores}."


def matrix(question: Question) -> Plan | None:
    """Its headline counts the blocks and the simple modules, so it answers for those too."""
    is_named = question.all("decomposition", "entry", "factors", "block", "graded")
    is_named = is_named or (question.all("brauer") and question.all("algebra"))
    is_modular = question.given_e or names_schur(question) or names_hecke(question)
    if not (is_named or is_modular) or (n := _size(question)) is None:
        return None
    graded = "show" if question.take("graded") else None
    counts = [each.meaning for each in question.take(*_COUNTED)]
    if len(set(counts)) > 1:  # as in "simple Specht modules"
        return None
    is_counted = bool(question.take("count") and counts)
    question.take("decomposition", "entry", "factors", "all")

    def quote(page: MatrixPage) -> Quotation:
        of = {"block": len(page.blocks), "simple": page.column_count}
        value = of.get(counts[0], page.row_count) if is_counted else None
        if "block" in counts:
            return Quotation(sentences(page.answer(), _cores(page.blocks)), value)
        if n > _LARGEST_DRAWN:
            return Quotation(
                sentences(page.answer(), "The working has each block’s matrix."), value
            )
        figures = list(page.figures().values())
        rest = len(page.blocks) - len(figures) if any(x.weight for x in page.blocks) else 0
        aside = f"Not drawn: {counted(rest, 'block')} of weight 0, whose matrix is a single 1."
        text = sentences(page.answer(), aside if rest else "")
        columns = (column for each in page.drawn.values() for column in each.columns.values())
        status = Status.weakest(column.status for column in columns)
        return Quotation(text, value, figures, status, page.legend())

    def plan(algebra: Algebra) -> Plan:
        what = f"the {'graded ' if graded else ''}decomposition matrix"
        what = f"the number of {_COUNTED[counts[0]]}" if is_counted else what
        # In characteristic 0 it is always graded.
        source = in_algebra(
            "/matrix", algebra, n=n, graded=graded if algebra.characteristic else None
        )
        return Plan(f"{what} of {algebra.description(n)}", source, quote)

    algebra = algebra_of(question)
    if algebra.labelling:
        note_rank(question, n)
    return planned(question, plan, algebra=algebra)


def table(question: Question) -> Plan | None:
    """Its headline counts the characters and the classes."""
    if (n := _size(question)) is None:
        return None
    p = question.e() if question.given_e or question.all("brauer") else None
    if p and question.all("specht"):  # a Brauer table has only the simple modules
        return None
    question.take("table", "character", "class", "brauer", "simple", "module", "group", "specht")
    question.take("all", "regular" if p else "characteristic")
    is_counted = bool(question.take("count"))

    def quote(page: CharactersPage) -> Quotation:
        figures = [page.figures()["table"]] if n < _LARGEST_DRAWN else []
        return Quotation(page.answer(), len(page.part.table.rows) if is_counted else None, figures)

    reading = f"the character table of $S_{{{n}}}$"
    if p:
        reading = f"the Brauer table of $S_{{{n}}}$ in characteristic {p}"
    return Plan(reading, address("/characters", n=n, e=p, kind="brauer" if p else None), quote)


def degrees(question: Question) -> Plan | None:
    """The dimensions of a group's simple modules are the first column of its table."""
    if names_schur(question) or names_hecke(question) or not (plan := table(question)):
        return None

    def quote(page: CharactersPage) -> Quotation:
        found, letter = page.part.table, "D" if page.p else "S"
        status = Status.weakest(map(found.status, found.rows))
        if len(found.rows) > 2 * _MOST_LISTED:
            return Quotation(f"{page.answer()} The dimensions are its first column.")
        sizes = (
            f"{number(values[0]) if values else '?'} for ${letter}^{{{shown(label)}}}$"
            for label, values in found.rows.items()
        )
        text = (
            f"For {page.algebra_in_words}, the simple modules have dimensions {', '.join(sizes)}."
        )
        return Quotation(text, status=status)

    return replace(plan, reading=f"the degrees in {plan.reading}", quote=quote)
