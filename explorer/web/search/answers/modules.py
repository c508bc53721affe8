"""Questions on one module, which `/module` owns, and those that a page's own headline answers."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from explorer.core import Algebra, Partition, Status
from explorer.figures.scene import Scene
from explorer.figures.young import young_scene
from explorer.notation.writing.addresses import address
from explorer.notation.writing.briefs import first_sentences
from explorer.notation.writing.prose import counted, shown, term
from explorer.reports.modules.sums import amount
from explorer.reports.specht_dimension import specht_dimension_text
from explorer.web.page import Page
from explorer.web.pages.block import BlockPage
from explorer.web.pages.column import ColumnPage
from explorer.web.pages.module import ModulePage
from explorer.web.search.answers import partitions
from explorer.web.search.answers._algebras import (
    algebra_of,
    in_algebra,
    names_hecke,
    names_schur,
    planned,
)
from explorer.web.search.answers._wording import is_negated, yes_or_no
from explorer.web.search.question import Question
from explorer.web.search.result import Plan, Quotation
from explorer.web.search.sentence import SIMPLE_LETTERS
from explorer.web.search.tokens import Token

_MOST_FACTORS_DRAWN = 6
_MOST_ROWS_NAMED = 12


def is_simple_module(question: Question, label: Token) -> bool:
    """With no modulus, "the irreducible representation (3,2)" is the Specht module."""
    if label.letter in ("", "simple") and question.all("brauer"):
        return bool(label.letter or question.all("dimension"))  # a Brauer character's degree
    return label.letter in SIMPLE_LETTERS or (label.letter == "simple" and bool(question.given_e))


def _on_module(
    question: Question,
    label: Token,
    reading: str,
    quote: Callable[..., Quotation],
    path: str = "/module",
    **parameters: str | None,
) -> Plan:
    """`reading` has {standard} and {simple} for the modules, or {p} for their label."""

    def plan(algebra: Algebra, partition: Partition) -> Plan:
        standard, simple = (f"${letter}^{{{shown(partition)}}}$" for letter in algebra.symbols)
        words = reading.format(standard=standard, simple=simple, p=shown(partition))
        source = in_algebra(path, algebra, p=partition, **parameters)
        return Plan(f"{words}, for {algebra.description(partition.size)}", source, quote)

    return planned(question, plan, question.partition(label), algebra=algebra_of(question))


def _ordinary(
    question: Question, label: Token, reading: str, said: str, is_module: bool = True
) -> Plan:
    """The hook length formula, which no field changes."""
    partition = question.partition(label)
    e = None
    if is_module:
        question.take("module", "specht", "group", "hecke", "character", "characteristic")
        e = question.e() if question.given_e else None

    def quote(page: ModulePage) -> Quotation:
        text = said.format(p=shown(partition), size=f"**{specht_dimension_text(partition)}**")
        return Quotation(text, page.found.standard_dimension, [page.standard.hooks(page.look)])

    return Plan(reading.format(p=shown(partition)), address("/module", p=partition, e=e), quote)


def tableaux(question: Question, label: Token) -> Plan:
    question.take("count", "all", "hook", "dimension")
    formula = term("hook length formula", "hook-length")
    said = (
        f"By the {formula}, the number of standard tableaux of shape {{p}} is {{size}}. The "
        "explorer counts them, but does not list them."
    )
    return _ordinary(
        question, label, "the number of standard tableaux of shape {p}", said, is_module=False
    )


def _pictured_factors(page: ModulePage) -> Scene:
    """The sum has dimensions under it with no mark, so it is drawn only if they are proved."""
    sizes = page.found.dimensions.values()
    is_proved = {page.found.row.status, *(each.status for each in sizes)} == {Status.PROVED}
    fits = len(page.found.row.factors) <= _MOST_FACTORS_DRAWN
    return (page.standard.factors if is_proved and fits else page.standard.hooks)(page.look)


def _simple_dimension(page: ModulePage) -> Quotation:
    if not page.found.has_simple:
        return Quotation(f"For {page.algebra_in_words}, {page.simple.absence()}")
    found = page.found.dimensions.get(page.partition)
    text = (
        f"For {page.algebra_in_words}, {page.simple.dimension().replace('The dim', 'the dim', 1)}"
    )
    if found is None or found.bounds.value is None:
        return Quotation(text, status=Status.UNKNOWN)
    return Quotation(text, found.bounds.value, [_pictured_factors(page)], found.status)


def _weyl_dimension(page: ModulePage) -> Quotation:
    text = f"{page.standard.dimension()} This is for {page.algebra_in_words}."
    return Quotation(text, page.found.standard_dimension, [page.standard.hooks(page.look)])


def dimension(question: Question, label: Token) -> Plan | None:
    if any(each.value != str(question.partition(label).size) for each in question.all("rank")):
        return None  # it depends on the rank, and ours is the size
    question.take("hook")
    if is_simple_module(question, label):
        question.take("character")
        return _on_module(question, label, "the dimension of {simple}", _simple_dimension)
    if names_schur(question):
        return _on_module(question, label, "the dimension of {standard}", _weyl_dimension)
    formula = term("hook length formula", "hook-length")
    said = f"By the {formula}, $S^{{{{{{p}}}}}}$ has dimension {{size}}, over any field."
    plan = _ordinary(question, label, "the dimension of the Specht module $S^{{{p}}}$", said)
    if label.letter or not question.given_e:
        return plan
    simple = _on_module(question, label, "the dimension of {simple}", _simple_dimension)
    question.remark(f"For the simple module, see [its page]({simple.address}#simple).")
    return plan


def _factors(page: ModulePage, is_counted: bool = False) -> Quotation:
    row = page.found.row
    count = None if row.multiplicities is None else sum(row.multiplicities.values())
    status = Status.UNKNOWN if count is None else row.status
    return Quotation(
        page.answer(), count if is_counted else None, [_pictured_factors(page)], status
    )


def factors(question: Question, label: Token) -> Plan | None:
    """ "Which simple modules occur in S^λ?" too. Those that contain D^μ are its column."""
    if is_simple_module(question, label) or (label.letter != "S" and question.all("specht")):
        return column(question, label) if question.all("entry", "specht") else None
    question.take("factors", "entry", "simple", "decomposition", "all")
    quote = partial(
        _factors, is_counted=bool(question.take("count", "length", "composition_length"))
    )
    return _on_module(question, label, "the composition factors of {standard}", quote)


def simplicity(question: Question, label: Token) -> Plan | None:
    if is_simple_module(question, label):
        return None
    is_opposite = bool(question.take("reducible")) != is_negated(question, "simple", "reducible")
    question.take("simple", "simplicity", "factors")
    reading = f"whether {{standard}} is {'not ' if is_opposite else ''}simple"

    def quote(page: ModulePage) -> Quotation:
        row = page.found.row if page.found.at_sight.is_simple is None else page.found.at_sight
        name, is_simple = page.standard.name, row.is_simple
        picture = [page.standard.hooks(page.look)]
        if is_simple is None:
            text = f"For {page.algebra_in_words}, whether {name} is simple is out of reach."
            return Quotation(text, None, picture, Status.UNKNOWN)
        holds = is_simple != is_opposite
        said = f"For {page.algebra_in_words}, {name} is {'' if is_simple else 'not '}simple."
        return Quotation(f"{yes_or_no(holds)} {said}", holds, picture, row.status)

    is_group_alone = not (question.given_e or names_schur(question) or names_hecke(question))
    if is_group_alone and question.is_characteristic_zero:
        said = f"{yes_or_no(not is_opposite)} In characteristic 0, every Specht module is simple."
        plan = _ordinary(question, label, reading.format(standard="$S^{{{p}}}$"), said)
        return replace(plan, quote=lambda page: replace(plan.quote(page), value=not is_opposite))
    if is_group_alone:
        question.remark("In characteristic 0, every Specht module of $S_n$ is simple.")
    return _on_module(question, label, reading, quote)


def _why_none(page: ModulePage) -> str:
    """Why the page has no branching and no sign twist."""
    return page.simple.no_branching() if page.found.has_simple else page.simple.absence()


def _branching(name: str, page: ModulePage) -> Quotation:
    if not (summands := page.found.branching.get(name)):
        return Quotation(_why_none(page) or "There is nothing below $S_0$ to restrict to.")
    sums = (f"{page.simple.summand(each)} for residue {each.branch.residue}" for each in summands)
    text = (
        f"For {page.algebra_in_words}, the {term(name, 'branching')} of {page.simple.name} has "
        f"{counted(len(summands), 'summand')}. The composition factors are {'; '.join(sums)}."
    )
    statuses = (found.status if found else Status.UNKNOWN for _, found in summands)
    return Quotation(text, None, [page.simple.figures(page.look)[name]], Status.weakest(statuses))


def branching(question: Question, label: Token) -> Plan | None:
    if not is_simple_module(question, label):
        return None
    name = "induction" if question.take("induction") else "restriction"
    question.take("restriction", "branching", "factors")
    size = question.partition(label).size + (1 if name == "induction" else -1)
    question.use(*(each for each in question.all("algebra") if each.value == str(size)))
    plan = _on_module(question, label, f"the {name} of {{simple}}", partial(_branching, name))
    return replace(plan, working=f"{plan.source}#{name}")


def _twist(page: ModulePage) -> Quotation:
    if (image := page.found.twist) is None:
        return Quotation(f"{_why_none(page)} This is for {page.algebra_in_words}.")
    text = f"{first_sentences(page.simple.twist())} This is for {page.algebra_in_words}."
    pair = {shown(page.partition): page.partition, "Its Mullineux image": image}
    return Quotation(text, image, [young_scene(p, page.look, name) for name, p in pair.items()])


def sign_twist(question: Question, label: Token) -> Plan:
    """A simple module goes to that of the Mullineux image, and a Specht module to the conjugate."""
    question.take("tensor", "sign", "mullineux", "module", "character", "brauer", "group")
    question.take("simple", "same")
    is_ordinary = question.is_characteristic_zero or label.letter == "simple"
    if label.letter in ("S", "χ") or (is_ordinary and not question.given_e):
        question.take("characteristic")
        question.remark(
            "In characteristic 0, $S^λ$ ⊗ sgn is the Specht module of the conjugate. In "
            "characteristic $p$ it is the dual of that module."
        )
        return partitions.VALUES["conjugate"](question, label)
    plan = _on_module(question, label, "{simple} ⊗ sgn", _twist)
    if "e" in question.assumed:
        question.remark("In characteristic 0 the label is simply conjugated.")
    has_run = question.partition(label).is_regular(question.e()) and not names_schur(question)
    # The label is the same for the Hecke algebra, so there is no other reading to offer.
    working = partitions.mullineux(question, label).address if has_run else ""
    return replace(plan, working=working, others=())


def _graded(question: Question) -> dict[str, str | None]:
    return {"graded": "show" if question.take("graded") else None}


def column(question: Question, label: Token) -> Plan:
    question.take("column", "entry", "factors", "specht", "decomposition", "all")
    is_counted = bool(question.take("count"))

    def quote(page: ColumnPage) -> Quotation:
        rows = page.found.column.rows
        is_known = all(at.value is not None for at in rows.values())
        text = page.answer()
        if len(rows) <= _MOST_ROWS_NAMED:
            each = (
                shown(row) + ("" if at.value == 1 else f" ({amount(at)} times)")
                for row, at in rows.items()
            )
            text += f" They are {', '.join(each)}."
        picture = young_scene(page.partition, page.look, shown(page.partition))
        status = page.found.column.status if is_known else Status.UNKNOWN
        return Quotation(text, len(rows) if is_counted and is_known else None, [picture], status)

    reading = "the modules in which {simple} occurs"
    return _on_module(question, label, reading, quote, "/column", **_graded(question))


def block_quoter(question: Question, is_counted: bool = False) -> Callable[[BlockPage], Quotation]:
    """The value is how many partitions a block has; or simple modules, or regular partitions."""
    asked = {each.meaning for each in question.take("count", "size", "simple", "regular")}
    question.take("decomposition", "same", "all", "character", "entry")

    def quote(page: BlockPage) -> Quotation:
        text, core = page.membership(), page.block.core
        value = page.count if is_counted or asked else None
        if "regular" in asked:
            value = page.regular_count
        elif "simple" in asked:
            value = page.column_count
            text += f" It has **{counted(value, 'simple module')}**."
        return Quotation(
            text, value, [young_scene(core, page.query.look, f"The core {shown(core)}")]
        )

    return quote


def block(question: Question, label: Token) -> Plan:
    quote = block_quoter(question)
    return _on_module(question, label, "the block of {p}", quote, "/block", **_graded(question))


def default(question: Question, label: Token) -> Plan | None:
    """A module with no more said: its factors, or if it is simple its dimension."""
    if label.letter == "f":
        return tableaux(question, label)
    if label.letter == "G":
        return LLT(question, label)
    is_ordinary = not (question.given_e or names_schur(question))
    if is_simple_module(question, label) or (label.letter in ("S", "simple") and is_ordinary):
        return dimension(question, label)
    names_algebra = question.all("algebra", "hecke", "schur", "specht", "weyl", "module", "rank")
    return factors(question, label) if label.letter not in ("", "symbol") or names_algebra else None


@dataclass(frozen=True)
class Headline:
    """A row that quotes the headline of a page, which is proved, and one of its figures."""

    reading: str
    path: str
    figure: str

    def __call__(self, question: Question, label: Token) -> Plan:
        def quote(page: Page) -> Quotation:
            text = page.answer().replace("$λ$ = ", "").removesuffix(".") + "."
            return Quotation(text, None, [page.figures()[self.figure]] if self.figure else [])

        if self.path == "/steps/schaper":
            return _on_module(question, label, self.reading, quote, self.path)
        question.take("hecke", "graded")
        partition, e = question.partition(label), question.e()
        d = question.d() if "{d}" in self.reading else None
        reading = f"{self.reading.format(p=shown(partition), d=d)}, for $e = {e}$"
        return Plan(reading, address(self.path, p=partition, e=e, d=d), quote)


LLT = Headline("the canonical basis vector of $λ$ = {p}", "/steps/llt", "young")
SCHAPER = Headline("the Jantzen–Schaper sum of $λ$ = {p}", "/steps/schaper", "young")
FAMILY = Headline("the family of $λ$ = {p} with $d = {d}$", "/family", "")
