"""/characters: the character table of S_n, or its Brauer table, a part at a time."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import cached_property

from explorer.core import Partition, WorkLimitError, budgets, regularise, work_limit
from explorer.core.representations.characters.brauer import (
    BrauerCharacter,
    brauer_characters,
    brauer_table,
)
from explorer.core.representations.characters.ordinary import character_table, cycle_types
from explorer.core.representations.primes import is_prime
from explorer.figures.labelled_matrix import matrix_scene
from explorer.figures.legend import Key
from explorer.figures.scene import Scene
from explorer.notation.algebras import CHARACTERISTIC, require_characteristic_e
from explorer.notation.errors import Fix, InputError
from explorer.notation.options import Option
from explorer.notation.reading import read_partition
from explorer.notation.writing import for_address
from explorer.notation.writing.addresses import Value
from explorer.notation.writing.labelled_matrix import LabelledMatrix
from explorer.notation.writing.latex_table import latex_tables
from explorer.notation.writing.prose import plain_text, shown
from explorer.notation.writing.snippets.characters import character_snippets
from explorer.notation.writing.tables import Table
from explorer.reports.characters import CharacterReport, Window, group_in_words, row_groups
from explorer.web.inputs.paging import PAGE_SIZE, Paging
from explorer.web.inputs.query import Query
from explorer.web.page import Form, Page
from explorer.web.pages._matrix_base import COPY_AS

KIND = Option("kind", "", {"ordinary": "ordinary", "brauer": "Brauer"})
_USUAL_SIZE = 6
_MOST_SHOWN_WHOLE = 22
_ROWS, _CLASSES = 20, 14
_MOST_PICTURED = 231  # classes, as in S_16; a pattern has room for so many signs
_USUAL_PRIMES = (2, 3, 5, 7)
_MOST_COPIED = 627  # classes, as in S_20


def _named(partition: Partition) -> str:
    return plain_text(shown(partition))


def _optional_partition(query: Query, field: str) -> Partition | None:
    if not (text := query.arguments.get(field, "").strip()):
        return None
    reading = read_partition(text, field=field, max_size=query.limits.partition_size)
    query.readings[field], query.canonical[field] = reading, for_address(reading.partition)
    return reading.partition


def _prime(query: Query) -> int:
    """The characteristic of a Brauer table: e, for which `char` may stand in."""
    is_passing = query.chosen_algebra and query.has("e")  # `char` is on its way to other pages
    given = None if is_passing else query.integer(CHARACTERISTIC, 0, query.limits.modulus)
    if given and is_prime(given) and not query.has("e"):
        query.arguments = {**query.arguments, "e": str(given)}
    ordinary = Fix("Show the ordinary table", {KIND.name: None, CHARACTERISTIC: None})
    require_characteristic_e("Brauer characters", query.e, given, ordinary)
    # From here on e alone names it, so that a link which changes e is not refused.
    if not query.chosen_algebra:
        query.canonical.pop(CHARACTERISTIC, None)
        query.arguments = {k: text for k, text in query.arguments.items() if k != CHARACTERISTIC}
    return query.e


class CharactersPage(Page):
    rule = "/characters"
    template = "pages/characters.html"

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        implied = (
            {} if query.arguments.get("n", "").strip() else {"n": str(cls._implied_size(query))}
        )
        if query.raw(KIND.name) != "brauer":
            return Form(
                "Character table", ("n", "place"), implied=implied, carried=(KIND.name, "e")
            )
        return Form(
            "Brauer table",
            ("n", "e", "place"),
            implied=implied,
            carried=(KIND.name,),
            meaning_of_e="characteristic of the field",
        )

    @staticmethod
    def _implied_size(query: Query) -> int:
        """Without n, a row or a class says which group is meant."""
        for field in ("p", "class"):
            with suppress(InputError):
                own = Query(query.arguments, query.limits)
                given = _optional_partition(own, field)
                if given and field == "class" and given.size > query.greatest_size_to_list():
                    given = own.readings[field].alternative  # 221 is (2,2,1), and (123) a cycle
                if given:
                    return given.size
        return _USUAL_SIZE

    def __init__(self, query: Query, **route: str) -> None:
        self.query = query
        self.p = _prime(query) if query.choice(KIND) == "brauer" else 0
        if query.has("e"):
            query.canonical["e"] = str(query.e)
        if not query.arguments.get("n", "").strip():
            query.arguments = {**query.arguments, "n": str(self._implied_size(query))}
        self.n = query.size_to_list("The Python library has no limit.")
        self.row, self.cycle_type = self._read_row(), self._read_class()
        self._require_regular()
        self.main_partition = self.row or Partition([self.n])
        self.language = query.choice(COPY_AS)
        self._classes = cycle_types(self.n, self.p)
        self._groups = row_groups(self.n, self.p)
        in_a_part = _ROWS // max(map(len, self._groups))
        group = next((k for k, own in enumerate(self._groups) if self.row in own), 0)
        column = self._classes.index(self.cycle_type) if self.cycle_type else 0
        self._down = self._paging("page", len(self._groups), in_a_part, group)
        self._across = self._paging("columns", len(self._classes), _CLASSES, column)
        self.algebra_in_words = group_in_words(self.n, self.p)

    def _read_row(self) -> Partition | None:
        given = _optional_partition(self.query, "p")
        if given is not None and given.size != self.n:
            raise InputError(
                f"A row’s label must be a partition of n = {self.n}, but {_named(given)} has size "
                f"{given.size}.",
                "p",
                Fix(f"Use n = {given.size}", {"n": str(given.size)}),
                Fix("Leave it out", {"p": None}),
            )
        return given

    def _read_class(self) -> Partition | None:
        try:
            return self.query.cycle_type(self.n) if self.query.raw("class").strip() else None
        except InputError as error:
            most = self.query.greatest_size_to_list()
            fixes = (fix for fix in error.fixes if int(fix.changes.get("n") or 0) <= most)
            without = Fix("Leave it out", {"class": None})
            raise InputError(error.message, "class", *fixes, without) from None

    def _require_regular(self) -> None:
        p, ordinary = self.p, Fix("Show the ordinary table", {KIND.name: None})
        if p and self.row and (part := self.row.repeated_part(p)):
            regular = regularise(self.row, p)
            raise InputError(
                f"{_named(self.row)} labels no Brauer character: the part {part} occurs "
                f"{self.row.count(part)} times, so it is not {p}-regular.",
                "p",
                Fix(f"Use its regularisation {_named(regular)}", {"p": for_address(regular)}),
                ordinary,
            )
        if p and (length := next((k for k in self.cycle_type or () if k % p == 0), 0)):
            raise InputError(
                f"Brauer characters have no value on this class: {p} divides the cycle length "
                f"{length}.",
                "class",
                Fix("Leave it out", {"class": None}),
                ordinary,
            )

    def _paging(self, name: str, total: int, size: int, wanted: int) -> Paging:
        """The part that the address names, or else the one with the `wanted` member."""
        size = size if self._is_cut else total
        return Paging.read(self.query, total, size, name, wanted // size + 1)

    @cached_property
    def _characters(self) -> list[BrauerCharacter]:
        """As many as their budget allows, so that every part and download has the same."""
        found: list[BrauerCharacter] = []
        limits = self.query.limits
        with suppress(WorkLimitError), work_limit(budgets.BRAUER_CHARACTERS.of(limits.work)):
            for character in brauer_characters(self.n, self.p, limits.tilting_work):
                found.append(character)
        return found

    def _report(self, classes: Sequence[Partition]) -> CharacterReport:
        if self.p:
            table = brauer_table(self.n, self.p, classes, self._characters)
        else:
            table = character_table(self.n, classes)
        return CharacterReport(table, self.row, self.cycle_type)

    @cached_property
    def _whole(self) -> CharacterReport:
        return self._report(self._classes)

    @cached_property
    def _window(self) -> Window:
        groups = self._groups[self._down.start : self._down.stop]
        labels = sorted((label for group in groups for label in group), reverse=True)
        return Window(labels, self._classes[self._across.start : self._across.stop])

    @cached_property
    def part(self) -> CharacterReport:
        """On the classes that are shown, and the two that the answer may quote."""
        quoted = [self._classes[0], self.cycle_type or self._classes[0]]
        return self._report(sorted({*self._window.classes, *quoted}))

    @property
    def _is_cut(self) -> bool:
        return len(self._classes) > _MOST_SHOWN_WHOLE

    @property
    def _has_whole_picture(self) -> bool:
        return self._is_cut and len(self._classes) <= _MOST_PICTURED

    def title(self) -> str:
        return self.part.title

    def answer(self) -> str:
        return self.part.answer()

    def caption(self) -> str:
        return self.part.caption(self._window)

    def brief(self) -> str:
        return self.part.brief(self._window)

    def figures(self) -> Mapping[str, Scene]:
        return {"table": self.part.scene(self._window, self.query.look.exponents)}

    def more_figures(self) -> Mapping[str, Scene]:
        if not self._has_whole_picture:
            return {}
        return {"whole": matrix_scene(self._whole.overview(), self.query.look.exponents)}

    def matrices(self) -> Mapping[str, LabelledMatrix]:
        """LaTeX has as many pages as it needs, so it gets the whole table."""
        return dict.fromkeys(("table", "whole"), self._whole.labelled())

    def legend(self) -> Sequence[Key]:
        return self.part.keys(self._window)

    def _copy(self) -> str:
        if self.language == "none":
            return ""
        if len(self._classes) > _MOST_COPIED:
            raise InputError(
                "This table is too large to copy from a page. The Python library has no limit.",
                COPY_AS.name,
                Fix("Show the table", {COPY_AS.name: None}),
            )
        if self.language == "latex":
            return latex_tables(self._whole.labelled(), self.query.look.exponents)
        return self._whole.program(self.language)

    def _choices(self) -> list[tuple[str, dict[str, Value], bool]]:
        """Each table on offer: its name, the parameters that lead there, and if it is this one."""
        choices = []
        for p in sorted({0, *_USUAL_PRIMES, self.p}):
            changes: dict[str, Value] = dict.fromkeys((KIND.name, "page", "columns", COPY_AS.name))
            if p:
                changes |= {KIND.name: "brauer", "e": p}
            if p and self.row and not self.row.is_regular(p):
                changes["p"] = None
            if p and any(length % p == 0 for length in self.cycle_type or ()):
                changes["class"] = None
            choices.append((f"Brauer mod {p}" if p else "ordinary", changes, p == self.p))
        return choices

    def contents(self) -> Mapping[str, object]:
        return {
            "choices": self._choices(),
            "note": self.part.note(),
            "basis": self.part.basis(),
            "part": self.part.part(self._window),
            "most_listed": PAGE_SIZE,
            "unknown": self.part.unknown,
            "pagers": [("Rows", "page", self._down), ("Classes", "columns", self._across)],
            "is_cut": self._is_cut,
            "has_whole_picture": self._has_whole_picture,
            "can_copy": len(self._classes) <= _MOST_COPIED,
            "languages": COPY_AS.choices,
            "copy": self._copy(),
        }

    def facts(self) -> Mapping[str, object]:
        return self._whole.facts()

    def table(self) -> Table:
        return self._whole.records()

    def snippets(self) -> Mapping[str, str]:
        return character_snippets(self.part.within(self._window))


PAGE = CharactersPage
