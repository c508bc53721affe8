"""The tour's examples, and the summary of the theorems on /partition, against the core."""

import re
from dataclasses import replace

import pytest

from explorer.core import Family, Partition, e_core, mullineux_transpose, runner_matrix
from explorer.core.integer_partitions.hooks import divisible_arms
from explorer.notation.writing.prose import plain_text, shown
from explorer.reports.theorems import TheoremReport
from explorer.web.pages.paper import SECTIONS
from tests.core.definitions import up_to
from tests.markup import Document, text_of

STOPS = {stop["id"]: stop for section in SECTIONS for stop in section["stop"]}


def partition_of(stop):
    return Partition(map(int, re.search(r"p=([\d,]+)", STOPS[stop]["page"])[1].split(",")))


def written(partition):
    return f"⟦{','.join(map(str, partition))}⟧"


@pytest.mark.parametrize(
    ("stop", "arms", "image_arms", "same_matrix"),
    [("balanced", [3, 3], [2, 2], True), ("unbalanced", [4], [3], False)],
)
def test_the_examples_of_the_first_theorem(stop, arms, image_arms, same_matrix):
    partition, text = partition_of(stop), STOPS[stop]["text"]
    image = mullineux_transpose(partition, 5)
    assert list(divisible_arms(partition, 5)) == arms
    assert list(divisible_arms(image, 5)) == image_arms
    assert f"arm length {image_arms[0]}" in text
    assert written(image) in text
    assert (runner_matrix(image, 5, 3) == runner_matrix(partition, 5, 3)) == same_matrix
    assert e_core(image, 5) == e_core(partition, 5)


@pytest.mark.parametrize(
    ("stop", "count", "balanced", "in_family"),
    [
        ("stop1-1", 4, True, True),
        ("unbalanced-top", 2, False, False),
        ("no-converse", 2, False, True),
    ],
)
def test_the_examples_of_the_second_theorem(stop, count, balanced, in_family):
    top, text = partition_of(stop), STOPS[stop]["text"]
    family, image = Family.of(top, 5, 3), mullineux_transpose(top, 5)
    members = list(family)
    assert len(members) == count
    assert all(0 in row for row in family.matrix)
    assert all(map(top.dominates, members))
    assert all(arm % 3 == 0 for arm in divisible_arms(top, 5)) == balanced
    assert (image in members) == in_family
    assert not in_family or all(member.dominates(image) for member in members)
    assert written(image) in text
    assert written(members[-1]) in text


def test_a_diagram_that_is_called_the_image_is_the_image():
    figures = [(name, f) for name, stop in STOPS.items() for f in stop["figures"] if "title" in f]
    images = [(name, f) for name, f in figures if f["title"].startswith("$m_5(λ)′$")]
    assert len(images) == 3
    for stop, figure in images:
        image = written(mullineux_transpose(partition_of(stop), 5))
        assert figure["title"].endswith(image)
        assert f"p={image[1:-1]}&" in figure["page"]


def test_the_opening_and_the_definitions():
    partition = partition_of("problem")
    assert written(mullineux_transpose(partition, 5).conjugate()) in STOPS["problem"]["text"]
    matrix = runner_matrix(partition_of("definitions"), 5, 3)
    said = re.findall(
        r"\$x = (\d)\$ and ends in residue \$y = (\d)\$", STOPS["definitions"]["text"]
    )
    assert [matrix[int(x) - 1][int(y)] for x, y in said] == [1, 1]
    assert sum(map(sum, matrix)) == 2


def test_the_matrix_beside_the_definitions_is_the_runner_matrix(client):
    figure = client.get("/paper").text.partition('id="figure-definitions-matrix"')[2]
    numbers = re.findall(r">(\d+)</text>", figure.partition("</figure>")[0])
    entries = [entry for row in runner_matrix([6, 4, 2], 5, 3) for entry in row]
    assert sorted(map(int, numbers)) == sorted([*entries, *range(5), 1, 2])


