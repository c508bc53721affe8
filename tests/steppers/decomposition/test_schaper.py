"""/steps/schaper: its pictures read back, what it claims, its JSON and its limits."""

import re
from collections import Counter

import pytest

from explorer.core import decomposition_column, partitions
from explorer.notation.writing import for_address
from explorer.notation.writing.prose import plain_text
from explorer.web import Limits, create_app
from tests.core.definitions import diagram
from tests.figures.readback import Drawn, DrawnAbacus, DrawnDiagram, read_integer, read_name
from tests.markup import Document
from tests.steppers.transcript import run_of

CASES = ["p=4,3,2&e=3", "p=3,2&e=2", "p=3,3,2,1,1&e=2", "p=5,4,1,1&e=3"]
every_case = pytest.mark.parametrize("inputs", CASES)
every_algebra = pytest.mark.parametrize("algebra", ["hecke", "symmetric"])


def leg(boxes):
    return len({row for row, _ in boxes}) - 1


def words(scene):
    return [label.text for label in Drawn(scene).labels]


def read_sum(scene):
    """The coefficient beside each name, and how many terms are said to be folded away."""
    labels = Drawn(scene).labels
    left = {s.at[1]: read_integer(s.text) for s in labels if s.anchor == "end"}
    terms = {read_name(s.text): left[s.at[1]] for s in labels if s.text.startswith("(")}
    return terms, sum(map(int, re.findall(r"(\d+) more terms", " ".join(words(scene)))))


@every_case
@pytest.mark.parametrize(
    ("convention", "more"),
    [("english", ""), ("french", "&runners=horizontal&shift=2"), ("russian", "&shift=-3")],
)
def test_the_diagrams_and_the_abacus_show_the_same_two_hooks(inputs, convention, more):
    run, look = run_of("schaper", f"{inputs}&diagram={convention}{more}")
    assert len(run) > 2
    for step in range(1, len(run) - 1):
        figures = run.frame(step).figures
        old, new = (DrawnDiagram(figures[name], convention) for name in ("young", "wrapped"))
        off, on = old.covered("active-tint"), new.covered("result-tint")
        assert old.boxes == diagram(run.partition)
        assert old.boxes - off == new.boxes - on
        abacus = DrawnAbacus(figures["abacus"])
        assert (abacus.partition, abacus.shift) == (run.partition, look.shift)
        beads, arrows = set(abacus.beads), dict(abacus.arrows)
        for name, tone, hook, way in (("young", "active", off, -1), ("wrapped", "result", on, 1)):
            (start,) = abacus.marked(f"{tone}-bead")
            end = arrows[start]
            assert end == start + way * len(hook)
            assert end not in beads
            assert sum(min(start, end) < b < max(start, end) for b in beads) == leg(hook)
            assert f"{len(hook)} boxes, leg {leg(hook)}" in words(figures[name])
            direction = ["up", "down"] if abacus.vertical else ["left", "right"]
            said = f"bead {start} {direction[way > 0]} to {end})".replace("-", "−")
            assert said in plain_text(run.caption(step))
            beads ^= {start, end}


@every_case
@every_algebra
def test_the_sum_on_show_adds_up_the_hooks_on_show(inputs, algebra):
    run, _ = run_of("schaper", f"{inputs}&algebra={algebra}")
    total = Counter()
    for step in range(1, len(run) - 1):
        figures = run.frame(step).figures
        new = DrawnDiagram(figures["wrapped"])
        off, on = DrawnDiagram(figures["young"]).covered("active-tint"), new.covered("result-tint")
        powers = [k for k in range(1, 5) if len(on) % run.e**k == 0]
        weight = len(powers) if algebra == "symmetric" else 1
        sign, before = -((-1) ** (leg(off) + leg(on))), total[new.partition]
        total[new.partition] += sign * weight
        assert f"size {len(on)} has valuation {weight}" in words(figures["sum"])
        parity = "odd: sign +" if sign > 0 else "even: sign −"
        assert f"legs {leg(off)} + {leg(on)} is {parity}" in words(figures["sum"])
        terms, hidden = read_sum(figures["sum"])
        assert new.partition in terms
        assert terms == {tau: total[tau] for tau in terms}
        assert sum(map(bool, terms.values())) + hidden == sum(map(bool, total.values()))
        tints = {shape.style for shape in Drawn(figures["sum"]).shapes if "tint" in shape.style}
        assert tints == {"hook-tint" if before * sign < 0 else "result-tint"}
        assert ("cancels" in run.caption(step)) == (total[new.partition] == 0)
    result = {term["partition"]: term["coefficient"] for term in run.facts()["result"]}
    assert result == {tau: c for tau, c in total.items() if c}


def test_a_long_sum_folds():
    run, _ = run_of("schaper", "p=1^12&e=2")
    terms, hidden = read_sum(run.frame(len(run) - 1).figures["sum"])
    assert len(terms) < len(terms) + hidden == len(run.facts()["result"])


@pytest.mark.parametrize("e", [2, 3, 4])
def test_the_conclusion_agrees_with_the_decomposition_matrix(e):
    columns = {mu: decomposition_column(mu, e) for mu in partitions(8) if mu.is_regular(e)}
    for partition in partitions(8):
        run, _ = run_of("schaper", f"p={for_address(partition)}&e={e}")
        facts, said, factors = run.facts(), plain_text(run.caption(len(run) - 1)), 0
        for mu, column in columns.items():
            count = {row: sum(entry.terms().values()) for row, entry in column.items()}
            own = count.get(partition, 0) - (mu == partition)
            bound = sum(t["coefficient"] * count.get(t["partition"], 0) for t in facts["result"])
            assert own <= bound
            assert bool(own) == bool(bound)
            factors += own
        simple = factors == 0 if partition in columns else None
        assert facts["simple"] is simple
        assert ("is simple:" in said, "is not simple" in said) == (simple is True, simple is False)


def test_json_has_the_sum_and_each_pair(client):
    facts = client.get("/steps/schaper.json?p=2,2&e=2&algebra=symmetric").json
    assert facts["result"] == [
        {"partition": [4], "coefficient": -1},
        {"partition": [3, 1], "coefficient": 1},
    ]
    pairs = [(s["partition"], s["legs"], s["sign"]) for s in facts["steps"][1:-1]]
    assert pairs == [([3, 1], [1, 0], 1), ([4], [0, 0], -1)]


def test_the_switch_changes_the_algebra_and_keeps_the_step(client):
    address = "/steps/schaper?p=3,2&e=2&step=1"
    for expected in (True, False):
        found = re.search(r'href="([^"]*)"[^>]*>Switch to', client.get(address).text)
        address = found[1].replace("&amp;", "&")
        assert "step=1" in address
        assert ("algebra=symmetric" in address) == expected
        facts = client.get(address.replace("?", ".json?")).json
        assert facts["simple"] != expected


def test_the_symmetric_group_needs_a_prime(client):
    links = Document(client.get("/steps/schaper?e=4")).links
    assert all("algebra=hecke" in link for link in links if "algebra=" in link)
    refused = client.get("/steps/schaper.json?e=4&algebra=symmetric")
    assert (refused.status_code, refused.json["field"]) == (400, "e")


def test_too_many_boxes_or_pairs_are_refused():
    client = create_app(Limits(work=200_000)).test_client()
    for p, reason in (("301", "300"), ("1^300", "too many pairs")):
        refused = client.get(f"/steps/schaper.json?p={p}&e=2")
        assert (refused.status_code, refused.json["field"]) == (400, "p")
        assert reason in refused.json["error"]
