import pytest

from explorer.core import (
    BetaSet,
    HookClass,
    Partition,
    RimHook,
    divisible_hooks,
    remove_rim_hook,
    rim_hook,
    rim_hook_boxes,
)
from tests.core.definitions import diagram, hooks_by_box, rim_from, shape, up_to


def test_every_rim_hook_against_its_boxes():
    for p in up_to(10):
        for box, (arm, leg) in hooks_by_box(p).items():
            hook, boxes = rim_hook(p, *box), rim_from(p, *box)
            assert (hook.arm, hook.leg, hook.size) == (arm, leg, len(boxes))
            assert (hook.top, hook.bottom) == (boxes[0][0], boxes[-1][0])
            assert rim_hook_boxes(p, hook) == boxes
            rest = shape(diagram(p) - set(boxes))
            assert remove_rim_hook(p, hook) == rest
            assert BetaSet(p).swap(hook.bead, hook.gap) == BetaSet(rest)


@pytest.mark.parametrize("box", [(0, 1), (1, 0), (1, 3), (3, 1)])
def test_a_box_outside_the_diagram_has_no_hook(box):
    with pytest.raises(ValueError, match="not a box"):
        rim_hook(Partition([2, 1]), *box)


@pytest.mark.parametrize("e", range(2, 7))
def test_divisible_hooks_and_the_four_classes(e):
    for p in up_to(11):
        every = (RimHook(*box, *lengths) for box, lengths in hooks_by_box(p).items())
        hooks = sorted((h for h in every if h.size % e == 0), key=lambda h: (h.row, h.size))
        assert list(divisible_hooks(p, e)) == hooks
        for d in (2, 3, 4, 7):
            breaking = {
                HookClass.BALANCED: [h for h in hooks if h.arm % d != 0],
                HookClass.SHIFT_BALANCED: [h for h in hooks if h.arm % d != d - 1],
                HookClass.SKEWED: [h for h in hooks if h.arm % d == 0],
                HookClass.SHIFT_SKEWED: [h for h in hooks if h.arm % d == d - 1],
            }
            for kind, bad in breaking.items():
                assert list(kind.violations(p, e, d)) == bad
                assert kind.witness(p, e, d) == (bad[0] if bad else None)
                assert kind.holds(p, e, d) is (not bad)
