"""Reading an address's parameters into typed values, and remembering how to write them back."""

from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache, cached_property, partial
from itertools import count

from explorer.core import Matrix, Partition, e_core, partition_count, runner_matrix
from explorer.core.integer_partitions.cores import require_core
from explorer.core.representations.algebras import ALGEBRAS
from explorer.figures.look import DIAGRAM, NOTATION, RUNNERS, Look
from explorer.notation.algebras import ALGEBRA, CHARACTERISTIC, GREATEST_CHARACTERISTIC
from explorer.notation.errors import Fix, InputError
from explorer.notation.matrices import read_matrix, require_shape
from explorer.notation.options import Option
from explorer.notation.reading import Reading, read_integer, read_partition
from explorer.notation.reading.classes import read_class
from explorer.notation.writing import for_address, matrix_for_address
from explorer.notation.writing.prose import number
from explorer.steppers.stepper import REVEAL, SizeLimit
from explorer.web.inputs.limits import Limits
from explorer.web.inputs.partition_input import (
    INPUT,
    TYPED_AS,
    drawing_beads,
    read_typed,
    with_comparison,
    with_symbol,
)

DEFAULTS = {
    "p": "6,4,2",
    "e": "5",
    "d": "3",
    "k": "2",
    "w": "2",
    "n": "12",
    "B": "7,4,1",
    "C": "12,11,7",
}
"""What a missing parameter means. Old links depend on these, so they never change."""

CONVENTIONS = (DIAGRAM.name, RUNNERS.name, NOTATION.name, "shift", "bead_count", INPUT.name)
"""The parameters that carry from page to page."""

SCREEN = ("view", "caption", "answer", "lines", "tool")
"""The parameters that say how a page is laid out, and not what it is about."""

VIEW = Option("view", "", dict.fromkeys(("page", "present", "embed", "all"), ""))
_HIDABLE = {name: Option(name, "", {"show": "", "hide": ""}) for name in ("caption", "answer")}
_LINES = Option("lines", "", {"hide": "", "show": ""})


@cache
def _greatest_size(listing: int) -> int:
    return next(n for n in count() if partition_count(n + 1) > listing)


