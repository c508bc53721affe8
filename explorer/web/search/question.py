"""The values in a question: its e, d and n, and its partitions. To ask for one uses its token."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property

from explorer.core import Partition, e_core, mullineux, regularise
from explorer.notation.errors import InputError
from explorer.notation.reading import Reading, read_integer
from explorer.notation.writing.prose import shown, verbatim
from explorer.web.inputs.query import Query
from explorer.web.search.lexicon import TOPICS
from explorer.web.search.sentence import Sentence
from explorer.web.search.tokens import Token

_OF_TWO = ("dominance", "dominated", "compare", "same", "entry", "character")
_OPERATIONS: Mapping[str, tuple[str, Callable[[Partition, int], Partition]]] = {
    "core": ("{e}-core", e_core),
    "regularisation": ("{e}-regularisation", regularise),
    "mullineux": ("Mullineux image for $e = {e}$", mullineux),
    "conjugate": ("conjugate", lambda partition, _: partition.conjugate()),
    "prime": ("conjugate", lambda partition, _: partition.conjugate()),
}


class UnreadableError(InputError):
    """An `InputError` that knows its token, so that a fix can be put in its place."""

    def __init__(self, error: InputError, token: Token) -> None:
        super().__init__(error.message, error.field, *error.fixes)
        self.token = token


class Question(Sentence):
    """`context` is the search's own query, whose e, d and algebra stand in for missing ones."""

    def __init__(self, text: str, context: Query) -> None:
        super().__init__(text, context.limits.partition_size)
        self.context, self.limits = context, context.limits
        self.assumed: dict[str, int] = {}
        self.readings: dict[Token, Reading] = {}
        self._remarks: list[str] = []

    def replacing(self, token: Token, parts: str) -> "Question":
        """The question with another partition in a label."""
        label = f"{token.text[: token.text.rindex(token.value)]}({parts})"
        return Question(self.text[: token.start] + label + self.text[token.end :], self.context)

    @contextmanager
    def tentatively(self) -> Iterator[Callable[[], None]]:
        """What the block uses, assumes or remarks is forgotten, unless it calls `keep`."""
        earlier = [(set(self.used), dict(self.assumed), list(self._remarks))]
        keep = earlier.clear
        yield keep
        if earlier:
            self.used, self.assumed, self._remarks = earlier[0]

    def remark(self, sentence: str) -> None:
        self._remarks.append(sentence)

    @property
    def remarks(self) -> list[str]:
        """Sentences of prose markup on how it was read."""
        slips = [
            verbatim(f"“{each.text}” was read as “{each.correction}”.")
            for each in self.tokens
            if each.correction and each in self.used
        ]
        notes = [verbatim(each.note) for each in self.readings.values()]
        return list(filter(None, dict.fromkeys([*slips, *notes, *self._remarks])))

    @property
    def not_listed(self) -> list[Token]:
        """What is unused if there is no answer, and the list has only the pages of an object."""
        subject = self.labels[:1] or self._sizes[:1]
        listed = [*subject, *self.all("partition", "d"), *self._giving_e]
        return [each for each in self.unused if each not in listed]

    @property
    def fields(self) -> list[Token]:
        """Its positive characteristics."""
        return [each for each in self.all("characteristic") if each.value.strip("0")]

    @property
    def is_characteristic_zero(self) -> bool:
        return bool(self.all("characteristic")) and not self.fields

    @cached_property
    def _giving_e(self) -> list[Token]:
        tokens = self.all("e") or self.fields or self.all("hook_size") or self._spare_numbers
        same = self.all("e", "characteristic", "hook_size")
        return [x for x in (*tokens[:1], *same) if tokens and x.value == tokens[0].value]

    @property
    def _spare_numbers(self) -> list[Token]:
        """Such as the 3 of "core([7,4,2], 3)": next to a label, and counting nothing."""

        def is_spare(number: Token) -> bool:
            later = [each.meaning for each in self.after(number)[:1]]
            is_beside = later == ["label"] or any(x in labels for x in self.before(number)[:1])
            return is_beside and later in ([], ["label"], ["filler"])

        labels = self.all("label") if self.all(*TOPICS) else []
        numbers = (x for x in self.all("number") if x not in (*self.labels, *self._stated_sizes))
        return list(filter(is_spare, numbers)) if labels else []

    def _modulus(self, tokens: list[Token], name: str) -> int | None:
        most = self.limits.modulus
        return next((read_integer(x.value, field=name, low=2, high=most) for x in tokens), None)

    @property
    def given_e(self) -> int | None:
        """To look at this, or at `given_d`, uses no token."""
        return self._modulus(self._giving_e, "e")

    @property
    def given_d(self) -> int | None:
        return self._modulus(self.all("d"), "d")

    def e(self) -> int:
        self.use(*self._giving_e)
        return self.given_e or self.assumed.setdefault("e", self.context.e)

    def d(self) -> int:
        self.use(*(each for each in self.all("d") if each.value == self.all("d")[0].value))
        return self.given_d or self.assumed.setdefault("d", self.context.d)

    @cached_property
    def _stated_sizes(self) -> list[Token]:
        """The numbers in "partitions of 5" and "12 = 6+4+2"."""
        return [
            each
            for each in self.all("number")
            if [x.meaning for x in self.before(each)[:2]] == ["of", "partition"]
            or self.text[each.end :].lstrip().startswith("=")
        ]

    @property
    def _sizes(self) -> list[Token]:
        counted = self.all("number") if self.all("count") else []
        return [*self.all("algebra", "n"), *self._stated_sizes, *counted]

    def size(self) -> int | None:
        """The n of "S_9", "n = 9" or "partitions of 9"."""
        sizes = self._sizes
        self.use(*(each for each in sizes if each.value == sizes[0].value))
        return next((read_integer(each.value, field="n", low=0) for each in sizes), None)

    @cached_property
    def labels(self) -> list[Token]:
        """The partitions. A bare number is one if nothing else can be, or if a second is needed."""
        labels = self.all("label")
        if not labels:
            return [] if self._sizes else self.all("number")[:2]
        if len(labels) == 1 and self.all(*_OF_TWO) and labels[0].letter != "symbol":
            size = str(self._read(labels[0], None).size)
            numbers = (x for x in self.all("number") if x not in self._stated_sizes)
            labels += [each for each in numbers if each.value == size][:1]
        return sorted(labels, key=self.tokens.index)

    def _read(self, token: Token, e: int | None) -> Partition:
        if token not in self.readings:
            arguments = {"p": token.value} | ({"e": str(e)} if e else {})
            kind = {"typed_as": "symbol"} if token.letter == "symbol" else {}
            query = Query(arguments | kind, self.limits)
            try:
                query.partition_without_e()
            except InputError as error:
                raise UnreadableError(error, token) from error
            self.readings[token] = query.readings["p"]
        return self.readings[token].partition

    def partition(self, token: Token) -> Partition:
        """That of a label, after any operations on it."""
        partition = self._read(token, self.e() if token.letter == "symbol" else self.given_e)
        stated = [*self.all("algebra", "n"), *self._stated_sizes]
        self.use(token, *(each for each in stated if each.value == str(partition.size)))
        self.take("partition")
        for operator in self.operators.get(token, ()):
            if partition.size > self.limits.run_size:  # the list would have to wait for it
                message = f"Past size {self.limits.run_size}, ask for one operation at a time."
                raise InputError(message, "q")
            name, operation = _OPERATIONS[operator.meaning]
            e = self.e() if "{e}" in name else 0
            earlier, partition = partition, operation(partition, e)
            self.remark(f"{shown(partition)} is the {name.format(e=e)} of {shown(earlier)}.")
        return partition
