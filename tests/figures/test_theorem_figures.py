import pytest

from explorer.core import Partition
from explorer.core.families.realisability import realisability
from explorer.core.families.theorems import survey
from explorer.figures.realisability import equation_scenes, sums_in_words
from explorer.figures.scene import Label, Path, descendants
from explorer.figures.theorem_map import theorem_map
from explorer.notation.writing.prose import plain_text
from tests.figures.checks import assert_well_drawn


def labels(scene):
    return [shape for shape in descendants(scene.shapes) if isinstance(shape, Label)]


def figure_2(parts, e, d, **options):
    found = survey(Partition(parts), e, d, **options)
    return theorem_map(found.standing, found.image_standing, d, found.comparison is not None)


def arrows(scene):
    """Whether each arrow is dashed, by the names in the boxes at its tail and at its head."""
    paths = [shape for shape in scene.shapes if isinstance(shape, Path)]
    boxes = [path.lines[0] for path in paths if path.closed and len(path.lines[0]) == 4]
    heads = [path.lines[0][0] for path in paths if path.closed and len(path.lines[0]) == 3]

    def near(point, box, reach):
        (left, top), _, (right, bottom), _ = box
        return (
            left - reach <= point[0] <= right + reach and top - reach <= point[1] <= bottom + reach
        )

    def name_at(point):
        inside = (
            t.text for b in boxes if near(point, b, 10) for t in labels(scene) if near(t.at, b, 0)
        )
        return next(inside, "").partition(" in ")[0]

    found = {}
    for path in paths:
        tail, end = path.lines[0][0], path.lines[0][-1]
        if not path.closed and abs(tail[0] - end[0]) + abs(tail[1] - end[1]) > 40:
            tip = min(heads, key=lambda head: abs(head[0] - end[0]) + abs(head[1] - end[1]))
            found[name_at(tail), name_at(tip)] = path.style.endswith("-dash")
    return found


@pytest.mark.parametrize("d", [2, 3, 4])
@pytest.mark.parametrize("parts", [[6, 4, 2], [], [15], [1] * 7])
def test_the_arrows_are_those_of_figure_2(parts, d):
    scene = figure_2(parts, 5, d)
    upper = (f"{d}-balanced", f"{d}-shift skewed", "maximal")
    lower = (f"{d}-shift balanced", f"{d}-skewed", "minimal")
    expected = dict(zip(zip(upper, lower, strict=True), (False, d > 2, d > 2), strict=True))
    for first, second, third in (upper, lower):
        expected |= {(first, second): False, (second, third): False, (third, second): False}
        if d == 2:
            expected[second, first] = False
    assert arrows(scene) == expected
    said = f"only if the partition is also {d}-balanced" if d > 2 else "no arrow is dashed"
    assert said in scene.description
    assert any(said in label.text for label in labels(scene))
    assert_well_drawn(scene)


def test_the_figure_says_what_it_does_not_know():
    texts = [label.text for label in labels(figure_2([1, 1, 1], 3, 2, work=0))]
    assert "?" in texts
    assert any("not by comparison" in text for text in texts)


def test_large_matrices_all_show_the_part_that_counts():
    matrix = [[7 * ((x, y) == (30, 45)) for y in range(60)] for x in range(1, 40)]
    verdict = realisability(Partition(), matrix)
    scenes = equation_scenes(verdict, verdict.failure)
    for scene in scenes.values():
        assert {"30", "45"} <= {label.text for label in labels(scene)}
        assert_well_drawn(scene)
    assert "D_30,45 = 7" in plain_text(sums_in_words(verdict, verdict.failure)[0])


@pytest.mark.parametrize("j", range(4))
def test_the_words_name_the_cells_that_are_marked(j):
    verdict = realisability(Partition(), [[0] * 12] * 7)
    equation = verdict.equations[j]
    cells = [(x, y) for x in range(1, 8) for y in range(12)]
    assert set(equation.left_cells) == {(x, y) for x, y in cells if y % 4 == j}
    assert set(equation.right_cells) == {(x, y) for x, y in cells if y % 4 == (x + j) % 4}
    left, right = map(plain_text, sums_in_words(verdict, equation))
    assert f"y ≡ {j} (mod 4)" in left
    assert (f"y ≡ x + {j} (mod 4)" if j else "y ≡ x (mod 4)") in right