class Query:
    """The parameters of one request.

    Whatever is read lands in `canonical`, spelt as the explorer's own links spell it; unknown
    parameters are never read, and so never written.
    """

    def __init__(self, arguments: Mapping[str, str], limits: Limits) -> None:
        self.arguments, self.limits = arguments, limits
        self.canonical: dict[str, str] = {}
        self.readings: dict[str, Reading] = {}
        self.look, self.view = Look(), VIEW.default
        self.hidden: set[str] = set()
        self.shows_lines, self.focus = False, ""
        self.reveals_at_end = False
        self.chosen_algebra: dict[str, str] = {}
        """The parameters of a Hecke or Schur algebra that the address names. Links keep them."""
        self.command = ""
        """What does the page's job in a terminal, to be named if the work limit is passed."""

    def has(self, name: str) -> bool:
        return name in self.arguments

    def raw(self, name: str) -> str:
        """What a field shows: the text as it came, or else its default."""
        return self.arguments.get(name, DEFAULTS.get(name, ""))

    typed = raw  # its former name

    @property
    def ignores_characteristic(self) -> bool:
        """Whether the address asks for a characteristic p, and its page has not read that."""
        return self.raw("char").strip() not in ("", "0") and "char" not in self.canonical

    def known(self, *names: str) -> dict[str, str]:
        """Those of these parameters that have been read, as links spell them."""
        return {name: self.canonical[name] for name in names if name in self.canonical}

    def required(self, name: str, low: int | None = None, high: int | None = None) -> int:
        """A whole number that is given, or has a default."""
        value = read_integer(self.raw(name), field=name, low=low, high=high)
        self.canonical[name] = str(value)
        return value

    def _modulus(self, name: str) -> int:
        return self.required(name, 2, self.limits.modulus)

    @cached_property
    def e(self) -> int:
        return self._modulus("e")

    @cached_property
    def d(self) -> int:
        return self._modulus("d")

    def partition(self, limit: SizeLimit = "partition_size", field: str = "p") -> Partition:
        """The partition in a field, of at most the size that `limit` names."""
        return self._read_partition(field, getattr(self.limits, limit), self.e)

    def partition_without_e(
        self, limit: SizeLimit = "partition_size", field: str = "p"
    ) -> Partition:
        """The same, for a page with no use for e. Its links have e only if its address does."""
        e = self.e if self.has("e") else None
        return self._read_partition(field, getattr(self.limits, limit), e)

    def _read_partition(self, field: str, most: int, e: int | None) -> Partition:
        text, kind = self.raw(field), self._typed_as() if field == "p" else TYPED_AS.default
        if kind == TYPED_AS.default:
            try:
                reading = read_partition(text, field=field, max_size=most, e=e)
            except InputError as error:
                compared = with_comparison(error, text, self.limits)
                raise with_symbol(compared, text, most, e) from None
        else:
            e = self.e if kind == "symbol" else e  # even on a page with no other use for it
            reading = read_typed(text, kind, most, e, self.look, self.limits)
        return self._record(field, reading)

    def cycle_type(self, n: int) -> Partition:
        """The class of S_n in the field `class`."""
        return self._record("class", read_class(self.raw("class"), n))

    def _record(self, field: str, reading: Reading) -> Partition:
        self.readings[field] = reading
        self.canonical[field] = for_address(reading.partition)
        return reading.partition

    def _typed_as(self) -> str:
        """How the form asks for the text of `p` to be read. No link repeats this."""
        kind = self.choice(TYPED_AS) if self.has("p") else TYPED_AS.default
        self.canonical.pop(TYPED_AS.name, None)
        return kind

    def greatest_size_to_list(self) -> int:
        return _greatest_size(self.limits.listing)

    def size_to_list(self, advice: str = "The verify command has no limit.") -> int:
        """The parameter n, whose partitions must be few enough to go through."""
        most = self.greatest_size_to_list()
        n = self.required("n", 0)
        if n > most:
            raise InputError(
                f"This page can go through at most {number(self.limits.listing)} partitions of "
                f"one size, so n can be at most {most}. {advice}",
                "n",
                Fix(f"Use n = {most}", {"n": str(most)}),
            )
        return n

    def core(self, limit: SizeLimit = "partition_size") -> Partition:
        """The e-core in the field `core`."""
        core = self.partition(limit, "core")
        require_core(core, self.e)
        return core

    @property
    def by_core(self) -> bool:
        """Whether the address starts from a core and a matrix, as against a partition."""
        return self.has("core") or self.has("R")

    def core_and_matrix(self, limit: SizeLimit = "partition_size") -> tuple[Partition, Matrix]:
        """`core` and `R` if either is given, and otherwise those of the partition `p`."""
        if not self.by_core:
            partition = self.partition(limit)
            return e_core(partition, self.e), runner_matrix(partition, self.e, self.d)
        core = self.core(limit)
        if not self.raw("R").strip():
            own = matrix_for_address(runner_matrix(core, self.e, self.d))
            raise InputError(
                "The matrix is missing.", "R", Fix("Use the core’s own matrix", {"R": own})
            )
        matrix = read_matrix(self.raw("R"), max_entry=getattr(self.limits, limit))
        require_shape(matrix, self.e, self.d)
        self.canonical["R"] = matrix_for_address(matrix)
        return core, matrix

    def integer(self, name: str, low: int | None = None, high: int | None = None) -> int | None:
        """A whole number, or None if the parameter is missing or blank."""
        return self.required(name, low, high) if self.raw(name).strip() else None

    def integers(self, name: str) -> list[int]:
        """A list or a set of whole numbers; none if the parameter is missing or blank."""
        text = self.raw(name).strip().strip("()[]{}\\ ∅")
        if not text:
            return []
        pieces = text.split(",") if "," in text else text.split()
        values = [read_integer(piece, field=name) for piece in pieces]
        self.canonical[name] = ",".join(map(str, values))
        return values

    def choice(self, option: Option) -> str:
        value = self.arguments.get(option.name) or option.default
        try:
            option.require(value)
        except ValueError as error:
            fix = Fix("Use the default", {option.name: None})
            raise InputError(str(error), option.name, fix) from error
        if value != option.default:
            self.canonical[option.name] = value
        return value

    def read_conventions(self) -> None:
        """Read what every page passes on to the next, whether or not it has a use for it."""
        for read in self._convention_readers():
            read()

    def _convention_readers(self) -> list[Callable[[], object]]:
        readers: list[Callable[[], object]] = [self._read_shift]
        readers += [partial(self._read_look, option) for option in (DIAGRAM, RUNNERS, NOTATION)]
        readers += [self._read_view, *(partial(self._read_hidden, name) for name in _HIDABLE)]
        readers += [self._read_reveal, self._read_stage, partial(self.choice, INPUT)]
        readers.append(self._read_chosen_algebra)
        return [*readers, lambda: self.d] if self.has("d") else readers

    def _read_chosen_algebra(self) -> None:
        """Only a page that has an algebra may refuse one."""
        kind = ALGEBRAS.get(self.raw(ALGEBRA.name))
        if kind and kind.has_any_characteristic:
            self.canonical[ALGEBRA.name] = kind.name
            with suppress(InputError):
                self.integer(CHARACTERISTIC, 0, GREATEST_CHARACTERISTIC)
            self.chosen_algebra = self.known(ALGEBRA.name, CHARACTERISTIC)

    def _read_shift(self) -> None:
        if self._typed_as() == "beta":
            with suppress(InputError):  # it is reported when the partition is read
                self.arguments = {**self.arguments, **drawing_beads(self.raw("p"), self.limits)}
        shift = self.integer("shift", -self.limits.shift, self.limits.shift)
        self.canonical.pop("shift", None)
        beads = self.integer("bead_count", 0, self.limits.shift)
        if shift and beads is not None and beads != shift:
            raise InputError(
                "A bead count fixes the shift, so give only one of them.",
                "shift",
                Fix("Keep the bead count", {"shift": None}),
                Fix("Keep the shift", {"bead_count": None}),
            )
        if shift:
            self.canonical["shift"] = str(shift)
        self.look = replace(self.look, shift=beads or shift or 0, from_zero=beads is not None)

    def _read_look(self, option: Option) -> None:
        if (value := self.choice(option)) != option.default:
            self.look = replace(self.look, **{option.name: value})  # type: ignore[arg-type]

    def _read_view(self) -> None:
        self.view = self.choice(VIEW)

    def _read_stage(self) -> None:
        self.shows_lines = self.choice(_LINES) == "show"
        self.focus = self.raw("focus")  # checked when the page's figures are known
        if self.focus:
            self.canonical["focus"] = self.focus

    def _read_hidden(self, name: str) -> None:
        if self.choice(_HIDABLE[name]) == "hide":
            self.hidden.add(name)

    def _read_reveal(self) -> None:
        self.reveals_at_end = self.choice(REVEAL) == "end"
        if self.raw("answer") == "show":  # not just the default, where the answer would wait
            self.canonical["answer"] = "show"

    def _salvage_partition(self) -> None:
        # A typed quotient follows the runners as drawn, so it means nothing without e.
        e = self.e if self._typed_as() == "quotient" else None
        self._read_partition("p", self.limits.partition_size, e)

    def salvaged(self, fields: Collection[str]) -> "Query":
        """For a refusal: all that is valid and carries to other pages, wherever reading stopped."""
        query = Query(self.arguments, self.limits)
        readers = query._convention_readers()
        if "e" in fields:
            readers.append(lambda: query.e)
        if "d" in fields:
            readers.append(lambda: query.d)
        if "p" in fields:
            readers.append(query._salvage_partition)
        for read in readers:
            with suppress(InputError):
                read()
        return query
