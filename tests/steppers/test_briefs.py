"""A projected caption is short, and says nothing that its step does not."""

import re
from itertools import product

import pytest

from explorer.notation.writing.prose import plain_text
from explorer.steppers import STEPPERS
from explorer.steppers.stepper import PartitionStepper
from tests.steppers.test_legibility import ORDINARY, TINY, runs
from tests.steppers.transcript import INPUTS, run_of

LARGE = ["p=21,17,12,9,7,4,2&e=5&d=2", "p=12,11,9,9,7,6,6,4,3,3,1,1&e=4&d=3&runners=horizontal"]
# Its columns grow too fast for those.
LARGE_FOR_LLT = ["p=10,6,3,1&e=2", "p=9,7,4,4,2,1&e=3"]


def sentence_count(text):
    text = re.sub(r"^(Right|Not that one)\. ", "", text)
    return len(re.findall(r"\.(?: |$)", text))


def every_run(name):
    large = LARGE_FOR_LLT if name == "llt" else LARGE
    for inputs in [*INPUTS[name], *ORDINARY, *TINY, *large]:
        if (name, inputs) != ("to-min", "p=7,4,3,1&e=2&d=3"):  # which has no minimal element
            yield from runs(name, inputs)


def practice_runs():
    """With no click, each wrong one, and the right ones for the first question."""
    beads = [str(bead) for bead in range(-9, 9)]
    boxes = [f"{i},{j}" for i, j in product(range(1, 5), range(1, 8))]
    for name, picks in (("core", beads), ("abacus-mullineux", beads), ("xu", boxes)):
        for guess in ["", *picks, ",".join(picks)]:
            for runners in ("vertical", "horizontal"):
                yield run_of(name, f"p=6,4,2&e=5&runners={runners}&practice=on&guess={guess}")[0]


def briefs(all_runs):
    return {plain_text(run.brief(step)) for run in all_runs for step in range(len(run))}


def too_long(texts):
    return [text for text in texts if len(text.split()) > 30 or sentence_count(text) not in (1, 2)]


@pytest.mark.parametrize("name", STEPPERS)
def test_a_brief_is_two_sentences_and_thirty_words_at_most(name):
    assert too_long(briefs(every_run(name))) == []


def test_so_is_each_question_and_verdict_of_practice():
    said = briefs(practice_runs())
    assert sum(text.startswith("Right.") for text in said) >= 2
    assert sum(text.startswith("Not that one.") for text in said) >= 20
    assert too_long(said) == []


@pytest.mark.parametrize("name", STEPPERS)
def test_a_brief_quotes_the_numbers_and_partitions_of_its_caption(name):
    def quoted(markup):
        return set(re.findall(r"\([\d,…⁰-⁹¹²³]+\)|−?\d+", plain_text(markup)))

    for run in every_run(name):
        for step in range(len(run)):
            extra = quoted(run.brief(step)) - quoted(run.caption(step))
            # That one has a second example, which is checked below.
            assert not extra or (name, step) == ("beta-set", 4), run.brief(step)


@pytest.mark.parametrize(
    ("name", "inputs", "step", "said"),
    [
        ("beta-set", "p=6,4,2&shift=3", 4, "6 − 1 + 3 = 8. Row 2 gives 4 − 2 + 3 = 5."),
        ("abacus-mullineux", "p=6,4,2", 1, "2, −4, −9, …, so T’s next bead is −4 + 1·5 = 1."),
    ],
)
def test_the_working_in_a_brief(name, inputs, step, said):
    assert plain_text(run_of(name, inputs)[0].brief(step)).endswith(said)


def test_the_abacus_algorithm_states_its_rule_once():
    run, _ = run_of("abacus-mullineux", "p=6,4,2&e=5")
    assert [step for step in range(len(run)) if "Go back 5" in run.caption(step)] == [0]


def test_a_stepper_with_only_captions_projects_them():
    class Counting(PartitionStepper):
        __len__ = frame = legend = answer = facts = __init__ = lambda self: None

        def caption(self, step):
            return f"Count to {step}."

    assert Counting().brief(3) == "Count to 3."