def test_the_columns_are_as_the_tour_says(client):
    def column(stop):
        return client.get(STOPS[stop]["page"].replace("?", ".json?")).json["rows"]

    members = sorted(map(list, Family.of(partition_of("stop1-4"), 3, 2)))
    found = sorted((row["partition"], row["low"], row["high"]) for row in column("stop1-4"))
    assert found == [(member, 1, 1) for member in members]
    powers = {Partition(row["partition"]): len(row["polynomial"]) - 1 for row in column("powers")}
    assert sorted(powers.values()) == [0, 1, 1, 2]
    for member, power in powers.items():
        assert sum(arm % 3 == 2 for arm in divisible_arms(member, 5)) == power


def test_the_theorems_come_before_anything_that_is_only_observed(client):
    proved, _, observed = client.get("/paper").text.partition('<section id="observations">')
    assert "not proved" not in proved
    assert "not proved" in observed
    assert "no other partition has all four" in text_of(proved)


def test_the_contents_and_the_old_anchors_lead_somewhere(client):
    page = Document(client.get("/paper"))
    contents = [link[1:] for link in page.links if link.startswith("#")]
    assert {section["id"] for section in SECTIONS} <= set(contents)
    old = [f"section-{n}" for n in range(1, 7)]
    old += [f"figure-stop{name}" for name in ("1-1-hasse", "1-3-t", "1-4-hasse", "6-5-abacus")]
    for anchor in contents + old:
        assert page.by_id(anchor)


def arms_by_definition(partition, e):
    columns = partition.conjugate()
    boxes = [(i, j, part) for i, part in enumerate(partition) for j in range(part)]
    return [part - j - 1 for i, j, part in boxes if (part - j + columns[j] - i - 1) % e == 0]


@pytest.mark.parametrize(("e", "d"), [(5, 3), (3, 2), (4, 2), (2, 3)])
def test_the_summary_says_what_is_so(e, d):
    everything = list(up_to(10))
    kinds = {p: (e_core(p, e), runner_matrix(p, e, d)) for p in everything}
    for partition in everything:
        said = plain_text(TheoremReport(partition, e, d).summary())
        assert (f"not {e}-regular" in said) == (not partition.is_regular(e))
        if not partition.is_regular(e):
            continue
        image = mullineux_transpose(partition, e)
        assert plain_text(shown(image)) in said
        wrong = [arm for arm in arms_by_definition(partition, e) if arm % d]
        assert ("Theorem 1.3 applies" in said) == (not wrong)
        if not wrong:
            continue
        assert int(re.search(r"has arm (\d+)", said)[1]) in wrong
        unshifted = any((arm + 1) % d for arm in arms_by_definition(image, e))
        assert (f"is not {d}-shift balanced" in said) == unshifted
        assert ("different runner matrix" in said) == (kinds[image] != kinds[partition])
        alike = [p for p in everything if kinds[p] == kinds[partition]]
        family = [p for p in alike if p.size == min(q.size for q in alike)]
        top = partition in family and all(map(partition.dominates, family))
        bottom = image in family and all(p.dominates(image) for p in family)
        assert ("Theorem 1.5 still holds" in said) == (top and bottom)
        assert ("Theorem 1.5 fails" in said) == (top and not bottom)


def test_the_summary_does_not_hide_a_failed_check(monkeypatch):
    monkeypatch.setattr("explorer.core.families.theorems.mullineux_transpose", lambda p, e: p)
    assert "has failed" in TheoremReport(Partition([6, 4, 2]), 5, 3).summary()


@pytest.mark.parametrize("name", ["theorem-1.3", "theorem-1.5"])
def test_one_failed_check_of_the_two_is_enough(name):
    report = TheoremReport(Partition([6, 4, 2]), 5, 3)
    check = report.survey.checks[name]
    wrong = replace(check.conclusions[0], left=None)
    report.survey.checks[name] = replace(check, conclusions=(wrong,))
    assert "has failed" in report.summary()


def test_the_summary_is_in_view_and_the_checks_are_folded(client):
    card = client.get("/partition").text.partition('id="theorems">')[2]
    in_view = text_of(re.sub("<details(?![^>]* open).*?</details>", "", card, flags=re.DOTALL))
    assert "Theorem 1.3 applies" in in_view
    assert "Proposition" not in in_view
    assert "comparing" not in in_view
