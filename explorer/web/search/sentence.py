"""A question's tokens in order, with a record of which of them have been used."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import takewhile

from explorer.web.search.lexicon import GRAMMAR, METHODS, MODIFIERS, NOT_OFFERED, TOPICS
from explorer.web.search.tokens import MODULI, Token, normalised, tokens_of

SIMPLE_LETTERS, SCHUR_LETTERS = ("D", "L", "φ"), ("W", "L", "Δ", "∇")
_LETTERS = {"s": "S", "d": "D", "chi": "χ", "delta": "Δ", "nabla": "∇", "symbol": "symbol"}
_LETTERS_OF_A_WORD = {"specht": ("S",), "weyl": ("W", "Δ"), "simple": ("simple", *SIMPLE_LETTERS)}
_HARMLESS = {"unknown", *MODIFIERS, *METHODS, *MODULI} - {"not"}
"""An answer that goes without one of these is still given, with a warning."""
_OBJECTS = {"label", "number", "n", "algebra", "rank", "partition", *MODULI, *MODIFIERS}
_OPERATIONS = ("core", "regularisation", "mullineux", "conjugate")
_PREDICATES = {
    *("regular", "singular", "restricted", "balanced", "shift_balanced", "skewed", "shift_skewed"),
    *("self_conjugate", "self_mullineux", "simple", "reducible", "dominance", "dominated"),
}


class Sentence:
    """A label in an unusual notation has at most `most` boxes."""

    def __init__(self, text: str, most: int) -> None:
        self.text = normalised(text)
        self.tokens = tokens_of(self.text, most)
        self.used: set[Token] = set()
        self._give_letters()
        self.operators = {label: list(self._operators(label)) for label in self.all("label")}
        """What is done to each label first, inmost first, as in "the core of its conjugate"."""
        self.use(*(each for operators in self.operators.values() for each in operators))

    def all(self, *meanings: str) -> list[Token]:
        return [token for token in self.tokens if token.meaning in meanings]

    def left(self, *meanings: str) -> list[Token]:
        return [token for token in self.all(*meanings) if token not in self.used]

    def use(self, *tokens: Token) -> None:
        self.used.update(tokens)

    def take(self, *meanings: str) -> list[Token]:
        self.use(*(found := self.all(*meanings)))
        return found

    def before(self, token: Token, *skipped: str) -> list[Token]:
        """The tokens that come earlier, nearest first, without fillers and the `skipped`."""
        earlier = reversed(self.tokens[: self.tokens.index(token)])
        return [each for each in earlier if each.meaning not in ("filler", *skipped)]

    def after(self, token: Token) -> list[Token]:
        return self.tokens[self.tokens.index(token) + 1 :]

    def follows(self, token: Token, *meanings: str) -> bool:
        """Whether one of these comes just before it, but for "of" and a modulus."""
        return any(each.meaning in meanings for each in self.before(token, "of", *MODULI)[:1])

    def between(self, first: Token, second: Token) -> set[str]:
        low, high = sorted((first.start, second.start))
        return {each.meaning for each in self.tokens if low < each.start < high}

    def _give_letters(self) -> None:
        """So that "Specht module (3,1)" is S^(3,1)."""
        for token in self.all("label"):
            letter = _LETTERS.get(token.letter.lower(), token.letter)
            for word in self.before(token, "of", "module", "partition", "brauer", *MODULI)[:1]:
                letters = _LETTERS_OF_A_WORD.get(word.meaning, ())
                if letters and letter in ("", *letters):
                    letter = letter or letters[0]
                    self.use(word)
            self.tokens[self.tokens.index(token)] = replace(token, letter=letter)

    def _operators(self, label: Token) -> Iterator[Token]:
        """The outermost operation is the question itself, unless more is asked of its result."""
        later = self.after(label)
        earlier = self.before(label, "partition", "module", "specht", "simple", *MODULI)
        is_in_a_map = any(each.text.lower() == "m" for each in earlier[:1])  # as in m(λ)′
        topics = (x for x in self.all(*TOPICS) if x.meaning != "partition" and not _is_a_mark(x))
        is_asked_of = len(self.all("label")) > 1 or any(topics)
        # With one partition, a mark on its name λ is a mark on it.
        marks = later[:1] if len(self.all("label")) > 1 else self.tokens
        for mark in marks if is_asked_of and not is_in_a_map else ():
            if _is_a_mark(mark):
                yield mark
        run = list(takewhile(lambda each: each.meaning in ("of", *_OPERATIONS), earlier))
        beyond = earlier[len(run) : len(run) + 1]
        for token, outer in zip(run, [*run[1:], *beyond], strict=False):
            is_inner = outer.meaning == "of" and (outer is not run[-1] or _are_topics(beyond))
            is_subject = token is run[-1] and any(x.meaning in _PREDICATES for x in later)
            if token.meaning != "of" and (is_inner or is_subject):
                yield token

    @property
    def asks_whether(self) -> bool:
        asks_how = any(each.text.lower().startswith("how ") for each in self.tokens)
        return bool(self.all("is")) and not (asks_how or self.all("what", "count"))

    @property
    def is_mathematical(self) -> bool:
        """Whether it names something to compute with, and is not just words to look up."""
        objects = self.all("label", "algebra", "n", "permutation", "block_weight", "other_module")
        # "Seven ways to the Mullineux map" is a title.
        numbers = (x for x in self.all("number") if x.text.isdecimal() or self.before(x))
        return bool(objects or (any(numbers) and self.all(*TOPICS)))

    @property
    def not_offered(self) -> list[Token]:
        """Its tokens for what we do not offer. "Times" or "product" needs two factors to be one."""
        products = self.all("tensor")
        is_named = any(each.text.lower().startswith(("tensor", "⊗")) for each in products)
        factors = len(self.all("label")) + len(self.all("sign"))
        is_sign_twist = self.all("sign") and factors <= 2
        if self.all(*NOT_OFFERED) or is_sign_twist or not (is_named or factors > 1):
            return self.all(*NOT_OFFERED)
        return [replace(each, meaning="tensor_product") for each in products]

    @property
    def unused(self) -> list[Token]:
        silent = ("filler", *GRAMMAR)
        return [x for x in self.tokens if x not in self.used and x.meaning not in silent]

    @property
    def has_no_topic(self) -> bool:
        """Whether it is objects alone, with no word that could be asking for something."""
        return all(each.meaning in _OBJECTS for each in self.unused)

    @property
    def may_be_misread(self) -> bool:
        """Whether what is unused is mathematics, without which it is another question."""
        has_two_e = 0 < len(self.left("e", "hook_size")) < len(self.all("e", "hook_size"))
        return has_two_e or any(each.meaning not in _HARMLESS for each in self.unused)

    def without(self, *meanings: str) -> str:
        """The text, for a search by name."""
        text = self.text
        for token in reversed(self.all(*meanings)):
            text = f"{text[: token.start]} {text[token.end :]}"
        return text.strip()


def _is_a_mark(token: Token) -> bool:
    """Such as the prime of λ′, or the M of λ^M."""
    return token.meaning == "prime" or (token.meaning == "mullineux" and token.text[0] == "^")


def _are_topics(tokens: list[Token]) -> bool:
    return any(each.meaning in TOPICS and each.meaning != "count" for each in tokens)
