import pytest

from explorer.core import (
    NotCoreError,
    Partition,
    e_core,
    e_quotient,
    e_weight,
    from_core_and_quotient,
    is_core,
)
from tests.core.definitions import diagram, hooks_by_box, rim_from, shape, up_to
from tests.core.sage_fixture import sage_cases


def hook_lengths(p):
    return {box: arm + leg + 1 for box, (arm, leg) in hooks_by_box(p).items()}


@pytest.mark.parametrize("e", range(2, 7))
def test_against_hooks_on_the_diagram(e):
    for p in up_to(11):
        core, weight = p, 0
        while corners := [box for box, length in hook_lengths(core).items() if length == e]:
            core, weight = shape(diagram(core) - set(rim_from(core, *corners[0]))), weight + 1
        assert (e_core(p, e), e_weight(p, e), is_core(p, e)) == (core, weight, weight == 0)
        scaled = [e * length for part in e_quotient(p, e) for length in hook_lengths(part).values()]
        assert sorted(scaled) == sorted(h for h in hook_lengths(p).values() if h % e == 0)


def test_against_sage():
    for e, p, _, core, quotient in sage_cases():
        assert (e_core(p, e), e_quotient(p, e)) == (core, quotient)
        assert from_core_and_quotient(core, quotient) == p


def test_a_quotient_needs_a_core():
    with pytest.raises(NotCoreError) as caught:
        from_core_and_quotient(Partition([6, 4, 2]), [Partition()] * 5)
    assert (caught.value.e, caught.value.core) == (5, (1, 1))
