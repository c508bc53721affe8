"""What any scene must satisfy, and inputs to draw."""

import random

from explorer.core import Partition
from explorer.figures.scene import Circle, Curve, Group, Label, Path, descendants
from explorer.figures.styles import STYLES


def points(shapes, dx=0, dy=0):
    for shape in shapes:
        match shape:
            case Group():
                yield from points(shape.shapes, dx + shape.at[0], dy + shape.at[1])
                continue
            case Path():
                own = [point for line in shape.lines for point in line]
            case Curve():
                own = [shape.start, shape.end]
            case Circle():
                own = [shape.centre]
            case Label():
                own = [shape.at]
        yield from ((x + dx, y + dy) for x, y in own)


def assert_well_drawn(scene):
    """It has a text alternative, known styles, distinct keys and whole coordinates in its frame."""
    assert scene.description
    shapes = list(descendants(scene.shapes))
    assert {shape.style for shape in shapes if not isinstance(shape, Group)} <= set(STYLES)
    keys = [shape.key for shape in shapes if getattr(shape, "key", "")]
    assert len(keys) == len(set(keys))
    for x, y in points(scene.shapes):
        assert (type(x), type(y)) == (int, int)
        assert 0 <= x <= scene.width, (x, scene.description)
        assert 0 <= y <= scene.height, (y, scene.description)


def random_cases(count):
    """Triples (λ, e, d), the same on every run, with λ small enough to have numbers in it."""
    rng = random.Random(1)
    shapes = (rng.choices(range(1, 9), k=rng.randint(1, 7)) for _ in range(count))
    return [
        (Partition(sorted(parts, reverse=True)), rng.randint(2, 7), rng.randint(2, 5))
        for parts in shapes
    ]
