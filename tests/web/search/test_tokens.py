"""The tokens of a question leave nothing out, and their tables do not contradict each other."""

import random
import re
from pathlib import Path

import pytest

from explorer.steppers import STEPPERS
from explorer.web import search
from explorer.web.search import lexicon
from explorer.web.search.table import TABLE
from explorer.web.search.tokens import NOTATIONS, normalised, tokens_of
from tests.web.search.asking import questions

RULES = [*NOTATIONS["notation"], *NOTATIONS["plain"]]
LISTS = {**lexicon.TOPICS, **lexicon.MODIFIERS, **lexicon.GRAMMAR, **lexicon.METHODS}
LISTS |= {name: each["phrases"] for name, each in lexicon.NOT_OFFERED.items()}


@pytest.mark.parametrize(
    ("rule", "example"),
    [(rule, example) for rule in RULES for example in rule["examples"]],
    ids=str,
)
def test_each_notation_reads_its_examples(rule, example):
    text = rule.get("preceded_by", "") + example + rule.get("followed_by", "")
    assert (rule["meaning"], example) in [(x.meaning, x.text) for x in tokens_of(text, 100)]


@pytest.mark.parametrize("meaning", LISTS)
def test_no_phrase_has_two_meanings(meaning):
    phrases = [" ".join(each.split()) for each in LISTS[meaning].split(",")]
    assert {lexicon.phrase_at(each, 0)[:2] for each in phrases} == {
        (meaning, len(each)) for each in phrases
    }


def test_the_table_and_the_lexicon_have_the_same_names():
    known = {*LISTS, *(rule["meaning"] for rule in RULES)}
    assert {name for row in TABLE for name in re.split("[ |]", row.topics) if name} <= known
    source = "".join(path.read_text("utf-8") for path in Path(search.__file__).parent.rglob("*.py"))
    in_strings = set(re.findall(r"\w+", " ".join(re.findall(r'"([a-z_ |]+)"', source))))
    assert {*lexicon.TOPICS, *lexicon.MODIFIERS, *lexicon.GRAMMAR} - in_strings == set()
    assert set(lexicon.METHODS) <= set(STEPPERS)


def test_only_spaces_and_punctuation_are_in_no_token():
    rng = random.Random(0)
    noise = [*"%+/@~<>⊗⊕∑×*#&|0179xyzλΩЖ", " mod ", "(2,1)", "S^", "core", "=", "-"]
    for text, _ in questions(0, 300):
        for _ in range(3):
            at = rng.randrange(len(text) + 1)
            text = text[:at] + rng.choice(noise) + text[at:]
        text = normalised(text)
        left, end = "", 0
        for token in tokens_of(text, 1000):
            assert token.start >= end
            assert text[token.start : token.end] == token.text
            left, end = left + text[end : token.start], token.end
        assert set(left + text[end:]) <= set(" ,.;:?!()[]{}=_^-\\"), text
