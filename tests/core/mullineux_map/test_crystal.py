import json
import random
from pathlib import Path

import pytest

from explorer.core import (
    Partition,
    cogood_node,
    conormal_nodes,
    crystal_e,
    crystal_epsilon,
    crystal_f,
    crystal_graph,
    crystal_phi,
    good_node,
    good_node_path,
    mullineux,
    normal_nodes,
    partitions,
    random_partition,
    random_regular,
)
from explorer.core.integer_partitions.counting import regular_counts
from explorer.core.mullineux_map.crystal import neighbourhood

SAGE = json.loads((Path(__file__).parents[2] / "fixtures" / "sage_crystal.json").read_text())


def plain(value):
    return json.loads(json.dumps(value))


@pytest.mark.parametrize("e", range(2, 6))
def test_the_crystal_is_sages(e):
    cases = [(parts, by_residue) for modulus, parts, by_residue in SAGE if modulus == e]
    for parts, by_residue in cases:
        for i, expected in enumerate(by_residue):
            operators = (normal_nodes, conormal_nodes, crystal_e, crystal_f)
            assert plain([each(parts, e, i) for each in operators]) == expected
    vertices, edges = crystal_graph(10, e)
    assert sorted(plain(vertices)) == sorted(parts for parts, _ in cases)
    assert sorted(plain(edges)) == sorted(
        [found[2], parts, i]
        for parts, by_residue in cases
        for i, found in enumerate(by_residue)
        if found[2] is not None
    )


def test_the_crystal_axioms_hold_on_any_partition():
    rng = random.Random(17)
    for _ in range(200):
        p, e = random_partition(rng.randrange(40), rng), rng.randint(2, 6)
        i = rng.randrange(e)
        content = [sum((c - r) % e == j for r, c in p.boxes()) for j in range(e)]
        weight = (i == 0) - 2 * content[i] + content[i - 1] + content[(i + 1) % e]
        assert crystal_phi(p, e, i) - crystal_epsilon(p, e, i) == weight
        top = p
        for _ in range(crystal_phi(p, e, i)):
            larger = crystal_f(top, e, i)
            assert good_node(larger, e, i) == cogood_node(top, e, i)
            assert crystal_e(larger, e, i + e) == top
            top = larger
        assert crystal_f(top, e, i) is None


def test_negating_the_residues_gives_the_mullineux_map():
    rng = random.Random(18)
    for e in range(2, 8):
        edges = set(crystal_graph(9, e).edges)
        assert {(mullineux(a, e), mullineux(b, e), -i % e) for a, b, i in edges} == edges
        p, image = random_regular(60, e, rng), Partition()
        for edge in good_node_path(p, e):
            image = crystal_f(image, e, -edge.residue)
        assert image == mullineux(p, e)


def test_a_neighbourhood_is_a_part_of_the_whole():
    whole = crystal_graph(9, 3).edges
    touching = {end for edge in whole if (4, 2) in edge[:2] for end in edge[:2]}
    vertices, edges = neighbourhood([[4, 2]], 3, 1)
    assert set(vertices) == touching
    assert edges == [edge for edge in whole if touching.issuperset(edge[:2])]


@pytest.mark.parametrize("e", [2, 3, 7])
def test_regular_counts(e):
    assert regular_counts(14, e) == [sum(p.is_regular(e) for p in partitions(n)) for n in range(15)]
