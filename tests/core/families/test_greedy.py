import pytest

from explorer.core import BetaSet, Partition, WorkLimitError, work_limit
from explorer.core.families.greedy import GreedyOutcome, greedy_steps
from explorer.core.families.realisability import NotRealisableError
from tests.core import family_definitions as brute


def test_example_2_8():
    start, *steps = greedy_steps(Partition([1, 1]), [[0, 0, 1, 0, 0], [0, 0, 0, 0, 1]])
    assert start.s.beads(-5) == [-4, -5]
    assert start.remaining == ((1, 0, 0, 0, 0), (0, 0, 1, 0, 0), (0, 0, 0, 0, 1))
    assert [(step.position, step.emptiness % 3, step.outcome.value) for step in steps] == [
        (-3, 0, "wrong_emptiness"),
        (-2, 1, "wrong_runner"),
        (-1, 2, "taken"),
        (0, 2, "wrong_emptiness"),
        (1, 0, "wrong_runner"),
        (2, 1, "taken"),
        (3, 1, "wrong_runner"),
        (4, 2, "wrong_runner"),
        (5, 0, "taken"),
    ]
    assert steps[-1].s == BetaSet(Partition([6, 4, 2]))


@pytest.mark.parametrize(("e", "d"), brute.MODULI)
def test_it_builds_the_maximal_element_from_the_fewest_beads(e, d):
    for (core, matrix), members in brute.families(e, d).items():
        steps = list(greedy_steps(Partition(core), matrix))
        assert steps[-1].s == BetaSet(brute.greatest(members))
        assert not any(map(any, steps[-1].remaining))
        # One bead fewer would leave its runner short.
        assert steps[0].remaining[0][steps[0].floor % e] == 0
        assert min(steps[0].remaining[0]) >= 0
        taken = [step.position for step in steps if step.outcome is GreedyOutcome.TAKEN]
        assert taken[::-1] == steps[-1].s.beads(steps[0].floor)


def test_it_refuses_what_would_not_end_or_is_over_budget():
    with pytest.raises(NotRealisableError):
        next(greedy_steps(Partition(), [[1, 0]]))
    with pytest.raises(WorkLimitError), work_limit(10_000):
        next(greedy_steps(Partition(), [[10**30, 0, 0]]))
