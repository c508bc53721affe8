import random
from itertools import pairwise

import pytest

from explorer.core import Partition, divisible_hooks, e_core, e_weight, rim_hook_boxes
from explorer.core.integer_partitions.hook_removal import NoSuchHookError, hook_removal_steps
from tests.core.definitions import diagram, up_to


@pytest.mark.parametrize("e", range(2, 6))
def test_by_default_the_highest_hook_goes(e):
    for p in up_to(11):
        steps = list(hook_removal_steps(p, e))
        assert (steps[0].after, steps[0].hook, steps[0].choices) == (p, None, ())
        for step in steps:
            assert step.next_hooks() == [h for h in divisible_hooks(step.after, e) if h.size == e]
        for earlier, step in pairwise(steps):
            assert (step.before, step.hook) == (earlier.after, earlier.next_hooks()[0])
            gone = diagram(step.before) - diagram(step.after)
            assert gone == set(rim_hook_boxes(step.before, step.hook))
        assert (steps[-1].after, steps[-1].removed) == (e_core(p, e), e_weight(p, e))


@pytest.mark.parametrize("e", range(2, 6))
def test_any_choices_reach_the_same_core(e):
    rng = random.Random(e)
    for p in rng.sample(up_to(18), 60):
        choices = ()
        while True:
            steps = list(hook_removal_steps(p, e, choices))
            assert steps[-1].after == e_core(p, e)
            assert steps[len(choices)].choices == choices
            hooks = steps[len(choices)].next_hooks()
            if not hooks:
                break
            choices += (rng.choice(hooks).bead,)


@pytest.mark.parametrize(
    ("choices", "left", "movable"),
    [
        ([4], (6, 4, 2), (5, 2)),
        ([-1], (6, 4, 2), (5, 2)),
        ([0], (6, 4, 2), (5, 2)),
        ([2, 2], (6, 1), (5,)),
        ([2, 5, 0], (1, 1), ()),
    ],
)
def test_an_impossible_choice_names_the_possible_ones(choices, left, movable):
    with pytest.raises(NoSuchHookError) as caught:
        list(hook_removal_steps(Partition([6, 4, 2]), 5, choices))
    error = caught.value
    assert (error.index, error.bead) == (len(choices) - 1, choices[-1])
    assert (error.partition, error.movable) == (left, movable)


@pytest.mark.parametrize("parts", [[5000], [1] * 5000])
def test_a_long_row_or_column(parts):
    sizes = [step.after.size for step in hook_removal_steps(Partition(parts), 2)]
    assert sizes == list(range(5000, -1, -2))
