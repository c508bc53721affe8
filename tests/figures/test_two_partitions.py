"""The figures of two partitions, read back from their shapes."""

from dataclasses import replace
from itertools import accumulate, groupby, pairwise

import pytest

from explorer.core import Partition, e_core, partitions
from explorer.core.integer_partitions.comparison import Comparison
from explorer.figures import two_partitions
from explorer.figures.look import Look
from explorer.figures.scene import Path
from tests.figures.checks import assert_well_drawn, random_cases
from tests.figures.readback import Drawn, DrawnAbacus, DrawnDiagram, read_integer, read_name

SMALL = list(partitions(7))
PAIRS = [
    *((p, q, 2 + k % 3) for k, (p, q) in enumerate(zip(SMALL, SMALL[::-1], strict=True))),
    *((p, q, e) for (p, e, _), (q, _, _) in pairwise(random_cases(6))),
    (Partition([4, 1, 1]), Partition([3, 3]), 2),
    (Partition(), Partition([2]), 2),
]


def halves(scene):
    """Each side's heading as it reads, and its picture."""
    assert_well_drawn(scene)
    left, right = scene.shapes
    assert left.at[0] < right.at[0]
    for heading, picture in (left.shapes, right.shapes):
        text = Drawn(replace(scene, shapes=[heading])).labels[0].text
        yield text, replace(scene, shapes=picture.shapes)


def first_larger(ours, theirs):
    larger = (k for k in range(1, len(ours) + 1) if sum(ours[:k]) > sum(theirs[:k]))
    return next(larger, 0) if sum(ours) == sum(theirs) else 0


@pytest.mark.parametrize("convention", ["english", "french", "russian"])
@pytest.mark.parametrize(("p", "q", "e"), PAIRS)
def test_the_diagrams_have_their_partial_sums_and_the_deciding_rows(p, q, e, convention):
    sides = halves(two_partitions.diagrams(Comparison(p, q, e), Look(diagram=convention)))
    expected = [(p, q, "λ", "active-tint"), (q, p, "μ", "result-tint")]
    for (heading, scene), (ours, theirs, name, tint) in zip(sides, expected, strict=True):
        drawn = DrawnDiagram(scene, convention)
        assert heading.startswith(name)
        assert drawn.partition == read_name(heading) == ours
        sums = enumerate(zip(ours, accumulate(ours), strict=True), 1)
        assert drawn.texts("result-text") == {(i, n + 1): str(total) for i, (n, total) in sums}
        rows = first_larger(ours, theirs)
        assert drawn.covered(tint) == {box for box in ours.boxes() if box[0] <= rows}


@pytest.mark.parametrize("look", [Look(), Look(runners="horizontal", shift=3)])
@pytest.mark.parametrize(("p", "q", "e"), PAIRS)
def test_the_abaci_and_the_cores(p, q, e, look):
    two = Comparison(p, q, e)
    abaci = [DrawnAbacus(scene) for _, scene in halves(two_partitions.abaci(two, look))]
    assert [(x.partition, x.e, x.shift) for x in abaci] == [(p, e, look.shift), (q, e, look.shift)]
    assert abaci[0].positions == abaci[1].positions
    for ours, theirs in (abaci, abaci[::-1]):
        assert ours.marked("good-bead") == ours.beads.keys() - theirs.beads.keys()
    scene = two_partitions.cores(two, look)
    cores = [DrawnDiagram(half).partition for _, half in halves(scene)]
    assert cores == [e_core(p, e), e_core(q, e)]
    assert scene.title.endswith("equal") == (cores[0] == cores[1])


LONG = Partition([3] * 20 + [1] * 30), Partition([3] * 12 + [2] * 27), 3


@pytest.mark.parametrize(("p", "q", "e"), [*(x for x in PAIRS if x[0].size == x[1].size), LONG])
def test_the_table_has_true_sums_and_marks_those_that_decide(p, q, e):
    scene = two_partitions.dominance(Comparison(p, q, e))
    assert_well_drawn(scene)
    drawn, row_at = Drawn(scene), {}
    labels = sorted(drawn.labels, key=lambda label: label.at[::-1])
    head, *lines = ((y, [x.text for x in line]) for y, line in groupby(labels, lambda x: x.at[1]))
    assert head[1] == ["rows", "λ", "μ"]
    for y, (k, ours, sign, theirs) in (line for line in lines if line[1] != ["⋯"]):
        row_at[y], ours, theirs = map(read_integer, (k, ours, theirs))
        assert (ours, theirs) == (sum(p[: row_at[y]]), sum(q[: row_at[y]]))
        assert {"<": ours < theirs, "=": ours == theirs, ">": ours > theirs}[sign]
    assert max(row_at.values()) == max(len(p), len(q))
    for tint, k in ("active-tint", first_larger(p, q)), ("result-tint", first_larger(q, p)):
        bands = [band.lines[0] for band in drawn.all(Path, tint)]
        assert [row_at[(band[0][1] + band[2][1]) // 2] for band in bands] == ([k] if k else [])
