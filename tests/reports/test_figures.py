"""What the reports draw, read back from its shapes and set against the definitions."""

import re
from math import factorial, prod

import pytest

from explorer.core import Partition, partitions, regularise
from explorer.figures.scene import Label
from explorer.notation.writing.prose import plain_text
from explorer.web.pages.module import ModulePage
from explorer.web.pages.runners import RunnersPage
from tests.core.representations.oracles import gap_table
from tests.figures.readback import Drawn, DrawnAbacus, DrawnDiagram, read_integer, read_name
from tests.figures.test_page_figures import opened

CONVENTIONS = ["english", "french", "russian"]
SOME = [(3, 1), (4, 2, 1), (5, 3, 2), (6, 3, 1)]


def module(p, e, **more):
    return opened(ModulePage, p, e=e, algebra="symmetric", **more)


def boxes(p):
    return {(i, j + 1) for i, part in enumerate(p, 1) for j in range(part)}


def tinted(abacus, tone):
    """The runners that are tinted, each of which must be so from end to end."""
    positions = abacus.marked(f"{tone}-tint")
    runners = {position % abacus.e for position in positions}
    assert positions == {b for b in abacus.positions if b % abacus.e in runners}
    return runners


def beads_on(abacus, runner):
    return {b for b in abacus.beads if b % abacus.e == runner}


@pytest.mark.parametrize("runners", ["vertical", "horizontal"])
@pytest.mark.parametrize(
    ("p", "e", "runner"), [((6, 4, 2), 5, 0), ((6, 3, 3, 1), 3, 1), ((5, 2), 3, 2)]
)
def test_a_colour_follows_its_beads_through_a_swap(p, e, runner, runners):
    page = opened(RunnersPage, p, e=e, runner=runner, runners=runners)
    before, after = map(DrawnAbacus, page.figures().values())
    assert (before.partition, after.partition) == (p, page.facts()["result"])
    inside = set(before.positions[e:-1]) & set(after.positions[e:-1])
    for key, move in zip(page.legend(), (1, -1), strict=True):
        tone = key.style.removesuffix("-tint")
        (old,), (new,) = tinted(before, tone), tinted(after, tone)
        assert (
            key.meaning == f"runner {old} of $λ$, which moves {'forward' if move > 0 else 'back'}"
        )
        assert new == (old + move) % e
        assert {b + move for b in beads_on(before, old)} & inside == beads_on(after, new) & inside


@pytest.mark.parametrize("change", ["empty", "full"])
@pytest.mark.parametrize("runner", [0, 1, 3])
def test_without_the_tinted_runner_the_first_abacus_is_left(change, runner):
    page = opened(RunnersPage, (4, 2, 1), e=3, change=change, runner=runner)
    before, after = map(DrawnAbacus, page.figures().values())
    assert (tinted(before, "result"), tinted(after, "result")) == (set(), {runner})
    old = {b for b in after.beads if b >= 0 and b % 4 != runner}
    assert {b - b // 4 - (1 if b % 4 > runner else 0) for b in old} == {
        b for b in before.beads if b >= 0
    }
    new = {b for b in beads_on(after, runner) if b >= 0}
    assert not new if change == "empty" else max(new) > max(old)


@pytest.mark.parametrize("convention", CONVENTIONS)
@pytest.mark.parametrize("p", SOME)
def test_each_box_has_its_hook_length(p, convention):
    scene = module(p, 3, diagram=convention).figures()["hooks"]
    drawn = DrawnDiagram(scene, convention)
    hooks = {
        (i, j): sum((a == i and b >= j) or (b == j and a > i) for a, b in boxes(p))
        for i, j in boxes(p)
    }
    texts = drawn.texts()
    assert {box: int(texts[box]) for box in drawn.boxes} == hooks
    (formula,) = (label.text for label in drawn.labels if "/" in label.text)
    n, product = sum(p), prod(hooks.values())
    assert list(map(read_integer, re.split("[/=]", formula))) == [
        factorial(n),
        product,
        factorial(n) // product,
    ]


@pytest.mark.parametrize(("p", "e"), [((3, 1, 1), 2), ((3, 2, 2, 2), 3), ((6, 3, 1), 2)])
def test_each_factor_stands_over_its_dimension_as_gap_has_them(p, e):
    drawn = Drawn(module(p, e).figures()["factors"])
    sizes = drawn.all(Label, "result-text")
    found = {}
    for name in drawn.all(Label, "ink-text"):
        if match := re.fullmatch(r"(\d*) ?D(.*)", name.text):
            below = (s for s in sizes if s.at[0] == name.at[0] and s.at[1] > name.at[1])
            *times, size = min(below, key=lambda s: s.at[1]).text.split(" × ")
            assert times == ([match[1]] if match[1] else [])
            # One part is all in superscripts.
            label = match[2] if "^" in match[2] else match[2].translate(_LOWERED)
            found[read_name(label)] = int(match[1] or 1), read_integer(size)
    table = gap_table(e, sum(p))
    assert found == {mu: (rows[p], size) for mu, (size, rows) in table.items() if p in rows}


_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")


@pytest.mark.parametrize("convention", CONVENTIONS)
@pytest.mark.parametrize(
    ("name", "tone", "step"), [("restriction", "active", -1), ("induction", "result", 1)]
)
@pytest.mark.parametrize("p", SOME)
def test_a_branching_goes_to_the_group_that_its_nodes_lead_to(p, name, tone, step, convention):
    page = module(p, 3, diagram=convention)
    drawn = DrawnDiagram(page.more_figures()[name], convention)
    branching = page.contents()["branching"][name]
    assert f" to $S_{{{sum(p) + step}}}$," in branching.lead
    assert drawn.partition == p
    socles = {}
    for line in branching.lines:
        label = Partition(map(int, re.search("⟦(.*?)⟧", line.socle)[1].split(",")))
        assert label.size == sum(p) + step
        (box,) = boxes(label) ^ boxes(p)
        assert (line.node, int(line.residue)) == (f"row {box[0]}", (box[1] - box[0]) % 3)
        socles[box] = line.residue
    assert drawn.covered(f"{tone}-tint") == socles.keys()
    assert drawn.texts().items() >= socles.items()


@pytest.mark.parametrize("e", [2, 3])
def test_the_regularisation_is_drawn_with_the_boxes_that_moved(e):
    for p in (each for each in partitions(6) if not each.is_regular(e)):
        page, target = module(p, e), regularise(p, e)
        drawn = DrawnDiagram(page.more_figures()["regularisation"])
        left, came = page.contents()["keys"]["regularisation"]
        assert (plain_text(left.meaning), drawn.partition) == ("boxes that left", target)
        assert drawn.covered(left.style) == boxes(p) - boxes(target)
        assert drawn.covered(came.style) == boxes(target) - boxes(p)
