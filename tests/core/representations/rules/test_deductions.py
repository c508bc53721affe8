"""Each field of a deduction means one thing, and its earlier names still work."""

import pickle
import re
from dataclasses import fields, replace
from pathlib import Path

import pytest

from explorer.core import Partition, e_weight, mullineux, normal_nodes, partitions
from explorer.core.representations.rules import Deduction, Rule, Solver

# For each rule, the fields once called `partition` and `number`, and its other fields.
FIELDS = {
    Rule.SMALL_WEIGHT: (None, "weight"),
    Rule.INDUCTION: ("smaller", "box_count", "residue"),
    Rule.BRANCHING: ("smaller", "normal_rank", "residue", "box"),
    Rule.DOMINANCE: (None, None),
    Rule.PARITY: (None, None),
    Rule.SCHAPER: ("row", None),
    Rule.PRIME_POWER: ("column", "prime_power"),
}


@pytest.fixture(scope="module")
def deductions():
    found = []
    for p, n in ((2, 14), (3, 13)):
        solver = Solver(p, n)
        labels = (each for size in range(n + 1) for each in partitions(size) if each.is_regular(p))
        found += [(p, label, why) for label in labels for why in solver.column(label).deductions]
    assert {why.rule for _, _, why in found} == set(Rule)
    return found


def test_the_fields_are_what_their_names_say(deductions):
    for p, own, why in deductions:
        given = {each.name for each in fields(why) if getattr(why, each.name) is not None}
        assert given == {"rule", "mirrored", "changes", *FIELDS[why.rule]} - {None}
        label = mullineux(own, p) if why.mirrored else own
        assert why.weight in (None, e_weight(label, p))
        assert why.prime_power in (None, p**2, p**3)
        assert all(each is None or each.size == label.size for each in (why.row, why.column))
        if why.smaller is not None:
            normal = normal_nodes(label, p, why.residue)
            removed = set(label.boxes()) - set(why.smaller.boxes())
            if why.box:
                assert removed == {why.box} == {normal[why.normal_rank - 1]}
            else:
                assert (removed, why.box_count) == (set(normal), len(normal))


def test_the_earlier_names_read_and_construct(deductions):
    for _, _, why in deductions:
        partition, number = (name and getattr(why, name) for name in FIELDS[why.rule][:2])
        assert (why.partition, why.number) == (partition, number)
        in_order = why.rule, why.mirrored, partition, why.residue, number, why.box, why.changes
        assert Deduction(*in_order) == why == pickle.loads(pickle.dumps(why))
        assert tuple(getattr(why, name) for name in Deduction.__match_args__) == in_order


def test_the_earlier_names_replace():
    why = Deduction(Rule.INDUCTION, partition=Partition([2]), number=1)
    other = replace(why, partition=Partition(), number=2)
    assert other == Deduction(Rule.INDUCTION, smaller=Partition(), box_count=2)
    for unused in ({"number": 2}, {"partition": Partition()}):
        with pytest.raises(ValueError, match="PARITY takes no"):
            Deduction(Rule.PARITY, **unused)


def test_the_manual_lists_every_rule():
    manual = (Path(__file__).parents[4] / "docs" / "research.md").read_text(encoding="utf-8")
    before, table = re.search(r"(.*)\n\n\| Rule \|.*\n.*\n((?:\|.*\n)+)", manual).groups()
    names = [line.split("|")[1].strip().lower().replace(" ", "-") for line in table.splitlines()]
    assert names == [rule.value for rule in Rule]
    assert (len(names), "seven rules" in before) == (7, True)
